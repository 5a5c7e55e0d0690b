"""The loads that proxies are compared under. Each starts a fresh process, and gives a way to measure it."""

import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import deployed
import inputs
from inputs import EXEMPTION, GATEWAY, MESSAGE, RELEASE, RETURN, WORK
from load import Run, flat_out, p99_milliseconds
from servers import Server, started

CALLS = "calls/s"
CPU = "µs CPU"
BUSY = "% busy"
MEMORY = "MB"
P99 = "ms p99"
CLOSE = "Connection: close"
Figures = dict[str, float]
# For so many seconds.
Measure = Callable[[int], Figures]


@dataclass
class Subject:
    name: str
    ports: dict[str, int]
    gateway: Path = GATEWAY
    data_dir: str = "load"

    def edits(self) -> dict[str, str]:
        shutil.rmtree(WORK / self.data_dir, ignore_errors=True)
        return {'"data"': f'"{self.data_dir}"'}

    def started(self, path: str = EXEMPTION, tls: bool = True) -> AbstractContextManager[Server]:
        # Envoy's one rule names the path.
        return started(self.name, self.ports, self.edits() | {EXEMPTION: path}, self.gateway, tls)


def figures(server: Server, run: Run) -> Figures:
    busy = run.per_second * run.cpu_microseconds / 1e4
    return {CALLS: run.per_second, CPU: run.cpu_microseconds, BUSY: busy, MEMORY: server.megabytes()}


@contextmanager
def steady(subject: Subject, path: str = EXEMPTION, tls: bool = True, **how: str | bool) -> Iterator[Measure]:
    with subject.started(path, tls) as server:
        send = partial(flat_out, server, path=path, **how)
        yield lambda seconds: figures(server, send(seconds))


@contextmanager
def on_sessions(subject: Subject) -> Iterator[Measure]:
    folder = WORK / subject.data_dir
    with deployed.with_sessions(subject.ports, subject.edits(), subject.gateway, folder) as (
        server,
        sessions,
    ):
        yield lambda seconds: figures(server, flat_out(server, seconds, path=RETURN, tokens=sessions))


@contextmanager
def at_a_fixed_rate(subject: Subject) -> Iterator[Measure]:
    with subject.started() as server:
        yield lambda seconds: {P99: p99_milliseconds(server, 2000, seconds)}


@contextmanager
def with_new_tokens(subject: Subject) -> Iterator[Measure]:
    used = 0

    def measure(seconds: int) -> Figures:
        nonlocal used
        unused = range(used, inputs.TOKENS)
        run = flat_out(server, seconds, unused)
        # Each connection's last call is sent, and not counted.
        used += run.calls + 64
        if used >= inputs.TOKENS:
            sys.exit("the tokens ran out, so some were not new; raise TOKENS, or lower ROUNDS")
        return figures(server, run)

    with subject.started() as server:
        yield measure


LOADS: dict[str, Callable[[Subject], AbstractContextManager[Measure]]] = {
    "plain": partial(steady, tls=False),
    "tls": steady,
    "dispense": partial(steady, path=MESSAGE),
    "return": partial(steady, path=RETURN),
    "sessions": on_sessions,
    "resumed": partial(steady, header=CLOSE),
    "handshakes": partial(steady, header=CLOSE, resumes=False),
    "p-384": partial(steady, header=CLOSE, resumes=False, curves="P-384"),
    "any-curve": partial(steady, header=CLOSE, resumes=False, curves="X25519:P-256:P-384"),
    "release": partial(steady, path=RELEASE),
    "latency": at_a_fixed_rate,
    "new-tokens": with_new_tokens,
}
