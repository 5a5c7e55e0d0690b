//! The page between a form and its act: check your answers, or a warning of what cannot be undone.

use maud::{Markup, html};

use crate::reply::{Answer, Crumb, page_under};
use crate::ticket::TICKET;
use crate::visit::Visit;

pub(crate) struct Confirmation<'a> {
    pub(crate) parents: &'a [Crumb],
    pub(crate) title: &'a str,
    /// What will happen.
    pub(crate) body: Markup,
    pub(crate) button: &'a str,
    pub(crate) can_be_undone: bool,
}

impl Visit {
    pub(crate) fn needs_confirming(&self) -> bool {
        self.ticket.is_some() && !self.is_confirmed()
    }

    pub(crate) fn is_confirmed(&self) -> bool {
        self.sent.has("confirmed")
    }

    /// Its form is the one that was sent, ticket and all, so it too acts once.
    pub(crate) fn ask(&self, confirmation: Confirmation<'_>) -> Answer {
        self.ask_carrying(&[], confirmation)
    }

    /// With more fields, such as the name under which an upload is held meanwhile.
    pub(crate) fn ask_carrying(&self, more: &[(&str, &str)], confirmation: Confirmation<'_>) -> Answer {
        let Confirmation { parents, title, body, button, can_be_undone } = confirmation;
        let same_form = html! {
            input type="hidden" name="csrf" value=(self.csrf_token());
            input type="hidden" name=(TICKET) value=(self.get(TICKET));
            @for (name, value) in self.sent.typed().chain(more.iter().copied()) {
                input type="hidden" name=(name) value=(value);
            }
        };
        let body = html! {
            (body)
            form.lone method="post" action=(self.path) {
                (same_form)
                input type="hidden" name="confirmed" value="yes";
                button.danger[!can_be_undone] { (button) }
            }
            @if self.sent.typed().next().is_some() {
                form.lone method="post" action=(self.path) {
                    (same_form)
                    input type="hidden" name="change" value="yes";
                    button.quiet { "Go back" }
                }
            } @else {
                a.button.quiet href=(self.location()) { "Go back" }
            }
        };
        page_under(parents, title, body)
    }
}
