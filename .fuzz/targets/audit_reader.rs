#![no_main]

use std::fs;
use std::ops::ControlFlow;
use std::sync::LazyLock;

use nrd_audit::{Filter, Layout, Replay};

static DIR: LazyLock<tempfile::TempDir> = LazyLock::new(|| {
    let dir = tempfile::tempdir().unwrap();
    ["audit", "keys"].iter().for_each(|name| fs::create_dir(dir.path().join(name)).unwrap());
    fs::write(dir.path().join("keys/audit.pub"), "00".repeat(32)).unwrap();
    dir
});

// The input is both a plain segment, and the index of a compressed one.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let layout = Layout::new(DIR.path());
    for name in ["0000000000000001.jsonl", "0000000000000002.jsonl.zst", "0000000000000002.idx"] {
        fs::write(layout.segments().join(name), bytes).unwrap();
    }
    assert!(!nrd_audit::verify(&layout, None).is_ok_and(|report| report.breaks.is_empty()));
    for user in [None, Some("1".to_owned())] {
        drop(nrd_audit::search(&layout.clone().into(), &Filter { user, ..Filter::default() }, |call| {
            drop((call.cells(), call.audit_event()));
            ControlFlow::Continue(())
        }));
    }
    let mut replay = Replay::under(&nrd_fuzz::POLICY);
    let decide = |call: &nrd_audit::Call<nrd_audit::Text<'_>>| {
        replay.decide(call);
        ControlFlow::Continue(())
    };
    drop(nrd_audit::each_call(&layout.into(), (None, None), |_, _| {}, decide));
});
