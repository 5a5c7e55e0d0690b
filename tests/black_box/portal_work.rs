//! Home, the operator's pages and the quarterly review.

use crate::onboarding::shell;
use crate::rig::*;

#[test]
fn home_lists_first_steps_and_what_is_waiting_and_those_who_must_act_are_mailed() {
    let rig = Rig::new();
    let gateway = rig.registered().with_portal().start();
    let (mut root, mut anyone) = (rig.implementer(&gateway), rig.browser(&gateway));
    root.get("/").saying("First steps").link("Add an organisation, and bind");
    let ours = root.add_organisation("Ours", "FML84", ASID);
    let mut admin = root.add(&ours, "admin", &["Administrator", "Auditor"]).1;
    root.issue("FML84", "production");
    root.get("/").without("First steps");

    let words = ["full_name", "username", "position", "employer", "signature"].map(|name| (name, "Phishing"));
    let typed = [&words[..], &[("email", "a@example.org"), ("site", "FML84"), ("terms", "yes")]].concat();
    anyone.fill("/request-account", "/request-account", &typed);
    assert!(root.mail().contains("To: admin@") && !root.mail().contains("Phishing"));
    admin
        .get("/")
        .saying("1 account control form")
        .saying("review of accounts")
        .without("invitation request");

    let asking =
        [("name", "Hopeful Ltd"), ("address", "Anytown"), ("person", "Test"), ("email", "h@example.org")];
    anyone.fill("/request-invitation", "/request-invitation", &asking);
    assert!(root.mail().contains("To: root@"));
    let requests = root.get("/").link("1 invitation request");
    let add = root.get(&requests).link("Add it");
    let invite =
        root.fill(&add, "/organisations", &[]).saying("<h1>Hopeful Ltd").link("Invite its Super-user");
    root.fill(&invite, "/invitation", &[("fact_1", "42")]).saying("emailed to h@example.org");
    root.get("/organisations/invitations?q=hopeful").saying("h@example.org").saying("Pending");
}

#[test]
fn a_certificate_that_will_soon_expire_is_on_home_and_in_the_weeks_reminder() {
    let rig = Rig::new();
    let mut serve = rig
        .registered()
        .with_portal()
        .append("gateway.toml", "\n[onboarding]\ncertificate_days = 60\n")
        .serve_with_moved_clock();
    let gateway = Gateway::start(&mut serve);
    let mut root = rig.implementer(&gateway);
    let ours = root.add_organisation("Ours", "FML84", ASID);
    let mut keys = root.add(&ours, "keys", &["Credentials Manager"]).1;
    let password = keys.post("/sites/FML84/login", &[("email", "site@example.org")]).code("Initial password");
    let [client_id, user_id, tan] =
        ["Client ID: ", "User ID: ", "TAN: "].map(|name| between(&root.mail(), name, "\r"));
    let login = [("client_id", &*client_id), ("user_id", &user_id), ("password", &password), ("tan", &tan)];
    rig.browser(&gateway).post("/certificate", &login).is(200);
    keys.get("/").without("certificate that expires");
    gateway.stop();

    rig.set_clock_ahead(40 * 86_400);
    let gateway = Gateway::start(&mut serve);
    let told = |who: &str, of: &str| {
        root.mails().iter().filter(|mail| mail.contains(who) && mail.contains(of)).count()
    };
    until("both are reminded", || {
        told("To: keys@", "certificate expires") + told("To: root@", "review of accounts") == 2
    });
    assert_eq!(told("To: root@", "certificate expires"), 0);
    let mut keys = rig.browser(&gateway).sign_in("keys", PASSWORD);
    let expiring = keys.get("/").link("1 site with a certificate that expires");
    keys.get(&expiring).saying("FML84");
}

#[test]
fn a_secret_comes_with_a_call_that_works_and_its_label_and_last_use_are_shown() {
    let rig = Rig::new();
    let gateway = rig.registered().with_portal().start();
    let mut root = rig.implementer(&gateway);
    root.add_organisation("Ours", "FML84", ASID);
    root.get("/sites?view=yet-to-enrol").saying("FML84");
    let secret = root.fill("/sites/FML84", "/credentials", &[("kind", "production"), ("label", "Till <2>")]);
    root.get("/sites/FML84").saying("Till &lt;2&gt;").saying("Never");
    let call = between(&secret.text(), "<pre>", "</pre>").replace("&quot;", "\"");
    shell(&rig, &format!("export NO_PROXY='*'; {call}")).ends(0).saying("no-credential");
    root.get("/sites/FML84").without("Never");
    root.get("/sites").without("Never");
    root.get("/sites?view=yet-to-enrol").without("FML84");
}

#[test]
fn a_name_that_is_nearly_anothers_is_queried_and_can_be_corrected() {
    let rig = Rig::new();
    let gateway = rig.with_portal().start();
    let mut root = rig.implementer(&gateway);
    root.add_organisation("High Street Pharmacy", "FML84", ASID);
    let query = root
        .fill("/organisations/new", "/organisations", &[("name", "The High St Pharmacy Ltd")])
        .saying("already here?");
    let [add, go_back] = [0, 1].map(|place| query.forms().remove(place));
    assert_eq!(
        root.press(&go_back).is(200).form("/organisations").values("name"),
        ["The High St Pharmacy Ltd"]
    );
    root.get("/organisations").without("Ltd");
    let correct = root.press(&add).link("Correct its name");
    root.fill(&correct, "/details", &[("name", "Mill Lane Pharmacy")]).saying("<h1>Mill Lane Pharmacy");
    root.get("/reports/log").saying("[The High St Pharmacy Ltd] to [Mill Lane Pharmacy]");
}

#[test]
fn the_review_takes_a_decision_for_each_person_and_shows_missed_quarters() {
    let rig = Rig::new();
    let gateway = Gateway::start(
        &mut rig.with_portal().set("[portal]", "password_days = 999").serve_with_moved_clock(),
    );
    let mut root = rig.implementer(&gateway);
    let ours = root.add_organisation("Ours", "FML84", ASID);
    let [admin, ann] =
        [("admin", "Administrator"), ("ann", "User")].map(|(name, role)| root.add(&ours, name, &[role]).0);
    root.fill(&ann, "/details", &[("position", "Technician"), ("sites", "FML84")]);
    rig.set_clock_ahead(200 * 86_400);
    let mut manager = rig.browser(&gateway).sign_in("admin", PASSWORD);
    let page = manager.get("/reports/review").saying("Missed: ").saying("Technician").saying("FML84");

    let [own, hers] = [&admin, &ann].map(|path| path.replace("/accounts/", "decision_"));
    let undecided =
        manager.press(&page.form("/review").with(&[(&own, "Keep")])).is(400).saying("Decide for ann");
    let check =
        manager.press(&undecided.form("/review").with(&[(&hers, "Deactivate")])).saying("Check your answers");
    let signed = manager.press(&check.form("/review")).saying("has been signed off");
    manager
        .get(&format!("{}?csv=1", signed.link(" Q")))
        .saying("Technician,FML84,Deactivate")
        .saying("All,Keep");
    manager.get(&ann).saying("Deactivated");
}
