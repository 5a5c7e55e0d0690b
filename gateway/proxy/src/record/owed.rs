//! The record of its outcome that a permitted call still owes.

use std::borrow::Cow;

use nrd_audit::{Interim, Lane, OutcomeRecord, Trail, Unavailable};

use crate::refusal::{Reason, Refusal};

/// Dropped unpaid, it records that nobody knows.
pub(crate) struct Owed<'a> {
    to: Option<Cow<'a, Trail>>,
    /// The `seq` of the call's record.
    call: u64,
}

impl<'a> Owed<'a> {
    pub(super) fn new(trail: &'a Trail, call: u64) -> Self {
        Self { to: Some(Cow::Borrowed(trail)), call }
    }

    /// For a reply that ends after its call has returned.
    pub(crate) fn into_owned(mut self) -> Owed<'static> {
        Owed { to: self.to.take().map(|trail| Cow::Owned(trail.into_owned())), call: self.call }
    }

    /// Delays nobody.
    pub(crate) fn pay(mut self, record: OutcomeRecord<'_>) {
        self.note(record);
    }

    /// With the status that the caller got, which is the refusal's own unless a reply had begun.
    pub(crate) fn pay_failure(self, status: u16, refusal: &Refusal) {
        let (reason, detail) = (Some(refusal.reason.name()), Some(&*refusal.sentence));
        self.pay(OutcomeRecord { status: Some(status), reason, detail, ..OutcomeRecord::default() });
    }

    /// Returns once it is on disk.
    pub(crate) async fn pay_on_disk(
        mut self,
        lane: &Lane,
        record: OutcomeRecord<'_>,
    ) -> Result<(), Unavailable> {
        let record = OutcomeRecord { call: self.call, ..record };
        let committed = lane.commit(&record).await;
        self.to = self.to.take().filter(|_| committed.is_err());
        committed.map(drop).inspect_err(|_| self.note_withheld(record))
    }

    /// Puts what is known so far on disk. How the reply's delivery ended is still owed.
    pub(crate) async fn pay_in_part(
        &mut self,
        lane: &Lane,
        record: OutcomeRecord<'_>,
    ) -> Result<(), Unavailable> {
        let interim = Interim(OutcomeRecord { call: self.call, ..record });
        lane.commit(&interim).await.map(drop).inspect_err(|_| self.note_withheld(interim.0))
    }

    /// The upstream has acted, so the trail learns of it once it can.
    fn note_withheld(&mut self, record: OutcomeRecord<'_>) {
        self.note(OutcomeRecord {
            status: Some(Reason::AuditUnavailable.status().as_u16()),
            reason: Some(Reason::AuditUnavailable.name()),
            detail: Some("the upstream answered, but its reply was withheld"),
            ..record
        });
    }

    fn note(&mut self, record: OutcomeRecord<'_>) {
        if let Some(trail) = self.to.take() {
            trail.note(&OutcomeRecord { call: self.call, ..record });
        }
    }
}

impl Drop for Owed<'_> {
    fn drop(&mut self) {
        let detail = Some("the gateway stopped before the call had ended");
        self.note(OutcomeRecord { detail, ..OutcomeRecord::default() });
    }
}
