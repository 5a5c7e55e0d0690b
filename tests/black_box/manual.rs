//! The manual's links lead somewhere, and the tests that it names exist.

use std::fs;
use std::path::{Path, PathBuf};

use regex::Regex;

use crate::rig::*;

fn files_in(folder: &str, ending: &str) -> Vec<PathBuf> {
    let paths = repository().join(folder).read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|own| own == ending)).collect()
}

/// Without its blocks of code.
fn prose(page: &Path) -> String {
    fs::read_to_string(page).unwrap().split("```").step_by(2).collect()
}

/// As GitHub makes them from headings.
fn anchors(page: &Path) -> Vec<String> {
    let anchor = |heading: &str| {
        let kept = heading
            .trim_start_matches('#')
            .trim()
            .chars()
            .filter(|c| c.is_alphanumeric() || " -_".contains(*c));
        kept.collect::<String>().to_lowercase().replace(' ', "-")
    };
    prose(page).lines().filter(|line| line.starts_with('#')).map(anchor).collect()
}

fn leads_somewhere(page: &Path, link: &str) -> bool {
    let (path, anchor) = link.split_once('#').unwrap_or((link, ""));
    let target = if path.is_empty() { page.to_owned() } else { page.with_file_name(path) };
    target.exists() && (anchor.is_empty() || anchors(&target).iter().any(|each| each == anchor))
}

#[test]
fn every_link_leads_to_a_file_and_a_heading_and_the_readme_links_every_page() {
    let (readme, link) = (repository().join("README.md"), Regex::new(r"\]\(([^)]+)\)").unwrap());
    assert!(!leads_somewhere(&readme, "docs/policy.md#nowhere") && !leads_somewhere(&readme, "nowhere.md"));
    let mut broken = Vec::new();
    for page in [files_in("", "md"), files_in("docs", "md"), files_in("tests/formats", "md")].concat() {
        for found in link.captures_iter(&prose(&page)).filter(|found| !found[1].starts_with("https://")) {
            broken.extend(
                (!leads_somewhere(&page, &found[1])).then(|| format!("{}: {}", page.display(), &found[1])),
            );
        }
    }
    let alerts = fs::read_to_string(repository().join("deploy/prometheus/alerts.yml")).unwrap();
    let runbook = alerts.lines().filter_map(|line| line.trim().strip_prefix("runbook: "));
    broken.extend(runbook.filter(|link| !leads_somewhere(&readme, link)).map(str::to_owned));
    assert_eq!(broken, [""; 0]);
    for page in files_in("docs", "md") {
        assert!(
            prose(&readme).contains(&format!("(docs/{}", page.file_name().unwrap().display())),
            "{}",
            page.display()
        );
    }
}

#[test]
fn every_test_that_is_named_as_evidence_exists() {
    let sources =
        [files_in("tests/black_box", "rs"), files_in("gateway/registry/tests/registry", "rs")].concat();
    let sources: String = sources.iter().map(|path| fs::read_to_string(path).unwrap()).collect();
    let (page, name) =
        (prose(&repository().join("docs/requirements.md")), Regex::new(r"(\w+(?:_\w+){3,})`").unwrap());
    let named: Vec<&str> = name.captures_iter(&page).map(|found| found.get(1).unwrap().as_str()).collect();
    let missing: Vec<&&str> = named.iter().filter(|name| !sources.contains(&format!("fn {name}("))).collect();
    assert!(named.len() > 30 && missing.is_empty(), "{missing:?}");
}
