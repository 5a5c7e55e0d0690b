//! `identity inspect`.

use std::io::Read;
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use nrd_clock::{Clock, Time};
use nrd_identity::{Identities, IdentityError, Inspection, Scheme};
use nrd_policy::PolicyFiles;
use serde_json::json;

use crate::arguments::ConfigFile;
use crate::config::Config;
use crate::output::{Ending, Out, failure, joined, warn};

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    config: ConfigFile,
    /// What the file holds.
    #[arg(long, ignore_case = true)]
    scheme: Saved,
    /// Check it as of this time (RFC 3339), instead of now.
    #[arg(long, value_name = "TIME")]
    at: Option<Time>,
    /// The saved assertion, or `-` for standard input.
    file: PathBuf,
}

#[derive(Clone, Copy, ValueEnum)]
enum Saved {
    /// The Security Broker's reply.
    Spine,
    /// A SAML 2.0 Response or Assertion, as XML or base64.
    Saml,
    /// A signed JWT.
    Bearer,
}

/// Many times the largest credential, for a broker's reply with hundreds of profiles.
const LARGEST_FILE: usize = 4 << 20;

pub fn run(arguments: &Arguments, as_json: bool) -> Ending {
    let settings = Config::load(&arguments.config.config)?.identity()?;
    let mut saved = Vec::new();
    if arguments.file.as_os_str() == "-" {
        std::io::stdin().take(LARGEST_FILE as u64 + 1).read_to_end(&mut saved)?;
    } else {
        saved = PolicyFiles::read_file(&arguments.file)?;
    }
    if saved.len() > LARGEST_FILE {
        return Err(failure(format_args!("{} is larger than the limit of 4 MB", arguments.file.display())));
    }
    let scheme = match arguments.scheme {
        Saved::Spine => Scheme::Spine,
        Saved::Saml => Scheme::Saml,
        Saved::Bearer => Scheme::Bearer,
    };
    let identities = Identities::new(settings, arguments.at.map_or_else(Clock::system, Clock::stopped_at))?;
    let mut out = Out::new();
    match actix_web::rt::System::new().block_on(identities.inspect(scheme, &saved)) {
        Ok(inspection) => {
            show(&mut out, &inspection, as_json)?;
            out.end(true)
        }
        Err(error @ (IdentityError::Unavailable { .. } | IdentityError::Overloaded(_))) => {
            Err(failure(error))
        }
        Err(error) => {
            let reason = if matches!(error, IdentityError::Invalid(_)) {
                "invalid-credential"
            } else {
                "expired-credential"
            };
            if as_json {
                out.json(&json!({ "valid": false, "reason": reason, "error": error.to_string() }))?;
            }
            warn(format_args!("{} is refused ({reason}): {error}", arguments.file.display()));
            out.end(false)
        }
    }
}

fn show(
    out: &mut Out,
    Inspection { user, flaw, attributes, valid_until }: &Inspection,
    as_json: bool,
) -> std::io::Result<()> {
    let selected = user.profile(None);
    let valid_until = valid_until.map(|time| time.to_string());
    if as_json {
        return out.json(&json!({
            "valid": true,
            "scheme": user.scheme.name(),
            "issuer": user.issuer.name,
            "subject": Some(&user.id).filter(|id| !id.is_empty()),
            "name": user.name,
            "valid_until": valid_until,
            "assured": user.assured,
            "training": user.training,
            "attributes": attributes.merged(),
            "selected_profile": selected.ok().map(|profile| &profile.id),
            "profiles": user.profiles,
            "flaw": flaw.as_ref().map(ToString::to_string),
        }));
    }
    out.line(format_args!("Subject:     {} {}", user.id, user.name.as_deref().unwrap_or_default()))?;
    out.line(format_args!("Issuer:      {}", user.issuer.name))?;
    out.line(format_args!("Valid until: {}", valid_until.as_deref().unwrap_or("(not stated)")))?;
    out.line(format_args!(
        "Assurance:   {}",
        if user.assured { "enough" } else { "too low, so calls would be refused" }
    ))?;
    out.line(format_args!("Session:     {}", if user.training { "training" } else { "live" }))?;
    out.line(format_args!(
        "Selected:    {}",
        selected.map_or_else(|why| format!("none: {why}"), |profile| profile.id.clone())
    ))?;
    flaw.iter().try_for_each(|flaw| out.line(format_args!("Calls would be refused, because {flaw}")))?;
    for profile in &user.profiles {
        out.line(format_args!(
            "Profile {}: {} at {}; added [{}]; areas of work [{}]",
            profile.id,
            profile.job_role.as_deref().unwrap_or("no job role"),
            profile.organisation.as_ref().map_or("no organisation", |code| code.as_str()),
            joined(&profile.added_activities, " "),
            profile.areas_of_work.join(" "),
        ))?;
    }
    out.line("Attributes:")?;
    attributes
        .merged()
        .into_iter()
        .try_for_each(|(name, values)| out.line(format_args!("  {name} = {}", values.join(" | "))))
}
