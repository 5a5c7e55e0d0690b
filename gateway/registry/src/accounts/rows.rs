//! Accounts as they are stored.

use std::collections::BTreeSet;

use foldhash::HashMap;

use super::{Account, Password, Role, Status, username_key};
use crate::Error;
use crate::database::{Columns, Row, Tx, Value, columns};
use crate::stored::{Query, Stored};

impl Stored for Account {
    const TABLE: &str = "accounts";
    const HAS_VERSION: bool = true;

    fn columns(&self) -> Result<Columns, Error> {
        let own = columns![
            id: &self.id,
            username: &self.username,
            username_key: username_key(&self.username),
            full_name: &self.full_name,
            email: &self.email,
            position: &self.position,
            search_text: format!("{} {} {}", self.username, self.full_name, self.email).to_lowercase(),
            organisation_id: self.organisation.as_ref(),
            operator_staff: self.operator_staff,
            status: Value::variant(self.status)?,
            on_leave: self.on_leave,
            created_at: self.created_at,
            last_sign_in: self.last_sign_in,
            question: self.question.as_ref().map(|(place, _)| *place),
            answer_hash: self.question.as_ref().map(|(_, hash)| hash),
            must_choose_roles: self.must_choose_roles,
            approves_from: self.approves_from,
            set_up_by: Value::json(&self.set_up_by)?,
        ];
        Ok([own, self.password.columns()?].concat())
    }

    fn read(row: &Row) -> Result<Self, Error> {
        Ok(Self {
            id: row.get("id")?,
            username: row.get("username")?,
            full_name: row.get("full_name")?,
            email: row.get("email")?,
            position: row.get("position")?,
            organisation: row.get("organisation_id")?,
            operator_staff: row.get("operator_staff")?,
            roles: BTreeSet::new(),
            sites: BTreeSet::new(),
            status: row.variant("status")?,
            on_leave: row.get("on_leave")?,
            created_at: row.get("created_at")?,
            last_sign_in: row.get("last_sign_in")?,
            password: Password::read(row)?,
            question: row.get::<Option<usize>>("question")?.zip(row.get("answer_hash")?),
            must_choose_roles: row.get("must_choose_roles")?,
            approves_from: row.get("approves_from")?,
            set_up_by: row.json("set_up_by")?,
            row_version: row.get("version")?,
        })
    }

    async fn read_parts(tx: &mut Tx, accounts: &mut [Self]) -> Result<(), Error> {
        let theirs = parts_of(accounts);
        let (roles, sites) =
            (tx.rows("account_roles", &theirs).await?, tx.rows("account_sites", &theirs).await?);
        let mut by_id: HashMap<String, &mut Self> =
            accounts.iter_mut().map(|each| (each.id.clone(), each)).collect();
        for row in roles {
            if let Some(account) = by_id.get_mut(&row.get::<String>("account_id")?) {
                account.roles.insert(row.variant("role")?);
            }
        }
        for row in sites {
            if let Some(account) = by_id.get_mut(&row.get::<String>("account_id")?) {
                account.sites.insert(row.get("ods_code")?);
            }
        }
        Ok(())
    }

    async fn write_parts(tx: &mut Tx, accounts: &[Self]) -> Result<(), Error> {
        const NAME_ORGANISATION: &str = "UPDATE accounts SET organisation_key = name_key FROM organisations \
             WHERE organisations.id = organisation_id AND accounts.id = ANY($1)";
        tx.run(NAME_ORGANISATION, &[Value::texts(accounts.iter().map(|account| &account.id))]).await?;
        let (mut roles, mut sites) = (Vec::new(), Vec::new());
        for account in accounts {
            for role in &account.roles {
                roles.push(columns![account_id: &account.id, role: Value::variant(role)?]);
            }
            sites.extend(account.sites.iter().map(|code| columns![account_id: &account.id, ods_code: *code]));
        }
        let theirs = parts_of(accounts);
        tx.replace("account_roles", &theirs, roles).await?;
        tx.replace("account_sites", &theirs, sites).await
    }
}

impl Tx {
    pub(super) async fn account_named(&mut self, username: &str) -> Result<Option<Account>, Error> {
        self.get_by("username_key", username_key(username)).await
    }

    /// `scope` is an organisation's ID, or nothing for the operator.
    pub(crate) async fn holders_of(&mut self, role: Role, scope: &str) -> Result<Vec<Account>, Error> {
        let holds = "EXISTS (SELECT 1 FROM account_roles WHERE account_id = accounts.id AND role = ?)";
        self.select(Query::within(Some(scope)).and(holds, [Value::variant(role)?])).await
    }

    /// Those of them who can sign in, and are not on leave unless all are.
    pub(crate) async fn reachable_holders_of(
        &mut self,
        role: Role,
        scope: &str,
    ) -> Result<Vec<Account>, Error> {
        let mut holders = self.holders_of(role, scope).await?;
        holders.retain(|holder| holder.status == Status::Active);
        let are_all_away = holders.iter().all(|holder| holder.on_leave);
        holders.retain(|holder| are_all_away || !holder.on_leave);
        Ok(holders)
    }
}

fn parts_of(accounts: &[Account]) -> Query {
    Query::among("account_id", accounts.iter().map(|account| &account.id))
}
