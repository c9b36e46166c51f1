"""Home, a patient's page and filing, as the user goes through them."""

import csv
import os
import shutil
import subprocess
import sys
from datetime import date, datetime

import pytest
from driving import LEFT, PLAIN, SHIFT, choose, press, type_into, wait_until
from pypdf import PdfReader
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel, QTextBrowser
from support import emg, write_csv

from emgstudio import open_review
from emgstudio.gui.dialogs.files import suggested_path
from emgstudio.gui.home.day_dialog import days_of
from emgstudio.gui.home.desk import Bookmark
from emgstudio.gui.home.visit_list import MVC
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.fields import NumberBox
from emgstudio.io.patients.chosen import choose_clinic, chosen_clinic
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.recording_tasks import set_task

MARCH, APRIL = date(2025, 3, 3), date(2025, 4, 7)
NAME = "Inês <b>& Conceição"
EFFORTS = ((1.0, 3.0), (5.0, 7.0), (9.0, 11.0))


@pytest.fixture
def clinic(app, tmp_path):
    made = choose_clinic(tmp_path / "clinic")
    made.add_patient("", NAME, 1961, "left")
    made.add_patient("", "Tom Nowak", 1990)
    app.keys("F5")
    app.settle()
    return made


@pytest.fixture
def key(clinic):
    return clinic.search(clinic.patients(), "P-0001")[0].id


def knees(path, day, share, first_share=None):
    """The left is the right times `share`, so that is what the affected side measures."""
    right = emg(EFFORTS, 12.0)
    left = share * right
    left[:4000] = (first_share or share) * right[:4000]
    write_csv(path, **{"Vastus medialis left": left, "Vastus medialis right": right})
    os.utime(path, (noon := datetime(day.year, day.month, day.day, 12).timestamp(), noon))
    return path


def filed(clinic, key, day, path, task="symmetry"):
    visit = clinic.add_visit(key, day)
    (one,) = clinic.file_recordings(key, visit.id, [path])
    set_task(copy := clinic.path_of(key, visit.id, one), task)
    return copy


def page_of(app, clinic, key):
    app.window.show_page(Bookmark(clinic, key))
    app.settle()
    return app.page


def drop(app, widget, point, *paths):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path) for path in paths])
    rest = Qt.DropAction.CopyAction, data, LEFT, PLAIN
    for event in (QDragEnterEvent(point, *rest), QDropEvent(QPointF(point), *rest)):
        QApplication.sendEvent(widget, event)
    app.settle()


def rows(app):
    return [item.text(0) for _, item in app.page.visits.rows]


def shares(app):
    found = app.page.progress.result.rows
    return {row["date"]: row["value"] for row in found if row["unit"] == "%"}


def pressing(text):
    return lambda dialog: press(dialog, text)


def enter(dialog):
    QTest.keyClick(dialog.focusWidget(), Qt.Key.Key_Return)


def test_the_first_patient_asks_for_the_folder_once(app, tmp_path):
    def fill(dialog):
        assert dialog.code.text() == "P-0001"
        dialog.name.setText(NAME)
        app.answer(lambda box: (refusals.append(box.text()), box.reject()))
        type_into(dialog.birth_year, "61")
        assert dialog.isVisible()
        choose(dialog.affected, "right")
        type_into(dialog.birth_year, "1961")

    refusals = []
    assert QApplication.focusWidget() is app.page.patients.search
    app.answer(lambda dialog: type_into(dialog.folder.edit, str(tmp_path / "mine")), fill)
    app.keys("Tab", "Tab", "Return")
    app.settle()
    (patient,) = Clinic(tmp_path / "mine").patients()
    assert (patient.name, patient.birth_year, patient.affected) == (NAME, 1961, "right")
    assert "birth year" in refusals[0] and app.page.title.text() == f"P-0001 · {NAME}"
    holding = [one for one in app.page.findChildren(QLabel) if "<b>" in one.text()]
    assert {one.textFormat() for one in holding} == {Qt.TextFormat.PlainText}
    app.keys("Esc")
    app.settle()
    app.answer(enter)
    press(app.page, "New patient…")
    app.settle()
    assert app.page.title.text() == "P-0002"


def test_a_patient_is_found_and_opened_by_keyboard(app, clinic):
    patients = app.page.patients
    QTest.keyClicks(QApplication.focusWidget(), "conceicao ines")
    assert [one.code for one in patients.shown] == ["P-0001"]
    QTest.keyClicks(patients.search, "z")
    app.keys("Return")
    assert patients.message.text() == "No patient matches." and app.page.patients is patients
    app.keys("Esc", "Down", "Down", "Return")
    app.settle()
    app.window.prefer("theme", "dark")
    app.settle()
    assert app.page.title.text() == "P-0002 · Tom Nowak"


def test_dropped_files_make_visits_whose_progress_follows_every_correction(app, clinic, tmp_path):
    def offered(day, words):
        def answer(dialog):
            assert dialog.day == day and words in dialog.remark.text()
            enter(dialog)

        app.answer(answer)

    offered(MARCH, "new visit")
    drop(app, app.page.patients.viewport(), QPoint(50, 9), knees(tmp_path / "a.csv", MARCH, 0.5, 2))
    offered(APRIL, "new visit")
    drop(app, app.page, QPoint(700, 300), knees(tmp_path / "b.csv", APRIL, 0.8))
    offered(APRIL, "joins")
    drop(app, app.page, QPoint(700, 300), knees(tmp_path / "mvc.csv", APRIL, 1.5))
    assert rows(app) == [str(APRIL), "b.csv", "mvc.csv", str(MARCH), "a.csv"]
    for number, task in enumerate(("symmetry", MVC, "symmetry")):
        assert app.page.taskless.isVisible() and f"out: {3 - number}." in app.page.taskless.text()
        choose(list(app.page.visits.choosers.values())[number], task)
        app.settle()
    assert not app.page.taskless.isVisible()
    assert [one.name for one in clinic.visits(app.page.patient.id)[1].mvc] == ["mvc.csv"]
    choose(list(app.page.visits.choosers.values())[1], "")
    app.settle()
    before = shares(app)
    assert before[str(APRIL)] == pytest.approx(80, abs=0.1) and before[str(MARCH)] > 90
    assert app.page.progress.charts.isVisible() and str(MARCH) in app.page.progress.summary.text()

    app.page.visits.setFocus()
    app.keys("End", "Return")
    app.settle()
    assert app.document.state.assessment.affected == "left"
    assert app.window.whose.text() == f"P-0001 · {NAME} · {MARCH}"
    assert "P-0001" in app.window.windowTitle() and "Inês" not in app.window.windowTitle()
    app.drag(0.3, 4.2, "Vastus medialis left", modifier=SHIFT)
    app.keys("Shift+X")
    press(app.window.menus.toolbar, "P-0001")
    app.settle()
    assert shares(app) == pytest.approx({str(MARCH): 50, str(APRIL): 80}, abs=0.1)
    assert app.page.visits.current.filed.name == "a.csv"

    app.answer(lambda dialog: (choose(dialog.affected, "right"), press(dialog, "Save")))
    press(app.page, "Edit…")
    app.settle()
    app.answer(lambda dialog: (QTest.keyClicks(dialog.field, "2025-05-05"), enter(dialog)))
    app.page.visits.setFocus()
    app.keys("Up", "F2")
    app.settle()
    assert rows(app)[0] == "2025-05-05"
    assert shares(app) == pytest.approx({"2025-05-05": 200, str(APRIL): 125}, abs=0.2)


def test_a_file_dropped_beside_the_patients_opens_alone(app, clinic, path):
    drop(app, app.page.patients.viewport(), QPoint(50, 300), path)
    assert app.window.filing is None and not app.window.menus.actions["patient"].isVisible()
    app.keys("Ctrl+W")
    assert app.page.welcome.recent.count() == 1


def test_an_open_recording_is_filed_with_its_corrections_and_edited_there(app, clinic, key, path):
    app.open(path).drag(4.0, 4.5)
    app.answer(lambda dialog: type_into(dialog.patients.search, "1961"), enter)
    app.trigger("file_it")
    assert app.window.filing.patient.id == key and len(app.bursts()) == 4
    original = (review := path.with_name("arm.csv.review.json")).read_bytes()
    app.drag(6.3, 6.6)
    sheets = []
    app.answer(lambda box: (sheets.append(box.findChild(QTextBrowser).toPlainText()), box.reject()))
    app.trigger("shortcuts")
    assert "Alt+Left\nBack to the patient" in sheets[0] and "P-0001" not in sheets[0]
    app.keys("Alt+Left")
    app.settle()
    assert review.read_bytes() == original and str(path) not in preferences.recent_files()
    app.keys("Return")
    app.settle()
    assert len(app.bursts()) == 5 and not app.window.menus.actions["file_it"].isVisible()

    app.open(path)
    app.answer(lambda dialog: type_into(dialog.patients.search, "1961"), enter)
    app.trigger("file_it")
    assert "already has this recording" in app.messages.pop() and app.window.filing is None
    assert app.window.menus.actions["open"] in app.window.menus.toolbar.actions()


def test_a_second_patient_is_questioned_and_a_refusal_leaves_no_visit(app, clinic, key, path, pick):
    filed(clinic, key, MARCH, path, "")
    page = page_of(app, clinic, clinic.search(clinic.patients(), "Tom")[0].id)
    pick(path)
    for answer, count in ((enter, 0), (pressing("File it here too"), 2)):
        app.answer(enter, answer)
        press(page, "Add recordings…")
        app.settle()
        assert len(rows(app)) == count
    pick(junk := path.with_name("junk.csv")).write_text("")
    os.utime(junk, (1.7e9, 1.7e9))
    app.answer(enter)
    press(page, "Add recordings…")
    app.settle()
    assert "junk.csv" in app.messages.pop() and len(rows(app)) == 2


def test_report_exports_and_removals(app, clinic, key, tmp_path, pick):
    copy = filed(clinic, key, MARCH, knees(tmp_path / "a.csv", MARCH, 0.5))
    page_of(app, clinic, key)
    app.keys("Ctrl+P")
    wait_until(lambda: app.messages)
    app.settle()
    assert app.messages.pop() == "Report" and preferences.recent_files() == [str(copy)]
    app.keys("Ctrl+W")
    app.settle()
    for name, choice in (("with", "with_identity"), ("without", "without_identity")):
        app.answer(
            lambda d, n=name, c=choice: (
                getattr(d, c).click(),
                type_into(d.target.edit, str(tmp_path / n)),
            )
        )
        press(app.page, "Export patient…")
        app.settle()
    assert [Clinic(tmp_path / n).patients()[0].name for n in ("with", "without")] == [NAME, ""]
    app.messages.clear()
    table = pick(tmp_path / "study.csv")
    app.trigger("study_table")
    assert {row["patient"] for row in csv.DictReader(table.open(encoding="utf-8-sig"))} == {
        "P-0001"
    }

    for answer, left in ((enter, 2), (pressing("Remove the recording"), 1)):
        app.answer(answer)
        app.page.visits.setFocus()
        app.keys("Delete")
        app.settle()
        assert len(rows(app)) == left
    assert not (copy.exists() or preferences.recent_files() or app.page.progress.result)
    app.answer(pressing("Remove the visit"))
    app.keys("Delete")
    app.settle()
    assert not clinic.visits(key)
    preferences.add_recent(str(copy))
    app.answer(pressing("Delete the patient"))
    press(app.page, "Delete patient…")
    app.settle()
    assert [one.code for one in app.page.patients.shown] == ["P-0002"]
    assert not preferences.recent_files() and not (clinic.folder / key).exists()


def test_a_damaged_record_or_a_missing_folder_spoils_nothing_else(app, clinic, key, path):
    page = page_of(app, clinic, key)
    (clinic.folder / key / "patient.json").write_text("{")
    app.keys("F5")
    app.settle()
    assert "damaged" in page.failure.words.text() and not page.visits.isEnabled()
    press(page, "Home")
    app.settle()
    assert [one.code for one in app.page.patients.shown] == ["P-0002"]
    assert "damaged" in app.page.damaged.words.text()
    away = shutil.move(clinic.folder, clinic.folder.with_name("away"))
    app.open(path).keys("Ctrl+W")
    app.settle()
    assert "cannot be reached" in app.page.missing.words.text() and not app.page.patients.shown
    assert not clinic.folder.exists()
    shutil.move(away, clinic.folder)
    press(app.page, "Try again")
    app.settle()
    assert len(app.page.patients.shown) == 1 and chosen_clinic().folder == clinic.folder


def test_home_lists_patients_without_loading_anything_heavy(tmp_path):
    choose_clinic(tmp_path / "clinic").add_patient()
    script = (
        "import sys; from PySide6.QtWidgets import QApplication as A; a = A([])\n"
        "from emgstudio.gui.shell.window import Window; w = Window(); w.show()\n"
        "while not w.desk.reading.is_idle: a.processEvents()\n"
        "assert len(w.centralWidget().patients.shown) == 1; w.close()\n"
        "assert not {'numpy', 'pyqtgraph', 'qtawesome'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True, timeout=60)


def test_the_visits_mvc_follows_the_cleaning_and_files_are_saved_outside_the_store(
    app, clinic, key, tmp_path
):
    task = filed(clinic, key, MARCH, knees(tmp_path / "knees.csv", MARCH, 0.5))
    visit = clinic.visits(key)[0]
    strong = write_csv(tmp_path / "mvc.csv", **{"Vastus medialis left": emg(strength=400, seed=3)})
    clinic.mark_mvc(key, visit.id, *clinic.file_recordings(key, visit.id, [strong]), True)
    before = app.open(task).document.track.reference.value
    app.work.method.more.click()
    type_into(app.work.method.cleaning.findChild(NumberBox), "100")
    app.settle()
    now = app.document.track.reference.value
    assert now < 0.9 * before
    assert open_review(task).analyse("normalise").reference_value[0] == pytest.approx(now)
    app.canvas.setFocus()
    app.keys("Ctrl+Z")
    app.settle()
    assert app.document.track.reference.value == before
    pane = app.pane("normalisation")
    choose(pane.kind, "")
    edits = len(app.document.review.log)
    choose(pane.scope, "one")
    press(pane, "Set")
    assert pane.kind.currentText() == "the visit's MVC" and len(app.document.review.log) == edits
    assert not app.pane("task").affected.isEnabled()
    offered = suggested_path(app.document.opened, "report", ".pdf")
    assert offered.name == "P-0001-2025-03-03-knees-report.pdf"
    assert not offered.is_relative_to(clinic.folder)


def test_files_of_two_dates_make_two_visits_each_with_one_report(app, clinic, key, tmp_path, pick):
    days = {"a": MARCH, "b": APRIL, "c": APRIL, "d": APRIL}
    paths = [knees(tmp_path / f"{c}.csv", days[c], 0.5 + n / 10) for n, c in enumerate(days)]
    page = page_of(app, clinic, key)
    app.answer(lambda dialog: press(dialog, "Add"))
    drop(app, page, QPoint(700, 300), *paths)
    assert rows(app) == [str(APRIL), "b.csv", "c.csv", "d.csv", str(MARCH), "a.csv"]
    for number, task in enumerate(("symmetry", "onset", "", "symmetry")):
        choose(list(page.visits.choosers.values())[number], task)
        app.settle()
    page.visits.setFocus()
    followed = []
    for keys in (("Home", "Down", "Down"), ("Up",)):
        app.keys(*keys)
        followed.append(page.progress.task.key)
    assert followed == ["onset", "symmetry"] and len(shares(app)) == 2

    visit = clinic.visits(key)[1]
    clinic.path_of(key, visit.id, visit.recordings[2]).write_text("")
    out = pick(tmp_path / "visit.pdf")
    app.keys("Home")
    press(page, "Report…")
    app.settle()
    pages = [" ".join(one.extract_text().split()) for one in PdfReader(out).pages]
    assert ["Signature" in text for text in pages[:3]] == [True, True, False]
    assert "from 50% to 60%" in pages[0] and "d.csv is left out" in pages[0]
    assert "c.csv" in pages[1] and pages[2].startswith("Left and right · b.csv")
    assert "d.csv is left out" in app.messages.pop()


def test_reviews_and_headers_take_the_date_of_their_samples(tmp_path):
    days = {"a.eeg": MARCH, "a.vhdr": APRIL, "a.vhdr.review.json": APRIL, "b.csv": APRIL}
    for name, day in days.items():
        (tmp_path / name).touch()
        os.utime(tmp_path / name, (datetime(day.year, day.month, day.day, 12).timestamp(),) * 2)
    assert [*days_of([str(tmp_path / name) for name in days]).values()] == [MARCH] * 3 + [APRIL]


def test_an_original_leads_to_its_filed_copy_in_either_language(app, clinic, key, path):
    lines = path.read_text().replace(" (uV)", "").splitlines()
    path.write_text("\n".join(lines[:200] + lines[300:]))  # so that the reader tells of a gap
    assert not app.open(path).window.session.copies
    copy = filed(clinic, key, MARCH, path, "")
    app.open(path)
    assert f"(P-0001, {MARCH})" in app.work.notices.words.text()
    english = set(app.window.session.notices)
    app.window.prefer("language", "pt")
    app.settle()
    assert len(english) == len(app.window.session.notices) > 2
    assert english.isdisjoint(app.window.session.notices)
    press(app.work.notices, "Abrir a cópia arquivada")
    app.settle()
    assert app.window.filing.path == copy and not app.work.notices.buttons[2].isVisible()
    (recent := app.window.menus.menus["recent"]).aboutToShow.emit()
    assert recent.actions()[0].text() == f"P-0001 · {MARCH} · arm.csv"


def test_a_task_that_compares_sides_draws_them_on_one_scale(app, tmp_path):
    def limits():
        app.settle()
        app.canvas.repaint()
        return [app.canvas.shown(track).limits[1] for track in app.document.state.analysed()]

    app.open(knees(tmp_path / "a.csv", MARCH, 0.25))
    left, right = limits()
    choose(app.work.task.chooser, "symmetry")
    assert left < right / 2 and limits() == [right, right]
    app.keys("Ctrl+Up")
    assert limits()[0] == limits()[1] < right


@pytest.mark.parametrize("change", ["task", "removal"])
def test_a_recording_that_is_changed_while_it_opens_stays_shut(app, clinic, key, tmp_path, change):
    filed(clinic, key, MARCH, knees(tmp_path / "a.csv", MARCH, 0.5))
    page = page_of(app, clinic, key)
    press(page, "Open")
    if change == "task":
        page.visits.task_chosen.emit(page.visits.current, "endurance")
    else:
        app.answer(pressing("Remove the recording"))
        press(page, "Remove…")
    app.settle()
    assert app.work is None


def test_a_trials_mvc_follows_what_is_excluded_from_it(app, clinic, key, tmp_path):
    signal = emg([(1, 3)], strength=400) + emg([(4, 6)], strength=200, noise=0, seed=1)
    trial = filed(clinic, key, MARCH, write_csv(tmp_path / "mvc.csv", Soleus=signal), "")
    clinic.mark_mvc(key, (visit := clinic.visits(key)[0]).id, visit.recordings[0])
    assert app.open(trial).document.track.reference.value == pytest.approx(420, rel=0.1)
    app.drag(0.5, 3.5, "Soleus", modifier=SHIFT)
    app.keys("X")
    app.settle()
    assert app.document.track.reference.value == pytest.approx(210, rel=0.1)


def test_a_recording_is_moved_to_another_patient_with_its_task(app, clinic, key, tmp_path):
    def pick_other(dialog):
        type_into(dialog.patients.search, "P-0002")

    filed(clinic, key, MARCH, source := knees(tmp_path / "knees.csv", MARCH, 0.5))
    content = source.read_bytes()
    source.unlink()
    app.answer(pick_other)
    press(page_of(app, clinic, key), "Move…")
    app.settle()
    other = app.page.patient
    (visit,) = clinic.visits(other.id)
    assert (other.code, visit.day, clinic.visits(key)) == ("P-0002", MARCH, [])
    assert clinic.path_of(other.id, visit.id, visit.recordings[0]).read_bytes() == content
    assert shares(app) == {MARCH.isoformat(): pytest.approx(200, abs=0.1)}
