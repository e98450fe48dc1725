apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: kafka
  labels: {app.kubernetes.io/part-of: selexor-demo}
spec:
  serviceName: kafka
  selector:
    matchLabels: {app.kubernetes.io/name: kafka}
  template:
    metadata:
      labels: {app.kubernetes.io/name: kafka}
    spec:
      securityContext: {runAsUser: 1000, fsGroup: 1000}
      containers:
        - name: server
          image: apache/kafka:4.1.2
          envFrom:
            - configMapRef: {name: kafka-settings}
          readinessProbe:
            tcpSocket: {port: 9092}
          volumeMounts:
            - {name: data, mountPath: /var/lib/kafka/data}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: kafka
spec:
  selector: {app.kubernetes.io/name: kafka}
  ports:
    - {name: kafka, port: 9092}
---
apiVersion: batch/v1
kind: Job
metadata:
  name: topics
  labels: {app.kubernetes.io/part-of: selexor-demo}
spec:
  ttlSecondsAfterFinished: 600
  template:
    spec:
      restartPolicy: OnFailure
      containers:
        - name: server
          image: selexor/simulator:0.2.0
          command: [/opt/selexor/bin/selexor, topics, "--kafka=kafka:9092"]
