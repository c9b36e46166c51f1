"""What page one says, and where it has it from."""

import shutil
import unicodedata
from datetime import date

import numpy as np
import pytest
from driving import choose, press, type_into, wait_until
from pypdf import PdfReader
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from support import SAMPLES, command, emg, recording_of, regular, reviewed, rows_of, write_csv

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.report.blocks import Finding, Table
from emgstudio.core.report.contents import contents_of
from emgstudio.core.signal.recording import Event
from emgstudio.gui.kit import preferences
from emgstudio.gui.report.logo import clinic_letterhead, read_logo
from emgstudio.gui.report.typesetting import Picture, Words
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.recording_tasks import set_task
from emgstudio.io.storage import user_data

ONE_PAGE = "--language", "en", "--sections", "none", "--overwrite", "--out"


def page_one(path):
    text = PdfReader(path).pages[0].extract_text()
    return " ".join(unicodedata.normalize("NFKC", text).split())


def previewed(dialog):
    pages = dialog.preview.sheets.pages
    return " ".join(m.text for page in pages for _, m in page.marks if isinstance(m, Words))


def knees(path, share, seed=0):
    """The right side is exactly that share of the left."""
    left = emg(*regular(3, 1.5, 2.5), seed=seed)
    return write_csv(path, **{"Left soleus": left, "Right soleus": share * left})


@pytest.fixture
def visits(tmp_path):
    """P-0001's right side is at 50, 70 and 90% of the left, in March, April and May."""
    (folder := tmp_path / "clinic").mkdir()
    clinic, paths = Clinic(folder), []
    patient = clinic.add_patient(name="Zoe Example", birth_year=1970, affected="right")
    for month, share in ((3, 0.5), (4, 0.7), (5, 0.9)):
        visit = clinic.add_visit(patient.id, date(2026, month, 1))
        source = knees(tmp_path / f"{month}.csv", share, month)
        (filed,) = clinic.file_recordings(patient.id, visit.id, [source])
        paths.append(clinic.path_of(patient.id, visit.id, filed))
        set_task(paths[-1], "symmetry")
    return paths


def test_a_filed_recording_knows_its_patient_and_only_the_visits_before_it(app, visits, tmp_path):
    def fill(dialog):
        assert list(dialog.fields) == ["clinician"]
        assert not dialog.target.path.is_relative_to(tmp_path / "clinic")
        QTest.keyClicks(dialog.comment, "Better <i>now")
        wait_until(lambda: "Better <i>now" in previewed(dialog) and dialog.preview.sheets.is_drawn)
        assert "2026-05-01" not in previewed(dialog)
        type_into(dialog.target.edit, str(tmp_path / "r.pdf"), enter=False)
        press(dialog, "Make the report")

    app.open(visits[1]).answer(fill)
    app.trigger("report")
    text = page_one(tmp_path / "r.pdf")
    for words in ("Zoe Example", "P-0001", "1970", "visit 2026-04-01", "side Right", "<i>now"):
        assert words in text
    assert "from 50% to 70% since 2026-03-01" in text and "only proposed" in text
    stored = app.document.opened.store.path.read_text("utf-8")
    assert "Better <i>now" in stored and "Zoe" not in stored


def test_a_task_with_an_earlier_file_has_the_numbers_of_assess_and_no_date(qapp, capsys, tmp_path):
    now, then = knees(tmp_path / "now.csv", 0.8), knees(tmp_path / "then.csv", 0.6, 1)
    rows = rows_of(command(capsys, "assess", "symmetry", now)[1])
    peak = next(float(row["value"]) for row in rows if row["measure"] == "peak")
    words = "--task", "symmetry", "--compare", then, "--paper", "letter", "--header", "notes=a=b"
    out = tmp_path / "r.pdf"
    assert command(capsys, "report", now, *words, *ONE_PAGE, out)[0] == 0
    (page,), text = PdfReader(out).pages, page_one(out)
    assert (page.mediabox.width, page.mediabox.height) == (612, 792) and not page.images
    assert f"{peak:.0f} μV" in text and "from 60% to 80% since the earlier visit" in text
    assert "Date of the visit not given" in text and "0001" not in text and "a=b" in text


@pytest.mark.parametrize(("delays_s", "leads"), [([0.2, 0.3, 0.25, 0.21, 0.4], True),
                                                 ([-0.6, 0.7, 0.0, 0.5, -0.4], False)])  # fmt: skip
def test_reaction_times_are_given_without_a_task(delays_s, leads):
    cues_s = 1 + 3.0 * np.arange(6)
    spans_s = [
        (cue + delay, cue + delay + 0.5) for cue, delay in zip(cues_s, delays_s, strict=False)
    ]
    recording = recording_of(events=[Event(t, "go") for t in cues_s], Biceps=emg(spans_s, 18))
    contents = contents_of(reviewed(recording, bursts_s={"Biceps": spans_s})[0], ())
    finding = next(block.text for block in contents.front if isinstance(block, Finding))
    assert ("starts 250 ms after “go”" in finding) == leads
    blocks = contents.front if leads else contents.sections["details"]
    row = next(block.rows[1] for block in blocks if isinstance(block, Table))
    assert row[2:] == ["5 of 6", *(("250", "200 … 400") if leads else ("0", "−600 … 700"))]


def test_the_clinic_is_set_once_and_the_language_is_the_reports_alone(arm, path, pick):
    QImage(3000, 600, QImage.Format.Format_Mono).save(str(logo := path.with_name("logo.png")))

    def letterhead(dialog):
        QTest.keyClicks(dialog.name, "Riverside")
        pick(path)
        press(dialog, "Browse…")
        assert "arm.csv cannot be read as a picture" in arm.messages.pop()
        pick(logo)
        press(dialog, "Browse…")
        press(dialog, "OK")

    def fill(dialog):
        press(dialog, "Clinic's name and logo…")
        choose(dialog.language, "pt")
        choose(dialog.paper, "letter")
        press(dialog, "Methods")
        wait_until(lambda: "Paciente" in previewed(dialog))
        assert "Butterworth" not in previewed(dialog) and tr("Patient") == "Patient"
        assert any(isinstance(mark, Picture) for _, mark in dialog.preview.sheets.pages[0].marks)
        press(dialog, "Make the report")

    arm.answer(fill, letterhead)
    arm.trigger("report")
    assert page_one(path.with_name("arm-report.pdf")).startswith("Riverside Relatório")
    kept = clinic_letterhead()[0]
    assert (kept.name, kept.paper) == ("Riverside", "letter")
    assert QImage.fromData(kept.logo).size().toTuple() == (900, 180)
    assert arm.document.state.heading == ()


def test_an_earlier_file_that_cannot_be_read_is_explained_in_the_preview(arm, path):
    def fill(dialog):
        type_into(dialog.earlier.edit, str(path.with_name("gone.csv")), enter=False)
        wait_until(lambda: "gone.csv" in dialog.status.text())
        assert not dialog.preview.sheets.pages
        press(dialog, "Make the report")
        assert "gone.csv" in arm.messages.pop() and dialog.isVisible()
        dialog.reject()

    arm.answer(fill)
    arm.trigger("report")


def test_huge_and_broken_logos_are_refused(qapp, tmp_path):
    image = QImage(6000, 5000, QImage.Format.Format_Mono)
    image.fill(0)
    image.save(str(huge := tmp_path / "huge.png"))
    with pytest.raises(ReadError, match="too large for a logo"):
        read_logo(huge)
    image.copy(0, 0, 300, 300).save(str(cut := tmp_path / "cut.png"))
    cut.write_bytes(cut.read_bytes()[:70])
    for path in (cut, tmp_path, tmp_path / "gone.png"):
        with pytest.raises(ReadError, match="cannot be read as a picture"):
            read_logo(path)


def test_stored_letterheads(qapp, capsys, path):
    preferences.put("clinic", "From release 0.1")
    assert clinic_letterhead()[0].name == "From release 0.1"
    user_data.make_room_for(stored := user_data.place("letterhead.json"))
    shutil.copy(SAMPLES / "version-1" / "letterhead.json", stored)
    out = path.with_suffix(".pdf")
    assert command(capsys, "report", path, *ONE_PAGE, out)[0] == 0
    assert page_one(out).startswith("Riverside Physiotherapy 12 Mill Lane")
    assert PdfReader(out).pages[0].mediabox.height == 792
    stored.write_text(stored.read_text("utf-8").replace('"version": 1', '"version": 2'), "utf-8")
    status, _, said = command(capsys, "report", path, *ONE_PAGE, out)
    assert status == 0 and "newer EMG Studio" in said and "Riverside" not in page_one(out)
