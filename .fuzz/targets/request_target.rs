#![no_main]

use nrd_policy::routes::Ask;

libfuzzer_sys::fuzz_target!(|line: &str| {
    let (method, target) = line.split_once(' ').unwrap_or(("GET", line));
    nrd_policy::target::without_credentials(target);
    if nrd_fuzz::POLICY.route_all([Ask { method, target, event: None }]).is_ok() {
        let path = target.split('?').next().unwrap();
        assert!(
            !path.contains(['%', ';', '\\'])
                && !path.contains("//")
                && !path.split('/').any(|part| part == "..")
        );
    }
});
