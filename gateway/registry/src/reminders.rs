//! What is waiting for people that no event tells them of: reviews, certificates and first steps.

use std::collections::{BTreeMap, BTreeSet};

use nrd_clock::{Time, Zone};

use crate::attempts::Counter;
use crate::database::{Tx, Value, values};
use crate::stored::Query;
use crate::systems::expiring;
use crate::{Account, Error, Registry};

pub struct Reminder {
    pub account: Account,
    pub has_review_due: bool,
    pub has_certificates_expiring: bool,
}

/// How far a new gateway has been set up.
pub struct Beginnings {
    pub has_second_account: bool,
    pub has_site: bool,
    pub has_enrolled_site: bool,
    pub has_two_policy_admins: bool,
    pub has_auditor: bool,
}

/// A manager is left in peace for so long after their account is made.
const SETTLING_DAYS: i64 = 30;
const HOLDS: &str = "status = 'Active' AND id IN (SELECT account_id FROM account_roles WHERE role = ANY(?))";

impl Registry {
    /// Gives them once a week, to whichever replica asks first.
    pub async fn reminders(&self, zone: &Zone) -> Result<Vec<Reminder>, Error> {
        let mut tx = self.store.write().await?;
        let week = nrd_audit::week_of(tx.now).date();
        if self.count_try(&mut tx, Counter::NOTICE, &format!("reminders of {week}")).await? > 1 {
            return Ok(Vec::new());
        }
        let mut reminders = BTreeMap::new();
        let (reviewers, renewers) = (with_review_due(&mut tx, zone).await?, with_expiring(&mut tx).await?);
        for (accounts, is_review) in [(reviewers, true), (renewers, false)] {
            for account in accounts {
                let blank = Reminder { account, has_review_due: false, has_certificates_expiring: false };
                let reminder = reminders.entry(blank.account.id.clone()).or_insert(blank);
                reminder.has_review_due |= is_review;
                reminder.has_certificates_expiring |= !is_review;
            }
        }
        tx.commit().await.map(|()| reminders.into_values().collect())
    }

    pub async fn beginnings(&self) -> Result<Beginnings, Error> {
        const HOLDERS: &str = "SELECT 1 FROM account_roles WHERE role = $1 LIMIT 1 OFFSET $2";
        let mut tx = self.store.read().await?;
        Ok(Beginnings {
            has_second_account: tx.any("SELECT 1 FROM accounts LIMIT 1 OFFSET 1", &[]).await?,
            has_site: tx.any("SELECT 1 FROM sites LIMIT 1", &[]).await?,
            has_enrolled_site: tx.any("SELECT 1 FROM sites WHERE is_enrolled LIMIT 1", &[]).await?,
            has_two_policy_admins: tx.any(HOLDERS, &values!["PolicyAdmin", 1_i64]).await?,
            has_auditor: tx.any(HOLDERS, &values!["Auditor", 0_i64]).await?,
        })
    }

    /// If this registry was upgraded from a release whose refusals did not name their system's pharmacy.
    pub async fn refusals_name_pharmacies_since(&self) -> Result<Option<Time>, Error> {
        const WHEN: &str = "SELECT reached_at FROM milestones WHERE name = 'refusals name their pharmacy'";
        self.store.read().await?.one(WHEN, &[]).await
    }
}

async fn with_review_due(tx: &mut Tx, zone: &Zone) -> Result<Vec<Account>, Error> {
    const UNREVIEWED: &str = "COALESCE(organisation_id, '') NOT IN \
         (SELECT COALESCE(organisation_id, '') FROM reviews WHERE signed_at >= ?)";
    let managers = Query::all().and(HOLDS, [Value::texts(["Implementer", "Administrator"])]);
    let settled = managers.and("NOT on_leave AND created_at < ?", values![tx.now.plus_days(-SETTLING_DAYS)]);
    tx.select(settled.and(UNREVIEWED, values![zone.start_of(zone.quarter(tx.now))])).await
}

/// The Credentials Managers of each site with one, and the Implementers if a site has none.
async fn with_expiring(tx: &mut Tx) -> Result<Vec<Account>, Error> {
    let sites = tx.rows("sites", &expiring(Query::all(), tx.now)).await?;
    let managers: Vec<Account> =
        tx.select(Query::all().and(HOLDS, [Value::texts(["CredentialsManager"])])).await?;
    let mut by_organisation = BTreeMap::<&str, Vec<&Account>>::new();
    managers.iter().for_each(|manager| by_organisation.entry(manager.scope()).or_default().push(manager));
    let of = |id: &str| by_organisation.get(id).into_iter().flatten();
    let (mut told, mut is_any_untended) = (BTreeSet::new(), false);
    for site in &sites {
        let code = site.get("ods_code")?;
        let own = of(&site.get::<String>("organisation_id")?).filter(|manager| manager.works_at(code));
        let theirs: Vec<_> = own.chain(of(&site.or_empty("supplier_id")?)).map(|each| &each.id).collect();
        is_any_untended |= theirs.is_empty();
        told.extend(theirs);
    }
    let mut accounts: Vec<Account> =
        managers.iter().filter(|each| told.contains(&each.id)).cloned().collect();
    if is_any_untended {
        accounts.extend(tx.reachable_holders_of(crate::Role::Implementer, "").await?);
    }
    Ok(accounts)
}
