//! The demo's portal accounts.

use nrd_registry::accounts::{Details, Issued};
use nrd_registry::{Error, Registry, Role};

/// The first can open all of the operator's pages, and with the second there are two Policy Admins.
pub(super) async fn accounts(registry: &Registry) -> Result<Vec<Issued>, Error> {
    let operator = details("operator", "Demo Operator", &Role::on_offer(""));
    let Issued { account, password } = registry.create_first_implementer(operator.clone()).await?;
    registry.amend_account(&account, &account.id, &operator).await?;
    let account = registry.as_it_is_now(&account).await?;
    let mut others = Vec::new();
    for (username, name, role) in
        [("approver", "Demo Approver", Role::PolicyAdmin), ("helpdesk", "Demo Help Desk", Role::HelpDesk)]
    {
        others.push(registry.create_account(&account, "", &details(username, name, &[role]), "").await?);
    }
    Ok([Issued { account, password }].into_iter().chain(others).collect())
}

fn details(username: &str, full_name: &str, roles: &[Role]) -> Details {
    Details {
        username: username.to_owned(),
        full_name: full_name.to_owned(),
        email: format!("{username}@example.org"),
        roles: roles.iter().copied().collect(),
        operator_staff: true,
        ..Details::default()
    }
}
