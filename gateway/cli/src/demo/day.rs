//! A pharmacist's short day, from signing in to a batch of claims after they have left.

use nrd_sandbox::{
    EXEMPT_PATIENT, Person, eps_claim, eps_dispense, eps_release, exemption_check, status_update,
};
use reqwest::RequestBuilder;
use serde_json::{Value, json};

use super::{CLAIM, Demo, EXEMPTION};
use crate::output::{Failure, failure};

const PHARMACY: &str = "FML84";

impl Demo {
    pub(super) async fn play_day(&mut self) -> Result<(), Failure> {
        let pharmacist = Person::pharmacist();
        let (access_token, id_claims) = self.sandbox.cis2_sign_in(&pharmacist);
        let signing_in = self.post("/sessions", &json!({})).bearer_auth(access_token);
        let signing_in = signing_in.header("X-Id-Token", self.sandbox.sign(&id_claims)?);
        let session = self
            .open("The pharmacist signs in through CIS2, and trades that for a session.", signing_in)
            .await?;

        let patient = format!("{}/personal-demographics/FHIR/R4/Patient/{EXEMPT_PATIENT}", self.url);
        let (release, dispense) = (eps_release(&pharmacist, PHARMACY), eps_dispense(&pharmacist, PHARMACY));
        let work = [
            ("They look a patient up,", self.client.get(patient), 200),
            (
                "download the nominated prescriptions,",
                self.post("/fhir-dispensing/FHIR/R4/Task/$release", &release),
                200,
            ),
            ("check the exemption,", self.post(EXEMPTION, &exemption_check(EXEMPT_PATIENT)), 200),
            ("dispense,", self.post("/fhir-dispensing/FHIR/R4/$process-message", &dispense), 200),
            (
                "and update the status.",
                self.post("/prescription-status-update", &status_update(&[PHARMACY])),
                201,
            ),
        ];
        for (title, request, expected) in work {
            self.step(title, request.header("Authorization", &session), expected).await?;
        }

        let opening =
            self.post("/sessions", &json!({ "purpose": "batch" })).header("Authorization", &session);
        let batch = self.open("They start a batch of claims.", opening).await?;
        let logout = self.client.post(format!("{}{}", self.url, nrd_proxy::LOGOUT_PATH));
        let logout = logout.header("Content-Type", "application/x-www-form-urlencoded");
        let logout = logout.body(format!("logout_token={}", self.sandbox.logout_token(&id_claims)?));
        self.step("They log out,", logout, 200).await?;

        let (path, body) = (format!("/fhir-dispensing{CLAIM}"), eps_claim(&pharmacist, PHARMACY));
        self.step(
            "which ends their session.",
            self.post(&path, &body).header("Authorization", &session),
            401,
        )
        .await?;
        self.step(
            "The batch goes on claiming,",
            self.post(&path, &body).header("Authorization", &batch),
            200,
        )
        .await?;
        let closing =
            self.client.delete(format!("{}/sessions/current", self.url)).header("Authorization", &batch);
        self.step("and is closed when it is done.", closing, 204).await.map(drop)
    }

    async fn step(&mut self, title: &str, request: RequestBuilder, expected: u16) -> Result<String, Failure> {
        self.out.line(format_args!("   # {title}"))?;
        self.send(request, expected).await
    }

    /// Gives the value of `Authorization` for the session that the request opens.
    async fn open(&mut self, title: &str, request: RequestBuilder) -> Result<String, Failure> {
        let mut reply: Value = serde_json::from_str(&self.step(title, request, 201).await?)?;
        let token = reply.as_object_mut().and_then(|reply| reply.remove("token"));
        self.out.line(format_args!("   {reply}"))?;
        let token =
            token.as_ref().and_then(Value::as_str).ok_or_else(|| failure("the session has no token"))?;
        Ok(format!("Session {token}"))
    }
}
