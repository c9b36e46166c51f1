"""A board's lines and the journal, cut short or garbled anywhere."""

from dataclasses import asdict

import numpy as np
import pytest
from garbling import garbled, seeded, with_junk
from live_sources import columns, layout_of

from emgstudio.core.foundation.errors import ReadError
from emgstudio.io.live.serial_lines import Lines
from emgstudio.io.recordings.journal import frames
from emgstudio.io.recordings.journal.layout import Mark
from emgstudio.io.recordings.reading import read_recording

COUNTS = np.random.default_rng(0).integers(100, 1024, (80, 2))
FORMS = ["{},{}\r\n", "{}\t{}\n", "{} {}\n", "a:{},b:{}\n", ">a:{}\n>b:{}\n"]


def printed(form):
    return "".join(form.format(*row) for row in COUNTS).encode().splitlines(keepends=True)


def heard(data, step):
    lines, data = Lines(), b"\n" + data
    blocks = [lines.feed(data[at : at + step]) for at in range(0, len(data), step)]
    return np.array([row for block in blocks for row in block]).reshape(-1, len(lines.names) or 1)


@pytest.mark.parametrize("form", FORMS)
def test_junk_and_a_cut_leave_each_value_in_its_place_or_missing(form, long):
    for rng in seeded(15, long):
        lines = printed(form)
        # Apart, since a whole row that is lost from lines with a value each leaves no trace.
        for at in rng.sample(range(6, len(lines) * 2 // 3, 3), 3):
            lines[at] = with_junk(rng, lines[at])
        data = b"".join(lines)
        data = data[: rng.randint(len(data) * 3 // 4, len(data))]
        rows = heard(data, rng.randint(1, 200))
        assert len(rows) == (data.count(b"\n") + data.endswith(b"\r")) // form.count("\n")
        assert (np.isnan(rows) | (rows == COUNTS[: len(rows)])).all() and np.isnan(rows).sum() <= 6


@pytest.mark.parametrize("form", FORMS)
def test_any_damage_gives_the_same_rows_however_the_bytes_arrive(form, long):
    for rng in seeded(10, long):
        data = garbled(rng, garbled(rng, b"".join(printed(form))), 150)
        np.testing.assert_array_equal(heard(data, rng.randint(1, 50)), heard(data, len(data) + 1))


def test_what_is_wild_is_judged_by_the_same_opening_rows_however_the_bytes_arrive():
    lines = printed(FORMS[0])
    lines[10] = lines[22] = b"500,70000\r\n"
    for step in (1, 10_000):
        assert np.flatnonzero(np.isnan(heard(b"".join(lines), step)[:, 1])).tolist() == [10, 22]


def test_a_damaged_journal_gives_no_sample_or_mark_that_was_not_recorded(tmp_path, long):
    parts = [frames.OPENING, 2 * frames.text_frame(frames.LAYOUT, asdict(layout_of(2)))]
    parts.append(frames.text_frame(frames.MARK, asdict(Mark("cue", 5))))
    for at in range(0, len(COUNTS), 10):
        parts.append(frames.samples_frame(at, COUNTS[at : at + 10].astype(float)))
        state = {"size": at + 10, "measured_hz": None, "stopped": False}
        parts.append(frames.text_frame(frames.STATE, state))
    for rng in seeded(30, long):
        (path := tmp_path / "a.edf").write_bytes(data := garbled(rng, whole := b"".join(parts)))
        try:
            recording = read_recording(path)
        except ReadError as error:
            assert error.__cause__ is None and path.read_bytes() == data
            assert not data.startswith(whole[: len(b"".join(parts[:4]))])
            continue
        samples = columns(recording)
        assert (np.isnan(samples) | (samples == COUNTS[: len(samples)])).all()
        assert np.isfinite(samples).sum() >= 20 * sum(part in data for part in parts[3::2])
        assert [(e.time_s, e.label) for e in recording.events] == [(0.005, "cue")] * (
            parts[2] in data
        )
