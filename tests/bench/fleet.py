"""Three replicas' trails in PostgreSQL: shipping them, their size, and searching them."""

import http.client
import json
import os
import random
import shutil
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from datetime import datetime, timedelta
from statistics import median

import inputs
from inputs import EXEMPTION, WORK, body_file
from load import flat_out
from offline import cargo, timed
from postgres import Postgres, postgres
from servers import Server, started, surroundings

SIZES = [int(calls) for calls in os.environ.get("CALLS", "1000000 10000000").split()]
REPLICAS = [f"replica{number}" for number in range(3)]
TRAIL_BYTES = "SELECT SUM(pg_total_relation_size(relid)) FROM pg_partition_tree('trail_blocks')"
SEARCHES = 15
# Files the same blocks under the next 156 weeks, in order.
SPREAD = """
DO $$ DECLARE first BIGINT := (SELECT MAX(week) FROM trail_weeks); span BIGINT := 7 * 86400000; BEGIN
    FOR n IN 1..156 LOOP
        EXECUTE format('CREATE TABLE later_%s PARTITION OF trail_blocks FOR VALUES FROM (%s) TO (%s)',
            n, first + n * span, first + (n + 1) * span);
    END LOOP;
    UPDATE trail_blocks SET week = first + position * 156 / (SELECT MAX(position) FROM trail_blocks) * span;
END $$
"""


def fill(calls: int) -> None:
    for number, name in enumerate(REPLICAS):
        shutil.rmtree(WORK / name, ignore_errors=True)
        share = calls // 3 + (number < calls % 3)
        cargo(
            "run", "--release", "-p", "nrd-audit", "--example", "fill_trail", "--", WORK / name, share, number
        )


def until_shipped(servers: list[Server]) -> None:
    # The gauge is 0 until the first round.
    time.sleep(2)
    while any(server.metric("audit_unshipped_records") for server in servers):
        time.sleep(0.2)


def search(machine: str, *filters: object) -> tuple[float, list[dict]]:
    os.environ["NRD_GATEWAY__SERVER__DATA_DIR"] = machine
    seconds, _, printed = timed("audit", "search", "--config", WORK / "gateway.conf", "--json", *filters)
    del os.environ["NRD_GATEWAY__SERVER__DATA_DIR"]
    return seconds, [json.loads(line) for line in printed.splitlines()]


def filters_for(call: dict) -> dict[str, list[str]]:
    hour = datetime.fromisoformat(call["time"]).replace(minute=0, second=0, microsecond=0)
    period = ["--since", hour.isoformat(), "--until", (hour + timedelta(hours=1)).isoformat()]
    return {
        "patient": ["--patient", call["patients"][0]],
        "request ID": ["--request-id", call["request_id"]],
        "a pharmacy's refusals in an hour": ["--org", call["organisation"], "--decision", "deny", *period],
    }


def time_searches() -> dict[str, float]:
    """Each is for another call, from anywhere in the trails, and must find it."""
    refused = [
        call for n in range(8) for call in search("none", "--org", f"FQ{n:03}", "--decision", "deny")[1]
    ]
    calls, medians = random.Random(1).sample(refused, 2 * SEARCHES), {}
    for machine, some in [("none", calls[:SEARCHES]), (REPLICAS[0], calls[SEARCHES:])]:
        for name in filters_for(calls[0]):
            results = [(search(machine, *filters_for(call)[name]), call) for call in some]
            if not all(call in found for (_, found), call in results):
                sys.exit(f"a search by {name} missed its call")
            seconds = [seconds for (seconds, _), _ in results]
            label = f"{name}, {'away from the replicas' if machine == 'none' else 'on a replica'}"
            medians[label] = median(seconds)
            print(f"  By {label}: {median(seconds):.3f} s, and at most {max(seconds):.3f}", flush=True)
    return medians


def keep_up(server: Server) -> None:
    with ThreadPoolExecutor() as pool:
        load, most_behind = pool.submit(flat_out, server, 30), 0.0
        while not load.done():
            most_behind = max(most_behind, server.metric("audit_unshipped_records"))
            time.sleep(0.2)
    rate = load.result().per_second
    lag = most_behind / 2 / rate
    print(f"  Under {rate:,.0f} more calls a second for 30 s, shipping was at most {lag:.1f} s behind")


def measure(calls: int, ports: dict[str, int]) -> dict[str, float]:
    with postgres() as database, ExitStack() as running:
        began = time.perf_counter()
        servers = [
            running.enter_context(started("gateway", ports, database.edits(name))) for name in REPLICAS
        ]
        until_shipped(servers)
        rate, size = calls / (time.perf_counter() - began), int(database.sql(TRAIL_BYTES))
        print(
            f"{calls:,} calls: shipped at {rate:,.0f} a second, into {size / calls:.0f} bytes each",
            flush=True,
        )
        medians = time_searches()
        if calls == SIZES[-1]:
            keep_up(servers[0])
    return medians


def at_a_walk(database: Postgres, ports: dict[str, int]) -> None:
    """Calls as they really come make small blocks, which compress less."""
    check, dice = json.loads(body_file(EXEMPTION).read_text()), random.Random(1)
    tokens = (WORK / "tokens.txt").read_text().split()
    with started("gateway", ports, database.edits("data")) as server:
        until_shipped([server])
        before, calls, began = int(database.sql(TRAIL_BYTES)), 33 * 600, time.perf_counter()
        connection = http.client.HTTPConnection("127.0.0.1", server.port)
        for number in range(calls):
            time.sleep(max(0, began + number / 33 - time.perf_counter()))
            about = {
                "nhsNumber": f"99{dice.randrange(10**8):08}",
                "prescriptionId": f"{dice.getrandbits(72):018X}",
            }
            headers = {"Authorization": f"Bearer {dice.choice(tokens)}", "Content-Type": "application/json"}
            connection.request("POST", EXEMPTION, json.dumps(check | about), headers)
            connection.getresponse().read()
        until_shipped([server])
        growth = int(database.sql(TRAIL_BYTES)) - before
        print(f"At 33 calls a second to one replica: {growth / calls:.0f} bytes each")


def walk() -> None:
    inputs.prepare()
    with surroundings() as ports, postgres() as database:
        at_a_walk(database, ports)


def years() -> None:
    """What it costs a search that there are three years of partitions."""
    inputs.prepare()
    fill(SIZES[0])
    with surroundings() as ports, postgres() as database:
        for name in REPLICAS:
            with started("gateway", ports, database.edits(name)) as server:
                until_shipped([server])
        database.sql(SPREAD)
        database.sql("VACUUM ANALYZE")
        print(f"{SIZES[0]:,} calls in 157 weeks:")
        time_searches()


def run() -> None:
    inputs.prepare()
    results = []
    for calls in SIZES:
        fill(calls)
        with surroundings() as ports:
            results.append(measure(calls, ports))
    for name, seconds in results[-1].items():
        ratio = seconds / results[0][name]
        print(f"By {name}: {ratio:.2f} times as long with {SIZES[-1]:,} as with {SIZES[0]:,}")
    for name in REPLICAS:
        shutil.rmtree(WORK / name)
