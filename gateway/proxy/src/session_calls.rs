//! `POST /sessions` and `DELETE /sessions/current`. They are identified and recorded as any call is,
//! and then the gateway answers them itself.

use actix_web::HttpResponse;
use actix_web::dev::Payload;
use actix_web::http::header::CACHE_CONTROL;
use nrd_audit::OutcomeRecord;
use nrd_policy::Manner;
use nrd_registry::sessions::{Purpose, SessionRow};
use serde::Deserialize;
use serde_json::json;

use crate::active::Active;
use crate::call::Stages;
use crate::decide::Grounds;
use crate::identify::{self, Authenticated, Caller};
use crate::read::{Message, Unread};
use crate::record::{Entry, Owed};
use crate::refusal::{Reason, Refusal, malformed};
use crate::request::Request;
use crate::sessions::{Plan, Planned, Sessions};

#[derive(Clone, Copy)]
pub(crate) enum Asked {
    Open,
    Close,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Wish {
    purpose: Purpose,
}

struct SessionCall<'a> {
    stages: &'a Stages<'a>,
    sessions: &'a Sessions,
    request: &'a Request<'a>,
    caller: &'a Caller,
    message: &'a Message<'a>,
    active: &'a Active,
}

impl Asked {
    pub(crate) fn by(request: &Request<'_>) -> Option<Self> {
        match (request.method(), request.head.uri.path()) {
            ("POST", "/sessions" | "/sessions/") => Some(Self::Open),
            ("DELETE", "/sessions/current" | "/sessions/current/") => Some(Self::Close),
            _ => None,
        }
    }
}

pub(crate) async fn answer(
    asked: Asked,
    stages: &Stages<'_>,
    sessions: &Sessions,
    request: &Request<'_>,
    payload: Payload,
) -> HttpResponse {
    let caller = stages.identify.caller(request).await;
    let message = Message::own(request, stages.read.body(request, &caller, payload).await);
    let active = stages.policy.load_full();
    let call = SessionCall { stages, sessions, request, caller: &caller, message: &message, active: &active };
    let answer = match asked {
        Asked::Open => call.open().await,
        Asked::Close => call.close().await,
    };
    stages.reply.finish(request, &caller, None, answer)
}

impl<'a> SessionCall<'a> {
    async fn open(&self) -> Result<HttpResponse, Refusal> {
        let planned = self.plan();
        let owed = self.record(planned.as_ref().map(|planned| Some(&planned.row))).await?;
        let opening = async {
            let (planned, who) = (planned?, self.caller.as_user()?);
            let applications = self.stages.decide.applications_of(&who);
            let id_token = self.request.headers.id_token.unwrap_or_default();
            self.sessions.open(&planned, &applications, id_token, self.stages.record.trail).await?;
            Ok(self.describe(&planned, &who))
        };
        settle(owed, opening.await)
    }

    /// It needs only the session, so that one can be closed whatever else is wrong.
    async fn close(&self) -> Result<HttpResponse, Refusal> {
        const NO_SESSION: &str = "send the session's own token, as `Authorization: Session <token>`";
        let why_not = || {
            self.caller.as_user().err().unwrap_or_else(|| Reason::CredentialNotAccepted.because(NO_SESSION))
        };
        let session = self.caller.session().ok_or_else(why_not);
        let owed = self.record(session.as_ref().map(|_| None)).await?;
        let closed = self.sessions.close(session?).await;
        settle(owed, closed.map(|()| HttpResponse::NoContent().finish()))
    }

    fn plan(&self) -> Result<Planned<'a>, Refusal> {
        let body = match &self.message.body {
            Err(Unread::Head(fault)) => return Err(fault.clone()),
            Err(Unread::Body(fault)) => Err(fault.clone()),
            Ok(body) => Ok(body),
        };
        let who = self.caller.as_user()?;
        let Wish { purpose } = Wish::read(body?)?;
        self.stages.decide.check_rate(&who)?;
        let no_user = || Reason::NoCredential.because("a session needs a signed-in user");
        let (person, pharmacy) = who.person().zip(who.organisation()).ok_or_else(no_user)?;
        let proof = identify::proof(self.request).filter(|_| who.system().is_registered);
        self.sessions.plan(Plan {
            purpose,
            user: person.user,
            profile: person.profile,
            pharmacy,
            system: who.system(),
            system_proof: proof.map(|proof| proof.name()).unwrap_or_default(),
            parent: person.session.map(|session| &**session),
        })
    }

    /// `verdict` has the session that the call opens, if it does.
    async fn record(&self, verdict: Result<Option<&SessionRow>, &Refusal>) -> Result<Owed<'a>, Refusal> {
        let Self { request, caller, message, active, .. } = *self;
        let grounds = Grounds { organisation: caller.workplace(), ..Grounds::default() };
        let entry =
            Entry { request, caller, message, grounds: &grounds, active, opens: verdict.ok().flatten() };
        self.stages.record.write(&entry, verdict.err()).await
    }

    /// With all that a dispensing system needs to fill its messages, and to grey out its buttons.
    fn describe(&self, Planned { token, row, .. }: &Planned<'_>, who: &Authenticated<'_>) -> HttpResponse {
        let manner = if row.purpose == Purpose::Batch { Manner::Batch } else { Manner::Ordinary };
        HttpResponse::Created().insert_header((CACHE_CONTROL, "no-store")).json(json!({
            "token": token,
            "purpose": row.purpose,
            "expires_at": row.expires_at.to_string(),
            "session": row.id,
            "user": row.user,
            "user_name": row.holder.name,
            "role_profile": row.holder.role_profile,
            "job_role": row.holder.job_role,
            "organisation": row.organisation,
            "locum": row.holder.is_locum,
            "routes": self.stages.decide.reachable(who, manner, self.active),
        }))
    }
}

impl Wish {
    pub(crate) fn read(body: &[u8]) -> Result<Self, Refusal> {
        let text = nrd_policy::text::decode(body);
        let wish = match text.trim() {
            "" => Some(Self::default()),
            object if object.starts_with('{') => serde_json::from_str(object).ok(),
            _ => None,
        };
        wish.ok_or_else(|| malformed(r#"the body must be {}, {"purpose": "user"} or {"purpose": "batch"}"#))
    }
}

fn settle(owed: Owed<'_>, answer: Result<HttpResponse, Refusal>) -> Result<HttpResponse, Refusal> {
    match &answer {
        Ok(response) => {
            owed.pay(OutcomeRecord { status: Some(response.status().as_u16()), ..OutcomeRecord::default() })
        }
        Err(refusal) => owed.pay_failure(refusal.reason.status().as_u16(), refusal),
    }
    answer
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_misspelt_wish_does_not_open_the_wider_kind_of_session() {
        for (body, expected) in [
            ("", Some(Purpose::User)),
            ("\u{feff}{ }\n", Some(Purpose::User)),
            (r#"{"purpose": "batch"}"#, Some(Purpose::Batch)),
            (r#"{"purpose": "Batch"}"#, None),
            (r#"{"porpose": "batch"}"#, None),
            (r#"{"purpose": "batch", "purpose": "user"}"#, None),
            ("purpose=batch", None),
            ("[]", None),
        ] {
            assert_eq!(Wish::read(body.as_bytes()).ok().map(|wish| wish.purpose), expected, "{body}");
        }
    }
}
