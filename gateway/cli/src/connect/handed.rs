//! One site's rows of the three files that `systems provision` wrote.

use std::collections::BTreeSet;
use std::io::Read;
use std::path::Path;

use nrd_policy::tables::{Column, Sheet, Table};
use nrd_policy::{OdsCode, PolicyFiles};

use super::store::{self, Site};
use crate::output::{Failure, about, failure, joined};

const ODS_CODE: Column = Column::required("ods_code", &[]);

/// It has both a password and a TAN, or else neither, as for a site that had enrolled before the files were written.
pub fn read(dir: &Path, wanted: Option<OdsCode>, identity: Option<&Path>) -> Result<Site, Failure> {
    let columns = [
        ODS_CODE,
        Column::required("client_id", &["clientid"]),
        Column::required("user_id", &["userid"]),
        Column::required("gateway_url", &["gatewayurl"]),
    ];
    let mut logins = rows(&dir.join("logins.csv"), &columns, identity)?;
    logins.retain(|[code, ..]| wanted.is_none() || code.parse().ok() == wanted);
    let [[code, client_id, user_id, url]] = logins.as_slice() else {
        return Err(failure(if logins.is_empty() {
            "logins.csv does not have that site"
        } else {
            "logins.csv has several sites; choose one with --ods-code"
        }));
    };
    let secret = |file: &str, column: &'static str| -> Result<Option<String>, Failure> {
        let rows = rows(&dir.join(file), &[ODS_CODE, Column::required(column, &[])], identity)?;
        let own =
            rows.into_iter().filter(|[each, secret]| each.eq_ignore_ascii_case(code) && !secret.is_empty());
        let mut secrets: BTreeSet<String> = own.map(|[_, secret]| secret).collect();
        if secrets.len() > 1 {
            return Err(failure(format_args!(
                "{file} has more than one {column} for {code}; keep the newest"
            )));
        }
        Ok(secrets.pop_first())
    };
    let (password, tan) = (secret("passwords.csv", "password")?, secret("tans.csv", "tan")?);
    if password.is_some() != tan.is_some() {
        let file = if tan.is_none() { "tans.csv" } else { "passwords.csv" };
        return Err(failure(format_args!(
            "{file} does not have {code}, so nothing was done; ask for that file again"
        )));
    }
    Ok(Site {
        format: store::FORMAT,
        ods_code: code.parse().map_err(about(code))?,
        client_id: client_id.clone(),
        user_id: user_id.clone(),
        password: password.unwrap_or_default(),
        next_password: None,
        tan,
        certificate: None,
        gateways: vec![url.clone()],
        authorities: Vec::new(),
        exports: Vec::new(),
    })
}

fn rows<const N: usize>(
    path: &Path,
    columns: &[Column; N],
    identity: Option<&Path>,
) -> Result<Vec<[String; N]>, Failure> {
    let encrypted = path.with_added_extension("age");
    let bytes = if encrypted.exists() && !path.exists() {
        decrypt(
            &encrypted,
            identity.ok_or_else(|| {
                failure(format_args!("{} is encrypted; give --identity", encrypted.display()))
            })?,
        )?
    } else {
        PolicyFiles::read_file(path)?
    };
    let sheet = Sheet::from_delimited(&path.display().to_string(), &bytes).map_err(failure)?;
    let mut problems = Vec::new();
    let table =
        Table::read(&sheet, columns, &mut problems).ok_or_else(|| failure(joined(&problems, "\n")))?;
    Ok(table.records.into_iter().map(|record| record.cells).collect())
}

fn decrypt(path: &Path, identity: &Path) -> Result<Vec<u8>, Failure> {
    let keys = age::IdentityFile::from_buffer(nrd_outbound::tls::pem_text(identity)?.as_bytes())
        .map_err(about(identity.display()))?
        .into_identities()?;
    let (encrypted, mut plain) = (PolicyFiles::read_file(path)?, Vec::new());
    let opened = age::Decryptor::new(encrypted.as_slice())
        .and_then(|file| file.decrypt(keys.iter().map(|key| key.as_ref() as &dyn age::Identity)));
    opened.map_err(about(path.display()))?.read_to_end(&mut plain).map_err(about(path.display()))?;
    Ok(plain)
}
