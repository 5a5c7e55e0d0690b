//! Which system is calling, and which user is behind it.

mod caller;
mod system;

use std::net::{IpAddr, Ipv4Addr};

use nrd_clock::Clock;
use nrd_identity::{Credential, Identities, Lookup, Origin};
use nrd_registry::{Directory, System};

pub(crate) use self::caller::{Authenticated, Caller};
pub(crate) use self::system::proof;

use self::caller::SignedIn;
use crate::observe::metrics::Metrics;
use crate::refusal::{Reason, Refusal};
use crate::request::Request;
use crate::sessions::{Sessions, Token};
use crate::settings::Systems;

pub(crate) struct Stage<'g> {
    pub(crate) systems: &'g Systems,
    pub(crate) directory: &'g Directory,
    pub(crate) identities: &'g Identities,
    pub(crate) sessions: Option<&'g Sessions>,
    pub(crate) credential_bytes: usize,
    pub(crate) allow_training_sessions: bool,
    pub(crate) clock: &'g Clock,
    pub(crate) metrics: &'g Metrics,
}

impl Stage<'_> {
    /// It refuses nobody: what a caller must prove depends on the route.
    pub(crate) async fn caller(&self, request: &Request<'_>) -> Caller {
        let _span = request.trace.stage("authenticate");
        let system = system::of(request, self.systems, self.directory, self.clock);
        let user = match (&request.place, &system) {
            (Err(refusal), _) | (_, Err(refusal)) => Err(refusal.clone()),
            (Ok(_), Ok(system)) => self.user(request, system).await,
        };
        Caller::new(system, user, request, self.allow_training_sessions)
    }

    async fn user(&self, request: &Request<'_>, system: &System) -> Result<SignedIn, Refusal> {
        const MISSING: &str = "the call has no Authorization header; sign in with a smartcard or CIS2";
        let (headers, limit) = (&request.headers, self.credential_bytes);
        let authorization = headers.authorization.ok_or_else(|| Reason::NoCredential.because(MISSING))?;
        if authorization.len() > limit || headers.id_token.is_some_and(|token| token.len() > limit) {
            let sentence = format!("the credential is larger than the limit of {limit} bytes");
            return Err(Reason::TooLarge.because(sentence));
        }
        if let Some(token) = Token::in_header(authorization) {
            let off = || Reason::InvalidCredential.because("this gateway does not open sessions");
            let session = self.sessions.ok_or_else(off)?.find(token, system, self.directory).await?;
            return Ok(SignedIn { user: session.user.clone(), session: Some(session) });
        }
        let credential = Credential::from_headers(authorization, headers.id_token)?;
        let address = request.peer.map_or(IpAddr::V4(Ipv4Addr::UNSPECIFIED), |peer| peer.address);
        let origin =
            if system.is_registered { Origin::System(system.asid) } else { Origin::Address(address) };
        let (user, lookup) = self.identities.identify_from(origin, credential).await;
        match lookup {
            Lookup::Hit => self.metrics.cache_hits.inc(),
            Lookup::Miss => self.metrics.cache_misses.inc(),
        }
        Ok(SignedIn { user: user?, session: None })
    }
}
