apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    spec:
      containers:
        - name: service
          volumeMounts:
            - {name: kafka-ca, mountPath: /etc/selexor/kafka-ca, readOnly: true}
            - {name: kafka-user, mountPath: /etc/selexor/kafka-user, readOnly: true}
      volumes:
        - name: kafka-ca
          secret:
            secretName: kafka-cluster-ca-cert
