"""The portal's lists with 100,000 sites."""

import json
import sqlite3
import sys
import time
from contextlib import closing
from statistics import median

import inputs
from inputs import WORK
from offline import timed
from portal import CONFIG, Browser, colleague, implementer
from postgres import Postgres, postgres
from servers import free_port, started, surroundings
from systems import BESIDE

SITES = 100_000
# An account with its form for every fifth site, and an act for each.
# By SQL, since to hash so many passwords would take hours.
FILL = """
INSERT INTO accounts (id, username, username_key, full_name, email, search_text, organisation_id,
    operator_staff, status, on_leave, created_at, password_set_at, password_is_initial, password_hashes,
    must_choose_roles, approves_from, set_up_by)
SELECT asid, asid, asid, name, 'a@b', search_text, organisation_id,
    FALSE, 'Active', FALSE, 0, 0, TRUE, '[]', FALSE, 0, '{}'
FROM sites WHERE asid LIKE '%0' OR asid LIKE '%5';
INSERT INTO account_roles SELECT id, 'User' FROM accounts WHERE created_at = 0;
INSERT INTO control_forms (id, organisation_id, made_at, search_text, request)
SELECT id, organisation_id, 0, search_text, (SELECT MIN(request) FROM control_forms)
FROM accounts WHERE created_at = 0;
UPDATE accounts SET organisation_key = name_key FROM organisations WHERE organisations.id = organisation_id;
INSERT INTO acts (id, done_at, actor, organisation_id, action, subject, detail, is_recorded, revision)
SELECT asid, (SELECT MIN(done_at) FROM acts), 'root', organisation_id, 'site bound', ods_code, '', TRUE, 1
FROM sites
"""
SPENT = "SELECT SUM(total_plan_time + total_exec_time) FROM pg_stat_statements WHERE query !~ 'pg_stat_'"
SEARCHED = [
    "",
    "?page=9999",
    "?q=pharmacy",
    "?q=pharmacy&page=400",
    "?q=pharmacy&page=2000",
    "?q=99990",
    "?q=nobody",
    "?sort=-name&page=1000",
    "?sort=name&q=nobody",
]


def run_on_sqlite(script: str) -> None:
    with closing(sqlite3.connect(WORK / "data/registry.sqlite", timeout=60)) as connection:
        connection.executescript(script)


def milliseconds(browser: Browser, path: str, database: Postgres | None) -> float:
    """PostgreSQL's own time, by its statistics. SQLite keeps none, so for that it is the whole page's."""

    def clock() -> float:
        return float(database.sql(SPENT)) if database else time.perf_counter() * 1000

    def once() -> float:
        began = clock()
        browser.get(path)
        return clock() - began

    return median(once() for _ in range(5))


def code(number: int) -> str:
    """The first 11,000 are those of the fleet's trail."""
    return f"FQ{number:03}" if number < 11_000 else f"F{number * 7919 % SITES:05}"


def fill(root: Browser, database: Postgres | None) -> tuple[Browser, float]:
    """Gives the Credentials Manager of the sites' supplier, and how long provisioning took."""
    root.post("/organisations", name="Maker", kinds="supplier")
    supplier = colleague(root, root.url.rsplit("/", 1)[1], "keys", "Credentials Manager")
    rows = [f"{code(n)},Pharmacy {n},{2 * 10**11 + n}" for n in range(SITES)]
    (WORK / "sites.csv").write_text("\n".join(["ods_code,name,asid", *rows]))
    provision = [
        "systems",
        "provision",
        WORK / "sites.csv",
        "--config",
        CONFIG,
        "--out",
        WORK / "data/handed",
    ]
    seconds, _, printed = timed(*provision, "--supplier", "Maker", "--json")
    if json.loads(printed)["issued"] != SITES:
        sys.exit(f"not every site was provisioned: {printed}")
    if database:
        database.sql(FILL)
        database.sql("VACUUM ANALYZE")
    else:
        run_on_sqlite(FILL)
    # For the gateway to read them all.
    time.sleep(10)
    return supplier, seconds


def with_portal(port: int) -> dict[str, str]:
    return {BESIDE: f'registered = true\n\n[portal]\nlisten = "127.0.0.1:{port}"'}


def measure(database: Postgres | None, ports: dict[str, int]) -> None:
    portal, edits = free_port(), database.edits("data") if database else {}
    with started("gateway", ports, edits | with_portal(portal)):
        root = implementer(portal)
        supplier, seconds = fill(root, database)
        if database:
            database.sql("CREATE EXTENSION pg_stat_statements")
        name = "PostgreSQL" if database else "SQLite"
        print(f"On {name}, with {SITES:,} sites provisioned in {seconds:.0f} s:")
        for label, browser, path, queries in [
            ("Sites", root, "/sites", [*SEARCHED, "?q=maker", "?view=yet-to-enrol&page=1000"]),
            ("A supplier's sites", supplier, "/sites", SEARCHED),
            ("Organisations", root, "/organisations", SEARCHED),
            ("Accounts", root, "/accounts", SEARCHED),
            ("Control forms", root, "/accounts/forms", SEARCHED),
            ("The access report", root, "/reports", [*SEARCHED, "?inactive=1"]),
            ("The log report", root, "/reports/log", SEARCHED),
        ]:
            times = {query: milliseconds(browser, path + query, database) for query in queries}
            slowest = max(times, key=times.get)
            print(f"  {label}: {times['']:.0f} ms, and at most {times[slowest]:.0f} ({slowest})", flush=True)


def run() -> None:
    inputs.prepare()
    with surroundings() as ports:
        measure(None, ports)
        with postgres(
            "-c shared_preload_libraries=pg_stat_statements -c pg_stat_statements.track_planning=on"
        ) as database:
            measure(database, ports)
