openapi: 3.1.0
info:
  title: nrd-gateway operations
  version: 0.1.0
  summary: What is served on `server.admin_listen`. It has no authentication and no patient data.
servers:
  - url: http://127.0.0.1:9090
paths:
  /healthz:
    get:
      operationId: health
      summary: Whether the process is alive.
      responses:
        "200": {description: It is., content: &text {text/plain: {schema: {type: string}}}}
  /readyz:
    get:
      operationId: readiness
      summary: Whether it should be sent calls.
      responses:
        "200": {description: It should., content: *text}
        "503": {description: "It should not, and the body says why.", content: *text}
  /metrics:
    get:
      operationId: metrics
      summary: Metrics in Prometheus's text format.
      responses:
        "200": {description: The metrics., content: *text}
