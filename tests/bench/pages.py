"""Every page of the portal, with 100,000 sites and 10 million calls."""

import re
import shutil
import sys
import time
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from statistics import median
from zoneinfo import ZoneInfo

import fleet
import inputs
import lists
from inputs import WORK
from portal import Browser, colleague, implementer
from postgres import postgres
from servers import free_port, started, surroundings

TABLE = Path(__file__).parents[2] / "gateway/portal/src/pages/mod.rs"
STILL_READING = "The audit trail is being read"
IN_REGISTRY = {"[[identity.oidc]]": '[policy]\nsource = "registry"\n\n[[identity.oidc]]'}
WORKBOOK = "Job role,Activity,Status\nR1290,B0570,Current\nR8004,B0572,Withdrawn\n"
SORTED = [
    "?sort=-asid&page=1000",
    "?sort=owner&page=1000",
    "?sort=asid&q=nobody",
    "?sort=-kind&page=1000",
    "?sort=status&page=200",
]


class Timer:
    def __init__(self) -> None:
        self.first: dict[str, float] = {}
        self.whole: dict[str, float] = {}
        self.paths: list[str] = []

    def time(self, name: str, browser: Browser, ask: Callable[[], object], times: int = 5) -> None:
        """The median wait for a page, and for the whole answer where that page says that it is coming."""
        first, whole = [], []
        for _ in range(times):
            began = time.perf_counter()
            ask()
            first.append(time.perf_counter() - began)
            self.paths.append(browser.path().split("?")[0])
            while STILL_READING in browser.page:
                browser.get(browser.path())
            whole.append(time.perf_counter() - began)
        self.first[name], self.whole[name] = median(first), median(whole)

    def get(self, browser: Browser, *paths: str, times: int = 5) -> None:
        for path in paths:
            self.time(path[:70], browser, lambda path=path: browser.get(path), times)
            self.paths.append(path.split("?")[0])

    def press(self, browser: Browser, page: str, action: str, times: int = 1, **fields: str) -> None:
        """It includes opening the form, and the page that it leads to."""
        self.time(
            f"POST {action[:50]}",
            browser,
            lambda: (browser.get(page), browser.press(action, **fields)),
            times,
        )

    def report(self) -> None:
        for wanted in re.findall(r'GET +"([^"]+)', TABLE.read_text()):
            if not any(re.fullmatch(wanted.replace("{}", "[^/]+"), path) for path in self.paths):
                sys.exit(f"{wanted} was not opened")
        usual = median(self.first.values()) * 1000
        print(f"{len(self.first)} pages and forms, with a median of {usual:.0f} ms. Those over 100:")
        for name, seconds in sorted(self.whole.items(), key=lambda each: -each[1]):
            if seconds > 0.1:
                print(
                    f"  {name}: {self.first[name] * 1000:.0f} ms, and whole after {seconds:.2f} s", flush=True
                )


def registry_pages(timer: Timer, root: Browser, supplier: Browser) -> None:
    for listed in ["/sites", "/organisations", "/accounts", "/accounts/forms", "/reports", "/reports/log"]:
        timer.get(root, *(listed + query for query in ["", *lists.SEARCHED, *SORTED]))
    timer.get(
        root, "/", "/sites?view=yet-to-enrol", "/sites?view=expiring", "/reports/log?sort=action&page=1000"
    )
    timer.time("/ as the supplier", supplier, lambda: supplier.get("/"))
    root.get("/reports/log?q=provisioned")
    timer.get(root, upload := root.link("/reports/log/upload"), f"{upload}?sort=-asid&q=9")
    timer.press(root, "/sites/FQ001", "/sites/FQ001/credentials", kind="test")
    timer.get(root, *(f"/sites/FQ001{rest}" for rest in ["", "/login", "/tan"]))
    root.get("/sites/FQ001")
    owner = root.link("/organisations/")
    timer.get(
        root,
        *(
            owner + rest
            for rest in ["", "/details", "/site", "/invitation", "/nda", "/supplier", "/super-user"]
        ),
    )
    timer.press(root, "/organisations/new", "/organisations", name="Pharmacy 7 Ltd", kinds="connected")
    root.post(f"{owner}/invitation", person="Test", email="a@b", fact_name_1="Number", fact_1="1")
    timer.get(root, re.search(r"/register/\w+", root.page)[0])
    root.get("/accounts?q=keys")
    timer.get(root, *(root.link("/accounts/[0-9a-f]{4}") + rest for rest in ["", "/password", "/status"]))
    root.get("/accounts/forms")
    timer.get(root, root.link("/accounts/forms/"), "/reports/review")
    root.post("/reports/review")
    timer.get(root, root.link("/reports/reviews/"))
    others = """/sign-in /code /forgotten /request-account /request-invitation /certificate
        /site-password /me /me/password /me/question /accounts/new/own /organisations/new
        /organisations/invitations /organisations/requests /organisations/provision /settings"""
    timer.get(root, *others.split())

    chief = colleague(root, owner.rsplit("/", 1)[1], "chief", "Developer", "Validation User", "Help Desk")
    timer.get(chief, "/sdk", "/packs")
    timer.time("/refusals, for one pharmacy's own help desk", chief, lambda: chief.get("/refusals"))
    root.get("/accounts?q=chief")
    root.post(f"{owner}/super-user", successor=root.link("/accounts/[0-9a-f]{4}").rsplit("/", 1)[1])
    chief.sign_in("chief")
    chief.post("/me/roles")
    timer.get(chief, "/me/roles", "/organisations/own")


def call_pages(timer: Timer, reader: Browser) -> None:
    call = fleet.search("none", "--org", "FQ002", "--decision", "deny")[1][0]
    about = f"{datetime.fromisoformat(call['time']).astimezone(ZoneInfo('Europe/London')):day=%F&time=%R}"
    asked = ["", "page=3", "reason=missing-activity", about, f"person={call['user']}", "pharmacy=FQ002"]
    timer.get(reader, *(f"/refusals?{query}" for query in [*asked, f"pharmacy=FQ002&{about}"]))
    timer.get(reader, reader.link("/refusals/"), f"/why?request_id={call['request_id']}")
    timer.get(reader, "/refusals?pharmacy=FQ002&person=Test", "/audit", "/audit/patient")
    timer.get(reader, "/refusals?person=nobody", times=1)
    timer.press(reader, "/audit/patient", "/audit/patient", times=5, patient=call["patients"][0])
    timer.get(reader, reader.link("/audit/calls/"))
    timer.press(reader, "/audit", "/audit")
    timer.press(reader, "/audit", "/audit/verify")


def policy_pages(timer: Timer, admin: Browser) -> None:
    timer.press(admin, "/policy/import", "/policy/import", upload=WORKBOOK)
    timer.press(admin, step := admin.path(), step, offer="0")
    timer.press(admin, "/policy/change", "/policy/change", way="take", job_role="R8004", activity="B0570")
    draft = admin.path()
    timer.get(admin, "/policy", "/policy/change", "/policy/import", "/policy/versions")
    timer.get(
        admin,
        *(
            draft + rest
            for rest in ["", "/rows", "/download", "/files/baseline.csv", "/upload", "/send-back"]
        ),
    )
    timer.press(admin, draft, f"{draft}/shadow/on")
    timer.get(admin, f"{draft}/replay", f"{draft}/shadow", times=1)
    timer.get(admin, f"{draft}/replay?sort=-calls&page=2", f"{draft}/replay?view=pharmacy")


def run() -> None:
    inputs.prepare()
    fleet.fill(fleet.SIZES[-1])
    with surroundings() as ports, postgres() as database:
        for name in fleet.REPLICAS:
            with started("gateway", ports, database.edits(name)) as server:
                fleet.until_shipped([server])
        port, timer = free_port(), Timer()
        edits = database.edits(fleet.REPLICAS[0]) | lists.with_portal(port) | IN_REGISTRY
        with started("gateway", ports, edits):
            root = implementer(port)
            supplier, _ = lists.fill(root, database)
            registry_pages(timer, root, supplier)
            staff = colleague(root, "own", "staff", "Auditor", "Policy Admin")
            call_pages(timer, staff)
            policy_pages(timer, staff)
            timer.report()
    for name in fleet.REPLICAS:
        shutil.rmtree(WORK / name)
