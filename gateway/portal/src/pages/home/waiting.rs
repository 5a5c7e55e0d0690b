//! What is waiting for one person.

use nrd_policy::text::{count, joined};
use nrd_registry::systems::{EXPIRY_NOTICE_DAYS, Sites};
use nrd_registry::{Error, Queued};

use crate::access::{IMPLEMENTER, KEY_HOLDER, MANAGER, POLICY_ADMIN};
use crate::drafting::path_of;
use crate::visit::Visit;

pub(super) struct Task {
    pub(super) path: String,
    pub(super) name: String,
    pub(super) state: &'static str,
}

const MOST_DRAFTS: usize = 20;

pub(super) async fn for_visitor(visit: &Visit) -> Result<Vec<Task>, Error> {
    let (me, registry) = (visit.me()?, &visit.registry);
    let mut tasks = Vec::new();
    if POLICY_ADMIN.admits(me) && visit.portal.settings.is_policy_in_registry {
        tasks.extend(drafts(visit).await?);
    }
    if MANAGER.admits(me) {
        tasks.extend(queue("/accounts/forms", "account control form", registry.count_forms(me).await?));
        let review = registry.review_standing(me, visit.zone()).await?;
        let missed = match review.missed.as_slice() {
            [] => String::new(),
            [.., last] if review.missed.len() > 3 => {
                format!(" ({} missed, up to {last})", review.missed.len())
            }
            quarters => format!(" (missed: {})", joined(quarters, ", ")),
        };
        let name = format!("This quarter's review of accounts{missed}");
        tasks.extend(review.is_due.then(|| Task { path: "/reports/review".to_owned(), name, state: "Due" }));
    }
    if IMPLEMENTER.admits(me) {
        let requests = registry.count_invitation_requests(me.into()).await?;
        tasks.extend(queue("/organisations/requests", "invitation request", requests));
    }
    if KEY_HOLDER.admits(me) {
        let sites = registry.count_sites(me, Sites::Expiring).await?;
        let name = format!(
            "{} with a certificate that expires within {EXPIRY_NOTICE_DAYS} days",
            count(sites, "site")
        );
        tasks.extend((sites > 0).then(|| Task {
            path: "/sites?view=expiring".to_owned(),
            name,
            state: "To renew",
        }));
    }
    Ok(tasks)
}

fn queue(path: &str, noun: &str, Queued { waiting, set_aside }: Queued) -> Option<Task> {
    let others = if set_aside == 0 { String::new() } else { format!(", and {set_aside} set aside") };
    let name = format!("{}{others}", count(waiting, noun));
    (waiting + set_aside > 0).then(|| Task { path: path.to_owned(), name, state: "To answer" })
}

async fn drafts(visit: &Visit) -> Result<Vec<Task>, Error> {
    let (me, in_force) = (visit.me()?, visit.registry.policy_state().await?);
    let tasks = visit.registry.open_drafts().await?.into_iter().filter_map(|draft| {
        let state = match (draft.is_work_of(me), draft.is_sent_back()) {
            _ if draft.is_approved(&in_force) => "To activate",
            (true, true) => "Sent back to you",
            (true, false) => "Your draft",
            (false, false) => "To review",
            (false, true) => return None,
        };
        Some(Task {
            path: path_of(draft.number),
            name: format!("Policy {}: {}", draft.number, draft.title),
            state,
        })
    });
    Ok(tasks.take(MOST_DRAFTS).collect())
}
