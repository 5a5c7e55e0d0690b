//! A draft that was begun before the policy in force, and so would undo that policy's changes unasked.

use maud::{Markup, html};
use nrd_policy::PolicyFiles;
use nrd_policy::rebase::Fork;
use nrd_policy::text::count;
use nrd_registry::Error;
use nrd_registry::policies::Stage;

use crate::drafting::{self, Compared, ROW_COLUMNS, row_cells};
use crate::reply::{Answer, done};
use crate::standing::Standing;
use crate::ui::table;
use crate::visit::Visit;

const MOST_ROWS: usize = 20;

/// With `seen`, it has its button.
pub(super) async fn warning(
    visit: &Visit,
    draft: &Compared,
    seen: Option<&Standing>,
) -> Result<Markup, Error> {
    let undone = base_of(visit, draft).await?.map(|base| fork(&base, draft).undone()).unwrap_or_default();
    let active = draft.state.active;
    Ok(html! {
        @if !undone.is_empty() {
            div.warning {
                h2 { "This draft would undo part of policy " (active) }
                p {
                    "That came into force after the draft was begun. Its authors did not make "
                    (count(undone.len(), "change")) " that it now has."
                }
                (table("Changes that nobody asked for", &ROW_COLUMNS, undone.iter().take(MOST_ROWS).map(row_cells)))
                @if let Some(seen) = seen {
                    @let label = format!("Keep what policy {active} changed");
                    (visit.editing(seen).button(&format!("{}/catch-up", draft.path()), &label, ""))
                }
            }
        }
    })
}

pub(crate) async fn catch_up(visit: &Visit) -> Answer {
    let draft = Compared::in_path(visit).await?;
    let (number, active) = (draft.version.number, draft.state.active);
    let Some(base) = base_of(visit, &draft).await? else {
        return done(draft.path(), "The draft is already up to date.");
    };
    let files = fork(&base, &draft).joined().map_err(|file| {
        Error::Refused(format!(
            "This draft and policy {active} have both changed {file}, in ways that cannot be joined. \
             Start a new draft, and make the change again there."
        ))
    })?;
    visit.registry.edit_draft_on(Some(active), visit.me()?, number, &files).await?;
    drafting::tell_approvers(visit, number).await?;
    done(draft.path(), format!("The draft is now policy {active} with its own changes alone."))
}

/// The files that it was made from, unless those are the ones in force.
async fn base_of(
    visit: &Visit,
    Compared { version, state, .. }: &Compared,
) -> Result<Option<PolicyFiles>, Error> {
    match version.based_on.filter(|base| *base != state.active && version.stage == Stage::Draft) {
        Some(base) => Ok(Some(visit.registry.policy_version(base).await?.policy_files())),
        None => Ok(None),
    }
}

fn fork<'a>(base: &'a PolicyFiles, draft: &'a Compared) -> Fork<'a> {
    Fork { base, draft: &draft.files, in_force: &draft.in_force }
}
