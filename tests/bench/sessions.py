"""CPU a call on a live session, against a cached credential in the same process."""

import json
import os
from functools import cache, partial
from pathlib import Path
from statistics import median
from urllib.request import HTTPSHandler, ProxyHandler, Request, build_opener

import inputs
from inputs import WORK
from load import flat_out, report_disturbance, undisturbed
from servers import Server, started, surroundings

ROUNDS = int(os.environ.get("ROUNDS", 12))
SECONDS = 4
USERS = 1000


def open_sessions(server: Server, folder: Path, through_cis2: bool = False) -> Path:
    opener = build_opener(ProxyHandler({}), HTTPSHandler(context=server.context()))

    def open_one(token: str) -> str:
        headers = {"Authorization": f"Bearer {token}"} | ({"X-Id-Token": token} if through_cis2 else {})
        request = Request(f"{server.url()}/sessions", b"{}", headers)
        return f"Session {json.load(opener.open(request))['token']}\n"

    path = folder / "sessions.txt"
    path.write_text("".join(map(open_one, todays_tokens())))
    return path


@cache
def todays_tokens() -> list[str]:
    """A session cannot be opened from yesterday's sign-in."""
    return inputs.sign(range(USERS)).split()


def run() -> None:
    inputs.prepare()
    with surroundings() as ports, started("gateway", ports, {"[system]": "[sessions]\n[system]"}) as server:
        files = [open_sessions(server, WORK), WORK / "tokens.txt"]
        seen: list[list[float]] = [[], []]
        for number in range(ROUNDS):
            for place in [number % 2, 1 - number % 2]:
                measure = partial(flat_out, server, SECONDS, tokens=files[place])
                seen[place].append(undisturbed(measure).cpu_microseconds)
        on_session, cached = (median(values) for values in seen)
        print(f"On a session: {on_session:.1f} µs against {cached:.1f} µs, {on_session / cached:.3f} times")
        print(f"Sessions read from the registry meanwhile: {server.metric('session_lookups_total'):.0f}")
    report_disturbance()
