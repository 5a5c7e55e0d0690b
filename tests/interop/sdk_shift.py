"""A shift through the SDK's client: `sdk_shift.py SDK_FOLDER INPUTS`, the second a JSON file."""

import json
import sys
from pathlib import Path

sys.path.insert(0, sys.argv[1])
from client import Gateway

given = json.loads(Path(sys.argv[2]).read_text())
gateway = Gateway(given["credentials"])
CLAIM = "/fhir-dispensing/FHIR/R4/Claim"

with gateway.session(given["authorization"], given["id_token"]) as (user, opened):
    assert (opened["job_role"], opened["locum"]) == ("R8003", False)
    assert gateway.send("GET", "/personal-demographics/FHIR/R4/Patient/9990000018", user)[0] == 200
    with gateway.session(user, purpose="batch") as (batch, _):
        gateway.relay_logout(given["logout_token"])
        assert gateway.post(CLAIM, user, given["claim"])[:2] == (401, "expired-credential")
        assert gateway.post(CLAIM, batch, given["claim"])[0] == 200
    assert gateway.post(CLAIM, batch, given["claim"])[:2] == (401, "expired-credential")
