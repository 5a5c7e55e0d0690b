//! The `systems` commands: what an Implementer does to organisations and sites in the portal.

use std::collections::HashMap;

use clap::{Args, Subcommand, ValueEnum};
use nrd_policy::OdsCode;
use nrd_registry::systems::{Description, ListedSite, Organisation, SiteRow};
use nrd_registry::{Actor, Error, Registry};
use serde_json::json;

use super::{Opened, provision, refusal};
use crate::arguments::ConfigFile;
use crate::config::Config;
use crate::output::{Ending, Out, count, joined, warn};
use crate::typed::not_blank;

#[derive(Subcommand)]
pub enum Command {
    /// Bind a supplier's sites, and write the files with which they enrol. All or nothing, and safe to repeat.
    Provision(Box<provision::Arguments>),
    /// Show the sites, organisations or suppliers.
    List(List),
    /// Add a supplier, an organisation or one site.
    #[command(subcommand)]
    Add(Addition),
    /// Let a supplier act for an organisation. What any earlier supplier was issued is revoked.
    SetSupplier {
        organisation: String,
        #[arg(required_unless_present = "none", value_parser = not_blank)]
        supplier: Option<String>,
        /// End the arrangement.
        #[arg(long, conflicts_with = "supplier")]
        none: bool,
        #[command(flatten)]
        file: ConfigFile,
    },
    /// Release a site that was bound by mistake, has closed or has been sold. All its credentials end, for good.
    Release {
        ods_code: OdsCode,
        #[command(flatten)]
        file: ConfigFile,
    },
}

#[derive(Args)]
pub struct List {
    #[arg(default_value = "sites")]
    what: Listed,
    /// Only those with this in their name, or for a site, its code, ASID, owner or supplier.
    #[arg(long, value_name = "TEXT", value_parser = not_blank)]
    search: Option<String>,
    /// Only the sites that have yet to enrol.
    #[arg(long)]
    yet_to_enrol: bool,
    #[command(flatten)]
    file: ConfigFile,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Listed {
    Sites,
    #[value(alias = "organizations")]
    Organisations,
    Suppliers,
}

#[derive(Subcommand)]
pub enum Addition {
    /// One that builds or runs others' systems.
    Supplier(Named),
    /// One that has pharmacies.
    #[command(alias = "organization")]
    Organisation {
        #[command(flatten)]
        named: Named,
        /// It is a supplier too.
        #[arg(long)]
        is_supplier: bool,
    },
    /// Bind a pharmacy's code to its system. Its credentials are then issued in the portal.
    Site {
        ods_code: String,
        #[arg(long)]
        name: String,
        #[arg(long)]
        asid: String,
        /// The one that owns it.
        #[arg(long, value_name = "NAME")]
        organisation: String,
        #[command(flatten)]
        file: ConfigFile,
    },
}

#[derive(Args)]
pub struct Named {
    name: String,
    /// With commas between its lines.
    #[arg(long, default_value = "")]
    address: String,
    #[command(flatten)]
    file: ConfigFile,
}

pub fn run(command: &Command, as_json: bool) -> Ending {
    match command {
        Command::Provision(arguments) => provision::run(arguments, as_json),
        Command::List(arguments) => list(arguments, as_json),
        Command::Add(Addition::Supplier(named)) => {
            change(&named.file, as_json, async |registry| add(registry, named, false, true).await)
        }
        Command::Add(Addition::Organisation { named, is_supplier }) => {
            change(&named.file, as_json, async |registry| add(registry, named, true, *is_supplier).await)
        }
        Command::Add(Addition::Site { ods_code, name, asid, organisation, file }) => {
            change(file, as_json, async |registry| {
                let owner = registry.organisation_called(organisation).await?;
                registry
                    .bind_site(Actor::Host, &owner.id, [ods_code, name, asid].map(|text| text.trim()))
                    .await?;
                SiteRow::remark_on(ods_code.trim())
                    .into_iter()
                    .for_each(|remark| warn(format_args!("warning: {remark}")));
                Ok(format!("{} is bound to ASID {asid}.", ods_code.to_uppercase()))
            })
        }
        Command::SetSupplier { organisation, supplier, file, .. } => {
            change(file, as_json, async |registry| {
                let client = registry.organisation_called(organisation).await?;
                registry
                    .set_supplier_as(Actor::Host, &client.id, supplier.as_deref().unwrap_or_default())
                    .await?;
                Ok(format!("{} acts for {}.", supplier.as_deref().unwrap_or("No supplier"), client.name))
            })
        }
        Command::Release { ods_code, file } => change(file, as_json, async |registry| {
            let site = registry.site_coded(*ods_code).await?;
            registry.release_site(Actor::Host, &site.organisation, ods_code.as_str()).await?;
            Ok(format!("{} ({ods_code}, ASID {}) is released.", site.name, site.asid))
        }),
    }
}

/// `act` gives a sentence that says what it has done.
fn change(
    file: &ConfigFile,
    as_json: bool,
    act: impl AsyncFnOnce(&Registry) -> Result<String, Error>,
) -> Ending {
    let opened = Opened::new(Config::load(&file.config)?.stores()?)?;
    let done = opened.wait(act(&opened.registry));
    opened.finish();
    let mut out = Out::new();
    match done {
        Ok(sentence) if as_json => out.json(&json!({ "done": sentence }))?,
        Ok(sentence) => out.line(sentence)?,
        Err(error @ Error::Fields(_)) => return refusal(Error::Refused(error.to_string())),
        Err(error) => return refusal(error),
    }
    out.end(true)
}

async fn add(
    registry: &Registry,
    named: &Named,
    is_connected: bool,
    is_supplier: bool,
) -> Result<String, Error> {
    let alike = registry.organisations_like(Actor::Host, &named.name).await?;
    let description =
        Description { name: named.name.clone(), address: named.address.clone(), is_connected, is_supplier };
    let added = registry.create_organisation(Actor::Host, &description).await?;
    if !alike.is_empty() {
        warn(format_args!(
            "warning: its name is much like that of {}",
            joined(alike.iter().map(|other| &other.name), ", and ")
        ));
    }
    Ok(format!("{} has been added.", added.name))
}

fn list(List { what, search, yet_to_enrol, file }: &List, as_json: bool) -> Ending {
    let (opened, mut out) = (Opened::new(Config::load(&file.config)?.stores()?)?, Out::new());
    let search = search.as_deref().unwrap_or_default().to_lowercase();
    let total = if *what == Listed::Sites {
        let mut sites = opened.wait(opened.registry.every_site(&search))?;
        sites.retain(|listed| !(*yet_to_enrol && listed.site.is_enrolled()));
        sites.iter().try_for_each(|site| show_site(site, as_json, &mut out))?;
        count(sites.len(), "site")
    } else {
        let all = opened.wait(opened.registry.every_organisation())?;
        let names: HashMap<&String, &str> = all.iter().map(|each| (&each.id, each.name.as_str())).collect();
        let is_wanted = |each: &&Organisation| {
            (each.is_supplier || *what != Listed::Suppliers) && each.name.to_lowercase().contains(&search)
        };
        for each in all.iter().filter(is_wanted) {
            show_organisation(
                each,
                each.supplier.as_ref().and_then(|id| names.get(id).copied()),
                as_json,
                &mut out,
            )?;
        }
        count(
            all.iter().filter(is_wanted).count(),
            if *what == Listed::Suppliers { "supplier" } else { "organisation" },
        )
    };
    opened.wait(opened.registry.close());
    if !as_json {
        out.line(format_args!("{total}."))?;
    }
    out.end(true)
}

fn show_site(
    ListedSite { site, owner, supplier, last_used }: &ListedSite,
    as_json: bool,
    out: &mut Out,
) -> std::io::Result<()> {
    if as_json {
        return out.json(&json!({
            "ods_code": site.ods_code,
            "name": site.name,
            "asid": site.asid,
            "address": site.address,
            "organisation": owner,
            "supplier": supplier,
            "enrolled": site.is_enrolled(),
            "last_used_at": last_used.map(|time| time.to_string()),
        }));
    }
    let state = if site.is_enrolled() { "enrolled" } else { "yet to enrol" };
    let rest = [
        Some(format!("owned by {owner}")),
        supplier.as_ref().map(|name| format!("supplied by {name}")),
        Some(site.address.clone()),
    ];
    let rest = joined(rest.into_iter().flatten().filter(|text| !text.is_empty()), "; ");
    out.line(format_args!("{}  {}  {state:12}  {}; {rest}", site.ods_code, site.asid, site.name))
}

fn show_organisation(
    organisation: &Organisation,
    supplier: Option<&str>,
    as_json: bool,
    out: &mut Out,
) -> std::io::Result<()> {
    let Organisation { name, address, is_connected, is_supplier, .. } = organisation;
    if as_json {
        return out.json(&json!({ "name": name, "address": address, "connected": is_connected, "is_supplier": is_supplier, "supplier": supplier }));
    }
    let rest = [
        Some(organisation.kind().to_lowercase()),
        supplier.map(|name| format!("supplied by {name}")),
        Some(address.clone()),
    ];
    out.line(format_args!(
        "{name}: {}",
        joined(rest.into_iter().flatten().filter(|text| !text.is_empty()), "; ")
    ))
}
