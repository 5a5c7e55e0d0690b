//! How a trail is to be written.

use std::time::Duration;

use crate::Layout;

#[derive(Debug, Clone)]
pub struct Settings {
    pub layout: Layout,
    pub segment_bytes: u64,
    pub segment_age: Duration,
    /// How long a call waits for the disk.
    pub timeout: Duration,
    pub waits_for_lock: bool,
}
