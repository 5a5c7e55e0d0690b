//! The organisations and sites that an account may see.

use std::collections::HashMap;

use nrd_clock::Time;
use nrd_policy::{Asid, OdsCode};

use super::rows::name_key;
use super::{Organisation, Site};
use crate::database::{Row, Tx, Value, values};
use crate::error::allow;
use crate::stored::{Query, Stored};
use crate::{Account, Error, Listing, Page, Registry, Role};

pub struct Overview {
    pub organisation: Organisation,
    pub people: Vec<Account>,
    /// Its supplier's name.
    pub supplier: Option<String>,
}

/// A site, with what its list shows of it from elsewhere.
pub struct ListedSite {
    pub site: Site,
    pub owner: String,
    pub supplier: Option<String>,
    /// Of any of its credentials and certificates.
    pub last_used: Option<Time>,
}

/// As much of a site as says whose a call was.
#[derive(Debug, Clone)]
pub struct Pharmacy {
    pub ods_code: OdsCode,
    pub name: String,
    pub asid: Asid,
}

#[derive(Clone, Copy)]
pub enum Sites<'a> {
    /// As [`Registry::own_sites`].
    Own,
    /// As [`Registry::reachable_sites`].
    Reachable,
    /// Those of them that have yet to enrol.
    YetToEnrol,
    /// Those of them with a certificate that will soon expire, and has not been renewed.
    Expiring,
    /// All of one organisation's.
    Of(&'a str),
}

/// How long before it expires a certificate is pointed out.
pub const EXPIRY_NOTICE_DAYS: i64 = 30;
const SITE_ORDERS: [(&str, &[&str]); 4] = [
    ("code", &["ods_code"]),
    ("name", &["name_key", "ods_code"]),
    ("asid", &["asid"]),
    ("owner", &["COALESCE(NULLIF(owner_key, ''), name_key)", "ods_code"]),
];
const ORGANISATION_ORDERS: [(&str, &[&str]); 2] =
    [("name", &["name_key"]), ("kind", &["is_supplier", "is_connected", "name_key"])];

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

    /// By ODS code. It searches their codes, names and ASIDs, and their owners' and suppliers' names.
    pub async fn sites_page(
        &self,
        reader: &Account,
        which: Sites<'_>,
        listing: &Listing<'_>,
    ) -> Result<Page<ListedSite>, Error> {
        let mut tx = self.store.read().await?;
        let query = which.query(&mut tx, reader).await?;
        tx.sites_page(query, listing).await
    }

    pub async fn listed_site(&self, manager: &Account, code: OdsCode) -> Result<ListedSite, Error> {
        let site = self.site(manager, code).await?;
        self.store.read().await?.describe_sites(vec![site]).await?.pop().ok_or(Error::Forbidden)
    }

    pub async fn count_sites(&self, reader: &Account, which: Sites<'_>) -> Result<usize, Error> {
        let mut tx = self.store.read().await?;
        let query = which.query(&mut tx, reader).await?;
        tx.count(Site::TABLE, &query).await
    }

    /// The site's own, or else its owner's.
    pub async fn postal_address(&self, manager: &Account, code: OdsCode) -> Result<String, Error> {
        let site = self.site(manager, code).await?;
        if !site.address.is_empty() {
            return Ok(site.address);
        }
        Ok(self.store.read().await?.find::<Organisation>(site.organisation).await?.address)
    }

    /// As [`Self::own_sites`], for a reader of the trail.
    pub async fn own_pharmacies(&self, reader: &Account) -> Result<Vec<Pharmacy>, Error> {
        self.pharmacies(own_sites(reader), "").await
    }

    /// Those with any of these ODS codes or ASIDs, among those whose calls the reader may see.
    pub async fn pharmacies_known_as(
        &self,
        reader: &Account,
        codes: &[&str],
    ) -> Result<Vec<Pharmacy>, Error> {
        let known = [Value::texts(codes), Value::texts(codes)];
        self.pharmacies(watched_by(reader).and("ods_code = ANY(?) OR asid = ANY(?)", known), "").await
    }

    /// A few of those with this in their name.
    pub async fn pharmacies_named(&self, reader: &Account, name: &str) -> Result<Vec<Pharmacy>, Error> {
        let named = watched_by(reader).and("strpos(name_key, ?) > 0", values![name_key(name)]);
        self.pharmacies(named.by("name_key, ods_code"), "LIMIT 20").await
    }

    async fn pharmacies(&self, query: Query, limit: &str) -> Result<Vec<Pharmacy>, Error> {
        let (condition, ordering) = (query.condition(), query.ordering());
        let statement =
            format!("SELECT ods_code, name, asid FROM sites WHERE {condition} {ordering} {limit}");
        let read = |row: &Row| {
            Ok(Pharmacy { ods_code: row.get("ods_code")?, name: row.get("name")?, asid: row.get("asid")? })
        };
        self.store.read().await?.run(&statement, &query.values).await?.iter().map(read).collect()
    }

    pub async fn organisations_page(
        &self,
        reader: &Account,
        listing: &Listing<'_>,
    ) -> Result<Page<Organisation>, Error> {
        let query = listing.sorted(organisations_for(reader), &ORGANISATION_ORDERS);
        self.store.read().await?.page(listing.narrow(query, "name_key"), listing).await
    }

    /// By ID, of those among `ids` that the reader may see.
    pub async fn organisation_names(
        &self,
        reader: &Account,
        ids: &[&str],
    ) -> Result<HashMap<String, String>, Error> {
        let query = organisations_for(reader).and("id = ANY(?)", [Value::texts(ids)]);
        self.store.read().await?.names_of(&query).await
    }
}

impl Sites<'_> {
    async fn query(self, tx: &mut Tx, reader: &Account) -> Result<Query, Error> {
        Ok(match self {
            Self::Own => own_sites(reader),
            Self::Reachable => reachable_sites(tx, reader).await?,
            Self::YetToEnrol => reachable_sites(tx, reader).await?.and("NOT is_enrolled", []),
            Self::Expiring => expiring(reachable_sites(tx, reader).await?, tx.now),
            Self::Of(id) => allow(may_see(reader, id)).map(|()| sites_of(id))?,
        })
    }
}

impl Tx {
    pub(super) async fn sites_page(
        &mut self,
        among: Query,
        listing: &Listing<'_>,
    ) -> Result<Page<ListedSite>, Error> {
        const SUPPLIERS: &str = "SELECT id FROM organisations WHERE is_supplier AND strpos(name_key, $1) > 0";
        let mut query = listing.sorted(among, &SITE_ORDERS);
        if let Some(wanted) = listing.wanted() {
            let mut ways = vec![listing.is_in("search_text"), listing.is_in("owner_key")];
            let mut values = Vec::from(values![&wanted, &wanted]);
            let suppliers: Vec<String> = self.column(SUPPLIERS, &values![&wanted]).await?;
            if !suppliers.is_empty() {
                ways.push("supplier_id = ANY(?)".to_owned());
                values.push(Value::texts(suppliers));
            }
            // A code or an ASID is read out, and typed, in groups.
            if wanted.contains([' ', '-']) {
                ways.push("? IN (ods_code, asid)".to_owned());
                values.push(wanted.replace([' ', '-'], "").to_uppercase().into());
            }
            query = query.and(&ways.join(" OR "), values);
        }
        let mut page = self.page(query, listing).await?;
        let sites = std::mem::take(&mut page.rows);
        Ok(page.with(self.describe_sites(sites).await?))
    }

    async fn names_of(&mut self, organisations: &Query) -> Result<HashMap<String, String>, Error> {
        let statement = format!("SELECT id, name FROM organisations WHERE {}", organisations.condition());
        let rows = self.run(&statement, &organisations.values).await?;
        rows.iter().map(|row| Ok((row.get("id")?, row.get("name")?))).collect()
    }

    async fn describe_sites(&mut self, sites: Vec<Site>) -> Result<Vec<ListedSite>, Error> {
        let ids = sites.iter().flat_map(|site| site.supplier.iter().chain([&site.organisation]));
        let names = self.names_of(&Query::among("id", ids)).await?;
        let uses = self.last_uses(sites.iter().flat_map(Site::proof_names)).await?;
        let describe = |site: Site| ListedSite {
            owner: names.get(&site.organisation).cloned().unwrap_or_default(),
            supplier: site.supplier.as_ref().and_then(|id| names.get(id)).cloned(),
            last_used: site.proof_names().filter_map(|proof| uses.get(proof)).max().copied(),
            site,
        };
        Ok(sites.into_iter().map(describe).collect())
    }
}

pub(crate) fn expiring(sites: Query, now: Time) -> Query {
    const NOT_RENEWED: &str = "ods_code IN (SELECT ods_code FROM certificates AS old \
         WHERE revoked_at IS NULL AND expires_at > ? AND expires_at <= ? AND NOT EXISTS ( \
             SELECT 1 FROM certificates WHERE ods_code = old.ods_code AND renewed_from = old.fingerprint))";
    sites.and(NOT_RENEWED, values![now, now.plus_days(EXPIRY_NOTICE_DAYS)])
}

fn watched_by(reader: &Account) -> Query {
    if reader.organisation.is_some() { own_sites(reader) } else { Query::all() }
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
