//! One worker's connections to one upstream.
//!
//! This is hyper and not reqwest because a request must go out exactly as it was authorised, and
//! reqwest re-encodes queries and adds headers.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::error::Error;
use std::rc::Rc;
use std::time::{Duration, Instant};

use bytes::Bytes;
use http_body_util::Full;
use hyper::body::Incoming;
use hyper::client::conn::http1::{self, SendRequest};
use hyper::{Request, Response};
use hyper_util::rt::TokioIo;
use rustls::pki_types::ServerName;
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::TcpStream;
use tokio_rustls::TlsConnector;

use super::Upstream;

type Sender = SendRequest<Full<Bytes>>;
type Failure = Box<dyn Error + Send + Sync>;

/// Idle connections, the most recently used last.
#[derive(Clone, Default)]
pub(crate) struct Pool(Rc<RefCell<VecDeque<(Sender, Instant)>>>);

/// A connection whose reply is still being read. Dropping it closes the connection.
pub(crate) struct Lease {
    pool: Pool,
    sender: Sender,
}

/// Firewalls forget quiet connections without telling either end.
const LONGEST_IDLE: Duration = Duration::from_secs(30);

impl Pool {
    /// A request that may have reached the upstream is sent again only if it is a GET or HEAD, and
    /// only because an idle connection turned out to be closed.
    pub(crate) async fn send(
        &self,
        upstream: &Upstream,
        mut request: Request<Full<Bytes>>,
    ) -> Result<(Response<Incoming>, Lease), Failure> {
        while let Some(mut sender) = self.idle() {
            if sender.ready().await.is_err() {
                continue;
            }
            let spare = request.method().is_safe().then(|| Box::new(request.clone()));
            match sender.try_send_request(request).await {
                Ok(response) => return Ok((response, Lease { pool: self.clone(), sender })),
                Err(mut error) => match (error.take_message(), spare) {
                    (Some(unsent), _) => request = unsent,
                    (None, Some(spare)) => {
                        request = *spare;
                        break;
                    }
                    (None, None) => return Err(error.into_error().into()),
                },
            }
        }
        // Boxed, so that calls which reuse a connection do not carry room for a TLS handshake.
        let mut sender = Box::pin(connect(upstream)).await?;
        Ok((sender.send_request(request).await?, Lease { pool: self.clone(), sender }))
    }

    fn idle(&self) -> Option<Sender> {
        let mut idle = self.0.borrow_mut();
        while idle.front().is_some_and(|(_, since)| since.elapsed() > LONGEST_IDLE) {
            idle.pop_front();
        }
        idle.pop_back().map(|(sender, _)| sender)
    }
}

impl Lease {
    /// For once the reply has been read to its end.
    pub(crate) fn release(self) {
        self.pool.0.borrow_mut().push_back((self.sender, Instant::now()));
    }
}

async fn connect(upstream: &Upstream) -> Result<Sender, Failure> {
    let (host, port) = &upstream.address;
    let stream = TcpStream::connect((host.as_str(), *port)).await?;
    stream.set_nodelay(true)?;
    if upstream.is_tls {
        handshake(
            TlsConnector::from(upstream.link.tls.clone())
                .connect(ServerName::try_from(host.clone())?, stream)
                .await?,
        )
        .await
    } else {
        handshake(stream).await
    }
}

async fn handshake(stream: impl AsyncRead + AsyncWrite + Unpin + 'static) -> Result<Sender, Failure> {
    // Copying a small body in after its headers is cheaper than a vectored write.
    let (sender, connection) = http1::Builder::new().writev(false).handshake(TokioIo::new(stream)).await?;
    // The connection's errors reach whoever is using it.
    tokio::task::spawn_local(async move { drop(connection.await) });
    Ok(sender)
}
