//! The policy that the fuzz targets route by.

use std::sync::LazyLock;

use nrd_policy::{Policy, PolicyFiles};

pub static POLICY: LazyLock<Policy> = LazyLock::new(|| {
    let mut files = PolicyFiles::from_texts(nrd_data::FILES);
    let routes =
        [files.get(PolicyFiles::ROUTES).unwrap(), include_bytes!("../../docs/example/fhir-routes.toml")];
    files.insert(PolicyFiles::ROUTES, routes.concat());
    Policy::load(&files).policy.unwrap()
});
