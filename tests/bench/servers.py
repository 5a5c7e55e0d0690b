"""The upstream on one core, and one proxy at a time on another. All on loopback."""

import base64
import os
import shutil
import socket
import ssl
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from inputs import GATEWAY, ISSUER, WORK

LOAD_CORE, PROXY_CORE = sorted(os.sched_getaffinity(0))[:2]
PEERS = Path(__file__).parent / "peers"
os.environ["PATH"] += os.pathsep + "/usr/sbin"

BESIDE = 'asid = "200000000946"\norganisations = ["FML84"]'
GATEWAY_CONFIG = """
[server]
listen = "127.0.0.1:@PORT@"
admin_listen = "127.0.0.1:@ADMIN@"
data_dir = "data"
workers = 1
#tls tls = { certificate = "tls.pem", key = "tls.pem.key" }

[system]
asid = "200000000946"
organisations = ["FML84"]

[[identity.oidc]]
issuer = "@ISSUER@"
jwks_url = "http://127.0.0.1:@KEYS@/jwks.json"
audiences = ["dispensing-system"]

[upstreams.rtec]
audit = "rtec"
#plain url = "http://127.0.0.1:@UPSTREAM@"
#tls url = "https://127.0.0.1:@UPSTREAM_TLS@"
#tls ca_file = "ca.pem"

[upstreams.eps]
audit = "spine-core"
#plain url = "http://127.0.0.1:@UPSTREAM@"
#tls url = "https://127.0.0.1:@UPSTREAM_TLS@"
#tls ca_file = "ca.pem"
"""


@dataclass
class Server:
    pid: int
    port: int
    admin: int
    is_tls: bool = False
    client_certificate: Path | None = None

    def url(self) -> str:
        return f"{'https' if self.is_tls else 'http'}://127.0.0.1:{self.port}"

    def context(self) -> ssl.SSLContext:
        context = ssl.create_default_context(cafile=WORK / "ca.pem")
        if self.client_certificate:
            context.load_cert_chain(self.client_certificate)
        return context

    def cpu_seconds(self) -> float:
        fields = Path(f"/proc/{self.pid}/stat").read_text().rsplit(")", 1)[1].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def megabytes(self, field: str = "VmHWM") -> float:
        lines = Path(f"/proc/{self.pid}/status").read_text().splitlines()
        return next(int(line.split()[1]) for line in lines if line.startswith(field)) / 1024

    def metric(self, name: str) -> float:
        text = build_opener(ProxyHandler({})).open(f"http://127.0.0.1:{self.admin}/metrics").read().decode()
        return sum(
            float(line.split()[-1]) for line in text.splitlines() if line.startswith(f"nrd_gateway_{name}")
        )


class Issuer(SimpleHTTPRequestHandler):
    """Its keys are a file. An access token is the ID token again, whose claims are also its userinfo."""

    def do_GET(self) -> None:
        if self.path != "/userinfo":
            return super().do_GET()
        self.send_response(200)
        self.send_header("Content-Type", "application/json")
        self.end_headers()
        self.wfile.write(base64.urlsafe_b64decode(self.headers["Authorization"].split(".")[1] + "=="))

    def log_message(self, *_: object) -> None:
        pass


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@contextmanager
def started(
    name: str,
    ports: dict[str, int],
    edits: dict[str, str] | None = None,
    gateway: Path = GATEWAY,
    tls: bool = False,
) -> Iterator[Server]:
    """A fresh process. `edits` replaces text in its configuration. A line can be for `#tls` or `#plain`."""
    config = WORK / f"{name}.yaml" if name == "envoy" else WORK / f"{name}.conf"
    nginx = ["nginx", "-e", "stderr", "-c", config]
    envoy = Path(sys.executable).with_name("envoy")
    template, command = {
        "upstream": (PEERS / "upstream.conf", nginx),
        "nginx": (PEERS / "nginx.conf", nginx),
        "haproxy": (PEERS / "haproxy.cfg", ["haproxy", "-db", "-f", config]),
        "envoy": (PEERS / "envoy.yaml", [envoy, "-c", config, "--concurrency", "1", "--disable-hot-restart"]),
        "gateway": (None, [gateway, "serve", "--config", config]),
    }[name]
    ports = {"PORT": ports["UPSTREAM"] if name == "upstream" else free_port(), "ADMIN": free_port()} | ports
    text = template.read_text() if template else GATEWAY_CONFIG
    values = {f"@{key}@": str(value) for key, value in (ports | {"DIR": WORK, "ISSUER": ISSUER}).items()}
    for old, new in [*(edits or {}).items(), *values.items(), ("#tls " if tls else "#plain ", "")]:
        text = text.replace(old, new)
    config.write_text(text)
    shutil.rmtree(WORK / "data", ignore_errors=True)
    (WORK / "envoy.access").unlink(missing_ok=True)
    os.sync()

    pin = ["taskset", "-c", str(LOAD_CORE if name == "upstream" else PROXY_CORE)]
    with (WORK / f"{name}.log").open("w") as log:
        process = subprocess.Popen([*pin, *command], stdout=log, stderr=log)
    try:
        for _ in range(300):
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", ports["PORT"])) == 0:
                    break
            time.sleep(0.05)
        else:
            sys.exit(f"{name} did not start; see {log.name}")
        yield Server(process.pid, ports["PORT"], ports["ADMIN"], tls)
    finally:
        process.terminate()
        process.wait()


@contextmanager
def surroundings() -> Iterator[dict[str, int]]:
    """The upstream and the issuer's keys, by port."""
    os.sched_setaffinity(0, {LOAD_CORE})
    keys = ThreadingHTTPServer(("127.0.0.1", 0), partial(Issuer, directory=WORK))
    threading.Thread(target=keys.serve_forever, daemon=True).start()
    ports = {"UPSTREAM": free_port(), "UPSTREAM_TLS": free_port(), "KEYS": keys.server_port}
    try:
        with started("upstream", ports):
            yield ports
    finally:
        keys.shutdown()
        os.sched_setaffinity(0, {LOAD_CORE, PROXY_CORE})
