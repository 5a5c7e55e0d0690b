//! The policy that the fuzz targets route by, and their limits.

use std::sync::LazyLock;
use std::time::Duration;

use nrd_policy::{Policy, PolicyFiles};

pub static POLICY: LazyLock<Policy> = LazyLock::new(|| {
    let mut files = PolicyFiles::from_texts(nrd_data::FILES);
    let routes =
        [files.get(PolicyFiles::ROUTES).unwrap(), include_bytes!("../../docs/example/fhir-routes.toml")];
    files.insert(PolicyFiles::ROUTES, routes.concat());
    Policy::load(&files).policy.unwrap()
});

pub const LIMITS: nrd_proxy::Limits = nrd_proxy::Limits {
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
