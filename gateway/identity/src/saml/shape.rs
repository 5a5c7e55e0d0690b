//! The one arrangement of assertion and signatures that is accepted. Every wrapping attack needs
//! another, and none of this reaches the C libraries until it has passed here.

use roxmltree::{Document, Node};

use super::namespace::{ASSERTION, DSIG, PROTOCOL};
use crate::error::{invalid, quoted, require, unsupported};
use crate::{IdentityError, xml};

const SUCCESS: &str = "urn:oasis:names:tc:SAML:2.0:status:Success";
const TRANSFORMS: [&str; 7] = [
    "http://www.w3.org/2000/09/xmldsig#enveloped-signature",
    "http://www.w3.org/2001/10/xml-exc-c14n#",
    "http://www.w3.org/2001/10/xml-exc-c14n#WithComments",
    "http://www.w3.org/TR/2001/REC-xml-c14n-20010315",
    "http://www.w3.org/TR/2001/REC-xml-c14n-20010315#WithComments",
    "http://www.w3.org/2006/12/xml-c14n11",
    "http://www.w3.org/2006/12/xml-c14n11#WithComments",
];
const SIGNATURE_METHODS: [&str; 6] = [
    "http://www.w3.org/2001/04/xmldsig-more#rsa-sha256",
    "http://www.w3.org/2001/04/xmldsig-more#rsa-sha384",
    "http://www.w3.org/2001/04/xmldsig-more#rsa-sha512",
    "http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256",
    "http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha384",
    "http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha512",
];
const DIGEST_METHODS: [&str; 3] = [
    "http://www.w3.org/2001/04/xmlenc#sha256",
    "http://www.w3.org/2001/04/xmldsig-more#sha384",
    "http://www.w3.org/2001/04/xmlenc#sha512",
];
const SHA1_METHODS: [&str; 3] = [
    "http://www.w3.org/2000/09/xmldsig#rsa-sha1",
    "http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha1",
    "http://www.w3.org/2000/09/xmldsig#sha1",
];
/// The canonicalisation method counts as one.
const MOST_TRANSFORMS: usize = 4;

/// The document's single Assertion: its root, or the child of a successful Response that is.
pub(super) fn only_assertion<'a, 'i>(document: &'a Document<'i>) -> Result<Node<'a, 'i>, IdentityError> {
    let root = document.root_element();
    let named = |name: &'static str| root.descendants().filter(move |node| node.tag_name().name() == name);
    require(
        named("EncryptedAssertion").next().is_none(),
        "it is encrypted (`EncryptedAssertion`), which is not supported",
    )?;
    if root.has_tag_name((PROTOCOL, "Response")) {
        check_status(root)?;
    } else if root.tag_name().namespace().is_some_and(|namespace| namespace.contains(":SAML:1.")) {
        return Err(invalid(
            "it is SAML 1.1, as Spine's are, which is never accepted from a caller; send the Spine ticket",
        ));
    } else if !root.has_tag_name((ASSERTION, "Assertion")) {
        let name = quoted(root.tag_name().name());
        return Err(invalid(format!("it is not a SAML 2.0 Response or Assertion, but {name}")));
    }
    let is_advice =
        |node: Node<'_, '_>| node.parent().is_some_and(|parent| parent.has_tag_name((ASSERTION, "Advice")));
    require(
        !named("Assertion").any(is_advice),
        "it has an Assertion within `Advice`, which is not supported",
    )?;
    match (named("Assertion").collect::<Vec<_>>().as_slice(), named("Response").count()) {
        (&[only], 0 | 1)
            if only.has_tag_name((ASSERTION, "Assertion"))
                && (only == root || only.parent() == Some(root)) =>
        {
            Ok(only)
        }
        _ => Err(invalid("it must hold exactly one Assertion, at its top")),
    }
}

fn check_status(response: Node<'_, '_>) -> Result<(), IdentityError> {
    let code_in = |parent| xml::child(parent, PROTOCOL, "StatusCode");
    let top = xml::child(response, PROTOCOL, "Status").and_then(code_in);
    let value_of = |code: Option<Node<'_, '_>>| Some(code?.attribute("Value")?.trim().to_owned());
    let status = value_of(top).ok_or_else(|| invalid("its Response has no status"))?;
    if status == SUCCESS {
        return Ok(());
    }
    // The second level is the one that says what went wrong.
    let detail = value_of(top.and_then(code_in)).map(|detail| format!(" ({})", quoted(&detail)));
    Err(invalid(format!("its status is not Success, but {}{}", quoted(&status), detail.unwrap_or_default())))
}

pub(super) fn check_signatures(document: &Document<'_>, allow_sha1: bool) -> Result<(), IdentityError> {
    let (root, assertion) = (document.root_element(), only_assertion(document)?);
    let mut signed = Vec::new();
    for signature in root.descendants().filter(|node| node.has_tag_name((DSIG, "Signature"))) {
        let parent = signature
            .parent()
            .filter(|parent| [root, assertion].contains(parent) && !signed.contains(parent));
        let parent = parent.ok_or_else(|| invalid("a signature is not where SAML puts one"))?;
        signed.push(parent);
        let id = parent.attribute("ID").ok_or_else(|| invalid("the signed element has no ID"))?;
        let is_name = id.starts_with(|c: char| c.is_alphabetic() || c == '_')
            && id.chars().all(|c| c.is_alphanumeric() || "._-".contains(c));
        require(is_name, "the signed element's ID is not an XML name: it must start with a letter or `_`")?;
        let bears_id = |node: &Node<'_, '_>| {
            node.attributes().any(|each| each.name().eq_ignore_ascii_case("id") && each.value() == id)
        };
        require(root.descendants().filter(bears_id).count() == 1, "two elements have the ID that is signed")?;
        check_signature(signature, id, allow_sha1)?;
    }
    require(!signed.is_empty(), "it is not signed")
}

fn check_signature(signature: Node<'_, '_>, id: &str, allow_sha1: bool) -> Result<(), IdentityError> {
    let (mut references, mut transforms) = (0, 0);
    for node in signature.descendants() {
        let algorithm = node.attribute("Algorithm").unwrap_or_default();
        match node.tag_name().name() {
            "Reference" => {
                references += 1;
                let target = node.attribute("URI").and_then(|uri| uri.strip_prefix('#'));
                require(
                    target == Some(id),
                    "a signature's `Reference` must be `#id` of the element that holds it",
                )?;
            }
            name @ ("Transform" | "CanonicalizationMethod") => {
                transforms += 1;
                if !TRANSFORMS.contains(&algorithm) {
                    return Err(unsupported(&format!("its {name}"), algorithm));
                }
                require(transforms <= MOST_TRANSFORMS, "a signature has more than three of `Transform`")?;
            }
            "SignatureMethod" => check_method(node, &SIGNATURE_METHODS, allow_sha1)?,
            "DigestMethod" => check_method(node, &DIGEST_METHODS, allow_sha1)?,
            name @ ("Object" | "Manifest" | "RetrievalMethod" | "KeyInfoReference") => {
                return Err(unsupported("in a signature, the element", name));
            }
            _ => {}
        }
    }
    require(references == 1, "a signature must have exactly one Reference")
}

fn check_method(method: Node<'_, '_>, strong: &[&str], allow_sha1: bool) -> Result<(), IdentityError> {
    let algorithm = method.attribute("Algorithm").unwrap_or_default();
    let is_sha1 = SHA1_METHODS.contains(&algorithm);
    if strong.contains(&algorithm) || (is_sha1 && allow_sha1) {
        return Ok(());
    }
    let why = if is_sha1 {
        "uses SHA-1, which is refused unless the issuer has `allow_sha1 = true`"
    } else if algorithm.ends_with("-rsa-MGF1") || algorithm.ends_with("#rsa-pss") {
        "is RSA-PSS, which is not supported"
    } else {
        "is not supported"
    };
    Err(invalid(format!("its {} {} {why}", method.tag_name().name(), quoted(algorithm))))
}

#[cfg(test)]
mod tests;
