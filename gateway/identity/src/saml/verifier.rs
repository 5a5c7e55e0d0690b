//! From a document to the user whom its signed part vouches for.

use std::sync::Arc;

use roxmltree::Node;

use super::namespace::{ASSERTION, SCHEMA_INSTANCE};
use super::signature::check_certificate;
use super::{encoding, shape, signature};
use crate::attributes::{Reading, Subject};
use crate::error::{invalid, quoted, require, unsupported};
use crate::validity::Moment;
use crate::{Attributes, IdentityError, Issuer, SamlSettings, Scheme, User, xml};

const BEARER: &str = "urn:oasis:names:tc:SAML:2.0:cm:bearer";

pub(crate) struct Verifier {
    providers: Vec<Provider>,
    nesting: usize,
}

struct Provider {
    settings: SamlSettings,
    issuer: Arc<Issuer>,
}

impl Verifier {
    pub(crate) fn new(providers: Vec<SamlSettings>, nesting: usize) -> Self {
        if let Some(certificate) = providers.iter().flat_map(|provider| &provider.certificates).next() {
            // The libraries set themselves up on first use, which is not safe from two threads at once.
            let _ = check_certificate(certificate);
        }
        let with_issuer = |settings: SamlSettings| {
            let issuer =
                Issuer { name: settings.issuer.clone(), organisations: settings.organisations.clone() };
            Provider { settings, issuer: Arc::new(issuer) }
        };
        Self { providers: providers.into_iter().map(with_issuer).collect(), nesting }
    }

    /// Takes about a millisecond, so it is not for a worker's thread.
    pub(crate) fn verify(&self, document: &[u8], moment: Moment) -> Result<Reading, IdentityError> {
        let text = xml::decode(document);
        let sent = xml::parse(&text, self.nesting)
            .map_err(|not_xml| encoding::other_binding(document).unwrap_or(not_xml))?;
        let claimed = issuer_of(shape::only_assertion(&sent)?);
        let provider = self.providers.iter().find(|each| Some(&each.settings.issuer) == claimed.as_ref());
        let Provider { settings, issuer } =
            provider.ok_or_else(|| invalid("its issuer is not one that the gateway trusts"))?;
        shape::check_signatures(&sent, settings.allow_sha1)?;

        let signed = signature::signed_part(&text, settings)?;
        let signed = xml::parse(&signed, self.nesting)?;
        let assertion = shape::only_assertion(&signed)?;
        let is_ours = |name: String| name == settings.issuer;
        let issuers_agree =
            issuer_of(assertion).is_some_and(is_ours) && issuer_of(sent.root_element()).is_none_or(is_ours);
        require(issuers_agree, "its Response and its Assertion name different issuers")?;
        check_conditions(assertion, &settings.audiences)?;
        let until = check_times(assertion, moment)?;

        let mut contexts = xml::children(assertion, ASSERTION, "AuthnStatement")
            .flat_map(|statement| xml::children(statement, ASSERTION, "AuthnContext"))
            .flat_map(|context| xml::children(context, ASSERTION, "AuthnContextClassRef"));
        let assured = settings.trust_assurance
            || contexts.any(|class| settings.authn_contexts.contains(&xml::text(class)));
        let name_id = xml::child(assertion, ASSERTION, "Subject")
            .and_then(|subject| xml::child(subject, ASSERTION, "NameID"));
        let attributes = Attributes::of(assertion, ASSERTION, "Name");
        let name_id = name_id.map(xml::text);
        let subject = Subject { scheme: Scheme::Saml, issuer, name_id, assured, until };
        let mut reading = attributes.read(&settings.attributes, subject);
        let asserted = &mut reading.asserted;
        asserted.flaw = unreadable_part(assertion, &asserted.user).or(asserted.flaw.take());
        asserted.user.signed_in_at = signed_in_at(assertion);
        Ok(reading)
    }

    pub(crate) fn issuers(&self) -> impl Iterator<Item = &Arc<Issuer>> {
        self.providers.iter().map(|provider| &provider.issuer)
    }
}

fn signed_in_at(assertion: Node<'_, '_>) -> Option<nrd_clock::Time> {
    let time = |node: Node<'_, '_>, name: &str| node.attribute(name)?.parse().ok();
    let statements = xml::children(assertion, ASSERTION, "AuthnStatement");
    statements
        .filter_map(|statement| time(statement, "AuthnInstant"))
        .min()
        .or_else(|| time(assertion, "IssueInstant"))
}

fn issuer_of(node: Node<'_, '_>) -> Option<String> {
    xml::child(node, ASSERTION, "Issuer").map(xml::text)
}

/// An attribute that cannot be read could be the one that marks a training session or starts a profile.
/// A subject that cannot be read matters only where no attribute names the user.
fn unreadable_part(assertion: Node<'_, '_>, user: &User) -> Option<IdentityError> {
    let has = |parent: &'static str, name: &'static str| {
        xml::children(assertion, ASSERTION, parent)
            .any(|parent| xml::child(parent, ASSERTION, name).is_some())
    };
    if has("AttributeStatement", "EncryptedAttribute") {
        return Some(unsupported("the element", "EncryptedAttribute"));
    }
    let subject =
        ["EncryptedID", "BaseID"].into_iter().find(|name| user.id.is_empty() && has("Subject", name))?;
    Some(invalid(format!("it names its user only by `{subject}`, which is not supported")))
}

/// Each restriction must name us, and there must be one (SAML core 2.5.1.4).
fn check_conditions(assertion: Node<'_, '_>, audiences: &[String]) -> Result<(), IdentityError> {
    let mut restricted = false;
    let conditions = xml::children(assertion, ASSERTION, "Conditions").flat_map(|all| all.children());
    for condition in conditions.filter(Node::is_element) {
        match condition.tag_name().name() {
            "AudienceRestriction" => {
                let mut named = xml::children(condition, ASSERTION, "Audience").map(xml::text);
                require(
                    named.any(|audience| audiences.contains(&audience)),
                    "it is meant for another audience",
                )?;
                restricted = true;
            }
            "OneTimeUse" | "ProxyRestriction" => {}
            name => {
                let name = condition.attribute((SCHEMA_INSTANCE, "type")).unwrap_or(name);
                return Err(unsupported("its condition", name));
            }
        }
    }
    require(restricted, "it names no audience")
}

fn check_times(assertion: Node<'_, '_>, moment: Moment) -> Result<Option<nrd_clock::Time>, IdentityError> {
    let subjects = xml::children(assertion, ASSERTION, "Subject");
    let confirmations: Vec<_> =
        subjects.flat_map(|subject| xml::children(subject, ASSERTION, "SubjectConfirmation")).collect();
    let bearers: Vec<_> =
        confirmations.iter().filter(|each| each.attribute("Method").map(str::trim) == Some(BEARER)).collect();
    if let Some(other) = confirmations.first().filter(|_| bearers.is_empty()) {
        let method = quoted(other.attribute("Method").unwrap_or_default());
        return Err(invalid(format!("it is not a bearer assertion: its subject is confirmed by {method}")));
    }

    let limits =
        bearers.into_iter().flat_map(|bearer| xml::children(*bearer, ASSERTION, "SubjectConfirmationData"));
    let conditions = xml::children(assertion, ASSERTION, "Conditions");
    let sign_ins = xml::children(assertion, ASSERTION, "AuthnStatement");
    let timed = limits.chain(conditions).chain(sign_ins);
    let window = xml::window(timed)?;
    require(window.end.is_some(), "it never expires")?;
    moment.within(window)
}
