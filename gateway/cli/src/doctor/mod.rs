//! `doctor`: `check`, and then a try at every outside service.

mod report;
mod services;

use std::sync::Arc;

use futures_util::FutureExt;
use futures_util::future::{LocalBoxFuture, join_all};
use nrd_policy::{Problem, Severity};
use nrd_proxy::{Dialect, UpstreamSettings};
use serde_json::json;

use self::report::{Finding, Report};
use crate::arguments::ConfigFile;
use crate::check::Examined;
use crate::config::Validated;
use crate::output::{Ending, Out, count};

type Trying = LocalBoxFuture<'static, Report>;

pub fn run(file: &ConfigFile, as_json: bool) -> Ending {
    let Examined { validated, problems, .. } = Examined::of(file)?;
    let trials = validated.map(trials).unwrap_or_default();
    let reports = actix_web::rt::System::new().block_on(join_all(trials));
    let faults = problems.iter().filter(|problem| Problem::is_error(problem)).count();
    let faults = faults + reports.iter().filter(|report| report.has_failed()).count();
    let mut out = Out::new();
    if as_json {
        out.json(&json!({ "ok": faults == 0, "problems": problems, "services": reports }))?;
        return out.end(faults == 0);
    }
    problems.iter().try_for_each(|problem| out.line(problem))?;
    reports.iter().try_for_each(|report| show(report, &mut out))?;
    match (faults, reports.is_empty()) {
        (0, _) => out.line("Nothing was found that would fail a call.")?,
        (_, true) => out.line("No service was tried. Put the configuration right first.")?,
        _ => out.line(format_args!("{} to put right.", count(faults, "thing")))?,
    }
    out.end(faults == 0)
}

fn trials(Validated { listening, identity, proxy, registry, portal, .. }: Validated) -> Vec<Trying> {
    let skew = i64::from(identity.clock_skew_seconds);
    let mut trials = Vec::from_iter(identity.spine.map(|spine| services::spine(spine, skew).boxed_local()));
    trials.extend(
        identity
            .oidc
            .into_iter()
            .enumerate()
            .map(|(place, oidc)| services::oidc(place, oidc, skew).boxed_local()),
    );
    let pinned = identity.saml.iter().enumerate().map(|(place, saml)| services::saml(place, saml));
    trials.extend(pinned.map(|report| std::future::ready(report).boxed_local()));
    let own = [
        services::listener("server", "listen", listening.listen, listening.tls.as_ref()),
        listening
            .admin_listen
            .and_then(|address| services::listener("server", "admin_listen", address, None)),
        portal
            .as_ref()
            .and_then(|portal| services::listener("portal", "listen", portal.listen, portal.tls.as_ref())),
    ];
    trials.extend(own.into_iter().flatten().map(|report| std::future::ready(report).boxed_local()));
    let mut platform = None;
    for UpstreamSettings { name, url, link, dialect, .. } in proxy.upstreams {
        let table = format!("upstreams.{name}");
        if let Dialect::Platform(service) = dialect {
            // Its services and its token endpoint are all at one address.
            platform = Some(service.application);
            continue;
        }
        trials.push(services::upstream(table.clone(), url, link).boxed_local());
        if let Dialect::Exchange(settings) = dialect {
            let (table, key) =
                (format!("{table}.token_exchange"), format!("{table}.token_exchange.token_url"));
            trials.push(services::application(table, key, Arc::from(settings)).boxed_local());
        }
    }
    trials.extend(platform.map(|settings| {
        services::application("platform".into(), "platform.url".into(), settings).boxed_local()
    }));
    trials.push(services::database(registry).boxed_local());
    trials.extend(portal.map(|portal| services::mail(portal.mailer).boxed_local()));
    trials
}

fn show(report: &Report, out: &mut Out) -> std::io::Result<()> {
    let state = match (report.has_failed(), report.findings.is_empty()) {
        (true, _) => "FAILED",
        (false, false) => "warning",
        (false, true) => "ok",
    };
    out.line(format_args!("{state:8}{} at {}", report.service, report.address))?;
    if !report.good.is_empty() {
        out.line(format_args!("        good: {}", report.good.join(", ")))?;
    }
    for Finding { severity, check, message, advice } in &report.findings {
        out.line(format_args!("        {check}: {message}"))?;
        out.line(format_args!(
            "        {}: {advice}",
            if *severity == Severity::Error { "to mend it" } else { "advice" }
        ))?;
    }
    Ok(())
}
