//! Somebody using the portal, without a real browser.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::{Connection, Gateway, Request, Response, Rig};

pub const PASSWORD: &str = "a good long phrase";
const QUESTION: &str = "Where did you go on your first holiday?";

#[derive(Clone)]
pub struct Browser {
    pub address: String,
    pub cookies: BTreeMap<String, String>,
    pub mail: PathBuf,
    csrf: String,
}

/// What lies between the first `before` and the next `after`.
#[track_caller]
pub fn between(text: &str, before: &str, after: &str) -> String {
    let found = text.split_once(before).and_then(|(_, rest)| rest.split_once(after));
    assert!(found.is_some(), "no `{before}` in {text}");
    found.unwrap().0.to_owned()
}

impl Response {
    /// What a page shows to be copied, under this name.
    #[track_caller]
    pub fn code(&self, name: &str) -> String {
        between(&self.text(), &format!("<dt>{name}</dt><dd><code>"), "<")
    }

    /// Where a form that was accepted sends the browser.
    #[track_caller]
    pub fn goes(self) -> String {
        self.is(303).header("location").unwrap().to_owned()
    }
}

impl Rig {
    pub fn with_portal(&self) -> &Self {
        self.append("gateway.toml", "\n[portal]\nlisten = \"127.0.0.1:0\"\n")
    }

    /// Systems prove themselves, in place of the one that the gateway runs beside.
    pub fn registered(&self) -> &Self {
        let beside = between(&self.read("gateway.toml"), "[system]\n", "\n\n");
        self.replace("gateway.toml", &beside, "registered = true")
    }

    pub fn browser(&self, gateway: &Gateway) -> Browser {
        Browser::at(gateway.portal_address.clone().unwrap(), self.path("data/mail"))
    }

    pub fn init_admin(&self) -> String {
        let made = self
            .run("admin init --config gateway.toml --username root --email root@example.org --json")
            .ends(0);
        made.json()["password"].as_str().unwrap().to_owned()
    }

    /// The first Implementer, signed in.
    pub fn implementer(&self, gateway: &Gateway) -> Browser {
        self.browser(gateway).first_sign_in("root", &self.init_admin())
    }
}

impl Browser {
    /// `mail` is the folder that the portal's mail is written to.
    pub fn at(address: String, mail: PathBuf) -> Self {
        let mut browser = Self { address, cookies: BTreeMap::new(), mail, csrf: String::new() };
        browser.get("/").is(200);
        browser
    }

    pub fn send(&mut self, request: Request) -> Response {
        let cookies: Vec<String> =
            self.cookies.iter().map(|(name, value)| format!("{name}={value}")).collect();
        let response = Connection::to(&self.address)
            .unwrap()
            .send(&request.header("Cookie", &cookies.join("; ")))
            .unwrap();
        for (_, cookie) in response.headers.iter().filter(|(name, _)| name == "set-cookie") {
            let (name, value) = cookie.split(';').next().unwrap().split_once('=').unwrap();
            self.cookies.insert(name.to_owned(), value.to_owned());
        }
        if response.text().contains("name=\"csrf\"") {
            self.csrf = between(&response.text(), "name=\"csrf\" value=\"", "\"");
        }
        response
    }

    pub fn get(&mut self, path: &str) -> Response {
        self.send(Request::get(path))
    }

    pub fn form(&self, path: &str, fields: &[(&str, &str)]) -> Request {
        let body = form_urlencoded::Serializer::new(String::new())
            .extend_pairs(fields)
            .append_pair("csrf", &self.csrf)
            .finish();
        Request::new("POST", path).body("application/x-www-form-urlencoded", body)
    }

    pub fn post(&mut self, path: &str, fields: &[(&str, &str)]) -> Response {
        self.send(self.form(path, fields))
    }

    pub fn upload(&mut self, path: &str, fields: &[(&str, &str)], name: &str, bytes: &[u8]) -> Response {
        let part = |(name, value): &(&str, &str)| {
            format!("--edge\r\nContent-Disposition: form-data; name=\"{name}\"\r\n\r\n{value}\r\n")
        };
        let mut head: String = fields.iter().chain(&[("csrf", self.csrf.as_str())]).map(part).collect();
        head +=
            &format!("--edge\r\nContent-Disposition: form-data; name=\"files\"; filename=\"{name}\"\r\n\r\n");
        self.send(Request::new("POST", path).body(
            "multipart/form-data; boundary=edge",
            [head.as_bytes(), bytes, b"\r\n--edge--\r\n"].concat(),
        ))
    }

    /// Posts, and follows the redirects to a page.
    #[track_caller]
    pub fn submit(&mut self, path: &str, fields: &[(&str, &str)]) -> Response {
        let mut response = self.post(path, fields).is(303);
        while let Some(next) = response.header("location") {
            response = self.get(next);
        }
        response.is(200)
    }

    /// The newest, with its long lines put back together.
    pub fn mail(&self) -> String {
        let newest = self.mail.read_dir().unwrap().map(|entry| entry.unwrap().path()).max().unwrap();
        std::fs::read_to_string(newest).unwrap().replace("=\r\n", "")
    }

    #[track_caller]
    pub fn sign_in(mut self, username: &str, password: &str) -> Self {
        self.cookies.clear();
        self.get("/");
        self.submit("/sign-in", &[("username", username), ("password", password)]);
        self.submit("/code", &[("code", &between(&self.mail(), "Your code is ", "\r"))]);
        self
    }

    /// After it, their password is [`PASSWORD`].
    #[track_caller]
    pub fn first_sign_in(self, username: &str, initial: &str) -> Self {
        let mut browser = self.sign_in(username, initial);
        browser.submit("/me/password", &[("new_password", PASSWORD), ("repeat_password", PASSWORD)]);
        browser.submit("/me/question", &[("question", QUESTION), ("answer", "The coast")]);
        browser
    }

    /// Adds an account to `own` or to an organisation, and gives its path and its owner, signed in.
    #[track_caller]
    pub fn add(&mut self, scope: &str, username: &str, roles: &[&str]) -> (String, Self) {
        let email = format!("{username}@example.org");
        let mut fields = vec![
            ("username", username),
            ("full_name", username),
            ("email", &email),
            ("operator_staff", "yes"),
        ];
        fields.extend(roles.iter().map(|role| ("roles", *role)));
        let made = self.post(&format!("/accounts/new/{scope}"), &fields).is(200);
        let path = made
            .text()
            .rsplit_once("href=\"/accounts/")
            .map(|(_, rest)| format!("/accounts/{}", between(rest, "", "\"")));
        (path.unwrap(), self.clone().first_sign_in(username, &made.code("Initial password")))
    }

    /// Adds an organisation with one site, and gives its ID.
    #[track_caller]
    pub fn add_organisation(&mut self, name: &str, ods_code: &str, asid: &str) -> String {
        let path = self
            .post("/organisations", &[("name", name), ("kinds", "connected"), ("kinds", "supplier")])
            .goes();
        self.post(&format!("{path}/site"), &[("ods_code", ods_code), ("name", name), ("asid", asid)]).goes();
        path.rsplit('/').next().unwrap().to_owned()
    }

    /// A client ID and its secret.
    #[track_caller]
    pub fn issue(&mut self, ods_code: &str, kind: &str) -> [String; 2] {
        let shown = self.post(&format!("/sites/{ods_code}/credentials"), &[("kind", kind)]).is(200);
        ["Client ID", "Client secret"].map(|name| shown.code(name))
    }
}

pub fn token_request([client_id, secret]: &[String; 2]) -> Request {
    let form = format!("grant_type=client_credentials&client_id={client_id}&client_secret={secret}");
    Request::new("POST", "/oauth2/token").body("application/x-www-form-urlencoded", form)
}

impl Gateway {
    /// The header with which these credentials' system calls.
    #[track_caller]
    pub fn system(&self, credentials: &[String; 2]) -> super::Credential {
        let token = self.send(token_request(credentials)).is(200).json();
        vec![("X-System-Authorization", format!("Bearer {}", token["access_token"].as_str().unwrap()))]
    }
}
