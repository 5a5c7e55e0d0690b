//! A list that is searched, sorted, paged and downloaded, all by its page's query.

use maud::{Markup, html};
use nrd_registry::{Listing, Page};

use super::table::table_headed;
use super::{Cell, Form, grouped};
use crate::reply::Answer;
use crate::visit::Visit;

pub(crate) const PER_PAGE: usize = 50;

pub(crate) struct List<'a> {
    visit: &'a Visit,
    name: &'a str,
    columns: &'a [Column],
    page: Page<Vec<Cell>>,
    /// Its page warns that rows may be missing, which a file cannot.
    is_partial: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Column {
    name: &'static str,
    /// The order that its heading asks for.
    order: Option<&'static str>,
    has_times: bool,
}

pub(crate) const fn column(name: &'static str) -> Column {
    Column { name, order: None, has_times: false }
}

impl Column {
    pub(crate) const fn sorted(self, order: &'static str) -> Self {
        Self { order: Some(order), ..self }
    }

    pub(crate) const fn of_times(self) -> Self {
        Self { has_times: true, ..self }
    }
}

impl Visit {
    /// A download has every row.
    pub(crate) fn listing(&self) -> Listing<'_> {
        let [search, sort, page] = if self.is_post { [""; 3] } else { self.each(["q", "sort", "page"]) };
        let (sort, is_descending) = sort.strip_prefix('-').map_or((sort, false), |sort| (sort, true));
        let whole = Listing { search, sort, is_descending, ..Listing::WHOLE };
        if self.wants_file() {
            whole
        } else {
            Listing { page: page.parse().unwrap_or(1), per_page: PER_PAGE, ..whole }
        }
    }

    /// Whether it is looking through a list that it has already been shown.
    pub(crate) fn is_browsing(&self) -> bool {
        ["q", "sort", "page", "csv", "xlsx", "view"].iter().any(|name| self.sent.has(name))
    }

    pub(crate) fn search_form(&self, hint: &str, more: impl FnOnce(Form<'_>) -> Markup) -> Markup {
        self.filter("Search", |form| {
            html! {
                (form.text("q", "Search").hint(hint))
                (more(form))
            }
        })
    }

    pub(crate) fn page_links<T>(&self, page: &Page<T>) -> Markup {
        let to = |number: usize| self.link_with(&[("page", &number.to_string())]);
        html! {
            @if page.has_others() {
                nav.pages aria-label="Pages" {
                    @if page.number > 1 {
                        a.screen href=(to(page.number - 1)) rel="prev" { "Previous page" }
                    }
                    span {
                        "Page " (page.number)
                        @if let Some(total) = page.total {
                            " of " (total.div_ceil(PER_PAGE)) ", with " (grouped(total as u64)) " in all"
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

impl<'a> List<'a> {
    /// Of a page that the registry has searched and sorted.
    pub(crate) fn of<T>(
        visit: &'a Visit,
        name: &'a str,
        columns: &'a [Column],
        page: &Page<T>,
        row: impl FnMut(&T) -> Vec<Cell>,
    ) -> Self {
        Self { visit, name, columns, page: page.with(page.rows.iter().map(row).collect()), is_partial: false }
    }

    /// Of all its rows, which are searched, sorted and paged here.
    pub(crate) fn of_all(
        visit: &'a Visit,
        name: &'a str,
        columns: &'a [Column],
        rows: impl IntoIterator<Item = Vec<Cell>>,
    ) -> Self {
        let Listing { search, sort, is_descending, .. } = visit.listing();
        let wanted = search.trim().to_lowercase();
        let mentions = |row: &Vec<Cell>| {
            wanted.is_empty() || row.iter().any(|cell| cell.text.to_lowercase().contains(&wanted))
        };
        let mut rows: Vec<Vec<Cell>> = rows.into_iter().filter(mentions).collect();
        if let Some(place) = columns.iter().position(|column| column.order == Some(sort)) {
            rows.sort_by_cached_key(|row| row.get(place).map(|cell| (cell.number, cell.text.to_lowercase())));
            if is_descending {
                rows.reverse();
            }
        }
        Self { visit, name, columns, page: visit.listing().page_of(rows), is_partial: false }
    }

    /// The same for plain text, of which there may be far more.
    pub(crate) fn of_texts<const N: usize>(
        visit: &'a Visit,
        name: &'a str,
        columns: &'a [Column; N],
        mut rows: Vec<[String; N]>,
    ) -> Self {
        let listing = visit.listing();
        let wanted = listing.search.trim().to_lowercase();
        rows.retain(|row| wanted.is_empty() || row.iter().any(|text| text.to_lowercase().contains(&wanted)));
        if let Some(place) = columns.iter().position(|column| column.order == Some(listing.sort)) {
            rows.sort_by_cached_key(|row| row.get(place).map(|text| text.to_lowercase()));
            if listing.is_descending {
                rows.reverse();
            }
        }
        Self::of(visit, name, columns, &listing.page_of(rows), |row| row.iter().map(Cell::from).collect())
    }

    pub(crate) fn partial_if(self, is_partial: bool) -> Self {
        Self { is_partial, ..self }
    }

    pub(crate) fn file(self) -> Answer {
        let zone = self.columns.iter().any(|column| column.has_times).then(|| self.visit.zone().name());
        let header: Vec<&str> = self.names().into_iter().chain(zone.map(|_| "Time zone")).collect();
        let texts =
            |row: Vec<Cell>| row.into_iter().map(|cell| cell.text).chain(zone.map(str::to_owned)).collect();
        self.visit.file(
            &self.name.to_lowercase().replace([' ', '/'], "-"),
            &header,
            self.page.rows.into_iter().map(texts),
        )
    }

    /// Under a search box. The hint says what it finds by.
    pub(crate) fn searched(&self, hint: &str) -> Markup {
        let has_none = self.page.rows.is_empty() && self.visit.listing().search.is_empty();
        html! {
            @if !has_none {
                (self.visit.search_form(hint, |_| html! {}))
            }
            (self.shown())
        }
    }

    pub(crate) fn shown(&self) -> Markup {
        let headings: Vec<Markup> = self.columns.iter().map(|column| self.heading(column)).collect();
        let search = self.visit.listing().search.trim();
        html! {
            @if self.page.rows.is_empty() && !search.is_empty() {
                p.none {
                    "Nothing here matches “" (search) "”. "
                    a href=(self.visit.link_with(&[("q", ""), ("page", "")])) { "Clear the search" }
                }
            } @else {
                (table_headed(self.name, &self.names(), &headings, &self.page.rows))
            }
            (self.visit.page_links(&self.page))
            @if !self.page.rows.is_empty() {
                (self.visit.download_links(self.is_partial))
            }
        }
    }

    fn names(&self) -> Vec<&'static str> {
        self.columns.iter().map(|column| column.name).collect()
    }

    fn heading(&self, column: &Column) -> Markup {
        let Listing { sort, is_descending, .. } = self.visit.listing();
        let is_sorted = column.order == Some(sort);
        let way = is_sorted.then_some(if is_descending { "descending" } else { "ascending" });
        let sign = if is_sorted && !is_descending { "-" } else { "" };
        html! {
            th scope="col" aria-sort=[way] {
                @if let Some(order) = column.order {
                    a href=(self.visit.link_with(&[("sort", &format!("{sign}{order}")), ("page", "")])) {
                        span.unseen { "Sort by " }
                        (column.name)
                    }
                } @else {
                    (column.name)
                }
            }
        }
    }
}
