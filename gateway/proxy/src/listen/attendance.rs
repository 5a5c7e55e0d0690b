//! Whether a call's caller is still there, and finishing the call if they are not.
//!
//! actix-web drops a handler when its caller resets the connection, as some clients do on a time-out.

use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll};

use actix_web::HttpRequest;
use actix_web::http::Version;

use super::connection::Connection;

/// While one lasts, a stop waits for it.
#[derive(Default)]
pub(crate) struct Attendance {
    connection: Option<Rc<Connection>>,
    /// Other calls are under way on the same connection.
    is_shared: bool,
    must_finish: Cell<bool>,
    has_left: Cell<bool>,
}

struct Watched<T: 'static> {
    attendance: Rc<Attendance>,
    work: Option<Pin<Box<dyn Future<Output = T>>>>,
}

/// Runs a request's work to its end, whether or not its caller waits.
pub fn to_its_end<T: 'static, F: Future<Output = T> + 'static>(
    request: &HttpRequest,
    work: F,
) -> impl Future<Output = T> + use<T, F> {
    let attendance = Attendance::of(request);
    attendance.must_finish();
    attendance.watch(work)
}

impl Attendance {
    pub(crate) fn of(request: &HttpRequest) -> Rc<Self> {
        let connection = request.conn_data::<Rc<Connection>>().cloned();
        connection.iter().for_each(|connection| connection.begin_call());
        Rc::new(Self {
            connection,
            is_shared: request.version() >= Version::HTTP_2,
            must_finish: Cell::new(false),
            has_left: Cell::new(false),
        })
    }

    /// If the caller leaves, `work` is dropped, unless it has reached [`Self::must_finish`].
    pub(crate) fn watch<T: 'static>(
        self: Rc<Self>,
        work: impl Future<Output = T> + 'static,
    ) -> impl Future<Output = T> {
        Watched { attendance: self, work: Some(Box::pin(work)) }
    }

    pub(crate) fn must_finish(&self) {
        self.must_finish.set(true);
    }

    pub(crate) fn has_left(&self) -> bool {
        self.has_left.get()
    }

    /// Resets the connection, unless that would end other calls too.
    pub(crate) fn hang_up(&self) {
        if let Some(connection) = self.connection.as_ref().filter(|_| !self.is_shared) {
            connection.hang_up();
        }
    }
}

impl Drop for Attendance {
    fn drop(&mut self) {
        self.connection.iter().for_each(|connection| connection.end_call());
    }
}

impl<T> Future for Watched<T> {
    type Output = T;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<T> {
        // Taken out meanwhile, so that work which panics is not taken up again.
        let Some(mut work) = self.work.take() else { return Poll::Pending };
        let polled = work.as_mut().poll(context);
        if polled.is_pending() {
            self.work = Some(work);
        }
        polled
    }
}

impl<T> Drop for Watched<T> {
    fn drop(&mut self) {
        if let Some(work) = self.work.take().filter(|_| self.attendance.must_finish.get()) {
            self.attendance.has_left.set(true);
            let attendance = self.attendance.clone();
            tokio::task::spawn_local(async move { drop((work.await, attendance)) });
        }
    }
}
