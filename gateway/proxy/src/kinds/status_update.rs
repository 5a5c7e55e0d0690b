//! A prescription status update: a Bundle of Tasks, each with the pharmacy as its `owner`, and with
//! a patient and a prescription. The service takes the application's token, so only this check
//! stops one pharmacy from speaking for another.

use nrd_policy::routes::{BodyIdentity, Route};

use super::actors::ODS_CODE;
use super::findings::Findings;
use crate::content::accept::Format;
use crate::content::json::Value;

pub(super) fn read(route: &Route, body: Option<Value<'_>>, findings: &mut Findings) {
    findings.reply.passed_on_as = Format::Resource;
    findings.may_be_unattended = true;
    body.into_iter().for_each(|body| findings.subjects.add_from_fhir(body));
    if route.body_identity == BodyIdentity::Off {
        return;
    }
    // The service takes every entry for a Task, whatever it says that it is.
    let mut entries = body.into_iter().flat_map(|body| body.each("entry")).peekable();
    if entries.peek().is_none() {
        findings.actors.lacks_pharmacy();
    }
    for entry in entries {
        if !findings.actors.organisations.collect(entry.pointer("/resource/owner/identifier"), ODS_CODE) {
            findings.actors.lacks_pharmacy();
        }
    }
}
