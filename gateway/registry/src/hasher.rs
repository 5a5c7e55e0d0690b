//! Argon2id, on one thread of the lowest priority, so that no number of sign-ins can slow a call.

use std::sync::OnceLock;
use std::sync::mpsc::{self, SyncSender};

use argon2::Argon2;
use argon2::password_hash::phc::PasswordHash;
use argon2::password_hash::{PasswordHasher, PasswordVerifier};
use tokio::sync::oneshot;

use crate::Error;

type Job = Box<dyn FnOnce() + Send>;

#[derive(Default)]
pub(crate) struct Hasher(OnceLock<SyncSender<Job>>);

/// Past this many waiting, more are turned away.
const QUEUE: usize = 64;

impl Hasher {
    pub(crate) async fn hash(&self, password: &str) -> Result<String, Error> {
        let password = password.to_owned();
        self.run(move || Argon2::default().hash_password(password.as_bytes()).map(|hash| hash.to_string()))
            .await?
            .map_err(Error::storage)
    }

    /// With no hash it takes as long as with one, so that the time says nothing of who exists.
    pub(crate) async fn verify(&self, password: &str, hash: Option<&str>) -> Result<bool, Error> {
        let Some(hash) = hash.and_then(|hash| PasswordHash::new(hash).ok()) else {
            return self.hash(password).await.map(|_| false);
        };
        let password = password.to_owned();
        self.run(move || Argon2::default().verify_password(password.as_bytes(), &hash).is_ok()).await
    }

    async fn run<T: Send + 'static>(&self, work: impl FnOnce() -> T + Send + 'static) -> Result<T, Error> {
        let queue = self.0.get_or_init(|| {
            let (queue, jobs) = mpsc::sync_channel::<Job>(QUEUE);
            std::thread::spawn(move || {
                nrd_audit::yield_to_calls();
                jobs.into_iter().for_each(|job| job());
            });
            queue
        });
        let (reply, answer) = oneshot::channel();
        queue.try_send(Box::new(move || drop(reply.send(work())))).map_err(|_| Error::Throttled)?;
        answer.await.map_err(Error::storage)
    }
}
