//! Stand-ins for Spine, CIS2, a SAML identity provider and the upstreams, for `demo` and the tests.
//! They follow published descriptions of those services, and are not the services.
//!
//! Their keys are made afresh in each process and are in no file of the project, so a gateway trusts
//! them only through a configuration that names this very sandbox.

mod http;
mod keys;
mod oidc;
mod packs;
mod person;
mod platform;
mod saml;
mod spine;
mod upstreams;
mod workbook;

use std::collections::{HashMap, VecDeque};
use std::io;
use std::net::TcpListener;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering};

use actix_web::dev::ServerHandle;
use nrd_clock::{Clock, Time};
use parking_lot::Mutex;

pub use http::{Answer, Received};
pub use keys::SigningKey;
pub use packs::PACK_ROUTES;
pub use person::{Person, Profile};
pub use platform::{API_KEY, nomination};
pub use saml::{SAML_AUDIENCE, SAML_ISSUER, SMARTCARD};
pub use upstreams::{EXEMPT_PATIENT, eps_claim, eps_dispense, eps_release, exemption_check, status_update};
pub use workbook::example_workbook;

pub const ASID: &str = "200000000946";
pub const AUDIENCE: &str = "dispensing-system";

/// One server on loopback that plays every part. It stops when dropped.
pub struct Sandbox {
    state: Arc<State>,
    server: ServerHandle,
}

type Script = Arc<dyn Fn(&Received) -> Option<Answer> + Send + Sync>;

struct State {
    url: String,
    seconds_ahead: AtomicI64,
    platform: Mutex<platform::Platform>,
    tickets: Mutex<HashMap<String, Person>>,
    access_tokens: Mutex<HashMap<String, Person>>,
    published_keys: Mutex<Vec<Arc<SigningKey>>>,
    scripts: Mutex<Vec<(String, Script)>>,
    received: Mutex<VecDeque<Received>>,
    decommissioned: Mutex<HashMap<String, String>>,
}

impl Sandbox {
    /// With `tls`, it is reached as `https://localhost`.
    pub fn start(tls: Option<rustls::ServerConfig>) -> io::Result<Self> {
        Self::start_on(0, tls)
    }

    pub fn start_on(port: u16, tls: Option<rustls::ServerConfig>) -> io::Result<Self> {
        let listener = TcpListener::bind(("127.0.0.1", port))?;
        let origin = if tls.is_some() { "https://localhost" } else { "http://127.0.0.1" };
        let state = Arc::new(State {
            url: format!("{origin}:{}", listener.local_addr()?.port()),
            seconds_ahead: AtomicI64::new(0),
            platform: Mutex::new(platform::Platform::new()),
            tickets: Mutex::default(),
            access_tokens: Mutex::default(),
            published_keys: Mutex::new(vec![SigningKey::shared()?]),
            scripts: Mutex::default(),
            received: Mutex::default(),
            decommissioned: Mutex::default(),
        });
        Ok(Self { server: http::serve(listener, tls, state.clone())?, state })
    }

    pub fn url(&self) -> &str {
        &self.state.url
    }

    /// The configuration of a gateway that trusts this sandbox, less its `[server]` and `[system]`.
    /// The SAML certificate that it names is written to `dir`.
    pub fn configuration(&self, dir: &Path) -> io::Result<String> {
        let (sources, url) = (self.sources_and_exemptions(dir)?, self.url());
        Ok(format!("{sources}\n[upstreams.eps]\nurl = \"{url}\"\naudit = \"spine-core\"\n"))
    }

    /// Sets its clock this far ahead of the machine's.
    pub fn set_clock_ahead(&self, seconds: i64) {
        self.state.seconds_ahead.store(seconds, Ordering::Relaxed);
    }

    fn sources_and_exemptions(&self, dir: &Path) -> io::Result<String> {
        std::fs::write(dir.join("idp.pem"), &SigningKey::shared()?.certificate_pem)?;
        let url = self.url();
        Ok(format!(
            r#"[identity]

[identity.spine]
url = "{url}/saml/RoleAssertion"

[[identity.oidc]]
issuer = "{url}/oidc"
audiences = ["{AUDIENCE}"]

[[identity.saml]]
issuer = "{SAML_ISSUER}"
audiences = ["{SAML_AUDIENCE}"]
certificates = ["idp.pem"]
authn_contexts = ["{SMARTCARD}"]

[upstreams.rtec]
url = "{url}"
audit = "rtec"
"#
        ))
    }

    /// Answers requests whose path starts with `prefix`, where `script` has an answer. The latest wins.
    pub fn script(&self, prefix: &str, script: impl Fn(&Received) -> Option<Answer> + Send + Sync + 'static) {
        self.state.scripts.lock().insert(0, (prefix.to_owned(), Arc::new(script)));
    }

    pub fn clear_scripts(&self) {
        self.state.scripts.lock().clear();
    }

    /// The requests so far whose path starts with `prefix`.
    pub fn received(&self, prefix: &str) -> Vec<Received> {
        self.state
            .received
            .lock()
            .iter()
            .filter(|request| request.target.starts_with(prefix))
            .cloned()
            .collect()
    }

    /// The requests so far that were not for an identity source.
    pub fn upstream_calls(&self) -> Vec<Received> {
        let is_identity = |request: &Received| {
            ["/saml/", "/oidc/", "/platform/", "/oauth2/"]
                .iter()
                .any(|start| request.target.starts_with(start))
        };
        self.state.received.lock().iter().filter(|request| !is_identity(request)).cloned().collect()
    }
}

impl State {
    fn now(&self) -> Time {
        Clock::system().now().plus(self.seconds_ahead.load(Ordering::Relaxed))
    }
}

impl Drop for Sandbox {
    fn drop(&mut self) {
        // The command is sent at once; there is no need to wait for it.
        drop(self.server.stop(false));
    }
}

fn random_id() -> String {
    uuid::Uuid::new_v4().simple().to_string()
}
