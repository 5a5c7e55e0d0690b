//! The hash chain. A record is `{"seq":N,"time":"T",<fields>,"hash":"H"}` and a line feed, where
//! `H` is SHA-256 of the previous record's 32-byte hash and then all of this line before `,"hash"`.

use sha2::{Digest, Sha256};

pub(crate) type Hash = [u8; 32];

/// The last record of a chain.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Tip {
    pub(crate) seq: u64,
    pub(crate) hash: Hash,
}

/// The part of a line that its hash covers, and the hash that it states.
pub(crate) struct Sealed<'a> {
    pub(crate) covered: &'a [u8],
    pub(crate) hash: Hash,
}

const HASH_OPENS: &[u8] = b",\"hash\":\"";
const HASH_CLOSES: &[u8] = b"\"}";

impl Tip {
    /// Appends the record for a JSON object to `out`, and becomes that record.
    pub(crate) fn extend(&mut self, out: &mut Vec<u8>, time: &str, object: &[u8]) {
        let start = out.len();
        self.seq += 1;
        out.extend_from_slice(b"{\"seq\":");
        out.extend_from_slice(itoa::Buffer::new().format(self.seq).as_bytes());
        out.extend_from_slice(b",\"time\":\"");
        out.extend_from_slice(time.as_bytes());
        out.extend_from_slice(b"\",");
        out.extend_from_slice(object.get(1..object.len().saturating_sub(1)).unwrap_or_default());
        self.hash = link(&self.hash, out.get(start..).unwrap_or_default());
        out.extend_from_slice(HASH_OPENS);
        out.extend_from_slice(&to_hex(&self.hash));
        out.extend_from_slice(HASH_CLOSES);
        out.push(b'\n');
    }
}

pub(crate) fn link(previous: &Hash, covered: &[u8]) -> Hash {
    Sha256::new().chain_update(previous).chain_update(covered).finalize().into()
}

pub(crate) fn split(line: &[u8]) -> Option<Sealed<'_>> {
    let (rest, digits) = line.strip_suffix(HASH_CLOSES)?.split_last_chunk::<64>()?;
    let hash = from_hex(digits).filter(|hash| to_hex(hash) == *digits)?;
    Some(Sealed { covered: rest.strip_suffix(HASH_OPENS)?, hash })
}

pub(crate) fn from_hex(digits: &[u8]) -> Option<Hash> {
    let mut hash = [0; 32];
    hex::decode_to_slice(digits, &mut hash).ok().map(|()| hash)
}

fn to_hex(hash: &Hash) -> [u8; 64] {
    let digit = |nibble: u8| nibble + if nibble < 10 { b'0' } else { b'a' - 10 };
    let mut digits = [0; 64];
    for (pair, byte) in digits.as_chunks_mut::<2>().0.iter_mut().zip(hash) {
        *pair = [digit(byte >> 4), digit(byte & 15)];
    }
    digits
}
