//! A medicine pack's unique identifier, typed or scanned from its GS1 DataMatrix.

use nrd_registry::{Error, Faults};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Pack {
    pub(crate) product_code: String,
    pub(crate) serial: String,
    pub(crate) batch: String,
    /// YYMMDD. The day may be 00.
    pub(crate) expiry: String,
}

const SEPARATOR: char = '\u{1d}';
/// What scanners and their drivers type in place of it.
const STAND_INS: [&str; 5] = ["<GS>", "[GS]", "{GS}", "\u{241d}", "~"];

impl Pack {
    pub(crate) fn typed(parts: [&str; 4]) -> Result<Self, Error> {
        let [product_code, serial, batch, expiry] = parts.map(str::trim);
        let mut faults = Faults::default();
        let product_code = format!("{:0>14}", product_code.replace(' ', ""));
        faults.unless(
            is_gtin(&product_code),
            "product_code",
            "Enter the 14-digit product code (PC). Check it, as its last digit does not agree with \
             the others.",
        );
        faults.unless(is_text(serial), "serial", "Enter the serial number (SN), of up to 20 characters.");
        faults.unless(is_text(batch), "batch", "Enter the batch, of up to 20 characters.");
        faults.unless(
            is_date(expiry),
            "expiry",
            "Enter the expiry as YYMMDD, with 00 if the pack gives no day.",
        );
        faults.finish().map(|()| Self {
            product_code,
            serial: serial.to_owned(),
            batch: batch.to_owned(),
            expiry: expiry.to_owned(),
        })
    }

    pub(crate) fn scanned(scan: &str) -> Result<Self, Error> {
        let bare = scan.trim().trim_start_matches("]d2").to_owned();
        let scan = STAND_INS.iter().fold(bare, |scan, stand_in| scan.replace(stand_in, "\u{1d}"));
        // As printed beside the code: (01)…(21)…
        let bracketed =
            |scan: String, id: &&str| scan.replace(&format!("({id})"), &format!("{SEPARATOR}{id}"));
        let scan = if scan.starts_with('(') {
            ["01", "10", "11", "17", "21", "710", "711", "712", "713", "714"].iter().fold(scan, bracketed)
        } else {
            scan
        };
        let mut readings = Vec::new();
        if scan.len() <= 200 {
            let lacks_separators = !scan.trim_matches(SEPARATOR).contains(SEPARATOR);
            read(&scan, lacks_separators, Self::default(), &mut readings);
        }
        match readings.as_slice() {
            [only] => Ok(only.clone()),
            [] => Err(Error::field(
                "scan",
                "That is not a medicine pack's code. Scan it again, or type the four parts.",
            )),
            _ => Err(Error::field(
                "scan",
                "The scanner left out the separators, and this code can be read in two ways. Type \
                 the four parts.",
            )),
        }
    }
}

/// Adds every whole reading of the rest. Without separators, a part of no fixed length could end anywhere.
fn read(rest: &str, may_end_anywhere: bool, pack: Pack, readings: &mut Vec<Pack>) {
    let rest = rest.trim_start_matches([SEPARATOR, ' ']);
    let Some((id, rest)) = rest.split_at_checked(2) else {
        let whole = Pack::typed([&pack.product_code, &pack.serial, &pack.batch, &pack.expiry]).ok();
        return readings.extend(whole.filter(|whole| rest.is_empty() && !readings.contains(whole)));
    };
    let longest = rest.find(SEPARATOR).unwrap_or(rest.len());
    let lengths = match id {
        "01" => 14..=14,
        "11" | "17" => 6..=6,
        "10" | "21" if may_end_anywhere => 1..=longest.min(20),
        "10" | "21" => longest..=longest,
        // A national reimbursement number.
        "71" if !may_end_anywhere => longest..=longest,
        _ => return,
    };
    for (value, rest) in lengths.filter_map(|length| rest.split_at_checked(length)) {
        let (mut pack, mut unused) = (pack.clone(), String::new());
        let part = match id {
            "01" => &mut pack.product_code,
            "21" => &mut pack.serial,
            "10" => &mut pack.batch,
            "17" => &mut pack.expiry,
            "11" if !is_date(value) => return,
            _ => &mut unused,
        };
        if std::mem::replace(part, value.to_owned()).is_empty() {
            read(rest, may_end_anywhere, pack, readings);
        }
    }
}

fn is_gtin(code: &str) -> bool {
    let digits: Vec<u32> = code.chars().filter_map(|digit| digit.to_digit(10)).collect();
    let weighted: u32 = digits.iter().zip([3, 1].iter().cycle()).map(|(digit, weight)| digit * weight).sum();
    code.len() == 14 && digits.len() == 14 && weighted > 0 && weighted.is_multiple_of(10)
}

fn is_text(text: &str) -> bool {
    (1..=20).contains(&text.len())
        && text.chars().all(|c| c.is_ascii_alphanumeric() || "!\"%&'()*+,-./:;<=>?_".contains(c))
}

fn is_date(text: &str) -> bool {
    let part =
        |start: usize| text.get(start..start + 2).and_then(|part| part.parse::<u8>().ok()).unwrap_or(99);
    text.len() == 6
        && text.bytes().all(|byte| byte.is_ascii_digit())
        && (1..=12).contains(&part(2))
        && part(4) <= 31
}

#[cfg(test)]
mod tests {
    use super::Pack;

    #[test]
    fn a_scan_reads_the_same_however_the_scanner_types_it() {
        let typed = Pack::typed(["5000000000005", "SN7X", "B/9", "290600"]).ok();
        assert_eq!(typed.as_ref().map(|pack| pack.product_code.as_str()), Some("05000000000005"));
        for scan in [
            "010500000000000521SN7X\u{1d}10B/9\u{1d}17290600",
            "]d201050000000000051729060010B/9<GS>21SN7X\r\n",
            "(01)05000000000005 (17)290600 (10)B/9 (21)SN7X",
            "\u{1d}01050000000000051729060010B/9\u{1d}7141234567\u{1d}21SN7X",
            "01050000000000051729060010B/921SN7X",
        ] {
            assert_eq!(Pack::scanned(scan).ok(), typed, "{scan:?}");
        }
    }

    #[test]
    fn a_wrong_or_doubtful_scan_is_never_guessed_at() {
        for (scan, words) in [
            ("01050000000000061729060010B9\u{1d}21SN7X", "not a medicine"),
            ("01050000000000051729130010B9\u{1d}21SN7X", "not a medicine"),
            ("01050000000000051729060010B9", "not a medicine"),
            ("0é", "not a medicine"),
            ("01050000000000051729060010A21B21C", "two ways"),
        ] {
            assert!(Pack::scanned(scan).is_err_and(|error| error.to_string().contains(words)), "{scan:?}");
        }
    }
}
