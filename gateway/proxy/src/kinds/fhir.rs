//! Calls to a general FHIR server. Whatever the body or headers ask for beyond the request line
//! (batch entries, a search form, conditions) becomes a part, to be authorised as a call of its own.

use base64::Engine;
use base64::engine::general_purpose::STANDARD_PAD_INDIFFERENT;
use nrd_policy::fhir::{Action, Interaction, Request, is_resource_type, looks_like_type};
use nrd_policy::routes::{Ask, EpsMessage, Matched, Shape};
use nrd_policy::target::Target;

use super::call::Call;
use super::findings::Findings;
use super::{binary, by_path, eps};
use crate::content::accept::{self, Format};
use crate::content::json::{Document, Value};
use crate::content::media;
use crate::refusal::{Reason, Refusal, malformed};

const METHODS: [&str; 6] = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"];

/// A request, or an entry of a batch.
struct Step<'a> {
    method: &'a str,
    target: &'a str,
    resource: Option<Value<'a>>,
    /// It sends a Binary's own content in place of a resource.
    is_own_content: bool,
    if_none_exist: Option<&'a str>,
}

struct Reader<'a> {
    call: &'a Call<'a>,
    findings: &'a mut Findings,
    /// The length of all the parts so far.
    parts_bytes: usize,
}

pub(super) fn read(
    call: &Call<'_>,
    base: &str,
    request: &Request<'_>,
    findings: &mut Findings,
) -> Result<(), Refusal> {
    use Interaction::{History, Operation, Search};
    let searches = matches!(request.action, Action::SearchAcrossTypes | Action::Plain(Search));
    if searches || matches!(request.action, Action::Batch | Action::Plain(History | Operation(_))) {
        findings.reply.links_under = Some(base.to_owned());
    }
    findings.reply.may_be_manifest =
        matches!(&request.action, Action::Plain(Operation(name)) if name.starts_with("$export"));
    findings.reply.passed_on_as =
        if request.resource == "Binary" { Format::Binary } else { Format::Resource };
    let mut reader = Reader { call, findings, parts_bytes: 0 };
    if searches && call.method == "POST" && !call.content.bytes.is_empty() {
        return reader.search_form();
    }
    if binary::is_own_content(request, &call.content)? {
        return reader.single(None, true);
    }
    call.content.as_json(|body| {
        body.into_iter().for_each(|body| reader.findings.subjects.add_from_fhir(body));
        if request.action == Action::Batch { reader.batch(base, body) } else { reader.single(body, false) }
    })
}

impl Reader<'_> {
    fn single(&mut self, resource: Option<Value<'_>>, is_own_content: bool) -> Result<(), Refusal> {
        let Call { method, target: Target { path, query }, content, .. } = *self.call;
        let target = if query.is_empty() { path.to_owned() } else { format!("{path}?{query}") };
        let if_none_exist = content.headers.if_none_exist;
        self.step(&Step { method, target: &target, resource, is_own_content, if_none_exist })?;
        // A call that is its own only part needs no list of them.
        if self.findings.parts.len() == 1 {
            self.findings.parts.clear();
        }
        Ok(())
    }

    fn search_form(&mut self) -> Result<(), Refusal> {
        let Call { target, content, .. } = *self.call;
        media::require_form(content.headers)?;
        // A search goes into the record whole, so it is held to about the length that a URL can have.
        let form = content.decoded()?;
        if form.len() > 128 << 10 {
            return Err(Reason::TooLarge.because("a search form is limited to 128 KB"));
        }
        let form = str::from_utf8(&form).map_err(|_| malformed("the search form is not UTF-8"))?.trim_end();
        accept::check(Format::Json, &Target { query: form, ..target }, std::iter::empty())?;
        let joiner = if target.query.is_empty() { "" } else { "&" };
        self.part("POST", &format!("{}?{}{joiner}{form}", target.path, target.query), None)
    }

    fn batch(&mut self, base: &str, root: Option<Value<'_>>) -> Result<(), Refusal> {
        let Call { target, content, batch_entries, .. } = *self.call;
        let is_batch = |root: &Value<'_>| {
            root.text_of("resourceType") == Some("Bundle")
                && matches!(root.text_of("type"), Some("batch" | "transaction"))
        };
        let root = root.filter(is_batch).ok_or_else(|| {
            Reason::NoRoute.because("only a batch or transaction Bundle can be posted to a FHIR base")
        })?;
        if content.headers.if_none_exist.is_some()
            || target.parameters().any(|(name, _)| !matches!(&*name, "_format" | "_pretty"))
        {
            return Err(malformed(
                "a batch takes no condition, and no parameters but `_format` and `_pretty`",
            ));
        }
        match root.each("entry").count() {
            0 => return Err(malformed("the batch has no entries")),
            count if count > batch_entries => {
                return Err(
                    Reason::TooLarge.because(format!("a batch is limited to {batch_entries} entries"))
                );
            }
            _ => {}
        }
        for entry in root.each("entry") {
            let request = entry.get("request");
            let field = |name: &str| request.and_then(|request| request.text_of(name));
            let (method, url) =
                field("method").filter(|method| METHODS.contains(method)).zip(field("url")).ok_or_else(
                    || malformed("every entry of a batch needs request.method and request.url"),
                )?;
            if url.split('?').next().is_some_and(|path| path.contains(':')) {
                return Err(malformed("an entry's request.url must be relative to the FHIR base"));
            }
            if field("ifNoneExist").is_none()
                && request.is_some_and(|request| request.get("ifNoneExist").is_some())
            {
                return Err(malformed("an entry's request.ifNoneExist must be a string"));
            }
            let target = format!("{base}/{}", url.strip_prefix('/').unwrap_or(url));
            let target = self.call.policy.canonical(method, &target);
            self.step(&Step {
                method,
                target: &target,
                resource: entry.get("resource"),
                is_own_content: false,
                if_none_exist: field("ifNoneExist"),
            })?;
        }
        Ok(())
    }

    fn step(&mut self, step: &Step<'_>) -> Result<(), Refusal> {
        use Interaction::{Create, Operation, Patch, Update};
        let path = step.target.split('?').next().unwrap_or_default();
        let (base, request) = match self.call.policy.shape(step.method, path) {
            Some(Shape::Fhir { base, request }) => (base, request),
            Some(Shape::Path { route, .. }) => {
                let event = by_path::read(self.call.policy, route, step.resource, self.findings)?;
                if step.if_none_exist.is_some() {
                    return Err(malformed("this entry cannot be conditional"));
                }
                let stated = step.resource.and_then(|resource| resource.text_of("resourceType"));
                let last = path.rsplit('/').next().filter(|last| looks_like_type(last));
                check_type(stated, last)?;
                return self.part(step.method, step.target, event.as_deref());
            }
            None => return self.part(step.method, step.target, None),
        };
        self.part(step.method, step.target, None)?;
        let interaction = match &request.action {
            Action::Plain(interaction) | Action::Conditional(interaction) => Some(interaction),
            Action::Batch | Action::SearchAcrossTypes => None,
        };
        match (interaction, step.resource) {
            (_, None) if step.is_own_content => {}
            (Some(Create | Update), resource) => {
                check_type(
                    resource.and_then(|resource| resource.text_of("resourceType")),
                    Some(request.resource),
                )?;
            }
            (Some(Patch | Operation(_)), _) | (_, None) => {}
            (None, Some(_)) if request.action == Action::Batch => {}
            (_, Some(_)) => return Err(malformed("this interaction takes no resource")),
        }
        if let Some(condition) = step.if_none_exist {
            self.condition(base, request.resource, condition)?;
        }
        let Some(resource) = step.resource else { return Ok(()) };
        if let Some(message) = eps_message(&request) {
            self.eps(message, step, resource)?;
        }
        match (interaction, resource.text_of("resourceType")) {
            (Some(Operation(_)), Some("Parameters")) => self.operation_parameters(step, resource)?,
            // In a batch, a JSON Patch travels as a Binary.
            (Some(Patch), Some("Binary")) => {
                let patch =
                    resource.text_of("data").and_then(|data| STANDARD_PAD_INDIFFERENT.decode(data).ok());
                let patch = patch.ok_or_else(|| malformed("a patch in a Binary must be base64"))?;
                return self.conditional_references(
                    base,
                    Document::parse(&patch, self.call.content.nesting)?.root(),
                    true,
                );
            }
            _ => {}
        }
        self.conditional_references(base, resource, interaction == Some(&Patch))
    }

    /// `_type` and its like reach as far in an operation's body as they do in its query.
    fn operation_parameters(&mut self, step: &Step<'_>, parameters: Value<'_>) -> Result<(), Refusal> {
        let mut query = form_urlencoded::Serializer::new(String::new());
        for parameter in parameters.each("parameter") {
            let value = parameter
                .descendants()
                .find(|member| member.key().starts_with("value"))
                .and_then(Value::text);
            query.extend_pairs(parameter.text_of("name").filter(|name| name.starts_with('_')).zip(value));
        }
        match (query.finish(), step.target.split('?').next()) {
            (query, Some(path)) if !query.is_empty() => {
                self.part(step.method, &format!("{path}?{query}"), None)
            }
            _ => Ok(()),
        }
    }

    fn eps(&mut self, message: EpsMessage, step: &Step<'_>, resource: Value<'_>) -> Result<(), Refusal> {
        if message == EpsMessage::Event {
            self.findings.event = eps::event(resource)?;
        }
        let ask = Ask { method: step.method, target: step.target, event: None };
        if let Ok(route) = self.call.policy.route(&ask, &mut Matched::default()) {
            eps::read_on_fhir_route(message, route, resource, self.findings);
        }
        Ok(())
    }

    /// `If-None-Exist` is a search. Some clients put the type, or a whole URL, before it.
    fn condition(&mut self, base: &str, resource: &str, condition: &str) -> Result<(), Refusal> {
        let query = match condition.split_once('?') {
            // Either all of it is the query, or what follows the `?` is. Both readings are authorised.
            Some((before, after)) if before.contains('=') => {
                if after.contains('=') {
                    self.part("GET", &format!("{base}/{resource}?{after}"), None)?;
                }
                condition
            }
            Some((before, query)) if before.is_empty() || before.rsplit('/').next() == Some(resource) => {
                query
            }
            Some(_) => {
                return Err(malformed("If-None-Exist must be a search of the type that is being created"));
            }
            None => condition,
        };
        self.part("GET", &format!("{base}/{resource}?{query}"), None)
    }

    /// `Patient?identifier=...` in a reference makes the server search. In a patch, any string may become one.
    fn conditional_references(
        &mut self,
        base: &str,
        resource: Value<'_>,
        is_patch: bool,
    ) -> Result<(), Refusal> {
        let values = resource.descendants().map(|value| (value.has_key("reference"), value));
        for (is_reference, value) in values.filter(|(is_reference, _)| is_patch || *is_reference) {
            for (before, query) in
                value.items().filter_map(Value::text).filter_map(|text| text.split_once('?'))
            {
                let last = before.trim().trim_end_matches('/').rsplit('/').next().unwrap_or_default();
                let is_elsewhere = before.contains("://") && !before.contains('%');
                if is_resource_type(last) || (is_reference && looks_like_type(last)) {
                    self.part("GET", &format!("{base}/{last}?{query}"), None)?;
                } else if (is_reference && !is_elsewhere) || (has_escape(last) && !last.contains(' ')) {
                    return Err(malformed("a conditional reference must be written as `Type?parameters`"));
                }
            }
        }
        Ok(())
    }

    fn part(&mut self, method: &str, target: &str, event: Option<&str>) -> Result<(), Refusal> {
        // Each part is parsed, routed and recorded, so their number and length are bounded.
        self.parts_bytes += target.len();
        let entries = self.call.batch_entries;
        if self.findings.parts.len() >= entries * 4 || self.parts_bytes > (entries * 400).max(256 << 10) {
            return Err(Reason::TooLarge.because(
                "the call's entries, conditions and conditional references are too many or too long",
            ));
        }
        let parsed = Target::parse(target).map_err(|error| malformed(error.to_string()))?;
        self.findings.subjects.add_from_target(&parsed);
        self.findings.parts.push(Ask { method, target, event }.to_string());
        Ok(())
    }
}

/// What EPS would take this interaction for.
fn eps_message(request: &Request<'_>) -> Option<EpsMessage> {
    let Action::Plain(interaction) = &request.action else { return None };
    match (request.resource, interaction) {
        ("Task", Interaction::Create) => Some(EpsMessage::Task),
        ("Claim", Interaction::Create) => Some(EpsMessage::Claim),
        (resource, Interaction::Operation(name)) => {
            EpsMessage::sent_to("POST", &format!("/{resource}/{name}")).map(|(_, message)| message)
        }
        _ => None,
    }
}

/// Some servers go by the body's type and others by the URL's.
fn check_type(stated: Option<&str>, expected: Option<&str>) -> Result<(), Refusal> {
    if expected.is_none() || stated == expected {
        Ok(())
    } else {
        Err(malformed("the resource is not of the type that its URL names"))
    }
}

fn has_escape(text: &str) -> bool {
    text.split('%').skip(1).any(|rest| rest.starts_with(|c: char| c.is_ascii_hexdigit()))
}
