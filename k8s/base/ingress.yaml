apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: selexor
spec:
  tls:
    - hosts: [selexor.example.org]
      secretName: selexor-tls
  rules:
    - host: selexor.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: web-gateway
                port: {name: http}
