//! One trail as the registry has it. A trail that parts from what it had shipped goes on in another.

use nrd_audit::Shipped;
use nrd_clock::Time;

use crate::Error;
use crate::database::{Columns, Row, columns};
use crate::stored::Stored;

#[derive(Clone)]
pub(super) struct Stream {
    pub(super) id: String,
    pub(super) begun_at: Time,
    pub(super) shipped: Shipped,
    /// The position and week of its last block.
    pub(super) last_block: i64,
    pub(super) last_week: Time,
    /// All that its gateway had written by then is here.
    pub(super) whole_through: Time,
    pub(super) is_stopped: bool,
}

/// A gateway that is running says far more often than this that it has nothing to ship.
const SILENCE_SECONDS: i64 = 15;

impl Stream {
    pub(super) fn begin(number: usize, mut shipped: Shipped, now: Time) -> Self {
        shipped.begins_at = now;
        Self {
            id: format!("{}/{number:04}", shipped.trail_id),
            begun_at: now,
            shipped,
            last_block: 0,
            last_week: Time::default(),
            whole_through: Time::default(),
            is_stopped: false,
        }
    }

    pub(super) fn silent_since(&self, now: Time) -> Option<Time> {
        let is_over = self.is_stopped || self.shipped.parted.is_some();
        Some(self.whole_through).filter(|time| !is_over && now > time.plus(SILENCE_SECONDS))
    }
}

impl Stored for Stream {
    const TABLE: &str = "trail_streams";

    fn columns(&self) -> Result<Columns, Error> {
        let shipped = &self.shipped;
        Ok(columns![
            id: &self.id,
            trail_id: &shipped.trail_id,
            public_key: &shipped.public_key,
            begun_at: self.begun_at,
            after_seq: shipped.after.0,
            after_hash: &shipped.after.1,
            begins_at: shipped.begins_at,
            last_seq: shipped.last_seq,
            last_hash: &shipped.last_hash,
            last_time: shipped.last_time,
            last_block: self.last_block,
            last_week: self.last_week,
            whole_through: self.whole_through,
            is_stopped: self.is_stopped,
            parted: shipped.parted.as_ref(),
        ])
    }

    fn read(row: &Row) -> Result<Self, Error> {
        let mut shipped = Shipped::empty(&row.get::<String>("trail_id")?, &row.get::<String>("public_key")?);
        shipped.after = (row.get("after_seq")?, row.get("after_hash")?);
        shipped.begins_at = row.get("begins_at")?;
        shipped.last_seq = row.get("last_seq")?;
        shipped.last_hash = row.get("last_hash")?;
        shipped.last_time = row.get("last_time")?;
        shipped.parted = row.get("parted")?;
        Ok(Self {
            id: row.get("id")?,
            begun_at: row.get("begun_at")?,
            shipped,
            last_block: row.get("last_block")?,
            last_week: row.get("last_week")?,
            whole_through: row.get("whole_through")?,
            is_stopped: row.get("is_stopped")?,
        })
    }
}
