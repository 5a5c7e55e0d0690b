//! The account control form: a request, its acceptance of the terms, and a manager's ruling. All are kept.

use std::collections::BTreeSet;

use nrd_clock::Time;
use nrd_policy::text::count;
use serde::{Deserialize, Serialize};

use super::manage::InitialPassword;
use super::{Account, Actor, Details, Issued, Particulars, Role, Status};
use crate::database::{Columns, Row, Value, columns};
use crate::error::{allow, refused};
use crate::keys::random_id;
use crate::queue::{Queue, Queued};
use crate::store::Tx;
use crate::stored::{Query, Stored};
use crate::systems::Site;
use crate::{Error, Faults, Listing, Page, Registry};

pub const TERMS: &str = "I will keep confidential all that I see through this service. I will not \
                         share my password or codes, or give its data to anyone who is not \
                         authorised to have it.";

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct ControlForm {
    pub id: String,
    pub organisation: String,
    pub made_at: Time,
    pub request: FormRequest,
    /// When the person signed the terms.
    /// Where a manager made the account for them, that is at their first sign-in.
    pub terms_accepted_at: Option<Time>,
    pub ruling: Option<Ruling>,
    /// It is waiting, but its sender had no place left in the queue.
    #[serde(default)]
    pub is_set_aside: bool,
    account: Option<String>,
    /// Rises with each change.
    #[serde(default)]
    pub row_version: u32,
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct FormRequest {
    pub full_name: String,
    pub email: String,
    pub position: String,
    pub employer: String,
    pub employee_number: String,
    pub phone: String,
    pub username: String,
    /// An ODS code. It, or else the employer's name, says whose managers rule on the form.
    pub site: String,
    pub action: FormAction,
    pub roles: BTreeSet<Role>,
    pub signature: String,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum FormAction {
    #[default]
    Activate,
    Lock,
    Deactivate,
    Delete,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Ruling {
    pub approved: bool,
    pub by: String,
    pub position: String,
    pub at: Time,
}

impl FormAction {
    pub const ALL: [(Self, &str); 4] = [
        (Self::Activate, "Create or activate"),
        (Self::Lock, "Lock"),
        (Self::Deactivate, "Deactivate"),
        (Self::Delete, "Delete"),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL.iter().find(|(action, _)| *action == self).map_or("", |(_, name)| name)
    }
}

impl Stored for ControlForm {
    const TABLE: &str = "control_forms";
    const HAS_VERSION: bool = true;

    fn columns(&self) -> Result<Columns, Error> {
        let ruling = self.ruling.as_ref();
        Ok(columns![
            id: &self.id,
            organisation_id: Value::unless_empty(&self.organisation),
            account_id: self.account.as_ref(),
            made_at: self.made_at,
            search_text: format!("{} {}", self.request.full_name, self.request.username).to_lowercase(),
            request: Value::json(&self.request)?,
            terms_accepted_at: self.terms_accepted_at,
            is_set_aside: self.is_set_aside && ruling.is_none(),
            is_approved: ruling.map(|ruling| ruling.approved),
            ruled_by: ruling.map(|ruling| &ruling.by),
            ruler_position: ruling.map(|ruling| &ruling.position),
            ruled_at: ruling.map(|ruling| ruling.at),
        ])
    }

    fn read(row: &Row) -> Result<Self, Error> {
        let ruling = match row.get("is_approved")? {
            Some(approved) => Some(Ruling {
                approved,
                by: row.get("ruled_by")?,
                position: row.get("ruler_position")?,
                at: row.get("ruled_at")?,
            }),
            None => None,
        };
        Ok(Self {
            id: row.get("id")?,
            organisation: row.or_empty("organisation_id")?,
            made_at: row.get("made_at")?,
            request: row.json("request")?,
            terms_accepted_at: row.get("terms_accepted_at")?,
            ruling,
            is_set_aside: row.get("is_set_aside")?,
            account: row.get("account_id")?,
            row_version: row.get("version")?,
        })
    }
}

impl Registry {
    pub async fn send_form(&self, request: &FormRequest, accepts_terms: bool) -> Result<(), Error> {
        self.send_form_from("", request, accepts_terms).await.map(drop)
    }

    /// Says nothing of which sites or usernames exist. Gives the managers who should be told of it.
    pub async fn send_form_from(
        &self,
        address: &str,
        request: &FormRequest,
        accepts_terms: bool,
    ) -> Result<Vec<Account>, Error> {
        let mut faults = Faults::default();
        let request = FormRequest {
            full_name: faults.line("full_name", &request.full_name, "your full name"),
            email: faults.email("email", &request.email),
            position: faults.line("position", &request.position, "your position"),
            employer: faults.line("employer", &request.employer, "your employer"),
            employee_number: faults.optional_line("employee_number", &request.employee_number),
            phone: faults.optional_line("phone", &request.phone),
            username: faults.username(&request.username),
            site: faults.optional_line("site", &request.site).to_uppercase(),
            signature: faults.line("signature", &request.signature, "your name as your signature"),
            ..request.clone()
        };
        faults.unless(accepts_terms, "terms", "You must accept the terms.");
        faults.finish()?;
        let mut tx = self.store.write().await?;
        let of_site = tx.get::<Site>(&request.site).await?.map(|site| site.organisation);
        let employer = tx.organisation_named(&request.employer).await?.map(|employer| employer.id);
        let organisation = of_site.or(employer).unwrap_or_default();
        let form = ControlForm {
            id: random_id()?,
            organisation,
            made_at: tx.now,
            request,
            terms_accepted_at: Some(tx.now),
            ruling: None,
            is_set_aside: false,
            account: None,
            row_version: 1,
        };
        let queue = Queue {
            table: ControlForm::TABLE,
            sent_at: "made_at",
            scope: &form.organisation,
            unanswered: |scope| unanswered(Some(scope)),
        };
        let same = unanswered(Some(queue.scope)).and("request = ?", [Value::json(&form.request)?]);
        if tx.count(queue.table, &same).await? > 0 {
            return Ok(Vec::new());
        }
        tx.put(&form).await?;
        let managers = self.enqueue(&mut tx, &queue, &form.id, address).await?;
        tx.commit().await.map(|()| managers)
    }

    /// Newest first.
    pub async fn forms(&self, manager: &Account) -> Result<Vec<ControlForm>, Error> {
        self.store
            .read()
            .await?
            .select(Query::within(manager.managed_scope()?).by("made_at DESC, id DESC"))
            .await
    }

    /// Those that are waiting, then those set aside, and then the rest; the newest of each first.
    pub async fn forms_page(
        &self,
        manager: &Account,
        listing: &Listing<'_>,
    ) -> Result<Page<ControlForm>, Error> {
        let query = Query::within(manager.managed_scope()?)
            .by("ruled_at IS NULL DESC, NOT is_set_aside DESC, made_at DESC, id DESC");
        let query = listing.sorted(query, &[("name", &["search_text", "id"]), ("made", &["made_at", "id"])]);
        self.store.read().await?.page(listing.narrow(query, "search_text"), listing).await
    }

    pub async fn count_forms(&self, manager: &Account) -> Result<Queued, Error> {
        let scope = manager.managed_scope()?;
        self.store.read().await?.count_queued(ControlForm::TABLE, || unanswered(scope)).await
    }

    pub async fn discard_forms_set_aside(&self, manager: &Account) -> Result<(), Error> {
        let aside = unanswered(manager.managed_scope()?).and("is_set_aside", []);
        let mut tx = self.store.write().await?;
        let number = count(tx.count(ControlForm::TABLE, &aside).await?, "form");
        tx.delete(ControlForm::TABLE, &aside).await?;
        tx.finish(manager.into(), manager.scope(), ["control forms discarded", &number, "set aside"]).await
    }

    /// The account of its own organisation that a form names, if there is one.
    pub async fn account_on_form(
        &self,
        manager: &Account,
        form: &ControlForm,
    ) -> Result<Option<Account>, Error> {
        allow(manager.manages_in(&form.organisation))?;
        let named = self.store.read().await?.account_named(&form.request.username).await?;
        Ok(named.filter(|account| account.scope() == form.organisation))
    }

    pub async fn form(&self, manager: &Account, id: &str) -> Result<ControlForm, Error> {
        let form: ControlForm = self.store.read().await?.find(id).await?;
        allow(manager.manages_in(&form.organisation)).map(|()| form)
    }

    /// Approval does what the form asks. `operator_staff` is the manager's word that the person is.
    pub async fn rule_on_form(
        &self,
        manager: &Account,
        id: &str,
        approved: bool,
        position: &str,
        operator_staff: bool,
    ) -> Result<Option<Issued>, Error> {
        let FormRequest { username, full_name, email, roles, action, site, position: theirs, .. } =
            self.form(manager, id).await?.request;
        let mut faults = Faults::default();
        let position = faults.line("position", position, "your position");
        faults.finish()?;
        let sites = site.parse().into_iter().collect();
        let details =
            Details { username, full_name, email, roles, sites, operator_staff, ..Details::default() };
        let InitialPassword { password, hash } = self.initial_password("", &details).await?;

        let mut tx = self.store.write().await?;
        let mut form: ControlForm = tx.find(id).await?;
        if form.ruling.is_some() {
            return Err(refused("This form has already been ruled on."));
        }
        let existing = tx.account_named(&details.username).await?;
        let status = match action {
            FormAction::Activate => Status::Active,
            FormAction::Lock => Status::Locked,
            FormAction::Deactivate => Status::Deactivated,
            FormAction::Delete => Status::Deleted,
        };
        let issued = match existing
            .filter(|account| account.scope() == form.organisation && manager.manages(account))
        {
            _ if !approved => None,
            Some(account) if !account.email.eq_ignore_ascii_case(&details.email) => {
                return Err(refused(
                    "That username belongs to somebody with another email address, so this form can \
                     only be declined.",
                ));
            }
            Some(account) => {
                self.change_status(&mut tx, manager.into(), account, status).await.map(|()| None)?
            }
            None if action == FormAction::Activate => {
                let details = Particulars { details: &details, position: Some(&theirs) };
                Some(self.insert_account(&mut tx, manager.into(), &form.organisation, details, hash).await?)
            }
            None => return Err(refused("You manage no account with that username.")),
        };
        form.ruling = Some(Ruling {
            approved,
            by: format!("{} ({})", manager.full_name, manager.username),
            position,
            at: tx.now,
        });
        tx.put(&form).await?;
        let action = if approved { "control form approved" } else { "control form declined" };
        tx.finish(
            manager.into(),
            &form.organisation,
            [action, &details.username, form.request.action.name()],
        )
        .await?;
        Ok(issued.map(|account| Issued { account, password }))
    }

    /// Every account has a form, also one that a manager made without being asked.
    pub(super) async fn file_form_for(
        &self,
        tx: &mut Tx,
        actor: Actor<'_>,
        account: &Account,
    ) -> Result<(), Error> {
        let Account { username, full_name, email, roles, position: theirs, .. } = account.clone();
        let position = actor.account().map(|manager| Role::list(&manager.roles)).unwrap_or_default();
        tx.put(&ControlForm {
            id: random_id()?,
            organisation: account.scope().to_owned(),
            made_at: tx.now,
            request: FormRequest {
                username,
                full_name,
                email,
                roles,
                position: theirs,
                ..FormRequest::default()
            },
            terms_accepted_at: None,
            ruling: Some(Ruling { approved: true, by: actor.name(), position, at: tx.now }),
            is_set_aside: false,
            account: Some(account.id.clone()),
            row_version: 1,
        })
        .await
    }

    pub(super) async fn accept_terms(&self, tx: &mut Tx, account: &Account) -> Result<(), Error> {
        let mut forms: Vec<ControlForm> =
            tx.select(Query::of("account_id", &account.id).and("terms_accepted_at IS NULL", [])).await?;
        for form in &mut forms {
            (form.terms_accepted_at, form.request.signature) = (Some(tx.now), account.full_name.clone());
        }
        tx.put_all(&forms).await
    }
}

fn unanswered(scope: Option<&str>) -> Query {
    Query::within(scope).and("ruled_at IS NULL", [])
}
