//! What people change of their own accounts.

use std::collections::BTreeSet;

use super::{Account, Duty, Role, SignIn};
use crate::attempts::Counter;
use crate::database::values;
use crate::error::allow;
use crate::stored::Query;
use crate::{Error, Faults, Mail, Registry};

impl Registry {
    pub async fn as_it_is_now(&self, account: &Account) -> Result<Account, Error> {
        self.store.read().await?.find(&account.id).await
    }

    /// `current` is not asked of somebody who has just signed in and is being made to change it.
    pub async fn change_password(
        &self,
        account: &Account,
        sign_in: &SignIn,
        current: &str,
        new: &str,
    ) -> Result<(), Error> {
        if !matches!(
            self.duty(account, sign_in),
            Some(Duty::FirstPassword | Duty::ExpiredPassword | Duty::ForgottenPassword)
        ) {
            self.confirm_password(account, current).await?;
        }
        let hash =
            self.chosen_password(new, &[&account.username, &account.full_name], &account.password).await?;
        let mut tx = self.store.write().await?;
        let (mut account, mut kept): (Account, SignIn) =
            (tx.find(&account.id).await?, tx.find(&sign_in.id).await?);
        allow(kept.ended.is_none())?;
        account.password.replace(hash, false, tx.now);
        tx.put(&account).await?;
        kept.must_reset = false;
        tx.put(&kept).await?;
        self.forget_failures(&mut tx, &account).await?;
        self.end_sign_ins(&mut tx, &account, Some(sign_in), "Password changed").await?;
        tx.finish((&account).into(), account.scope(), ["password changed", &account.username, ""]).await
    }

    /// Setting the first also accepts the terms, which that page shows.
    pub async fn change_question(
        &self,
        account: &Account,
        current: &str,
        question: &str,
        answer: &str,
    ) -> Result<(), Error> {
        if account.question.is_some() {
            self.confirm_password(account, current).await?;
        }
        let question = Some(self.chosen_question(question, answer).await?);
        let mut tx = self.store.write().await?;
        let account = Account { question, ..tx.find(&account.id).await? };
        tx.put(&account).await?;
        self.accept_terms(&mut tx, &account).await?;
        tx.finish((&account).into(), account.scope(), ["security question set", &account.username, ""]).await
    }

    pub async fn change_own_details(
        &self,
        account: &Account,
        current: &str,
        [username, full_name, email]: [&str; 3],
    ) -> Result<(), Error> {
        let mut faults = Faults::default();
        let username = faults.username(username);
        let full_name = faults.line("full_name", full_name, "your full name");
        let email = faults.email("email", email);
        faults.finish()?;
        self.confirm_password(account, current).await?;
        let in_password = |_| {
            Error::field(
                "username",
                "Your password contains that username or name. Change your password first.",
            )
        };
        super::password::check_rules(current, &[&username, &full_name]).map_err(in_password)?;
        let mut tx = self.store.write().await?;
        let before: Account = tx.find(&account.id).await?;
        let after = Account { username, full_name, email, ..before.clone() };
        self.put_under_its_name(&mut tx, &after).await?;
        tx.finish(
            account.into(),
            after.scope(),
            ["own details amended", &after.username, &before.changes_to(&after)],
        )
        .await
    }

    /// The sign-in in which they choose carries on, since every page reads the roles afresh.
    pub async fn choose_own_roles(
        &self,
        account: &Account,
        sign_in: &SignIn,
        roles: &BTreeSet<Role>,
    ) -> Result<(), Error> {
        let mut tx = self.store.write().await?;
        let mut account: Account = tx.find(&account.id).await?;
        let on_offer = Role::on_offer(account.scope());
        allow(account.has(Role::SuperUser) && roles.iter().all(|role| on_offer.contains(role)))?;
        (account.roles, account.must_choose_roles) =
            (roles.iter().copied().chain([Role::SuperUser]).collect(), false);
        tx.put(&account).await?;
        self.end_sign_ins(&mut tx, &account, Some(sign_in), "Rights changed").await?;
        tx.finish(
            (&account).into(),
            account.scope(),
            ["own roles chosen", &account.username, &Role::list(&account.roles)],
        )
        .await
    }

    /// The days that a password has left, once they are seven or fewer.
    pub fn password_notice(&self, account: &Account) -> Option<i64> {
        let left = self.password_expiry(account).seconds() - self.clock.now().seconds();
        Some((left + 86_399) / 86_400).filter(|days| left > 0 && *days <= 7)
    }

    /// Forgets what has lapsed, and gives the expiry notices that are due: one at seven days, and
    /// one on each of the last three.
    pub async fn housekeep(&self, can_mail: bool) -> Result<Vec<Mail>, Error> {
        let mut tx = self.store.write().await?;
        let now = tx.now;
        tx.forget_old_revisions().await?;
        for (table, column, before) in [
            ("attempts", "forgotten_at", now),
            ("tallies", "hour", now.plus_days(-31)),
            ("logouts", "issued_at", now.plus(-nrd_identity::Logout::KEPT_SECONDS)),
        ] {
            tx.delete(table, &Query::all().and(&format!("{column} < ?"), values![before])).await?;
        }
        for abandoned in tx.select::<SignIn>(Query::all().and("code_hash IS NOT NULL", [])).await? {
            if self.end_of(&abandoned, now).is_some() {
                tx.remove::<SignIn>(abandoned.id).await?;
            }
        }
        let [ordinary, implementer] =
            [self.rules.password_days, self.rules.implementer_password_days].map(|days| now.plus_days(-days));
        let expiring = Query::all().and("status = 'Active'", []).and(
            "password_set_at BETWEEN ? AND ? OR password_set_at BETWEEN ? AND ?",
            values![ordinary, ordinary.plus_days(8), implementer, implementer.plus_days(8)],
        );
        let mut notices = Vec::new();
        for account in if can_mail { tx.select::<Account>(expiring).await? } else { Vec::new() } {
            let is_news =
                |days: &i64| account.password.told_at_days.is_none_or(|told| *days < told && *days <= 3);
            let Some(days) = self.password_notice(&account).filter(is_news) else { continue };
            tx.run(
                "UPDATE accounts SET password_told_at_days = $2 WHERE id = $1",
                &values![&account.id, days],
            )
            .await?;
            let text = format!(
                "The password of {} expires in {}.\n\nSign in to the gateway portal to change it.\n",
                account.username,
                nrd_policy::text::count(days, "day")
            );
            notices.push(Mail { to: account.email, subject: "Your password will soon expire", text });
        }
        tx.commit().await.map(|()| notices)
    }

    /// Tries are limited, so that a browser left open is no place to guess from.
    async fn confirm_password(&self, account: &Account, password: &str) -> Result<(), Error> {
        self.admit_try(Counter::CONFIRMATION, &account.id, 5).await?;
        if !self.hasher.verify(password, account.password.hash()).await? {
            return Err(Error::field("current_password", "That is not your current password."));
        }
        let mut tx = self.store.write().await?;
        self.forget_tries(&mut tx, Counter::CONFIRMATION, &account.id).await?;
        tx.commit().await
    }
}
