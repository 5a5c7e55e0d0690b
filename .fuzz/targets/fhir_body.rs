#![no_main]

use std::time::Duration;

const PATHS: [&str; 6] = [
    "/fhir",
    "/fhir/MedicationDispense",
    "/FHIR/R4/Claim",
    "/FHIR/R4/$process-message",
    "/FHIR/R4/Task/$release",
    "/rtec-api-gateway/search",
];

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    let limits = nrd_proxy::Limits {
        credential_bytes: 0,
        body_bytes: 1 << 20,
        nesting: 64,
        batch_entries: 100,
        reply_bytes: 0,
        buffered_bytes: 0,
        concurrent_calls: 0,
        body_timeout: Duration::ZERO,
        per_user_per_second: None,
        per_organisation_per_second: None,
        anonymous_records_per_second: 0,
    };
    for path in PATHS {
        nrd_proxy::reads_as_body(&nrd_fuzz::POLICY, &limits, path, body);
    }
});
