//! Certificates and keys as Windows administrators have them. openssl makes the files, and curl calls.

use crate::onboarding::shell;
use crate::rig::*;

/// A root, an intermediate and a leaf for localhost that lasts so many days; and a passphrase as `echo` writes it.
fn with_chain(days: i32) -> Option<Rig> {
    python()?;
    let rig = Rig::new();
    rig.write("ca.ext", "basicConstraints=critical,CA:true\n");
    rig.write("leaf.ext", "subjectAltName=DNS:localhost\n");
    rig.write("pass.txt", "\u{feff}sécret \r\n");
    let new = |name: &str| format!("openssl req -newkey rsa:2048 -nodes -keyout {name}.key -subj /CN={name}");
    let sign = |by: &str, days: i32, ext: &str| {
        format!("openssl x509 -req -CA {by}.pem -CAkey {by}.key -days {days} -extfile {ext}.ext")
    };
    let steps = [
        format!("{} -x509 -days 900 -out root.pem", new("root")),
        format!("{} | {} -out middle.pem", new("middle"), sign("root", 800, "ca")),
        format!(
            "{} -out leaf.csr && {} -in leaf.csr -out leaf.pem",
            new("leaf"),
            sign("middle", days, "leaf")
        ),
        "cat root.pem leaf.pem middle.pem leaf.pem > jumbled.pem".to_owned(),
    ];
    shell(&rig, &steps.join(" && ")).ends(0);
    Some(rig)
}

fn check_with(rig: &Rig, tls: &str) -> Output {
    rig.write("other.toml", format!("{}\n[server.tls]\n{tls}\n", rig.read("gateway.toml")));
    rig.run("check --config other.toml")
}

const PFX: &str =
    "openssl pkcs12 -export -inkey leaf.key -in leaf.pem -certfile middle.pem -out own -passout pass:sécret";
const P7B: &str = "openssl crl2pkcs7 -nocrl -certfile jumbled.pem";
const WHOLE: &str = "certificate = 'own'\npassphrase_file = 'pass.txt'";
const OWN_CHAIN: &str = "certificate = 'own'\nkey = 'leaf.key'";
const OWN_KEY: &str = "certificate = 'jumbled.pem'\nkey = 'own'\npassphrase_file = 'pass.txt'";

#[test]
fn every_format_serves_a_chain_that_curl_trusts() {
    let Some(rig) = with_chain(90) else { return };
    let plain = rig.read("gateway.toml");
    for (making, keys) in [
        (PFX.to_owned(), WHOLE),
        (format!("{PFX} -legacy"), WHOLE),
        (format!("{PFX} -keypbe PBE-SHA1-3DES -certpbe PBE-SHA1-3DES -macalg sha1"), WHOLE),
        (PFX.replace("sécret", ""), "certificate = 'own'"),
        (
            format!(
                "{PFX} && openssl pkcs12 -in own -passin pass:sécret -passout pass:sécret -out both && mv both own"
            ),
            WHOLE,
        ),
        (
            "openssl pkcs12 -export -legacy -nokeys -in jumbled.pem -out own -passout pass:".to_owned(),
            OWN_CHAIN,
        ),
        (format!("{P7B} -outform der -out own"), OWN_CHAIN),
        (format!("{P7B} | sed s/PKCS7/CERTIFICATE/ > own"), OWN_CHAIN),
        (format!("{P7B} | grep -v PKCS7 > own"), OWN_CHAIN),
        ("openssl pkcs8 -topk8 -in leaf.key -passout pass:sécret -out own".to_owned(), OWN_KEY),
        ("openssl pkcs8 -topk8 -in leaf.key -passout pass:sécret -outform der -out own".to_owned(), OWN_KEY),
        (
            "openssl rsa -traditional -des3 -in leaf.key -passout pass:sécret | sed 's/$/\\r/' > own"
                .to_owned(),
            OWN_KEY,
        ),
        ("openssl rsa -in leaf.key -outform der -out own".to_owned(), OWN_KEY),
    ] {
        shell(&rig, &making).ends(0);
        rig.write("gateway.toml", format!("{plain}\n[server.tls]\n{keys}\n"));
        let gateway = rig.start();
        let url = gateway.url().replace("http://127.0.0.1", "https://localhost");
        let reply = shell(&rig, &format!("curl -sS --noproxy '*' --cacert root.pem {url}/"));
        assert!(reply.stdout.contains("OperationOutcome"), "{making}: {}", reply.stderr);
    }
}

#[test]
fn a_client_certificate_the_platforms_key_and_an_authority_can_be_pfx_too() {
    let Some(rig) = with_chain(90) else { return };
    shell(
        &rig,
        &format!(
            "{PFX} && {P7B} -out trusted.p7b && {}",
            PFX.replace("leaf", "middle").replace("own", "ca.pfx")
        ),
    )
    .ends(0);
    rig.set(
        "[upstreams.rtec]",
        "ca_file = 'trusted.p7b'\nclient_certificate = 'own'\npassphrase_file = 'pass.txt'",
    );
    rig.set("[upstreams.eps]", "ca_file = 'ca.pfx'\npassphrase_file = 'pass.txt'");
    let platform = "url = 'https://platform.test'\nclient_id = 'a'\nkey_id = 'b'\nclient_secret = 'c'\nservices = ['pds']";
    rig.append(
        "gateway.toml",
        &format!("\n[platform]\n{platform}\nprivate_key = 'own'\npassphrase = 'sécret'\n"),
    );
    rig.append("gateway.toml", "\n[onboarding]\nca_certificate = 'ca.pfx'\npassphrase_file = 'pass.txt'\n");
    has(&rig.run("check --config gateway.toml --json").ends(0).json(), json!({ "problems": [] }));
    let from_pem = rig.run("platform key leaf.key --key-id b").ends(0).json();
    assert_eq!(rig.run("platform key own --key-id b --passphrase-file pass.txt").ends(0).json(), from_pem);
}

#[test]
fn each_slip_is_named_in_plain_words() {
    let Some(rig) = with_chain(90) else { return };
    shell(&rig, &format!("{PFX} && head -c 600 own > cut && openssl genrsa -out weak.key 1024")).ends(0);
    shell(&rig, "openssl pkcs8 -topk8 -in leaf.key -passout pass:sécret -outform der -out key.der").ends(0);
    rig.write("junk.pem", "-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----\n");
    let debug_text = regex::Regex::new("[A-Z][a-z]+[A-Z][a-z]+|error:[0-9A-F]{8}").unwrap();
    for (keys, words) in [
        ("certificate = 'own'", "`passphrase_file`"),
        ("certificate = 'own'\npassphrase = 'wrong'", "not opened by that passphrase"),
        ("certificate = 'own'\npassphrase_file = 'absent.txt'", "absent.txt"),
        ("certificate = 'leaf.pem'\nkey = 'key.der'", "`passphrase_file`"),
        ("certificate = 'leaf.pem'\nkey = 'key.der'\npassphrase = 'wrong'", "not opened by that passphrase"),
        ("certificate = 'cut'", "not DER, P7B or PFX"),
        ("certificate = 'leaf.pem'", "but not its private key"),
        ("certificate = 'leaf.key'\nkey = 'leaf.pem'", "holds a private key, and no certificate"),
        ("certificate = 'leaf.csr'\nkey = 'leaf.key'", "is a request"),
        ("certificate = 'leaf.pem'\nkey = 'root.key'", "not the certificate's"),
        ("certificate = 'leaf.pem'\nkey = 'weak.key'", "2048 bits"),
        ("certificate = 'leaf.pem'\nkey = 'leaf.key'\nclient_ca_file = 'junk.pem'", "damaged"),
        (
            "certificate = 'leaf.pem'\nkey = 'leaf.key'\n\
             [telemetry]\notlp_endpoint = 'https://localhost'\nca_file = 'own'",
            "export it again as PEM",
        ),
    ] {
        let said = check_with(&rig, keys).ends(1).saying(words).stdout;
        assert!(!debug_text.is_match(&said), "{said}");
    }
}

#[test]
fn check_warns_of_a_certificate_that_has_expired_or_soon_will() {
    for (days, words) in [(0, "CN=leaf expired on"), (20, "CN=leaf expires soon")] {
        let Some(rig) = with_chain(days) else { return };
        check_with(&rig, "certificate = 'jumbled.pem'\nkey = 'leaf.key'")
            .ends(0)
            .saying("warning: `server.tls.certificate`")
            .saying(words);
        rig.run("doctor --config other.toml").ends(i32::from(days == 0));
    }
}

#[test]
fn an_intermediate_that_has_expired_fails_doctor_unless_its_renewal_is_there_too() {
    let Some(rig) = with_chain(90) else { return };
    let lapsed = "openssl req -new -key middle.key -subj /CN=middle \
                  | openssl x509 -req -CA root.pem -CAkey root.key -days 0 -extfile ca.ext -out lapsed.pem";
    shell(
        &rig,
        &format!("{lapsed} && cat leaf.pem lapsed.pem > old.pem && cat old.pem middle.pem > both.pem"),
    )
    .ends(0);
    for (file, status) in [("old.pem", 1), ("both.pem", 0)] {
        let warnings = check_with(&rig, &format!("certificate = '{file}'\nkey = 'leaf.key'")).ends(0).stdout;
        assert_eq!(warnings.contains("expired"), status == 1, "{warnings}");
        rig.run("doctor --config other.toml").ends(status);
    }
}

#[test]
fn postgresqls_authority_is_read_in_any_format_from_beside_the_configuration() {
    let (Some(database), Some(rig)) = (Postgres::start(), with_chain(90)) else { return };
    let chain = rig.read("leaf.pem") + &rig.read("middle.pem");
    for (name, text) in [("server.crt", chain), ("server.key", rig.read("leaf.key"))] {
        let lines = format!("SELECT unnest(string_to_array('{text}', chr(10)))");
        database.sql(&format!("COPY ({lines}) TO PROGRAM 'umask 077; cat > {name}'"));
    }
    database.sql("ALTER SYSTEM SET ssl = on; SELECT pg_reload_conf()");
    until("it has TLS", || database.sql("SHOW ssl") == "on");
    shell(&rig, "openssl x509 -in root.pem -outform der -out root.cer").ends(0);
    let (url, plain) = (database.url.replace("127.0.0.1", "localhost"), rig.read("gateway.toml"));
    let config = rig.path("gateway.toml").display().to_string();
    for (file, status) in [("root.pem", 0), ("root.cer", 0), ("idp.pem", 1)] {
        rig.write(
            "gateway.toml",
            format!("{plain}\n[registry]\nurl = '{url}?sslmode=verify-full&sslrootcert={file}'"),
        );
        let mut doctor = std::process::Command::new(&rig.program);
        run_command(doctor.args(["doctor", "--config", &config]).current_dir("/")).ends(status);
    }
}
