"""The Record page, with replays whose clock the test puts forward, and a pseudo-terminal."""

import os
import shutil
import sys
import threading
import time
from dataclasses import replace
from datetime import date
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from driving import choose, press, type_into, wait_until
from PySide6.QtGui import QColor
from support import emg, write_csv

import emgstudio
from emgstudio.core.live.channels import LiveChannels
from emgstudio.core.review.muscle_setups import Assignment
from emgstudio.gui.home.desk import Bookmark
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.live import plans, source_box, takes
from emgstudio.gui.live.naming import kept_today
from emgstudio.gui.live.recent import Recent
from emgstudio.gui.live.scope import NAMES_WIDTH, TOP
from emgstudio.io.live.sources import replay
from emgstudio.io.patients.chosen import choose_clinic


class Live:
    def __init__(self, app, folder):
        self.app, self.folder, self.now_s = app, folder, 0.0

    studio = property(lambda self: self.app.page.studio)

    def enter(self, source=None, what=None):
        if source:
            preferences.put("source", source)
        self.app.keys("Ctrl+R")
        if what:
            choose(self.studio.side.what, what)
        wait_until(lambda: self.studio.side.source.is_unasked or self._tick())
        return self

    def _tick(self):
        self.now_s += 1 / 64
        return self.studio.transport.start.isEnabled()

    def start(self):
        studio = self.studio
        self.app.keys("Ctrl+R")
        self._began_s, self.path = self.now_s, Path(studio.take.path)
        wait_until(lambda: not studio.feed.acquisition._rewinds)

    def play_to(self, time_s, step_s=0.25):
        """Of the recording, or until it ends by itself."""
        studio, feed = self.studio, self.studio.feed
        while studio.take and (played_s := self.now_s - self._began_s) < time_s:
            self.now_s += min(step_s, time_s - played_s)
            due = feed.acquisition.recording_from + int((self.now_s - self._began_s) * feed.rate_hz)
            wait_until(
                lambda due=due: not studio.take or feed.take() or feed.position >= due - 1, 20
            )

    def wait(self, seconds):
        """While the replay is held."""
        self.now_s, self._began_s = self.now_s + seconds, self._began_s + seconds
        time.sleep(0.05)
        self.studio.feed.take()

    def events_after_a_kill(self):
        """None, until the journal's own thread has saved the first samples."""
        try:
            return emgstudio.read(shutil.copy(self.path, self.folder.parent / "left.bdf")).events
        except emgstudio.EmgStudioError:
            return ()

    def review(self):
        wait_until(lambda: self.app.window.session)
        self.app.settle()
        return self.app.document.study


@pytest.fixture
def live(app, tmp_path, monkeypatch):
    (folder := tmp_path / "recordings").mkdir()
    preferences.put("recordings", str(folder))
    made = Live(app, folder)
    monkeypatch.setattr(replay, "time", SimpleNamespace(perf_counter=lambda: made.now_s))
    monkeypatch.setattr(source_box, "serial_ports", dict)
    return made


@pytest.fixture
def patient(app, tmp_path):
    clinic = choose_clinic(tmp_path / "clinic")
    bookmark = Bookmark(clinic, clinic.add_patient("", "Ana Lima").id)
    app.window.show_page(bookmark)
    app.settle()
    return bookmark


def inputs(tmp_path, strength=100.0, name="inputs.csv"):
    """Two unnamed inputs, which work from 5 to 10 s."""
    one, other = (emg([(5, 10)], 16.0, strength=strength, seed=seed) for seed in (0, 1))
    return f"replay:{write_csv(tmp_path / name, ch1=one, ch2=other)}"


def events_of(study):
    return [(e.label, round(e.time_s, 2), round(e.duration_s, 2)) for e in study.events]


def test_a_free_recording_shows_and_keeps_its_samples_marks_pause_and_muscles(live, app, tmp_path):
    def name(sheet):
        type_into(sheet.rows["ch1"].box, "r tib ant")
        sheet.accept()

    live.enter(source := inputs(tmp_path))
    live.studio.side.what.setFocus()
    app.keys("M")
    assert live.studio.side.what.key == "free"
    app.answer(name)
    press(app.page, "Name the muscles…")
    live.start()
    live.play_to(2)
    app.keys("M", "Space")
    live.play_to(3)
    assert "Paused" in live.studio.transport.time.text()
    app.keys("Space")
    live.play_to(12, step_s=3)  # as when the window is blocked
    assert live.studio.transport.time.text().endswith("0:12")
    scope = live.studio.scope
    image, width = scope.grab().toImage(), scope.width() - NAMES_WIDTH
    row = [image.pixelColor(NAMES_WIDTH + x, TOP + 3) for x in range(width)]
    shaded = [x for x, colour in enumerate(row) if colour.blue() > colour.red() + 25]
    assert 2 + 10 * np.array([shaded[0], shaded[-1]]) / width == pytest.approx([5, 10], abs=0.25)
    assert row[-1] == QColor(colours().base)
    app.keys("Ctrl+R")
    study = live.review()
    assert events_of(study) == [("Mark", 2, 0), ("Pause", 2, 1)]
    setup = study.state.track("ch1").setup
    assert (setup.muscle, setup.side) == ("Tibialis anterior", "right")
    sent = emgstudio.read(source[7:]).channels[0].samples[:12000].copy()
    sent[2000:3000] = np.nan
    np.testing.assert_allclose(study.recording.channels[0].samples, sent, atol=0.01)
    assert not takes.unfinished() and live.path.exists()


def test_a_guided_demo_ends_on_its_result_in_todays_visit(live, app, patient):
    live.enter(what="symmetry").start()
    live.play_to(4, step_s=1)
    prompt = live.studio.prompt
    assert (prompt.text, prompt.detail, prompt.count) == (
        "Push as hard as you can",
        "Effort, 1 of 3",
        "3",
    )
    app.keys("Space")
    live.wait(6)
    assert (prompt.text, prompt.count) == ("Paused", "3")
    app.keys("Space")
    live.play_to(30, step_s=2)
    study = live.review()
    assert events_of(study) == [("effort", 3, 4), ("effort", 11, 4), ("effort", 19, 4)]
    assert np.isfinite(study.recording.channels[0].samples).all()
    assert "3 efforts were measured" in app.work.tabs.panes["task"].result.summary
    (visit,) = patient.clinic.visits(patient.patient_id)
    assert visit.day == date.today() and app.window.filing.filed == visit.recordings[0]
    assert not list(live.folder.iterdir())
    assert "Ana" not in live.path.name and takes.is_of_demo(visit.recordings[0].name)


def test_a_demos_events_and_muscles_are_in_portuguese(live, app):
    app.window.prefer("language", "pt")
    app.settle()
    studio = live.enter(what="symmetry").studio
    live.now_s += 3.5
    wait_until(lambda: studio.scope.marks)
    assert [text for _, text in studio.scope.marks] == ["Esforço"]
    assert studio.feed.setups[0].title == "Vasto medial E"
    titles = [plans.mark_title(label) for label in ("R heel strike", "L FC", "go")]
    assert titles == ["Contato D", "L FC", "go"]


@pytest.mark.parametrize("is_filed", [True, False])
def test_an_mvc_is_the_reference_of_a_hold_that_is_ended(live, app, tmp_path, request, is_filed):
    if is_filed:
        request.getfixturevalue("patient")
    live.enter(inputs(tmp_path, 400, "strong.csv"), "MVC").start()
    live.play_to(11)
    app.keys("Ctrl+R")
    assert events_of(live.review()) == [("MVC", 5, 5)] and not app.document.task
    assert app.document.track.reference.is_mvc
    assert app.work.tabs.current_name == "normalisation"
    live.enter(inputs(tmp_path), "endurance")
    assert live.studio.side.reference.isVisible() != is_filed
    live.studio.side.reference.click()
    live.start()
    live.play_to(7)
    app.keys("Space")
    live.play_to(8)
    app.keys("Space")
    live.play_to(9.5)
    app.keys("N")
    live.play_to(15)
    study = live.review()
    assert events_of(study) == [("hold", 5, 4.5), ("Pause", 7, 1)]
    assert "The hold lasted 3.5" in app.work.tabs.panes["task"].result.summary
    reference = study.state.track("ch1").reference
    assert reference.is_mvc and 350 < reference.value < 500


def test_a_demos_mvc_is_no_reference_for_a_person(live, app, tmp_path, patient):
    for source, what, trials in (("demo", "MVC", 1), (inputs(tmp_path), "free", 0)):
        live.enter(source, what).start()
        live.play_to(6, step_s=1)
        app.keys("Ctrl+R")
        live.review()
        assert len(app.window.filing.visit.mvc) == trials


def test_an_exercise_is_recorded_and_opens_on_its_summary(live, app):
    clinic = choose_clinic(live.folder.parent / "clinic")
    app.window.show_page(Bookmark(clinic, clinic.add_patient(affected="left").id))
    app.settle()
    live.enter(what="biofeedback").start()
    exercise = live.studio.exercise.session.exercise
    assert exercise.plan.muscles[0].name == "L Vastus medialis"
    assert live.path.name.endswith("_demo_biofeedback_hold.bdf")
    live.play_to(19, step_s=0.5)
    assert exercise.counted == 1 and live.studio.exercise.view.gauge.scene.target[:7] == "Target:"
    live.studio.stop()
    assert live.review().recording.duration_s == 19 and app.document.task.name == "biofeedback"


def test_leaving_or_closing_while_recording_loses_nothing(live, app, path, tmp_path, patient):
    live.enter(inputs(tmp_path)).start()
    live.play_to(2, step_s=2)
    app.keys("Esc")
    assert app.messages.pop() == "A recording is running." and live.studio.take
    app.answer(lambda box: press(box, "Stop and keep it"))
    app.open(path)
    assert app.document.study.recording.name == "arm.csv"
    app.window.show_page(patient)
    live.enter().start()
    live.play_to(3, step_s=3)
    app.window.close()
    wait_until(lambda: not app.window.isVisible())
    (visit,) = patient.clinic.visits(patient.patient_id)
    kept = [patient.clinic.path_of(patient.patient_id, visit.id, one) for one in visit.recordings]
    assert [emgstudio.read(one).duration_s for one in kept] == [2, 3]


def test_home_offers_what_a_kill_left_and_files_it(live, app, tmp_path, patient):
    live.enter(inputs(tmp_path), "symmetry").start()
    live.play_to(11)
    assert not takes.unfinished()  # as another window would see it
    wait_until(lambda: len(live.events_after_a_kill()) == 1)
    take = replace(live.studio.take, path=str(shutil.copy(live.path, tmp_path / "killed.bdf")))
    app.answer(lambda box: press(box, "Stop and keep it"))
    app.window.show_page(None)
    app.settle()
    (visit,) = patient.clinic.visits(patient.patient_id)
    patient.clinic.remove_visit(patient.patient_id, visit.id)
    takes.note(take)
    app.keys("F5")
    app.settle()
    assert "of P-0001, was not finished" in app.page.unfinished.words.text()
    press(app.page, "Open it")
    assert events_of(live.review()) == [("effort", 5, 5)] and app.document.task.name == "symmetry"
    assert app.window.filing.patient.code == "P-0001" and not takes.unfinished()
    assert any("was not stopped" in notice for notice in app.window.session.notices)


def test_a_kill_keeps_the_phase_under_way_and_a_skip_does_not(live, app, tmp_path):
    def killed():
        return [(e.label, round(e.time_s + e.duration_s)) for e in live.events_after_a_kill()]

    live.enter(inputs(tmp_path), "endurance").start()
    live.play_to(9, 0.5)
    wait_until(lambda: killed() == [("hold", 9), ("Cut short", 9)], 20)
    app.keys("S", "Ctrl+R")
    assert events_of(live.review()) == []


def test_a_folder_that_is_gone_and_a_full_disk_are_said(live, app, tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    live.enter(inputs(tmp_path)).folder.rmdir()
    app.keys("Ctrl+R")
    assert not live.studio.take and "recordings" in live.studio.alarm.words.text()
    live.folder.mkdir()
    live.start()
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        live.play_to(1, step_s=1)
        wait_until(live.studio.alarm.isVisible, 5)
    live.play_to(2, step_s=1)
    wait_until(live.studio.alarm.isHidden, 5)
    app.keys("Ctrl+R")
    assert np.isfinite(live.review().recording.channels[0].samples).sum() == 2000


def test_the_wait_for_compiling_is_explained(live, app, monkeypatch):
    compiled, make = threading.Event(), LiveChannels.__init__
    monkeypatch.setattr(LiveChannels, "__init__", lambda *given: compiled.wait(9) and make(*given))
    app.keys("Ctrl+R")
    wait_until(lambda: live._tick() or "only once" in live.studio.scope.words)
    assert not live.studio.transport.start.isEnabled()
    compiled.set()
    wait_until(live._tick)


def test_a_remembered_stream_is_not_looked_for_until_asked(live, app, monkeypatch):
    asked = []
    monkeypatch.setattr(source_box, "lsl_streams", lambda network: asked.append(network) or {})
    studio = live.enter("lsl:Amplifier").studio
    choose(studio.side.what, "jaw")
    choose(studio.side.source.chooser, "lsl:Amplifier")
    assert studio.feed is None and not asked and "Find an amplifier" in studio.scope.words
    press(app.page, "Find an amplifier")
    wait_until(lambda: "No stream was found" in studio.side.source.found.text())
    assert asked == [False]


@pytest.mark.skipif(sys.platform == "win32", reason="there are no pseudo-terminals")
def test_a_boards_rate_faults_garbled_lines_and_loss_are_shown(live, app):
    board, port = os.openpty()
    os.set_blocking(board, False)
    lines = [f"a:{v:.1f}uV b:7uV\n".encode() for v in np.random.default_rng(0).normal(0, 4, 500)]
    lines[250], unplugged = b"a:1#\n", threading.Event()

    def send():
        began, sent = time.perf_counter(), 0
        while not unplugged.wait(0.005):
            due = int(500 * (time.perf_counter() - began))
            os.write(board, b"".join(lines[n % 500] for n in range(sent, due)))
            sent = due
        os.close(board)

    preferences.put("source", f"serial:{os.ttyname(port)}")
    app.keys("Ctrl+R")
    studio = live.studio
    (sender := threading.Thread(target=send)).start()
    try:
        wait_until(lambda: studio.check.checks and studio.check.checks[1].worst.verdict == "bad")
        assert studio.feed.status.measured_hz == pytest.approx(500, rel=0.05)
        assert "measured at" in studio.side.receiving.text()
        assert [studio.check.item(row, 0).text() for row in (0, 1)] == ["Present", "Flat"]
        assert studio.check.advice.text().startswith("b: The signal does not change")
        assert "Lines that could not be read" in studio.notice.words.text()
        studio.feed.assign({"b": Assignment(hidden=True)})
        assert studio.scope.lanes == [0]
        app.answer(lambda sheet: (type_into(sheet.rows["a"].box, "r tib ant"), sheet.accept()))
        press(app.page, "Name the muscles…")
        (given,) = kept_today("", "").values()  # as after a kill
        assert given["a"].muscle == "Tibialis anterior" and not kept_today("", "another")
    finally:
        unplugged.set()
        sender.join()
        os.close(port)
    wait_until(lambda: "The signal is lost" in studio.alarm.words.text(), 5)
    assert not studio.transport.start.isEnabled()


def test_an_outlier_leaves_the_scale_and_a_long_contraction_the_noise(live, tmp_path):
    samples = emg([(5, 12)], 13.0, noise=3)
    samples[3000] = 500_000
    studio = live.enter(f"replay:{write_csv(tmp_path / 'a.csv', **{'a (uV)': samples})}").studio
    for time_s in (2.8, 4, 7, 10.5):
        live.now_s = studio.feed.acquisition._source._began + time_s
        wait_until(lambda time_s=time_s: studio.feed.position >= 1000 * time_s - 2)
        wait_until(lambda: studio.check.jobs.is_idle)
        studio.check.look()
        wait_until(lambda: studio.check.jobs.is_idle)
        assert studio.scope._tops[0] <= (50 if time_s < 5 else 1000)
    (check,) = studio.check.checks
    assert check.lacks_rest and check.noise.verdict == "good"


def test_the_newest_sample_is_drawn_before_its_column_is_full(live, tmp_path):
    samples = emg([], 5.0, noise=1)
    samples[3000] = 400
    live.enter(f"replay:{write_csv(tmp_path / 'a.csv', **{'a (uV)': samples})}")
    feed, scope = live.studio.feed, live.studio.scope

    def heights_after(count):
        live.now_s = feed.acquisition._source._began + (count + 0.5) / 1000
        wait_until(lambda: feed.position == count)
        image = scope.grab().toImage()
        return [
            sum(image.pixelColor(x, y) == QColor(colours().signal) for y in range(image.height()))
            for x in range(image.width() - 3, image.width())
        ]

    assert max(heights_after(3000)) < scope.height() / 10
    assert heights_after(3001)[-1] > scope.height() / 4


def test_recordings_of_a_day_are_listed_by_their_time():
    name = "2026-03-03_07-09-47_demo_biofeedback_hold.bdf"
    assert takes.short_name(name, date(2026, 3, 3)) == "07:09:47 demo biofeedback hold"
    assert takes.short_name(name, date(2026, 3, 4)) == name


def test_only_the_latest_samples_are_kept():
    recent, ramp = Recent(10, 1), np.arange(40.0)[:, None]
    for first, stop in ((0, 7), (7, 22), (25, 28)):
        recent.add(first, ramp[first:stop])
    wanted = [np.nan] * 2 + [18, 19, 20, 21] + [np.nan] * 3 + [25, 26, 27, np.nan]
    np.testing.assert_array_equal(recent.read(16, 29)[:, 0], wanted)


def test_a_replay_records_the_inputs_that_its_review_hides_without_showing_them(live, tmp_path):
    signals = {"Soleus": emg([(5, 10)], 16.0), "ch2": emg([], 16.0), "EMG 3": np.zeros(16000)}
    path = write_csv(tmp_path / "a.csv", **signals)
    feed = live.enter(f"replay:{path}").studio.feed
    assert [feed.setups[n].name for n in live.studio.scope.lanes] == ["Soleus", "EMG 3"]
    live.start()
    live.play_to(1, 1)
    live.app.keys("Ctrl+R")
    assert [c.name for c in live.review().recording.channels] == list(signals)


def test_an_mvc_whose_efforts_were_all_discarded_is_no_trial(live, app, tmp_path, patient):
    live.enter(inputs(tmp_path), "MVC").start()
    live.play_to(8, 1)
    app.keys("S", "Ctrl+R")
    live.review()
    assert not app.window.filing.visit.mvc and not app.document.track.reference
    assert any("no MVC" in notice for notice in app.window.session.notices)
