//! The portal, from outside.

use crate::rig::*;

#[test]
fn admin_init_makes_one_implementer_and_the_host_can_unlock_them() {
    let rig = Rig::new();
    let initial = rig.with_portal().init_admin();
    assert!(initial.len() >= 22 && initial.chars().all(|c| c.is_ascii_alphanumeric()));
    rig.run("admin init --config gateway.toml --username other --email other@example.org")
        .ends(1)
        .saying("already an Implementer");
    rig.verify().ends(0);
    let gateway = rig.start();
    let mut browser = rig.browser(&gateway);
    for tries in 1..=12 {
        let words = if tries < 5 { format!("{} attempt", 5 - tries) } else { "is locked".to_owned() };
        browser
            .post("/sign-in", &[("username", "root"), ("password", "wrong")])
            .is(400)
            .saying(&words)
            .saying("value=\"root\"");
    }
    browser.post("/sign-in", &[("username", "root"), ("password", &initial)]).is(400).saying("is locked");
    rig.run("admin unlock --config gateway.toml --username root").ends(0);
    let mut browser = browser.sign_in("root", &initial);
    assert!(browser.mail().contains("Content-Type: text/plain"));
    assert_eq!(browser.get("/accounts").goes(), "/me/password");
    assert_eq!(
        browser.post("/organisations", &[("name", "Early"), ("kinds", "connected")]).goes(),
        "/me/password"
    );

    let log = gateway.stop();
    let actions: Vec<Value> = rig.records("admin").iter().map(|record| record["action"].clone()).collect();
    assert_eq!(actions, ["account created", "account locked", "account activated"]);
    assert!(!log.contains(&initial));
    rig.verify().ends(0);
}

#[test]
fn forms_need_their_token_and_pages_their_headers() {
    let rig = Rig::new();
    let gateway = rig.with_portal().set("[portal]", "public_url = \"https://portal.example.org\"").start();
    let first =
        Connection::to(gateway.portal_address.as_ref().unwrap()).unwrap().send(&Request::get("/")).unwrap();
    let cookie = first.header("set-cookie").unwrap();
    assert!(
        ["__Host-", "HttpOnly", "Secure", "SameSite"].iter().all(|part| cookie.contains(part)),
        "{cookie}"
    );
    assert!(
        first.header("content-security-policy").unwrap().starts_with("default-src 'none'")
            && !first.text().contains("<script")
    );
    first.saying("autocomplete=\"username\"").saying("autocomplete=\"current-password\"");

    let (mut root, stranger) = (rig.implementer(&gateway), rig.browser(&gateway));
    let fields = [("name", "Forged"), ("kinds", "connected")];
    root.send(stranger.form("/organisations", &fields)).is(403);
    root.send(
        Request::new("POST", "/organisations")
            .body("application/x-www-form-urlencoded", "name=Forged&kinds=connected"),
    )
    .is(403);
    root.send(root.form("/organisations", &fields).header("Origin", "https://elsewhere.example.org")).is(403);
    assert!(!root.get("/organisations").text().contains("Forged"));
    root.send(root.form("/organisations", &fields).header("Origin", "https://portal.example.org")).is(303);
    root.send(Request::new("POST", "/me").header("Content-Length", "70000")).is(413);

    let mut copied = root.clone();
    root.submit("/sign-out", &[]).saying("You have signed out");
    assert_eq!(copied.get("/accounts").goes(), "/");
}

#[test]
fn what_people_type_stays_text_and_is_kept_after_a_fault() {
    let rig = Rig::new();
    let gateway = rig.with_portal().start();
    let mut root = rig.implementer(&gateway);
    let name = "=1+1 \"><script>x</script>";
    let mut add = |email: &str| {
        root.post(
            "/accounts/new/own",
            &[("username", "ann"), ("full_name", name), ("email", email), ("roles", "Auditor")],
        )
    };
    let refused = add("ann@example.org\r\nBcc: other@example.org").is(400);
    refused
        .saying("aria-invalid")
        .saying("Enter an email address")
        .saying("value=\"=1+1 &quot;&gt;&lt;script&gt;")
        .saying("value=\"Auditor\" checked");
    add("ann@example.org").is(200);
    for path in ["/accounts", "/accounts/forms", "/reports", "/reports/review"] {
        assert!(!root.get(path).is(200).saying("&lt;script&gt;").text().contains("<script"), "{path}");
    }
    root.get("/reports?csv=1").is(200).saying("\"'=1+1").saying("Still signed in").saying("Inactive");
    root.get("/reports/log?csv=1").is(200).saying("account created,ann");
    root.get("/reports?filter=1&since=soon").is(400).saying("Enter a date");
}

#[test]
fn a_draft_is_replayed_shadowed_approved_activated_and_rolled_back() {
    let rig = Rig::new();
    let gateway = rig
        .with_portal()
        .set("[portal]", "approval_wait_hours = 0")
        .set("[policy]", "source = \"registry\"")
        .start();
    let mut root = rig.implementer(&gateway);
    let [mut author, mut second] =
        ["author", "second"].map(|name| root.add("own", name, &["Policy Admin"]).1);
    let claim = || {
        Request::post(CLAIM, &eps_claim(&Person::student(), "FML84"))
            .signed_in(&rig.spine(&Person::student()))
    };
    gateway.send(claim().header("X-Request-ID", "asked-about")).refused(403, "missing-activity");
    let why = author
        .get("/why?request_id=asked-about")
        .is(200)
        .saying("missing-activity")
        .saying("B0572")
        .saying("R8004");
    assert!(!why.text().contains(EXEMPT_PATIENT));

    // As Excel saves "Unicode text", under the name that a browser gave its download.
    let saved: Vec<u8> = format!("\u{feff}{}R8004,,B0572,\n", rig.read("policy/baseline.csv"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    author
        .upload("/policy/versions", &[("title", "Students claim")], "notes.txt", b"")
        .is(400)
        .saying("not a policy file");
    let draft =
        author.upload("/policy/versions", &[("title", "Students claim")], "Baseline (1).csv", &saved).goes();
    author.get(&draft).saying("expected deny on claim");
    author
        .post(
            &format!("{draft}/files/expectations.csv"),
            &[("text", rig.read("policy/expectations.csv").lines().next().unwrap())],
        )
        .goes();
    author.get(&draft).saying("Gains").saying("R8004");
    author.get(&format!("{draft}/replay")).is(200).saying("asked-about");
    author.post(&format!("{draft}/shadow/on"), &[]).goes();
    gateway.send(claim()).refused(403, "missing-activity");
    assert_eq!(rig.last_call()["shadow"]["decision"], "permit");

    let seen = [("edition", "2"), ("against", "1")];
    author.post(&format!("{draft}/activate"), &[]).is(400).saying("second Policy Admin");
    author.post(&format!("{draft}/approve"), &seen).is(400).saying("You wrote this draft");
    second.post(&format!("{draft}/approve"), &seen).goes();
    author.post(&format!("{draft}/activate"), &[]).goes();
    gateway.send(claim()).is(200);
    root.get("/").saying("missing-activity").saying("<rect class=\"permitted\"");

    gateway.stop();
    let gateway = rig.start();
    gateway.send(claim()).is(200);
    second.address = gateway.portal_address.clone().unwrap();
    second.post("/policy/roll-back", &[]).goes();
    gateway.send(claim()).refused(403, "missing-activity");
}

#[test]
fn with_a_policy_folder_the_pages_only_read() {
    let rig = Rig::new();
    let gateway = rig.with_portal().start();
    let mut admin = rig.implementer(&gateway).add("own", "policy", &["Policy Admin"]).1;
    admin.get("/policy").is(200).saying("only read").saying("R8003").saying("exemption-check");
    admin.post("/policy/versions", &[("title", "A draft")]).is(403);
}

#[test]
fn an_auditor_sees_only_their_own_organisations_calls() {
    let rig = Rig::new();
    let gateway = rig.with_portal().start();
    let mut root = rig.implementer(&gateway);
    let ours = root.add_organisation("Ours", "FML84", ASID);
    let (mut own, mut all) = (root.add(&ours, "own", &["Auditor"]).1, root.add("own", "all", &["Auditor"]).1);
    for (pharmacy, id) in [("FML84", "at-ours"), ("FQ123", "at-theirs")] {
        gateway
            .send(
                check(&rig.spine(&Person::new(7, "Test", "R8003", pharmacy, ""))).header("X-Request-ID", id),
            )
            .is(200);
    }
    let search = [("patient", "999 000 0018")];
    all.post("/audit", &search).is(200).saying("at-ours").saying("at-theirs");
    for page in [own.post("/audit", &search), own.post("/audit", &[("csv", "yes")])] {
        assert!(!page.is(200).saying("at-ours").text().contains("at-theirs"));
    }
    own.get("/why?request_id=at-theirs").saying("No call that you may see");
    all.post("/audit/verify", &[]).is(200).saying("is whole");
    assert!(!root.get("/reports/log").saying("audit trail searched").text().contains("0018"));
}

#[test]
fn chromium_goes_through_the_main_journeys_with_real_smtp_and_axe() {
    let Some(mut python) = python() else { return };
    let rig = Rig::new();
    let mut smtp = Process::start(python.arg(interop("smtp_server.py")).arg(rig.path("mailbox")));
    let mail =
        format!("\n[mail]\nsmtp_url = \"{}\"\nfrom = 'gateway@example.test'\n", smtp.line_with("smtp://"));
    rig.append("gateway.toml", &(rig.sandbox.pack_service() + &mail))
        .append("policy/routes.toml", PACK_ROUTES);
    rig.registered()
        .with_portal()
        .set("[portal]", "approval_wait_hours = 0")
        .set("[policy]", "source = \"registry\"");
    rig.write("roles.xlsx", example_workbook().unwrap());
    let (password, gateway) = (rig.init_admin(), rig.start());
    let screenshots = repository().join("target/screenshots");
    let users =
        [Person::pharmacist(), Person::with_nothing_added()].map(|person| rig.spine(&person).remove(0).1);
    let portal = format!("http://{}", gateway.portal_address.as_ref().unwrap());
    let given = json!({
        "portal": portal,
        "gateway": gateway.url(),
        "password": password,
        "dir": rig.path(""),
        "screenshots": screenshots,
        "users": users,
    });
    run_command(std::process::Command::new("node").arg(interop("journeys.js")).arg(given.to_string()))
        .ends(0)
        .saying("no violation");

    // With what the browser downloaded.
    let mut oauth = super::rig::python().unwrap();
    run_command(oauth.arg(interop("oauth_client.py")).arg(rig.path("credentials.json")).arg(&users[0]))
        .ends(0)
        .saying("Exemption has been found");
    has(&rig.last_call(), json!({ "system": ASID, "organisation": "FML84", "decision": "permit" }));
    assert!(!rig.path("data/mail").exists());
}
