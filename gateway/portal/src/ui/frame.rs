//! What surrounds every page.

use maud::{DOCTYPE, Markup, PreEscaped, html};
use nrd_policy::text::count;
use nrd_registry::Account;
use nrd_registry::accounts::Status;

use super::field::field_id;
use super::{cells, table, warning};
use crate::access::sections;
use crate::reply::Screen;
use crate::standing::Change;
use crate::visit::Visit;

pub(crate) fn frame(visit: &Visit, screen: &Screen, note: Option<&str>) -> Markup {
    let signed_in = visit.signed_in().ok();
    let at_work = signed_in.filter(|(account, sign_in)| visit.registry.duty(account, sign_in).is_none());
    let worker = at_work.map(|(account, _)| account);
    html! {
        (DOCTYPE)
        html lang="en-GB" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title {
                    @if !visit.faults.is_empty() || visit.changes.is_some() {
                        "Error: "
                    }
                    (screen.title) " – Pharmacy gateway"
                }
                link rel="stylesheet" href="/style.css";
            }
            body {
                (header(visit, worker))
                @if let Some(account) = worker {
                    (breadcrumbs(visit, account, screen))
                }
                main #main {
                    @if let Some(note) = note {
                        p.note role="status" { (note) }
                    }
                    @if worker.is_some() {
                        (account_warnings(visit))
                    }
                    (problems(visit))
                    h1 { (screen.title) }
                    (PreEscaped(&screen.body))
                }
                footer {
                    p {
                        "nrd-gateway " (env!("CARGO_PKG_VERSION")) ". "
                        "Times are in " (visit.zone().in_words()) ". What you do here is recorded."
                    }
                }
                @if signed_in.is_some() {
                    form #sign-out method="post" action="/sign-out" {
                        input type="hidden" name="csrf" value=(visit.csrf_token());
                    }
                }
            }
        }
    }
}

fn header(visit: &Visit, worker: Option<&Account>) -> Markup {
    html! {
        header {
            a.skip href="#main" { "Skip to main content" }
            div.bar {
                a.service href="/" { "Pharmacy gateway" }
                @if let Ok(account) = visit.me() {
                    div.account {
                        a href="/me" { (account.full_name) }
                        button form="sign-out" { "Sign out" }
                    }
                }
            }
            @if let Some(account) = worker {
                nav aria-label="Sections" {
                    ul {
                        @for section in sections(account) {
                            @let current = section.has(&visit.path).then_some("true");
                            li {
                                a href=(section.path) aria-current=[current] { (section.name) }
                            }
                        }
                    }
                }
            }
        }
    }
}

fn breadcrumbs(visit: &Visit, account: &Account, screen: &Screen) -> Markup {
    let first_parent = screen.parents.first().map(|(path, _)| path);
    let within = first_parent.unwrap_or(&visit.path);
    // An organisation's own section is one page, which is then a parent under its own name.
    let section = sections(account)
        .into_iter()
        .find(|each| each.has(within) && each.path != within && !each.path.ends_with("/own"));
    html! {
        @if visit.path != "/" {
            nav.crumbs aria-label="Breadcrumb" {
                ol {
                    li {
                        a href="/" { "Home" }
                    }
                    @if let Some(section) = section {
                        li {
                            a href=(section.path) { (section.name) }
                        }
                    }
                    @for (path, name) in &screen.parents {
                        li {
                            a href=(path) { (name) }
                        }
                    }
                }
            }
        }
    }
}

fn account_warnings(visit: &Visit) -> Markup {
    let Ok((account, sign_in)) = visit.signed_in() else { return html! {} };
    let days_left = visit.registry.password_notice(account).filter(|_| !sign_in.notice_dismissed);
    html! {
        @if account.status == Status::Locked {
            (warning(
                "Somebody has tried to sign in as you too many times, so your account is locked. \
                 You can carry on for now. Ask a manager to unlock it before you next sign in.",
            ))
        }
        @if let Some(days) = days_left {
            div.warning {
                p {
                    "Your password expires in " (count(days, "day")) ". "
                    a href="/me/password" { "Change it now" }
                    "."
                }
                (visit.button("/me/notice", "Close this notice", "quiet"))
            }
        }
    }
}

fn problems(visit: &Visit) -> Markup {
    let action = visit.restored.as_ref().map_or(&visit.path, |typed| &typed.ticket.action);
    html! {
        @if let Some(changes) = &visit.changes {
            (changed_meanwhile(changes))
        } @else if !visit.faults.is_empty() {
            div.problem role="alert" {
                h2 { "There is a problem" }
                ul {
                    @for fault in visit.faults.iter().take(100) {
                        li {
                            @if fault.field.is_empty() {
                                (fault.message)
                            } @else {
                                a href={ "#" (field_id(action, &fault.field)) } { (fault.message) }
                            }
                        }
                    }
                }
            }
        } @else if visit.restored.is_some() {
            (warning(
                "This has not been sent yet. What you typed is back, apart from passwords and files. \
                 Check it, and send it again.",
            ))
        }
    }
}

fn changed_meanwhile(changes: &[Change]) -> Markup {
    let or_none = |text: &str| if text.is_empty() { "None" } else { text }.to_owned();
    let rows = changes.iter().map(|change| cells![&change.name, or_none(&change.was), or_none(&change.now)]);
    html! {
        div.problem role="alert" {
            h2 { "This has changed since you opened the page" }
            p { "Nothing has been saved. The page is now up to date: check it, and try again if you still need to." }
            @if !changes.is_empty() {
                (table("What has changed", &["What", "When you opened it", "Now"], rows))
            }
        }
    }
}
