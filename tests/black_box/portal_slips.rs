//! Stale tabs, time-outs and links that are opened while signed out.

use crate::rig::*;

/// In the browser that they were using, and to wherever that leads.
fn sign_in_again(browser: &mut Browser, username: &str) -> Response {
    browser.fill("/", "/sign-in", &[("username", username), ("password", PASSWORD)]);
    browser.fill("/code", "/code", &[("code", &between(&browser.mail(), "Your code is ", "\r"))])
}

#[test]
fn a_stale_tab_shows_what_changed_and_does_not_bring_a_role_back() {
    let rig = Rig::new();
    let gateway = rig.with_portal().start();
    let mut root = rig.implementer(&gateway);
    let (ann, mut other) =
        (root.add("own", "ann", &["Auditor", "User"]).0, root.add("own", "other", &["Implementer"]).1);
    let stale = root.get(&ann).form("/details");
    other.fill(&ann, "/details", &[("roles", "User")]).is(200);

    let typed = [("full_name", "Ann Smith"), ("roles", "Auditor"), ("roles", "User"), ("roles", "Help Desk")];
    let refused = root.press(&stale.with(&typed)).is(409).saying("has changed since").saying("Auditor, User");
    let again = refused.form("/details");
    assert_eq!(
        (again.values("full_name"), again.values("roles")),
        (vec!["Ann Smith"], vec!["User", "Help Desk"])
    );
    root.press(&again).is(200).saying("<dd>User, Help Desk</dd>");
}

#[test]
fn a_time_out_comes_back_to_the_page_with_what_was_typed_but_the_password() {
    let rig = Rig::new();
    let gateway = Gateway::start(&mut rig.with_portal().serve_with_moved_clock());
    let mut root = rig.implementer(&gateway);
    let ann = root.add("own", "ann", &["Implementer"]).0;
    let typed = [
        ("username", "bob"),
        ("full_name", "Bob <Test>"),
        ("roles", "Auditor"),
        ("new_password", "his first phrase"),
    ];
    let [form, other_tab] = [(); 2].map(|()| root.get("/accounts/new/own").form("/own").with(&typed));
    let edit = root.get(&ann).form("/details").with(&[("full_name", "Ann Smith")]);
    rig.set_clock_ahead(16 * 60);

    root.press(&form).saying("go back to what you had typed");
    sign_in_again(&mut root.clone(), "ann").saying("Waiting for you").without("Bob");
    let back = sign_in_again(&mut root, "root")
        .saying("has not been sent yet")
        .without("his first phrase")
        .form("/own");
    assert_eq!((back.values("full_name"), back.values("roles")), (vec!["Bob <Test>"], vec!["Auditor"]));
    root.get("/accounts").without("bob");
    root.get("/accounts/new/own").without("Bob");

    // Other tabs have forms from before the new sign-in. One of them is stale as well.
    let way_back = root.press(&other_tab).is(403).link("Go back to the form");
    assert_eq!(root.get(&way_back).form("/own").values("username"), ["bob"]);
    root.fill(&ann, "/details", &[("position", "Locum")]);
    let way_back = root.press(&edit).is(403).link("Go back to the form");
    let restored = root.get(&way_back).form("/details");
    let merged = root.press(&restored).is(409).form("/details");
    assert_eq!((merged.values("full_name"), merged.values("position")), (vec!["Ann Smith"], vec!["Locum"]));
}

#[test]
fn a_link_that_is_opened_while_signed_out_is_returned_to_once() {
    let rig = Rig::new();
    let gateway = rig.with_portal().start();
    rig.implementer(&gateway).add("own", "ann", &[]);
    for (username, heading) in [("root", "<h1>Accounts"), ("ann", "<h1>Home")] {
        let mut browser = rig.browser(&gateway);
        assert_eq!(browser.get("/accounts?q=nobody").goes(), "/");
        let page = sign_in_again(&mut browser, username).is(200).saying(heading);
        assert_eq!(page.text().contains("“nobody”"), username == "root");
        browser.get("/").is(200);
    }
}

#[test]
fn a_result_is_for_its_own_sign_in_and_lapses_and_is_not_had_again() {
    let rig = Rig::new();
    let gateway =
        Gateway::start(&mut rig.with_portal().set("[portal]", "idle_minutes = 60").serve_with_moved_clock());
    let mut root = rig.implementer(&gateway);
    root.add_organisation("Ours", "FML84", ASID);
    let form = root.get("/sites/FML84").form("/credentials");
    let result = root.send_form(&form).goes();
    let secret = root.get(&result).code("Client secret");
    root.clone().sign_in("root", PASSWORD).get(&result).without(&secret);
    rig.browser(&gateway).get(&result).without(&secret);
    rig.set_clock_ahead(16 * 60);
    root.get(&result).saying("no longer shown");
    assert_eq!(root.press(&form).saying("already sent").text().matches("FML84-test-").count(), 3);
}

#[test]
fn guesses_lock_a_username_and_its_owner_carries_on() {
    let rig = Rig::new();
    let gateway = rig.with_portal().start();
    let (mut root, mut guesser) = (rig.implementer(&gateway), rig.browser(&gateway));
    for _ in 0..5 {
        guesser.post("/sign-in", &[("username", "root"), ("password", "a guess")]).is(400);
    }
    guesser.post("/sign-in", &[("username", "root"), ("password", PASSWORD)]).saying("is locked");
    root.get("/accounts").is(200).saying("your account is locked");
}

#[test]
fn a_form_that_was_refused_is_never_said_to_have_been_done() {
    let rig = Rig::new();
    let gateway = rig.with_portal().start();
    let mut root = rig.implementer(&gateway);
    let form = root.get("/organisations/new").form("/organisations").with(&[("name", "Ours"), ("kinds", "")]);
    assert_eq!(root.press(&form).is(400).header("cache-control"), Some("private, no-cache"));
    let mut root = root.sign_in("root", PASSWORD);
    let way_back = root.press(&form).is(403).link("Go back to the form");
    root.get(&way_back).saying("value=\"Ours\"");
    let answered =
        root.fill("/me/question", "/question", &[("answer", "The coast"), ("current_password", "wrong")]);
    assert_eq!(answered.is(400).header("cache-control"), Some("no-store"));
}

#[test]
fn nothing_is_held_for_a_stranger_whose_form_comes_back_all_the_same() {
    let Some(fleet) = Fleet::start(1, "", |_| {}) else { return };
    let mut anyone = fleet.rig.browser(fleet.replica(0));
    let form = anyone.get("/request-invitation").form("/request-invitation").with(&[("name", "Hopeful")]);
    let mut elsewhere = form.clone();
    elsewhere.action = "/organisations".to_owned();
    anyone.press(&elsewhere).saying("not signed in");
    anyone.cookies.clear();
    let again = anyone.press(&form).is(403).saying("open too long").form("/request-invitation");
    assert_eq!(
        (again.values("name"), fleet.database.sql("SELECT COUNT(*) FROM held")),
        (vec!["Hopeful"], "0".into())
    );
}

#[test]
fn provisioning_that_cancels_secrets_is_confirmed() {
    let rig = Rig::new();
    let gateway = rig.registered().with_portal().start();
    let mut root = rig.implementer(&gateway);
    let form = root.get("/organisations/provision").form("/provision").with(&[("replace", "yes")]);
    let asked = root
        .press(&form.with_file("sites.csv", "ods_code,name,asid\nFQ123,Mill Lane,200000000004\n"))
        .saying("has 1 site");
    root.get("/sites").without("FQ123");
    root.press(&asked.form("/provision")).saying("1 site newly bound");
}
