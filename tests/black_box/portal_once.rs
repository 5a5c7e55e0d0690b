//! Every form of the portal, double-clicked and then sent again, and every edit from a stale page.

use std::collections::BTreeSet;

use nrd_portal::PAGES;

use crate::rig::*;

struct Walk<'a> {
    rig: &'a Rig,
    sent: BTreeSet<usize>,
    sent_stale: BTreeSet<usize>,
    confirmed: BTreeSet<&'static str>,
}

/// Administrative acts, mails and calls upstream.
type Effects = [usize; 3];

const NOTHING: Effects = [0, 0, 0];
const ACT: Effects = [1, 0, 0];
const MAIL: Effects = [0, 1, 0];
const ACT_AND_MAIL: Effects = [1, 1, 0];

fn place_of(path: &str) -> usize {
    let fits = |page: &nrd_portal::Page| {
        let (wanted, given): (Vec<_>, Vec<_>) = (page.path.split('/').collect(), path.split('/').collect());
        wanted.len() == given.len()
            && wanted.iter().zip(given).all(|(one, other)| *one == "{}" || *one == other)
    };
    PAGES.iter().position(|page| page.is_post && fits(page)).unwrap()
}

impl Walk<'_> {
    fn effects(&self, browser: &Browser) -> Effects {
        [self.rig.records("admin").len(), browser.mails().len(), self.rig.sandbox.upstream_calls().len()]
    }

    /// The form of a page, typed into. It is opened in two tabs, and the second is sent last.
    #[track_caller]
    fn form(
        &mut self,
        browser: &mut Browser,
        [page, ending]: [&str; 2],
        typed: &[(&str, &str)],
        effects: Effects,
    ) -> Response {
        let [form, other_tab] = [(); 2].map(|()| browser.get(page).is(200).form(ending).with(typed));
        self.both(browser, form, &other_tab, effects)
    }

    #[track_caller]
    fn both(
        &mut self,
        browser: &mut Browser,
        mut form: Form,
        other_tab: &Form,
        effects: Effects,
    ) -> Response {
        let (place, before) = (place_of(&form.action), self.effects(browser));
        let mut replies = double_click(browser, &form);
        if replies[1].text().contains("name=\"confirmed\"") {
            assert_eq!(self.effects(browser), before, "{} acted unconfirmed", form.action);
            self.confirmed.insert(PAGES[place].path);
            form = replies[1].form(&form.action);
            replies = double_click(browser, &form);
        }
        let [first, second] = replies;
        let answer = |reply: &Response| (reply.status, reply.header("location").map(str::to_owned));
        assert_eq!(answer(&first), answer(&second), "{}", form.action);
        assert!(first.status == 303 || first.header("content-disposition").is_some(), "{}", first.text());
        let shown = browser.follow(second).is(200);
        browser.press(&form);
        self.sent.insert(place);
        if PAGES[place].is_edit() {
            let refused = browser.press(other_tab);
            assert_eq!(refused.status, 409, "{} from a stale page: {}", form.action, refused.text());
            self.sent_stale.insert(place);
        }
        let after = self.effects(browser);
        assert_eq!([0, 1, 2].map(|kind| after[kind] - before[kind]), effects, "{}", form.action);
        shown
    }
}

/// The browser acts on the second reply alone.
fn double_click(browser: &mut Browser, form: &Form) -> [Response; 2] {
    let mut both = at_once(2, |_| {
        let mut own = browser.clone();
        (own.send_form(form), own)
    });
    let (second, after) = both.pop().unwrap();
    *browser = after;
    [both.pop().unwrap().0, second]
}

fn sign_in(walk: &mut Walk, root: &mut Browser, initial: &str) {
    let wrong = root.get("/").form("/sign-in").with(&[("username", "root"), ("password", "wrong")]);
    for reply in double_click(root, &wrong).into_iter().chain([root.press(&wrong)]) {
        reply.is(400).saying("4 attempts left");
    }
    walk.form(root, ["/", "/sign-in"], &[("username", "root"), ("password", initial)], MAIL);
    let code = between(&root.mail(), "Your code is ", "\r");
    walk.form(root, ["/code", "/code"], &[("code", &code)], NOTHING);
    let password = [("new_password", PASSWORD), ("repeat_password", PASSWORD)];
    walk.form(root, ["/me/password", "/me/password"], &password, ACT);
    walk.form(root, ["/me/question", "/me/question"], &[("answer", "The coast")], ACT);
    walk.form(root, ["/me", "/me"], &[("full_name", "Test Operator"), ("current_password", PASSWORD)], ACT);
}

/// Gives the organisation's page, and its Super-user.
fn organisation(walk: &mut Walk, root: &mut Browser, anyone: &mut Browser) -> (String, Browser) {
    let added = walk.form(root, ["/organisations/new", "/organisations"], &[("name", "Ours")], ACT);
    let ours = added.link("Bind a site").replace("/site", "");
    root.add_organisation("Maker", "FZ999", "200000000001");
    let mut on = |name: &str, typed: &[(&str, &str)], effects| {
        walk.form(root, [&format!("{ours}/{name}"), name], typed, effects)
    };
    on("details", &[("address", "1 High Street, Anytown")], ACT);
    on("site", &[("ods_code", "FML84"), ("name", "High Street"), ("asid", ASID)], ACT);
    on("site", &[("ods_code", "FA111"), ("name", "Closed"), ("asid", "200000000003")], ACT);
    on("nda", &[("nda", "NDA-1")], ACT);
    on("supplier", &[("supplier", "Maker")], ACT);
    on("supplier", &[("supplier", "")], ACT);
    let invitee = [("person", "Test Owner"), ("email", "chief@example.org"), ("fact_1", "42")];
    on("invitation", &invitee, ACT_AND_MAIL);
    walk.form(root, [&format!("{ours}/invitation"), "/withdraw"], &[], ACT);
    walk.form(root, [&ours, "/release"], &[], ACT).without("FA111");

    let letter = root.fill(&format!("{ours}/invitation"), "/invitation", &invitee);
    let (link, code) =
        (format!("/register/{}", between(&letter.text(), "/register/", "<")), letter.code("Invitation code"));
    let mut typed =
        vec![("code", code.as_str()), ("fact_1", "42"), ("terms", "yes"), ("answer", "The coast")];
    typed.extend([("username", "chief"), ("full_name", "Test Owner"), ("email", "chief@example.org")]);
    typed.extend([("new_password", PASSWORD), ("repeat_password", PASSWORD)]);
    walk.form(anyone, [&link, &link], &typed, [2, 0, 0]);
    let mut chief = anyone.clone().sign_in("chief", PASSWORD);
    let roles = ["Administrator", "Auditor", "Developer", "Validation User"].map(|role| ("roles", role));
    walk.form(&mut chief, ["/me/roles", "/me/roles"], &roles, ACT);

    let table = "ods_code,name,asid\nFQ123,Mill Lane,200000000004\n";
    let upload = root.get("/organisations/provision").form("/provision").with_file("sites.csv", table);
    walk.both(root, upload.clone(), &upload, ACT).saying("Download tans.csv");
    (ours, chief)
}

fn strangers(walk: &mut Walk, root: &mut Browser, chief: &mut Browser, anyone: &mut Browser) {
    let asking =
        |name| [("name", name), ("address", "Anytown"), ("person", "Test"), ("email", "new@example.org")];
    walk.form(anyone, ["/request-invitation"; 2], &asking("New"), MAIL);
    let close = root.get("/organisations/requests").forms().remove(0).action;
    walk.form(root, ["/organisations/requests", &close], &[], ACT);
    let applying = |username| {
        let names = ["full_name", "position", "employer", "signature"].map(|name| (name, "Test"));
        [
            &names[..],
            &[("username", username), ("email", "a@example.org"), ("site", "FML84"), ("terms", "yes")],
        ]
        .concat()
    };
    walk.form(anyone, ["/request-account"; 2], &applying("applicant"), MAIL);
    let form = format!(
        "/accounts/forms/{}",
        between(&chief.get("/accounts/forms").text(), "/accounts/forms/", "\"")
    );
    walk.form(chief, [&form, &form], &[("ruling", "approve"), ("position", "Owner")], [2, 0, 0]);

    let names: Vec<String> = (0..11).map(|number| format!("flood{number}")).collect();
    for name in &names {
        anyone.fill("/request-invitation", "/request-invitation", &asking(name));
        anyone.fill("/request-account", "/request-account", &applying(name));
    }
    walk.form(root, ["/organisations/requests", "/discard"], &[], ACT);
    walk.form(chief, ["/accounts/forms", "/discard"], &[], ACT);
    walk.form(&mut anyone.clone(), ["/forgotten"; 2], &[("username", "chief")], MAIL);
}

fn site(walk: &mut Walk, root: &mut Browser, chief: &mut Browser, anyone: &mut Browser, gateway: &Gateway) {
    let secret_on = |page: Response| ["Client ID", "Client secret"].map(|name| page.code(name));
    let issued = secret_on(walk.form(root, ["/sites/FML84", "/credentials"], &[("kind", "production")], ACT));
    let rotated = secret_on(walk.form(root, ["/sites/FML84", "/rotate"], &[], ACT));
    [&issued, &rotated].each(|credentials| gateway.system(credentials));
    walk.form(root, ["/sites/FML84", "/end-overlap"], &[], ACT);
    walk.form(root, ["/sites/FML84", "/revoke"], &[], ACT);

    let to = [("email", "site@example.org")];
    walk.form(root, ["/sites/FML84/login", "/login"], &to, ACT_AND_MAIL).saying("<div>Anytown</div>");
    let password =
        walk.form(root, ["/sites/FML84/login", "/login"], &to, ACT_AND_MAIL).code("Initial password");
    walk.form(root, ["/sites/FML84/tan", "/tan"], &to, ACT_AND_MAIL);
    let [client_id, user_id, tan] =
        ["Client ID: ", "User ID: ", "TAN: "].map(|name| between(&root.mail(), name, "\r"));
    let mut login =
        vec![("client_id", &*client_id), ("user_id", &user_id), ("password", &password), ("tan", &tan)];
    walk.form(anyone, ["/certificate"; 2], &login, ACT).saying("Passphrase");
    login.extend([("new_password", PASSWORD), ("repeat_password", PASSWORD), ("terms", "yes")]);
    walk.form(anyone, ["/site-password"; 2], &login, ACT);
    walk.form(root, ["/sites/FML84", "/revoke"], &[], ACT);

    walk.form(chief, ["/sdk"; 2], &[("site", "FML84")], [2, 0, 0]);
    let pack = [("action", "supplied"), ("scan", "(01)05000000000005(17)290600(10)B9(21)SN7")];
    walk.form(chief, ["/packs"; 2], &pack, [0, 0, 1]).saying("Answered");

    walk.form(chief, ["/audit", "/audit"], &[], ACT);
    walk.form(chief, ["/audit/patient"; 2], &[("patient", EXEMPT_PATIENT)], ACT);
    walk.form(chief, ["/audit", "/verify"], &[], ACT).saying("is whole");
}

fn accounts(walk: &mut Walk, root: &mut Browser, ours: &str) {
    let new = ours.replace("/organisations", "/accounts/new");
    let details = [("username", "ann"), ("full_name", "Ann Test"), ("email", "ann@example.org")];
    let ann = walk.form(root, [&new, &new], &details, ACT).link("Go to their account");
    walk.form(root, [&ann, "/details"], &[("roles", "Auditor")], ACT);
    let initial =
        walk.form(root, [&format!("{ann}/password"), "/password"], &[], ACT).code("Initial password");
    root.clone().first_sign_in("ann", &initial);
    walk.form(root, [&format!("{ann}/password"), "/question"], &[], ACT);
    walk.form(root, [&format!("{ours}/super-user"), "/super-user"], &[], ACT);
    walk.form(root, [&format!("{ann}/status"), "/status"], &[("status", "Deleted")], ACT);

    let review = root.get("/reports/review").text();
    let fields: BTreeSet<String> = review
        .split("name=\"decision_")
        .skip(1)
        .map(|rest| format!("decision_{}", between(rest, "", "\"")))
        .collect();
    let decisions: Vec<(&str, &str)> = fields.iter().map(|field| (field.as_str(), "Keep")).collect();
    walk.form(root, ["/reports/review"; 2], &decisions, ACT);
}

fn policy(walk: &mut Walk, root: &mut Browser) {
    let [mut author, mut second] =
        ["author", "second"].map(|name| root.add("own", name, &["Policy Admin"]).1);
    let (author, second, draft) = (&mut author, &mut second, "/policy/versions/2");
    walk.form(author, ["/policy/versions"; 2], &[("title", "A change")], ACT);
    let change = [("job_role", "R1290"), ("activity", "B0572")];
    walk.form(author, ["/policy/change?draft=2", "/change"], &change, ACT);
    walk.form(author, [draft, "/undo"], &[], ACT);

    let workbook = |author: &mut Browser, page: &str| {
        author.get(page).form(page).with_file("roles.xlsx", example_workbook().unwrap())
    };
    let upload = workbook(author, "/policy/import");
    walk.both(author, upload.clone(), &upload, NOTHING);
    let upload = workbook(author, &format!("{draft}/upload"));
    let question = author.send_form(&upload).goes();
    let check = walk.form(author, [&question, &question], &[("offer", "0")], NOTHING);
    walk.form(author, [&check.link("Only add"), "/draft"], &[], ACT);
    walk.form(author, [draft, "/confirm"], &[], ACT_AND_MAIL);

    let file = format!("{draft}/files/includes.csv");
    walk.form(
        author,
        [&file, &file],
        &[("text", &format!("{}B0401,B0068,\n", walk.rig.read("policy/includes.csv")))],
        ACT,
    );
    let [upload, other_tab] = [(); 2].map(|()| {
        let page = format!("{draft}/upload");
        author.get(&page).form(&page).with_file("includes.csv", walk.rig.read("policy/includes.csv"))
    });
    walk.both(author, upload, &other_tab, ACT);
    walk.form(author, [draft, "/shadow/on"], &[], ACT);
    walk.form(second, [&format!("{draft}/send-back"), "/send-back"], &[("comment", "Why?")], ACT_AND_MAIL);
    walk.form(author, [draft, "/reply"], &[("reply", "Because.")], ACT_AND_MAIL);
    walk.form(second, [draft, "/approve"], &[], ACT_AND_MAIL);
    walk.form(second, [draft, "/activate"], &[], ACT);
    walk.form(second, ["/policy/versions/1", "/copy"], &[], ACT_AND_MAIL);
    walk.form(second, ["/policy/versions/3", "/discard"], &[], ACT);
    let overtaken =
        second.fill("/policy/versions/2", "/copy", &[]).form("/discard").action.replace("/discard", "");
    walk.form(second, ["/policy/versions", "/roll-back"], &[], ACT);
    walk.form(second, [&overtaken, "/catch-up"], &[], ACT);
}

#[test]
fn every_form_acts_once_and_no_edit_acts_from_a_stale_page() {
    let rig = Rig::new();
    rig.append("gateway.toml", &rig.sandbox.pack_service()).append("policy/routes.toml", PACK_ROUTES);
    rig.registered().with_portal().set("[policy]", "source = 'registry'");
    // So that the notice of a password's expiry shows at once.
    rig.set("[portal]", "approval_wait_hours = 0\nimplementer_password_days = 7");
    let gateway = rig.start();
    let mut walk =
        Walk { rig: &rig, sent: BTreeSet::new(), sent_stale: BTreeSet::new(), confirmed: BTreeSet::new() };
    let (mut root, mut anyone, initial) = (rig.browser(&gateway), rig.browser(&gateway), rig.init_admin());
    until("the first act is recorded", || rig.records("admin").len() == 2);

    sign_in(&mut walk, &mut root, &initial);
    walk.form(&mut root, ["/", "/me/notice"], &[], NOTHING);
    let (ours, mut chief) = organisation(&mut walk, &mut root, &mut anyone);
    site(&mut walk, &mut root, &mut chief, &mut anyone, &gateway);
    strangers(&mut walk, &mut root, &mut chief, &mut anyone);
    accounts(&mut walk, &mut root, &ours);
    policy(&mut walk, &mut root);
    walk.form(&mut root, ["/", "/sign-out"], &[], NOTHING).saying("Sign in");

    for (place, page) in PAGES.iter().enumerate().filter(|(_, page)| page.is_post) {
        assert!(walk.sent.contains(&place), "{} was not sent", page.path);
        assert_eq!(walk.sent_stale.contains(&place), page.is_edit(), "{}", page.path);
        let last = page.path.rsplit('/').next().unwrap();
        let cannot_be_undone =
            "release revoke rotate end-overlap status discard roll-back withdraw login supplier super-user";
        assert_eq!(
            walk.confirmed.contains(page.path),
            cannot_be_undone.split(' ').any(|each| each == last),
            "{}",
            page.path
        );
    }
}

#[test]
fn a_double_click_that_reaches_two_replicas_rotates_once() {
    let Some(mut fleet) = Fleet::start(2, "", |_| {}) else { return };
    let rotate = fleet.root.fill("/sites/FML84", "/rotate", &[]).form("/rotate");
    let secrets = at_once(6, |number| {
        let mut browser = fleet.root.clone();
        browser.address = fleet.replica(number % 2).portal_address.clone().unwrap();
        browser.press(&rotate).is(200).code("Client secret")
    });
    assert!(secrets.iter().all(|secret| *secret == secrets[0]));
    fleet.replica(0).system(&fleet.credentials);
    assert!(!fleet.database.dump().contains(&hex::encode(&secrets[0])));
}

#[test]
fn of_two_edits_that_are_sent_together_one_is_refused() {
    let rig = Rig::new();
    let gateway = rig.with_portal().start();
    let mut root = rig.implementer(&gateway);
    let ann = root.add("own", "ann", &[]).0;
    let forms: Vec<Form> = (0..6)
        .map(|number| root.get(&ann).form("/details").with(&[("full_name", &format!("Ann {number}"))]))
        .collect();
    let mut statuses = at_once(6, |number| root.clone().send_form(&forms[number]).status);
    statuses.sort();
    assert_eq!(statuses, [303, 409, 409, 409, 409, 409]);
}
