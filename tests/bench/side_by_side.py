"""The gateway beside Envoy, HAProxy and nginx: interleaved, with a fresh process for each run."""

import os
import sys
from collections import defaultdict
from functools import partial
from statistics import median

import inputs
from load import EXEMPTION, MESSAGE, flat_out, p99_milliseconds, report_disturbance, undisturbed
from servers import started, surroundings

ROUNDS = int(os.environ.get("ROUNDS", 5))
SECONDS = 6


def new_tokens(name: str, ports: dict[str, int]) -> float:
    with started(name, ports) as server:
        flat_out(server, 1, range(1))
        run = flat_out(server, 4, range(1, inputs.TOKENS))
    if run.calls >= inputs.TOKENS - 1:
        sys.exit("the tokens ran out, so some were not new; raise TOKENS")
    return run.per_second


def one_round(ports: dict[str, int], seen: dict[str, list[float]]) -> None:
    for name in ["gateway", "envoy", "haproxy", "nginx"]:
        with started(name, ports) as server:
            flat_out(server, 1)
            run = undisturbed(partial(flat_out, server, SECONDS))
            seen[f"{name} calls/s"].append(run.per_second)
            seen[f"{name} µs CPU"].append(run.cpu_microseconds)
            seen[f"{name} MB"].append(server.megabytes())
    for name in ["gateway", "nginx"]:
        with started(name, ports) as server:
            p99_milliseconds(server, 2000, 1)
            seen[f"{name} p99 ms"].append(undisturbed(partial(p99_milliseconds, server, 2000, SECONDS)))
    for name in ["gateway", "envoy"]:
        with started(name, ports, {EXEMPTION: MESSAGE}) as server:
            flat_out(server, 1, path=MESSAGE)
            run = undisturbed(partial(flat_out, server, SECONDS, path=MESSAGE))
            seen[f"{name} dispenses/s"].append(run.per_second)
        seen[f"{name} new tokens/s"].append(undisturbed(partial(new_tokens, name, ports)))


def run() -> None:
    inputs.prepare()
    seen = defaultdict(list)
    with surroundings() as ports:
        for number in range(ROUNDS):
            print(f"Round {number + 1} of {ROUNDS}", flush=True)
            one_round(ports, seen)
        with started("gateway", ports) as server:
            flat_out(server, 15, range(100_000))
            users, crowded = server.metric("identity_cache_entries"), server.megabytes()

    for name, values in seen.items():
        print(f"{name:24} {median(values):10.2f}   ({min(values):.2f} to {max(values):.2f})")

    def against(peer: str, measure: str) -> float:
        return median(
            a / b for a, b in zip(seen[f"gateway {measure}"], seen[f"{peer} {measure}"], strict=True)
        )

    later = median(a - b for a, b in zip(seen["gateway p99 ms"], seen["nginx p99 ms"], strict=True))
    for what, figure, aim in [
        ("Calls a second against Envoy", f"{against('envoy', 'calls/s'):.2f} times", "2.5 or more"),
        ("Calls a second against HAProxy", f"{against('haproxy', 'calls/s'):.2f} times", "1.5 or more"),
        ("CPU per call against nginx", f"{against('nginx', 'µs CPU'):.2f} times", "1.6 or less"),
        ("Every token new, against Envoy", f"{against('envoy', 'new tokens/s'):.2f} times", "1.5 or more"),
        ("A 20 KB dispense, against Envoy", f"{against('envoy', 'dispenses/s'):.2f} times", "1.0 or more"),
        ("p99 at 2,000 a second, above nginx", f"{later:.2f} ms", "1 or less"),
        ("Peak memory", f"{max(seen['gateway MB']):.0f} MB", "under 50"),
        (f"Peak memory with {users:,.0f} users", f"{crowded:.0f} MB", "under 250"),
    ]:
        print(f"{what:40} {figure:12} aim: {aim}")
    report_disturbance()
