//! A plain reading of the NRD algorithm over a world small enough to try every profile in.

use std::collections::BTreeSet;
use std::fmt::Write;

use nrd_policy::explain::Profile;
use nrd_policy::{Policy, PolicyFiles};
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;

/// Spread across the words of a bit set, with both ends of the range.
const ACTIVITIES: [&str; 6] = ["B0000", "B0063", "B0064", "B0570", "B5000", "B9999"];
/// The last is in no table.
const ROLES: [&str; 4] = ["R8003", "E8003", "R1290", "R9999"];
const AREAS: [&str; 2] = ["T0010", "T0020"];
pub const ROUTES: usize = 2;

#[derive(Debug, Clone)]
pub struct Model {
    pub baseline: Vec<(usize, Option<usize>, usize)>,
    pub includes: Vec<(usize, usize)>,
    pub requires: Vec<BTreeSet<usize>>,
}

pub fn models() -> impl Strategy<Value = Model> {
    let baseline = vec((0..3_usize, proptest::option::weighted(0.3, 0..2_usize), 0..6_usize), 0..7);
    let ranks = Just((0..6).collect::<Vec<usize>>()).prop_shuffle();
    let requires = vec(btree_set(0..6_usize, 1..4), ROUTES);
    (baseline, vec((0..6_usize, 0..6_usize), 0..8), ranks, requires).prop_map(
        |(baseline, pairs, ranks, requires)| {
            let includes = pairs.into_iter().filter(|(a, b)| ranks[*a] < ranks[*b]).collect();
            Model { baseline, includes, requires }
        },
    )
}

pub fn every_profile() -> Vec<Profile> {
    fn subset<T: std::str::FromStr<Err: std::fmt::Debug>>(codes: &[&str], bits: usize) -> Vec<T> {
        (0..codes.len()).filter(|at| bits >> at & 1 == 1).map(|at| codes[at].parse().unwrap()).collect()
    }
    let profile = |n: usize| Profile {
        job_role: Some(ROLES[n % 4].parse().unwrap()),
        areas_of_work: subset(&AREAS, n >> 2),
        added_activities: subset(&ACTIVITIES, n >> 4),
    };
    (0..1024).map(profile).collect()
}

impl Model {
    pub fn permits(&self, route: usize, profile: &Profile) -> bool {
        let place = |code: String| ACTIVITIES.iter().position(|known| *known == code).unwrap();
        let mut held: BTreeSet<usize> =
            profile.added_activities.iter().map(|code| place(code.to_string())).collect();
        for (role, area, activity) in &self.baseline {
            let in_area =
                area.is_none_or(|area| profile.areas_of_work.contains(&AREAS[area].parse().unwrap()));
            if profile.job_role == ROLES[*role].parse().ok() && in_area {
                held.insert(*activity);
            }
        }
        while let Some((_, next)) = self.includes.iter().find(|(a, b)| held.contains(a) && !held.contains(b))
        {
            held.insert(*next);
        }
        self.requires[route].is_subset(&held)
    }

    pub fn policy(&self) -> Policy {
        let mut baseline = String::from("job_role,area_of_work,activity\n");
        for (role, area, activity) in &self.baseline {
            writeln!(
                baseline,
                "{},{},{}",
                ROLES[*role],
                area.map_or("", |area| AREAS[area]),
                ACTIVITIES[*activity]
            )
            .unwrap();
        }
        let mut includes = String::from("activity,includes\n");
        self.includes
            .iter()
            .for_each(|(a, b)| writeln!(includes, "{},{}", ACTIVITIES[*a], ACTIVITIES[*b]).unwrap());
        let mut routes = String::new();
        for (n, required) in self.requires.iter().enumerate() {
            let required: Vec<&str> = required.iter().map(|at| ACTIVITIES[*at]).collect();
            writeln!(
                routes,
                "[[route]]\nname='r{n}'\nmethod='GET'\npath='/{n}'\nupstream='u'\nrequires={required:?}"
            )
            .unwrap();
        }
        crate::loaded(Policy::load(&PolicyFiles::from_texts(&[
            ("job_roles.csv", &format!("code\n{}", ROLES[..3].join("\n"))),
            ("activities.csv", &format!("code\n{}", ACTIVITIES.join("\n"))),
            ("baseline.csv", &baseline),
            ("includes.csv", &includes),
            ("routes.toml", &routes),
        ])))
    }
}
