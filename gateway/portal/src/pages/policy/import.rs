//! A change from a workbook: upload it, answer one question at a time, and check what was understood.

use maud::{Markup, html};
use nrd_import::{Doubt, Kind, Merged, Mode, Offer, Question, Said, Understood};
use nrd_policy::rows::RowChange;
use nrd_policy::text::{count, joined};
use nrd_policy::{AreaOfWork, Policy, Problem};
use nrd_registry::Error;

use crate::drafting::{self, Compared, Importing, Settled, changed_rows, who_gains};
use crate::reply::{Answer, Crumb, done, go, page, page_under};
use crate::standing::Standing;
use crate::ui::{Form, facts_to_change, link, tabs};
use crate::visit::Visit;

const MOST_LISTED: usize = 50;
/// What becomes of rows that the policy has and the file does not: a name, a label and what it does.
const MODES: [(Mode, &str, &str, &str); 3] = [
    (
        Mode::Update,
        "update",
        "Update what it lists",
        "Each job role in the file gets exactly the activities that the file gives it. Others stay as they are.",
    ),
    (Mode::Add, "add", "Only add", "The file's rows are added, and none is taken away."),
    (Mode::Replace, "replace", "Replace", "Each table in the file takes the place of the policy's own."),
];

pub(crate) async fn form(visit: &Visit) -> Answer {
    drafting::state(visit).await?;
    let hint = "An Excel or OpenDocument workbook, a CSV file, or a FHIR CodeSystem, of up to 16 MB.";
    page(
        "Upload a workbook",
        html! {
            p {
                "It can list job roles, activities, which roles have which, and which activities include others. "
                "You will be asked about anything that is unclear, and then see what was understood."
            }
            (visit.form("/policy/import", "Upload", |form| html! {
                (form.files("Workbook", true).hint(hint))
            }))
        },
    )
}

pub(crate) async fn upload(visit: &Visit) -> Answer {
    drafting::state(visit).await?;
    go(Importing::begin(visit, None).await?)
}

pub(crate) async fn step(visit: &Visit) -> Answer {
    match Importing::in_path(visit).await? {
        None => lapsed(),
        Some((step, Ok(understood))) => check(visit, &step, &understood).await,
        Some((step, Err(doubts))) => ask(visit, &step, &doubts),
    }
}

pub(crate) async fn answer(visit: &Visit) -> Answer {
    let Some((mut step, Err(doubts))) = Importing::in_path(visit).await? else { return lapsed() };
    let (problem, question) = first_question(&doubts).ok_or(Error::Forbidden)?;
    let (question, offers) = match (visit.sent.has("pass_over"), question) {
        (false, Some(question)) => (question.text.clone(), chosen(visit, &question.kind)?),
        _ => ("Should it be read?".to_owned(), vec![Offer::new("No", &problem.file, [Said::PassOver])]),
    };
    step.settled.push(Settled {
        question: format!("{}: {question}", problem.file),
        in_words: joined(offers.iter().map(|offer| &offer.label), "; "),
        answers: offers.into_iter().flat_map(|offer| offer.answers).collect(),
        path: visit.path.clone(),
    });
    go(step.hold(visit).await?)
}

pub(crate) async fn make_draft(visit: &Visit) -> Answer {
    let Some((step, Ok(understood))) = Importing::in_path(visit).await? else { return lapsed() };
    let before = Compared::numbered(visit, step.draft).await?.files;
    let merged = understood
        .merge_into(&before, mode(visit).0)
        .map_err(|faults| Error::Refused(joined(faults, "\n")))?;
    let note = "What was read is in this draft. It is not yet in force.";
    drafting::save(visit, step.draft, visit.get("title"), &merged.files, note).await
}

/// Of the version that the import is made against.
pub(crate) async fn standing(visit: &Visit) -> Result<Standing, Error> {
    let step = Importing::step_in_path(visit).await?.ok_or(Error::Forbidden)?;
    Ok(Compared::numbered(visit, step.draft).await?.standing())
}

fn ask(visit: &Visit, step: &Importing, doubts: &[Doubt]) -> Answer {
    let (problem, question) = first_question(doubts).ok_or(Error::Forbidden)?;
    let is_passed_over =
        |answer: &nrd_import::Answer| answer.sheet == problem.file && answer.said == Said::PassOver;
    let has_own_way_out = matches!(question, Some(Question { kind: Kind::OneOf(offers), .. })
        if offers.iter().flat_map(|offer| &offer.answers).any(is_passed_over));
    let can_pass_over = problem.line > 1
        && !has_own_way_out
        && !step.settled.iter().flat_map(|each| &each.answers).any(is_passed_over);
    let title = if question.is_some() { "A question about the file" } else { "The file has faults" };
    page_under(
        &[crumb()],
        title,
        html! {
            @if let Some(Question { text, kind }) = question {
                p { (in_words(problem)) }
                (visit.form(&visit.path, "Continue", |form| question_fields(form, text, kind)))
            } @else {
                (fault_list(doubts.iter().map(|doubt| &*doubt.problem)))
            }
            p {
                "If the file is wrong, put it right and " (link("/policy/import", "upload it again")) "."
            }
            @if can_pass_over {
                @let label = format!("Go on without {}", problem.file);
                (visit.plain_forms().button_with(&visit.path, &label, "quiet", &[("pass_over", "yes")]))
            }
            (answers_so_far(step))
        },
    )
}

async fn check(visit: &Visit, step: &Importing, understood: &Understood) -> Answer {
    let (before, (mode, mode_name, _, meaning)) = (Compared::numbered(visit, step.draft).await?, mode(visit));
    let this_page = format!("/policy/import/{}", visit.parameter(0));
    let modes = MODES.map(|(each, name, label, _)| (format!("{this_page}?mode={name}"), label, each == mode));
    let outcome = match understood.merge_into(&before.files, mode) {
        Ok(merged) => what_would_change(visit, step, &before, &merged, mode_name),
        Err(faults) => html! {
            h2 { "Faults to put right in the file" }
            (fault_list(faults.iter()))
        },
    };
    page_under(
        &[crumb()],
        "Check what was understood",
        html! {
            ul {
                @for note in understood.notes.iter().take(10 * MOST_LISTED) {
                    @let words = note.replace("name it with --sheet", "unhide it").replace('_', " ");
                    @if note.starts_with(' ') {
                        li.within { (words) }
                    } @else {
                        li { strong { (words) } }
                    }
                }
            }
            (answers_so_far(step))
            h2 { "How it is applied" }
            (tabs("How it is applied", modes))
            p { (meaning) }
            (outcome)
        },
    )
}

fn what_would_change(
    visit: &Visit,
    step: &Importing,
    before: &Compared,
    merged: &Merged,
    mode: &str,
) -> Markup {
    let rows = RowChange::between(&before.files, &merged.files);
    let [old, new] = [&before.files, &merged.files].map(Policy::load);
    let action = format!("/policy/import/{}/draft", visit.parameter(0));
    let title = if step.title.is_empty() { format!("From {}", step.file_names) } else { step.title.clone() };
    let button = if step.draft.is_some() { "Add it to the draft" } else { "Make the draft" };
    html! {
        @if !merged.warnings.is_empty() {
            div.warning {
                h2 { "Check these first" }
                (fault_list(merged.warnings.iter()))
            }
        }
        (changed_rows(&rows, None))
        @if let Some((old, new)) = old.policy.as_ref().zip(new.policy.as_ref()) {
            h2 { "Who gains and who loses" }
            (who_gains(old, new))
        } @else {
            h2 { "Faults that the draft would have" }
            (fault_list(new.problems.iter().filter(|problem| problem.is_error())))
        }
        @if rows.is_empty() {
            p { "The policy already says all this." }
        } @else {
            h2 { "Keep it as a draft" }
            p { "Nothing changes until a second Policy Admin approves it." }
            (visit.editing(&before.standing()).form(&action, button, |form| html! {
                input type="hidden" name="mode" value=(mode);
                @if step.draft.is_none() {
                    (form.text("title", "What is this change for?").value(title))
                }
            }))
        }
    }
}

fn question_fields(form: Form<'_>, text: &str, kind: &Kind) -> Markup {
    let numbered =
        |offers: &[Offer]| offers.iter().map(|offer| offer.label.clone()).enumerate().collect::<Vec<_>>();
    html! {
        @match kind {
            Kind::OneOf(offers) => (form.radios("offer", text).options(numbered(offers))),
            Kind::SomeOf(offers) => {
                (form.ticks("offer", text).options(numbered(offers)).hint("Tick all that do. The rest are not read."))
            }
            Kind::Area { .. } => {
                (form.text("area", text).hint("As the Registration Authority has it, such as T0010"))
                (form.tick("everywhere", "It has none: these rows apply in every area of work, which gives more people access"))
            }
        }
    }
}

fn chosen(visit: &Visit, kind: &Kind) -> Result<Vec<Offer>, Error> {
    match kind {
        Kind::OneOf(offers) | Kind::SomeOf(offers) => {
            let most = if matches!(kind, Kind::OneOf(_)) { 1 } else { offers.len() };
            let picked = visit.sent.all("offer").filter_map(|place| offers.get(place.parse::<usize>().ok()?));
            let picked: Vec<Offer> = picked.take(most).cloned().collect();
            if picked.is_empty() { Err(Error::field("offer", "Choose an answer.")) } else { Ok(picked) }
        }
        Kind::Area { sheet, name } => {
            let code = visit.get("area").trim();
            let is_code = code.parse::<AreaOfWork>().is_ok() && code.contains(|c: char| c.is_ascii_digit());
            let label = match (visit.sent.has("everywhere"), code) {
                (true, "") => "Every area of work",
                (false, _) if is_code => code,
                _ => return Err(Error::field("area", "Enter its code, or else tick the box, but not both.")),
            };
            Ok(vec![Offer::new(label, sheet, [Said::Area(name.clone(), code.to_owned())])])
        }
    }
}

/// Or the first fault, if there is nothing to ask.
fn first_question(doubts: &[Doubt]) -> Option<(&Problem, Option<&Question>)> {
    let doubt = doubts.iter().find(|doubt| doubt.question.is_some()).or(doubts.first())?;
    Some((&doubt.problem, doubt.question.as_ref()))
}

fn answers_so_far(step: &Importing) -> Markup {
    let rows = step.settled.iter().map(|each| (&each.question, &each.in_words, Some(each.path.clone())));
    html! {
        @if !step.settled.is_empty() {
            h2 { "Your answers" }
            div.answers { (facts_to_change(rows)) }
        }
    }
}

fn fault_list<'p>(faults: impl Iterator<Item = &'p Problem>) -> Markup {
    let faults: Vec<&Problem> = faults.collect();
    html! {
        ul {
            @for fault in faults.iter().take(MOST_LISTED) {
                li { (in_words(fault)) }
            }
            @if faults.len() > MOST_LISTED {
                li { "And " (count(faults.len() - MOST_LISTED, "other")) "." }
            }
        }
    }
}

/// Without any advice that is about the command's flags.
fn in_words(Problem { file, line, value, message, suggestion, .. }: &Problem) -> String {
    let value = if value.is_empty() { String::new() } else { format!(", “{value}”") };
    let advice =
        suggestion.as_ref().filter(|advice| !advice.contains("--")).map(|advice| format!("; {advice}"));
    format!("{file}, row {line}{value}: {message}{}", advice.unwrap_or_else(|| ".".to_owned()))
}

fn mode(visit: &Visit) -> (Mode, &'static str, &'static str, &'static str) {
    MODES.into_iter().find(|(_, name, ..)| *name == visit.get("mode")).unwrap_or(MODES[0])
}

fn crumb() -> Crumb {
    ("/policy/import".to_owned(), "Upload a workbook".to_owned())
}

fn lapsed() -> Answer {
    done("/policy/import", "That upload is no longer held. Upload it again.")
}
