"""A lane shows the signal that is measured, or says that it does not."""

import threading
from dataclasses import replace

import numpy as np
import pytest
from driving import wait_until
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from support import emg, regular, tone, write_csv

from emgstudio.core.study import study

NOT_YET = "Not cleaned yet"


@pytest.fixture
def humming(app, tmp_path, monkeypatch):
    """Its hum is removed before measuring, and a band-pass leaves it in."""
    monkeypatch.setattr("emgstudio.gui.document.cleaned_traces.LONGEST_HELD", 0)
    samples = emg(*regular(8))
    app.open(write_csv(tmp_path / "a.csv", Biceps=samples + tone(50, len(samples), amplitude=60)))
    return app


@pytest.fixture
def cleaning(monkeypatch):
    """Cleaning waits until this is set."""
    may_go_on, clean = threading.Event(), study.clean
    monkeypatch.setattr(study, "clean", lambda *given: may_go_on.wait(20) and clean(*given))
    yield may_go_on
    may_go_on.set()


@pytest.fixture
def painted(monkeypatch):
    """Of each lane or row: the RMS of a stretch of rest in its trace, and what it says."""
    seen, rest = [], []
    for module in ("emgstudio.gui.viewer.picture", "emgstudio.gui.stack.sheet"):

        def trace(painter, lane, trace, limits, outline=False):
            if not outline:
                rest.append(np.std(trace.read(1700, 2400)))

        monkeypatch.setattr(f"{module}.draw_trace", trace)
        monkeypatch.setattr(f"{module}.draw_caveat", lambda *a: seen.append((rest[-1], a[2])))
    return seen


def is_honest(painted):
    return all((text == NOT_YET) == (rms > 30) for rms, text in painted)


@pytest.mark.parametrize("keys", [(), ("V",)], ids=["lanes", "rows"])
def test_what_has_left_the_memory_says_so_until_it_is_fetched(humming, cleaning, painted, keys):
    humming.keys(*keys)
    humming.settle()
    humming.work.clear_cache()
    humming.work.magnify(1.5)  # so that it is drawn again
    wait_until(lambda: painted and painted[-1][1] == NOT_YET, 5)
    assert np.isnan(humming.canvas.shown(humming.document.track).trace.read(5, 6))  # the readout
    cleaning.set()
    wait_until(lambda: not painted[-1][1], 5)
    assert painted[-1][0] == pytest.approx(5, abs=1) and is_honest(painted)
    humming.settle()
    humming.document.study.signals.clear()
    painted.clear()
    humming.work.magnify(1.5)  # so that it is drawn again
    wait_until(lambda: painted, 5)
    assert not any(text for _, text in painted)


@pytest.mark.parametrize("keys", [(), ("V",)], ids=["lanes", "rows"])
def test_the_last_cleaning_says_so_until_the_next_is_ready(humming, cleaning, painted, keys):
    humming.keys(*keys)
    humming.settle()
    settings = humming.document.track.settings
    settings = replace(settings, cleaning=settings.cleaning.changed(mains="off"))
    humming.document.edit(lambda review: review.configure({"Biceps": settings}))
    wait_until(lambda: painted and painted[-1][1] == NOT_YET, 5)
    cleaning.set()
    wait_until(lambda: not painted[-1][1], 5)
    assert painted[-1][0] == pytest.approx(60 / np.sqrt(2), rel=0.05)


def test_the_raw_signal_says_so_only_where_it_stands_in(app, path, cleaning, painted):
    app.window.opener.open_path(str(path))
    wait_until(lambda: painted, 5)
    assert painted[-1][1] == NOT_YET
    app.work.view.set(mode="raw")
    wait_until(lambda: not painted[-1][1], 5)
    cleaning.set()
    app.settle()


def test_going_back_to_the_last_settings_brings_back_the_very_same_bursts(arm):
    before, changes = arm.bursts() + arm.bursts("Triceps"), []
    arm.document.changed.connect(lambda: changes.append(None))
    slider = arm.work.method.basic.fields["sensitivity"]
    slider.setFocus()
    for key in (Qt.Key.Key_Right, Qt.Key.Key_Left):
        QTest.keyClick(slider, key)
    after = arm.bursts() + arm.bursts("Triceps")
    assert not any(track.pending for track in arm.document.state.tracks) and len(changes) == 3
    assert all(old is new for old, new in zip(before, after, strict=True))
    arm.settle()
