from dataclasses import replace
from datetime import date

import numpy as np
import pandas as pd
import pytest
from support import command, emg, open_detected, tone, write_csv

from emgstudio.core.foundation.errors import Cancelled, WriteError
from emgstudio.core.review.tracks import Assessment
from emgstudio.core.signal.recording import Event
from emgstudio.io.exports.study_table import COLUMNS, write_study_table
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.records import ClinicMissingError

RATIO = "measure == 'right_to_left_percent'"


def file_visit(clinic, patient, day, right):
    """One effort: a tone of 100 µV on the left, and of `right` on the right."""
    effort = np.r_[np.zeros(1000), tone(130, 1500), np.zeros(1000)]
    signals = {
        f"{side} Maria": amplitude * effort + emg((), 3.5, noise=0.5, seed=amplitude)
        for side, amplitude in (("L", 100), ("R", right))
    }
    opened = open_detected(path := write_csv(clinic.folder.parent / f"Silva {day}.csv", **signals))
    review = opened.review
    for key, side in zip(signals, ("left", "right"), strict=True):
        review.set_up([key], muscle="Biceps brachii", side=side)
    assessment = Assessment("symmetry", (Event(1.2, "effort", 1.0),))
    review.apply("Choose the task", replace(review.state, assessment=assessment))
    opened.store.save(opened.saved())
    visit = clinic.add_visit(patient.id, day)
    clinic.file_recordings(patient.id, visit.id, [path])
    return visit


@pytest.fixture
def clinic(tmp_path):
    (tmp_path / "clinic").mkdir()
    made = Clinic(tmp_path / "clinic")
    patient = made.add_patient("P-0001", "Maria Silva", 1961, "right", "Plays the oboe")
    file_visit(made, patient, date(2024, 3, 2), 80)
    file_visit(made, patient, date(2024, 2, 1), 50)
    return made


def test_it_has_the_measures_by_code_and_day_and_nothing_that_names(clinic, tmp_path, capsys):
    out = tmp_path / "a.csv"
    assert write_study_table(clinic, tmp_path / "a.xlsx") == []
    assert not command(capsys, "study", clinic.folder, "--out", out)[0]
    table, book = pd.read_csv(out), pd.read_excel(tmp_path / "a.xlsx", None)
    pd.testing.assert_frame_equal(table, book["measures"], check_dtype=False)
    assert book["columns"].column.tolist() == list(COLUMNS) == list(table.columns)
    ratios = table.query(RATIO)
    assert ratios[["patient", "visit", "day", "recording", "affected"]].to_numpy().tolist() == [
        ["P-0001", 1, 0, 1, "right"], ["P-0001", 2, 30, 1, "right"]
    ]  # fmt: skip
    assert ratios.value.tolist() == pytest.approx([50, 80], abs=0.3)
    assert not table.duplicated(["patient", "visit", "recording", "measure", "channel"]).any()
    text = table.drop(columns="value").to_csv().casefold()
    assert not any(word in text for word in ("maria", "silva", "1961", "oboe", "2024"))
    assert "already exists" in command(capsys, "study", clinic.folder, "--out", out)[2]


def test_what_is_damaged_or_named_is_left_out_and_told(clinic, tmp_path):
    (patient,) = clinic.patients()
    (clinic.folder_of(patient.id) / f"{clinic.visits(patient.id)[0].id}.json").write_text("{")
    (clinic.folder_of(clinic.add_patient().id) / "patient.json").write_text("{")
    clinic.add_patient("Souza 1", "Ana Souza")
    problems = write_study_table(clinic, tmp_path / "a.csv")
    assert sum("damaged" in text for text in problems) == 2 and len(problems) == 3
    assert "Souza" not in " ".join(problems)
    ratios = pd.read_csv(tmp_path / "a.csv").query(RATIO)
    # Its first visit is lost, so day 0 would be wrong.
    assert ratios.value.tolist() == pytest.approx([80], abs=0.3) and ratios.day.isna().all()


def test_no_table_is_written_unless_it_is_whole(clinic, tmp_path):
    def cancel(share):
        if share > 0.4:
            raise Cancelled

    def unplug(share):
        if share > 0.4 and clinic.folder.exists():
            clinic.folder.rename(tmp_path / "away")

    for path in (tmp_path / "a.txt", clinic.folder / "a.csv"):
        with pytest.raises(WriteError):
            write_study_table(clinic, path)
    for progress, error in ((cancel, Cancelled), (unplug, ClinicMissingError)):
        with pytest.raises(error):
            write_study_table(clinic, tmp_path / "a.csv", progress)
    assert not (tmp_path / "a.csv").exists()


def test_an_empty_table_is_explained(tmp_path):
    (tmp_path / "empty").mkdir()
    (said,) = write_study_table(Clinic(tmp_path / "empty"), tmp_path / "a.xlsx")
    assert "No patient" in said and list(pd.read_excel(tmp_path / "a.xlsx")) == list(COLUMNS)
