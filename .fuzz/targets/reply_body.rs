#![no_main]

use serde_json::Value;

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    let is_read = nrd_proxy::fuzzing::reads_as_reply(body);
    let unmarked = body.strip_prefix("\u{feff}".as_bytes()).unwrap_or(body);
    let by_serde = serde_json::from_slice::<Value>(unmarked).map_err(|error| error.to_string());
    // The two differ on the largest and longest numbers, and serde_json has a key of its own.
    let may_differ = by_serde.as_ref().is_err_and(|error| error.contains("number out of range"))
        || body.len() > 4300
        || String::from_utf8_lossy(body).contains("$serde_json");
    assert!(may_differ || is_read == by_serde.is_ok());
});
