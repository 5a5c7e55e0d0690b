//! Organisations and sites for somebody at the gateway's own machine, who has no account and sees them all.

use nrd_policy::OdsCode;

use super::{ListedSite, Organisation, Site};
use crate::error::refused;
use crate::stored::Query;
use crate::{Error, Listing, Registry};

impl Registry {
    /// By ODS code.
    pub async fn every_site(&self, search: &str) -> Result<Vec<ListedSite>, Error> {
        let listing = Listing { search, ..Listing::WHOLE };
        Ok(self.store.read().await?.sites_page(Query::all().by("ods_code"), &listing).await?.rows)
    }

    /// By name.
    pub async fn every_organisation(&self) -> Result<Vec<Organisation>, Error> {
        self.store.read().await?.select(Query::all().by("name_key")).await
    }

    pub async fn organisation_called(&self, name: &str) -> Result<Organisation, Error> {
        let found = self.store.read().await?.organisation_named(name).await?;
        found.ok_or_else(|| refused(format!("No organisation is named {}.", name.trim())))
    }

    pub async fn site_coded(&self, code: OdsCode) -> Result<Site, Error> {
        let found = self.store.read().await?.get::<Site>(code.as_str()).await?;
        found.ok_or_else(|| refused(format!("{code} is not bound.")))
    }
}
