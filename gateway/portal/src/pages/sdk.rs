//! The SDK, for a Developer whose organisation has a recorded NDA.

use maud::html;
use nrd_registry::Error;
use nrd_registry::systems::Sites;

use crate::credentials_file;
use crate::reply::{Answer, page, zip};
use crate::ui::{site_finder, site_options, warning};
use crate::visit::Visit;

const FILES: [(&str, &str); 3] = [
    ("README.md", include_str!("../../sdk/README.md")),
    ("client.py", include_str!("../../sdk/client.py")),
    ("openapi.yaml", include_str!("../../../../openapi/gateway.yaml")),
];

pub(super) async fn form(visit: &Visit) -> Answer {
    let me = visit.me()?;
    let has_nda =
        visit.registry.organisations(me).await?.iter().any(|organisation| organisation.nda.is_some());
    let found = visit.registry.sites_page(me, Sites::Reachable, &visit.listing()).await?;
    let options = site_options(&found).chain([(String::new(), "No site: leave them out".to_owned())]);
    page(
        "Download the SDK",
        html! {
            p {
                "It has the OpenAPI description of the gateway, an example client, and new test \
                 credentials for a site."
            }
            (site_finder(visit, &found))
            @if has_nda {
                (visit.form("/sdk", "Download", |form| html! {
                    (form.select("site", "Test credentials for").options(options))
                }))
            } @else {
                (warning("The operator must first record your organisation's non-disclosure agreement."))
            }
        },
    )
}

pub(super) async fn download(visit: &Visit) -> Answer {
    let site = visit
        .sent
        .has("site")
        .then(|| visit.get("site").parse().map_err(|_| Error::Forbidden))
        .transpose()?;
    let issued = visit.registry.issue_for_sdk(visit.me()?, site).await?;
    let credentials = issued.map(|issued| credentials_file::text(&visit.gateway.public_url, &issued));
    let credentials = credentials.as_deref().map(|text| (credentials_file::NAME, text));
    zip("nrd-gateway-sdk", FILES.into_iter().chain(credentials))
}
