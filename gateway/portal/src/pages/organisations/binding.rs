//! Binding a site to an organisation, and releasing it.

use maud::html;
use nrd_registry::Error;
use nrd_registry::systems::{ListedSite, SiteRow};

use super::parts::{back, crumbs, overview, site_standing};
use crate::reply::{Answer, page_under};
use crate::standing::Standing;
use crate::ui::{Cell, Confirmation, facts};
use crate::visit::Visit;

pub(crate) async fn form(visit: &Visit) -> Answer {
    page_under(
        &crumbs(&overview(visit).await?),
        "Bind a site",
        html! {
            p { "This lets the organisation's systems act as that pharmacy. Check both codes first." }
            (visit.form(&visit.path, "Bind the site", |form| html! {
                (form.text("ods_code", "ODS code"))
                (form.text("name", "Site name"))
                (form.text("asid", "ASID").hint("12 digits"))
            }))
        },
    )
}

pub(crate) async fn bind(visit: &Visit) -> Answer {
    let site = visit.each(["ods_code", "name", "asid"]).map(str::trim);
    visit.registry.bind_site(visit.actor()?, visit.parameter(0), site).await?;
    let remark = SiteRow::remark_on(visit.get("ods_code").trim()).map(|remark| format!(" But {remark}."));
    back(visit, &format!("The site has been bound.{}", remark.unwrap_or_default()))
}

pub(crate) async fn release(visit: &Visit) -> Answer {
    if visit.needs_confirming() {
        let ListedSite { site, last_used, .. } = named_site(visit).await?;
        return visit.ask(Confirmation {
            parents: &crumbs(&overview(visit).await?),
            title: &format!("Release {} ({})?", site.name, site.ods_code),
            body: html! {
                (facts([("ASID", Cell::from(site.asid.as_str())), ("Last used", visit.time_cell(last_used, "Never"))]))
                p {
                    "This is for a site that was bound by mistake, has closed or has been sold. Its systems are "
                    "refused at once, and its credentials and certificates end for good."
                }
            },
            button: "Yes, release it",
            can_be_undone: false,
        });
    }
    visit.registry.release_site(visit.actor()?, visit.parameter(0), visit.get("ods_code")).await?;
    back(visit, "The site has been released.")
}

pub(crate) async fn standing(visit: &Visit) -> Result<Standing, Error> {
    Ok(site_standing(&named_site(visit).await?.site))
}

async fn named_site(visit: &Visit) -> Result<ListedSite, Error> {
    let code = visit.get("ods_code").trim().parse().map_err(|_| Error::Forbidden)?;
    let listed = visit.registry.listed_site(visit.me()?, code).await?;
    if listed.site.organisation == visit.parameter(0) { Ok(listed) } else { Err(Error::Forbidden) }
}
