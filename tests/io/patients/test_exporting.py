import os
import zipfile
from dataclasses import replace

import ezc3d
import made_files
import numpy as np
import openpyxl
import pytest
from support import command, emg, open_detected, write_csv

from emgstudio.core.foundation.errors import WriteError
from emgstudio.core.review.tracks import Reference
from emgstudio.io.exports.export import Job, export
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.names import mask, masked, without_name
from emgstudio.io.reviews.format import Part

SECRETS = "concei", "inês", "ines", "quintino", "surname", "nickname", "therapist"


def exported(clinic, patient, target, with_identity=False):
    said = clinic.export_patient(patient.id, target, with_identity)
    copy = Clinic(target)
    (visit,) = copy.visits(patient.id)
    return copy, [copy.path_of(patient.id, visit.id, one) for one in visit.recordings], said


def secrets_in(folder):
    data = b""
    for path in folder.rglob("*"):
        data += os.fsencode(path.relative_to(folder))
        if path.suffix == ".xlsx":
            with zipfile.ZipFile(path) as archive:
                data += (
                    b"".join(map(archive.read, archive.namelist())).lower().replace(b"lines", b"")
                )
        elif path.is_file():
            data += path.read_bytes()
    codes = "utf-8", "cp1252", "utf-16-le"
    return [word for word in SECRETS if any(word.encode(code) in data.lower() for code in codes)]


def text(path, encoding="utf-8"):
    body = write_csv(path, Biceps=made_files.SAMPLES[0]).read_text()
    path.write_text(f"# Patient: CONCEIÇÃO, Inês\n{body}", encoding)


def workbook(path):
    made_files.workbook(path)
    book = openpyxl.load_workbook(path)
    book.properties.title = "Ines Conceicao"
    book.save(path)


def c3d(path):
    made = ezc3d.c3d()
    made["parameters"]["POINT"]["RATE"]["value"] = [100]
    made["parameters"]["POINT"]["LABELS"]["value"] = ["Nickname:LHEE"]
    made["parameters"]["ANALOG"]["RATE"]["value"] = [1000]
    made["parameters"]["ANALOG"]["LABELS"]["value"] = made_files.NAMES
    made.add_parameter("SUBJECTS", "NAMES", ["Nickname", "QZ"])
    made.add_parameter("TRIAL", "FOLDER", ["Data/Conceicao"])
    made["data"]["points"] = np.ones((4, 1, 200))
    made["data"]["analogs"] = made_files.SAMPLES[None]
    made.write(str(path))


def brainvision(path):
    made_files.brainvision(path, data_file="Conceicao.eeg")
    (path.parent / "data.eeg").rename(path.parent / "Conceicao.eeg")


@pytest.mark.parametrize(
    ("name", "write"),
    [("Nickname.edf", made_files.edf), ("a.bdf", made_files.bdf), ("a.csv", text),
     ("a.txt", lambda path: text(path, "utf-16")), ("b.txt", lambda path: text(path, "cp1252")),
     ("a.xlsx", workbook), ("a.c3d", c3d), ("InesConceicao.vhdr", brainvision)],
)  # fmt: skip
def test_without_identity_the_names_are_gone_and_the_numbers_are_not(
    clinic, patient, file, tmp_path, name, write
):
    write(source := tmp_path / name)
    joined = write_csv(tmp_path / "Conceicao 2.csv", Deltoid=emg([(0.5, 1)], 2, seed=3))
    for rater in ("", "Therapist Two"):
        opened = open_detected(source, who="Therapist", rater=rater, added=(Part(str(joined), ""),))
        review = opened.review
        review.annotate({review.state.tracks[0].bursts[0].id}, label="Inês 1", note="Quintino")
        track = replace(
            review.state.tracks[0], reference=Reference("mvc", value=9.0, source="Nickname")
        )
        heading = ("patient", "Inês"), ("clinician", "Therapist")
        review.apply("Edit", replace(review.state.with_tracks(track), heading=heading))
        opened.store.save(opened.saved())
    file(source)
    copy, (path,), said = exported(clinic, patient, tmp_path / "out")
    assert secrets_in(clinic.folder) and not secrets_in(copy.folder)
    assert copy.patients() == [replace(patient, name="", birth_year=None, notes="")]
    assert path.suffix != ".c3d" or b"QZ" not in path.read_bytes()[:2048]
    assert "whatever else the equipment wrote" in said[1]
    now = open_detected(path)
    assert not now.notices and len(list(path.parent.glob("[!.]*.review.json"))) == 2
    for one, other in zip(now.review.state.tracks, review.state.tracks, strict=True):
        assert [b.span for b in one.bursts] == [b.span for b in other.bursts]
        assert np.array_equal(*(o.study.recording.channel(one.key).samples for o in (now, opened)))


def test_what_cannot_be_removed_is_left_out_or_said(clinic, patient, file, tmp_path):
    made_files.matlab(tmp_path / "a.mat")
    np.savetxt(tmp_path / "no rate.txt", emg())
    named = write_csv(tmp_path / "b.csv", **{"Conceicao biceps": emg()})
    file(tmp_path / "a.mat", named, tmp_path / "no rate.txt", "simulation:bursts")
    copy, paths, said = exported(clinic, patient, tmp_path / "out")
    assert [path.suffix for path in paths] == [".mat", ".txt", ".json"]
    assert "a.mat may be compressed" in said[2] and "b.csv is left out" in said[3]
    assert not secrets_in(copy.folder) and open_detected(paths[2]).is_simulation


def test_with_identity_it_is_the_whole_patient_and_replaces_nothing(
    clinic, patient, file, tmp_path
):
    clinic.add_patient("Other")
    (filed,) = file(write_csv(tmp_path / "a.csv"))
    copy, (path,), _ = exported(clinic, patient, tmp_path / "out", True)
    assert copy.patients() == [patient] and path.read_bytes() == filed.read_bytes()
    for target in (tmp_path / "out", tmp_path / "a.csv", clinic.folder / "new"):
        with pytest.raises(WriteError):
            clinic.export_patient(patient.id, target, True)


@pytest.mark.parametrize(
    ("text", "renamed", "hidden"),
    [("analog banana", "analog banana", "analog banana"), ("ANALOG", "ANALOG", "ANALOG"),
     ("walkAna2", "walkP2", "walkXXX2"), ("ANA_LUISA 1", "P 1", "XXX_XXXXX 1"),
     ("analuisa", "P", "XXXXXXXX"), ("Lui\u0301sa", "P", "XXXXXX")],
)  # fmt: skip
def test_a_name_is_found_as_a_word(text, renamed, hidden):
    assert (without_name(text, "Ana de Luísa", "P"), masked(text, "Ana de Luísa")) == (
        renamed,
        hidden,
    )


def test_samples_that_spell_a_short_name_are_left_alone():
    assert not mask(bytearray(b"\0\1\0\2\0\3Ana\0\4\0\5\0A\0n\0a\0\1\0"), "Ana")


def test_our_own_edf_keeps_the_mark_that_it_is_read_by(clinic, patient, file, tmp_path):
    name = "Vastus medialis of the left leg"
    study = open_detected(write_csv(tmp_path / "a.csv", **{name: emg()})).now
    export(Job(study), "edf", tmp_path / "a.edf")
    file(tmp_path / "a.edf")
    (copy,) = exported(clinic, patient, tmp_path / "out")[1]
    assert open_detected(copy).study.recording.channels[0].name == name


def test_a_workbook_has_the_code_and_the_date_but_no_name(file, capsys, tmp_path):
    (copy,) = file(write_csv(tmp_path / "a.csv"))
    (out := tmp_path / "out").mkdir()
    assert command(capsys, "export", copy, "--format", "xlsx", "--out", out / "a.xlsx")[0] == 0
    rows = [row[:2] for row in openpyxl.load_workbook(out / "a.xlsx")["summary"].values]
    assert rows[1:3] == [("Patient", "P-0001"), ("Date of the visit", "2026-03-02")]
    assert not secrets_in(out)
