# The replicas find each other through the database, where the sessions are too.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: keycloak
spec:
  replicas: 2
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels:
      app.kubernetes.io/name: keycloak
  template:
    metadata:
      labels:
        app.kubernetes.io/name: keycloak
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: keycloak
      containers:
        - name: keycloak
          image: truongan-keycloak
          ports:
            - {name: http, containerPort: 8080}
            - {name: management, containerPort: 9000}
          envFrom:
            - configMapRef: {name: keycloak}
          env:
            - name: KC_DB_PASSWORD
              valueFrom:
                secretKeyRef: {name: truongan, key: KC_DB_PASSWORD}
            - name: KC_BOOTSTRAP_ADMIN_PASSWORD
              valueFrom:
                secretKeyRef: {name: truongan, key: KC_BOOTSTRAP_ADMIN_PASSWORD}
            - name: TRUONGAN_LOGIN_SECRET
              valueFrom:
                secretKeyRef: {name: truongan, key: TRUONGAN_LOGIN_SECRET}
            - name: TRUONGAN_CREDENTIALS_SECRET
              valueFrom:
                secretKeyRef: {name: truongan, key: TRUONGAN_CREDENTIALS_SECRET}
          resources:
            requests: {cpu: 250m, memory: 1536Mi}
            limits: {memory: 1536Mi}
          startupProbe:
            httpGet: {path: /health/started, port: management}
            periodSeconds: 3
            failureThreshold: 200
          readinessProbe:
            httpGet: {path: /health/ready, port: management}
            periodSeconds: 5
            timeoutSeconds: 3
          livenessProbe:
            httpGet: {path: /health/live, port: management}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          lifecycle:
            # The ingress stops sending requests meanwhile. After SIGTERM, those under way may finish.
            preStop:
              exec:
                command: [sleep, "10"]
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
---
apiVersion: v1
kind: Service
metadata:
  name: keycloak
spec:
  selector:
    app.kubernetes.io/name: keycloak
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: keycloak
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: keycloak
