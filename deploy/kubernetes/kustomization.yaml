# kubectl apply -k deploy/kubernetes
# Bring your own Kafka, PostgreSQL and KEDA, and create the secret first: see docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: minshare
resources:
  - settings.yaml
  - api-gateway.yaml
  - results-service.yaml
  - enumerator-service.yaml
  - lp-worker-service.yaml
  - network-policy.yaml
  - autoscaling.yaml
# Add newName to point at your registry.
images:
  - {name: minshare/api-gateway, newTag: 0.1.0}
  - {name: minshare/results-service, newTag: 0.1.0}
  - {name: minshare/enumerator-service, newTag: 0.1.0}
  - {name: minshare/lp-worker-service, newTag: 0.1.0}
