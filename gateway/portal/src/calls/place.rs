//! Where one call's record is. In a link it is sealed, since a caller can put anything in a request ID.

use nrd_audit::{Filter, Found};
use nrd_clock::Time;
use nrd_registry::Error;
use serde::{Deserialize, Serialize};

use super::{Reuse, Scope};
use crate::ticket::{seal, unseal};
use crate::visit::Visit;

/// Its trail, its `seq`, its time and its request ID.
#[derive(Serialize, Deserialize)]
pub(crate) struct Place(String, u64, Time, Option<String>);

const PURPOSE: &str = "a call's place";

impl Place {
    /// For a segment of a path.
    pub(crate) fn name_of(visit: &Visit, call: &Found) -> String {
        let time = call.time.parse().unwrap_or_default();
        let place = Self(call.trail_id.clone(), call.seq, time, call.request_id.clone());
        seal(&visit.registry.keys, PURPOSE, &place).unwrap_or_default()
    }

    /// `None` while it is being looked for.
    pub(crate) async fn call_named(visit: &Visit, name: &str, scope: Scope) -> Result<Option<Found>, Error> {
        let Self(trail_id, seq, time, request_id) =
            unseal(&visit.registry.keys, PURPOSE, name).ok_or(Error::Forbidden)?;
        let filter = Filter { request_id, since: Some(time), until: Some(time.plus(1)), ..Filter::default() };
        let what = visit.path.clone();
        let read = visit.read_trails(&what, Reuse::Never, move |trails, _| {
            let mut found = None;
            nrd_audit::search(trails, &filter, |call| {
                if (&call.trail_id, call.seq) != (&trail_id, seq) {
                    return std::ops::ControlFlow::Continue(());
                }
                found = Some(call).filter(|call| scope.has(call));
                std::ops::ControlFlow::Break(())
            })?;
            Ok(found)
        });
        read.await?.map(|read| (*read.found).clone().ok_or(Error::Forbidden)).transpose()
    }
}
