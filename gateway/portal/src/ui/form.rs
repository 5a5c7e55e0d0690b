//! Forms. One that was sent and refused comes back with what was typed.

use std::cell::RefCell;

use maud::{Markup, html};

use crate::reply::Fault;
use crate::sent::Sent;
use crate::standing::{Standing, merged};
use crate::ticket::{TICKET, Ticket, seal};
use crate::visit::Visit;

/// What its fields are made from.
#[derive(Clone, Copy)]
pub(crate) struct Form<'a> {
    pub(super) visit: &'a Visit,
    pub(super) action: &'a str,
    filling: Filling<'a>,
    pub(super) is_restored_by_back: bool,
    /// Each field's name and value as the page gave them.
    unedited: &'a RefCell<Vec<(String, String)>>,
}

#[derive(Clone, Copy)]
enum Filling<'a> {
    /// As the page gives it.
    Fresh,
    /// By the query, where that names the field.
    Query(&'a Sent),
    Typed(&'a Sent),
    /// With what was typed, over what somebody else has changed since it had these values.
    Merged(&'a Sent, &'a [(String, String)]),
}

/// Makes forms that edit one thing, and are refused if it has changed by the time that they are sent.
#[derive(Clone, Copy)]
pub(crate) struct Editing<'a> {
    visit: &'a Visit,
    seen: Option<&'a Standing>,
    is_restored_by_back: bool,
}

impl Visit {
    /// Its page in [`PAGES`](crate::PAGES) says how to find the same thing's standing when the form is sent.
    pub(crate) fn editing<'a>(&'a self, seen: &'a Standing) -> Editing<'a> {
        Editing { visit: self, seen: Some(seen), is_restored_by_back: false }
    }

    /// Forms that edit nothing that is already there.
    pub(crate) fn plain_forms(&self) -> Editing<'_> {
        Editing { visit: self, seen: None, is_restored_by_back: false }
    }

    pub(crate) fn form(&self, action: &str, button: &str, fields: impl FnOnce(Form<'_>) -> Markup) -> Markup {
        self.plain_forms().form(action, button, fields)
    }

    pub(crate) fn button(&self, action: &str, label: &str, class: &str) -> Markup {
        self.plain_forms().button(action, label, class)
    }

    /// A form that narrows this page, by its query. It keeps the list's view and order.
    pub(crate) fn filter(&self, button: &str, fields: impl FnOnce(Form<'_>) -> Markup) -> Markup {
        let filling = if self.is_post { Filling::Fresh } else { Filling::Query(&self.sent) };
        let unedited = &RefCell::default();
        let fields =
            fields(Form { visit: self, action: &self.path, filling, is_restored_by_back: false, unedited });
        let page = self.link_with(&[]);
        html! {
            form.filter method="get" action=[page.split('?').next()] novalidate {
                @for name in ["view", "sort"].into_iter().filter(|name| !self.is_post && self.sent.has(name)) {
                    input type="hidden" name=(name) value=(self.get(name));
                }
                (fields)
                button.quiet { (button) }
            }
        }
    }
}

impl Editing<'_> {
    /// For a long form with no patient or secret in its text, which the browser may then remember.
    pub(crate) fn restored_by_back(self) -> Self {
        Self { is_restored_by_back: true, ..self }
    }

    pub(crate) fn form(self, action: &str, button: &str, fields: impl FnOnce(Form<'_>) -> Markup) -> Markup {
        let (Self { visit, is_restored_by_back, .. }, unedited) = (self, RefCell::default());
        let filling = self.filling(action);
        let fields = fields(Form { visit, action, filling, is_restored_by_back, unedited: &unedited });
        // Back fetches the page afresh. Old ticks on it would undo others' changes, under a new ticket.
        let autocomplete = (self.seen.is_some() && !is_restored_by_back).then_some("off");
        let encoding = fields.0.contains(r#"type="file""#).then_some("multipart/form-data");
        html! {
            form method="post" action=(action) enctype=[encoding] autocomplete=[autocomplete] novalidate {
                (self.workings(action, unedited.take()))
                (fields)
                button { (button) }
            }
        }
    }

    /// A form that is only a button, of a class in the stylesheet.
    pub(crate) fn button(self, action: &str, label: &str, class: &str) -> Markup {
        self.button_with(action, label, class, &[])
    }

    pub(crate) fn button_with(
        self,
        action: &str,
        label: &str,
        class: &str,
        values: &[(&str, &str)],
    ) -> Markup {
        html! {
            form.lone method="post" action=(action) {
                (self.workings(action, Vec::new()))
                @for (name, value) in values {
                    input type="hidden" name=(name) value=(value);
                }
                button class=(class) { (label) }
            }
        }
    }

    fn filling(&self, action: &str) -> Filling<'_> {
        let visit = self.visit;
        match (&visit.restored, &visit.ticket) {
            (Some(typed), _) if typed.ticket.action == action => Filling::Typed(&typed.sent),
            _ if !visit.is_post || visit.path != action => Filling::Fresh,
            (_, Some(ticket)) if visit.changes.is_some() => Filling::Merged(&visit.sent, &ticket.unedited),
            _ => Filling::Typed(&visit.sent),
        }
    }

    fn workings(self, action: &str, unedited: Vec<(String, String)>) -> Markup {
        let visit = self.visit;
        // What was typed was typed against what the earlier page showed, unless they have just been told.
        let sent_before = visit.ticket.as_ref().filter(|_| visit.changes.is_none());
        let earlier = visit.restored.as_ref().map(|typed| &typed.ticket).or(sent_before);
        let (seen, unedited) = match earlier.filter(|ticket| ticket.action == action) {
            Some(ticket) => (ticket.seen.clone(), ticket.unedited.clone()),
            None => (self.seen.cloned(), if self.seen.is_some() { unedited } else { Vec::new() }),
        };
        let ticket = Ticket {
            made_at: visit.now(),
            account: visit.my_id().map(str::to_owned),
            page: visit.location(),
            action: action.to_owned(),
            seen,
            unedited,
        };
        // One that cannot be unsealed is refused, where none would be let by.
        let sealed = seal(&visit.registry.keys, TICKET, &ticket).unwrap_or_else(|_| "none".to_owned());
        html! {
            input type="hidden" name="csrf" value=(visit.csrf_token());
            input type="hidden" name=(TICKET) value=(sealed);
        }
    }
}

impl<'a> Form<'a> {
    pub(super) fn note_unedited(self, name: &str, values: &[&str]) {
        self.unedited.borrow_mut().extend(values.iter().map(|value| (name.to_owned(), (*value).to_owned())));
    }

    /// What a field shows, given what the page says that it holds.
    pub(super) fn values_of<'v>(self, name: &str, given: &[&'v str], is_set: bool) -> Vec<&'v str>
    where
        'a: 'v,
    {
        let from = |sent: &'a Sent| sent.all(name).collect::<Vec<_>>();
        match self.filling {
            Filling::Fresh => given.to_vec(),
            Filling::Query(sent) if from(sent).is_empty() => given.to_vec(),
            Filling::Query(sent) | Filling::Typed(sent) => from(sent),
            Filling::Merged(sent, unedited) => {
                let own = unedited.iter().filter(|(field, _)| field == name).map(|(_, value)| value.as_str());
                merged(&own.collect::<Vec<_>>(), &from(sent), given, is_set)
            }
        }
    }

    pub(super) fn fault_of(self, name: &str) -> Option<&'a Fault> {
        self.visit.faults.iter().find(|fault| fault.field == name && !matches!(self.filling, Filling::Fresh))
    }
}
