use nrd_policy::tables::{Sheet, to_csv};
use nrd_policy::{Policy, PolicyFiles};

use crate::{loaded, shipped, shipped_text, with};

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

#[test]
fn files_as_people_save_them_give_the_same_policy() {
    type Save = fn(&str) -> Vec<u8>;
    let ways: [(&str, Save); 15] = [
        ("BOM", |text| format!("\u{feff}{text}").into()),
        ("Excel's Unicode text", |text| {
            utf16(&format!("\u{feff}{}", text.replace(',', "\t").replace('\n', "\r\n")), u16::to_le_bytes)
        }),
        ("UTF-16 with no mark", |text| utf16(text, u16::to_be_bytes)),
        ("Windows-1252 spaces", |text| {
            text.bytes().flat_map(|byte| if byte == b',' { vec![0xa0, byte] } else { vec![byte] }).collect()
        }),
        ("semicolons", |text| text.replace(',', ";").into()),
        ("sep=", |text| format!("sep=;\r\n{}", text.replace(',', ";")).into()),
        ("a title", |text| format!("Pharmacy roles, March\n\n{text}").into()),
        ("empty rows", |text| text.replace('\n', "\n,,,\n\n").into()),
        ("old Mac line ends", |text| text.replace('\n', "\r").into()),
        ("spoken headers", |text| {
            text.replace("job_role", "Job Role").replace("area_of_work", "Area of Work").into()
        }),
        ("lower case", |text| text.to_lowercase().into()),
        ("stray spaces", |text| text.replace(',', " ,\u{a0} ").into()),
        ("long role codes", |text| text.replace("\nR8", "\nS8000:G8000:R8").into()),
        ("an empty first column", |text| {
            text.lines().flat_map(|line| format!(",{line}\n").into_bytes()).collect()
        }),
        ("two exports joined", |text| format!("{text}{}\n", text.lines().next().unwrap()).into()),
    ];
    let clean = loaded(Policy::load(&shipped()));
    for (way, save) in ways {
        for name in PolicyFiles::NAMES.into_iter().filter(|name| name.ends_with(".csv")) {
            let checked = with(name, save(&shipped_text(name)));
            assert_eq!(checked.problems, [], "{name} with {way}");
            let policy = loaded(checked);
            assert_eq!(policy.version(), clean.version(), "{name} with {way}");
            assert_eq!(
                (policy.tables().job_roles.len(), policy.expectations().len()),
                (457, 15),
                "{name} with {way}"
            );
        }
    }
}

#[test]
fn a_name_in_windows_1252_keeps_its_letters() {
    let policy = loaded(with(
        "activities.csv",
        [shipped_text("activities.csv").as_bytes(), b"B0001,Caf\xe9 \x96 bar\n"].concat(),
    ));
    assert_eq!(policy.describe("B0001".parse().unwrap()), "B0001 Café – bar");
}

#[test]
fn written_cells_are_never_formulas_and_read_back_unchanged() {
    let cells: Vec<String> = ["R8003", "=1+1", "+x", "-x", "@x", "a,\"b\"", "é"].map(String::from).into();
    let bytes = to_csv(&["a", "b", "c", "d", "e", "f", "g"], [cells.clone()]).unwrap();
    assert!(String::from_utf8_lossy(&bytes).contains("R8003,'=1+1,'+x,'-x,'@x,"));
    assert_eq!(Sheet::from_delimited("x.csv", &bytes).unwrap().rows[1].cells, cells);
}
