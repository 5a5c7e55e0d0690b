//! Bringing a site's password and certificate up to date. Each step is stored before the next, so a
//! run can stop anywhere and the next takes it up.

use clap::Args;
use nrd_clock::{Clock, Time};
use nrd_outbound::EgressProxy;
use nrd_registry::random_secret;

use super::client::{Client, Standing, Trouble};
use super::store::{Site, Store};
use crate::output::Failure;

#[derive(Args, Default)]
pub struct Wishes {
    /// Renew what expires within this many days.
    #[arg(long, value_name = "DAYS", default_value_t = 28)]
    within: u16,
    /// Renew both now.
    #[arg(long)]
    force: bool,
    /// A new TAN, for a site whose certificate is lost, expired or revoked.
    #[arg(long)]
    tan: Option<String>,
}

const TAN_REFUSED: &str = "the TAN is wrong, expired or used, perhaps by a run whose answer was lost; \
                           get another, and run `connect renew --tan`";
const CERTIFICATE_UNSEEN: &str = "the site's certificate did not reach the gateway, so it was not renewed; \
                                  TLS must end at the gateway itself";

/// Says what is new.
pub fn renew(
    store: &Store,
    site: &mut Site,
    wishes: &Wishes,
    proxy: Option<&EgressProxy>,
) -> Result<Vec<&'static str>, Trouble> {
    let client = Client::new(site, None, proxy)?;
    let (url, standing) = settle_password(store, site, &client)?;
    // Only now, so that an address that does not answer is not kept.
    store.save(site)?;
    let is_due =
        |expiry: Time| wishes.force || Clock::system().now().plus_days(wishes.within.into()) >= expiry;
    let mut done = Vec::new();
    // An expired password gets no certificate, so it goes first.
    if standing
        .password_expires
        .is_some_and(|expiry| is_due(expiry) || standing.has_notice || site.next_password.is_some())
    {
        done.push(change_password(store, site, &client, url)?);
    }
    // The password has just been accepted, so a refusal now is of the other proof.
    let refused = |why: &'static str| {
        move |trouble: Trouble| {
            if let Trouble::NotAccepted = trouble { Trouble::Refused(why) } else { trouble }
        }
    };
    let certificate = match (wishes.tan.as_ref().or(site.tan.as_ref()), standing.certificate_expires) {
        (Some(tan), _) => {
            Some(client.certificate(url, &site.password, Some(tan)).map_err(refused(TAN_REFUSED))?)
        }
        (None, Some(expiry)) if is_due(expiry) => Some(
            Client::new(site, site.key_pair()?, proxy)?
                .certificate(url, &site.password, None)
                .map_err(refused(CERTIFICATE_UNSEEN))?,
        ),
        _ => None,
    };
    if certificate.is_some() {
        (site.certificate, site.tan) = (certificate, None);
        store.save(site)?;
        done.push("certificate");
    }
    if standing.password_expires.is_none() {
        done.push(change_password(store, site, &client, url)?);
    }
    Ok(done)
}

/// Finds out whether a change that was cut short took effect.
fn settle_password<'c>(
    store: &Store,
    site: &mut Site,
    client: &'c Client,
) -> Result<(&'c str, Standing), Trouble> {
    match (client.standing(&site.password), site.next_password.clone()) {
        (Err(Trouble::NotAccepted), Some(next)) => {
            let answer = client.standing(&next)?;
            (site.password, site.next_password) = (next, None);
            store.save(site)?;
            Ok(answer)
        }
        (answer, _) => answer,
    }
}

fn change_password(
    store: &Store,
    site: &mut Site,
    client: &Client,
    url: &str,
) -> Result<&'static str, Trouble> {
    // One that was sent before may still be on its way, so it is sent again and not replaced.
    let next = site.next_password.clone().map_or_else(random_secret, Ok).map_err(Failure::from)?;
    site.next_password = Some(next.clone());
    store.save(site)?;
    client.change_password(url, &site.password, &next)?;
    (site.password, site.next_password) = (next, None);
    store.save(site)?;
    Ok("password")
}
