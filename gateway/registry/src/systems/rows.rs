//! Organisations and sites as they are stored.

use foldhash::HashMap;
use nrd_policy::OdsCode;

use super::{Certificate, ClientCredential, Login, Organisation, Site};
use crate::Error;
use crate::accounts::Password;
use crate::database::{Columns, Row, Tx, Value, columns};
use crate::stored::{Query, Stored};

impl Stored for Organisation {
    const TABLE: &str = "organisations";
    const HAS_VERSION: bool = true;
    const HAS_REVISION: bool = true;

    fn columns(&self) -> Result<Columns, Error> {
        Ok(columns![
            id: &self.id,
            name: &self.name,
            name_key: name_key(&self.name),
            address: &self.address,
            is_connected: self.is_connected,
            is_supplier: self.is_supplier,
            supplier_id: self.supplier.as_ref(),
            nda_reference: self.nda.as_ref().map(|(reference, _)| reference),
            nda_recorded_at: self.nda.as_ref().map(|(_, time)| *time),
            made_for: self.made_for,
        ])
    }

    fn read(row: &Row) -> Result<Self, Error> {
        Ok(Self {
            id: row.get("id")?,
            name: row.get("name")?,
            address: row.get("address")?,
            is_connected: row.get("is_connected")?,
            is_supplier: row.get("is_supplier")?,
            supplier: row.get("supplier_id")?,
            nda: row.get::<Option<String>>("nda_reference")?.zip(row.get("nda_recorded_at")?),
            made_for: row.get("made_for")?,
            row_version: row.get("version")?,
        })
    }
}

impl Stored for Site {
    const TABLE: &str = "sites";
    const KEY: &str = "ods_code";
    const HAS_VERSION: bool = true;
    const HAS_REVISION: bool = true;

    fn columns(&self) -> Result<Columns, Error> {
        Ok(columns![
            ods_code: self.ods_code,
            name: &self.name,
            asid: self.asid,
            address: &self.address,
            organisation_id: &self.organisation,
            supplier_id: self.supplier.as_ref(),
            search_text: format!("{} {} {}", self.ods_code, self.name, self.asid).to_lowercase(),
            name_key: name_key(&self.name),
            is_enrolled: self.is_enrolled(),
        ])
    }

    fn read(row: &Row) -> Result<Self, Error> {
        Ok(Self {
            ods_code: row.get("ods_code")?,
            name: row.get("name")?,
            asid: row.get("asid")?,
            address: row.get("address")?,
            organisation: row.get("organisation_id")?,
            credentials: Vec::new(),
            login: None,
            certificates: Vec::new(),
            supplier: row.get("supplier_id")?,
            row_version: row.get("version")?,
        })
    }

    async fn read_parts(tx: &mut Tx, sites: &mut [Self]) -> Result<(), Error> {
        let (theirs, in_order) = (parts_of(sites), parts_of(sites).by("place"));
        let mut by_code: HashMap<OdsCode, &mut Self> =
            sites.iter_mut().map(|site| (site.ods_code, site)).collect();
        for row in tx.rows("client_credentials", &in_order).await? {
            if let Some(site) = by_code.get_mut(&row.get::<OdsCode>("ods_code")?) {
                site.credentials.push(ClientCredential::read(&row)?);
            }
        }
        for row in tx.rows("certificates", &in_order).await? {
            if let Some(site) = by_code.get_mut(&row.get::<OdsCode>("ods_code")?) {
                site.certificates.push(Certificate::read(&row)?);
            }
        }
        for row in tx.rows("site_logins", &theirs).await? {
            if let Some(site) = by_code.get_mut(&row.get::<OdsCode>("ods_code")?) {
                site.login = Some(Login::read(&row)?);
            }
        }
        Ok(())
    }

    async fn write_parts(tx: &mut Tx, sites: &[Self]) -> Result<(), Error> {
        const NAME_OWNER: &str = "UPDATE sites SET owner_key = organisations.name_key FROM organisations \
             WHERE organisations.id = organisation_id AND ods_code = ANY($1) \
             AND owner_key = '' AND COALESCE(made_for, '') <> ods_code";
        tx.run(NAME_OWNER, &[Value::texts(sites.iter().map(|site| site.ods_code))]).await?;
        let (mut credentials, mut certificates, mut logins) = (Vec::new(), Vec::new(), Vec::new());
        for site in sites {
            for (place, credential) in site.credentials.iter().enumerate() {
                credentials.push(credential.columns(site.ods_code, place)?);
            }
            for (place, certificate) in site.certificates.iter().enumerate() {
                certificates.push(certificate.columns(site.ods_code, place));
            }
            logins.extend(site.login.as_ref().map(|login| login.columns(site.ods_code)).transpose()?);
        }
        let theirs = parts_of(sites);
        tx.replace("client_credentials", &theirs, credentials).await?;
        tx.replace("certificates", &theirs, certificates).await?;
        tx.replace("site_logins", &theirs, logins).await
    }
}

impl ClientCredential {
    fn columns(&self, site: OdsCode, place: usize) -> Result<Columns, Error> {
        Ok(columns![
            client_id: &self.client_id,
            ods_code: site,
            place: place,
            label: &self.label,
            is_test: self.is_test,
            issued_at: self.issued_at,
            revoked_at: self.revoked_at,
            held_by: self.held_by.as_ref(),
            secrets: Value::json(&self.secrets)?,
        ])
    }

    fn read(row: &Row) -> Result<Self, Error> {
        Ok(Self {
            client_id: row.get("client_id")?,
            label: row.get("label")?,
            is_test: row.get("is_test")?,
            issued_at: row.get("issued_at")?,
            revoked_at: row.get("revoked_at")?,
            held_by: row.get("held_by")?,
            secrets: row.json("secrets")?,
        })
    }
}

impl Certificate {
    fn columns(&self, site: OdsCode, place: usize) -> Columns {
        columns![
            fingerprint: &self.fingerprint,
            ods_code: site,
            place: place,
            issued_at: self.issued_at,
            expires_at: self.expires_at,
            revoked_at: self.revoked_at,
            renewed_from: self.renewed_from.as_ref(),
        ]
    }

    fn read(row: &Row) -> Result<Self, Error> {
        Ok(Self {
            fingerprint: row.get("fingerprint")?,
            issued_at: row.get("issued_at")?,
            expires_at: row.get("expires_at")?,
            revoked_at: row.get("revoked_at")?,
            renewed_from: row.get("renewed_from")?,
        })
    }
}

impl Login {
    fn columns(&self, site: OdsCode) -> Result<Columns, Error> {
        let own = columns![
            ods_code: site,
            client_id: &self.client_id,
            user_id: &self.user_id,
            is_enrolled: self.is_enrolled,
            terms_accepted_at: self.terms_accepted_at,
            held_by: self.held_by.as_ref(),
            was_provisioned: self.was_provisioned,
            initial_passwords: Value::json(&self.initial_passwords)?,
            tans: Value::json(&self.tans)?,
        ];
        Ok([own, self.password.columns()?].concat())
    }

    fn read(row: &Row) -> Result<Self, Error> {
        Ok(Self {
            client_id: row.get("client_id")?,
            user_id: row.get("user_id")?,
            initial_passwords: row.json("initial_passwords")?,
            tans: row.json("tans")?,
            password: Password::read(row)?,
            terms_accepted_at: row.get("terms_accepted_at")?,
            is_enrolled: row.get("is_enrolled")?,
            held_by: row.get("held_by")?,
            was_provisioned: row.get("was_provisioned")?,
        })
    }
}

impl Tx {
    pub(crate) async fn organisation_named(&mut self, name: &str) -> Result<Option<Organisation>, Error> {
        self.get_by("name_key", name_key(name)).await
    }
}

pub(super) fn name_key(name: &str) -> String {
    name.trim().to_lowercase()
}

fn parts_of(sites: &[Site]) -> Query {
    Query::among("ods_code", sites.iter().map(|site| site.ods_code))
}
