//! Registration: an invitation's code and the organisation's known facts let one person become its
//! Super-user.

use nrd_clock::Time;
use serde::{Deserialize, Serialize};

use super::Organisation;
use crate::accounts::{Details, Password};
use crate::attempts::Counter;
use crate::database::{Columns, Row, Value, columns};
use crate::error::allow;
use crate::keys::{random_secret, random_text};
use crate::stored::{Query, Stored};
use crate::{Account, Actor, Error, Faults, Listing, Page, Registry, Role};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Invitation {
    id: String,
    pub organisation: String,
    pub person: String,
    pub email: String,
    pub expires_at: Time,
    /// What each fact is called, and a hash of it.
    facts: Vec<(String, String)>,
    code: String,
}

/// An invitation with its secrets, to be mailed or printed. They are not kept.
#[derive(Debug)]
pub struct Invited {
    pub invitation: Invitation,
    pub organisation: Organisation,
    pub link_token: String,
    pub code: String,
}

#[derive(Debug, Clone, Default)]
pub struct Registration {
    pub link_token: String,
    pub code: String,
    pub facts: Vec<String>,
    pub username: String,
    pub full_name: String,
    pub email: String,
    pub password: String,
    pub question: String,
    pub answer: String,
}

const TRIES: u32 = 5;

impl Stored for Invitation {
    const TABLE: &str = "invitations";

    fn columns(&self) -> Result<Columns, Error> {
        Ok(columns![
            id: &self.id,
            organisation_id: &self.organisation,
            person: &self.person,
            email: &self.email,
            expires_at: self.expires_at,
            code_hash: &self.code,
            facts: Value::json(&self.facts)?,
        ])
    }

    fn read(row: &Row) -> Result<Self, Error> {
        Ok(Self {
            id: row.get("id")?,
            organisation: row.get("organisation_id")?,
            person: row.get("person")?,
            email: row.get("email")?,
            expires_at: row.get("expires_at")?,
            facts: row.json("facts")?,
            code: row.get("code_hash")?,
        })
    }
}

impl Invitation {
    pub fn fact_names(&self) -> impl Iterator<Item = &str> {
        self.facts.iter().map(|(name, _)| name.as_str())
    }
}

impl Registry {
    /// Replaces any earlier invitation to the organisation. Each fact is what it is called, and what it is.
    pub async fn invite(
        &self,
        actor: Actor<'_>,
        organisation: &str,
        [person, email]: [&str; 2],
        facts: &[[&str; 2]],
    ) -> Result<Invited, Error> {
        allow(actor.is_operator())?;
        let mut faults = Faults::default();
        let person = faults.line("person", person, "the person's name");
        let email = faults.email("email", email);
        let facts: Vec<&[&str; 2]> = facts.iter().filter(|[_, fact]| !plain(fact).is_empty()).collect();
        faults.unless(!facts.is_empty(), "fact_1", "Enter at least one known fact.");
        let names: Vec<String> = facts
            .iter()
            .map(|[name, _]| faults.line("fact_name_1", name, "what each fact is called"))
            .collect();
        faults.finish()?;
        let mut hashed = Vec::new();
        for (name, [_, fact]) in names.into_iter().zip(facts) {
            // People choose facts, and they can be guessed, so they are hashed as passwords are.
            hashed.push((name, self.hasher.hash(&plain(fact)).await?));
        }
        let link_token = random_secret()?;
        let code = random_text(b"ABCDEFGHJKLMNPQRSTUVWXYZ23456789", 12)?;
        let mut tx = self.store.write().await?;
        let organisation: Organisation = tx.find(organisation).await?;
        tx.delete(Invitation::TABLE, &Query::of("organisation_id", &organisation.id)).await?;
        let id = self.keys.hash("invitation", &link_token);
        let expires_at = tx.now.plus_days(self.rules.invitation_days);
        let invitation = Invitation {
            code: self.keys.hash(&id, &plain(&code)),
            id,
            organisation: organisation.id.clone(),
            person,
            email,
            expires_at,
            facts: hashed,
        };
        tx.put(&invitation).await?;
        tx.finish(
            actor,
            &organisation.id,
            ["invitation sent", &organisation.name, &format!("to {}", invitation.email)],
        )
        .await?;
        Ok(Invited { invitation, organisation, link_token, code })
    }

    /// Those that have not been accepted, the soonest to expire first. It searches whom they went to.
    pub async fn invitations_page(
        &self,
        actor: Actor<'_>,
        listing: &Listing<'_>,
    ) -> Result<Page<Invitation>, Error> {
        const SENT_TO: &str = "lower(person || ' ' || email) || ' ' \
             || (SELECT name_key FROM organisations WHERE organisations.id = organisation_id)";
        allow(actor.is_operator())?;
        let orders: [(&str, &[&str]); 2] =
            [("person", &["lower(person)", "id"]), ("expires", &["expires_at", "id"])];
        let query = listing.sorted(Query::all().by("expires_at, id"), &orders);
        self.store.read().await?.page(listing.narrow(query, SENT_TO), listing).await
    }

    /// The one that an organisation has yet to accept, though it may have expired.
    pub async fn invitation_to(
        &self,
        actor: Actor<'_>,
        organisation: &str,
    ) -> Result<Option<Invitation>, Error> {
        allow(actor.is_operator())?;
        self.store.read().await?.get_by("organisation_id", organisation).await
    }

    pub async fn withdraw_invitation(&self, actor: Actor<'_>, organisation: &str) -> Result<(), Error> {
        allow(actor.is_operator())?;
        let mut tx = self.store.write().await?;
        let invitation: Invitation =
            tx.get_by("organisation_id", organisation).await?.ok_or(Error::Forbidden)?;
        let name = tx.find::<Organisation>(organisation).await?.name;
        tx.remove::<Invitation>(&invitation.id).await?;
        tx.finish(actor, organisation, ["invitation withdrawn", &name, &format!("to {}", invitation.email)])
            .await
    }

    /// The invitation behind a link, while it lasts.
    pub async fn invitation(&self, link_token: &str) -> Result<Invitation, Error> {
        let mut tx = self.store.read().await?;
        tx.get::<Invitation>(&self.keys.hash("invitation", link_token))
            .await?
            .filter(|found| tx.now < found.expires_at)
            .ok_or(Error::NotAccepted)
    }

    pub async fn register(&self, form: &Registration, address: &str) -> Result<Account, Error> {
        let invitation = self.invitation(&form.link_token).await?;
        let actor = Actor::Outsider(address);
        self.admit_try(Counter::INVITATION, &invitation.id, TRIES).await?;
        let mut is_right = self.keys.matches(&invitation.id, &plain(&form.code), &invitation.code);
        for (place, (_, hash)) in invitation.facts.iter().enumerate() {
            is_right &= self
                .hasher
                .verify(&plain(form.facts.get(place).map_or("", String::as_str)), Some(hash))
                .await?;
        }
        let mut tx = self.store.write().await?;
        if !is_right {
            tx.finish(
                actor,
                &invitation.organisation,
                ["registration refused", &invitation.person, "wrong code or facts"],
            )
            .await?;
            return Err(Error::NotAccepted);
        }
        // A slip in the rest of the form costs no try.
        self.forget_tries(&mut tx, Counter::INVITATION, &invitation.id).await?;
        tx.commit().await?;
        let hash = self
            .chosen_password(&form.password, &[&form.username, &form.full_name], &Password::default())
            .await?;
        let question = Some(self.chosen_question(&form.question, &form.answer).await?);

        let mut tx = self.store.write().await?;
        tx.get::<Invitation>(&invitation.id).await?.ok_or(Error::NotAccepted)?;
        tx.remove::<Invitation>(&invitation.id).await?;
        let Registration { username, full_name, email, .. } = form.clone();
        let details = Details { username, full_name, email, ..Details::default() };
        let mut account = Account {
            question,
            ..self.insert_account(&mut tx, actor, &invitation.organisation, &details, hash).await?
        };
        (account.password.is_initial, account.roles) = (false, [Role::SuperUser].into());
        self.make_super_user(&mut tx, &mut account).await?;
        tx.finish(actor, account.scope(), ["registered as Super-user", &account.username, "terms accepted"])
            .await
            .map(|()| account)
    }
}

/// Case, spaces and punctuation are no part of a code or a fact.
fn plain(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}
