"""CPU a call on a live session, against a cached credential in the same process."""

import json
from functools import partial
from pathlib import Path
from statistics import median
from urllib.request import ProxyHandler, Request, build_opener

import inputs
from earlier import ROUNDS, SECONDS
from inputs import WORK
from load import flat_out, report_disturbance, undisturbed
from servers import Server, started, surroundings

USERS = 1000


def open_sessions(server: Server) -> Path:
    def open_one(token: str) -> str:
        headers = {"Authorization": f"Bearer {token}"}
        request = Request(f"http://127.0.0.1:{server.port}/sessions", b"{}", headers)
        return f"Session {json.load(build_opener(ProxyHandler({})).open(request))['token']}\n"

    path = WORK / "sessions.txt"
    # Signed afresh, since a session cannot be opened from yesterday's sign-in.
    path.write_text("".join(open_one(token) for token in inputs.sign(range(USERS)).split()))
    return path


def run() -> None:
    inputs.prepare()
    with surroundings() as ports, started("gateway", ports, {"[system]": "[sessions]\n[system]"}) as server:
        files = [open_sessions(server), WORK / "tokens.txt"]
        seen: list[list[float]] = [[], []]
        for number in range(ROUNDS):
            for place in [number % 2, 1 - number % 2]:
                measure = partial(flat_out, server, SECONDS, tokens=files[place])
                seen[place].append(undisturbed(measure).cpu_microseconds)
        on_session, cached = (median(values) for values in seen)
        print(f"On a session: {on_session:.1f} µs against {cached:.1f} µs, {on_session / cached:.3f} times")
        print(f"Sessions read from the registry meanwhile: {server.metric('session_lookups_total'):.0f}")
    report_disturbance()
