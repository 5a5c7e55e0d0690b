//! A stand-in for CIS2.

use std::io;
use std::sync::Arc;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::{AUDIENCE, Answer, Person, Received, Sandbox, SigningKey, State, random_id};

impl Sandbox {
    pub fn issuer(&self) -> String {
        format!("{}/oidc", self.url())
    }

    /// The claims of an hour's ID token, with the user's roles in it.
    pub fn claims(&self, person: &Person) -> Value {
        let now = self.state.now().seconds();
        json!({
            "iss": self.issuer(),
            "aud": AUDIENCE,
            "sub": person.id,
            "iat": now,
            "exp": now + 3600,
            "sid": random_id(),
            "name": person.name,
            "authentication_assurance_level": "3",
            "selected_roleid": person.selected,
            "nhsid_nrbac_roles": roles(person),
        })
    }

    /// Signs with the newest published key.
    pub fn sign(&self, claims: &Value) -> io::Result<String> {
        let newest = self.state.published_keys.lock().last().cloned();
        newest.ok_or_else(|| io::Error::other("no key is published"))?.sign(claims)
    }

    /// An opaque access token, and the claims of its ID token.
    pub fn cis2_sign_in(&self, person: &Person) -> (String, Value) {
        let access_token = random_id();
        self.state.access_tokens.lock().insert(access_token.clone(), person.clone());
        let mut claims = self.claims(person);
        if let Some(claims) = claims.as_object_mut() {
            claims.remove("nhsid_nrbac_roles");
            let at_hash = URL_SAFE_NO_PAD.encode(Sha256::digest(&access_token).split_at(16).0);
            claims.insert("at_hash".to_owned(), at_hash.into());
        }
        (access_token, claims)
    }

    /// What the issuer posts to a back-channel logout endpoint when the sign-in with these claims ends.
    pub fn logout_token(&self, id_claims: &Value) -> io::Result<String> {
        self.sign(&json!({
            "iss": self.issuer(),
            "aud": AUDIENCE,
            "sub": id_claims.get("sub"),
            "sid": id_claims.get("sid"),
            "iat": self.state.now().seconds(),
            "jti": random_id(),
            "events": { "http://schemas.openid.net/event/backchannel-logout": {} },
        }))
    }

    pub fn publish_keys(&self, keys: Vec<Arc<SigningKey>>) {
        *self.state.published_keys.lock() = keys;
    }
}

pub(crate) fn answer(state: &State, request: &Received) -> Answer {
    let issuer = format!("{}/oidc", state.url);
    match request.path() {
        "/oidc/.well-known/openid-configuration" => Answer::json(
            200,
            &json!({
                "issuer": issuer,
                "jwks_uri": format!("{issuer}/jwks"),
                "userinfo_endpoint": format!("{issuer}/userinfo"),
            }),
        ),
        "/oidc/jwks" => {
            let keys: Value = state.published_keys.lock().iter().map(|key| key.jwk()).collect();
            Answer::json(200, &json!({ "keys": keys }))
        }
        "/oidc/userinfo" => {
            let token = request.header("authorization").and_then(|value| value.strip_prefix("Bearer "));
            match token.and_then(|token| state.access_tokens.lock().get(token).cloned()) {
                Some(person) => Answer::json(
                    200,
                    &json!({ "sub": person.id, "name": person.name, "nhsid_nrbac_roles": roles(&person) }),
                ),
                None => Answer::json(401, &json!({ "error": "invalid_token" })),
            }
        }
        _ => Answer::empty(404),
    }
}

fn roles(person: &Person) -> Value {
    let role = |profile: &crate::Profile| {
        json!({
            "person_roleid": profile.id,
            "org_code": profile.organisation,
            "role_code": profile.job_role,
            "activity_codes": profile.added_activities,
            "aow_codes": profile.areas_of_work,
        })
    };
    person.profiles.iter().map(role).collect()
}
