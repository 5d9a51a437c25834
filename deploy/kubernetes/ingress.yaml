# The annotations are those of ingress-nginx. Give another controller the same limits in its own terms.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: truongan
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: 53m
    nginx.ingress.kubernetes.io/proxy-buffer-size: 32k
    nginx.ingress.kubernetes.io/proxy-busy-buffers-size: 64k
    nginx.ingress.kubernetes.io/proxy-connect-timeout: "2"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "330"
spec:
  ingressClassName: nginx
  tls:
    - hosts: [portal.example.org]
      secretName: truongan-tls
  rules:
    - host: portal.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: portal, port: {name: http}}
          # Of Keycloak, only the portal's realm and the theme's files: neither /admin nor the master realm.
          - path: /realms/truongan
            pathType: Prefix
            backend:
              service: {name: keycloak, port: {name: http}}
          - path: /resources
            pathType: Prefix
            backend:
              service: {name: keycloak, port: {name: http}}
          # An Ingress cannot refuse a path. Keycloak has nothing here, so the portal's health and metrics are a 404.
          - path: /q
            pathType: Prefix
            backend:
              service: {name: keycloak, port: {name: http}}
          - path: /q/openapi
            pathType: Exact
            backend:
              service: {name: portal, port: {name: http}}
