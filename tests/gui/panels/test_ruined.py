"""A ruined channel is marked wherever its numbers appear, and its neighbour is not."""

import csv
import threading
from dataclasses import replace

import h5py
import numpy as np
import openpyxl
import pytest
from driving import choose, press, wait_until
from PySide6.QtWidgets import QLabel
from spoilt_signals import CLEAN, TIME_S, knocks
from support import recording_of, reviewed, with_track, write_csv

from emgstudio.core.analysis.cycles import chosen_cycles
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.report.blocks import Caution, Signals, Table
from emgstudio.core.report.contents import Earlier, contents_of, report_of
from emgstudio.core.results.cycles import cycles_result
from emgstudio.core.results.delays import delay_result
from emgstudio.core.results.normalisation import symmetry_result
from emgstudio.core.results.ruined import marked
from emgstudio.core.review.imported_annotations import with_bursts
from emgstudio.core.review.tracks import Cycles
from emgstudio.core.study import quality
from emgstudio.gui.report.report_pdf import write_report
from emgstudio.io.exports.export import Job, export
from emgstudio.io.recordings.annotation_files import load_annotations
from emgstudio.io.storage.letterhead import Letterhead

BAD = np.roll(CLEAN, 100).clip(-60, 60)


@pytest.fixture(scope="module")
def study():
    return reviewed(recording_of(Good=CLEAN, Bad=BAD))[0]


def test_the_window(app, tmp_path):
    app.open(write_csv(tmp_path / "a.csv", Bad=BAD, Good=CLEAN))
    app.work.side.setCurrentWidget(app.work.channels)
    app.settle()
    assert [app.work.channels.list.item(n).text() for n in (0, 1)] == ["Bad (ruined)", "Good"]
    assert app.cell(0, "channel") == "Bad (ruined)" and app.cell(20, "channel") == "Good"
    wait_until(lambda: app.cell(0, "flags").startswith("ruined channel"), 5)  # redrawn on a timer
    for name in ("spectrum", "cycles", "normalisation"):
        pane = app.pane(name)
        assert pane.warning.isVisible() and "Bad (clipping" in pane.warning.text(), name
    app.document.select("Good")
    pane = app.pane("spectrum")
    assert not pane.warning.isVisible() and {row["flags"] for row in pane.result.rows} == {""}


@pytest.fixture
def assessed(monkeypatch):
    """No channel's quality is known until this is set."""
    go, assess = threading.Event(), quality.assess
    monkeypatch.setattr(quality, "assess", lambda *given: go.wait(60) and assess(*given))
    yield go
    go.set()


def test_a_list_made_anew_before_the_quality_is_known_gets_its_mark(app, tmp_path, assessed):
    app.window.opener.open_path(str(write_csv(tmp_path / "a.csv", Bad=BAD)))
    wait_until(lambda: app.work and not app.document.track.pending)
    for theme in ("dark", "light"):
        before = app.work
        app.window.prefer("theme", theme)
        wait_until(lambda before=before: app.work is not before)
        app.work.side.setCurrentWidget(app.work.channels)
        wait_until(app.work.channels.isVisible)
    assessed.set()
    app.settle()
    assert app.work.channels.list.item(0).text() == "Bad (ruined)"


def test_the_banner_names_them_in_one_line_while_they_are_in_view(app, tmp_path):
    app.open(write_csv(tmp_path / "a.csv", Bad=BAD, Good=CLEAN, Worse=CLEAN.clip(-50, 50)))
    notices = app.window.session.notices
    assert "Bad (clipping" in notices[0] and "Worse (" in notices[0] and "Good" not in notices[0]
    app.document.edit(lambda review: review.set_up(["Worse"], hidden=True))
    assert "Bad (" in notices[0] and "Worse" not in " ".join(notices)
    press(app.work.notices, "OK")
    app.document.edit(lambda review: review.set_up(["Bad"], name="Renamed"))
    assert not notices


def test_the_pane_refuses_it_as_a_reference_and_serves_the_others(app, tmp_path, pick):
    app.open(write_csv(tmp_path / "a.csv", Bad=BAD, Good=CLEAN))
    pane = app.pane("normalisation")
    write_csv(pick(tmp_path / "mvc.csv"), Bad=3 * CLEAN[::-1], Good=BAD)
    for place, refused, sources in (
        ("here", "Bad", [None, ""]),
        ("other", "Good", ["mvc.csv", ""]),
    ):
        choose(pane.place, place)
        press(pane, "Set")
        wait_until(lambda: app.messages)
        assert f"{refused} (clipping from limit to limit)" in app.messages.pop()
        app.settle()
        assert [t.reference and t.reference.source for t in app.document.state.tracks] == sources


def test_it_marks_no_cycles_unasked(study):
    # The ruined one is the more regular.
    good = study.find("Good")
    study, _ = with_track(study, "Good", bursts=good.bursts[:5] + good.bursts[7:])
    assert chosen_cycles(study).name == "Good"
    study, _ = with_track(study, "Good", setup=replace(good.setup, hidden=True))
    with pytest.raises(AnalysisError, match="ruined"):
        chosen_cycles(study)


def test_its_cycles_can_still_be_chosen(app, tmp_path):
    pane = app.open(write_csv(tmp_path / "a.csv", Bad=BAD)).pane("cycles")
    assert pane.result is None and pane.source.currentText() == "Choose a source"
    choose(pane.source, Cycles("muscle", "Bad"))
    app.settle()
    assert "Bad (clipping" in pane.warning.text()


def test_a_remedy_says_its_cost_first(app, tmp_path):
    app.open(write_csv(tmp_path / "a.csv", a=(CLEAN * np.where(TIME_S < 5, 3, 1)).clip(-550, 550)))
    app.work.side.setCurrentWidget(app.work.quality)
    app.settle()
    assert "This drops 3 of 14 bursts." in [w.text() for w in app.work.quality.findChildren(QLabel)]
    press(app.work.quality, "Exclude these stretches")
    assert len(app.document.track.counted()) == 11


def test_a_filter_says_its_cost_where_the_method_depends_on_it(app, tmp_path):
    app.open(write_csv(tmp_path / "a.csv", a=CLEAN + knocks([4.2])))
    app.document.edit(lambda review: review.configure({"a": Settings.named("single", {})}))
    app.work.side.setCurrentWidget(app.work.quality)

    def costs():
        return [w for w in app.work.quality.findChildren(QLabel) if "This drops" in w.text()]

    wait_until(lambda: sum(label.isVisible() for label in costs()) == 2)


def test_what_is_timed_by_a_ruined_channel_is_marked(study):
    good = study.find("Good")
    for key, spoilt in (("Good", False), ("Bad", True)):
        result = marked(cycles_result(study, [good], [good], Cycles("muscle", key)), study)
        assert bool(result.warning) == ("ruined" in result.rows[0]["flags"]) == spoilt
    assert marked(delay_result(study, good, Cycles("muscle", "Bad"), "nearest", 1.0), study).warning


@pytest.mark.parametrize("spelling", ["Soleus", "Sóleo"])
def test_symmetry_with_a_ruined_side_is_marked(study, spelling):
    for key, side, muscle in (("Good", "left", "Soleus"), ("Bad", "right", spelling)):
        setup = replace(study.find(key).setup, muscle=muscle, side=side)
        study, _ = with_track(study, key, setup=setup)
    result = marked(symmetry_result(study), study)
    assert result.table[1][0] == "Soleus (ruined)" and result.rows[0]["flags"] == "ruined"


def test_the_report(app, study, tmp_path):
    earlier = reviewed(recording_of(Good=CLEAN / 5 + knocks(np.arange(0.5, 21, 0.55)), Bad=CLEAN))
    made = report_of(contents_of(study, [], earlier=Earlier(earlier[0], {})), {})
    assert isinstance(made.front[0], Caution) and "Bad" in made.front[0].text
    (signals,) = (block for block in made.blocks if isinstance(block, Signals))
    assert [strip.ruined for strip in signals.strips] == [False, True]
    summary, visits = (block.rows for block in made.front if isinstance(block, Table))
    assert [row[0] for row in summary[1:]] == ["Good", "Bad (ruined)"]
    assert [row[0] for row in visits[1:] if row[0]] == ["Good (ruined)", "Bad (ruined)"]
    write_report(made, Letterhead(), tmp_path / "a.pdf")


def test_tables_and_segments(study, tmp_path):
    for name, file in (("csv", "a.csv"), ("xlsx", "a.xlsx"), ("hdf5", "a.h5"), ("bids", "bids")):
        export(Job(study), name, tmp_path / file)
    rows = csv.DictReader((tmp_path / "a.csv").read_text("utf-8").splitlines())
    expected = {("Good", False), ("Bad", True)}
    assert {(row["channel"], "ruined" in row["flags"]) for row in rows} == expected
    _, *rows = openpyxl.load_workbook(tmp_path / "a.xlsx")["channels"].values
    assert {(row[0], row[-1] == "ruined") for row in rows} == expected
    with h5py.File(tmp_path / "a.h5") as file:
        assert file.attrs["ruined"].startswith("Bad (")
        parts = file["segments"].values()
        assert {(p.attrs["signal"], "ruined" in p.attrs["flags"]) for p in parts} == expected
    lines = next(tmp_path.rglob("*_channels.tsv")).read_text("utf-8").splitlines()
    assert [row["status"] for row in csv.DictReader(lines, delimiter="\t")] == ["n/a", "bad"]


@pytest.mark.parametrize(("name", "file"), [("edf", "a.edf"), ("mne", "a.txt")])
def test_annotations_mark_it_and_come_back_unchanged(study, tmp_path, name, file):
    export(Job(study), name, tmp_path / file)
    read = load_annotations(tmp_path / file)
    assert [a.channels for a in read if a.event.label == "BAD_ruined_channel"] == [("Bad",)]
    ids = iter(range(1000, 2000))
    state, unplaced = with_bursts(study.state, read, study.find("Good"), lambda: next(ids))
    assert not unplaced and len(state.track("Bad").counted()) == len(study.find("Bad").counted())
