apiVersion: v1
kind: Service
metadata:
  name: linga
  labels:
    app.kubernetes.io/name: linga
spec:
  selector:
    app.kubernetes.io/name: linga
  ports:
    - name: http
      port: 8080
      targetPort: http
