//! The organisations and sites that an account may see.

use std::collections::HashMap;

use nrd_policy::OdsCode;

use super::{Organisation, Site};
use crate::database::{Tx, Value, values};
use crate::error::allow;
use crate::stored::Query;
use crate::{Account, Error, Listing, Page, Registry, Role};

pub struct Overview {
    pub organisation: Organisation,
    pub people: Vec<Account>,
    /// Its supplier's name.
    pub supplier: Option<String>,
}

#[derive(Clone, Copy)]
pub enum Sites<'a> {
    /// As [`Registry::own_sites`].
    Own,
    /// As [`Registry::reachable_sites`].
    Reachable,
    /// All of one organisation's.
    Of(&'a str),
}

impl Registry {
    /// All of them for an Implementer, and otherwise the account's own. By name.
    pub async fn organisations(&self, reader: &Account) -> Result<Vec<Organisation>, Error> {
        self.store.read().await?.select(organisations_for(reader)).await
    }

    /// With its sites, its people, and the name of its supplier.
    pub async fn organisation(
        &self,
        reader: &Account,
        id: &str,
    ) -> Result<(Organisation, Vec<Site>, Vec<Account>, Option<String>), Error> {
        let Overview { organisation, people, supplier } = self.overview(reader, id).await?;
        Ok((organisation, self.store.read().await?.select(sites_of(id)).await?, people, supplier))
    }

    pub async fn overview(&self, reader: &Account, id: &str) -> Result<Overview, Error> {
        allow(may_see(reader, id))?;
        let mut tx = self.store.read().await?;
        let organisation: Organisation = tx.find(id).await?;
        let supplier =
            tx.get::<Organisation>(organisation.supplier.as_ref()).await?.map(|supplier| supplier.name);
        let people = tx.select(Query::of("organisation_id", id).by("created_at, id")).await?;
        Ok(Overview { organisation, people, supplier })
    }

    /// The sites of the account's own organisation at which it works.
    pub async fn own_sites(&self, account: &Account) -> Result<Vec<Site>, Error> {
        self.store.read().await?.select(own_sites(account)).await
    }

    /// The sites for which an account may act: its own, and those of organisations that its own supplies.
    pub async fn reachable_sites(&self, account: &Account) -> Result<Vec<Site>, Error> {
        let mut tx = self.store.read().await?;
        let query = reachable_sites(&mut tx, account).await?;
        tx.select(query).await
    }

    pub async fn own_site(&self, account: &Account, code: OdsCode) -> Result<Option<Site>, Error> {
        Ok(self
            .store
            .read()
            .await?
            .select(own_sites(account).and("ods_code = ?", values![code]))
            .await?
            .pop())
    }

    /// By ODS code. It searches their codes, names and ASIDs.
    pub async fn sites_page(
        &self,
        reader: &Account,
        which: Sites<'_>,
        listing: &Listing<'_>,
    ) -> Result<Page<Site>, Error> {
        let mut tx = self.store.read().await?;
        let query = match which {
            Sites::Own => own_sites(reader),
            Sites::Reachable => reachable_sites(&mut tx, reader).await?,
            Sites::Of(id) => allow(may_see(reader, id)).map(|()| sites_of(id))?,
        };
        tx.page(listing.narrow(query, "search_text"), listing).await
    }

    pub async fn organisations_page(
        &self,
        reader: &Account,
        listing: &Listing<'_>,
    ) -> Result<Page<Organisation>, Error> {
        self.store.read().await?.page(listing.narrow(organisations_for(reader), "name_key"), listing).await
    }

    /// By ID, of those among `ids` that the reader may see.
    pub async fn organisation_names(
        &self,
        reader: &Account,
        ids: &[&str],
    ) -> Result<HashMap<String, String>, Error> {
        let query = organisations_for(reader).and("id = ANY(?)", [Value::texts(ids)]);
        let found: Vec<Organisation> = self.store.read().await?.select(query).await?;
        Ok(found.into_iter().map(|organisation| (organisation.id, organisation.name)).collect())
    }
}

fn may_see(reader: &Account, organisation: &str) -> bool {
    reader.speaks_for(organisation) || reader.manages_in(organisation)
}

fn organisations_for(reader: &Account) -> Query {
    if reader.has(Role::Implementer) { Query::all() } else { Query::of("id", reader.scope()) }.by("name_key")
}

pub(super) fn sites_of(organisation: &str) -> Query {
    Query::of("organisation_id", organisation).by("ods_code")
}

fn own_sites(account: &Account) -> Query {
    if account.sites.is_empty() {
        return sites_of(account.scope());
    }
    sites_of(account.scope()).and("ods_code = ANY(?)", [Value::texts(&account.sites)])
}

async fn reachable_sites(tx: &mut Tx, account: &Account) -> Result<Query, Error> {
    // As a CASE, so that one pass of the listing index serves, and not two indexes and a sort.
    const SUPPLIED_OR_OWN: &str =
        "CASE WHEN supplier_id = ? THEN TRUE ELSE organisation_id = ? AND (? OR ods_code = ANY(?)) END";
    let all = Query::all().by("ods_code");
    if account.has(Role::Implementer) {
        return Ok(all);
    }
    let own = account.organisation.as_ref().ok_or(Error::Forbidden)?;
    if !tx.any("SELECT 1 FROM sites WHERE supplier_id = $1 LIMIT 1", &values![own]).await? {
        return Ok(own_sites(account));
    }
    Ok(all.and(SUPPLIED_OR_OWN, values![own, own, account.sites.is_empty(), Value::texts(&account.sites)]))
}
