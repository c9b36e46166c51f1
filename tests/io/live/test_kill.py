"""What is on the disk at each moment, for a source whose samples come late."""

import shutil
from types import SimpleNamespace

import numpy as np
import pytest
from live_sources import columns, layout_of

from emgstudio.io.live import acquisition, reception, recorder
from emgstudio.io.live.source import Chunk
from emgstudio.io.recordings.journal.contents import Journal
from emgstudio.io.recordings.reading import read_recording

TIMES_S = np.arange(7000) / 1000
RAMP = np.arange(7000.0)[:, None]


def moments(path, monkeypatch, arrivals_s, rate_hz, stamped=False):
    """The time of each sync. The test is its clock and its threads."""
    clock = SimpleNamespace(perf_counter=lambda: now)
    monkeypatch.setattr(reception, "time", clock)
    monkeypatch.setattr(recorder, "SYNC_S", 1e3)
    now, sent = 0.0, 0
    with acquisition.Acquisition("serial:unopened", rate_hz, start=False) as live:
        live._source.inputs = layout_of(1).inputs
        live.record(path)
        for tick in range(1, round(50 * arrivals_s[-1]) + 2):
            due = int(np.searchsorted(arrivals_s, now := tick / 50, "right"))
            chunk = Chunk(RAMP[sent:due], TIMES_S[sent:due] if stamped else None)
            live._place(chunk if due > sent else None, now)
            sent = due
            if tick % 10 == 0:
                live._recorder._gather(False)
                live._recorder._append()
                yield now
        live.stop()


def saved(path):
    with path.open("rb") as file:
        journal = Journal(file)
        return journal.read(0, journal.size)[0]


@pytest.mark.parametrize(("rate_hz", "stamped"), [(1000, False), (None, False), (None, True)])
def test_a_kill_loses_under_a_second_from_the_start_and_while_a_stall_is_caught_up(
    tmp_path, monkeypatch, rate_hz, stamped
):
    arrivals_s = np.maximum(TIMES_S, np.where(TIMES_S > 2.5, 4.5 + (TIMES_S - 2.5) / 2, 0))
    for now in moments(path := tmp_path / "a.bdf", monkeypatch, arrivals_s, rate_hz, stamped):
        if now > 0.7:
            np.testing.assert_array_equal(saved(path), RAMP[arrivals_s <= now, 0])
        if now == 6:
            shutil.copy(path, tmp_path / "killed.bdf")
    killed, stopped = read_recording(tmp_path / "killed.bdf"), read_recording(path)
    np.testing.assert_array_equal(columns(killed), RAMP[arrivals_s <= 6])
    assert ("times are uncertain" in str(killed.notices)) != stamped
    np.testing.assert_array_equal(columns(stopped), RAMP)
    assert not stopped.events


@pytest.mark.parametrize("bunch_s", [0.25, 0.5, 1.0])
def test_bunches_with_no_stated_rate_are_all_saved_from_the_third_on(
    tmp_path, monkeypatch, bunch_s
):
    arrivals_s = (TIMES_S[:5000] // bunch_s + 1) * bunch_s
    for now in moments(path := tmp_path / "a.bdf", monkeypatch, arrivals_s, None):
        if now >= 3 * bunch_s:
            # A long silence after the first is taken for a board's reset.
            wanted = RAMP[round(1000 * bunch_s) * (bunch_s > 0.3) : (arrivals_s <= now).sum(), 0]
            np.testing.assert_array_equal(saved(path), wanted)


def test_samples_that_turn_out_to_follow_a_gap_are_kept_once_and_after_it(tmp_path, monkeypatch):
    arrivals_s = TIMES_S[:3000] + (TIMES_S[:3000] >= 1.5)
    for now in moments(path := tmp_path / "a.bdf", monkeypatch, arrivals_s, 1000):
        samples = saved(path)
        np.testing.assert_array_equal(
            samples[np.isfinite(samples)], RAMP[:3000][arrivals_s <= now, 0]
        )
    assert np.isnan(samples).sum() == pytest.approx(1000, abs=25)
