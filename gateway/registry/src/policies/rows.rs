//! Policy versions as they are stored.

use std::collections::BTreeMap;

use super::{Approval, State, Version};
use crate::Error;
use crate::database::{Columns, Row, Tx, Value, columns};
use crate::stored::{Query, Stored};

impl Stored for Version {
    const TABLE: &str = "policy_versions";
    const KEY: &str = "number";
    const HAS_VERSION: bool = true;

    fn columns(&self) -> Result<Columns, Error> {
        let approval = self.approval.as_ref();
        Ok(columns![
            number: self.number,
            title: &self.title,
            stage: Value::variant(self.stage)?,
            edition: self.edition,
            edited_at: self.edited_at,
            authors: Value::json(&self.authors)?,
            barred: Value::json(&self.barred)?,
            remarks: Value::json(&self.remarks)?,
            shadowed_at: self.shadowed_at,
            based_on: self.based_on,
            approved_by: approval.map(|approval| &approval.by),
            approved_at: approval.map(|approval| approval.at),
            approved_against: approval.map(|approval| approval.against),
        ])
    }

    fn read(row: &Row) -> Result<Self, Error> {
        let approval = match row.get("approved_by")? {
            Some(by) => {
                Some(Approval { by, at: row.get("approved_at")?, against: row.get("approved_against")? })
            }
            None => None,
        };
        Ok(Self {
            number: row.get("number")?,
            title: row.get("title")?,
            stage: row.variant("stage")?,
            files: BTreeMap::new(),
            edition: row.get("edition")?,
            edited_at: row.get("edited_at")?,
            authors: row.json("authors")?,
            barred: row.json("barred")?,
            approval,
            remarks: row.json("remarks")?,
            shadowed_at: row.get("shadowed_at")?,
            based_on: row.get("based_on")?,
            row_version: row.get("version")?,
        })
    }

    async fn read_parts(tx: &mut Tx, versions: &mut [Self]) -> Result<(), Error> {
        for version in versions {
            for file in tx.rows("policy_files", &Query::of("policy", version.number)).await? {
                version.files.insert(file.get("name")?, file.get("content")?);
            }
        }
        Ok(())
    }

    async fn write_parts(tx: &mut Tx, versions: &[Self]) -> Result<(), Error> {
        for Self { number, files, .. } in versions {
            let rows = files
                .iter()
                .map(|(name, content)| columns![policy: *number, name: name, content: content])
                .collect();
            tx.replace("policy_files", &Query::of("policy", *number), rows).await?;
        }
        Ok(())
    }
}

impl State {
    /// The key of its one row.
    pub(super) const ROW: i64 = 1;
}

impl Stored for State {
    const TABLE: &str = "policy_state";
    const KEY: &str = "one";
    const HAS_REVISION: bool = true;

    fn columns(&self) -> Result<Columns, Error> {
        let (shadow, edition) = self.shadow.unzip();
        Ok(columns![
            one: Self::ROW,
            active: self.active,
            previous: self.previous,
            shadow: shadow,
            shadow_edition: edition,
            latest: self.latest,
        ])
    }

    fn read(row: &Row) -> Result<Self, Error> {
        Ok(Self {
            active: row.get("active")?,
            previous: row.get("previous")?,
            shadow: row.get::<Option<u32>>("shadow")?.zip(row.get("shadow_edition")?),
            latest: row.get("latest")?,
        })
    }
}
