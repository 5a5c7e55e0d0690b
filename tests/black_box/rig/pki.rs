//! A private certificate authority.

use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, DnType, IsCa, KeyPair};

use super::Rig;

pub struct Authority(CertifiedIssuer<'static, KeyPair>);

impl Authority {
    pub fn new(name: &str) -> Self {
        let mut parameters = CertificateParams::default();
        parameters.distinguished_name.push(DnType::CommonName, name);
        parameters.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
        Self(CertifiedIssuer::self_signed(parameters, KeyPair::generate().unwrap()).unwrap())
    }

    pub fn pem(&self) -> String {
        self.0.pem()
    }

    /// Writes `<name>.pem` and `<name>.key`, good for `localhost`, into the rig's folder.
    pub fn issue_to(&self, rig: &Rig, name: &str) {
        let (certificate, key) = self.issue();
        rig.write(&format!("{name}.pem"), certificate.pem());
        rig.write(&format!("{name}.key"), key.serialize_pem());
    }

    /// For a server that wants a certificate from this authority of every client.
    pub fn mutual_server(&self) -> rustls::ServerConfig {
        let (certificate, key) = self.issue();
        let own = nrd_outbound::tls::KeyPair {
            chain: vec![certificate.der().clone()],
            key: key.serialize_der().try_into().unwrap(),
        };
        nrd_outbound::tls::server(own, vec![self.0.der().clone()]).unwrap()
    }

    fn issue(&self) -> (rcgen::Certificate, KeyPair) {
        let key = KeyPair::generate().unwrap();
        (CertificateParams::new(["localhost".to_owned()]).unwrap().signed_by(&key, &self.0).unwrap(), key)
    }
}
