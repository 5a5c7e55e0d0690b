//! Forms that have been sent, so that each acts at most once on whichever replica it arrives.

use std::time::Duration;

use nrd_clock::Time;

use crate::database::values;
use crate::stored::Query;
use crate::{Error, Registry};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Submission {
    /// It is the caller's to carry out, and then to finish or withdraw.
    First,
    Finished,
    /// It was begun, and nothing says how it ended.
    Lost,
}

/// A form that is older than this must not be acted on, as it may have been forgotten.
pub const FORM_SECONDS: i64 = 86_400;
/// One that has taken longer was cut off.
const LONGEST_SECONDS: i64 = 120;
const PAUSE: Duration = Duration::from_millis(40);

impl Registry {
    /// Waits while the same form is under way, or another that has the same subject.
    pub async fn begin_submission(&self, id: &str, subject: Option<&str>) -> Result<Submission, Error> {
        const STATE: &str = "SELECT is_finished, begun_at FROM submissions WHERE id = $1";
        const FREE: &str = "UPDATE submissions SET subject = NULL WHERE subject = $1 AND begun_at < $2";
        const BEGIN: &str = "INSERT INTO submissions (id, subject, begun_at, is_finished) \
             VALUES ($1, $2, $3, FALSE) ON CONFLICT DO NOTHING RETURNING id";
        loop {
            let lapsed = self.clock.now().plus(-LONGEST_SECONDS);
            let known = self.store.read().await?.run(STATE, &values![id]).await?.pop();
            match known {
                Some(row) if row.get("is_finished")? => return Ok(Submission::Finished),
                Some(row) if row.get::<Time>("begun_at")? < lapsed => return Ok(Submission::Lost),
                Some(_) => {}
                None => {
                    let mut tx = self.store.write_own().await?;
                    tx.run(FREE, &values![subject, lapsed]).await?;
                    let is_first = tx.any(BEGIN, &values![id, subject, tx.now]).await?;
                    tx.commit().await?;
                    if is_first {
                        return Ok(Submission::First);
                    }
                }
            }
            tokio::time::sleep(PAUSE).await;
        }
    }

    pub async fn was_submitted(&self, id: &str) -> Result<bool, Error> {
        self.store.read().await?.any("SELECT 1 FROM submissions WHERE id = $1", &values![id]).await
    }

    pub async fn finish_submission(&self, id: &str) -> Result<(), Error> {
        self.change_submission("UPDATE submissions SET subject = NULL, is_finished = TRUE", id).await
    }

    /// For one that did nothing, and so may be sent again.
    pub async fn withdraw_submission(&self, id: &str) -> Result<(), Error> {
        self.change_submission("DELETE FROM submissions", id).await
    }

    /// For one that failed at a point when it may or may not have acted.
    pub async fn give_up_submission(&self, id: &str) -> Result<(), Error> {
        let lapse =
            format!("UPDATE submissions SET subject = NULL, begun_at = begun_at - {LONGEST_SECONDS}001");
        self.change_submission(&lapse, id).await
    }

    /// Forgets old forms, and what was held for a time that has passed.
    pub async fn forget_submissions(&self) -> Result<(), Error> {
        let mut tx = self.store.write_own().await?;
        let earliest = tx.now.plus(-FORM_SECONDS - 3600);
        tx.delete("submissions", &Query::all().and("begun_at < ?", values![earliest])).await?;
        tx.delete("held", &Query::all().and("forgotten_at < ?", values![tx.now])).await?;
        tx.commit().await
    }

    async fn change_submission(&self, change: &str, id: &str) -> Result<(), Error> {
        let mut tx = self.store.write_own().await?;
        tx.run(&format!("{change} WHERE id = $1"), &values![id]).await?;
        tx.commit().await
    }
}
