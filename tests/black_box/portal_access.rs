//! Every page and action, as every role, against the table of who may.

use std::collections::BTreeSet;

use crate::rig::*;

/// `-` signed out; the operator's `I`mplementer, `P`olicy Admin and `A`uditor; one organisation's
/// `S`uper-user, `M` Administrator, `a`uditor, `C`redentials Manager, `D`eveloper, `V`alidation User,
/// `U`ser and `h`elp desk; `X`, who is another organisation's Super-user, with every role that an
/// organisation can have; and the operator's `H`elp Desk.
const EVERYBODY: &str = "-IPASMaCDVUhXH";
const SIGNED_IN: &str = "IPASMaCDVUhXH";

/// What is named in a path belongs to the first organisation.
const WHO_MAY: &[(&str, &str)] = &[
    (
        "GET / /done/none /sign-in /code /forgotten /request-account /request-invitation /register/none \
         /certificate /site-password",
        EVERYBODY,
    ),
    (
        "POST /sign-in /code /forgotten /request-account /request-invitation /register/none \
         /certificate /site-password",
        EVERYBODY,
    ),
    ("GET /me /me/password /me/question /reports", SIGNED_IN),
    ("POST /me /me/password /me/question /me/notice", SIGNED_IN),
    ("GET /me/roles", "SX"),
    ("POST /me/roles", "SX"),
    ("GET /accounts /accounts/forms /reports/log /reports/review", "IMX"),
    ("POST /reports/review /accounts/forms/discard", "IMX"),
    ("GET {account}/password {account}/status {upload}", "IM"),
    ("GET /accounts/new/{org} /accounts/forms/{form} {account} /reports/reviews/{review}", "IM"),
    (
        "POST /accounts/new/{org} /accounts/forms/{form} {account}/details {account}/password \
         {account}/question {account}/status",
        "IM",
    ),
    ("GET /organisations /organisations/provision /settings", "I"),
    ("POST /organisations /organisations/requests/{request} /organisations/provision", "I"),
    (
        "POST /organisations/{org}/site /organisations/{org}/release \
         /organisations/{org}/invitation /organisations/{org}/nda",
        "I",
    ),
    ("GET /organisations/new /organisations/invitations /organisations/requests", "I"),
    (
        "GET /organisations/{org}/details /organisations/{org}/site /organisations/{org}/invitation /organisations/{org}/nda",
        "I",
    ),
    (
        "POST /organisations/requests/discard /organisations/{org}/details /organisations/{org}/invitation/withdraw",
        "I",
    ),
    ("GET /organisations/{org}/supplier /organisations/{org}/super-user", "IS"),
    ("GET /organisations/own", "SMX"),
    ("GET /organisations/{org}", "ISM"),
    ("POST /organisations/{org}/supplier /organisations/{org}/super-user", "IS"),
    ("GET /sites", "ICX"),
    ("GET /sites/FML84 /sites/FML84/login /sites/FML84/tan", "IC"),
    (
        "POST /sites/FML84/credentials /sites/FML84/credentials/{client}/rotate \
         /sites/FML84/credentials/{client}/end-overlap",
        "IC",
    ),
    (
        "POST /sites/FML84/credentials/{spare}/revoke \
         /sites/FML84/certificates/{certificate}/revoke /sites/FML84/tan /sites/FML84/login",
        "IC",
    ),
    ("GET /sdk", "DX"),
    ("POST /sdk", "D"),
    ("GET /packs", "VX"),
    ("POST /packs", "VX"),
    ("GET /policy /policy/versions /policy/versions/2 /policy/versions/2/files/routes.toml", "IPA"),
    ("GET /policy/versions/2/rows /policy/versions/2/download", "IPA"),
    ("GET /policy/change /policy/import /policy/import/none /policy/versions/2/upload", "P"),
    ("GET /policy/versions/2/shadow /policy/versions/2/send-back", "P"),
    ("POST /policy/change /policy/import /policy/import/none /policy/import/none/draft", "P"),
    (
        "POST /policy/versions/2/copy /policy/versions/2/expectations/confirm /policy/versions/2/send-back",
        "P",
    ),
    ("POST /policy/versions/2/reply /policy/versions/2/catch-up", "P"),
    ("GET /why", "IPAahXH"),
    ("GET /refusals", "AahXH"),
    ("GET /refusals/{call}", "AahH"),
    ("GET /audit/calls/{call}", "Aa"),
    ("GET /policy/versions/2/replay", "P"),
    (
        "POST /policy/versions /policy/roll-back /policy/versions/2/files/routes.toml \
         /policy/versions/2/upload",
        "P",
    ),
    (
        "POST /policy/versions/2/shadow/on /policy/versions/2/approve /policy/versions/2/activate \
         /policy/versions/2/discard",
        "P",
    ),
    ("GET /audit /audit/patient /audit/searches/none /audit/verify/any", "AaX"),
    ("POST /audit /audit/patient /audit/verify", "AaX"),
    ("POST /sign-out", SIGNED_IN),
];

const OF_ORGANISATION: [&str; 7] =
    ["Administrator", "Auditor", "Credentials Manager", "Developer", "Validation User", "User", "Help Desk"];

fn super_user(root: &mut Browser, organisation: &str, name: &str, roles: &[&str]) -> Browser {
    let (path, browser) = root.add(organisation, name, &[]);
    root.post(
        &format!("/organisations/{organisation}/super-user"),
        &[("successor", path.rsplit('/').next().unwrap())],
    )
    .goes();
    let mut browser = browser.sign_in(name, PASSWORD);
    assert_eq!(browser.get("/reports").goes(), "/me/roles");
    browser.submit("/me/roles", &roles.iter().map(|role| ("roles", *role)).collect::<Vec<_>>());
    browser
}

/// Those who are in [`EVERYBODY`], in order, and what stands for each name in a path.
fn people_and_things(rig: &Rig, gateway: &Gateway) -> (Vec<Browser>, Vec<(&'static str, String)>) {
    let mut root = rig.implementer(gateway);
    let (ours, theirs) = (
        root.add_organisation("Ours", "FML84", ASID),
        root.add_organisation("Theirs", "FQ123", "200000000002"),
    );
    let mut people = vec![
        rig.browser(gateway),
        root.clone(),
        root.add("own", "policy", &["Policy Admin"]).1,
        root.add("own", "auditor", &["Auditor"]).1,
    ];
    people.push(super_user(&mut root, &ours, "chief", &[]));
    people.extend(
        OF_ORGANISATION
            .iter()
            .enumerate()
            .map(|(number, role)| root.add(&ours, &format!("ours{number}"), &[role]).1),
    );
    people.push(super_user(&mut root, &theirs, "stranger", &OF_ORGANISATION));
    let mut desk = root.add("own", "desk", &["Help Desk"]).1;
    people.push(desk.clone());
    gateway.send(check(&rig.spine(&Person::with_nothing_added()))).refused(403, "missing-activity");
    let table: String =
        (0..21).map(|number| format!("FA{number:03},Shop,{}\n", 300_000_001_000_u64 + number)).collect();
    let table = format!("ods_code,name,asid\n{table}");
    root.upload("/organisations/provision", &[("organisation", "Ours")], "sites.csv", table.as_bytes())
        .is(200);
    let invitee =
        [("person", "Test"), ("email", "i@example.org"), ("fact_name_1", "Number"), ("fact_1", "42")];
    root.post(&format!("/organisations/{ours}/invitation"), &invitee).is(200);
    for organisation in [&ours, &theirs] {
        root.post(&format!("/organisations/{organisation}/nda"), &[("nda", "NDA-1")]).goes();
    }
    let [mut anyone, mut policy, mut admin] = [0, 2, 5].map(|place| people.get(place).unwrap().clone());
    policy.post("/policy/versions", &[("title", "A draft")]).goes();
    anyone
        .post(
            "/request-invitation",
            &[
                ("name", "New"),
                ("address", "1 High Street"),
                ("person", "Test"),
                ("email", "new@example.org"),
            ],
        )
        .goes();
    let password =
        root.post("/sites/FML84/login", &[("email", "site@example.org")]).is(200).code("Initial password");
    let [client_id, user_id, tan] =
        ["Client ID: ", "User ID: ", "TAN: "].map(|name| between(&root.mail(), name, "\r"));
    anyone
        .post(
            "/certificate",
            &[("client_id", &client_id), ("user_id", &user_id), ("password", &password), ("tan", &tan)],
        )
        .is(200);
    let things = vec![
        ("{account}", root.add(&ours, "subject", &[]).0),
        ("{form}", between(&admin.get("/accounts/forms").text(), "href=\"/accounts/forms/", "\"")),
        ("{review}", between(&admin.submit("/reports/review", &[]).text(), "href=\"/reports/reviews/", "\"")),
        ("{request}", between(&root.get("/organisations").text(), "/organisations/requests/", "\"")),
        ("{certificate}", between(&root.get("/sites/FML84").text(), "/certificates/", "/")),
        ("{client}", root.issue("FML84", "test")[0].clone()),
        ("{upload}", root.get("/reports/log").link("21 sites")),
        ("{call}", between(&desk.get("/refusals").text(), "href=\"/refusals/", "\"")),
        ("{org}", ours),
    ];
    (people, things)
}

#[test]
fn every_page_and_action_is_open_to_exactly_those_who_may() {
    let rig = Rig::new();
    let gateway = rig.with_portal().set("[policy]", "source = \"registry\"").start();
    let (mut people, things) = people_and_things(&rig, &gateway);
    let (mut root, mut walked) = (people.get(1).unwrap().clone(), BTreeSet::new());
    // Enough to get as far as the registry, which decides whose things these are.
    let mut fields = vec![
        ("site", "FML84"),
        ("status", "Active"),
        ("ruling", "decline"),
        ("email", "site@example.org"),
        ("nda", "NDA-1"),
    ];
    for (line, who) in WHO_MAY {
        let (method, paths) = line.split_once(' ').unwrap();
        for path in paths.split(' ') {
            for (letter, browser) in EVERYBODY.chars().zip(&mut people) {
                let mut path =
                    things.iter().fold(path.to_owned(), |path, (name, value)| path.replace(name, value));
                if path.contains("{spare}") {
                    path = path.replace("{spare}", &root.issue("FML84", "test")[0]);
                }
                let is_page = |page: &&nrd_portal::Page| {
                    let fits = |(wanted, segment): (&str, &str)| wanted == "{}" || wanted == segment;
                    page.is_post == (method == "POST")
                        && page.path.split('/').count() == path.split('/').count()
                        && page.path.split('/').zip(path.split('/')).all(fits)
                };
                walked.insert(nrd_portal::PAGES.iter().position(|page| is_page(&page)).unwrap());
                fields.truncate(5);
                fields.push(("client_id", EVERYBODY.split_at(EVERYBODY.find(letter).unwrap()).1));
                fields.extend(
                    OF_ORGANISATION
                        .iter()
                        .filter(|_| letter == 'X' && path == "/me/roles")
                        .map(|role| ("roles", *role)),
                );
                let response = eventually("the throttle lets it by", || {
                    Some(if method == "GET" { browser.get(&path) } else { browser.post(&path, &fields) })
                        .filter(|response| response.status != 429)
                });
                let is_turned_away = response.status == 403
                    || (letter == '-' && *who != EVERYBODY && response.header("location") == Some("/"));
                assert!(response.status < 404, "{method} {path} as {letter}: {}", response.status);
                assert_eq!(
                    !is_turned_away,
                    who.contains(letter),
                    "{method} {path} as {letter}: {}",
                    response.status
                );
                if letter == 'X' {
                    let seen = ["Ours", "ours0", "chief", "subject", ASID]
                        .into_iter()
                        .find(|theirs| response.text().contains(theirs));
                    assert_eq!(seen, None, "{method} {path}");
                }
            }
        }
    }
    assert_eq!(walked.len(), nrd_portal::PAGES.len(), "a page is missing from the table of who may");
    gateway.stop();
    rig.verify().ends(0);
}
