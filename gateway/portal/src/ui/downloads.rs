//! A table as a file: a workbook for people, or CSV for programs.

use maud::{Markup, html};
use nrd_import::XlsxWriter;
use nrd_registry::Error;

use crate::reply::{Answer, Reply};
use crate::visit::Visit;

/// Each is a parameter that asks for it.
pub(crate) const FORMATS: [&str; 2] = ["csv", "xlsx"];
const XLSX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

impl Visit {
    pub(crate) fn wants_file(&self) -> bool {
        !self.is_post && FORMATS.iter().any(|format| self.sent.has(format)) && self.faults.is_empty()
    }

    /// A file has nowhere to say what it lacks, so one that may lack rows must be asked for as such.
    pub(crate) fn check_download(&self, is_partial: bool) -> Result<(), Error> {
        if self.wants_file() && is_partial && !self.sent.has("partial") {
            return Err(Error::Refused(
                "That download would not be whole, for the reason given below.".to_owned(),
            ));
        }
        Ok(())
    }

    pub(crate) fn file(
        &self,
        name: &str,
        header: &[&str],
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> Answer {
        let (ending, content_type, bytes) = if self.sent.has("xlsx") {
            let mut book = XlsxWriter::new(header)?;
            rows.into_iter().try_for_each(|row| book.row(row))?;
            ("xlsx", XLSX, book.finish()?)
        } else {
            ("csv", "text/csv; charset=utf-8", nrd_policy::tables::to_csv(header, rows)?)
        };
        Ok(Reply::File { name: format!("{name}.{ending}"), content_type: content_type.to_owned(), bytes })
    }

    pub(crate) fn download_links(&self, is_partial: bool) -> Markup {
        let (partial, what) = if is_partial { ("1", " what there is") } else { ("", "") };
        let to = |format: &str| self.link_with(&[("page", ""), (format, "1"), ("partial", partial)]);
        html! {
            p.screen.downloads {
                a href=(to("xlsx")) { @if is_partial { "For Excel, what there is" } @else { "Download for Excel" } } " "
                a href=(to("csv")) { "Download" (what) " as CSV" }
            }
        }
    }
}
