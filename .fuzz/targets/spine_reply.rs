#![no_main]

libfuzzer_sys::fuzz_target!(|reply: &[u8]| {
    nrd_identity::reads_as_spine_reply(reply, nrd_clock::Time::from_seconds(1_800_000_000));
});
