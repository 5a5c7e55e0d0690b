"""Making calls: as fast as wrk can, or at a fixed rate."""

import itertools
import os
import select
import socket
import ssl
import subprocess
import sys
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import TypeVar

from inputs import EXEMPTION, WORK, body_file
from servers import Server

STOLEN: list[float] = []
T = TypeVar("T")


@dataclass
class Run:
    calls: int
    per_second: float
    cpu_microseconds: float


def flat_out(
    server: Server,
    seconds: int,
    users: range = range(1000),
    path: str = EXEMPTION,
    header: str = "",
    tokens: Path = WORK / "tokens.txt",
    resumes: bool = True,
    curves: str = "X25519",
) -> Run:
    arguments = [tokens, str(users.start), str(len(users)), body_file(path)]
    script = Path(__file__).with_name("calls.lua")
    wrk = ["wrk", "-t1", "-c64", "--timeout=10s", f"-d{seconds}s", "-s", script]
    wrk += [*(["-H", header] if header else []), server.url() + path, "--", *arguments]
    environment = os.environ | {"LD_PRELOAD": str(WORK / "wrk_tls.so"), "CURVES": curves}
    environment |= {"CLIENT_CERTIFICATE": str(server.client_certificate)} if server.client_certificate else {}
    environment |= {} if resumes else {"FULL_HANDSHAKES": "1"}
    before = server.cpu_seconds()
    printed = subprocess.check_output(wrk, text=True, env=environment)
    calls, microseconds, failed = map(int, printed.splitlines()[-1].split())
    if failed:
        sys.exit(f"{failed} of {calls} calls failed, so this run means nothing:\n{printed}")
    return Run(calls, calls / microseconds * 1e6, (server.cpu_seconds() - before) / calls * 1e6)


def connect(server: Server) -> socket.socket:
    connection = socket.create_connection(("127.0.0.1", server.port))
    if server.is_tls:
        connection = server.context().wrap_socket(connection, server_hostname="localhost")
    connection.setblocking(False)
    return connection


def p99_milliseconds(server: Server, per_second: int, seconds: int) -> float:
    """Each call is timed from when it was due, so a stall counts against every call that it delays."""
    body = body_file(EXEMPTION).read_text()
    head = f"POST {EXEMPTION} HTTP/1.1\r\nHost: a\r\nContent-Type: application/json"
    head += f"\r\nContent-Length: {len(body)}"
    with (WORK / "tokens.txt").open() as tokens:
        calls = [
            f"{head}\r\nAuthorization: Bearer {token.strip()}\r\n\r\n{body}"
            for token in itertools.islice(tokens, 1000)
        ]
    idle = deque(connect(server) for _ in range(64))
    waiting, latencies, sent, start = {}, [], 0, time.perf_counter()
    while len(latencies) < per_second * seconds and time.perf_counter() < start + seconds + 10:
        due = start + sent / per_second
        can_send = idle and sent < per_second * seconds
        if can_send and time.perf_counter() >= due:
            idle[0].sendall(calls[sent % len(calls)].encode())
            waiting[idle.popleft()] = (due, bytearray())
            sent += 1
            continue
        for ready in select.select(waiting, [], [], max(0, due - time.perf_counter()) if can_send else 1)[0]:
            was_due, reply = waiting[ready]
            # What came may have been only a session ticket.
            with suppress(ssl.SSLWantReadError):
                reply += ready.recv(4096)
            if reply.endswith(b"}"):
                if not reply.startswith(b"HTTP/1.1 200"):
                    sys.exit(f"a call failed: {reply.decode()}")
                latencies.append(time.perf_counter() - was_due)
                del waiting[ready]
                idle.append(ready)
    for connection in [*idle, *waiting]:
        connection.close()
    if len(latencies) < per_second * seconds:
        sys.exit("some calls got no answer")
    return sorted(latencies)[int(len(latencies) * 0.99)] * 1000


def undisturbed(measure: Callable[[], T]) -> T:
    """A virtual machine's host may take its cores away. Of up to three tries, the least disturbed counts."""
    tries = []
    while len(tries) < 3 and not any(share < 0.02 for share, _ in tries):
        tries.append(with_share_stolen(measure))
    share, result = min(tries, key=lambda each: each[0])
    STOLEN.append(share)
    return result


def with_share_stolen(measure: Callable[[], T]) -> tuple[float, T]:
    before, result, after = cpu_ticks(), measure(), cpu_ticks()
    return (after[-1] - before[-1]) / (sum(after) - sum(before)), result


def cpu_ticks() -> list[int]:
    """The last is the time that the host took."""
    return [int(ticks) for ticks in Path("/proc/stat").read_text().split()[1:9]]


def report_disturbance() -> None:
    print(f"The host took {median(STOLEN):.1%} of the CPU in the median run, and at most {max(STOLEN):.1%}")
    STOLEN.clear()
