//! The unsigned token that tells an NHS service who is behind a call. It is provenance, not proof:
//! the gateway writes these, and never accepts one.

use std::sync::LazyLock;

use base64::Engine;
use base64::engine::Simd;
use base64::engine::general_purpose::NO_PAD;
use nrd_audit::Object;
use nrd_clock::Time;
use nrd_policy::OdsCode;

use crate::identify::Authenticated;
use crate::upstream::Upstream;

/// `Bearer `, then `{"alg":"none","typ":"JWT"}` and its dot.
const OPENING: &str = "Bearer eyJhbGciOiJub25lIiwidHlwIjoiSldUIn0.";
const LIFETIME_SECONDS: i64 = 300;

pub(crate) struct AuditToken<'a> {
    pub(crate) upstream: &'a Upstream,
    pub(crate) path: &'a str,
    pub(crate) who: &'a Authenticated<'a>,
    pub(crate) now: Time,
}

impl AuditToken<'_> {
    pub(crate) fn rtec(&self) -> String {
        let (asid, user) =
            (self.who.system().asid.as_str(), self.who.person().map(|person| person.user.id.as_str()));
        self.header(|claims| {
            claims.text("iss", &[asid]);
            claims.text("sub", &[user.unwrap_or(asid)]);
            claims.text("requested_scope", &[&self.upstream.prefix, self.path]);
            claims.text("requesting_device", &[asid]);
            claims.optional("requesting_organization", self.who.organisation().as_ref().map(OdsCode::as_str));
            claims.optional("requesting_practitioner", user);
        })
    }

    pub(crate) fn spine_core(&self, public_url: &str, scope: &str) -> String {
        let system = ["https://fhir.nhs.uk/Id/accredited-system|", self.who.system().asid.as_str()];
        let user = self
            .who
            .person()
            .map(|person| ["https://fhir.nhs.uk/Id/sds-role-profile-id|", &person.profile.id]);
        self.header(|claims| {
            claims.text("iss", &[public_url]);
            claims.text("sub", &user.unwrap_or(system));
            claims.text("scope", &[scope]);
            claims.text("requesting_system", &system);
            if let Some(code) = self.who.organisation() {
                claims.text(
                    "requesting_organization",
                    &["https://fhir.nhs.uk/Id/ods-organization-code|", code.as_str()],
                );
            }
            user.iter().for_each(|user| claims.text("requesting_user", user));
        })
    }

    fn header(&self, dialect: impl FnOnce(&mut Object<'_>)) -> String {
        static BASE64: LazyLock<Simd> = LazyLock::new(|| Simd::url_safe(NO_PAD));
        let mut json = Vec::with_capacity(640);
        let mut claims = Object::new(&mut json);
        claims.number("iat", self.now.seconds());
        claims.number("exp", self.now.seconds() + LIFETIME_SECONDS);
        claims.text("aud", &[&self.upstream.url, self.path]);
        claims.text("reason_for_request", &["directcare"]);
        dialect(&mut claims);
        claims.finish();
        [OPENING, &BASE64.encode(json), "."].concat()
    }
}
