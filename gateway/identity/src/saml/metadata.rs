//! Signing certificates from an identity provider's metadata file.

use super::encoding::from_base64;
use super::namespace::DSIG;
use crate::xml;

const METADATA: &str = "urn:oasis:names:tc:SAML:2.0:metadata";

pub struct IdpMetadata {
    pub entity_id: String,
    /// DER.
    pub certificates: Vec<Vec<u8>>,
}

impl IdpMetadata {
    /// `issuer` picks one provider from a file that has several.
    pub fn read(bytes: &[u8], issuer: Option<&str>) -> Result<Self, String> {
        let text = xml::decode(bytes);
        let document = xml::parse(&text, 64).map_err(|error| error.to_string())?;
        let providers =
            document.descendants().filter(|node| node.has_tag_name((METADATA, "IDPSSODescriptor")));
        let named: Vec<_> = providers
            .filter_map(|provider| Some((provider.parent()?.attribute("entityID")?, provider)))
            .collect();
        let chosen: Vec<_> =
            named.iter().filter(|(id, _)| issuer.is_none_or(|issuer| issuer == *id)).collect();
        let entity_id = match (chosen.first(), named.first()) {
            (Some((first, _)), _) if chosen.iter().all(|(id, _)| id == first) => (*first).to_owned(),
            (Some(_), _) => {
                return Err("it describes several identity providers; name one in `issuer`".to_owned());
            }
            (None, Some((other, _))) => return Err(format!("it describes `{other}`, not this `issuer`")),
            (None, None) => return Err("it has no IDPSSODescriptor".to_owned()),
        };
        let keys =
            chosen.iter().flat_map(|(_, provider)| xml::children(*provider, METADATA, "KeyDescriptor"));
        let signing = keys.filter(|key| key.attribute("use").is_none_or(|purpose| purpose == "signing"));
        // Any after the first are its chain, and an authority's key is not the provider's.
        let firsts = signing
            .filter_map(|key| key.descendants().find(|node| node.has_tag_name((DSIG, "X509Certificate"))));
        let decoded: Result<Vec<_>, _> =
            firsts.map(|certificate| from_base64(&xml::text(certificate))).collect();
        let certificates = decoded.map_err(|_| "a certificate in it is not base64")?;
        if certificates.is_empty() {
            return Err("it has no signing certificate".to_owned());
        }
        Ok(Self { entity_id, certificates })
    }
}
