//! For how long a connection is worth using again.

use std::time::Duration;

use hyper::HeaderMap;

/// Firewalls forget quiet connections without telling either end.
pub(crate) const LONGEST_IDLE: Duration = Duration::from_secs(30);
/// A busy connection is replaced too, so that a change in DNS is followed.
pub(crate) const GREATEST_AGE: Duration = Duration::from_secs(60);

/// A little less than the server's `Keep-Alive: timeout=`, so that no request crosses its close.
pub(crate) fn idle_limit(reply: &HeaderMap) -> Duration {
    let lists = reply.get_all("keep-alive").into_iter().filter_map(|value| value.to_str().ok());
    let seconds = lists.flat_map(|list| list.split([',', ';'])).find_map(|parameter| {
        let (name, value) = parameter.split_once('=')?;
        let seconds = value.trim().trim_matches('"').parse().ok();
        seconds.filter(|_| name.trim().eq_ignore_ascii_case("timeout"))
    });
    let Some(stated) = seconds.map(Duration::from_secs) else { return LONGEST_IDLE };
    let margin = Duration::from_secs(1).min(stated / 2);
    (stated - margin).min(LONGEST_IDLE)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_connection_is_given_up_before_the_server_closes_it() {
        for (header, millis) in [
            ("timeout=5", 4000),
            ("timeout=5, max=100", 4000),
            ("max=100, Timeout = \"2\"", 1000),
            ("timeout=1", 500),
            ("timeout=0", 0),
            ("timeout=3600", 30_000),
            ("timeout=soon", 30_000),
            ("max=5", 30_000),
        ] {
            let reply = HeaderMap::from_iter([("keep-alive".parse().unwrap(), header.parse().unwrap())]);
            assert_eq!(idle_limit(&reply).as_millis(), millis, "{header}");
        }
    }
}
