//! A candidate policy, decided beside the live one to no effect.

use arc_swap::ArcSwapOption;
use nrd_audit::Shadowed;
use nrd_policy::routes::Ask;
use nrd_policy::{Facts, Manner, Policy};

use crate::observe::metrics::Metrics;

#[derive(Default)]
pub(crate) struct Shadow {
    pub(crate) policy: ArcSwapOption<Policy>,
}

impl Shadow {
    pub(super) fn disagreement<'a>(
        &self,
        manner: Manner,
        asks: impl Iterator<Item = Ask<'a>>,
        facts: &Facts<'_>,
        is_permitted: bool,
        metrics: &Metrics,
    ) -> Option<Shadowed> {
        let policy = self.policy.load();
        let policy = policy.as_ref()?;
        metrics.shadow_decisions.inc();
        let (counter, decision, reason) = match (policy.judge_again_as(manner, asks, facts), is_permitted) {
            (Ok(_), false) => (&metrics.shadow_would_permit, "permit", None),
            (Err(denial), true) => (&metrics.shadow_would_deny, "deny", Some(denial.reason().to_owned())),
            _ => return None,
        };
        counter.inc();
        Some(Shadowed { policy_version: policy.version().to_owned(), decision: decision.to_owned(), reason })
    }
}
