//! The browser's cookies: its sign-in, and sealed things that one page leaves for the next.

use actix_web::http::header::{COOKIE, HeaderValue, SET_COOKIE};
use actix_web::{HttpRequest, HttpResponse};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::Portal;
use crate::ticket::{seal, unseal};

pub(super) struct Jar<'a> {
    portal: &'a Portal,
    request: &'a HttpRequest,
    /// An empty value takes a cookie away.
    to_set: Vec<(&'static str, String)>,
}

impl<'a> Jar<'a> {
    pub(super) fn of(portal: &'a Portal, request: &'a HttpRequest) -> Self {
        Self { portal, request, to_set: Vec::new() }
    }

    pub(super) fn session(&self) -> Option<String> {
        let is_ours =
            |token: &&str| token.len() == 23 && token.bytes().all(|byte| byte.is_ascii_alphanumeric());
        self.get("session").filter(is_ours).map(str::to_owned)
    }

    pub(super) fn set_session(&mut self, token: &str) {
        self.set("session", token.to_owned());
    }

    /// Sealed, so that nobody else can put words on a page or send a person elsewhere.
    pub(super) fn put(&mut self, name: &'static str, thing: &impl Serialize) {
        self.set(name, seal(&self.portal.gateway.registry.keys, name, thing).unwrap_or_default());
    }

    pub(super) fn peek<T: DeserializeOwned>(&self, name: &'static str) -> Option<T> {
        unseal(&self.portal.gateway.registry.keys, name, self.get(name)?)
    }

    pub(super) fn take<T: DeserializeOwned>(&mut self, name: &'static str) -> Option<T> {
        self.peek(name).inspect(|_| self.set(name, String::new()))
    }

    pub(super) fn add_to(&self, response: &mut HttpResponse) {
        let secure = if self.portal.is_https() { "; Secure" } else { "" };
        for (name, value) in &self.to_set {
            let age = if value.is_empty() { "; Max-Age=0" } else { "" };
            let cookie =
                format!("{}={value}; Path=/; HttpOnly; SameSite=Lax{secure}{age}", self.full_name(name));
            if let Ok(cookie) = HeaderValue::from_str(&cookie) {
                response.headers_mut().append(SET_COOKIE, cookie);
            }
        }
    }

    fn set(&mut self, name: &'static str, value: String) {
        self.to_set.retain(|(earlier, _)| *earlier != name);
        self.to_set.push((name, value));
    }

    fn get(&self, name: &str) -> Option<&'a str> {
        let lines =
            self.request.headers().get_all(COOKIE).filter_map(|line| str::from_utf8(line.as_bytes()).ok());
        let mut cookies =
            lines.flat_map(|line| line.split(';')).filter_map(|cookie| cookie.trim().split_once('='));
        cookies.find(|(known, _)| *known == self.full_name(name)).map(|(_, value)| value)
    }

    /// The prefix stops a neighbouring host from setting it.
    fn full_name(&self, name: &str) -> String {
        format!("{}nrd_{name}", if self.portal.is_https() { "__Host-" } else { "" })
    }
}
