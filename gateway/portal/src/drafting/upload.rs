//! Uploaded files: a policy's own, or a workbook that is held while the importer asks about it.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use nrd_import::{Answer, Choices, Doubt, Understood};
use nrd_policy::PolicyFiles;
use nrd_registry::Error;
use serde::{Deserialize, Serialize};

use super::Compared;
use crate::visit::Visit;

/// Each file's name, and its bytes in base64.
#[derive(Serialize, Deserialize)]
pub(crate) struct Upload(Vec<(String, String)>);

/// One step of an import. Each answer makes another, so that Back goes to the question before.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Importing {
    /// The name under which its [`Upload`] is held.
    upload: String,
    pub(crate) file_names: String,
    /// That it will go into, if not a new one.
    pub(crate) draft: Option<u32>,
    pub(crate) title: String,
    pub(crate) settled: Vec<Settled>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Settled {
    pub(crate) question: String,
    pub(crate) in_words: String,
    pub(crate) answers: Vec<Answer>,
    /// The page that asked it.
    pub(crate) path: String,
}

const UPLOAD: &str = "upload";
const STEP: &str = "import";

impl Upload {
    /// Whether any of what was sent is for the importer, and not a policy's own file.
    pub(crate) fn was_sent(visit: &Visit) -> bool {
        let is_table = |name: &str| {
            let ending = name.rsplit('.').next().unwrap_or_default().to_lowercase();
            ending != "txt" && nrd_import::EXTENSIONS.contains(&ending.as_str())
        };
        visit.sent.files.iter().any(|(name, _)| own_name(name).is_none() && is_table(name))
    }
}

impl Importing {
    /// Of the files that were sent. Gives the path of its first step.
    pub(crate) async fn begin(visit: &Visit, draft: Option<u32>) -> Result<String, Error> {
        let files = &visit.sent.files;
        files.first().ok_or_else(|| Error::field("files", "Choose a file."))?;
        let upload =
            Upload(files.iter().map(|(name, bytes)| (name.clone(), STANDARD.encode(bytes))).collect());
        let first = Self {
            upload: visit.hold(UPLOAD, &upload).await?,
            file_names: nrd_policy::text::joined(files.iter().map(|(name, _)| name), ", "),
            draft,
            title: visit.get("title").to_owned(),
            settled: Vec::new(),
        };
        first.hold(visit).await
    }

    /// Gives its path.
    pub(crate) async fn hold(&self, visit: &Visit) -> Result<String, Error> {
        Ok(format!("/policy/import/{}", visit.hold(STEP, self).await?))
    }

    /// The step that the path names, and what the importer makes of the files by then.
    pub(crate) async fn in_path(
        visit: &Visit,
    ) -> Result<Option<(Self, Result<Understood, Vec<Doubt>>)>, Error> {
        let Some(step) = Self::step_in_path(visit).await? else { return Ok(None) };
        let Some(Upload(files)) = visit.held(UPLOAD, &step.upload).await? else { return Ok(None) };
        let answers: Vec<Answer> = step.settled.iter().flat_map(|each| each.answers.clone()).collect();
        let policy = Compared::numbered(visit, step.draft).await?.files;
        let read = actix_web::rt::task::spawn_blocking(move || {
            let decoded =
                files.into_iter().map(|(name, text)| (name, STANDARD.decode(text).unwrap_or_default()));
            let understood =
                nrd_import::read_with(&decoded.collect::<Vec<_>>(), &Choices::default(), &answers)?;
            let doubts = understood.doubts_about(&policy);
            if doubts.is_empty() { Ok(understood) } else { Err(doubts) }
        });
        Ok(Some((step, read.await.map_err(Error::storage)?)))
    }

    pub(crate) async fn step_in_path(visit: &Visit) -> Result<Option<Self>, Error> {
        visit.held(STEP, visit.parameter(0)).await
    }
}

pub(crate) fn policy_files_sent(visit: &Visit) -> Result<PolicyFiles, Error> {
    let mut files = PolicyFiles::default();
    for (name, bytes) in &visit.sent.files {
        let known = own_name(name).filter(|known| files.get(known).is_none()).ok_or_else(|| {
            Error::field("files", format!("{name} is not a policy file, or is a second one of its kind."))
        })?;
        files.insert(known, bytes.clone());
    }
    Ok(files)
}

/// A browser may have numbered a download, as in `baseline (1).csv`.
fn own_name(name: &str) -> Option<&'static str> {
    let lower = name.to_lowercase();
    let fits = |known: &&str| {
        known.split_once('.').is_some_and(|(stem, ending)| lower.starts_with(stem) && lower.ends_with(ending))
    };
    PolicyFiles::NAMES.into_iter().find(fits)
}
