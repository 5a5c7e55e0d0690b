//! Following the registry's changes.
//!
//! Each write makes a revision. After a failover or a restore the numbers can come round again, so each
//! has a random mark, and a follower checks that the one which it last saw is still there.

use crate::Error;
use crate::database::{Row, Tx, columns, values};
use crate::keys::random;
use crate::stored::Query;

/// How far a follower has read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Seen {
    revision: i64,
    mark: i64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Changes {
    None,
    /// Those of later revisions.
    After(i64),
    /// What was seen is no part of the registry's history, or was too long ago.
    Unknown,
}

/// A follower that is further behind reads everything again.
const KEPT: i64 = 100_000;

impl Changes {
    /// Those of a table that has a `revision`.
    pub(crate) fn rows(self) -> Query {
        match self {
            Self::None => Query::all().and("FALSE", []),
            Self::After(revision) => Query::all().and("revision > ?", values![revision]),
            Self::Unknown => Query::all(),
        }
    }
}

impl Tx {
    pub(crate) async fn make_revision(&mut self) -> Result<(), Error> {
        const NEXT: &str = "UPDATE registry SET revision = revision + 1 RETURNING revision";
        self.revision = self.one(NEXT, &[]).await?.unwrap_or_default();
        let row = columns![revision: self.revision, mark: i64::from_le_bytes(random()?)];
        self.insert("revisions", vec![row], "ON CONFLICT (revision) DO UPDATE SET mark = excluded.mark").await
    }

    /// Also moves `seen` on. Keep that only once the changes have been read.
    pub(crate) async fn changes_since(&mut self, seen: &mut Option<Seen>) -> Result<Changes, Error> {
        const MARKS: &str =
            "SELECT revision, mark FROM revisions WHERE revision IN ($1, $2) ORDER BY revision";
        let rows = self.run(MARKS, &values![seen.map(|seen| seen.revision), self.revision]).await?;
        let read = |row: &Row| Ok(Seen { revision: row.get("revision")?, mark: row.get("mark")? });
        let marks: Vec<Seen> = rows.iter().map(read).collect::<Result<_, Error>>()?;
        let latest = marks.iter().find(|each| each.revision == self.revision).copied();
        Ok(match std::mem::replace(seen, latest) {
            Some(before) if Some(before) == latest => Changes::None,
            Some(before) if before.revision < self.revision && marks.contains(&before) => {
                Changes::After(before.revision)
            }
            _ => Changes::Unknown,
        })
    }

    pub(crate) async fn forget_old_revisions(&mut self) -> Result<(), Error> {
        self.run("DELETE FROM revisions WHERE revision < $1", &values![self.revision - KEPT]).await.map(drop)
    }
}
