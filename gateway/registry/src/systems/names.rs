//! Correcting an organisation, and noticing that a new one may be one that is already there.

use nrd_policy::text::joined;

use super::rows::name_key;
use super::{Description, Organisation};
use crate::database::values;
use crate::error::allow;
use crate::stored::Query;
use crate::{Actor, Error, Faults, Registry};

/// Words that one person writes in a name and another leaves out.
const NOISE: [&str; 9] = ["the", "and", "ltd", "limited", "plc", "llp", "co", "company", "uk"];
const MOST_COMPARED: usize = 5000;
const MOST_SHOWN: usize = 5;

impl Registry {
    pub async fn correct_organisation(
        &self,
        actor: Actor<'_>,
        id: &str,
        description: &Description,
    ) -> Result<(), Error> {
        const HAS_SITES: &str = "SELECT 1 FROM sites WHERE organisation_id = $1 LIMIT 1";
        const HAS_CLIENTS: &str = "SELECT 1 FROM organisations WHERE supplier_id = $1 LIMIT 1";
        allow(actor.is_operator())?;
        let Organisation { name, address, is_connected, is_supplier, .. } = Organisation::new(description)?;
        let mut tx = self.store.write().await?;
        let before: Organisation = tx.find(id).await?;
        let mut faults = Faults::default();
        let is_free = tx.organisation_named(&name).await?.is_none_or(|holder| holder.id == id);
        faults.unless(is_free, "name", "Another organisation has that name.");
        let (has_sites, has_clients) =
            (tx.any(HAS_SITES, &values![id]).await?, tx.any(HAS_CLIENTS, &values![id]).await?);
        faults.unless(is_connected || !has_sites, "kinds", "It has sites, so it must stay connected.");
        faults.unless(
            is_supplier || !has_clients,
            "kinds",
            "It acts for others, so it must stay a supplier.",
        );
        faults.finish()?;
        let supplier = before.supplier.clone().filter(|_| is_connected);
        let after = Organisation { name, address, is_connected, is_supplier, supplier, ..before.clone() };
        tx.put(&after).await?;
        if after.name != before.name {
            for copy in ["sites SET owner_key", "accounts SET organisation_key"] {
                let statement = format!("UPDATE {copy} = $2 WHERE organisation_id = $1");
                tx.run(&statement, &values![id, name_key(&after.name)]).await?;
            }
        }
        tx.finish(actor, id, ["organisation corrected", &after.name, &before.changes_to(&after)]).await
    }

    /// Those whose names differ from this one by little more than a slip, or a word such as Ltd.
    pub async fn organisations_like(&self, actor: Actor<'_>, name: &str) -> Result<Vec<Organisation>, Error> {
        allow(actor.is_operator())?;
        let wanted = essence(name);
        // Too many were made by provisioning to compare them all, so those must share its rarest-looking word.
        let word =
            words(name).max_by_key(|word| (word.contains(char::is_numeric), word != "pharmacy", word.len()));
        let described =
            format!("SELECT name_key FROM organisations WHERE made_for IS NULL LIMIT {MOST_COMPARED}");
        let sharing = format!(
            "SELECT name_key FROM organisations WHERE strpos(name_key, $1) > 0 LIMIT {MOST_COMPARED}"
        );
        let mut tx = self.store.read().await?;
        let mut keys: Vec<String> = tx.column(&described, &[]).await?;
        keys.extend(tx.column(&sharing, &values![word]).await?);
        keys.retain(|key| are_alike(&wanted, &essence(key)));
        let mut alike: Vec<Organisation> = tx.select(Query::among("name_key", keys).by("name_key")).await?;
        alike.truncate(MOST_SHOWN);
        Ok(alike)
    }
}

impl Organisation {
    pub fn kind(&self) -> &'static str {
        match (self.is_connected, self.is_supplier) {
            (true, true) => "Connected, and a supplier",
            (true, false) => "Connected",
            _ => "Supplier",
        }
    }

    fn changes_to(&self, after: &Self) -> String {
        let pairs = [
            ("name", self.name.as_str(), after.name.as_str()),
            ("address", &self.address, &after.address),
            ("kind", self.kind(), after.kind()),
        ];
        let changed = pairs.into_iter().filter(|(_, was, is)| was != is);
        joined(changed.map(|(name, was, is)| format!("{name}: [{was}] to [{is}]")), "; ")
    }
}

/// Without what is in brackets, such as a site's code.
fn words(name: &str) -> impl Iterator<Item = String> {
    let name = name.split_once(" (").map_or(name, |(before, _)| before);
    let all = name.split(|c: char| !c.is_alphanumeric()).map(str::to_lowercase);
    all.filter(|word| !word.is_empty() && !NOISE.contains(&word.as_str()))
}

fn essence(name: &str) -> String {
    let plainest = |word: String| match word.as_str() {
        "street" | "saint" => "st".to_owned(),
        "pharmacies" | "pharmacys" => "pharmacy".to_owned(),
        _ => word,
    };
    words(name).map(plainest).collect()
}

/// Branches that differ by a number are not slips for one another.
fn are_alike(one: &str, other: &str) -> bool {
    let digits = |text: &str| text.chars().filter(char::is_ascii_digit).collect::<String>();
    let slips = one.replace("pharmacy", "").len().div_ceil(8).min(2);
    one.len().abs_diff(other.len()) <= slips
        && digits(one) == digits(other)
        && strsim::osa_distance(one, other) <= slips
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_like_another_that_differs_by_a_slip_or_a_word_of_no_weight() {
        for (one, other, is_alike) in [
            ("High Street Pharmacy", "The High St. Pharmacy Ltd", true),
            ("High Street Pharmacy", "High Street Pharmacy (FML84)", true),
            ("High Street Pharmacy", "High Street Phramacy", true),
            ("Smith & Sons", "Smith and Son's Limited", true),
            ("Acme Pharmacys Ltd", "Acme Pharmacies Ltd", true),
            ("Branch 12", "Branch 13", false),
            ("Hill Pharmacy", "Well Pharmacy", false),
            ("High Street Pharmacy", "Mill Lane Pharmacy", false),
        ] {
            assert_eq!(are_alike(&essence(one), &essence(other)), is_alike, "{one}, {other}");
        }
    }
}
