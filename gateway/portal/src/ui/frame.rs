//! What surrounds every page, and the pieces that pages share.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use maud::{DOCTYPE, Markup, Render, html};
use nrd_clock::Time;
use nrd_policy::text::count;
use nrd_registry::Account;

use crate::pages;
use crate::ui::form::field_id;
use crate::visit::Visit;

/// On one page.
pub(crate) const MOST_ROWS: usize = 200;

pub(crate) fn whole(visit: &Visit, title: &str, note: Option<&str>, body: &Markup) -> Markup {
    let signed_in = visit.signed_in().ok();
    let at_work = signed_in.filter(|(account, sign_in)| visit.registry.duty(account, sign_in).is_none());
    let days_left = at_work
        .filter(|(_, sign_in)| !sign_in.notice_dismissed)
        .and_then(|(account, _)| visit.registry.password_notice(account));
    html! {
        (DOCTYPE)
        html lang="en-GB" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title {
                    @if !visit.faults.is_empty() {
                        "Error: "
                    }
                    (title) " – Pharmacy gateway"
                }
                link rel="stylesheet" href="/style.css";
            }
            body {
                header {
                    a.skip href="#main" { "Skip to main content" }
                    div.bar {
                        a.service href="/" { "Pharmacy gateway" }
                        @if let Some((account, _)) = signed_in {
                            div.account {
                                a href="/me" { (account.full_name) }
                                button form="sign-out" { "Sign out" }
                            }
                        }
                    }
                    @if let Some((account, _)) = at_work {
                        (navigation(visit, account))
                    }
                }
                main #main {
                    @if let Some(note) = note {
                        p.note role="status" { (note) }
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
                    @if !visit.faults.is_empty() {
                        (fault_list(visit))
                    }
                    h1 { (title) }
                    (body)
                }
                footer {
                    p {
                        "nrd-gateway " (env!("CARGO_PKG_VERSION"))
                        ". All times are UTC. What you do here is recorded."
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

fn navigation(visit: &Visit, account: &Account) -> Markup {
    let section = visit.path.split('/').nth(1).unwrap_or_default();
    let is_current = |path: &str| path.split('/').nth(1) == Some(section);
    html! {
        nav aria-label="Sections" {
            ul {
                @for (path, name, _) in pages::sections(account) {
                    li {
                        a href=(path) aria-current=[is_current(path).then_some("true")] { (name) }
                    }
                }
            }
        }
    }
}

fn fault_list(visit: &Visit) -> Markup {
    html! {
        div.problem role="alert" {
            h2 { "There is a problem" }
            ul {
                @for (field, message) in &visit.faults {
                    li {
                        @if field.is_empty() {
                            (message)
                        } @else {
                            a href={ "#" (field_id(&visit.path, field)) } { (message) }
                        }
                    }
                }
            }
        }
    }
}

pub(crate) fn table<C: Render>(
    caption: &str,
    header: &[&str],
    rows: impl IntoIterator<Item = impl IntoIterator<Item = C>>,
) -> Markup {
    let rows: Vec<Markup> = rows.into_iter().map(|cells| table_row(header, cells)).collect();
    html! {
        @if rows.is_empty() {
            p.none { (caption) ": none." }
        } @else {
            div.table role="region" aria-label=(caption) tabindex="0" {
                table {
                    caption.unseen { (caption) }
                    thead {
                        tr {
                            @for name in header {
                                th scope="col" { (name) }
                            }
                        }
                    }
                    tbody {
                        @for row in rows {
                            (row)
                        }
                    }
                }
            }
        }
    }
}

fn table_row(header: &[&str], cells: impl IntoIterator<Item = impl Render>) -> Markup {
    html! {
        tr {
            @for (cell, name) in cells.into_iter().zip(header) {
                td data-name=(name) {
                    div { (cell) }
                }
            }
        }
    }
}

/// A table's row, of cells of any kind.
macro_rules! row {
    ($($cell:expr),+ $(,)?) => { vec![$(maud::html! { ($cell) }),+] };
}
pub(crate) use row;

pub(crate) fn facts<C: Render>(facts: impl IntoIterator<Item = (&'static str, C)>) -> Markup {
    html! {
        dl {
            @for (name, value) in facts {
                div {
                    dt { (name) }
                    dd { (value) }
                }
            }
        }
    }
}

/// Things to copy exactly.
pub(crate) fn codes<'a>(codes: impl IntoIterator<Item = (&'static str, &'a str)>) -> Markup {
    facts(codes.into_iter().map(|(name, value)| (name, html! { code { (value) } })))
}

pub(crate) fn link(to: impl Render, text: impl Render) -> Markup {
    html! { a href=(to) { (text) } }
}

/// `tone` is `good`, `bad` or `plain`.
pub(crate) fn tag(text: &str, tone: &str) -> Markup {
    html! { strong class={ "tag " (tone) } { (text) } }
}

/// A secret is kept nowhere, so the file is in the link itself.
pub(crate) fn download(name: &str, bytes: &[u8]) -> Markup {
    let address = format!("data:application/octet-stream;base64,{}", STANDARD.encode(bytes));
    html! { a.button download=(name) href=(address) { "Download " (name) } }
}

/// `2026-03-31 14:05:09`.
pub(crate) fn when(time: Time) -> String {
    time.to_string().chars().take(19).collect::<String>().replace('T', " ")
}
