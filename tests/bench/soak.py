"""Ten minutes of mixed load with TLS on both sides, watching memory and file descriptors."""

import os
import sys

import inputs
from inputs import MESSAGE, RELEASE
from load import flat_out
from servers import started, surroundings


def run() -> None:
    inputs.prepare()
    readings = []
    with surroundings() as ports, started("gateway", ports, tls=True) as server:
        for minute in range(1, 11):
            runs = [
                flat_out(server, 5, path=RELEASE),
                flat_out(server, 5, header="Connection: close"),
                flat_out(server, 30),
                flat_out(server, 10, path=MESSAGE),
                flat_out(server, 10, range(20_000)),
            ]
            megabytes, descriptors = server.megabytes("VmRSS"), len(os.listdir(f"/proc/{server.pid}/fd"))
            readings.append((megabytes, descriptors))
            calls = sum(each.calls for each in runs)
            print(
                f"Minute {minute}: {calls:,} calls, {megabytes:.0f} MB, {descriptors} descriptors", flush=True
            )
    early, late = (
        [max(column) for column in zip(*part, strict=True)] for part in (readings[1:4], readings[-3:])
    )
    if late[0] > early[0] * 1.15 or late[1] > early[1] + 8:
        sys.exit("memory or descriptors grew")
    print("Memory and descriptors are flat.")
