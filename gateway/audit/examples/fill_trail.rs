//! Writes a trail of made-up calls for the benchmark, through the real writer: `fill_trail DIR CALLS`.
//! With a number after that, it is one of three replicas that have been serving England until now.

use std::rc::Rc;
use std::time::Duration;

use nrd_audit::{CallRecord, Lane, Layout, OutcomeRecord, Settings, Trail, Unavailable};
use nrd_clock::Clock;

const AT_ONCE: u64 = 256;
/// A third of 100.
const CALLS_A_SECOND: u64 = 33;

#[derive(Clone)]
struct Callers {
    lane: Rc<Lane>,
    trail: Trail,
    clock: Clock,
    calls: u64,
    replica: Option<u64>,
}

/// Who makes a call, and about whom.
struct Cast {
    user: u64,
    pharmacy: u64,
    patients: Vec<u64>,
    is_refused: bool,
    is_release: bool,
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut arguments = std::env::args().skip(1);
    let (dir, calls) =
        arguments.next().zip(arguments.next()).ok_or("usage: fill_trail DIR CALLS [REPLICA]")?;
    let (layout, calls): (Layout, u64) = (Layout::new(dir), calls.parse()?);
    let minute = Duration::from_secs(60);
    let settings = Settings {
        layout: layout.clone(),
        segment_bytes: 256 << 20,
        segment_age: 1440 * minute,
        timeout: minute,
        waits_for_lock: false,
    };
    let replica: Option<u64> = arguments.next().map(|number| number.parse()).transpose()?;
    let began_at = Clock::system().now().plus(-i64::try_from(calls / CALLS_A_SECOND + 60)?);
    let clock = if replica.is_some() { Clock::stopped_at(began_at) } else { Clock::system() };
    let trail = Trail::open(settings, clock.clone())?;
    let all =
        Callers { lane: Rc::new(Lane::new(trail.clone())), trail: trail.clone(), clock, calls, replica };
    let tasks = tokio::task::LocalSet::new();
    let callers: Vec<_> =
        (0..AT_ONCE).map(|first| tasks.spawn_local(all.clone().make_calls(first))).collect();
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

impl Cast {
    /// 1,000 users at 100 pharmacies, and a million patients.
    fn small(number: u64) -> Self {
        let (user, patient) = (number % 1000, number.wrapping_mul(7919) % 1_000_000);
        Self { user, pharmacy: user % 100, patients: vec![patient], is_refused: false, is_release: false }
    }

    /// 55,000 users at 11,000 pharmacies, and 50 million patients, in no order. One call in 20 is refused,
    /// and one in 10 is a release whose reply names five patients.
    fn national(dice: &mut fastrand::Rng) -> Self {
        let (user, is_refused) = (dice.u64(..55_000), dice.u8(..20) == 0);
        let is_release = !is_refused && dice.u8(..10) == 0;
        let patients = (0..if is_release { 5 } else { 1 }).map(|_| dice.u64(..50_000_000)).collect();
        Self { user, pharmacy: user / 5, patients, is_refused, is_release }
    }
}

impl Callers {
    async fn make_calls(self, first: u64) -> Result<(), Unavailable> {
        let mut dice = fastrand::Rng::with_seed(self.replica.unwrap_or_default() * AT_ONCE + first);
        for number in (first..self.calls).step_by(AT_ONCE as usize) {
            if number % CALLS_A_SECOND == 0 {
                self.clock.advance(1);
            }
            let cast = if self.replica.is_some() { Cast::national(&mut dice) } else { Cast::small(number) };
            self.make_call(&cast, &mut dice).await?;
        }
        Ok(())
    }

    async fn make_call(&self, cast: &Cast, dice: &mut fastrand::Rng) -> Result<(), Unavailable> {
        let Cast { user, pharmacy, is_refused, is_release, .. } = *cast;
        let (id, profile, request_id) =
            (format!("555{user:09}"), format!("556{user:09}"), uuid::Uuid::new_v4().to_string());
        let patients: Vec<String> =
            cast.patients.iter().map(|patient| (9_900_000_000 + patient).to_string()).collect();
        let prescription =
            |_| format!("{:06X}-Z{:05}-{:06X}", dice.u32(..1 << 24), dice.u32(..6000), dice.u32(..1 << 24));
        let prescriptions: Vec<String> = patients.iter().map(prescription).collect();
        let (in_call, in_reply) = if is_release { (0, patients.len()) } else { (patients.len(), 0) };
        let first = |list: &[String], count: usize| list.iter().take(count).cloned().collect::<Vec<_>>();
        let record = CallRecord {
            request_id: Some(&request_id),
            source_address: Some(&format!("10.{}.{}.1", pharmacy / 256, pharmacy % 256)),
            system: Some(&(200_000_000_000 + pharmacy).to_string()),
            scheme: Some("cis2"),
            issuer: Some("https://issuer.example.test"),
            user: Some(&id),
            user_name: Some(&format!("Test Pharmacist {user:X}")),
            role_profile: Some(&profile),
            job_role: Some(if user % 10 == 0 { "R8004" } else { "R8003" }),
            organisation: format!("FQ{pharmacy:03}").parse().ok(),
            method: Some("POST"),
            path: Some(if is_release { "/FHIR/R4/Task/$release" } else { "/rtec-api-gateway/search" }),
            route: Some(if is_release { "release" } else { "exemption-check" }),
            patients: &first(&patients, in_call),
            prescriptions: &first(&prescriptions, in_call),
            patients_in_reply: is_release,
            decision: if is_refused { "deny" } else { "permit" },
            reason: is_refused.then_some("missing-activity"),
            detail: is_refused.then_some(
                "needs B0570; the selected profile does not hold it; ask your Registration Authority",
            ),
            status: is_refused.then_some(403),
            policy_version: "0123456789abcdef",
            ..CallRecord::default()
        };
        let call = self.lane.commit(&record).await?;
        if !is_refused {
            let (patients, prescriptions) = (&first(&patients, in_reply), &first(&prescriptions, in_reply));
            self.trail.note(&OutcomeRecord {
                call,
                status: Some(200),
                patients,
                prescriptions,
                ..OutcomeRecord::default()
            });
        }
        Ok(())
    }
}
