//! A call in other people's formats: a spreadsheet's row, and a FHIR R4 AuditEvent.

use serde_json::{Value, json};

use crate::Found;

const TERMINOLOGY: &str = "http://terminology.hl7.org/CodeSystem";
const JOB_ROLES: &str = "https://fhir.nhs.uk/CodeSystem/NHSDigital-SDS-JobRoleCode";

impl Found {
    pub const COLUMNS: [&str; 30] = [
        "trail_id",
        "seq",
        "time",
        "request_id",
        "source_address",
        "system",
        "supplier",
        "scheme",
        "issuer",
        "user",
        "user_name",
        "requestor_id",
        "role_profile",
        "job_role",
        "added_activities",
        "areas_of_work",
        "organisation",
        "method",
        "path",
        "route",
        "patients",
        "prescriptions",
        "decision",
        "reason",
        "policy_version",
        "status",
        "detail",
        "query",
        "event",
        "count",
    ];

    /// Those that `audit export --format csv` does not have, since programs rely on its columns.
    const MORE_COLUMNS: [&str; 5] =
        ["system_organisation", "session", "session_purpose", "correlation_id", "unattended"];

    /// In the order of [`Self::COLUMNS`], with spaces between the items of a list.
    pub fn cells(&self) -> [String; Self::COLUMNS.len()] {
        let fields = json!(self);
        Self::COLUMNS.map(|column| cell(&fields, column))
    }

    pub fn all_columns() -> Vec<&'static str> {
        [Self::COLUMNS.as_slice(), &Self::MORE_COLUMNS].concat()
    }

    pub fn all_cells(&self) -> Vec<String> {
        let fields = json!(self);
        Self::all_columns().into_iter().map(|column| cell(&fields, column)).collect()
    }

    pub fn audit_event(&self) -> Value {
        let job_role =
            self.job_role.as_ref().map(|code| json!({ "coding": [{ "system": JOB_ROLES, "code": code }] }));
        let user = self.user.as_ref().map(|user| {
            json!({
                "requestor": true,
                "who": identifier("sds-user-id", user),
                "altId": self.role_profile,
                "name": self.user_name,
                "role": [job_role],
            })
        });
        let network = self.source_address.as_ref().map(|address| json!({ "address": address, "type": "2" }));
        let system = json!({
            "requestor": user.is_none(),
            "who": self.system.as_ref().map(|asid| identifier("accredited-system", asid)),
            "altId": self.requestor_id,
            "network": network,
        });
        let pharmacy = self.organisation.as_ref().map(|code| identifier("ods-organization-code", code));
        let pharmacy = pharmacy.map(|who| json!({ "requestor": false, "who": who }));

        let count = self.count.map(|count| count.to_string());
        let details = [
            ("request_id", &self.request_id),
            ("method", &self.method),
            ("path", &self.path),
            ("route", &self.route),
            ("count", &count),
            ("decision", &Some(self.decision.clone())),
            ("policy_version", &Some(self.policy_version.clone())),
            ("status", &self.status.map(|status| status.to_string())),
        ]
        .map(|(name, value)| {
            value
                .as_ref()
                .filter(|value| !value.is_empty())
                .map(|value| json!({ "type": name, "valueString": value }))
        });
        let patients = self.patients.iter().map(|number| {
            json!({
                "what": identifier("nhs-number", number),
                "type": coding("audit-entity-type", "1"),
                "role": coding("object-role", "1"),
            })
        });
        let prescriptions = self.prescriptions.iter().map(|id| {
            json!({
                "what": identifier("prescription-order-number", id),
                "type": coding("audit-entity-type", "2"),
            })
        });
        let call = json!({ "detail": details });
        let entities: Value = std::iter::once(call).chain(patients).chain(prescriptions).collect();

        let action = match self.method.as_deref() {
            Some("GET" | "HEAD") => "R",
            Some("PUT" | "PATCH") => "U",
            Some("DELETE") => "D",
            _ => "E",
        };
        let outcome = self.status.map(|status| match status {
            ..400 => "0",
            400..500 => "4",
            _ => "8",
        });
        let trail = json!({ "system": "urn:ietf:rfc:3986", "value": format!("urn:uuid:{}", self.trail_id) });
        let mut event = json!({
            "resourceType": "AuditEvent",
            "id": format!("{}-{}", self.trail_id, self.seq),
            "type": coding("audit-event-type", "rest"),
            "action": action,
            "recorded": self.time,
            "outcome": outcome,
            "outcomeDesc": self.reason,
            "agent": [user, system, pharmacy],
            "source": { "observer": { "identifier": trail, "display": "nrd-gateway" } },
            "entity": entities,
        });
        prune(&mut event);
        event
    }
}

fn cell(fields: &Value, column: &str) -> String {
    fn text(value: &Value) -> String {
        match value {
            Value::Null => String::new(),
            Value::String(text) => text.clone(),
            Value::Array(items) => items.iter().map(text).collect::<Vec<_>>().join(" "),
            other => other.to_string(),
        }
    }
    fields.get(column).map(text).unwrap_or_default()
}

fn identifier(kind: &str, value: &str) -> Value {
    json!({ "identifier": { "system": format!("https://fhir.nhs.uk/Id/{kind}"), "value": value } })
}

fn coding(system: &str, code: &str) -> Value {
    json!({ "system": format!("{TERMINOLOGY}/{system}"), "code": code })
}

/// FHIR allows no null and nothing empty. Says whether anything is left.
fn prune(value: &mut Value) -> bool {
    match value {
        Value::Array(items) => items.retain_mut(prune),
        Value::Object(fields) => fields.retain(|_, value| prune(value)),
        _ => {}
    }
    !(value.is_null() || *value == "" || *value == json!([]) || *value == json!({}))
}
