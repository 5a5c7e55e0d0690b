//! Lists of accounts.

use super::{Account, Status};
use crate::database::{Value, values};
use crate::stored::Query;
use crate::{Error, Listing, Page, Registry};

const ORDERS: [(&str, &[&str]); 5] = [
    ("username", &["username_key"]),
    ("name", &["lower(full_name)", "username_key"]),
    ("organisation", &["organisation_key", "username_key"]),
    ("status", &["status", "username_key"]),
    ("last_sign_in", &["COALESCE(last_sign_in, 0)", "username_key"]),
];

impl Registry {
    pub async fn accounts(&self, manager: &Account) -> Result<Vec<Account>, Error> {
        self.store.read().await?.select(Query::within(manager.managed_scope()?).by("created_at, id")).await
    }

    /// By username, with the deleted last.
    pub async fn accounts_page(
        &self,
        manager: &Account,
        listing: &Listing<'_>,
    ) -> Result<Page<Account>, Error> {
        let query = Query::within(manager.managed_scope()?).by("status = 'Deleted', username_key");
        self.store.read().await?.page(listed(query, listing), listing).await
    }
}

/// A search is of their names, their address, their organisation's name and their status.
pub(super) fn listed(query: Query, listing: &Listing<'_>) -> Query {
    let named =
        format!("{} OR {} OR status = ?", listing.is_in("search_text"), listing.is_in("organisation_key"));
    let query = listing.sorted(query, &ORDERS);
    let Some(wanted) = listing.wanted() else { return query };
    // As a whole word, or `active` would be found in others.
    let status = Status::ALL.map(Status::name).into_iter().find(|name| name.eq_ignore_ascii_case(&wanted));
    query.and(&named, values![&wanted, &wanted, Value::from(status)])
}
