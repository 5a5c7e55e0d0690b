//! Recording how a forwarded call ended. It delays nobody, except where the reply names the patients.

mod unfinished;

use nrd_audit::{Lane, OutcomeRecord};

pub(crate) use self::unfinished::{StreamEnd, Unfinished};

use crate::content::json::Document;
use crate::decide::Permitted;
use crate::forward::{Answer, AnswerBody, Forwarded};
use crate::kinds::Subjects;
use crate::record::Owed;
use crate::refusal::{Reason, Refusal};
use crate::request::Request;

pub(crate) struct Stage<'g> {
    pub(crate) lane: &'g Lane,
}

/// A reply that the caller may now have.
pub(crate) struct Settled<'a> {
    pub(crate) call: Permitted<'a>,
    pub(crate) answer: Answer,
    /// Of a reply that is handed over piece by piece, whose outcome is known only at its end.
    pub(crate) unfinished: Option<Unfinished>,
}

const NOT_JSON: &str = "the reply is not JSON, so any patients in it are not recorded";
const CALLER_LEFT: &str = "the caller had gone before the reply came";
const WITHHELD: &str = "the service answered, but that cannot be recorded, so its reply is withheld; \
                        repeat the call shortly, with the same X-Request-ID";

impl Stage<'_> {
    pub(crate) async fn record<'a>(
        &self,
        request: &Request<'_>,
        Forwarded { recorded, answer }: Forwarded<'a>,
    ) -> Result<Settled<'a>, Refusal> {
        let (call, mut owed) = recorded.into_parts();
        let (upstream, expected) = (call.upstream(), &call.message().findings.reply);
        let answer = match answer {
            Ok(answer) => answer,
            Err(refusal) => {
                upstream.metrics.count_failure(refusal.reason);
                owed.pay_failure(refusal.reason.status().as_u16(), &refusal);
                return Err(refusal);
            }
        };
        let status = answer.head.status.as_u16();
        let unfinished =
            |owed: Owed<'_>| Unfinished { owed: owed.into_owned(), upstream: upstream.clone(), status };
        if matches!(answer.body, AnswerBody::Streaming { .. }) {
            return Ok(Settled { unfinished: Some(unfinished(owed)), call, answer });
        }

        let named = if expected.is_read() { named_in(&answer) } else { Some(Subjects::default()) };
        let is_unread = expected.names_patients && named.is_none();
        let named = named.unwrap_or_default();
        let record = OutcomeRecord {
            status: Some(status),
            detail: is_unread.then_some(NOT_JSON).or(request.attendance.has_left().then_some(CALLER_LEFT)),
            patients: named.patients.as_slice(),
            prescriptions: named.prescriptions.as_slice(),
            ..OutcomeRecord::default()
        };
        let withheld = |_| Reason::AuditUnavailable.because(WITHHELD);
        if answer.is_large() && !request.attendance.has_left() {
            owed.pay_in_part(self.lane, record).await.map_err(withheld)?;
            return Ok(Settled { unfinished: Some(unfinished(owed)), call, answer });
        }
        upstream.metrics.count_reply(status);
        if expected.names_patients {
            owed.pay_on_disk(self.lane, record).await.map_err(withheld)?;
        } else {
            owed.pay(record);
        }
        Ok(Settled { call, answer, unfinished: None })
    }
}

/// `None` where the reply is not JSON.
fn named_in(answer: &Answer) -> Option<Subjects> {
    let (plain, mut subjects) = (answer.plain()?, Subjects::default());
    if !plain.is_empty() {
        subjects.add_from_reply(Document::parse_leniently(&plain)?.root());
    }
    Some(subjects)
}
