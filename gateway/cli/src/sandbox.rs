//! `sandbox`: the stand-ins alone, to try a configuration of one's own against.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;
use nrd_policy::PolicyFiles;
use nrd_sandbox::{API_KEY, ASID, AUDIENCE, EXEMPT_PATIENT, Person, Sandbox};

use crate::output::{Ending, Out, about};
use crate::serve::Signals;

#[derive(Args)]
pub struct Arguments {
    /// Register this key set for the application, as `init` wrote it.
    #[arg(long, value_name = "FILE")]
    key_set: Option<PathBuf>,
    /// The port to listen on, on loopback.
    #[arg(long, default_value_t = 8090)]
    port: u16,
}

/// The same each time, so that a configuration outlasts the sandbox.
const SECRET: &str = "sandbox-secret";

pub fn run(Arguments { key_set, port }: &Arguments) -> Ending {
    let sandbox = Sandbox::start_on(*port, None)
        .map_err(about(format_args!("cannot listen on port {port}; choose another with --port")))?;
    sandbox.set_client_secret(SECRET);
    if let Some(path) = key_set {
        sandbox
            .register_key_set(&nrd_policy::text::decode(&PolicyFiles::read_file(path)?))
            .map_err(about(path.display()))?;
    }
    let (url, mut out) = (sandbox.url(), Out::new());
    let (access_token, claims) = sandbox.cis2_sign_in(&Person::pharmacist());
    let id_token = sandbox.sign(&claims)?;
    let text = format!(
        "Stand-ins for the NHS services are at {url}. These are the values to fill in:\n\n\
         [system]             asid = \"{ASID}\"\n\
         [system]             organisations = [\"FML84\"]\n\
         [[identity.oidc]]    issuer = \"{url}/oidc\"\n\
         [[identity.oidc]]    audiences = [\"{AUDIENCE}\"]\n\
         [platform]           url = \"{url}\"\n\
         [platform]           client_id = \"{API_KEY}\"\n\
         [upstreams.rtec]     url = \"{url}\"\n\
         application.secret   {SECRET}\n\n\
         Once a gateway for one system is serving, a pharmacist can look a patient up through it, for the next hour:\n\n\
         curl -i http://127.0.0.1:8080/personal-demographics/FHIR/R4/Patient/{EXEMPT_PATIENT} \
         -H 'Authorization: Bearer {access_token}' -H 'X-Id-Token: {id_token}'\n\n\
         Press Ctrl-C to stop."
    );
    actix_web::rt::System::new().block_on(async {
        let mut signals = Signals::listen()?;
        text.lines().try_for_each(|line| out.line(line))?;
        out.flush()?;
        signals.stop_asked().await;
        out.end(true)
    })
}
