//! The User Access Report.

use std::ops::Range;

use foldhash::HashMap;
use nrd_clock::Time;

use super::lists::listed;
use super::{Account, SignIn};
use crate::database::{Value, values};
use crate::store::Tx;
use crate::stored::Query;
use crate::{Error, Listing, Page, Registry};

/// One account's part of the report. With no sign-ins, it was inactive for the period.
pub struct Access {
    pub account: Account,
    /// Newest first. One that lapsed has its end filled in.
    pub sign_ins: Vec<SignIn>,
}

const COMPLETED_IN_PERIOD: &str = "code_hash IS NULL AND began_at >= ? AND began_at < ?";

impl Registry {
    /// An Implementer sees everybody, an Administrator their organisation, and anybody else those
    /// who share a site with them.
    pub async fn access_report(
        &self,
        reader: &Account,
        since: Time,
        until: Time,
    ) -> Result<Vec<Access>, Error> {
        let mut tx = self.store.read().await?;
        let accounts = tx.select(reported_to(reader)).await?;
        self.with_sign_ins(&mut tx, accounts, since..until).await
    }

    /// A page of its accounts.
    pub async fn access_page(
        &self,
        reader: &Account,
        period: Range<Time>,
        only_inactive: bool,
        listing: &Listing<'_>,
    ) -> Result<Page<Access>, Error> {
        let mut query = if reader.is_manager() {
            listed(reported_to(reader), listing)
        } else {
            // Their colleagues' addresses are not shown to them, and so are not searched.
            listing.narrow(
                listed(reported_to(reader), &Listing { search: "", ..*listing }),
                "lower(username || ' ' || full_name)",
            )
        };
        if only_inactive {
            let none = format!(
                "NOT EXISTS (SELECT 1 FROM sign_ins WHERE account_id = accounts.id AND {COMPLETED_IN_PERIOD})"
            );
            query = query.and(&none, values![period.start, period.end]);
        }
        let mut tx = self.store.read().await?;
        let mut page = tx.page(query, listing).await?;
        let accounts = std::mem::take(&mut page.rows);
        Ok(page.with(self.with_sign_ins(&mut tx, accounts, period).await?))
    }

    async fn with_sign_ins(
        &self,
        tx: &mut Tx,
        accounts: Vec<Account>,
        period: Range<Time>,
    ) -> Result<Vec<Access>, Error> {
        let theirs = Query::among("account_id", accounts.iter().map(|account| &account.id))
            .and(COMPLETED_IN_PERIOD, values![period.start, period.end]);
        let mut by_account: HashMap<String, Vec<SignIn>> = HashMap::default();
        for mut sign_in in tx.select::<SignIn>(theirs.by("began_at DESC, last_seen DESC, id")).await? {
            sign_in.ended = self.end_of(&sign_in, tx.now);
            by_account.entry(sign_in.account.clone()).or_default().push(sign_in);
        }
        let access = |account: Account| Access {
            sign_ins: by_account.remove(&account.id).unwrap_or_default(),
            account,
        };
        Ok(accounts.into_iter().map(access).collect())
    }
}

fn reported_to(reader: &Account) -> Query {
    const SHARES_A_SITE: &str = "NOT EXISTS (SELECT 1 FROM account_sites WHERE account_id = accounts.id) \
         OR EXISTS (SELECT 1 FROM account_sites WHERE account_id = accounts.id AND ods_code = ANY(?))";
    let in_scope = Query::within(reader.managed_scope().unwrap_or(Some(reader.scope()))).by("username_key");
    if reader.is_manager() || reader.sites.is_empty() {
        return in_scope;
    }
    in_scope.and(SHARES_A_SITE, [Value::texts(&reader.sites)])
}
