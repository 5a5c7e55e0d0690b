#![no_main]

use nrd_fuzz::{LIMITS, POLICY};
use nrd_proxy::fuzzing::{reads_as_call, reads_as_session_request};

const CALLS: [(&str, &str); 9] = [
    ("POST", "/fhir"),
    ("POST", "/fhir/MedicationDispense"),
    ("POST", "/FHIR/R4/Claim"),
    ("POST", "/FHIR/R4/Task"),
    ("POST", "/FHIR/R4/$process-message"),
    ("POST", "/FHIR/R4/Task/$release"),
    ("POST", "/rtec-api-gateway/search"),
    ("POST", "/prescription-status-update"),
    ("PATCH", "/personal-demographics/FHIR/R4/Patient/9990000018"),
];

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    reads_as_session_request(body);
    for (method, path) in CALLS {
        reads_as_call(&POLICY, &LIMITS, method, path, body);
    }
});
