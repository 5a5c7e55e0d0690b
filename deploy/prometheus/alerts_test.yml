# promtool test rules alerts_test.yml
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: a replica that stays down fires
    interval: 1m
    input_series:
      - series: 'up{job="nrd-gateway", instance="a"}'
        values: 0x10
      - series: 'up{job="nrd-gateway", instance="b"}'
        values: 1x10
    alert_rule_test:
      - alertname: NrdGatewayDown
        eval_time: 5m
        exp_alerts:
          - exp_labels: {severity: critical, job: nrd-gateway, instance: a}
            exp_annotations:
              summary: Prometheus cannot scrape a
              runbook: docs/runbook.md#gateway-down

  - name: a job with no targets fires
    interval: 1m
    input_series: []
    alert_rule_test:
      - alertname: NrdGatewayDown
        eval_time: 5m
        exp_alerts:
          - exp_labels: {severity: critical, job: nrd-gateway}
            exp_annotations:
              summary: Prometheus cannot scrape any gateway
              runbook: docs/runbook.md#gateway-down

  - name: a restart does not fire
    interval: 1m
    input_series:
      - series: 'up{job="nrd-gateway", instance="a"}'
        values: 1 0 0 1 1
    alert_rule_test:
      - alertname: NrdGatewayDown
        eval_time: 2m
        exp_alerts: []
      - alertname: NrdGatewayDown
        eval_time: 4m
        exp_alerts: []

  - name: half of all calls refused fires
    interval: 1m
    input_series:
      - series: 'nrd_gateway_calls_total{job="nrd-gateway", instance="a", decision="permit", reason="none"}'
        values: 0+60x20
      - series: 'nrd_gateway_calls_total{job="nrd-gateway", instance="b", decision="deny", reason="missing-activity"}'
        values: 0+60x20
    alert_rule_test:
      - alertname: NrdGatewayRefusalSpike
        eval_time: 15m
        exp_alerts:
          - exp_labels: {severity: warning, job: nrd-gateway}
            exp_annotations:
              summary: 50% of calls are being refused
              runbook: docs/runbook.md#refusal-spike

  - name: a small share of many calls refused does not fire
    interval: 1m
    input_series:
      - series: 'nrd_gateway_calls_total{job="nrd-gateway", instance="a", decision="permit", reason="none"}'
        values: 0+6000x20
      - series: 'nrd_gateway_calls_total{job="nrd-gateway", instance="a", decision="deny", reason="missing-activity"}'
        values: 0+60x20
    alert_rule_test:
      - alertname: NrdGatewayRefusalSpike
        eval_time: 15m
        exp_alerts: []

  - name: a few refusals on a quiet night do not fire
    interval: 1m
    input_series:
      - series: 'nrd_gateway_calls_total{job="nrd-gateway", instance="a", decision="permit", reason="none"}'
        values: 0x20
      - series: 'nrd_gateway_calls_total{job="nrd-gateway", instance="a", decision="deny", reason="missing-activity"}'
        values: 0+1x20
    alert_rule_test:
      - alertname: NrdGatewayRefusalSpike
        eval_time: 15m
        exp_alerts: []

  - name: a trail that cannot be written fires
    interval: 1m
    input_series:
      - series: 'nrd_gateway_audit_writable{job="nrd-gateway", instance="a"}'
        values: 1 1 0x10
    alert_rule_test:
      - alertname: NrdGatewayAuditStalled
        eval_time: 4m
        exp_alerts:
          - exp_labels: {severity: critical, job: nrd-gateway, instance: a}
            exp_annotations:
              summary: a cannot write its audit trail, and refuses calls
              runbook: docs/runbook.md#audit-stalled

  - name: a trail that fails between scrapes fires
    interval: 1m
    input_series:
      - series: 'nrd_gateway_audit_writable{job="nrd-gateway", instance="a"}'
        values: 1x10
      - series: 'nrd_gateway_calls_total{job="nrd-gateway", instance="a", decision="deny", reason="audit-unavailable"}'
        values: 0+5x10
    alert_rule_test:
      - alertname: NrdGatewayAuditStalled
        eval_time: 4m
        exp_alerts:
          - exp_labels: {severity: critical, job: nrd-gateway, instance: a}
            exp_annotations:
              summary: a cannot write its audit trail, and refuses calls
              runbook: docs/runbook.md#audit-stalled

  - name: a trail that failed long ago does not fire
    interval: 1m
    input_series:
      - series: 'nrd_gateway_audit_writable{job="nrd-gateway", instance="a"}'
        values: 0 1x10
      - series: 'nrd_gateway_calls_total{job="nrd-gateway", instance="a", decision="deny", reason="audit-unavailable"}'
        values: 7x10
    alert_rule_test:
      - alertname: NrdGatewayAuditStalled
        eval_time: 4m
        exp_alerts: []

  - name: a bad policy left in place fires
    interval: 1m
    input_series:
      - series: 'nrd_gateway_policy_reload_failing{job="nrd-gateway", instance="a"}'
        values: 0 1x10
    alert_rule_test:
      - alertname: NrdGatewayPolicyReloadFailed
        eval_time: 5m
        exp_alerts:
          - exp_labels: {severity: warning, job: nrd-gateway, instance: a}
            exp_annotations:
              summary: a has turned down a change to the policy
              runbook: docs/runbook.md#policy-reload-failed

  - name: a bad policy mended at once does not fire
    interval: 1m
    input_series:
      - series: 'nrd_gateway_policy_reload_failing{job="nrd-gateway", instance="a"}'
        values: 0 1 0x10
    alert_rule_test:
      - alertname: NrdGatewayPolicyReloadFailed
        eval_time: 1m
        exp_alerts: []
      - alertname: NrdGatewayPolicyReloadFailed
        eval_time: 5m
        exp_alerts: []

  - name: a replica left on the old policy fires
    interval: 1m
    input_series:
      - series: 'nrd_gateway_policy_info{job="nrd-gateway", instance="a", version="old"}'
        values: 1x10
      - series: 'nrd_gateway_policy_info{job="nrd-gateway", instance="b", version="new"}'
        values: 1x10
      - series: 'nrd_gateway_policy_info{job="nrd-gateway", instance="c", version="new"}'
        values: 1x10
    alert_rule_test:
      - alertname: NrdGatewayPoliciesDiffer
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: warning, job: nrd-gateway}
            exp_annotations:
              summary: The replicas are on 2 different policies
              runbook: docs/runbook.md#policies-differ

  - name: a change that reaches every replica does not fire
    interval: 1m
    input_series:
      - series: 'nrd_gateway_policy_info{job="nrd-gateway", instance="a", version="old"}'
        values: 1 1 1 stale
      - series: 'nrd_gateway_policy_info{job="nrd-gateway", instance="a", version="new"}'
        values: _ _ _ 1x10
      - series: 'nrd_gateway_policy_info{job="nrd-gateway", instance="b", version="new"}'
        values: 1x13
    alert_rule_test:
      - alertname: NrdGatewayPoliciesDiffer
        eval_time: 2m
        exp_alerts: []
      - alertname: NrdGatewayPoliciesDiffer
        eval_time: 6m
        exp_alerts: []

  - name: keys that are no longer fetched fire
    interval: 1m
    input_series:
      - series: 'nrd_gateway_identity_keys_age_seconds{job="nrd-gateway", instance="a", issuer="cis2"}'
        values: 0+60x30
    alert_rule_test:
      - alertname: NrdGatewayKeysStale
        eval_time: 25m
        exp_alerts:
          - exp_labels: {severity: warning, job: nrd-gateway, instance: a, issuer: cis2}
            exp_annotations:
              summary: a cannot fetch the keys of cis2
              runbook: docs/runbook.md#keys-stale

  - name: keys that miss one fetch do not fire
    interval: 1m
    input_series:
      - series: 'nrd_gateway_identity_keys_age_seconds{job="nrd-gateway", instance="a", issuer="cis2"}'
        values: 0+60x9 0+60x4 0+60x4
    alert_rule_test:
      - alertname: NrdGatewayKeysStale
        eval_time: 9m
        exp_alerts: []
      - alertname: NrdGatewayKeysStale
        eval_time: 19m
        exp_alerts: []

  - name: a certificate with ten days left warns
    interval: 1m
    input_series:
      - series: 'nrd_gateway_certificate_expiry_timestamp_seconds{job="nrd-gateway", instance="a", use="server"}'
        values: 864000x10
    alert_rule_test:
      - alertname: NrdGatewayCertificateExpiring
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: warning, job: nrd-gateway, instance: a, use: server}
            exp_annotations:
              summary: The server certificate of a has under 21 days left
              runbook: docs/runbook.md#certificate-expiring

  - name: a certificate with one day left is critical
    interval: 1m
    input_series:
      - series: 'nrd_gateway_certificate_expiry_timestamp_seconds{job="nrd-gateway", instance="a", use="client"}'
        values: 86400x10
    alert_rule_test:
      - alertname: NrdGatewayCertificateExpiring
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: warning, job: nrd-gateway, instance: a, use: client}
            exp_annotations:
              summary: The client certificate of a has under 21 days left
              runbook: docs/runbook.md#certificate-expiring
          - exp_labels: {severity: critical, job: nrd-gateway, instance: a, use: client}
            exp_annotations:
              summary: The client certificate of a has under 3 days left
              runbook: docs/runbook.md#certificate-expiring

  - name: a certificate with ninety days left, or none, does not fire
    interval: 1m
    input_series:
      - series: 'nrd_gateway_certificate_expiry_timestamp_seconds{job="nrd-gateway", instance="a", use="server"}'
        values: 7776000x10
      - series: 'nrd_gateway_certificate_expiry_timestamp_seconds{job="nrd-gateway", instance="a", use="authority"}'
        values: Inf Inf Inf Inf Inf Inf Inf Inf Inf
    alert_rule_test:
      - alertname: NrdGatewayCertificateExpiring
        eval_time: 8m
        exp_alerts: []

  - name: an open breaker fires
    interval: 1m
    input_series:
      - series: 'nrd_gateway_upstream_breaker_open{job="nrd-gateway", instance="a", upstream="eps"}'
        values: 0 1x10
      - series: 'nrd_gateway_upstream_breaker_open{job="nrd-gateway", instance="a", upstream="rtec"}'
        values: 0x11
    alert_rule_test:
      - alertname: NrdGatewayUpstreamDown
        eval_time: 5m
        exp_alerts:
          - exp_labels: {severity: critical, job: nrd-gateway, upstream: eps}
            exp_annotations:
              summary: Calls to the upstream eps are failing
              runbook: docs/runbook.md#upstream-down

  - name: an upstream that mostly answers 5xx fires
    interval: 1m
    input_series:
      - series: 'nrd_gateway_upstream_breaker_open{job="nrd-gateway", instance="a", upstream="eps"}'
        values: 0x10
      - series: 'nrd_gateway_upstream_calls_total{job="nrd-gateway", instance="a", upstream="eps", result="2xx"}'
        values: 0+5x10
      - series: 'nrd_gateway_upstream_calls_total{job="nrd-gateway", instance="a", upstream="eps", result="5xx"}'
        values: 0+50x10
    alert_rule_test:
      - alertname: NrdGatewayUpstreamDown
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: critical, job: nrd-gateway, upstream: eps}
            exp_annotations:
              summary: Calls to the upstream eps are failing
              runbook: docs/runbook.md#upstream-down

  - name: an upstream that mostly answers 4xx does not fire
    interval: 1m
    input_series:
      - series: 'nrd_gateway_upstream_breaker_open{job="nrd-gateway", instance="a", upstream="eps"}'
        values: 0x10
      - series: 'nrd_gateway_upstream_calls_total{job="nrd-gateway", instance="a", upstream="eps", result="4xx"}'
        values: 0+50x10
      - series: 'nrd_gateway_upstream_calls_total{job="nrd-gateway", instance="a", upstream="eps", result="5xx"}'
        values: 0+5x10
    alert_rule_test:
      - alertname: NrdGatewayUpstreamDown
        eval_time: 8m
        exp_alerts: []

  - name: one timeout on a quiet night does not fire
    interval: 1m
    input_series:
      - series: 'nrd_gateway_upstream_calls_total{job="nrd-gateway", instance="a", upstream="eps", result="2xx"}'
        values: 0x10
      - series: 'nrd_gateway_upstream_calls_total{job="nrd-gateway", instance="a", upstream="eps", result="timeout"}'
        values: 0 0 1x8
    alert_rule_test:
      - alertname: NrdGatewayUpstreamDown
        eval_time: 5m
        exp_alerts: []

  - name: a registry that stays out of reach fires
    interval: 1m
    input_series:
      - series: 'nrd_gateway_registry_age_seconds{job="nrd-gateway", instance="a"}'
        values: 0+60x10
    alert_rule_test:
      - alertname: NrdGatewayRegistryUnreachable
        eval_time: 3m
        exp_alerts:
          - exp_labels: {severity: critical, job: nrd-gateway, instance: a}
            exp_annotations:
              summary: a cannot read the registry
              runbook: docs/runbook.md#registry-unreachable

  - name: a database restart does not fire
    interval: 1m
    input_series:
      - series: 'nrd_gateway_registry_age_seconds{job="nrd-gateway", instance="a"}'
        values: 0 10 70 0x5
    alert_rule_test:
      - alertname: NrdGatewayRegistryUnreachable
        eval_time: 2m
        exp_alerts: []
      - alertname: NrdGatewayRegistryUnreachable
        eval_time: 4m
        exp_alerts: []

  - name: a large backlog fires, though it shrinks
    interval: 1m
    input_series:
      - series: 'nrd_gateway_audit_unshipped_records{job="nrd-gateway", instance="a"}'
        values: 90000-1000x20
    alert_rule_test:
      - alertname: NrdGatewayTrailShippingBehind
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: warning, job: nrd-gateway, instance: a}
            exp_annotations:
              summary: a is behind in shipping its audit trail
              runbook: docs/runbook.md#trail-shipping-behind

  - name: a small backlog that only grows fires
    interval: 1m
    input_series:
      - series: 'nrd_gateway_audit_unshipped_records{job="nrd-gateway", instance="a"}'
        values: 0+2x30
    alert_rule_test:
      - alertname: NrdGatewayTrailShippingBehind
        eval_time: 20m
        exp_alerts:
          - exp_labels: {severity: warning, job: nrd-gateway, instance: a}
            exp_annotations:
              summary: a is behind in shipping its audit trail
              runbook: docs/runbook.md#trail-shipping-behind

  - name: records on their way from a busy replica do not fire
    interval: 1m
    input_series:
      - series: 'nrd_gateway_audit_unshipped_records{job="nrd-gateway", instance="a"}'
        values: 400 900 300 700 400 900 300 700 400 900 300 700 400 900 300 700 400 900 300 700 400 900 300 700
    alert_rule_test:
      - alertname: NrdGatewayTrailShippingBehind
        eval_time: 21m
        exp_alerts: []

  - name: a replica with nothing to ship does not fire
    interval: 1m
    input_series:
      - series: 'nrd_gateway_audit_unshipped_records{job="nrd-gateway", instance="a"}'
        values: 0x30
    alert_rule_test:
      - alertname: NrdGatewayTrailShippingBehind
        eval_time: 20m
        exp_alerts: []
