//! `connect`, at a site.

use std::io::Write;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::onboarding::{PROVISION, SITES, curl_check, handed, over_tls, shell};
use crate::rig::*;

#[test]
fn a_site_enrols_from_encrypted_files_and_renews_all_its_endpoints() {
    let Some(_) = python() else { return };
    let rig = Rig::new();
    let (gateway, url) = over_tls(&rig);
    shell(&rig, "age-keygen -o supplier.key && age-keygen -y supplier.key > supplier.pub").ends(0);
    rig.run(&format!("{PROVISION} --age-recipient supplier.pub")).ends(0);
    let initial =
        between(&shell(&rig, "age -d -i supplier.key out/passwords.csv.age").ends(0).stdout, "FML84,", ",");
    assert!(!rig.path("out/passwords.csv").exists());

    let enrol =
        "connect enrol --from out --store site/store --ca-file ca.pem --export till.pem --export office.pem";
    rig.run(enrol).ends(2).saying("--identity");
    rig.run(&format!("{enrol} --identity supplier.key")).ends(2).saying("--ods-code");
    for renewed in [json!(["certificate", "password"]), json!([])] {
        has(
            &rig.run(&format!("{enrol} --identity supplier.key --ods-code fml84 --json")).ends(0).json(),
            json!({ "ok": true, "renewed": renewed }),
        );
    }
    let stored = || shell(&rig, "age -d -i site/store.key site/store").ends(0).json();
    assert_ne!(stored()["password"], initial);
    for (wish, renewed) in [
        ("--within 28", json!([])),
        ("--within 91", json!(["password"])),
        ("--force", json!(["password", "certificate"])),
    ] {
        let before = rig.read("till.pem");
        assert_eq!(
            rig.run(&format!("connect renew --store site/store --json {wish}")).ends(0).json()["renewed"],
            renewed
        );
        assert_eq!(rig.read("till.pem") != before, wish == "--force");
        ["till", "office"].each(|program| {
            curl_check(&rig, &url, &format!("--cert {program}.pem")).saying("Exemption has been found")
        });
    }

    let mut root = rig.implementer(&gateway);
    let newest = between(&root.get("/sites/FML84").text(), "/certificates/", "/");
    root.post(&format!("/sites/FML84/certificates/{newest}/revoke"), &[]).goes();
    rig.run("connect status --store site/store").ends(1).saying("revoked");
    root.post("/sites/FML84/tan", &[("email", "site@example.org")]).goes();
    rig.run(&format!("connect renew --store site/store --tan {}", between(&root.mail(), "TAN: ", "\r")))
        .ends(0);
    curl_check(&rig, &url, "--cert office.pem").saying("Exemption has been found");
}

#[test]
fn a_change_of_password_that_is_cut_off_either_way_loses_nothing() {
    let rig = Rig::new();
    rig.write("sites.csv", SITES);
    let gateway = rig.registered().start();
    rig.run(PROVISION).ends(0);
    // A way to the gateway that loses the first G445 before it arrives, and the answer to the second.
    let (address, changes) = (gateway.address.clone(), Arc::new(AtomicUsize::new(0)));
    let counted = changes.clone();
    let lossy = RawServer::start_with_bodies(move |head, body, stream| {
        let path = head.split(' ').nth(1).unwrap();
        let change = path.ends_with("G445").then(|| counted.fetch_add(1, Ordering::Relaxed));
        if change != Some(0) {
            let reply = Connection::to(&address)
                .unwrap()
                .send(&Request::new("POST", path).body("text/xml", body))
                .unwrap();
            if change != Some(1) {
                write!(stream, "HTTP/1.1 {} X\r\nConnection: close\r\n\r\n{}", reply.status, reply.text())
                    .unwrap();
            }
        }
        false
    });
    rig.run(&format!("connect enrol --from out --ods-code FML84 --store store --gateway {}", lossy.url))
        .ends(1)
        .saying("run this again");
    rig.run("connect renew --store store").ends(1).saying("run this again");
    rig.run("connect renew --store store").ends(0).saying("good");
    assert_eq!(changes.load(Ordering::Relaxed), 2);
    assert!(
        !String::from_utf8_lossy(&std::fs::read(rig.path("store")).unwrap())
            .contains(&handed(&rig, "FML84")[0])
    );

    let dead = lossy.url.clone();
    drop(lossy);
    let both = rig
        .run(&format!(
            "connect renew --store store --within 91 --json --gateway {dead} --gateway {}",
            gateway.url()
        ))
        .ends(1)
        .json();
    assert_eq!(
        (&both["renewed"], both["endpoints"][0]["problem"].is_string(), &both["endpoints"][1]["problem"]),
        (&json!(["password"]), true, &Value::Null)
    );
}
