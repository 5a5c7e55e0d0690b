//! Provisioning binds what a table means, or stops; and the other `systems` commands.

use rust_xlsxwriter::Format;

use crate::import::workbook;
use crate::onboarding::{PROVISION, SITES};
use crate::rig::*;

fn provision(table: impl AsRef<[u8]>, flags: &str) -> (Rig, Output) {
    let rig = Rig::new();
    rig.write("sites.csv", table);
    let output = rig.run(format!("{PROVISION} {flags}").trim());
    (rig, output)
}

fn systems(rig: &Rig, arguments: &[&str]) -> Output {
    rig.run_with(&[&["systems"], arguments, &["--config", "gateway.toml"]].concat())
}

/// Each as `CODE=ASID`.
fn bound(rig: &Rig) -> Vec<String> {
    let sites = systems(rig, &["list", "--json"]).ends(0).lines();
    sites
        .iter()
        .map(|site| format!("{}={}", site["ods_code"].as_str().unwrap(), site["asid"].as_str().unwrap()))
        .collect()
}

/// A row of the dispensary list, with made-up contents.
fn dispensary(code: &str, status: &str) -> String {
    format!(
        "\"{code}\",\"TEST PHARMACY\",Y1,Q1,\"1 TEST ROAD\",,TESTON,,,\"ZZ9 9ZZ\",20060601,,{status},1\r\n"
    )
}

#[test]
fn workbooks_and_the_headers_that_people_use_are_read_and_the_columns_shown() {
    let with_cover = workbook(&[
        ("Cover", "Our sites"),
        ("Sites", "Wave 1\nStore|ODS|Live ASID\nHigh Street|fml84|2000 0000 0946"),
    ])
    .save_to_buffer()
    .unwrap();
    for (table, words) in [
        (input("sites.xlsx"), "column A \"ods_code\" is ods_code"),
        (input("sites-f-code-header.csv"), "column B \"Trading Name\" is name"),
        (input("sites-branch-code-column.csv"), "column A \"Code\" is not read"),
        (b"ODS,Name of pharmacy,ASID\nFML84,One,200000000946".into(), "\"Name of pharmacy\" is name"),
        (b"ODS,Name,ASID,Closed for lunch\nFML84,One,200000000946,Yes".into(), "is not read"),
        (b"Sites (excluding closed branches)\nODS,Name,ASID\nFML84,One,200000000946".into(), "1 site"),
        (b"ods_code,name,asid,New ODS\nFML84,One,200000000946,FA001".into(), "may hold ODS codes too"),
        (with_cover, "column C \"Live ASID\" is asid"),
    ] {
        let (rig, output) = provision(table, "");
        output.ends(0).saying(words);
        assert_eq!(bound(&rig), ["FML84=200000000946"]);
    }
}

#[test]
fn what_is_no_site_or_could_be_read_two_ways_stops_it() {
    let marked = |is_hidden: bool| {
        let mut book = workbook(&[("Sites", "ODS|Name|ASID\nFML84|One|200000000946")]);
        let sheet = book.worksheet_from_index(0).unwrap();
        let struck = Format::new().set_font_strikethrough();
        if is_hidden { sheet.set_row_hidden(1) } else { sheet.write_with_format(1, 0, "FML84", &struck) }
            .unwrap();
        book.save_to_buffer().unwrap()
    };
    let two_sheets =
        workbook(&[("North", "ODS|Name|ASID\nFML84|One|200000000946"), ("South", "ODS|Name|ASID")])
            .save_to_buffer()
            .unwrap();
    let text = |text: &str| text.as_bytes().to_vec();
    for (table, words, settled_by) in [
        (input("sites-total-row.csv"), "sites.csv:2: error: `Total", None),
        (
            input("sites-asid-11-digits.csv"),
            "sites.csv:2: error: `FML84,High Street,12345678901`: An ASID is 12",
            None,
        ),
        (text("ods_code,name,asid\nTBC,New shop,200000000946"), "sites.csv:2", None),
        (text("Code,Name,ASID\n1042,One,200000000946"), "a branch's", None),
        (text("ods_code,name,asid,Status\nFML84,One,200000000946,Closed"), "says \"Closed\"", None),
        (text("ODS,Name,ASID,Closed?\nFML84,One,200000000946,Yes"), "says \"Yes\"", None),
        (text("ODS,Name,ASID,Trading?\nFML84,One,200000000946,No"), "says \"No\"", None),
        (text("ODS,Name,ASID,Status\nFML84,One,200000000946,C"), "says \"C\"", None),
        (text("ODS,Name,ASID,Status\nFML84,One,200000000946,Non-trading"), "in column D", None),
        (text("ODS,Name,ASID,Status at time of export\nFML84,One,200000000946,Closed"), "in column D", None),
        (text("ODS,Name,ASID,Closed date/time\nFML84,One,200000000946,2025-01-01"), "in column D", None),
        (
            text("Closed sites (excluding Wales)\nODS,Name,ASID\nFML84,One,200000000946"),
            "not to be bound",
            None,
        ),
        (
            text("Sites excluding Wales - closed\nODS,Name,ASID\nFML84,One,200000000946"),
            "not to be bound",
            None,
        ),
        (text("ODS,Name,ASID\nFML84,#DIV/0!,200000000946"), "formula has failed", None),
        (text("ODS,Name,ASID\nFML84,Err:502,200000000946"), "formula has failed", None),
        (
            text("ODS,Site hostname,Name of pharmacy,ASID\nFML84,pc-001,One,200000000946"),
            "could each be the names",
            Some("--column name=C"),
        ),
        (text("ODS,Name,ASID,Notes\nFML84,One,200000000946,Do not provision"), "in column D", None),
        (text("ODS,Name,ASID\nFML84,One (CLOSED),200000000946"), "in column B", None),
        (
            text("Hub ODS Code,Spoke code,Name,ASID\nFA002,FML84,One,200000000946"),
            "looks more like",
            Some("--column ods_code=B"),
        ),
        (
            text(
                "ODS,New ODS,Name,ASID\nFA001,,A,200000000001\nFA002,FML84,B,200000000002\nFA003,,C,200000000003",
            ),
            "could each be",
            None,
        ),
        (text("Closed branches\nODS,Name,ASID\nFML84,One,200000000946"), "not to be bound", None),
        (
            text("Site code,Name,ASID,ID\nBR001,One,200000000946,FML84"),
            "or as much",
            Some("--column ods_code=ID"),
        ),
        (marked(true), "hidden", None),
        (marked(false), "struck through", None),
        (
            text("ods_code,name,asid,Ref\nB1042,One,200000000946,FML84"),
            "looks more like",
            Some("--column ods_code=D"),
        ),
        (
            text("Test ODS,Live ODS,Name,ASID\nFA001,FML84,One,200000000946"),
            "could each be",
            Some("--column ods_code=liveods"),
        ),
        (
            text("ODS,Name,Test ASID,Live ASID\nFML84,One,200000000001,200000000946"),
            "could each be",
            Some("--column asid=D"),
        ),
        (two_sheets, "more than one sheet", Some("--sheet north")),
    ] {
        let (rig, output) = provision(&table, "");
        output.ends(1).saying(words).saying("No site was provisioned");
        assert!(!rig.path("out").exists() && bound(&rig).is_empty());
        settled_by.each(|flags| assert_eq!(bound(&provision(&table, flags).0), ["FML84=200000000946"]));
    }
}

#[test]
fn a_test_sites_code_binds_with_a_warning_and_a_dry_run_changes_nothing() {
    let table = "ods_code,name,asid\nC9Z1O,One,200000000001\nVNFKT,Two,200000000002\n\
                 FML84,Cannon Trading,200000000003\n";
    let (rig, output) = provision(table, "--dry-run");
    assert_eq!(output.ends(0).saying("3 sites would be newly bound").stderr.matches("warning").count(), 2);
    assert!(!rig.path("out").exists() && !rig.path("data").exists());
    rig.run(PROVISION).ends(0).saying("sites.csv:3: warning: `VNFKT`");
    let (before, acts) = (bound(&rig), rig.records("admin").len());
    rig.write("sites.csv", "Site code,Name,ASID\nBR001,Five,200000000005\n");
    systems(&rig, &["provision", "sites.csv", "--dry-run"]).ends(0).saying("may be your own codes");
    rig.write("sites.csv", SITES);
    systems(&rig, &["provision", "sites.csv", "--dry-run"]).ends(1).saying("already bound");
    rig.write("sites.csv", "ods_code,name,asid\nFQ123,Four,200000000004\n");
    has(
        &systems(&rig, &["provision", "sites.csv", "--dry-run", "--json"]).ends(0).json(),
        json!({ "bound": 1, "files": [] }),
    );
    assert_eq!((bound(&rig), rig.records("admin").len()), (before, acts));
}

#[test]
fn the_dispensary_list_refuses_unknown_and_closed_pharmacies_and_gives_addresses() {
    let rig = Rig::new();
    rig.write(
        "list.csv",
        [dispensary("FML84", "A"), dispensary("FQ123", "C"), dispensary("FA001", "P")].concat(),
    );
    let with_list = |rows: &str, list: &str| {
        rig.write("sites.csv", format!("F code,ASID\n{rows}"));
        rig.run(&format!("{PROVISION} --ods {list} --organisation Chain"))
    };
    with_list("FQ123,200000000001\nFZ999,200000000002", "list.csv")
        .ends(1)
        .saying("as closed")
        .saying("unknown");
    with_list("FML84,200000000946", "sites.csv").ends(2).saying("not the ODS list");
    with_list("FML84,200000000946\nFA001,200000000001", "list.csv").ends(0).saying("proposed");
    let listed = systems(&rig, &["list", "--search", "fml", "--json"]).ends(0).json();
    has(&listed, json!({ "name": "TEST PHARMACY", "address": "1 TEST ROAD, TESTON, ZZ9 9ZZ" }));
    let gateway = rig.with_portal().start();
    rig.implementer(&gateway).get("/sites/FML84/login").saying("1 TEST ROAD, TESTON, ZZ9 9ZZ");

    let Some(samples) = folder_from("NRD_GATEWAY_SAMPLES") else { return };
    let published = samples.join("ods/edispensary.csv");
    let rows = std::fs::read_to_string(&published).unwrap();
    let codes = rows
        .lines()
        .zip(300_000_000_001_u64..)
        .map(|(row, asid)| format!("{},{asid}\n", row.get(1..6).unwrap()));
    let refused = with_list(&codes.take(100).collect::<String>(), published.to_str().unwrap()).ends(1).stderr;
    let closed = rows.lines().take(100).filter(|row| row.contains(",\"C\",")).count();
    assert_eq!((refused.matches("as closed").count(), refused.lines().count()), (closed, closed + 1));
}

#[test]
fn the_portal_checks_a_table_in_the_same_way() {
    let rig = Rig::new();
    let gateway = rig.with_portal().start();
    let mut root = rig.implementer(&gateway);
    let mut upload = |table: Vec<u8>, typed: &[(&str, &str)]| {
        let form = root.get("/organisations/provision").form("/provision").with(typed);
        root.press(&form.with_file("sites.xlsx", table))
    };
    upload(input("sites-total-row.csv"), &[]).is(400).saying("Total");
    let unclear = b"ods_code,name,asid,Ref\nB1042,One,200000000946,FML84";
    upload(unclear.into(), &[]).is(400).saying("looks more like").without("--column");
    upload(unclear.into(), &[("code_column", "Ref"), ("dry_run", "yes")])
        .saying("1 site would be newly bound");
    assert!(bound(&rig).is_empty());
    upload(input("sites.xlsx"), &[]).saying("is ods_code").saying("tans.csv");
    assert_eq!(bound(&rig), ["FML84=200000000946"]);
}

#[test]
fn systems_lists_adds_and_releases_what_the_portal_can() {
    let (rig, output) = provision(SITES, "--supplier Maker");
    output.ends(2).saying("systems add supplier");
    systems(&rig, &["add", "supplier", "Maker"]).ends(0);
    systems(&rig, &["add", "supplier", "maker"]).ends(1).saying("has that name");
    rig.run(&format!("{PROVISION} --supplier Maker")).ends(0);
    systems(&rig, &["add", "organisation", "Maker Ltd", "--address", "1 Test Road"])
        .ends(0)
        .saying("much like that of Maker");
    let add = |asid: &str| {
        systems(
            &rig,
            &["add", "site", "vnfkt", "--name", "Test", "--asid", asid, "--organisation", "maker ltd"],
        )
    };
    add("20000000001").ends(1).saying("12 digits");
    add("200000000001").ends(0).saying("test site");
    systems(&rig, &["set-supplier", "Maker Ltd", "Maker"]).ends(0);
    systems(&rig, &["list", "--search", "maker"]).ends(0).saying("3 sites.");
    systems(&rig, &["list", "organisations"])
        .ends(0)
        .saying("Maker Ltd: connected; supplied by Maker; 1 Test Road");
    systems(&rig, &["list", "suppliers"]).ends(0).saying("1 supplier.");
    systems(&rig, &["release", "FQ123"]).ends(0);
    systems(&rig, &["release", "FQ123"]).ends(1).saying("not bound");
    assert_eq!(bound(&rig), ["FML84=200000000946", "VNFKT=200000000001"]);
    assert!(rig.records("admin").iter().any(|record| record.to_string().contains("site released")));
}

#[test]
fn enrol_changes_nothing_until_it_has_found_its_site_in_all_three_files() {
    for lacking in [&["logins.csv"][..], &["tans.csv"], &["passwords.csv"], &["tans.csv", "passwords.csv"]] {
        let (rig, _) = provision(SITES, "");
        lacking.each(|file| rig.replace(&format!("out/{file}"), "FML84", "FA001"));
        rig.run("connect enrol --from out --ods-code FML84 --store site/store").ends(2).saying(lacking[0]);
        assert!(!rig.path("site").exists());
    }
}

#[test]
fn a_formula_that_has_failed_or_was_never_worked_out_is_not_read_as_a_value() {
    let with_formula_in = |column: u16| {
        let mut book =
            workbook(&[("Sites", "ODS|Name|ASID|Status|Days to go\nFML84|One|200000000946|Trading")]);
        book.worksheet_from_index(0).unwrap().write_formula(1, column, "=Z1").unwrap();
        provision(book.save_to_buffer().unwrap(), "").1
    };
    with_formula_in(1).ends(1).saying("B2 has no saved result");
    with_formula_in(3).ends(1).saying("D2 has no saved result");
    assert!(!with_formula_in(4).ends(0).stderr.contains("warning"));
    provision("ODS,Name,ASID\nFML84,#N/A,200000000946", "").1.ends(1).saying("formula has failed");
}
