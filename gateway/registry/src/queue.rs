//! Requests that anybody can send, and which wait for a person: control forms, and for invitations.
//!
//! One network gets only so many places in a queue. The rest of its requests are not refused, since
//! a flood may share an address with honest people: they are set aside, where a manager can find them.

use std::net::IpAddr;

use crate::attempts::Counter;
use crate::database::{Tx, values};
use crate::stored::Query;
use crate::{Account, Error, Registry, Role};

pub(crate) struct Queue<'a> {
    pub(crate) table: &'static str,
    /// The column of the time that each was sent.
    pub(crate) sent_at: &'static str,
    /// Whose it is: an organisation's ID, or nothing for the operator.
    pub(crate) scope: &'a str,
    /// Its rows that have had no answer.
    pub(crate) unanswered: fn(&str) -> Query,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Queued {
    pub waiting: usize,
    pub set_aside: usize,
}

const PLACES: usize = 200;
const PLACES_FOR_ONE_SENDER: usize = 10;
const MOST_SET_ASIDE: usize = 500;
const MAILS_AN_HOUR: u32 = 5;

impl Registry {
    /// Finds a place for a row that has just been stored. Gives those who should be told of it.
    pub(crate) async fn enqueue(
        &self,
        tx: &mut Tx,
        queue: &Queue<'_>,
        id: &str,
        address: &str,
    ) -> Result<Vec<Account>, Error> {
        let Queue { table, scope, unanswered, .. } = *queue;
        let sender = self.keys.hash("sender", &network_of(address));
        let others = || unanswered(scope).and("NOT is_set_aside AND id <> ?", values![id]);
        let theirs = tx.count(table, &others().and("sender = ?", values![&sender])).await?;
        let is_set_aside = theirs >= PLACES_FOR_ONE_SENDER || tx.count(table, &others()).await? >= PLACES;
        let place = format!("UPDATE {table} SET sender = $2, is_set_aside = $3 WHERE id = $1");
        tx.run(&place, &values![id, sender, is_set_aside]).await?;
        if is_set_aside {
            return queue.make_room(tx).await.map(|()| Vec::new());
        }
        if self.count_try(tx, Counter::QUEUE_MAIL, &format!("{table} {scope}")).await? > MAILS_AN_HOUR {
            return Ok(Vec::new());
        }
        let own = tx.reachable_holders_of(Role::Administrator, scope).await?;
        if own.is_empty() { tx.reachable_holders_of(Role::Implementer, "").await } else { Ok(own) }
    }
}

impl Tx {
    pub(crate) async fn count_queued(
        &mut self,
        table: &str,
        unanswered: impl Fn() -> Query,
    ) -> Result<Queued, Error> {
        Ok(Queued {
            waiting: self.count(table, &unanswered().and("NOT is_set_aside", [])).await?,
            set_aside: self.count(table, &unanswered().and("is_set_aside", [])).await?,
        })
    }
}

impl Queue<'_> {
    /// What goes is the oldest of whoever has sent the most.
    async fn make_room(&self, tx: &mut Tx) -> Result<(), Error> {
        let Self { table, sent_at, scope, unanswered } = *self;
        let aside = unanswered(scope).and("is_set_aside", []);
        if tx.count(table, &aside).await? <= MOST_SET_ASIDE {
            return Ok(());
        }
        let statement = format!(
            "DELETE FROM {table} WHERE id = (SELECT id FROM {table} WHERE {} \
             ORDER BY COUNT(*) OVER (PARTITION BY sender) DESC, {sent_at} LIMIT 1)",
            aside.condition()
        );
        tx.run(&statement, &aside.values).await.map(drop)
    }
}

/// Whoever has one IPv6 address has all that share its first 64 bits.
fn network_of(address: &str) -> String {
    match address.parse().map(|address: IpAddr| address.to_canonical()) {
        Ok(IpAddr::V6(address)) => format!("{:x}/64", address.to_bits() >> 64),
        Ok(IpAddr::V4(address)) => address.to_string(),
        Err(_) => address.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::network_of;

    #[test]
    fn one_ipv6_network_is_one_sender() {
        assert_eq!(network_of("2001:db8:1:2::1"), network_of("2001:db8:1:2:ffff::9"));
        assert_ne!(network_of("2001:db8:1:2::1"), network_of("2001:db8:1:3::1"));
        assert_eq!(network_of("::ffff:192.0.2.1"), network_of("192.0.2.1"));
        assert_ne!(network_of("::ffff:192.0.2.1"), network_of("::ffff:192.0.2.2"));
    }
}
