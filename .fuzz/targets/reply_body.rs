#![no_main]

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    let is_read = nrd_proxy::fuzzing::reads_as_reply(body);
    let unmarked = body.strip_prefix("\u{feff}".as_bytes()).unwrap_or(body);
    assert_eq!(is_read, serde_json::from_slice::<serde_json::Value>(unmarked).is_ok());
});
