//! A caller's socket, with what was read of it before TLS or HTTP took over.

use std::io::{self, IoSlice};
use std::net::{IpAddr, TcpListener};
use std::pin::Pin;
use std::rc::Rc;
use std::sync::Arc;
use std::task::{Context, Poll};
use std::time::Duration;

use socket2::SockRef;
use tokio::io::{AsyncRead, AsyncReadExt, AsyncWrite, ReadBuf};
use tokio::net::TcpStream;

use super::balancers::{Balancers, ProxyHeader};
use super::connection::Connection;

pub(super) struct Wire {
    tcp: TcpStream,
    read_ahead: Vec<u8>,
    connection: Rc<Connection>,
}

/// Sets what every accepted socket inherits. A system that lacks an option does without it.
pub(super) fn prepare(listener: &TcpListener) {
    #[cfg(target_os = "linux")]
    {
        let socket = SockRef::from(listener);
        // With megabytes queued in the kernel, a slow reader could not be told from one that has stopped.
        drop(socket.set_tcp_notsent_lowat(32 << 10));
        // actix-web has no write timeout, so this ends a connection on which nothing at all is taken.
        drop(socket.set_tcp_user_timeout(Some(Duration::from_secs(600))));
    }
}

impl Wire {
    pub(super) async fn accept(mut tcp: TcpStream, balancers: &Arc<Balancers>) -> io::Result<Self> {
        tcp.set_nodelay(true)?;
        let (from, mut read_ahead) = (tcp.peer_addr()?.ip().to_canonical(), Vec::new());
        let connection = match (balancers.includes(from), balancers.proxy_protocol) {
            (true, true) => {
                let source = read_proxy_header(&mut tcp, &mut read_ahead, from).await?;
                Connection::new(source.unwrap_or(from), None)
            }
            (true, false) => Connection::new(from, Some(balancers.clone())),
            (false, _) => Connection::new(from, None),
        };
        Ok(Self { tcp, read_ahead, connection: Rc::new(connection) })
    }

    pub(super) fn connection(&self) -> &Rc<Connection> {
        &self.connection
    }

    /// The first bytes, which are then read again.
    pub(super) async fn peek(&mut self) -> io::Result<&[u8]> {
        if self.read_ahead.is_empty() {
            read_more(&mut self.tcp, &mut self.read_ahead).await?;
        }
        Ok(&self.read_ahead)
    }
}

/// Leaves what follows the header in `read`.
async fn read_proxy_header(
    tcp: &mut TcpStream,
    read: &mut Vec<u8>,
    from: IpAddr,
) -> io::Result<Option<IpAddr>> {
    loop {
        read_more(tcp, read).await?;
        let header = ProxyHeader::read(read)
            .inspect_err(|error| tracing::warn!(%from, %error, "closed a trusted proxy's connection"))?;
        if let Some(header) = header {
            read.drain(..header.length);
            return Ok(header.source);
        }
    }
}

async fn read_more(tcp: &mut TcpStream, read: &mut Vec<u8>) -> io::Result<()> {
    read.reserve(4096);
    if tcp.read_buf(read).await? == 0 { Err(io::ErrorKind::UnexpectedEof.into()) } else { Ok(()) }
}

impl Drop for Wire {
    fn drop(&mut self) {
        // A reset, since an orderly close can pass for the end of a reply.
        if self.connection.is_hung_up() {
            drop(SockRef::from(&self.tcp).set_linger(Some(Duration::ZERO)));
        }
    }
}

impl AsyncRead for Wire {
    fn poll_read(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
        out: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        if self.read_ahead.is_empty() {
            return Pin::new(&mut self.tcp).poll_read(context, out);
        }
        let length = self.read_ahead.len().min(out.remaining());
        let rest = self.read_ahead.split_off(length);
        out.put_slice(&std::mem::replace(&mut self.read_ahead, rest));
        Poll::Ready(Ok(()))
    }
}

impl AsyncWrite for Wire {
    fn poll_write(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
        bytes: &[u8],
    ) -> Poll<io::Result<usize>> {
        Pin::new(&mut self.tcp).poll_write(context, bytes)
    }

    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
        slices: &[IoSlice<'_>],
    ) -> Poll<io::Result<usize>> {
        Pin::new(&mut self.tcp).poll_write_vectored(context, slices)
    }

    fn is_write_vectored(&self) -> bool {
        self.tcp.is_write_vectored()
    }

    fn poll_flush(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.tcp).poll_flush(context)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.tcp).poll_shutdown(context)
    }
}
