//! What the pages about a site share.

use nrd_policy::OdsCode;
use nrd_policy::text::joined;
use nrd_registry::Error;
use nrd_registry::systems::{ClientCredential, Login, Site};

use crate::reply::Crumb;
use crate::standing::Standing;
use crate::visit::Visit;

/// That the path names.
pub(super) fn code(visit: &Visit) -> Result<OdsCode, Error> {
    visit.parameter(0).parse().map_err(|_| Error::Forbidden)
}

pub(super) async fn site(visit: &Visit) -> Result<Site, Error> {
    visit.registry.site(visit.me()?, code(visit)?).await
}

pub(super) fn path_of(site: &Site) -> String {
    format!("/sites/{}", site.ods_code)
}

pub(super) fn crumbs(site: &Site) -> [Crumb; 1] {
    [(path_of(site), format!("{} ({})", site.name, site.ods_code))]
}

pub(super) fn credential_standing(visit: &Visit, credential: &ClientCredential) -> Standing {
    let when = |time: Option<_>| time.map(|time| visit.zone().to_the_second(time)).unwrap_or_default();
    let facts = [
        ("Rotated, with an old secret", when(credential.rotated_at())),
        ("Revoked", when(credential.revoked_at)),
    ];
    Standing::of(facts).marked(credential.secret_mark())
}

pub(super) fn login_standing(visit: &Visit, site: &Site) -> Standing {
    let in_force = site.certificates.iter().filter(|each| each.revoked_at.is_none());
    let tan = site.login.as_ref().and_then(Login::tan_made_at);
    let facts = [
        ("Login", site.login.as_ref().map(|login| login.client_id.clone()).unwrap_or_default()),
        ("Unused TAN, sent", tan.map(|time| visit.zone().to_the_second(time)).unwrap_or_default()),
        ("Certificates", joined(in_force.filter_map(|each| each.fingerprint.get(..16)), ", ")),
    ];
    Standing::of(facts).marked(tan.unwrap_or_default())
}
