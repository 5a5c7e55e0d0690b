# Replace every example.org. The gateway reads this at its start, so restart the pods after a change.
apiVersion: v1
kind: ConfigMap
metadata:
  name: nrd-gateway
  labels:
    app.kubernetes.io/name: nrd-gateway
data:
  gateway.toml: |
    [server]
    listen = "0.0.0.0:8443"
    public_url = "https://gateway.example.org"
    tls = { certificate = "/run/nrd-gateway/tls/tls.crt", key = "/run/nrd-gateway/tls/tls.key" }
    admin_listen = "0.0.0.0:9464"
    # For admin_listen, which probes and Prometheus reach at the pod's address.
    allow_plain_http = true
    # Below the volume's root, which may hold lost+found.
    data_dir = "/var/lib/nrd-gateway/data"
    workers = 2
    drain_seconds = 15

    [registry]
    url_file = "/run/nrd-gateway/registry/url"
    secret_file = "/run/nrd-gateway/registry/secret"

    [policy]
    source = "registry"

    [system]
    registered = true

    [portal]
    listen = "0.0.0.0:8444"
    public_url = "https://portal.example.org"
    tls = { certificate = "/run/nrd-gateway/tls/tls.crt", key = "/run/nrd-gateway/tls/tls.key" }

    [mail]
    smtp_url = "smtps://mail.example.org"
    from = "gateway@example.org"

    [[identity.oidc]]
    issuer = "https://issuer.example.org"
    audiences = ["your-client-id"]

    [upstreams.rtec]
    url = "https://rtec.example.org"
    audit = "rtec"
    client_certificate = "/run/nrd-gateway/client/tls.crt"
    client_key = "/run/nrd-gateway/client/tls.key"

    [upstreams.eps]
    url = "https://eps.example.org"
    audit = "spine-core"
    client_certificate = "/run/nrd-gateway/client/tls.crt"
    client_key = "/run/nrd-gateway/client/tls.key"
