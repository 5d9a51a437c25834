apiVersion: apps/v1
kind: Deployment
metadata:
  name: portal
spec:
  replicas: 3
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels:
      app.kubernetes.io/name: portal
  template:
    metadata:
      labels:
        app.kubernetes.io/name: portal
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 40
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: portal
      containers:
        - name: portal
          image: truongan
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: portal}
            # TRUONGAN_SMTP_*, if there is a mail server.
            - secretRef: {name: truongan-mail, optional: true}
          env:
            - name: TRUONGAN_DB_PASSWORD
              valueFrom:
                secretKeyRef: {name: truongan, key: TRUONGAN_DB_PASSWORD}
            - name: TRUONGAN_DB_OWNER_PASSWORD
              valueFrom:
                secretKeyRef: {name: truongan, key: TRUONGAN_DB_OWNER_PASSWORD}
            - name: TRUONGAN_LOGIN_SECRET
              valueFrom:
                secretKeyRef: {name: truongan, key: TRUONGAN_LOGIN_SECRET}
            - name: TRUONGAN_CREDENTIALS_SECRET
              valueFrom:
                secretKeyRef: {name: truongan, key: TRUONGAN_CREDENTIALS_SECRET}
            - name: TRUONGAN_COOKIE_SECRET
              valueFrom:
                secretKeyRef: {name: truongan, key: TRUONGAN_COOKIE_SECRET}
            - name: TRUONGAN_METRICS_TOKEN
              valueFrom:
                secretKeyRef: {name: truongan, key: TRUONGAN_METRICS_TOKEN, optional: true}
          resources:
            requests: {cpu: 500m, memory: 1536Mi}
            limits: {memory: 1536Mi}
          # A new pod takes requests once it has migrated the database and reaches it.
          startupProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 3
            timeoutSeconds: 3
            failureThreshold: 200
          # Not /ready: without PostgreSQL all pods would leave at once, and nothing would explain the outage.
          readinessProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 3
            timeoutSeconds: 3
            failureThreshold: 2
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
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
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: portal
spec:
  selector:
    app.kubernetes.io/name: portal
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: portal
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: portal
