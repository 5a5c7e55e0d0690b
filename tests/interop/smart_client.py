"""Starts up, creates, reads, updates, searches and pages with fhirclient, through the gateway."""

import sys

import pytest
from fhirclient.client import FHIRClient
from fhirclient.models.medicationdispense import MedicationDispense
from fhirclient.models.patient import Patient
from fhirclient.server import FHIRPermissionDeniedException

gateway, pharmacist, student = sys.argv[1:]


def connect(credential):
    client = FHIRClient(settings={"app_id": "test", "api_base": f"{gateway}/fhir"})
    client.server.session.headers["Authorization"] = credential
    assert client.prepare()
    return client.server


server = connect(pharmacist)
assert server.capabilityStatement.fhirVersion == "4.0.1"

fields = {"status": "completed", "medicationCodeableConcept": {"text": "Test tablets"}}
created = [MedicationDispense(fields).create(server)["id"] for _ in range(6)]
first = MedicationDispense.read(created[0], server)
first.status = "stopped"
assert first.update(server)["status"] == "stopped"

search = MedicationDispense.where({"status": "completed", "_count": "2"})
assert {each.id for each in search.perform_resources_iter(server)} == set(created[1:])

with pytest.raises(FHIRPermissionDeniedException):
    list(Patient.where({}).perform_resources_iter(connect(student)))
