apiVersion: v1
kind: Namespace
metadata:
  name: selexor-demo
  labels: {pod-security.kubernetes.io/enforce: restricted}
