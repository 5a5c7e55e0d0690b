//! Loading a policy folder, with its faults placed by path.

use std::path::Path;

use nrd_policy::{Checked, Policy, PolicyFiles};

use crate::output::{Failure, about, failure, joined};

pub fn name_of(dir: Option<&Path>) -> String {
    dir.map_or_else(|| "(shipped policy)".to_owned(), |dir| dir.display().to_string())
}

pub fn files_or_shipped(dir: Option<&Path>) -> Result<PolicyFiles, Failure> {
    Ok(dir.map_or_else(|| Ok(PolicyFiles::from_texts(nrd_data::FILES)), PolicyFiles::read)?)
}

pub fn check(dir: &Path) -> Result<Checked, Failure> {
    Ok(placed(Policy::load(&PolicyFiles::read(dir)?), Some(dir)))
}

/// For commands that need a policy in order to answer at all.
pub fn load(dir: &Path) -> Result<Policy, Failure> {
    let Checked { policy, problems } = check(dir)?;
    policy.ok_or_else(|| failure(joined(problems.iter().filter(|problem| problem.is_error()), "\n")))
}

pub fn placed(mut checked: Checked, dir: Option<&Path>) -> Checked {
    let dir = name_of(dir);
    checked
        .problems
        .iter_mut()
        .for_each(|problem| problem.file = Path::new(&dir).join(&problem.file).display().to_string());
    checked
}

pub fn write_shipped(dir: &Path) -> Result<(), Failure> {
    write_new(dir, nrd_data::FILES)
}

/// Overwrites nothing. Each file is a name and its text.
pub fn write_new(dir: &Path, files: &[(&str, &str)]) -> Result<(), Failure> {
    if let Some(taken) = PolicyFiles::NAMES.iter().map(|name| dir.join(name)).find(|path| path.exists()) {
        return Err(failure(format_args!(
            "{} already exists; choose a folder with no policy in it",
            taken.display()
        )));
    }
    std::fs::create_dir_all(dir).map_err(about(dir.display()))?;
    files.iter().try_for_each(|(name, text)| {
        std::fs::write(dir.join(name), text).map_err(about(dir.join(name).display()))
    })
}

/// Wherever the configuration keeps it.
pub fn in_force(config: &Path) -> Result<PolicyFiles, Failure> {
    let config = crate::config::Config::load(config)?;
    if !config.has_policy_in_registry() {
        return files_or_shipped(config.policy_dir().as_deref());
    }
    let opened = crate::registry::Opened::existing(config.stores()?)?;
    let active = opened.wait(opened.registry.policy_state())?.active;
    Ok(opened.wait(opened.registry.policy_version(active))?.policy_files())
}
