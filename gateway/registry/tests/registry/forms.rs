//! Forms that act once, what is held for a browser, and what strangers can and cannot do by sending them.

use std::time::Duration;

use futures_util::future::join_all;
use nrd_registry::accounts::{FormRequest, Status};
use nrd_registry::{Actor, FORM_SECONDS, Listing, Queued, Role, Submission};

use crate::world::*;

pub async fn of_twenty_sendings_of_a_form_one_acts_and_the_rest_wait_for_it(world: &World) {
    let send = async || {
        let turn = world.begin_submission("form", None).await.unwrap();
        if turn == Submission::First {
            world.finish_submission("form").await.unwrap();
        }
        turn
    };
    let turns = join_all((0..20).map(|_| send())).await;
    assert_eq!(turns.iter().filter(|turn| **turn == Submission::Finished).count(), 19);

    for (seconds, is_remembered) in [(FORM_SECONDS, true), (DAY, false)] {
        world.clock.advance(seconds);
        world.forget_submissions().await.unwrap();
        assert_eq!(world.was_submitted("form").await.unwrap(), is_remembered);
    }
}

pub async fn forms_take_turns_with_one_thing_and_one_that_is_cut_off_never_acts_again(world: &World) {
    let begin = |id| world.begin_submission(id, Some("an account"));
    assert_eq!(begin("first").await.unwrap(), Submission::First);
    assert!(tokio::time::timeout(Duration::from_millis(200), begin("second")).await.is_err());
    world.clock.advance(121);
    assert_eq!(begin("second").await.unwrap(), Submission::First);
    assert_eq!(begin("first").await.unwrap(), Submission::Lost);

    world.withdraw_submission("second").await.unwrap();
    assert_eq!(begin("second").await.unwrap(), Submission::First);
    world.give_up_submission("second").await.unwrap();
    assert_eq!(begin("second").await.unwrap(), Submission::Lost);
}

pub async fn what_is_held_needs_its_secret_lapses_and_is_in_no_backup(world: &World) {
    world.hold("a secret", b"a result".to_vec(), 60).await.unwrap();
    assert_eq!(world.held("a secret").await.unwrap().unwrap(), b"a result");
    assert_eq!(world.held("another").await.unwrap(), None);
    let mut dump = Vec::new();
    world.dump(&world.settings, &mut dump).await.unwrap();
    assert!(!String::from_utf8(dump).unwrap().contains("\"held\""));
    world.clock.advance(60);
    assert_eq!(world.held("a secret").await.unwrap(), None);
}

pub async fn guesses_at_a_password_end_no_sign_in_and_a_managers_lock_does(world: &World) {
    let ann = world.settled("ann", &[]).await;
    let token = world.sign_in("ann", PASSWORD).await;
    for _ in 0..5 {
        world.check_password("ann", "a guess", HERE).await.unwrap_err();
    }
    fails(world.check_password("ann", PASSWORD, HERE).await, "locked");
    assert_eq!(world.who(&token).await.unwrap().0.status, Status::Locked);
    world.set_status(Actor::Host, &ann.id, Status::Locked).await.unwrap();
    assert!(world.who(&token).await.is_none());
}

pub async fn a_flood_of_forms_takes_ten_places_and_displaces_nobody_else(world: &World) {
    let ours = world.organisation_with("Ours", Some(["FML84", "200000000001"])).await;
    let admin = world.add(&ours, "admin", &[Role::Administrator]).await;
    let send = async |address: &str, name: &str| {
        let [full_name, username, position, employer, signature] = [name; 5].map(str::to_owned);
        let (email, site) = ("a@example.org".to_owned(), "FML84".to_owned());
        let request = FormRequest {
            full_name,
            username,
            position,
            employer,
            signature,
            email,
            site,
            ..Default::default()
        };
        world.clock.advance(1);
        world.send_form_from(address, &request, true).await.unwrap().len()
    };
    for number in 0..11 {
        send("192.0.2.1", &format!("staff{number}")).await;
    }
    let mut mails = 0;
    for number in 0..520 {
        mails += send(&format!("2001:db8::{number:x}"), &format!("flood{number}")).await;
    }
    for _ in 0..2 {
        send("192.0.2.2", "honest").await;
    }
    assert_eq!(mails, 0);
    assert_eq!(world.count_forms(&admin).await.unwrap(), Queued { waiting: 21, set_aside: 500 });
    let forms = world.forms_page(&admin, &Listing::WHOLE).await.unwrap().rows;
    assert_eq!(forms[0].request.username, "honest");
    assert!(forms.iter().any(|form| form.request.username == "staff10" && form.is_set_aside));
    world.discard_forms_set_aside(&admin).await.unwrap();
    assert_eq!(world.count_forms(&admin).await.unwrap(), Queued { waiting: 21, set_aside: 0 });

    for number in 0..12 {
        let request = [&format!("Flood {number}"), "Anytown", "Test", "a@example.org"];
        let told = world.request_invitation_from(HERE, request).await.unwrap();
        assert_eq!(told.len(), usize::from(number < 5));
    }
    assert_eq!(
        world.count_invitation_requests(Actor::Host).await.unwrap(),
        Queued { waiting: 10, set_aside: 2 }
    );
}
