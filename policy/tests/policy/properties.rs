use nrd_policy::diff::Diff;
use nrd_policy::{Decision, Holder, Policy};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::model::{Model, ROUTES, every_profile, models};

/// A model and a small edit of it, so that many pairs decide alike.
fn edits() -> impl Strategy<Value = (Model, Model)> {
    (models(), models(), 0..5_u8).prop_map(|(old, other, edit)| {
        let mut new = old.clone();
        match edit {
            0 => new.baseline.extend(other.baseline.first()),
            1 => drop(new.baseline.pop()),
            2 => drop(new.includes.pop()),
            3 => new.requires[0].extend(other.requires[0].first()),
            _ => new = other,
        }
        (old, new)
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(570),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn the_compiled_tables_agree_with_a_plain_reading(model in models()) {
        let policy = model.policy();
        for profile in every_profile() {
            for (n, route) in policy.routes().iter().enumerate() {
                let permits = policy.permits(route, &profile.holder());
                prop_assert_eq!(permits, model.permits(n, &profile), "{}", profile);
            }
        }
    }

    #[test]
    fn explain_finds_a_chain_exactly_when_the_route_is_permitted(model in models()) {
        let policy = model.policy();
        for profile in every_profile().iter().step_by(13) {
            let explained = policy.explain(&policy.routes()[0], &profile.holder());
            prop_assert_eq!(explained.iter().all(|each| !each.chain.is_empty()), model.permits(0, profile));
        }
    }

    #[test]
    fn diff_reports_a_change_exactly_when_some_decision_differs((old, new) in edits()) {
        let diff = Diff::between(&old.policy(), &new.policy());
        let profiles = every_profile();
        for n in 0..ROUTES {
            let reported = diff.routes.iter().find(|route| route.route == format!("r{n}"));
            let (gains, loses) =
                reported.map_or((&[][..], &[][..]), |route| (&route.gains[..], &route.loses[..]));
            prop_assert_eq!(reported.is_some(), !gains.is_empty() || !loses.is_empty());
            for (listed, refusing, permitting) in [(gains, &old, &new), (loses, &new, &old)] {
                let flips = |profile: &_| !refusing.permits(n, profile) && permitting.permits(n, profile);
                prop_assert_eq!(!listed.is_empty(), profiles.iter().any(flips));
                prop_assert!(listed.iter().all(flips), "{:?}", listed);
                let bare = profiles
                    .iter()
                    .filter(|each| each.areas_of_work.is_empty() && each.added_activities.is_empty());
                prop_assert!(bare.filter(|each| flips(each)).all(|each| listed.contains(each)));
            }
        }
    }

    #[test]
    fn the_version_ignores_order_and_repetition(model in models()) {
        let mut shuffled = model.clone();
        shuffled.baseline.reverse();
        shuffled.includes.reverse();
        shuffled.baseline.extend(model.baseline.first());
        let (plain, shuffled) = (model.policy(), shuffled.policy());
        prop_assert_eq!(plain.version(), shuffled.version());
    }

    #[test]
    fn policies_that_decide_differently_have_different_versions((old, new) in edits()) {
        let (old, new) = (old.policy(), new.policy());
        prop_assert!(Diff::between(&old, &new).is_empty() || old.version() != new.version());
    }
}

#[test]
fn a_decision_allocates_nothing() {
    let policy = crate::loaded(Policy::load(&crate::shipped()));
    let added = ["B0571".parse().unwrap()];
    let holder = Holder { job_role: "R1290".parse().ok(), areas_of_work: &[], added_activities: &added };
    let routes = ["exemption-check", "claim"].map(|name| policy.route_named(name).unwrap());
    let mut decisions = [Decision::OrganisationNotAdmitted; 2];
    let counted =
        allocation_counter::measure(|| decisions = routes.map(|route| policy.decide(route, &holder, None)));
    assert_eq!(decisions, [Decision::Permit, Decision::MissingActivity("B0572".parse().unwrap())]);
    assert_eq!(counted.count_total, 0);
}
