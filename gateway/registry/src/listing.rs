//! Lists, filtered, sorted and paged by the database.

use nrd_policy::text::joined;

use crate::Error;
use crate::database::{Tx, Value};
use crate::stored::{Query, Stored};

/// Which part of a list is wanted.
#[derive(Debug, Clone, Copy)]
pub struct Listing<'a> {
    /// Text that a row must have, in any case. Lists with nothing to search pass over it.
    pub search: &'a str,
    /// The name of one of the list's orders. With any other it has its usual one.
    pub sort: &'a str,
    pub is_descending: bool,
    /// From 1.
    pub page: usize,
    pub per_page: usize,
}

#[derive(Debug)]
pub struct Page<T> {
    pub rows: Vec<T>,
    pub number: usize,
    pub is_last: bool,
    /// Of the whole list. For a search it is known only on the last page: to count would double the work.
    pub total: Option<usize>,
}

/// More rows than any list has.
const MOST: usize = 1 << 40;
const FEW: usize = 500;

impl Listing<'_> {
    pub const WHOLE: Self =
        Self { search: "", sort: "", is_descending: false, page: 1, per_page: usize::MAX };

    /// This page of a list that is all in memory.
    pub fn page_of<T>(&self, all: Vec<T>) -> Page<T> {
        let (per_page, total) = (self.per_page.clamp(1, MOST), all.len());
        let last = total.div_ceil(per_page).max(1);
        let number = self.page.clamp(1, last);
        let rows = all.into_iter().skip((number - 1) * per_page).take(per_page).collect();
        Page { rows, number, is_last: number == last, total: Some(total) }
    }

    /// To the rows that have the search in a column that is in lower case.
    pub(crate) fn narrow(&self, query: Query, column: &str) -> Query {
        match self.wanted() {
            Some(wanted) => query.and(&self.is_in(column), [wanted.into()]),
            None => query,
        }
    }

    /// The condition that a column has the search, which is its one parameter. Either apostrophe finds both.
    pub(crate) fn is_in(&self, column: &str) -> String {
        if self.search.contains(['\'', '’']) {
            format!("strpos(replace({column}, '’', ''''), replace(?, '’', '''')) > 0")
        } else {
            format!("strpos({column}, ?) > 0")
        }
    }

    /// Each order is a name, and the terms that it sorts by, of which the last is unique.
    pub(crate) fn sorted(&self, query: Query, orders: &[(&str, &[&str])]) -> Query {
        let Some((_, terms)) = orders.iter().find(|(name, _)| *name == self.sort) else { return query };
        let way = if self.is_descending { "DESC" } else { "ASC" };
        query.by(&joined(terms.iter().map(|term| format!("{term} {way}")), ", "))
    }

    pub(crate) fn wanted(&self) -> Option<String> {
        Some(self.search.trim().to_lowercase()).filter(|wanted| !wanted.is_empty())
    }
}

impl<T> Page<T> {
    pub fn has_others(&self) -> bool {
        self.number > 1 || !self.is_last
    }

    pub fn with<U>(&self, rows: Vec<U>) -> Page<U> {
        Page { rows, total: self.total, number: self.number, is_last: self.is_last }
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
        let per_page = listing.per_page.clamp(1, MOST);
        let total = if listing.wanted().is_none() { Some(self.count(T::TABLE, &query).await?) } else { None };
        let number = listing.page.clamp(1, total.unwrap_or(MOST).div_ceil(per_page).max(1));
        let skipped = (number - 1) * per_page;
        if self.is_postgres() && total.is_none_or(|total| total > FEW) {
            // It cannot tell how many rows a search will leave, and would sort them all.
            self.script("SET LOCAL enable_sort = off").await?;
        }
        // The keys first, so that the rows which are skipped need not be read.
        let (table, key, limit) = (T::TABLE, T::KEY, per_page + 1);
        let keys = format!(
            "SELECT {key} FROM {table} WHERE {} {} LIMIT {limit} OFFSET {skipped}",
            query.condition(),
            query.ordering()
        );
        let mut keys: Vec<Value> =
            self.run(&keys, &query.values).await?.into_iter().flat_map(|row| row.values).collect();
        let is_last = keys.len() <= per_page;
        keys.truncate(per_page);
        if self.is_postgres() {
            self.script("SET LOCAL enable_sort = on").await?;
        }
        let mut rows = Vec::new();
        for some in keys.chunks(FEW) {
            let places: Vec<String> = (1..=some.len()).map(|number| format!("${number}")).collect();
            let statement =
                format!("SELECT * FROM {table} WHERE {key} IN ({}) {}", places.join(", "), query.ordering());
            for row in self.run(&statement, some).await? {
                rows.push(T::read(&row)?);
            }
        }
        let counted = (is_last && (number == 1 || !rows.is_empty())).then_some(skipped + rows.len());
        Ok(Page { rows, number, is_last, total: total.or(counted) })
    }
}
