//! Long lists in the portal, and the registry as an operator sees it with `psql`.

use crate::rig::*;

fn provision(rig: &Rig, sites: usize, more: &str) {
    let rows: String =
        (0..sites).map(|n| format!("FA{n:03},Café 100% No {n},{}\n", 300_000_000_000 + n)).collect();
    rig.write("sites.csv", format!("ods_code,name,asid\n{rows}"));
    rig.run(format!("{} {more}", crate::onboarding::PROVISION).trim()).ends(0);
}

#[test]
fn a_long_list_is_searched_and_paged_on_either_database() {
    for database in [None].into_iter().chain(Postgres::start().map(Some)) {
        let rig = Rig::new();
        rig.registered().with_portal().set("[server]", "public_url = 'https://gateway.example.test'");
        database.iter().each(|database| {
            rig.append("gateway.toml", &format!("\n[registry]\nurl = '{}'\n", database.url))
        });
        let gateway = rig.start();
        let mut root = rig.implementer(&gateway);
        let maker = root.add_organisation("Maker", "FZ999", "200000000001");
        provision(&rig, 120, "--supplier Maker");
        let mut supplier = root.add(&maker, "keys", &["Credentials Manager"]).1;
        for (browser, path) in
            [(&mut root.clone(), "/organisations"), (&mut root, "/sites"), (&mut supplier, "/sites")]
        {
            let mut rows = |query: &str| {
                browser
                    .get(&format!("{path}?{query}"))
                    .is(200)
                    .text()
                    .split("<tr>")
                    .filter(|row| row.contains("100% No"))
                    .count()
            };
            assert_eq!(
                ["", "page=2", "page=3", "page=99", "page=0", "page=x"].map(&mut rows),
                [50, 50, 20, 20, 50, 50]
            );
            // The search is text, in any case and any alphabet, and no pattern.
            assert_eq!(
                ["q=fa11", "q=CAF%C3%89&page=3", "q=0%25+no+11", "q=c_f", "q=%27", "q=%00"].map(&mut rows),
                [10, 20, 11, 0, 0, 0]
            );
            browser.get(&format!("{path}?q=caf&page=2")).saying("?q=caf&amp;page=3");
            browser.get(&format!("{path}?q=caf&page=3")).saying("Page 3 of 3, with 120");
            browser
                .get(&format!("{path}?sort=-name&q=caf"))
                .saying("No 99")
                .without("No 10 ")
                .without("No 10<");
            let file = browser.get(&format!("{path}?q=caf&page=2&csv=1")).is(200).text();
            assert_eq!(file.lines().count(), 121);
        }
        root.get("/sites?q=maker&view=yet-to-enrol&sort=-asid").saying("FA119").without("FA000");
        let upload = root.get("/reports/log").without("FA000").link("120 sites from sites.csv");
        root.get(&format!("{upload}?q=fa11&sort=-code")).saying("FA119").without("FA000");
        let lists = "accounts accounts/forms reports reports/log reports/review organisations/invitations organisations/requests";
        let orders =
            "name username organisation status last_sign_in made time by action date person expires kind";
        for (list, order) in
            lists.split(' ').flat_map(|list| orders.split(' ').map(move |order| (list, order)))
        {
            root.get(&format!("/{list}?q=r&sort=-{order}")).is(200);
            root.get(&format!("/{list}?sort={order}&csv=1")).is(200);
        }
    }
}

#[test]
fn psql_shows_who_has_yet_to_enrol_and_the_database_keeps_its_own_rules() {
    let Some(mut fleet) =
        Fleet::start(1, "", |rig| _ = rig.set("[server]", "public_url = 'https://gateway.example.test'"))
    else {
        return;
    };
    provision(&fleet.rig, 3, "");
    fleet.root.issue("FA000", "production");
    fleet.root.issue("FA001", "test");
    let database = &fleet.database;
    assert_eq!(
        database.sql("SELECT ods_code, has_login FROM sites_yet_to_enrol ORDER BY 1"),
        "FA001|t\nFA002|t"
    );
    for (statement, rule) in [
        ("DELETE FROM organisations", "foreign key"),
        ("UPDATE sites SET asid = '1'", "unique"),
        ("UPDATE accounts SET status = 'Asleep'", "check"),
        ("UPDATE account_roles SET role = 'King'", "foreign key"),
        ("UPDATE client_credentials SET ods_code = 'NONE'", "constraint"),
    ] {
        assert!(database.try_sql(statement).unwrap_err().contains(rule), "{statement}");
    }
}
