//! The unsigned token that tells an NHS service who is behind a call. It is provenance, not proof:
//! the gateway writes these, and never accepts one.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use nrd_clock::Time;

use super::Upstream;
use crate::authenticate::Authenticated;

/// `Bearer `, then `{"alg":"none","typ":"JWT"}` and its dot.
const OPENING: &str = "Bearer eyJhbGciOiJub25lIiwidHlwIjoiSldUIn0.";
const LIFETIME_SECONDS: i64 = 300;

pub(crate) struct AuditToken<'a> {
    pub(crate) upstream: &'a Upstream,
    pub(crate) path: &'a str,
    pub(crate) who: &'a Authenticated<'a>,
    pub(crate) now: Time,
}

/// Claims written straight into a buffer.
struct Claims(Vec<u8>);

impl AuditToken<'_> {
    pub(crate) fn rtec(&self) -> String {
        let (mut claims, asid) = (self.shared_claims(), self.who.system().asid.as_str());
        let user = self.who.person().map(|(user, _)| user.id.as_str());
        claims.add("iss", &[asid]);
        claims.add("sub", &[user.unwrap_or(asid)]);
        claims.add("requested_scope", &[&self.upstream.prefix, self.path]);
        claims.add("requesting_device", &[asid]);
        self.who
            .organisation()
            .iter()
            .for_each(|code| claims.add("requesting_organization", &[code.as_str()]));
        user.iter().for_each(|user| claims.add("requesting_practitioner", &[user]));
        claims.into_header()
    }

    pub(crate) fn spine_core(&self, public_url: &str, scope: &str) -> String {
        let mut claims = self.shared_claims();
        let system = ["https://fhir.nhs.uk/Id/accredited-system|", self.who.system().asid.as_str()];
        let user = self
            .who
            .person()
            .map(|(_, profile)| ["https://fhir.nhs.uk/Id/sds-role-profile-id|", &profile.id]);
        claims.add("iss", &[public_url]);
        claims.add("sub", &user.unwrap_or(system));
        claims.add("scope", &[scope]);
        claims.add("requesting_system", &system);
        if let Some(code) = self.who.organisation() {
            claims.add(
                "requesting_organization",
                &["https://fhir.nhs.uk/Id/ods-organization-code|", code.as_str()],
            );
        }
        user.iter().for_each(|user| claims.add("requesting_user", user));
        claims.into_header()
    }

    fn shared_claims(&self) -> Claims {
        let mut claims = Claims(Vec::with_capacity(640));
        for (opening, seconds) in
            [("{\"iat\":", self.now.seconds()), (",\"exp\":", self.now.seconds() + LIFETIME_SECONDS)]
        {
            claims.0.extend_from_slice(opening.as_bytes());
            claims.0.extend_from_slice(itoa::Buffer::new().format(seconds).as_bytes());
        }
        claims.add("aud", &[&self.upstream.url, self.path]);
        claims.add("reason_for_request", &["directcare"]);
        claims
    }
}

impl Claims {
    /// Adds a claim whose value is `pieces`, joined.
    fn add(&mut self, name: &str, pieces: &[&str]) {
        for fixed in [",\"", name, "\":\""] {
            self.0.extend_from_slice(fixed.as_bytes());
        }
        for piece in pieces {
            if piece
                .bytes()
                .fold(true, |plain, byte| plain & (byte >= b' ') & (byte != b'"') & (byte != b'\\'))
            {
                self.0.extend_from_slice(piece.as_bytes());
            } else {
                let quoted = serde_json::Value::from(*piece).to_string();
                self.0.extend_from_slice(quoted.as_bytes().get(1..quoted.len() - 1).unwrap_or_default());
            }
        }
        self.0.push(b'"');
    }

    fn into_header(mut self) -> String {
        self.0.push(b'}');
        let mut header = String::with_capacity(OPENING.len() + self.0.len() * 4 / 3 + 8);
        header.push_str(OPENING);
        URL_SAFE_NO_PAD.encode_string(&self.0, &mut header);
        header.push('.');
        header
    }
}
