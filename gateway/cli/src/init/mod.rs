//! `init`: a commented configuration, and every file that it names.

use std::path::PathBuf;

use clap::Args;
use nrd_outbound::tls::Passphrase;
use nrd_policy::PolicyFiles;
use serde_json::json;

use crate::config::BLANK;
use crate::output::{Ending, Out, about, failure};
use crate::platform_key;
use crate::policy::folder;

#[derive(Args)]
pub struct Arguments {
    /// A folder with no configuration in it. It is made if it is not there.
    dir: PathBuf,
    /// Serve many dispensing systems, each of which proves itself, and have a portal. The default is beside one.
    #[arg(long, visible_alias = "registered")]
    many: bool,
}

const CONFIGURATION: &str = "gateway.toml";
const KEY: &str = "application.key";
const KEY_ID: &str = "test-1";
const KEY_SET: &str = "application.jwks.json";
const SECRET: &str = "application.secret";
const POLICY: &str = "policy";

pub fn run(Arguments { dir, many }: &Arguments, as_json: bool) -> Ending {
    let [config, key, key_set, secret, policy] =
        [CONFIGURATION, KEY, KEY_SET, SECRET, POLICY].map(|name| dir.join(name));
    if config.symlink_metadata().is_ok() {
        return Err(failure(format_args!("{} already exists, and is not overwritten", config.display())));
    }
    std::fs::create_dir_all(dir).map_err(about(dir.display()))?;
    // Whatever the operator has already put there is kept.
    if !PolicyFiles::NAMES.iter().any(|name| policy.join(name).exists()) {
        folder::write_shipped(&policy)?;
    }
    if !key.exists() {
        platform_key::generate(&key)?;
    }
    if !key_set.exists() {
        let public = platform_key::key_set(&key, KEY_ID, &Passphrase::None)?;
        std::fs::write(&key_set, format!("{:#}\n", json!(public))).map_err(about(key_set.display()))?;
    }
    if !secret.exists() {
        nrd_audit::write_whole(&secret, format!("{BLANK}your application's client secret\n").as_bytes())?;
    }
    let own = if *many { include_str!("many.toml") } else { include_str!("one.toml") };
    std::fs::write(&config, [own, include_str!("services.toml")].concat())
        .map_err(about(config.display()))?;

    let mut out = Out::new();
    if as_json {
        out.json(&json!({ "config": config, "key_set": key_set, "secret": secret, "policy": policy }))?;
    } else {
        out.line(format_args!(
            "Wrote {}, with a policy and a key for the NHS API platform. Next:",
            config.display()
        ))?;
        out.line(format_args!(
            "1. Put in your own values. This lists them: nrd-gateway check --config {}",
            config.display()
        ))?;
        out.line(format_args!("2. Register {} for your application on the platform.", key_set.display()))?;
        out.line(format_args!("3. Try each service: nrd-gateway doctor --config {}", config.display()))?;
        if *many {
            out.line("4. Make the portal's first account with `admin init`, and add sites with `systems provision`.")?;
            out.line(
                "   docs/onboarding.md has the way from here to a first call, with a certificate to try.",
            )?;
        }
    }
    out.end(true)
}
