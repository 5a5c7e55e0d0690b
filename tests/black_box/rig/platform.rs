//! A rig on the NHS API platform, its sessions, and a clock that can be moved.

use std::os::unix::fs::FileExt;
use std::process::Command;

use super::*;

pub const TOKENS: &str = "/oauth2/token";
pub const PATIENTS: &str = "/personal-demographics/FHIR/R4/Patient";
pub const STATUS: &str = "/prescription-status-update";

impl Rig {
    /// With all four services, and sessions.
    pub fn on_platform() -> Self {
        let rig = Self::new();
        let [old, new] = [Sandbox::configuration, Sandbox::platform_configuration]
            .map(|write| write(&rig.sandbox, rig.dir.path()).unwrap());
        rig.replace("gateway.toml", &old, &format!("{new}\n[sessions]\n\n[registry]\n"));
        rig
    }

    /// The last word of each `grant_type` that the platform has been asked for.
    pub fn grants(&self) -> Vec<String> {
        let grant = |request: &Received| {
            request.parameter("grant_type").unwrap().rsplit(':').next().unwrap().to_owned()
        };
        self.sandbox.received(TOKENS).iter().map(grant).collect()
    }

    /// `serve`, with a wall clock that [`Self::set_clock_ahead`] moves.
    pub fn serve_with_moved_clock(&self) -> Command {
        if !self.path("clock_ahead").exists() {
            self.write("clock_ahead", [0; 8]);
            self.compile_shim("clock_ahead");
        }
        let mut command = self.serve();
        command.env("LD_PRELOAD", self.path("clock_ahead.so")).env("CLOCK_AHEAD", self.path("clock_ahead"));
        command
    }

    /// Of the sandbox and every gateway.
    pub fn set_clock_ahead(&self, seconds: i64) {
        let file = fs::OpenOptions::new().write(true).open(self.path("clock_ahead")).unwrap();
        file.write_all_at(&seconds.to_ne_bytes(), 0).unwrap();
        self.sandbox.set_clock_ahead(seconds);
    }

    /// Makes `<name>.so`, for `LD_PRELOAD`, from the C file of that name beside the tests.
    pub fn compile_shim(&self, name: &str) {
        let mut cc = Command::new("cc");
        cc.args(["-shared", "-fPIC", "-Wall", "-Werror", "-o"]).arg(self.path(&format!("{name}.so")));
        run_command(cc.arg(repository().join(format!("tests/black_box/{name}.c"))).arg("-ldl")).ends(0);
    }
}

impl Gateway {
    /// Opens a session, and gives its credential.
    #[track_caller]
    pub fn open(&self, purpose: &str, credential: &Credential) -> Credential {
        session(self.send(opening(purpose, credential)).is(201).json()["token"].as_str().unwrap())
    }
}

pub fn opening(purpose: &str, credential: &Credential) -> Request {
    Request::post("/sessions", &json!({ "purpose": purpose })).signed_in(credential)
}

pub fn closing(credential: &Credential) -> Request {
    Request::new("DELETE", "/sessions/current").signed_in(credential)
}

pub fn session(token: &str) -> Credential {
    vec![("Authorization", format!("Session {token}"))]
}

/// By the pharmacist, at FML84.
pub fn claim(credential: &Credential) -> Request {
    Request::post(CLAIM, &eps_claim(&Person::pharmacist(), "FML84")).signed_in(credential)
}
