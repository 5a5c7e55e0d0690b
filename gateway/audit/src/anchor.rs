//! Signatures that pin the chain: checkpoints within it, and the files that mark its two ends.

use std::fs;
use std::io;
use std::path::Path;

use aws_lc_rs::signature::{ED25519, Ed25519KeyPair, KeyPair, UnparsedPublicKey};
use serde::{Deserialize, Serialize};

use crate::Error;
use crate::chain::{self, Tip};
use crate::error::At;
use crate::layout::{self, Layout, load_or_create_secret};

/// Signed with each tip, so that one kind of signature cannot be passed off as another.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Purpose {
    Checkpoint,
    Head,
    /// The head of a trail whose gateway stopped cleanly: nothing may follow it until the next start.
    Closed,
    Start,
}

pub(crate) struct Signer(Ed25519KeyPair);

pub(crate) struct Checker([u8; 32]);

/// A signed tip, as the head and start files hold it.
#[derive(Serialize, Deserialize)]
struct Anchor {
    trail_id: String,
    seq: u64,
    hash: String,
    signature: String,
}

/// What an anchor file vouches for.
pub(crate) struct Vouched {
    pub(crate) trail_id: String,
    pub(crate) tip: Tip,
    pub(crate) closed: bool,
}

/// An anchor is padded to this, within one disk sector, so that the head can be overwritten in place.
const ANCHOR_BYTES: usize = 384;
const PRIVATE_KEY: &str = "audit.key";

impl Signer {
    pub(crate) fn load_or_create(layout: &Layout) -> Result<Self, Error> {
        let (private, public) = (layout.key(PRIVATE_KEY), layout.public_key());
        if public.exists() && !private.exists() {
            let lost = private.display();
            return Err(Error::Refused(format!(
                "{lost} is missing; restore it, or move the trail aside to start another"
            )));
        }
        let pair = Ed25519KeyPair::from_seed_unchecked(&load_or_create_secret(&private)?);
        let signer = Self(pair.map_err(io::Error::other).at(&private)?);
        if !public.exists() {
            layout::write_whole(&public, format!("{}\n", hex::encode(signer.0.public_key())).as_bytes())?;
        }
        Ok(signer)
    }

    pub(crate) fn sign(&self, purpose: Purpose, trail_id: &str, tip: Tip) -> String {
        hex::encode(self.0.sign(message(purpose, trail_id, tip).as_bytes()))
    }

    pub(crate) fn anchor(&self, purpose: Purpose, trail_id: &str, tip: Tip) -> Vec<u8> {
        let signature = self.sign(purpose, trail_id, tip);
        let anchor =
            Anchor { trail_id: trail_id.to_owned(), seq: tip.seq, hash: hex::encode(tip.hash), signature };
        let mut bytes = serde_json::to_vec(&anchor).unwrap_or_default();
        bytes.resize(ANCHOR_BYTES - 1, b' ');
        bytes.push(b'\n');
        bytes
    }

    pub(crate) fn checker(&self) -> Checker {
        Checker(self.0.public_key().as_ref().try_into().unwrap_or_default())
    }
}

impl From<[u8; 32]> for Checker {
    fn from(key: [u8; 32]) -> Self {
        Self(key)
    }
}

impl Checker {
    pub(crate) fn load(path: &Path) -> Result<Self, Error> {
        layout::read_hex(path).map(Self)
    }

    pub(crate) fn accepts(&self, purpose: Purpose, trail_id: &str, tip: Tip, signature: &str) -> bool {
        let key = UnparsedPublicKey::new(&ED25519, &self.0);
        hex::decode(signature)
            .is_ok_and(|signature| key.verify(message(purpose, trail_id, tip).as_bytes(), &signature).is_ok())
    }

    /// `None` where there is no such file.
    pub(crate) fn read(&self, path: &Path, purpose: Purpose) -> Result<Option<Vouched>, Error> {
        // A running gateway may be overwriting the file, so one bad reading proves nothing.
        for _ in 0..3 {
            let bytes = match fs::read(path) {
                Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
                read => read.at(path)?,
            };
            let Ok(anchor) = serde_json::from_slice::<Anchor>(&bytes) else { continue };
            let tip =
                Tip { seq: anchor.seq, hash: chain::from_hex(anchor.hash.as_bytes()).unwrap_or_default() };
            let signed_as =
                |purpose: Purpose| self.accepts(purpose, &anchor.trail_id, tip, &anchor.signature);
            let closed = matches!(purpose, Purpose::Head) && signed_as(Purpose::Closed);
            if closed || signed_as(purpose) {
                return Ok(Some(Vouched { trail_id: anchor.trail_id, tip, closed }));
            }
        }
        Err(Error::Refused("it is damaged, or not signed with this trail's key".to_owned()))
    }
}

/// What the head says, unchecked: good enough for a progress bar.
pub(crate) fn last_signed_seq(layout: &Layout) -> u64 {
    stated_seq(&layout.head())
}

/// The last record that has gone to an archive, unchecked: `verify` checks it for all readers.
pub(crate) fn archived_through(layout: &Layout) -> u64 {
    stated_seq(&layout.start())
}

/// As the head states it, unchecked.
pub(crate) fn stated_trail_id(layout: &Layout) -> Option<String> {
    stated(&layout.head()).map(|anchor| anchor.trail_id)
}

fn stated_seq(anchor: &Path) -> u64 {
    stated(anchor).map_or(0, |anchor| anchor.seq)
}

fn stated(anchor: &Path) -> Option<Anchor> {
    serde_json::from_slice(&fs::read(anchor).ok()?).ok()
}

fn message(purpose: Purpose, trail_id: &str, tip: Tip) -> String {
    let purpose = match purpose {
        Purpose::Checkpoint => "checkpoint",
        Purpose::Head => "head",
        Purpose::Closed => "closed",
        Purpose::Start => "start",
    };
    format!("nrd-gateway audit {purpose} {trail_id} {} {}", tip.seq, hex::encode(tip.hash))
}
