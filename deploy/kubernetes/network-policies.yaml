# Nothing reaches or leaves the portal and Keycloak but what is named here. Change the namespaces to those of your
# ingress controller and monitoring, and narrow the rules for PostgreSQL and mail to their addresses.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: portal
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: portal}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: ingress-nginx}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: monitoring}
      ports: [{port: 8080}]
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: keycloak}
      ports: [{port: 8080}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: keycloak
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: keycloak}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: ingress-nginx}
        - podSelector:
            matchLabels: {app.kubernetes.io/name: portal}
      ports: [{port: 8080}]
    # Its replicas' caches, and their detection of a failed replica.
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: keycloak}
      ports: [{port: 7800}, {port: 57800}]
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: keycloak}
      ports: [{port: 7800}, {port: 57800}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: names-database-and-mail
spec:
  podSelector:
    matchExpressions:
      - {key: app.kubernetes.io/name, operator: In, values: [portal, keycloak]}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    - ports: [{port: 5432}]
    - ports: [{port: 25}, {port: 465}, {port: 587}]
