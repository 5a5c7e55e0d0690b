//! A caller's connection, as the calls on it see it.

use std::cell::Cell;
use std::net::IpAddr;
use std::sync::Arc;

use tokio::sync::Notify;

use super::balancers::Balancers;

pub(super) struct Connection {
    /// The caller's, by the PROXY header where there was one.
    pub(super) address: IpAddr,
    /// Where it comes from a balancer whose `X-Forwarded-For` is believed.
    pub(super) forwarded_by: Option<Arc<Balancers>>,
    is_hung_up: Cell<bool>,
    unfinished_calls: Cell<usize>,
    changed: Notify,
}

impl Connection {
    pub(super) fn new(address: IpAddr, forwarded_by: Option<Arc<Balancers>>) -> Self {
        Self {
            address,
            forwarded_by,
            is_hung_up: Cell::new(false),
            unfinished_calls: Cell::new(0),
            changed: Notify::new(),
        }
    }

    pub(super) fn hang_up(&self) {
        self.is_hung_up.set(true);
        self.changed.notify_waiters();
    }

    pub(super) fn is_hung_up(&self) -> bool {
        self.is_hung_up.get()
    }

    pub(super) async fn hung_up(&self) {
        while !self.is_hung_up() {
            self.changed.notified().await;
        }
    }

    pub(super) fn begin_call(&self) {
        self.unfinished_calls.update(|calls| calls + 1);
    }

    pub(super) fn end_call(&self) {
        self.unfinished_calls.update(|calls| calls - 1);
        if self.is_hung_up() {
            self.changed.notify_waiters();
        }
    }

    /// For once the socket is closed: waits for the calls that go on without it.
    pub(super) async fn finished(&self) {
        self.is_hung_up.set(true);
        while self.unfinished_calls.get() > 0 {
            self.changed.notified().await;
        }
    }
}
