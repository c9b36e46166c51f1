import json
import os
import shutil
import subprocess
import sys
from dataclasses import replace
from datetime import date

import pytest
from support import ROOT, open_detected, write_csv

from emgstudio.core.foundation.errors import EditError, ReadError
from emgstudio.io.patients import listing
from emgstudio.io.patients.chosen import choose_clinic, chosen_clinic
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.filing import filing_of
from emgstudio.io.patients.records import ClinicMissingError, NewerRecordError, Patient
from emgstudio.io.storage import user_data


def test_the_list_has_the_latest_visit_first_and_is_only_a_cache(clinic, patient, visit):
    other = clinic.add_patient()
    clinic.add_visit(other.id, date(2026, 5, 1))
    clinic.add_visit(other.id, date(2025, 1, 1))
    expected = [("P-0002", date(2026, 5, 1)), ("P-0001", date(2026, 3, 2))]
    cache = clinic.folder / ".cache" / "patients.json"
    for spoilt in (cache.read_bytes().replace(b"P-0002", b"P-0009"), b"", None):
        assert [(p.code, p.last_visit) for p in clinic.patients()] == expected
        cache.unlink() if spoilt is None else cache.write_bytes(spoilt)
    assert clinic.patients() == [other, patient]
    clinic.set_day(patient.id, visit.id, date(2026, 6, 1))
    assert clinic.patients() == [patient, other]


def test_a_refresh_reads_only_what_has_changed(clinic, patient, monkeypatch):
    clinic.add_patient()
    monkeypatch.setattr(listing, "SETTLED_S", 0)
    clinic.refresh()
    record = clinic.folder / patient.id / "patient.json"
    record.write_bytes(record.read_bytes().replace(b"1961", b"1962"))
    os.utime(record, (1e9, 1e9))
    read, reader = [], listing.files.read_patient
    monkeypatch.setattr(listing.files, "read_patient", lambda f: read.append(f.name) or reader(f))
    assert [p.birth_year for p in clinic.patients()] == [1961, None]
    assert [p.birth_year for p in clinic.refresh()] == [1962, None]
    assert [p.birth_year for p in clinic.patients()] == [1962, None]
    assert read == [patient.id]


def test_listing_loads_nothing_heavy(clinic, patient):
    script = (
        "import sys; from emgstudio.io.patients.chosen import chosen_clinic as c;"
        "print(len(c().patients()), len(c().refresh()), 'numpy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script]).split() == [b"1", b"1", b"False"]


@pytest.mark.parametrize(
    ("text", "codes"),
    [("", "AB"), ("CONCEICAO ines", "A"), ("inês", "A"), ("soren oneill", "B"), ("1961", "A"),
     ("ines neill", ""), (".*", "")],
)  # fmt: skip
def test_search_ignores_case_accents_and_order(text, codes):
    patients = [Patient("", "A", "Inês da Conceição", 1961), Patient("", "B", "Søren O'Neill")]
    assert "".join(p.code for p in Clinic.search(patients, text)) == codes


@pytest.mark.parametrize("code", ["../x", "CON", "a/b\\c", "=1+1", "\udc80" * 300])
def test_a_code_is_only_text(clinic, tmp_path, code):
    added = clinic.add_patient(code)
    assert clinic.patient(added.id).code == code == clinic.patients()[0].code
    assert [path.name for path in clinic.folder.glob("[!.]*/")] == [added.id]
    assert list(tmp_path.iterdir()) == [clinic.folder]


def test_what_cannot_be_kept_is_refused(clinic, patient):
    other = clinic.add_patient("B")
    for change in ({"code": " p-0001"}, {"code": " "}, {"birth_year": 61}, {"affected": "up"}):
        with pytest.raises(EditError):
            clinic.save_patient(other, replace(other, **change))
    with pytest.raises(EditError, match="Another patient"):
        clinic.add_patient("b")
    with pytest.raises(ReadError):
        clinic.delete_patient("..")
    assert clinic.refresh() == [other, patient]


def test_edits_from_the_same_start_are_merged_and_no_value_is_lost(clinic, patient, visit):
    notes = patient.notes
    clinic.save_patient(patient, replace(patient, name="A", birth_year=1970, notes=f"{notes}\nOne"))
    both = clinic.save_patient(patient, replace(patient, name="B", affected="", notes="Two"))
    assert (both.name, both.birth_year, both.affected) == ("B", 1970, "")
    assert both.notes == "Two\nOne\nName, as entered elsewhere at the same time: A"
    clinic.set_day(patient.id, visit.id, date(2026, 3, 3), visit.day)
    clinic.set_day(patient.id, visit.id, date(2026, 3, 4), visit.day)
    assert clinic.visits(patient.id)[0].day == date(2026, 3, 4)
    assert clinic.patient(patient.id).notes.endswith("2026-03-03")


@pytest.mark.parametrize("spoilt", [b"", b"[]", b'{"format": "emgstudio-visit"', "newer", "path"])
def test_a_damaged_or_newer_record_spoils_only_itself(clinic, patient, visit, file, spoilt):
    file("simulation:bursts")
    sound, other = clinic.add_visit(patient.id, date(2026, 1, 1)), clinic.add_patient()
    paths = (
        clinic.folder / patient.id / f"{visit.id}.json",
        clinic.folder / other.id / "patient.json",
    )
    for path in paths:
        top = json.loads(path.read_bytes())
        if spoilt == "path":
            top |= {
                "code": 1,
                "recordings": [r | {"name": "../x"} for r in top.get("recordings", [])],
            }
        top["version"] += spoilt == "newer"
        path.write_bytes(json.dumps(top).encode() if isinstance(spoilt, str) else spoilt)
    before = [path.read_bytes() for path in paths]
    assert (clinic.refresh(), clinic.visits(patient.id)) == ([patient], [sound])
    assert {one.path for one in clinic.damaged()} == {*paths}
    error = NewerRecordError if spoilt == "newer" else ReadError
    for change in (
        lambda: clinic.save_patient(other, replace(other, name="X")),
        lambda: clinic.set_day(patient.id, visit.id, date(2026, 1, 2)),
        lambda: clinic.remove_visit(patient.id, visit.id),
        lambda: file("simulation:walk"),
    ):
        with pytest.raises(error):
            change()
    assert [path.read_bytes() for path in paths] == before
    assert clinic.add_patient().code == "P-0003"


def test_a_newer_folder_is_refused(clinic):
    marker = clinic.folder / "emgstudio-clinic.json"
    marker.write_text('{"format": "emgstudio-clinic", "version": 2}')
    for use in (clinic.patients, clinic.add_patient, lambda: choose_clinic(clinic.folder)):
        with pytest.raises(NewerRecordError):
            use()
    assert list(clinic.folder.iterdir()) == [marker]


@pytest.mark.parametrize("leaves_a_folder", [False, True])
def test_an_unplugged_folder_is_said_and_not_made_again(clinic, patient, tmp_path, leaves_a_folder):
    clinic.folder.rename(tmp_path / "away")
    if leaves_a_folder:
        clinic.folder.mkdir()
    chosen = chosen_clinic()
    for use in (
        chosen.patients,
        chosen.refresh,
        chosen.add_patient,
        lambda: chosen.visits(patient.id),
    ):
        with pytest.raises(ClinicMissingError):
            use()
    assert not any(clinic.folder.glob("*")) and clinic.folder.exists() == leaves_a_folder
    assert choose_clinic(tmp_path / "away" / patient.id).patients() == [patient]


def test_deleting_leaves_no_trace(clinic, patient, file, tmp_path, own_folders):
    kept = clinic.add_patient("B")
    original = write_csv(tmp_path / "walk.csv")
    (copy, demo), lone = file(original, "simulation:bursts"), open_detected("simulation:bursts")
    lone.store.save(lone.saved())
    for path in (original, copy, demo):  # as a read-only folder would have it
        opened = open_detected(path)
        opened.review.state = replace(opened.review.state, heading=(("patient", "Conceicao"),))
        user_data.make_room_for(
            own := user_data.place("reviews") / f"{path.parent.name}.review.json"
        )
        if path != demo:
            opened.store.save_as(own, opened.saved())
        opened.store.save(opened.saved())
    (clinic.folder / ".cache" / ".patients.1234.part.json").write_text("Conceicao")
    clinic.delete_patient(patient.id)
    left = [p for folder in (clinic.folder, own_folders) for p in folder.rglob("*")]
    text = b"".join(os.fsencode(p) + (p.read_bytes() if p.is_file() else b"") for p in left)
    assert not [word for word in ("Concei", patient.id, "P-0001", "walk.") if word.encode() in text]
    assert clinic.patients() == [kept] and original.exists() and lone.store.path.exists()


def test_removing_a_recording_or_a_visit(clinic, patient, visit, file):
    first, second = file("simulation:bursts", "simulation:bursts?seed=2", mvc=True)
    now = clinic.remove_recording(patient.id, visit.id, filing_of(first).filed)
    assert now.mvc == now.recordings == (filing_of(second).filed,) and not first.parent.exists()
    with pytest.raises(EditError, match="added"):
        clinic.remove_visit(patient.id, visit.id, seen=visit)
    clinic.remove_visit(patient.id, visit.id, seen=now)
    assert [path.name for path in (clinic.folder / patient.id).iterdir()] == ["patient.json"]
    assert clinic.patients()[0].last_visit is None


def test_the_stored_sample_of_each_format_opens(tmp_path):
    samples = ROOT / "tests" / "samples" / "version-2"
    clinic = Clinic(shutil.copytree(samples / "clinic", tmp_path / "clinic"))
    (patient,) = listing.listed(listing.cached(clinic.folder))
    assert [patient] == clinic.refresh()
    assert patient == Patient(patient.id, "P-0001", "", 1961, "left", "Left knee")
    (visit,) = clinic.visits(patient.id)
    assert (visit.day, visit.mvc) == (date(2026, 3, 2), visit.recordings[1:])
    opened = open_detected(clinic.path_of(patient.id, visit.id, visit.recordings[0]))
    assert opened.parts[0].path == "simulation:bursts?seed=1"
    user_data.make_room_for(user_data.place("clinic.json"))
    shutil.copyfile(samples / "clinic.json", user_data.place("clinic.json"))
    assert chosen_clinic().folder.name == "Patients"


def test_a_code_that_has_been_used_is_not_offered_again(clinic, patient):
    clinic.delete_patient(patient.id)
    assert clinic.next_code() == "P-0002"
    second = clinic.add_patient()
    clinic.save_patient(second, replace(second, code="Knee 1"))
    assert (second.code, clinic.add_patient().code) == ("P-0002", "P-0003")
