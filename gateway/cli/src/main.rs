//! The `nrd-gateway` command.

mod arguments;
mod audit;
mod check;
mod config;
mod demo;
mod inspect;
mod logging;
mod output;
mod policy;
mod serve;

use std::process::ExitCode;

use clap::Parser;

use crate::arguments::{Arguments, Command, IdentityCommand};
use crate::output::{Answer, Failure};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let Arguments { command, json } = Arguments::parse();
    let result = match command {
        Command::Demo(arguments) => demo::run(&arguments),
        Command::Serve(config) => serve::run(&config),
        Command::Check(config) => check::run(&config, json),
        Command::Identity(IdentityCommand::Inspect(arguments)) => inspect::run(&arguments, json),
        Command::Policy(command) => policy::run(command, json),
        Command::Audit(command) => audit::run(command, json),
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
