//! Registered systems: tokens, certificates, provisioning and the emergency form.

use std::io::{BufReader, Read, Write};
use std::os::unix::fs::PermissionsExt;
use std::process::{Command, Stdio};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::rig::*;

pub const SITES: &str =
    "ods_code,name,asid\nFML84,High Street,200000000946\nFQ123,Station Road,200000000947\n";
pub const PROVISION: &str = "systems provision sites.csv --config gateway.toml --out out";

/// A site's client ID, user ID, password and TAN, from the files.
pub fn handed(rig: &Rig, code: &str) -> [String; 4] {
    let cell = |(file, column): (&str, usize)| {
        between(&rig.read(&format!("out/{file}")), &format!("{code},"), "\n")
            .trim()
            .split(',')
            .nth(column)
            .unwrap()
            .to_owned()
    };
    [("logins.csv", 0), ("logins.csv", 1), ("passwords.csv", 0), ("tans.csv", 0)].map(cell)
}

pub fn message(service: &str, [client_id, user_id, password, _]: &[String; 4], body: &str) -> String {
    let auth = format!(
        "<ClientLoginId>{client_id}</ClientLoginId><UserId>{user_id}</UserId><Password>{password}</Password>"
    );
    format!(
        "<{service}Request>\n<Header><Auth>{auth}</Auth></Header>\n<Body>{body}</Body></{service}Request>"
    )
}

fn xml(service: &str, text: impl Into<Vec<u8>>) -> Request {
    Request::new("POST", &format!("/onboarding/{service}")).body("text/xml", text)
}

pub fn shell(rig: &Rig, line: &str) -> Output {
    run_command(Command::new("sh").current_dir(rig.path("")).env("NO_PROXY", "*").args(["-c", line]))
}

/// A gateway on TLS with two provisioned sites, and a command that checks an exemption with `$1` for curl.
pub fn over_tls(rig: &Rig) -> (Gateway, String) {
    let authority = Authority::new("servers");
    authority.issue_to(rig, "server");
    rig.write("ca.pem", authority.pem());
    rig.write("sites.csv", SITES);
    let gateway = rig
        .registered()
        .with_portal()
        .set("[server]", "tls = { certificate = \"server.pem\", key = \"server.key\" }")
        .start();
    let url = format!("https://{}", gateway.address.replace("127.0.0.1", "localhost"));
    rig.set("[server]", &format!("public_url = \"{url}\"")).run(PROVISION).ends(0);
    (gateway, url)
}

pub fn curl_check(rig: &Rig, url: &str, certificate: &str) -> Output {
    let (user, body) = (rig.spine(&Person::pharmacist()).remove(0).1, exemption_check(EXEMPT_PATIENT));
    shell(
        rig,
        &format!(
            "curl -si --cacert ca.pem {certificate} {url}{EXEMPTION} -H 'Authorization: {user}' \
             -H 'Content-Type: application/json' -d '{body}'"
        ),
    )
}

#[test]
fn a_call_needs_its_systems_token_and_stays_within_its_pharmacy() {
    let rig = Rig::new();
    rig.route(
        "name = 'unattended'\nmethod = 'POST'\npath = '/unattended'\nupstream = 'eps'\nsystems_only = true",
    );
    let gateway = rig
        .registered()
        .with_portal()
        .set("[upstreams.eps]", "allow_without_user = true\ntest = true")
        .start();
    let mut root = rig.implementer(&gateway);
    let ours = root.add_organisation("Ours", "FML84", "200000000111");
    root.add_organisation("Maker", "FQ123", "200000000222");
    root.post(&format!("/organisations/{ours}/supplier"), &[("supplier", "Maker")]).goes();
    let credentials = root.issue("FML84", "production");
    let (system, test, pharmacist) = (
        gateway.system(&credentials),
        gateway.system(&root.issue("FML84", "test")),
        rig.spine(&Person::pharmacist()),
    );
    let unattended = || Request::post("/unattended", &json!({})).header("X-Requestor-ID", "till-2");

    for request in [
        check(&pharmacist),
        check(&pharmacist).header("X-System-Authorization", &format!("{}x", system[0].1)),
        unattended(),
    ] {
        assert!(gateway.send(request).refused(401, "unknown-system").header("www-authenticate").is_some());
    }
    assert!(rig.sandbox.received("/").iter().all(|request| request.path().starts_with("/oidc")));
    gateway.send(check(&system)).refused(401, "no-credential");
    for person in [Person::pharmacist(), Person::locum()] {
        gateway.send(check(&rig.spine(&person)).signed_in(&system)).is(200);
        has(
            &rig.last_call(),
            json!({ "system": "200000000111", "organisation": "FML84", "supplier": "Maker" }),
        );
    }
    let sent = rig.sandbox.upstream_calls().pop().unwrap();
    assert_eq!(
        (sent.header("ssp-from"), sent.header("x-system-authorization")),
        (Some("200000000111"), None)
    );
    let elsewhere = [
        check(&rig.spine(&Person::new(7, "Test", "R8003", "FQ123", ""))),
        check(&rig.spine(&Person::locum())),
        unattended(),
    ];
    elsewhere.each(|request| {
        gateway
            .send(request.signed_in(&system).header("NHSD-End-User-Organisation-ODS", "FQ123"))
            .refused(403, "organisation-mismatch")
    });

    gateway.send(check(&pharmacist).signed_in(&test)).refused(403, "credential-not-accepted");
    gateway.send(unattended().signed_in(&test)).is(200);
    has(&rig.last_call(), json!({ "requestor_id": "till-2", "user": null, "organisation": "FML84" }));
    root.post(&format!("/sites/FML84/credentials/{}/revoke", credentials[0]), &[]).goes();
    gateway.send(check(&pharmacist).signed_in(&system)).refused(401, "unknown-system");
    assert!(
        !shell(&rig, &format!("grep -r {} data", credentials[1])).stdout.contains("data")
            && !gateway.stop().contains(&credentials[1])
    );
}

#[test]
fn the_token_endpoint_keeps_to_rfc_6749_and_throttles_guesses() {
    let rig = Rig::new();
    let gateway = rig.registered().with_portal().start();
    let mut root = rig.implementer(&gateway);
    root.add_organisation("Ours", "FML84", ASID);
    let [id, secret] = root.issue("FML84", "production");
    let basic = format!("Basic {}", STANDARD.encode(format!("{id}:{secret}")));
    let send = |form: &str| {
        gateway.send(
            Request::new("POST", "/oauth2/token")
                .body("application/x-www-form-urlencoded", form)
                .header("Authorization", &basic),
        )
    };
    let granted = send("grant_type=client_credentials").is(200);
    assert_eq!(
        (granted.header("cache-control"), &granted.json()["token_type"]),
        (Some("no-store"), &json!("Bearer"))
    );
    send("grant_type=password").is(400).saying("unsupported_grant_type");
    ["", "grant_type=client_credentials&client_secret=x"]
        .each(|form| send(form).is(400).saying("invalid_request"));
    let [wrong, unknown] = [[id.clone(), "x".to_owned()], ["nobody".to_owned(), secret]]
        .map(|pair| gateway.send(token_request(&pair)).is(401));
    assert_eq!(wrong.saying("invalid_client").text(), unknown.text());
    assert!((0..40).any(|_| gateway.send(token_request(&[id.clone(), "x".to_owned()])).status == 429));
    gateway.stop();
    assert!(rig.records("token-refused").iter().any(|record| record["client_id"] == id));
}

#[test]
fn g615_and_g445_take_bare_or_soap_and_reveal_nothing() {
    let rig = Rig::new();
    rig.write("sites.csv", SITES);
    let gateway = rig.registered().start();
    rig.run(PROVISION).ends(0);
    let (site, other) = (handed(&rig, "FML84"), handed(&rig, "FQ123"));
    let g615 = |site: &[String; 4]| message("G615", site, &format!("<Tan>{}</Tan>", site[3]));
    let wrong = |place: usize| {
        let mut changed = site.clone();
        changed.get_mut(place).unwrap().clone_from(other.get(place).unwrap());
        gateway.send(xml("G615", g615(&changed))).is(403).text()
    };
    let answers = [0, 1, 2, 3].map(wrong);
    assert!(answers.iter().all(|answer| *answer == answers[0]));
    let deep = "<a>".repeat(3000);
    ["", "<G615Request>", "<!DOCTYPE a [<!ENTITY b 'c'>]><G615Request/>", &deep]
        .each(|text| gateway.send(xml("G615", text)).is(400).saying("malformed-request"));
    gateway.send(xml("G615", " ".repeat(20_000))).is(413);

    let prefixed = g615(&site).replace('<', "<n:").replace("<n:/", "</n:");
    let soap = format!(
        "\u{feff}<s:Envelope xmlns:s='http://schemas.xmlsoap.org/soap/envelope/' xmlns:n='urn:any'>\
         <s:Header/><s:Body>{prefixed}</s:Body></s:Envelope>"
    );
    gateway.send(xml("G615", soap.clone())).is(200).saying("<soap:Body><G615Response>").saying("passphrase=");
    gateway.send(xml("G615", soap)).is(403).saying("<faultcode>");
    gateway
        .send(xml("G445", message("G445", &site, "<NewPassword>short</NewPassword>")))
        .is(400)
        .saying("12 characters");
    gateway
        .send(xml("G445", message("G445", &site, "<NewPassword>a long &amp; new phrase</NewPassword>")))
        .is(200)
        .saying("initial=\"false\"");
    assert!((0..10).any(|_| gateway.send(xml("G615", g615(&site))).status == 429));
    gateway.stop();
    let actions: String = rig.records("admin").iter().map(Value::to_string).collect();
    assert!(
        ["site login refused", "certificate downloaded", "terms accepted"]
            .iter()
            .all(|action| actions.contains(action))
    );
    assert!(!actions.contains(&site[2]) && !actions.contains(&format!("\"{}\"", site[3])));
}

#[test]
fn openssl_opens_the_certificate_and_curl_calls_with_it_until_it_is_revoked() {
    let Some(_) = python() else { return };
    for own_authority in [false, true] {
        let rig = Rig::new();
        if own_authority {
            let new = "openssl req -x509 -newkey rsa:2048 -nodes -addext basicConstraints=critical,CA:true";
            shell(
                &rig,
                &format!(
                    "{new} -subj /CN=root -keyout root.key -out root.pem && \
                     {new} -subj /O=Operator/CN=sites \
                     -CA root.pem -CAkey root.key -keyout own.key -out own.pem"
                ),
            )
            .ends(0);
            rig.append("gateway.toml", "\n[onboarding]\nca_certificate = 'own.pem'\nca_key = 'own.key'\n");
        }
        let ((gateway, url), site) = (over_tls(&rig), handed(&rig, "FML84"));
        let post = |service: &str, body: &str| {
            shell(
                &rig,
                &format!(
                    "curl -sf --cacert ca.pem {url}/onboarding/{service} -d '{}'",
                    message(service, &site, body)
                ),
            )
            .ends(0)
            .stdout
        };
        let reply = post("G615", &format!("<Tan>{}</Tan>", site[3]));
        rig.write(
            "site.p12",
            STANDARD.decode(between(&between(&reply, "<Cert ", "/Cert>"), ">", "<")).unwrap(),
        );
        let passphrase = between(&reply, "passphrase=\"", "\"");
        shell(&rig, &format!("openssl pkcs12 -in site.p12 -passin pass:{passphrase} -nodes -out site.pem"))
            .ends(0);
        if own_authority {
            shell(&rig, "openssl verify -purpose sslclient -CAfile root.pem -untrusted own.pem site.pem")
                .ends(0);
        }
        let with_p12 = format!("--cert-type P12 --cert site.p12:{passphrase}");
        curl_check(&rig, &url, &with_p12).saying("unknown-system").saying("initial password");
        post("G445", &format!("<NewPassword>{PASSWORD}</NewPassword>"));
        curl_check(&rig, &url, &with_p12).saying("Exemption has been found");
        curl_check(&rig, &url, "").saying("unknown-system");

        let mut open = Command::new("openssl");
        open.current_dir(rig.path("")).args([
            "s_client",
            "-quiet",
            "-cert",
            "site.pem",
            "-connect",
            &gateway.address,
        ]);
        let mut open =
            open.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let (mut to, mut from) =
            (open.stdin.take().unwrap(), BufReader::new(open.stdout.take().unwrap()).bytes());
        let mut call = || {
            to.write_all(&check(&rig.spine(&Person::pharmacist())).bytes()).unwrap();
            from.by_ref().map(|byte| char::from(byte.unwrap())).take_while(|c| *c != '}').collect::<String>()
        };
        let before = call();
        let mut root = rig.implementer(&gateway);
        let certificate = between(&root.get("/sites/FML84").text(), "/certificates/", "/");
        root.post(&format!("/sites/FML84/certificates/{certificate}/revoke"), &[]).goes();
        let after = call();
        open.kill().and_then(|()| open.wait()).unwrap();
        assert!(before.contains("200 OK") && after.contains("unknown-system"), "{before}\n{after}");
        curl_check(&rig, &url, &with_p12).saying("unknown-system");
    }
}

#[test]
fn provisioning_reads_tables_as_people_save_them_and_writes_owner_only_files() {
    let rig = Rig::new();
    for (rows, words) in [
        ("FML84,One,200000000001\nFQ123,Two,2E+11", "sites.csv:3"),
        ("FML84,One,200000000001\nFML84,Two,200000000002", "line 2 binds"),
        ("FFFFF,Locum,200000000001", "ODS code"),
        ("", "from 1 to"),
    ] {
        rig.write("sites.csv", format!("ods_code,name,asid\n{rows}\n"));
        rig.run(PROVISION).ends(1).saying(words);
        assert!(!rig.path("out").exists());
    }
    rig.write(
        "sites.csv",
        "\u{feff}ASID;ODS Code;Name;Note\r\n200000000946; fml84 ;\"Smith; Sons\";x\r\n;;;\r\n",
    );
    has(&rig.run(&format!("{PROVISION} --json")).ends(0).json(), json!({ "bound": 1, "issued": 1 }));
    let first = handed(&rig, "FML84");
    for (file, header) in [
        ("logins.csv", "ods_code,client_id,user_id,"),
        ("tans.csv", "ods_code,tan,issued"),
        ("passwords.csv", "ods_code,password,issued"),
    ] {
        let name = format!("out/{file}");
        assert!(rig.read(&name).starts_with(header) && rig.read(&name).contains(&now().date()), "{file}");
        assert_eq!(rig.path(&name).metadata().unwrap().permissions().mode() & 0o777, 0o600);
        assert_eq!(rig.read(&name).contains(&first[2]), file == "passwords.csv");
    }
    rig.write("sites.csv", SITES);
    has(&rig.run(&format!("{PROVISION} --json")).ends(0).json(), json!({ "bound": 1, "issued": 2 }));
    assert_eq!(handed(&rig, "FML84")[0], first[0]);
    shell(&rig, &format!("grep -rl {} out data", first[2]))
        .saying("out/earlier-")
        .stdout
        .lines()
        .each(|line| assert!(line.starts_with("out/")));

    let gateway = rig.with_portal().start();
    let mut root = rig.implementer(&gateway);
    root.upload("/organisations/provision", &[], "more.csv", b"ods_code,name,asid\nFML84,One,200000000005")
        .is(400)
        .saying("already bound");
    root.upload("/organisations/provision", &[], "more.csv", b"ods_code,name,asid\nFZZ99,New,200000000005")
        .is(200)
        .saying("download=\"tans.csv\"");
}

#[test]
fn the_sdk_has_a_client_that_works_with_its_test_credentials() {
    let Some(python) = python() else { return };
    let rig = Rig::new();
    let gateway = rig.registered().with_portal().set("[upstreams.rtec]", "test = true").start();
    let mut root = rig.implementer(&gateway);
    let ours = root.add_organisation("Ours", "FML84", ASID);
    let mut developer = root.add(&ours, "developer", &["Developer"]).1;
    developer.post("/sdk", &[("site", "FML84")]).is(403);
    root.post(&format!("/organisations/{ours}/nda"), &[("nda", "NDA-1")]).goes();
    rig.write("sdk.zip", developer.post("/sdk", &[("site", "FML84")]).is(200).body);
    let (python, user) =
        (python.get_program().to_str().unwrap(), rig.spine(&Person::pharmacist()).remove(0).1);
    shell(
        &rig,
        &format!(
            "'{python}' -m zipfile -e sdk.zip sdk && '{python}' sdk/client.py '{user}' {EXEMPT_PATIENT}"
        ),
    )
    .ends(0)
    .saying("Exemption has been found");
    assert!(
        rig.read("sdk/openapi.yaml").contains("/oauth2/token")
            && rig.read("sdk/credentials.json").contains("-test-")
    );
}

#[test]
fn the_emergency_form_is_a_recorded_call_that_never_opens_a_users_route() {
    let rig = Rig::new();
    rig.append("gateway.toml", &rig.sandbox.pack_service()).append("policy/routes.toml", PACK_ROUTES);
    let gateway = rig.registered().with_portal().start();
    let mut root = rig.implementer(&gateway);
    let ours = root.add_organisation("Ours", "FML84", ASID);
    root.add_organisation("Theirs", "FQ123", "200000000002");
    let mut user = root.add(&ours, "valerie", &["Validation User"]).1;
    let form = |site: &'static str, action: &'static str| {
        [("site", site), ("action", action), ("scan", "01050000000000051729060010B9\u{1d}21SN7")]
    };
    for (action, words) in
        [("verify", "may be supplied"), ("supplied", "now decommissioned"), ("verify", "already been")]
    {
        user.post("/packs", &form("FML84", action)).is(200).saying(words);
    }
    has(
        &rig.last_call(),
        json!({
            "route": "pack-verify",
            "system": ASID,
            "organisation": "FML84",
            "requestor_id": "portal:valerie",
            "user": null,
        }),
    );
    user.post("/packs", &form("FQ123", "verify")).is(400).saying("one of your pharmacies");
    gateway.stop();
    let gateway = rig.set("[portal]", "verify_route = \"exemption-check\"").start();
    user.address = gateway.portal_address.clone().unwrap();
    user.post("/packs", &form("FML84", "verify")).is(400).saying("no systems-only route");
    assert_eq!(rig.sandbox.upstream_calls().len(), 3);
}
