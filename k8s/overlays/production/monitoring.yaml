apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: selexor
spec:
  selector:
    matchLabels: {app.kubernetes.io/part-of: selexor}
  podMetricsEndpoints:
    - port: http
      path: /q/metrics
      authorization:
        credentials: {name: selexor, key: SELEXOR_METRICS_TOKENS}
      relabelings:
        - {sourceLabels: [__meta_kubernetes_pod_label_app_kubernetes_io_name], targetLabel: service}
        - {targetLabel: job, replacement: selexor}
---
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: selexor
spec:
  groups:
    - name: selexor
      rules:
        - alert: SelexorServiceDown
          expr: (count(max by (service) (up{job="selexor"}) == 1) or vector(0)) < 4
          for: 5m
          labels: {severity: critical}
          annotations: {summary: "One of the four services has no replica that answers."}
        - alert: SelexorCatalogStale
          expr: min(selexor_catalog_age_seconds) > 1800
          for: 5m
          labels: {severity: warning}
          annotations: {summary: "No pass has finished for three refresh periods."}
        - alert: SelexorCatalogMissing
          expr: absent(selexor_catalog_age_seconds >= 0)
          for: 15m
          labels: {severity: critical}
          annotations: {summary: "No pass has ever finished, or the catalog's database is away."}
        - alert: SelexorNoNodeAnswers
          expr: max(selexor_catalog_nodes_answered) == 0
          for: 15m
          labels: {severity: critical}
          annotations: {summary: "No node answers. GET /api/v1/catalog has the counts of the last pass."}
        - alert: SelexorOutboxBacklog
          expr: max by (service) (selexor_outbox_backlog) > 100
          for: 5m
          labels: {severity: critical}
          annotations: {summary: "Events of {{ $labels.service }} are not reaching Kafka."}
        - alert: SelexorDeadLetters
          expr: sum by (service) (increase(selexor_dead_letters_total[1h])) > 0
          for: 1m
          labels: {severity: critical}
          annotations: {summary: "{{ $labels.service }} could not handle a message. selexor dead-letters lists and replays them."}
        - alert: SelexorUnsettledCalls
          expr: max(selexor_calls_unsettled) > 0
          for: 15m
          labels: {severity: critical}
          annotations: {summary: "Users may hold vessels that no request shows, until the Clearinghouse takes a release."}
        - alert: SelexorClearinghouseFailing
          expr: >-
            sum(rate(selexor_clearinghouse_calls_seconds_count{result=~"fault|unreachable"}[10m]))
            / sum(rate(selexor_clearinghouse_calls_seconds_count[10m])) > 0.2
          for: 10m
          labels: {severity: critical}
          annotations: {summary: "Over a fifth of the calls to the Clearinghouse fail."}
        - alert: SelexorClearinghouseSlow
          expr: histogram_quantile(0.9, sum by (le) (rate(selexor_clearinghouse_calls_seconds_bucket[10m]))) > 15
          for: 15m
          labels: {severity: warning}
          annotations: {summary: "A tenth of the calls to the Clearinghouse take over 15 s."}
        - alert: SelexorSearchesUndecided
          expr: >-
            sum(rate(selexor_searches_seconds_count{outcome="undecided"}[30m]))
            / sum(rate(selexor_searches_seconds_count[30m])) > 0.05
          for: 15m
          labels: {severity: warning}
          annotations: {summary: "Searches run out of time. The acquisition service may need more processors."}
        - alert: SelexorRequestsFailing
          expr: >-
            sum(increase(selexor_requests_total{status=~"failed|degraded"}[1h]))
            > 10 + sum(increase(selexor_requests_total{status="fulfilled"}[1h]))
          for: 15m
          labels: {severity: warning}
          annotations: {summary: "More requests fail or degrade than are fulfilled."}
