"""A registered system shows its certificate, and its users' sessions go to the platform."""

import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from inputs import WORK
from portal import CONFIG
from servers import BESIDE, Server, started
from sessions import open_sessions

PLATFORM = """[sessions]

[platform]
client_id = "benchmark"
key_id = "1"
private_key = "private.pem"
client_secret = "benchmark"
services = ["eps"]
"""
EDITS = {
    BESIDE: "registered = true",
    "audiences =": 'userinfo_url = "http://127.0.0.1:@KEYS@/userinfo"\naudiences =',
    '[upstreams.eps]\naudit = "spine-core"\n': PLATFORM,
}


@contextmanager
def with_sessions(
    ports: dict[str, int], edits: dict[str, str], gateway: Path, folder: Path
) -> Iterator[tuple[Server, Path]]:
    """The gateway as its one registered system calls it, and a file of sessions."""
    with started("gateway", ports, EDITS | edits, gateway, tls=True) as server:
        server = replace(server, client_certificate=enrol(server, gateway, folder))
        yield server, open_sessions(server, folder, through_cis2=True)


def enrol(server: Server, gateway: Path, folder: Path) -> Path:
    """As a chain's site gets its certificate."""
    sites, handed, site = folder / "sites.csv", folder / "handed", folder / "site"
    sites.write_text("ods_code,name,asid\nFML84,High Street,200000000946\n")
    provision = ["systems", "provision", sites, "--config", CONFIG, "--out", handed]
    connect = ["connect", "enrol", "--from", handed, "--ods-code", "FML84", "--store", site / "store"]
    connect += ["--gateway", server.url(), "--ca-file", WORK / "ca.pem", "--export", site / "site.pem"]
    for arguments in [provision, connect]:
        subprocess.run([gateway, *arguments], check=True, stdout=subprocess.DEVNULL)
    return site / "site.pem"
