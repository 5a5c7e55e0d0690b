"""The gateway beside Envoy, HAProxy and nginx. Every run counts: none is tried again or left out."""

import os
from collections import defaultdict
from functools import partial
from statistics import median

import inputs
from load import STOLEN, flat_out, report_disturbance, with_share_stolen
from loads import BUSY, CALLS, CPU, LOADS, MEMORY, P99, Subject
from servers import started, surroundings

ROUNDS = int(os.environ.get("ROUNDS", 5))
WARMING_SECONDS = 1
SECONDS = 5
ALL = ["envoy", "gateway", "haproxy", "nginx"]
PROXIES = {
    "plain": ALL,
    "tls": ALL,
    "dispense": ALL,
    "return": ["gateway"],
    "sessions": ["gateway"],
    "resumed": ["gateway", "haproxy"],
    "handshakes": ["gateway", "haproxy"],
    "p-384": ["gateway", "haproxy"],
    "any-curve": ["gateway", "haproxy"],
    "release": ["gateway", "envoy"],
    "latency": ["gateway", "nginx"],
    "new-tokens": ["gateway", "envoy"],
}
# Each run's figure, by load, proxy and unit.
Seen = dict[tuple[str, str, str], list[float]]


def one_run(ports: dict[str, int], is_reversed: bool, seen: Seen) -> None:
    turns = [(load, name) for load, names in PROXIES.items() for name in names]
    for load, name in reversed(turns) if is_reversed else turns:
        with LOADS[load](Subject(name, ports)) as measure:
            measure(WARMING_SECONDS)
            stolen, figures = with_share_stolen(partial(measure, SECONDS))
        STOLEN.append(stolen)
        for unit, figure in figures.items():
            seen[load, name, unit].append(figure)


def spread(values: list[float]) -> str:
    return f"{median(values):9.2f}  ({min(values):.2f} to {max(values):.2f})"


def report(seen: Seen) -> None:
    for key, values in seen.items():
        print(f"{' '.join(key):50} {spread(values)}")
    print()
    for (load, name, unit), theirs in seen.items():
        if name == "gateway" or unit not in (CALLS, CPU, P99):
            continue
        pairs = zip(seen[load, "gateway", unit], theirs, strict=True)
        compared = [ours - other if unit == P99 else ours / other for ours, other in pairs]
        # Then wrk or the upstream set its pace, and CPU is the fairer measure.
        is_held_back = unit == CALLS and median(seen[load, name, BUSY]) < 90
        remark = f"  {name} was under 90% busy" if is_held_back else ""
        print(f"{f'{load}: {unit} against {name}':50} {spread(compared)}{remark}")
    for other in ["return", "tls"]:
        pairs = zip(seen["sessions", "gateway", CALLS], seen[other, "gateway", CALLS], strict=True)
        print(
            f"{f'sessions: {CALLS} against {other}':50} {spread([ours / theirs for ours, theirs in pairs])}"
        )
    print(f"{'tls: peak memory in MB':50} {spread(seen['tls', 'gateway', MEMORY])}")


def run() -> None:
    inputs.prepare()
    seen: Seen = defaultdict(list)
    with surroundings() as ports:
        for number in range(ROUNDS):
            print(f"Run {number + 1} of {ROUNDS}", flush=True)
            one_run(ports, number % 2 == 1, seen)
        with started("gateway", ports, tls=True) as server:
            flat_out(server, 40, range(100_000))
            users, crowded = server.metric("identity_cache_entries"), server.megabytes()
    report(seen)
    print(f"Peak memory with {users:,.0f} users: {crowded:.0f} MB")
    report_disturbance()
