apiVersion: apps/v1
kind: Deployment
metadata:
  name: linga
  labels:
    app.kubernetes.io/name: linga
spec:
  replicas: 2
  strategy:
    rollingUpdate:
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: linga
  template:
    metadata:
      labels:
        app.kubernetes.io/name: linga
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
    spec:
      automountServiceAccountToken: false
      # The Service would otherwise put LINGA_* variables of its own in the environment.
      enableServiceLinks: false
      # Longer than the preStop sleep plus LINGA_SHUTDOWN_TIMEOUT.
      terminationGracePeriodSeconds: 70
      securityContext:
        runAsNonRoot: true
        runAsUser: 65532
        runAsGroup: 65532
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: linga
          image: linga
          ports:
            - name: http
              containerPort: 8080
          env:
            - name: LINGA_THREADS
              value: "2"
            - name: LINGA_MAX_JOBS
              value: "32"
            - name: LINGA_MAX_WORKING
              value: "20000000"
            - name: LINGA_API_KEY
              valueFrom:
                secretKeyRef:
                  name: linga
                  key: api-key
                  optional: true
          resources:
            requests:
              cpu: 500m
              memory: 256Mi
            limits:
              memory: 2Gi
          startupProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 1
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            periodSeconds: 5
            timeoutSeconds: 3
          lifecycle:
            # New connections keep coming until every proxy has heard that the pod is going.
            preStop:
              sleep:
                seconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
