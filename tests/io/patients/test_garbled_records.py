"""A record that is cut short or garbled is named, left as it is, and costs no other."""

import contextlib
import json
import shutil

import pytest
from garbling import garbled, seeded, with_odd_value
from support import SAMPLES

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.history import history


@pytest.mark.parametrize(
    "pattern", ["p-*/patient.json", "p-*/v-*.json", ".cache/*.json", "emgstudio-clinic.json"]
)
def test_a_damaged_record_is_read_or_explained(tmp_path, pattern, long):
    clinic = Clinic(shutil.copytree(SAMPLES / "version-2" / "clinic", tmp_path / "clinic"))
    (path,), (patient,) = clinic.folder.glob(pattern), clinic.refresh()
    other, visits = clinic.add_patient("B"), clinic.visits(patient.id)
    whole, is_patients = path.read_bytes(), pattern.startswith("p")
    for rng in seeded(15, long):
        cut = whole[: rng.randrange(len(whole) - 1)]
        odd = json.dumps(with_odd_value(rng, json.loads(whole))).encode()
        path.write_bytes(data := rng.choice([cut, garbled(rng, whole), odd, odd]))
        print(data)
        try:
            listed = clinic.refresh()
        except EmgStudioError as error:
            assert "newer" in str(error) and path.name == "emgstudio-clinic.json"
            continue
        assert other in listed and clinic.patients() == listed == clinic.search(listed, "")
        named = [one.path for one in clinic.damaged()]
        if not is_patients:
            assert patient in listed and clinic.visits(patient.id) == visits and not named
            continue
        is_read = len(listed) == 2 and len(clinic.visits(patient.id)) == 1
        assert named == [path] * (not is_read) and not (is_read and data == cut)
        with contextlib.suppress(EmgStudioError):
            assert not any("unexpected" in text for text in history(clinic, patient.id)[1])
        assert path.read_bytes() == data
