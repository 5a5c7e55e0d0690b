#![no_main]

use std::sync::{Arc, LazyLock};

use nrd_proxy::fuzzing::{genuine_session_token, new_session_token};
use nrd_registry::{Keys, Registry, Rules, Settings};

static KEYS: LazyLock<Arc<Keys>> = LazyLock::new(|| {
    let dir = tempfile::tempdir().unwrap();
    let data_dir = dir.path().to_owned();
    let settings = Settings { url: None, secret: None, data_dir, authority: None, rules: Rules::default() };
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
    runtime
        .block_on(async { Registry::open(&settings, nrd_clock::Clock::system()).await.unwrap().keys.clone() })
});
static TOKEN: LazyLock<String> = LazyLock::new(|| new_session_token(&KEYS).unwrap());

// No input would ever guess a tag, so each is also an edit of a genuine header.
libfuzzer_sys::fuzz_target!(|edit: (u8, u8, &str)| {
    let (place, removed, text) = edit;
    assert_eq!(genuine_session_token(&KEYS, text), None);

    let mut header = format!("Session {}", *TOKEN);
    assert_eq!(genuine_session_token(&KEYS, &header), Some(TOKEN.as_str()));
    let [start, end] = [place, place.saturating_add(removed)].map(|at| usize::from(at).min(header.len()));
    header.replace_range(start..end, text);
    assert!(genuine_session_token(&KEYS, &header).is_none_or(|token| token == *TOKEN));
});
