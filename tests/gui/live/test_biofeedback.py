"""Biofeedback on the Record page, with a replay whose clock the test puts forward."""

import sys
import time
import wave
from datetime import date

import numpy as np
import pytest
from driving import choose, press, type_into, wait_until
from gui.live.test_record_page import inputs, live, patient  # noqa: F401 - fixtures
from patients import carried, steps
from PySide6.QtGui import QColor, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget
from support import write_csv

from emgstudio.core.signal.exercise_events import runs_in
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.live.feedback import session, setup, tone
from emgstudio.io.patients.history import history


@pytest.fixture(autouse=True)
def patient_with_silence(monkeypatch):
    """The replay stands still between the test's steps."""
    monkeypatch.setattr(session, "SILENT_S", 1e9)


def soleus(path, *parts, seed=0):
    level = steps(*parts)
    noise = np.random.default_rng(seed).normal(0, 0.02, len(level))
    shape = carried(np.ones(len(level)), seed) * (1 + 0.2 * np.sin(np.arange(len(level)) / 8))
    return write_csv(path, **{"L Soleus": level * (shape + noise)})


def keys(window, *sequences):
    wait_until(lambda: window.activateWindow() or QApplication.activeWindow() is window)
    for sequence in sequences:
        QTest.keySequence(window, QKeySequence(sequence))


def test_a_hold_on_the_visits_mvc_reaches_progress_as_it_was_seen(live, patient, tmp_path):  # noqa: F811
    clinic, key = patient.clinic, patient.patient_id
    visit = clinic.add_visit(key, date.today())
    trial = soleus(tmp_path / "mvc.csv", (2, 4), (2, 200), (2, 4), seed=1)
    clinic.mark_mvc(key, visit.id, *clinic.file_recordings(key, visit.id, [trial]))
    source = soleus(tmp_path / "a.csv", (5, 4), (6, 60), (9, 4))
    panel = live.enter(f"replay:{source}", "biofeedback").studio.exercise
    assert panel.basis.key == "mvc" and panel.plan().muscles[0].mvc == pytest.approx(200, rel=0.03)
    for box, text in ((panel.work, "2"), (panel.rest, "1"), (panel.repetitions, "2")):
        type_into(box, text)
    live.start()
    view, exercise = panel.view, panel.session.exercise
    live.play_to(7.5, 0.5)
    assert view.isFullScreen() and (view.prompt.text, view.gauge.scene.sign) == (
        "Hold the target",
        "good",
    )
    picture = view.gauge.grab().toImage()
    bar = picture.pixelColor(picture.width() // 2, picture.height() * 3 // 4)
    assert bar == QColor(colours().statuses["accepted"])
    keys(view, "Up", "Up", "Up", "Up")
    live.play_to(11.5, 0.5)
    assert (view.prompt.text, panel.target.value(), exercise.counted) == ("Finished", 50, 1)
    keys(view, "Space")
    live.review()
    assert live.app.document.task.name == "biofeedback"
    assert not live.app.canvas.events()
    (dated,), problems = history(clinic, key)
    found = {one.name: one.value for one in dated.outcome.measures}
    assert found["hold_on_target_s"] == pytest.approx(exercise.on_target_s) == 1.5
    assert (found["hold_repetitions"], found["hold_target"], problems) == (1, 42.5, [])


def test_the_last_mvc_serves_with_no_patient_and_a_kill_keeps_the_work_under_way(live, tmp_path):  # noqa: F811
    def killed():
        runs = runs_in(live.events_after_a_kill())
        return [(one.work_s, one.on_target_s) for run in runs for one in run.periods.values()]

    live.enter(inputs(tmp_path, 400, "strong.csv"), "MVC").start()
    live.play_to(11, 1)
    live.app.keys("Ctrl+R")
    live.review()
    panel = live.enter(inputs(tmp_path, 130), "biofeedback").studio.exercise
    assert panel.basis.key == "effort"
    live.studio.side.reference.click()
    wait_until(lambda: panel.basis.key == "mvc")
    assert 350 < panel.plan().muscles[0].mvc < 500
    live.start()
    live.play_to(9, 0.5)
    seen = panel.session.exercise.worked_s, panel.session.exercise.on_target_s
    wait_until(lambda: killed() == [pytest.approx(seen)], 20)
    assert seen[0] == pytest.approx(3, abs=0.03) and seen[1] > 1
    panel.stop()
    (run,) = runs_in(live.review().events)
    assert len(run.periods[1].pieces) == 1


def test_the_exercise_that_a_replay_holds_is_not_recorded_with_the_new_one(live):  # noqa: F811
    live.enter("replay:biofeedback", "biofeedback").start()
    live.play_to(1, 1)
    live.studio.stop()
    assert [run.planned for run in runs_in(live.review().events)] == [10]


def test_from_the_therapists_screen_through_a_refusal_a_pause_and_a_loss(
    live,  # noqa: F811
    app,
    tmp_path,
    monkeypatch,
):
    monkeypatch.setattr(setup, "other_screen", lambda _: QApplication.primaryScreen())
    source = soleus(tmp_path / "a.csv", (10, 4), (4, 200), (12, 60))
    panel = live.enter(f"replay:{source}", "biofeedback").studio.exercise
    choose(panel.exercise, "balance")
    assert not live.studio.transport.start.isEnabled() and "two muscles" in panel.state.text()
    choose(panel.exercise, "hold")
    live.start()
    view, exercise = panel.view, panel.session.exercise
    live.play_to(7.25, 1)
    assert view.prompt.text == "Too close to rest" and not view.buttons.isVisible()
    press(panel, "Try again")
    live.play_to(20.25, 1)
    app.keys("Down", "Space")
    wait_until(lambda: view.prompt.text == "Paused")
    assert (exercise.target, exercise.worked_s) == (25, pytest.approx(1, abs=0.03))
    app.keys("Space")
    monkeypatch.setattr(session, "SILENT_S", 0.05)
    wait_until(lambda: view.prompt.text == "Signal lost" and view.gauge.scene.sign == "lost")
    app.keys("Ctrl+R")
    assert any(event.label.endswith("work 1") for event in live.review().events)


@pytest.mark.skipif(sys.platform == "win32", reason="winsound plays it there")
def test_a_tone_is_not_waited_for_and_a_player_that_fails_gives_way(qapp, tmp_path, monkeypatch):
    heard = tmp_path / "heard.wav"
    scripts = {
        "bad": "exit 1",
        "slow": f'cp "$1" "{heard}~"; mv "{heard}~" "{heard}"; exec sleep 9',
    }
    for name, script in scripts.items():
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / name).chmod(0o755)
    monkeypatch.setattr(tone, "PLAYERS", [str(tmp_path / name) for name in scripts])
    monkeypatch.setattr(tone, "APART_S", 0)
    tones, began = tone.Tones(parent := QWidget()), time.monotonic()
    wait_until(lambda: tones.play(880) or heard.exists(), 8)
    tones.close()
    with wave.open(str(heard)) as file:
        samples = np.frombuffer(file.readframes(99_999), np.int16)
    assert np.abs(np.fft.rfft(samples, 44100)).argmax() == 880 and time.monotonic() - began < 8
    parent.deleteLater()
