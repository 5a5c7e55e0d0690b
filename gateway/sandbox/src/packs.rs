//! A stand-in for a medicines verification service.

use serde_json::{Value, json};

use crate::{Answer, Received, Sandbox, State};

/// The routes that the portal's emergency form uses.
pub const PACK_ROUTES: &str = r#"
[[route]]
name = "pack-verify"
method = "POST"
path = "/packs/verify"
upstream = "packs"
systems_only = true

[[route]]
name = "pack-decommission"
method = "POST"
path = "/packs/decommission"
upstream = "packs"
systems_only = true
"#;

impl Sandbox {
    /// The upstream of [`PACK_ROUTES`].
    pub fn pack_service(&self) -> String {
        format!(
            "\n[upstreams.packs]\nurl = \"{}\"\naudit = \"spine-core\"\nallow_without_user = true\n",
            self.url()
        )
    }
}

/// Every pack is active until it is decommissioned, but for those whose serial number starts with `FAKE`.
pub(crate) fn answer(state: &State, request: &Received) -> Answer {
    let body: Value = serde_json::from_slice(&request.body).unwrap_or_default();
    let [product, serial, wanted] = ["productCode", "serialNumber", "state"]
        .map(|name| body.get(name).and_then(Value::as_str).unwrap_or_default());
    let mut decommissioned = state.decommissioned.lock();
    let pack = format!("{product}/{serial}");
    let (status, pack_state, message) =
        match (decommissioned.get(&pack).cloned(), request.path() == "/packs/decommission") {
            _ if serial.is_empty() || serial.starts_with("FAKE") => {
                (404, "unknown".to_owned(), "The pack is not known, and may be falsified")
            }
            (Some(earlier), is_change) => {
                (if is_change { 409 } else { 200 }, earlier, "The pack has already been decommissioned")
            }
            (None, false) => (200, "active".to_owned(), "The pack may be supplied"),
            (None, true) => (
                200,
                decommissioned.entry(pack).or_insert(wanted.to_owned()).clone(),
                "The pack is now decommissioned",
            ),
        };
    Answer::json(status, &json!({ "state": pack_state, "message": message }))
}
