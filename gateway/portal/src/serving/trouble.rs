//! The pages for what goes wrong.

use actix_web::http::StatusCode;
use maud::html;
use nrd_registry::Error;

use crate::reply::{Reply, Screen};

pub(super) fn status_of(error: Error) -> StatusCode {
    match error {
        Error::Fields(_) | Error::Refused(_) | Error::NotAccepted => StatusCode::BAD_REQUEST,
        Error::Forbidden => StatusCode::FORBIDDEN,
        Error::Throttled => StatusCode::TOO_MANY_REQUESTS,
        Error::Storage(error) => {
            tracing::error!(error, "a portal page failed");
            StatusCode::SERVICE_UNAVAILABLE
        }
    }
}

pub(super) fn page(status: StatusCode) -> Reply {
    let (title, advice) = match status.as_u16() {
        403 => (
            "You cannot do that",
            "Your account may not use this page, or it was left open too long. Go back and load it again.",
        ),
        404 => ("Page not found", "Check the address that you typed or pasted."),
        413 => ("That is too large", "An upload can be up to 16 MB, and any other form up to 64 KB."),
        429 => ("Too many tries", "Wait a few seconds, and try again."),
        503 => (
            "The portal is not available",
            "Try again in a few minutes. Pharmacies' calls do not depend on it.",
        ),
        _ => ("That could not be read", "Go back and try again."),
    };
    notice(title, advice, "/", "Go to the start")
}

pub(super) fn notice(title: &str, advice: &str, to: &str, link: &str) -> Reply {
    let body = html! {
        p { (advice) }
        p {
            a href=(to) { (link) }
        }
    };
    Reply::Page(Screen::new(&[], title, body))
}
