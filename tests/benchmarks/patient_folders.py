"""A large folder of patients, written directly since only its records are read."""

import hashlib
import json
import os
import time
from datetime import date, timedelta

from emgstudio.io.patients.record_files import CLINIC, mark_clinic

GIVEN = ("João", "Maria", "Inês", "Søren", "Ana", "Björn", "Luís")
FAMILY = ("Conceição", "Silva", "Müller", "O'Neill", "Gonçalves", "Nowak")


def many_patients(folder, count=5000, visits=10):
    """Each visit lists two recordings, which are not there."""
    if (folder / CLINIC).exists():
        return folder
    yesterday = time.time() - 86400

    def write(path, kind, **fields):
        path.write_text(json.dumps({"format": f"emgstudio-{kind}", "version": 1} | fields))
        os.utime(path, (yesterday, yesterday))

    for number in range(count):
        (own := folder / f"p-{number:012x}").mkdir(parents=True)
        name = f"{GIVEN[number % len(GIVEN)]} {FAMILY[number % len(FAMILY)]}"
        fields = {"birth_year": 1940 + number % 70, "affected": "left", "notes": "Knee. " * 20}
        write(own / "patient.json", "patient", code=f"P-{number + 1:04d}", name=name, **fields)
        for visit in range(visits):
            marks = (hashlib.sha256(f"{number} {visit} {n}".encode()).hexdigest() for n in (1, 2))
            filed = [
                {"name": "a.edf", "sha256": m, "id": f"r-{m[:12]}", "content": m, "simulation": ""}
                for m in marks
            ]
            day = date(2020, 1, 1) + timedelta(number % 900 + 30 * visit)
            write(own / f"v-{visit:012x}.json", "visit", day=str(day), recordings=filed, mvc=[])
    mark_clinic(folder)
    return folder
