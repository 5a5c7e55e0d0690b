//! The Implementer/Administrator Log Report.
//!
//! A large upload goes into the trail as an act for each 500 sites. Here one more act stands for them.

use std::ops::Range;

use nrd_clock::Time;

use crate::database::{Tx, values};
use crate::stored::Query;
use crate::{Account, Act, Error, Listing, Page, Registry};

const UPLOAD: &str = "upload-";
const ORDERS: [(&str, &[&str]); 3] = [
    ("time", &["done_at", "revision", "id"]),
    ("by", &["lower(actor)", "done_at", "id"]),
    ("action", &["lower(action)", "done_at", "id"]),
];

impl Act {
    /// Whether it has parts, which [`Registry::upload`] gives.
    pub fn is_upload(&self) -> bool {
        self.id.starts_with(UPLOAD)
    }
}

impl Registry {
    /// Newest first.
    pub async fn log_report(&self, reader: &Account, since: Time, until: Time) -> Result<Vec<Act>, Error> {
        self.store.read().await?.select(logged(reader, since..until)?).await
    }

    /// It searches who did what to what, and an upload's sites too.
    pub async fn log_page(
        &self,
        reader: &Account,
        period: Range<Time>,
        listing: &Listing<'_>,
    ) -> Result<Page<Act>, Error> {
        const MENTIONS: &str = "strpos(lower(actor || ' ' || action || ' ' || subject || ' ' || detail), ?) > 0 \
             OR id IN (SELECT part_of FROM acts WHERE part_of IS NOT NULL AND strpos(lower(detail), ?) > 0)";
        let mut query = listing.sorted(logged(reader, period)?, &ORDERS);
        if let Some(wanted) = listing.wanted() {
            query = if wanted.is_ascii() {
                query.and(MENTIONS, values![&wanted, &wanted])
            } else {
                // As it was typed too, since SQLite knows the case of no letter with an accent.
                let or_as_typed = format!("{MENTIONS} OR strpos(subject || ' ' || detail, ?) > 0");
                query.and(&or_as_typed, values![&wanted, &wanted, listing.search.trim()])
            };
        }
        self.store.read().await?.page(query, listing).await
    }

    /// The act that stands for an upload, and each of its sites' ODS code and ASID.
    pub async fn upload(&self, reader: &Account, id: &str) -> Result<(Act, Vec<[String; 2]>), Error> {
        let mut tx = self.store.read().await?;
        let found = Query::within(reader.managed_scope()?).and("id = ?", values![id]);
        let whole: Act = tx.select(found).await?.pop().ok_or(Error::Forbidden)?;
        let parts: Vec<String> =
            tx.column("SELECT detail FROM acts WHERE part_of = $1", &values![id]).await?;
        let bindings = parts.iter().flat_map(|part| part.split(' ')).filter_map(|pair| pair.split_once('='));
        let mut sites: Vec<[String; 2]> = bindings.map(|(code, asid)| [code.into(), asid.into()]).collect();
        sites.sort();
        Ok((whole, sites))
    }
}

impl Tx {
    /// Makes one row of the log from all the acts of this transaction.
    pub(crate) async fn sum_up_upload(&mut self, subject: String, detail: String) -> Result<(), Error> {
        let own = Query::all().and("NOT is_recorded AND revision = ?", values![self.revision]);
        let Some(part) = self.select::<Act>(own).await?.pop() else { return Ok(()) };
        let whole = Act { id: format!("{UPLOAD}{}", part.id), subject, detail, ..part };
        let gather = "UPDATE acts SET part_of = $1 WHERE NOT is_recorded AND revision = $2";
        self.run(gather, &values![&whole.id, self.revision]).await?;
        self.put(&whole).await?;
        self.run("UPDATE acts SET is_recorded = TRUE WHERE id = $1", &values![whole.id]).await.map(drop)
    }
}

fn logged(reader: &Account, period: Range<Time>) -> Result<Query, Error> {
    let whole = Query::within(reader.managed_scope()?).and("part_of IS NULL", []);
    let in_period = whole.and("done_at >= ? AND done_at < ?", values![period.start, period.end]);
    Ok(in_period.by("done_at DESC, revision DESC, id DESC"))
}
