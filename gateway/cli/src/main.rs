//! The `nrd-gateway` command.

mod arguments;
mod audit;
mod check;
mod config;
mod connect;
mod demo;
mod doctor;
mod init;
mod inspect;
mod logging;
mod manual;
mod output;
mod platform_key;
mod policy;
mod registry;
mod sandbox;
mod serve;
mod typed;

use std::process::ExitCode;

use clap::Parser;

use crate::arguments::{Arguments, Command, IdentityCommand, PlatformCommand, RegistryCommand};
use crate::output::{Answer, Failure};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let Arguments { command, json } = Arguments::parse();
    let result = match command {
        Command::Demo(arguments) => demo::run(&arguments),
        Command::Sandbox(arguments) => sandbox::run(&arguments),
        Command::Init(arguments) => init::run(&arguments, json),
        Command::Serve(config) => serve::run(&config),
        Command::Check(config) => check::run(&config, json),
        Command::Doctor(config) => doctor::run(&config, json),
        Command::Identity(IdentityCommand::Inspect(arguments)) => inspect::run(&arguments, json),
        Command::Policy(command) => policy::run(command, json),
        Command::Audit(command) => audit::run(command, json),
        Command::Sessions(command) => registry::sessions::run(&command, json),
        Command::Platform(PlatformCommand::Key(arguments)) => platform_key::run(&arguments),
        Command::Admin(command) => registry::admin::run(&command, json),
        Command::Systems(command) => registry::systems::run(&command, json),
        Command::Connect(command) => connect::run(command, json),
        Command::Backup(arguments) => registry::backup::backup(&arguments, json),
        Command::Restore(arguments) => registry::backup::restore(&arguments, json),
        Command::Registry(RegistryCommand::Move(config)) => registry::backup::move_registry(&config, json),
        Command::Manual { dir } => manual::run(&dir),
    };
    match result {
        Ok(Answer::Yes) | Err(Failure::ReaderLeft) => ExitCode::SUCCESS,
        Ok(Answer::No) => ExitCode::from(1),
        Err(Failure::Because(why)) => {
            output::warn(why);
            ExitCode::from(2)
        }
    }
}
