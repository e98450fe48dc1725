# Needs nothing but a cluster. One broker, one PostgreSQL and the simulator; its secrets are public.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: selexor-demo
resources:
  - namespace.yaml
  - ../../base
  - kafka.yaml
  - postgres.yaml
  - simulator.yaml
  - network-policy.yaml
patches:
  - path: databases.yaml
  - path: every-server.yaml
    target: {labelSelector: app.kubernetes.io/part-of=selexor-demo}
configMapGenerator:
  - name: selexor-settings
    behavior: merge
    envs: [settings.env]
  - name: kafka-settings
    envs: [kafka.env]
  - name: postgres-databases
    files: [databases.sql]
secretGenerator:
  - name: selexor
    envs: [secrets.env]
  - name: postgres
    literals: [username=selexor, password=demo]
