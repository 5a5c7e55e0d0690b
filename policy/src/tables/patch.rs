//! Changing a few rows of a table's file, and leaving its other lines, columns and comments as they are.

use std::collections::BTreeSet;
use std::io;

use super::nrd::{Rows, layout_of};
use super::write::as_text;
use super::{Tables, to_csv};
use crate::PolicyFiles;
use crate::text::decode_lines;

impl Tables {
    /// Those of `files`, which read as `old`, that must change to read as this. One that cannot take
    /// the change, as when it lacks a column, is written anew.
    pub(crate) fn patched(&self, old: &Self, files: &PolicyFiles) -> io::Result<PolicyFiles> {
        let mut changed = PolicyFiles::default();
        for (was, now) in
            old.to_rows().into_iter().zip(self.to_rows()).filter(|(was, now)| was.rows != now.rows)
        {
            let kept = without_lines(files, now.file, &old.lines_gone_from(self, now.file));
            let known: BTreeSet<&Vec<String>> = was.rows.iter().collect();
            let added: Vec<&Vec<String>> = now.rows.iter().filter(|row| !known.contains(row)).collect();
            let mut attempts =
                b",;\t|".iter().filter_map(|delimiter| appended(&kept, files, &now, &added, *delimiter));
            let bytes = match attempts.find(|bytes| reads_as(files, bytes, &now)) {
                Some(bytes) => bytes,
                None => to_csv(now.header, now.rows)?,
            };
            changed.insert(now.file, bytes);
        }
        Ok(changed)
    }

    fn lines_gone_from(&self, new: &Self, file: &str) -> BTreeSet<usize> {
        let lines = |tables: &Self| -> BTreeSet<usize> {
            match file {
                PolicyFiles::BASELINE => tables.baseline.iter().map(|row| row.line).collect(),
                PolicyFiles::INCLUDES => tables.includes.iter().map(|row| row.line).collect(),
                _ => BTreeSet::new(),
            }
        };
        &lines(self) - &lines(new)
    }
}

fn without_lines(files: &PolicyFiles, file: &str, gone: &BTreeSet<usize>) -> String {
    let text = decode_lines(files.get(file).unwrap_or_default());
    (1..)
        .zip(text.lines())
        .filter(|(line, _)| !gone.contains(line))
        .flat_map(|(_, line)| [line, "\n"])
        .collect()
}

fn appended(
    text: &str,
    files: &PolicyFiles,
    table: &Rows,
    rows: &[&Vec<String>],
    delimiter: u8,
) -> Option<Vec<u8>> {
    let layout = layout_of(files, table.file)?;
    let mut writer = csv::WriterBuilder::new().delimiter(delimiter).from_writer(text.as_bytes().to_vec());
    for row in rows {
        writer.write_record(layout.row(row).into_iter().map(|cell| as_text(cell).into_owned())).ok()?;
    }
    writer.into_inner().ok()
}

fn reads_as(files: &PolicyFiles, bytes: &[u8], wanted: &Rows) -> bool {
    let (mut files, mut problems) = (files.clone(), Vec::new());
    files.insert(wanted.file, bytes.to_vec());
    let tables = Tables::read(&files, &mut problems).to_rows();
    let as_set = |table: &Rows| table.rows.iter().cloned().collect::<BTreeSet<_>>();
    tables.iter().any(|read| read.file == wanted.file && as_set(read) == as_set(wanted))
        && !problems.iter().any(|problem| problem.is_error() && problem.file == wanted.file)
}
