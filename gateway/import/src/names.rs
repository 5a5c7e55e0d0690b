//! Text that comes with a code. Unless it is that code's name, it may change what its row means.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;
use std::str::FromStr;

use nrd_policy::tables::withdrawal::Says;
use nrd_policy::tables::{Row, Tables, header_key};
use nrd_policy::{PolicyFiles, Problem};

use crate::questions::was_said;
use crate::survey::Survey;
use crate::{Doubt, Kind, Mark, Offer, Said, Understood};

/// What a row says with one code.
#[derive(Default, Clone, Copy)]
pub(crate) struct Naming<'a> {
    /// From a column of names.
    pub(crate) name: &'a str,
    /// In the code's own cell, or in a column that is not headed as names.
    pub(crate) beside: [&'a str; 2],
    /// Only then is `name` checked, since a list of names is free to change them.
    pub(crate) grants: bool,
}

/// Text to be checked once the policy's own names are known.
#[derive(Debug)]
pub(crate) struct Caption {
    pub(crate) code: String,
    pub(crate) text: String,
    pub(crate) is_headed_as_name: bool,
    pub(crate) sheet: String,
    pub(crate) line: usize,
}

impl<'a> Naming<'a> {
    pub(crate) fn with(self, in_cell: &'a str) -> Self {
        let [_, unheaded] = self.beside;
        Self { beside: [in_cell, unheaded], ..self }
    }
}

impl<'a> Survey<'a> {
    pub(crate) fn name_at(&self, row: &'a Row, column: Option<usize>, grants: bool) -> Naming<'a> {
        match column {
            Some(at) if grants && ["", "description"].contains(&header_key(self.heading(at)).as_str()) => {
                Naming { name: "", beside: ["", row.cell(at)], grants }
            }
            _ => Naming { name: column.map_or("", |at| row.cell(at)), beside: ["", ""], grants },
        }
    }
}

impl Understood {
    /// What must be asked before it can go into this policy.
    pub fn doubts_about(&self, policy: &PolicyFiles) -> Vec<Doubt> {
        self.named(&Tables::read(policy, &mut Vec::new())).err().unwrap_or_default()
    }

    /// Its tables, with the names that were beside their codes.
    pub(crate) fn named(&self, known: &Tables) -> Result<Tables, Vec<Doubt>> {
        let (mut tables, mut doubts) = (self.tables.clone(), Vec::new());
        self.settle(&mut tables.job_roles, &known.job_roles, &mut doubts);
        self.settle(&mut tables.activities, &known.activities, &mut doubts);
        if doubts.is_empty() { Ok(tables) } else { Err(doubts) }
    }

    /// Whether a sheet that grants nothing has named it.
    fn lists(&self, code: &str) -> bool {
        code.parse().is_ok_and(|code| self.listed_roles.contains(&code))
            || code.parse().is_ok_and(|code| self.listed_activities.contains(&code))
    }

    fn settle<C: FromStr + Ord + Display>(
        &self,
        read: &mut BTreeMap<C, String>,
        known: &BTreeMap<C, String>,
        doubts: &mut Vec<Doubt>,
    ) {
        let owners: BTreeMap<String, &C> =
            known.iter().map(|(code, name)| (name.to_lowercase(), code)).collect();
        let mut asked = BTreeSet::new();
        for caption in &self.captions {
            let Ok(code) = caption.code.parse::<C>() else { continue };
            let (text, was) = (caption.text.as_str(), known.get(&code).map_or("", String::as_str));
            let owner = owners.get(&text.to_lowercase()).filter(|owner| ***owner != code && !was.is_empty());
            let name = read.entry(code).or_default();
            let said = |said: Said| was_said(&self.answers, &caption.sheet, &said);
            let is_no_rename = !was.is_empty()
                && (is_short_for(was, text) || is_like_a_remark(text) || !shares_a_word(text, was));
            let is_in_doubt =
                owner.is_some() || (caption.is_headed_as_name && is_no_rename && !self.lists(&caption.code));
            if is_short_for(text, was) || (!is_in_doubt && is_short_for(text, name)) {
                continue;
            }
            let is_first_name = was.is_empty() && name.is_empty() && !is_like_a_remark(text);
            if is_first_name
                || said(Said::Rename(caption.code.clone()))
                || said(Said::Rename("all".to_owned()))
            {
                text.clone_into(name);
            } else if said(Said::Keep(Mark::Remark)) || said(Said::Overlook(caption.text.clone())) {
                if caption.is_headed_as_name && name == text {
                    name.clear();
                }
            } else if asked.insert(&caption.code) {
                let own = if name.is_empty() || name == text { was } else { name };
                doubts.push(caption.question(own, owner.map(ToString::to_string)));
            }
        }
    }
}

impl Caption {
    fn question(&self, name: &str, owner: Option<String>) -> Doubt {
        let Self { code, text, sheet, line, .. } = self;
        let message = match (owner, name) {
            (Some(owner), _) => format!("this is the name of {owner}, but the code is {code}"),
            (None, "") => format!("this does not look like a name for {code}"),
            (None, name) => format!("this is not the name of {code}, which is \"{name}\""),
        };
        let advice = format!(
            "correct or delete the row; or only if it is a new name, and the row counts, use --rename {code}"
        );
        let offers = vec![
            Offer::new(
                format!("It is a remark: the row counts, and {code} keeps its name"),
                sheet,
                [Said::Overlook(text.clone())],
            ),
            Offer::new(
                format!("It is a new name for {code}, and the row counts"),
                sheet,
                [Said::Rename(code.clone())],
            ),
        ];
        let problem = Problem::error(sheet, *line, text, message).advising(advice);
        Doubt::asking(problem, format!("What is the text beside {code}?"), Kind::OneOf(offers))
    }
}

/// Each of its words is one of the name's, or the start of one: `Admin` is short for `Admin/Clinical Support`.
fn is_short_for(text: &str, name: &str) -> bool {
    let (own, whole) = (words(text), words(name));
    let is_in_name =
        |word: &String| whole.iter().any(|each| each == word || (word.len() > 3 && each.starts_with(word)));
    !own.is_empty() && own.iter().all(is_in_name)
}

fn shares_a_word(text: &str, name: &str) -> bool {
    words(text).iter().any(|word| is_short_for(word, name))
}

fn words(text: &str) -> Vec<String> {
    let all = text.split(|c: char| !c.is_alphanumeric()).map(str::to_lowercase);
    all.filter(|word| !word.is_empty() && word != "and").collect()
}

fn is_like_a_remark(text: &str) -> bool {
    let first = text.split(' ').next().unwrap_or_default().to_lowercase();
    !text.starts_with(char::is_alphabetic)
        || Says::Remark.withdraws(text)
        || ["no", "if", "from", "when", "see"].contains(&first.as_str())
}
