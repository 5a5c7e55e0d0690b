//! A folder with a configuration and a policy, a sandbox that it trusts, and the binary run on it.

mod browser;
mod client;
mod fleet;
mod forms;
mod pki;
mod platform;
#[path = "../../../gateway/registry/tests/registry/postgres.rs"]
mod postgres;
mod process;
mod raw;

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
pub use browser::{Browser, PASSWORD, between, token_request};
pub use client::{Connection, Request, Response};
pub use fleet::{Fleet, start_replica};
pub use forms::Form;
use nrd_clock::{Clock, Time};
pub use nrd_sandbox::*;
pub use pki::Authority;
pub use platform::*;
pub use postgres::Postgres;
pub use process::{Gateway, Output, Process, binary, run, run_command};
pub use raw::RawServer;
pub use serde_json::{Value, json};

pub const EXEMPTION: &str = "/rtec-api-gateway/search";
pub const CLAIM: &str = "/FHIR/R4/Claim";
pub const RELEASE: &str = "/FHIR/R4/Task/$release";
pub const MESSAGE: &str = "/FHIR/R4/$process-message";

pub type Credential = Vec<(&'static str, String)>;

pub struct Rig {
    pub sandbox: Sandbox,
    /// What it runs. A test of an upgrade starts with an earlier release.
    pub program: PathBuf,
    dir: tempfile::TempDir,
}

impl Rig {
    pub fn new() -> Self {
        Self::trusting(Sandbox::start(None).unwrap())
    }

    pub fn trusting(sandbox: Sandbox) -> Self {
        let rig = Self { sandbox, program: binary().get_program().into(), dir: tempfile::tempdir().unwrap() };
        let own = format!(
            "[server]\n\
             listen = \"127.0.0.1:0\"\n\
             admin_listen = \"127.0.0.1:0\"\n\
             data_dir = \"data\"\n\
             workers = 1\n\n\
             [policy]\n\
             dir = \"policy\"\n\n\
             [system]\n\
             asid = \"{ASID}\"\n\
             organisations = [\"FML84\", \"FQ123\", \"VNE51\"]\n\n\
             [limits]\n\n\
             [audit]\n\n"
        );
        rig.write("gateway.toml", own + &rig.sandbox.configuration(rig.dir.path()).unwrap());
        nrd_data::FILES.iter().for_each(|(name, text)| rig.write(&format!("policy/{name}"), text));
        rig
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.dir.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn append(&self, name: &str, text: &str) -> &Self {
        self.write(name, self.read(name) + text);
        self
    }

    #[track_caller]
    pub fn replace(&self, name: &str, old: &str, new: &str) -> &Self {
        assert!(self.read(name).contains(old), "no `{old}` in {name}");
        self.write(name, self.read(name).replacen(old, new, 1));
        self
    }

    /// Adds lines to a table of the configuration, such as `[limits]`.
    #[track_caller]
    pub fn set(&self, table: &str, lines: &str) -> &Self {
        self.replace("gateway.toml", &format!("{table}\n"), &format!("{table}\n{lines}\n"))
    }

    /// Points an upstream somewhere other than the sandbox.
    pub fn upstream(&self, name: &str, url: &str) -> &Self {
        let start = format!("[upstreams.{name}]\n");
        let text = self.read("gateway.toml");
        let (before, after) = text.split_once(&start).unwrap();
        let after =
            after.replacen(&format!("url = \"{}\"", self.sandbox.url()), &format!("url = \"{url}\""), 1);
        self.write("gateway.toml", format!("{before}{start}{after}"));
        self
    }

    pub fn route(&self, lines: &str) -> &Self {
        self.append("policy/routes.toml", &format!("\n[[route]]\n{lines}\n"))
    }

    pub fn copy_policy(&self, to: &str) {
        nrd_data::FILES
            .iter()
            .for_each(|(name, _)| self.write(&format!("{to}/{name}"), self.read(&format!("policy/{name}"))));
    }

    pub fn serve(&self) -> std::process::Command {
        let mut command = std::process::Command::new(&self.program);
        // From another folder, since relative paths start at the configuration file.
        command.current_dir("/").arg("serve").arg("--config").arg(self.path("gateway.toml"));
        command
    }

    pub fn start(&self) -> Gateway {
        Gateway::start(&mut self.serve())
    }

    /// Runs the binary in the rig's folder. Arguments are separated by spaces.
    pub fn run(&self, line: &str) -> Output {
        self.run_with(&line.split(' ').collect::<Vec<_>>())
    }

    pub fn run_with(&self, arguments: &[&str]) -> Output {
        run_command(std::process::Command::new(&self.program).current_dir(self.dir.path()).args(arguments))
    }

    /// `audit search --json`, with more arguments.
    pub fn search(&self, filters: &str) -> Vec<Value> {
        self.run(format!("audit search --config gateway.toml --json {filters}").trim()).ends(0).lines()
    }

    /// The last call in the trail, once its outcome is there.
    pub fn last_call(&self) -> Value {
        eventually("the last call's outcome is recorded", || {
            self.search("").pop().filter(|call| !call["status"].is_null())
        })
    }

    pub fn verify(&self) -> Output {
        self.run("audit verify --config gateway.toml")
    }

    /// The files of the trail whose names end so, in order.
    pub fn segments(&self, ending: &str) -> Vec<PathBuf> {
        let mut paths: Vec<PathBuf> =
            fs::read_dir(self.path("data/audit")).unwrap().map(|entry| entry.unwrap().path()).collect();
        paths.retain(|path| path.to_str().unwrap().ends_with(ending));
        paths.sort();
        paths
    }

    /// The records of one kind, from the segments that are not compressed.
    pub fn records(&self, kind: &str) -> Vec<Value> {
        let text: String =
            self.segments(".jsonl").iter().map(|path| fs::read_to_string(path).unwrap()).collect();
        text.lines()
            .filter_map(|line| serde_json::from_str::<Value>(line).ok())
            .filter(|record| record["kind"] == kind)
            .collect()
    }

    pub fn spine(&self, person: &Person) -> Credential {
        vec![("Authorization", format!("Spine {}", self.sandbox.spine_ticket(person)))]
    }

    pub fn jwt(&self, person: &Person) -> Credential {
        self.bearer(&self.sandbox.claims(person))
    }

    pub fn bearer(&self, claims: &Value) -> Credential {
        bearer(&self.sandbox.sign(claims).unwrap())
    }

    pub fn cis2(&self, person: &Person) -> Credential {
        let (access_token, claims) = self.sandbox.cis2_sign_in(person);
        self.cis2_with(&access_token, &claims)
    }

    pub fn cis2_with(&self, access_token: &str, claims: &Value) -> Credential {
        [bearer(access_token), vec![("X-Id-Token", self.sandbox.sign(claims).unwrap())]].concat()
    }

    pub fn every_credential(&self, person: &Person) -> [Credential; 4] {
        [self.spine(person), self.jwt(person), self.cis2(person), saml(&signed(&person.saml_template(now())))]
    }
}

pub fn bearer(token: &str) -> Credential {
    vec![("Authorization", format!("Bearer {token}"))]
}

pub fn saml(xml: &str) -> Credential {
    vec![("Authorization", format!("SAML {}", STANDARD.encode(xml)))]
}

pub fn signed(template: &str) -> String {
    SigningKey::shared().unwrap().sign_xml(template).unwrap()
}

/// An exemption check for a patient who is exempt.
pub fn check(credential: &Credential) -> Request {
    Request::post(EXEMPTION, &exemption_check(EXEMPT_PATIENT)).signed_in(credential)
}

pub fn now() -> Time {
    Clock::system().now()
}

/// A copy with some members replaced; a null removes one.
pub fn with(object: &Value, changes: Value) -> Value {
    let mut object = object.as_object().unwrap().clone();
    for (key, value) in changes.as_object().unwrap() {
        if value.is_null() {
            object.remove(key)
        } else {
            object.insert(key.clone(), value.clone())
        };
    }
    object.into()
}

/// Asserts that `object` has these members.
#[track_caller]
pub fn has(object: &Value, members: Value) {
    for (key, value) in members.as_object().unwrap() {
        assert_eq!(object.get(key), Some(value), "`{key}` of {object}");
    }
}

/// Waits for something that should come soon. The limit is generous, as it is no measure of speed.
#[track_caller]
pub fn eventually<T>(what: &str, mut attempt: impl FnMut() -> Option<T>) -> T {
    let deadline = Instant::now() + Duration::from_secs(30);
    loop {
        if let Some(found) = attempt() {
            return found;
        }
        assert!(Instant::now() < deadline, "waited in vain until {what}");
        std::thread::sleep(Duration::from_millis(20));
    }
}

#[track_caller]
pub fn until(what: &str, mut holds: impl FnMut() -> bool) {
    eventually(what, || holds().then_some(()));
}

pub trait Each: IntoIterator + Sized {
    /// Runs a check on every item. What the check returns has already been looked at.
    fn each<T>(self, mut check: impl FnMut(Self::Item) -> T) {
        self.into_iter().for_each(|item| drop(check(item)));
    }
}

impl<I: IntoIterator> Each for I {}

/// Runs `work` on this many threads at once.
pub fn at_once<T: Send>(threads: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let (work, barrier) = (&work, &std::sync::Barrier::new(threads));
    std::thread::scope(|scope| {
        let run = |number| scope.spawn(move || (barrier.wait(), work(number)).1);
        (0..threads).map(run).collect::<Vec<_>>().into_iter().map(|thread| thread.join().unwrap()).collect()
    })
}

/// For a program that cannot pick its own port.
pub fn free_address() -> String {
    std::net::TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().to_string()
}

pub fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").canonicalize().unwrap()
}

/// The folder that a variable names. Without it, the test says that it was skipped.
pub fn folder_from(variable: &str) -> Option<PathBuf> {
    let folder = std::env::var_os(variable).map(|folder| repository().join(folder));
    if folder.is_none() {
        // Not `eprintln`, which the test harness would swallow.
        writeln!(
            std::io::stderr(),
            "skipped {}: {variable} is not set",
            std::thread::current().name().unwrap()
        )
        .unwrap();
    }
    folder
}

/// The Python of the environment that `make test` installs. Its being there stands for all the other tools too.
pub fn python() -> Option<std::process::Command> {
    let mut command = std::process::Command::new(folder_from("NRD_GATEWAY_VENV")?.join("bin/python"));
    command.env("PYTHONDONTWRITEBYTECODE", "1").env("NO_PROXY", "*");
    Some(command)
}

/// One of the small files that are easy to misread.
pub fn input(name: &str) -> Vec<u8> {
    fs::read(repository().join("tests/inputs").join(name)).unwrap()
}

pub fn interop(name: &str) -> PathBuf {
    repository().join("tests/interop").join(name)
}
