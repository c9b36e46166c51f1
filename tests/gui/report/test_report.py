import subprocess
import sys
import unicodedata
from dataclasses import replace

from driving import choose, press, type_into, wait_until
from pypdf import PdfReader
from PySide6.QtCore import Qt
from support import command, emg, regular, rows_of, write_csv

from emgstudio.core.review.tracks import Reference
from emgstudio.gui.kit import preferences
from emgstudio.gui.panels.burst_table import BurstTable


def text_of(path):
    text = " ".join(page.extract_text() for page in PdfReader(path).pages)
    return " ".join(unicodedata.normalize("NFKC", text).split())


def test_the_report_from_the_window(arm, path):
    earlier = write_csv(path.with_name("earlier.csv"), Biceps=emg(strength=50))
    arm.document.review.who = "Rater One"
    arm.drag(1.0, 0.8)

    def fill(dialog):
        type_into(dialog.fields["patient"], "<b>x =1+1", enter=False)
        type_into(dialog.earlier.edit, str(earlier), enter=False)
        press(dialog, "Make the report")

    arm.answer(fill)
    arm.trigger("report")
    text = text_of(path.with_name("arm-report.pdf"))
    for words in (
        "<b>x =1+1",
        "Triceps",
        "1 of 6 bursts were checked",
        "Rater One 1 0 0 0",
        "Two visits",
        "20–450 Hz",
        "Sensitivity: 50",
        "not a certified medical device",
    ):
        assert words in text
    assert dict(arm.document.state.heading)["patient"] == "<b>x =1+1"


def test_a_typed_muscle_and_side_reach_the_table_the_panes_and_the_report(app, tmp_path, capsys):
    signals = {f"CH{n}": emg(*regular(12), seed=n) for n in (2, 3)}
    app.open(path := write_csv(tmp_path / "a.csv", **signals))
    app.work.side.setCurrentWidget(panel := app.work.channels)
    for number in (1, 0):
        panel.list.setCurrentRow(number)
        type_into(panel.muscle, "Soleus")
        choose(panel.side, "right")
    assert [app.cell(row, "channel") for row in (0, 12)] == ["R Soleus (CH2)", "R Soleus (CH3)"]
    for name in ("spectrum", "normalisation", "cycles", "timing", "noise"):
        result = app.pane(name).result
        words = " ".join([result.summary, *(chart.title for chart in result.charts)])
        assert "R Soleus (CH2)" in words and result.rows[0]["channel"] == "CH2", name
    app.answer(lambda dialog: press(dialog, "Make the report"))
    app.trigger("report")
    text = text_of(tmp_path / "a-report.pdf")
    assert text.count("CH2") == text.count("R Soleus (CH2)") > 1
    assert "MDF: median frequency" in text
    table = command(capsys, "fatigue", path, "--channel", "R Soleus (CH3)")[1]
    assert {row["channel"] for row in rows_of(table)} == {"CH3"}


def test_the_first_report_asks_for_a_name_and_signs_earlier_edits_with_it(arm, path, monkeypatch):
    monkeypatch.setattr("getpass.getuser", lambda: "room2")
    arm.document.review.who = "room2"
    arm.drag(1.0, 0.8)

    def first(dialog):
        type_into(dialog.fields["clinician"], "Rater One", enter=False)
        press(dialog, "Make the report")

    def later(dialog):
        assert dialog.fields["clinician"].text() == "Rater One"
        press(dialog, "Make the report")

    arm.answer(first, later)
    arm.trigger("report")
    arm.drag(3.0, 2.8)
    preferences.set_user_name("Rater Two")
    arm.trigger("report")
    assert "Rater One 1 0 0 0" in text_of(path.with_name("arm-report.pdf"))
    text = text_of(path.with_name("arm-report-2.pdf"))
    assert "Rater One 2 0 0 0" in text and "room2" not in text


def test_the_command_needs_no_display_and_fits_sixteen_long_names(tmp_path):
    names = [f"Musculus number {n} with a very long name that goes on and on" for n in range(16)]
    path = write_csv(
        tmp_path / "a.csv",
        **{name: emg(*regular(10), seed=n).clip(-200, 200) for n, name in enumerate(names)},
    )
    words = [
        "report",
        path,
        "--out",
        tmp_path / "r.pdf",
        "--language",
        "pt",
        "--method",
        "tke",
        "--header",
        "clinic=Clínica",
    ]
    ran = subprocess.run(
        [sys.executable, "-m", "emgstudio", *words], capture_output=True, text=True, check=False
    )
    assert ran.returncode == 0, ran.stderr
    text = text_of(tmp_path / "r.pdf")
    assert all(name in text for name in names) and all(
        word in text for word in ("Clínica", "Fadiga", "Teager-Kaiser", "Saturação")
    )


def test_this_visits_annotations_are_not_put_on_the_earlier_one(capsys, tmp_path):
    now, then = (write_csv(tmp_path / name, Biceps=emg()) for name in ("now.csv", "then.csv"))
    (marks := tmp_path / "marks.csv").write_text("onset,offset\n2.2,2.6\n")
    words = "--compare", then, "--annotations", marks, "--language", "en"
    assert command(capsys, "report", now, *words, "--out", tmp_path / "r.pdf")[0] == 0
    assert "Bursts 3 4 +1" in text_of(tmp_path / "r.pdf")


def test_a_failed_report_is_explained_even_after_a_change_of_theme(arm, path):
    def fill(dialog):
        type_into(dialog.target.edit, str(path.parent / "gone" / "r"), enter=False)
        press(dialog, "Make the report")
        arm.window.prefer("theme", "dark")

    arm.answer(fill)
    arm.trigger("report")
    wait_until(lambda: arm.messages)
    assert arm.messages.pop().endswith("r.pdf: its folder does not exist.")


def test_a_brief_task_and_a_steady_visit_get_no_bare_trend(capsys, tmp_path):
    now = write_csv(tmp_path / "now.csv", Biceps=emg(regular(5)[0], 20))
    then = write_csv(tmp_path / "then.csv", Biceps=emg(*regular(12)))
    words = "--compare", then, "--language", "en", "--out", tmp_path / "r.pdf"
    assert command(capsys, "report", now, *words)[0] == 0
    text = text_of(tmp_path / "r.pdf")
    assert "(% a minute) no clear trend (" in text and ") too brief –" in text


def test_the_report_and_the_table_say_what_the_percentages_are_of(arm, path):
    state = arm.document.state
    biceps, triceps = state.analysed()
    own = replace(biceps, reference=Reference("mvc"))
    arm.document.apply("Set", state.with_tracks(own))
    arm.settle()
    model = arm.window.findChild(BurstTable).model()
    headings = [model.headerData(n, Qt.Orientation.Horizontal) for n in range(model.columnCount())]
    assert any("% task peak" in heading for heading in headings)
    weak = replace(triceps, reference=Reference("mvc", (0, 1000)))
    arm.document.apply("Set", state.with_tracks(own, weak))
    arm.answer(lambda dialog: press(dialog, "Make the report"))
    arm.trigger("report")
    text = text_of(path.with_name("arm-report.pdf"))
    for words in ("is no MVC", "well over 100% MVC: Triceps", "Where each MVC was measured"):
        assert words in text
