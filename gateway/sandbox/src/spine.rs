//! A stand-in for the Spine Security Broker.

use nrd_clock::Time;

use crate::{Answer, Person, Received, Sandbox, State, random_id};

impl Sandbox {
    /// Like a real ticket, it holds characters that must be percent-encoded.
    pub fn spine_ticket(&self, person: &Person) -> String {
        let ticket = format!("AQIC+{}=@AAJT=#", random_id());
        self.state.tickets.lock().insert(ticket.clone(), person.clone());
        ticket
    }

    pub fn withdraw_ticket(&self, ticket: &str) {
        self.state.tickets.lock().remove(ticket);
    }
}

impl Person {
    /// The broker's reply, as if issued at `now`: good from three minutes before to one after.
    pub fn spine_reply(&self, now: Time) -> String {
        let conditions =
            format!(r#"<saml:Conditions NotBefore="{}" NotOnOrAfter="{}"/>"#, now.plus(-180), now.plus(60));
        let subject = format!(
            "<saml:Subject>\
             <saml:NameIdentifier>uid={},ou=People,o=nhs</saml:NameIdentifier>\
             <saml:SubjectConfirmation>\
             <saml:SubjectConfirmationData>\
             <saml:Assertion>{conditions}</saml:Assertion>\
             </saml:SubjectConfirmationData>\
             </saml:SubjectConfirmation>\
             </saml:Subject>",
            quick_xml::escape::escape(&self.id)
        );
        let statement = format!(
            "<saml:AttributeStatement>{subject}{}</saml:AttributeStatement>",
            self.attributes_xml("AttributeName")
        );
        let assertion = format!(
            "<saml:Assertion xmlns:saml=\"urn:oasis:names:tc:SAML:1.0:assertion\" Issuer=\"sandbox\">\
             {conditions}{statement}\
             </saml:Assertion>"
        );
        response("Success", &assertion)
    }
}

pub(crate) fn answer(state: &State, request: &Received) -> Answer {
    let person = request.parameter("token").and_then(|ticket| state.tickets.lock().get(&ticket).cloned());
    let reply = person.map_or_else(|| response("Requester", ""), |person| person.spine_reply(state.now()));
    Answer::new(200, "text/xml", reply)
}

fn response(status: &str, assertion: &str) -> String {
    format!(
        "<samlp:Response xmlns:samlp=\"urn:oasis:names:tc:SAML:1.0:protocol\" \
         MajorVersion=\"1\" MinorVersion=\"1\">\
         <samlp:Status><samlp:StatusCode Value=\"samlp:{status}\"/></samlp:Status>\
         {assertion}\
         </samlp:Response>"
    )
}
