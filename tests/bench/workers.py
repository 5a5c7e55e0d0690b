"""What a second worker brings. The gateway may use every core, including that of its load."""

import os
from pathlib import Path

import inputs
from load import STOLEN, flat_out, report_disturbance, with_share_stolen
from loads import CALLS, CPU, Figures
from servers import started, surroundings
from side_by_side import ROUNDS, SECONDS, WARMING_SECONDS, spread

CORES = os.sched_getaffinity(0)
WRITER = "µs CPU in the audit writer"


def measure(ports: dict[str, int], workers: int) -> Figures:
    with started("gateway", ports, {"workers = 1": f"workers = {workers}"}, tls=True) as server:
        flat_out(server, WARMING_SECONDS)
        threads = list(Path(f"/proc/{server.pid}/task").iterdir())
        for thread in threads:
            os.sched_setaffinity(int(thread.name), CORES)
        writer = next(thread for thread in threads if (thread / "comm").read_text() == "audit-writer\n")
        before = nanoseconds_run(writer)
        stolen, run = with_share_stolen(lambda: flat_out(server, SECONDS))
        STOLEN.append(stolen)
        writing = (nanoseconds_run(writer) - before) / 1000 / run.calls
    return {CALLS: run.per_second, CPU: run.cpu_microseconds, WRITER: writing}


def nanoseconds_run(thread: Path) -> int:
    return int((thread / "schedstat").read_text().split()[0])


def run() -> None:
    inputs.prepare()
    seen: dict[int, list[Figures]] = {1: [], 2: []}
    with surroundings() as ports:
        for number in range(ROUNDS):
            for workers in sorted(seen, reverse=number % 2 == 1):
                seen[workers].append(measure(ports, workers))
    for unit in [CALLS, CPU, WRITER]:
        one, two = ([figures[unit] for figures in runs] for runs in seen.values())
        ratios = [b / a for a, b in zip(one, two, strict=True)]
        print(
            f"{unit}\n  one worker {spread(one)}\n  two        {spread(two)}\n  ratio      {spread(ratios)}"
        )
    report_disturbance()
