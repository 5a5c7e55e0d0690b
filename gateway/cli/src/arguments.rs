//! The command line.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

/// Authorises and audits pharmacy calls to NHS services.
#[derive(Parser)]
#[command(
    name = "nrd-gateway",
    version,
    after_help = "Exit status: 0 for yes; 1 for no (refused, differs, broken); 2 for a wrong call or unreadable input."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Report in JSON.
    #[arg(long, global = true)]
    pub json: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Run the gateway with stand-ins for the NHS services, and print calls to try.
    Demo(crate::demo::Arguments),
    /// Run the gateway.
    Serve(ConfigFile),
    /// Check a configuration and its policy, without starting anything.
    Check(ConfigFile),
    /// Look at credentials.
    #[command(subcommand)]
    Identity(IdentityCommand),
    /// Write, check, explain, compare and import policies.
    #[command(subcommand)]
    Policy(crate::policy::Command),
    /// Verify, search and export the audit trail.
    #[command(subcommand)]
    Audit(crate::audit::Command),
}

#[derive(Subcommand)]
pub enum IdentityCommand {
    /// Show what the gateway reads from a saved assertion.
    Inspect(crate::inspect::Arguments),
}

#[derive(Args)]
pub struct ConfigFile {
    /// The gateway's configuration.
    #[arg(long, value_name = "FILE")]
    pub config: PathBuf,
}
