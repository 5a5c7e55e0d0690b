//! A draft's way between its authors and an approver, and who must be told of each step.

use nrd_clock::Time;
use serde::{Deserialize, Serialize};

use super::Version;
use crate::attempts::Counter;
use crate::database::Tx;
use crate::error::refused;
use crate::stored::Query;
use crate::{Account, Error, Listing, Registry, Role};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Remark {
    pub by: String,
    pub at: Time,
    /// Of the draft, when it was made.
    pub edition: u32,
    pub text: String,
    /// An author's answer, which asks for approval again.
    #[serde(default)]
    pub is_reply: bool,
}

const LONGEST_REMARK: usize = 2000;

impl Version {
    /// And has been neither edited, answered nor approved since.
    pub fn is_sent_back(&self) -> bool {
        self.approval.is_none()
            && self.remarks.last().is_some_and(|remark| remark.edition == self.edition && !remark.is_reply)
    }

    /// Also if the account could have been acting as an author.
    pub fn is_work_of(&self, account: &Account) -> bool {
        self.barred.contains(&account.id)
    }
}

impl Registry {
    /// Newest first, and without their files.
    pub async fn open_drafts(&self) -> Result<Vec<Version>, Error> {
        let drafts = Query::of("stage", "Draft").by("number DESC");
        Ok(self.store.read().await?.page_without_parts(drafts, &Listing::WHOLE).await?.rows)
    }

    /// Withdraws any approval.
    pub async fn send_back(&self, approver: &Account, number: u32, comment: &str) -> Result<(), Error> {
        let text = remark("comment", comment, "Say what should change")?;
        self.change_draft(approver, number, "policy sent back", |draft, _, at| {
            if draft.authors.contains(&approver.username) {
                return Err(refused("You wrote this draft, so you can change it yourself."));
            }
            let by = approver.username.clone();
            draft.remarks.push(Remark { by, at, edition: draft.edition, text, is_reply: false });
            draft.approval = None;
            Ok(())
        })
        .await
    }

    pub async fn reply_about_draft(&self, author: &Account, number: u32, reply: &str) -> Result<(), Error> {
        let text = remark("reply", reply, "Enter your reply")?;
        self.change_draft(author, number, "policy offered again", |draft, _, at| {
            if !draft.is_sent_back() || !draft.authors.contains(&author.username) {
                return Err(refused("Only its authors can reply, once a draft has been sent back."));
            }
            let by = author.username.clone();
            draft.remarks.push(Remark { by, at, edition: draft.edition, text, is_reply: true });
            Ok(())
        })
        .await
    }

    /// Those who could approve a draft, unless they have been told of it since it was last ruled on.
    pub async fn approvers_to_tell(&self, draft: &Version) -> Result<Vec<Account>, Error> {
        let mut tx = self.store.write().await?;
        if self.count_try(&mut tx, Counter::NOTICE, &notice_of(draft.number)).await? > 1 {
            return Ok(Vec::new());
        }
        let mut approvers = tx.reachable_holders_of(Role::PolicyAdmin, "").await?;
        approvers.retain(|account| !draft.is_work_of(account));
        tx.commit().await.map(|()| approvers)
    }

    pub async fn authors_to_tell(&self, draft: &Version) -> Result<Vec<Account>, Error> {
        let mut authors = self.store.read().await?.reachable_holders_of(Role::PolicyAdmin, "").await?;
        authors.retain(|account| draft.is_work_of(account));
        Ok(authors)
    }

    pub(super) async fn forget_that_approvers_know(&self, tx: &mut Tx, number: u32) -> Result<(), Error> {
        self.forget_tries(tx, Counter::NOTICE, &notice_of(number)).await
    }
}

fn remark(field: &'static str, typed: &str, advice: &str) -> Result<String, Error> {
    let text = typed.trim().replace("\r\n", "\n");
    if (1..=LONGEST_REMARK).contains(&text.chars().count()) {
        Ok(text)
    } else {
        Err(Error::field(field, format!("{advice}, in up to {LONGEST_REMARK} characters.")))
    }
}

fn notice_of(number: u32) -> String {
    format!("draft {number}")
}
