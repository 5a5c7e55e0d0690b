//! `sessions list` and `sessions end`.

use clap::{ArgGroup, Args, Subcommand};
use nrd_policy::OdsCode;
use nrd_registry::sessions::{Choice, SessionRow};
use serde_json::json;

use super::Opened;
use crate::arguments::ConfigFile;
use crate::output::{Ending, Out, count};
use crate::typed::not_blank;

#[derive(Subcommand)]
pub enum Command {
    /// Show the live sessions and batches, the oldest first.
    List(Arguments),
    /// End sessions and batches, on every replica within 2 seconds. Exits 1 if none matches.
    #[command(group(ArgGroup::new("which").args(["user", "organisation", "id"]).multiple(true).required(true)))]
    End(Arguments),
}

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    file: ConfigFile,
    /// Only this user's, by their SDS user ID.
    #[arg(long, value_name = "ID", value_parser = not_blank)]
    user: Option<String>,
    /// Only those at this pharmacy.
    #[arg(long, value_name = "ODS", visible_alias = "pharmacy")]
    organisation: Option<OdsCode>,
    /// Only this one, by the ID that the list and the trail give.
    #[arg(long, value_name = "SESSION", value_parser = not_blank)]
    id: Option<String>,
}

pub fn run(command: &Command, as_json: bool) -> Ending {
    let (Command::List(arguments) | Command::End(arguments)) = command;
    let Arguments { file, user, organisation, id } = arguments;
    let choice = Choice { id: id.clone(), user: user.clone(), organisation: *organisation };
    let opened = Opened::of(&file.config)?;
    let (found, state) = match command {
        Command::List(_) => (opened.wait(opened.registry.live_sessions(&choice)), "live"),
        Command::End(_) => (opened.wait(opened.registry.end_chosen_sessions(&choice)), "ended"),
    };
    if matches!(command, Command::End(_)) {
        opened.finish();
    }

    let (found, mut out) = (found?, Out::new());
    found.iter().try_for_each(|session| show(session, as_json, &mut out))?;
    if !as_json {
        out.line(format_args!("{} {state}.", count(found.len(), "session")))?;
    }
    out.end(matches!(command, Command::List(_)) || !found.is_empty())
}

fn show(session: &SessionRow, as_json: bool, out: &mut Out) -> std::io::Result<()> {
    let SessionRow { id, purpose, user, organisation, holder, last_used_at, expires_at, .. } = session;
    if !as_json {
        let (purpose, name) = (purpose.name(), holder.name.as_deref().unwrap_or_default());
        return out.line(format_args!(
            "{id}  {purpose:5}  {organisation}  last used {last_used_at}  until {expires_at}  {user} {name}"
        ));
    }
    out.json(&json!({
        "session": id,
        "purpose": purpose,
        "issuer": session.issuer,
        "user": user,
        "user_name": holder.name,
        "role_profile": holder.role_profile,
        "job_role": holder.job_role,
        "organisation": organisation,
        "system": session.system.as_str(),
        "opened_at": session.opened_at.to_string(),
        "last_used_at": last_used_at.to_string(),
        "expires_at": expires_at.to_string(),
    }))
}
