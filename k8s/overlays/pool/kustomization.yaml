# The production overlay, lending your own machines. Load them with: selexor inventory load FILE
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: selexor
resources:
  - ../production
patches:
  - path: first-operator.yaml
  - path: alerts.yaml
    target: {kind: PrometheusRule}
  # An inventory may be larger than the 1 MB that ingress-nginx allows by default.
  - patch: '[{"op": "add", "path": "/metadata/annotations", "value": {"nginx.ingress.kubernetes.io/proxy-body-size": "64m"}}]'
    target: {kind: Ingress}
configMapGenerator:
  - name: selexor-settings
    behavior: merge
    envs: [settings.env]
