//! The whole registry as JSON Lines, the same from either database: for backups, and for moving.

use std::io::{BufRead, Write};

use nrd_clock::Clock;
use serde::{Deserialize, Serialize};

use crate::error::refused;
use crate::keys::{MASTER, Secret};
use crate::store::{Raw, Store, Stored};
use crate::{Error, Registry, Settings, schema};

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Line {
    Row { table: String, row: Raw },
    Header { schema: usize },
    End { rows: u64 },
}

impl Registry {
    /// As it was at one moment, while others go on writing. Returns the number of rows.
    pub async fn dump(&self, settings: &Settings, out: &mut impl Write) -> Result<u64, Error> {
        let mut write =
            |line: Line| -> Result<(), Error> { Ok(writeln!(out, "{}", serde_json::to_string(&line)?)?) };
        write(Line::Header { schema: schema::VERSION })?;
        let (mut tx, mut rows) = (self.store.read().await?, 0);
        for table in schema::tables() {
            let mut after = String::new();
            loop {
                let page = tx.page(table, None, &after, i64::MIN, 50).await?;
                let Some(last) = page.last() else { break };
                (after, rows) = (last.id.clone(), rows + page.len() as u64);
                page.into_iter().try_for_each(|row| write(Line::Row { table: table.to_owned(), row }))?;
            }
        }
        // A master key in a file goes with the rows that depend on it.
        // A configured one is the operator's to keep.
        if settings.secret.is_none() && tx.get::<Secret>(MASTER).await?.is_none() {
            let value = hex::encode(nrd_audit::load_or_create_secret(
                &nrd_audit::Layout::new(&settings.data_dir).key("registry.key"),
            )?);
            let body = serde_json::to_string(&Secret { name: MASTER.to_owned(), value })?;
            write(Line::Row {
                table: Secret::TABLE.to_owned(),
                row: Raw { id: MASTER.to_owned(), name: String::new(), owner: String::new(), at: 0, body },
            })?;
            rows += 1;
        }
        write(Line::End { rows }).map(|()| rows)
    }

    /// Fills a registry that nothing has used yet, all or nothing.
    pub async fn load(settings: &Settings, dump: impl BufRead) -> Result<u64, Error> {
        let store = Store::open(settings, Clock::system()).await?;
        let mut tx = store.write().await?;
        for table in schema::tables() {
            if !tx.page(table, None, "", i64::MIN, 1).await?.is_empty() {
                return Err(refused(
                    "that registry is already in use, and nothing in it is overwritten; give an empty one",
                ));
            }
        }
        // Beside SQLite the master key belongs in its file, if the file has it.
        let key_file =
            std::fs::read_to_string(nrd_audit::Layout::new(&settings.data_dir).key("registry.key"))
                .ok()
                .filter(|_| settings.url.is_none());
        let is_in_file = |row: &Raw| {
            serde_json::from_str(&row.body)
                .is_ok_and(|secret: Secret| Some(secret.value.as_str()) == key_file.as_deref().map(str::trim))
        };
        let mut loaded = 0;
        for line in dump.lines() {
            match serde_json::from_str(&line?)? {
                Line::Header { schema } if schema > schema::VERSION => {
                    return Err(refused("this copy of the registry needs a later release"));
                }
                Line::Header { .. } => {}
                Line::Row { table, row } => {
                    let table = schema::tables()
                        .find(|known| *known == table)
                        .ok_or_else(|| refused("this copy of the registry has an unknown table"))?;
                    if !(table == Secret::TABLE && row.id == MASTER && is_in_file(&row)) {
                        tx.put_raw(table, &[row]).await?;
                    }
                    loaded += 1;
                }
                Line::End { rows } if rows == loaded => {
                    tx.commit().await?;
                    store.database.close().await;
                    return Ok(rows);
                }
                Line::End { .. } => break,
            }
        }
        Err(refused("this copy of the registry is not whole"))
    }
}
