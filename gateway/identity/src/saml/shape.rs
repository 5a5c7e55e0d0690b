//! The one arrangement of assertion and signatures that is accepted. Every wrapping attack needs
//! another, and none of this reaches the C libraries until it has passed here.

use roxmltree::{Document, Node};

use super::namespace::{ASSERTION, DSIG, PROTOCOL};
use crate::error::{invalid, require};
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
const STRONG_HASHES: [&str; 3] = ["sha256", "sha384", "sha512"];

/// The document's single Assertion: its root, or the child of a successful Response that is.
pub(super) fn only_assertion<'a, 'i>(document: &'a Document<'i>) -> Result<Node<'a, 'i>, IdentityError> {
    let root = document.root_element();
    let is_response = root.has_tag_name((PROTOCOL, "Response"));
    if !is_response && !root.has_tag_name((ASSERTION, "Assertion")) {
        let is_spine = root.tag_name().namespace().is_some_and(|namespace| namespace.contains(":SAML:1."));
        return Err(invalid(if is_spine {
            "it is SAML 1.1, as Spine's are, which is never accepted from a caller; send the Spine ticket"
        } else {
            "it is not a SAML 2.0 Response or Assertion"
        }));
    }
    if is_response {
        let code = xml::child(root, PROTOCOL, "Status")
            .and_then(|status| xml::child(status, PROTOCOL, "StatusCode"));
        require(
            code.and_then(|code| code.attribute("Value")).map(str::trim) == Some(SUCCESS),
            "its status is not Success",
        )?;
    }
    let named = |name: &'static str| root.descendants().filter(move |node| node.tag_name().name() == name);
    require(named("EncryptedAssertion").next().is_none(), "it is encrypted, which is not supported")?;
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
                require(target == Some(id), "a signature must refer by `#id` to the element that holds it")?;
            }
            "Transform" | "CanonicalizationMethod" => {
                transforms += 1;
                require(
                    TRANSFORMS.contains(&algorithm) && transforms <= 4,
                    "a signature uses a transform that SAML does not allow",
                )?;
            }
            "SignatureMethod" => {
                let name = algorithm.rsplit('#').next().unwrap_or_default();
                check_hash(
                    name.strip_prefix("rsa-").or(name.strip_prefix("ecdsa-")).unwrap_or_default(),
                    allow_sha1,
                )?;
            }
            "DigestMethod" => check_hash(algorithm.rsplit('#').next().unwrap_or_default(), allow_sha1)?,
            "Object" | "Manifest" | "RetrievalMethod" | "KeyInfoReference" => {
                return Err(invalid("a signature holds more than SAML allows"));
            }
            _ => {}
        }
    }
    require(references == 1, "a signature must have exactly one Reference")
}

fn check_hash(name: &str, allow_sha1: bool) -> Result<(), IdentityError> {
    if name == "sha1" {
        return require(
            allow_sha1,
            "it is signed with SHA-1, which is refused unless the issuer has `allow_sha1 = true`",
        );
    }
    require(
        STRONG_HASHES.contains(&name),
        "it is not signed with RSA or ECDSA over SHA-256, SHA-384 or SHA-512",
    )
}
