"""The portal's lists with 100,000 sites. A whole page is timed, so the database's share is less."""

import json
import re
import sqlite3
import sys
import time
from collections.abc import Callable
from contextlib import closing
from statistics import median

import inputs
from inputs import WORK
from offline import timed
from portal import CONFIG, Browser, implementer
from postgres import postgres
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
INSERT INTO acts (id, done_at, actor, organisation_id, action, subject, detail, is_recorded, revision)
SELECT asid, (SELECT MIN(done_at) FROM acts), 'root', organisation_id, 'site bound', ods_code, '', TRUE, 1
FROM sites
"""
SEARCHED = ["", "?page=250", "?page=9999", "?q=pharmacy", "?q=pharmacy&page=9999", "?q=99990", "?q=nobody"]
PAGED = ["", "?page=9999"]


def run_on_sqlite(script: str) -> None:
    with closing(sqlite3.connect(WORK / "data/registry.sqlite", timeout=60)) as connection:
        connection.executescript(script)


def milliseconds(browser: Browser, path: str) -> float:
    def once() -> float:
        began = time.perf_counter()
        browser.get(path)
        return (time.perf_counter() - began) * 1000

    return median(once() for _ in range(7))


def measure(name: str, edits: dict[str, str], sql: Callable[[str], object], ports: dict[str, int]) -> None:
    portal = free_port()
    edits = edits | {BESIDE: f'registered = true\n\n[portal]\nlisten = "127.0.0.1:{portal}"'}
    with started("gateway", ports, edits):
        root = implementer(portal)
        root.post("/organisations", name="Maker", kinds="supplier")
        fields = {
            "username": "keys",
            "full_name": "Test Keys",
            "email": "a@b",
            "roles": "Credentials Manager",
        }
        made = root.post(f"/accounts/new/{root.url.rsplit('/', 1)[1]}", **fields)
        supplier = Browser(portal, "keys", re.findall(r"<code>([^<]+)", made)[-1])
        rows = [f"F{n * 7919 % SITES:05},Pharmacy {n},{3 * 10**11 + n}" for n in range(SITES)]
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
        sql(FILL)
        if name == "PostgreSQL":
            sql("VACUUM ANALYZE")
        # For the gateway to read them all.
        time.sleep(10)
        print(f"On {name}, with {SITES:,} sites provisioned in {seconds:.0f} s:")
        for label, browser, path, queries in [
            ("Sites", root, "/sites", SEARCHED),
            ("A supplier's sites", supplier, "/sites", SEARCHED),
            ("Organisations", root, "/organisations", SEARCHED),
            ("Accounts", root, "/accounts", SEARCHED),
            ("Control forms", root, "/accounts/forms", SEARCHED),
            ("The access report", root, "/reports", [*PAGED, "?inactive=1"]),
            ("The log report", root, "/reports/log", PAGED),
        ]:
            times = {query: milliseconds(browser, path + query) for query in queries}
            slowest = max(times, key=times.get)
            print(f"  {label}: {times['']:.0f} ms, and at most {times[slowest]:.0f} ({slowest})", flush=True)


def run() -> None:
    inputs.prepare()
    with surroundings() as ports:
        measure("SQLite", {}, run_on_sqlite, ports)
        with postgres() as database:
            measure("PostgreSQL", database.edits("data"), database.sql, ports)
