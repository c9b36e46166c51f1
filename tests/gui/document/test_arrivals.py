"""What comes in from the background neither holds up the window nor undoes an edit."""

import threading
from dataclasses import replace

import pytest
from driving import wait_until
from PySide6.QtWidgets import QApplication

from emgstudio.core.review import review
from emgstudio.gui.kit import jobs


@pytest.mark.parametrize("edit", ["its own channel", "another channel", "a new id"])
def test_an_edit_made_while_a_detection_is_prepared_survives(arm, monkeypatch, edit):
    begun, may_go_on, with_detection = threading.Event(), threading.Event(), review.with_detection

    def held(*arguments):
        assert threading.current_thread() is not threading.main_thread()
        begun.set()
        assert may_go_on.wait(10)
        return with_detection(*arguments)

    monkeypatch.setattr("emgstudio.gui.document.document.MOST_TAKEN_AT_ONCE", 0)
    monkeypatch.setattr(review, "with_detection", held)
    document, track = arm.document, arm.document.state.track("Biceps")
    # Only the first is there yet, so the others need ids.
    document.take_state(
        document.state.with_tracks(replace(track, bursts=track.bursts[:1], pending=True))
    )
    wait_until(begun.is_set)
    key = "Biceps" if edit == "its own channel" else "Triceps"
    if edit == "a new id":
        document.edit(lambda review: review.add(key, 0, 50))
    else:
        document.go_to(key, arm.bursts(key)[0])
        arm.window.menus.actions["reject"].trigger()
    edited = arm.bursts(key)[0]
    assert edited.status == ("added" if edit == "a new id" else "rejected")
    may_go_on.set()
    arm.settle()
    assert arm.bursts(key)[0] == edited
    assert [b.span for b in arm.bursts("Biceps")] == [b.span for b in track.bursts]
    ids = [b.id for t in document.state.tracks for b in t.bursts]
    assert len(set(ids)) == len(ids) and document.review.new_id() > max(ids)


def test_jobs_wait_while_the_window_paints(qapp, monkeypatch):
    monkeypatch.setattr(jobs, "LONGEST_WAIT_S", 60)
    own, has_run, done = jobs.Jobs(qapp, 1), threading.Event(), []
    with jobs.right_of_way():
        own.start("any", lambda _: has_run.set(), done.append)
        assert not has_run.wait(0.05)
    wait_until(lambda: done)
    own.close()


def test_an_edit_is_painted_at_once_and_a_new_trace_after_a_rest(arm):
    canvas, painted = arm.canvas, []
    canvas.repaint()
    canvas.painted.connect(lambda: painted.append(True))
    canvas._rest_ms = 60_000
    arm.work.session.traces.arrived.emit("Biceps")
    QApplication.processEvents()
    assert canvas.is_behind and not painted
    arm.document.edit(lambda review: review.add("Biceps", 0, 50))
    wait_until(lambda: painted, 5)
    assert not canvas.is_behind
