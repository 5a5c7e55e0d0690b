//! Forms as a browser has them: read from a page, filled in, and sent with all their hidden fields.

use super::{Browser, Request, Response, between};

#[derive(Clone, Debug)]
pub struct Form {
    pub action: String,
    pub fields: Vec<(String, String)>,
    file: Option<(String, Vec<u8>)>,
}

fn unescaped(html: &str) -> String {
    html.replace("&quot;", "\"").replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
}

fn attribute(tag: &str, name: &str) -> Option<String> {
    Some(unescaped(tag.split_once(&format!(" {name}=\""))?.1.split_once('"')?.0))
}

impl Response {
    /// Those that are posted.
    pub fn forms(&self) -> Vec<Form> {
        let text = self.text();
        let forms = text.split("<form").skip(1).map(|rest| rest.split_once("</form>").unwrap().0);
        forms.filter(|html| html.contains("method=\"post\"")).map(Form::read).collect()
    }

    /// The first whose action ends so.
    #[track_caller]
    pub fn form(&self, ending: &str) -> Form {
        let found = self.forms().into_iter().find(|form| form.action.ends_with(ending));
        assert!(found.is_some(), "no form to `{ending}` in {}", self.text());
        found.unwrap()
    }

    /// Where the first link with these words in it goes.
    #[track_caller]
    pub fn link(&self, words: &str) -> String {
        let text = self.text();
        let mut links =
            text.split("<a").skip(1).filter_map(|rest| rest.split_once("</a>")?.0.split_once('>'));
        let found =
            links.find(|(_, label)| label.contains(words)).and_then(|(tag, _)| attribute(tag, "href"));
        assert!(found.is_some(), "no link `{words}` in {text}");
        found.unwrap()
    }

    #[track_caller]
    pub fn without(self, words: &str) -> Self {
        assert!(!self.text().contains(words), "`{words}` is in {}", self.text());
        self
    }
}

impl Form {
    fn read(html: &str) -> Self {
        let mut fields = Vec::new();
        for (tag, after) in html.split('<').filter_map(|piece| piece.split_once('>')) {
            let Some(name) = attribute(tag, "name") else { continue };
            let value = match (tag.split(' ').next().unwrap(), attribute(tag, "type").as_deref()) {
                ("textarea", _) => Some(unescaped(after.strip_prefix('\n').unwrap())),
                ("select", _) => {
                    let options = between(html, tag, "</select>");
                    let chosen = options.split("<option").skip(1).find(|option| option.contains(" selected"));
                    attribute(chosen.unwrap_or(&options), "value")
                }
                (_, Some("radio" | "checkbox")) => {
                    attribute(tag, "value").filter(|_| tag.contains(" checked"))
                }
                (_, Some("file")) => None,
                _ => Some(attribute(tag, "value").unwrap_or_default()),
            };
            fields.extend(value.map(|value| (name, value)));
        }
        Self { action: attribute(html, "action").unwrap(), fields, file: None }
    }

    pub fn with(mut self, typed: &[(&str, &str)]) -> Self {
        self.fields.retain(|(name, _)| typed.iter().all(|(new, _)| new != name));
        self.fields.extend(typed.iter().map(|(name, value)| ((*name).to_owned(), (*value).to_owned())));
        self
    }

    pub fn with_file(self, name: &str, bytes: impl Into<Vec<u8>>) -> Self {
        Self { file: Some((name.to_owned(), bytes.into())), ..self }
    }

    pub fn values(&self, name: &str) -> Vec<&str> {
        self.fields.iter().filter(|(known, _)| known == name).map(|(_, value)| value.as_str()).collect()
    }

    pub fn request(&self) -> Request {
        let request = Request::new("POST", &self.action);
        let Some((file, bytes)) = &self.file else {
            let body = form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.fields).finish();
            return request.body("application/x-www-form-urlencoded", body);
        };
        let part = |name: &str| format!("--edge\r\nContent-Disposition: form-data; name=\"{name}\"");
        let head: String =
            self.fields.iter().map(|(name, value)| format!("{}\r\n\r\n{value}\r\n", part(name))).collect();
        let head = format!("{head}{}; filename=\"{file}\"\r\n\r\n", part("files"));
        request.body(
            "multipart/form-data; boundary=edge",
            [head.as_bytes(), bytes, b"\r\n--edge--\r\n"].concat(),
        )
    }
}

impl Browser {
    /// Follows redirects to a page.
    pub fn follow(&mut self, mut response: Response) -> Response {
        while let Some(next) = response.header("location") {
            response = self.get(next);
        }
        response
    }

    /// A stranger's forms are limited in rate, so it tries until it is let by.
    pub fn send_form(&mut self, form: &Form) -> Response {
        super::eventually("the throttle lets it by", || {
            Some(self.send(form.request())).filter(|reply| reply.status != 429)
        })
    }

    pub fn press(&mut self, form: &Form) -> Response {
        let response = self.send_form(form);
        self.follow(response)
    }

    /// Opens a page, and sends its form that has this at the end of its action.
    #[track_caller]
    pub fn fill(&mut self, page: &str, ending: &str, typed: &[(&str, &str)]) -> Response {
        let form = self.get(page).is(200).form(ending).with(typed);
        self.press(&form)
    }

    /// All that have been sent, oldest first.
    pub fn mails(&self) -> Vec<String> {
        let mut paths: Vec<_> =
            self.mail.read_dir().into_iter().flatten().map(|entry| entry.unwrap().path()).collect();
        paths.sort();
        paths.iter().map(|path| std::fs::read_to_string(path).unwrap().replace("=\r\n", "")).collect()
    }
}
