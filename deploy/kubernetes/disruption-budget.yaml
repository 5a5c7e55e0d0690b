apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: nrd-gateway
  labels:
    app.kubernetes.io/name: nrd-gateway
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: nrd-gateway
