//! A PostgreSQL server that lives as long as its test.

use std::net::TcpListener;
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::Command;

pub struct Postgres {
    pub url: String,
    port: u16,
    dir: tempfile::TempDir,
    programs: PathBuf,
    /// It will not run as root.
    is_root: bool,
}

const NOBODY: u32 = 65534;

impl Postgres {
    /// `None`, with a word said, only where it is not installed and `make test` has not promised it.
    pub fn start() -> Option<Self> {
        let installed = std::fs::read_dir("/usr/lib/postgresql")
            .into_iter()
            .flatten()
            .map(|version| version.unwrap().path().join("bin"));
        let Some(programs) = installed.filter(|programs| programs.join("initdb").exists()).max() else {
            assert!(std::env::var_os("NRD_GATEWAY_VENV").is_none(), "PostgreSQL is not installed");
            std::io::Write::write_all(&mut std::io::stderr(), b"skipped: PostgreSQL is not installed\n")
                .unwrap();
            return None;
        };
        let dir = tempfile::tempdir_in("/tmp").unwrap();
        let is_root = dir.path().metadata().unwrap().uid() == 0;
        if is_root {
            std::os::unix::fs::chown(dir.path(), Some(NOBODY), Some(NOBODY)).unwrap();
        }
        let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
        let server = Self {
            url: format!("postgres://gateway@127.0.0.1:{port}/postgres"),
            port,
            dir,
            programs,
            is_root,
        };
        assert!(server.run(
            "initdb",
            &["--no-sync", "--auth=trust", "--username=gateway", "--encoding=UTF8", "--no-locale"]
        ));
        server.up();
        Some(server)
    }

    pub fn up(&self) {
        let options = format!("-p {} -h 127.0.0.1 -k '' -c shared_buffers=16MB", self.port);
        assert!(self.run("pg_ctl", &["start", "--wait", "--log=log", "-o", &options]));
    }

    /// All that it holds, as SQL.
    #[allow(dead_code, reason = "only the black-box tests, which share this file, use it")]
    pub fn dump(&self) -> String {
        assert!(self.run("pg_dump", &["--file=dump.sql", &self.url]));
        std::fs::read_to_string(self.dir.path().join("dump.sql")).unwrap()
    }

    /// As in a crash.
    pub fn down(&self) -> bool {
        self.run("pg_ctl", &["stop", "--wait", "--mode=immediate"])
    }

    fn run(&self, program: &str, arguments: &[&str]) -> bool {
        let mut command = Command::new(self.programs.join(program));
        command.args(arguments).current_dir(self.dir.path()).env("PGDATA", "data");
        if self.is_root {
            command.uid(NOBODY).gid(NOBODY);
        }
        let output = command.output().unwrap();
        eprint!("{}", String::from_utf8_lossy(&output.stderr));
        output.status.success()
    }
}

impl Drop for Postgres {
    fn drop(&mut self) {
        self.down();
    }
}
