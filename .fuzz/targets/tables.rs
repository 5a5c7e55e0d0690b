#![no_main]

use nrd_import::{Choices, Mode};
use nrd_policy::{Policy, PolicyFiles};

const SMALL: [(&str, &str); 5] = [
    ("job_roles.csv", "code\nR8003"),
    ("activities.csv", "code\nB0570\nB0572"),
    ("baseline.csv", "job_role,activity\nR8003,B0572"),
    ("includes.csv", "activity,includes"),
    ("routes.toml", "[[route]]\nname='a'\nmethod='GET'\npath='/'\nupstream='u'\nrequires=['B0570']"),
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut files = PolicyFiles::from_texts(&SMALL);
    if let Ok(understood) = nrd_import::read(&[("file".to_owned(), bytes.to_vec())], &Choices::default())
        && let Ok(merged) = understood.merge_into(&files, Mode::Update)
    {
        // What an import writes can be read back, whatever the names in it.
        let problems = Policy::load(&merged.files).problems;
        assert!(
            problems.iter().all(|problem| !problem.is_error() || problem.message.contains("cycle")),
            "{problems:?}"
        );
    }
    files.insert(PolicyFiles::NAMES[bytes.len() % PolicyFiles::NAMES.len()], bytes.to_vec());
    Policy::load(&files);
});
