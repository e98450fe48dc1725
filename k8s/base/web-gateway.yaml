apiVersion: apps/v1
kind: Deployment
metadata:
  name: web-gateway
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: web-gateway}
  template:
    metadata:
      labels: {app.kubernetes.io/name: web-gateway, app.kubernetes.io/part-of: selexor}
    spec:
      containers:
        - name: service
          image: selexor/web-gateway:0.2.0
          resources:
            requests: {cpu: 250m, memory: 512Mi}
            limits: {memory: 512Mi}
          env:
            - name: SELEXOR_SEALING_KEYS
              valueFrom:
                secretKeyRef: {name: selexor, key: SELEXOR_SEALING_KEYS}
---
apiVersion: v1
kind: Service
metadata:
  name: web-gateway
spec:
  selector: {app.kubernetes.io/name: web-gateway}
  ports:
    - {name: http, port: 8080}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: web-gateway
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: web-gateway}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: web-gateway
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: web-gateway}
  minReplicas: 2
  maxReplicas: 6
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 80}
