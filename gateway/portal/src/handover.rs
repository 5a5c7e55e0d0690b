//! The three files that go to a supplier. No one of them is enough to enrol a site.

use std::io::Write;

use age::{Encryptor, Recipient};
use nrd_clock::Time;
use nrd_policy::tables::to_csv;
use nrd_policy::text::count;
use nrd_registry::Error;
use nrd_registry::systems::{Enrolment, Provisioned};

use crate::{CERTIFICATE_PATH, PASSWORD_PATH};

pub struct Handover {
    /// Each one's name, and what is in it.
    pub files: Vec<(String, Vec<u8>)>,
    pub bound: usize,
    pub issued: usize,
    pub already_enrolled: usize,
}

impl Handover {
    /// A public key as `age-keygen` prints it, classic or post-quantum, or a file with one in it.
    #[expect(deprecated, reason = "most installed versions of age make only classic keys")]
    pub fn recipient(text: &str) -> Result<Box<dyn Recipient>, Error> {
        let word = text.split_whitespace().find(|word| word.starts_with("age1")).unwrap_or_default();
        let classic =
            word.parse::<age::x25519::Recipient>().ok().map(|key| Box::new(key) as Box<dyn Recipient>);
        let key = classic.or_else(|| {
            word.parse::<age::pq::Recipient>().ok().map(|key| Box::new(key) as Box<dyn Recipient>)
        });
        key.ok_or_else(|| {
            Error::field("age_recipient", "Give the supplier's age public key, which starts with age1.")
        })
    }

    pub fn new(
        sites: &[Provisioned],
        gateway_url: &str,
        now: Time,
        recipient: Option<&dyn Recipient>,
    ) -> Result<Self, Error> {
        let issued = now.date();
        let urls = ["", CERTIFICATE_PATH, PASSWORD_PATH].map(|path| format!("{gateway_url}{path}"));
        let login = |site: &Provisioned| {
            [
                &[site.ods_code.to_string(), site.client_id.clone(), site.user_id.clone()],
                urls.as_slice(),
                std::slice::from_ref(&issued),
            ]
            .concat()
        };
        let secrets = |column: &str, pick: fn(&Enrolment) -> &String| {
            let rows = sites.iter().filter_map(|site| {
                Some(vec![site.ods_code.to_string(), pick(site.secrets.as_ref()?).clone(), issued.clone()])
            });
            to_csv(&["ods_code", column, "issued"], rows)
        };
        let plain = [
            (
                "logins.csv",
                to_csv(
                    &[
                        "ods_code",
                        "client_id",
                        "user_id",
                        "gateway_url",
                        "certificate_url",
                        "password_url",
                        "issued",
                    ],
                    sites.iter().map(login),
                )?,
            ),
            ("tans.csv", secrets("tan", |secrets| &secrets.tan)?),
            ("passwords.csv", secrets("password", |secrets| &secrets.password)?),
        ];
        let files = plain.into_iter().map(|(name, bytes)| {
            // Programs read these, and to most of them a byte-order mark is part of the first column's name.
            let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
            match recipient {
                Some(recipient) => Ok((format!("{name}.age"), encrypt(recipient, bytes)?)),
                None => Ok((name.to_owned(), bytes.to_vec())),
            }
        });
        let issued = sites.iter().filter(|site| site.secrets.is_some()).count();
        let bound = sites.iter().filter(|site| site.is_new).count();
        Ok(Self {
            files: files.collect::<Result<_, Error>>()?,
            bound,
            issued,
            already_enrolled: sites.len() - issued,
        })
    }

    /// The same as the summary, of what has not been done.
    pub fn forecast(&self) -> String {
        format!(
            "{} would be newly bound. Secrets would be issued to {}; {} had already enrolled.",
            count(self.bound, "site"),
            self.issued,
            self.already_enrolled
        )
    }

    pub fn summary(&self) -> String {
        format!(
            "{} newly bound. Secrets issued to {}; {} had already enrolled.",
            count(self.bound, "site"),
            self.issued,
            self.already_enrolled
        )
    }
}

fn encrypt(recipient: &dyn Recipient, bytes: &[u8]) -> Result<Vec<u8>, Error> {
    let mut writer = Encryptor::with_recipients([recipient].into_iter())
        .map_err(Error::storage)?
        .wrap_output(Vec::new())?;
    writer.write_all(bytes)?;
    Ok(writer.finish()?)
}
