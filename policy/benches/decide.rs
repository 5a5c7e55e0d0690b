//! Prints what one decision costs, alone and with finding its route, for each policy folder named.

use std::hint::black_box;
use std::time::Instant;

use nrd_policy::routes::{Ask, Matcher};
use nrd_policy::{Facts, Holder, Policy, PolicyFiles};

const CALLS: usize = 4_000_000;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for dir in std::env::args().skip(1).filter(|argument| !argument.starts_with("--")) {
        let policy =
            Policy::load(&PolicyFiles::read(dir.as_ref())?).policy.ok_or("the policy does not load")?;
        let added: Vec<_> = policy.tables().activities.keys().copied().step_by(7).take(3).collect();
        let holder = |role| Holder { job_role: Some(role), areas_of_work: &[], added_activities: &added };
        let holders: Vec<Holder<'_>> =
            policy.tables().job_roles.keys().copied().step_by(11).map(holder).collect();
        let each = |work: &dyn Fn(&nrd_policy::routes::Route, &Holder<'_>)| {
            let started = Instant::now();
            policy
                .routes()
                .iter()
                .cycle()
                .zip(holders.iter().cycle())
                .take(CALLS)
                .for_each(|(route, holder)| work(route, holder));
            started.elapsed().as_secs_f64() * 1e9 / CALLS as f64
        };
        let deciding = each(&|route, holder| {
            black_box(policy.decide(black_box(route), holder, None));
        });
        let routing = each(&|route, holder| {
            if let Matcher::Path { method, path, .. } = &route.matcher {
                let facts = Facts { holder: Some(*holder), ..Facts::default() };
                black_box(policy.judge_again([Ask { method, target: path, event: None }], &facts).is_ok());
            }
        });
        println!("{} {deciding:.1} {routing:.1}", policy.routes().len());
    }
    Ok(())
}
