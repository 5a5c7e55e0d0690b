//! Reading `routes.toml`.

use std::collections::BTreeSet;

use toml::de::DeTable;

use super::fields::{Fields, Text};
use super::{Access, BodyIdentity, ErrorDialect, Kind, Matcher, Route};
use crate::fhir::{self, Interaction};
use crate::tables::{Tables, known_activity};
use crate::target::check_path;
use crate::text::{self, Lines};
use crate::{OdsCode, PolicyFiles, Problem};

const FILE: &str = PolicyFiles::ROUTES;
/// Of the whole policy folder. One that does not say is this.
const FORMAT: &str = "1";
const PATH_KEYS: [&str; 4] = ["method", "path", "event", "kind"];
const FHIR_KEYS: [&str; 4] = ["base", "resources", "interactions", "operations"];
const OTHER_KEYS: [&str; 14] = [
    "name",
    "upstream",
    "requires",
    "open",
    "systems_only",
    "organisations",
    "patient",
    "prescription",
    "scope",
    "errors",
    "body_identity",
    "optional",
    "batch",
    "unattended",
];
const METHODS: [&str; 7] = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];

/// `diff` keeps a route's requirements in the bits of one word.
const MOST_REQUIRED: usize = 64;

/// The routes that could be made out, and the names of all, so that one fault is reported once.
pub(crate) fn read(
    files: &PolicyFiles,
    tables: &Tables,
    problems: &mut Vec<Problem>,
) -> (Vec<Route>, Vec<String>) {
    let (mut routes, mut names) = (Vec::new(), Vec::new());
    let Some(text) = files.get(FILE).map(text::decode_lines) else {
        problems.push(Problem::error(FILE, 1, "", "this file is missing"));
        return (routes, names);
    };
    let lines = Lines::of(&text);
    let (document, errors) = DeTable::parse_recoverable(&text);
    for error in errors {
        let line = lines.at(error.span().map_or(0, |span| span.start));
        let written = text.lines().nth(line - 1).unwrap_or_default();
        problems.push(Problem::error(
            FILE,
            line,
            written,
            text::toml_slip(written).unwrap_or(error.message()),
        ));
    }
    let mut top = Fields { table: document.get_ref(), line: 1, lines: &lines, problems };
    top.allow_only(&["format", "route"]);
    if let Some(format) = document
        .get_ref()
        .get("format")
        .filter(|format| format.get_ref().as_integer().is_none_or(|number| number.as_str() != FORMAT))
    {
        let (line, written) = (lines.at(format.span().start), text.get(format.span()).unwrap_or_default());
        top.problems.push(Problem::error(
            FILE,
            line,
            written,
            format!("this release reads format {FORMAT}; another needs a later release"),
        ));
    }
    let entries = document.get_ref().get("route").map(|entries| entries.get_ref().as_array());
    match entries {
        None => top.fault("route", "there is no route, so every call would be refused"),
        Some(None) => top.fault("route", "each route starts with `[[route]]`"),
        Some(Some(_)) => {}
    }
    let mut taken = BTreeSet::new();
    for entry in entries.flatten().into_iter().flatten() {
        let line = lines.at(entry.span().start);
        let Some(table) = entry.get_ref().as_table() else {
            problems.push(Problem::error(FILE, line, "route", "each route starts with `[[route]]`"));
            continue;
        };
        let mut fields = Fields { table, line, lines: &lines, problems };
        let name = fields.required_text("name").and_then(|name| {
            if !taken.insert(name.value.to_ascii_lowercase()) {
                fields
                    .problems
                    .push(name.error("another route has this name").advising("rename one of them"));
            }
            fields.checked(name, is_name, "a route's name is letters, digits, `-`, `_` and `.`")
        });
        names.extend(name.clone());
        routes.extend(route(&mut fields, name, routes.len(), tables));
    }
    (routes, names)
}

fn route(fields: &mut Fields<'_>, name: Option<String>, index: usize, tables: &Tables) -> Option<Route> {
    fields.allow_only(&[PATH_KEYS.as_slice(), &FHIR_KEYS, &OTHER_KEYS].concat());
    let matcher =
        if FHIR_KEYS.iter().any(|key| fields.has(key)) { fhir_matcher(fields) } else { path_matcher(fields) };
    let upstream = fields.required_text("upstream");
    let access = access(fields, tables);
    let organisations: BTreeSet<OdsCode> = (fields.list("organisations").into_iter())
        .filter_map(|text| {
            text.value.parse().map_err(|error| fields.problems.push(text.error(format!("{error}")))).ok()
        })
        .collect();
    if access == Access::Open && !organisations.is_empty() {
        fields.fault("organisations", "an open route does not know the caller's organisation");
    }
    let [patient, prescription] = ["patient", "prescription"].map(|key| {
        let text = fields.text(key)?;
        fields.checked(text, |pointer| pointer.starts_with('/'), "a JSON pointer starts with `/`")
    });
    let scope = fields.text("scope").map(|text| text.value.to_owned());
    let errors = fields.text("errors").and_then(|text| fields.one_of(text, &ErrorDialect::NAMED));
    let body_identity =
        fields.text("body_identity").and_then(|text| fields.one_of(text, &BodyIdentity::NAMED));
    let kind = kind(fields, matcher.as_ref())
        .unwrap_or(Kind::by_default(patient.is_some() || prescription.is_some()));
    let (optional, batch) = (fields.flag("optional"), fields.flag("batch"));
    if batch && !matches!(access, Access::Requires(_)) {
        fields.fault("batch", "a batch is a user's, and this route needs no user");
    }
    let unattended =
        if fields.has("unattended") { fields.flag("unattended") } else { kind.can_be_unattended() };
    if unattended && !kind.can_be_unattended() {
        fields.fault("unattended", "only a release or a status update can be unattended");
    }
    Some(Route {
        kind,
        optional,
        batch,
        unattended,
        name: name?,
        index,
        line: fields.line,
        matcher: matcher?,
        upstream: upstream?.value.to_owned(),
        access,
        organisations: organisations.into_iter().collect(),
        // Where the exemption service has it.
        prescription: prescription.or_else(|| patient.as_ref().map(|_| "/prescriptionId".to_owned())),
        patient,
        scope,
        errors: errors.unwrap_or_default(),
        body_identity: body_identity.unwrap_or_default(),
    })
}

/// The kind that the route names or implies. Naming one cannot switch off the checks of another.
fn kind(fields: &mut Fields<'_>, matcher: Option<&Matcher>) -> Option<Kind> {
    let named = fields.text("kind").and_then(|text| fields.one_of(text, &Kind::NAMED));
    let implied = matcher.and_then(Kind::implied_by);
    if let (Some(named), Some(implied)) = (named, implied)
        && named != implied
        && !fields.has("base")
    {
        fields.fault("kind", &format!("a route with this path and event carries `{}`", implied.name()));
    }
    implied.or(named)
}

fn access(fields: &mut Fields<'_>, tables: &Tables) -> Access {
    let listed = fields.list("requires");
    let required: BTreeSet<_> = listed
        .iter()
        .filter_map(|text| known_activity(tables, FILE, text.line, text.value, fields.problems))
        .collect();
    if required.len() > MOST_REQUIRED {
        fields.fault("requires", &format!("a route can require at most {MOST_REQUIRED} activities"));
    }
    match (fields.has("requires"), fields.flag("open"), fields.flag("systems_only")) {
        (true, false, false) => {}
        (false, true, false) => return Access::Open,
        (false, false, true) => return Access::SystemsOnly,
        _ => fields.fault(
            "requires",
            "a route has exactly one of `requires`, `open = true` and `systems_only = true`",
        ),
    }
    Access::Requires(required.into_iter().collect())
}

fn path_matcher(fields: &mut Fields<'_>) -> Option<Matcher> {
    let method = fields
        .required_text("method")
        .and_then(|text| fields.one_of(text, &METHODS.map(|name| (name, name))));
    let path = fields.required_text("path").and_then(|text| path(fields, text));
    let event =
        fields.text("event").and_then(|text| fields.checked(text, is_name, "not a message event code"));
    if path.as_ref().is_some_and(|path| path.contains('*')) {
        fields.fault("path", "a path is matched exactly, with no wildcard; for a FHIR server use `base`");
    }
    Some(Matcher::Path { method: method?.to_owned(), path: path?, event })
}

fn fhir_matcher(fields: &mut Fields<'_>) -> Option<Matcher> {
    for key in PATH_KEYS {
        if fields.has(key) {
            fields
                .fault(key, "a route matches by `method` and `path`, or by `base` and `resources`, not both");
        }
    }
    let base = fields.required_text("base").and_then(|text| path(fields, text));
    let resources: BTreeSet<String> =
        fields.list("resources").into_iter().filter_map(|text| resource(fields, text)).collect();
    let mut interactions = BTreeSet::new();
    for text in fields.list("interactions") {
        interactions.extend(fields.one_of(text, &Interaction::NAMED));
    }
    for text in fields.list("operations") {
        let name = fields.checked(text, fhir::is_operation, "an operation's name starts with `$`");
        if text.value == "$process-message" {
            let problem = text.error("this operation would allow every kind of message, prescribing too");
            fields.problems.push(problem.advising("give each `event` a route with `method` and `path`"));
        }
        interactions.extend(name.map(Interaction::Operation));
    }
    match (fields.has("resources"), fields.has("interactions"), fields.has("operations")) {
        (_, false, false) => fields.fault("interactions", "this route needs `interactions` or `operations`"),
        (false, true, _) => fields.fault("resources", "this route needs this key"),
        _ => {}
    }
    Some(Matcher::Fhir { base: base?.trim_end_matches('/').to_owned(), resources, interactions })
}

fn resource(fields: &mut Fields<'_>, text: Text<'_>) -> Option<String> {
    if !fhir::looks_like_type(text.value) {
        fields.problems.push(text.error("not a resource type").or_perhaps(fhir::resource_types()));
        return None;
    }
    if !fhir::is_resource_type(text.value) {
        let problem = Problem::warning(FILE, text.line, text.value, "not a resource type of FHIR R4");
        fields.problems.push(problem.or_perhaps(fhir::resource_types()));
    }
    Some(text.value.to_owned())
}

fn path(fields: &mut Fields<'_>, text: Text<'_>) -> Option<String> {
    check_path(text.value).map_err(|error| fields.problems.push(text.error(error.to_string()))).ok()?;
    Some(text.value.to_owned())
}

/// Of a route or a message event.
pub fn is_name(name: &str) -> bool {
    (1..=100).contains(&name.len())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte))
}
