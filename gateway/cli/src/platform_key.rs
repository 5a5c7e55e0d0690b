//! `platform key`: the key with which the application proves itself to the NHS API platform.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::Args;
use jsonwebtoken::Algorithm;
use jsonwebtoken::jwk::{Jwk, JwkSet, PublicKeyUse};
use nrd_outbound::tls::{self, Passphrase, TlsError};
use nrd_proxy::ExchangeSettings;
use rcgen::{KeyPair, PKCS_RSA_SHA512, RsaKeySize};

use crate::output::{Ending, Failure, Out, about, failure, warn};

#[derive(Args)]
pub struct Arguments {
    /// Where the private key goes, for `platform.private_key`. One that is there already is kept.
    #[arg(value_name = "FILE")]
    file: PathBuf,
    /// Its name, for `platform.key_id`, such as test-1.
    #[arg(long, value_name = "ID", value_parser = clap::builder::NonEmptyStringValueParser::new())]
    key_id: String,
    /// The file that has the passphrase of a key that is there already.
    #[arg(long, value_name = "FILE")]
    passphrase_file: Option<PathBuf>,
}

pub fn run(Arguments { file, key_id, passphrase_file }: &Arguments) -> Ending {
    if file.exists() {
        warn(format_args!("{} is there already, and is unchanged. This is its key set.", file.display()));
    } else {
        generate(file)?;
        warn(format_args!(
            "The private key is in {}. Register this key set for the application.",
            file.display()
        ));
    }
    let mut out = Out::new();
    out.json(&key_set(file, key_id, &passphrase_file.clone().map(Passphrase::InFile).unwrap_or_default())?)?;
    out.end(true)
}

pub fn key_set(file: &Path, key_id: &str, passphrase: &Passphrase) -> Result<JwkSet, Failure> {
    let as_a_flag = |why: TlsError| {
        failure(why.to_string().replace("`passphrase_file` beside this key", "--passphrase-file"))
    };
    let pem = tls::key_as_pem(&passphrase.private_key(file).map_err(as_a_flag)?);
    let key = ExchangeSettings::key(&pem).map_err(about(file.display()))?;
    let mut public = Jwk::from_encoding_key(&key, Algorithm::RS512).map_err(about(file.display()))?;
    public.common.key_id = Some(key_id.to_owned());
    public.common.public_key_use = Some(PublicKeyUse::Signature);
    Ok(JwkSet { keys: vec![public] })
}

/// Only its owner can read it, and it appears whole or not at all.
pub fn generate(file: &Path) -> Result<(), Failure> {
    let folder = file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut partial = tempfile::NamedTempFile::new_in(folder).map_err(about(file.display()))?;
    // The platform takes no shorter key.
    let key = KeyPair::generate_rsa_for(&PKCS_RSA_SHA512, RsaKeySize::_4096)?;
    partial.write_all(key.serialize_pem().as_bytes())?;
    partial.as_file().sync_all()?;
    partial.persist_noclobber(file).map(drop).map_err(about(file.display()))
}
