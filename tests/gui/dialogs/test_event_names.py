import json

import pytest
from driving import choose, press, type_into
from support import command, needs_shared, real, rows_of

from emgstudio.core.review.tracks import Cycles

PRESSES = {"Status 100": ("left press", "press"), "Status 200": ("right press", "press")}


@pytest.fixture
def trials(app, tmp_path):
    app.path = real("edf-bdf/biosemi-reaction-time.bdf", tmp_path)
    return app.open(app.path)


def name(app, typed):
    def fill(dialog):
        for code, texts in typed.items():
            for field, text in zip(dialog.fields[code], texts, strict=True):
                type_into(field, text or " ", enter=False)
        press(dialog, "OK")
        dialog.reject()  # still open if it refused

    app.answer(fill)
    app.trigger("name_events")


def titles(app):
    return {event.title for event in app.document.study.events}


@needs_shared
def test_names_and_pools_reach_the_pane_the_commands_and_the_exports(trials, capsys, tmp_path):
    name(trials, PRESSES | {f"Status {code}": ("stimulus", "") for code in (11, 12, 21, 22)})
    assert {"left press", "right press", "stimulus (11)", "Status 57"} <= titles(trials)
    pane = trials.pane("timing")
    choose(pane.other, Cycles("event", "press"))
    trials.settle()
    assert pane.other.currentText() == "Pool “press” (16)"
    assert [series.name for series in pane.result.charts[0].series] == ["left press", "right press"]

    def delays(source):
        return rows_of(command(capsys, "delay", trials.path, "--channel=EXG1", "--from", source)[1])

    left, right, both = map(delays, ("Left press", "200", "press"))
    assert len(left) == len(right) == 8 and left == delays("100") == delays("Status 100")
    assert {(row["from_s"], row["delay_ms"], row["event"], row["code"]) for row in both} == {
        (row["from_s"], row["delay_ms"], row["from"], row["code"]) for row in left + right
    }
    assert {row["code"][-2:] for row in delays("stimulus")} == {"11", "12", "21", "22"}

    command(capsys, "export", trials.path, "--format", "edf", "--out", tmp_path / "a.edf")
    written = (tmp_path / "a.edf").read_bytes()
    assert written.count(b"left press (100)\x14") == 8 and b"stimulus (11)\x14" in written
    command(capsys, "export", trials.path, "--format", "bids", "--out", tmp_path / "bids")
    (table,) = (tmp_path / "bids").rglob("*_events.tsv")
    rows = rows_of(table.read_text("utf-8").replace("\t", ","))
    assert [row["code"] for row in rows if row["trial_type"] == "left press"] == ["Status 100"] * 8


@needs_shared
def test_names_are_kept_undone_and_shown_again(trials):
    name(trials, PRESSES)
    stored = json.loads(trials.document.opened.store.path.read_bytes())["event_names"]
    assert stored["press"] == ["Status 100", "Status 200"]
    trials.keys("Ctrl+Z")
    assert "Status 100" in titles(trials) and "left press" not in titles(trials)
    trials.keys("Ctrl+Y")
    trials.trigger("close")
    trials.open(trials.path)
    name(trials, {})
    assert "left press" in titles(trials) and not trials.document.review.undo_action


@needs_shared
def test_a_name_that_means_something_else_is_refused(trials):
    for taken in ("200", "status 57", "EXG2", "a, b"):
        name(trials, {"Status 100": (taken, "")})
        assert f"“{taken}”" in trials.messages.pop()
    assert not trials.document.state.event_names


def test_without_events_it_says_where_to_get_them(arm):
    arm.trigger("name_events")
    assert "no events yet" in arm.remark
