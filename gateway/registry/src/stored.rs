//! Things that are a row of one table, perhaps with rows of others that belong to it.

use crate::Error;
use crate::database::{Columns, Row, Tx, Value};

pub(crate) trait Stored: Sized {
    const TABLE: &str;
    const KEY: &str = "id";
    /// Its row's `version` rises whenever it is stored again.
    const HAS_VERSION: bool = false;
    /// Its row says at which `revision` it was last stored.
    const HAS_REVISION: bool = false;

    fn columns(&self) -> Result<Columns, Error>;

    fn read(row: &Row) -> Result<Self, Error>;

    async fn read_parts(_: &mut Tx, _: &mut [Self]) -> Result<(), Error> {
        Ok(())
    }

    async fn write_parts(_: &mut Tx, _: &[Self]) -> Result<(), Error> {
        Ok(())
    }
}

/// Which rows, and in what order. Each `?` in a condition stands for the next of its values.
#[derive(Default)]
pub(crate) struct Query {
    conditions: Vec<String>,
    pub(crate) values: Vec<Value>,
    order: Option<String>,
}

impl Query {
    pub(crate) fn all() -> Self {
        Self::default()
    }

    pub(crate) fn of(column: &'static str, value: impl Into<Value>) -> Self {
        Self::all().and(&format!("{column} = ?"), [value.into()])
    }

    pub(crate) fn among(column: &'static str, texts: impl IntoIterator<Item = impl ToString>) -> Self {
        Self::all().and(&format!("{column} = ANY(?)"), [Value::texts(texts)])
    }

    /// Of an organisation, of the operator if its ID is empty, or with no scope everybody's.
    pub(crate) fn within(scope: Option<&str>) -> Self {
        match scope {
            None => Self::all(),
            Some("") => Self::all().and("organisation_id IS NULL", []),
            Some(id) => Self::of("organisation_id", id),
        }
    }

    pub(crate) fn and(mut self, condition: &str, values: impl IntoIterator<Item = Value>) -> Self {
        let mut numbered = condition.to_owned();
        for value in values {
            self.values.push(value);
            numbered = numbered.replacen('?', &format!("${}", self.values.len()), 1);
        }
        self.conditions.push(format!("({numbered})"));
        self
    }

    /// For another part of the same statement: it has no conditions, and its values are numbered on.
    pub(crate) fn then(self) -> Self {
        Self { values: self.values, ..Self::default() }
    }

    pub(crate) fn by(self, order: &str) -> Self {
        Self { order: Some(order.to_owned()), ..self }
    }

    pub(crate) fn condition(&self) -> String {
        if self.conditions.is_empty() { "TRUE".to_owned() } else { self.conditions.join(" AND ") }
    }

    pub(crate) fn ordering(&self) -> String {
        self.order.as_ref().map(|order| format!("ORDER BY {order}")).unwrap_or_default()
    }
}

impl Tx {
    pub(crate) async fn rows(&mut self, table: &str, query: &Query) -> Result<Vec<Row>, Error> {
        self.run(
            &format!("SELECT * FROM {table} WHERE {} {}", query.condition(), query.ordering()),
            &query.values,
        )
        .await
    }

    pub(crate) async fn select<T: Stored>(&mut self, query: Query) -> Result<Vec<T>, Error> {
        let mut things: Vec<T> =
            self.rows(T::TABLE, &query).await?.iter().map(T::read).collect::<Result<_, _>>()?;
        if !things.is_empty() {
            T::read_parts(self, &mut things).await?;
        }
        Ok(things)
    }

    /// By a column that is unique.
    pub(crate) async fn get_by<T: Stored>(
        &mut self,
        column: &'static str,
        value: impl Into<Value>,
    ) -> Result<Option<T>, Error> {
        Ok(self.select(Query::of(column, value)).await?.pop())
    }

    pub(crate) async fn get<T: Stored>(&mut self, key: impl Into<Value>) -> Result<Option<T>, Error> {
        self.get_by(T::KEY, key).await
    }

    /// Something that the caller has named, and may not exist.
    pub(crate) async fn find<T: Stored>(&mut self, key: impl Into<Value>) -> Result<T, Error> {
        self.get(key).await?.ok_or(Error::Forbidden)
    }

    pub(crate) async fn count(&mut self, table: &str, query: &Query) -> Result<usize, Error> {
        let statement = format!("SELECT COUNT(*) FROM {table} WHERE {}", query.condition());
        Ok(self.one(&statement, &query.values).await?.unwrap_or_default())
    }

    pub(crate) async fn put<T: Stored>(&mut self, thing: &T) -> Result<(), Error> {
        self.put_all(std::slice::from_ref(thing)).await
    }

    pub(crate) async fn put_all<T: Stored>(&mut self, things: &[T]) -> Result<(), Error> {
        let mut rows: Vec<Columns> = things.iter().map(T::columns).collect::<Result<_, _>>()?;
        if T::HAS_REVISION {
            rows.iter_mut().for_each(|row| row.push(("revision", self.revision.into())));
        }
        let Some(first) = rows.first() else { return Ok(()) };
        let replaced = first
            .iter()
            .filter(|(name, _)| *name != T::KEY)
            .map(|(name, _)| format!("{name} = excluded.{name}"));
        let version = T::HAS_VERSION.then(|| format!("version = {}.version + 1", T::TABLE));
        let changes: Vec<String> = replaced.chain(version).collect();
        self.insert(
            T::TABLE,
            rows,
            &format!("ON CONFLICT ({}) DO UPDATE SET {}", T::KEY, changes.join(", ")),
        )
        .await?;
        T::write_parts(self, things).await
    }

    /// Puts these rows in the place of those that a query finds.
    pub(crate) async fn replace(
        &mut self,
        table: &str,
        old: &Query,
        rows: Vec<Columns>,
    ) -> Result<(), Error> {
        self.delete(table, old).await?;
        self.insert(table, rows, "").await
    }

    pub(crate) async fn remove<T: Stored>(&mut self, key: impl Into<Value>) -> Result<(), Error> {
        self.delete(T::TABLE, &Query::of(T::KEY, key)).await
    }

    pub(crate) async fn delete(&mut self, table: &str, query: &Query) -> Result<(), Error> {
        self.run(&format!("DELETE FROM {table} WHERE {}", query.condition()), &query.values).await.map(drop)
    }
}
