//! An HTTP/1.1 client that sends exactly the bytes that it is given.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::time::Duration;

use serde_json::Value;

use super::Credential;

#[derive(Clone)]
pub struct Request {
    method: String,
    target: String,
    headers: Vec<(String, String)>,
    body: Vec<u8>,
}

#[derive(Debug)]
pub struct Response {
    pub status: u16,
    pub headers: Vec<(String, String)>,
    pub body: Vec<u8>,
}

pub struct Connection(pub BufReader<TcpStream>);

impl Request {
    pub fn new(method: &str, target: &str) -> Self {
        Self { method: method.to_owned(), target: target.to_owned(), headers: Vec::new(), body: Vec::new() }
    }

    pub fn get(target: &str) -> Self {
        Self::new("GET", target)
    }

    pub fn post(target: &str, body: &Value) -> Self {
        Self::new("POST", target).body("application/fhir+json", body.to_string())
    }

    pub fn body(mut self, content_type: &str, body: impl Into<Vec<u8>>) -> Self {
        self.headers.retain(|(name, _)| name != "Content-Type");
        Self { body: body.into(), ..self }.header("Content-Type", content_type)
    }

    pub fn header(mut self, name: &str, value: &str) -> Self {
        self.headers.push((name.to_owned(), value.to_owned()));
        self
    }

    pub fn signed_in(self, credential: &Credential) -> Self {
        credential.iter().fold(self, |request, (name, value)| request.header(name, value))
    }

    pub fn bytes(&self) -> Vec<u8> {
        let mut head = format!("{} {} HTTP/1.1\r\nHost: gateway\r\n", self.method, self.target);
        self.headers.iter().for_each(|(name, value)| head += &format!("{name}: {value}\r\n"));
        if !self.headers.iter().any(|(name, _)| name == "Content-Length" || name == "Transfer-Encoding") {
            head += &format!("Content-Length: {}\r\n", self.body.len());
        }
        [head.as_bytes(), b"\r\n", &self.body].concat()
    }
}

impl Connection {
    pub fn to(address: &str) -> io::Result<Self> {
        let stream = TcpStream::connect(address)?;
        stream.set_read_timeout(Some(Duration::from_secs(60)))?;
        stream.set_nodelay(true)?;
        Ok(Self(BufReader::new(stream)))
    }

    pub fn write(&mut self, bytes: &[u8]) -> &mut Self {
        self.0.get_mut().write_all(bytes).unwrap();
        self
    }

    /// Ends it as Python's TLS client does on a time-out.
    pub fn reset(self) {
        socket2::SockRef::from(self.0.get_ref()).set_linger(Some(Duration::ZERO)).unwrap();
    }

    /// All that comes until the connection ends, or the error that it ends in.
    pub fn rest(&mut self) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.0.read_to_end(&mut bytes).map(|_| bytes)
    }

    pub fn send(&mut self, request: &Request) -> io::Result<Response> {
        // A server may refuse a request before it has read all of it.
        drop(self.0.get_mut().write_all(&request.bytes()));
        self.receive(request.method == "HEAD")
    }

    pub fn receive(&mut self, is_head: bool) -> io::Result<Response> {
        let mut response = self.receive_head()?;
        if is_head || matches!(response.status, 204 | 304) {
            return Ok(response);
        }
        if let Some(length) = response.header("content-length") {
            response.body = self.exactly(length.parse().unwrap())?;
        } else {
            while let chunk @ [_, ..] = self.chunk()?.as_slice() {
                response.body.extend(chunk);
            }
        }
        Ok(response)
    }

    pub fn receive_head(&mut self) -> io::Result<Response> {
        let status = self.line()?.split(' ').nth(1).unwrap().parse().unwrap();
        let mut headers = Vec::new();
        while let Some((name, value)) = self.line()?.split_once(':') {
            headers.push((name.to_lowercase(), value.trim().to_owned()));
        }
        Ok(Response { status, headers, body: Vec::new() })
    }

    pub fn chunk(&mut self) -> io::Result<Vec<u8>> {
        let length = usize::from_str_radix(self.line()?.trim(), 16).unwrap();
        self.exactly(length).and_then(|chunk| self.line().map(|_| chunk))
    }

    fn exactly(&mut self, length: usize) -> io::Result<Vec<u8>> {
        let mut bytes = vec![0; length];
        self.0.read_exact(&mut bytes).map(|()| bytes)
    }

    fn line(&mut self) -> io::Result<String> {
        let mut line = String::new();
        self.0.read_line(&mut line)?;
        if line.ends_with('\n') { Ok(line) } else { Err(io::ErrorKind::UnexpectedEof.into()) }
    }
}

impl Response {
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.iter().find(|(each, _)| each == name).map(|(_, value)| value.as_str())
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.body).into_owned()
    }

    pub fn json(&self) -> Value {
        serde_json::from_slice(&self.body).unwrap_or_else(|_| panic!("not JSON: {}", self.text()))
    }

    /// The upstream's own answer, with this status.
    #[track_caller]
    pub fn is(self, status: u16) -> Self {
        assert_eq!((self.status, self.header("x-refusal-reason")), (status, None), "{}", self.text());
        self
    }

    #[track_caller]
    pub fn refused(self, status: u16, reason: &str) -> Self {
        assert_eq!((self.status, self.header("x-refusal-reason")), (status, Some(reason)), "{}", self.text());
        self
    }

    #[track_caller]
    pub fn saying(self, words: &str) -> Self {
        assert!(self.text().contains(words), "no `{words}` in {}", self.text());
        self
    }
}
