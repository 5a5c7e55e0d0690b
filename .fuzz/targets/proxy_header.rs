#![no_main]

use nrd_proxy::Balancers;
use nrd_proxy::fuzzing::{forwarded_for, proxy_header};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some((length, source)) = proxy_header(bytes) {
        // What follows a header makes no difference to it, and no part of one passes for the whole.
        assert_eq!(proxy_header(&bytes[..length]), Some((length, source)));
        assert!((0..length).all(|part| proxy_header(&bytes[..part]).is_none()));
    }
    // Whatever a caller writes before the balancer's own entry, that is the one believed.
    let networks = vec![Balancers::network("10.0.0.0/8").unwrap()];
    let balancers = Balancers { networks, proxy_protocol: false };
    forwarded_for(&balancers, bytes);
    let relayed = [bytes, b", 192.0.2.1, 10.0.0.1"].concat();
    assert_eq!(forwarded_for(&balancers, &relayed), Some([192, 0, 2, 1].into()));
});
