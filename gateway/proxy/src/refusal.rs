//! One type for every way in which a call can fail: its status, Spine code, sentence, metric label
//! and audit reason.

use std::borrow::Cow;

use actix_web::HttpResponse;
use actix_web::http::StatusCode;
use actix_web::http::header::{CACHE_CONTROL, RETRY_AFTER, WWW_AUTHENTICATE};
use nrd_identity::{IdentityError, ProfileError};
use nrd_policy::routes::{ErrorDialect, Unrouted};
use serde_json::json;

macro_rules! reasons {
    ($($variant:ident $name:literal $status:ident $issue:literal,)+) => {
        /// The names are a public contract: add to them, and never rename one.
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum Reason { $($variant,)+ }

        impl Reason {
            pub const ALL: [Self; [$($name,)+].len()] = [$(Self::$variant,)+];

            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)+ }
            }

            pub fn status(self) -> StatusCode {
                match self { $(Self::$variant => StatusCode::$status,)+ }
            }

            /// From FHIR's IssueType value set.
            fn issue_type(self) -> &'static str {
                match self { $(Self::$variant => $issue,)+ }
            }
        }
    };
}

reasons! {
    MalformedRequest "malformed-request" BAD_REQUEST "invalid",
    NoCredential "no-credential" UNAUTHORIZED "login",
    InvalidCredential "invalid-credential" UNAUTHORIZED "login",
    ExpiredCredential "expired-credential" UNAUTHORIZED "expired",
    UnknownSystem "unknown-system" UNAUTHORIZED "login",
    NoRoute "no-route" FORBIDDEN "forbidden",
    MissingActivity "missing-activity" FORBIDDEN "forbidden",
    NoRoleSelected "no-role-selected" FORBIDDEN "forbidden",
    RoleMismatch "role-mismatch" FORBIDDEN "forbidden",
    OrganisationRequired "organisation-required" FORBIDDEN "forbidden",
    OrganisationMismatch "organisation-mismatch" FORBIDDEN "forbidden",
    TrainingMode "training-mode" FORBIDDEN "forbidden",
    AssuranceTooLow "assurance-too-low" FORBIDDEN "forbidden",
    CredentialNotAccepted "credential-not-accepted" FORBIDDEN "forbidden",
    BodyIdentityMismatch "body-identity-mismatch" FORBIDDEN "forbidden",
    RequestTimeout "request-timeout" REQUEST_TIMEOUT "timeout",
    TooLarge "too-large" PAYLOAD_TOO_LARGE "too-long",
    UnsupportedMediaType "unsupported-media-type" UNSUPPORTED_MEDIA_TYPE "not-supported",
    RateLimited "rate-limited" TOO_MANY_REQUESTS "throttled",
    UpstreamUnreachable "upstream-unreachable" BAD_GATEWAY "transient",
    UpstreamTimeout "upstream-timeout" GATEWAY_TIMEOUT "timeout",
    IdentitySourceUnavailable "identity-source-unavailable" SERVICE_UNAVAILABLE "transient",
    AuditUnavailable "audit-unavailable" SERVICE_UNAVAILABLE "no-store",
    Overloaded "overloaded" SERVICE_UNAVAILABLE "throttled",
    RegistryUnavailable "registry-unavailable" SERVICE_UNAVAILABLE "transient",
    NotAcceptable "not-acceptable" NOT_ACCEPTABLE "not-supported",
}

/// Its sentence goes to the caller and into the trail, so it never quotes a credential, a path or a body.
#[derive(Debug, Clone)]
pub(crate) struct Refusal {
    pub(crate) reason: Reason,
    pub(crate) sentence: Cow<'static, str>,
    pub(crate) logged_out: Option<Box<LoggedOut>>,
    of_header: bool,
}

/// The holder of a genuine credential that has been logged out, or of a session that has ended.
#[derive(Debug, Clone, Default)]
pub(crate) struct LoggedOut {
    pub(crate) issuer: Option<String>,
    pub(crate) user: Option<String>,
    pub(crate) user_name: Option<String>,
    pub(crate) pharmacy: Option<nrd_policy::OdsCode>,
    pub(crate) session: Option<String>,
}

pub(crate) const REFUSAL_REASON: &str = "x-refusal-reason";
const SPINE_CODES: &str = "https://fhir.nhs.uk/R4/CodeSystem/Spine-ErrorOrWarningCode";

impl Reason {
    pub(crate) fn because(self, sentence: impl Into<Cow<'static, str>>) -> Refusal {
        Refusal { reason: self, sentence: sentence.into(), logged_out: None, of_header: false }
    }
}

pub(crate) fn malformed(sentence: impl Into<Cow<'static, str>>) -> Refusal {
    Reason::MalformedRequest.because(sentence)
}

pub(crate) fn bad_header(sentence: impl Into<Cow<'static, str>>) -> Refusal {
    Refusal { of_header: true, ..malformed(sentence) }
}

impl Refusal {
    pub(crate) fn of(self, who: LoggedOut) -> Self {
        Self { logged_out: Some(Box::new(who)), ..self }
    }

    pub(crate) fn response(&self, dialect: ErrorDialect) -> HttpResponse {
        let status = self.reason.status();
        let mut response = HttpResponse::build(status);
        response
            .insert_header((REFUSAL_REASON, self.reason.name()))
            .insert_header((CACHE_CONTROL, "no-store"));
        match (status.as_u16(), self.reason) {
            // RFC 6750, 3.1: no error code for a request that tried no credential.
            (401, Reason::NoCredential) => {
                response.insert_header((WWW_AUTHENTICATE, r#"Bearer realm="nrd-gateway""#))
            }
            (401, _) => response
                .insert_header((WWW_AUTHENTICATE, r#"Bearer realm="nrd-gateway", error="invalid_token""#)),
            (429 | 503, _) => response.insert_header((RETRY_AFTER, "1")),
            _ => &mut response,
        };
        match dialect {
            ErrorDialect::Rtec => response.json(json!({ "message": self.sentence, "type": null })),
            ErrorDialect::Fhir => {
                let issue = json!({
                    "severity": "error",
                    "code": self.reason.issue_type(),
                    "details": { "coding": [{ "system": SPINE_CODES, "code": self.spine_code() }] },
                    "diagnostics": self.sentence,
                });
                let outcome = json!({ "resourceType": "OperationOutcome", "issue": [issue] });
                response.content_type("application/fhir+json").body(outcome.to_string())
            }
        }
    }

    fn spine_code(&self) -> &'static str {
        match self.reason.status().as_u16() {
            401 | 403 => "ACCESS_DENIED",
            429 => "TOO_MANY_REQUESTS",
            500.. => "SERVICE_UNAVAILABLE",
            _ if self.of_header => "MISSING_OR_INVALID_HEADER",
            _ => "BAD_REQUEST",
        }
    }
}

impl From<IdentityError> for Refusal {
    fn from(error: IdentityError) -> Self {
        match error {
            IdentityError::Invalid(_) => {
                Reason::InvalidCredential.because(format!("the credential is not accepted: {error}"))
            }
            IdentityError::LoggedOut { issuer, user } => Reason::ExpiredCredential
                .because("the user has logged out; sign in again")
                .of(LoggedOut { issuer: Some(issuer), user: Some(user), ..LoggedOut::default() }),
            IdentityError::Expired { .. } => Reason::ExpiredCredential
                .because(format!("the credential is no longer valid: {error}; sign in again")),
            IdentityError::Unavailable { .. } => {
                Reason::IdentitySourceUnavailable.because(format!("{error}; try again shortly"))
            }
            IdentityError::Overloaded(why) => Reason::Overloaded.because(why),
        }
    }
}

impl From<ProfileError> for Refusal {
    fn from(error: ProfileError) -> Self {
        let mismatch = matches!(error, ProfileError::Contradicted | ProfileError::NotTheirs);
        if mismatch { Reason::RoleMismatch } else { Reason::NoRoleSelected }.because(error.to_string())
    }
}

impl From<Unrouted> for Refusal {
    fn from(error: Unrouted) -> Self {
        if matches!(error, Unrouted::Malformed(_)) { Reason::MalformedRequest } else { Reason::NoRoute }
            .because(error.to_string())
    }
}

impl From<nrd_audit::Unavailable> for Refusal {
    fn from(_: nrd_audit::Unavailable) -> Self {
        Reason::AuditUnavailable.because("the call cannot be recorded, so it was not made; try again shortly")
    }
}
