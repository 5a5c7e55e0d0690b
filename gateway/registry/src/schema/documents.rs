//! The documents of schemas 1 and 2, and the rows of schema 3 that each becomes.
//!
//! It is part of a migration, so it goes by the stored JSON and not by the program's types, which will
//! change. What is missing becomes a null, which the new tables refuse.

use serde_json::Value as Json;

use crate::database::{Columns, Value, columns};

pub(super) type Conversion = fn(Document<'_>, &mut Rows);

#[derive(Clone, Copy)]
pub(super) struct Document<'a> {
    pub(super) id: &'a str,
    pub(super) revision: i64,
    pub(super) body: &'a Json,
}

/// In the order in which their tables were first named.
#[derive(Default)]
pub(super) struct Rows {
    pub(super) by_table: Vec<(&'static str, Vec<Columns>)>,
}

/// Each comes after those that it refers to.
pub(super) const CONVERSIONS: [(&str, Conversion); 16] = [
    ("secrets", secret),
    ("organisations", organisation),
    ("sites", site),
    ("accounts", account),
    ("sign_ins", sign_in),
    ("attempts", attempt),
    ("control_forms", control_form),
    ("reviews", review),
    ("acts", act),
    ("invitations", invitation),
    ("invitation_requests", invitation_request),
    ("policy_versions", policy_version),
    ("policy_state", policy_state),
    ("logouts", logout),
    ("tallies", tally),
    ("streams", stream),
];

impl<'a> Document<'a> {
    fn within(self, pointer: &str) -> Self {
        Self { body: self.body.pointer(pointer).unwrap_or(&Json::Null), ..self }
    }

    fn at(self, pointer: &str) -> Value {
        match self.within(pointer).body {
            Json::Null => Value::Null,
            Json::Bool(flag) => Value::Flag(*flag),
            Json::Number(number) => number.as_i64().into(),
            Json::String(text) => text.into(),
            leaf => leaf.to_string().into(),
        }
    }

    fn text(self, pointer: &str) -> &'a str {
        self.within(pointer).body.as_str().unwrap_or_default()
    }

    fn number(self, pointer: &str) -> i64 {
        self.within(pointer).body.as_i64().unwrap_or_default()
    }

    fn reference(self, pointer: &str) -> Value {
        Value::unless_empty(self.text(pointer))
    }

    fn lower_case(self, pointers: &[&str]) -> String {
        pointers.iter().map(|pointer| self.text(pointer)).collect::<Vec<_>>().join(" ").to_lowercase()
    }

    fn items(self, pointer: &str) -> impl Iterator<Item = Self> {
        self.within(pointer).body.as_array().into_iter().flatten().map(move |body| Self { body, ..self })
    }

    fn members(self, pointer: &str) -> impl Iterator<Item = (&'a String, Self)> {
        let members = self.within(pointer).body.as_object().into_iter().flatten();
        members.map(move |(name, body)| (name, Self { body, ..self }))
    }

    fn password(self) -> Columns {
        columns![
            password_set_at: self.at("/password/set_at"),
            password_is_initial: self.at("/password/is_initial"),
            password_told_at_days: self.at("/password/told_at_days"),
            password_hashes: self.at("/password/hashes"),
        ]
    }
}

impl Rows {
    fn add(&mut self, table: &'static str, row: Columns) {
        match self.by_table.iter_mut().find(|(known, _)| *known == table) {
            Some((_, rows)) => rows.push(row),
            None => self.by_table.push((table, vec![row])),
        }
    }
}

fn secret(old: Document<'_>, rows: &mut Rows) {
    rows.add("secrets", columns![name: old.id, value: old.at("/value")]);
}

fn organisation(old: Document<'_>, rows: &mut Rows) {
    let row = columns![
        id: old.id,
        name: old.at("/name"),
        name_key: old.lower_case(&["/name"]),
        address: old.at("/address"),
        is_connected: old.at("/is_connected"),
        is_supplier: old.at("/is_supplier"),
        supplier_id: old.at("/supplier"),
        nda_reference: old.at("/nda/0"),
        nda_recorded_at: old.at("/nda/1"),
        made_for: old.at("/made_for"),
        revision: old.revision,
    ];
    rows.add("organisations", row);
}

fn site(old: Document<'_>, rows: &mut Rows) {
    let row = columns![
        ods_code: old.id,
        name: old.at("/name"),
        asid: old.at("/asid"),
        organisation_id: old.at("/organisation"),
        search_text: old.lower_case(&["/ods_code", "/name", "/asid"]),
        revision: old.revision,
    ];
    rows.add("sites", row);
    for (place, credential) in old.items("/credentials").enumerate() {
        let row = columns![
            client_id: credential.at("/client_id"),
            ods_code: old.id,
            place: place,
            is_test: credential.at("/is_test"),
            issued_at: credential.at("/issued_at"),
            revoked_at: credential.at("/revoked_at"),
            held_by: credential.at("/held_by"),
            secrets: credential.at("/secrets"),
        ];
        rows.add("client_credentials", row);
    }
    for (place, certificate) in old.items("/certificates").enumerate() {
        let row = columns![
            fingerprint: certificate.at("/fingerprint"),
            ods_code: old.id,
            place: place,
            issued_at: certificate.at("/issued_at"),
            expires_at: certificate.at("/expires_at"),
            revoked_at: certificate.at("/revoked_at"),
            renewed_from: certificate.at("/renewed_from"),
        ];
        rows.add("certificates", row);
    }
    let login = old.within("/login");
    if !login.body.is_null() {
        let row = columns![
            ods_code: old.id,
            client_id: login.at("/client_id"),
            user_id: login.at("/user_id"),
            is_enrolled: login.at("/is_enrolled"),
            terms_accepted_at: login.at("/terms_accepted_at"),
            held_by: login.at("/held_by"),
            was_provisioned: login.at("/was_provisioned"),
            initial_passwords: login.at("/initial_passwords"),
            tans: login.at("/tans"),
        ];
        rows.add("site_logins", [row, login.password()].concat());
    }
}

fn account(old: Document<'_>, rows: &mut Rows) {
    let row = columns![
        id: old.id,
        username: old.at("/username"),
        username_key: old.lower_case(&["/username"]),
        full_name: old.at("/full_name"),
        email: old.at("/email"),
        search_text: old.lower_case(&["/username", "/full_name"]),
        organisation_id: old.at("/organisation"),
        operator_staff: old.at("/operator_staff"),
        status: old.at("/status"),
        on_leave: old.at("/on_leave"),
        created_at: old.at("/created_at"),
        last_sign_in: old.at("/last_sign_in"),
        question: old.at("/question/0"),
        answer_hash: old.at("/question/1"),
        must_choose_roles: old.at("/must_choose_roles"),
        approves_from: old.at("/approves_from"),
        set_up_by: old.at("/set_up_by"),
    ];
    rows.add("accounts", [row, old.password()].concat());
    old.items("/roles")
        .for_each(|role| rows.add("account_roles", columns![account_id: old.id, role: role.at("")]));
    old.items("/sites")
        .for_each(|site| rows.add("account_sites", columns![account_id: old.id, ods_code: site.at("")]));
}

fn sign_in(old: Document<'_>, rows: &mut Rows) {
    let row = columns![
        id: old.id,
        account_id: old.reference("/account"),
        address: old.at("/address"),
        began_at: old.at("/began_at"),
        last_seen: old.at("/last_seen"),
        ended_at: old.at("/ended/0"),
        ended_how: old.at("/ended/1"),
        notice_dismissed: old.at("/notice_dismissed"),
        code_hash: old.at("/challenge/code"),
        code_tries: old.at("/challenge/tries"),
        question: old.at("/challenge/question"),
        must_reset: old.at("/must_reset"),
    ];
    rows.add("sign_ins", row);
}

fn attempt(old: Document<'_>, rows: &mut Rows) {
    rows.add(
        "attempts",
        columns![id: old.id, tries: old.at("/count"), forgotten_at: old.at("/forgotten_at")],
    );
}

fn control_form(old: Document<'_>, rows: &mut Rows) {
    let row = columns![
        id: old.id,
        organisation_id: old.reference("/organisation"),
        account_id: old.at("/account"),
        made_at: old.at("/made_at"),
        search_text: old.lower_case(&["/request/full_name", "/request/username"]),
        request: old.at("/request"),
        terms_accepted_at: old.at("/terms_accepted_at"),
        is_approved: old.at("/ruling/approved"),
        ruled_by: old.at("/ruling/by"),
        ruler_position: old.at("/ruling/position"),
        ruled_at: old.at("/ruling/at"),
    ];
    rows.add("control_forms", row);
}

fn review(old: Document<'_>, rows: &mut Rows) {
    let row = columns![
        id: old.id,
        organisation_id: old.reference("/organisation"),
        signed_at: old.at("/at"),
        signed_by: old.at("/by"),
        note: old.at("/note"),
        accounts: old.at("/rows"),
    ];
    rows.add("reviews", row);
}

fn act(old: Document<'_>, rows: &mut Rows) {
    let row = columns![
        id: old.id,
        done_at: old.at("/at"),
        actor: old.at("/actor"),
        actor_id: old.at("/actor_id"),
        organisation_id: old.reference("/organisation"),
        action: old.at("/action"),
        subject: old.at("/subject"),
        detail: old.at("/detail"),
        is_recorded: true,
        revision: old.revision,
    ];
    rows.add("acts", row);
}

fn invitation(old: Document<'_>, rows: &mut Rows) {
    let row = columns![
        id: old.id,
        organisation_id: old.at("/organisation"),
        person: old.at("/person"),
        email: old.at("/email"),
        expires_at: old.at("/expires_at"),
        code_hash: old.at("/code"),
        facts: old.at("/facts"),
    ];
    rows.add("invitations", row);
}

fn invitation_request(old: Document<'_>, rows: &mut Rows) {
    let row = columns![
        id: old.id,
        asked_at: old.at("/at"),
        organisation: old.at("/organisation"),
        address: old.at("/address"),
        person: old.at("/person"),
        email: old.at("/email"),
    ];
    rows.add("invitation_requests", row);
}

fn policy_version(old: Document<'_>, rows: &mut Rows) {
    let row = columns![
        number: old.at("/number"),
        title: old.at("/title"),
        stage: old.at("/stage"),
        edition: old.at("/edition"),
        edited_at: old.at("/edited_at"),
        authors: old.at("/authors"),
        barred: old.at("/barred"),
        approved_by: old.at("/approval/by"),
        approved_at: old.at("/approval/at"),
        approved_against: old.at("/approval/against"),
    ];
    rows.add("policy_versions", row);
    for (name, content) in old.members("/files") {
        rows.add("policy_files", columns![policy: old.at("/number"), name: name, content: content.at("")]);
    }
}

fn policy_state(old: Document<'_>, rows: &mut Rows) {
    let row = columns![
        one: 1_i64,
        active: old.at("/active"),
        previous: old.at("/previous"),
        shadow: old.at("/shadow/0"),
        shadow_edition: old.at("/shadow/1"),
        latest: old.at("/latest"),
        revision: old.revision,
    ];
    rows.add("policy_state", row);
}

fn logout(old: Document<'_>, rows: &mut Rows) {
    let row = columns![
        id: old.id,
        issuer: old.at("/issuer"),
        user_id: old.at("/user"),
        sign_in: old.at("/session"),
        issued_at: old.number("/at").saturating_mul(1000),
        revision: old.revision,
    ];
    rows.add("logouts", row);
}

fn tally(old: Document<'_>, rows: &mut Rows) {
    rows.add("tallies", columns![hour: old.at("/hour"), refused_for: "", calls: old.at("/permitted")]);
    for (reason, calls) in old.members("/refused") {
        rows.add("tallies", columns![hour: old.at("/hour"), refused_for: reason, calls: calls.at("")]);
    }
}

/// A chunk keeps the `seq` of its first record as its position, so new blocks go after the last.
fn stream(old: Document<'_>, rows: &mut Rows) {
    let shipped = old.within("/shipped");
    let row = columns![
        id: old.id,
        trail_id: shipped.at("/trail_id"),
        public_key: shipped.at("/public_key"),
        begun_at: old.at("/begun_at"),
        after_seq: shipped.at("/after/0"),
        after_hash: shipped.at("/after/1"),
        begins_at: old.at("/begun_at"),
        last_seq: shipped.at("/last_seq"),
        last_hash: shipped.at("/last_hash"),
        last_time: shipped.at("/last_time"),
        last_block: shipped.number("/last_seq") + 1,
        last_week: 0_i64,
        whole_through: shipped.at("/last_time"),
        is_stopped: false,
        parted: shipped.at("/parted"),
    ];
    rows.add("trail_streams", row);
}
