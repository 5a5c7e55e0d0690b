"""Has a real Prometheus scrape a gateway, then checks the dashboard, alert rules and runbook against it.

Usage: dashboard.py ADMIN_HOST:PORT. The gateway needs an OIDC issuer, or it has no series for key age.
"""

import json
import re
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

REPO = Path(__file__).resolve().parents[2]
ALERTS = REPO / "deploy/prometheus/alerts.yml"
DASHBOARD = REPO / "deploy/grafana/dashboard.json"
RUNBOOK = "docs/runbook.md"
SCRAPES = 3
PATIENCE_SECONDS = 60


class QueryFailed(Exception):
    pass


@dataclass
class Prometheus:
    address: str

    def get(self, path: str, **parameters: str) -> Any:
        url = f"http://{self.address}/api/v1/{path}?{urlencode(parameters)}"
        try:
            with build_opener(ProxyHandler({})).open(url, timeout=10) as reply:
                return json.load(reply)["data"]
        except HTTPError as error:
            raise QueryFailed(error.read().decode().strip()) from error

    def series(self, query: str) -> list[Any]:
        return list(self.get("query", query=query)["result"])

    def rules(self) -> list[Any]:
        return [rule for group in self.get("rules")["groups"] for rule in group["rules"]]

    def not_ready(self) -> str | None:
        """What is still awaited. A scrape that fails ends the run."""
        try:
            for target in self.get("targets")["activeTargets"]:
                if target["health"] == "down":
                    sys.exit(f"Prometheus cannot scrape {target['scrapeUrl']}: {target['lastError']}")
            if not self.series(f"sum_over_time(up[1m]) >= {SCRAPES}"):
                return f"fewer than {SCRAPES} scrapes"
            if any(rule["health"] == "unknown" for rule in self.rules()):
                return "some rules have not been evaluated"
        except (OSError, QueryFailed) as error:
            return str(error)
        return None


def free_address() -> str:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return f"127.0.0.1:{listener.getsockname()[1]}"


@contextmanager
def scraping(target: str) -> Iterator[Prometheus]:
    settings = {
        "global": {"scrape_interval": "1s", "evaluation_interval": "1s"},
        "rule_files": [str(ALERTS)],
        "scrape_configs": [{"job_name": "nrd-gateway", "static_configs": [{"targets": [target]}]}],
    }
    prometheus = Prometheus(free_address())
    with tempfile.TemporaryDirectory() as folder:
        config, log = Path(folder, "prometheus.yml"), Path(folder, "log")
        config.write_text(json.dumps(settings), encoding="utf-8")
        command = [
            "prometheus",
            f"--config.file={config}",
            f"--storage.tsdb.path={folder}/data",
            f"--web.listen-address={prometheus.address}",
        ]
        with log.open("wb") as output:
            process = subprocess.Popen(command, stdout=output, stderr=output)
        try:
            deadline = time.monotonic() + PATIENCE_SECONDS
            while why := prometheus.not_ready():
                if process.poll() is not None or time.monotonic() > deadline:
                    sys.exit(f"Prometheus did not become ready ({why}):\n{log.read_text(encoding='utf-8')}")
                time.sleep(0.25)
            yield prometheus
        finally:
            process.kill()
            process.wait()


def dashboard_queries(panels: list[Any]) -> Iterator[tuple[str, str]]:
    for panel in panels:
        for target in panel.get("targets", []):
            yield f"panel '{panel['title']}'", target["expr"].replace("$__rate_interval", "1m")
        yield from dashboard_queries(panel.get("panels", []))


def faults_of_query(prometheus: Prometheus, query: str, *, may_be_empty: bool) -> Iterator[str]:
    # With their labels, so that a misspelt reason or result shows too.
    selectors = sorted(set(re.findall(r"nrd_gateway_\w+(?:\{[^}]*\})?", query)))
    try:
        if not prometheus.series(query) and not may_be_empty:
            yield f"`{query}` returns nothing"
        yield from (f"{each} has no series" for each in selectors if not prometheus.series(each))
    except QueryFailed as error:
        yield f"`{query}` fails: {error}"


def runbook_links() -> set[str]:
    headings = re.findall(r"^#+ (.+)$", (REPO / RUNBOOK).read_text(encoding="utf-8"), re.MULTILINE)
    anchors = (re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings)
    return {f"{RUNBOOK}#{anchor}" for anchor in anchors}


def faults_of_rule(prometheus: Prometheus, rule: Any) -> Iterator[str]:
    yield from faults_of_query(prometheus, rule["query"], may_be_empty=True)
    if rule["health"] != "ok":
        yield f"it cannot be evaluated: {rule.get('lastError')}"
    if (link := rule["annotations"].get("runbook")) not in runbook_links():
        yield f"its runbook, {link}, is not a heading in {RUNBOOK}"


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    if not shutil.which("prometheus"):
        sys.exit("prometheus is not installed; `scripts/install-packages test` installs it")
    # An exit, unlike the default action, stops Prometheus on its way out.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit("terminated"))

    queries = list(dashboard_queries(json.loads(DASHBOARD.read_text(encoding="utf-8"))["panels"]))
    faults: list[str] = []
    with scraping(sys.argv[1]) as prometheus:
        rules = prometheus.rules()
        for panel, query in queries:
            faults += (
                f"{panel}: {fault}" for fault in faults_of_query(prometheus, query, may_be_empty=False)
            )
        for rule in rules:
            faults += (f"alert {rule['name']}: {fault}" for fault in faults_of_rule(prometheus, rule))
    if not queries or not rules:
        faults.append(f"found only {len(queries)} dashboard queries and {len(rules)} alert rules")
    if faults:
        sys.exit("\n".join(faults))
    print(f"{len(queries)} dashboard queries and {len(rules)} alert rules are good")


if __name__ == "__main__":
    main()
