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
            - {name: SELEXOR_DATABASE_URL, value: "postgresql://postgres:5432/selexor_requests"}
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom:
                secretKeyRef: {name: postgres, key: username}
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: {name: postgres, key: password}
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
            - {name: SELEXOR_DATABASE_URL, value: "postgresql://postgres:5432/selexor_acquisition"}
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom:
                secretKeyRef: {name: postgres, key: username}
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: {name: postgres, key: password}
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
            - {name: SELEXOR_DATABASE_URL, value: "postgresql://postgres:5432/selexor_catalog"}
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom:
                secretKeyRef: {name: postgres, key: username}
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: {name: postgres, key: password}
