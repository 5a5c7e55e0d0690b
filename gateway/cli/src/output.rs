//! What a command prints, and how it ends.

use std::fmt::Display;
use std::io::{self, BufWriter, StdoutLock, Write};

pub use nrd_policy::text::{count, joined};
use serde::Serialize;

/// Exit status 0 or 1.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Answer {
    Yes,
    No,
}

pub enum Failure {
    /// Exit status 2.
    Because(String),
    /// Output was piped to something, such as `head`, that has had enough.
    ReaderLeft,
}

pub type Ending = Result<Answer, Failure>;

/// Standard output, on which a closed pipe is no panic.
pub struct Out(BufWriter<StdoutLock<'static>>);

impl From<bool> for Answer {
    fn from(yes: bool) -> Self {
        if yes { Self::Yes } else { Self::No }
    }
}

impl<E: std::error::Error + 'static> From<E> for Failure {
    fn from(error: E) -> Self {
        match (&error as &dyn std::error::Error).downcast_ref::<io::Error>() {
            Some(error) if error.kind() == io::ErrorKind::BrokenPipe => Self::ReaderLeft,
            _ => Self::Because(error.to_string()),
        }
    }
}

impl Failure {
    pub fn advising(self, advice: &str) -> Self {
        if let Self::Because(why) = self { Self::Because(format!("{why}; {advice}")) } else { self }
    }
}

pub fn failure(why: impl Display) -> Failure {
    Failure::Because(why.to_string())
}

/// For `map_err`: puts what was being worked on before the error.
pub fn about<E: Display>(subject: impl Display) -> impl Fn(E) -> Failure {
    move |error| failure(format_args!("{subject}: {error}"))
}

impl Out {
    pub fn new() -> Self {
        Self(BufWriter::new(io::stdout().lock()))
    }

    /// Other people's text may be in it, so nothing in it can steer a terminal or forge a line.
    pub fn line(&mut self, text: impl Display) -> io::Result<()> {
        writeln!(self.0, "{}", text.to_string().replace(char::is_control, "\u{fffd}"))
    }

    pub fn json(&mut self, value: &impl Serialize) -> io::Result<()> {
        serde_json::to_writer(&mut self.0, value)?;
        writeln!(self.0)
    }

    /// A reader that has left does not change the answer.
    pub fn end(mut self, answer: impl Into<Answer>) -> Ending {
        match self.0.flush() {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
            _ => Ok(answer.into()),
        }
    }
}

impl Write for Out {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

pub fn warn(text: impl Display) {
    let text = text.to_string().replace(|c: char| c.is_control() && c != '\n', "\u{fffd}");
    drop(writeln!(io::stderr(), "{text}"));
}
