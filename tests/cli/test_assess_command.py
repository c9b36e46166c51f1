"""`emgstudio assess`"""

import json

import pytest
from patients import carried, steps
from support import command, emg, needs_shared, open_detected, real, rows_of, write_csv

import emgstudio
from emgstudio.core.simulation.demos import DEMOS
from emgstudio.core.tasks.task import TASKS
from emgstudio.io.reviews.opening import Request, open_reviewed


def printed(capsys, *words):
    status, out, err = command(capsys, "assess", *words)
    assert status == 0 and out.startswith("measure,channel,value,unit,"), err
    return {(row["measure"], row["channel"]): row for row in rows_of(out)}, err


def test_each_demo_opens_on_its_task():
    assert [DEMOS[task.demo].task for task in TASKS] == TASKS.names()
    opened = open_reviewed(Request("simulation:jaw?seed=1"))
    assert opened.review.state.assessment.task == "jaw" and not opened.is_reviewed


def test_a_script_has_the_same_numbers_and_keeps_its_review(capsys, tmp_path):
    command(capsys, "simulate", "onset", "--out", path := tmp_path / "a.edf")
    rows, _ = printed(capsys, "onset", path, "--from", "R Vastus lateral")
    review = emgstudio.open_review(path)
    before = review.bursts()
    table = review.analyse("assess", task="onset", from_="R Vastus lateral")
    assert list(table.value) == pytest.approx([float(row["value"]) for row in rows.values()])
    assert table.value[0] == pytest.approx(45, abs=5) and len(json.loads(table.each[0])) == 8
    assert review.bursts().equals(before)


def test_unnamed_channels_with_a_list_of_events(capsys, tmp_path):
    signals = {n: carried(steps((1, 5), (2, rms), (1, 5))) for n, rms in (("A", 200), ("B", 50))}
    path = write_csv(tmp_path / "a.csv", **signals)
    (events := tmp_path / "events.tsv").write_text("onset\tduration\ttrial_type\n1\t2\tEffort\n")
    rows, err = printed(capsys, "symmetry", path)
    assert len(rows) == 2 and "proposed" in err and "on the left" in err
    flags = ["--side", "A=left", "--side", "B=right", "--affected", "left", "--events", events]
    assert ("right_to_left_percent", "A / B") in printed(capsys, "symmetry", path, *flags)[0]
    rows, err = printed(capsys, "symmetry", path, *flags, "--muscle", "A=VM", "--muscle", "B=VM")
    ratio = rows["affected_to_unaffected_percent", "Vastus medialis"]
    assert float(ratio["value"]) == pytest.approx(400, rel=0.02) and ratio["phases"] == "file"
    assert "proposed" not in err


def test_a_review_keeps_its_detection(capsys, tmp_path):
    path = write_csv(tmp_path / "a.csv", A=emg(), B=emg(((1.1, 1.3), (3.1, 3.3)), seed=1))
    assert printed(capsys, "onset", path)[0]["delay_ms", "B"]["repeats"] == "2"
    opened = open_detected(path)
    settings = opened.review.state.track("B").settings.changed({"shortest_ms": 500})
    opened.review.configure({"B": settings})
    opened.store.save(opened.saved())
    status, _, err = command(capsys, "assess", "onset", path, "--from", "A")
    assert status == 1 and "B has no onset" in err and err.count("\n") == 1


@pytest.mark.parametrize(
    "words, said",
    [
        (["juggling"], "symmetry"),
        (["jaw", "--from", "Biceps"], "onset"),
        (["onset", "--device-delay-ms", "5000"], "1000 ms"),
        (["jaw", "--side", "Biceps=up"], "left, right"),
    ],
)
def test_wrong_options(capsys, tmp_path, words, said):
    status, _, err = command(capsys, "assess", words[0], write_csv(tmp_path / "a.csv"), *words[1:])
    assert status and said in err


@needs_shared
def test_real_reaction_times_are_from_the_stimuli_and_not_the_presses(capsys):
    pairs = "--pair EXG1 EXG2 --pair EXG3 EXG4 --channel EXG1-EXG2 --channel EXG3-EXG4"
    rows, err = printed(capsys, "onset", real("edf-bdf/biosemi-reaction-time.bdf"), *pairs.split())
    assert "8 of 16" in err and "Status 100" not in err and "Status 200" not in err
    assert all(200 < float(row["value"]) < 400 for row in rows.values())
