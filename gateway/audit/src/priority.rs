//! Keeping background work out of the way of calls.

/// Gives the calling thread the lowest priority, so that it gets only the time that calls leave.
pub fn yield_to_calls() {
    // Only Linux keeps a priority for each thread; elsewhere this would slow the whole gateway.
    if cfg!(target_os = "linux") {
        let _ = rustix::process::nice(19);
    }
}
