"""What is sent, and what a release answers. All of it is made up."""

import json


def identifier(kind: str, value: str) -> dict:
    return {"system": f"https://fhir.nhs.uk/Id/{kind}", "value": value}


def dispense_notification() -> str:
    """Indented, and about as dense in values as the specification's examples, at 20 KB."""
    coding = {
        "coding": [{"system": "http://snomed.info/sct", "code": "39720311000001101", "display": "Tablets"}]
    }
    role = {
        "resourceType": "PractitionerRole",
        "id": "performer",
        "identifier": [identifier("sds-role-profile-id", "556000000001")],
        "practitioner": {"identifier": identifier("sds-user-id", "555000000001")},
        "organization": {"reference": "urn:uuid:pharmacy"},
    }
    order = identifier("prescription-order-number", "A1B2C3-Z99999-D4E5F6")
    dosage = {
        "text": "Once daily",
        "route": coding,
        "timing": {"repeat": {"frequency": 1, "periodUnit": "d"}},
    }
    request = {
        "resourceType": "MedicationRequest",
        "id": "m1",
        "groupIdentifier": order,
        "category": [coding],
    }
    dispense = {
        "resourceType": "MedicationDispense",
        "contained": [role, request | {"medicationCodeableConcept": coding, "dosageInstruction": [dosage]}],
        "subject": {"identifier": identifier("nhs-number", "9990000018")},
        "performer": [{"actor": {"reference": "#performer"}}],
        "medicationCodeableConcept": coding,
        "type": coding,
        "quantity": {"value": 20, "unit": "tablet", "system": "http://snomed.info/sct", "code": "428673006"},
        "dosageInstruction": [dosage],
    }
    header = {"resourceType": "MessageHeader", "eventCoding": {"code": "dispense-notification"}}
    pharmacy = {"resourceType": "Organization", "identifier": [identifier("ods-organization-code", "FML84")]}
    entries = [{"resource": header}, {"fullUrl": "urn:uuid:pharmacy", "resource": pharmacy}]
    message = {"resourceType": "Bundle", "type": "message", "entry": entries}
    while len(json.dumps(message, indent=2)) < 20_000:
        entries.insert(1, {"fullUrl": f"urn:uuid:{len(entries)}", "resource": dispense})
    return json.dumps(message, indent=2)
