//! Writes a trail of made-up calls for the benchmark, through the real writer: `fill_trail DIR CALLS`.

use std::rc::Rc;
use std::time::Duration;

use nrd_audit::{CallRecord, Lane, Layout, OutcomeRecord, Settings, Trail, Unavailable};
use nrd_clock::Clock;

const AT_ONCE: u64 = 256;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut arguments = std::env::args().skip(1);
    let (dir, calls) = arguments.next().zip(arguments.next()).ok_or("usage: fill_trail DIR CALLS")?;
    let (layout, calls): (Layout, u64) = (Layout::new(dir), calls.parse()?);
    let minute = Duration::from_secs(60);
    let settings = Settings {
        layout: layout.clone(),
        segment_bytes: 256 << 20,
        segment_age: 1440 * minute,
        timeout: minute,
        waits_for_lock: false,
    };
    let trail = Trail::open(settings, Clock::system())?;
    let (lane, tasks) = (Rc::new(Lane::new(trail.clone())), tokio::task::LocalSet::new());
    let callers: Vec<_> = (0..AT_ONCE)
        .map(|first| tasks.spawn_local(make_calls(lane.clone(), trail.clone(), first, calls)))
        .collect();
    let runtime = tokio::runtime::Builder::new_current_thread().enable_time().build()?;
    for caller in callers {
        tasks.block_on(&runtime, caller)??;
    }
    let is_plain =
        |entry: &std::fs::DirEntry| entry.path().extension().is_some_and(|ending| ending == "jsonl");
    while layout.segments().read_dir()?.flatten().filter(is_plain).count() > 1 {
        std::thread::sleep(Duration::from_millis(200));
    }
    trail.close();
    Ok(())
}

/// By 1,000 users at 100 pharmacies, about a million patients.
async fn make_calls(lane: Rc<Lane>, trail: Trail, first: u64, calls: u64) -> Result<(), Unavailable> {
    for number in (first..calls).step_by(AT_ONCE as usize) {
        let (user, patient) = (number % 1000, number.wrapping_mul(7919) % 1_000_000);
        let (id, profile, request_id) =
            (format!("555{user:09}"), format!("556{user:09}"), uuid::Uuid::new_v4().to_string());
        let record = CallRecord {
            request_id: Some(&request_id),
            source_address: Some("127.0.0.1"),
            system: Some("200000000946"),
            scheme: Some("cis2"),
            issuer: Some("https://issuer.example.test"),
            user: Some(&id),
            user_name: Some("Test Pharmacist"),
            role_profile: Some(&profile),
            job_role: Some(if user % 10 == 0 { "R8004" } else { "R8003" }),
            organisation: format!("FQ{:03}", user % 100).parse().ok(),
            method: Some("POST"),
            path: Some("/rtec-api-gateway/search"),
            route: Some("exemption-check"),
            patients: &[format!("9990{patient:06}")],
            prescriptions: &[format!("{:06X}-Z99999-{:06X}", number % 0xff_ffff, patient)],
            decision: "permit",
            policy_version: "0123456789abcdef",
            ..CallRecord::default()
        };
        let call = lane.commit(&record).await?;
        trail.note(&OutcomeRecord { call, status: Some(200), ..OutcomeRecord::default() });
    }
    Ok(())
}
