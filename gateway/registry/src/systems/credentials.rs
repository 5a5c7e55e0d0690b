//! OAuth 2.0 client credentials.

use nrd_clock::Time;
use nrd_policy::OdsCode;
use serde::{Deserialize, Serialize};

use super::organisations::{ActingFor, site_for};
use super::{Organisation, Site};
use crate::error::{allow, refused};
use crate::keys::{random_id, random_secret};
use crate::store::Tx;
use crate::{Account, Error, Faults, Registry, Role};

/// How long the old secret goes on working after a rotation.
pub const OVERLAP_DAYS: i64 = 7;
const MOST_IN_USE: usize = 20;

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct ClientCredential {
    pub client_id: String,
    /// What its issuer said that it is for. It may be empty.
    #[serde(default)]
    pub label: String,
    pub is_test: bool,
    pub issued_at: Time,
    pub revoked_at: Option<Time>,
    /// The supplier whose people were shown a secret of it.
    pub(super) held_by: Option<String>,
    /// Keyed hashes, the newest last, each with when it stops working.
    pub(super) secrets: Vec<(String, Option<Time>)>,
}

/// Shown once.
#[derive(Debug)]
pub struct ClientSecret {
    pub client_id: String,
    pub secret: String,
}

impl ClientCredential {
    /// It differs after every rotation, and gives nothing of the secret away.
    pub fn secret_mark(&self) -> &str {
        self.secrets.last().and_then(|(hash, _)| hash.get(..8)).unwrap_or_default()
    }

    /// When it was last rotated, while the secret from before is remembered.
    pub fn rotated_at(&self) -> Option<Time> {
        self.secrets.iter().filter_map(|(_, ends)| *ends).max().map(|ends| ends.plus_days(-OVERLAP_DAYS))
    }

    /// When the secret before the last rotation stops working, if it has yet to.
    pub fn overlap_ends(&self, now: Time) -> Option<Time> {
        self.secrets.iter().filter_map(|(_, ends)| *ends).max().filter(|ends| now < *ends)
    }
}

impl Site {
    pub(super) fn revoke_held_by(&mut self, supplier: &str, now: Time) {
        let is_theirs = |held_by: &Option<String>| held_by.as_deref() == Some(supplier);
        for credential in self.credentials.iter_mut().filter(|credential| is_theirs(&credential.held_by)) {
            credential.revoked_at.get_or_insert(now);
        }
        if self.login.take_if(|login| login.was_provisioned || is_theirs(&login.held_by)).is_some() {
            self.revoke_certificates(now);
        }
    }
}

impl Registry {
    pub async fn site(&self, manager: &Account, code: OdsCode) -> Result<Site, Error> {
        Ok(site_for(&mut self.store.read().await?, manager, Role::CredentialsManager, code).await?.site)
    }

    pub async fn issue_credential(
        &self,
        manager: &Account,
        code: OdsCode,
        is_test: bool,
    ) -> Result<ClientSecret, Error> {
        self.issue_labelled_credential(manager, code, is_test, "").await
    }

    pub async fn issue_labelled_credential(
        &self,
        manager: &Account,
        code: OdsCode,
        is_test: bool,
        label: &str,
    ) -> Result<ClientSecret, Error> {
        let mut faults = Faults::default();
        let label = faults.optional_line("label", label);
        faults.finish()?;
        self.issue(self.store.write().await?, manager, Role::CredentialsManager, code, is_test, label).await
    }

    /// The test credentials that come with the SDK.
    pub async fn issue_for_sdk(
        &self,
        developer: &Account,
        code: Option<OdsCode>,
    ) -> Result<Option<ClientSecret>, Error> {
        let mut tx = self.store.write().await?;
        allow(
            developer.has(Role::Developer) && tx.find::<Organisation>(developer.scope()).await?.nda.is_some(),
        )?;
        tx.act(developer.into(), developer.scope(), ["SDK downloaded", &developer.username, ""]).await?;
        match code {
            Some(code) => {
                let label = format!("SDK for {}", developer.username);
                self.issue(tx, developer, Role::Developer, code, true, label).await.map(Some)
            }
            None => tx.commit().await.map(|()| None),
        }
    }

    pub async fn rotate_credential(
        &self,
        manager: &Account,
        code: OdsCode,
        client_id: &str,
    ) -> Result<ClientSecret, Error> {
        let secret = random_secret()?;
        let hash = self.keys.hash(client_id, &secret);
        self.change_site(
            manager,
            code,
            ["client secret rotated and downloaded", client_id],
            |site, supplier, now| {
                let credential = in_use(site, client_id)?;
                let old = credential.secrets.pop().map(|(hash, _)| (hash, Some(now.plus_days(OVERLAP_DAYS))));
                credential.secrets = old.into_iter().chain([(hash, None)]).collect();
                credential.held_by = supplier.or(credential.held_by.take());
                Ok(ClientSecret { client_id: client_id.to_owned(), secret })
            },
        )
        .await
    }

    /// Stops the secret from before a rotation, and its tokens, without waiting for the overlap to end.
    pub async fn end_overlap(&self, manager: &Account, code: OdsCode, client_id: &str) -> Result<(), Error> {
        self.change_site(manager, code, ["old client secret stopped", client_id], |site, _, _| {
            in_use(site, client_id).map(|credential| credential.secrets.retain(|(_, ends)| ends.is_none()))
        })
        .await
    }

    pub async fn revoke_credential(
        &self,
        manager: &Account,
        code: OdsCode,
        client_id: &str,
    ) -> Result<(), Error> {
        self.change_site(manager, code, ["client credentials revoked", client_id], |site, _, now| {
            in_use(site, client_id).map(|credential| credential.revoked_at = Some(now))
        })
        .await
    }

    /// `change` is told the supplier that the manager is acting as, if they are.
    pub(super) async fn change_site<T>(
        &self,
        manager: &Account,
        code: OdsCode,
        [action, detail]: [&str; 2],
        change: impl FnOnce(&mut Site, Option<String>, Time) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let mut tx = self.store.write().await?;
        let ActingFor { mut site, supplier } =
            site_for(&mut tx, manager, Role::CredentialsManager, code).await?;
        let changed = change(&mut site, supplier.clone(), tx.now)?;
        save(tx, manager, &site, supplier, [action, detail]).await.map(|()| changed)
    }

    async fn issue(
        &self,
        mut tx: Tx,
        account: &Account,
        role: Role,
        code: OdsCode,
        is_test: bool,
        label: String,
    ) -> Result<ClientSecret, Error> {
        let ActingFor { mut site, supplier } = site_for(&mut tx, account, role, code).await?;
        // Counted apart, so that test credentials cannot crowd out those for production.
        if site.credentials.iter().filter(|each| each.revoked_at.is_none() && each.is_test == is_test).count()
            >= MOST_IN_USE
        {
            return Err(refused(format!(
                "A site can have {MOST_IN_USE} credentials of a kind in use. Have one revoked first."
            )));
        }
        let kind = if is_test { "test" } else { "production" };
        let client_id = format!("{code}-{kind}-{}", random_id()?);
        let secret = random_secret()?;
        let secrets = vec![(self.keys.hash(&client_id, &secret), None)];
        site.credentials.push(ClientCredential {
            client_id: client_id.clone(),
            label,
            is_test,
            issued_at: tx.now,
            revoked_at: None,
            held_by: supplier.clone(),
            secrets,
        });
        save(tx, account, &site, supplier, ["client credentials issued and downloaded", &client_id]).await?;
        Ok(ClientSecret { client_id, secret })
    }
}

/// What a supplier does for an organisation is recorded with both their names.
async fn save(
    mut tx: Tx,
    account: &Account,
    site: &Site,
    supplier: Option<String>,
    [action, detail]: [&str; 2],
) -> Result<(), Error> {
    tx.put(site).await?;
    let owner: Organisation = tx.find(&site.organisation).await?;
    let acting = tx
        .get::<Organisation>(&supplier.unwrap_or_default())
        .await?
        .map(|supplier| format!("; by the supplier {}", supplier.name));
    tx.finish(
        account.into(),
        &owner.id,
        [
            action,
            &format!("{} of {}", site.ods_code, owner.name),
            &format!("{detail}{}", acting.unwrap_or_default()),
        ],
    )
    .await
}

fn in_use<'s>(site: &'s mut Site, client_id: &str) -> Result<&'s mut ClientCredential, Error> {
    site.credentials
        .iter_mut()
        .find(|each| each.client_id == client_id && each.revoked_at.is_none())
        .ok_or(Error::Forbidden)
}
