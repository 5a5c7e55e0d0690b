"""This build against another, which EARLIER names, under each of LOADS.

Both run throughout and take turns of a second, so that a machine's changing speed falls on them alike.
With TOGETHER=1 they share the core at once. That compares CPU closely, but not calls a second.
"""

import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median, quantiles

import inputs
from loads import LOADS, Figures, Measure, Subject
from servers import surroundings

ROUNDS = int(os.environ.get("ROUNDS", 20))


def one_round(this: Measure, that: Measure, number: int) -> list[Figures]:
    if os.environ.get("TOGETHER"):
        with ThreadPoolExecutor() as pool:
            return list(pool.map(lambda measure: measure(2), [this, that]))
    return [this(1), that(1)] if number % 2 else [that(1), this(1)][::-1]


def compare(load: str, ports: dict[str, int]) -> None:
    other = Subject("gateway", ports, Path(os.environ["EARLIER"]), "earlier")
    with LOADS[load](Subject("gateway", ports)) as this, LOADS[load](other) as that:
        _warming, *rounds = (one_round(this, that, number) for number in range(ROUNDS + 1))
    seen = list(zip(*rounds, strict=True))
    for unit in seen[0][0]:
        now, before = ([figures[unit] for figures in build] for build in seen)
        low, middle, high = quantiles(a / b for a, b in zip(now, before, strict=True))
        print(
            f"{load:12} {unit:8} {median(now):9.1f} against {median(before):9.1f}: "
            f"{middle:.2f} times, with half of the rounds from {low:.2f} to {high:.2f}",
            flush=True,
        )


def run() -> None:
    if "EARLIER" not in os.environ:
        sys.exit("set EARLIER to the binary to compare with")
    inputs.prepare()
    with surroundings() as ports:
        for load in os.environ.get("LOADS", "tls dispense release").split():
            compare(load, ports)
