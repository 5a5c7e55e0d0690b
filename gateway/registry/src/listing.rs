//! Lists, filtered, sorted and paged by the database.

use crate::Error;
use crate::database::Tx;
use crate::stored::{Query, Stored};

/// Which part of a list is wanted.
#[derive(Debug, Clone, Copy)]
pub struct Listing<'a> {
    /// Text that a row must have, in any case. Lists with nothing to search pass over it.
    pub search: &'a str,
    /// From 1. One past the end gives the last.
    pub page: usize,
    pub per_page: usize,
}

#[derive(Debug)]
pub struct Page<T> {
    pub rows: Vec<T>,
    /// Of the whole list, as it was searched.
    pub total: usize,
    pub number: usize,
    pub pages: usize,
}

impl Listing<'_> {
    pub const WHOLE: Self = Self { search: "", page: 1, per_page: usize::MAX };

    /// To the rows that have the search in a column that is in lower case.
    pub(crate) fn narrow(&self, query: Query, column: &str) -> Query {
        match self.wanted() {
            Some(wanted) => query.and(&format!("strpos({column}, ?) > 0"), [wanted.into()]),
            None => query,
        }
    }

    pub(crate) fn wanted(&self) -> Option<String> {
        Some(self.search.trim().to_lowercase()).filter(|wanted| !wanted.is_empty())
    }
}

impl<T> Page<T> {
    pub(crate) fn with<U>(&self, rows: Vec<U>) -> Page<U> {
        Page { rows, total: self.total, number: self.number, pages: self.pages }
    }
}

impl Tx {
    pub(crate) async fn page<T: Stored>(
        &mut self,
        query: Query,
        listing: &Listing<'_>,
    ) -> Result<Page<T>, Error> {
        let mut page = self.page_without_parts(query, listing).await?;
        T::read_parts(self, &mut page.rows).await.map(|()| page)
    }

    pub(crate) async fn page_without_parts<T: Stored>(
        &mut self,
        query: Query,
        listing: &Listing<'_>,
    ) -> Result<Page<T>, Error> {
        let (total, per_page) = (self.count(T::TABLE, &query).await?, listing.per_page.max(1));
        let pages = total.div_ceil(per_page).max(1);
        let number = listing.page.clamp(1, pages);
        let skipped = (number - 1) * per_page;
        // To ask for no more than there are lets the database stop at the last.
        let wanted = per_page.min(total - skipped);
        let (table, key, condition, ordering) = (T::TABLE, T::KEY, query.condition(), query.ordering());
        // The keys first, so that the rows which are skipped need not be read.
        let statement = format!(
            "SELECT * FROM {table} WHERE {key} IN \
             (SELECT {key} FROM {table} WHERE {condition} {ordering} LIMIT {wanted} OFFSET {skipped}) {ordering}"
        );
        let rows =
            self.run(&statement, &query.values).await?.iter().map(T::read).collect::<Result<_, _>>()?;
        Ok(Page { rows, total, number, pages })
    }
}
