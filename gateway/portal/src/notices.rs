//! Mail to those who must act. It quotes nothing that a stranger wrote, and Home lists the same things.

use std::sync::Arc;
use std::time::Duration;

use nrd_registry::systems::EXPIRY_NOTICE_DAYS;
use nrd_registry::{Account, Error, Mail, Reminder};

use crate::Portal;

pub(crate) struct Notice<'a> {
    pub(crate) subject: &'static str,
    pub(crate) sentence: &'a str,
    /// Of the page on which to act.
    pub(crate) path: &'a str,
}

/// A slow mail server holds up a page for no longer than this. The sending goes on.
const PATIENCE: Duration = Duration::from_secs(2);

impl Portal {
    /// Reminds people of reviews and certificates. Call it often: it does so once a week, on one replica.
    pub async fn remind(self: &Arc<Self>) -> Result<(), Error> {
        self.readings.forget_old();
        let reminders = self.gateway.registry.reminders(&self.zone).await?;
        let certificates = format!("A site's certificate expires within {EXPIRY_NOTICE_DAYS} days.");
        let mail = |Reminder { account, has_review_due, has_certificates_expiring }: &Reminder| {
            let review =
                has_review_due.then_some("This quarter's review of accounts has not been signed off.");
            let sentences =
                review.into_iter().chain(has_certificates_expiring.then_some(certificates.as_str()));
            let sentence = &nrd_policy::text::joined(sentences, "\n");
            self.mail_to(account, &Notice { subject: "Something is waiting for you", sentence, path: "/" })
        };
        self.send_all(reminders.iter().map(mail).collect()).await;
        Ok(())
    }

    pub(crate) async fn tell(self: &Arc<Self>, accounts: &[Account], notice: &Notice<'_>) {
        self.send_all(accounts.iter().map(|account| self.mail_to(account, notice)).collect()).await;
    }

    fn mail_to(&self, account: &Account, Notice { subject, sentence, path }: &Notice<'_>) -> Mail {
        let text = format!("{sentence}\n\n{}{path}\n", self.settings.public_url);
        Mail { to: account.email.clone(), subject, text }
    }

    async fn send_all(self: &Arc<Self>, mails: Vec<Mail>) {
        let portal = self.clone();
        let sending = actix_web::rt::spawn(async move {
            for mail in &mails {
                // It has been logged, and what it is about has been done.
                drop(portal.send(mail).await);
            }
        });
        drop(tokio::time::timeout(PATIENCE, sending).await);
    }
}
