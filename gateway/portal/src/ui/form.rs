//! Forms and their fields. A form that was sent and refused comes back with what was typed, and with
//! each fault beside its field.

use maud::{Markup, Render, html};

use crate::visit::Visit;

#[derive(Clone, Copy)]
pub(crate) struct Form<'a> {
    visit: &'a Visit,
    action: &'a str,
    was_sent: bool,
}

pub(crate) struct Field<'a> {
    form: Form<'a>,
    name: &'a str,
    label: &'a str,
    kind: Kind,
    values: Vec<String>,
    hint: Option<String>,
    autocomplete: Option<&'a str>,
}

enum Kind {
    Input(&'static str),
    Area,
    Files {
        many: bool,
    },
    Select(Vec<(String, String)>),
    /// Tick boxes or radio buttons, each a value and its label.
    Choices(&'static str, Vec<(String, String)>),
    Tick,
}

/// The `id` of a field, which the list of faults links to.
pub(crate) fn field_id(action: &str, name: &str) -> String {
    format!("{}-{name}", action.rsplit('/').next().unwrap_or_default())
}

impl Visit {
    pub(crate) fn form(&self, action: &str, button: &str, fields: impl FnOnce(Form<'_>) -> Markup) -> Markup {
        let was_sent = self.is_post && self.path == action;
        let fields = fields(Form { visit: self, action, was_sent });
        let encoding = fields.0.contains(r#"type="file""#).then_some("multipart/form-data");
        html! {
            form method="post" action=(action) enctype=[encoding] novalidate {
                input type="hidden" name="csrf" value=(self.csrf_token());
                (fields)
                button { (button) }
            }
        }
    }

    /// A button that cannot be undone, and so takes a second click.
    pub(crate) fn guarded(&self, action: &str, label: &str) -> Markup {
        html! {
            details.guard {
                summary { (label) }
                (self.button(action, "Yes, do it now", "danger"))
            }
        }
    }

    /// A form that is only a button, of a class in the stylesheet.
    pub(crate) fn button(&self, action: &str, label: &str, class: &str) -> Markup {
        html! {
            form.lone method="post" action=(action) {
                input type="hidden" name="csrf" value=(self.csrf_token());
                button class=(class) { (label) }
            }
        }
    }

    /// A form that narrows this page, by its query.
    pub(crate) fn filter(&self, button: &str, fields: impl FnOnce(Form<'_>) -> Markup) -> Markup {
        let was_sent = !self.is_post && self.sent.has("filter");
        let form = Form { visit: self, action: &self.path, was_sent };
        html! {
            form.filter method="get" novalidate {
                input type="hidden" name="filter" value="1";
                (fields(form))
                button.quiet { (button) }
            }
        }
    }
}

impl<'a> Form<'a> {
    pub(crate) fn text(self, name: &'a str, label: &'a str) -> Field<'a> {
        self.field(name, label, Kind::Input("text"))
    }

    pub(crate) fn email(self, label: &'a str) -> Field<'a> {
        self.field("email", label, Kind::Input("email"))
    }

    pub(crate) fn password(self, name: &'a str, label: &'a str, autocomplete: &'a str) -> Field<'a> {
        self.field(name, label, Kind::Input("password")).autocomplete(autocomplete)
    }

    pub(crate) fn area(self, name: &'a str, label: &'a str) -> Field<'a> {
        self.field(name, label, Kind::Area)
    }

    pub(crate) fn files(self, label: &'a str, many: bool) -> Field<'a> {
        self.field("files", label, Kind::Files { many })
    }

    pub(crate) fn tick(self, name: &'a str, label: &'a str) -> Field<'a> {
        self.field(name, label, Kind::Tick)
    }

    pub(crate) fn select(
        self,
        name: &'a str,
        label: &'a str,
        options: impl IntoIterator<Item = (impl ToString, impl ToString)>,
    ) -> Field<'a> {
        self.field(name, label, Kind::Select(owned(options)))
    }

    pub(crate) fn ticks(
        self,
        name: &'a str,
        label: &'a str,
        options: impl IntoIterator<Item = (impl ToString, impl ToString)>,
    ) -> Field<'a> {
        self.field(name, label, Kind::Choices("checkbox", owned(options)))
    }

    pub(crate) fn radios(
        self,
        name: &'a str,
        label: &'a str,
        options: impl IntoIterator<Item = (impl ToString, impl ToString)>,
    ) -> Field<'a> {
        self.field(name, label, Kind::Choices("radio", owned(options)))
    }

    /// The fields that [`Visit::period`] reads.
    pub(crate) fn period(self, days: i64) -> Markup {
        let date = |name: &'a str, label: &'a str, days: i64| {
            let day = self.visit.now().plus_days(-days).date();
            self.field(name, label, Kind::Input("date")).value(day)
        };
        html! {
            (date("since", "First day", days))
            (date("until", "Last day", 0))
        }
    }

    /// The fields that [`Visit::new_password`] reads.
    pub(crate) fn new_password(self) -> Markup {
        let rules = "At least 12 characters. It must not contain the username or full name, or be \
                     one of the last 12.";
        html! {
            (self.password("new_password", "New password", "new-password").hint(rules))
            (self.password("repeat_password", "New password again", "new-password"))
        }
    }

    fn field(self, name: &'a str, label: &'a str, kind: Kind) -> Field<'a> {
        Field { form: self, name, label, kind, values: Vec::new(), hint: None, autocomplete: None }
    }
}

fn owned(options: impl IntoIterator<Item = (impl ToString, impl ToString)>) -> Vec<(String, String)> {
    options.into_iter().map(|(value, label)| (value.to_string(), label.to_string())).collect()
}

impl<'a> Field<'a> {
    pub(crate) fn value(self, value: impl ToString) -> Self {
        self.values([value])
    }

    pub(crate) fn values(self, values: impl IntoIterator<Item = impl ToString>) -> Self {
        Self { values: values.into_iter().map(|value| value.to_string()).collect(), ..self }
    }

    pub(crate) fn ticked(self, is_ticked: bool) -> Self {
        self.values(is_ticked.then_some("yes"))
    }

    pub(crate) fn hint(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }

    pub(crate) fn autocomplete(self, purpose: &'a str) -> Self {
        Self { autocomplete: Some(purpose), ..self }
    }
}

impl Render for Field<'_> {
    fn render(&self) -> Markup {
        let (Form { visit, action, was_sent }, name) = (self.form, self.name);
        let values: Vec<&str> = if was_sent {
            visit.sent.all(name).collect()
        } else {
            self.values.iter().map(String::as_str).collect()
        };
        let value = values.first().copied().unwrap_or_default();
        let fault =
            visit.faults.iter().find(|(field, _)| was_sent && *field == name).map(|(_, message)| message);
        let id = field_id(action, name);
        let about = (self.hint.is_some() || fault.is_some()).then(|| format!("{id}-about"));
        let notes = html! {
            @if let Some(about) = &about {
                div id=(about) {
                    @if let Some(hint) = &self.hint {
                        p.hint { (hint) }
                    }
                    @if let Some(fault) = fault {
                        p.fault {
                            span.unseen { "Error: " }
                            (fault)
                        }
                    }
                }
            }
        };
        let label = html! {
            label for=(id) { (self.label) }
            (notes)
        };
        let invalid = fault.map(|_| "true");
        html! {
            div.field.faulty[fault.is_some()] {
                @match &self.kind {
                    Kind::Input(kind) => {
                        (label)
                        input id=(id)
                            name=(name)
                            type=(kind)
                            value=[(*kind != "password").then_some(value)]
                            autocomplete=(self.autocomplete.unwrap_or("off"))
                            spellcheck="false"
                            autocapitalize="none"
                            inputmode=[(self.autocomplete == Some("one-time-code")).then_some("numeric")]
                            aria-describedby=[&about]
                            aria-invalid=[invalid];
                    }
                    // A browser drops the first line feed of a text area.
                    Kind::Area => {
                        (label)
                        textarea id=(id) name=(name) rows="24" spellcheck="false" aria-describedby=[&about] {
                            "\n" (value)
                        }
                    }
                    Kind::Files { many } => {
                        (label)
                        input id=(id) name=(name) type="file" multiple[*many] aria-describedby=[&about];
                    }
                    Kind::Select(options) => {
                        (label)
                        select id=(id) name=(name) aria-describedby=[&about] {
                            @for (option, text) in options {
                                option value=(option) selected[option == value] { (text) }
                            }
                        }
                    }
                    Kind::Choices(kind, options) => {
                        fieldset id=(id) aria-describedby=[&about] {
                            legend { (self.label) }
                            (notes)
                            @for (option, text) in options {
                                label.choice {
                                    input type=(kind)
                                        name=(name)
                                        value=(option)
                                        checked[values.contains(&option.as_str())];
                                    (text)
                                }
                            }
                        }
                    }
                    Kind::Tick => {
                        (notes)
                        label.choice {
                            input id=(id)
                                type="checkbox"
                                name=(name)
                                value="yes"
                                checked[!value.is_empty()]
                                aria-describedby=[&about];
                            (self.label)
                        }
                    }
                }
            }
        }
    }
}
