//! `audit export --archive`.

use std::path::Path;

use nrd_audit::{Break, Kept, Layout};
use nrd_clock::Time;
use nrd_registry::OldStream;
use serde_json::json;

use super::Place;
use crate::output::{Ending, Out, count, failure, warn};

pub struct Wish<'a> {
    pub dir: &'a Path,
    pub before: Time,
    pub remove: bool,
    pub even_if_broken: bool,
}

pub fn own(place: &Place, Wish { dir, before, remove, .. }: &Wish<'_>, as_json: bool) -> Ending {
    let archived = nrd_audit::archive(&place.layout()?, &Layout::new(dir), *before, *remove)?;
    let mut out = Out::new();
    match (as_json, archived.segments) {
        (true, _) => out.json(&archived)?,
        (_, 0) => out.line(format_args!("No closed segment ends before {before}."))?,
        (_, segments) => out.line(format_args!(
            "{} {}, through record {}, to {}. The archive verifies.",
            verb(archived.removed),
            count(segments, "segment"),
            archived.through_seq,
            dir.display()
        ))?,
    }
    out.end(true)
}

pub fn shipped(place: &Place, wish: &Wish<'_>, as_json: bool) -> Ending {
    let opened = place
        .registry()?
        .ok_or_else(|| failure("no trail is shipped to this registry; leave out --shipped"))?;
    let old = opened.wait(opened.registry.old_weeks(wish.before))?;
    let keep = |stream: &OldStream| {
        nrd_audit::archive_copy(&stream.copy, stream.through, &Layout::new(wish.dir), &stream.name())
    };
    let kept: Vec<Kept> = old.streams.iter().map(keep).collect::<Result<_, _>>()?;
    let breaks: Vec<&Break> = kept.iter().flat_map(|kept| &kept.breaks).collect();
    let removes = wish.remove && !old.weeks.is_empty() && (breaks.is_empty() || wish.even_if_broken);
    if removes {
        let place = std::path::absolute(wish.dir)?.display().to_string();
        opened.wait(opened.registry.drop_weeks(&old, &kept, &place))?;
    }
    let mut out = Out::new();
    if as_json {
        let weeks: Vec<String> = old.weeks.iter().map(|week| week.date()).collect();
        out.json(&json!({ "weeks": weeks, "trails": kept.len(), "removed": removes, "breaks": breaks }))?;
    } else if old.weeks.is_empty() {
        out.line(format_args!("No shipped week, Monday to Sunday, ends before {}.", wish.before))?;
    } else {
        let (weeks, trails) = (count(old.weeks.len(), "week"), count(kept.len(), "trail"));
        let finding = if breaks.is_empty() { "verifies" } else { "does not verify" };
        out.line(format_args!(
            "{} {weeks} of {trails} to {}. The archive {finding}.",
            verb(removes),
            wish.dir.display()
        ))?;
        breaks
            .iter()
            .try_for_each(|at| out.line(format_args!("{}:{}: {}", at.file.display(), at.line, at.problem)))?;
    }
    if wish.remove && !removes && !breaks.is_empty() {
        warn("Nothing was removed. Once the breaks are accounted for, add --even-if-broken.");
    }
    out.end(breaks.is_empty() || removes)
}

fn verb(is_removed: bool) -> &'static str {
    if is_removed { "Moved" } else { "Copied" }
}
