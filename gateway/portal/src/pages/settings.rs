//! The settings in force. They are changed in the configuration, so that every replica has the same.

use maud::html;
use nrd_policy::text::count;
use nrd_proxy::Systems;

use crate::reply::{Answer, page};
use crate::ui::facts;
use crate::visit::Visit;

pub(super) async fn show(visit: &Visit) -> Answer {
    let (rules, settings) = (visit.registry.rules, &visit.portal.settings);
    let systems = match &visit.gateway.systems {
        Systems::Beside(system) => format!("One, with the ASID {}", system.asid),
        Systems::Registered { .. } => "Registered: each proves itself".to_owned(),
    };
    let policy = if settings.is_policy_in_registry {
        "In the registry".to_owned()
    } else {
        settings.policy_source.clone()
    };
    let database = if visit.registry.is_shared() { "PostgreSQL" } else { "SQLite" };
    let passwords = format!(
        "{}; an Implementer's, {}",
        count(rules.password_days, "day"),
        rules.implementer_password_days
    );
    let sign_ins =
        format!("{}, or {} idle", count(rules.session_hours, "hour"), count(rules.idle_minutes, "minute"));
    page(
        "Settings",
        html! {
            p { "These are changed in the gateway's configuration file." }
            (facts([
                ("Gateway", visit.gateway.public_url.clone()),
                ("Systems", systems),
                ("Policy", policy),
                ("Registry", database.to_owned()),
                ("Mail", visit.portal.mailer.describe()),
                ("Time zone", visit.zone().name().to_owned()),
                ("Passwords last", passwords),
                ("A sign-in lasts", sign_ins),
                ("A new approver waits", count(rules.approval_wait_hours, "hour")),
                ("Invitations last", count(rules.invitation_days, "day")),
                ("Certificates last", count(rules.certificate_days, "day")),
            ]))
            h2 { "Backup and restore" }
            p {
                "A backup holds the gateway's keys and patients' identifiers, so it is made on the \
                 gateway's own machine, and never downloaded:"
            }
            p {
                code { "nrd-gateway backup --config FILE --out BACKUP" }
                br;
                code { "nrd-gateway restore BACKUP --config FILE" }
            }
        },
    )
}
