"""What is sent, and what a release answers. All of it is made up."""

import json

CODING = {"coding": [{"system": "http://snomed.info/sct", "code": "39720311000001101", "display": "Tablets"}]}
DOSAGE = {"text": "Once daily", "route": CODING, "timing": {"repeat": {"frequency": 1, "periodUnit": "d"}}}
QUANTITY = {"value": 20, "unit": "tablet", "system": "http://snomed.info/sct", "code": "428673006"}


def identifier(kind: str, value: str) -> dict:
    return {"system": f"https://fhir.nhs.uk/Id/{kind}", "value": value}


def compact(value: dict) -> str:
    return json.dumps(value, separators=(",", ":"))


PHARMACY = {"resourceType": "Organization", "identifier": [identifier("ods-organization-code", "FML84")]}
PATIENT = {"identifier": identifier("nhs-number", "9990000018")}
ORDER = identifier("prescription-order-number", "A1B2C3-Z99999-D4E5F6")


def exemption_check() -> str:
    check = {"nhsNumber": "9990000018", "dob": "1960-01-01", "postcode": "ZZ99 3VZ", "forename": "Test"}
    return compact(check | {"surname": "Patient", "prescriptionId": ORDER["value"]})


def dispense_notification() -> str:
    """Indented, and about as dense in values as the specification's examples, at 20 KB."""
    role = {
        "resourceType": "PractitionerRole",
        "id": "performer",
        "identifier": [identifier("sds-role-profile-id", "556000000001")],
        "practitioner": {"identifier": identifier("sds-user-id", "555000000001")},
        "organization": {"reference": "urn:uuid:pharmacy"},
    }
    request = {
        "resourceType": "MedicationRequest",
        "id": "m1",
        "groupIdentifier": ORDER,
        "category": [CODING],
    }
    dispense = {
        "resourceType": "MedicationDispense",
        "contained": [role, request | {"medicationCodeableConcept": CODING, "dosageInstruction": [DOSAGE]}],
        "subject": PATIENT,
        "performer": [{"actor": {"reference": "#performer"}}],
        "medicationCodeableConcept": CODING,
        "type": CODING,
        "quantity": QUANTITY,
        "dosageInstruction": [DOSAGE],
    }
    header = {"resourceType": "MessageHeader", "eventCoding": {"code": "dispense-notification"}}
    entries = [{"resource": header}, {"fullUrl": "urn:uuid:pharmacy", "resource": PHARMACY}]
    message = {"resourceType": "Bundle", "type": "message", "entry": entries}
    while len(json.dumps(message, indent=2)) < 20_000:
        entries.insert(1, {"fullUrl": f"urn:uuid:{len(entries)}", "resource": dispense})
    return json.dumps(message, indent=2)


def prescription_return() -> str:
    """The smallest call that goes to the platform with a user's token."""
    role = {"resourceType": "PractitionerRole", "id": "role", "organization": {"reference": "#pharmacy"}}
    task = {"resourceType": "Task", "contained": [role, PHARMACY | {"id": "pharmacy"}], "status": "rejected"}
    return compact(task | {"requester": {"reference": "#role"}, "groupIdentifier": ORDER, "for": PATIENT})


def release() -> str:
    return compact({"resourceType": "Parameters", "parameter": [{"name": "owner", "resource": PHARMACY}]})


def released_prescription(number: int) -> dict:
    """Four items, with their patient, their prescriber and a signature: 13 KB."""
    url = f"urn:uuid:00000000-0000-4000-8000-{number:012}"
    extension = {"url": "https://fhir.nhs.uk/StructureDefinition/Extension-DM-PrescriptionType"} | CODING
    item = {
        "resourceType": "MedicationRequest",
        "extension": [extension] * 3,
        "identifier": [identifier("prescription-order-item-number", url[9:])],
        "status": "active",
        "intent": "order",
        "category": [CODING],
        "medicationCodeableConcept": CODING,
        "subject": {"reference": url},
        "authoredOn": "2026-01-01T09:00:00+00:00",
        "requester": {"reference": url},
        "groupIdentifier": identifier("prescription-order-number", f"{number:06}-Z99999-D4E5F6"),
        "courseOfTherapyType": CODING,
        "dosageInstruction": [DOSAGE],
        "dispenseRequest": {"extension": [extension], "quantity": QUANTITY, "performer": PHARMACY},
    }
    contact = {
        "name": [{"use": "usual", "family": "Test", "given": ["Test"]}],
        "telecom": [{"system": "phone", "value": "01632 960000", "use": "work"}],
        "address": [{"line": ["1 High Street", "Testbury"], "postalCode": "ZZ99 3VZ"}],
    }
    people = [
        {"resourceType": "Patient", "identifier": [identifier("nhs-number", f"999{number:07}")]},
        {"resourceType": "Practitioner", "identifier": [identifier("sds-user-id", "555000000001")]},
        {"resourceType": "PractitionerRole", "code": [CODING]},
        PHARMACY,
    ]
    signature = {
        "resourceType": "Provenance",
        "signature": [{"who": {"reference": url}, "data": "QUJD" * 800}],
    }
    resources = [*[item] * 4, *(each | contact for each in people), signature]
    entries = [{"fullUrl": url, "resource": resource} for resource in resources]
    return {"fullUrl": url, "resource": {"resourceType": "Bundle", "type": "message", "entry": entries}}


def released() -> str:
    """25 prescriptions, which is the most that one release gives."""
    found = {"resourceType": "Bundle", "type": "searchset", "entry": [*map(released_prescription, range(25))]}
    passed = {"name": "passedPrescriptions", "resource": found}
    return compact({"resourceType": "Parameters", "parameter": [passed]})
