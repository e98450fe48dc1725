apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: demo-servers
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: selexor-demo}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector: {}
