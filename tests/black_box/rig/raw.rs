//! A server on loopback that answers with whatever bytes a test likes, or misbehaves.

use std::io::{BufRead, BufReader, Read};
use std::net::{TcpListener, TcpStream};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

pub struct RawServer {
    pub url: String,
    heads: Arc<Mutex<Vec<String>>>,
    closed: Arc<AtomicBool>,
}

impl RawServer {
    /// `answer` gets each request's head, and says whether to keep the connection.
    pub fn start(answer: impl Fn(&str, &mut TcpStream) -> bool + Send + Sync + 'static) -> Self {
        Self::start_with_bodies(move |head, _, stream| answer(head, stream))
    }

    pub fn start_with_bodies(
        answer: impl Fn(&str, &[u8], &mut TcpStream) -> bool + Send + Sync + 'static,
    ) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let server = Self {
            url: format!("http://{}", listener.local_addr().unwrap()),
            heads: Arc::default(),
            closed: Arc::default(),
        };
        let (answer, heads, closed) = (Arc::new(answer), server.heads.clone(), server.closed.clone());
        std::thread::spawn(move || {
            for stream in
                listener.incoming().map_while(Result::ok).take_while(|_| !closed.load(Ordering::Relaxed))
            {
                let (answer, heads, mut reader) = (answer.clone(), heads.clone(), BufReader::new(stream));
                std::thread::spawn(move || {
                    while let Some((head, body)) = read_request(&mut reader) {
                        heads.lock().unwrap().push(head.clone());
                        if !answer(&head, &body, reader.get_mut()) {
                            break;
                        }
                    }
                });
            }
        });
        server
    }

    pub fn heads(&self) -> Vec<String> {
        self.heads.lock().unwrap().clone()
    }
}

impl Drop for RawServer {
    fn drop(&mut self) {
        self.closed.store(true, Ordering::Relaxed);
        drop(TcpStream::connect(self.url.trim_start_matches("http://")));
    }
}

fn read_request(reader: &mut BufReader<TcpStream>) -> Option<(String, Vec<u8>)> {
    let mut head = String::new();
    while !head.ends_with("\r\n\r\n") {
        reader.read_line(&mut head).ok().filter(|length| *length > 0)?;
    }
    let length = head
        .lines()
        .find_map(|line| line.strip_prefix("content-length: "))
        .map_or(0, |length| length.parse().unwrap());
    let mut body = vec![0; length];
    reader.read_exact(&mut body).ok().map(|()| (head, body))
}
