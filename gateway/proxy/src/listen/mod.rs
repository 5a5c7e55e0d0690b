//! Taking connections: any PROXY header, then TLS, then HTTP.
//!
//! This is actix-web's own server put together by hand, since `HttpServer` can neither read ahead
//! of TLS, nor close one connection, nor outlast a caller who has gone.

mod attendance;
mod balancers;
mod connection;
mod peer;
mod wire;

use std::io;
use std::net::TcpListener;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use actix_http::{HttpService, Protocol};
use actix_server::{Server, ServerBuilder};
use actix_service::{IntoServiceFactory, Service, ServiceFactory, ServiceFactoryExt};
use actix_service::{fn_factory, fn_service, map_config};
use actix_web::App;
use actix_web::dev::{AppConfig, Extensions};
use actix_web::web::ServiceConfig;
use rustls::ServerConfig;
use tokio::net::TcpStream;
use tokio_rustls::TlsAcceptor;
use tokio_rustls::server::TlsStream;
use tokio_util::either::Either;

pub(crate) use self::attendance::Attendance;
pub use self::attendance::to_its_end;
pub use self::balancers::Balancers;
pub(crate) use self::balancers::ProxyHeader;
pub use self::peer::Peer;

use self::connection::Connection;
use self::wire::Wire;

pub struct Listener {
    pub socket: TcpListener,
    pub tls: Option<ServerConfig>,
    pub balancers: Balancers,
    pub workers: usize,
    pub max_connections: usize,
    /// How long what is under way has to finish, once the server is told to stop.
    pub shutdown_seconds: u64,
}

type Stream = Either<Wire, Box<TlsStream<Wire>>>;

/// Longer than load balancers keep an idle connection, so that they are the ones to close it.
const KEEP_ALIVE: Duration = Duration::from_secs(75);
/// For a PROXY header and a TLS handshake, and again for each request's head.
const OPENING_TIMEOUT: Duration = Duration::from_secs(5);
/// Just under the most. At exactly 16 KB each record is copied from a page's start to 5 bytes past
/// another's, which AMD processors do several times more slowly.
const TLS_RECORD_BYTES: usize = (16 << 10) - 64;
const H2_PREFACE: &[u8] = b"PRI * HTTP/2";

impl Listener {
    pub fn serve(self, routes: impl Fn(&mut ServiceConfig) + Clone + Send + 'static) -> io::Result<Server> {
        wire::prepare(&self.socket);
        let builder = ServerBuilder::new()
            .workers(self.workers)
            .max_concurrent_connections(self.max_connections.div_ceil(self.workers))
            .shutdown_timeout(self.shutdown_seconds)
            .disable_signals();
        let stopping = builder.graceful_shutdown_signal();
        let door = Door { tls: self.tls.map(acceptor), balancers: Arc::new(self.balancers) };

        let for_each_worker = move || {
            let stopping = stopping.clone();
            let app = App::new().configure(routes.clone()).into_factory();
            let app = app.map_err(|error: actix_web::Error| error.error_response());
            let http = HttpService::build()
                .graceful_shutdown_signal(move || {
                    let stopping = stopping.clone();
                    async move { stopping.notified().await }
                })
                .keep_alive(KEEP_ALIVE)
                .client_request_timeout(OPENING_TIMEOUT)
                .client_disconnect_timeout(Duration::from_secs(1))
                .h2_max_header_list_size(128 << 10)
                .on_connect_ext(describe)
                .finish(map_config(app, |()| AppConfig::default()));
            let door = door.clone();
            fn_factory(move || {
                let (starting, door) = (ServiceFactory::<Opened>::new_service(&http, ()), door.clone());
                async move {
                    let http = Rc::new(starting.await?);
                    Ok::<_, ()>(fn_service(move |tcp| door.clone().attend(tcp, http.clone())))
                }
            })
        };
        Ok(builder.listen("nrd-gateway", self.socket, for_each_worker)?.run())
    }
}

/// As actix-http takes a connection.
type Opened = (Stream, Protocol, Option<std::net::SocketAddr>);

#[derive(Clone)]
struct Door {
    tls: Option<TlsAcceptor>,
    balancers: Arc<Balancers>,
}

impl Door {
    /// The server waits for this at a stop, so it lasts as long as any call that came by it.
    async fn attend(self, tcp: TcpStream, http: Rc<impl Service<Opened>>) -> io::Result<()> {
        // Boxed, so that an open connection does not carry room for its handshake.
        let opened = tokio::time::timeout(OPENING_TIMEOUT, Box::pin(self.open(tcp))).await?;
        let opened = opened?;
        let connection = wire_of(&opened.0).connection().clone();
        tokio::select! {
            biased;
            _ = http.call(opened) => {}
            () = connection.hung_up() => {}
        }
        connection.finished().await;
        Ok(())
    }

    async fn open(&self, tcp: TcpStream) -> io::Result<Opened> {
        let mut wire = Wire::accept(tcp, &self.balancers).await?;
        let (stream, is_h2) = match &self.tls {
            Some(tls) => {
                let stream = Box::new(tls.accept(wire).await?);
                let is_h2 = stream.get_ref().1.alpn_protocol() == Some(b"h2");
                (Either::Right(stream), is_h2)
            }
            None => {
                let is_h2 = wire.peek().await?.starts_with(H2_PREFACE);
                (Either::Left(wire), is_h2)
            }
        };
        Ok((stream, if is_h2 { Protocol::Http2 } else { Protocol::Http1 }, None))
    }
}

fn acceptor(mut config: ServerConfig) -> TlsAcceptor {
    config.alpn_protocols = ["h2", "http/1.1", "http/1.0"].map(Vec::from).into();
    config.max_fragment_size.get_or_insert(TLS_RECORD_BYTES);
    TlsAcceptor::from(Arc::new(config))
}

fn wire_of(stream: &Stream) -> &Wire {
    match stream {
        Either::Left(wire) => wire,
        Either::Right(tls) => tls.get_ref().0,
    }
}

/// What each request can learn of its connection.
fn describe(stream: &Stream, data: &mut Extensions) {
    let session = match stream {
        Either::Left(_) => None,
        Either::Right(tls) => Some(tls.get_ref().1),
    };
    let connection = wire_of(stream).connection();
    data.insert(Peer::at(connection.address, session));
    data.insert::<Rc<Connection>>(connection.clone());
}
