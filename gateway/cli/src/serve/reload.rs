//! Following changes to the policy folders.
//!
//! The files are polled through their paths, which sees a ConfigMap's symlink swap and a network
//! file system alike, where a watch on an inode sees neither.

use std::io;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use nrd_policy::{Checked, PolicyFiles};
use nrd_proxy::{Gateway, StartError};
use tokio::signal::unix::{Signal, SignalKind, signal};

use crate::config::Validated;
use crate::output::joined;
use crate::policy::folder;

const POLL: Duration = Duration::from_millis(200);
/// A folder must stay as it is for this many polls, so that one being copied in is not read half way.
const QUIET_POLLS: u32 = 3;

pub struct Watches(Vec<Watch>);

struct Watch {
    dir: PathBuf,
    is_shadow: bool,
    hangup: Signal,
    /// Of the files as they were when last acted on.
    handled: Stamp,
}

/// Each file's inode, length and time of change.
type Stamp = [Option<(u64, u64, i64, i64)>; PolicyFiles::NAMES.len()];

impl Watches {
    pub fn before_reading(validated: &Validated) -> io::Result<Self> {
        let dirs = [(&validated.policy_dir, false), (&validated.shadow_dir, true)];
        let watch = |dir: &PathBuf, is_shadow: bool| {
            Ok(Watch {
                dir: dir.clone(),
                is_shadow,
                hangup: signal(SignalKind::hangup())?,
                handled: stamp(dir),
            })
        };
        dirs.into_iter()
            .filter(|_| !validated.is_policy_in_registry)
            .filter_map(|(dir, is_shadow)| Some(watch(dir.as_ref()?, is_shadow)))
            .collect::<io::Result<_>>()
            .map(Self)
    }

    pub fn start(self, gateway: &Arc<Gateway>) {
        self.0.into_iter().for_each(|watch| drop(actix_web::rt::spawn(watch.run(gateway.clone()))));
    }
}

impl Watch {
    async fn run(mut self, gateway: Arc<Gateway>) {
        let (mut seen, mut quiet) = (self.handled, 0);
        loop {
            let signalled = tokio::time::timeout(POLL, self.hangup.recv()).await.is_ok();
            let now = stamp(&self.dir);
            quiet = if now == seen { QUIET_POLLS.min(quiet + 1) } else { 0 };
            seen = now;
            let cause = if signalled { "SIGHUP" } else { "the folder changed" };
            if (signalled || (now != self.handled && quiet == QUIET_POLLS))
                && self.reload(&gateway, now, cause).await
            {
                self.handled = now;
            }
        }
    }

    /// Says whether the files have been dealt with, for good or ill, or must be tried again.
    async fn reload(&self, gateway: &Arc<Gateway>, before: Stamp, cause: &str) -> bool {
        let (dir, is_shadow, for_fit) = (self.dir.clone(), self.is_shadow, gateway.clone());
        let load = move || {
            let files = PolicyFiles::read(&dir).map_err(|error| error.to_string())?;
            let Checked { policy, problems } = if is_shadow {
                folder::placed(nrd_policy::Policy::load(&files), Some(&dir))
            } else {
                folder::placed(
                    nrd_policy::Policy::load_for_service(&files, |policy| for_fit.misfits(policy)),
                    Some(&dir),
                )
            };
            policy
                .map(Arc::new)
                .ok_or_else(|| joined(problems.iter().filter(|problem| problem.is_error()).take(20), "\n"))
        };
        let loaded = tokio::task::spawn_blocking(load).await.unwrap_or_else(|error| Err(error.to_string()));
        if stamp(&self.dir) != before {
            return false;
        }
        let activated = match loaded {
            Ok(policy) if is_shadow => {
                tracing::info!(policy_version = policy.version(), "a new shadow policy is being decided");
                gateway.set_shadow(Some(policy));
                return true;
            }
            Err(problems) if is_shadow => {
                tracing::warn!(problems, "the shadow policy does not load, so there is none");
                gateway.set_shadow(None);
                return true;
            }
            Ok(policy) => gateway.activate(policy, &folder::name_of(Some(&self.dir)), cause).await,
            Err(problems) => Err(StartError::Other(problems)),
        };
        gateway.note_reload(activated, cause)
    }
}

fn stamp(dir: &Path) -> Stamp {
    PolicyFiles::NAMES.map(|name| {
        dir.join(name).metadata().ok().map(|file| (file.ino(), file.len(), file.ctime(), file.ctime_nsec()))
    })
}
