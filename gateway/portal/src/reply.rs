//! What a page's handler answers.

use maud::Markup;
use nrd_registry::Error;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// In answer to a form, it says that nothing has been done yet.
    Page(Screen),
    /// What a form has done, where that is not to be had again. A browser is sent on to it.
    Result(Screen),
    /// To another page, with a sentence to show there, and perhaps a new cookie.
    Go {
        to: String,
        note: Option<String>,
        token: Option<String>,
    },
    File {
        name: String,
        content_type: String,
        bytes: Vec<u8>,
    },
    /// The form again.
    Faults(Vec<Fault>),
}

#[derive(Serialize, Deserialize)]
pub struct Screen {
    pub(crate) title: String,
    /// HTML.
    pub(crate) body: String,
    /// The pages between its section's first and itself.
    pub(crate) parents: Vec<Crumb>,
    /// It stands in for an answer that is not ready.
    pub(crate) refreshes: bool,
}

/// A page's path and name.
pub(crate) type Crumb = (String, String);

#[derive(Clone, Serialize, Deserialize)]
pub struct Fault {
    /// Empty for the form as a whole.
    pub(crate) field: String,
    pub(crate) message: String,
}

pub(crate) type Answer = Result<Reply, Error>;

impl Screen {
    pub(crate) fn new(parents: &[Crumb], title: impl Into<String>, body: Markup) -> Self {
        Self { title: title.into(), body: body.into_string(), parents: parents.to_vec(), refreshes: false }
    }
}

impl Fault {
    pub(crate) fn all_of(error: &Error) -> Vec<Self> {
        let fault =
            |field: &str, message: &str| Self { field: field.to_owned(), message: message.to_owned() };
        match error {
            Error::Fields(faults) => faults.iter().map(|(field, message)| fault(field, message)).collect(),
            other => other.to_string().lines().take(100).map(|line| fault("", line)).collect(),
        }
    }
}

pub(crate) fn page(title: impl Into<String>, body: Markup) -> Answer {
    page_under(&[], title, body)
}

pub(crate) fn page_under(parents: &[Crumb], title: impl Into<String>, body: Markup) -> Answer {
    Ok(Reply::Page(Screen::new(parents, title, body)))
}

pub(crate) fn result(parents: &[Crumb], title: impl Into<String>, body: Markup) -> Answer {
    Ok(Reply::Result(Screen::new(parents, title, body)))
}

pub(crate) fn go(to: impl Into<String>) -> Answer {
    Ok(Reply::Go { to: to.into(), note: None, token: None })
}

pub(crate) fn done(to: impl Into<String>, note: impl Into<String>) -> Answer {
    Ok(Reply::Go { to: to.into(), note: Some(note.into()), token: None })
}

pub(crate) fn zip<'a>(name: &str, files: impl IntoIterator<Item = (&'a str, &'a str)>) -> Answer {
    let options = zip::write::SimpleFileOptions::default()
        .compression_method(zip::CompressionMethod::Stored)
        .unix_permissions(0o600);
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, text) in files {
        archive.start_file(name, options).map_err(Error::storage)?;
        std::io::Write::write_all(&mut archive, text.as_bytes())?;
    }
    Ok(Reply::File {
        name: format!("{name}.zip"),
        content_type: "application/zip".to_owned(),
        bytes: archive.finish().map_err(Error::storage)?.into_inner(),
    })
}
