"""Every text layout, cut short or garbled: a clear error, or samples that are right."""

import re

import made_files
import numpy as np
import pytest
from garbling import garbled, seeded, with_junk
from made_texts import TEXTS

from emgstudio.core.foundation.errors import ReadError
from emgstudio.io.recordings.annotation_files import load_annotations
from emgstudio.io.recordings.reading import read_recording
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.recordings.text.columns import LAYOUTS

EVENTS = "onset,duration,label\n0.5,0.25,flexão\n1.25,0.5,go\n2.125,1.5,stop\n".encode()


@pytest.fixture
def read(tmp_path):
    def reading(*parts):
        """None if it is refused, which is in our own words and not in an exception's."""
        (path := tmp_path / "export").write_bytes(b"".join(parts))
        try:
            return read_recording(path, Answers(1000))
        except ReadError as error:
            assert error.__cause__ is None and "\n" not in str(error), path.read_bytes()[:600]
            return None

    return reading


def samples_of(recording):
    assert [channel.rate_hz for channel in recording.channels] == pytest.approx([1000] * 2, 0.02)
    size = min(channel.size for channel in recording.channels)
    return np.column_stack([channel.samples[:size] for channel in recording.channels])


def test_every_layout_has_a_text(read):
    formats = {read(head, *lines).format for head, lines in TEXTS.values()}
    assert formats == {"Text", *LAYOUTS.names()}


@pytest.mark.parametrize("layout", TEXTS)
def test_a_cut_costs_only_the_end(read, layout, long):
    head, lines = TEXTS[layout]
    whole = samples_of(read(head, *lines))
    for rng in seeded(2, long):
        kept = rng.randrange(20, len(lines))
        last = lines[kept][: rng.randrange(len(lines[kept]))]
        samples = samples_of(read(head, *lines[:kept], last))
        np.testing.assert_array_equal(samples[:kept], whole[:kept])
        # A number that has lost its last digits cannot always be told from a shorter one.
        assert len(samples) - kept in (0, 1)


@pytest.mark.parametrize("layout", TEXTS)
def test_junk_costs_only_its_own_line(read, layout, long):
    head, lines = TEXTS[layout]
    whole = samples_of(read(head, *lines))
    for rng in seeded(3, long):
        at = rng.randrange(2, len(lines) - 1)  # before that it may be a greeting
        line = with_junk(rng, lines[at])
        print(at, line)
        if recording := read(head, *lines[:at], line, *lines[at + 1 :]):
            samples = samples_of(recording)
            if len(samples) < len(whole):  # without times, it cannot be told from a comment
                assert "which were skipped: 1." in " ".join(recording.notices)
                samples = np.insert(samples, at, np.nan, 0)
            np.testing.assert_array_equal(np.delete(samples, at, 0), np.delete(whole, at, 0))
            is_label = line.count(b",") < 4 and "Noraxon" in layout  # a number has run into one
            assert is_label or (np.isnan(samples[at]) | np.isclose(samples[at], whole[at])).all()


@pytest.mark.parametrize("layout", TEXTS)
def test_any_damage_is_read_or_explained(read, layout, long):
    head, lines = TEXTS[layout]
    for rng in seeded(4, long):
        recording = read(garbled(rng, head + b"".join(lines), rng.choice([len(head), None])))
        for channel in recording.channels if recording else ():
            assert 0 < channel.rate_hz < np.inf and not np.isinf(channel.samples).any()


def test_a_damaged_list_of_events_is_read_or_explained(tmp_path, long):
    for rng in seeded(60, long):
        (path := tmp_path / "events.csv").write_bytes(garbled(rng, EVENTS))
        try:
            events = [one.event for one in load_annotations(path)]
        except ReadError as error:
            assert path.name in str(error) and "\n" not in str(error)
        else:
            assert np.isfinite([(event.time_s, event.duration_s) for event in events]).all()


def test_a_quote_that_is_never_closed_swallows_no_events(tmp_path):
    (path := tmp_path / "events.csv").write_bytes(EVENTS.replace(b"go", b'"go'))
    assert [one.event.time_s for one in load_annotations(path)] == [0.5, 1.25, 2.125]


@pytest.mark.parametrize(
    ("layout", "pattern", "saved"),
    [
        ("BTS", rb"(?m)^(\d+)\t", rb"\1.0\t"),
        ("BIOPAC text", rb"\t60\b", rb"\t60.0"),
        ("Myosystem", rb"[^\t\n]+", rb'"\g<0>"'),
        ("Simple text", rb"[^\t\n]+", rb'"\g<0>"'),
    ],
)
def test_saved_again_by_another_program(read, layout, pattern, saved):
    head, lines = TEXTS[layout]
    before, after = read(head, *lines), read(re.sub(pattern, saved, head + b"".join(lines)))
    assert [(c.name, c.unit) for c in after.channels] == [(c.name, c.unit) for c in before.channels]
    np.testing.assert_array_equal(samples_of(after), samples_of(before))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("suffix", ["vhdr", "hea"])
def test_a_header_that_an_editor_saved_is_not_taken_for_a_table(tmp_path, suffix, encoding):
    made_files.WRITERS[suffix](path := tmp_path / f"data.{suffix}")
    path.write_text(path.read_text("ascii"), encoding)
    np.testing.assert_allclose(samples_of(read_recording(path)).T, made_files.SAMPLES, atol=0.02)
