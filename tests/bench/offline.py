"""What is measured without a network: a very large policy, and a very long trail."""

import random
import shutil
import subprocess
import sys
import time
from pathlib import Path

from inputs import GATEWAY, ROOT, WORK


def timed(*arguments: object) -> tuple[float, float, str]:
    """Seconds, peak megabytes and output of one command. Exit status 1 is an answer like any other."""
    with (WORK / "output.txt").open("w") as output:
        start = time.perf_counter()
        process, peak = subprocess.Popen([GATEWAY, *map(str, arguments)], stdout=output), 0
        while process.poll() is None:
            lines = Path(f"/proc/{process.pid}/status").read_text().splitlines()
            peak = max([peak, *(int(line.split()[1]) for line in lines if line.startswith("VmHWM"))])
            time.sleep(0.002)
        seconds = time.perf_counter() - start
    if process.returncode not in (0, 1):
        sys.exit(f"{arguments} failed")
    return seconds, peak / 1024, (WORK / "output.txt").read_text()


def write_policy(name: str, routes: int, edits: int = 0) -> Path:
    """5,000 job roles with ten activities each, and 5,000 activities of which each includes up to two."""
    folder, dice = WORK / name, random.Random(1)
    folder.mkdir(parents=True, exist_ok=True)
    baseline = [f"R{role:04},,B{dice.randrange(5000):04}" for role in range(5000) for _ in range(10)]
    includes = [f"B{code:04},B{dice.randrange(code):04}" for code in range(1, 5000) for _ in range(code % 3)]
    tables = {
        "job_roles.csv": ["code,name", *(f"R{code:04},Role {code}" for code in range(5000))],
        "activities.csv": ["code,name", *(f"B{code:04},Activity {code}" for code in range(5000))],
        "baseline.csv": ["job_role,area_of_work,activity", *dict.fromkeys(baseline[edits:])],
        "includes.csv": ["activity,includes", *dict.fromkeys(includes[: len(includes) - edits])],
        "routes.toml": [
            f"[[route]]\nname = 'r{n}'\nmethod = 'GET'\npath = '/{n}'\n"
            f"upstream = 'u'\nrequires = ['B{n * 5:04}']"
            for n in range(routes)
        ],
    }
    for file, lines in tables.items():
        (folder / file).write_text("\n".join(lines))
    return folder


def cargo(*arguments: object) -> str:
    return subprocess.check_output(
        ["cargo", "--quiet", "--locked", *map(str, arguments)], cwd=ROOT, text=True
    )


def policy() -> None:
    few, many, edited = write_policy("few", 10), write_policy("many", 1000), write_policy("edited", 1000, 500)
    for line in cargo("bench", "-p", "nrd-policy", "--bench", "decide", "--", few, many).splitlines():
        routes, deciding, routing = line.split()
        print(f"One decision at {routes} routes: {deciding} ns; with finding the route, {routing} ns")
    print(f"Loading and checking the large policy: {timed('policy', 'check', many)[0]:.2f} s")
    seconds, _, printed = timed("policy", "diff", many, edited)
    print(f"Comparing it with an edit of 1,000 rows: {seconds:.2f} s, {len(printed.splitlines()):,} lines")


def trail() -> None:
    candidate = WORK / "candidate"
    shutil.rmtree(candidate, ignore_errors=True)
    shutil.copytree(ROOT / "nrd-data/policy", candidate)
    baseline = candidate / "baseline.csv"
    baseline.write_text(baseline.read_text().replace("R8004,,B0570", "R8004,,B0068"))
    for calls in (1_000_000, 10_000_000):
        data = WORK / "trail"
        shutil.rmtree(data, ignore_errors=True)
        cargo("run", "--release", "-p", "nrd-audit", "--example", "fill_trail", "--", data, calls)
        seconds, megabytes, _ = timed("policy", "replay", candidate, "--dir", data, "--csv", "/dev/null")
        print(f"Replaying {calls:,} calls: {calls / seconds:,.0f} a second, in {megabytes:.0f} MB")
    for option, value in [("--user", "555000000007"), ("--patient", "9900007919")]:
        seconds, _, printed = timed("audit", "search", "--dir", data, "--json", option, value)
        print(f"Searching them by {option[2:]}: {seconds:.2f} s, {len(printed.splitlines()):,} found")
    seconds, _, printed = timed("audit", "verify", "--dir", data)
    print(f"Verifying them: {seconds:.0f} s. {printed.splitlines()[0]}")
    closed = sorted((data / "audit").glob("*.zst"))
    packed = sum(file.stat().st_size for file in [*closed, *(data / "audit").glob("*.idx")])
    open_segment = next((data / "audit").glob("*.jsonl"))
    in_closed = int(open_segment.name.split(".")[0]) / 2
    plain = open_segment.stat().st_size / (calls - in_closed)
    print(f"Disk for a call: {plain:.0f} bytes as written, {packed / in_closed:.0f} compressed and indexed")
    shutil.rmtree(data)
