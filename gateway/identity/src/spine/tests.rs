use nrd_clock::Time;

use super::*;

const REPLY: &str = r#"<p:Response xmlns:p="urn:oasis:names:tc:SAML:1.0:protocol">
  <p:Status><p:StatusCode Value="p:Success"/></p:Status>
  <Assertion xmlns="urn:oasis:names:tc:SAML:1.0:assertion">
    <Conditions NotBefore="1970-01-01T00:00:00Z" NotOnOrAfter="1970-01-01T01:00:00Z"/>
    <AttributeStatement>
      <Subject><NameIdentifier>someone</NameIdentifier><!--nested--></Subject>
      <Attribute AttributeName="uid"><AttributeValue>007</AttributeValue></Attribute>
    </AttributeStatement>
  </Assertion>
</p:Response>"#;

fn blame(error: IdentityError) -> String {
    match error {
        IdentityError::Invalid(_) => "bad ticket",
        IdentityError::Expired { .. } => "expired",
        IdentityError::Unavailable { .. } => "outage",
        other => panic!("{other}"),
    }
    .to_owned()
}

#[test]
fn a_busy_broker_is_an_outage_and_any_other_4xx_a_bad_ticket() {
    for (statuses, expected) in [
        ([200].as_slice(), "read"),
        (&[400, 401, 403, 404], "bad ticket"),
        (&[302, 407, 408, 429, 500, 503], "outage"),
    ] {
        for status in statuses {
            let checked = check_status(StatusCode::from_u16(*status).unwrap());
            assert_eq!(checked.map_or_else(blame, |()| "read".to_owned()), expected, "{status}");
        }
    }
}

#[test]
fn a_reply_gives_a_user_or_says_whose_fault_it_is() {
    let issuer = Arc::new(Issuer { name: String::new(), organisations: Vec::new() });
    let moment = Moment { now: Time::from_seconds(600), skew: 60 };
    let lapsed = r#"<Assertion><Conditions NotOnOrAfter="1970-01-01T00:01:00Z"/></Assertion>"#;
    for (reply, expected) in [
        (REPLY.to_owned(), "007"),
        (format!("\u{feff}<?xml version=\"1.0\"?>\n{REPLY}"), "007"),
        (REPLY.replace("uid", "other"), "someone"),
        (REPLY.replace("p:Success", "p:Responder"), "bad ticket"),
        (REPLY.replace("T00:00:00Z", "T00:30:00Z"), "bad ticket"),
        (REPLY.replace("T01:00:00Z", "T00:05:00Z"), "expired"),
        (REPLY.replace("<!--nested-->", lapsed), "expired"),
        (REPLY.replace("1970-01-01T01:00:00Z", "soon"), "outage"),
        (REPLY.replace("Assertion", "Other"), "outage"),
        ("<html>Maintenance</html>".to_owned(), "outage"),
        (String::new(), "outage"),
    ] {
        let read = read_reply(reply.as_bytes(), &issuer, moment, 64);
        assert_eq!(read.map_or_else(blame, |reading| reading.asserted.user.id), expected, "{reply}");
    }
}
