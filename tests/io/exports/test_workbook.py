from dataclasses import replace

import numpy as np
import openpyxl
import pandas as pd
import pytest
from support import command, emg, open_detected, recording_of, regular, reviewed, tone, write_csv

from emgstudio.core.foundation.errors import Cancelled, ReadError
from emgstudio.core.review.review import SCRIPT
from emgstudio.core.review.tracks import Assessment
from emgstudio.core.signal.recording import Event
from emgstudio.core.simulation.demos import simulate
from emgstudio.core.study.quality import CAUSES
from emgstudio.core.tasks.outcome import Measure
from emgstudio.io.exports.export import EXPORT_COLUMNS, Choice, Job, export
from emgstudio.io.exports.workbook import results
from emgstudio.io.exports.workbook.cells import number_format
from emgstudio.io.exports.workbook.measure_rows import measure_row

FIRST = ["bursts", "channels", "about", "summary"]
SPANS_S = [(1, 3), (5, 7), (9, 11)]
AMPLITUDES = {"L Biceps": (100, 200, 300), "R Biceps": (50, 100, 150)}


def sides(task=""):
    """Three efforts that are pure tones, the right at half the left."""
    signals = {}
    for name, amplitudes in AMPLITUDES.items():
        signals[name] = emg((), 12, noise=0.5, seed=len(signals))
        for (start, stop), amplitude in zip(SPANS_S, amplitudes, strict=True):
            signals[name][1000 * start : 1000 * stop] += tone(130, 2000, amplitude=amplitude)
    study, review = reviewed(recording_of(**signals), bursts_s=dict.fromkeys(signals, SPANS_S))
    for key, side in zip(signals, ("left", "right"), strict=True):
        review.set_up([key], muscle="Biceps brachii", side=side)
    phases = tuple(Event(start + 0.25, "effort", 1.5) for start, _ in SPANS_S)
    review.state = replace(
        review.state, assessment=Assessment(task, phases), heading=(("patient", "Maria Silva"),)
    )
    return study.at(review.state), review


def written(tmp_path, study, choice=None, **more):
    export(Job(study, choice or Choice(), **more), "xlsx", path := tmp_path / "a.xlsx", True)
    return openpyxl.load_workbook(path)


def table(sheet):
    headings, *rows = sheet.values
    return pd.DataFrame(rows, columns=headings)


def words(sheet):
    return "\n".join(value for row in sheet.values for value in row if isinstance(value, str))


def summary_row(book, start):
    return next(row for row in book["summary"].values if str(row[0]).startswith(start))


def assert_explained(book):
    key = table(book["columns"])
    assert key.meaning.str.len().min() > 5
    for sheet in book:
        assert sheet.freeze_panes
        if sheet.title not in ("summary", "columns"):
            assert key.column[key.sheet == sheet.title].tolist() == list(next(sheet.values))


def test_it_opens_on_the_summary_and_programs_read_what_they_did(tmp_path):
    study, _ = sides()
    book = written(tmp_path, study)
    assert book.sheetnames == [*FIRST, "symmetry", "columns"]
    assert [sheet.title for sheet in book if sheet.sheet_view.tabSelected] == [book.active.title]
    assert book.active.title == "summary"
    bursts, rows = pd.read_excel(tmp_path / "a.xlsx"), Job(study).rows
    assert tuple(bursts.columns) == EXPORT_COLUMNS
    np.testing.assert_allclose(bursts.rms, [row["rms"] for row in rows], rtol=1e-15)
    shown = dict(zip(EXPORT_COLUMNS, (c.number_format for c in book["bursts"][2]), strict=True))
    assert (shown["onset_s"], shown["rms"], shown["burst"]) == ("0.000", "0.0", "General")
    assert next(book["channels"].values) == (
        "channel", "count", "mean_duration_s", "active_percent", "flags"
    )  # fmt: skip
    assert table(book["symmetry"]).symmetry_percent[0] == pytest.approx(-200 / 3, abs=0.2)
    _, count, duration_s, active, rms, unit, mdf = summary_row(book, "L Biceps")
    assert (count, duration_s, active, unit) == (3, 2, 50, "µV")
    assert (rms, mdf) == pytest.approx((200 / np.sqrt(2), 130), rel=0.01)
    assert_explained(book)


def test_a_task_gives_its_measures_repeats_and_phases_and_no_name(tmp_path):
    book = written(tmp_path, sides("symmetry")[0])
    assert book.sheetnames == [*FIRST, "task", "repeats", "phases", "columns"]
    left = table(book["task"]).query("measure == 'peak' and side == 'left'").iloc[0]
    assert (left.value, left.sd) == pytest.approx(np.array([200, 100]) / np.sqrt(2), rel=0.01)
    repeats = table(book["repeats"]).query("measure == 'peak'")
    np.testing.assert_allclose(repeats.value * np.sqrt(2), sum(AMPLITUDES.values(), ()), rtol=0.01)
    assert table(book["phases"])[["repeat", "start_s", "stop_s"]].to_numpy().tolist() == [
        [1, 1.25, 2.75], [2, 5.25, 6.75], [3, 9.25, 10.75]
    ]  # fmt: skip
    assert summary_row(book, "Right as a share")[1:4] == (pytest.approx(50, abs=0.2), "%", 3)
    assert "50%" in words(book["summary"]) and not any("Maria" in words(sheet) for sheet in book)
    assert_explained(book)


def test_a_script_is_not_a_person_who_checks(tmp_path):
    study, review = sides()
    first, second, _ = (burst.id for burst in study.state.tracks[0].bursts)
    review.accept([first])
    review.who = SCRIPT
    review.accept([second])
    book = written(tmp_path, study.at(review.state), log=review.log)
    assert "1 of 6 bursts were checked by a person" in words(book["summary"])


def test_what_is_not_exported_is_in_no_result(tmp_path):
    study, _ = sides("symmetry")
    book = written(tmp_path, study, Choice(keys=("L Biceps",)))
    assert set(table(book["task"]).channel) == {"L Biceps"}
    assert "other side is missing" in words(book["summary"])
    book = written(tmp_path, study, Choice(span_s=(0, 4)))
    assert book.sheetnames == [*FIRST, "columns"] and "of a part" in words(book["summary"])
    assert summary_row(book, "L Biceps")[4] == pytest.approx(100 / np.sqrt(2), rel=0.01)
    assert "task" in written(tmp_path, study, Choice(labels=("",), span_s=(0, 12)))


def test_reactions_give_delays_and_names_stay_text(tmp_path):
    spans_s, duration_s = regular(4)
    cues = [Event(start - 0.2, "=go") for start, _ in spans_s]
    recording = recording_of(events=cues, **{"=A1": emg(spans_s, duration_s)})
    book = written(tmp_path, reviewed(recording, bursts_s={"=A1": spans_s})[0])
    assert table(book["delays"]).delay_ms.tolist() == pytest.approx([200] * 4)
    assert "=A1 starts 200 ms after =go" in words(book["summary"]) and "cycles" in book
    assert not any(cell.data_type == "f" for sheet in book for row in sheet for cell in row)
    assert_explained(book)


def test_a_ruined_channel_is_marked_in_the_summary_and_the_results(tmp_path, monkeypatch):
    study, _ = sides()
    cause = next(iter(CAUSES))
    monkeypatch.setattr(type(study), "ruin", lambda _, t, *__: cause * (t.key == "R Biceps"))
    book = written(tmp_path, study)
    assert words(book["summary"]).count("Ruined: R Biceps") == 1
    assert (
        summary_row(book, "R Biceps (ruined)") and table(book["symmetry"])["flags"][0] == "ruined"
    )


@pytest.fixture(scope="module")
def walk():
    recording = simulate("walk").recording
    channels = tuple(c for c in recording.channels if c.name.startswith("R Gastroc"))
    return reviewed(replace(recording, channels=channels))[0]


def test_a_walk_has_its_strides_and_every_column_of_its_results(tmp_path, walk):
    book = written(tmp_path, walk)
    assert book.sheetnames == [*FIRST, "gait", "gait_cycle", "strides", "fatigue", "columns"]
    strides = table(book["strides"])
    cadence = (120 / (strides.next_contact_s - strides.contact_s)).mean()
    assert table(book["gait"]).query("measure == 'cadence'").value[0] == pytest.approx(cadence)
    for found in results.results_of(Job(walk)).found.values():
        assert all(set(sheet.rows[0]) == set(sheet.columns) for sheet in found.sheets)
    assert_explained(book)


@pytest.mark.parametrize(
    ("error", "said"), [(ReadError("It is gone."), "It is gone."), (KeyError(), "It could not be")]
)
def test_a_result_that_fails_is_named_and_the_rest_is_written(tmp_path, walk, error, said):
    def visit():
        raise error

    book = written(tmp_path, walk, visit=visit)
    assert book.sheetnames == [*FIRST, "fatigue", "columns"]
    assert f"Gait: {said}" in words(book["summary"])


def test_hours_of_strides_are_left_out(tmp_path, walk, monkeypatch):
    monkeypatch.setattr(results, "MOST_CYCLES", 10)
    book = written(tmp_path, walk)
    assert "gait" not in book and "Gait: Left out" in words(book["summary"])


def test_cancelling_an_analysis_writes_nothing(tmp_path, walk):
    def visit():
        raise Cancelled

    with pytest.raises(Cancelled):
        written(tmp_path, walk, visit=visit)
    assert not list(tmp_path.iterdir())


def test_the_command_passes_on_the_task_and_the_log(tmp_path, capsys):
    opened = open_detected(path := write_csv(tmp_path / "a.csv"))
    opened.review.who = SCRIPT
    opened.review.accept([opened.review.state.tracks[0].bursts[0].id])
    opened.review.state = replace(opened.review.state, assessment=Assessment("symmetry"))
    opened.store.save(opened.saved())
    assert not command(capsys, "export", path, "--format", "xlsx", "--out", tmp_path / "a.xlsx")[0]
    said = words(openpyxl.load_workbook(tmp_path / "a.xlsx").active)
    assert "0 of 6 bursts" in said and "nobody has checked them" in said


@pytest.mark.parametrize(
    ("value", "unit", "shown"),
    [
        (1234.5, "µV", "0.0"),
        (0.0123, "mV", "0.0000"),
        (1.2e-5, "V", "0.0000000"),
        (1e-13, "ms", "0.0"),
        (0.0, "", "0.0"),
    ],
)
def test_no_amplitude_is_shown_as_zero(value, unit, shown):
    assert number_format(value, unit) == shown


def test_a_tasks_peak_says_which_peak_it_is():
    names = "peak", "bend_peak_percent", "hold_level"
    titles = [measure_row(Measure(name, "It", 1.0, "µV"))["title"] for name in names]
    assert titles == ["It (highest 500 ms RMS)", "It (highest 500 ms RMS)", "It"]
