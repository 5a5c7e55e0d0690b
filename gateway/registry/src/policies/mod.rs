//! Policy versions kept in the registry, and changed under four eyes.

mod review;
mod rows;

use std::collections::{BTreeMap, BTreeSet};

use nrd_clock::{Time, Zone};
use nrd_policy::{Policy, PolicyFiles, Problem};
use serde::{Deserialize, Serialize};

pub use self::review::Remark;
use crate::error::{allow, refused};
use crate::store::Tx;
use crate::stored::Query;
use crate::{Account, Actor, Error, Faults, Listing, Page, Registry, Role};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Version {
    pub number: u32,
    pub title: String,
    pub stage: Stage,
    pub files: BTreeMap<String, String>,
    /// Goes up with every edit, so that an approval is of exactly what its approver saw.
    pub edition: u32,
    pub edited_at: Time,
    pub authors: BTreeSet<String>,
    /// The accounts that may not approve it: its authors, and whoever could have been acting as one.
    barred: BTreeSet<String>,
    pub approval: Option<Approval>,
    /// What was said each time that it was sent back, and any replies, oldest first.
    #[serde(default)]
    pub remarks: Vec<Remark>,
    /// When it was first put in shadow.
    #[serde(default)]
    pub shadowed_at: Option<Time>,
    /// The version in force that its files were last made from.
    #[serde(default)]
    pub based_on: Option<u32>,
    /// Rises with each change.
    #[serde(default)]
    pub row_version: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stage {
    Draft,
    Activated,
    Discarded,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Approval {
    pub by: String,
    pub at: Time,
    /// The version in force, whose difference from this one was approved.
    pub against: u32,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct State {
    pub active: u32,
    /// The only one that can be rolled back to without a second person.
    pub previous: Option<u32>,
    /// A draft's number and edition.
    pub shadow: Option<(u32, u32)>,
    latest: u32,
}

impl Version {
    pub fn policy_files(&self) -> PolicyFiles {
        PolicyFiles::from_texts(
            &self.files.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect::<Vec<_>>(),
        )
    }

    /// By name. A table has a byte-order mark where Excel needs one, for text beyond ASCII.
    pub fn files_to_save(&self) -> Vec<(&str, String)> {
        let mark =
            |name: &str, text: &str| if name.ends_with(".csv") && !text.is_ascii() { "\u{feff}" } else { "" };
        self.files.iter().map(|(name, text)| (name.as_str(), format!("{}{text}", mark(name, text)))).collect()
    }

    /// Why this account may not approve it, if it may not.
    pub fn bars(&self, account: &Account, now: Time) -> Option<String> {
        self.bars_in(&Zone::UTC, account, now)
    }

    /// The same, for a reader in this zone.
    pub fn bars_in(&self, zone: &Zone, account: &Account, now: Time) -> Option<String> {
        if self.barred.contains(&account.id) {
            return Some(
                "You wrote this draft, or recently set up an account that did, so another Policy \
                 Admin must approve it."
                    .to_owned(),
            );
        }
        let wait = format!(
            "Your account is new, or somebody else has changed it, so you can approve from {} ({}).",
            zone.moment(account.approves_from),
            zone.in_words()
        );
        (now < account.approves_from).then_some(wait)
    }

    pub fn is_approved(&self, state: &State) -> bool {
        self.approval.as_ref().is_some_and(|approval| approval.against == state.active)
    }

    fn edit(&mut self, author: &Account, files: &PolicyFiles, now: Time) {
        self.files.extend(texts(files));
        (self.edition, self.edited_at, self.approval) = (self.edition + 1, now, None);
        self.authors.insert(author.username.clone());
        self.barred.extend(author.stand_ins(now).chain([author.id.clone()]));
    }

    fn subject(&self) -> String {
        format!("policy {}: {}", self.number, self.title)
    }
}

fn texts(files: &PolicyFiles) -> impl Iterator<Item = (String, String)> {
    PolicyFiles::NAMES
        .into_iter()
        .filter_map(|name| Some((name.to_owned(), nrd_policy::text::decode_lines(files.get(name)?))))
}

impl Registry {
    /// Makes these files the first version, unless there is one.
    pub async fn seed_policy(&self, files: &PolicyFiles) -> Result<(), Error> {
        let mut tx = self.store.write().await?;
        if tx.get::<State>(State::ROW).await?.is_some() {
            return Ok(());
        }
        let (title, none) = ("The first policy".to_owned(), BTreeSet::new());
        let version = Version {
            number: 1,
            title,
            stage: Stage::Activated,
            files: texts(files).collect(),
            edition: 1,
            edited_at: tx.now,
            authors: none.clone(),
            barred: none,
            approval: None,
            remarks: Vec::new(),
            shadowed_at: None,
            based_on: None,
            row_version: 1,
        };
        tx.put(&version).await?;
        tx.put(&State { active: 1, latest: 1, ..State::default() }).await?;
        tx.finish(Actor::Host, "", ["policy seeded", &version.subject(), ""]).await
    }

    pub async fn policy_state(&self) -> Result<State, Error> {
        self.store.read().await?.find(State::ROW).await
    }

    pub async fn policy_version(&self, number: u32) -> Result<Version, Error> {
        self.store.read().await?.find(number).await
    }

    /// Newest first.
    pub async fn policy_versions(&self) -> Result<Vec<Version>, Error> {
        self.store.read().await?.select(Query::all().by("number DESC")).await
    }

    /// Newest first, and without their files. It searches their titles and authors.
    pub async fn policy_versions_page(&self, listing: &Listing<'_>) -> Result<Page<Version>, Error> {
        let orders: [(&str, &[&str]); 3] = [
            ("number", &["number"]),
            ("title", &["lower(title)", "number"]),
            ("edited", &["edited_at", "number"]),
        ];
        let query = listing.sorted(Query::all().by("number DESC"), &orders);
        let query = listing.narrow(query, "lower(title || ' ' || authors)");
        self.store.read().await?.page_without_parts(query, listing).await
    }

    /// A draft: the policy in force, with `files` in place of its own.
    pub async fn propose(&self, author: &Account, title: &str, files: &PolicyFiles) -> Result<u32, Error> {
        self.propose_from(None, author, title, files).await
    }

    /// The same, but a copy of another version if one is given.
    pub async fn propose_from(
        &self,
        original: Option<u32>,
        author: &Account,
        title: &str,
        files: &PolicyFiles,
    ) -> Result<u32, Error> {
        allow(author.has(Role::PolicyAdmin))?;
        let mut faults = Faults::default();
        let title = faults.line("title", title, "what this change is for");
        faults.finish()?;
        let mut tx = self.store.write().await?;
        let mut state: State = tx.find(State::ROW).await?;
        let original: Version = tx.find(original.unwrap_or(state.active)).await?;
        // Or an author could have their own work copied by a colleague, and then approve it.
        let (authors, barred, based_on) = match original.stage {
            Stage::Activated => (BTreeSet::new(), BTreeSet::new(), Some(state.active)),
            Stage::Draft | Stage::Discarded => {
                (original.authors.clone(), original.barred.clone(), original.based_on)
            }
        };
        state.latest += 1;
        let mut draft = Version {
            number: state.latest,
            title,
            stage: Stage::Draft,
            edition: 0,
            authors,
            barred,
            remarks: Vec::new(),
            shadowed_at: None,
            based_on,
            ..original
        };
        draft.edit(author, files, tx.now);
        tx.put(&draft).await?;
        tx.put(&state).await?;
        tx.finish(author.into(), "", ["policy proposed", &draft.subject(), ""]).await.map(|()| draft.number)
    }

    /// Withdraws any approval.
    pub async fn edit_draft(&self, author: &Account, number: u32, files: &PolicyFiles) -> Result<(), Error> {
        self.edit_draft_on(None, author, number, files).await
    }

    /// The same, with files that take in the changes of another version, if one is given.
    pub async fn edit_draft_on(
        &self,
        base: Option<u32>,
        author: &Account,
        number: u32,
        files: &PolicyFiles,
    ) -> Result<(), Error> {
        self.change_draft(author, number, "policy edited", |draft, state, now| {
            draft.edit(author, files, now);
            draft.based_on = base.or(draft.based_on);
            state.shadow =
                state.shadow.map(|shadow| if shadow.0 == number { (number, draft.edition) } else { shadow });
            Ok(())
        })
        .await
    }

    pub async fn shadow_draft(&self, admin: &Account, number: u32, on: bool) -> Result<(), Error> {
        self.change_draft(
            admin,
            number,
            if on { "policy put in shadow" } else { "policy taken out of shadow" },
            |draft, state, now| {
                state.shadow = if on {
                    draft.shadowed_at.get_or_insert(now);
                    Some((number, draft.edition))
                } else {
                    state.shadow.filter(|shadow| shadow.0 != number)
                };
                Ok(())
            },
        )
        .await
    }

    /// `seen` is the draft's edition and the version in force, as the approver's page showed them.
    pub async fn approve(
        &self,
        approver: &Account,
        number: u32,
        seen: (u32, u32),
        misfits: impl Fn(&Policy) -> Vec<Problem>,
    ) -> Result<(), Error> {
        self.change_draft(approver, number, "policy approved", |draft, state, now| {
            draft.bars(approver, now).map_or(Ok(()), |why| Err(refused(why)))?;
            if seen != (draft.edition, state.active) {
                return Err(refused(
                    "The draft or the policy in force has changed since you opened this page. Read \
                     the difference again.",
                ));
            }
            require_fit(draft, misfits)?;
            draft.approval = Some(Approval { by: approver.username.clone(), at: now, against: state.active });
            Ok(())
        })
        .await
    }

    pub async fn activate(
        &self,
        admin: &Account,
        number: u32,
        misfits: impl Fn(&Policy) -> Vec<Problem>,
    ) -> Result<(), Error> {
        self.change_draft(admin, number, "policy activated", |draft, state, _| {
            if !draft.is_approved(state) {
                return Err(refused(
                    "A second Policy Admin must first approve this draft, against the policy that \
                     is now in force.",
                ));
            }
            require_fit(draft, misfits)?;
            (draft.stage, state.previous, state.active) = (Stage::Activated, Some(state.active), number);
            Ok(())
        })
        .await
    }

    pub async fn discard(&self, admin: &Account, number: u32) -> Result<(), Error> {
        self.change_draft(admin, number, "policy discarded", |draft, _, _| {
            draft.stage = Stage::Discarded;
            Ok(())
        })
        .await
    }

    /// One step, once. Going further back is a new draft, or one person could bring back any right
    /// ever granted.
    pub async fn roll_back(
        &self,
        admin: &Account,
        misfits: impl Fn(&Policy) -> Vec<Problem>,
    ) -> Result<(), Error> {
        allow(admin.has(Role::PolicyAdmin))?;
        let mut tx = self.store.write().await?;
        let state: State = tx.find(State::ROW).await?;
        let previous = state.previous.ok_or_else(|| refused("There is no earlier policy to go back to."))?;
        let version: Version = tx.find(previous).await?;
        require_fit(&version, misfits)?;
        tx.put(&State { active: previous, previous: None, ..state }).await?;
        tx.finish(
            admin.into(),
            "",
            ["policy rolled back", &version.subject(), &format!("from policy {}", state.active)],
        )
        .await
    }

    async fn change_draft(
        &self,
        admin: &Account,
        number: u32,
        action: &str,
        change: impl FnOnce(&mut Version, &mut State, Time) -> Result<(), Error>,
    ) -> Result<(), Error> {
        allow(admin.has(Role::PolicyAdmin))?;
        let mut tx: Tx = self.store.write().await?;
        let (mut draft, mut state): (Version, State) = (tx.find(number).await?, tx.find(State::ROW).await?);
        if draft.stage != Stage::Draft {
            return Err(refused("This is no longer a draft."));
        }
        change(&mut draft, &mut state, tx.now)?;
        if draft.approval.is_some() || draft.is_sent_back() {
            self.forget_that_approvers_know(&mut tx, number).await?;
        }
        state.shadow = state.shadow.filter(|shadow| shadow.0 != number || draft.stage == Stage::Draft);
        tx.put(&draft).await?;
        tx.put(&state).await?;
        tx.finish(admin.into(), "", [action, &draft.subject(), &format!("edition {}", draft.edition)]).await
    }
}

fn require_fit(version: &Version, misfits: impl Fn(&Policy) -> Vec<Problem>) -> Result<(), Error> {
    let checked = Policy::load_for_service(&version.policy_files(), misfits);
    checked
        .problems
        .iter()
        .find(|problem| problem.is_error())
        .map_or(Ok(()), |problem| Err(refused(format!("The policy has a fault: {problem}"))))
}
