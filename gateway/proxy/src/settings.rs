//! How the proxy is set up, already validated.

use std::sync::Arc;
use std::time::Duration;

use nrd_outbound::{Endpoint, Link};
use nrd_registry::System;

use crate::ExchangeSettings;

pub struct Settings {
    /// Without a final `/`.
    pub public_url: String,
    pub systems: Systems,
    pub is_traced: bool,
    pub allow_training_sessions: bool,
    pub limits: Limits,
    pub upstreams: Vec<UpstreamSettings>,
}

pub enum Systems {
    /// The gateway runs beside one, which need not prove itself.
    Beside(Arc<System>),
    /// Each proves itself, by what the registry said no longer ago than this.
    Registered { max_stale_seconds: i64 },
}

#[derive(Debug, Clone)]
pub struct Limits {
    pub credential_bytes: usize,
    pub body_bytes: usize,
    pub nesting: usize,
    pub batch_entries: usize,
    /// Of a reply that has to be read or rewritten.
    pub reply_bytes: usize,
    /// Of all the bodies held at one time.
    pub buffered_bytes: usize,
    pub concurrent_calls: usize,
    pub body_timeout: Duration,
    pub per_user_per_second: Option<u32>,
    pub per_organisation_per_second: Option<u32>,
    /// Refusals of callers with no valid credential that each get a record of their own.
    pub anonymous_records_per_second: u32,
}

pub struct UpstreamSettings {
    pub name: String,
    pub url: Endpoint,
    /// Other URLs by which the upstream names itself in its replies.
    pub aliases: Vec<String>,
    pub link: Link,
    pub dialect: Dialect,
    /// In lower case.
    pub forward_headers: Vec<String>,
    pub allow_without_user: bool,
    /// Test credentials may reach it.
    pub is_test: bool,
    pub concurrent_calls: usize,
}

/// What an upstream gets in `Authorization`.
pub enum Dialect {
    Rtec,
    SpineCore,
    /// A token from the NHS API platform.
    Exchange(Box<ExchangeSettings>),
}
