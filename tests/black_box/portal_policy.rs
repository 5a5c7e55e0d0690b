//! The policy admin's job in the portal.

use crate::rig::*;

fn with_two_admins(rig: &Rig) -> (Gateway, [Browser; 2]) {
    let gateway = rig
        .with_portal()
        .set("[portal]", "approval_wait_hours = 0")
        .set("[policy]", "source = 'registry'")
        .start();
    let mut root = rig.implementer(&gateway);
    (gateway, ["author", "second"].map(|name| root.add("own", name, &["Policy Admin"]).1))
}

fn upload(browser: &mut Browser, name: &str, bytes: impl Into<Vec<u8>>) -> Response {
    let form = browser.get("/policy/import").form("/import").with_file(name, bytes);
    browser.press(&form)
}

fn answer(browser: &mut Browser, question: &Response, typed: &[(&str, &str)]) -> Response {
    browser.press(&question.forms().remove(0).with(typed))
}

#[test]
fn a_workbook_is_asked_about_checked_replayed_sent_back_and_approved() {
    let rig = Rig::new();
    let (gateway, [mut author, mut second]) = with_two_admins(&rig);
    let call = || gateway.send(check(&rig.spine(&Person::with_nothing_added())));
    (0..3).each(|_| call().refused(403, "missing-activity"));

    let question = upload(&mut author, "roles.xlsx", example_workbook().unwrap())
        .saying("which rows count?")
        .without("--where");
    answer(&mut author, &question, &[]).is(400).saying("Choose an answer");
    let check =
        answer(&mut author, &question, &[("offer", "0")]).saying("1 changed row").saying("R1290 has B0570");
    author.get(&check.link("Replace")).saying("Loses");
    let mails = author.mails().len();
    let draft =
        author.press(&check.form("/draft")).saying("Gains").saying("2 expectations to confirm or undo");
    assert_eq!(author.mails().len(), mails);
    author.press(&draft.form("/confirm")).saying("3 changed rows");
    assert!(author.mail().contains("To: second@") && author.mail().contains("/policy/versions/2"));

    let replay = author.get(&draft.link("Replay")).saying("3 calls by 1 user at 1 pharmacy");
    let name = Person::with_nothing_added().id;
    author
        .get(&replay.link("Download as CSV"))
        .saying(&format!("{name},R1290,FML84,Permitted,exemption-check,3"));
    author.get("/policy/versions/2/replay?view=pharmacy&csv=1").saying("FML84,Permitted,1,3");
    let draft = author.press(&draft.form("/shadow/on"));
    call().refused(403, "missing-activity");
    author.get(&draft.link("results of its shadow run")).saying("on 1 call").saying(&name);
    call().refused(403, "missing-activity");
    let again = author.get("/policy/versions/2/shadow?view=pharmacy").text();
    assert!(again.contains("on 2 calls") || again.contains("Read it again"));

    let path = second.get("/").saying("To review").link("Policy 2");
    let seen = second.get(&path).saying("R1290 on exemption-check").saying("R1290 has B0570").saying("Gains");
    second.fill(&seen.link("Send it back"), "/send-back", &[("comment", "Who asked for <this>?")]);
    assert!(author.mail().contains("To: author@") && author.mail().contains("Who asked for <this>?"));
    second.get("/").without("Policy 2");
    author.get("/").saying("Sent back to you");
    author.get(&path).saying("Who asked for &lt;this&gt;?");
    author.fill(&path, "/reply", &[("reply", "The superintendent.")]).saying("Reply from author");
    second.get("/").saying("To review");
    second.fill(&path, "/approve", &[]);
    author.get("/").saying("To activate");
    author.fill(&path, "/activate", &[]);
    call().is(200);
}

#[test]
fn each_kind_of_question_is_a_form_and_a_bad_file_says_what_is_wrong() {
    let rig = Rig::new();
    let (_gateway, [mut author, _]) = with_two_admins(&rig);
    let area =
        upload(&mut author, "grid.csv", "Role,Area,B0570,B0572\nR1290,Dispensary,?,x\n").saying("Dispensary");
    answer(&mut author, &area, &[("area", "T0010"), ("everywhere", "yes")]).is(400);
    let mark = answer(&mut author, &area, &[("area", "T0010")]).saying("What does the mark");
    let check =
        answer(&mut author, &mark, &[("offer", "0")]).saying("R1290 in T0010 has B0572").without("has B0570");
    author.get(&check.link("<span class=\"unseen\"> grid.csv")).saying("Dispensary");

    let struck =
        upload(&mut author, "book.xlsx", input("import-struck-through-row.xlsx")).saying("struck through");
    answer(&mut author, &struck, &[("offer", "0")]).saying("R8001 has B0570").without("R8001 has B0572");
    let remark = upload(&mut author, "remark.csv", "Role,Activity\nR8001,B0572 for now\nR8040,B0570\n")
        .saying("text beside B0572");
    answer(&mut author, &remark, &[("offer", "0")])
        .saying("R8001 has B0572")
        .saying("new to the policy")
        .without("--rename");

    upload(&mut author, "slip.csv", "Role,Activity\nR1290,B0570\nR8003,BO572\n")
        .saying("row 3")
        .saying("did you mean");
    upload(&mut author, "cut.xlsx", &example_workbook().unwrap()[..900]).saying("cannot be read");
    upload(&mut author, "empty.csv", "").saying("no job role code");
    author.get("/policy/versions").without("Draft<");
    let sent_as_files = author.upload(
        "/policy/versions",
        &[("title", "By hand")],
        "roles.xlsx",
        &example_workbook().unwrap(),
    );
    author.follow(sent_as_files).saying("which rows count?");
}

#[test]
fn a_small_change_is_made_by_form_and_any_version_is_downloaded_or_copied() {
    let rig = Rig::new();
    let (_gateway, [mut author, _]) = with_two_admins(&rig);
    let mut change = |typed: &[(&str, &str)]| author.fill("/policy/change", "/change", typed);
    change(&[("job_role", "R129O"), ("activity", "B9999")])
        .is(400)
        .saying("Did you mean R1290?")
        .saying("no activity B9999");
    change(&[("way", "take"), ("job_role", "R8003"), ("activity", "B0570")])
        .is(400)
        .saying("only because it has B0572");
    let draft = change(&[("job_role", " r1290"), ("activity", "perform pharmacy activities")])
        .saying("Give R1290 B0570");

    let export = |rest: &str| rig.run(&format!("policy export {rest} --config gateway.toml"));
    export("second --number 2").ends(0);
    export("first").ends(0).saying("policy 1");
    export("first").ends(2).saying("already exists");
    export("third --number 3").ends(2).saying("no policy 3");
    rig.run("policy diff policy first").ends(0);
    rig.run("policy diff first second").ends(1).saying("R1290");
    let archive = author.get(&draft.link("download them all")).is(200);
    assert!(String::from_utf8_lossy(&archive.body).contains("R1290,,B0570,Added by author"));

    author.press(&draft.form("/copy")).saying("Policy 3: Copy of policy 2").saying("R1290 has B0570");
    author.press(&draft.form("/undo")).saying("No decision differs").saying("0 changed rows");
}

#[test]
fn a_draft_that_is_overtaken_says_what_it_would_undo_and_can_keep_it() {
    let rig = Rig::new();
    let (_gateway, [mut author, mut second]) = with_two_admins(&rig);
    for (way, role) in [("give", "R1290"), ("take", "R8004")] {
        let typed = [("way", way), ("job_role", role), ("activity", "B0570")];
        let draft = author.fill("/policy/change", "/change", &typed).without("would undo");
        author.press(&draft.form("/confirm"));
    }
    second.fill("/policy/versions/3", "/approve", &[]);
    second.fill("/policy/versions/3", "/activate", &[]);

    second.get("/policy/versions/2").saying("would undo part of policy 3").saying("R8004 has B0570");
    author.fill("/policy/versions/2", "/copy", &[]).saying("would undo part of policy 3");
    let caught_up = author.fill("/policy/versions/2", "/catch-up", &[]).saying("R1290 has B0570");
    caught_up.without("would undo").without("R8004").without("to confirm or undo");
    author.fill("/policy/versions/1", "/copy", &[]).saying("R8004 has B0570").without("would undo");
}
