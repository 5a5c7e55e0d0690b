//! Organisations, their sites, and the credentials by which those sites' systems prove themselves.

mod authority;
mod credentials;
mod directory;
mod dispensaries;
mod for_the_host;
mod invitations;
mod lists;
mod logins;
mod lost;
mod names;
mod organisations;
mod provision;
mod requests;
mod rows;
mod site_row;
mod table;
mod uses;

use nrd_clock::Time;
use nrd_policy::{Asid, OdsCode};
use serde::{Deserialize, Serialize};

pub use authority::{Certificate, Download};
pub use credentials::{ClientCredential, ClientSecret, OVERLAP_DAYS};
pub use directory::{Directory, News, Proof, System, TOKEN_SECONDS, Unproven};
pub use dispensaries::Dispensaries;
pub use invitations::{Invitation, Invited, Registration};
pub(crate) use lists::expiring;
pub use lists::{EXPIRY_NOTICE_DAYS, ListedSite, Overview, Pharmacy, Sites};
pub use logins::{Enrolment, Login, NOTICE, SiteAuth, Standing};
pub use organisations::Description;
pub use provision::{Provisioned, Provisioning};
pub use requests::InvitationRequest;
pub use site_row::SiteRow;
pub use table::{SiteTable, TableChoices};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Organisation {
    pub id: String,
    pub name: String,
    pub address: String,
    /// It has pharmacies that call through the gateway.
    pub is_connected: bool,
    /// It builds or runs other organisations' systems.
    pub is_supplier: bool,
    /// The supplier that may act for it.
    pub supplier: Option<String>,
    /// The reference of its non-disclosure agreement, and when that was recorded.
    pub nda: Option<(String, Time)>,
    /// The one site that provisioning made it to own.
    made_for: Option<OdsCode>,
    /// Rises with each change.
    #[serde(default)]
    pub row_version: u32,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Site {
    pub ods_code: OdsCode,
    pub name: String,
    pub asid: Asid,
    pub organisation: String,
    pub credentials: Vec<ClientCredential>,
    pub login: Option<Login>,
    pub certificates: Vec<Certificate>,
    /// Its own, if that is known.
    #[serde(default)]
    pub address: String,
    /// Its organisation's.
    #[serde(default)]
    supplier: Option<String>,
    /// Rises with each change.
    #[serde(default)]
    pub row_version: u32,
}

impl Site {
    /// It has used its login, or holds production credentials.
    pub fn is_enrolled(&self) -> bool {
        self.login.as_ref().is_some_and(|login| login.is_enrolled)
            || self.credentials.iter().any(|each| !each.is_test && each.revoked_at.is_none())
    }

    fn new(SiteRow { ods_code, name, asid, .. }: &SiteRow, owner: &Organisation) -> Self {
        Self {
            ods_code: *ods_code,
            name: name.clone(),
            asid: *asid,
            organisation: owner.id.clone(),
            credentials: Vec::new(),
            login: None,
            certificates: Vec::new(),
            address: String::new(),
            supplier: owner.supplier.clone(),
            row_version: 1,
        }
    }
}
