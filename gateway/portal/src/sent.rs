//! What a caller has sent: a query, a form, or a form with files.

use std::convert::Infallible;
use std::time::Duration;

use actix_web::HttpRequest;
use actix_web::http::StatusCode;
use actix_web::web::{Bytes, Payload};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Sent {
    values: Vec<(String, String)>,
    /// Each one's own name, and what is in it.
    #[serde(skip)]
    pub(crate) files: Vec<(String, Vec<u8>)>,
    /// One that the others are checked against.
    #[serde(skip)]
    pub(crate) reference: Option<(String, Vec<u8>)>,
}

pub(crate) const REFERENCE: &str = "reference";
/// A review has one for each person.
const MOST_FIELDS: usize = 20_000;
/// Of a form's workings, and not typed by anybody.
const HIDDEN: [&str; 4] = ["csrf", "ticket", "confirmed", "change"];
/// Fields besides passwords that prove who somebody is.
const PROOFS: [&str; 3] = ["answer", "code", "tan"];

pub(crate) fn header<'r>(request: &'r HttpRequest, name: &str) -> Option<&'r str> {
    request.headers().get(name)?.to_str().ok()
}

pub(crate) async fn read_body(
    request: &HttpRequest,
    body: Payload,
    limit: usize,
) -> Result<Bytes, StatusCode> {
    if header(request, "content-length")
        .is_some_and(|length| !length.parse().is_ok_and(|length: usize| length <= limit))
    {
        return Err(StatusCode::PAYLOAD_TOO_LARGE);
    }
    let patience = Duration::from_secs(10 + (limit >> 18) as u64);
    let read = tokio::time::timeout(patience, body.to_bytes_limited(limit))
        .await
        .map_err(|_| StatusCode::REQUEST_TIMEOUT)?;
    read.map_err(|_| StatusCode::PAYLOAD_TOO_LARGE)?.map_err(|_| StatusCode::BAD_REQUEST)
}

impl Sent {
    pub(crate) fn from_pairs(encoded: &[u8]) -> Self {
        Self {
            values: form_urlencoded::parse(encoded).into_owned().take(MOST_FIELDS).collect(),
            ..Self::default()
        }
    }

    pub(crate) async fn from_body(request: &HttpRequest, body: Bytes) -> Result<Self, multer::Error> {
        let Ok(boundary) = multer::parse_boundary(header(request, "content-type").unwrap_or_default()) else {
            return Ok(Self::from_pairs(&body));
        };
        let mut parts =
            multer::Multipart::new(futures_util::stream::iter([Ok::<_, Infallible>(body)]), boundary);
        let mut sent = Self::default();
        while let Some(part) =
            parts.next_field().await?.filter(|_| sent.values.len() + sent.files.len() < MOST_FIELDS)
        {
            let name = part.name().unwrap_or_default().to_owned();
            let file = part.file_name().map(plain_file_name);
            let bytes = part.bytes().await?;
            match file {
                // A browser sends a file with no name where none was chosen.
                Some(file) if file.is_empty() => {}
                Some(file) if name == REFERENCE => sent.reference = Some((file, bytes.to_vec())),
                Some(file) => sent.files.push((file, bytes.to_vec())),
                None => sent.values.push((name, String::from_utf8_lossy(&bytes).into_owned())),
            }
        }
        Ok(sent)
    }

    /// Empty where it was not sent.
    pub(crate) fn get(&self, name: &str) -> &str {
        self.values.iter().find(|(known, _)| known == name).map_or("", |(_, value)| value)
    }

    pub(crate) fn all<'s>(&'s self, name: &str) -> impl Iterator<Item = &'s str> {
        self.values.iter().filter(move |(known, _)| known == name).map(|(_, value)| value.as_str())
    }

    pub(crate) fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.values.iter().map(|(name, value)| (name.as_str(), value.as_str()))
    }

    pub(crate) fn typed(&self) -> impl Iterator<Item = (&str, &str)> {
        self.pairs().filter(|(name, _)| !HIDDEN.contains(name))
    }

    /// What was typed, but for anything that proves who somebody is.
    pub(crate) fn without_secrets(&self) -> Self {
        let is_secret = |name: &str| name.contains("password") || PROOFS.contains(&name);
        let kept = self.typed().filter(|(name, _)| !is_secret(name));
        Self { values: kept.map(|(name, value)| (name.into(), value.into())).collect(), ..Self::default() }
    }

    /// One that a form with a fault gives back, as it does not a password.
    pub(crate) fn has_secret_that_is_shown(&self) -> bool {
        self.typed().any(|(name, value)| !value.is_empty() && (PROOFS.contains(&name) || name == "fact_1"))
    }

    /// The same for the same form with the same in it, whichever cookie it came with.
    pub(crate) fn digest(&self) -> String {
        let values =
            self.pairs().filter(|(name, _)| *name != "csrf").map(|(name, value)| (name, value.as_bytes()));
        let files =
            self.files.iter().chain(&self.reference).map(|(name, bytes)| (name.as_str(), bytes.as_slice()));
        let mut hash = Sha256::new();
        for piece in values.chain(files).flat_map(|(name, content)| [name.as_bytes(), content]) {
            hash.update(piece.len().to_le_bytes());
            hash.update(piece);
        }
        hex::encode(hash.finalize())
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        !self.get(name).is_empty()
    }
}

fn plain_file_name(name: &str) -> String {
    name.rsplit(['/', '\\'])
        .next()
        .unwrap_or_default()
        .chars()
        .filter(|c| !c.is_control())
        .take(100)
        .collect()
}
