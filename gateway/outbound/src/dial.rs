//! Making a connection to a service: DNS, TCP, any proxy's tunnel, and TLS.

use std::io;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use bytes::Bytes;
use futures_util::StreamExt;
use futures_util::stream::FuturesUnordered;
use http_body_util::Full;
use hyper::client::conn::http1::{self, SendRequest};
use hyper_util::rt::TokioIo;
use rustls::ClientConfig;
use rustls::pki_types::ServerName;
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::{TcpStream, lookup_host};
use tokio_rustls::TlsConnector;

use crate::{EgressProxy, Endpoint, host};

pub(crate) type Sender = SendRequest<Full<Bytes>>;

/// How long an address has to itself before the next is tried beside it (RFC 8305, section 5).
const HEAD_START: Duration = Duration::from_millis(250);

/// It must run on a local task set.
pub(crate) async fn dial(endpoint: &Endpoint, tls: &Arc<ClientConfig>) -> io::Result<Sender> {
    let first_hop = endpoint.proxy().map_or(endpoint.url(), EgressProxy::url);
    let addresses = lookup_host((host::name(first_hop), host::port(first_hop))).await;
    let dialled = match addresses {
        Ok(addresses) => first_to_succeed(addresses.map(|address| dial_at(address, endpoint, tls))).await,
        Err(error) => Err(error),
    };
    dialled.map_err(|error| match endpoint.proxy() {
        Some(_) => io::Error::other(format!("through its proxy: {}", crate::root_cause(&error))),
        None => error,
    })
}

/// Begins each attempt when the one before has failed, or has had its head start.
async fn first_to_succeed<T>(
    attempts: impl IntoIterator<Item = impl Future<Output = io::Result<T>>>,
) -> io::Result<T> {
    let mut under_way = FuturesUnordered::new();
    let mut last_error = io::Error::other("its name has no address");
    for attempt in attempts {
        under_way.push(attempt);
        match tokio::time::timeout(HEAD_START, under_way.next()).await {
            Ok(Some(Ok(done))) => return Ok(done),
            Ok(Some(Err(error))) => last_error = more_telling(last_error, error),
            Ok(None) | Err(_) => {}
        }
    }
    while let Some(ended) = under_way.next().await {
        match ended {
            Ok(done) => return Ok(done),
            Err(error) => last_error = more_telling(last_error, error),
        }
    }
    Err(last_error)
}

/// A bad certificate at one address says more than that nothing listens at another.
fn more_telling(earlier: io::Error, later: io::Error) -> io::Error {
    if earlier.kind() == io::ErrorKind::InvalidData { earlier } else { later }
}

async fn dial_at(address: SocketAddr, endpoint: &Endpoint, tls: &Arc<ClientConfig>) -> io::Result<Sender> {
    let stream = TcpStream::connect(address).await?;
    stream.set_nodelay(true)?;
    if !endpoint.is_tls() {
        return speak_http(stream, endpoint).await;
    }
    let name = ServerName::try_from(host::name(endpoint.url()).to_owned()).map_err(io::Error::other)?;
    let connector = TlsConnector::from(tls.clone());
    match endpoint.proxy() {
        Some(proxy) => {
            let tunnel = proxy.tunnel(stream, endpoint.url()).await?;
            speak_http(connector.connect(name, tunnel).await?, endpoint).await
        }
        None => speak_http(connector.connect(name, stream).await?, endpoint).await,
    }
}

async fn speak_http(
    stream: impl AsyncRead + AsyncWrite + Unpin + 'static,
    endpoint: &Endpoint,
) -> io::Result<Sender> {
    // Copying a small body in after its headers is cheaper than a vectored write. TLS copies it anyway.
    let handshake = http1::Builder::new().writev(endpoint.is_tls()).handshake(TokioIo::new(stream)).await;
    let (sender, connection) = handshake.map_err(io::Error::other)?;
    // The connection's errors reach whoever is using it.
    tokio::task::spawn_local(async move { drop(connection.await) });
    Ok(sender)
}

#[cfg(test)]
mod tests {
    use tokio::time::{Instant, sleep};

    use super::*;

    const SILENT: (u64, bool) = (3_600_000, false);

    #[tokio::test(start_paused = true)]
    async fn a_silent_or_failing_address_falls_back_to_the_next() {
        // Each address answers after so many milliseconds, and accepts or refuses.
        for (addresses, winner, millis) in [
            (vec![(10, true), (1, true)], Some(0), 10),
            (vec![SILENT, (10, true)], Some(1), 260),
            (vec![SILENT, SILENT, (10, true)], Some(2), 510),
            (vec![(10, false), (10, true)], Some(1), 20),
            (vec![(900, true), SILENT], Some(0), 900),
            (vec![(10, false), (10, false)], None, 20),
            (vec![], None, 0),
        ] {
            let started = Instant::now();
            let attempts = addresses.iter().enumerate().map(async |(place, &(after, accepts))| {
                sleep(Duration::from_millis(after)).await;
                accepts.then_some(place).ok_or_else(|| io::ErrorKind::ConnectionRefused.into())
            });
            let found = first_to_succeed(attempts).await.ok();
            assert_eq!((found, started.elapsed().as_millis()), (winner, millis), "{addresses:?}");
        }
    }
}
