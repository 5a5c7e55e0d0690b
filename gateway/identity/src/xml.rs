//! Reading XML from outside.

use nrd_clock::Time;
use roxmltree::{Document, Node};

use crate::IdentityError;
use crate::error::{invalid, require};
use crate::validity::Window;

/// The document as text, without the declaration that named the encoding it no longer has.
pub(crate) fn decode(bytes: &[u8]) -> String {
    let text = nrd_policy::text::decode(bytes);
    let text = text.trim_start();
    let declared = text.strip_prefix("<?xml").filter(|rest| rest.starts_with(char::is_whitespace));
    declared.and_then(|rest| rest.split_once("?>")).map_or(text, |(_, rest)| rest.trim_start()).to_owned()
}

/// Refuses a DOCTYPE, and with it every entity.
pub(crate) fn parse(text: &str, nesting: usize) -> Result<Document<'_>, IdentityError> {
    // A second declaration could name an encoding that libxml2 would obey and this parser would not.
    let is_declaration = text.get(..5).is_some_and(|start| start.eq_ignore_ascii_case("<?xml"));
    require(text.starts_with('<') && !is_declaration, "it is not well-formed XML (at its start)")?;
    let document = Document::parse(text).map_err(|error| match error {
        roxmltree::Error::DtdDetected => invalid("it has a DOCTYPE, which is never accepted"),
        error => invalid(format!("it is not well-formed XML (at {})", error.pos())),
    })?;
    let too_deep =
        document.descendants().any(|node| node.is_element() && node.ancestors().nth(nesting + 1).is_some());
    require(!too_deep, "its XML is nested more deeply than the limit")?;
    Ok(document)
}

pub(crate) fn children<'a, 'i>(
    node: Node<'a, 'i>,
    namespace: &'a str,
    name: &'a str,
) -> impl Iterator<Item = Node<'a, 'i>> {
    node.children().filter(move |child| child.has_tag_name((namespace, name)))
}

pub(crate) fn child<'a, 'i>(node: Node<'a, 'i>, namespace: &'a str, name: &'a str) -> Option<Node<'a, 'i>> {
    children(node, namespace, name).next()
}

/// All of an element's text: a comment in the middle must not cut it short.
pub(crate) fn text(node: Node<'_, '_>) -> String {
    let whole: String = node.descendants().filter(Node::is_text).filter_map(|part| part.text()).collect();
    whole.trim().to_owned()
}

pub(crate) fn time(node: Node<'_, '_>, attribute: &'static str) -> Result<Option<Time>, IdentityError> {
    let unreadable = |_| invalid(format!("its {attribute} is not a time"));
    node.attribute(attribute).map(|text| text.parse().map_err(unreadable)).transpose()
}

/// The latest `NotBefore` and the earliest `NotOnOrAfter` of some elements.
pub(crate) fn window<'a, 'i: 'a>(nodes: impl Iterator<Item = Node<'a, 'i>>) -> Result<Window, IdentityError> {
    let (mut start, mut end) = (None, None);
    for node in nodes {
        start = start.max(time(node, "NotBefore")?);
        let ends = [end, time(node, "NotOnOrAfter")?, time(node, "SessionNotOnOrAfter")?];
        end = ends.into_iter().flatten().min();
    }
    Ok(Window { start, end })
}
