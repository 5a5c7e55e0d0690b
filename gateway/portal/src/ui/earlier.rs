//! The components that pages use until they are moved over to the others.

use maud::{Markup, Render, html};
use nrd_audit::Trails;
use nrd_clock::Time;
use nrd_registry::{Error, Page};

pub(crate) use super::{codes, download, facts, link};
use crate::Portal;
use crate::visit::Visit;

pub(crate) const MOST_ROWS: usize = 200;

pub(crate) fn table<C: Render>(
    caption: &str,
    header: &[&str],
    rows: impl IntoIterator<Item = impl IntoIterator<Item = C>>,
) -> Markup {
    let rows: Vec<Markup> = rows.into_iter().map(|cells| table_row(header, cells)).collect();
    html! {
        @if rows.is_empty() {
            p.none { (caption) ": none." }
        } @else {
            div.table role="region" aria-label=(caption) tabindex="0" {
                table {
                    caption.unseen { (caption) }
                    thead {
                        tr {
                            @for name in header {
                                th scope="col" { (name) }
                            }
                        }
                    }
                    tbody {
                        @for row in rows {
                            (row)
                        }
                    }
                }
            }
        }
    }
}

fn table_row(header: &[&str], cells: impl IntoIterator<Item = impl Render>) -> Markup {
    html! {
        tr {
            @for (cell, name) in cells.into_iter().zip(header) {
                td data-name=(name) {
                    div { (cell) }
                }
            }
        }
    }
}

/// A table's row, of cells of any kind.
macro_rules! row {
    ($($cell:expr),+ $(,)?) => { vec![$(maud::html! { ($cell) }),+] };
}
pub(crate) use row;

/// `tone` is `good`, `bad` or `plain`.
pub(crate) fn tag(text: &str, tone: &str) -> Markup {
    html! { strong class={ "tag " (tone) } { (text) } }
}

/// `2026-03-31 14:05:09`.
pub(crate) fn when(time: Time) -> String {
    time.to_string().chars().take(19).collect::<String>().replace('T', " ")
}

impl Visit {
    pub(crate) fn guarded(&self, action: &str, label: &str) -> Markup {
        html! {
            details {
                summary { (label) }
                (self.button(action, "Yes, do it now", "danger"))
            }
        }
    }

    pub(crate) fn search_box<T>(&self, _: &Page<T>) -> Markup {
        self.search_form("A name or code", |_| html! {})
    }

    pub(crate) fn period_ends(&self, days: i64) -> Result<(Time, Time), Error> {
        self.period(days).map(|period| (period.start, period.end))
    }
}

impl Portal {
    pub(crate) async fn read_trails<T: Send + 'static>(
        &self,
        read: impl FnOnce(&Trails) -> Result<T, nrd_audit::Error> + Send + 'static,
    ) -> Result<T, Error> {
        let trails = self.gateway.registry.trails(self.settings.layout.clone()).await?;
        Ok(actix_web::rt::task::spawn_blocking(move || read(&trails)).await.map_err(Error::storage)??)
    }
}
