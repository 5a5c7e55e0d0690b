//! `admin init` and `admin unlock`.

use clap::Subcommand;
use nrd_registry::accounts::{Details, Issued, Status};
use nrd_registry::{Actor, Error, Registry};
use serde_json::json;

use super::{Opened, refusal};
use crate::arguments::ConfigFile;
use crate::config::Config;
use crate::output::{Ending, Out};

#[derive(Subcommand)]
pub enum Command {
    /// Make the first Implementer, and print their initial password once.
    Init {
        #[command(flatten)]
        file: ConfigFile,
        /// What they sign in as.
        #[arg(long)]
        username: String,
        /// Where their sign-in codes go.
        #[arg(long)]
        email: String,
        /// Their name. By default, the username.
        #[arg(long, value_name = "NAME")]
        full_name: Option<String>,
    },
    /// Unlock an account, when nobody is left who can do so in the portal.
    Unlock {
        #[command(flatten)]
        file: ConfigFile,
        /// The account to unlock.
        #[arg(long)]
        username: String,
        /// Also give it a new initial password, and print that once.
        #[arg(long)]
        reset_password: bool,
    },
}

pub fn run(command: &Command, as_json: bool) -> Ending {
    let (Command::Init { file, username, .. } | Command::Unlock { file, username, .. }) = command;
    let opened = match &command {
        Command::Init { .. } => Opened::new(Config::load(&file.config)?.stores()?),
        Command::Unlock { .. } => Opened::of(&file.config),
    }?;
    let done = opened.wait(carry_out(&opened.registry, command));
    let mut out = Out::new();
    let ending = match done {
        Err(error) => refusal(error),
        Ok(issued) => {
            let password = issued.map(|issued| issued.password);
            match &password {
                _ if as_json => out.json(&json!({ "username": username, "password": password }))?,
                Some(password) => {
                    out.line(format_args!("The initial password of {username}, shown only now: {password}"))?
                }
                None => out.line(format_args!("{username} is unlocked."))?,
            }
            out.end(true)
        }
    };
    opened.finish();
    ending
}

async fn carry_out(registry: &Registry, command: &Command) -> Result<Option<Issued>, Error> {
    match command {
        Command::Init { username, email, full_name, .. } => {
            let full_name = full_name.as_ref().unwrap_or(username).clone();
            registry
                .create_first_implementer(Details {
                    username: username.clone(),
                    email: email.clone(),
                    full_name,
                    ..Details::default()
                })
                .await
                .map(Some)
        }
        Command::Unlock { username, reset_password, .. } => {
            let account = registry.account_named(username).await?;
            registry.set_status(Actor::Host, &account.id, Status::Active).await?;
            if *reset_password {
                registry.reset_password(Actor::Host, &account.id, "").await.map(Some)
            } else {
                Ok(None)
            }
        }
    }
}
