//! Signing in, and the rules for passwords.

use nrd_registry::accounts::{Duty, QUESTIONS, Status, Visitor};
use nrd_registry::{Actor, Role};

use crate::world::*;

pub async fn a_code_works_once_and_for_under_five_minutes(world: &World) {
    world.add("", "ann", &[]).await;
    let step = world.check_password("ANN ", INITIAL, HERE).await.unwrap();
    assert!(world.who(&step.token).await.is_none());
    fails(world.check_code(&step.token, "000000", "").await, "not the code");
    world.clock.advance(240);
    let token = world.check_code(&step.token, code_in(&step), "").await.unwrap();
    assert!(world.who(&token).await.is_some() && world.who(&step.token).await.is_none());
    fails(world.check_code(&step.token, code_in(&step), "").await, "Start again");

    let late = world.check_password("ann", INITIAL, HERE).await.unwrap();
    world.clock.advance(299);
    fails(world.check_code(&late.token, code_in(&late), "").await, "Start again");
    let guessed = world.check_password("ann", INITIAL, HERE).await.unwrap();
    for _ in 0..5 {
        fails(world.check_code(&guessed.token, "000000", "").await, "not the code");
    }
    fails(world.check_code(&guessed.token, code_in(&guessed), "").await, "Start again");
}

pub async fn five_wrong_passwords_lock_and_unknown_names_look_the_same(world: &World) {
    let ann = world.add("", "ann", &[]).await;
    for words in
        ["4 attempts left", "3 attempts left", "2 attempts left", "1 attempt left", "is locked", "is locked"]
    {
        let [known, unknown] = [
            world.check_password("ann", "wrong", HERE).await,
            world.check_password("nobody", "wrong", HERE).await,
        ];
        assert_eq!(known.as_ref().unwrap_err().to_string(), unknown.unwrap_err().to_string());
        fails(known, words);
    }
    fails(world.check_password("ann", INITIAL, HERE).await, "is locked");
    assert_eq!(world.account_named("ann").await.unwrap().status, Status::Locked);
    world.set_status(Actor::Host, &ann.id, Status::Active).await.unwrap();
    world.sign_in("ann", INITIAL).await;
}

pub async fn a_first_password_must_be_changed_and_keep_the_rules(world: &World) {
    world.add("", "marjorie", &[]).await;
    let token = world.sign_in("marjorie", INITIAL).await;
    let change = async |current: &str, new: &str| {
        let (account, sign_in) = world.who(&token).await.unwrap();
        world.change_password(&account, &sign_in, current, new).await
    };
    assert_eq!(world.duty_of(&token).await, Some(Duty::FirstPassword));
    for (new, words) in [
        ("elevenchars", "12 characters"),
        ("my MARJORIE word", "username"),
        ("test-person-marjorie", "full name"),
        (INITIAL, "used before"),
    ] {
        fails(change("", new).await, words);
    }
    change("", "phrase number 1").await.unwrap();
    assert_eq!(world.duty_of(&token).await, Some(Duty::Question));
    fails(change("wrong", PASSWORD).await, "not your current");
    for number in 2..=12 {
        change(&format!("phrase number {}", number - 1), &format!("phrase number {number}")).await.unwrap();
    }
    fails(change("phrase number 12", "phrase number 1").await, "last 12");
    change("phrase number 12", PASSWORD).await.unwrap();
    change(PASSWORD, "phrase number 1").await.unwrap();
}

pub async fn passwords_expire_with_notice(world: &World) {
    world.settled("ann", &[Role::Auditor]).await;
    world.settled("ivy", &[Role::Implementer]).await;
    let mut told = Vec::new();
    for day in 1..=90 {
        world.clock.advance(DAY);
        let notices = [world.housekeep(true).await.unwrap(), world.housekeep(true).await.unwrap()].concat();
        told.extend(notices.iter().map(|notice| (90 - day, notice.to.clone())));
        if day == 89 {
            assert_eq!(world.duty_of(&world.sign_in("ann", PASSWORD).await).await, None);
        }
    }
    assert_eq!(told, [7, 3, 2, 1].map(|days| (days, "ann@example.org".to_owned())));
    assert_eq!(world.duty_of(&world.sign_in("ann", PASSWORD).await).await, Some(Duty::ExpiredPassword));
    for (days, duty) in [(89, None), (1, Some(Duty::ExpiredPassword))] {
        world.clock.advance(days * DAY);
        assert_eq!(world.duty_of(&world.sign_in("ivy", PASSWORD).await).await, duty);
    }
}

pub async fn a_forgotten_password_needs_the_code_and_the_answer(world: &World) {
    let ann = world.settled("ann", &[]).await;
    assert_eq!(ann.question(), Some(QUESTIONS[0]));
    let unknown = world.begin_recovery("nobody", HERE).await.unwrap();
    assert!(unknown.mail.is_none());
    fails(world.check_code(&unknown.token, "123456", ANSWER).await, "code or the answer");
    let step = world.begin_recovery("ann", HERE).await.unwrap();
    fails(world.check_code(&step.token, code_in(&step), "High Street").await, "code or the answer");
    fails(world.check_code(&step.token, "000000", ANSWER).await, "code or the answer");
    let token = world.check_code(&step.token, code_in(&step), " mill  LANE").await.unwrap();
    assert_eq!(world.duty_of(&token).await, Some(Duty::ForgottenPassword));
    world.set_status(Actor::Host, &ann.id, Status::Locked).await.unwrap();
    let locked = world.begin_recovery("ann", HERE).await.unwrap();
    assert!(locked.mail.unwrap().text.contains("is locked"));
    let visitor = world.visitor(&locked.token).await.unwrap();
    assert!(matches!(visitor, Visitor::Recovering { question } if question == QUESTIONS[0]));
}

pub async fn sign_ins_end_when_idle_when_old_and_when_rights_change(world: &World) {
    let ann = world.settled("ann", &[]).await;
    let idle = world.sign_in("ann", PASSWORD).await;
    world.clock.advance(15 * 60);
    assert!(world.who(&idle).await.is_none());
    let busy = world.sign_in("ann", PASSWORD).await;
    for step in 1..=60 {
        world.clock.advance(600);
        assert_eq!(world.who(&busy).await.is_some(), step < 60, "after {step}0 minutes");
    }
    let changed = world.sign_in("ann", PASSWORD).await;
    world.amend_account(&world.root, &ann.id, &details("ann", &[Role::Auditor])).await.unwrap();
    assert!(world.who(&changed).await.is_none());
    let report = world.access_report(&ann, Default::default(), world.clock.now().plus(1)).await.unwrap();
    let endings: Vec<&str> = report
        .iter()
        .flat_map(|access| &access.sign_ins)
        .map(|each| each.ended.as_ref().unwrap().1.as_str())
        .collect();
    assert_eq!(endings, ["Rights changed", "Timed out", "Timed out", "Timed out"]);
}
