apiVersion: apps/v1
kind: Deployment
metadata:
  name: vessel-catalog-service
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: vessel-catalog-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: vessel-catalog-service, app.kubernetes.io/part-of: selexor}
    spec:
      containers:
        - name: service
          image: selexor/vessel-catalog-service:0.2.0
          resources:
            requests: {cpu: 250m, memory: 1Gi}
            limits: {memory: 1Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: vessel-catalog-service
spec:
  selector: {app.kubernetes.io/name: vessel-catalog-service}
  ports:
    - {name: http, port: 8080}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: vessel-catalog-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: vessel-catalog-service}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: vessel-catalog-service
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: vessel-catalog-service}
  minReplicas: 2
  maxReplicas: 3
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 80}
