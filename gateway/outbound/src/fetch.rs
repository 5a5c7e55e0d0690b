//! Small requests to identity sources and token endpoints.

use std::time::{Duration, Instant};

use parking_lot::Mutex;
use reqwest::{Client, RequestBuilder, Response, StatusCode};

use crate::egress::ProxyFault;
use crate::reuse::{self, GREATEST_AGE, LONGEST_IDLE};
use crate::{Breaker, ClientSettings, EgressProxy, Link, root_cause};

pub struct Fetcher {
    link: Link,
    proxy: Option<EgressProxy>,
    breaker: Breaker,
    /// A client's connections cannot be closed one by one, so the whole client is replaced.
    current: Mutex<Option<Pooled>>,
    idle_limit: Mutex<Duration>,
}

struct Pooled {
    client: Client,
    made: Instant,
}

pub struct Fetched {
    pub status: StatusCode,
    pub body: Vec<u8>,
}

/// Never holds the URL, which may hold a ticket.
#[derive(Debug, Clone, thiserror::Error)]
pub enum FetchError {
    #[error("it has stopped answering")]
    BreakerOpen,
    #[error("it did not answer in time")]
    Timeout,
    #[error("it could not be reached ({0})")]
    Unreachable(String),
    #[error("its reply is larger than {} MB", MAX_REPLY_BYTES >> 20)]
    TooLarge,
}

/// Room for a user with a thousand role profiles.
const MAX_REPLY_BYTES: usize = 4 << 20;

impl Fetcher {
    pub fn new(link: &Link) -> Result<Self, FetchError> {
        Self::through(None, link)
    }

    pub fn through(proxy: Option<&EgressProxy>, link: &Link) -> Result<Self, FetchError> {
        let fetcher = Self {
            link: link.clone(),
            proxy: proxy.cloned(),
            breaker: Breaker::new(link.breaker),
            current: Mutex::default(),
            idle_limit: Mutex::new(LONGEST_IDLE),
        };
        fetcher.client().map(|_| fetcher)
    }

    pub async fn fetch(
        &self,
        request: impl FnOnce(&Client) -> RequestBuilder,
    ) -> Result<Fetched, FetchError> {
        if !self.breaker.admits() {
            return Err(FetchError::BreakerOpen);
        }
        let (client, request) = request(&self.client()?).build_split();
        let Ok(request) = request else {
            // The caller's credential will not go into a URL or header. That is no fault of the service.
            return Ok(Fetched { status: StatusCode::BAD_REQUEST, body: Vec::new() });
        };
        let fetched = async { self.read(client.execute(request).await?).await }.await;
        if matches!(fetched, Err(FetchError::Timeout | FetchError::Unreachable(_))) {
            // After a failover the other connections are dead too.
            self.close_connections();
            self.breaker.failed();
        } else {
            self.breaker.answered();
        }
        fetched
    }

    fn client(&self) -> Result<Client, FetchError> {
        let idle_limit = *self.idle_limit.lock();
        let mut current = self.current.lock();
        if let Some(pooled) = current.as_ref().filter(|pooled| pooled.made.elapsed() < GREATEST_AGE) {
            return Ok(pooled.client.clone());
        }
        let direct = ClientSettings::new(&self.link.tls, self.link.timeout);
        let settings = ClientSettings { proxy: self.proxy.as_ref(), ..direct };
        let client = settings.builder()?.pool_idle_timeout(idle_limit).build()?;
        Ok(current.insert(Pooled { client, made: Instant::now() }).client.clone())
    }

    fn close_connections(&self) {
        *self.current.lock() = None;
    }

    async fn read(&self, mut response: Response) -> Result<Fetched, FetchError> {
        let proxy = self.proxy.as_ref().filter(|_| response.url().scheme() == "http");
        if let Some(fault) = proxy.and_then(|_| ProxyFault::in_reply(response.status(), response.headers())) {
            return Err(FetchError::Unreachable(fault.words));
        }
        let stated = reuse::idle_limit(response.headers());
        if stated < *self.idle_limit.lock() {
            *self.idle_limit.lock() = stated;
            self.close_connections();
        }
        let mut body = Vec::new();
        while let Some(chunk) = response.chunk().await? {
            if body.len() + chunk.len() > MAX_REPLY_BYTES {
                return Err(FetchError::TooLarge);
            }
            body.extend_from_slice(&chunk);
        }
        Ok(Fetched { status: response.status(), body })
    }
}

impl From<reqwest::Error> for FetchError {
    fn from(error: reqwest::Error) -> Self {
        if error.is_timeout() { Self::Timeout } else { Self::Unreachable(root_cause(&error.without_url())) }
    }
}
