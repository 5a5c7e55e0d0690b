//! Keeping memory in step with the registry, away from the call path.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use nrd_policy::{Checked, Policy, Problem};
use nrd_registry::Error;
use nrd_registry::policies::State;

use super::Gateway;
use crate::settings::StartError;

/// What has been brought across so far.
pub(crate) struct Followed {
    /// `None` where the policy comes from a folder.
    policy: Option<Versions>,
    tallied: BTreeMap<String, u64>,
}

struct Versions {
    wanted: State,
    active: u32,
    shadow: Option<(u32, u32)>,
}

impl Followed {
    pub(crate) fn starting_with(state: Option<State>) -> Self {
        Self {
            policy: state.map(|state| Versions { wanted: state, active: state.active, shadow: None }),
            tallied: BTreeMap::new(),
        }
    }
}

impl Gateway {
    /// Takes up revocations, logouts and policy changes.
    pub async fn follow_registry(&self) -> Result<(), Error> {
        let mut followed = self.followed.lock().await;
        let refreshed = self.directory.refresh(&self.registry, |news| {
            news.logouts.iter().for_each(|logout| self.identities.log_out(logout));
            if let Some((versions, state)) = followed.policy.as_mut().zip(news.policy) {
                versions.wanted = state;
            }
        });
        refreshed.await?;
        if let Some(versions) = &mut followed.policy {
            self.follow_policy(versions).await?;
        }
        Ok(())
    }

    /// For a request that has just changed the registry, so that the change is in force and in the trail
    /// before the answer. The work goes on if the wait is given up.
    pub async fn catch_up(self: &Arc<Self>) {
        let gateway = self.clone();
        let work = actix_web::rt::spawn(async move {
            // With the database down, these must not queue up without end.
            if let Ok(Ok(())) = tokio::time::timeout(Duration::from_secs(5), gateway.follow_registry()).await
            {
                drop(gateway.registry.record_acts(&gateway.trail).await);
            }
        });
        drop(tokio::time::timeout(Duration::from_secs(2), work).await);
    }

    /// Adds the calls since the last time to the registry's hourly counts.
    pub async fn tally_calls(&self) -> Result<(), Error> {
        let (mut followed, totals) = (self.followed.lock().await, self.metrics.calls_by_reason());
        let since = totals.iter().map(|(reason, total)| {
            (reason.clone(), total.saturating_sub(followed.tallied.get(reason).copied().unwrap_or_default()))
        });
        let mut new: BTreeMap<String, u64> = since.filter(|(_, count)| *count > 0).collect();
        if !new.is_empty() {
            self.registry.add_tally(new.remove("none").unwrap_or_default(), &new).await?;
            followed.tallied = totals;
        }
        Ok(())
    }

    async fn follow_policy(&self, versions: &mut Versions) -> Result<(), Error> {
        let State { active, shadow, .. } = versions.wanted;
        if active != versions.active {
            let files = self.registry.policy_version(active).await?.policy_files();
            let Checked { policy, problems } =
                Policy::load_for_service(&files, |policy| self.misfits(policy));
            let activated = match policy {
                Some(policy) => {
                    self.activate(
                        Arc::new(policy),
                        &format!("registry, policy {active}"),
                        "activated in the portal",
                    )
                    .await
                }
                None => Err(StartError::Policy(problems.into_iter().filter(Problem::is_error).collect())),
            };
            if self.note_reload(activated, "activated in the portal") {
                versions.active = active;
            }
        }
        if shadow != versions.shadow {
            let draft = match shadow {
                Some((number, _)) => {
                    Policy::load(&self.registry.policy_version(number).await?.policy_files()).policy
                }
                None => None,
            };
            self.set_shadow(draft.map(Arc::new));
            versions.shadow = shadow;
        }
        Ok(())
    }

    /// Logs and counts how a change of policy went. Says whether it is dealt with, or must be tried again.
    pub fn note_reload(&self, activated: Result<(), StartError>, cause: &str) -> bool {
        let policy_version = self.policy().version().to_owned();
        self.metrics.policy_stale.set(activated.is_err().into());
        match activated {
            Ok(()) => tracing::info!(policy_version, cause, "policy reloaded"),
            // No change takes effect unrecorded, and the trail may soon be back.
            Err(StartError::Audit(_)) => return false,
            Err(problems) => {
                self.metrics.policy_reload_failures.inc();
                tracing::error!(policy_version, %problems, "policy reload failed; the last good policy stays in force");
            }
        }
        true
    }
}
