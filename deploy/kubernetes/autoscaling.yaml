# Enumerators and LP workers both search, each on one core, so they are added while they use 70% of the core that they
# request. That needs the cluster's metrics server.
#
# Kafka's lag says little about load. The results service holds tasks back until a process has room, so even a busy one
# has only a few records waiting. The threshold is well above that, for a flood of small jobs or a starved process.
#
# One replica of each must stay: tasks are sent only to live processes.
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: minshare-kafka
spec:
  configMapTargetRef:
    - {parameter: sasl, name: minshare, key: KEDA_KAFKA_SASL}
    - {parameter: tls, name: minshare, key: KEDA_KAFKA_TLS}
  # The secret may lack those that the broker does not ask for.
  secretTargetRef:
    - {parameter: username, name: minshare, key: KEDA_KAFKA_USERNAME}
    - {parameter: password, name: minshare, key: KEDA_KAFKA_PASSWORD}
    - {parameter: ca, name: minshare, key: KAFKA_SSL_TRUSTSTORE_CERTIFICATES}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: enumerator-service
spec:
  scaleTargetRef: {name: enumerator-service}
  minReplicaCount: 1
  maxReplicaCount: 16
  triggers:
    - type: cpu
      metricType: Utilization
      metadata: {value: "70"}
    - type: kafka
      authenticationRef: {name: minshare-kafka}
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        topic: minshare.tasks
        consumerGroup: minshare-enumerators
        offsetResetPolicy: earliest
        lagThreshold: "32"
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: lp-worker-service
spec:
  scaleTargetRef: {name: lp-worker-service}
  minReplicaCount: 1
  maxReplicaCount: 16
  triggers:
    - type: cpu
      metricType: Utilization
      metadata: {value: "70"}
    - type: kafka
      authenticationRef: {name: minshare-kafka}
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        topic: minshare.graphs
        consumerGroup: minshare-lp-workers
        offsetResetPolicy: earliest
        lagThreshold: "32"
