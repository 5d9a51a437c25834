# The portal and Keycloak. PostgreSQL, the secrets and the certificate are yours to provide: see docs/deploying.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: truongan

resources:
  - namespace.yaml
  - portal.yaml
  - keycloak.yaml
  - ingress.yaml
  - network-policies.yaml

# Add newName to each, with the registry that you pushed it to.
images:
  - name: truongan
    newTag: "0.1.0"
  - name: truongan-keycloak
    newTag: "0.1.0"

# A change here gives the map a new name, which rolls the pods.
configMapGenerator:
  - name: portal
    literals:
      - TRUONGAN_URL=https://portal.example.org
      - TRUONGAN_LOGIN_URL=https://portal.example.org/realms/truongan
      - TRUONGAN_LOGIN_INTERNAL_URL=http://keycloak:8080/realms/truongan
      - TRUONGAN_DB_URL=jdbc:postgresql://postgres:5432/truongan
      # The range of your pods. The network policies narrow it to the ingress controller and the monitoring.
      - TRUONGAN_TRUSTED_PROXIES=10.244.0.0/16
  - name: keycloak
    literals:
      - TRUONGAN_URL=https://portal.example.org
      - KC_DB_URL=jdbc:postgresql://postgres:5432/keycloak
      - KC_HOSTNAME_ADMIN=http://localhost:8180
      - KC_BOOTSTRAP_ADMIN_USERNAME=admin
