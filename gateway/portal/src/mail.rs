//! Plain-text mail, by SMTP or into a folder.

use std::path::PathBuf;
use std::time::Duration;

use lettre::message::Mailbox;
use lettre::message::header::ContentType;
use lettre::transport::smtp::extension::ClientId;
use lettre::{AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor};
use nrd_clock::Clock;
use nrd_registry::Mail;
use url::{Host, Url};

pub struct Mailer {
    from: Mailbox,
    way: Way,
    /// Without its user name and password.
    server: Option<Url>,
}

enum Way {
    Smtp(Box<AsyncSmtpTransport<Tokio1Executor>>),
    Folder(PathBuf),
}

const PATIENCE: Duration = Duration::from_secs(15);

impl Mailer {
    /// An error names the key of `[mail]` that is at fault.
    pub fn new(
        smtp_url: Option<&str>,
        allow_plain: bool,
        from: &str,
        folder: PathBuf,
    ) -> Result<Self, (&'static str, String)> {
        Self::of_portal("", smtp_url, allow_plain, from, folder)
    }

    /// The same, for a portal whose `public_url` gives a name to greet the mail server with.
    pub fn of_portal(
        public_url: &str,
        smtp_url: Option<&str>,
        allow_plain: bool,
        from: &str,
        folder: PathBuf,
    ) -> Result<Self, (&'static str, String)> {
        let from: Mailbox = from.parse().map_err(|_| {
            ("from", "this is not an address, such as Gateway <gateway@example.org>".to_owned())
        })?;
        let Some(text) = smtp_url else { return Ok(Self { from, way: Way::Folder(folder), server: None }) };
        // The URL may hold a password, so it is not quoted.
        let unreadable = || {
            (
                "smtp_url",
                "expected smtps://host, smtp://host:587?tls=required, or smtp://127.0.0.1".to_owned(),
            )
        };
        let url = Url::parse(text).map_err(|_| unreadable())?;
        let is_loopback = match url.host() {
            Some(Host::Ipv6(address)) => address.is_loopback(),
            _ => url.host_str().is_some_and(|host| {
                host == "localhost"
                    || host.parse().is_ok_and(|address: std::net::Ipv4Addr| address.is_loopback())
            }),
        };
        let is_encrypted = url.scheme() == "smtps"
            || url
                .query_pairs()
                .find(|(name, _)| name == "tls")
                .is_some_and(|(_, value)| value == "required");
        let mut transport = AsyncSmtpTransport::<Tokio1Executor>::from_url(text).map_err(|_| unreadable())?;
        if !(is_encrypted || is_loopback || allow_plain) {
            let advice = "sign-in codes would cross the network in clear; use smtps:// or ?tls=required, \
                          or set `allow_plain_smtp = true`";
            return Err(("smtp_url", advice.to_owned()));
        }
        if let Some(name) = greeting(&url, public_url, from.email.domain()) {
            transport = transport.hello_name(ClientId::Domain(name));
        }
        let usual_port = if url.scheme() == "smtps" {
            465
        } else if url.query().is_some() {
            587
        } else {
            25
        };
        let server = format!(
            "{}://{}:{}",
            url.scheme(),
            url.host_str().unwrap_or_default(),
            url.port().unwrap_or(usual_port)
        );
        Ok(Self { from, way: Way::Smtp(Box::new(transport.build())), server: server.parse().ok() })
    }

    /// `None` where mail goes into a folder.
    pub fn server(&self) -> Option<&Url> {
        self.server.as_ref()
    }

    /// Greets the server and signs in, but sends nothing.
    pub async fn try_out(&self) -> Result<(), String> {
        let Way::Smtp(transport) = &self.way else { return Ok(()) };
        match tokio::time::timeout(PATIENCE, transport.test_connection()).await {
            Ok(Ok(true)) => Ok(()),
            Ok(Err(error)) => Err(in_words(&error)),
            _ => Err("the mail server did not answer in time".to_owned()),
        }
    }

    pub(crate) fn describe(&self) -> String {
        match &self.way {
            Way::Smtp(_) => format!("By SMTP, from {}", self.from),
            Way::Folder(folder) => format!("Not sent: written to {}", folder.display()),
        }
    }

    pub(crate) async fn send(&self, mail: &Mail) -> Result<(), String> {
        let (id, to) = (
            uuid::Uuid::new_v4().simple(),
            Mailbox::new(None, mail.to.parse().map_err(|_| "the address is not one")?),
        );
        let builder = Message::builder()
            .from(self.from.clone())
            .to(to)
            .subject(mail.subject)
            .header(ContentType::TEXT_PLAIN);
        let builder = builder.message_id(Some(format!("<{id}@{}>", self.from.email.domain())));
        let message = builder.body(mail.text.clone()).map_err(|error| error.to_string())?;
        match &self.way {
            Way::Smtp(transport) => {
                let sent = tokio::time::timeout(PATIENCE, transport.send(message))
                    .await
                    .map_err(|_| "the mail server did not answer in time")?;
                sent.map(drop).map_err(|error| in_words(&error))
            }
            Way::Folder(folder) => {
                let path = folder.join(format!("{}-{id}.eml", Clock::system().now().millis()));
                nrd_audit::write_whole(&path, &message.formatted()).map_err(|error| error.to_string())
            }
        }
    }
}

fn in_words(error: &lettre::transport::smtp::Error) -> String {
    let cause = nrd_outbound::root_cause(error);
    error
        .status()
        .map_or_else(|| cause.clone(), |status| format!("the mail server answered {status}: {cause}"))
}

/// Relays refuse a greeting that is not a full domain name. With `None`, it is the machine's own name.
fn greeting(smtp_url: &Url, public_url: &str, sender_domain: &str) -> Option<String> {
    let chosen = smtp_url.path().trim_matches('/');
    if !chosen.is_empty() {
        return Some(chosen.to_owned());
    }
    let portal = Url::parse(public_url).ok();
    let names = portal.as_ref().and_then(Url::domain).into_iter().chain([sender_domain]);
    let mut domains = names.filter_map(|name| match Host::parse(name) {
        Ok(Host::Domain(ascii)) => Some(ascii),
        _ => None,
    });
    domains.find(|name| name.contains('.'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_greeting_is_the_first_full_domain_name_that_is_known() {
        for (smtp_url, public_url, sender, expected) in [
            ("smtp://relay/chosen.test", "https://portal.test", "sender.test", Some("chosen.test")),
            ("smtp://relay/?tls=required", "https://portal.test:8443", "sender.test", Some("portal.test")),
            ("smtp://relay", "http://127.0.0.1:8081", "sender.test", Some("sender.test")),
            ("smtp://relay", "https://portal", "bücher.test", Some("xn--bcher-kva.test")),
            ("smtp://relay", "", "localhost", None),
        ] {
            let found = greeting(&smtp_url.parse().unwrap(), public_url, sender);
            assert_eq!(found.as_deref(), expected, "{smtp_url} {public_url} {sender}");
        }
    }
}
