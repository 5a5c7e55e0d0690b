//! Forwarding requests to one service, over connections that are kept for the next.
//!
//! This is hyper and not reqwest because a request must go out exactly as it was authorised, and
//! reqwest re-encodes queries and adds headers.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use bytes::Bytes;
use http_body_util::{BodyExt, Full};
use hyper::body::{Body, Incoming};
use hyper::header::{HOST, HeaderValue, PROXY_AUTHORIZATION, USER_AGENT};
use hyper::{Request, Response, Uri};
use tokio::time::{Instant, timeout_at};

use crate::dial::{Sender, dial};
use crate::egress::ProxyFault;
use crate::reuse::{self, GREATEST_AGE};
use crate::{Breaker, EgressProxy, Endpoint, Link, OWN_USER_AGENT, root_cause};

/// A service that requests are forwarded to. All workers share it.
pub struct Destination {
    endpoint: Endpoint,
    link: Link,
    host: HeaderValue,
    /// What goes before a target in the request line.
    target_prefix: String,
    breaker: Breaker,
    /// Rises at each failure. A connection from before it is not used again, by any worker: after
    /// a failover they are all dead, and each would otherwise cost a call its whole timeout.
    generation: AtomicU64,
}

/// One worker's connections to a [`Destination`].
#[derive(Clone)]
pub struct Pool(Rc<Connections>);

struct Connections {
    destination: Arc<Destination>,
    /// The most recently used last.
    idle: RefCell<VecDeque<Connection>>,
}

struct Connection {
    sender: Sender,
    generation: u64,
    opened: Instant,
    /// Set when it goes idle.
    usable_until: Instant,
}

/// Why there is no reply, or no more of one.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum NoAnswer {
    BreakerOpen,
    /// The request was not sent.
    CannotConnect(String),
    /// The request was not sent.
    ConnectTimeout,
    /// The service may have acted.
    Lost(String),
    /// The service may have acted.
    Timeout,
}

/// A reply's body. Dropping it before its end closes the connection.
pub struct Arriving {
    body: Incoming,
    pool: Pool,
    /// Until the body has ended.
    connection: Option<Connection>,
    idle_limit: Duration,
}

impl Destination {
    pub fn new(endpoint: Endpoint, link: Link) -> Result<Self, hyper::http::Error> {
        let is_told_whole_url = endpoint.proxy().is_some() && !endpoint.is_tls();
        let prefix = if is_told_whole_url { endpoint.base() } else { endpoint.url().path() };
        Ok(Self {
            host: HeaderValue::from_str(endpoint.url().authority())?,
            target_prefix: prefix.trim_end_matches('/').to_owned(),
            breaker: Breaker::new(link.breaker),
            generation: AtomicU64::new(0),
            endpoint,
            link,
        })
    }

    pub fn timeout(&self) -> Duration {
        self.link.timeout
    }

    pub fn is_failing_fast(&self) -> bool {
        self.breaker.is_open()
    }

    /// A request for a path and query below the service's URL, with the headers that its way there needs.
    pub fn request(&self, target: &str, body: Bytes) -> Result<Request<Full<Bytes>>, hyper::http::Error> {
        let mut request = Request::new(Full::new(body));
        *request.uri_mut() = Uri::try_from([&self.target_prefix, target].concat())?;
        let headers = request.headers_mut();
        headers.reserve(12);
        headers.insert(HOST, self.host.clone());
        // In a tunnel it would reach the service itself.
        if let Some(authorization) = self.plain_proxy().and_then(EgressProxy::authorization) {
            headers.insert(PROXY_AUTHORIZATION, authorization.clone());
        }
        Ok(request)
    }

    fn plain_proxy(&self) -> Option<&EgressProxy> {
        self.endpoint.proxy().filter(|_| !self.endpoint.is_tls())
    }

    fn generation(&self) -> u64 {
        self.generation.load(Ordering::Relaxed)
    }

    fn distrust_connections(&self) {
        self.generation.fetch_add(1, Ordering::Relaxed);
    }

    fn failed(&self) {
        self.distrust_connections();
        self.breaker.failed();
    }
}

impl Pool {
    pub fn new(destination: Arc<Destination>) -> Self {
        Self(Rc::new(Connections { destination, idle: RefCell::default() }))
    }

    /// Waits for the reply's head. It must run on a local task set.
    pub async fn send(
        &self,
        mut request: Request<Full<Bytes>>,
        deadline: Instant,
    ) -> Result<Response<Arriving>, NoAnswer> {
        let destination = &self.0.destination;
        if !destination.breaker.admits() {
            return Err(NoAnswer::BreakerOpen);
        }
        // Some firewalls turn away a request that has none.
        request.headers_mut().entry(USER_AGENT).or_insert(HeaderValue::from_static(OWN_USER_AGENT));
        let mut is_sent = false;
        let answered = match timeout_at(deadline, self.exchange(request, &mut is_sent)).await {
            Ok(answered) => answered,
            Err(_) if is_sent => Err(NoAnswer::Timeout),
            Err(_) => Err(NoAnswer::ConnectTimeout),
        };
        answered.inspect_err(|_| destination.failed())
    }

    /// A request that may have reached the service is sent again only if it is a GET or HEAD, and
    /// only because an idle connection turned out to be closed.
    async fn exchange(
        &self,
        mut request: Request<Full<Bytes>>,
        is_sent: &mut bool,
    ) -> Result<Response<Arriving>, NoAnswer> {
        let destination = &self.0.destination;
        while let Some(mut connection) = self.take_idle() {
            if connection.sender.ready().await.is_err() {
                continue;
            }
            let spare = request.method().is_safe().then(|| Box::new(request.clone()));
            *is_sent = true;
            let mut error = match connection.sender.try_send_request(request).await {
                Ok(response) => return self.arriving(response, connection),
                Err(error) => error,
            };
            if let Some(unsent) = error.take_message() {
                (request, *is_sent) = (unsent, false);
                continue;
            }
            request = *spare.ok_or_else(|| lost(&error.into_error()))?;
            destination.distrust_connections();
            break;
        }
        // Boxed, so that calls which reuse a connection do not carry room for a TLS handshake.
        let mut connection = Box::pin(self.connect()).await?;
        *is_sent = true;
        let response = connection.sender.send_request(request).await.map_err(|error| lost(&error))?;
        self.arriving(response, connection)
    }

    async fn connect(&self) -> Result<Connection, NoAnswer> {
        let destination = &self.0.destination;
        let (generation, opened) = (destination.generation(), Instant::now());
        let dialled = dial(&destination.endpoint, &destination.link.tls).await;
        let sender = dialled.map_err(|error| NoAnswer::CannotConnect(root_cause(&error)))?;
        Ok(Connection { sender, generation, opened, usable_until: opened })
    }

    /// A breaker's trial gets none: it is to show whether the service can be reached now.
    fn take_idle(&self) -> Option<Connection> {
        let (destination, mut idle) = (&self.0.destination, self.0.idle.borrow_mut());
        let (now, generation, is_trial) =
            (Instant::now(), destination.generation(), destination.is_failing_fast());
        let is_usable = |connection: &Connection| {
            !is_trial && connection.generation == generation && now < connection.usable_until
        };
        while idle.front().is_some_and(|oldest| !is_usable(oldest)) {
            idle.pop_front();
        }
        std::iter::from_fn(|| idle.pop_back()).find(is_usable)
    }

    fn arriving(
        &self,
        response: Response<Incoming>,
        connection: Connection,
    ) -> Result<Response<Arriving>, NoAnswer> {
        let proxy = self.0.destination.plain_proxy();
        if let Some(fault) = proxy.and_then(|_| ProxyFault::in_reply(response.status(), response.headers())) {
            let ProxyFault { words, may_have_sent } = fault;
            return Err(if may_have_sent { NoAnswer::Lost(words) } else { NoAnswer::CannotConnect(words) });
        }
        let idle_limit = reuse::idle_limit(response.headers());
        Ok(response.map(|body| Arriving {
            body,
            pool: self.clone(),
            connection: Some(connection),
            idle_limit,
        }))
    }
}

impl Arriving {
    /// Of what is still to come, where the service has said.
    pub fn length(&self) -> Option<u64> {
        self.body.size_hint().exact()
    }

    /// The next piece, or `None` at the end.
    pub async fn next(&mut self, deadline: Instant) -> Result<Option<Bytes>, NoAnswer> {
        while !self.body.is_end_stream() {
            let no_answer = match timeout_at(deadline, self.body.frame()).await {
                Ok(Some(Ok(frame))) => match frame.into_data() {
                    Ok(piece) if !piece.is_empty() => return Ok(Some(piece)),
                    _ => continue,
                },
                Ok(None) => break,
                Ok(Some(Err(error))) => lost(&error),
                Err(_) => NoAnswer::Timeout,
            };
            self.connection = None;
            self.pool.0.destination.failed();
            return Err(no_answer);
        }
        self.release();
        Ok(None)
    }

    fn release(&mut self) {
        let Some(mut connection) = self.connection.take() else { return };
        connection.usable_until = (Instant::now() + self.idle_limit).min(connection.opened + GREATEST_AGE);
        self.pool.0.destination.breaker.answered();
        self.pool.0.idle.borrow_mut().push_back(connection);
    }
}

/// A service has answered unless it was the one that kept the gateway waiting.
impl Drop for Arriving {
    fn drop(&mut self) {
        if self.connection.is_some() {
            self.pool.0.destination.breaker.answered();
        }
    }
}

fn lost(error: &hyper::Error) -> NoAnswer {
    NoAnswer::Lost(root_cause(error))
}

#[cfg(test)]
mod tests {
    use std::io::{BufRead, BufReader, Write};
    use std::net::TcpListener;

    use super::*;
    use crate::{BreakerSettings, tls};

    /// A server that answers each request with the number of the connection that it came on.
    fn counting_server() -> Endpoint {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("http://{}", listener.local_addr().unwrap());
        std::thread::spawn(move || {
            for (number, stream) in listener.incoming().map(Result::unwrap).take(9).enumerate() {
                std::thread::spawn(move || {
                    let lines = BufReader::new(&stream).lines().map_while(Result::ok);
                    for _ in lines.filter(String::is_empty) {
                        write!(&stream, "HTTP/1.1 200 OK\r\ncontent-length: 1\r\n\r\n{number}").unwrap();
                    }
                });
            }
        });
        Endpoint::new(&url, false).unwrap()
    }

    #[tokio::test]
    async fn a_connection_is_replaced_when_it_is_old_however_busy_and_when_it_has_been_idle() {
        let link = Link {
            tls: tls::client(Vec::new(), None).unwrap(),
            timeout: Duration::from_secs(60),
            breaker: BreakerSettings { failures: 5, pause: Duration::ZERO },
        };
        let destination = Arc::new(Destination::new(counting_server(), link).unwrap());
        let pool = Pool::new(destination.clone());
        let calls = async {
            for (pause, connection) in [(0, "0"), (25, "0"), (25, "0"), (11, "1"), (31, "2")] {
                tokio::time::pause();
                tokio::time::advance(Duration::from_secs(pause)).await;
                tokio::time::resume();
                let deadline = Instant::now() + destination.timeout();
                let request = destination.request("/", Bytes::new()).unwrap();
                let mut body = pool.send(request, deadline).await.unwrap().into_body();
                assert_eq!(body.next(deadline).await.unwrap().unwrap(), connection);
                assert_eq!(body.next(deadline).await, Ok(None));
            }
        };
        tokio::task::LocalSet::new().run_until(calls).await;
    }
}
