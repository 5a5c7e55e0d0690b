//! Registration, credentials, certificates and provisioning.

use futures_util::future::join_all;
use nrd_policy::OdsCode;
use nrd_registry::Role::{CredentialsManager, Developer};
use nrd_registry::accounts::{Duty, QUESTIONS};
use nrd_registry::systems::{
    Enrolment, Invited, Proof, Provisioning, Registration, SiteAuth, SiteRow, Unproven,
};
use nrd_registry::{Actor, Directory, Error, Registry, Settings};

use crate::world::*;

fn site() -> OdsCode {
    "FAA01".parse().unwrap()
}

async fn invited(world: &World, name: &str) -> Registration {
    let organisation = world.organisation_with(name, None).await;
    let facts = [["Registration number", "GPhC 1234"], ["Word", "heron"]];
    let Invited { link_token, code, .. } =
        world.invite(Actor::Host, &organisation, ["Test Person", "chief@example.org"], &facts).await.unwrap();
    let [username, full_name, email, password, question, answer] =
        ["chief", "Test Person", "chief@example.org", PASSWORD, QUESTIONS[1], ANSWER].map(str::to_owned);
    Registration {
        link_token,
        code,
        facts: vec!["gphc1234".to_owned(), "Heron".to_owned()],
        username,
        full_name,
        email,
        password,
        question,
        answer,
    }
}

async fn provision(world: &World, table: &str) -> Result<Vec<Option<Enrolment>>, Error> {
    let rows = SiteRow::table("sites.csv", format!("ods_code,name,asid\n{table}").as_bytes()).unwrap();
    world
        .provision(Actor::Host, &rows, Provisioning::default(), drop, |sites| {
            Ok(sites.iter().map(|site| site.secrets.clone()).collect())
        })
        .await
}

fn auth<'a>(enrolment: &'a Enrolment, password: &'a str) -> SiteAuth<'a> {
    SiteAuth { client_id: &enrolment.client_id, user_id: &enrolment.user_id, password, address: HERE }
}

async fn directory(world: &World) -> Directory {
    let directory = Directory::new(world);
    directory.refresh(world, drop).await.unwrap();
    directory
}

pub async fn an_invitation_needs_its_code_and_facts_in_time(world: &World) {
    let (guessed, late, good) =
        (invited(world, "Guessed").await, invited(world, "Late").await, invited(world, "Good").await);
    for wrong in [
        Registration { code: "X".to_owned(), ..guessed.clone() },
        Registration { facts: vec!["gphc1234".to_owned()], ..guessed.clone() },
    ]
    .iter()
    .cycle()
    .take(5)
    {
        assert!(matches!(world.register(wrong, HERE).await, Err(Error::NotAccepted)));
    }
    assert!(matches!(world.register(&guessed, HERE).await, Err(Error::Throttled)));
    world.clock.advance(14 * DAY - 1);
    let chief = world.register(&good, HERE).await.unwrap();
    let token = world.sign_in("chief", PASSWORD).await;
    assert_eq!(world.duty_of(&token).await, Some(Duty::ChooseRoles));
    world.clock.advance(1);
    assert!(matches!(world.register(&late, HERE).await, Err(Error::NotAccepted)));
    assert_eq!(world.actions(&world.root).await.concat().matches("registration refused").count(), 5);

    let next = world.add(chief.scope(), "next", &[]).await;
    world.hand_on_super_user(&chief, chief.scope(), &next.id).await.unwrap();
    assert!(world.who(&token).await.is_none());
    forbidden(world.hand_on_super_user(&chief, chief.scope(), &chief.id).await);
}

pub async fn twenty_uses_of_one_invitation_give_one_success(world: &World) {
    let form = invited(world, "Ours").await;
    let forms: Vec<_> =
        (0..20).map(|number| Registration { username: format!("user{number}"), ..form.clone() }).collect();
    let results = join_all(forms.iter().map(|form| world.register(form, HERE))).await;
    assert_eq!(results.iter().flatten().count(), 1);
    assert!(
        results.iter().all(|result| matches!(result, Ok(_) | Err(Error::NotAccepted | Error::Throttled))),
        "{results:?}"
    );
    assert_eq!(world.accounts(&world.root).await.unwrap().len(), 2);
}

pub async fn twenty_uses_of_one_tan_give_one_success(world: &World) {
    let login = provision(world, "FAA01,Ours,200000000001").await.unwrap().remove(0).unwrap();
    let results = join_all(
        (0..20).map(|_| world.download_certificate(auth(&login, &login.password), &login.tan, None)),
    )
    .await;
    assert_eq!(results.iter().flatten().count(), 1);
    assert!(
        results.iter().all(|result| matches!(result, Ok(_) | Err(Error::NotAccepted | Error::Throttled)))
    );
    assert_eq!(world.site(&world.root, site()).await.unwrap().certificates.len(), 1);
}

pub async fn a_site_password_lasts_ninety_days(world: &World) {
    let login = provision(world, "FAA01,Ours,200000000001").await.unwrap().remove(0).unwrap();
    world.download_certificate(auth(&login, &login.password), &login.tan, None).await.unwrap();
    let fingerprint = world.site(&world.root, site()).await.unwrap().certificates.remove(0).fingerprint;
    let bytes: [u8; 32] = hex::decode(&fingerprint).unwrap().try_into().unwrap();
    let notice = async || {
        directory(world)
            .await
            .identify(Proof::Certificate(&bytes), world.clock.now())
            .map(|system| system.has_notice(world.clock.now()))
    };
    assert_eq!(notice().await, Err(Unproven::InitialPassword));
    fails(
        world.change_site_password(auth(&login, &login.password), &login.password, true).await,
        "initial one",
    );
    fails(world.change_site_password(auth(&login, &login.password), PASSWORD, false).await, "terms");
    world.change_site_password(auth(&login, &login.password), PASSWORD, true).await.unwrap();
    fails(world.site_standing(auth(&login, &login.password)).await, "not accepted");
    for (seconds, expected) in [
        (83 * DAY - 1, Ok(false)),
        (1, Ok(true)),
        (7 * DAY - 1, Ok(true)),
        (1, Err(Unproven::ExpiredPassword)),
    ] {
        world.clock.advance(seconds);
        assert_eq!(notice().await, expected);
    }
    world.change_site_password(auth(&login, PASSWORD), "the next long phrase", true).await.unwrap();
    let good = async || {
        world
            .site(&world.root, site())
            .await
            .unwrap()
            .certificates
            .iter()
            .filter(|each| each.is_good(world.clock.now()))
            .count()
    };
    for _ in 0..3 {
        world
            .download_certificate(auth(&login, "the next long phrase"), "", Some(&fingerprint))
            .await
            .unwrap();
        assert_eq!(good().await, 2);
    }
    assert_eq!(notice().await, Ok(false));
    world.clock.advance(7 * DAY);
    assert_eq!((notice().await, good().await), (Err(Unproven::Unknown), 1));
    world.revoke_certificate(&world.root, site(), &fingerprint).await.unwrap();
    assert_eq!(good().await, 0);
}

pub async fn a_rotated_secret_overlaps_and_a_revoked_one_stops(world: &World) {
    let ours = world.organisation_with("Ours", Some(["FAA01", "200000000001"])).await;
    let manager = world.add(&ours, "manager", &[CredentialsManager]).await;
    let old = world.issue_credential(&manager, site(), false).await.unwrap();
    let new = world.rotate_credential(&manager, site(), &old.client_id).await.unwrap();
    let grant = async |secret: &str| directory(world).await.grant(&old.client_id, secret, world.clock.now());
    let holds =
        async |token: &str| directory(world).await.identify(Proof::Token(token), world.clock.now()).is_ok();
    world.clock.advance(7 * DAY - 1);
    let (of_old, of_new) = (grant(&old.secret).await.unwrap(), grant(&new.secret).await.unwrap());
    world.clock.advance(1);
    assert!(grant(&old.secret).await.is_none() && !holds(&of_old).await && holds(&of_new).await);
    world.clock.advance(3599);
    assert!(!holds(&of_new).await);
    let token = grant(&new.secret).await.unwrap();
    world.revoke_credential(&manager, site(), &old.client_id).await.unwrap();
    assert!(grant(&new.secret).await.is_none() && !holds(&token).await);
}

pub async fn a_released_site_is_refused_and_can_be_bound_again(world: &World) {
    let ours = world.organisation_with("Ours", Some(["FAA01", "200000000001"])).await;
    let (issued, running) =
        (world.issue_credential(&world.root, site(), false).await.unwrap(), directory(world).await);
    assert!(running.knows(&issued.client_id));
    world.release_site(Actor::Host, &ours, "faa01").await.unwrap();
    running.refresh(world, drop).await.unwrap();
    assert!(!running.knows(&issued.client_id));
    world.organisation_with("Buyer", Some(["FAA01", "200000000001"])).await;
}

pub async fn a_supplier_acts_only_while_it_is_let(world: &World) {
    let (ours, supplier) = (
        world.organisation_with("Ours", Some(["FAA01", "200000000001"])).await,
        world.organisation_with("Maker", None).await,
    );
    let theirs = world.add(&supplier, "theirs", &[CredentialsManager, Developer]).await;
    forbidden(world.issue_credential(&theirs, site(), false).await);
    forbidden(world.set_supplier(&theirs, &ours, "Maker").await);
    forbidden(world.bind_site((&theirs).into(), &supplier, ["FCC03", "Taken", "200000000003"]).await);
    world.set_supplier(&world.root, &ours, "maker").await.unwrap();
    forbidden(world.issue_for_sdk(&theirs, Some(site())).await);
    let issued = world.issue_credential(&theirs, site(), false).await.unwrap();
    assert!(
        world
            .actions(&world.root)
            .await
            .iter()
            .any(|act| act.contains("FAA01 of Ours") && act.contains("supplier Maker"))
    );
    let (before, now) = (directory(world).await, world.clock.now());
    let token = before.grant(&issued.client_id, &issued.secret, now).unwrap();
    assert_eq!(before.identify(Proof::Token(&token), now).unwrap().supplier.as_deref(), Some("Maker"));
    world.set_supplier(&world.root, &ours, "").await.unwrap();
    before.refresh(world, drop).await.unwrap();
    assert!(before.identify(Proof::Token(&token), now).is_err());
    forbidden(world.site(&theirs, site()).await);
}

pub async fn provisioning_is_all_or_nothing_and_safe_to_repeat(world: &World) {
    let first: Vec<Enrolment> = provision(world, "FAA01,One,200000000001\nFBB02,Two,200000000002")
        .await
        .unwrap()
        .into_iter()
        .flatten()
        .collect();
    fails(
        provision(world, "FCC03,Three,200000000003\nFAA01,One,200000000009").await,
        "already bound to ASID 200000000001",
    );
    fails(
        provision(world, "FCC03,Three,200000000003\nFDD04,Four,200000000002").await,
        "already bound to FBB02",
    );
    let rows = SiteRow::table("sites.csv", b"ods_code,name,asid\nFCC03,Three,200000000003").unwrap();
    fails(
        world
            .provision(Actor::Host, &rows, Provisioning::default(), drop, |_| {
                Err::<(), _>(Error::storage("a full disk"))
            })
            .await,
        "full disk",
    );
    assert_eq!(world.reachable_sites(&world.root).await.unwrap().len(), 2);
    world.organisation_with("Theirs", Some(["FEE05", "200000000005"])).await;
    fails(provision(world, "FEE05,Mine now,200000000005").await, "belongs to Theirs");

    let [one, two] = first.as_slice() else { return assert_eq!(first.len(), 2) };
    world.download_certificate(auth(one, &one.password), &one.tan, None).await.unwrap();
    let again = provision(world, "FAA01,One,200000000001\nFBB02,Two,200000000002").await.unwrap();
    assert_eq!(again.iter().map(Option::is_some).collect::<Vec<_>>(), [false, true]);
    world.site_standing(auth(one, &one.password)).await.unwrap();
    world.download_certificate(auth(two, &two.password), &two.tan, None).await.unwrap();
    let unused = again.into_iter().flatten().next().unwrap();
    fails(
        world.download_certificate(auth(&unused, &unused.password), &unused.tan, None).await,
        "not accepted",
    );
}

pub async fn a_dump_loads_whole_or_not_at_all(world: &World) {
    world.settled("ann", &[]).await;
    let (mut dump, dir) = (Vec::new(), tempfile::tempdir().unwrap());
    world.dump(&world.settings, &mut dump).await.unwrap();
    let text = String::from_utf8(dump).unwrap();
    assert!(![PASSWORD, INITIAL, ANSWER, "mill lane"].iter().any(|secret| text.contains(secret)));
    let settings = Settings { url: None, data_dir: dir.path().to_owned(), ..world.settings.clone() };
    fails(
        Registry::load(&settings, text.trim_end().rsplit_once('\n').unwrap().0.as_bytes()).await,
        "not whole",
    );
    Registry::load(&settings, text.as_bytes()).await.unwrap();
    fails(Registry::load(&settings, text.as_bytes()).await, "already in use");
    let copy = Registry::open(&settings, world.clock.clone()).await.unwrap();
    assert_eq!(copy.check_password("ann", PASSWORD, HERE).await.unwrap().mail.unwrap().to, "ann@example.org");
    assert_eq!(copy.keys.derive("any"), world.keys.derive("any"));
}
