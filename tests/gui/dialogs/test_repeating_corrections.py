"""The offer to do the same in the other repetitions."""

import numpy as np
import pytest
from driving import LEFT, PLAIN, press, wait_until
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from support import emg, regular, write_csv

from emgstudio.core.review.history import history_lines

QUESTION = "Also reject 10 like these? (C)"


@pytest.fixture
def twitchy(app, tmp_path):
    """Each of twelve lifts is followed by a twitch, and the first two of those are rejected."""
    lifts_s, duration_s = regular(12, 1.0, 3.0)
    twitches = emg(np.add(lifts_s, [1.7, 0.9]), duration_s, strength=50, noise=0, seed=1)
    app.open(write_csv(tmp_path / "a.csv", Biceps=emg(lifts_s, duration_s) + twitches))
    assert app.work.offer.text() == "Fit to my corrections…"
    app.work.view.show(0, 8)
    for time_s in (2.8, 5.8):
        app.click(time_s)
        app.keys("R")
    wait_until(lambda: app.work.offer.text() == QUESTION)
    assert app.canvas.hasFocus()
    return app


def statuses(app):
    return "".join(burst.status[0] for burst in app.bursts())


def test_they_are_shown_first_some_are_left_out_and_it_is_one_undo(twitchy):
    app, before = twitchy, statuses(twitchy)

    def leave_two_out(dialog):
        cells = dialog.sheet.cells()
        assert len(cells) == 10 and statuses(app) == before
        QTest.mouseClick(dialog.sheet, LEFT, PLAIN, cells[9].rect.center().toPoint())
        for key in (Qt.Key.Key_Down, Qt.Key.Key_Space):
            QTest.keyClick(dialog.sheet, key)
        press(dialog, "Correct these (8)")

    app.answer(leave_two_out)
    app.keys("C")
    assert statuses(app) == "dr" * 2 + "dd" + "dr" * 8 + "dd"
    told = history_lines(app.document.review.log, app.document.track, app.bursts()[7])
    assert "Repeat corrections" in told[-1]
    wait_until(lambda: not app.work.offers.proposals)
    app.keys("Ctrl+Z")
    assert statuses(app) == before


def test_cancelling_changes_nothing_and_tuning_is_still_at_hand(twitchy):
    before, titles = statuses(twitchy), []

    def note(dialog):
        titles.append(dialog.windowTitle())
        dialog.reject()

    twitchy.answer(lambda dialog: press(dialog, "Tune the method instead…"), note)
    press(twitchy.work, QUESTION)
    twitchy.settle()
    assert titles == ["Fit to my corrections"] and statuses(twitchy) == before
