//! Managing accounts, their forms and their reports.

use nrd_registry::Role::{Administrator, Implementer, PolicyAdmin, User};
use nrd_registry::accounts::{Decision, Details, FormAction, FormRequest, Particulars, QUESTIONS, Status};

use crate::world::*;

pub async fn managers_keep_to_the_hierarchy(world: &World) {
    let (ours, theirs) = (
        world.organisation_with("Ours", Some(["FAA01", "200000000001"])).await,
        world.organisation_with("Theirs", Some(["FBB02", "200000000002"])).await,
    );
    let (admin, peer, user) = (
        world.add(&ours, "admin", &[Administrator]).await,
        world.add(&ours, "peer", &[Administrator]).await,
        world.add(&ours, "user", &[]).await,
    );
    let (stranger, chief) = (world.add(&theirs, "stranger", &[]).await, world.add(&ours, "chief", &[]).await);
    world.hand_on_super_user(&world.root, &ours, &chief.id).await.unwrap();
    for other in [&world.root, &stranger, &chief] {
        forbidden(world.amend_account(&admin, &other.id, &details("taken", &[])).await);
        forbidden(world.reset_password((&admin).into(), &other.id, "").await);
        forbidden(world.reset_question(&admin, &other.id).await);
        forbidden(world.set_status((&admin).into(), &other.id, Status::Locked).await);
    }
    forbidden(world.create_account(&admin, &theirs, &details("new", &[]), "").await);
    forbidden(world.create_account(&user, &ours, &details("new", &[]), "").await);
    for role in [Implementer, PolicyAdmin] {
        fails(world.amend_account(&admin, &user.id, &details("user", &[role])).await, "not for this kind");
    }
    let at_theirs = Details { sites: ["FBB02".parse().unwrap()].into(), ..details("user", &[]) };
    fails(world.amend_account(&admin, &user.id, &at_theirs).await, "not one of this organisation's");
    world.amend_account(&admin, &peer.id, &details("renamed", &[User])).await.unwrap();

    fails(world.reset_password((&admin).into(), &admin.id, "").await, "your own");
    let contractor = Details { operator_staff: false, ..details("contractor", &[Implementer]) };
    fails(world.create_account(&world.root, "", &contractor, "").await, "operator's own staff");
    fails(
        world.amend_account(&world.root, &world.root.id, &details("root", &[User])).await,
        "no Implementer",
    );
    fails(world.create_first_implementer(details("second", &[])).await, "already an Implementer");
    fails(world.set_status((&world.root).into(), &chief.id, Status::Deleted).await, "Hand that role on");
    assert!(!world.actions(&admin).await.concat().contains("stranger"));
}

pub async fn people_change_their_own_details_with_their_password(world: &World) {
    let ann = world.settled("ann", &[]).await;
    let rename = async |password: &str, name: &str| {
        world.change_own_details(&ann, password, [name, "Test Person", "new@example.org"]).await
    };
    fails(rename("wrong", "annie").await, "not your current");
    fails(rename(PASSWORD, "ROOT").await, "taken");
    fails(rename(PASSWORD, "phrase").await, "contains that username");
    rename(PASSWORD, "annie").await.unwrap();
    fails(world.change_question(&ann, "wrong", QUESTIONS[2], ANSWER).await, "not your current");
    world.change_question(&ann, PASSWORD, QUESTIONS[2], ANSWER).await.unwrap();
    let (renamed, _) = world.who(&world.sign_in("annie", PASSWORD).await).await.unwrap();
    assert_eq!((renamed.email.as_str(), renamed.question()), ("new@example.org", Some(QUESTIONS[2])));
}

pub async fn a_deleted_account_stays_in_the_reports(world: &World) {
    let ann = world.settled("ann", &[]).await;
    for status in [Status::Locked, Status::Deactivated, Status::Deleted] {
        world.set_status((&world.root).into(), &ann.id, status).await.unwrap();
        assert!(world.check_password("ann", PASSWORD, HERE).await.is_err());
    }
    forbidden(world.set_status((&world.root).into(), &ann.id, Status::Active).await);
    let report =
        world.access_report(&world.root, Default::default(), world.clock.now().plus(1)).await.unwrap();
    let rows: Vec<_> = report
        .iter()
        .map(|access| (access.account.username.as_str(), access.account.status, access.sign_ins.len()))
        .collect();
    assert_eq!(rows, [("ann", Status::Deleted, 1), ("root", Status::Active, 0)]);
    let log = world.actions(&world.root).await.concat();
    assert!(log.contains("root: account deleted ann") && log.contains("ann: password changed"), "{log}");
}

pub async fn a_control_form_is_ruled_on_by_its_own_organisation(world: &World) {
    let (ours, theirs) = (
        world.organisation_with("Ours", Some(["FAA01", "200000000001"])).await,
        world.organisation_with("Theirs", None).await,
    );
    let (admin, other) = (
        world.add(&ours, "admin", &[Administrator]).await,
        world.add(&theirs, "other", &[Administrator]).await,
    );
    let [full_name, email, position, employer, username, site] =
        ["Test Person", "new@example.org", "Technician", "Ours", "new", "faa01"].map(str::to_owned);
    let request = FormRequest {
        signature: full_name.clone(),
        full_name,
        email,
        position,
        employer,
        username,
        site,
        ..FormRequest::default()
    };
    fails(world.send_form(&request, false).await, "accept the terms");
    for (action, status) in
        [(FormAction::Activate, Status::Active), (FormAction::Deactivate, Status::Deactivated)]
    {
        world.send_form(&FormRequest { action, ..request.clone() }, true).await.unwrap();
        let id =
            world.forms(&admin).await.unwrap().into_iter().find(|form| form.ruling.is_none()).unwrap().id;
        forbidden(world.rule_on_form(&other, &id, true, "Manager", false).await);
        world.rule_on_form(&admin, &id, true, "Manager", false).await.unwrap();
        fails(world.rule_on_form(&admin, &id, true, "Manager", false).await, "already");
        let (account, kept) =
            (world.account_named("new").await.unwrap(), world.form(&admin, &id).await.unwrap());
        assert_eq!((account.scope(), account.status), (ours.as_str(), status));
        assert!(kept.terms_accepted_at.is_some() && kept.ruling.unwrap().by.contains("admin"));
        assert!(!account.works_at("FZZ99".parse().unwrap()));
    }
    world
        .send_form(
            &FormRequest { email: "namesake@example.org".to_owned(), site: String::new(), ..request },
            true,
        )
        .await
        .unwrap();
    let id = world.forms(&admin).await.unwrap().into_iter().find(|form| form.ruling.is_none()).unwrap().id;
    fails(world.rule_on_form(&admin, &id, true, "Manager", false).await, "another email address");
}

pub async fn the_quarterly_review_excepts_leave(world: &World) {
    let away = world.add("", "away", &[]).await;
    world
        .amend_account(&world.root, &away.id, &Details { on_leave: true, ..details("away", &[]) })
        .await
        .unwrap();
    world.add("", "idle", &[]).await;
    world.settled("busy", &[]).await;
    world.sign_off_review(&world.root, "").await.unwrap();
    fails(world.sign_off_review(&world.root, "").await, "already");
    world.clock.advance(80 * DAY);
    world.sign_in("busy", PASSWORD).await;
    assert!(!world.is_review_due(&world.root).await.unwrap());
    world.clock.advance(11 * DAY);
    assert!(world.is_review_due(&world.root).await.unwrap());
    world.sign_off_review(&world.root, "Second quarter").await.unwrap();
    let rows = world.reviews(&world.root).await.unwrap().remove(0).rows;
    for (name, finding) in
        [("away", "On leave: excepted"), ("idle", "Not used for 90 days"), ("busy", "In use")]
    {
        assert_eq!(rows.iter().find(|row| row[0] == name).unwrap()[5], finding);
    }
}

pub async fn a_version_rises_with_each_edit_and_not_with_a_sign_in(world: &World) {
    let ann = world.settled("ann", &[]).await;
    let version = async || world.account(&world.root, &ann.id).await.unwrap().row_version;
    world.sign_in("ann", PASSWORD).await;
    assert_eq!(version().await, ann.row_version);
    world.amend_account(&world.root, &ann.id, &details("ann", &[PolicyAdmin])).await.unwrap();
    assert_eq!(version().await, ann.row_version + 1);

    let (id, code) =
        (world.organisation_with("Ours", Some(["FML84", "200000000001"])).await, "FML84".parse().unwrap());
    world.issue_credential(&world.root, code, false).await.unwrap();
    world.record_nda((&world.root).into(), &id, "NDA-1").await.unwrap();
    assert_eq!(world.site(&world.root, code).await.unwrap().row_version, 2);
    assert_eq!(world.overview(&world.root, &id).await.unwrap().organisation.row_version, 2);
}

pub async fn a_review_keeps_a_decision_for_each_person_and_missed_quarters_show(world: &World) {
    let (root, zone) = (&world.root, nrd_clock::Zone::uk());
    let ann = world.add("", "ann", &[]).await;
    let particulars = Particulars { details: &details("ann", &[]), position: Some("Technician") };
    world.amend_account(root, &ann.id, particulars).await.unwrap();
    // To half past midnight on 1 October, when it is still September in UTC.
    world.clock.advance(
        "2030-09-30T23:30:00Z".parse::<nrd_clock::Time>().unwrap().seconds() - world.clock.now().seconds(),
    );
    let standing = world.review_standing(root, &zone).await.unwrap();
    assert_eq!(standing.quarter.to_string(), "2030 Q4");
    assert_eq!(standing.missed.iter().map(ToString::to_string).collect::<Vec<_>>(), ["2030 Q2", "2030 Q3"]);

    let decide = |own, hers| [(root.id.clone(), own), (ann.id.clone(), hers)].into();
    let refused =
        world.decide_review(root, &zone, "", &decide(Decision::Deactivate, Decision::Deactivate)).await;
    fails(refused, "your own account");
    assert_eq!(world.account(root, &ann.id).await.unwrap().status, Status::Active);
    world.decide_review(root, &zone, "", &decide(Decision::Keep, Decision::Deactivate)).await.unwrap();
    assert_eq!(world.account(root, &ann.id).await.unwrap().status, Status::Deactivated);
    let review = world.reviews(root).await.unwrap().remove(0);
    let hers = review.decisions.iter().find(|each| each.position == "Technician").unwrap();
    assert_eq!((hers.sites.as_str(), hers.decision), ("All", Some(Decision::Deactivate)));
}

pub async fn whoever_has_a_review_to_do_is_reminded_once_a_week(world: &World) {
    let zone = nrd_clock::Zone::uk();
    let reminded = async |days: i64| {
        world.clock.advance(days * DAY);
        world
            .reminders(&zone)
            .await
            .unwrap()
            .iter()
            .map(|each| each.account.username.clone())
            .collect::<Vec<_>>()
    };
    world.add("", "ann", &[]).await;
    assert!(reminded(0).await.is_empty());
    assert_eq!(reminded(35).await, ["root"]);
    assert!(reminded(0).await.is_empty());
    assert_eq!(reminded(7).await, ["root"]);
    world.sign_off_review(&world.root, "").await.unwrap();
    assert!(reminded(7).await.is_empty());
}
