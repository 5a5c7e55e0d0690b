//! A PostgreSQL server that lives as long as its test.

#![allow(dead_code, reason = "the black-box tests share this file, and use more of it")]

use std::net::TcpListener;
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::Command;

pub struct Postgres {
    pub url: String,
    pub port: u16,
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
    pub fn dump(&self) -> String {
        assert!(self.run("pg_dump", &["--file=dump.sql", "--no-owner", &self.url]));
        std::fs::read_to_string(self.dir.path().join("dump.sql")).unwrap()
    }

    /// What `psql` prints, with `|` between columns. It stops at an error.
    #[track_caller]
    pub fn sql(&self, script: &str) -> String {
        self.try_sql(script).unwrap()
    }

    pub fn try_sql(&self, script: &str) -> Result<String, String> {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, script).unwrap();
        let mut psql = Command::new(self.programs.join("psql"));
        let output =
            psql.args(["-XAtq", "-v", "ON_ERROR_STOP=1", &self.url, "-f"]).arg(file.path()).output().unwrap();
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).trim().to_owned();
        if output.status.success() { Ok(text(&output.stdout)) } else { Err(text(&output.stderr)) }
    }

    pub fn empty(&self) {
        self.sql("DROP SCHEMA public CASCADE; CREATE SCHEMA public");
    }

    /// Makes a standby that has all that is committed now, and will get no more.
    pub fn make_standby(&self) {
        assert!(
            self.run(
                "pg_basebackup",
                &["--pgdata=standby", "--checkpoint=fast", "--no-sync", "-d", &self.url]
            )
        );
        assert!(self.run("/usr/bin/touch", &["standby/standby.signal"]));
    }

    /// The primary is lost, and the standby takes its address.
    pub fn fail_over(&self) {
        assert!(self.down());
        let [data, standby] = ["data", "standby"].map(|name| self.dir.path().join(name));
        std::fs::remove_dir_all(&data).and_then(|()| std::fs::rename(standby, data)).unwrap();
        self.up();
    }

    pub fn promote(&self) {
        assert!(self.run("pg_ctl", &["promote", "--wait"]));
    }

    /// PgBouncer in transaction mode and otherwise as it comes, with fewer connections than one gateway has.
    pub fn bouncer(&self, port: &str) -> Command {
        let settings = format!(
            "[databases]\npostgres = host=127.0.0.1 port={}\n\
             [pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\n\
             unix_socket_dir =\nauth_type = trust\nauth_file = users\npool_mode = transaction\ndefault_pool_size = 3\n",
            self.port
        );
        std::fs::write(self.dir.path().join("pgbouncer.ini"), settings).unwrap();
        std::fs::write(self.dir.path().join("users"), "\"gateway\" \"\"\n").unwrap();
        self.command("/usr/sbin/pgbouncer", &["pgbouncer.ini"])
    }

    /// As in a crash.
    pub fn down(&self) -> bool {
        self.run("pg_ctl", &["stop", "--wait", "--mode=immediate"])
    }

    fn command(&self, program: &str, arguments: &[&str]) -> Command {
        let mut command = Command::new(self.programs.join(program));
        command.args(arguments).current_dir(self.dir.path()).env("PGDATA", "data");
        if self.is_root {
            command.uid(NOBODY).gid(NOBODY);
        }
        command
    }

    fn run(&self, program: &str, arguments: &[&str]) -> bool {
        let output = self.command(program, arguments).output().unwrap();
        eprint!("{}", String::from_utf8_lossy(&output.stderr));
        output.status.success()
    }
}

impl Drop for Postgres {
    fn drop(&mut self) {
        self.down();
    }
}
