//! A forward proxy, for networks that have no other way out.

use std::fmt;
use std::io;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use bytes::Bytes;
use http_body_util::Empty;
use hyper::client::conn::http1;
use hyper::header::{HOST, HeaderMap, HeaderValue, PROXY_AUTHORIZATION, USER_AGENT};
use hyper::upgrade::Upgraded;
use hyper::{Request, StatusCode};
use hyper_util::rt::TokioIo;
use percent_encoding::percent_decode_str;
use tokio::net::TcpStream;
use url::Url;

use crate::{OWN_USER_AGENT, host};

/// It may hold a password, so it is never shown whole.
#[derive(Clone, PartialEq, Eq)]
pub struct EgressProxy {
    /// Without the user name and password.
    url: Url,
    authorization: Option<HeaderValue>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("expected http://host:port, with any `user:password@` and no path")]
pub struct NotAProxy;

const WANTS_PASSWORD: &str = "the proxy wants a user name and password; check `proxy_url`";

/// An error that a proxy made itself, where a reply from a plain HTTP service was expected.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct ProxyFault {
    pub(crate) words: String,
    /// It may have passed the request on first.
    pub(crate) may_have_sent: bool,
}

impl ProxyFault {
    /// Known by its status, by RFC 9209's header, or by the marks of squid and tinyproxy.
    pub(crate) fn in_reply(status: StatusCode, headers: &HeaderMap) -> Option<Self> {
        let says = |name: &str, words: &str| {
            headers.get_all(name).iter().any(|value| value.to_str().is_ok_and(|text| text.contains(words)))
        };
        let is_own =
            says("proxy-status", "error=") || says("x-squid-error", "ERR_") || says("server", "tinyproxy");
        let (words, may_have_sent) = match status.as_u16() {
            407 => (WANTS_PASSWORD.to_owned(), false),
            401 if is_own => (WANTS_PASSWORD.to_owned(), false),
            400.. if is_own => (format!("the proxy answered {status}"), status.is_server_error()),
            _ => return None,
        };
        Some(Self { words, may_have_sent })
    }
}

impl EgressProxy {
    pub fn new(text: &str) -> Result<Self, NotAProxy> {
        let mut url = Url::parse(text.trim()).map_err(|_| NotAProxy)?;
        if url.scheme() != "http" || url.path() != "/" || url.query().is_some() || url.fragment().is_some() {
            return Err(NotAProxy);
        }
        let authorization = basic_authorization(&url)?;
        url.set_username("").and(url.set_password(None)).map_err(|()| NotAProxy)?;
        Ok(Self { url, authorization })
    }

    pub fn is_loopback(&self) -> bool {
        host::is_loopback(&self.url)
    }

    pub(crate) fn url(&self) -> &Url {
        &self.url
    }

    pub(crate) fn authorization(&self) -> Option<&HeaderValue> {
        self.authorization.as_ref()
    }

    pub(crate) fn for_reqwest(&self) -> reqwest::Result<reqwest::Proxy> {
        let proxy = reqwest::Proxy::all(self.url.clone())?;
        Ok(match &self.authorization {
            Some(authorization) => proxy.custom_http_auth(authorization.clone()),
            None => proxy,
        })
    }

    /// Turns a connection to the proxy into one to `target`, by `CONNECT`.
    pub(crate) async fn tunnel(&self, stream: TcpStream, target: &Url) -> io::Result<TokioIo<Upgraded>> {
        let authority = format!("{}:{}", target.host_str().unwrap_or_default(), host::port(target));
        let mut request =
            Request::connect(&authority).header(HOST, &authority).header(USER_AGENT, OWN_USER_AGENT);
        if let Some(authorization) = &self.authorization {
            request = request.header(PROXY_AUTHORIZATION, authorization);
        }
        let request = request.body(Empty::<Bytes>::new()).map_err(io::Error::other)?;
        let (mut sender, connection) =
            http1::handshake(TokioIo::new(stream)).await.map_err(io::Error::other)?;
        // It ends with the upgrade, or when the sender is dropped.
        tokio::spawn(connection.with_upgrades());
        let response = sender.send_request(request).await.map_err(io::Error::other)?;
        match response.status() {
            status if status.is_success() => {
                hyper::upgrade::on(response).await.map(TokioIo::new).map_err(io::Error::other)
            }
            StatusCode::PROXY_AUTHENTICATION_REQUIRED | StatusCode::UNAUTHORIZED => {
                Err(io::Error::other(WANTS_PASSWORD))
            }
            status => Err(io::Error::other(format!("the proxy answered {status}"))),
        }
    }
}

impl fmt::Debug for EgressProxy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.url.as_str())
    }
}

fn basic_authorization(url: &Url) -> Result<Option<HeaderValue>, NotAProxy> {
    if url.username().is_empty() && url.password().is_none() {
        return Ok(None);
    }
    let written = format!("{}:{}", url.username(), url.password().unwrap_or_default());
    let pair: Vec<u8> = percent_decode_str(&written).collect();
    let mut value =
        HeaderValue::try_from(format!("Basic {}", STANDARD.encode(pair))).map_err(|_| NotAProxy)?;
    value.set_sensitive(true);
    Ok(Some(value))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_password_is_decoded_for_the_proxy_and_shown_to_nobody() {
        let proxy = EgressProxy::new("http://trust%5Cgateway:p%40ss@proxy.example.test:3128").unwrap();
        let expected = format!("Basic {}", STANDARD.encode(r"trust\gateway:p@ss"));
        assert_eq!(proxy.authorization().unwrap(), &expected);
        assert_eq!(format!("{proxy:?}"), "http://proxy.example.test:3128/");
    }

    #[test]
    fn a_proxys_own_error_is_told_from_the_services() {
        for (status, name, value, may_have_sent) in [
            (407, "server", "any", Some(false)),
            (401, "server", "tinyproxy/1.11.1", Some(false)),
            (403, "x-squid-error", "ERR_ACCESS_DENIED 0", Some(false)),
            (504, "proxy-status", "edge; error=connection_timeout", Some(true)),
            (401, "via", "1.1 tinyproxy (tinyproxy/1.11.1)", None),
            (500, "proxy-status", "edge; received-status=500", None),
            (200, "server", "tinyproxy/1.11.1", None),
        ] {
            let headers = HeaderMap::from_iter([(name.parse().unwrap(), value.parse().unwrap())]);
            let fault = ProxyFault::in_reply(StatusCode::from_u16(status).unwrap(), &headers);
            assert_eq!(fault.map(|fault| fault.may_have_sent), may_have_sent, "{status} {value}");
        }
    }

    #[test]
    fn only_a_plain_http_proxy_is_taken() {
        for text in ["", "proxy:3128", "https://proxy", "socks5://proxy", "http://proxy/proxy.pac", "http://"]
        {
            assert_eq!(EgressProxy::new(text), Err(NotAProxy), "{text}");
        }
    }
}
