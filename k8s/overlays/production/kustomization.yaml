# Needs the operators of Strimzi, CloudNativePG and Prometheus. See docs/operating.md for what to fill in.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: selexor
resources:
  - namespace.yaml
  - ../../base
  - ../../topics
  - kafka.yaml
  - kafka-users.yaml
  - postgres.yaml
  - monitoring.yaml
patches:
  - path: credentials.yaml
  - path: kafka-client.yaml
    target: {kind: Deployment}
  - path: postgres-client.yaml
    target: {kind: Deployment, name: .*-service}
  # The autoscalers keep at least two. A number here would undo their work at every apply.
  - patch: '[{"op": "remove", "path": "/spec/replicas"}]'
    target: {kind: Deployment}
  # kube-prometheus-stack loads only the monitors and rules that are labelled with the name of its Helm release.
  - patch: '[{"op": "add", "path": "/metadata/labels", "value": {"release": "kube-prometheus-stack"}}]'
    target: {group: monitoring.coreos.com}
configMapGenerator:
  - name: selexor-settings
    behavior: merge
    envs: [settings.env]
