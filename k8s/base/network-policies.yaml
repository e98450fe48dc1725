# A service may receive and send only what is listed here. Traffic within the namespace is judged by its receiver.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: services
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: selexor}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: web-gateway}
        - namespaceSelector:
            matchLabels: {selexor.org/monitoring: "true"}
      ports: [{port: 8080}]
  egress:
    - to:
        - podSelector: {}
        - namespaceSelector:
            matchLabels: {selexor.org/monitoring: "true"}
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: from-the-ingress-controller
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: web-gateway}
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {selexor.org/ingress: "true"}
      ports: [{port: 8080}]
---
# Anyone can advertise a node at any address, so the private ranges are closed here too.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-the-testbed
spec:
  podSelector:
    matchExpressions:
      - {key: app.kubernetes.io/name, operator: In, values: [acquisition-service, vessel-catalog-service]}
  policyTypes: [Egress]
  egress:
    - to:
        - ipBlock:
            cidr: 0.0.0.0/0
            except: [10.0.0.0/8, 100.64.0.0/10, 169.254.0.0/16, 172.16.0.0/12, 192.168.0.0/16]
        - ipBlock:
            cidr: 2000::/3
