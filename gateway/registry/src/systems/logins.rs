//! A site's login: the client ID, user ID, password and TAN with which it gets and keeps its certificate.

use nrd_clock::Time;
use nrd_policy::OdsCode;
use serde::{Deserialize, Serialize};

use super::{Download, Site};
use crate::accounts::Password;
use crate::attempts::Counter;
use crate::keys::{Keys, random_digits, random_id, random_secret};
use crate::store::Tx;
use crate::{Account, Actor, Error, Registry};

/// In replies during a password's last seven days.
pub const NOTICE: &str = "NMVS_NOTIFY_AU_02";
const PASSWORD_DAYS: i64 = 90;
const TAN_DAYS: i64 = 90;
const MOST_EARLIER: usize = 99;
const TRIES: u32 = 8;
/// How long a certificate outlasts its renewal.
const RENEWAL_OVERLAP_DAYS: i64 = 7;

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Login {
    pub client_id: String,
    pub user_id: String,
    /// Keyed hashes. There are several only where an unused login was issued again, and the first
    /// to be used ends the rest.
    pub(super) initial_passwords: Vec<String>,
    pub(super) tans: Vec<(String, Time)>,
    /// The site's own choice, once it has made one.
    pub(super) password: Password,
    pub terms_accepted_at: Option<Time>,
    pub is_enrolled: bool,
    /// The supplier that was given its secrets.
    pub(super) held_by: Option<String>,
    /// Its secrets went in a file, to whoever supplied the site.
    pub(super) was_provisioned: bool,
}

/// A login's secrets, to be sent by separate ways. They are not kept.
#[derive(Debug, Clone)]
pub struct Enrolment {
    pub client_id: String,
    pub user_id: String,
    pub password: String,
    pub tan: String,
}

/// What a site says of itself, and where from.
#[derive(Clone, Copy)]
pub struct SiteAuth<'a> {
    pub client_id: &'a str,
    pub user_id: &'a str,
    pub password: &'a str,
    pub address: &'a str,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Standing {
    /// `None` while it is the initial one.
    pub password_expires_at: Option<Time>,
    pub has_notice: bool,
}

/// A write transaction in which the login's password is known to be right.
struct Authenticated {
    tx: Tx,
    site: Site,
    login: Login,
}

impl Login {
    pub(super) fn new(code: OdsCode, held_by: Option<String>) -> Result<Self, Error> {
        Ok(Self {
            client_id: format!("{code}-{}", random_id()?),
            user_id: format!("site{code}"),
            initial_passwords: Vec::new(),
            tans: Vec::new(),
            password: Password::default(),
            terms_accepted_at: None,
            is_enrolled: false,
            was_provisioned: false,
            held_by,
        })
    }

    /// When the newest that has not been used was made.
    pub fn tan_made_at(&self) -> Option<Time> {
        self.tans.first().map(|(_, ends)| ends.plus_days(-TAN_DAYS))
    }

    pub fn standing(&self, now: Time) -> Standing {
        let password_expires_at = self.password.hash().map(|_| self.password.set_at.plus_days(PASSWORD_DAYS));
        Standing { password_expires_at, has_notice: has_notice(password_expires_at, now) }
    }

    /// With `keep_earlier`, those issued before go on working until their TANs expire.
    pub(super) fn issue(&mut self, keys: &Keys, keep_earlier: bool, now: Time) -> Result<Enrolment, Error> {
        let kept =
            self.tans.iter().take(MOST_EARLIER).filter(|(_, ends)| keep_earlier && now < *ends).count();
        let password = random_secret()?;
        self.initial_passwords.truncate(kept);
        self.initial_passwords.insert(0, keys.hash(&self.client_id, &password));
        self.tans.truncate(kept);
        Ok(Enrolment {
            tan: self.add_tan(keys, now)?,
            client_id: self.client_id.clone(),
            user_id: self.user_id.clone(),
            password,
        })
    }

    fn add_tan(&mut self, keys: &Keys, now: Time) -> Result<String, Error> {
        let tan = random_digits(8)?;
        self.tans.insert(0, (keys.hash(&self.client_id, &tan), now.plus_days(TAN_DAYS)));
        Ok(tan)
    }
}

impl Registry {
    /// For one site, by hand. An earlier login and its certificates end.
    pub async fn issue_login(
        &self,
        manager: &Account,
        code: OdsCode,
        sent_to: &str,
    ) -> Result<Enrolment, Error> {
        self.change_site(
            manager,
            code,
            ["site login issued", &format!("to {sent_to}")],
            |site, supplier, now| {
                site.revoke_certificates(now);
                site.login.insert(Login::new(code, supplier)?).issue(&self.keys, false, now)
            },
        )
        .await
    }

    /// For another certificate, with the password that the site already has.
    pub async fn issue_tan(
        &self,
        manager: &Account,
        code: OdsCode,
        sent_to: &str,
    ) -> Result<Enrolment, Error> {
        self.change_site(manager, code, ["TAN issued", &format!("to {sent_to}")], |site, _, now| {
            let login = site.login.as_mut().ok_or(Error::Forbidden)?;
            login.tans.clear();
            Ok(Enrolment {
                tan: login.add_tan(&self.keys, now)?,
                client_id: login.client_id.clone(),
                user_id: login.user_id.clone(),
                password: String::new(),
            })
        })
        .await
    }

    /// And those that were got by renewing it, as whoever has its key could have.
    pub async fn revoke_certificate(
        &self,
        manager: &Account,
        code: OdsCode,
        fingerprint: &str,
    ) -> Result<(), Error> {
        self.change_site(manager, code, ["certificate revoked", fingerprint], |site, _, now| {
            site.certificates.iter().find(|each| each.fingerprint == fingerprint).ok_or(Error::Forbidden)?;
            site.revoke_line(|each| each.fingerprint == fingerprint, now);
            Ok(())
        })
        .await
    }

    /// G615: for a single-use TAN, or to renew the certificate that the caller is connected with.
    pub async fn download_certificate(
        &self,
        auth: SiteAuth<'_>,
        tan: &str,
        connected_with: Option<&str>,
    ) -> Result<(Download, Standing), Error> {
        let Authenticated { mut tx, mut site, mut login } =
            self.authenticate_site(Counter::DOWNLOAD, auth).await?;
        let now = tx.now;
        let has_tan = login
            .tans
            .iter()
            .any(|(hash, ends)| now < *ends && self.keys.matches(&login.client_id, tan.trim(), hash));
        let renewed = site.certificates.iter_mut().find(|each| {
            tan.trim().is_empty() && each.is_good(now) && Some(each.fingerprint.as_str()) == connected_with
        });
        let is_expired = login.standing(now).password_expires_at.is_some_and(|expiry| now >= expiry);
        match renewed {
            Some(old) if !is_expired => {
                old.expires_at = old.expires_at.min(now.plus_days(RENEWAL_OVERLAP_DAYS))
            }
            None if has_tan && !is_expired => login.tans.clear(),
            _ => return refuse(tx, auth, Some(&site)).await,
        }
        login
            .initial_passwords
            .retain(|hash| self.keys.matches(auth.client_id, auth.password, hash) || login.is_enrolled);
        // A certificate has one successor. If it is renewed again, the first answer was lost or stolen.
        let renewed_from = connected_with.filter(|_| !has_tan);
        site.revoke_line(|each| renewed_from.is_some() && each.renewed_from.as_deref() == renewed_from, now);
        let download = self.issue_certificate(&mut tx, &mut site, &login.user_id, renewed_from).await?;
        let action = if has_tan { "certificate downloaded" } else { "certificate renewed" };
        let standing =
            self.conclude(Authenticated { tx, site, login }, Counter::DOWNLOAD, auth, action).await?;
        Ok((download, standing))
    }

    /// G445. An expired password can still be changed.
    pub async fn change_site_password(
        &self,
        auth: SiteAuth<'_>,
        new: &str,
        accepts_terms: bool,
    ) -> Result<Standing, Error> {
        let Authenticated { mut tx, login: before, .. } =
            self.authenticate_site(Counter::SITE_PASSWORD, auth).await?;
        self.forget_tries(&mut tx, Counter::SITE_PASSWORD, auth.client_id).await?;
        tx.commit().await?;
        if !accepts_terms {
            return Err(Error::field("terms", "The terms must be accepted."));
        }
        if before.initial_passwords.iter().any(|hash| self.keys.matches(auth.client_id, new, hash)) {
            return Err(Error::field("new_password", "The new password must not be the initial one."));
        }
        let hash = self.chosen_password(new, &[&before.user_id], &before.password).await?;
        let Authenticated { tx, site, mut login } = self.confirm(auth, Some(before)).await?;
        login.password.replace(hash, false, tx.now);
        login.terms_accepted_at = Some(tx.now);
        let action = "site password changed and terms accepted";
        self.conclude(Authenticated { tx, site, login }, Counter::SITE_PASSWORD, auth, action).await
    }

    /// Whether a password works and how long it has left, with when each good certificate expires,
    /// by fingerprint.
    pub async fn site_standing(&self, auth: SiteAuth<'_>) -> Result<(Standing, Vec<(String, Time)>), Error> {
        let Authenticated { mut tx, site, login } =
            self.authenticate_site(Counter::SITE_PASSWORD, auth).await?;
        self.forget_tries(&mut tx, Counter::SITE_PASSWORD, auth.client_id).await?;
        let now = tx.now;
        let good = site
            .certificates
            .into_iter()
            .filter(|each| each.is_good(now))
            .map(|each| (each.fingerprint, each.expires_at));
        tx.commit().await.map(|()| (login.standing(now), good.collect()))
    }

    async fn authenticate_site(&self, counter: Counter, auth: SiteAuth<'_>) -> Result<Authenticated, Error> {
        self.admit_try(counter, auth.client_id, TRIES).await?;
        let login = login_named(&mut self.store.read().await?, auth.client_id).await?.map(|(_, login)| login);
        let is_own =
            self.hasher.verify(auth.password, login.as_ref().and_then(|login| login.password.hash())).await?;
        let is_initial = |login: &Login| {
            login.password.hash().is_none()
                && login
                    .initial_passwords
                    .iter()
                    .any(|hash| self.keys.matches(auth.client_id, auth.password, hash))
        };
        let checked = login.filter(|login| {
            login.user_id.eq_ignore_ascii_case(auth.user_id) && (is_own || is_initial(login))
        });
        self.confirm(auth, checked).await
    }

    /// Hashing is done outside the write lock, so the password may have changed meanwhile.
    async fn confirm(&self, auth: SiteAuth<'_>, checked: Option<Login>) -> Result<Authenticated, Error> {
        let mut tx = self.store.write().await?;
        match login_named(&mut tx, auth.client_id).await? {
            Some((site, login))
                if checked.is_some_and(|checked| checked.password.hash() == login.password.hash()) =>
            {
                Ok(Authenticated { tx, site, login })
            }
            other => refuse(tx, auth, other.as_ref().map(|(site, _)| site)).await,
        }
    }

    async fn conclude(
        &self,
        Authenticated { mut tx, site, login }: Authenticated,
        counter: Counter,
        auth: SiteAuth<'_>,
        action: &str,
    ) -> Result<Standing, Error> {
        let standing = login.standing(tx.now);
        let site = Site { login: Some(Login { is_enrolled: true, ..login }), ..site };
        tx.put(&site).await?;
        self.forget_tries(&mut tx, counter, auth.client_id).await?;
        tx.finish(
            Actor::Outsider(auth.address),
            &site.organisation,
            [action, site.ods_code.as_str(), auth.client_id],
        )
        .await
        .map(|()| standing)
    }
}

pub(super) fn has_notice(password_expires_at: Option<Time>, now: Time) -> bool {
    password_expires_at.is_some_and(|expiry| now >= expiry.plus_days(-7))
}

/// A client ID starts with its site's ODS code.
async fn login_named(tx: &mut Tx, client_id: &str) -> Result<Option<(Site, Login)>, Error> {
    let site = tx.get::<Site>(client_id.split('-').next().unwrap_or_default()).await?;
    Ok(site.and_then(|site| {
        site.login.clone().filter(|login| login.client_id == client_id).map(|login| (site, login))
    }))
}

/// What was tried is not recorded, as it may be a password in the wrong field.
async fn refuse<T>(tx: Tx, auth: SiteAuth<'_>, site: Option<&Site>) -> Result<T, Error> {
    let (organisation, code) =
        site.map_or(("", "(unknown)"), |site| (&site.organisation, site.ods_code.as_str()));
    tx.finish(
        Actor::Outsider(auth.address),
        organisation,
        ["site login refused", code, "wrong login, password or TAN"],
    )
    .await?;
    Err(Error::NotAccepted)
}
