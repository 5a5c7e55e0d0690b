//! Searching a list, and going from page to page of it. The registry does both.

use maud::{Markup, Render, html};
use nrd_registry::{Listing, Page};

use crate::ui::frame::MOST_ROWS;
use crate::visit::Visit;

/// What a link to another page keeps of this one's query.
const KEPT: [&str; 5] = ["filter", "q", "since", "until", "inactive"];
/// So few can be seen at a glance.
const NEEDS_NO_SEARCH: usize = 10;

impl Visit {
    pub(crate) fn listing(&self) -> Listing<'_> {
        let [search, page] = if self.is_post { ["", ""] } else { self.each(["q", "page"]) };
        Listing { search, page: page.parse().unwrap_or(1), per_page: MOST_ROWS, ..Listing::WHOLE }
    }

    pub(crate) fn search_form<T>(&self, page: &Page<T>) -> Markup {
        html! {
            @if page.total > Some(NEEDS_NO_SEARCH) || !self.listing().search.is_empty() {
                (self.filter("Search", |form| form.text("q", "Name or code").render()))
            }
        }
    }

    pub(crate) fn page_links<T>(&self, page: &Page<T>) -> Markup {
        let to = |number: usize| {
            let kept = KEPT
                .iter()
                .filter(|name| !self.is_post && self.sent.has(name))
                .map(|name| (name, self.get(name)));
            let query = form_urlencoded::Serializer::new(String::new())
                .extend_pairs(kept)
                .append_pair("page", &number.to_string())
                .finish();
            format!("{}?{query}", self.path)
        };
        html! {
            @if page.has_others() {
                nav.pages aria-label="Pages" {
                    @if page.number > 1 {
                        a.screen href=(to(page.number - 1)) rel="prev" { "Previous page" }
                    }
                    span {
                        "Page " (page.number)
                        @if let Some(total) = page.total {
                            " of " (total.div_ceil(MOST_ROWS)) ", with " (total) " in all"
                        }
                    }
                    @if !page.is_last {
                        a.screen href=(to(page.number + 1)) rel="next" { "Next page" }
                    }
                }
            }
        }
    }
}
