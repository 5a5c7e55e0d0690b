//! The fields of a form, each with its label, its hint and its fault.

use maud::{Markup, Render, html};

use super::Form;

pub(crate) struct Field<'a> {
    form: Form<'a>,
    name: &'a str,
    label: &'a str,
    kind: Kind,
    values: Vec<String>,
    hint: Option<String>,
    autocomplete: Option<&'a str>,
    /// Each a value and its label: of a choice, or to be suggested as text is typed.
    options: Vec<(String, String)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Input(&'static str),
    Area { rows: usize },
    Files { many: bool },
    Select,
    Radios,
    Ticks,
    Tick,
}

/// What its control needs to know of the rest.
struct Wiring<'a> {
    id: &'a str,
    /// The ID of its hint and fault.
    about: Option<&'a str>,
    is_faulty: bool,
    values: &'a [&'a str],
}

/// The `id` of a field, which the list of faults links to.
pub(super) fn field_id(action: &str, name: &str) -> String {
    format!("{}-{name}", action.rsplit('/').next().unwrap_or_default())
}

impl<'a> Form<'a> {
    pub(crate) fn text(self, name: &'a str, label: &'a str) -> Field<'a> {
        self.field(name, label, Kind::Input("text"))
    }

    pub(crate) fn email(self, label: &'a str) -> Field<'a> {
        self.field("email", label, Kind::Input("email"))
    }

    /// Not the browser's own control, which puts the month first wherever its language is American.
    pub(crate) fn date(self, name: &'a str, label: &'a str) -> Field<'a> {
        self.text(name, label).hint("Such as 31/3/2026")
    }

    pub(crate) fn password(self, name: &'a str, label: &'a str, autocomplete: &'a str) -> Field<'a> {
        self.field(name, label, Kind::Input("password")).autocomplete(autocomplete)
    }

    pub(crate) fn area(self, name: &'a str, label: &'a str, rows: usize) -> Field<'a> {
        self.field(name, label, Kind::Area { rows })
    }

    pub(crate) fn files(self, label: &'a str, many: bool) -> Field<'a> {
        self.field("files", label, Kind::Files { many })
    }

    pub(crate) fn reference_file(self, label: &'a str) -> Field<'a> {
        self.field(crate::sent::REFERENCE, label, Kind::Files { many: false })
    }

    pub(crate) fn tick(self, name: &'a str, label: &'a str) -> Field<'a> {
        self.field(name, label, Kind::Tick)
    }

    pub(crate) fn select(self, name: &'a str, label: &'a str) -> Field<'a> {
        self.field(name, label, Kind::Select)
    }

    pub(crate) fn ticks(self, name: &'a str, label: &'a str) -> Field<'a> {
        self.field(name, label, Kind::Ticks)
    }

    pub(crate) fn radios(self, name: &'a str, label: &'a str) -> Field<'a> {
        self.field(name, label, Kind::Radios)
    }

    /// The fields that `Visit::period` reads.
    pub(crate) fn period(self, days: i64) -> Markup {
        let (zone, now) = (self.visit.zone(), self.visit.now());
        let day = |days: i64| zone.date(zone.day_from(now, -days).start);
        html! {
            (self.date("since", "First day").value(day(days)))
            (self.date("until", "Last day").value(day(0)))
        }
    }

    /// The fields that `Visit::new_password` reads.
    pub(crate) fn new_password(self) -> Markup {
        let rules = "At least 12 characters. It must not contain the username or full name, or be \
                     one of the last 12.";
        html! {
            (self.password("new_password", "New password", "new-password").hint(rules))
            (self.password("repeat_password", "New password again", "new-password"))
        }
    }

    fn field(self, name: &'a str, label: &'a str, kind: Kind) -> Field<'a> {
        Field {
            form: self,
            name,
            label,
            kind,
            values: Vec::new(),
            hint: None,
            autocomplete: None,
            options: Vec::new(),
        }
    }
}

impl<'a> Field<'a> {
    pub(crate) fn options(self, options: impl IntoIterator<Item = (impl ToString, impl ToString)>) -> Self {
        let options = options.into_iter().map(|(value, label)| (value.to_string(), label.to_string()));
        Self { options: options.collect(), ..self }
    }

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

    fn control(&self, Wiring { id, about, is_faulty, values }: &Wiring<'_>) -> Markup {
        let (name, value) = (self.name, values.first().copied().unwrap_or_default());
        let suggestions = (!self.options.is_empty()).then(|| format!("{id}-list"));
        html! {
            @match self.kind {
                Kind::Input(kind) => {
                    input id=(id)
                        name=(name)
                        type=(kind)
                        value=[(kind != "password").then_some(value)]
                        autocomplete=[self.autocomplete.or((!self.form.is_restored_by_back).then_some("off"))]
                        spellcheck="false"
                        autocapitalize="none"
                        inputmode=[(self.autocomplete == Some("one-time-code")).then_some("numeric")]
                        list=[&suggestions]
                        aria-describedby=[about]
                        aria-invalid=[is_faulty.then_some("true")];
                    @if let Some(list) = &suggestions {
                        datalist id=(list) {
                            @for (option, text) in &self.options {
                                option value=(option) { (text) }
                            }
                        }
                    }
                }
                // A browser drops the first line feed of a text area.
                Kind::Area { rows } => {
                    textarea id=(id) name=(name) rows=(rows) spellcheck="false" aria-describedby=[about] {
                        "\n" (value)
                    }
                }
                Kind::Files { many } => {
                    input id=(id) name=(name) type="file" multiple[many] aria-describedby=[about];
                }
                Kind::Select => {
                    select id=(id) name=(name) aria-describedby=[about] {
                        @for (option, text) in &self.options {
                            option value=(option) selected[option == value] { (text) }
                        }
                    }
                }
                Kind::Radios | Kind::Ticks => {
                    @let kind = if self.kind == Kind::Radios { "radio" } else { "checkbox" };
                    @for (option, text) in &self.options {
                        label.choice {
                            input type=(kind) name=(name) value=(option) checked[values.contains(&option.as_str())];
                            (text)
                        }
                    }
                }
                Kind::Tick => {
                    label.choice {
                        input id=(id)
                            type="checkbox"
                            name=(name)
                            value="yes"
                            checked[!value.is_empty()]
                            aria-describedby=[about];
                        (self.label)
                    }
                }
            }
        }
    }
}

impl Render for Field<'_> {
    fn render(&self) -> Markup {
        let given: Vec<&str> = self.values.iter().map(String::as_str).collect();
        // A whole file is too large to go in a ticket, so what was typed there always stays.
        if !matches!(self.kind, Kind::Area { .. }) {
            self.form.note_unedited(self.name, &given);
        }
        let values = self.form.values_of(self.name, &given, self.kind == Kind::Ticks);
        let (id, fault) = (field_id(self.form.action, self.name), self.form.fault_of(self.name));
        let about = (self.hint.is_some() || fault.is_some()).then(|| format!("{id}-about"));
        let wiring = Wiring { id: &id, about: about.as_deref(), is_faulty: fault.is_some(), values: &values };
        let notes_and_control = html! {
            @if let Some(about) = &about {
                div id=(about) {
                    @if let Some(hint) = &self.hint {
                        p.hint { (hint) }
                    }
                    @if let Some(fault) = fault {
                        p.fault {
                            span.unseen { "Error: " }
                            (fault.message)
                        }
                    }
                }
            }
            (self.control(&wiring))
        };
        html! {
            div.field.faulty[fault.is_some()] {
                @match self.kind {
                    Kind::Radios | Kind::Ticks => {
                        fieldset id=(id) aria-describedby=[&about] {
                            legend { (self.label) }
                            (notes_and_control)
                        }
                    }
                    Kind::Tick => (notes_and_control),
                    _ => {
                        label for=(id) { (self.label) }
                        (notes_and_control)
                    }
                }
            }
        }
    }
}
