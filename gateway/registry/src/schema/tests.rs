//! Every document that the first release stored reads back, field for field, from the tables of today.

use std::collections::BTreeMap;
use std::path::Path;

use nrd_clock::Clock;
use serde::Serialize;
use serde_json::{Value as Json, json};

use super::*;
use crate::accounts::{ControlForm, Review, SignIn};
use crate::database::{Database, Mode};
use crate::policies::{State, Version};
use crate::stored::{Query, Stored};
use crate::systems::{Invitation, InvitationRequest, Organisation, Site};
use crate::{Account, Act, Registry, Rules, Settings};

type Documents = BTreeMap<&'static str, Vec<String>>;

const ADDED_SINCE: [&str; 6] =
    ["based_on", "position", "decisions", "is_set_aside", "remarks", "shadowed_at"];

fn sample_in(dir: &Path) -> Settings {
    let sample = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/formats/1-full/sqlite/data");
    assert!(std::process::Command::new("cp").arg("-R").arg(sample).arg(dir).status().unwrap().success());
    Settings { url: None, secret: None, data_dir: dir.join("data"), authority: None, rules: Rules::default() }
}

/// In order, and without the private fields that only one of the two has.
fn comparable(table: &str, documents: impl IntoIterator<Item = Json>) -> Vec<String> {
    let text = |mut document: Json| {
        let fields = document.as_object_mut().unwrap();
        fields.retain(|name, _| {
            !matches!(
                (table, name.as_str()),
                (_, "row_version" | "sites_released") | ("sites", "supplier" | "address")
            ) && !ADDED_SINCE.contains(&name.as_str())
        });
        let credentials = fields.get_mut("credentials").and_then(Json::as_array_mut).into_iter().flatten();
        credentials.for_each(|credential| _ = credential.as_object_mut().unwrap().remove("label"));
        document.to_string()
    };
    let mut texts: Vec<String> = documents.into_iter().map(text).collect();
    texts.sort();
    texts
}

async fn read_back<T: Stored + Serialize>(tx: &mut Tx, into: &mut Documents) {
    let things: Vec<T> = tx.select(Query::all()).await.unwrap();
    into.insert(T::TABLE, comparable(T::TABLE, things.iter().map(|thing| json!(thing))));
}

async fn store_again<T: Stored>(tx: &mut Tx) {
    let things: Vec<T> = tx.select(Query::all()).await.unwrap();
    tx.put_all(&things).await.unwrap();
}

macro_rules! for_each_type {
    ($work:ident $arguments:tt) => {
        for_each_type!($work $arguments: Organisation Site Account SignIn ControlForm Review Act);
        for_each_type!($work $arguments: Invitation InvitationRequest Version State);
    };
    ($work:ident $arguments:tt: $($type:ident)+) => { $($work::<$type> $arguments.await;)+ };
}

async fn documents_of(registry: &Registry) -> Documents {
    let (mut tx, mut documents) = (registry.store.read().await.unwrap(), Documents::new());
    for_each_type!(read_back(&mut tx, &mut documents));
    read_back::<nrd_identity::Logout>(&mut tx, &mut documents).await;
    let tallies = registry.tallies(Default::default()).await.unwrap();
    documents.insert("tallies", comparable("tallies", tallies.iter().map(|tally| json!(tally))));
    documents
}

/// But for when a row was stored, and JSON whose members may be in another order.
async fn cells_of(registry: &Registry) -> Vec<String> {
    let (mut tx, mut cells) = (registry.store.read().await.unwrap(), Vec::new());
    for (table, key) in COPIED {
        for row in tx.rows(table, &Query::all().by(key)).await.unwrap() {
            let named = row
                .names
                .iter()
                .zip(&row.values)
                .filter(|(name, _)| !matches!(name.as_str(), "version" | "revision" | "request"));
            cells.extend(named.map(|(name, value)| format!("{table}.{name} = {value:?}")));
        }
    }
    cells
}

#[tokio::test]
async fn every_document_reads_back_and_is_stored_again_as_it_was_migrated() {
    let dir = tempfile::tempdir().unwrap();
    let settings = sample_in(dir.path());
    let database = Database::connect(&settings, Clock::system()).await.unwrap();
    let (mut tx, mut old) = (database.begin(Mode::Read).await.unwrap(), Documents::new());
    for table in copied_tables(1) {
        let rows = tx.rows(table, &Query::all()).await.unwrap();
        old.insert(table, comparable(table, rows.iter().map(|row| row.json("body").unwrap())));
    }
    drop(tx);

    let registry = Registry::open(&settings, Clock::system()).await.unwrap();
    for (table, documents) in documents_of(&registry).await {
        assert!(!documents.is_empty(), "{table}");
        assert_eq!(Some(&documents), old.get(table));
    }
    let migrated = cells_of(&registry).await;
    let mut tx = registry.store.write().await.unwrap();
    for_each_type!(store_again(&mut tx));
    assert_eq!(tx.column::<i64>("SELECT DISTINCT version FROM accounts", &[]).await.unwrap(), [2]);
    tx.commit().await.unwrap();
    assert_eq!(cells_of(&registry).await, migrated);
}

#[tokio::test]
async fn a_migration_that_fails_leaves_the_file_as_it_was() {
    let dir = tempfile::tempdir().unwrap();
    let settings = sample_in(dir.path());
    let database = Database::connect(&settings, Clock::system()).await.unwrap();
    let mut tx = database.begin(Mode::WriteOwn).await.unwrap();
    tx.script("DELETE FROM organisations").await.unwrap();
    tx.commit().await.unwrap();
    let error = Registry::open(&settings, Clock::system()).await.err().unwrap().to_string();
    assert!(error.contains("`sites` cannot be migrated"), "{error}");
    let mut tx = database.begin(Mode::Read).await.unwrap();
    assert_eq!(version(&mut tx).await.unwrap(), 1);
    assert!(tx.any("SELECT body FROM sites", &[]).await.unwrap());
}
