//! The load balancers whose word is taken for a caller's address.

use std::io;
use std::net::{IpAddr, SocketAddr};

use ipnet::IpNet;
use ppp::{PartialResult, v1, v2};

#[derive(Debug, Clone, Default)]
pub struct Balancers {
    pub networks: Vec<IpNet>,
    /// They begin each connection with a PROXY header, and their `X-Forwarded-For` is not believed.
    pub proxy_protocol: bool,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct ProxyHeader {
    pub(crate) length: usize,
    /// `None` for the balancer's own connection, such as a health check.
    pub(crate) source: Option<IpAddr>,
}

const V1_OPENS: &[u8] = b"PROXY ";
const V1_LONGEST: usize = 107;

impl Balancers {
    /// A network such as `10.0.0.0/8`, or one address.
    pub fn network(text: &str) -> Result<IpNet, String> {
        let lone = || text.trim().parse().map(|address: IpAddr| address.to_canonical().into());
        let parsed = text.trim().parse().ok().map(unmapped).or_else(|| lone().ok());
        parsed.ok_or_else(|| format!("`{text}` is not an address, or a network such as 10.0.0.0/8"))
    }

    pub(super) fn includes(&self, address: IpAddr) -> bool {
        self.networks.iter().any(|network| network.contains(&address))
    }

    /// The last address in the `X-Forwarded-For` lines that is not a balancer's. Whatever comes
    /// before that one, the caller may have written.
    pub(crate) fn caller_in<'h>(&self, lines: impl DoubleEndedIterator<Item = &'h [u8]>) -> Option<IpAddr> {
        let entries = lines.rev().flat_map(|line| line.rsplit(|byte| *byte == b','));
        let entries = entries.map(<[u8]>::trim_ascii).filter(|entry| !entry.is_empty());
        let mut nearest = None;
        for address in entries.map_while(address_in) {
            nearest = Some(address);
            if !self.includes(address) {
                break;
            }
        }
        nearest
    }
}

/// Callers' addresses are compared as IPv4 where they can be, so `::ffff:10.0.0.0/104` is `10.0.0.0/8`.
fn unmapped(network: IpNet) -> IpNet {
    let (address, length) = (network.addr().to_canonical(), network.prefix_len().checked_sub(96));
    length
        .filter(|_| address.is_ipv4())
        .and_then(|length| IpNet::new(address, length).ok())
        .unwrap_or(network)
}

/// Some balancers add the port.
fn address_in(entry: &[u8]) -> Option<IpAddr> {
    let text = str::from_utf8(entry).ok()?;
    let with_port = || text.parse().ok().map(|socket: SocketAddr| socket.ip());
    let address: IpAddr = text.trim_matches(['[', ']']).parse().ok().or_else(with_port)?;
    Some(address.to_canonical())
}

impl ProxyHeader {
    /// Of version 1 or 2. `None` while only a part has come.
    pub(crate) fn read(bytes: &[u8]) -> io::Result<Option<Self>> {
        let is_text = bytes.iter().zip(V1_OPENS).all(|(sent, expected)| sent == expected);
        if is_text { Self::version_1(bytes) } else { Self::version_2(bytes) }
    }

    fn version_1(bytes: &[u8]) -> io::Result<Option<Self>> {
        let line = bytes.split_inclusive(|byte| *byte == b'\n').next().unwrap_or_default();
        if !line.ends_with(b"\n") && line.len() < V1_LONGEST {
            return Ok(None);
        }
        let header = v1::Header::try_from(line).map_err(|_| unreadable())?;
        // ppp stops one byte after the first CR, and also takes a space for it.
        if header.header.len() != line.len() || !line.ends_with(b"\r\n") {
            return Err(unreadable());
        }
        let source = match header.addresses {
            v1::Addresses::Tcp4(ends) => Some(IpAddr::V4(ends.source_address)),
            v1::Addresses::Tcp6(ends) => Some(ends.source_address.to_canonical()),
            v1::Addresses::Unknown => None,
        };
        Ok(Some(Self { length: header.header.len(), source }))
    }

    fn version_2(bytes: &[u8]) -> io::Result<Option<Self>> {
        let header = match v2::Header::try_from(bytes) {
            Ok(header) => header,
            Err(error) if error.is_incomplete() => return Ok(None),
            Err(_) => return Err(unreadable()),
        };
        let source = match (header.command, header.addresses) {
            (v2::Command::Proxy, v2::Addresses::IPv4(ends)) => Some(IpAddr::V4(ends.source_address)),
            (v2::Command::Proxy, v2::Addresses::IPv6(ends)) => Some(ends.source_address.to_canonical()),
            _ => None,
        };
        Ok(Some(Self { length: header.len(), source }))
    }
}

fn unreadable() -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, "it did not begin with a PROXY header")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_caller_is_the_last_address_that_is_not_a_balancers() {
        let networks = ["10.0.0.0/8", "::1"].map(|text| Balancers::network(text).unwrap()).into();
        let balancers = Balancers { networks, proxy_protocol: false };
        for (lines, caller) in [
            (vec!["192.0.2.1"], Some("192.0.2.1")),
            (vec!["198.51.100.9, 192.0.2.1,10.0.0.2"], Some("192.0.2.1")),
            (vec!["198.51.100.9", "192.0.2.1", "::1, "], Some("192.0.2.1")),
            (vec!["not an address, 192.0.2.1:51234"], Some("192.0.2.1")),
            (vec!["[2001:db8::1]:443"], Some("2001:db8::1")),
            (vec!["192.0.2.1, ::ffff:10.0.0.2"], Some("192.0.2.1")),
            (vec!["10.0.0.3, 10.0.0.2"], Some("10.0.0.3")),
            (vec!["192.0.2.1, unknown, 10.0.0.2"], Some("10.0.0.2")),
            (vec!["192.0.2.1, unknown"], None),
            (vec![], None),
        ] {
            let found = balancers.caller_in(lines.iter().map(|line| line.as_bytes()));
            assert_eq!(found, caller.map(|text| text.parse().unwrap()), "{lines:?}");
        }
    }

    #[test]
    fn a_network_of_mapped_addresses_is_the_ipv4_one() {
        assert_eq!(Balancers::network("::ffff:10.0.0.0/104"), Balancers::network("10.0.0.0/8"));
    }

    fn binary(command: u8, rest: &[u8]) -> Vec<u8> {
        let ends = [192, 0, 2, 1, 10, 0, 0, 1, 0, 80, 1, 187];
        let length = u8::try_from(ends.len() + rest.len()).unwrap();
        [b"\r\n\r\n\0\r\nQUIT\n".as_slice(), &[0x20 | command, 0x11, 0, length], &ends, rest].concat()
    }

    #[test]
    fn a_proxy_header_is_read_however_it_is_cut_up_and_whatever_follows() {
        for (header, source) in [
            (b"PROXY TCP4 192.0.2.1 10.0.0.1 80 443\r\n".to_vec(), Some("192.0.2.1")),
            (b"PROXY TCP6 2001:db8::1 ::1 80 443\r\n".to_vec(), Some("2001:db8::1")),
            (b"PROXY UNKNOWN\r\n".to_vec(), None),
            (format!("PROXY UNKNOWN {0}ffff {0}ffff 65535 65535\r\n", "ffff:".repeat(7)).into_bytes(), None),
            (binary(1, &[]), Some("192.0.2.1")),
            (binary(1, &[0xEA, 0, 2, 1, 2]), Some("192.0.2.1")),
            (binary(0, &[]), None),
        ] {
            for cut in 0..header.len() {
                assert_eq!(ProxyHeader::read(&header[..cut]).unwrap(), None, "{header:?} cut at {cut}");
            }
            let expected =
                ProxyHeader { length: header.len(), source: source.map(|text| text.parse().unwrap()) };
            assert_eq!(
                ProxyHeader::read(&[&header, b"\x16\x03\xff".as_slice()].concat()).unwrap(),
                Some(expected)
            );
        }
    }

    #[test]
    fn anything_else_is_refused() {
        let endless = format!("PROXY {}", "x".repeat(200));
        for sent in
            ["GET / HTTP/1.1\r\n", "POST", "\x16\x03\x01", "PROXY TCP4 a b 1 2\r\n", "PROXY \n", &endless]
        {
            assert!(ProxyHeader::read(sent.as_bytes()).is_err(), "{sent:?}");
        }
    }

    #[test]
    fn a_text_header_is_one_line_that_ends_in_crlf() {
        let unended = format!("PROXY UNKNOWN\r{}", "x".repeat(200));
        for sent in [
            "PROXY UNKNOWN a\nb\r",
            "PROXY UNKNOWN a\nb\r\n",
            "PROXY UNKNOWN a\rb\r\n",
            "PROXY UNKNOWN\n",
            "PROXY UNKNOWN \n",
            "PROXY TCP4 192.0.2.1 10.0.0.1 80 443\n",
            "PROXY TCP4 192.0.2.1 10.0.0.1 80 443\rx\r\n",
            "PROXY TCP4 192.0.2.1 10.0.0.1 80 443 \n",
            &unended,
        ] {
            assert!(ProxyHeader::read(sent.as_bytes()).is_err(), "{sent:?}");
        }
    }
}
