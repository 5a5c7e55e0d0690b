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
    /// Run the stand-ins alone, and print the values with which a configuration of your own reaches them.
    Sandbox(crate::sandbox::Arguments),
    /// Write a commented gateway.toml, and the files that it names.
    Init(crate::init::Arguments),
    /// Run the gateway.
    Serve(ConfigFile),
    /// Check a configuration and its policy, without starting anything.
    Check(ConfigFile),
    /// Check it, and then try each outside service and say what to change. No call for a patient is sent.
    Doctor(ConfigFile),
    /// Look at credentials.
    #[command(subcommand)]
    Identity(IdentityCommand),
    /// Write, check, explain, compare and import policies.
    #[command(subcommand)]
    Policy(crate::policy::Command),
    /// Verify, search and export the audit trail.
    #[command(subcommand)]
    Audit(crate::audit::Command),
    /// List or end users' sessions and batches.
    #[command(subcommand)]
    Sessions(crate::registry::sessions::Command),
    /// Set up the application on the NHS API platform.
    #[command(subcommand)]
    Platform(PlatformCommand),
    /// Make the first portal account, or unlock one.
    #[command(subcommand)]
    Admin(crate::registry::admin::Command),
    /// List, add and release suppliers, organisations and sites, one at a time or in bulk.
    #[command(subcommand)]
    Systems(crate::registry::systems::Command),
    /// At a pharmacy: get and keep the site's certificate and password.
    #[command(subcommand)]
    Connect(crate::connect::Command),
    /// Copy the registry, the keys and the trail to one file, also while the gateway runs.
    Backup(crate::registry::backup::Backup),
    /// Fill an empty data_dir and registry from a backup.
    Restore(crate::registry::backup::Restore),
    /// Look after the registry's database.
    #[command(subcommand)]
    Registry(RegistryCommand),
    /// Write the man pages and shell completions.
    #[command(hide = true)]
    Manual { dir: PathBuf },
}

#[derive(Subcommand)]
pub enum PlatformCommand {
    /// Make the application's private key, and print the key set to register.
    Key(crate::platform_key::Arguments),
}

#[derive(Subcommand)]
pub enum RegistryCommand {
    /// Move the SQLite registry in data_dir to the empty PostgreSQL database that registry.url names.
    Move(ConfigFile),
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
