//! What the pages about policy changes have in common: finding a version, and saving a change to one.

mod difference;
mod upload;

use nrd_policy::rows::RowChange;
use nrd_policy::text::{count, joined};
use nrd_policy::{Policy, PolicyFiles};
use nrd_registry::policies::{Stage, State, Version};
use nrd_registry::{Error, Role};

pub(crate) use self::difference::{ROW_COLUMNS, changed_rows, row_cells, who_gains};
pub(crate) use self::upload::{Importing, Settled, Upload, policy_files_sent};
use crate::notices::Notice;
use crate::reply::{Answer, Crumb, done};
use crate::standing::Standing;
use crate::ui::{Cell, Tone};
use crate::visit::Visit;

/// A version, beside the one in force: the registry's, as that is what an approval is given against.
pub(crate) struct Compared {
    pub(crate) version: Version,
    pub(crate) state: State,
    pub(crate) files: PolicyFiles,
    pub(crate) in_force: PolicyFiles,
}

/// Of a file's changed rows, in a message about what has changed.
const MOST_ROWS_NAMED: usize = 12;

/// Every page starts with this, so that with a policy folder none of them does anything.
pub(crate) async fn state(visit: &Visit) -> Result<State, Error> {
    if visit.portal.settings.is_policy_in_registry {
        visit.registry.policy_state().await
    } else {
        Err(Error::Forbidden)
    }
}

pub(crate) fn path_of(number: u32) -> String {
    format!("/policy/versions/{number}")
}

pub(crate) fn versions_crumb() -> Crumb {
    ("/policy/versions".to_owned(), "Drafts and history".to_owned())
}

pub(crate) fn stage_cell(version: &Version, state: &State) -> Cell {
    let shadow = if is_in_shadow(version, state) { ", in shadow" } else { "" };
    match version.stage {
        _ if version.number == state.active => Cell::tag("In force", Tone::Good),
        Stage::Draft if version.is_approved(state) => Cell::tag(&format!("Approved{shadow}"), Tone::Plain),
        Stage::Draft if version.is_sent_back() => Cell::tag(&format!("Sent back{shadow}"), Tone::Bad),
        Stage::Draft => Cell::tag(&format!("Draft{shadow}"), Tone::Plain),
        Stage::Activated => Cell::tag("No longer in force", Tone::Plain),
        Stage::Discarded => Cell::tag("Discarded", Tone::Plain),
    }
}

pub(crate) fn is_in_shadow(version: &Version, state: &State) -> bool {
    state.shadow.is_some_and(|(number, _)| number == version.number)
}

/// For the forms of a version's own pages.
pub(crate) async fn standing(visit: &Visit) -> Result<Standing, Error> {
    Ok(Compared::in_path(visit).await?.standing())
}

impl Compared {
    /// The one that the path names first.
    pub(crate) async fn in_path(visit: &Visit) -> Result<Self, Error> {
        Self::numbered(visit, Some(visit.parameter(0).parse().map_err(|_| Error::Forbidden)?)).await
    }

    /// With no number, the one in force.
    pub(crate) async fn numbered(visit: &Visit, number: Option<u32>) -> Result<Self, Error> {
        let state = state(visit).await?;
        let version = visit.registry.policy_version(number.unwrap_or(state.active)).await?;
        let in_force = visit.registry.policy_version(state.active).await?.policy_files();
        Ok(Self { files: version.policy_files(), version, state, in_force })
    }

    pub(crate) fn path(&self) -> String {
        path_of(self.version.number)
    }

    /// For the pages under its own.
    pub(crate) fn crumbs(&self) -> [Crumb; 2] {
        [versions_crumb(), (self.path(), format!("Policy {}", self.version.number))]
    }

    pub(crate) fn may_be_changed_by(&self, visit: &Visit) -> bool {
        self.version.stage == Stage::Draft && visit.me().is_ok_and(|me| me.has(Role::PolicyAdmin))
    }

    pub(crate) fn rows(&self) -> Vec<RowChange> {
        RowChange::between(&self.in_force, &self.files)
    }

    pub(crate) fn standing(&self) -> Standing {
        self.standing_with(&self.rows())
    }

    /// Only one draft is in shadow at a time.
    pub(crate) fn shadow_standing(&self) -> Standing {
        Standing::of([("Policy in shadow", joined(self.state.shadow.map(|(number, _)| number), ""))])
    }

    pub(crate) fn standing_with(&self, rows: &[RowChange]) -> Standing {
        let Self { version, state, .. } = self;
        let changes_to = |file: &str| {
            let own: Vec<&RowChange> = rows.iter().filter(|change| change.file == file).collect();
            let named =
                own.iter().take(MOST_ROWS_NAMED).map(|change| format!("{}: {}", change.verb(), change.row));
            let others = own.len().checked_sub(MOST_ROWS_NAMED).filter(|others| *others > 0);
            (
                format!("Changes to {file}"),
                joined(named.chain(others.map(|others| count(others, "other"))), "; "),
            )
        };
        let remark = version.remarks.last().map(|remark| format!("{}: {}", remark.by, remark.text));
        let about = [
            ("Policy in force", state.active.to_string()),
            ("State", stage_cell(version, state).text().replace(", in shadow", "")),
            ("Edition", version.edition.to_string()),
            ("Written by", joined(&version.authors, ", ")),
            ("Latest comment", remark.unwrap_or_default()),
        ];
        let about = about.map(|(name, value)| (name.to_owned(), value));
        Standing::of(about.into_iter().chain(PolicyFiles::NAMES.map(changes_to)))
    }
}

/// Puts files into a draft, or with no number into a new one, and goes to its page.
pub(crate) async fn save(
    visit: &Visit,
    draft: Option<u32>,
    title: &str,
    files: &PolicyFiles,
    note: &str,
) -> Answer {
    state(visit).await?;
    let number = match draft {
        Some(number) => visit.registry.edit_draft(visit.me()?, number, files).await.map(|()| number)?,
        None => visit.registry.propose(visit.me()?, title, files).await?,
    };
    tell_approvers(visit, number).await?;
    done(path_of(number), note)
}

/// Once there is something that they could approve.
pub(crate) async fn tell_approvers(visit: &Visit, number: u32) -> Result<(), Error> {
    let draft = Compared::numbered(visit, Some(number)).await?;
    let checked = Policy::load_for_service(&draft.files, |policy| visit.gateway.misfits(policy));
    if checked.policy.is_some() && !draft.rows().is_empty() {
        let sentence =
            &format!("Policy {number}, \"{}\", is waiting for a second Policy Admin.", draft.version.title);
        let notice = Notice { subject: "A policy draft needs approval", sentence, path: &draft.path() };
        visit.portal.tell(&visit.registry.approvers_to_tell(&draft.version).await?, &notice).await;
    }
    Ok(())
}
