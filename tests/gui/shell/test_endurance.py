"""The window under long, aimless use. `--long` runs these at full length."""

import gc
import sys
import threading
from dataclasses import replace
from datetime import date
from itertools import pairwise
from pathlib import Path
from statistics import median
from types import SimpleNamespace

import platformdirs
import psutil
import pytest
from driving import choose, wait_until
from monkey import Monkey
from PySide6.QtWidgets import QApplication, QFileDialog
from support import emg, open_detected, regular, write_csv

from emgstudio.core.gait.steps import footfalls_of
from emgstudio.core.signal.recording import Event
from emgstudio.gui.document.document import Document
from emgstudio.gui.home.desk import Bookmark
from emgstudio.gui.home.record_page import RecordPage
from emgstudio.gui.kit import preferences
from emgstudio.gui.live import source_box, takes
from emgstudio.io.live.sources import replay as replaying
from emgstudio.io.patients.chosen import choose_clinic, chosen_clinic
from emgstudio.io.patients.recording_tasks import set_task
from emgstudio.io.reviews.format import decode


def resources():
    """Megabytes, widgets and threads, once all that is done with has gone."""
    for _ in range(3):
        wait_until(lambda: True)
        gc.collect()
    megabytes = psutil.Process().memory_info().rss / 1e6
    return megabytes, len(QApplication.allWidgets()), threading.active_count()


def other_threads(app):
    """Than the window's own workers, which start as they are needed and then stay."""
    pools = [jobs._pool for jobs in (app.window.opener.jobs, *app.window.desk.jobs)]
    return set(threading.enumerate()).difference(*(pool._threads for pool in pools))


def assert_sound(document):
    bursts = [burst for track in document.state.tracks for burst in track.bursts]
    assert len({burst.id for burst in bursts}) == len(bursts)
    assert document.selection.ids <= {burst.id for burst in bursts}
    for track in document.state.tracks:
        edges = [0, *(edge for burst in track.bursts for edge in burst.span), track.size]
        assert edges == sorted(edges) and all(b.start < b.stop for b in track.bursts)
    times_s = [one.time_s for one in document.state.gait.footfalls or ()]
    end_s = document.study.recording.duration_s
    assert [0, *times_s, end_s] == sorted([0, *times_s, end_s])
    phases = document.state.assessment.phases or ()
    edges_s = [0, *(t for one in phases for t in (one.time_s, one.time_s + one.duration_s)), end_s]
    assert all(before <= then + 1e-6 for before, then in pairwise(edges_s))


def knees(path):
    signals = {f"{side} Soleus": emg(*regular(8), seed=n) for n, side in enumerate("LR")}
    return write_csv(path, **signals, C=emg(*regular(8), seed=2))


def lone(app, folder):
    app.open(knees(folder / "knees.csv"))


def walk(app, folder):
    lone(app, folder)
    stride = {"LHS": 0.9, "RTO": 1.05, "RHS": 1.65, "LTO": 1.8}
    events = tuple(Event(at_s + 1.5 * n, name) for n in range(8) for name, at_s in stride.items())
    app.document.review.state = replace(app.document.state, events=events)
    choose(app.work.task.chooser, "gait")
    app.settle()
    assert len(footfalls_of(app.document.study)) == 32


def task(app, folder):
    lone(app, folder)
    choose(app.work.task.chooser, "symmetry")
    app.settle()


def patient(app, folder):
    clinic, path = choose_clinic(folder.parent / "clinic"), knees(folder / "knees.csv")
    key = clinic.add_patient(affected="left").id
    for day in (date(2026, 3, 2), date(2026, 4, 6)):
        visit = clinic.add_visit(key, day)
        (filed,) = clinic.file_recordings(key, visit.id, [path], allow_elsewhere=True)
        set_task(clinic.path_of(key, visit.id, filed), "symmetry")
    app.window.show_page(Bookmark(clinic, key))
    app.settle()


def replay(app, folder):
    clinic = choose_clinic(folder.parent / "clinic")
    preferences.put("source", f"replay:{knees(folder / 'knees.csv')}")
    app.window.show_page(Bookmark(clinic, clinic.add_patient().id))
    app.keys("Ctrl+R")


# Where it begins, the actions in a short round, and what it likes to do there.
SCENES = {
    "viewer": (lone, 50, {}),
    "stack": (lone, 22, {"stack": 25}),
    "walk": (walk, 22, {"strip": 50, "stack": 4}),
    "task": (task, 22, {"strip": 50, "task": 6}),
    "patient": (patient, 20, {"leave": 30}),
    "replay": (replay, 40, {"leave": 60}),
}


@pytest.fixture
def shut_in(tmp_path, pick, monkeypatch):
    """Every file dialog is cancelled, and there is no stream, port or folder of the user's."""
    assert sys.modules["pylsl"] is None
    pick("")
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([], ""))
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: "")
    monkeypatch.setattr(source_box, "serial_ports", dict)
    monkeypatch.setattr(platformdirs, "user_documents_path", lambda: tmp_path)
    monkeypatch.setattr(Path, "home", lambda: tmp_path)


def come_back(app, bookmark, page):
    if not getattr(app.page, "is_recording", False):
        app.window.show_page(Bookmark(bookmark.clinic, bookmark.patient_id))
        if page is RecordPage:
            app.keys("Ctrl+R")


def go_home(app):
    """All that was done is on the disk by then."""
    if app.window.record_page:
        app.window.record_page.studio.stop()
    wait_until(lambda: not app.window.keeper.under_way and app.window.opener.jobs.is_idle)
    if app.work:
        app.work.show_pane("")
        app.trigger("detect") if app.document.state.reviewed() else app.settle()
        state, opened = app.document.state, app.document.opened
        if opened.store.exists:
            assert decode(opened.store.path.read_bytes()).state == state
        if not app.window.filing:
            assert open_detected(opened.request.path).review.state.tracks == state.tracks
    app.window.show_page(None)
    app.window.prefer("language", "en")
    app.settle()
    app.messages.clear()
    if clinic := chosen_clinic():
        for one in clinic.refresh():
            for visit in clinic.visits(one.id):
                assert all(clinic.path_of(one.id, visit.id, f).exists() for f in visit.recordings)
        assert not clinic.damaged() and not takes.unfinished()


@pytest.mark.parametrize("scene", SCENES)
def test_random_actions_break_nothing_and_leak_nothing(
    app, tmp_path, shut_in, monkeypatch, long, scene
):
    begin, count, favourites = SCENES[scene]
    monkey, after = Monkey(app, scene, **favourites), []
    monkeypatch.setattr(replaying, "time", SimpleNamespace(perf_counter=lambda: monkey.now_s))
    before = other_threads(app)
    for round_ in range(10 if long else 2):
        (folder := tmp_path / str(round_)).mkdir()
        begin(app, folder)
        page, bookmark = type(app.page), app.window.bookmark
        for _ in range(10 * count if long else count):
            monkey.act()
            if app.work:
                assert_sound(app.document)
            elif not isinstance(app.page, page) and monkey.rng.random() < 0.5:
                come_back(app, bookmark, page)
        go_home(app)
        wait_until(lambda: not other_threads(app) - before)
        after.append(resources())
    print("Megabytes, widgets and threads after each round:", after)
    assert after[-1][1] <= after[0][1]
    assert after[-1][0] < after[len(after) // 2][0] + 40


def test_opening_many_files_returns_to_the_starting_memory(app, tmp_path, long):
    first = write_csv(tmp_path / "first.csv", **{n: emg(*regular(100), seed=1) for n in "ABCD"})
    after = []
    for number in range(53 if long else 9):
        (path := tmp_path / f"{number}.csv").write_bytes(first.read_bytes() + b"\n" * number)
        app.open(path).keys("N", "A")
        app.pane("fatigue")
        after.append(resources())
    # From one file to the next, the allocator alone moves the figure by tens of megabytes.
    early, late = (median(row[0] for row in rows) for rows in (after[1:4], after[-3:]))
    print(f"Megabytes at the start and at the end: {early:.0f}, {late:.0f}")
    assert after[-1][1] == after[2][1]
    assert sum(type(thing) is Document for thing in gc.get_objects()) == 1
    assert late < early + 50  # a file that stayed in memory would add 15 or more


def test_a_chart_that_has_left_its_pane_goes_with_the_recording(app, tmp_path):
    before = resources()[1]
    signals = {name: emg(*regular(8), seed=n) for n, name in enumerate("AB")}
    pane = app.open(write_csv(tmp_path / "a.csv", **signals)).pane("timing")
    for question, charts in (("together", 2), ("delay", 1)):
        choose(pane.question, question)
        app.settle()
        assert len(pane.result.charts) == charts
    del pane
    app.window.close_recording()
    app.window.prefer("language", "en")  # which takes the toolbar's buttons away again
    assert resources()[1] == before
