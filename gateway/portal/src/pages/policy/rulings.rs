//! Approving a draft, sending it back, activating it and discarding it.

use maud::html;
use nrd_registry::Error;

use crate::drafting::{self, Compared};
use crate::notices::Notice;
use crate::reply::{Answer, done, page_under};
use crate::ui::Confirmation;
use crate::visit::Visit;

pub(crate) async fn approve(visit: &Visit) -> Answer {
    let draft = Compared::in_path(visit).await?;
    let [edition, against] = visit.each(["edition", "against"]).map(|text| text.parse().unwrap_or_default());
    let misfits = |policy: &_| visit.gateway.misfits(policy);
    visit.registry.approve(visit.me()?, draft.version.number, (edition, against), misfits).await?;
    tell_authors(
        visit,
        &draft,
        "Your policy draft has been approved",
        "approved it. It can now be activated.",
    )
    .await?;
    done(draft.path(), "You have approved the draft. It is not in force until somebody activates it.")
}

pub(crate) async fn send_back_form(visit: &Visit) -> Answer {
    let draft = Compared::in_path(visit).await?;
    page_under(
        &draft.crumbs(),
        "Send the draft back",
        html! {
            p { "Its authors are emailed, and any approval is withdrawn." }
            (visit.editing(&draft.standing()).form(&visit.path, "Send it back", |form| html! {
                (form.area("comment", "What should change, and why?", 6))
            }))
        },
    )
}

pub(crate) async fn send_back(visit: &Visit) -> Answer {
    let (draft, comment) = (Compared::in_path(visit).await?, visit.get("comment"));
    visit.registry.send_back(visit.me()?, draft.version.number, comment).await?;
    let news = format!("sent it back:\n\n{}", comment.trim());
    tell_authors(visit, &draft, "Your policy draft has been sent back", &news).await?;
    done(draft.path(), "The draft has been sent back.")
}

pub(crate) async fn reply(visit: &Visit) -> Answer {
    let draft = Compared::in_path(visit).await?;
    visit.registry.reply_about_draft(visit.me()?, draft.version.number, visit.get("reply")).await?;
    drafting::tell_approvers(visit, draft.version.number).await?;
    done(draft.path(), "The draft is waiting for approval again.")
}

pub(crate) async fn activate(visit: &Visit) -> Answer {
    let number = Compared::in_path(visit).await?.version.number;
    visit.registry.activate(visit.me()?, number, |policy| visit.gateway.misfits(policy)).await?;
    done("/policy/versions", format!("Policy {number} is in force."))
}

pub(crate) async fn discard(visit: &Visit) -> Answer {
    let draft = Compared::in_path(visit).await?;
    if visit.needs_confirming() {
        return visit.ask(Confirmation {
            parents: &draft.crumbs(),
            title: &format!("Discard policy {}?", draft.version.number),
            body: html! {
                p { "“" (draft.version.title) "” stays in the history, but can never be approved." }
            },
            button: "Yes, discard it",
            can_be_undone: false,
        });
    }
    visit.registry.discard(visit.me()?, draft.version.number).await?;
    done("/policy/versions", "The draft has been discarded.")
}

async fn tell_authors(
    visit: &Visit,
    draft: &Compared,
    subject: &'static str,
    news: &str,
) -> Result<(), Error> {
    let (me, version) = (visit.me()?, &draft.version);
    let sentence = &format!("Policy {}, \"{}\": {} has {news}", version.number, version.title, me.full_name);
    let mut authors = visit.registry.authors_to_tell(version).await?;
    authors.retain(|author| author.id != me.id);
    visit.portal.tell(&authors, &Notice { subject, sentence, path: &draft.path() }).await;
    Ok(())
}
