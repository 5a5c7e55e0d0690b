//! `policy import`.

use rust_xlsxwriter::{Format, Workbook};

use crate::rig::*;

/// Sheets of rows on lines, with `|` between cells.
pub fn workbook(sheets: &[(&str, &str)]) -> Workbook {
    let mut book = Workbook::new();
    for (name, text) in sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        for (row, line) in text.lines().enumerate() {
            line.split('|').enumerate().filter(|(_, cell)| !cell.is_empty()).for_each(|(column, cell)| {
                sheet.write(row as u32, column as u16, cell).unwrap();
            });
        }
    }
    book
}

pub fn import(bytes: impl AsRef<[u8]>, flags: &[&str]) -> (Rig, Output) {
    let rig = Rig::new();
    rig.write("national", bytes);
    let output = rig.run_with(&[&["policy", "import", "national", "--into", "policy"], flags].concat());
    (rig, output)
}

pub fn xlsx(text: &str) -> Vec<u8> {
    workbook(&[("Sheet", text)]).save_to_buffer().unwrap()
}

pub fn baseline_of(rig: &Rig, role: &str) -> Vec<String> {
    let mut rows: Vec<String> = rig
        .read("policy/baseline.csv")
        .lines()
        .filter(|line| line.starts_with(role))
        .map(|line| line.split(',').skip(1).take(2).collect::<String>())
        .collect();
    rows.sort();
    rows
}

#[test]
fn a_workbook_of_several_sheets_is_understood_and_its_effect_shown() {
    let mut book = workbook(&[
        ("Cover", "National RBAC Database\nVersion|28\nChanges|R8003 was renamed"),
        (
            "Roles",
            "Job roles\n\n\
             Job Role Name|Job Role Code|Status\n\
             Pharmacy Technician|S8000:G8000:R9901|Active\n\
             =Pharmacist|r1290|Withdrawn",
        ),
        ("Activities", "Code|Description\nB0570|Perform Pharmacy Activities\nB9001|Supervise"),
        (
            "Baseline",
            "Role|Area of Work|Activity|Activity Name\n\
             R9901||B9001|Supervise\n\
             R1290|T0450|B0570|Perform Pharmacy Activities\n\
             End of table",
        ),
        ("Hierarchy", "Activity|Included In\nB0572|B9001"),
    ]);
    let bytes = book.save_to_buffer().unwrap();
    let (rig, output) = import(&bytes, &["--dry-run"]);
    output
        .ends(0)
        .saying("\"Cover\": passed over")
        .saying("column B \"Job Role Code\" is job_role")
        .saying("gains it: R9901 (Pharmacy Technician)")
        .saying("Dry run");
    assert!(baseline_of(&rig, "R9901").is_empty());
    rig.run("policy import national --into policy").ends(0).saying("added: B9001 includes B0572");
    assert_eq!([baseline_of(&rig, "R9901"), baseline_of(&rig, "R1290")], [["B9001"], ["T0450B0570"]]);
    assert!(
        rig.read("policy/job_roles.csv").contains("R1290,'=Pharmacist\n")
            && baseline_of(&rig, "R8003").len() == 4
    );
    rig.run("policy explain policy --job-role R9901 --route claim")
        .ends(0)
        .saying("source: national, sheet \"Baseline\"");
    rig.run("policy import national --into policy").ends(0).saying("nothing was written");
}

#[test]
fn lists_and_grids_in_many_layouts_give_the_same_baseline() {
    let mut merged = workbook(&[("Sheet", "Role|Activity\nR8004|B0068\n|B0572\nR8008|-")]);
    merged.worksheet_from_index(0).unwrap().merge_range(1, 0, 2, 0, "R8004", &Format::new()).unwrap();
    for bytes in [
        merged.save_to_buffer().unwrap(),
        xlsx(
            "Job Role Code|Job Role description|Included Activities - Pharmacy Area of Work\n\
             R8004|Student|B0068, B0572\n\
             R8008|Admin|-",
        ),
        xlsx("Role|Activity 1|Activity 2\nR8004 Student|B0068|B0572\nR8008 Admin"),
        xlsx(
            "Baseline grid\n\
             ||Verify|Perform|Manage\n\
             Role|Name|B0068|B0570|B0572\n\
             R8004|Student|X||✓\n\
             R8008|Admin|N|no|0\n\
             Total||1|0|1",
        ),
        xlsx("Activity|R8004|R8008\nVerify (B0068)|Y\nManage (B0572)|yes|-"),
        "sep=;\r\nBaseline;;\r\n\r\nJob Role;B0068 Verify;B0572 Manage\r\n r8004 ;x;x\r\nR8008;;\r\n".into(),
        "R8004,B0068\nR8004,B0572\nR8008,\n".into(),
    ] {
        let (rig, output) = import(bytes, &[]);
        let said = output
            .ends(0)
            .saying("removed: R8004 has B0401")
            .saying("loses it: R8008")
            .saying("expected deny on claim")
            .stdout;
        assert_eq!(
            (baseline_of(&rig, "R8004"), baseline_of(&rig, "R8008").len()),
            (vec!["B0068".to_owned(), "B0572".to_owned()], 0),
            "{said}"
        );
    }
}

#[test]
fn what_is_ambiguous_stops_the_import_until_a_flag_settles_it() {
    let two_versions =
        workbook(&[("v27", "Role|Activity\nR1290|B0572"), ("v28", "Role|Activity\nR1290|B0068")])
            .save_to_buffer()
            .unwrap();
    let cases: [(Vec<u8>, &str, &[&str], &str); 7] = [
        (two_versions, "--sheet", &["--sheet", "v28"], "added: R1290 has B0068"),
        (
            xlsx("Old role|New role|Activity\nR8000|R1290|B0068"),
            "--column job_role",
            &["--column", "job_role=New role"],
            "added: R1290 has B0068",
        ),
        (
            xlsx("First|Second\nB0401|B0068"),
            "--column includes",
            &["--column", "includes=A"],
            "added: B0068 includes B0401",
        ),
        (
            xlsx("Role|Area of work|Activity\nR1290|Pharmacy|B0068"),
            "--area",
            &["--area", "Pharmacy=T0450"],
            "added: R1290 in T0450 has B0068",
        ),
        (
            xlsx("Role|Activity|Status\nR1290|B0068|Active\nR1290|B0572|Withdrawn"),
            "--where",
            &["--where", "Status=Active"],
            "8 rows; 1 added",
        ),
        (xlsx("Role|B0068|B0572\nR1290|B|O"), "--yes", &["--yes", "B", "--no", "O"], "8 rows; 1 added"),
        (
            xlsx("Role|Activity\nR1290|B0068\n|B0401"),
            "--fill-down",
            &["--fill-down"],
            "added: R1290 has B0401",
        ),
    ];
    for (bytes, hint, flags, result) in cases {
        let (rig, output) = import(&bytes, &[]);
        output.ends(2).saying(hint).saying("Nothing was written");
        assert!(nrd_data::FILES.iter().all(|(name, text)| rig.read(&format!("policy/{name}")) == *text));
        import(&bytes, flags).1.ends(0).saying(result);
    }
}

#[test]
fn bad_files_get_a_clear_error_and_change_nothing() {
    let mut sparse = workbook(&[("Sheet", "Role|Activity")]);
    (0..400).for_each(|row| {
        assert!(sparse.worksheet_from_index(0).unwrap().write(1_000_000 + row, 16_000, "x").is_ok())
    });
    for (bytes, words) in [
        (
            xlsx("Role|Activity\nR1290|BO570\nR1290|B0068"),
            ":2: error: `BO570`: in column B \"Activity\": not an activity code (B and four \
             digits); did you mean `B0570`?",
        ),
        (xlsx("Role|B0068|BO570\nR1290|x|x"), "did you mean `B0570`?"),
        (xlsx("Activity|Includes\nB0570|B0572"), "cycle"),
        (xlsx("Role|Activity\nR1290|B0068").split_at(900).0.to_vec(), "cannot be read"),
        (sparse.save_to_buffer().unwrap(), "more than 5000000 cells"),
        (b"name,age\nTest,3\n".to_vec(), "no job role code"),
        (b"{\"resourceType\": \"Patient\"}".to_vec(), "not a FHIR CodeSystem"),
        (Vec::new(), "no job role code"),
    ] {
        let (rig, output) = import(bytes, &[]);
        output.ends(2).saying(words);
        assert!(nrd_data::FILES.iter().all(|(name, text)| rig.read(&format!("policy/{name}")) == *text));
    }
}

#[test]
fn a_code_system_is_read_as_xml_or_json() {
    let as_json = json!({
        "resourceType": "CodeSystem",
        "concept": [
            { "code": "G8000", "concept": [{ "code": "R9901", "display": "Technician, Senior" }] },
        ],
    });
    let as_xml = concat!(
        r#"<CodeSystem xmlns="http://hl7.org/fhir">"#,
        r#"<concept><code value="G8000"/>"#,
        r#"<concept><code value="R9901"/><display value="Technician, Senior"/></concept>"#,
        "</concept></CodeSystem>",
    );
    for text in [as_json.to_string(), as_xml.to_owned()] {
        let (rig, output) = import(text, &[]);
        output.ends(0).saying("458 job roles; 1 added").saying("such as G8000");
        assert!(rig.read("policy/job_roles.csv").contains("R9901,\"Technician, Senior\"\n"));
    }
}

#[test]
fn the_mode_says_what_becomes_of_rows_that_the_file_lacks() {
    for (mode, rows) in [("add", "8 rows"), ("update", "6 rows"), ("replace", "1 row")] {
        import("job_role,activity\nR8004,B0068\n", &["--mode", mode])
            .1
            .ends(0)
            .saying(&format!("baseline.csv: {rows};"));
    }
}

#[test]
fn an_xls_workbook_written_by_xlwt_is_read() {
    let Some(mut python) = python() else { return };
    let rig = Rig::new();
    let script = "import sys, xlwt\n\
                  b = xlwt.Workbook()\n\
                  s = b.add_sheet('Grid')\n\
                  for r, c, v in [(1, 1, 'Role'), (1, 2, 'B0068'), (2, 1, 'R1290'), (2, 2, 1)]: \
                  s.write(r, c, v)\n\
                  b.save(sys.argv[1])";
    run_command(python.args(["-c", script]).arg(rig.path("old.xls"))).ends(0);
    rig.run("policy import old.xls --into policy").ends(0).saying("added: R1290 has B0068");
}
