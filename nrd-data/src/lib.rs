//! The shipped policy: the pharmacy subset of the National RBAC Database, and the routes to the
//! exemption service and to EPS dispensing. `policy/SOURCES.md` credits each table.

/// Each file of the shipped policy folder, by name.
pub const FILES: &[(&str, &str)] = &[
    ("job_roles.csv", include_str!("../policy/job_roles.csv")),
    ("activities.csv", include_str!("../policy/activities.csv")),
    ("baseline.csv", include_str!("../policy/baseline.csv")),
    ("includes.csv", include_str!("../policy/includes.csv")),
    ("routes.toml", include_str!("../policy/routes.toml")),
    ("expectations.csv", include_str!("../policy/expectations.csv")),
    ("SOURCES.md", include_str!("../policy/SOURCES.md")),
];
