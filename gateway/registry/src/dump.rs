//! The whole registry as JSON Lines, the same from either database: for backups, and for moving.
//!
//! A dump is loaded into tables of the schema that it was made from, which are then migrated.

use std::collections::BTreeMap;
use std::io::{BufRead, Write};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use nrd_audit::{Block, Layout};
use nrd_clock::{Clock, Time};
use serde::{Deserialize, Serialize};

use crate::database::{Database, Mode, Row, Tx, Value, values};
use crate::error::refused;
use crate::fleet::{BLOCKS, Filed};
use crate::keys::{MASTER, Secret};
use crate::store::Memory;
use crate::{Error, Registry, Settings, schema};

type Cells = BTreeMap<String, Value>;

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Line {
    Row {
        table: String,
        row: Cells,
    },
    /// Before schema 3 it has the schema alone.
    Header {
        schema: usize,
        id: Option<String>,
        revision: Option<i64>,
    },
    End {
        rows: u64,
    },
}

/// Rows of one table that have been read and not yet inserted.
#[derive(Default)]
struct Batch {
    table: &'static str,
    rows: Vec<Cells>,
}

/// A chunk can be a megabyte.
const ROWS_AT_ONCE: usize = 50;

impl Registry {
    /// As it was at one moment, while others go on writing. Returns the number of rows.
    pub async fn dump(&self, settings: &Settings, out: &mut impl Write) -> Result<u64, Error> {
        let mut write =
            |line: Line| -> Result<(), Error> { Ok(writeln!(out, "{}", serde_json::to_string(&line)?)?) };
        let (mut tx, mut rows) = (self.store.read_trail().await?, 0);
        let id = tx.one("SELECT id FROM registry", &[]).await?;
        write(Line::Header { schema: schema::VERSION, id, revision: Some(tx.revision) })?;
        for (table, key) in schema::COPIED {
            let mut after: Option<Cells> = None;
            loop {
                let page = page_after(&mut tx, table, key, after.as_ref()).await?;
                let Some(last) = page.last() else { break };
                (after, rows) = (Some(last.clone()), rows + page.len() as u64);
                page.into_iter().try_for_each(|row| write(Line::Row { table: table.to_owned(), row }))?;
            }
        }
        // A master key in a file goes with the rows that depend on it.
        // A configured one is the operator's to keep.
        if settings.secret.is_none() && tx.get::<Secret>(MASTER).await?.is_none() {
            let key = nrd_audit::load_or_create_secret(&Layout::new(&settings.data_dir).key("registry.key"))?;
            let row =
                [("name".to_owned(), MASTER.into()), ("value".to_owned(), hex::encode(key).into())].into();
            write(Line::Row { table: "secrets".to_owned(), row })?;
            rows += 1;
        }
        write(Line::End { rows }).map(|()| rows)
    }

    /// Fills a registry that nothing has used yet, all or nothing. Until then, gateways see an empty database.
    pub async fn load(settings: &Settings, dump: impl BufRead) -> Result<u64, Error> {
        let database = Database::connect(settings, Clock::system()).await?;
        let mut tx = database.begin(Mode::WriteInTurn).await?;
        if !schema::clear_if_unused(&mut tx).await? {
            return Err(refused(
                "that registry is already in use, and nothing in it is overwritten; give an empty one",
            ));
        }
        let mut lines = dump.lines().map(|line| Ok(serde_json::from_str(&line?)?));
        let Some(Line::Header { schema, id, revision }) = lines.next().transpose()? else {
            return Err(not_whole());
        };
        if schema > schema::VERSION {
            return Err(refused("this copy of the registry needs a later release"));
        }
        schema::migrate(&mut tx, schema).await?;
        let rows = load_rows(&mut tx, settings, schema, lines).await?;
        schema::migrate(&mut tx, schema::VERSION).await?;
        const RESUME: &str =
            "UPDATE registry SET id = COALESCE($1, id), revision = COALESCE($2, revision) RETURNING id";
        let (id, memory) = (tx.one::<String>(RESUME, &values![id, revision]).await?, Memory::of(settings));
        if memory.recall()?.is_some_and(|remembered| Some(remembered) != id) {
            return Err(memory.at_odds("the copy is of another registry"));
        }
        tx.make_revision().await?;
        tx.commit().await?;
        database.close().await;
        Ok(rows)
    }
}

async fn page_after(tx: &mut Tx, table: &str, key: &str, after: Option<&Cells>) -> Result<Vec<Cells>, Error> {
    let bounds: Vec<Value> = key.split(", ").filter_map(|column| after?.get(column).cloned()).collect();
    let places: Vec<String> = (1..=bounds.len()).map(|number| format!("${number}")).collect();
    let condition =
        if bounds.is_empty() { "TRUE".to_owned() } else { format!("({key}) > ({})", places.join(", ")) };
    // A block's index follows from its records.
    let columns = if table == BLOCKS { "stream_id, position, week, records" } else { "*" };
    let statement =
        format!("SELECT {columns} FROM {table} WHERE {condition} ORDER BY {key} LIMIT {ROWS_AT_ONCE}");
    let as_text = |value| if let Value::Bytes(bytes) = value { STANDARD.encode(bytes).into() } else { value };
    let cells = |row: Row| row.names.iter().cloned().zip(row.values.into_iter().map(as_text)).collect();
    Ok(tx.run(&statement, &bounds).await?.into_iter().map(cells).collect())
}

async fn load_rows(
    tx: &mut Tx,
    settings: &Settings,
    schema: usize,
    lines: impl Iterator<Item = Result<Line, Error>>,
) -> Result<u64, Error> {
    // Beside SQLite the master key belongs in its file, if the file has it.
    let key_file = std::fs::read_to_string(Layout::new(&settings.data_dir).key("registry.key"));
    let key_in_file = key_file.ok().filter(|key| settings.url.is_none() && !key.trim().is_empty());
    let is_key_in_file = |value: &Value| match (value, &key_in_file) {
        (Value::Text(text), Some(key)) => text.contains(key.trim()),
        _ => false,
    };
    let (tables, mut batch, mut loaded) = (schema::copied_tables(schema), Batch::default(), 0);
    for line in lines {
        match line? {
            Line::Row { table, row } => {
                let table = tables.iter().find(|known| **known == table);
                let table =
                    *table.ok_or_else(|| refused("this copy of the registry has an unknown table"))?;
                if !(table == "secrets" && row.values().any(is_key_in_file)) {
                    batch.add(tx, table, if schema < 3 { as_document(row) } else { row }).await?;
                }
                loaded += 1;
            }
            Line::End { rows } if rows == loaded => return batch.insert(tx).await.map(|()| rows),
            Line::Header { .. } | Line::End { .. } => break,
        }
    }
    Err(not_whole())
}

/// Dumps of schemas 1 and 2 have no revision, and the migration needs no name.
fn as_document(mut row: Cells) -> Cells {
    row.insert("revision".to_owned(), Value::Number(1));
    row.insert("name".to_owned(), Value::Null);
    row
}

impl Batch {
    async fn add(&mut self, tx: &mut Tx, table: &'static str, row: Cells) -> Result<(), Error> {
        if !row.keys().all(|name| name.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_')) {
            return Err(refused("this copy of the registry has an unknown column"));
        }
        let is_alike =
            table == self.table && self.rows.first().is_some_and(|first| first.keys().eq(row.keys()));
        if !is_alike || self.rows.len() >= ROWS_AT_ONCE {
            self.insert(tx).await?;
        }
        self.table = table;
        self.rows.push(row);
        Ok(())
    }

    async fn insert(&mut self, tx: &mut Tx) -> Result<(), Error> {
        let rows = std::mem::take(&mut self.rows);
        if self.table != BLOCKS {
            return tx.insert(self.table, rows.into_iter().map(Vec::from_iter).collect(), "").await;
        }
        let blocks: Vec<Filed> = rows.into_iter().map(block_in).collect::<Result<_, _>>()?;
        for filed in &blocks {
            tx.add_week(filed.address.week).await?;
        }
        tx.file_blocks(blocks).await
    }
}

fn block_in(cells: Cells) -> Result<Filed, Error> {
    let row = Row { names: cells.keys().cloned().collect(), values: cells.into_values().collect() };
    let packed = STANDARD.decode(row.get::<String>("records")?).map_err(Error::storage)?;
    let (address, mut block) = (Filed::address_in(&row)?, Block::from_packed(packed));
    if block.entry.latest == Time::default() {
        // It is damaged, and a search of any part of its week should come upon that.
        block.entry.latest = address.week.plus_days(7).plus(-1);
    }
    Ok(Filed { stream: row.get("stream_id")?, address, block })
}

fn not_whole() -> Error {
    refused("this copy of the registry is not whole")
}
