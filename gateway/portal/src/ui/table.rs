//! Tables, and cells that know how they look on a page and in a file.

use maud::{Markup, Render, html};
use nrd_clock::Time;

use super::{Tone, grouped, link, tag};
use crate::visit::Visit;

pub(crate) struct Cell {
    markup: Markup,
    pub(super) text: String,
    /// What it sorts by, if that is not its text.
    pub(super) number: Option<i64>,
}

/// A table's row, of cells of any kind.
macro_rules! cells {
    ($($cell:expr),+ $(,)?) => { vec![$($crate::ui::Cell::from($cell)),+] };
}
pub(crate) use cells;

impl Cell {
    pub(crate) fn new(markup: Markup, text: impl Into<String>) -> Self {
        Self { markup, text: text.into(), number: None }
    }

    pub(crate) fn link(to: impl Render, text: &str) -> Self {
        Self::new(link(to, text), text)
    }

    pub(crate) fn tag(text: &str, tone: Tone) -> Self {
        Self::new(tag(text, tone), text)
    }

    pub(crate) fn code(text: &str) -> Self {
        Self::new(html! { code { (text) } }, text)
    }

    /// With a second line, in grey.
    pub(crate) fn over(self, below: &str) -> Self {
        if below.is_empty() || self.text.is_empty() {
            return if below.is_empty() { self } else { below.into() };
        }
        let markup = html! {
            (self.markup) " "
            span.below { (below) }
        };
        Self::new(markup, format!("{} {below}", self.text))
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn linked(self, to: impl Render) -> Self {
        Self { markup: link(to, self.markup), ..self }
    }
}

impl Visit {
    pub(crate) fn time_cell(&self, time: Option<Time>, otherwise: &str) -> Cell {
        time.map_or_else(|| otherwise.into(), |time| self.stamped(time, &self.zone().moment(time)))
    }

    pub(crate) fn second_cell(&self, time: Time) -> Cell {
        self.stamped(time, &self.zone().to_the_second(time))
    }

    fn stamped(&self, time: Time, words: &str) -> Cell {
        Cell { markup: words.render(), text: self.zone().stamp(time), number: Some(time.millis()) }
    }
}

impl Render for Cell {
    fn render(&self) -> Markup {
        self.markup.clone()
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::new(text.render(), text)
    }
}

impl From<&String> for Cell {
    fn from(text: &String) -> Self {
        text.as_str().into()
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

/// Buttons and the like, which a file leaves out.
impl From<Markup> for Cell {
    fn from(markup: Markup) -> Self {
        Self::new(markup, "")
    }
}

impl From<u64> for Cell {
    fn from(number: u64) -> Self {
        Self { markup: grouped(number).render(), text: number.to_string(), number: number.try_into().ok() }
    }
}

impl From<usize> for Cell {
    fn from(number: usize) -> Self {
        (number as u64).into()
    }
}

pub(crate) fn table(caption: &str, header: &[&str], rows: impl IntoIterator<Item = Vec<Cell>>) -> Markup {
    let heading = |name: &&str| {
        html! {
            th scope="col" { (name) }
        }
    };
    let rows: Vec<Vec<Cell>> = rows.into_iter().collect();
    table_headed(caption, header, &header.iter().map(heading).collect::<Vec<_>>(), &rows)
}

pub(super) fn table_headed(caption: &str, names: &[&str], headings: &[Markup], rows: &[Vec<Cell>]) -> Markup {
    html! {
        @if rows.is_empty() {
            p.none { (caption) ": none." }
        } @else {
            div.table role="region" aria-label=(caption) tabindex="0" {
                table {
                    caption.unseen { (caption) }
                    thead {
                        tr {
                            @for heading in headings {
                                (heading)
                            }
                        }
                    }
                    tbody {
                        @for row in rows {
                            tr {
                                @for (cell, name) in row.iter().zip(names) {
                                    td data-name=(name) {
                                        div { (cell) }
                                    }
                                }
                            }
                        }
                    }
                }
            }
        }
    }
}
