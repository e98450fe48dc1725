# The four services. An overlay adds Kafka, the databases, the Clearinghouse's settings and the Secret "selexor".
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - web-gateway.yaml
  - request-service.yaml
  - acquisition-service.yaml
  - vessel-catalog-service.yaml
  - ingress.yaml
  - network-policies.yaml
patches:
  - path: every-service.yaml
    target: {kind: Deployment}
configMapGenerator:
  - name: selexor-settings
    envs: [settings.env]
