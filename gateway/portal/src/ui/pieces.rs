//! Small things that many pages have.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use maud::{Markup, Render, html};

use crate::serving::RESULT_MINUTES;

#[derive(Clone, Copy)]
pub(crate) enum Tone {
    Good,
    Bad,
    Plain,
}

pub(crate) fn facts(facts: impl IntoIterator<Item = (impl Render, impl Render)>) -> Markup {
    facts_to_change(facts.into_iter().map(|(name, value)| (name, value, None)))
}

/// Each perhaps with the path of the page on which it is changed.
pub(crate) fn facts_to_change(
    facts: impl IntoIterator<Item = (impl Render, impl Render, Option<String>)>,
) -> Markup {
    html! {
        dl {
            @for (name, value, path) in facts {
                div {
                    dt { (name) }
                    dd { (value) }
                    @if let Some(path) = path {
                        dd.change.screen {
                            a href=(path) {
                                "Change"
                                span.unseen { " " (name) }
                            }
                        }
                    }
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
    html! {
        a href=(to) { (text) }
    }
}

/// To a page on which something is done.
pub(crate) fn action_link(to: impl Render, text: impl Render) -> Markup {
    html! {
        p.action.screen { (link(to, text)) }
    }
}

pub(crate) fn tag(text: &str, tone: Tone) -> Markup {
    let class = match tone {
        Tone::Good => "tag good",
        Tone::Bad => "tag bad",
        Tone::Plain => "tag plain",
    };
    html! {
        strong class=(class) { (text) }
    }
}

pub(crate) fn warning(words: impl Render) -> Markup {
    html! {
        div.warning {
            p { (words) }
        }
    }
}

/// For a result that has a secret in it.
pub(crate) fn shown_briefly(advice: &str) -> Markup {
    html! {
        div.warning.screen {
            p { (advice) " This page lasts " (RESULT_MINUTES) " minutes, and cannot be had again after that." }
        }
    }
}

/// Links to the views of one thing. Each is a path, a name, and whether it is this one.
pub(crate) fn tabs(label: &str, views: impl IntoIterator<Item = (String, impl Render, bool)>) -> Markup {
    html! {
        nav.tabs aria-label=(label) {
            ul {
                @for (path, name, is_current) in views {
                    li {
                        a href=(path) aria-current=[is_current.then_some("page")] { (name) }
                    }
                }
            }
        }
    }
}

pub(crate) fn preformatted(label: &str, text: &str) -> Markup {
    html! {
        div.table role="region" aria-label=(label) tabindex="0" {
            pre { (text) }
        }
    }
}

/// To be printed and posted. Commas part the lines of its address.
pub(crate) fn letter(addressee: &[&str], address: &str, date: &str, body: &Markup) -> Markup {
    let lines = addressee.iter().copied().chain(address.split(',')).map(str::trim);
    html! {
        div.letter {
            address {
                @for line in lines.filter(|line| !line.is_empty()) {
                    div { (line) }
                }
            }
            p { (date) }
            (body)
        }
    }
}

/// The file is in the link itself, so that it is kept no longer than the page.
pub(crate) fn download(name: &str, bytes: &[u8]) -> Markup {
    let address = format!("data:application/octet-stream;base64,{}", STANDARD.encode(bytes));
    html! {
        a.button download=(name) href=(address) { "Download " (name) }
    }
}

/// `12,345`.
pub(crate) fn grouped(number: u64) -> String {
    if number < 1000 {
        number.to_string()
    } else {
        format!("{},{:03}", grouped(number / 1000), number % 1000)
    }
}
