"""The benchmark. docs/performance.md gives its method and its figures."""

import sys

import earlier
import fleet
import lists
import offline
import pages
import sessions
import side_by_side
import soak
import systems
import training
import workers

PARTS = {
    "peers": side_by_side.run,
    "workers": workers.run,
    "systems": systems.run,
    "policy": offline.policy,
    "trail": offline.trail,
    "fleet": fleet.run,
    "years": fleet.years,
    "walk": fleet.walk,
    "lists": lists.run,
    "pages": pages.run,
    "earlier": earlier.run,
    "sessions": sessions.run,
    "soak": soak.run,
    "training": training.run,
}

for part in sys.argv[1:] or ["peers", "systems", "policy", "trail"]:
    PARTS[part]()
