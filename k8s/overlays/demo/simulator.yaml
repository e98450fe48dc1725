apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: simulator
  labels: {app.kubernetes.io/part-of: selexor-demo}
spec:
  serviceName: simulator
  selector:
    matchLabels: {app.kubernetes.io/name: simulator}
  template:
    metadata:
      labels: {app.kubernetes.io/name: simulator}
    spec:
      securityContext: {runAsUser: 10001, fsGroup: 10001}
      containers:
        - name: server
          image: selexor/simulator:0.2.0
          args: [data=/data, listen=0.0.0.0, http-port=8080, central-port=10102, socks-port=1080]
          readinessProbe:
            tcpSocket: {port: 8080}
          volumeMounts:
            - {name: data, mountPath: /data}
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
  name: simulator
spec:
  selector: {app.kubernetes.io/name: simulator}
  ports:
    - {name: http, port: 8080}
    - {name: advertise, port: 10102}
    - {name: socks, port: 1080}
