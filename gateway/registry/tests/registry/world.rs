//! A registry with its first Implementer, and short ways to fill it.

use std::fmt::Debug;
use std::sync::Arc;

use nrd_clock::Clock;
use nrd_registry::accounts::{Details, Duty, QUESTIONS, SignIn, Step, Visitor};
use nrd_registry::systems::Description;
use nrd_registry::{Account, Actor, Error, Registry, Role, Rules, Settings};

pub const PASSWORD: &str = "a good long phrase";
pub const INITIAL: &str = "handed over in person";
pub const ANSWER: &str = "Mill Lane";
pub const HERE: &str = "127.0.0.1";
pub const DAY: i64 = 86_400;

pub struct World {
    pub registry: Arc<Registry>,
    pub settings: Settings,
    pub root: Account,
    _dir: tempfile::TempDir,
}

impl std::ops::Deref for World {
    type Target = Registry;

    fn deref(&self) -> &Registry {
        &self.registry
    }
}

pub fn details(name: &str, roles: &[Role]) -> Details {
    let (username, full_name, email) =
        (name.to_owned(), format!("Test Person {name}"), format!("{name}@example.org"));
    Details {
        username,
        full_name,
        email,
        roles: roles.iter().copied().collect(),
        operator_staff: true,
        ..Details::default()
    }
}

pub fn code_in(step: &Step) -> &str {
    step.mail
        .as_ref()
        .unwrap()
        .text
        .split_whitespace()
        .find(|word| word.len() == 6 && word.parse::<u32>().is_ok())
        .unwrap()
}

#[track_caller]
pub fn fails<T: Debug>(result: Result<T, Error>, words: &str) {
    let error = result.unwrap_err().to_string();
    assert!(error.contains(words), "no `{words}` in `{error}`");
}

#[track_caller]
pub fn forbidden<T>(result: Result<T, Error>) {
    assert!(matches!(result, Err(Error::Forbidden)));
}

impl World {
    pub async fn new(url: Option<String>) -> Self {
        let dir = tempfile::tempdir().unwrap();
        let settings = Settings {
            url,
            secret: None,
            data_dir: dir.path().join("a folder"),
            authority: None,
            rules: Rules::default(),
        };
        let registry = Registry::open(&settings, Clock::stopped_at("2030-01-10T09:00:00Z".parse().unwrap()))
            .await
            .unwrap();
        let root = registry.create_first_implementer(details("root", &[])).await.unwrap().account;
        Self { registry, settings, root, _dir: dir }
    }

    /// With the password [`INITIAL`].
    pub async fn add(&self, scope: &str, name: &str, roles: &[Role]) -> Account {
        self.create_account(&self.root, scope, &details(name, roles), INITIAL).await.unwrap().account
    }

    /// With its own password and question set.
    pub async fn settled(&self, name: &str, roles: &[Role]) -> Account {
        self.add("", name, roles).await;
        let (account, sign_in) = self.who(&self.sign_in(name, INITIAL).await).await.unwrap();
        self.change_password(&account, &sign_in, "", PASSWORD).await.unwrap();
        self.change_question(&account, "", QUESTIONS[0], ANSWER).await.unwrap();
        self.account_named(name).await.unwrap()
    }

    /// Both connected and a supplier, with a site if a code is given. Gives its ID.
    pub async fn organisation_with(&self, name: &str, site: Option<[&str; 2]>) -> String {
        let description = Description {
            name: name.to_owned(),
            is_connected: true,
            is_supplier: true,
            ..Description::default()
        };
        let id = self.create_organisation(Actor::Host, &description).await.unwrap().id;
        if let Some([code, asid]) = site {
            self.bind_site(Actor::Host, &id, [code, name, asid]).await.unwrap();
        }
        id
    }

    pub async fn sign_in(&self, name: &str, password: &str) -> String {
        let step = self.check_password(name, password, HERE).await.unwrap();
        self.check_code(&step.token, code_in(&step), "").await.unwrap()
    }

    pub async fn who(&self, token: &str) -> Option<(Account, SignIn)> {
        if let Visitor::SignedIn(both) = self.visitor(token).await.unwrap() { Some(*both) } else { None }
    }

    pub async fn duty_of(&self, token: &str) -> Option<Duty> {
        let (account, sign_in) = self.who(token).await.unwrap();
        self.duty(&account, &sign_in)
    }

    pub async fn actions(&self, reader: &Account) -> Vec<String> {
        let acts = self.log_report(reader, Default::default(), self.clock.now().plus(1)).await.unwrap();
        acts.into_iter()
            .map(|act| format!("{}: {} {} {}", act.actor, act.action, act.subject, act.detail))
            .collect()
    }
}
