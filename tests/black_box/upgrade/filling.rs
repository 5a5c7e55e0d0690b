//! Putting every kind of row into a registry, and then seeing that it is all there.

use crate::finding::check_of;
use crate::oidc::{logout, logout_claims};
use crate::onboarding::{PROVISION, handed, message};
use crate::rig::*;

pub const CALLS: usize = 30;
const SITE_PASSWORD: &str = "the site's own phrase";

/// With all that [`fill`] needs, and an issuer whose name does not change with the sandbox's port.
pub fn rig_for(database: Option<&Postgres>) -> Rig {
    let rig = Rig::new();
    let url = rig.sandbox.url();
    rig.registered().with_portal().set("[portal]", "approval_wait_hours = 0");
    rig.replace("gateway.toml", "dir = \"policy\"", "source = 'registry'")
        .set("[audit]", "segment_bytes = 9000");
    rig.set("[server]", "public_url = 'https://gateway.example.test'");
    let issuer = format!("issuer = '{ISSUER}'\njwks_url = '{url}/oidc/jwks'");
    rig.replace("gateway.toml", &format!("issuer = \"{url}/oidc\""), &issuer);
    database
        .iter()
        .each(|database| rig.append("gateway.toml", &format!("\n[registry]\nurl = '{}'\n", database.url)));
    rig
}

const ISSUER: &str = "https://cis2.example.test";

/// Gives the secrets that [`is_all_there`] needs.
pub fn fill(rig: &Rig, gateway: &Gateway) -> Value {
    let mut root = rig.implementer(gateway);
    let (ours, maker) = (
        root.add_organisation("Ours", "FML84", ASID),
        root.add_organisation("Mäker", "FZ999", "200000000001"),
    );
    let of_ours = |action: &str| format!("/organisations/{ours}/{action}");
    root.post(&of_ours("supplier"), &[("supplier", "MÄKER")]).goes();
    root.post(&format!("/organisations/{maker}/nda"), &[("nda", "NDA-1")]).goes();
    let [rotated, revoked] = [(); 2].map(|()| root.issue("FML84", "production"));
    let renewed = root
        .post(&format!("/sites/FML84/credentials/{}/rotate", rotated[0]), &[])
        .is(200)
        .code("Client secret");
    root.post(&format!("/sites/FML84/credentials/{}/revoke", revoked[0]), &[]).goes();
    let test = root.add(&maker, "keys", &["Credentials Manager", "Developer"]).1.issue("FML84", "test");
    let invited =
        [("person", "Test Invitee"), ("email", "i@example.org"), ("fact_name_1", "Number"), ("fact_1", "42")];
    let invitation = between(&root.post(&of_ours("invitation"), &invited).is(200).text(), "/register/", "<");

    fill_accounts(rig, gateway, &mut root, &ours);
    fill_policies(&mut root);
    let login = fill_logins(rig, gateway);
    let claims = logout_claims(rig, json!({ "iss": ISSUER, "sub": Person::student().id, "sid": "ended" }));
    gateway.send(logout(&rig.sandbox.sign(&claims).unwrap())).is(200);
    let known = json!({
        "made_at": now().seconds(),
        "working": [rotated, [rotated[0], renewed], test],
        "revoked": revoked,
        "invitation": invitation,
        "login": login,
        "cookies": root.cookies,
    });
    make_calls(rig, gateway, &known);
    root.get("/").is(200);
    known
}

/// A third are for a patient whose number is written with hyphens, and a third are refused.
pub fn make_calls(rig: &Rig, gateway: &Gateway, known: &Value) {
    let system = eventually("it knows the system", || {
        let pair = serde_json::from_value(known["working"][0].clone()).unwrap();
        (gateway.send(token_request(&pair)).status == 200).then(|| gateway.system(&pair))
    });
    let [pharmacist, nobody] =
        [Person::pharmacist(), Person::with_nothing_added()].map(|person| rig.spine(&person));
    for _ in 0..CALLS / 3 {
        for call in [check(&pharmacist), check_of(&pharmacist, "999-000-0026", "0a-0b"), check(&nobody)] {
            gateway.send(call.signed_in(&system));
        }
        std::thread::sleep(std::time::Duration::from_millis(100));
    }
}

fn fill_accounts(rig: &Rig, gateway: &Gateway, root: &mut Browser, ours: &str) {
    root.post(
        &format!("/organisations/{ours}/site"),
        &[("ods_code", "FX111"), ("name", "Sold"), ("asid", "200000000002")],
    )
    .goes();
    let at_one_site =
        [("username", "Tied"), ("full_name", "Zoë Test"), ("email", "t@example.org"), ("sites", "FX111")];
    root.post(&format!("/accounts/new/{ours}"), &at_one_site).is(200);
    root.post(&format!("/organisations/{ours}/release"), &[("ods_code", "FX111")]).goes();
    let leaver = root.add(ours, "leaver", &["Auditor"]).0;
    root.post(&format!("{leaver}/status"), &[("status", "Deleted"), ("sure", "yes")]).goes();
    root.post("/reports/review", &[("note", "All in order")]).goes();

    let mut stranger = rig.browser(gateway);
    stranger.post("/sign-in", &[("username", "tied"), ("password", "a guess")]).is(400);
    let asking = [
        ("name", "Hopeful"),
        ("address", "1 Test Road"),
        ("person", "Test Asker"),
        ("email", "h@example.org"),
    ];
    stranger.post("/request-invitation", &asking).goes();
    let mut form = vec![
        ("action", "Create or activate"),
        ("email", "w@example.org"),
        ("site", "FML84"),
        ("terms", "yes"),
    ];
    form.extend(["full_name", "username", "position", "employer", "signature"].map(|name| (name, "Waiting")));
    stranger.post("/request-account", &form).goes();
    stranger.post("/forgotten", &[("username", "nobody")]).goes();
}

/// The second is in force, and the third is a draft in shadow.
fn fill_policies(root: &mut Browser) {
    let [mut author, mut second] =
        ["author", "second"].map(|name| root.add("own", name, &["Policy Admin"]).1);
    let [approved, shadowed] =
        ["Approved", "Shadowed"].map(|title| author.post("/policy/versions", &[("title", title)]).goes());
    second.post(&format!("{approved}/approve"), &[("edition", "1"), ("against", "1")]).goes();
    author.post(&format!("{approved}/activate"), &[]).goes();
    author.post(&format!("{shadowed}/shadow/on"), &[]).goes();
    second.submit("/sign-out", &[]);
}

/// One site enrols, and one has yet to. Gives the second's login.
fn fill_logins(rig: &Rig, gateway: &Gateway) -> [String; 4] {
    rig.write("sites.csv", "ods_code,name,asid\nFQ123,Enrolled,200000000003\nFQ124,Not yet,200000000004\n");
    rig.run(&format!("{PROVISION} --supplier Mäker")).ends(0);
    let enrolled = handed(rig, "FQ123");
    onboard(gateway, "G615", &enrolled, &format!("<Tan>{}</Tan>", enrolled[3]));
    onboard(gateway, "G445", &enrolled, &format!("<NewPassword>{SITE_PASSWORD}</NewPassword>"));
    handed(rig, "FQ124")
}

fn onboard(gateway: &Gateway, service: &str, login: &[String; 4], body: &str) {
    gateway
        .send(
            Request::new("POST", &format!("/onboarding/{service}"))
                .body("text/xml", message(service, login, body)),
        )
        .is(200);
}

/// It uses up the TAN, and makes one call.
pub fn is_all_there(rig: &Rig, gateway: &Gateway, known: &Value) {
    let pair = |pair: &Value| serde_json::from_value::<[String; 2]>(pair.clone()).unwrap();
    known["working"].as_array().unwrap().iter().each(|working| gateway.system(&pair(working)));
    gateway.send(token_request(&pair(&known["revoked"]))).is(401);
    let login: [String; 4] = serde_json::from_value(known["login"].clone()).unwrap();
    onboard(gateway, "G615", &login, &format!("<Tan>{}</Tan>", login[3]));
    let made_at = known["made_at"].as_i64().unwrap();
    let times = json!({ "iat": made_at, "auth_time": made_at, "exp": made_at + 3000 });
    let claims =
        with(&with(&rig.sandbox.claims(&Person::student()), times), json!({ "iss": ISSUER, "sid": "ended" }));
    let call = check(&rig.bearer(&claims)).signed_in(&gateway.system(&pair(&known["working"][0])));
    gateway.send(call).refused(401, "expired-credential").saying("logged out");
    assert_eq!(gateway.metric("shadow_policy_info", ""), 1.0);

    let mut root = rig.browser(gateway);
    root.get(&format!("/register/{}", known["invitation"].as_str().unwrap())).is(200).saying("Number");
    root.post("/sign-in", &[("username", "TIED"), ("password", "a guess")]).saying("3 attempts left");
    root.cookies = serde_json::from_value(known["cookies"].clone()).unwrap();
    for (path, words) in [
        ("/", ["missing-activity"].as_slice()),
        ("/organisations", &["Mäker", "Enrolled (FQ123)", "Hopeful"]),
        ("/sites/FML84", &["Revoked", "The old secret works until", "Test"]),
        ("/sites/FQ123", &["Revoke certificate", "Good until"]),
        ("/accounts", &["Zoë Test", "Deleted", "Credentials Manager, Developer", "1 waiting"]),
        ("/accounts/forms", &["Waiting", "Approved"]),
        ("/reports", &["Signed out", "Still signed in"]),
        ("/reports/log", &["site released", "policy activated", "certificate downloaded"]),
        ("/reports/review", &["has been signed off"]),
        ("/policy/versions", &["The first policy", "Approved", "Shadowed"]),
    ] {
        words.iter().fold(root.get(path).is(200), |page, words| page.saying(words));
    }
    let tied = between(&root.get("/accounts?q=zo%C3%AB").text(), "<div><a href=\"", "\"");
    root.get(&tied).saying("FX111");
    rig.browser(gateway)
        .sign_in("keys", PASSWORD)
        .get("/sites")
        .saying("FML84")
        .saying("FQ124")
        .saying("FZ999");
}
