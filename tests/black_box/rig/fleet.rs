//! Replicas that share one PostgreSQL.

use super::*;

/// Replicas with a configuration and a `data_dir` each, and one system's credentials.
pub struct Fleet {
    pub rig: Rig,
    pub database: Postgres,
    pub replicas: Vec<Gateway>,
    pub root: Browser,
    pub credentials: [String; 2],
}

pub fn start_replica(rig: &Rig, number: usize, ports: Option<[&str; 2]>) -> Gateway {
    let mut command = rig.serve();
    command.env(
        "NRD_GATEWAY__SERVER__DATA_DIR",
        if number == 0 { "data".to_owned() } else { format!("data{number}") },
    );
    ports
        .into_iter()
        .flatten()
        .zip(["LISTEN", "ADMIN_LISTEN"])
        .each(|(address, key)| _ = command.env(format!("NRD_GATEWAY__SERVER__{key}"), address));
    Gateway::start(&mut command)
}

impl Fleet {
    pub fn start(count: usize, registry: &str, change: impl FnOnce(&Rig)) -> Option<Self> {
        let (database, rig) = (Postgres::start()?, Rig::new());
        rig.registered()
            .with_portal()
            .append("gateway.toml", &format!("\n[registry]\nurl = \"{}\"\n{registry}\n", database.url));
        change(&rig);
        // At once, so that they race to make the schema and the keys.
        let replicas = at_once(count, |number| start_replica(&rig, number, None));
        let mut root = rig.implementer(replicas.first().unwrap());
        root.add_organisation("Ours", "FML84", ASID);
        Some(Self { credentials: root.issue("FML84", "production"), rig, database, replicas, root })
    }

    pub fn replica(&self, number: usize) -> &Gateway {
        self.replicas.get(number).unwrap()
    }

    /// An exemption check by the pharmacist, from the fleet's system.
    pub fn call(&self) -> Request {
        check(&self.caller())
    }

    pub fn caller(&self) -> Credential {
        let caller =
            [self.rig.spine(&Person::pharmacist()), self.replica(0).system(&self.credentials)].concat();
        let is_known = |replica: &Gateway| replica.send(token_request(&self.credentials)).status == 200;
        until("every replica knows the system", || self.replicas.iter().all(is_known));
        caller
    }

    pub fn restart(&mut self, number: usize, end: impl FnOnce(Gateway)) {
        let old = self.replicas.remove(number);
        let ports = [old.address.clone(), old.admin_address.clone()];
        end(old);
        self.replicas
            .insert(number, start_replica(&self.rig, number, Some(ports.each_ref().map(String::as_str))));
    }
}

impl Rig {
    /// `audit`, on a machine that has no trail of its own.
    pub fn audit_from_afar(&self, rest: &str) -> Output {
        let mut command = binary();
        command.current_dir(self.path("")).env("NRD_GATEWAY__SERVER__DATA_DIR", "none").arg("audit");
        run_command(command.args(rest.split_whitespace()).args(["--config", "gateway.toml"]))
    }

    #[track_caller]
    pub fn shipped(&self, filters: &str) -> Vec<Value> {
        self.audit_from_afar(&format!("search --json {filters}")).ends(0).lines()
    }

    #[track_caller]
    pub fn until_shipped(&self, calls: usize) {
        until("the calls are shipped", || {
            let found = self.audit_from_afar("search --json").lines();
            found.len() == calls && found.iter().all(|call| !call["status"].is_null())
        });
    }
}
