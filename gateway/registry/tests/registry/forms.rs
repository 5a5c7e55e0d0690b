//! Forms that act once, and what is held for a browser.

use std::time::Duration;

use futures_util::future::join_all;
use nrd_registry::{FORM_SECONDS, Submission};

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
