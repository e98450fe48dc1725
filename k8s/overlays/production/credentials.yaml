# Each service's own Kafka user and database. Strimzi and CloudNativePG make these Secrets.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: web-gateway
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - name: KAFKA_SSL_KEYSTORE_PASSWORD
              valueFrom:
                secretKeyRef: {name: web-gateway, key: user.password}
      volumes:
        - name: kafka-user
          secret:
            secretName: web-gateway
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: request-service
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - name: KAFKA_SSL_KEYSTORE_PASSWORD
              valueFrom:
                secretKeyRef: {name: request-service, key: user.password}
            - {name: SELEXOR_DATABASE_URL, value: "postgresql://requests-db-rw:5432/selexor_requests"}
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom:
                secretKeyRef: {name: requests-db-app, key: username}
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: {name: requests-db-app, key: password}
      volumes:
        - name: kafka-user
          secret:
            secretName: request-service
        - name: postgres-ca
          secret:
            secretName: requests-db-ca
            items: [{key: ca.crt, path: ca.crt}]
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: acquisition-service
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - name: KAFKA_SSL_KEYSTORE_PASSWORD
              valueFrom:
                secretKeyRef: {name: acquisition-service, key: user.password}
            - {name: SELEXOR_DATABASE_URL, value: "postgresql://acquisition-db-rw:5432/selexor_acquisition"}
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom:
                secretKeyRef: {name: acquisition-db-app, key: username}
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: {name: acquisition-db-app, key: password}
      volumes:
        - name: kafka-user
          secret:
            secretName: acquisition-service
        - name: postgres-ca
          secret:
            secretName: acquisition-db-ca
            items: [{key: ca.crt, path: ca.crt}]
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: vessel-catalog-service
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - name: KAFKA_SSL_KEYSTORE_PASSWORD
              valueFrom:
                secretKeyRef: {name: vessel-catalog-service, key: user.password}
            - {name: SELEXOR_DATABASE_URL, value: "postgresql://catalog-db-rw:5432/selexor_catalog"}
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom:
                secretKeyRef: {name: catalog-db-app, key: username}
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: {name: catalog-db-app, key: password}
      volumes:
        - name: kafka-user
          secret:
            secretName: vessel-catalog-service
        - name: postgres-ca
          secret:
            secretName: catalog-db-ca
            items: [{key: ca.crt, path: ca.crt}]
