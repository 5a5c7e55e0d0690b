//! A stand-in for a SAML 2.0 identity provider.

use std::io;

use nrd_clock::Time;
use samael::crypto::{Crypto, CryptoProvider};

use crate::{Person, SigningKey, random_id};

pub const SAML_ISSUER: &str = "https://idp.example.test";
pub const SAML_AUDIENCE: &str = "https://gateway.example.test";
pub const SMARTCARD: &str = "urn:oasis:names:tc:SAML:2.0:ac:classes:SmartcardPKI";

impl Person {
    /// An hour's Assertion from `now`, with an empty signature for a signer to fill in.
    pub fn saml_template(&self, now: Time) -> String {
        let (id, end) = (format!("_{}", random_id()), now.plus(3600));
        let signature = SigningKey::signature_template(&id);
        let attributes = self.attributes_xml("Name");
        format!(
            "<saml:Assertion xmlns:saml=\"urn:oasis:names:tc:SAML:2.0:assertion\" \
               ID=\"{id}\" Version=\"2.0\" IssueInstant=\"{now}\">\
               <saml:Issuer>{SAML_ISSUER}</saml:Issuer>\
               {signature}\n\
               <saml:Subject>\
                 <saml:NameID>someone@example.test</saml:NameID>\
                 <saml:SubjectConfirmation Method=\"urn:oasis:names:tc:SAML:2.0:cm:bearer\">\
                   <saml:SubjectConfirmationData NotOnOrAfter=\"{end}\"/>\
                 </saml:SubjectConfirmation>\
               </saml:Subject>\n\
               <saml:Conditions NotBefore=\"{now}\" NotOnOrAfter=\"{end}\">\
                 <saml:AudienceRestriction>\
                   <saml:Audience>{SAML_AUDIENCE}</saml:Audience>\
                 </saml:AudienceRestriction>\
               </saml:Conditions>\n\
               <saml:AuthnStatement AuthnInstant=\"{now}\">\
                 <saml:AuthnContext>\
                   <saml:AuthnContextClassRef>{SMARTCARD}</saml:AuthnContextClassRef>\
                 </saml:AuthnContext>\
               </saml:AuthnStatement>\n\
               <saml:AttributeStatement>{attributes}</saml:AttributeStatement>\
             </saml:Assertion>"
        )
    }
}

impl SigningKey {
    pub fn signature_template(id: &str) -> String {
        format!(
            "<ds:Signature xmlns:ds=\"http://www.w3.org/2000/09/xmldsig#\">\
             <ds:SignedInfo>\
             <ds:CanonicalizationMethod Algorithm=\"http://www.w3.org/2001/10/xml-exc-c14n#\"/>\
             <ds:SignatureMethod Algorithm=\"http://www.w3.org/2001/04/xmldsig-more#rsa-sha256\"/>\
             <ds:Reference URI=\"#{id}\">\
             <ds:Transforms>\
             <ds:Transform Algorithm=\"http://www.w3.org/2000/09/xmldsig#enveloped-signature\"/>\
             <ds:Transform Algorithm=\"http://www.w3.org/2001/10/xml-exc-c14n#\"/>\
             </ds:Transforms>\
             <ds:DigestMethod Algorithm=\"http://www.w3.org/2001/04/xmlenc#sha256\"/>\
             <ds:DigestValue/>\
             </ds:Reference>\
             </ds:SignedInfo>\
             <ds:SignatureValue/>\
             </ds:Signature>"
        )
    }

    /// Fills in the first signature of a template.
    pub fn sign_xml(&self, template: &str) -> io::Result<String> {
        // libxml2 sets itself up on first use, which is not safe from two threads at once.
        static ONE_AT_A_TIME: parking_lot::Mutex<()> = parking_lot::Mutex::new(());
        let _turn = ONE_AT_A_TIME.lock();
        let signed = Crypto::sign_xml(template, &self.private_der).map_err(io::Error::other)?;
        Ok(signed.split_once("?>").map_or(signed.as_str(), |(_, document)| document).trim().to_owned())
    }
}
