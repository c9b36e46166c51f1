from datetime import date

import numpy as np
import pytest
from live_sources import record
from support import emg

from emgstudio.io.live.staging import remove_if_filed
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.reviews.opening import Request, open_reviewed

DAY = date(2026, 3, 3)


def edit(path, name):
    opened = open_reviewed(Request(str(path)))
    opened.review.set_up(["EMG 1"], name=name)
    opened.store.save(opened.saved())


@pytest.mark.parametrize("doubt", ["", "unfiled", "damaged", "gone", "corrected since"])
def test_the_first_copy_goes_only_once_the_visit_has_all_of_it(tmp_path, doubt):
    for name in ("staging", "clinic"):
        (tmp_path / name).mkdir()
    record(staged := tmp_path / "staging" / "a.bdf", np.round(emg(duration_s=1)))
    edit(staged, "Biceps")
    clinic = Clinic(tmp_path / "clinic")
    visit = clinic.add_visit(key := clinic.add_patient().id, DAY)
    if doubt != "unfiled":
        filed = clinic.path_of(key, visit.id, *clinic.file_recordings(key, visit.id, [staged]))
    if doubt == "damaged":
        filed.write_bytes(filed.read_bytes()[:-1] + b"?")
    elif doubt == "gone":
        filed.unlink()
    elif doubt == "corrected since":
        edit(staged, "Triceps")
    before = sorted(staged.parent.iterdir())
    assert remove_if_filed(staged, clinic, key, DAY) == (None if doubt else filed)
    assert sorted(staged.parent.iterdir()) == (before if doubt else [])
    if not doubt:
        assert open_reviewed(Request(str(filed))).review.state.tracks[0].setup.name == "Biceps"
