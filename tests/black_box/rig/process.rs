//! The binary and other programs, as child processes that end with their test.

use std::io::{BufRead, BufReader, Read};
use std::process::{Child, Command, Stdio};
use std::sync::{Arc, Mutex};
use std::thread::JoinHandle;

use serde_json::Value;

use super::{Connection, Request, Response, eventually};

pub struct Output {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

/// A running program, with all that it has printed.
pub struct Process {
    child: Child,
    printed: Arc<Mutex<String>>,
    readers: Vec<JoinHandle<()>>,
}

pub struct Gateway {
    pub process: Process,
    pub address: String,
    pub admin_address: String,
    pub portal_address: Option<String>,
}

pub fn binary() -> Command {
    Command::new(env!("CARGO_BIN_EXE_nrd-gateway"))
}

pub fn run(arguments: &[&str]) -> Output {
    run_command(binary().args(arguments))
}

pub fn run_command(command: &mut Command) -> Output {
    let output = command
        .stdin(Stdio::null())
        .output()
        .unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    let text = |bytes: Vec<u8>| String::from_utf8_lossy(&bytes).into_owned();
    Output { code: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

impl Output {
    #[track_caller]
    pub fn ends(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn saying(self, words: &str) -> Self {
        assert!(
            self.stdout.contains(words) || self.stderr.contains(words),
            "no `{words}` in:\n{}{}",
            self.stdout,
            self.stderr
        );
        self
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|_| panic!("not JSON: {}", self.stdout))
    }

    pub fn lines(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

impl Process {
    pub fn start(command: &mut Command) -> Self {
        let child = command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
        let mut child = child.unwrap_or_else(|error| panic!("cannot start {command:?}: {error}"));
        let printed = Arc::<Mutex<String>>::default();
        let pipes: [Box<dyn Read + Send>; 2] =
            [Box::new(child.stdout.take().unwrap()), Box::new(child.stderr.take().unwrap())];
        let read = |pipe| {
            let printed = printed.clone();
            std::thread::spawn(move || {
                BufReader::new(pipe)
                    .lines()
                    .map_while(Result::ok)
                    .for_each(|line| *printed.lock().unwrap() += &(line + "\n"))
            })
        };
        Self { readers: pipes.map(read).into(), child, printed }
    }

    pub fn printed(&self) -> String {
        self.printed.lock().unwrap().clone()
    }

    /// The first line that has these words, once there is one.
    #[track_caller]
    pub fn line_with(&mut self, words: &str) -> String {
        eventually(words, || {
            let ended = self.readers.iter().all(JoinHandle::is_finished);
            let line = self.printed().lines().find(|line| line.contains(words)).map(str::to_owned);
            assert!(line.is_some() || !ended, "it ended without `{words}`:\n{}", self.printed());
            line
        })
    }

    pub fn id(&self) -> u32 {
        self.child.id()
    }

    pub fn signal(&self, name: &str) {
        run_command(Command::new("sh").args(["-c", &format!("kill -{name} {}", self.id())])).ends(0);
    }

    /// Its exit status.
    pub fn wait(&mut self) -> Option<i32> {
        let status = eventually("the process ends", || self.child.try_wait().unwrap());
        self.readers.drain(..).for_each(|reader| reader.join().unwrap());
        status.code()
    }

    pub fn kill(&mut self) {
        drop(self.child.kill());
        drop(self.child.wait());
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.kill();
        if std::thread::panicking() {
            let printed = self.printed();
            eprintln!(
                "--- process {} printed:\n{}",
                self.id(),
                printed.lines().take(60).collect::<Vec<_>>().join("\n")
            );
        }
    }
}

impl Gateway {
    pub fn start(command: &mut Command) -> Self {
        let mut process = Process::start(command);
        let listening: Value = serde_json::from_str(&process.line_with("\"listening\"")).unwrap();
        let [address, admin_address] =
            ["listen", "admin_listen"].map(|key| listening[key].as_str().unwrap().to_owned());
        Self {
            process,
            address,
            admin_address,
            portal_address: listening["portal_listen"].as_str().map(str::to_owned),
        }
    }

    pub fn url(&self) -> String {
        format!("http://{}", self.address)
    }

    pub fn connect(&self) -> Connection {
        Connection::to(&self.address).unwrap()
    }

    /// Sends a request, and reads nothing.
    pub fn begin(&self, request: &Request) -> Connection {
        let mut connection = self.connect();
        connection.write(&request.bytes());
        connection
    }

    #[track_caller]
    pub fn send(&self, request: Request) -> Response {
        self.connect().send(&request).unwrap()
    }

    pub fn admin(&self, path: &str) -> Response {
        Connection::to(&self.admin_address).unwrap().send(&Request::get(path)).unwrap()
    }

    /// The sum of the series of a metric (less `nrd_gateway_`) whose lines hold `labels`.
    #[track_caller]
    pub fn metric(&self, name: &str, labels: &str) -> f64 {
        let (text, name) = (self.admin("/metrics").text(), format!("nrd_gateway_{name}"));
        let series =
            text.lines().filter(|line| line.split(['{', ' ']).next() == Some(&name) && line.contains(labels));
        let values: Vec<f64> = series.map(|line| line.rsplit(' ').next().unwrap().parse().unwrap()).collect();
        assert!(!values.is_empty(), "no {name} with {labels}");
        values.iter().sum()
    }

    /// The most memory that it has held, in megabytes.
    pub fn peak_megabytes(&self) -> u64 {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.process.id())).unwrap();
        status
            .lines()
            .find_map(|line| line.strip_prefix("VmHWM:"))
            .unwrap()
            .trim()
            .trim_end_matches(" kB")
            .parse::<u64>()
            .unwrap()
            / 1024
    }

    /// Stops it with SIGTERM, and gives its log.
    #[track_caller]
    pub fn stop(mut self) -> String {
        self.process.signal("TERM");
        assert_eq!(self.process.wait(), Some(0));
        self.process.printed()
    }
}
