//! Policy changes under four eyes.

use nrd_policy::PolicyFiles;
use nrd_registry::Role;
use nrd_registry::Role::{Implementer, PolicyAdmin};
use nrd_registry::accounts::Details;
use nrd_registry::{Account, Error};

use crate::world::*;

async fn draft_by(world: &World, author: &Account) -> u32 {
    world.seed_policy(&PolicyFiles::from_texts(nrd_data::FILES)).await.unwrap();
    world.propose(author, "A change", &PolicyFiles::default()).await.unwrap()
}

async fn approve(world: &World, name: &str, number: u32) -> Result<(), Error> {
    let seen =
        (world.policy_version(number).await.unwrap().edition, world.policy_state().await.unwrap().active);
    world.approve(&world.account_named(name).await.unwrap(), number, seen, |_| Vec::new()).await
}

pub async fn a_policy_needs_a_second_person_who_has_waited(world: &World) {
    let (author, second) = (
        world.add("", "author", &[Implementer, PolicyAdmin]).await,
        world.add("", "second", &[PolicyAdmin]).await,
    );
    let promoted = world.add("", "promoted", &[]).await;
    let number = draft_by(world, &author).await;
    fails(world.activate(&author, number, |_| Vec::new()).await, "second Policy Admin");
    forbidden(approve(world, "root", number).await);
    let waits = async |name: &str| {
        world.clock.advance(DAY - 1);
        fails(approve(world, name, number).await, "you can approve from");
        world.clock.advance(1);
        approve(world, name, number).await.unwrap();
    };
    waits("second").await;
    fails(approve(world, "author", number).await, "You wrote this draft");
    world.amend_account(&author, &promoted.id, &details("promoted", &[PolicyAdmin])).await.unwrap();
    waits("promoted").await;
    world.reset_password((&author).into(), &second.id, "").await.unwrap();
    waits("second").await;
    world
        .amend_account(
            &author,
            &second.id,
            &Details { email: "author@example.org".to_owned(), ..details("second", &[PolicyAdmin]) },
        )
        .await
        .unwrap();
    waits("second").await;

    // Nor can a new account write what its maker approves, even at one remove.
    let between =
        world.create_account(&author, "", &details("between", &[Implementer]), "").await.unwrap().account;
    let puppet =
        world.create_account(&between, "", &details("puppet", &[PolicyAdmin]), "").await.unwrap().account;
    fails(approve(world, "author", draft_by(world, &puppet).await).await, "set up an account");
}

pub async fn an_approval_is_of_what_was_seen_and_roll_back_is_one_step(world: &World) {
    let (author, second) =
        (world.add("", "author", &[PolicyAdmin]).await, world.add("", "second", &[PolicyAdmin]).await);
    world.clock.advance(DAY);
    let (first, rival) = (draft_by(world, &author).await, draft_by(world, &author).await);
    let activate = async |number: u32| world.activate(&author, number, |_| Vec::new()).await;
    approve(world, "second", first).await.unwrap();
    world.edit_draft(&author, first, &PolicyFiles::default()).await.unwrap();
    fails(activate(first).await, "must first approve");
    fails(world.approve(&second, first, (1, 1), |_| Vec::new()).await, "has changed since");
    for number in [first, rival] {
        approve(world, "second", number).await.unwrap();
    }
    activate(first).await.unwrap();
    fails(activate(rival).await, "now in force");
    world
        .edit_draft(&author, rival, &PolicyFiles::from_texts(&[("routes.toml", "[[route]]")]))
        .await
        .unwrap();
    fails(approve(world, "second", rival).await, "has a fault");

    world.roll_back(&author, |_| Vec::new()).await.unwrap();
    assert_eq!(world.policy_state().await.unwrap().active, 1);
    fails(world.roll_back(&author, |_| Vec::new()).await, "no earlier policy");
}

pub async fn a_draft_is_sent_back_and_a_copy_of_it_keeps_its_authors(world: &World) {
    let none = PolicyFiles::default();
    world.seed_policy(&PolicyFiles::from_texts(nrd_data::FILES)).await.unwrap();
    let (author, second) = (
        world.add("", "author", &[Role::PolicyAdmin]).await,
        world.add("", "second", &[Role::PolicyAdmin]).await,
    );
    world.clock.advance(2 * DAY);
    let number = world.propose(&author, "A change", &none).await.unwrap();
    let told =
        async || world.approvers_to_tell(&world.policy_version(number).await.unwrap()).await.unwrap().len();
    assert_eq!([told().await, told().await], [1, 0]);

    fails(world.send_back(&author, number, "No").await, "change it yourself");
    fails(world.send_back(&second, number, " ").await, "Say what should change");
    world.approve(&second, number, (1, 1), |_| Vec::new()).await.unwrap();
    world.send_back(&second, number, "On second thoughts").await.unwrap();
    fails(world.activate(&author, number, |_| Vec::new()).await, "must first approve");
    assert!(world.open_drafts().await.unwrap()[0].is_sent_back());
    world.edit_draft(&author, number, &none).await.unwrap();
    assert!(!world.open_drafts().await.unwrap()[0].is_sent_back());
    assert_eq!(told().await, 1);

    let copy = world.propose_from(Some(number), &second, "A copy", &none).await.unwrap();
    fails(world.approve(&author, copy, (1, 1), |_| Vec::new()).await, "You wrote this draft");
}
