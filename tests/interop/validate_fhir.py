"""Validates each line of a file as a FHIR resource, with fhir.resources, and prints how many."""

import json
import sys
from pathlib import Path

# R4B is the package's nearest to R4, and these resources are the same in both.
from fhir.resources.R4B import get_fhir_model_class

lines = Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()
for line in lines:
    get_fhir_model_class(json.loads(line)["resourceType"]).model_validate_json(line)
print(f"{len(lines)} valid")
