//! Endings that a failover or a restore has taken back. Nothing that has ended ever works again, so a
//! replica that remembers one goes on refusing, and stores it again.

use foldhash::HashSet;
use nrd_clock::Time;
use nrd_policy::OdsCode;

use super::Site;
use crate::{Actor, Error, Registry};

/// Client IDs, hashes of secrets and certificates' fingerprints. All are random, so one set has them all.
#[derive(Default)]
pub(super) struct Ended(HashSet<String>);

impl Ended {
    /// From a change that is known to have followed `before`. With no site after, it was released.
    pub(super) fn note_change(&mut self, before: &Site, after: Option<&Site>) {
        let kept: HashSet<&String> = after.into_iter().flat_map(Site::proofs).collect();
        self.0.extend(before.proofs().filter(|proof| !kept.contains(proof)).cloned());
    }

    pub(super) fn note_revoked(&mut self, site: &Site) {
        let credentials = site.credentials.iter().filter(|each| each.revoked_at.is_some());
        let certificates = site.certificates.iter().filter(|each| each.revoked_at.is_some());
        self.0.extend(credentials.map(|each| each.client_id.clone()));
        self.0.extend(certificates.map(|each| each.fingerprint.clone()));
    }

    /// Says whether any had come back.
    pub(super) fn end_again(&self, site: &mut Site, now: Time) -> bool {
        let mut is_any = site.login.take_if(|login| self.0.contains(&login.client_id)).is_some();
        for credential in site.credentials.iter_mut().filter(|each| each.revoked_at.is_none()) {
            let had = credential.secrets.len();
            credential.secrets.retain(|(hash, _)| !self.0.contains(hash));
            if self.0.contains(&credential.client_id) || credential.secrets.is_empty() {
                credential.revoked_at = Some(now);
            }
            is_any |= credential.revoked_at.is_some() || credential.secrets.len() < had;
        }
        for certificate in site.certificates.iter_mut().filter(|each| each.revoked_at.is_none()) {
            if self.0.contains(&certificate.fingerprint) {
                (certificate.revoked_at, is_any) = (Some(now), true);
            }
        }
        is_any
    }
}

impl Site {
    fn proofs(&self) -> impl Iterator<Item = &String> {
        let secrets = self.credentials.iter().flat_map(|each| &each.secrets).map(|(hash, _)| hash);
        secrets.chain(self.proof_names()).chain(self.login.iter().map(|login| &login.client_id))
    }
}

impl Registry {
    pub(super) async fn revoke_again(&self, ended: &Ended, sites: &HashSet<OdsCode>) -> Result<(), Error> {
        let mut tx = self.store.write().await?;
        for code in sites {
            let Some(mut site) = tx.get::<Site>(*code).await? else { continue };
            if ended.end_again(&mut site, tx.now) {
                tx.put(&site).await?;
                let what = ["revocations restored", code.as_str(), "the registry had lost them"];
                tx.act(Actor::Host, &site.organisation, what).await?;
            }
        }
        tx.commit().await
    }
}
