//! What the pages that list or offer sites have in common.

use maud::{Markup, html};
use nrd_registry::Page;
use nrd_registry::systems::{ListedSite, Site};

use super::{Cell, Tone};
use crate::visit::Visit;

pub(crate) fn enrolment_cell(site: &Site) -> Cell {
    if site.is_enrolled() {
        Cell::tag("Enrolled", Tone::Good)
    } else {
        Cell::tag("Yet to enrol", Tone::Plain)
    }
}

/// For a list to choose from.
pub(crate) fn site_options(found: &Page<ListedSite>) -> impl Iterator<Item = (String, String)> {
    found.rows.iter().map(|ListedSite { site, .. }| {
        (site.ods_code.to_string(), format!("{} ({})", site.name, site.ods_code))
    })
}

/// Above that list, where there are too many for it.
pub(crate) fn site_finder(visit: &Visit, found: &Page<ListedSite>) -> Markup {
    html! {
        @if found.has_others() || !visit.listing().search.is_empty() {
            (visit.search_form("A site's ODS code or name", |_| html! {}))
            (visit.page_links(found))
        }
    }
}
