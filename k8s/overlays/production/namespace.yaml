apiVersion: v1
kind: Namespace
metadata:
  name: selexor
  labels: {pod-security.kubernetes.io/enforce: restricted}
