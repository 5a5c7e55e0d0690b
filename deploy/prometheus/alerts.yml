# Scrape each replica's `admin_listen` under the job name `nrd-gateway`.
# Rules that compare or add up replicas take one job to be one deployment.
groups:
  - name: nrd-gateway
    rules:
      - alert: NrdGatewayDown
        expr: up{job="nrd-gateway"} == 0 or absent(up{job="nrd-gateway"})
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: 'Prometheus cannot scrape {{ or $labels.instance "any gateway" }}'
          runbook: docs/runbook.md#gateway-down

      # The floor keeps a few refusals on a quiet night from counting as a spike.
      - alert: NrdGatewayRefusalSpike
        expr: |
          sum by (job) (rate(nrd_gateway_calls_total{decision="deny"}[5m]))
            / sum by (job) (rate(nrd_gateway_calls_total[5m])) > 0.2
          and
          sum by (job) (increase(nrd_gateway_calls_total{decision="deny"}[5m])) > 20
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: '{{ $value | humanizePercentage }} of calls are being refused'
          runbook: docs/runbook.md#refusal-spike

      # A disk that fails now and then can look writable at every scrape, so refusals count too.
      - alert: NrdGatewayAuditStalled
        expr: |
          max by (job, instance) (nrd_gateway_audit_writable) == 0
          or
          sum by (job, instance) (rate(nrd_gateway_calls_total{reason="audit-unavailable"}[2m])) > 0
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: '{{ $labels.instance }} cannot write its audit trail, and refuses calls'
          runbook: docs/runbook.md#audit-stalled

      - alert: NrdGatewayPolicyReloadFailed
        expr: nrd_gateway_policy_reload_failing == 1
        for: 2m
        labels:
          severity: warning
        annotations:
          summary: '{{ $labels.instance }} has turned down a change to the policy'
          runbook: docs/runbook.md#policy-reload-failed

      - alert: NrdGatewayPoliciesDiffer
        expr: count by (job) (count by (job, version) (nrd_gateway_policy_info)) > 1
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: 'The replicas are on {{ $value }} different policies'
          runbook: docs/runbook.md#policies-differ

      # Three missed fetches at the default `key_refresh_seconds`.
      - alert: NrdGatewayKeysStale
        expr: nrd_gateway_identity_keys_age_seconds > 900
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: '{{ $labels.instance }} cannot fetch the keys of {{ $labels.issuer }}'
          runbook: docs/runbook.md#keys-stale

      - alert: NrdGatewayCertificateExpiring
        expr: nrd_gateway_certificate_expiry_timestamp_seconds - time() < 21 * 86400
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: 'The {{ $labels.use }} certificate of {{ $labels.instance }} has under 21 days left'
          runbook: docs/runbook.md#certificate-expiring

      - alert: NrdGatewayCertificateExpiring
        expr: nrd_gateway_certificate_expiry_timestamp_seconds - time() < 3 * 86400
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: 'The {{ $labels.use }} certificate of {{ $labels.instance }} has under 3 days left'
          runbook: docs/runbook.md#certificate-expiring

      # The breaker sees only calls that get no answer, so an upstream that answers 5xx needs the ratio.
      - alert: NrdGatewayUpstreamDown
        expr: |
          max by (job, upstream) (nrd_gateway_upstream_breaker_open) == 1
          or
          (
            sum by (job, upstream) (rate(nrd_gateway_upstream_calls_total{result=~"5xx|unreachable|timeout"}[5m]))
              / sum by (job, upstream) (rate(nrd_gateway_upstream_calls_total[5m])) > 0.5
            and
            sum by (job, upstream) (increase(nrd_gateway_upstream_calls_total[5m])) > 5
          )
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: 'Calls to the upstream {{ $labels.upstream }} are failing'
          runbook: docs/runbook.md#upstream-down

      # This fires about 13 minutes before the default `registry.max_stale_seconds` runs out.
      - alert: NrdGatewayRegistryUnreachable
        expr: nrd_gateway_registry_age_seconds > 60
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: '{{ $labels.instance }} cannot read the registry'
          runbook: docs/runbook.md#registry-unreachable

      # A busy replica always has some records on their way, so a backlog must be large or keep growing.
      - alert: NrdGatewayTrailShippingBehind
        expr: |
          nrd_gateway_audit_unshipped_records > 10000
          or
          (
            min_over_time(nrd_gateway_audit_unshipped_records[10m]) > 0
            and delta(nrd_gateway_audit_unshipped_records[10m]) > 0
            and resets(nrd_gateway_audit_unshipped_records[10m]) == 0
          )
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: '{{ $labels.instance }} is behind in shipping its audit trail'
          runbook: docs/runbook.md#trail-shipping-behind
