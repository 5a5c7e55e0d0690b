//! Signed SAML 2.0.

use std::io::Write;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use flate2::Compression;
use flate2::write::DeflateEncoder;

use crate::rig::*;

pub fn in_response(signature: &str, inside: &str) -> String {
    format!(
        r#"<samlp:Response xmlns:samlp="urn:oasis:names:tc:SAML:2.0:protocol" ID="_response" Version="2.0">
  <Issuer xmlns="urn:oasis:names:tc:SAML:2.0:assertion">{SAML_ISSUER}</Issuer>{signature}
  <samlp:Status><samlp:StatusCode Value="urn:oasis:names:tc:SAML:2.0:status:Success"/></samlp:Status>
  {inside}
</samlp:Response>"#
    )
}

/// From the first `start` to the `end` after it.
fn piece(xml: &str, start: &str, end: &str) -> String {
    let (_, rest) = xml.split_once(start).unwrap();
    format!("{start}{}{end}", rest.split_once(end).unwrap().0)
}

fn signature_of(xml: &str) -> String {
    piece(xml, "<ds:Signature ", "</ds:Signature>")
}

pub fn unsigned(xml: &str) -> String {
    xml.replace(&signature_of(xml), "")
}

fn template() -> String {
    Person::pharmacist().saml_template(now())
}

#[test]
fn the_response_the_assertion_or_both_may_be_signed() {
    let gateway_rig = Rig::new();
    let (gateway, outer) = (gateway_rig.start(), SigningKey::signature_template("_response"));
    let assertion = signed(&template());
    for xml in [
        in_response("", &assertion),
        signed(&in_response(&outer, &unsigned(&template()))),
        signed(&in_response(&outer, &assertion)),
        format!("\u{feff}<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n{}", assertion.replace('\n', "\r\n")),
        // As ADFS, Entra and Keycloak write it: with the assertion's namespace as the default one.
        signed(&template().replace("<saml:", "<").replace("</saml:", "</").replace("xmlns:saml=", "xmlns=")),
    ] {
        gateway.send(check(&saml(&xml))).is(200);
    }
}

#[test]
fn an_edited_or_wrapped_assertion_is_refused() {
    let rig = Rig::new();
    let gateway = rig.start();
    let weak = signed(&Person::with_nothing_added().saml_template(now()));
    let (forged, id) = (unsigned(&template()), piece(&weak, " ID=\"", "\""));
    let with_its_signature = weak.replace("R1290", "R8003");
    let signed_response =
        signed(&in_response(&SigningKey::signature_template("_response"), &unsigned(&weak)));
    for xml in [
        forged.clone(),
        format!(r#"<?xml version="1.0"?><?xml version="1.0" encoding="UTF-7"?>{}"#, signed(&template())),
        format!("\u{feff}\u{feff}<?xml version=\"1.0\" encoding=\"UTF-7\"?>{}", signed(&template())),
        with_its_signature.clone(),
        SigningKey::generate().unwrap().sign_xml(&template()).unwrap(),
        in_response("", &format!("{forged}{weak}")),
        in_response("", &format!("{weak}{forged}")),
        in_response("", &format!("<samlp:Extensions>{weak}</samlp:Extensions>{with_its_signature}")),
        forged.replace("</saml:Assertion>", &format!("<saml:Advice>{weak}</saml:Advice></saml:Assertion>")),
        with_its_signature.replace(
            "</ds:Signature>",
            &format!("<ds:Object>{}</ds:Object></ds:Signature>", unsigned(&weak)),
        ),
        in_response("", &format!("{signed_response}{forged}")).replacen("_response", "_outer", 1),
        signed_response.replace(&unsigned(&weak), &forged),
        in_response(&signature_of(&weak), &unsigned(&weak)),
        in_response("", &weak).replace(" ID=\"_response\"", &id),
        in_response("", &weak).replace("status:Success", "status:Requester"),
        signed(&template().replace("URI=\"#", "URI=\"\" Type=\"")),
    ] {
        gateway.send(check(&saml(&xml))).refused(401, "invalid-credential");
    }
    gateway
        .send(check(&saml(&format!("<!DOCTYPE a [<!ENTITY b \"c\">]>{}", signed(&template())))))
        .refused(401, "invalid-credential")
        .saying("DOCTYPE");
    assert!(rig.sandbox.upstream_calls().is_empty());
    gateway.stop().lines().for_each(|line| assert!(serde_json::from_str::<Value>(line).is_ok(), "{line}"));
}

#[test]
fn a_comment_does_not_cut_a_signed_value_short() {
    let rig = Rig::new();
    let xml = signed(&Person::new(1, "Test User", "R8003", "FML84X", "").saml_template(now()))
        .replace("FML84X", "FML84<!---->X");
    rig.start().send(check(&saml(&xml))).refused(403, "organisation-mismatch").saying("FML84X");
}

#[test]
fn issuer_audience_times_and_assurance_are_checked() {
    let rig = Rig::new();
    let (gateway, good) = (rig.start(), template());
    let send = |template: &str| gateway.send(check(&saml(&signed(template))));
    let restriction = piece(&good, "<saml:AudienceRestriction>", "</saml:AudienceRestriction>");
    for bad in [
        good.replace(SAML_ISSUER, "https://other.example.test"),
        good.replace(&piece(&good, "<saml:Issuer>", "</saml:Issuer>"), ""),
        good.replace(SAML_AUDIENCE, "https://other.example.test"),
        good.replace(&restriction, ""),
        good.replace(&restriction, &format!("{restriction}{}", restriction.replace("gateway", "other"))),
        good.replace("NotOnOrAfter", "Other"),
        good.replace("cm:bearer", "cm:holder-of-key"),
        Person::pharmacist().saml_template(now().plus(600)),
    ] {
        send(&bad).refused(401, "invalid-credential");
    }
    send(&Person::pharmacist().saml_template(now().plus(-3700))).refused(401, "expired-credential");
    send(&Person::pharmacist().saml_template(now().plus(-3630))).is(200);
    let by_password = good.replace("SmartcardPKI", "Password");
    send(&by_password).refused(403, "assurance-too-low");
    drop(gateway);
    rig.replace("gateway.toml", &format!("authn_contexts = [\"{SMARTCARD}\"]"), "trust_assurance = true");
    rig.start().send(check(&saml(&signed(&by_password)))).is(200);
}

#[test]
fn sha_1_is_refused_by_name_unless_configured() {
    let rig = Rig::new();
    let weak_signature = template().replace("2001/04/xmldsig-more#rsa-sha256", "2000/09/xmldsig#rsa-sha1");
    let weak_digest = template().replace("2001/04/xmlenc#sha256", "2000/09/xmldsig#sha1");
    let credentials = [weak_signature, weak_digest].map(|template| saml(&signed(&template)));
    let gateway = rig.start();
    credentials.iter().for_each(|credential| {
        drop(gateway.send(check(credential)).refused(401, "invalid-credential").saying("SHA-1"))
    });
    drop(gateway);
    let gateway = rig.set("[[identity.saml]]", "allow_sha1 = true").start();
    credentials.iter().for_each(|credential| drop(gateway.send(check(credential)).is(200)));
}

#[test]
fn an_algorithm_or_construct_that_is_not_taken_is_named() {
    let rig = Rig::new();
    let (gateway, good) = (rig.start(), template());
    let refused = |credential: Credential, name: &str| {
        gateway.send(check(&credential)).refused(401, "invalid-credential").saying(name);
    };
    for (old, new) in [
        ("2001/04/xmldsig-more#rsa-sha256", "2007/05/xmldsig-more#sha256-rsa-MGF1"),
        ("2001/04/xmldsig-more#rsa-sha256", "2009/xmldsig11#dsa-sha256"),
        ("2001/04/xmlenc#sha256", "2001/04/xmldsig-more#sha224"),
        ("2001/10/xml-exc-c14n#", "2010/xml-c14n2"),
        ("2000/09/xmldsig#enveloped-signature", "TR/1999/REC-xpath-19991116"),
    ] {
        refused(saml(&signed(&good).replace(old, new)), new);
    }
    let before = |end: &str, element: &str| good.replace(end, &format!("{element}{end}"));
    let typed =
        r#"<saml:Condition xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:type="Delegation"/>"#;
    let hidden_subject =
        good.replace(&piece(&good, "<saml:NameID>", "</saml:NameID>"), "<saml:EncryptedID/>");
    for (template, name) in [
        (good.replace("cm:bearer", "cm:holder-of-key"), "holder-of-key"),
        (before("</saml:Conditions>", typed), "`Delegation`"),
        (before("</saml:Conditions>", "<saml:Unheard/>"), "`Unheard`"),
        (before("</saml:AttributeStatement>", "<saml:EncryptedAttribute/>"), "`EncryptedAttribute`"),
        (hidden_subject.replace("\"uid\"", "\"other\""), "`EncryptedID`"),
    ] {
        refused(saml(&signed(&template)), name);
    }
    let encrypted = r#"<EncryptedAssertion xmlns="urn:oasis:names:tc:SAML:2.0:assertion"/>"#;
    [encrypted, &in_response("", encrypted)].each(|xml| refused(saml(xml), "`EncryptedAssertion`"));
    let mut deflated = DeflateEncoder::new(Vec::new(), Compression::default());
    deflated.write_all(signed(&good).as_bytes()).unwrap();
    refused(
        vec![("Authorization", format!("SAML {}", STANDARD.encode(deflated.finish().unwrap())))],
        "DEFLATE",
    );

    // The `uid` attribute names the user, so the subject need not be read.
    gateway.send(check(&saml(&signed(&hidden_subject)))).is(200);
}

#[test]
fn certificates_come_from_metadata_and_any_signing_one_will_do() {
    let rig = Rig::new();
    let encrypting = SigningKey::generate().unwrap();
    let descriptor = |purpose: &str, pem: &str| {
        let base64: String =
            pem.lines().filter(|line| !line.starts_with('-')).collect::<Vec<_>>().join("\n  ");
        format!(
            r#"<KeyDescriptor {purpose}>
              <KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#">
                <X509Data><X509Certificate>{base64}</X509Certificate></X509Data>
              </KeyInfo>
            </KeyDescriptor>"#
        )
    };
    let keys = [
        descriptor("use='signing'", &Authority::new("an EC key").pem()),
        descriptor("use='encryption'", &encrypting.certificate_pem),
        descriptor("", &rig.read("idp.pem")),
    ];
    let metadata = format!(
        r#"<EntityDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata" entityID="{SAML_ISSUER}">
          <IDPSSODescriptor>{}</IDPSSODescriptor>
        </EntityDescriptor>"#,
        keys.concat()
    );
    rig.write("idp.xml", metadata);
    let gateway = rig.replace("gateway.toml", "certificates = [\"idp.pem\"]", "metadata = 'idp.xml'").start();
    gateway.send(check(&saml(&signed(&template())))).is(200);
    gateway.send(check(&saml(&encrypting.sign_xml(&template()).unwrap()))).refused(401, "invalid-credential");
}

#[test]
fn attributes_can_be_named_and_ordered_otherwise() {
    let rig = Rig::new();
    rig.set(
        "[[identity.saml]]",
        "attributes = { organisation = 'urn:example:ods', job_role = 'role', one_profile = true }",
    );
    let good = template();
    let organisation = piece(&good, "<saml:Attribute Name=\"nhsIdCode\">", "</saml:Attribute>");
    let last = format!("{}</saml:AttributeStatement>", organisation.replace("nhsIdCode", "urn:example:ods"));
    let xml = good
        .replace(&organisation, "")
        .replace("</saml:AttributeStatement>", &last)
        .replace("nhsJobRoleCode", "role");
    rig.start().send(check(&saml(&signed(&xml)))).is(200);
}

#[test]
fn inspect_shows_what_is_read_however_the_assertion_was_saved() {
    let rig = Rig::new();
    let more = r#"<saml:Attribute Name="nhsBusinessFunctionsCodes">
      <saml:AttributeValue>B0570</saml:AttributeValue><saml:AttributeValue/>
    </saml:Attribute></saml:AttributeStatement>"#;
    let person = Person::new(1, "Test User", "R1290", "FML84", "B0401");
    let xml = signed(
        &person
            .saml_template("2020-01-01T00:00:00Z".parse().unwrap())
            .replace("</saml:AttributeStatement>", more),
    );
    let header = saml(&xml)[0].1.clone();
    let utf16 = format!("\u{feff}<?xml version=\"1.0\" encoding=\"UTF-16\"?>{xml}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let form = format!(
        "SAMLResponse={}&RelayState=x",
        header.replace("SAML ", "").replace('+', "%2B").replace('=', "%3D")
    );
    for saved in
        [xml.into_bytes(), utf16, format!("Authorization: {header}\r\n").into_bytes(), form.into_bytes()]
    {
        rig.write("saved", saved);
        let read = rig
            .run(
                "identity inspect --config gateway.toml --scheme saml --at 2020-01-01T00:30:00Z --json saved",
            )
            .ends(0)
            .json();
        let profile = json!({
            "id": "055500000001", "organisation": "FML84", "job_role": "R1290",
            "added_activities": ["B0401", "B0570"], "areas_of_work": [],
        });
        has(
            &read,
            json!({ "subject": "555000000001", "selected_profile": "055500000001", "profiles": [profile] }),
        );
        assert_eq!(read["attributes"]["nhsBusinessFunctionsCodes"], json!(["B0401", "B0570", ""]));
    }
    rig.run("identity inspect --config gateway.toml --scheme saml saved")
        .ends(1)
        .saying("expired at 2020-01-01T01:00:00");
    rig.run("identity inspect --config gateway.toml --scheme saml absent").ends(2).saying("absent");
    rig.write("token", rig.sandbox.sign(&rig.sandbox.claims(&person)).unwrap() + "\n");
    rig.run("identity inspect --config gateway.toml --scheme bearer token").ends(0).saying("R1290 at FML84");
}

#[test]
fn profiles_that_do_not_start_with_their_organisation_are_refused_but_can_be_inspected() {
    let (rig, mut person) = (Rig::new(), Person::with_nothing_added());
    person.profiles.push(Profile::new("2", "R8000", "RBA", ""));
    let rights = |code: &str| {
        format!(
            r#"<saml:Attribute Name="nhsBusinessFunctionsCodes">
              <saml:AttributeValue>{code}</saml:AttributeValue>
            </saml:Attribute>"#
        )
    };
    let start = r#"<saml:Attribute Name="nhsIdCode">"#;
    let xml = signed(
        &person
            .saml_template(now())
            .replace(start, &format!("{}{start}", rights("B0572")))
            .replacen("B0572", "B0068", 1),
    );
    rig.start().send(check(&saml(&xml))).refused(401, "invalid-credential").saying("cannot be told apart");
    rig.write("saved", xml);
    rig.run("identity inspect --config gateway.toml --scheme saml saved")
        .ends(0)
        .saying("cannot be told apart");
}
