//! Back-channel logouts, kept in `<data_dir>/logouts.jsonl` so that a restart does not undo them.

use std::collections::HashSet;
use std::fs::{self, File, OpenOptions};
use std::io::{self, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;
use std::sync::{Arc, Mutex};

use futures_util::future::BoxFuture;
use nrd_clock::Time;
use nrd_identity::{Identities, Logout};
use nrd_proxy::LogoutStore;

pub struct LogoutFile(Arc<Mutex<(File, HashSet<String>)>>);

impl LogoutFile {
    /// Brings the stored logouts into force, and drops those that are too old to matter.
    pub fn open(data_dir: &Path, identities: &Identities, now: Time) -> io::Result<Self> {
        let (path, partial) = (data_dir.join("logouts.jsonl"), data_dir.join("logouts.partial"));
        let stored = if path.exists() { fs::read(&path)? } else { Vec::new() };
        let mut file =
            OpenOptions::new().create(true).write(true).truncate(true).mode(0o600).open(&partial)?;
        let mut lines = HashSet::new();
        for line in String::from_utf8_lossy(&stored).lines() {
            if let Some(logout) =
                serde_json::from_str::<Logout>(line).ok().filter(|logout| !logout.is_stale(now))
            {
                identities.log_out(&logout);
                writeln!(file, "{line}")?;
                lines.insert(line.to_owned());
            }
        }
        file.sync_all()?;
        fs::rename(partial, path)?;
        Ok(Self(Arc::new(Mutex::new((file, lines)))))
    }
}

impl LogoutStore for LogoutFile {
    fn keep<'a>(&'a self, logout: &'a Logout) -> BoxFuture<'a, Result<bool, String>> {
        let (shared, logout) = (self.0.clone(), logout.clone());
        let append = move || -> io::Result<bool> {
            let (file, lines) =
                &mut *shared.lock().map_err(|_| io::Error::other("an earlier write panicked"))?;
            let line = serde_json::to_string(&logout)?;
            if !lines.contains(&line) {
                writeln!(file, "\n{line}").and_then(|()| file.sync_data())?;
            }
            Ok(lines.insert(line))
        };
        Box::pin(async {
            tokio::task::spawn_blocking(append)
                .await
                .map_err(io::Error::other)
                .flatten()
                .map_err(|error| error.to_string())
        })
    }
}
