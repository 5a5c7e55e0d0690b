"""What a profile-guided build learns from. Whatever is not run here is built to be small, not fast."""

import inputs
from inputs import ROOT, WORK
from loads import LOADS, Subject
from offline import timed
from servers import surroundings

SECONDS = 4
# The last one's trail is read afterwards.
TRAINED = [
    "handshakes",
    "resumed",
    "new-tokens",
    "release",
    "dispense",
    "sessions",
    "latency",
    "plain",
    "tls",
]
COMMANDS = [
    ["audit", "verify"],
    ["audit", "search", "--json", "--user", "555000000007"],
    ["audit", "search", "--json", "--patient", "9990000018"],
    ["policy", "replay", ROOT / "nrd-data/policy"],
]


def run() -> None:
    inputs.prepare()
    with surroundings() as ports:
        subject = Subject("gateway", ports)
        for load in TRAINED:
            print(f"Training: {load}", flush=True)
            with LOADS[load](subject) as measure:
                measure(SECONDS)
    for command in COMMANDS:
        timed(*command, "--dir", WORK / subject.data_dir)
