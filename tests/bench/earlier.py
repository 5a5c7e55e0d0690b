"""CPU a call against an earlier build, which EARLIER names. The two take turns to go first."""

import os
import sys
from functools import partial
from pathlib import Path
from statistics import median

import inputs
from load import EXEMPTION, MESSAGE, flat_out, report_disturbance, undisturbed
from servers import started, surroundings

ROUNDS = int(os.environ.get("ROUNDS", 12))
SECONDS = 4


def cpu_microseconds(binary: Path, path: str, ports: dict[str, int]) -> float:
    with started("gateway", ports, gateway=binary) as server:
        flat_out(server, 1, path=path)
        return undisturbed(partial(flat_out, server, SECONDS, path=path)).cpu_microseconds


def run() -> None:
    if "EARLIER" not in os.environ:
        sys.exit("set EARLIER to the binary to compare with")
    builds = [inputs.GATEWAY, Path(os.environ["EARLIER"])]
    inputs.prepare()
    with surroundings() as ports:
        for name, path in [("An exemption check", EXEMPTION), ("A 20 KB dispense", MESSAGE)]:
            seen: list[list[float]] = [[], []]
            for number in range(ROUNDS):
                for place in [number % 2, 1 - number % 2]:
                    seen[place].append(cpu_microseconds(builds[place], path, ports))
            now, before = (median(values) for values in seen)
            ratios = [a / b for a, b in zip(*seen, strict=True)]
            print(
                f"{name}: {now:.1f} µs against {before:.1f} µs, {now / before:.3f} times; "
                f"the rounds' ratios ran from {min(ratios):.2f} to {max(ratios):.2f}",
                flush=True,
            )
    report_disturbance()
