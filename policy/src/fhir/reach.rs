//! The resource types that a query can read or probe beyond the one that it names.

use std::borrow::Cow;
use std::collections::BTreeSet;

use super::{Unknowable, looks_like_type, r4};
use crate::target::Target;

type Types = BTreeSet<String>;

/// Longer chains are refused rather than followed.
const MOST_LINKS: usize = 8;
/// More than FHIR has.
const MOST_TYPES: usize = 200;

/// The types that `_type` lists.
pub(super) fn listed_types(target: &Target<'_>) -> Result<Types, Unknowable> {
    let mut types = Types::new();
    for (_, value) in target.parameters().filter(|(name, _)| name == "_type") {
        for name in value.split(',') {
            types.insert(
                type_named(name).filter(|_| types.len() < MOST_TYPES).ok_or(Unknowable("this `_type`"))?,
            );
        }
    }
    Ok(types)
}

/// Adds every type that the query's parameters reach from the types in `start`.
pub(super) fn extend(reached: &mut Types, start: &Types, target: &Target<'_>) -> Result<(), Unknowable> {
    let certain = target.certain_parameters().count();
    for (place, (name, value)) in target.parameters().enumerate() {
        // `_include[0]` is `_include` to some query parsers. Text after a `;` may be just text.
        let name = if place < certain { &*name } else { name.trim() };
        if reached.len() > MOST_TYPES {
            return Err(Unknowable("so many parameters"));
        } else if !name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-.:".contains(&byte)) {
            return Err(Unknowable("a parameter with such a name"));
        }
        let items = || value.split(',').map(str::trim).filter(|item| !item.is_empty());
        let stem = name.split([':', '.']).next().unwrap_or_default().to_ascii_lowercase();
        match stem.as_str() {
            "_include" => items().try_for_each(|item| include(reached, item))?,
            "_revinclude" => items().try_for_each(|item| reverse_include(reached, item))?,
            "_sort" => items().try_for_each(|item| chain(reached, start, item.trim_start_matches('-')))?,
            "_type" if name != "_type" => return Err(Unknowable("this `_type`")),
            "_list" => reached.extend(["List".to_owned()]),
            "_contained" if value != "false" => return Err(Unknowable("`_contained`")),
            "_filter" => return Err(Unknowable("`_filter`")),
            "_query" => return Err(Unknowable("`_query`")),
            "_cascade" => return Err(Unknowable("`_cascade`")),
            "_elements" => {}
            _ => chain(reached, start, name)?,
        }
    }
    Ok(())
}

/// `Source:parameter` or `Source:parameter:Target`.
fn include(reached: &mut Types, item: &str) -> Result<(), Unknowable> {
    let unknown = Unknowable("this `_include` (write it as `Source:parameter:Target`)");
    match item.split(':').collect::<Vec<_>>().as_slice() {
        // A wildcard takes no target type in the specification, so servers may ignore one.
        [source, "*"] | [source, "*", _] => {
            for targets in r4::references(source).ok_or(unknown)?.values() {
                reached.extend(each_target(targets).ok_or(unknown)?);
            }
        }
        [source, parameter] => {
            reached.extend(targets(source, parameter).and_then(each_target).ok_or(unknown)?)
        }
        [source, parameter, target] if looks_like_type(source) && can_lead_to(source, parameter, target) => {
            reached.extend([type_named(target).ok_or(unknown)?]);
        }
        _ => return Err(unknown),
    }
    Ok(())
}

fn reverse_include(reached: &mut Types, item: &str) -> Result<(), Unknowable> {
    let source = item.split_once(':').and_then(|(source, _)| type_named(source));
    reached.insert(source.ok_or(Unknowable("this `_revinclude` (write it as `Source:parameter`)"))?);
    Ok(())
}

/// Follows `subject:Patient.organization.name` and `_has:Observation:patient:code`, in any mixture.
fn chain(reached: &mut Types, start: &Types, name: &str) -> Result<(), Unknowable> {
    let unknown = Unknowable("this chained parameter (name each link's type, as in `subject:Patient.name`)");
    let mut here = Cow::Borrowed(start);
    let mut rest = name;
    for _ in 0..MOST_LINKS {
        if rest.split([':', '.']).next().is_some_and(|stem| stem.eq_ignore_ascii_case("_has")) {
            let &[_, source, reference, tail] = rest.splitn(4, ':').collect::<Vec<_>>().as_slice() else {
                return Err(Unknowable("this `_has`"));
            };
            here = Cow::Owned(
                [type_named(source).filter(|_| !reference.contains('.')).ok_or(Unknowable("this `_has`"))?]
                    .into(),
            );
            rest = tail;
        } else if let Some((link, tail)) = rest.split_once('.') {
            here = Cow::Owned(match link.split_once(':') {
                Some((parameter, target))
                    if here.iter().all(|source| can_lead_to(source, parameter, target)) =>
                {
                    [type_named(target).ok_or(unknown)?].into()
                }
                Some(_) => return Err(unknown),
                None => follow(&here, link).ok_or(unknown)?,
            });
            rest = tail;
        } else {
            return Ok(());
        }
        reached.extend(here.iter().cloned());
    }
    Err(unknown)
}

/// Where a reference parameter leads from whichever of `sources` have it.
fn follow(sources: &Types, parameter: &str) -> Option<Types> {
    let mut types = Types::new();
    for targets in sources.iter().filter_map(|source| targets(source, parameter)) {
        types.extend(each_target(targets)?);
    }
    (!types.is_empty()).then_some(types)
}

/// A server may ignore a target type that its parameter cannot have, and follow the rest.
fn can_lead_to(source: &str, parameter: &str, target: &str) -> bool {
    targets(source, parameter).is_none_or(|known| known == "*" || known.split(',').any(|each| each == target))
}

fn targets(source: &str, parameter: &str) -> Option<&'static str> {
    r4::references(source)?.get(parameter).copied()
}

fn each_target(targets: &str) -> Option<impl Iterator<Item = String>> {
    (targets != "*").then(|| targets.split(',').map(str::to_owned))
}

fn type_named(name: &str) -> Option<String> {
    (looks_like_type(name) && !matches!(name, "Resource" | "DomainResource")).then(|| name.to_owned())
}
