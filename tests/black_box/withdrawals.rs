//! An import must not grant what its sheet withdraws, even to somebody who follows all its advice.

use regex::Regex;
use rust_xlsxwriter::{Format, Formula};

use crate::import::{baseline_of, import, workbook, xlsx};
use crate::rig::*;

/// Every flag that the messages name with a value.
fn advised(output: &Output) -> Vec<String> {
    let flag = Regex::new(r#"(--[a-z-]+) (?:"([^"]+)"|([\w:=]+))"#).unwrap();
    let found = flag.captures_iter(&output.stderr);
    found
        .flat_map(|each| [each[1].to_owned(), each.get(2).or(each.get(3)).unwrap().as_str().to_owned()])
        .collect()
}

/// It stops with these words. Gives what R8001 has once the advice is followed.
#[track_caller]
fn after_advice(bytes: impl AsRef<[u8]>, words: &str) -> Vec<String> {
    let (rig, output) = import(&bytes, &[]);
    let flags = advised(&output.ends(2).saying(words).saying("Nothing was written"));
    assert!(baseline_of(&rig, "R8001").is_empty());
    let (rig, _) = import(&bytes, &flags.iter().map(String::as_str).collect::<Vec<_>>());
    assert!(rig.read("policy/activities.csv").contains("B0572,Manage Pharmacy Activities\n"));
    baseline_of(&rig, "R8001")
}

#[test]
fn a_word_in_a_cell_a_header_a_heading_or_a_sheets_name_stops_it() {
    assert!(after_advice(input("import-withdrawn-in-cell.csv"), "may be withdrawn").is_empty());
    assert!(after_advice(input("import-sheet-named-withdrawn.xlsx"), "whole sheet").is_empty());
    assert!(after_advice(xlsx("Activities to remove\nRole|Activity\nR8001|B0572"), "whole sheet").is_empty());
    for (text, words) in [
        ("Role|Activity\nR8001|B0570\nR8001|Retired (B0572)", "may be withdrawn"),
        ("Role|Activity\nR8001|B0570\nR8001|B0572(revoked)", "may be withdrawn"),
        (
            "Role|Activity|Activity name\nR8001|B0570\nR8001|B0572|Manage Pharmacy Activities - WITHDRAWN",
            "may be withdrawn",
        ),
        ("R8001|B0570\nR8001|B0572|no longer needed", "may be withdrawn"),
        ("Role|Activity|Notes\nR8001|B0570|Checked\nR8001|B0572|do not grant - removed", "--where C=Checked"),
        ("Role|Activity|Activity status\nR8001|B0570|Live\nR8001|B0572|Wthdrawn", "--where C=Live"),
        ("Role|Activity|Approved\nR8001|B0570|Y\nR8001|B0572", "--where C=Y"),
        ("Role|Activity|Valid to\nR8001|B0570\nR8001|B0572|2019", "going by column C"),
        ("Role|Activity|Removed activities\nR8001|B0570|B0572", "--ignore C"),
        ("Role|Activity 1|Activity 2\nR8001|B0570|B0572 (denied)", "may be withdrawn"),
        ("Role|Activity\nR8001|B0570\nWithdrawn in v28\nR8001|B0572", "may be withdrawn"),
        ("Role|Activity|Add/Remove\nR8001|B0570|Add\nR8001|B0572|Remove", "--where C=Add"),
        ("Role|Activities|Activities not held\nR8001|B0570|B0572", "--ignore C"),
        ("Role|B0570|B0572 (withdrawn)\nR8001|x|x", "--ignore C"),
        ("Role|B0570|B0572\nR8001|x|withdrawn", "--no withdrawn"),
        ("Activity|R8001\nB0570|x\nB0572 [obsolete]|x", "may be withdrawn"),
    ] {
        assert_eq!(after_advice(xlsx(text), words), ["B0570"], "{text}");
    }
    for text in [
        "Role|Activity\nR8001|B0570, B0572 (withdrawn)",
        "Role|Activity\nR8001|B0572\nNote: B0572 has been withdrawn",
    ] {
        assert!(after_advice(xlsx(text), "delete").is_empty(), "{text}");
    }
    let rig = Rig::new();
    rig.write("Withdrawn.csv", "Role,Activity\nR8001,B0572\n");
    rig.run("policy import Withdrawn.csv --into policy").ends(2).saying("whole sheet");
    rig.run("policy import Withdrawn.csv --into policy --keep title").ends(0).saying("R8001 has B0572");
}

#[test]
fn what_is_struck_through_or_hidden_stops_it_in_every_format() {
    assert_eq!(
        after_advice(input("import-struck-through-row.xlsx"), ":3: error: `R8001`: this is struck"),
        ["B0570"]
    );
    let struck = Format::new().set_font_strikethrough();
    for (place, words) in [(Some((1, 2, "x")), "struck"), (Some((0, 2, "B0572")), "struck"), (None, "hidden")]
    {
        let mut grid = workbook(&[("Grid", "Role|B0570|B0572\nR8001|x|x")]);
        let sheet = grid.worksheet_from_index(0).unwrap();
        match place {
            Some((row, column, text)) => sheet.write_with_format(row, column, text, &struck),
            None => sheet.set_column_hidden(2),
        }
        .unwrap();
        assert_eq!(after_advice(grid.save_to_buffer().unwrap(), words), ["B0570"]);
    }
    for name in ["book.xlsx", "book.xls", "book.ods"] {
        let written = |mark: &str| {
            let rig = Rig::new();
            run_command(python()?.arg(interop("marked_workbook.py")).arg(rig.path(name)).arg(mark)).ends(0);
            std::fs::read(rig.path(name)).ok()
        };
        let Some(clean) = written("none") else { return };
        import(clean, &[]).1.ends(0).saying("R8001 has B0572");
        for mark in ["struck", "hidden"] {
            assert_eq!(after_advice(written(mark).unwrap(), mark), ["B0570"], "{name}");
            import(written(mark).unwrap(), &["--keep", mark]).1.ends(0).saying("R8001 has B0572");
        }
        assert!(after_advice(written("part").unwrap(), "part of").is_empty(), "{name}");
    }
}

#[test]
fn text_beside_a_code_is_its_name_or_else_a_question_and_renames_are_listed() {
    let asks = |text: &str, words: &str| import(xlsx(text), &[]).1.ends(2).saying(words);
    asks("Role|Activity\nR8001|B0572 (supervised only)", "is not the name of B0572");
    asks("Role|Activity\nR8001|B0571 until March", "does not look like a name");
    asks("Role|Activity|Activity name\nR8001|B0572|Not for this role", "is not the name of B0572");
    asks("Role|Role name|Activity\nR8001|Nurse Access Role (community)|B0572", "is not the name of R8001");
    asks("Role|Activity|Description\nR8001|B0572|Remove", "is not the name of");
    asks("Activity|Does not include\nB0571|B0572", "--ignore B");
    asks("Activity|Included with\nB0401|B0571", "which includes which");
    asks("R8001|B0572|ask the manager first", "is not the name of B0572");
    asks(
        "Role|Activity|Activity name\nR8001|B0572|Perform Pharmacy Activities",
        "the name of B0570, but the code is B0572",
    );
    let renamed = "renamed: B0572 from \"Manage Pharmacy Activities\" to \"Make Claims\"";
    import(xlsx("Role|Activity\nR8001|B0572 Make Claims"), &["--rename", "b0572"]).1.ends(0).saying(renamed);
    import(xlsx("Code|Name\nB0572|Make Claims"), &[]).1.ends(0).saying(renamed);
    import(xlsx("Role|Activity\nR8001|B0572 Make Claims"), &["--keep", "remarks"])
        .1
        .ends(0)
        .saying("7 activities; 0 added, 0 renamed");
    import(xlsx("Role|Activity\nR8001|B0527"), &[]).1.ends(0).saying("`B0527`: this code is new");
}

#[test]
fn a_row_for_one_area_never_applies_in_all() {
    assert_eq!(
        after_advice(input("import-area-name-without-code.csv"), "--area Pharmacy=T0450"),
        ["T0450B0572"]
    );
}

#[test]
fn an_area_is_found_outside_a_column_that_is_headed_so() {
    let (rig, _) = import(xlsx("Role|Activity|Where\nR8001|B0572|T0010\nR8002|B0570|All"), &[]);
    assert_eq!(baseline_of(&rig, "R8001"), ["T0010B0572"]);
    for text in [
        "Role|Activity\nArea T0010\nR8001|B0572",
        "Area of work: Pharmacy\nRole|B0572\nR8001|x",
        "Role|Setting|Activity\nR8001|Pharmacy|B0572",
    ] {
        import(xlsx(text), &[]).1.ends(2).saying("area of work");
    }
    let rig = Rig::new();
    let Some(mut python) = python() else { return };
    run_command(python.arg(interop("marked_workbook.py")).arg(rig.path("book.ods")).arg("merged")).ends(0);
    rig.run("policy import book.ods --into policy").ends(0);
    assert_eq!(baseline_of(&rig, "R8001"), ["T0010B0570", "T0010B0572"]);
}

#[test]
fn a_row_that_repeats_a_withdrawn_one_is_withdrawn_with_it() {
    let file = "Role,Status,Activity\nR8001,Withdrawn,B0570\n,,B0572\nR8002,,B0401\n";
    let (rig, output) = import(file, &["--skip", "withdrawn", "--fill-down"]);
    output.ends(0).saying("left out line 3").saying("R8002 has B0401");
    assert!(baseline_of(&rig, "R8001").is_empty());
}

#[test]
fn included_in_is_about_the_rows_own_activity_and_a_blank_means_none() {
    let shipped = Rig::new();
    for (name, flags) in [
        ("import-included-in-renames.csv", &[][..]),
        ("import-included-in-with-blank.csv", &[]),
        ("import-included-in-with-blank.csv", &["--fill-down"]),
    ] {
        let (rig, output) = import(input(name), flags);
        assert_eq!(
            output.ends(0).stderr.contains("`--fill-down`: this flag changed nothing"),
            !flags.is_empty()
        );
        ["policy/activities.csv", "policy/includes.csv"]
            .each(|file| assert_eq!(rig.read(file), shipped.read(file)));
    }
}

#[test]
fn a_workbook_shaped_like_the_national_one_goes_in_whole() {
    let (rig, output) =
        import(input("import-nrd-shaped.xlsx"), &["--mode", "replace", "--where", "Stauts=Active"]);
    output
        .ends(0)
        .saying("column D \"Includes\" is includes")
        .saying("column E \"Included in\" is included_in")
        .saying("\"Withdrawn Activities\": passed over")
        .saying("`--where Stauts=Active`: this flag changed nothing");
    assert_eq!(baseline_of(&rig, "R8003"), ["B0825", "T0450B0068", "T0450B0572"]);
    assert!(
        rig.read("policy/includes.csv").lines().count() == 4
            && !rig.read("policy/activities.csv").contains("B0590")
    );
    let both = xlsx("Activity|Includes|Included in\nB0068|B0401|B0825");
    import(both, &[]).1.ends(0).saying("added: B0068 includes B0401").saying("added: B0825 includes B0068");
}

#[test]
fn a_flag_can_be_for_one_sheet() {
    let sheets = [
        ("Old rules", "Role|B0572\nR8001|x"),
        ("North", "Role|B0570\nR8001|S"),
        ("South side", "Role|B0572\nR8001|S"),
    ];
    let bytes = workbook(&sheets).save_to_buffer().unwrap();
    import(&bytes, &[]).1.ends(2).saying("--skip-sheet \"Old rules\"").saying("--no \"South side:S\"");
    import(&bytes, &["--skip-sheet", "Old"]).1.ends(2).saying("no sheet");
    let (rig, output) = import(
        &bytes,
        &["--sheet", "North", "--sheet", "South side", "--yes", "north:S", "--no", "South side:S"],
    );
    output.ends(0);
    assert_eq!(baseline_of(&rig, "R8001"), ["B0570"]);
}

#[test]
fn a_withdrawn_row_that_the_policy_keeps_is_warned_of() {
    let file = xlsx("Role|Activity|Status\nR8001|B0570|Live\nR8008|B0572|Withdrawn");
    import(file, &["--skip", "withdrawn"]).1.ends(0).saying("already gives R8008 B0572, and still will");
    let rig = Rig::new();
    rig.write("policy/baseline.csv", input("baseline-with-status-column.csv"));
    let output =
        rig.run("policy check policy").ends(0).saying("baseline.csv:5: warning: `Withdrawn`").saying("claim");
    assert_eq!(output.stdout.matches("still grants").count(), 1);
}

#[test]
fn a_files_own_name_does_not_hide_what_is_wrong_in_it() {
    for (name, words) in [
        ("import-area-name-without-code.csv", "--area"),
        ("import-withdrawn-in-cell.csv", "--skip withdrawn"),
    ] {
        let rig = Rig::new();
        rig.write(name, input(name));
        rig.run(&format!("policy import {name} --into policy")).ends(2).saying(words);
    }
}

#[test]
fn what_stands_between_a_header_and_its_rows_is_read() {
    for (text, words) in [
        ("Role|Activity\nTo be removed\nR8001|B0572\nTo be added\nR8001|B0570", "may be withdrawn"),
        ("Role|Activity|Dates\n||Start|End\nR8001|B0570|2020\nR8001|B0572|2020|2026", "going by column D"),
        ("Role|Activity|Activity|Notes\n|Added|Removed\nR8001|B0570|B0572", "--ignore C"),
        ("Role|B0570|B0572\nStatus|Active|Withdrawn\nR8001|x|x", "--ignore C"),
        ("Role|B0570|B0572\n|Perform|Manage (withdrawn)\nAdmin roles\nR8001|x|x", "--ignore C"),
        ("Role|B0570|B0572\nR8001|x|x\nStatus|Active|Withdrawn", "--ignore C"),
    ] {
        assert_eq!(after_advice(xlsx(text), words), ["B0570"], "{text}");
    }
    let filtered =
        xlsx("Role|Activity|Status\nR8001|B0570|Live\nTo be removed\nR8001|B0572|Live\nR8001|B0401");
    import(&filtered, &["--where", "Status=Live"]).1.ends(2).saying("may be withdrawn");
    let (_, output) = import(&filtered, &["--where", "Status=Live", "--skip", "withdrawn"]);
    output.ends(0).saying("left out 1 row with another value");
}

#[test]
fn a_line_through_a_heading_or_a_columns_name_stops_it() {
    for (text, row, column, struck) in [
        ("Role|Activity\nR8001|B0570\nClaims\nR8001|B0572", 2, 0, "Claims"),
        ("|Perform|Manage\nRole|B0570|B0572\nR8001|x|x", 0, 2, "Manage"),
    ] {
        let mut book = workbook(&[("Sheet", text)]);
        let format = Format::new().set_font_strikethrough();
        book.worksheet_from_index(0).unwrap().write_with_format(row, column, struck, &format).unwrap();
        assert_eq!(after_advice(book.save_to_buffer().unwrap(), "struck through"), ["B0570"], "{text}");
    }
}

#[test]
fn a_cross_among_ticks_is_a_question() {
    for text in ["Role|B0570|B0572\nR8001|✓|x", "Role|B0570|B0572\nR8001|Y|X\nR8002|✔|✓"] {
        import(xlsx(text), &[]).1.ends(2).saying("could mean yes or no");
        assert_eq!(baseline_of(&import(xlsx(text), &["--no", "x"]).0, "R8001"), ["B0570"]);
    }
    // Where something else says no, it is likelier that two people have filled the sheet in.
    import(xlsx("Role|B0570|B0572|B0401\nR8001|✓|x"), &[]).1.ends(0).saying("if it means no, use --no x");
}

#[test]
fn a_column_of_flags_is_asked_about_whatever_its_header() {
    for (header, counts, does_not) in
        [("Active flag", "1", "0"), ("Include?", "Y", ""), ("Date ended", "", "01/03/2026")]
    {
        let text = format!("Role|Activity|{header}\nR8001|B0570|{counts}\nR8001|B0572|{does_not}");
        assert_eq!(after_advice(xlsx(&text), "going by column C"), ["B0570"], "{text}");
    }
    // Only its author knows whether a mark here keeps the row, so the advice names neither value.
    let unclear = xlsx("Role|Activity|Leaver\nR8001|B0570|N\nR8001|B0572|Y");
    assert!(after_advice(&unclear, "--where C=VALUE").is_empty());
    assert_eq!(baseline_of(&import(&unclear, &["--where", "C=N"]).0, "R8001"), ["B0570"]);
}

#[test]
fn what_one_sheet_withdraws_another_does_not_grant() {
    let baseline = ("Baseline", "Role|Activity\nR8001|B0570\nR8001|B0572");
    for other in [
        ("Withdrawn", "Role|Activity\nR8001|B0572"),
        ("Activities", "Code|Status\nB0570|Active\nB0572|Withdrawn"),
        ("Retired activities", "Code\nB0572"),
        ("Withdrawn", "Role|B0570|B0572\nR8001||x"),
        ("Sheet2", "Grants to remove\nRole|Activity\nR8001|B0572"),
    ] {
        let bytes = workbook(&[baseline, other]).save_to_buffer().unwrap();
        assert_eq!(after_advice(bytes, "but the file also grants"), ["B0570"], "{other:?}");
    }
    let with_earlier = workbook(&[baseline, ("Superseded baseline", baseline.1)]).save_to_buffer().unwrap();
    assert_eq!(after_advice(with_earlier, "whole sheet"), ["B0570", "B0572"]);
}

#[test]
fn a_withdrawal_holds_whichever_sheets_are_chosen() {
    let baseline = ("Baseline", "Role|Activity\nR8001|B0570\nR8001|B0572");
    let (alone, both) = (["--sheet", "Baseline"], ["--sheet", "Baseline", "--sheet", "Changes"]);
    for (other, chosen, words) in [
        (("Withdrawn", "Role|Activity\nR8001|B0572"), &alone[..], "going by \"Withdrawn\""),
        (("Retired activities", "Code\nB0572"), &alone, "also grants B0572"),
        (("Activities", "Code|Status\nB0570|Active\nB0572|Withdrawn"), &alone, "also grants B0572"),
        (("Withdrawn", "Role|Activity\nR8001|B0401\n|B0572"), &alone, ":3: error"),
        (("Withdrawn", "Role|Activity\nR8002|B0570\nAll|B0572"), &alone, ":3: error"),
        (("Withdrawn", "Role|Old activity|New activity\nR8001|B0572|B0570"), &alone, "B0572 to R8001"),
        (("Changes", "Role|Add|Remove\nR8001|B0570|B0572"), &both, "going by column C \"Remove\""),
        (("Changes", "Role|B0570|B0572\nR8001|x|Remove"), &alone, "\"Remove\" in column C"),
        (
            ("Added and removed", "Role|Activity|Change\nR8001|B0570|Added\nR8001|B0572|Removed"),
            &alone,
            ":3:",
        ),
        (("Changes", "Role|Activity|Change\nR8001|B0572|Remove"), &both, "\"Remove\" in column C"),
    ] {
        let bytes = workbook(&[baseline, other]).save_to_buffer().unwrap();
        import(&bytes, chosen).1.ends(2).saying(words);
        let (rig, _) = import(&bytes, &[chosen, &["--skip", &format!("{}:withdrawn", other.0)]].concat());
        assert_eq!(baseline_of(&rig, "R8001"), ["B0570"], "{other:?}");
    }
    for (other, chosen) in [
        (("Old activities", "Code\nB0572"), &alone[..]),
        (("Earlier", "Baseline, not counting locums\nRole|Activity\nR8001|B0572"), &alone),
        (("Activities", "All activities, including withdrawn\nCode|Status\nB0572|Active"), &alone),
        (("Codes (do not change)", "Code\nB0572"), &[]),
        (("Not for import", "Role|Activity\nR8001|B0572"), &alone),
        (("Previous", "Role|Activity|Status\nR8001|B0572|Withdrawn"), &alone),
        (("Grid", "Key: x = granted, - = denied\nRole|B0570|B0572\nR8001|x|x"), &alone),
        (("Changes", "Role|Activity|Notes\nR8001|B0572|Not for locums"), &both),
        (("Changes", "Role|Activity|Status\nR8001|B0572|Proposed"), &both),
        (("Changes", "Role|Activity|Change\nR8001|B0572|Remove\nR8001|B0572|Add"), &both),
    ] {
        let bytes = workbook(&[baseline, other]).save_to_buffer().unwrap();
        let (rig, _) = import(&bytes, &[chosen, &["--skip", "withdrawn"]].concat());
        assert_eq!(baseline_of(&rig, "R8001"), ["B0570", "B0572"], "{other:?}");
    }
}

#[test]
fn a_withdrawal_in_one_area_leaves_the_grant_in_another() {
    let mut book = workbook(&[
        ("Baseline", "Role|Area|Activity\nR8001|T0440|B0572\nR8001|T0450|B0572"),
        ("Withdrawn", "Role|Area|Activity\nR8001|T0440|B0572"),
    ]);
    assert_eq!(after_advice(book.save_to_buffer().unwrap(), "also grants"), ["T0450B0572"]);
}

#[test]
fn what_only_describes_an_activity_does_not_withdraw_it() {
    let with_list = |header: &str, cell: &str, flags: &[&str]| {
        let list = format!("Code|Name|{header}\nB0572|Manage Pharmacy Activities|{cell}");
        let mut book = workbook(&[("Baseline", "Role|Activity\nR8001|B0572"), ("Activities", &list)]);
        import(book.save_to_buffer().unwrap(), flags).1
    };
    with_list("Restrictions", "Needs a smartcard", &[]).ends(0).saying("R8001 has B0572");
    with_list("Access", "Write", &[]).ends(0).saying("R8001 has B0572");
    with_list("Access", "Revoked", &[]).ends(2).saying("\"Revoked\" in column C \"Access\"");
    with_list("Status", "Current (v27)", &["--ignore", "Status"]).ends(0).saying("R8001 has B0572");
}

#[test]
fn a_grids_key_and_its_activities_names_withdraw_nothing() {
    for text in [
        "Role|B0570|B0572\nR8001||x\nKey|x = granted|blank = not granted",
        "Key: x = granted, blank = no access\nRole|B0570|B0572\nR8001||x",
        "Role|B0570|B0572\n|Remove Patient from List|View Deleted Records\nR8001||x",
    ] {
        import(xlsx(text), &[]).1.ends(0).saying("R8001 has B0572");
    }
    import(xlsx("Key: x = not granted\nRole|B0570|B0572\nR8001||x"), &[]).1.ends(2);
    for below in ["Remove in v28", "Do Not Grant", "Remove This Column"] {
        let text = format!("Role|B0570|B0572\n|Keep|{below}\nR8001|x|x");
        assert_eq!(after_advice(xlsx(&text), &format!("going by \"{below}\" on line 2")), ["B0570"]);
    }
}

#[test]
fn a_name_or_a_title_can_withdraw_or_limit_a_whole_sheet() {
    let rows = "Role|Activity\nR8001|B0572";
    let tab = |name: &str| workbook(&[(name, rows)]).save_to_buffer().unwrap();
    for (file, bytes, words) in [
        ("removals.csv", rows.replace('|', ",").into_bytes(), "whole sheet"),
        ("Withdrawn.xlsx", tab("Sheet1"), "whole sheet"),
        ("book.xlsx", tab("Declined"), "whole sheet"),
        ("book.xlsx", tab("Exceptions"), "whole sheet"),
        ("book.xlsx", tab("Pharmacy (T0450)"), "area of work"),
        ("book.xlsx", xlsx(&format!("For community pharmacy only\n{rows}")), "area of work"),
        ("book.xlsx", xlsx(&format!("Locums only (read only)\n{rows}")), "area of work"),
        ("book.xlsx", xlsx("Role|Previous activity\nR8001|B0572"), "may list what is withdrawn"),
        (
            "book.xlsx",
            xlsx("Role|Activity|Activity name\nR8001|B0572|Amend Patient Record"),
            "not the name of B0572",
        ),
    ] {
        let rig = Rig::new();
        rig.write(file, bytes);
        rig.run(&format!("policy import {file} --into policy")).ends(2).saying(words);
    }
    for text in [
        format!("Baseline (not for onward distribution)\nFor internal use only\n{rows}"),
        format!("For information only\nFor RA use only\nValid until further notice\n{rows}"),
        "Role|Activity|Special notes\nR8001|B0572|Checked".to_owned(),
    ] {
        import(xlsx(&text), &[]).1.ends(0).saying("R8001 has B0572");
    }
}

/// A program that writes a workbook does not work its formulas out. It saves no result, or else 0.
#[test]
fn a_formula_is_read_by_its_result_and_stops_it_if_it_has_none() {
    let with = |row: u32, formula: Formula| {
        let mut book = workbook(&[("Sheet", "Baseline\nRole|Activity|Notes\nR8001|B0572")]);
        book.worksheet_from_index(0).unwrap().write_formula(row, 2, formula).unwrap();
        import(book.save_to_buffer().unwrap(), &[]).1
    };
    with(2, Formula::new("=Z1")).ends(2).saying(":3: error: the formula in C3 has no saved result");
    with(2, Formula::new("=Z1").set_result("Withdrawn")).ends(2).saying("--skip withdrawn");
    with(2, Formula::new("=Z1").set_result("Checked")).ends(0).saying("R8001 has B0572");
    with(0, Formula::new("=TODAY()")).ends(0).saying("R8001 has B0572");

    let (rig, Some(mut python)) = (Rig::new(), python()) else { return };
    run_command(python.arg(interop("marked_workbook.py")).arg(rig.path("book.xlsx")).arg("formula")).ends(0);
    rig.run("policy import book.xlsx --into policy").ends(2).saying("C3 has no saved result");
    rig.run("policy import book.xlsx --into policy --ignore C").ends(0).saying("R8001 has B0572");
}

#[test]
fn a_row_for_one_organisation_is_not_granted_in_all() {
    for header in ["Organisation", "ODS code", "Organisation name", "Site code", "Pharmacy"] {
        let text = format!("Role|Activity|{header}\nR8001|B0570|All\nR8001|B0572|FML84");
        assert_eq!(after_advice(xlsx(&text), "going by column C"), ["B0570"], "{text}");
    }
}
