//! The sandbox's server.

use std::io;
use std::net::TcpListener;
use std::sync::{Arc, mpsc};
use std::time::Duration;

use actix_web::dev::ServerHandle;
use actix_web::http::StatusCode;
use actix_web::{App, HttpRequest, HttpResponse, HttpServer, web};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde_json::Value;

use crate::{State, oidc, platform, spine, upstreams};

#[derive(Debug, Clone)]
pub struct Received {
    pub method: String,
    /// The path and query.
    pub target: String,
    pub headers: Vec<(String, String)>,
    pub body: Vec<u8>,
}

#[derive(Debug, Clone, Default)]
pub struct Answer {
    pub status: u16,
    pub headers: Vec<(String, String)>,
    pub body: Vec<u8>,
    pub delay: Duration,
}

/// A demo may be left running, so the oldest requests are forgotten.
const MOST_REMEMBERED: usize = 100_000;

impl Received {
    pub fn path(&self) -> &str {
        self.target.split('?').next().unwrap_or_default()
    }

    /// By its name in lower case.
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.iter().find(|(each, _)| each == name).map(|(_, value)| value.as_str())
    }

    /// From the query, or from a form body.
    pub fn parameter(&self, name: &str) -> Option<String> {
        let query = self.target.split_once('?').map_or("", |(_, query)| query);
        let mut pairs = form_urlencoded::parse(query.as_bytes()).chain(form_urlencoded::parse(&self.body));
        pairs.find(|(each, _)| each == name).map(|(_, value)| value.into_owned())
    }

    /// The claims of the audit token.
    pub fn audit_claims(&self) -> Option<Value> {
        serde_json::from_slice(
            &URL_SAFE_NO_PAD.decode(self.header("authorization")?.split('.').nth(1)?).ok()?,
        )
        .ok()
    }
}

impl Answer {
    pub fn new(status: u16, content_type: &str, body: impl Into<Vec<u8>>) -> Self {
        Self { body: body.into(), ..Self::empty(status) }.with_header("content-type", content_type)
    }

    pub fn empty(status: u16) -> Self {
        Self { status, ..Self::default() }
    }

    pub fn json(status: u16, body: &Value) -> Self {
        let content_type =
            if body.get("resourceType").is_some() { "application/fhir+json" } else { "application/json" };
        Self::new(status, content_type, body.to_string())
    }

    pub fn with_header(mut self, name: &str, value: &str) -> Self {
        self.headers.push((name.to_owned(), value.to_owned()));
        self
    }

    pub fn after(self, delay: Duration) -> Self {
        Self { delay, ..self }
    }
}

pub(crate) fn serve(
    listener: TcpListener,
    tls: Option<rustls::ServerConfig>,
    state: Arc<State>,
) -> io::Result<ServerHandle> {
    let (started, handle) = mpsc::channel();
    let run = async move {
        let app =
            move || App::new().app_data(web::Data::from(state.clone())).default_service(web::to(respond));
        let server = HttpServer::new(app).workers(1).disable_signals().keep_alive(Duration::from_secs(120));
        let server = match tls {
            Some(tls) => server.listen_rustls_0_23(listener, tls)?,
            None => server.listen(listener)?,
        };
        let server = server.run();
        drop(started.send(server.handle()));
        server.await
    };
    std::thread::Builder::new()
        .name("sandbox".to_owned())
        .spawn(|| actix_web::rt::System::new().block_on(run))?;
    handle.recv().map_err(|_| io::Error::other("the sandbox did not start"))
}

async fn respond(
    request: HttpRequest,
    body: web::Payload,
    state: web::Data<State>,
) -> actix_web::Result<HttpResponse> {
    let text = |value: &[u8]| String::from_utf8_lossy(value).into_owned();
    let received = Received {
        method: request.method().to_string(),
        target: request.uri().path_and_query().map(ToString::to_string).unwrap_or_default(),
        headers: request
            .headers()
            .iter()
            .map(|(name, value)| (name.to_string(), text(value.as_bytes())))
            .collect(),
        body: body.to_bytes().await?.into(),
    };
    {
        let mut log = state.received.lock();
        if log.len() >= MOST_REMEMBERED {
            log.pop_front();
        }
        log.push_back(received.clone());
    }
    let scripts = state.scripts.lock().clone();
    let scripted = scripts
        .iter()
        .filter(|(prefix, _)| received.target.starts_with(prefix))
        .find_map(|(_, script)| script(&received));
    let answer = scripted.unwrap_or_else(|| match received.path() {
        "/saml/RoleAssertion" => spine::answer(&state, &received),
        path if path.starts_with("/oidc/") => oidc::answer(&state, &received),
        "/packs/verify" | "/packs/decommission" => crate::packs::answer(&state, &received),
        path if platform::serves(path) => platform::answer(&state, &received),
        _ => upstreams::answer(&received),
    });
    if !answer.delay.is_zero() {
        tokio::time::sleep(answer.delay).await;
    }
    let mut response =
        HttpResponse::build(StatusCode::from_u16(answer.status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR));
    for header in answer.headers {
        response.append_header(header);
    }
    Ok(response.body(answer.body))
}
