"""Creates, reads, searches, pages and batches with fhirpy, through the gateway."""

import sys

import pytest
from fhirpy import SyncFHIRClient
from fhirpy.base.exceptions import BaseFHIRError

gateway, pharmacist, student = sys.argv[1:]
client = SyncFHIRClient(f"{gateway}/fhir", authorization=pharmacist)
fields = {"status": "completed", "medicationCodeableConcept": {"text": "Test tablets"}}

first = client.resource("MedicationDispense", **fields)
first.save()
assert client.reference("MedicationDispense", first.id).to_resource()["status"] == "completed"
first["status"] = "stopped"
first.save()

entry = {
    "request": {"method": "POST", "url": "MedicationDispense"},
    "resource": {"resourceType": "MedicationDispense", **fields},
}
batch = client.execute("/", data={"resourceType": "Bundle", "type": "batch", "entry": [entry] * 6})
assert [each["response"]["status"] for each in batch["entry"]] == ["201"] * 6

search = client.resources("MedicationDispense").search(status="completed").limit(2)
page = search.fetch_raw()
assert all(url.startswith(f"{gateway}/fhir/") for url in [page.link[0].url, page.entry[0].fullUrl])
assert len({each.id for each in search.fetch_all()}) == 6

assert client.resources("Patient").fetch() == []
with pytest.raises(BaseFHIRError, match="B0820"):
    SyncFHIRClient(f"{gateway}/fhir", authorization=student).resources("Patient").fetch()
with pytest.raises(BaseFHIRError, match="no route allows delete"):
    first.delete()
