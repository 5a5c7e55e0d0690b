"""Provisioning 10,000 sites, and what it costs a call that its system must prove itself."""

import json
import os
import re
import sys
from statistics import median
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

import inputs
from inputs import WORK
from load import Run, flat_out, report_disturbance, undisturbed
from offline import timed
from portal import CONFIG, implementer
from servers import BESIDE, Server, free_port, started, surroundings

SITES = 10_000
ROUNDS = int(os.environ.get("ROUNDS", 5))


def system_token(server: Server, portal: int) -> str:
    """As a person gets credentials: in the portal."""
    page = implementer(portal).post("/sites/FML84/credentials", kind="production")
    client_id, secret, *_ = re.findall(r"<code>([^<]+)", page)
    grant = urlencode({"grant_type": "client_credentials", "client_id": client_id, "client_secret": secret})
    reply = build_opener(ProxyHandler({})).open(
        f"http://127.0.0.1:{server.port}/oauth2/token", grant.encode()
    )
    return json.load(reply)["access_token"]


def provision() -> float:
    rows = [f"F{number:04},Pharmacy {number},{3 * 10**11 + number}" for number in range(SITES - 1)]
    (WORK / "sites.csv").write_text(
        "\n".join(["ods_code,name,asid", "FML84,High Street,200000000946", *rows])
    )
    out = WORK / "data/handed"
    seconds, _, printed = timed(
        "systems", "provision", WORK / "sites.csv", "--config", CONFIG, "--out", out, "--json"
    )
    if json.loads(printed)["issued"] != SITES:
        sys.exit(f"not every site was provisioned: {printed}")
    return seconds


def measure(server: Server, token: str = "") -> Run:
    header = token and f"X-System-Authorization: Bearer {token}"
    flat_out(server, 1, header=header)
    return undisturbed(lambda: flat_out(server, 5, header=header))


def run() -> None:
    inputs.prepare()
    provisioning, pairs = [], []
    with surroundings() as ports:
        for _ in range(ROUNDS):
            portal = free_port()
            registered = f'registered = true\n\n[portal]\nlisten = "127.0.0.1:{portal}"'
            with started("gateway", ports, {BESIDE: registered}) as server:
                provisioning.append(provision())
                proving = measure(server, system_token(server, portal))
            with started("gateway", ports) as server:
                pairs.append((proving, measure(server)))
    rates = sorted(a.per_second / b.per_second for a, b in pairs)
    cpu = median(a.cpu_microseconds / b.cpu_microseconds for a, b in pairs)
    print(f"Provisioning {SITES:,} sites: {median(provisioning):.1f} s")
    print(
        f"Calls a second with them registered: {median(rates):.2f} times ({rates[0]:.2f} to {rates[-1]:.2f})"
    )
    print(f"CPU per call with them registered: {cpu:.2f} times")
    report_disturbance()
