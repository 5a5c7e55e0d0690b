//! What a gateway does in the background. Each chore has its own loop, so that none holds up another.

use std::sync::Arc;
use std::time::Duration;

use actix_web::rt::task::JoinHandle;
use nrd_audit::Layout;
use nrd_outbound::ServerIdentity;
use nrd_portal::Portal;
use nrd_proxy::Gateway;
use nrd_registry::{Indexer, Shipper};
use tokio::sync::RwLock;

pub struct Chores {
    gateway: Arc<Gateway>,
    layout: Layout,
    loops: Vec<JoinHandle<()>>,
    /// Shared by the chores that copy into the trail. One that was cut off midway would record twice.
    copying: Arc<RwLock<()>>,
}

/// A database that stops answering without closing the connection is given up on after this.
const PATIENCE: Duration = Duration::from_secs(20);
/// That are logged of one failure, in case its words differ each time.
const MOST_CAUSES: usize = 5;

impl Chores {
    pub fn start(
        gateway: &Arc<Gateway>,
        layout: Layout,
        portal: Option<Arc<Portal>>,
        identities: Vec<Arc<ServerIdentity>>,
    ) -> Self {
        let (following, tallying, shipping, reloading) =
            (gateway.clone(), gateway.clone(), gateway.clone(), gateway.clone());
        let recording = gateway.clone();
        let copying = Arc::<RwLock<()>>::default();
        let (copying_acts, copying_endings) = (copying.clone(), copying.clone());
        let (mut shipper, to_ship) = (Shipper::default(), layout.clone());
        let mut loops = vec![
            every(250, "read the registry", async move || following.follow_registry().await),
            every(250, "record administrative acts", async move || {
                let _under_way = copying_acts.read().await;
                recording.registry.record_acts(&recording.trail).await
            }),
            every(10_000, "count calls", async move || tallying.tally_calls().await),
            every(1000, "reload a TLS certificate", async move || reload(&reloading, &identities)),
        ];
        if gateway.registry.is_shared() {
            loops.push(every(250, "ship the audit trail", async move || {
                ship(&mut shipper, &shipping, &to_ship, PATIENCE / 10).await
            }));
        }
        let holding = gateway.registry.clone();
        loops.push(every(250, "store the logouts that came during an outage", async move || {
            holding.store_held_logouts().await
        }));
        let (mut indexer, indexed) = (Indexer::default(), gateway.registry.clone());
        loops.push(every(1000, "index the trail that an earlier release shipped", async move || {
            let started = tokio::time::Instant::now();
            while indexer.index_some(&indexed).await? && started.elapsed() < PATIENCE / 2 {}
            Ok::<(), nrd_registry::Error>(())
        }));
        if gateway.has_sessions() {
            let [following, recording, sharing, tidying] = [(); 4].map(|()| gateway.clone());
            loops.extend([
                every(250, "hear of ended sessions", async move || following.follow_sessions().await),
                every(250, "record ended sessions", async move || {
                    let _under_way = copying_endings.read().await;
                    recording.record_session_endings().await
                }),
                every(10, "share the use of sessions", async move || sharing.share_session_use().await),
                every(2000, "tidy sessions", async move || tidying.tidy_sessions().await),
            ]);
        }
        let used = gateway.clone();
        loops.push(every(2000, "note the use of credentials", async move || {
            used.directory.store_uses(&used.registry).await
        }));
        let forgetting = gateway.registry.clone();
        loops.push(every(60_000, "forget old forms", async move || forgetting.forget_submissions().await));
        if let Some(portal) = portal.clone() {
            loops.push(every(600_000, "send reminders", async move || portal.remind().await));
        }
        let registry = gateway.registry.clone();
        loops.push(every(600_000, "tidy the registry", async move || {
            for notice in registry.housekeep(portal.is_some()).await? {
                if let Some(portal) = &portal {
                    portal.send(&notice).await?;
                }
            }
            Ok::<(), nrd_registry::Error>(())
        }));
        Self { gateway: gateway.clone(), layout, loops, copying }
    }

    /// Closes the trail, and ships the last of it. What cannot be shipped now goes after the next start.
    pub async fn finish(self) {
        let Self { gateway, layout, loops, copying } = self;
        gateway.finish_session_renewals().await;
        let _none_under_way = tokio::time::timeout(Duration::from_secs(2), copying.write()).await;
        loops.iter().for_each(JoinHandle::abort);
        let last = async {
            gateway.registry.store_held_logouts().await?;
            gateway.share_all_session_use().await?;
            gateway.record_session_endings().await?;
            gateway.tally_calls().await.and(gateway.registry.record_acts(&gateway.trail).await)?;
            gateway.directory.store_uses(&gateway.registry).await
        };
        drop(tokio::time::timeout(Duration::from_secs(4), last).await);
        gateway.finish();
        if gateway.registry.is_shared() {
            let shipped = tokio::time::timeout(
                Duration::from_secs(8),
                ship(&mut Shipper::default(), &gateway, &layout, Duration::MAX),
            )
            .await;
            if !matches!(shipped, Ok(Ok(()))) {
                tracing::warn!(
                    "the end of the audit trail is not shipped; keep data_dir, and it will be after the next start"
                );
            }
        }
        gateway.registry.close().await;
    }
}

/// A failure is logged when it begins, when its cause changes, and when it ends.
fn every<E: ToString>(
    millis: u64,
    chore: &'static str,
    mut work: impl AsyncFnMut() -> Result<(), E> + 'static,
) -> JoinHandle<()> {
    actix_web::rt::spawn(async move {
        let mut causes: Vec<String> = Vec::new();
        loop {
            let done = tokio::time::timeout(PATIENCE, work()).await;
            let error = done.map_or_else(
                |_| Some("no answer".to_owned()),
                |done| done.err().map(|error| error.to_string()),
            );
            match error {
                Some(error) if !causes.contains(&error) && causes.len() < MOST_CAUSES => {
                    tracing::error!(error, "cannot {chore}; trying again");
                    causes.push(error);
                }
                None if !causes.is_empty() => {
                    tracing::info!("can {chore} again");
                    causes.clear();
                }
                _ => {}
            }
            tokio::time::sleep(Duration::from_millis(millis)).await;
        }
    })
}

async fn ship(
    shipper: &mut Shipper,
    gateway: &Gateway,
    layout: &Layout,
    longest: Duration,
) -> Result<(), nrd_registry::Error> {
    let started = tokio::time::Instant::now();
    while started.elapsed() < longest {
        let shipped = shipper.ship(&gateway.registry, layout, &gateway.trail).await;
        let behind = shipper.behind(&gateway.trail);
        gateway.metrics.audit_unshipped.set(i64::try_from(behind).unwrap_or(i64::MAX));
        if !shipped? || behind == 0 {
            break;
        }
    }
    Ok(())
}

fn reload(gateway: &Gateway, identities: &[Arc<ServerIdentity>]) -> Result<(), nrd_outbound::tls::TlsError> {
    let reloads: Vec<_> = identities.iter().map(|identity| identity.reload()).collect();
    gateway.metrics.set_expiry("server", identities.iter().filter_map(|identity| identity.expiry()).min());
    if reloads.iter().any(|reload| matches!(reload, Ok(true))) {
        tracing::info!("TLS certificate reloaded");
    }
    reloads.into_iter().try_for_each(|reload| reload.map(drop))
}
