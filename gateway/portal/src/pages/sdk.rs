//! The SDK, for a Developer whose organisation has a recorded NDA.

use std::io::{Cursor, Write};

use maud::html;
use nrd_registry::Error;
use nrd_registry::systems::Sites;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::sites::credentials_file;
use crate::reply::{Answer, Reply, page};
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
    let options = found
        .rows
        .iter()
        .map(|each| &each.site)
        .map(|site| (site.ods_code.to_string(), format!("{} ({})", site.name, site.ods_code)));
    let options = options.chain([(String::new(), "No site: leave them out".to_owned())]);
    page(
        "Download the SDK",
        html! {
            p {
                "It has the OpenAPI description of the gateway, an example client, and new test \
                 credentials for a site."
            }
            @if found.has_others() || !visit.listing().search.is_empty() {
                (visit.search_box(&found))
                (visit.page_links(&found))
            }
            @if has_nda {
                (visit.form("/sdk", "Download", |form| html! {
                    (form.select("site", "Test credentials for").options(options))
                }))
            } @else {
                div.warning {
                    p { "The operator must first record your organisation's non-disclosure agreement." }
                }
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
    let credentials = issued.map(|issued| credentials_file(visit, &issued));
    let credentials = credentials.as_deref().map(|text| ("credentials.json", text));
    let options = SimpleFileOptions::default()
        .compression_method(zip::CompressionMethod::Stored)
        .unix_permissions(0o600);
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in FILES.into_iter().chain(credentials) {
        zip.start_file(name, options).map_err(Error::storage)?;
        zip.write_all(text.as_bytes())?;
    }
    Ok(Reply::File {
        name: "nrd-gateway-sdk.zip".to_owned(),
        content_type: "application/zip".to_owned(),
        bytes: zip.finish().map_err(Error::storage)?.into_inner(),
    })
}
