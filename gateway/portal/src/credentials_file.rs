//! The file in which a system is handed its client credentials.

use nrd_registry::systems::ClientSecret;
use serde_json::json;

pub(crate) const NAME: &str = "credentials.json";

pub(crate) fn text(gateway_url: &str, ClientSecret { client_id, secret }: &ClientSecret) -> String {
    let file = json!({
        "gateway_url": gateway_url,
        "token_url": format!("{gateway_url}/oauth2/token"),
        "client_id": client_id,
        "client_secret": secret,
    });
    format!("{file:#}\n")
}
