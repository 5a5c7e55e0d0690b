//! Binding and issuing logins to many sites at once, all or nothing.

use foldhash::HashMap;
use nrd_policy::{Asid, OdsCode, Problem};

use super::organisations::supplier_named;
use super::rows::name_key;
use super::{Description, Enrolment, Login, Organisation, Site, SiteRow, SiteTable};
use crate::error::{allow, refused};
use crate::store::Tx;
use crate::stored::Query;
use crate::{Actor, Error, Registry};

#[derive(Debug, Clone, Copy, Default)]
pub struct Provisioning<'a> {
    /// The table's name, for messages.
    pub file: &'a str,
    /// The organisation that owns the new sites. Without one, each is an organisation of its own.
    pub organisation: Option<&'a str>,
    /// The supplier that acts for the organisations that are made.
    pub supplier: Option<&'a str>,
    /// Sites that still have an initial password start again, and their earlier secrets stop working.
    pub replace: bool,
}

pub struct Provisioned {
    pub ods_code: OdsCode,
    pub client_id: String,
    pub user_id: String,
    pub is_new: bool,
    /// `None` for a site that has already enrolled.
    pub secrets: Option<Enrolment>,
}

/// Of the log. A larger upload lists its sites on a page of its own.
const MOST_IN_ONE_ROW: usize = 20;

impl Registry {
    /// `keep` gets the secrets before anything is committed, so that none is in force that was not kept.
    pub async fn provision<T>(
        &self,
        actor: Actor<'_>,
        rows: &[SiteRow],
        how: Provisioning<'_>,
        progress: impl Fn(usize),
        keep: impl FnOnce(&[Provisioned]) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let table = SiteTable { rows: rows.to_vec(), ..SiteTable::default() };
        self.provision_table(actor, &table, how, progress, keep).await
    }

    /// Does all that provisioning would, and then undoes it. Gives what would be done, with secrets that are void.
    pub async fn try_provisioning(
        &self,
        actor: Actor<'_>,
        table: &SiteTable,
        how: Provisioning<'_>,
    ) -> Result<Vec<Provisioned>, Error> {
        self.bind_all(&mut self.store.write().await?, actor, table, how, drop).await
    }

    /// As [`Self::provision`], with any addresses that the table has.
    pub async fn provision_table<T>(
        &self,
        actor: Actor<'_>,
        table: &SiteTable,
        how: Provisioning<'_>,
        progress: impl Fn(usize),
        keep: impl FnOnce(&[Provisioned]) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let mut tx = self.store.write().await?;
        let kept = keep(&self.bind_all(&mut tx, actor, table, how, progress).await?)?;
        tx.commit().await.map(|()| kept)
    }

    async fn bind_all(
        &self,
        tx: &mut Tx,
        actor: Actor<'_>,
        SiteTable { rows, addresses, .. }: &SiteTable,
        how: Provisioning<'_>,
        progress: impl Fn(usize),
    ) -> Result<Vec<Provisioned>, Error> {
        allow(actor.is_operator())?;
        let supplier = match how.supplier {
            Some(name) => Some(supplier_named(tx, name).await?.id),
            None => None,
        };
        let owner_of = |row: &SiteRow| {
            let own = || format!("{} ({})", row.name.chars().take(180).collect::<String>(), row.ods_code);
            how.organisation.map_or_else(own, str::to_owned)
        };
        let named: Vec<Organisation> =
            tx.select(Query::among("name_key", rows.iter().map(|row| name_key(&owner_of(row))))).await?;
        let mut organisations: HashMap<String, Organisation> =
            named.into_iter().map(|each| (name_key(&each.name), each)).collect();
        if let Some(owner) = how.organisation.and_then(|name| organisations.get(&name_key(name))) {
            check_owner(owner, supplier.as_ref())?;
        }
        let bound: Vec<Site> =
            tx.select(Query::among("ods_code", rows.iter().map(|row| row.ods_code))).await?;
        let owners: Vec<Organisation> =
            tx.select(Query::among("id", bound.iter().map(|site| &site.organisation))).await?;
        let owners: HashMap<String, Organisation> =
            owners.into_iter().map(|each| (each.id.clone(), each)).collect();
        let mut sites: HashMap<OdsCode, Site> = bound.into_iter().map(|site| (site.ods_code, site)).collect();
        let mut by_asid: HashMap<Asid, OdsCode> = HashMap::default();
        for taken in tx.rows("sites", &Query::among("asid", rows.iter().map(|row| row.asid))).await? {
            by_asid.insert(taken.get("asid")?, taken.get("ods_code")?);
        }
        let mut made = Vec::new();
        let mut changed = Vec::new();
        let mut results = Vec::new();
        let mut clashes = Vec::new();

        for row in rows {
            let name = owner_of(row);
            let bound = sites.remove(&row.ods_code);
            let named = organisations.get(&name_key(&name));
            let present = bound.as_ref().and_then(|site| owners.get(&site.organisation));
            let clash = match (&bound, by_asid.get(&row.asid)) {
                (Some(site), _) if site.asid != row.asid => {
                    Some(format!("it is already bound to ASID {}", site.asid))
                }
                (None, Some(other)) => Some(format!("ASID {} is already bound to {other}", row.asid)),
                (Some(site), _)
                    if how.organisation.is_some()
                        && named.is_none_or(|named| named.id != site.organisation) =>
                {
                    Some("it is already bound to another organisation".to_owned())
                }
                (Some(_), _)
                    if how.organisation.is_none()
                        && supplier.is_none()
                        && present.is_none_or(|owner| owner.made_for.is_none()) =>
                {
                    Some(format!(
                        "it belongs to {}; name that organisation or its supplier",
                        present.map_or("", |owner| &owner.name)
                    ))
                }
                (Some(_), _)
                    if supplier.is_some() && present.is_none_or(|owner| owner.supplier != supplier) =>
                {
                    Some("its organisation has not let this supplier act for it".to_owned())
                }
                (None, _)
                    if named.is_some_and(|named| {
                        !named.is_connected || (supplier.is_some() && named.supplier != supplier)
                    }) =>
                {
                    Some(format!("{name} is not a connected organisation of this supplier"))
                }
                _ => None,
            };
            if let Some(why) = clash {
                clashes.push(Problem::error(how.file, row.line, row.ods_code, why).to_string());
                continue;
            }
            let (is_new, owner) = (bound.is_none(), named);
            let address = addresses.get(&row.ods_code);
            let mut site = match (bound, owner) {
                (Some(site), _) => site,
                (None, Some(owner)) => Site::new(row, owner),
                (None, None) => {
                    let organisation = Organisation {
                        supplier: supplier.clone(),
                        made_for: how.organisation.is_none().then_some(row.ods_code),
                        ..Organisation::new(&Description {
                            name,
                            address: address
                                .filter(|_| how.organisation.is_none())
                                .cloned()
                                .unwrap_or_default(),
                            is_connected: true,
                            ..Description::default()
                        })?
                    };
                    made.push(organisation.clone());
                    Site::new(row, organisations.entry(name_key(&organisation.name)).or_insert(organisation))
                }
            };
            let has_moved = address.is_some_and(|address| *address != site.address);
            address.into_iter().for_each(|address| site.address.clone_from(address));
            let mut login = site.login.take().map_or_else(|| Login::new(row.ods_code, None), Ok)?;
            if how.replace && login.standing(tx.now).password_expires_at.is_none() {
                // Until the initial password is changed no certificate can make a call, so nothing
                // that works is lost.
                site.revoke_certificates(tx.now);
                login.is_enrolled = false;
            }
            let secrets =
                (!login.is_enrolled).then(|| login.issue(&self.keys, !how.replace, tx.now)).transpose()?;
            results.push(Provisioned {
                ods_code: row.ods_code,
                client_id: login.client_id.clone(),
                user_id: login.user_id.clone(),
                is_new,
                secrets,
            });
            if !login.is_enrolled {
                login.was_provisioned = true;
                changed.push(Site { login: Some(login), ..site });
            } else if has_moved {
                changed.push(Site { login: Some(login), ..site });
            }
        }
        if !clashes.is_empty() {
            return Err(refused(clashes.join("\n")));
        }
        tx.put_all(&made).await?;
        let concerns = how
            .organisation
            .and_then(|name| organisations.get(&name_key(name)))
            .map_or("", |named| &named.id);
        for (done, sites) in changed.chunks(500).enumerate() {
            tx.put_all(sites).await?;
            let bindings = nrd_policy::text::joined(
                sites.iter().map(|site| format!("{}={}", site.ods_code, site.asid)),
                " ",
            );
            tx.act(
                actor,
                concerns,
                [
                    "sites provisioned",
                    &format!("{} from {}", nrd_policy::text::count(sites.len(), "site"), how.file),
                    &bindings,
                ],
            )
            .await?;
            progress(done * 500 + sites.len());
        }
        if changed.len() > MOST_IN_ONE_ROW {
            let supplied = how.supplier.map(|name| format!("for the supplier {name}")).unwrap_or_default();
            tx.sum_up_upload(format!("{} sites from {}", changed.len(), how.file), supplied).await?;
        }
        Ok(results)
    }
}

/// Such a fault is not in the table, so it is told once and not for every row.
fn check_owner(owner: &Organisation, supplier: Option<&String>) -> Result<(), Error> {
    let name = &owner.name;
    if !owner.is_connected {
        return Err(refused(format!(
            "{name} is only a supplier, and so cannot own sites. Correct its details first."
        )));
    }
    if supplier.is_some() && owner.supplier.as_ref() != supplier {
        return Err(refused(format!(
            "{name} has not let this supplier act for it. Set its supplier first, or leave the supplier out."
        )));
    }
    Ok(())
}
