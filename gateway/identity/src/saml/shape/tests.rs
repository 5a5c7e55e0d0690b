use super::*;

const RESPONSE: &str = r##"<p:Response xmlns:p="urn:oasis:names:tc:SAML:2.0:protocol" ID="_outer">
  <p:Status>
    <p:StatusCode Value="urn:oasis:names:tc:SAML:2.0:status:Success"><!--detail--></p:StatusCode>
  </p:Status>
  <Assertion xmlns="urn:oasis:names:tc:SAML:2.0:assertion" ID="_inner">
    <Signature xmlns="http://www.w3.org/2000/09/xmldsig#">
      <SignedInfo>
        <CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/>
        <SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"/>
        <Reference URI="#_inner">
          <Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/>
          <DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/>
        </Reference>
      </SignedInfo>
      <!--signature-->
    </Signature>
    <!--assertion-->
  </Assertion>
  <!--response-->
</p:Response>"##;

fn check(text: &str, allow_sha1: bool) -> Result<(), IdentityError> {
    check_signatures(&xml::parse(text, 64)?, allow_sha1)
}

#[test]
fn rsa_and_ecdsa_over_sha_2_are_taken_and_sha_1_only_if_allowed() {
    for method in ["rsa-sha256", "rsa-sha512", "ecdsa-sha384"] {
        assert_eq!(check(&RESPONSE.replace("rsa-sha256", method), false), Ok(()));
    }
    let weak = RESPONSE.replace("2001/04/xmlenc#sha256", "2000/09/xmldsig#sha1");
    assert!(check(&weak, false).unwrap_err().to_string().contains("SHA-1"));
    assert_eq!(check(&weak, true), Ok(()));
}

#[test]
fn what_is_not_taken_is_named() {
    let transform = r#"<Transform Algorithm="http://www.w3.org/2006/12/xml-c14n11"/>"#;
    for (old, new, words) in [
        ("rsa-sha256", "hmac-sha256", "#hmac-sha256`"),
        ("rsa-sha256", "sha256-rsa-MGF1", "#sha256-rsa-MGF1` is RSA-PSS"),
        ("2001/04/xmldsig-more#rsa", "2000/09/xmldsig#rsa", "2000/09/xmldsig#rsa-sha256`"),
        ("xmlenc#sha256", "xmlenc#ripemd160", "DigestMethod `http://www.w3.org/2001/04/xmlenc#ripemd160`"),
        (
            "2001/10/xml-exc-c14n#",
            "2010/xml-c14n2",
            "CanonicalizationMethod `http://www.w3.org/2010/xml-c14n2`",
        ),
        ("#enveloped-signature", "#base64", "Transform `http://www.w3.org/2000/09/xmldsig#base64`"),
        ("<!--signature-->", &transform.repeat(3), "more than three"),
        ("<!--signature-->", "<Object/>", "`Object`"),
        ("<!--signature-->", r##"<Reference URI="#_inner"/>"##, "exactly one Reference"),
        ("#_inner", "#_outer", "`Reference`"),
        ("_outer", "_inner", "two elements"),
        ("_inner", "7", "XML name"),
        ("Signature", "Other", "not signed"),
        ("<!--assertion-->", "<Advice><Assertion/></Advice>", "`Advice`"),
        ("<!--response-->", "<Assertion/>", "exactly one Assertion"),
        ("<!--response-->", "<EncryptedAssertion/>", "`EncryptedAssertion`"),
        ("p:Response", "p:LogoutResponse", "`LogoutResponse`"),
        ("2.0:protocol", "1.0:protocol", "SAML 1.1"),
        (
            r#"Success"><!--detail-->"#,
            r#"Responder"><p:StatusCode Value="NoPassive"/>"#,
            "Responder` (`NoPassive`)",
        ),
    ] {
        let refusal = check(&RESPONSE.replace(old, new), true).unwrap_err().to_string();
        assert!(refusal.contains(words), "{refusal}");
    }
}
