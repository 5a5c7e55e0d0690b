//! Organisations, their sites, their supplier and their Super-user.

use nrd_policy::OdsCode;

use super::lists::sites_of;
use super::{Organisation, Site, SiteRow};
use crate::accounts::Status;
use crate::database::columns;
use crate::error::{allow, refused};
use crate::keys::random_id;
use crate::store::Tx;
use crate::stored::Query;
use crate::{Account, Actor, Error, Faults, Registry, Role};

#[derive(Debug, Clone, Default)]
pub struct Description {
    pub name: String,
    pub address: String,
    pub is_connected: bool,
    pub is_supplier: bool,
}

impl Account {
    /// Who may speak for an organisation: the operator, or its own Super-user.
    pub fn speaks_for(&self, organisation: &str) -> bool {
        self.has(Role::Implementer) || (self.scope() == organisation && self.has(Role::SuperUser))
    }
}

impl Registry {
    pub async fn create_organisation(
        &self,
        actor: Actor<'_>,
        description: &Description,
    ) -> Result<Organisation, Error> {
        allow(actor.is_operator())?;
        let mut tx = self.store.write().await?;
        let organisation = Organisation::new(description)?;
        if tx.organisation_named(&organisation.name).await?.is_some() {
            return Err(Error::field("name", "Another organisation has that name."));
        }
        tx.put(&organisation).await?;
        tx.finish(actor, &organisation.id, ["organisation created", &organisation.name, ""])
            .await
            .map(|()| organisation)
    }

    /// Only the operator binds a code: it is what lets a system act as that pharmacy.
    pub async fn bind_site(
        &self,
        actor: Actor<'_>,
        organisation: &str,
        [ods_code, name, asid]: [&str; 3],
    ) -> Result<(), Error> {
        allow(actor.is_operator())?;
        let row = SiteRow::read(0, [ods_code, name, asid])?;
        let mut tx = self.store.write().await?;
        let mut faults = Faults::default();
        faults.unless(
            tx.get::<Site>(row.ods_code.as_str()).await?.is_none(),
            "ods_code",
            "That ODS code is already bound.",
        );
        faults.unless(
            tx.get_by::<Site>("asid", row.asid).await?.is_none(),
            "asid",
            "That ASID is already bound.",
        );
        faults.finish()?;
        let owner: Organisation = tx.find(organisation).await?;
        if !owner.is_connected {
            return Err(refused("Only a connected organisation has sites."));
        }
        tx.put(&Site::new(&row, &owner)).await?;
        tx.finish(actor, organisation, ["site bound", row.ods_code.as_str(), &format!("ASID {}", row.asid)])
            .await
    }

    /// For a site that was bound by mistake, has closed or has been sold. All its credentials end with it.
    pub async fn release_site(
        &self,
        actor: Actor<'_>,
        organisation: &str,
        ods_code: &str,
    ) -> Result<(), Error> {
        allow(actor.is_operator())?;
        let mut tx = self.store.write().await?;
        tx.find::<Organisation>(organisation).await?;
        let site = tx
            .get::<Site>(&ods_code.trim().to_uppercase())
            .await?
            .filter(|site| site.organisation == organisation);
        let site =
            site.ok_or_else(|| Error::field("ods_code", "Enter the ODS code of one of these sites."))?;
        tx.remove::<Site>(site.ods_code.as_str()).await?;
        let released = columns![ods_code: site.ods_code, revision: tx.revision];
        tx.replace("released_sites", &Query::of("ods_code", site.ods_code), vec![released]).await?;
        tx.finish(
            actor,
            organisation,
            ["site released", site.ods_code.as_str(), &format!("ASID {}", site.asid)],
        )
        .await
    }

    /// By the supplier's name; an empty one ends the arrangement.
    /// What the old supplier was issued is revoked.
    pub async fn set_supplier(&self, account: &Account, id: &str, supplier: &str) -> Result<(), Error> {
        self.set_supplier_as(account.into(), id, supplier).await
    }

    pub async fn set_supplier_as(&self, actor: Actor<'_>, id: &str, supplier: &str) -> Result<(), Error> {
        allow(actor.is_operator() || actor.account().is_some_and(|account| account.speaks_for(id)))?;
        let mut tx = self.store.write().await?;
        let mut organisation: Organisation = tx.find(id).await?;
        let chosen =
            if supplier.trim().is_empty() { None } else { Some(supplier_named(&mut tx, supplier).await?) };
        if !organisation.is_connected || chosen.as_ref().is_some_and(|chosen| chosen.id == id) {
            return Err(refused("Only a connected organisation has a supplier, and it cannot be its own."));
        }
        let previous =
            std::mem::replace(&mut organisation.supplier, chosen.as_ref().map(|chosen| chosen.id.clone()));
        if previous != organisation.supplier {
            let mut sites: Vec<Site> = tx.select(sites_of(id)).await?;
            for site in &mut sites {
                previous.iter().for_each(|previous| site.revoke_held_by(previous, tx.now));
                site.supplier.clone_from(&organisation.supplier);
            }
            tx.put_all(&sites).await?;
        }
        tx.put(&organisation).await?;
        tx.finish(
            actor,
            id,
            ["supplier set", &organisation.name, chosen.as_ref().map_or("none", |chosen| &chosen.name)],
        )
        .await
    }

    /// An empty reference withdraws it.
    pub async fn record_nda(&self, actor: Actor<'_>, id: &str, reference: &str) -> Result<(), Error> {
        allow(actor.is_operator())?;
        let mut faults = Faults::default();
        let reference = faults.optional_line("nda", reference);
        faults.finish()?;
        let mut tx = self.store.write().await?;
        let organisation = Organisation {
            nda: (!reference.is_empty()).then(|| (reference.clone(), tx.now)),
            ..tx.find(id).await?
        };
        tx.put(&organisation).await?;
        tx.finish(
            actor,
            id,
            [
                if reference.is_empty() { "NDA withdrawn" } else { "NDA recorded" },
                &organisation.name,
                &reference,
            ],
        )
        .await
    }

    /// The Super-user hands the role on, or the operator reassigns it. There is never more than one.
    pub async fn hand_on_super_user(
        &self,
        account: &Account,
        id: &str,
        successor: &str,
    ) -> Result<(), Error> {
        let mut tx = self.store.write().await?;
        allow(tx.find::<Account>(&account.id).await?.speaks_for(id))?;
        let is_fit = |next: &Account| {
            next.scope() == id && next.status == Status::Active && !next.has(Role::SuperUser)
        };
        let mut next = tx
            .get::<Account>(successor)
            .await?
            .filter(is_fit)
            .ok_or_else(|| Error::field("successor", "Choose an active account of this organisation."))?;
        self.make_super_user(&mut tx, &mut next).await?;
        tx.finish(account.into(), id, ["Super-user role handed on", &next.username, ""]).await
    }

    pub(super) async fn make_super_user(&self, tx: &mut Tx, next: &mut Account) -> Result<(), Error> {
        for mut holder in tx.holders_of(Role::SuperUser, next.scope()).await? {
            holder.roles.remove(&Role::SuperUser);
            holder.roles.extend(holder.roles.is_empty().then_some(Role::User));
            holder.must_choose_roles = false;
            tx.put(&holder).await?;
            self.end_sign_ins(tx, &holder, None, "Rights changed").await?;
        }
        next.roles.insert(Role::SuperUser);
        next.must_choose_roles = true;
        tx.put(next).await?;
        self.end_sign_ins(tx, next, None, "Rights changed").await
    }
}

impl Organisation {
    pub(super) fn new(description: &Description) -> Result<Self, Error> {
        let mut faults = Faults::default();
        let name = faults.line("name", &description.name, "its name");
        let address = faults.optional_line("address", &description.address);
        let Description { is_connected, is_supplier, .. } = *description;
        faults.unless(is_connected || is_supplier, "kinds", "Choose at least one kind.");
        faults.finish()?;
        Ok(Self {
            id: random_id()?,
            name,
            address,
            is_connected,
            is_supplier,
            supplier: None,
            nda: None,
            made_for: None,
            row_version: 1,
        })
    }
}

pub(super) async fn supplier_named(tx: &mut Tx, name: &str) -> Result<Organisation, Error> {
    let found = tx.organisation_named(name).await?.filter(|found| found.is_supplier);
    found.ok_or_else(|| Error::field("supplier", format!("No registered supplier is named {}.", name.trim())))
}

pub(super) struct ActingFor {
    pub(super) site: Site,
    /// The supplier that the account acts as, if any.
    pub(super) supplier: Option<String>,
}

/// A site for which the account may act in `role`.
pub(super) async fn site_for(
    tx: &mut Tx,
    account: &Account,
    role: Role,
    code: OdsCode,
) -> Result<ActingFor, Error> {
    let site: Site = tx.find(code.as_str()).await?;
    let is_own = site.organisation == account.scope() && account.works_at(code);
    let owner: Organisation = tx.find(&site.organisation).await?;
    let supplier = owner.supplier.filter(|supplier| supplier == account.scope());
    allow(account.has(Role::Implementer) || (account.has(role) && (is_own || supplier.is_some())))?;
    Ok(ActingFor { site, supplier })
}
