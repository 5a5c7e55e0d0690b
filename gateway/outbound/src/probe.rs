//! Trying a service one step at a time, to say at which it fails.

use std::time::{Duration, UNIX_EPOCH};

use reqwest::header::{AGE, DATE, HeaderMap};
use reqwest::tls::TlsInfo;
use tokio::net::{TcpStream, lookup_host};
use tokio::time::timeout;
use url::Url;

use crate::egress::ProxyFault;
use crate::{ClientSettings, EgressProxy, Endpoint, Link, host, root_cause, tls};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Step {
    Name,
    Connection,
    Certificate,
    /// Ours, to it.
    ClientCertificate,
    Answer,
}

pub struct Stopped {
    pub step: Step,
    pub why: String,
}

pub struct Answered {
    pub status: u16,
    /// Its start.
    pub body: String,
    /// By its own clock, and then of its certificate, in Unix seconds.
    pub time: Option<i64>,
    pub certificate_expires: Option<i64>,
}

const PATIENCE: Duration = Duration::from_secs(10);
const MOST_READ: usize = 16 << 10;

/// One GET, with no credential but any client certificate.
pub async fn get(endpoint: &Endpoint, link: &Link) -> Result<Answered, Stopped> {
    let patience = link.timeout.min(PATIENCE);
    let whose = |stopped: Stopped| match endpoint.proxy() {
        Some(_) => Stopped { why: format!("of its proxy: {}", stopped.why), ..stopped },
        None => stopped,
    };
    let first_hop = endpoint.proxy().map_or(endpoint.url(), EgressProxy::url);
    reach(first_hop, host::port(first_hop), patience).await.map_err(whose)?;
    let settings = ClientSettings { proxy: endpoint.proxy(), ..ClientSettings::new(&link.tls, patience) };
    let request =
        async { settings.builder()?.tls_info(true).build()?.get(endpoint.url().clone()).send().await };
    let mut response = request.await.map_err(|error| stopped_by(&error, patience))?;
    let status = response.status();
    if let Some(fault) = endpoint.proxy().and_then(|_| ProxyFault::in_reply(status, response.headers())) {
        return Err(Stopped { step: Step::Connection, why: fault.words });
    }
    let certificate = response.extensions().get::<TlsInfo>().and_then(TlsInfo::peer_certificate);
    let certificate_expires = certificate.and_then(|der| tls::expiry(&[der.into()]));
    let (time, mut body) = (time_in(response.headers()), Vec::new());
    while let Some(chunk) = response.chunk().await.ok().flatten().filter(|_| body.len() < MOST_READ) {
        body.extend(chunk);
    }
    Ok(Answered {
        status: status.as_u16(),
        body: nrd_policy::text::decode(&body).into_owned(),
        time,
        certificate_expires,
    })
}

/// Its name and a connection, for a service of any protocol.
pub async fn reach(url: &Url, port: u16, patience: Duration) -> Result<(), Stopped> {
    let name = host::name(url);
    let found = timeout(PATIENCE, lookup_host((name, port))).await.ok().and_then(Result::ok);
    let addresses: Vec<_> = found.into_iter().flatten().collect();
    if addresses.is_empty() {
        return Err(Stopped { step: Step::Name, why: format!("the name {name} cannot be found in DNS") });
    }
    let attempts = addresses.into_iter().map(|address| Box::pin(TcpStream::connect(address)));
    let why = match timeout(patience, futures_util::future::select_ok(attempts)).await {
        Ok(Ok(_)) => return Ok(()),
        Ok(Err(error)) => error.kind().to_string(),
        Err(_) => format!("no answer in {} s", patience.as_secs_f32()),
    };
    Err(Stopped { step: Step::Connection, why: format!("cannot connect to port {port} of {name}: {why}") })
}

fn stopped_by(error: &reqwest::Error, patience: Duration) -> Stopped {
    let step = match tls::words::among(error) {
        Some(rustls::Error::InvalidCertificate(_)) => Step::Certificate,
        Some(fault) if tls::words::of_connection(fault).contains("client certificate") => {
            Step::ClientCertificate
        }
        None if error.is_timeout() => {
            return Stopped {
                step: Step::Answer,
                why: format!("it did not answer in {} s", patience.as_secs_f32()),
            };
        }
        None if !error.is_connect() => {
            return Stopped {
                step: Step::Answer,
                why: "it took the connection, but gave no answer in HTTP; it may want https".to_owned(),
            };
        }
        _ => Step::Connection,
    };
    Stopped { step, why: root_cause(error) }
}

/// A cache keeps a reply's date, and says how long it has had it.
fn time_in(headers: &HeaderMap) -> Option<i64> {
    let text = |name| headers.get(name)?.to_str().ok();
    let date = httpdate::parse_http_date(text(DATE)?).ok()?.duration_since(UNIX_EPOCH).ok()?.as_secs();
    let age: u32 = text(AGE).and_then(|age| age.parse().ok()).unwrap_or(0);
    (date + u64::from(age)).try_into().ok()
}
