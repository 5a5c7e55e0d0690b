//! The signals that would otherwise end the process without a word.

use std::io;

use tokio::signal::unix::{Signal, SignalKind, signal};

pub struct Signals {
    terminate: Signal,
    interrupt: Signal,
}

/// Sent to a process that writes past its file size limit. With it caught, the write just fails.
const SIGXFSZ: i32 = 25;

impl Signals {
    pub fn listen() -> io::Result<Self> {
        // A handler stays for the life of the process, whether or not anything waits on it.
        drop((signal(SignalKind::from_raw(SIGXFSZ))?, signal(SignalKind::hangup())?));
        Ok(Self { terminate: signal(SignalKind::terminate())?, interrupt: signal(SignalKind::interrupt())? })
    }

    pub async fn stop_asked(&mut self) {
        tokio::select! {
            _ = self.terminate.recv() => {}
            _ = self.interrupt.recv() => {}
        }
    }
}
