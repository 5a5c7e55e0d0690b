//! Every reqwest client is built here. None follows a redirect or obeys a proxy variable: either
//! would carry a credential to somewhere that the configuration does not name.

use std::time::Duration;

use reqwest::{Client, ClientBuilder, blocking, redirect};
use rustls::ClientConfig;

use crate::{EgressProxy, OWN_USER_AGENT};

pub struct ClientSettings<'a> {
    pub tls: &'a ClientConfig,
    pub proxy: Option<&'a EgressProxy>,
    /// For a whole request, from connecting to the last byte.
    pub timeout: Duration,
    /// Shared among a name's addresses, so that a silent one leaves time for the next.
    pub connect_timeout: Duration,
}

impl<'a> ClientSettings<'a> {
    pub fn new(tls: &'a ClientConfig, timeout: Duration) -> Self {
        Self { tls, proxy: None, timeout, connect_timeout: timeout }
    }

    pub fn client(&self) -> reqwest::Result<Client> {
        self.builder()?.build()
    }

    /// It cannot be made on a runtime's thread.
    pub fn blocking_client(&self) -> reqwest::Result<blocking::Client> {
        blocking::ClientBuilder::from(self.builder()?).timeout(self.timeout).build()
    }

    #[expect(clippy::disallowed_methods, reason = "this is where clients are built")]
    pub(crate) fn builder(&self) -> reqwest::Result<ClientBuilder> {
        let builder = Client::builder()
            .tls_backend_preconfigured(self.tls.clone())
            .redirect(redirect::Policy::none())
            .no_proxy()
            .timeout(self.timeout)
            .connect_timeout(self.connect_timeout)
            .user_agent(OWN_USER_AGENT);
        Ok(match self.proxy {
            Some(proxy) => builder.proxy(proxy.for_reqwest()?),
            None => builder,
        })
    }
}
