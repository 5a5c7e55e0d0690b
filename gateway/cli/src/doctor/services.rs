//! Trying each kind of outside service. No request names a patient, or carries anybody's credential.

use std::io::ErrorKind;
use std::net::{SocketAddr, TcpListener};
use std::sync::Arc;
use std::time::Duration;

use nrd_clock::Clock;
use nrd_identity::{IdentityError, OidcSettings, SamlSettings, SpineSettings};
use nrd_outbound::{Endpoint, Link, probe, tls};
use nrd_portal::Mailer;
use nrd_proxy::{ApplicationTrial, ExchangeSettings};
use nrd_registry::{Error, Trial};

use super::report::Report;
use crate::config::Tls;

/// An audit token lasts five minutes.
const UPSTREAM_SKEW: i64 = 300;
/// A client assertion lasts four minutes, of the five that the platform allows.
const PLATFORM_SKEW: i64 = 60;
const PATIENCE: Duration = Duration::from_secs(10);

pub async fn spine(settings: SpineSettings, skew: i64) -> Report {
    let (mut report, key) = (Report::new("identity.spine", &settings.url), "identity.spine.url");
    let mut url = settings.url.url().clone();
    url.query_pairs_mut().append_pair("token", "never-issued");
    let Ok(asked) = Endpoint::new(url.as_str(), true) else { return report };
    let asked = asked.through(settings.url.proxy().cloned());
    let Some(answer) = report.get(key, &asked, &settings.link, skew).await else { return report };
    let advice = format!("check the path of `{key}`, which is usually /saml/RoleAssertion");
    match answer.status {
        200..300 if answer.body.contains("SAML") || answer.body.contains("samlp") => report.pass("answer"),
        200..300 => report.fail("answer", "what it answered is not SAML", advice),
        // A broker may refuse a ticket that it does not know in any of these ways.
        400 | 401 | 403 => report.pass("answer"),
        status => report.fail("answer", format!("it answered {status}"), advice),
    }
    report
}

pub async fn oidc(place: usize, settings: OidcSettings, skew: i64) -> Report {
    let mut report = Report::new(format!("identity.oidc.{place}"), &settings.issuer);
    let key = format!("{}.issuer", report.service);
    let Some(first) = settings.discovery_url.as_ref().or(settings.jwks_url.as_ref()) else { return report };
    if report.get(&key, first, &settings.link, skew).await.is_none() {
        return report;
    }
    match settings.try_out(Clock::system()).await {
        Ok(userinfo) => {
            report.pass("keys");
            let Some(userinfo) = userinfo else { return report };
            let key = format!("{}.userinfo_url", report.service);
            if let Some(status @ (404 | 500..)) =
                report.get(&key, &userinfo, &settings.link, skew).await.map(|answer| answer.status)
            {
                report.fail(
                    "answer",
                    format!("its userinfo endpoint answered {status}"),
                    format!("check `{key}`, or tell its operator"),
                );
            }
        }
        Err(error) => {
            let cause = cause(error);
            let advice = if cause.contains("for the issuer") || cause.contains("404") {
                format!("`{key}` must be exactly what its tokens have as `iss`, with any :443 or final /")
            } else {
                format!(
                    "see that {first} answers; a `jwks_uri` on another host must be reached and trusted too"
                )
            };
            report.fail("keys", cause, advice);
        }
    }
    report
}

/// Its keys are pinned, so the gateway never calls it.
pub fn saml(place: usize, settings: &SamlSettings) -> Report {
    let mut report = Report::new(format!("identity.saml.{place}"), &settings.issuer);
    report.pass("keys");
    report
}

pub async fn upstream(table: String, url: Endpoint, link: Link) -> Report {
    let (mut report, key) = (Report::new(&table, &url), format!("{table}.url"));
    // Few services have anything at their root, so only a balancer's word that nothing is behind it counts.
    match report.get(&key, &url, &link, UPSTREAM_SKEW).await.map(|answer| answer.status) {
        Some(status @ 502..=504) => {
            report.fail("answer", format!("it answered {status}"), "the service is down; tell its operator")
        }
        Some(status @ (300..400 | 500..)) => {
            report.warn(
                "answer",
                format!("it answered {status} at its root"),
                format!("check `{key}`; the gateway follows no redirect"),
            );
        }
        _ => {}
    }
    report
}

/// `key` is the one that gives its token endpoint.
pub async fn application(table: String, key: String, settings: Arc<ExchangeSettings>) -> Report {
    let mut report = Report::new(&table, &settings.token_url);
    if report.get(&key, &settings.token_url, &settings.link, PLATFORM_SKEW).await.is_none() {
        return report;
    }
    match ApplicationTrial::of(settings, Clock::system()).await {
        Ok(ApplicationTrial::NotATokenEndpoint(why))
            if ["429", "502", "503", "504"].iter().any(|status| why.contains(status)) =>
        {
            report.fail("answer", why, "it is down or busy; try again, and then tell its operator");
        }
        Ok(ApplicationTrial::NotATokenEndpoint(why)) => {
            report.fail("answer", why, format!("check `{key}`, as that is not how a token endpoint answers; `[platform]` adds /oauth2/token itself"));
        }
        Ok(ApplicationTrial::Answered { key_fault, secret_fault }) => {
            let about_key = format!(
                "check `{key}`, `client_id` and `key_id`, and that the key set of `private_key` is registered for the application"
            );
            let about_secret = format!("check `{table}.client_id`, and the secret in `client_secret_file`");
            for (fault, advice) in [(key_fault, about_key), (secret_fault, about_secret)] {
                fault.into_iter().for_each(|fault| report.fail("credentials", fault, &advice));
            }
            report.pass("credentials");
        }
        Err(error) => report.fail("credentials", error, format!("check `[{table}]`")),
    }
    report
}

pub async fn database(settings: nrd_registry::Settings) -> Report {
    let url = settings.url.as_deref().and_then(|url| url::Url::parse(url).ok());
    // One with a socket's folder for its host is left to PostgreSQL's own client.
    let server = url.filter(|url| {
        url.host_str().is_some_and(|host| !host.contains('%'))
            && !url.query_pairs().any(|(name, _)| name == "host")
    });
    let address = match (&server, &settings.url) {
        (Some(url), _) => format!(
            "postgres://{}:{}{}",
            url.host_str().unwrap_or_default(),
            url.port().unwrap_or(5432),
            url.path()
        ),
        (None, Some(_)) => "PostgreSQL".to_owned(),
        (None, None) => settings.sqlite_file().display().to_string(),
    };
    let mut report = Report::new("registry", address);
    if let Some(url) = &server
        && !reaches(&mut report, "registry.url", url, 5432).await
    {
        return report;
    }
    match tokio::time::timeout(3 * PATIENCE, Trial::of(&settings, Clock::system())).await {
        Ok(Ok(trial)) => {
            trial.time.into_iter().for_each(|time| report.compare_clocks(time, i64::MAX));
            settings.url.iter().for_each(|_| report.pass("credentials"));
            report.pass(if trial.is_empty { "ready for a first start" } else { "contents" });
            if trial.will_be_migrated {
                report.warn(
                    "contents",
                    "the next start will migrate it",
                    "first take a backup with the earlier release",
                );
            }
        }
        Ok(Err(Error::Storage(why))) if settings.url.is_some() => {
            let check = if why.contains("certificate") || why.contains("TLS") {
                "certificate"
            } else {
                "credentials"
            };
            report.fail(
                check,
                why,
                "check the user, password, database, sslmode and sslrootcert in `registry.url`",
            );
        }
        Ok(Err(error)) => report.fail("contents", error, "check `server.data_dir`"),
        Err(_) => report.fail(
            "answer",
            "it did not answer in time",
            "check `registry.url`, and that the database is well",
        ),
    }
    report
}

pub async fn mail(mailer: Mailer) -> Report {
    let Some(server) = mailer.server() else {
        let mut report = Report::new("mail", "a folder in data_dir");
        report.warn(
            "connection",
            "no mail is sent, so nobody gets a sign-in code",
            "set `mail.smtp_url`, or read the codes in data_dir/mail",
        );
        return report;
    };
    let mut report = Report::new("mail", server);
    if reaches(&mut report, "mail.smtp_url", server, 25).await {
        match mailer.try_out().await {
            Ok(()) => report.pass("greeting and any sign-in"),
            Err(why) if why.contains("certificate") => {
                report.fail("certificate", why, "use a name that is on its certificate, and add its authority to this machine's");
            }
            Err(why) => report.fail("credentials", why, "check the user, password, scheme and port in `mail.smtp_url`; until then nobody can sign in to the portal"),
        }
    }
    report
}

async fn reaches(report: &mut Report, key: &str, url: &url::Url, usual_port: u16) -> bool {
    match probe::reach(url, url.port().unwrap_or(usual_port), PATIENCE).await {
        Ok(()) => ["name", "connection"].into_iter().for_each(|check| report.pass(check)),
        Err(stopped) => report.stopped(key, stopped),
    }
    !report.has_failed()
}

/// Only what is wrong with it, since `check` has seen to the rest.
pub fn listener(table: &str, key: &str, address: SocketAddr, own: Option<&Tls>) -> Option<Report> {
    let mut report = Report::new(table, address);
    // Past its own issuer, a caller may have another way to an authority that it trusts.
    let chain = own.map(|own| own.identity.chain()).unwrap_or_default();
    let mut dates = chain.iter().take(2).filter_map(tls::validity);
    if let Some((name, _)) = dates.find(|(_, valid)| !valid.contains(&Clock::system().now().seconds())) {
        report.fail(
            "certificate",
            format!("the certificate of {name} is out of date, so no caller would trust it"),
            format!("replace `{table}.tls.certificate`"),
        );
    }
    match TcpListener::bind(address).map_err(|error| error.kind()) {
        Ok(_) => {}
        Err(ErrorKind::AddrInUse) => report.warn(
            "connection",
            "something already listens there",
            format!("unless that is this gateway, change `{table}.{key}`"),
        ),
        Err(why) => report.warn(
            "connection",
            format!("this user cannot listen there: {why}"),
            format!("check `{table}.{key}`"),
        ),
    }
    Some(report).filter(|report| !report.findings.is_empty())
}

fn cause(error: IdentityError) -> String {
    if let IdentityError::Unavailable { cause, .. } = error { cause } else { error.to_string() }
}
