//! Revocations that a failover or a restore has taken back. Nobody can undo one, so a replica that
//! remembers one goes on refusing, and stores it again.

use super::Site;
use crate::{Actor, Error, Registry};

impl Site {
    /// Says whether any was missing.
    pub(super) fn keep_revocations_of(&mut self, before: &Self) -> bool {
        let mut is_any = false;
        for credential in self.credentials.iter_mut().filter(|each| each.revoked_at.is_none()) {
            let known = before.credentials.iter().find(|each| each.client_id == credential.client_id);
            credential.revoked_at = known.and_then(|known| known.revoked_at);
            is_any |= credential.revoked_at.is_some();
        }
        for certificate in self.certificates.iter_mut().filter(|each| each.revoked_at.is_none()) {
            let known = before.certificates.iter().find(|each| each.fingerprint == certificate.fingerprint);
            certificate.revoked_at = known.and_then(|known| known.revoked_at);
            is_any |= certificate.revoked_at.is_some();
        }
        is_any
    }
}

impl Registry {
    pub(super) async fn revoke_again(&self, remembered: &[&Site]) -> Result<(), Error> {
        let mut tx = self.store.write().await?;
        for before in remembered {
            let Some(mut site) = tx.get::<Site>(before.ods_code).await? else { continue };
            if site.keep_revocations_of(before) {
                tx.put(&site).await?;
                let what = ["revocations restored", site.ods_code.as_str(), "the registry had lost them"];
                tx.act(Actor::Host, &site.organisation, what).await?;
            }
        }
        tx.commit().await
    }
}
