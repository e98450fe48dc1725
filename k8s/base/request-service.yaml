apiVersion: apps/v1
kind: Deployment
metadata:
  name: request-service
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: request-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: request-service, app.kubernetes.io/part-of: selexor}
    spec:
      containers:
        - name: service
          image: selexor/request-service:0.2.0
          resources:
            requests: {cpu: 250m, memory: 768Mi}
            limits: {memory: 768Mi}
---
apiVersion: v1
kind: Service
metadata:
  name: request-service
spec:
  selector: {app.kubernetes.io/name: request-service}
  ports:
    - {name: http, port: 8080}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: request-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: request-service}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: request-service
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: request-service}
  minReplicas: 2
  maxReplicas: 6
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 80}
