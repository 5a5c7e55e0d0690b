//! Connections to outside services that have died, or are about to.

use std::collections::BTreeSet;
use std::io::{Read, Write};
use std::sync::{Arc, Barrier, Mutex};
use std::time::Duration;

use crate::faults::OK;
use crate::rig::*;

/// A service whose connections can all go silent at once, while new ones work.
struct Failing {
    server: RawServer,
    /// By the caller's port.
    seen: Arc<Mutex<BTreeSet<u16>>>,
    dead: Arc<Mutex<BTreeSet<u16>>>,
}

impl Failing {
    /// Its first `together` connections are answered together, so that each stays in a pool.
    fn start(together: usize, reply: Vec<u8>) -> Self {
        let [seen, dead] = [(); 2].map(|()| Arc::<Mutex<BTreeSet<u16>>>::default());
        let (all, silent, barrier) = (seen.clone(), dead.clone(), Barrier::new(together));
        let server = RawServer::start(move |_, stream| {
            let port = stream.peer_addr().unwrap().port();
            if silent.lock().unwrap().contains(&port) {
                return stream.read(&mut [0]).is_err();
            }
            let must_wait = {
                let mut all = all.lock().unwrap();
                all.insert(port) && all.len() <= together
            };
            if must_wait {
                barrier.wait();
            }
            stream.write_all(&reply).is_ok()
        });
        Self { server, seen, dead }
    }

    fn fail_over(&self) {
        self.dead.lock().unwrap().clone_from(&self.seen.lock().unwrap());
    }
}

#[test]
fn after_an_upstreams_failover_one_call_fails_however_many_workers_and_connections_there_are() {
    let (upstream, rig) = (Failing::start(20, OK.into()), Rig::new());
    rig.upstream("rtec", &upstream.server.url).set("[upstreams.rtec]", "timeout_seconds = 3");
    let gateway = rig.replace("gateway.toml", "workers = 1", "workers = 2").start();
    let request = check(&rig.spine(&Person::pharmacist()));
    at_once(20, |_| gateway.send(request.clone()).is(200));
    upstream.fail_over();
    gateway.send(request.clone()).refused(504, "upstream-timeout").saying("may still have acted");
    (0..20).each(|_| gateway.send(request.clone()).is(200));
}

#[test]
fn after_spines_failover_one_sign_in_fails() {
    let xml = Person::pharmacist().spine_reply(now());
    let reply = format!("HTTP/1.1 200 OK\r\ncontent-length: {}\r\n\r\n{xml}", xml.len());
    let (broker, rig) = (Failing::start(8, reply.into()), Rig::new());
    let gateway =
        rig.replace("gateway.toml", &format!("{}/saml", rig.sandbox.url()), &broker.server.url).start();
    let newcomer = || gateway.send(check(&rig.spine(&Person::pharmacist())));
    at_once(8, |_| newcomer().is(200));
    broker.fail_over();
    newcomer().refused(503, "identity-source-unavailable");
    (0..8).each(|_| newcomer().is(200));
}

#[test]
fn a_connection_is_not_used_past_the_upstreams_keep_alive_timeout() {
    let reply = "HTTP/1.1 200 OK\r\nkeep-alive: timeout=2, max=100\r\ncontent-length: 0\r\n\r\n";
    let (upstream, rig) = (Failing::start(1, reply.into()), Rig::new());
    let gateway = rig.upstream("rtec", &upstream.server.url).start();
    let request = check(&rig.spine(&Person::pharmacist()));
    gateway.send(request.clone()).is(200);
    upstream.fail_over();
    std::thread::sleep(Duration::from_secs(2));
    gateway.send(request).is(200);
}

#[test]
fn a_call_that_was_never_sent_says_so() {
    // One takes the connection and never begins TLS. The other is bound and never listens.
    let silent = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let closed = tokio::net::TcpSocket::new_v4().unwrap();
    closed.bind("127.0.0.1:0".parse().unwrap()).unwrap();
    for (address, status, reason) in
        [(silent.local_addr(), 504, "upstream-timeout"), (closed.local_addr(), 502, "upstream-unreachable")]
    {
        let rig = Rig::new();
        rig.upstream("rtec", &format!("https://{}", address.unwrap()));
        let gateway = rig.set("[upstreams.rtec]", "timeout_seconds = 0.5").start();
        let refusal = gateway.send(check(&rig.spine(&Person::pharmacist()))).refused(status, reason);
        assert!(!refusal.saying("the call was not sent").text().contains("acted"));
    }
}
