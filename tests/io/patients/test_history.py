from dataclasses import replace
from datetime import date

import numpy as np
import pytest
from support import emg, open_detected, write_csv

from emgstudio.core.foundation import text
from emgstudio.core.gait.usual_timing import ADULT
from emgstudio.core.tasks.assessing import assess
from emgstudio.core.tasks.task import TASKS
from emgstudio.io.patients import history as module
from emgstudio.io.patients.filing import apply_filing
from emgstudio.io.patients.history import history
from emgstudio.io.patients.recording_tasks import set_task, task_of
from emgstudio.io.storage.clinic_timing import save_usual_timing

EFFORTS = ((1.0, 2.5), (4.0, 5.5), (7.0, 8.5))


def both_sides(path, left, right, seed=0):
    signals = {
        f"{side} Soleus": emg(EFFORTS, 9.5, strength=strength, seed=seed + number)
        for number, (side, strength) in enumerate((("L", left), ("R", right)))
    }
    return write_csv(path, **signals)


def as_in_the_window(path):
    opened = open_detected(path)
    apply_filing(opened)
    return assess(opened.now, TASKS["symmetry"]).outcome


def exclude(path, start_s, stop_s):
    opened = open_detected(path)
    opened.review.exclude([track.key for track in opened.review.state.tracks], start_s, stop_s)
    opened.store.save(opened.saved())


@pytest.fixture
def assessed(monkeypatch):
    calls = []
    monkeypatch.setattr(module, "assess", lambda *given: calls.append(1) or assess(*given))
    return calls


def test_each_recording_with_a_task_is_dated_and_a_problem_spoils_only_itself(
    clinic, patient, visit, file, tmp_path
):
    earlier = clinic.add_visit(patient.id, date(2026, 1, 5))
    np.savetxt(tmp_path / "no rate.txt", emg())
    late, _, _, gone = file(
        both_sides(tmp_path / "late.csv", 80, 100),
        write_csv(tmp_path / "no task.csv"),
        tmp_path / "no rate.txt",
        both_sides(tmp_path / "gone.csv", 80, 100, seed=5),
    )
    (early,) = file(both_sides(tmp_path / "early.csv", 50, 100), into=earlier)
    assert task_of(late) == ""
    for path in (late, early, gone):
        set_task(path, "symmetry")
    gone.unlink()
    dated, problems = history(clinic, patient.id)
    assert [(one.day, one.visit, one.recording) for one in dated] == [
        (earlier.day, earlier.id, "early.csv"),
        (visit.day, visit.id, "late.csv"),
    ]
    assert repr(dated[0].outcome) == repr(as_in_the_window(early)) and task_of(late) == "symmetry"
    assert [problem.partition(":")[0] for problem in problems] == [
        "2026-03-02, no rate.txt",
        "2026-03-02, gone.csv",
    ]
    assert "rate" in problems[0].partition(". ")[2]


def test_choosing_a_task_does_not_confirm_a_guess(clinic, patient, file, tmp_path):
    rows = np.c_[np.arange(7000), emg()]
    np.savetxt(tmp_path / "a.csv", rows, "%g", ",", header="time,L Soleus (uV)", comments="")
    (path,) = file(tmp_path / "a.csv")
    set_task(path, "symmetry", "Ana")
    assert open_detected(path).study.recording.assumptions
    assert history(clinic, patient.id) == (
        [],
        ["2026-03-02, a.csv: Open it, and confirm how it is read."],
    )


def test_the_cache_is_used_and_is_never_stale(
    clinic, patient, visit, file, tmp_path, assessed, monkeypatch
):
    (path,) = file(both_sides(tmp_path / "a.csv", 50, 100))
    (trial,) = file(both_sides(tmp_path / "mvc.csv", 200, 300, seed=5))
    set_task(path, "symmetry")
    filed, cache = clinic.visit(patient.id, visit.id).recordings[1], path.with_name(".outcome.json")
    changes = (
        lambda: None,
        lambda: exclude(path, 0.5, 3.0),
        lambda: clinic.mark_mvc(patient.id, visit.id, filed),
        lambda: exclude(trial, 0.5, 6.0),
        lambda: clinic.save_patient(patient, replace(patient, affected="right")),
        lambda: save_usual_timing(replace(ADULT, toe_off=61.0)),
        lambda: monkeypatch.setattr(text, "_translator", lambda t: t.replace("visit", "visita")),
        lambda: monkeypatch.setattr(module, "__version__", "99"),
        lambda: cache.write_bytes(cache.read_bytes().replace(b'"value": ', b'"value": 1', 1)),
    )
    for count, change in enumerate(changes, 1):
        change()
        fresh, again = history(clinic, patient.id), history(clinic, patient.id)
        assert len(assessed) == count
        assert repr(fresh) == repr(again)
        if count <= 5:
            assert repr(fresh[0][0].outcome) == repr(as_in_the_window(path))
