//! A loaded policy.

use sha2::{Digest, Sha256};

use crate::expectations::{self, Expectation};
use crate::grants::Grants;
use crate::routes::{self, Route, Router};
use crate::tables::Tables;
use crate::{ActivityCode, JobRoleCode, PolicyFiles, Problem, check};

/// Tables and routes that passed every check, compiled for deciding.
pub struct Policy {
    pub(crate) grants: Grants,
    pub(crate) router: Router,
    pub(crate) expectations: Vec<Expectation>,
    tables: Tables,
    routes: Vec<Route>,
    version: String,
}

/// Every fault of a folder at once, and its policy unless one of them is an error.
pub struct Checked {
    pub policy: Option<Policy>,
    pub problems: Vec<Problem>,
}

impl Policy {
    pub fn load(files: &PolicyFiles) -> Checked {
        let mut problems = Vec::new();
        let tables = Tables::read(files, &mut problems);
        let order = check::inclusion_order(&tables, &mut problems);
        let (routes, names) = routes::read(files, &tables, &mut problems);
        let router = Router::new(&routes, &mut problems);
        let expectations = expectations::read(files, &tables, &names, &mut problems);

        let grants = Grants::compile(&tables, &order);
        let version = version(&grants, &routes);
        let policy = Self { grants, router, expectations, tables, routes, version };
        check::unreachable_routes(&policy, &mut problems);
        check::marked_rows(files, &policy, &mut problems);
        check::releases_without_user(&policy, &mut problems);

        problems.sort_by(|a, b| (a.severity, &a.file, a.line).cmp(&(b.severity, &b.file, b.line)));
        Checked { policy: (!problems.iter().any(Problem::is_error)).then_some(policy), problems }
    }

    /// A hash of who holds what and of the routes: not of names, sources, spelling or order.
    /// To go into force a policy must also meet its expectations, and fit the configuration.
    pub fn load_for_service(files: &PolicyFiles, misfits: impl FnOnce(&Self) -> Vec<Problem>) -> Checked {
        let Checked { policy, mut problems } = Self::load(files);
        if let Some(policy) = &policy {
            problems
                .extend(policy.unmet_expectations().map(|unmet| unmet.as_problem()).chain(misfits(policy)));
        }
        Checked { policy: policy.filter(|_| !problems.iter().any(Problem::is_error)), problems }
    }

    pub fn version(&self) -> &str {
        &self.version
    }

    pub fn tables(&self) -> &Tables {
        &self.tables
    }

    /// In the file's order, which [`Route::index`] follows.
    pub fn routes(&self) -> &[Route] {
        &self.routes
    }

    pub fn route_named(&self, name: &str) -> Option<&Route> {
        self.routes.iter().find(|route| route.name.eq_ignore_ascii_case(name))
    }

    pub fn job_role_name(&self, job_role: JobRoleCode) -> Option<&str> {
        self.tables.job_roles.get(&job_role).map(String::as_str).filter(|name| !name.is_empty())
    }

    /// `B0572 Manage Pharmacy Activities`, or the code alone where it has no name.
    pub fn describe(&self, activity: ActivityCode) -> String {
        let name = self.tables.activities.get(&activity).map_or("", String::as_str);
        format!("{activity} {name}").trim_end().to_owned()
    }
}

fn version(grants: &Grants, routes: &[Route]) -> String {
    let mut hash = Sha256::new();
    grants.hash_meaning(&mut hash);
    let mut routes: Vec<&Route> = routes.iter().collect();
    routes.sort_by_key(|route| &route.name);
    for route in routes {
        hash.update(format!("route {}\n", route.name));
        // A setting left at its default adds nothing, so that a new kind of setting changes no version.
        for (key, value) in route.meaning().filter(|(_, value)| !value.is_empty()) {
            hash.update(format!("{key} {} {value}\n", value.len()));
        }
    }
    hex::encode(hash.finalize().into_iter().take(8).collect::<Vec<u8>>())
}
