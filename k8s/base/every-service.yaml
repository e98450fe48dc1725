# What the four Deployments share.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    spec:
      automountServiceAccountToken: false
      # Quarkus would read variables such as KAFKA_PORT as settings.
      enableServiceLinks: false
      # 5 s to leave the Service, 10 s for calls, 30 s for jobs.
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/part-of: selexor}
          matchLabelKeys: [app.kubernetes.io/name]
      containers:
        - name: service
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: selexor-settings}
          env:
            - name: SELEXOR_SERVICE_TOKENS
              valueFrom:
                secretKeyRef: {name: selexor, key: SELEXOR_SERVICE_TOKENS}
            - name: SELEXOR_METRICS_TOKENS
              valueFrom:
                secretKeyRef: {name: selexor, key: SELEXOR_METRICS_TOKENS}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 150
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 256Mi}
