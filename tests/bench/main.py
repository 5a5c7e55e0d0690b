"""The benchmark. docs/performance.md gives its method and its figures."""

import sys

import offline
import side_by_side
import soak

PARTS = {"peers": side_by_side.run, "policy": offline.policy, "trail": offline.trail, "soak": soak.run}

for part in sys.argv[1:] or ["peers", "policy", "trail"]:
    PARTS[part]()
