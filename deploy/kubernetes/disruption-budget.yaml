apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: linga
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: linga
