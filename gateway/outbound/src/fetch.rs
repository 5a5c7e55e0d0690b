//! Small requests to identity sources and token endpoints.

use std::error::Error;
use std::sync::Arc;
use std::time::Duration;

use reqwest::{Client, RequestBuilder, StatusCode};
use rustls::ClientConfig;

use crate::{Breaker, BreakerSettings, ClientSettings};

/// How to reach one service.
#[derive(Debug, Clone)]
pub struct Link {
    pub tls: Arc<ClientConfig>,
    /// For a whole call, from connecting to the last byte.
    pub timeout: Duration,
    pub breaker: BreakerSettings,
}

pub struct Fetcher {
    client: Client,
    breaker: Breaker,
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
        let builder = ClientSettings::new(&link.tls, link.timeout).builder()?;
        let client = builder.pool_idle_timeout(Duration::from_secs(30)).build()?;
        Ok(Self { client, breaker: Breaker::new(link.breaker) })
    }

    pub async fn fetch(
        &self,
        request: impl FnOnce(&Client) -> RequestBuilder,
    ) -> Result<Fetched, FetchError> {
        if !self.breaker.admits() {
            return Err(FetchError::BreakerOpen);
        }
        let fetched = read(request(&self.client)).await;
        match fetched {
            Err(FetchError::Timeout | FetchError::Unreachable(_)) => self.breaker.failed(),
            _ => self.breaker.answered(),
        }
        fetched
    }
}

async fn read(request: RequestBuilder) -> Result<Fetched, FetchError> {
    let (client, request) = request.build_split();
    let Ok(request) = request else {
        // The caller's credential will not go into a URL or header. That is no fault of the service.
        return Ok(Fetched { status: StatusCode::BAD_REQUEST, body: Vec::new() });
    };
    let mut response = client.execute(request).await?;
    let mut body = Vec::new();
    while let Some(chunk) = response.chunk().await? {
        if body.len() + chunk.len() > MAX_REPLY_BYTES {
            return Err(FetchError::TooLarge);
        }
        body.extend_from_slice(&chunk);
    }
    Ok(Fetched { status: response.status(), body })
}

impl From<reqwest::Error> for FetchError {
    fn from(error: reqwest::Error) -> Self {
        if error.is_timeout() { Self::Timeout } else { Self::Unreachable(root_cause(&error.without_url())) }
    }
}

/// The innermost error, which is the one that says what happened.
pub fn root_cause(error: &(dyn Error + 'static)) -> String {
    std::iter::successors(Some(error), |error| (*error).source()).last().unwrap_or(error).to_string()
}
