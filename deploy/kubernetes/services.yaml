apiVersion: v1
kind: Service
metadata:
  name: nrd-gateway
  labels:
    app.kubernetes.io/name: nrd-gateway
spec:
  selector:
    app.kubernetes.io/name: nrd-gateway
  ports:
    - {name: calls, port: 443, targetPort: calls}
---
apiVersion: v1
kind: Service
metadata:
  name: nrd-gateway-portal
  labels:
    app.kubernetes.io/name: nrd-gateway
spec:
  selector:
    app.kubernetes.io/name: nrd-gateway
  ports:
    - {name: portal, port: 443, targetPort: portal}
---
# Names each replica for Prometheus, which must also see one that is not ready.
apiVersion: v1
kind: Service
metadata:
  name: nrd-gateway-admin
  labels:
    app.kubernetes.io/name: nrd-gateway
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/name: nrd-gateway
  ports:
    - {name: admin, port: 9464, targetPort: admin}
