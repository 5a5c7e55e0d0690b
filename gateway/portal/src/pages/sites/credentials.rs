//! Issuing, rotating and revoking a site's OAuth 2.0 client credentials.

use maud::{Markup, html};
use nrd_registry::Error;
use nrd_registry::systems::{ClientCredential, ClientSecret, OVERLAP_DAYS, Site};

use super::parts::{credential_standing, crumbs, path_of, site};
use crate::credentials_file;
use crate::reply::{Answer, done, result};
use crate::standing::Standing;
use crate::ui::{Cell, Confirmation, codes, download, facts, link, preformatted, shown_briefly, warning};
use crate::visit::Visit;

pub(crate) async fn issue(visit: &Visit) -> Answer {
    let (site, is_test) = (site(visit).await?, visit.get("kind") != "production");
    let issued =
        visit.registry.issue_labelled_credential(visit.me()?, site.ods_code, is_test, visit.get("label"));
    show_secret(visit, &site, &issued.await?, false)
}

pub(crate) async fn rotate(visit: &Visit) -> Answer {
    let site = site(visit).await?;
    if visit.needs_confirming() {
        let overlap = credential(visit, &site)?.overlap_ends(visit.now());
        let effect = html! {
            p { "You get a new secret. The present one goes on working for " (OVERLAP_DAYS) " days." }
            @if overlap.is_some() {
                (warning("The secret from before the last rotation stops at once. Check that the site no longer uses it."))
            }
        };
        return confirm(visit, &site, "Rotate this secret?", effect, "Yes, rotate it").await;
    }
    let issued = visit.registry.rotate_credential(visit.me()?, site.ods_code, visit.parameter(1)).await?;
    show_secret(visit, &site, &issued, true)
}

pub(crate) async fn end_overlap(visit: &Visit) -> Answer {
    let site = site(visit).await?;
    if visit.needs_confirming() {
        let effect = html! {
            p { "Any system that still uses the old secret is refused at once. The new one goes on working." }
        };
        return confirm(visit, &site, "Stop the old secret?", effect, "Yes, stop it").await;
    }
    visit.registry.end_overlap(visit.me()?, site.ods_code, visit.parameter(1)).await?;
    done(path_of(&site), "The old secret has been stopped.")
}

pub(crate) async fn revoke(visit: &Visit) -> Answer {
    let site = site(visit).await?;
    if visit.needs_confirming() {
        let effect = html! {
            p { "Any system that uses them is refused at once, and its users' sessions end." }
        };
        return confirm(visit, &site, "Revoke these credentials?", effect, "Yes, revoke them").await;
    }
    visit.registry.revoke_credential(visit.me()?, site.ods_code, visit.parameter(1)).await?;
    done(path_of(&site), "The credentials have been revoked.")
}

pub(crate) async fn standing(visit: &Visit) -> Result<Standing, Error> {
    Ok(credential_standing(visit, credential(visit, &site(visit).await?)?))
}

fn credential<'s>(visit: &Visit, site: &'s Site) -> Result<&'s ClientCredential, Error> {
    site.credentials.iter().find(|each| each.client_id == visit.parameter(1)).ok_or(Error::Forbidden)
}

async fn confirm(visit: &Visit, site: &Site, title: &str, effect: Markup, button: &str) -> Answer {
    let credential = credential(visit, site)?;
    let used_at = visit.registry.last_uses(site).await?.get(&credential.client_id).copied();
    let label = Some(("Label", Cell::from(&credential.label))).filter(|_| !credential.label.is_empty());
    let about = [
        ("Client ID", Cell::code(&credential.client_id)),
        ("For", if credential.is_test { "Test" } else { "Production" }.into()),
        ("Last used", visit.time_cell(used_at, "Never")),
    ];
    let body = html! {
        (facts(label.into_iter().chain(about)))
        (effect)
    };
    visit.ask(Confirmation { parents: &crumbs(site), title, body, button, can_be_undone: false })
}

fn show_secret(visit: &Visit, site: &Site, issued: &ClientSecret, is_rotation: bool) -> Answer {
    let url = &visit.gateway.public_url;
    result(
        &crumbs(site),
        "Client credentials",
        html! {
            (shown_briefly("Copy or download the secret now. That you were shown it has been recorded."))
            (codes([
                ("Client ID", issued.client_id.as_str()),
                ("Client secret", &issued.secret),
                ("Token endpoint", &format!("{url}/oauth2/token")),
            ]))
            @if is_rotation {
                p { "The old secret goes on working for " (OVERLAP_DAYS) " days, unless you stop it sooner." }
            }
            (download(credentials_file::NAME, credentials_file::text(url, issued).as_bytes()))
            h2 { "A call to try" }
            p {
                "This gets a token, and calls with it. With no user signed in, the answer should be "
                code { "no-credential" } ". If it is " code { "unknown-system" } ", the token was not accepted."
            }
            (preformatted("A call to try", &call_to_try(url, issued)))
            p { (link(path_of(site), "Back to the site")) }
        },
    )
}

fn call_to_try(url: &str, ClientSecret { client_id, secret }: &ClientSecret) -> String {
    let url = url.replace('\'', "%27");
    format!(
        r#"TOKEN=$(curl -sS '{url}/oauth2/token' \
  -d grant_type=client_credentials \
  -d client_id={client_id} \
  -d client_secret={secret} | sed 's/.*"access_token":"\([^"]*\)".*/\1/')
curl -sSi '{url}/rtec-api-gateway/search' \
  -H "X-System-Authorization: Bearer $TOKEN" \
  -H 'Content-Type: application/json' -d '{{}}'"#
    )
}
