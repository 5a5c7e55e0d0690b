//! Checks that need more than one row to see.

use std::collections::BTreeSet;

use foldhash::HashMap;

use crate::fhir::Interaction;
use crate::routes::{Access, EpsMessage, Kind, Matcher, Route};
use crate::tables::{Tables, marked_lines};
use crate::text::joined;
use crate::{ActivityCode, AreaOfWork, Holder, JobRoleCode, Policy, PolicyFiles, Problem};

/// Orders activities so that each follows all that it includes, and reports each cycle.
pub(crate) fn inclusion_order(tables: &Tables, problems: &mut Vec<Problem>) -> Vec<ActivityCode> {
    let direct = tables.inclusions_by_activity();
    let rows_of =
        |activity: ActivityCode| direct.get(&activity).map(Vec::as_slice).unwrap_or_default().iter();
    let mut finished: HashMap<ActivityCode, bool> = HashMap::default();
    let mut order = Vec::new();
    for start in direct.keys().copied() {
        if finished.contains_key(&start) {
            continue;
        }
        finished.insert(start, false);
        // A chain of inclusions can be thousands long, so the path is kept off the call stack.
        let mut path = vec![(start, rows_of(start))];
        while let Some((activity, rows)) = path.last_mut() {
            let Some(row) = rows.next() else {
                finished.insert(*activity, true);
                order.push(*activity);
                path.pop();
                continue;
            };
            match finished.get(&row.includes) {
                Some(true) => {}
                Some(false) => {
                    let cycle = path.iter().map(|(code, _)| *code).skip_while(|code| *code != row.includes);
                    let cycle: Vec<String> =
                        cycle.chain([row.includes]).map(|code| code.to_string()).collect();
                    let message = format!("inclusion cycle: {}", cycle.join(" includes "));
                    let problem = Problem::error(PolicyFiles::INCLUDES, row.line, row.includes, message);
                    problems.push(problem.advising("remove one of those rows"));
                }
                None => {
                    finished.insert(row.includes, false);
                    path.push((row.includes, rows_of(row.includes)));
                }
            }
        }
    }
    order
}

pub(crate) fn unreachable_routes(policy: &Policy, problems: &mut Vec<Problem>) {
    let roles: BTreeSet<JobRoleCode> = policy.tables().baseline.iter().map(|row| row.job_role).collect();
    let roles: Vec<(JobRoleCode, Vec<AreaOfWork>)> =
        roles.into_iter().map(|role| (role, policy.areas_of(role).collect())).collect();
    for route in policy.routes().iter().filter(|route| matches!(route.access, Access::Requires(_))) {
        let reaches = |(role, areas): &(JobRoleCode, Vec<AreaOfWork>)| {
            policy
                .permits(route, &Holder { job_role: Some(*role), areas_of_work: areas, ..Holder::default() })
        };
        if !roles.iter().any(reaches) {
            let problem =
                Problem::warning(PolicyFiles::ROUTES, route.line, &route.name, "no job role reaches it");
            problems.push(problem.advising("only profiles with added activities can use this route"));
        }
    }
}

/// EPS does not look at who is behind an application's token, so nothing else would stop it.
pub(crate) fn releases_without_user(policy: &Policy, problems: &mut Vec<Problem>) {
    let releases = |route: &Route| match &route.matcher {
        Matcher::Path { .. } => route.kind == Kind::Eps(EpsMessage::Release),
        Matcher::Fhir { interactions, .. } => {
            interactions.contains(&Interaction::Operation("$release".to_owned()))
        }
    };
    for route in policy.routes().iter().filter(|route| !route.needs_user() && releases(route)) {
        let message =
            "with `allow_without_user`, this lets any prescription be fetched by its ID with no user";
        let advice = "give it `requires`, and set `unattended = true` in [platform] for nominated downloads";
        problems
            .push(Problem::warning(PolicyFiles::ROUTES, route.line, &route.name, message).advising(advice));
    }
}

/// A folder has no way to keep a row that does not count, and people assume that it has.
pub(crate) fn marked_rows(files: &PolicyFiles, policy: &Policy, problems: &mut Vec<Problem>) {
    let Tables { baseline, includes, .. } = policy.tables();
    let grants = baseline.iter().map(|row| (row.line, row.job_role.to_string(), row.activity)).collect();
    let inclusions = includes.iter().map(|row| (row.line, row.activity.to_string(), row.includes)).collect();
    let tables: [(_, Vec<_>); 2] = [(PolicyFiles::BASELINE, grants), (PolicyFiles::INCLUDES, inclusions)];
    for (file, rows) in tables {
        let marked = marked_lines(files, file).unwrap_or_default();
        for (line, holder, activity) in rows {
            let Some(mark) = marked.get(&line) else { continue };
            let added = Holder { added_activities: &[activity], ..Holder::default() };
            let opened =
                policy.routes().iter().filter(|route| route.needs_user() && policy.permits(route, &added));
            let routes = joined(opened.map(|route| &route.name), ", ");
            let opens = if routes.is_empty() { routes } else { format!(", and so {routes}") };
            let message =
                format!("this row may be meant not to count, but it still grants {holder} {activity}{opens}");
            problems
                .push(Problem::warning(file, line, mark, message).advising("to withdraw it, delete the row"));
        }
    }
}
