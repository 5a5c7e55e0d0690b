//! What Implementers and Administrators do to other people's accounts.

use std::collections::{BTreeMap, BTreeSet};

use nrd_clock::Time;
use nrd_policy::OdsCode;
use nrd_policy::text::joined;

use super::password::check_rules;
use super::{Account, Actor, Password, Role, Status};
use crate::error::{allow, refused};
use crate::keys::{random_id, random_secret};
use crate::store::Tx;
use crate::systems::{Organisation, Site};
use crate::{Error, Faults, Registry};

#[derive(Debug, Clone, Default)]
pub struct Details {
    pub username: String,
    pub full_name: String,
    pub email: String,
    pub roles: BTreeSet<Role>,
    pub sites: BTreeSet<OdsCode>,
    pub operator_staff: bool,
    pub on_leave: bool,
}

/// [`Details`], and perhaps the person's position.
#[derive(Debug, Clone, Copy)]
pub struct Particulars<'a> {
    pub details: &'a Details,
    /// With `None`, it stays as it is.
    pub position: Option<&'a str>,
}

impl<'a> From<&'a Details> for Particulars<'a> {
    fn from(details: &'a Details) -> Self {
        Self { details, position: None }
    }
}

/// An account with its initial password, which is shown once.
#[derive(Debug)]
pub struct Issued {
    pub account: Account,
    pub password: String,
}

pub(super) struct InitialPassword {
    pub(super) password: String,
    pub(super) hash: String,
}

impl Registry {
    /// Only while there is no Implementer.
    pub async fn create_first_implementer(&self, details: Details) -> Result<Issued, Error> {
        let details = Details { roles: [Role::Implementer].into(), operator_staff: true, ..details };
        let InitialPassword { password, hash } = self.initial_password("", &details).await?;
        let mut tx = self.store.write().await?;
        if !tx.holders_of(Role::Implementer, "").await?.is_empty() {
            return Err(refused(
                "There is already an Implementer. If they are locked out, use `admin unlock`.",
            ));
        }
        let account = self.insert_account(&mut tx, Actor::Host, "", &details, hash).await?;
        self.file_form_for(&mut tx, Actor::Host, &account).await?;
        tx.commit().await.map(|()| Issued { account, password })
    }

    /// `scope` is an organisation's ID, or nothing for the operator. An empty password is made up.
    pub async fn create_account(
        &self,
        manager: &Account,
        scope: &str,
        details: impl Into<Particulars<'_>>,
        password: &str,
    ) -> Result<Issued, Error> {
        allow(manager.manages_in(scope))?;
        let details: Particulars<'_> = details.into();
        let InitialPassword { password, hash } = self.initial_password(password, details.details).await?;
        let mut tx = self.store.write().await?;
        let account = self.insert_account(&mut tx, manager.into(), scope, details, hash).await?;
        self.file_form_for(&mut tx, manager.into(), &account).await?;
        tx.commit().await.map(|()| Issued { account, password })
    }

    pub async fn account(&self, manager: &Account, id: &str) -> Result<Account, Error> {
        let account: Account = self.store.read().await?.find(id).await?;
        allow(manager.manages_in(account.scope())).map(|()| account)
    }

    pub async fn amend_account(
        &self,
        manager: &Account,
        id: &str,
        details: impl Into<Particulars<'_>>,
    ) -> Result<(), Error> {
        let (mut tx, before) = self.managed(manager.into(), id).await?;
        let mut after = with_details(&mut tx, before.clone(), details.into()).await?;
        if after.has(Role::PolicyAdmin) && !before.has(Role::PolicyAdmin) {
            after.approves_from = self.wait_ends(tx.now);
        }
        if after.email != before.email {
            not_their_own(manager.into(), id)?;
            self.mark_set_up(&mut after, manager.into(), tx.now);
        }
        self.put_under_its_name(&mut tx, &after).await?;
        require_an_implementer(&mut tx).await?;
        if (&before.roles, &before.sites, &before.email) != (&after.roles, &after.sites, &after.email) {
            self.end_sign_ins(&mut tx, &after, None, "Rights changed").await?;
        }
        tx.finish(
            manager.into(),
            after.scope(),
            ["account amended", &after.username, &before.changes_to(&after)],
        )
        .await
    }

    /// Gives the account an initial password: this one, or if it is empty a made-up one.
    pub async fn reset_password(&self, actor: Actor<'_>, id: &str, password: &str) -> Result<Issued, Error> {
        not_their_own(actor, id)?;
        let account = self.managed(actor, id).await?.1;
        let names =
            Details { username: account.username, full_name: account.full_name, ..Details::default() };
        let InitialPassword { password, hash } = self.initial_password(password, &names).await?;
        let (mut tx, mut account) = self.managed(actor, id).await?;
        account.password.replace(hash, true, tx.now);
        self.mark_set_up(&mut account, actor, tx.now);
        tx.put(&account).await?;
        self.forget_failures(&mut tx, &account).await?;
        self.end_sign_ins(&mut tx, &account, None, "Password reset").await?;
        tx.finish(actor, account.scope(), ["password reset", &account.username, ""]).await?;
        Ok(Issued { account, password })
    }

    /// Its owner sets another when they next sign in, so that nobody else knows the answer.
    pub async fn reset_question(&self, manager: &Account, id: &str) -> Result<(), Error> {
        not_their_own(manager.into(), id)?;
        let (mut tx, account) = self.managed(manager.into(), id).await?;
        self.end_sign_ins(&mut tx, &account, None, "Account changed").await?;
        tx.put(&Account { question: None, ..account.clone() }).await?;
        tx.finish(manager.into(), account.scope(), ["security question cleared", &account.username, ""]).await
    }

    pub async fn set_status(&self, actor: Actor<'_>, id: &str, status: Status) -> Result<(), Error> {
        let (mut tx, account) = self.managed(actor, id).await?;
        self.change_status(&mut tx, actor, account, status).await?;
        tx.commit().await
    }

    /// For commands on the host.
    pub async fn account_named(&self, username: &str) -> Result<Account, Error> {
        let account = self.store.read().await?.account_named(username).await?;
        account
            .filter(|account| account.status != Status::Deleted)
            .ok_or_else(|| refused(format!("There is no account named {username}.")))
    }

    pub(super) async fn change_status(
        &self,
        tx: &mut Tx,
        actor: Actor<'_>,
        mut account: Account,
        status: Status,
    ) -> Result<(), Error> {
        if status != Status::Active && actor.account().is_some_and(|own| own.id == account.id) {
            return Err(refused("You cannot do that to your own account. Ask a colleague."));
        }
        if account.has(Role::SuperUser) && matches!(status, Status::Deactivated | Status::Deleted) {
            return Err(refused("This is the organisation's Super-user. Hand that role on first."));
        }
        account.status = status;
        let action = match status {
            Status::Active => self.forget_failures(tx, &account).await.map(|()| "account activated")?,
            Status::Locked => "account locked",
            Status::Deactivated => "account deactivated",
            Status::Deleted => {
                // The names stay, and stay taken, so that reports still read truly.
                account = Account {
                    email: String::new(),
                    roles: BTreeSet::new(),
                    password: Password::default(),
                    question: None,
                    ..account
                };
                "account deleted"
            }
        };
        tx.put(&account).await?;
        if status != Status::Active {
            require_an_implementer(tx).await?;
            self.end_sign_ins(tx, &account, None, &format!("Account {}", status.name().to_lowercase()))
                .await?;
        }
        tx.act(actor, account.scope(), [action, &account.username, ""]).await
    }

    pub(crate) async fn insert_account(
        &self,
        tx: &mut Tx,
        actor: Actor<'_>,
        scope: &str,
        details: impl Into<Particulars<'_>>,
        hash: String,
    ) -> Result<Account, Error> {
        let organisation =
            if scope.is_empty() { None } else { Some(tx.find::<Organisation>(scope).await?.id) };
        let blank = Account {
            id: random_id()?,
            username: String::new(),
            full_name: String::new(),
            email: String::new(),
            position: String::new(),
            organisation,
            operator_staff: false,
            roles: BTreeSet::new(),
            sites: BTreeSet::new(),
            status: Status::Active,
            on_leave: false,
            created_at: tx.now,
            last_sign_in: None,
            password: Password::default(),
            question: None,
            must_choose_roles: false,
            approves_from: tx.now,
            set_up_by: BTreeMap::new(),
            row_version: 1,
        };
        let mut account = with_details(tx, blank, details.into()).await?;
        account.password.replace(hash, true, tx.now);
        self.mark_set_up(&mut account, actor, tx.now);
        self.put_under_its_name(tx, &account).await?;
        tx.act(
            actor,
            scope,
            ["account created", &account.username, &format!("roles: {}", Role::list(&account.roles))],
        )
        .await
        .map(|()| account)
    }

    pub(super) async fn initial_password(
        &self,
        given: &str,
        details: &Details,
    ) -> Result<InitialPassword, Error> {
        let password = if given.is_empty() {
            random_secret()?
        } else {
            check_rules(given, &[&details.username, &details.full_name]).map(|()| given.to_owned())?
        };
        let hash = self.hasher.hash(&password).await?;
        Ok(InitialPassword { password, hash })
    }

    pub(super) async fn put_under_its_name(&self, tx: &mut Tx, account: &Account) -> Result<(), Error> {
        match tx.account_named(&account.username).await? {
            Some(holder) if holder.id != account.id => {
                return Err(Error::field("username", "That username is taken. Choose another."));
            }
            Some(_) => {}
            // Tries at the name before it was anybody's do not count against its owner.
            None => self.forget_failures(tx, account).await?,
        }
        tx.put(account).await
    }

    async fn managed(&self, actor: Actor<'_>, id: &str) -> Result<(Tx, Account), Error> {
        let mut tx = self.store.write().await?;
        let account: Account = tx.find(id).await?;
        let is_manager = actor.account().is_some_and(|manager| manager.manages(&account));
        allow(matches!(actor, Actor::Host) || is_manager)?;
        Ok((tx, account))
    }

    /// Whoever sets an account's password or address could be its user, so for a while the two are
    /// not two people.
    fn mark_set_up(&self, account: &mut Account, actor: Actor<'_>, now: Time) {
        if actor.account().is_none_or(|own| own.id != account.id) {
            account.approves_from = self.wait_ends(now);
            // Whoever could be acting as the manager counts too.
            let hands = actor
                .account()
                .into_iter()
                .flat_map(|manager| manager.stand_ins(now).chain([manager.id.clone()]));
            account.set_up_by.extend(hands.map(|id| (id, account.approves_from)));
        }
    }

    fn wait_ends(&self, now: Time) -> Time {
        now.plus(self.rules.approval_wait_hours * 3600)
    }
}

async fn with_details(
    tx: &mut Tx,
    account: Account,
    Particulars { details, position }: Particulars<'_>,
) -> Result<Account, Error> {
    let mut faults = Faults::default();
    let username = faults.username(&details.username);
    let full_name = faults.line("full_name", &details.full_name, "their full name");
    let email = faults.email("email", &details.email);
    let position = faults.optional_line("position", position.unwrap_or(&account.position));
    let on_offer = Role::on_offer(account.scope());
    faults.unless(
        details.roles.iter().all(|role| on_offer.contains(role)),
        "roles",
        "One of those roles is not for this kind of account.",
    );
    let operator_staff = details.operator_staff && account.organisation.is_none();
    faults.unless(
        operator_staff || !details.roles.contains(&Role::Implementer),
        "roles",
        "Only the operator's own staff can be Implementers.",
    );
    for code in &details.sites {
        let is_theirs =
            tx.get::<Site>(code.as_str()).await?.is_some_and(|site| site.organisation == account.scope());
        faults.unless(is_theirs, "sites", format!("{code} is not one of this organisation's sites."));
    }
    faults.finish()?;
    let mut roles = details.roles.clone();
    roles.extend(account.roles.get(&Role::SuperUser).or(roles.is_empty().then_some(&Role::User)));
    Ok(Account {
        username,
        full_name,
        email,
        position,
        roles,
        sites: details.sites.clone(),
        operator_staff,
        on_leave: details.on_leave,
        ..account
    })
}

/// The ways to sign in are changed by their owner only with the current password.
fn not_their_own(actor: Actor<'_>, id: &str) -> Result<(), Error> {
    if actor.account().is_some_and(|own| own.id == id) {
        return Err(refused(
            "Change your own address, password or question from your own account page, under your \
             name at the top.",
        ));
    }
    Ok(())
}

async fn require_an_implementer(tx: &mut Tx) -> Result<(), Error> {
    let implementers = tx.holders_of(Role::Implementer, "").await?;
    // A locked one will do, since a command on the host can unlock them.
    let any = implementers.iter().any(|account| matches!(account.status, Status::Active | Status::Locked));
    if any { Ok(()) } else { Err(refused("That would leave no Implementer.")) }
}

impl Account {
    /// For the log.
    pub(super) fn changes_to(&self, after: &Self) -> String {
        let facts = |account: &Self| {
            [
                ("username", account.username.clone()),
                ("full name", account.full_name.clone()),
                ("email", account.email.clone()),
                ("position", account.position.clone()),
                ("roles", Role::list(&account.roles)),
                ("sites", joined(&account.sites, " ")),
                ("operator's staff", account.operator_staff.to_string()),
                ("on leave", account.on_leave.to_string()),
            ]
        };
        let changed = facts(self).into_iter().zip(facts(after)).filter(|(was, is)| was != is);
        joined(changed.map(|((name, was), (_, is))| format!("{name}: [{was}] to [{is}]")), "; ")
    }
}
