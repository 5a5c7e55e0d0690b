//! Signing in: a password, then a mailed code. And the way back in without the password.

use nrd_clock::Time;
use serde::{Deserialize, Serialize};

use super::password::plain_answer;
use super::{Account, Actor, QUESTIONS, Role, Status, username_key};
use crate::attempts::Counter;
use crate::database::{Columns, Row, Value, columns, values};
use crate::error::refused;
use crate::keys::{random_digits, random_secret};
use crate::store::Tx;
use crate::stored::{Query, Stored};
use crate::{Error, Mail, Registry};

/// One browser's sign-in, from the right password to the end.
/// Those that were completed are the User Access Report.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct SignIn {
    pub(super) id: String,
    /// Empty in the recovery of an account that does not exist.
    pub account: String,
    pub address: String,
    pub began_at: Time,
    pub last_seen: Time,
    /// When it ended, and how.
    pub ended: Option<(Time, String)>,
    pub notice_dismissed: bool,
    challenge: Option<Challenge>,
    pub(super) must_reset: bool,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
struct Challenge {
    code: String,
    tries: u32,
    /// In a recovery: the question that must be answered as well.
    question: Option<usize>,
}

/// Who is behind a cookie.
pub enum Visitor {
    Stranger,
    AwaitingCode,
    Recovering { question: &'static str },
    SignedIn(Box<(Account, SignIn)>),
}

/// What must be done before anything else.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Duty {
    FirstPassword,
    ExpiredPassword,
    ForgottenPassword,
    Question,
    ChooseRoles,
}

/// The browser's next cookie, and a code to mail.
#[derive(Debug)]
pub struct Step {
    pub token: String,
    pub mail: Option<Mail>,
}

const PASSWORD_TRIES: u32 = 5;
const TRIES_PER_CODE: u32 = 5;
/// Wrong codes in a row, however many times the password is given.
const CODE_TRIES: u32 = 15;
const CODE_SECONDS: i64 = 270;
const LOCKED: &str = "This account is locked. Ask your administrator to unlock it.";

impl Stored for SignIn {
    const TABLE: &str = "sign_ins";

    fn columns(&self) -> Result<Columns, Error> {
        let challenge = self.challenge.as_ref();
        Ok(columns![
            id: &self.id,
            account_id: Value::unless_empty(&self.account),
            address: &self.address,
            began_at: self.began_at,
            last_seen: self.last_seen,
            ended_at: self.ended.as_ref().map(|(time, _)| *time),
            ended_how: self.ended.as_ref().map(|(_, how)| how),
            notice_dismissed: self.notice_dismissed,
            code_hash: challenge.map(|challenge| &challenge.code),
            code_tries: challenge.map(|challenge| challenge.tries),
            question: challenge.and_then(|challenge| challenge.question),
            must_reset: self.must_reset,
        ])
    }

    fn read(row: &Row) -> Result<Self, Error> {
        let challenge = match row.get("code_hash")? {
            Some(code) => {
                Some(Challenge { code, tries: row.get("code_tries")?, question: row.get("question")? })
            }
            None => None,
        };
        Ok(Self {
            id: row.get("id")?,
            account: row.or_empty("account_id")?,
            address: row.get("address")?,
            began_at: row.get("began_at")?,
            last_seen: row.get("last_seen")?,
            ended: row.get::<Option<Time>>("ended_at")?.zip(row.get("ended_how")?),
            notice_dismissed: row.get("notice_dismissed")?,
            challenge,
            must_reset: row.get("must_reset")?,
        })
    }
}

impl Registry {
    pub async fn check_password(&self, username: &str, password: &str, address: &str) -> Result<Step, Error> {
        let name = username_key(username);
        let mut tx = self.store.write().await?;
        let tries = self.count_try(&mut tx, Counter::PASSWORD, &name).await?;
        if tries > PASSWORD_TRIES {
            return Err(refused(LOCKED));
        }
        let tried =
            tx.account_named(&name).await?.and_then(|account| account.password.hash().map(str::to_owned));
        tx.commit().await?;
        let is_right = self.hasher.verify(password, tried.as_deref()).await;

        let mut tx = self.store.write().await?;
        let Ok(is_right) = is_right else {
            self.return_try(&mut tx, Counter::PASSWORD, &name).await?;
            return tx.commit().await.and(Err(Error::Throttled));
        };
        let account = tx.account_named(&name).await?;
        // Nobody is told that a leaver's password was right.
        let is_theirs = |account: &Account| {
            is_right && account.status != Status::Deactivated && account.password.hash() == tried.as_deref()
        };
        match account.clone().filter(is_theirs) {
            Some(account) if account.status == Status::Active => {
                self.forget_tries(&mut tx, Counter::PASSWORD, &name).await?;
                self.challenge(tx, Some(&account), None, address).await
            }
            Some(_) => Err(refused(LOCKED)),
            None if tries < PASSWORD_TRIES => {
                let left = nrd_policy::text::count(PASSWORD_TRIES - tries, "attempt");
                Err(refused(format!(
                    "The username or password is wrong. You have {left} left before the account is locked."
                )))
            }
            None => self.lock_out(tx, account, address, "five wrong passwords").await,
        }
    }

    /// Looks the same whether or not the account exists.
    pub async fn begin_recovery(&self, username: &str, address: &str) -> Result<Step, Error> {
        let name = username_key(username);
        self.admit_try(Counter::RECOVERY_MAIL, &name, 5).await?;
        let mut tx = self.store.write().await?;
        let account = tx.account_named(&name).await?;
        let own = account.as_ref().and_then(|account| account.question.as_ref()).map(|(place, _)| *place);
        let able = account.as_ref().filter(|account| account.status == Status::Active && own.is_some());
        let step =
            self.challenge(tx, able, Some(own.unwrap_or(self.suggested_question(&name))), address).await?;
        let text = "Your password cannot be reset by email, as your account is locked or has no \
                    security question yet.\n\n\
                    Ask your administrator.\n";
        let unable = account.filter(|account| matches!(account.status, Status::Active | Status::Locked));
        Ok(Step {
            mail: step.mail.or(unable.map(|account| Mail {
                to: account.email,
                subject: "Your password cannot be reset",
                text: text.to_owned(),
            })),
            ..step
        })
    }

    /// Which of [`QUESTIONS`] a name that does not exist is asked, and so which a form should offer first.
    pub fn suggested_question(&self, username: &str) -> usize {
        self.keys.hash("question", &username_key(username)).bytes().map(usize::from).sum::<usize>()
            % QUESTIONS.len()
    }

    /// Takes the mailed code, and in a recovery the answer too. Gives the cookie of a completed sign-in.
    pub async fn check_code(&self, token: &str, code: &str, answer: &str) -> Result<String, Error> {
        let again = || refused("That code has expired or been used up. Start again.");
        let id = self.keys.hash("sign-in", token);
        let mut tx = self.store.write().await?;
        let mut pending =
            tx.get::<SignIn>(&id).await?.filter(|pending| pending.ended.is_none()).ok_or_else(again)?;
        let in_time = tx.now < pending.began_at.plus(CODE_SECONDS);
        let challenge = pending
            .challenge
            .as_mut()
            .filter(|challenge| in_time && challenge.tries < TRIES_PER_CODE)
            .ok_or_else(again)?;
        challenge.tries += 1;
        let code: String = code.split_whitespace().collect();
        let mut is_right = self.keys.matches(&id, &code, &challenge.code);
        let is_recovery = challenge.question.is_some();
        let account = tx.get::<Account>(&pending.account).await?;
        tx.put(&pending).await?;
        if is_recovery {
            // Only somebody with the code can use up the tries at the answer.
            is_right = is_right
                && self.count_try(&mut tx, Counter::RECOVERY_ANSWER, &pending.account).await? <= CODE_TRIES;
            tx.commit().await?;
            let hash =
                account.as_ref().and_then(|account| account.question.as_ref()).map(|(_, hash)| hash.as_str());
            is_right &= self.hasher.verify(&plain_answer(answer), hash).await?;
            tx = self.store.write().await?;
        } else if !is_right && self.count_try(&mut tx, Counter::CODE, &pending.account).await? >= CODE_TRIES {
            return self.lock_out(tx, account, &pending.address, "too many wrong codes").await;
        }
        if !is_right {
            tx.commit().await?;
            return Err(Error::field(
                "code",
                if is_recovery {
                    "The code or the answer is wrong."
                } else {
                    "That is not the code that we sent."
                },
            ));
        }

        // Read again, as the answer took a while to check and the code works once.
        tx.get::<SignIn>(&id).await?.filter(|pending| pending.ended.is_none()).ok_or_else(again)?;
        let account = tx
            .get::<Account>(&pending.account)
            .await?
            .filter(|account| account.status == Status::Active)
            .ok_or_else(again)?;
        tx.remove::<SignIn>(&id).await?;
        self.forget_tries(&mut tx, Counter::CODE, &account.id).await?;
        self.forget_tries(&mut tx, Counter::RECOVERY_ANSWER, &account.id).await?;
        // A new cookie, so that one seen before the code is worth nothing after it.
        let (token, now) = (random_secret()?, tx.now);
        tx.put(&SignIn {
            id: self.keys.hash("sign-in", &token),
            began_at: now,
            last_seen: now,
            challenge: None,
            must_reset: is_recovery,
            ..pending
        })
        .await?;
        tx.run("UPDATE accounts SET last_sign_in = $2 WHERE id = $1", &values![account.id, now]).await?;
        tx.commit().await.map(|()| token)
    }

    pub async fn visitor(&self, token: &str) -> Result<Visitor, Error> {
        let mut tx = self.store.read().await?;
        let found = tx.get::<SignIn>(&self.keys.hash("sign-in", token)).await?;
        let Some(sign_in) = found.filter(|sign_in| self.end_of(sign_in, tx.now).is_none()) else {
            return Ok(Visitor::Stranger);
        };
        if let Some(Challenge { question, .. }) = &sign_in.challenge {
            return Ok(question
                .and_then(|place| QUESTIONS.get(place))
                .map_or(Visitor::AwaitingCode, |question| Visitor::Recovering { question }));
        }
        // A manager's lock ends the account's sign-ins, so one that goes on was locked by guesses.
        let may_go_on = |account: &Account| matches!(account.status, Status::Active | Status::Locked);
        let Some(account) = tx.get::<Account>(&sign_in.account).await?.filter(may_go_on) else {
            return Ok(Visitor::Stranger);
        };
        let is_due = tx.now >= sign_in.last_seen.plus(10);
        drop(tx);
        if is_due {
            self.change_sign_in(&sign_in, |sign_in, now| sign_in.last_seen = now).await?;
        }
        Ok(Visitor::SignedIn(Box::new((account, sign_in))))
    }

    pub fn duty(&self, account: &Account, sign_in: &SignIn) -> Option<Duty> {
        let duties = [
            (account.password.is_initial, Duty::FirstPassword),
            (sign_in.must_reset, Duty::ForgottenPassword),
            (self.clock.now() >= self.password_expiry(account), Duty::ExpiredPassword),
            (account.question.is_none(), Duty::Question),
            (account.must_choose_roles, Duty::ChooseRoles),
        ];
        duties.into_iter().find(|(is_due, _)| *is_due).map(|(_, duty)| duty)
    }

    pub fn password_expiry(&self, account: &Account) -> Time {
        account.password.set_at.plus_days(if account.has(Role::Implementer) {
            self.rules.implementer_password_days
        } else {
            self.rules.password_days
        })
    }

    pub async fn sign_out(&self, sign_in: &SignIn) -> Result<(), Error> {
        self.change_sign_in(sign_in, |sign_in, now| sign_in.ended = Some((now, "Signed out".to_owned())))
            .await
    }

    pub async fn dismiss_notice(&self, sign_in: &SignIn) -> Result<(), Error> {
        self.change_sign_in(sign_in, |sign_in, _| sign_in.notice_dismissed = true).await
    }

    /// When and how a sign-in ended, if it has.
    pub(super) fn end_of(&self, sign_in: &SignIn, now: Time) -> Option<(Time, String)> {
        let lapses = sign_in
            .last_seen
            .plus(self.rules.idle_minutes * 60)
            .min(sign_in.began_at.plus(self.rules.session_hours * 3600));
        sign_in.ended.clone().or_else(|| (now >= lapses).then(|| (lapses, "Timed out".to_owned())))
    }

    /// Ends an account's sign-ins, all but one if it is given.
    pub(crate) async fn end_sign_ins(
        &self,
        tx: &mut Tx,
        account: &Account,
        but: Option<&SignIn>,
        how: &str,
    ) -> Result<(), Error> {
        let earliest = tx.now.plus(-self.rules.session_hours * 3600);
        let mut open: Vec<SignIn> =
            tx.select(Query::of("account_id", &account.id).and("began_at >= ?", values![earliest])).await?;
        open.retain(|each| self.end_of(each, tx.now).is_none() && but.is_none_or(|kept| kept.id != each.id));
        open.iter_mut().for_each(|each| each.ended = Some((tx.now, how.to_owned())));
        tx.put_all(&open).await
    }

    pub(super) async fn forget_failures(&self, tx: &mut Tx, account: &Account) -> Result<(), Error> {
        self.forget_tries(tx, Counter::PASSWORD, &username_key(&account.username)).await?;
        self.forget_tries(tx, Counter::RECOVERY_ANSWER, &account.id).await?;
        self.forget_tries(tx, Counter::CODE, &account.id).await
    }

    async fn change_sign_in(
        &self,
        sign_in: &SignIn,
        change: impl FnOnce(&mut SignIn, Time),
    ) -> Result<(), Error> {
        let mut tx = self.store.write().await?;
        let mut current: SignIn = tx.find(&sign_in.id).await?;
        change(&mut current, tx.now);
        tx.put(&current).await?;
        tx.commit().await
    }

    async fn challenge(
        &self,
        mut tx: Tx,
        account: Option<&Account>,
        question: Option<usize>,
        address: &str,
    ) -> Result<Step, Error> {
        let (token, code, now) = (random_secret()?, random_digits(6)?, tx.now);
        let id = self.keys.hash("sign-in", &token);
        let challenge = Some(Challenge { code: self.keys.hash(&id, &code), tries: 0, question });
        let owner = account.map(|account| account.id.clone()).unwrap_or_default();
        let address = address.to_owned();
        tx.put(&SignIn {
            id,
            account: owner,
            address,
            began_at: now,
            last_seen: now,
            ended: None,
            notice_dismissed: false,
            challenge,
            must_reset: false,
        })
        .await?;
        tx.commit().await?;
        let (subject, purpose) = if question.is_some() {
            ("Your code to reset your password", "reset your password")
        } else {
            ("Your sign-in code", "sign in")
        };
        let text = format!(
            "Your code is {code}\n\n\
             Enter it within 4 minutes to {purpose}. It works once.\n\n\
             If you did not ask for it, tell your administrator.\n"
        );
        Ok(Step { token, mail: account.map(|account| Mail { to: account.email.clone(), subject, text }) })
    }

    /// Anybody can guess at a username, so this stops new sign-ins and ends none.
    async fn lock_out<T>(
        &self,
        mut tx: Tx,
        account: Option<Account>,
        address: &str,
        why: &str,
    ) -> Result<T, Error> {
        match account.filter(|account| account.status == Status::Active) {
            Some(account) => {
                tx.put(&Account { status: Status::Locked, ..account.clone() }).await?;
                tx.finish(
                    Actor::Outsider(address),
                    account.scope(),
                    ["account locked", &account.username, why],
                )
                .await?;
            }
            None => tx.commit().await?,
        }
        Err(refused(LOCKED))
    }
}
