# The gateway is the only way in. The other services take calls from minshare's own pods, and from a
# namespace labelled minshare-metrics=allowed, for Prometheus.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: minshare-internal
spec:
  podSelector:
    matchExpressions:
      - key: app.kubernetes.io/name
        operator: In
        values: [results-service, enumerator-service, lp-worker-service]
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/part-of: minshare}
        - namespaceSelector:
            matchLabels: {minshare-metrics: allowed}
      ports:
        - port: http
