apiVersion: v1
kind: Namespace
metadata:
  name: truongan
  labels:
    pod-security.kubernetes.io/enforce: restricted
