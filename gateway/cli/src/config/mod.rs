//! The configuration file: read once, with every fault placed by file and line.

mod certificates;
mod data_dir;
mod file;
mod identity;
mod link;
mod platform;
mod registry;
mod server;
mod source;
mod upstreams;

use std::path::{Path, PathBuf};

use nrd_policy::{Problem, Severity};

pub use server::{Listening, Tls};

use self::file::File;
use self::source::Source;
use crate::logging::Telemetry;
use crate::output::{Failure, failure, joined};

/// How `init` begins a value that only the operator knows.
pub const BLANK: &str = "FILL IN: ";

/// A file of the right shape. Each command validates the parts that it needs.
pub struct Config {
    file: File,
    source: Source,
}

/// All that `serve` needs.
pub struct Validated {
    pub listening: Listening,
    pub identity: nrd_identity::Settings,
    pub proxy: nrd_proxy::Settings,
    pub sessions: Option<nrd_proxy::SessionRules>,
    pub audit: nrd_audit::Settings,
    pub registry: nrd_registry::Settings,
    pub portal: Option<registry::PortalListening>,
    pub telemetry: Option<Telemetry>,
    pub expiries: Expiries,
    pub warnings: Vec<Problem>,
    /// Then `policy_dir` holds only its first version.
    pub is_policy_in_registry: bool,
    pub policy_dir: Option<PathBuf>,
    pub shadow_dir: Option<PathBuf>,
}

/// Of the certificates that are read only at the start, in Unix seconds.
#[derive(Default)]
pub struct Expiries {
    pub client: Vec<i64>,
    pub authority: Vec<i64>,
}

/// What the commands that work on the registry and the trail need.
pub struct Stores {
    pub registry: nrd_registry::Settings,
    pub audit: nrd_audit::Settings,
}

pub enum ConfigError {
    Unreadable(String),
    Faults(Vec<Problem>),
}

/// Collects faults, so that one run shows them all.
struct Checker<'a> {
    source: &'a Source,
    faults: Vec<Problem>,
    warnings: Vec<Problem>,
    expiries: Expiries,
}

impl Config {
    pub fn load(path: &Path) -> Result<Self, ConfigError> {
        if path.is_dir() {
            let why = format!(
                "{} is a folder; name the file, such as {}",
                path.display(),
                path.join("gateway.toml").display()
            );
            return Err(ConfigError::Unreadable(why));
        }
        let (source, file) = Source::read(path, std::env::vars_os())?;
        Ok(Self { file, source })
    }

    pub fn validate(&self) -> Result<Validated, ConfigError> {
        self.checked(|checker| {
            let (listening, identity) = (checker.listening(&self.file), checker.identity(&self.file));
            let registry = checker.registry(&self.file);
            let data_dir = registry.as_ref().map(|registry| registry.data_dir.clone());
            if self.file.identity.spine.is_none()
                && self.file.identity.oidc.is_empty()
                && self.file.identity.saml.is_empty()
            {
                checker.fault("identity", "no identity source is configured, so every call would be refused");
            }
            let mut folder = |key: &str, dir: &Option<PathBuf>| {
                let dir = checker.source.resolve(dir.as_ref()?);
                checker
                    .take(
                        key,
                        dir.read_dir().map_err(|error| format!("cannot read {}: {error}", dir.display())),
                    )
                    .map(|_| dir)
            };
            let (policy_dir, shadow_dir) = (
                folder("policy.dir", &self.file.policy.dir),
                folder("policy.shadow_dir", &self.file.policy.shadow_dir),
            );
            let proxy = checker.proxy(&self.file, listening.as_ref());
            let audit = checker.audit(&self.file.audit, data_dir.clone().unwrap_or_default());
            let (portal, telemetry) = (
                checker.portal(&self.file, data_dir.unwrap_or_default()),
                checker.telemetry(&self.file.telemetry),
            );
            let mut taken = listening.iter().flat_map(|own| [Some(own.listen), own.admin_listen]).flatten();
            if taken.any(|taken| portal.as_ref().is_some_and(|portal| server::clash(portal.listen, taken))) {
                checker.fault(
                    "portal.listen",
                    "`[server]` already listens on this port; give the portal another",
                );
            }
            let sessions = checker.sessions(&self.file);
            let is_policy_in_registry = self.has_policy_in_registry();
            if is_policy_in_registry && shadow_dir.is_some() {
                checker.fault(
                    "policy.shadow_dir",
                    "with the policy in the registry, a draft is put in shadow from the portal",
                );
            }
            Some(Validated {
                listening: listening?,
                identity,
                proxy: nrd_proxy::Settings { is_traced: telemetry.is_some(), ..proxy? },
                sessions,
                audit,
                registry: registry?,
                portal,
                telemetry,
                is_policy_in_registry,
                expiries: std::mem::take(&mut checker.expiries),
                warnings: std::mem::take(&mut checker.warnings),
                policy_dir,
                shadow_dir,
            })
        })
    }

    /// Apart from [`Self::validate`], as a gateway on a full disk must still start, and say so.
    pub fn data_dir_fault(&self, registry: &nrd_registry::Settings) -> Option<Problem> {
        let sqlite = registry.url.is_none().then(|| registry.sqlite_file());
        let why = data_dir::usable(&registry.data_dir, sqlite.as_deref()).err()?;
        Some(self.source.problem("server.data_dir", why))
    }

    pub fn identity(&self) -> Result<nrd_identity::Settings, ConfigError> {
        self.checked(|checker| Some(checker.identity(&self.file)))
    }

    pub fn stores(&self) -> Result<Stores, ConfigError> {
        self.checked(|checker| {
            let registry = checker.registry(&self.file)?;
            Some(Stores { audit: checker.audit(&self.file.audit, registry.data_dir.clone()), registry })
        })
    }

    pub fn has_policy_in_registry(&self) -> bool {
        self.file.policy.source == Some(file::PolicySource::Registry)
    }

    pub fn policy_dir(&self) -> Option<PathBuf> {
        self.file.policy.dir.as_ref().map(|dir| self.source.resolve(dir))
    }

    /// Where sites reach the gateway.
    pub fn public_url(&self) -> Result<String, ConfigError> {
        self.checked(|checker| {
            let server = &self.file.server;
            let own = server
                .listen
                .as_ref()
                .map(|listen| format!("{}://{listen}", if server.tls.is_some() { "https" } else { "http" }));
            checker
                .base_url("server.public_url", &server.public_url.clone().or(own), true)
                .map(|url| url.base().to_owned())
        })
    }

    fn checked<T>(&self, check: impl FnOnce(&mut Checker<'_>) -> Option<T>) -> Result<T, ConfigError> {
        let mut checker = Checker {
            source: &self.source,
            faults: Vec::new(),
            warnings: Vec::new(),
            expiries: Expiries::default(),
        };
        let checked = check(&mut checker);
        checker.faults.sort_by_key(|fault| fault.line);
        checked.filter(|_| checker.faults.is_empty()).ok_or(ConfigError::Faults(checker.faults))
    }
}

impl Checker<'_> {
    /// `key` is dotted, with a number for an item of a list.
    fn fault(&mut self, key: &str, cause: impl ToString) {
        self.faults.push(self.source.problem(key, cause.to_string()));
    }

    fn warn(&mut self, key: &str, cause: impl ToString) {
        self.warnings
            .push(Problem { severity: Severity::Warning, ..self.source.problem(key, cause.to_string()) });
    }

    fn take<T>(&mut self, key: &str, result: Result<T, impl ToString>) -> Option<T> {
        result.map_err(|cause| self.fault(key, cause)).ok()
    }

    fn required<'v, T>(&mut self, key: &str, value: &'v Option<T>) -> Option<&'v T> {
        self.take(key, value.as_ref().ok_or("this key is required"))
    }

    fn within<T: PartialOrd + std::fmt::Display + Copy>(
        &mut self,
        key: &str,
        value: T,
        least: T,
        most: T,
    ) -> T {
        if !(least..=most).contains(&value) {
            self.fault(key, format!("{value} is out of range: it must be from {least} to {most}"));
            return least;
        }
        value
    }

    fn seconds(&mut self, key: &str, value: f64, least: f64, most: f64) -> std::time::Duration {
        std::time::Duration::from_secs_f64(self.within(key, value, least, most))
    }

    fn data_dir(&mut self, file: &File) -> Option<PathBuf> {
        let dir = self.source.resolve(self.required("server.data_dir", &file.server.data_dir)?);
        let usable = if dir.exists() && !dir.is_dir() {
            Err(format!("{} is not a folder", dir.display()))
        } else {
            Ok(dir)
        };
        self.take("server.data_dir", usable)
    }
}

impl From<ConfigError> for Failure {
    fn from(error: ConfigError) -> Self {
        match error {
            ConfigError::Unreadable(why) => failure(why),
            ConfigError::Faults(faults) => failure(joined(faults, "\n")),
        }
    }
}
