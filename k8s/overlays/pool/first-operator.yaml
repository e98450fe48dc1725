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
            - name: SELEXOR_LEDGER_OPERATOR_KEY
              valueFrom:
                secretKeyRef: {name: selexor, key: SELEXOR_LEDGER_OPERATOR_KEY}
