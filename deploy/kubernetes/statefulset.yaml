apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: nrd-gateway
  labels:
    app.kubernetes.io/name: nrd-gateway
spec:
  replicas: 3
  serviceName: nrd-gateway-admin
  # Replicas do not depend on one another, so one that cannot start must not hold up the rest.
  podManagementPolicy: Parallel
  minReadySeconds: 10
  selector:
    matchLabels:
      app.kubernetes.io/name: nrd-gateway
  template:
    metadata:
      labels:
        app.kubernetes.io/name: nrd-gateway
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # server.drain_seconds, server.shutdown_seconds and 50 s more.
      terminationGracePeriodSeconds: 180
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        # Otherwise each mount would open the gateway's owner-only files to the group.
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: nrd-gateway
      containers:
        - name: gateway
          # Replace this with the image that you built and pushed.
          image: registry.example.org/nrd-gateway:0.1.0
          ports:
            - {name: calls, containerPort: 8443}
            - {name: portal, containerPort: 8444}
            - {name: admin, containerPort: 9464}
          startupProbe:
            httpGet: {path: /healthz, port: admin}
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /healthz, port: admin}
            periodSeconds: 10
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /readyz, port: admin}
            periodSeconds: 3
            timeoutSeconds: 2
            failureThreshold: 2
          resources:
            requests: {cpu: 500m, memory: 512Mi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          # No subPath: a file mounted that way never changes, so a renewed certificate would not arrive.
          volumeMounts:
            - {name: data, mountPath: /var/lib/nrd-gateway}
            - {name: tmp, mountPath: /tmp}
            - {name: config, mountPath: /etc/nrd-gateway, readOnly: true}
            - {name: registry, mountPath: /run/nrd-gateway/registry, readOnly: true}
            - {name: tls, mountPath: /run/nrd-gateway/tls, readOnly: true}
            - {name: client, mountPath: /run/nrd-gateway/client, readOnly: true}
      volumes:
        - name: tmp
          emptyDir: {}
        - name: config
          configMap: {name: nrd-gateway}
        - name: registry
          secret: {secretName: nrd-gateway-registry, defaultMode: 0440}
        - name: tls
          secret: {secretName: nrd-gateway-tls, defaultMode: 0440}
        - name: client
          secret: {secretName: nrd-gateway-client, defaultMode: 0440}
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests:
            storage: 20Gi
