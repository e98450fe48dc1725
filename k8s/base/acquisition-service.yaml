apiVersion: apps/v1
kind: Deployment
metadata:
  name: acquisition-service
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: acquisition-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: acquisition-service, app.kubernetes.io/part-of: selexor}
    spec:
      containers:
        - name: service
          image: selexor/acquisition-service:0.2.0
          resources:
            requests: {cpu: "1", memory: 1536Mi}
            limits: {memory: 1536Mi}
          env:
            - name: SELEXOR_SEALING_KEYS
              valueFrom:
                secretKeyRef: {name: selexor, key: SELEXOR_SEALING_KEYS}
---
apiVersion: v1
kind: Service
metadata:
  name: acquisition-service
spec:
  selector: {app.kubernetes.io/name: acquisition-service}
  ports:
    - {name: http, port: 8080}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: acquisition-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: acquisition-service}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: acquisition-service
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: acquisition-service}
  minReplicas: 2
  maxReplicas: 6
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 80}
