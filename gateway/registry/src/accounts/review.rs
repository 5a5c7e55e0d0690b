//! The quarterly review of an organisation's accounts.

use std::collections::{BTreeMap, BTreeSet};

use nrd_clock::{Quarter, Time, Zone};
use nrd_policy::text::joined;
use serde::{Deserialize, Serialize};

use super::{Account, Role, Status};
use crate::database::{Columns, Row, Value, columns, values};
use crate::error::refused;
use crate::keys::random_id;
use crate::store::Tx;
use crate::stored::{Query, Stored};
use crate::{Error, Faults, Listing, Page, Registry};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Review {
    pub id: String,
    pub organisation: String,
    pub at: Time,
    pub by: String,
    pub note: String,
    /// As they were then: username, full name, roles, status, last sign-in, and what the review made of it.
    pub rows: Vec<[String; 6]>,
    /// One for each row, or none in a review of the first release.
    #[serde(default)]
    pub decisions: Vec<Decided>,
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Decided {
    pub position: String,
    pub sites: String,
    pub decision: Option<Decision>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Decision {
    Keep,
    /// It is only recorded.
    Change,
    /// Signing the review off does it.
    Deactivate,
}

pub struct Reviewee {
    pub account: Account,
    pub finding: &'static str,
}

pub struct ReviewStanding {
    pub quarter: Quarter,
    pub is_due: bool,
    /// Whole quarters since the organisation's first account in which nobody signed one off.
    pub missed: Vec<Quarter>,
}

/// `2026 Q1`, in UTC.
pub fn quarter_of(time: Time) -> String {
    Zone::UTC.quarter(time).to_string()
}

impl Stored for Review {
    const TABLE: &str = "reviews";

    fn columns(&self) -> Result<Columns, Error> {
        Ok(columns![
            id: &self.id,
            organisation_id: Value::unless_empty(&self.organisation),
            signed_at: self.at,
            signed_by: &self.by,
            note: &self.note,
            accounts: Value::json(&self.rows)?,
            decisions: Value::json(&self.decisions)?,
        ])
    }

    fn read(row: &Row) -> Result<Self, Error> {
        Ok(Self {
            id: row.get("id")?,
            organisation: row.or_empty("organisation_id")?,
            at: row.get("signed_at")?,
            by: row.get("signed_by")?,
            note: row.get("note")?,
            rows: row.json("accounts")?,
            decisions: row.json("decisions")?,
        })
    }
}

impl Decision {
    pub const ALL: [Self; 3] = [Self::Keep, Self::Change, Self::Deactivate];

    pub fn name(self) -> &'static str {
        match self {
            Self::Keep => "Keep",
            Self::Change => "Needs changing",
            Self::Deactivate => "Deactivate",
        }
    }
}

impl Reviewee {
    /// An account that is limited to none works at all its organisation's.
    pub fn sites(&self) -> String {
        if self.account.sites.is_empty() { "All".to_owned() } else { joined(&self.account.sites, " ") }
    }

    /// Nobody deactivates themselves, and a Super-user hands that role on first.
    pub fn can_be_deactivated_by(&self, manager: &Account) -> bool {
        manager.id != self.account.id && !self.account.has(Role::SuperUser)
    }

    fn row(&self, zone: &Zone) -> [String; 6] {
        let Account { username, full_name, roles, status, last_sign_in, .. } = self.account.clone();
        let last = last_sign_in.map_or_else(|| "Never".to_owned(), |time| zone.iso_date(time));
        [username, full_name, Role::list(&roles), status.name().to_owned(), last, self.finding.to_owned()]
    }
}

impl Registry {
    /// Those whom this quarter's review of the manager's own organisation is of.
    pub async fn reviewees(&self, manager: &Account) -> Result<Vec<Reviewee>, Error> {
        reviewees(&mut self.store.read().await?, manager).await
    }

    pub async fn review_rows(&self, manager: &Account) -> Result<Vec<[String; 6]>, Error> {
        Ok(self.reviewees(manager).await?.iter().map(|each| each.row(&Zone::UTC)).collect())
    }

    /// Newest first.
    pub async fn reviews(&self, manager: &Account) -> Result<Vec<Review>, Error> {
        self.store.read().await?.select(reviews_for(manager)?).await
    }

    /// It searches who signed them, and for which organisation.
    pub async fn reviews_page(
        &self,
        manager: &Account,
        listing: &Listing<'_>,
    ) -> Result<Page<Review>, Error> {
        const SIGNED: &str = "lower(signed_by) || ' ' \
             || COALESCE((SELECT name_key FROM organisations WHERE organisations.id = organisation_id), '')";
        let orders: [(&str, &[&str]); 2] =
            [("by", &["lower(signed_by)", "id"]), ("date", &["signed_at", "id"])];
        let query = listing.narrow(listing.sorted(reviews_for(manager)?, &orders), SIGNED);
        self.store.read().await?.page(query, listing).await
    }

    pub async fn review(&self, manager: &Account, id: &str) -> Result<Review, Error> {
        let query = reviews_for(manager)?.and("id = ?", values![id]);
        self.store.read().await?.select(query).await?.pop().ok_or(Error::Forbidden)
    }

    pub async fn review_standing(&self, manager: &Account, zone: &Zone) -> Result<ReviewStanding, Error> {
        standing(&mut self.store.read().await?, manager, zone).await
    }

    pub async fn is_review_due(&self, manager: &Account) -> Result<bool, Error> {
        Ok(self.review_standing(manager, &Zone::UTC).await?.is_due)
    }

    pub async fn sign_off_review(&self, manager: &Account, note: &str) -> Result<(), Error> {
        self.decide_review(manager, &Zone::UTC, note, &BTreeMap::new()).await
    }

    /// Signs off, with a decision for each account by its ID.
    pub async fn decide_review(
        &self,
        manager: &Account,
        zone: &Zone,
        note: &str,
        decisions: &BTreeMap<String, Decision>,
    ) -> Result<(), Error> {
        let mut faults = Faults::default();
        let note = faults.optional_line("note", note);
        faults.finish()?;
        let mut tx = self.store.write().await?;
        let ReviewStanding { quarter, is_due, .. } = standing(&mut tx, manager, zone).await?;
        if !is_due {
            return Err(refused("This quarter's review has already been signed off."));
        }
        let mut review = Review {
            id: random_id()?,
            organisation: manager.scope().to_owned(),
            at: tx.now,
            by: format!("{} ({})", manager.full_name, manager.username),
            note,
            rows: Vec::new(),
            decisions: Vec::new(),
        };
        for each in reviewees(&mut tx, manager).await? {
            let decision = decisions.get(&each.account.id).copied();
            let (position, sites) = (each.account.position.clone(), each.sites());
            review.rows.push(each.row(zone));
            review.decisions.push(Decided { position, sites, decision });
            if decision == Some(Decision::Deactivate) {
                self.change_status(&mut tx, manager.into(), each.account, Status::Deactivated).await?;
            }
        }
        tx.put(&review).await?;
        let what = ["quarterly review signed off", &quarter.to_string(), &review.note];
        tx.finish(manager.into(), manager.scope(), what).await
    }
}

async fn reviewees(tx: &mut Tx, manager: &Account) -> Result<Vec<Reviewee>, Error> {
    manager.managed_scope()?;
    let current = Query::within(Some(manager.scope())).and("status IN ('Active', 'Locked')", []);
    let accounts: Vec<Account> = tx.select(current.by("created_at, id")).await?;
    let with_finding = |account: Account| {
        let is_idle = account.last_sign_in.unwrap_or(account.created_at) < tx.now.plus_days(-90);
        let finding = match (account.on_leave, is_idle) {
            (true, _) => "On leave: excepted",
            (false, true) => "Not used for 90 days",
            (false, false) => "In use",
        };
        Reviewee { account, finding }
    };
    Ok(accounts.into_iter().map(with_finding).collect())
}

async fn standing(tx: &mut Tx, manager: &Account, zone: &Zone) -> Result<ReviewStanding, Error> {
    manager.managed_scope()?;
    let own = Query::within(Some(manager.scope()));
    let (condition, quarter) = (own.condition(), zone.quarter(tx.now));
    let times = tx.column(&format!("SELECT signed_at FROM reviews WHERE {condition}"), &own.values).await?;
    let signed: BTreeSet<Quarter> = times.into_iter().map(|time| zone.quarter(time)).collect();
    let began =
        tx.one(&format!("SELECT MIN(created_at) FROM accounts WHERE {condition}"), &own.values).await?;
    let whole_quarters = zone.quarter(began.unwrap_or(tx.now)).until(quarter).skip(1);
    let missed = whole_quarters.filter(|each| !signed.contains(each)).collect();
    Ok(ReviewStanding { quarter, is_due: !signed.contains(&quarter), missed })
}

fn reviews_for(manager: &Account) -> Result<Query, Error> {
    Ok(Query::within(manager.managed_scope()?).by("signed_at DESC, id DESC"))
}
