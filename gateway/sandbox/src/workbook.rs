//! A made-up workbook of the kind that a policy admin is sent.

use rust_xlsxwriter::{Workbook, XlsxError};

const ROWS: [[&str; 4]; 7] = [
    ["Pharmacy roles: proposed baseline (made-up data)", "", "", ""],
    ["Job role", "Activity", "Status", "Source"],
    ["R8004", "B0570", "Current", "Test request 1"],
    ["R8004", "B0401", "Current", "Test request 1"],
    ["R8004", "B0572", "Withdrawn", "Test request 2"],
    ["R8008", "B0572", "Current", "Test request 1"],
    ["R1290", "B0570", "Current", "Test request 3"],
];

/// Its Status column takes a question. Its current rows add one thing to the shipped policy, against
/// expectations there: R1290 has B0570.
pub fn example_workbook() -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    book.add_worksheet().set_name("Baseline")?.write_row_matrix(0, 0, ROWS)?.autofit();
    book.save_to_buffer()
}
