//! A FHIR CodeSystem, in XML or JSON: codes and their names.

use nrd_policy::Problem;
use nrd_policy::tables::clean;
use serde_json::Value;

pub(crate) struct Concept {
    pub(crate) code: String,
    pub(crate) display: String,
    pub(crate) is_nested: bool,
}

struct Unreadable {
    line: usize,
    why: String,
}

/// `None` where the file is neither XML nor JSON.
pub(crate) fn read(file: &str, bytes: &[u8]) -> Option<Result<Vec<Concept>, Problem>> {
    let text = nrd_policy::text::decode(bytes);
    let concepts = match text.trim_start().as_bytes() {
        [b'<', ..] => from_xml(&text),
        [b'{', ..] => from_json(&text),
        _ => return None,
    };
    Some(concepts.map_err(|Unreadable { line, why }| Problem::error(file, line, "", why)))
}

fn not_a_code_system() -> Unreadable {
    Unreadable { line: 1, why: "this is not a FHIR CodeSystem".to_owned() }
}

fn from_xml(text: &str) -> Result<Vec<Concept>, Unreadable> {
    let document = roxmltree::Document::parse(text.trim_start()).map_err(|error| Unreadable {
        line: error.pos().row as usize,
        why: format!("this is not XML that can be read: {error}"),
    })?;
    let root = Some(document.root_element())
        .filter(|root| root.has_tag_name("CodeSystem"))
        .ok_or_else(not_a_code_system)?;
    let concept = |node: roxmltree::Node<'_, '_>| {
        let value = |name: &str| {
            node.children()
                .find(|child| child.has_tag_name(name))
                .and_then(|child| child.attribute("value"))
                .map(clean)
        };
        Concept {
            code: value("code").unwrap_or_default(),
            display: value("display").unwrap_or_default(),
            is_nested: node.parent() != Some(root),
        }
    };
    Ok(root.descendants().filter(|node| node.has_tag_name("concept")).map(concept).collect())
}

fn from_json(text: &str) -> Result<Vec<Concept>, Unreadable> {
    fn gather(holder: &Value, is_nested: bool, concepts: &mut Vec<Concept>) {
        for concept in holder.get("concept").and_then(Value::as_array).into_iter().flatten() {
            let value = |name: &str| concept.get(name).and_then(Value::as_str).map(clean).unwrap_or_default();
            concepts.push(Concept { code: value("code"), display: value("display"), is_nested });
            gather(concept, true, concepts);
        }
    }
    let root: Value = serde_json::from_str(text).map_err(|error| Unreadable {
        line: error.line(),
        why: format!("this is not JSON that can be read: {error}"),
    })?;
    let mut concepts = Vec::new();
    gather(&root, false, &mut concepts);
    (root.get("resourceType").and_then(Value::as_str) == Some("CodeSystem"))
        .then_some(concepts)
        .ok_or_else(not_a_code_system)
}
