//! `demo`: the real gateway, configured to trust a sandbox that lives as long as it does.

mod day;
mod people;

use std::io::Write;
use std::net::TcpListener;
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::Args;
use nrd_outbound::ClientSettings;
use nrd_registry::Role;
use nrd_registry::accounts::Issued;
use nrd_sandbox::{ASID, EXEMPT_PATIENT, Person, Sandbox, eps_claim, exemption_check};
use reqwest::RequestBuilder;
use serde_json::Value;

use crate::output::{Ending, Failure, Out, failure};
use crate::serve::{Running, Signals};

#[derive(Args)]
pub struct Arguments {
    /// The port to listen on. By default 8080, or any other if that is taken.
    #[arg(long)]
    port: Option<u16>,
    /// Stop after the example calls.
    #[arg(long)]
    once: bool,
    /// Follow edits to a policy folder. The portal then only reads the policy.
    #[arg(long)]
    policy_folder: bool,
}

const EXEMPTION: &str = "/rtec-api-gateway/search";
const CLAIM: &str = "/FHIR/R4/Claim";
const WORKBOOK: &str = "roles.xlsx";

struct Demo {
    sandbox: Sandbox,
    client: reqwest::Client,
    url: String,
    out: Out,
}

pub fn run(arguments: &Arguments) -> Ending {
    let dir = tempfile::Builder::new().prefix("nrd-gateway-demo-").tempdir()?;
    let (sandbox, config) = (Sandbox::start(None)?, dir.path().join("gateway.toml"));
    let port = arguments.port.unwrap_or_else(|| free_or_any(8080));
    let portal_port = if port == 8080 { free_or_any(8081) } else { 0 };
    let source = if arguments.policy_folder { "folder" } else { "registry" };
    let own = format!(
        "[server]\n\
         listen = \"127.0.0.1:{port}\"\n\
         admin_listen = \"127.0.0.1:0\"\n\
         data_dir = \"data\"\n\
         workers = 1\n\
         log_level = \"warn\"\n\n\
         [portal]\n\
         listen = \"127.0.0.1:{portal_port}\"\n\
         approval_wait_hours = 0\n\n\
         [policy]\n\
         source = \"{source}\"\n\
         dir = \"policy\"\n\n\
         [system]\n\
         asid = \"{ASID}\"\n\
         organisations = [\"FML84\", \"FQ123\"]\n\n\
         [sessions]\n\n"
    );
    std::fs::write(&config, own + &sandbox.platform_configuration(dir.path())? + &sandbox.pack_service())?;
    crate::policy::folder::write_shipped(&dir.path().join("policy"))?;
    std::fs::OpenOptions::new()
        .append(true)
        .open(dir.path().join("policy/routes.toml"))?
        .write_all(nrd_sandbox::PACK_ROUTES.as_bytes())?;
    std::fs::write(dir.path().join(WORKBOOK), nrd_sandbox::example_workbook().map_err(failure)?)?;

    actix_web::rt::System::new().block_on(async {
        let mut signals = Signals::listen()?;
        let running = Running::start(&config).await?;
        let accounts = people::accounts(&running.gateway.registry).await?;
        let tls = nrd_outbound::tls::client(Vec::new(), None)?;
        let client = ClientSettings::new(&tls, Duration::from_secs(30)).client()?;
        let mut demo = Demo { sandbox, client, url: format!("http://{}", running.address), out: Out::new() };
        let mut shown = demo.show_calls().await;
        if shown.is_ok() && !arguments.once {
            shown =
                demo.suggest(&config).and_then(|()| demo.say_where(&running, &config, arguments, &accounts));
        }
        if shown.is_ok() && !arguments.once {
            tokio::select! {
                () = signals.stop_asked() => {}
                _ = demo.show_mail(dir.path().join("data/mail")) => {}
            }
        }
        running.stop().await;
        shown.and_then(|()| demo.out.end(true))
    })
}

fn free_or_any(port: u16) -> u16 {
    if TcpListener::bind(("127.0.0.1", port)).is_ok() { port } else { 0 }
}

impl Demo {
    async fn show_calls(&mut self) -> Result<(), Failure> {
        self.out.line(format_args!(
            "nrd-gateway is listening on {}, with stand-ins for Spine, CIS2, a SAML provider \
             and the NHS services.",
            self.url
        ))?;
        self.heading(
            "1. A pharmacist (R8003 at FML84) checks an exemption. \
             R8003 has B0572, which includes B0570: permitted.",
        )?;
        self.call(&Person::pharmacist(), EXEMPTION, &exemption_check(EXEMPT_PATIENT), 200).await?;
        let received = self
            .sandbox
            .upstream_calls()
            .pop()
            .ok_or_else(|| failure("the permitted call did not reach the upstream"))?;
        self.out.line(format_args!(
            "   The upstream got this audit token: {}",
            received.header("authorization").unwrap_or_default()
        ))?;
        let claims = serde_json::to_string_pretty(&received.audit_claims())?;
        claims.lines().try_for_each(|line| self.out.line(format_args!("   {line}")))?;

        self.heading("2. A student (R8004 at FML84) sends a claim, which needs B0572: refused.")?;
        self.call(&Person::student(), CLAIM, &eps_claim(&Person::student(), "FML84"), 403).await?;

        self.heading("3. A short day on the NHS API platform.")?;
        self.play_day().await
    }

    async fn call(
        &mut self,
        person: &Person,
        path: &str,
        body: &Value,
        expected: u16,
    ) -> Result<(), Failure> {
        let ticket = format!("Spine {}", self.sandbox.spine_ticket(person));
        let reply = self.send(self.post(path, body).header("Authorization", ticket), expected).await?;
        Ok(self.out.line(format_args!("   {reply}"))?)
    }

    fn post(&self, path: &str, body: &Value) -> RequestBuilder {
        let request = self.client.post(format!("{}{path}", self.url));
        request.header("Content-Type", "application/json").body(body.to_string())
    }

    /// Shows the call and its status, and gives the reply.
    async fn send(&mut self, request: RequestBuilder, expected: u16) -> Result<String, Failure> {
        let request = request.build()?;
        let call = format!("{} {}", request.method(), request.url().path());
        let response = self.client.execute(request).await?;
        let (status, reason) = (response.status(), response.headers().get("x-refusal-reason"));
        let reason = reason.and_then(|reason| reason.to_str().ok()).unwrap_or_default();
        self.out.line(format!("   {call} -> {status} {reason}").trim_end())?;
        let reply = response.text().await?;
        if status != expected {
            return Err(failure(format_args!("the demo expected {expected}, and got {status}: {reply}")));
        }
        Ok(reply)
    }

    fn suggest(&mut self, config: &Path) -> Result<(), Failure> {
        let check = exemption_check(EXEMPT_PATIENT);
        let spine =
            |person: Person| format!("-H 'Authorization: Spine {}'", self.sandbox.spine_ticket(&person));
        let (access_token, id_claims) = self.sandbox.cis2_sign_in(&Person::pharmacist());
        let cis2 = format!(
            "-H 'Authorization: Bearer {access_token}' -H 'X-Id-Token: {}'",
            self.sandbox.sign(&id_claims)?
        );
        let calls = [
            (
                "The pharmacist checks an exemption (200)",
                spine(Person::pharmacist()),
                EXEMPTION,
                check.clone(),
            ),
            ("The student checks an exemption (200)", spine(Person::student()), EXEMPTION, check.clone()),
            (
                "A locum names the pharmacy where they are working (200)",
                spine(Person::locum()) + " -H 'NHSD-End-User-Organisation-ODS: FQ123'",
                EXEMPTION,
                check.clone(),
            ),
            (
                "An R1290 with nothing added holds no activity (403)",
                spine(Person::with_nothing_added()),
                EXEMPTION,
                check,
            ),
            (
                "The pharmacist signs in through CIS2, good for an hour, and claims (200)",
                cis2,
                CLAIM,
                eps_claim(&Person::pharmacist(), "FML84"),
            ),
        ];
        self.heading("Try these in another terminal:")?;
        for (title, headers, path, body) in calls {
            self.heading(&format!("# {title}"))?;
            self.out.line(format_args!(
                "curl -si {}{path} {headers} -H 'Content-Type: application/json' -d '{body}'",
                self.url
            ))?;
        }
        self.heading("# The audit trail")?;
        let program = std::env::current_exe()?;
        Ok(self.out.line(format_args!("{} audit search --config {}", program.display(), config.display()))?)
    }

    fn say_where(
        &mut self,
        running: &Running,
        config: &Path,
        arguments: &Arguments,
        accounts: &[Issued],
    ) -> Result<(), Failure> {
        let [folder, workbook] = ["policy", WORKBOOK].map(|name| config.with_file_name(name));
        self.heading(&if arguments.policy_folder {
            format!("Edits to {} apply within 2 seconds.", folder.display())
        } else {
            format!("To change the policy, upload this workbook in the portal: {}", workbook.display())
        })?;
        running
            .admin_address
            .iter()
            .try_for_each(|address| self.out.line(format_args!("Metrics are at http://{address}/metrics")))?;
        let portal = running.portal_address.map(|address| format!("http://{address}/")).unwrap_or_default();
        for (place, Issued { account, password }) in accounts.iter().enumerate() {
            let whose = format!("username {}, initial password {password}", account.username);
            self.out.line(match place {
                0 => format!("The portal is at {portal} for {whose}"),
                _ => format!("  and as {} for {whose}", Role::list(&account.roles)),
            })?;
        }
        self.out.line("Its mail, with the sign-in codes, will be shown here.")?;
        self.out.line("Press Ctrl-C to stop. The demo's keys and files go with it.")?;
        Ok(self.out.flush()?)
    }

    async fn show_mail(&mut self, folder: PathBuf) -> std::io::Result<()> {
        let mut shown = Vec::new();
        loop {
            tokio::time::sleep(Duration::from_millis(300)).await;
            for path in folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()) {
                if path.extension().is_some_and(|ending| ending == "eml") && !shown.contains(&path) {
                    self.heading(&format!("# Mail: {}", path.display()))?;
                    // Long lines of a message are folded with a final `=`.
                    let text = std::fs::read_to_string(&path)?.replace("=\r\n", "");
                    text.lines()
                        .skip_while(|line| !line.is_empty())
                        .try_for_each(|line| self.out.line(line))?;
                    self.out.flush()?;
                    shown.push(path);
                }
            }
        }
    }

    fn heading(&mut self, text: &str) -> std::io::Result<()> {
        self.out.line("").and_then(|()| self.out.line(text))
    }
}
