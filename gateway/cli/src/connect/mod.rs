//! `connect`: a site's own side of onboarding.

mod client;
mod handed;
mod renewal;
mod store;

use std::path::PathBuf;

use clap::{Args, Subcommand};
use nrd_outbound::{EgressProxy, Endpoint, tls};
use nrd_policy::OdsCode;
use serde_json::json;

use self::client::{Client, Trouble};
use self::renewal::Wishes;
use self::store::{Site, Store};
use crate::output::{Ending, Failure, Out, about, failure, warn};

#[derive(Subcommand)]
pub enum Command {
    /// Go from the provisioned files to a certificate and a new password, in an encrypted store.
    Enrol(Box<Enrol>),
    /// Renew the password and the certificate, where they are due. Run it daily.
    Renew {
        #[command(flatten)]
        place: Place,
        #[command(flatten)]
        wishes: Wishes,
        #[command(flatten)]
        endpoints: Endpoints,
    },
    /// Ask each gateway whether the password and the certificate are good, and until when.
    Status(Place),
}

#[derive(Args)]
pub struct Enrol {
    /// The folder with logins.csv, tans.csv and passwords.csv.
    #[arg(long, value_name = "DIR")]
    from: PathBuf,
    /// The site, where the files have more than one.
    #[arg(long, value_name = "ODS")]
    ods_code: Option<OdsCode>,
    /// The supplier's age key, where the files are encrypted.
    #[arg(long, value_name = "FILE")]
    identity: Option<PathBuf>,
    #[command(flatten)]
    place: Place,
    #[command(flatten)]
    endpoints: Endpoints,
}

#[derive(Args)]
pub struct Place {
    /// The encrypted store.
    #[arg(long, value_name = "FILE")]
    store: PathBuf,
    /// The store's age key, which enrol makes if it is not there. By default, FILE.key beside the store.
    #[arg(long, value_name = "FILE")]
    key: Option<PathBuf>,
    /// A forward proxy to reach the gateway through, as http://host:port. The store does not remember it.
    #[arg(long, value_name = "URL")]
    proxy_url: Option<String>,
}

/// The store remembers these, and any that are given again replace them.
#[derive(Args)]
pub struct Endpoints {
    /// An address of the gateway, in place of the one in logins.csv. It can be repeated.
    #[arg(long, value_name = "URL")]
    gateway: Vec<String>,
    /// A file to keep supplied with the key and certificate as PEM, for one of the site's programs.
    /// It can be repeated.
    #[arg(long, value_name = "FILE")]
    export: Vec<PathBuf>,
    /// Trust these authorities for the gateway's own certificate, in place of the system's.
    #[arg(long, value_name = "FILE")]
    ca_file: Option<PathBuf>,
}

pub fn run(command: Command, as_json: bool) -> Ending {
    let place = match &command {
        Command::Enrol(enrol) => &enrol.place,
        Command::Renew { place, .. } | Command::Status(place) => place,
    };
    let proxy = place.proxy_url.as_deref().map(EgressProxy::new).transpose().map_err(about("--proxy-url"))?;
    let proxy = proxy.as_ref();
    match &command {
        Command::Enrol(enrol) => keep_up(begin(enrol)?, &enrol.endpoints, &Wishes::default(), proxy, as_json),
        Command::Renew { wishes, endpoints, .. } => {
            keep_up(enrolled(place)?, endpoints, wishes, proxy, as_json)
        }
        Command::Status(_) => report(&enrolled(place)?.site, &[], proxy, as_json),
    }
}

/// A site, and the store that it is kept in.
struct Kept {
    store: Store,
    site: Site,
}

fn enrolled(place: &Place) -> Result<Kept, Failure> {
    let none =
        || failure(format_args!("there is no store at {}; run `connect enrol`", place.store.display()));
    let store =
        place.store.exists().then(|| Store::open(&place.store, place.key.as_deref())).ok_or_else(none)??;
    let site = store.load()?.ok_or_else(none)?;
    Ok(Kept { store, site })
}

/// An enrolment that was cut short goes on from its store, which may know a newer password than the files do.
fn begin(enrol: &Enrol) -> Result<Kept, Failure> {
    let handed = handed::read(&enrol.from, enrol.ods_code, enrol.identity.as_deref())?;
    if handed.password.is_empty() && !enrol.place.store.exists() {
        return Err(failure(format_args!(
            "tans.csv and passwords.csv have no secrets for {}: it had already enrolled, or they are not its files",
            handed.ods_code
        )));
    }
    let store = Store::open(&enrol.place.store, enrol.place.key.as_deref())?;
    let site = match store.load()? {
        Some(stored) if stored.client_id != handed.client_id => {
            return Err(failure(format_args!(
                "{} holds another login, and is not overwritten",
                enrol.place.store.display()
            )));
        }
        Some(stored)
            if stored.certificate.is_some()
                || stored.next_password.is_some()
                || handed.password.is_empty() =>
        {
            stored
        }
        _ => handed,
    };
    Ok(Kept { store, site })
}

fn keep_up(
    Kept { store, mut site }: Kept,
    endpoints: &Endpoints,
    wishes: &Wishes,
    proxy: Option<&EgressProxy>,
    as_json: bool,
) -> Ending {
    if !endpoints.gateway.is_empty() {
        site.gateways.clone_from(&endpoints.gateway);
    }
    if !endpoints.export.is_empty() {
        site.exports = endpoints.export.iter().map(std::path::absolute).collect::<Result<_, _>>()?;
    }
    if let Some(path) = &endpoints.ca_file {
        site.authorities = tls::certificates(path)?.iter().map(|der| store::Bytes(der.to_vec())).collect();
    }
    let checked =
        |url: &String| Endpoint::new(url, false).map(|url| url.base().to_owned()).map_err(about(url));
    site.gateways = site.gateways.iter().map(checked).collect::<Result<_, _>>()?;

    let renewed = renewal::renew(&store, &mut site, wishes, proxy);
    // Whatever became of the renewal, every program gets the newest certificate that there is.
    let exported = site.export();
    match renewed {
        Ok(done) => exported.and_then(|()| report(&site, &done, proxy, as_json)),
        Err(Trouble::Own(failure)) => Err(failure),
        Err(Trouble::NotAccepted) => {
            warn(
                "the gateway did not accept the site's login or password; ask a Credentials Manager for new ones",
            );
            Ok(false.into())
        }
        Err(Trouble::Refused(why)) => {
            warn(why);
            Ok(false.into())
        }
        Err(Trouble::Other(why)) => {
            warn(format_args!("{why}; the password is safe, so run this again"));
            Ok(false.into())
        }
    }
}

fn report(site: &Site, done: &[&str], proxy: Option<&EgressProxy>, as_json: bool) -> Ending {
    let (client, mut out, mut endpoints) = (Client::new(site, None, proxy)?, Out::new(), Vec::new());
    let mut lines: Vec<String> = done.iter().map(|what| format!("The {what} is new.")).collect();
    let mut ok = true;
    for url in &site.gateways {
        let standing = client.standing_at(url, &site.password).or_else(|trouble| {
            site.next_password.as_ref().map_or(Err(trouble), |next| client.standing_at(url, next))
        });
        let (problem, found) = match standing {
            Ok(standing) => (standing.problem(), Some(standing)),
            Err(Trouble::Own(failure)) => return Err(failure),
            Err(Trouble::NotAccepted | Trouble::Refused(_)) => {
                (Some("the password is not accepted".to_owned()), None)
            }
            Err(Trouble::Other(why)) => (Some(why), None),
        };
        let [password, certificate] = [
            found.and_then(|found| found.password_expires),
            found.and_then(|found| found.certificate_expires),
        ]
        .map(|time| time.map(|time| time.date()));
        let until = format!(
            "good; the password until {}, the certificate until {}",
            password.as_deref().unwrap_or_default(),
            certificate.as_deref().unwrap_or_default()
        );
        lines.push(format!("{} at {url}: {}", site.ods_code, problem.as_ref().unwrap_or(&until)));
        let notice = found.is_some_and(|found| found.has_notice);
        ok &= problem.is_none();
        endpoints.push(json!({
            "url": url,
            "problem": problem,
            "password_expires": password,
            "certificate_expires": certificate,
            "notice": notice,
        }));
    }
    if as_json {
        out.json(&json!({ "ok": ok, "ods_code": site.ods_code, "renewed": done, "endpoints": endpoints }))?;
    } else {
        lines.iter().try_for_each(|line| out.line(line))?;
    }
    out.end(ok)
}
