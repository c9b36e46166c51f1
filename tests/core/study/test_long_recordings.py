"""What saves memory on long recordings changes no number."""

import numpy as np
import pytest
from scipy import signal
from support import emg, recording_of, regular, reviewed, tone

from emgstudio.core.analysis.table import burst_rows
from emgstudio.core.cleaning import filters
from emgstudio.core.detection import pieces
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import Channel, Stored
from emgstudio.core.study import pending_detection, stretches


@pytest.fixture
def humming():
    samples = emg(*regular(20))
    return recording_of(a=samples + tone(50, len(samples), amplitude=40), b=samples[::-1])


def test_filtering_part_by_part_is_filtering_whole(monkeypatch):
    monkeypatch.setattr(filters, "AT_ONCE", 997)
    samples = emg()
    sections = signal.butter(4, [20, 450], "bandpass", fs=1000, output="sos")
    expected = signal.sosfiltfilt(sections, samples, padtype="even", padlen=150)
    np.testing.assert_allclose(filters.band_pass(samples, 1000, 20, 450), expected, atol=1e-9)
    powers = (samples[:6990] ** 2).reshape(-1, 30).mean(axis=1)
    np.testing.assert_allclose(filters.block_mean_of(np.square, samples, 30), powers)
    assert filters.block_mean(np.arange(5.0), 2).tolist() == [0.5, 2.5]
    assert filters.block_mean(np.empty(0), 2).size == 0
    assert filters.block_any(np.arange(7) % 6 == 0, 3).tolist() == [True, False]


@pytest.mark.parametrize("order", [1, 2, 3, 4, 5])
def test_a_long_signal_is_filtered_as_scipy_filters_it(monkeypatch, order):
    monkeypatch.setattr(filters, "LONG", 1000)
    samples = emg() + 5000
    sections = signal.butter(order, [20, 450], "bandpass", fs=1000, output="sos")
    expected = signal.sosfiltfilt(sections, samples, padtype="even", padlen=150)
    filtered = filters.band_pass(samples, 1000, 20, 450, order)
    np.testing.assert_allclose(filtered, expected, atol=1e-8)
    assert not filters.band_pass(np.full(2000, 3.7), 1000, 20, 450, order).any()


def test_long_channels_are_read_once_and_let_go_with_the_same_rows(humming, monkeypatch):
    def rows(study):
        return repr([burst_rows(study, track) for track in study.state.tracks])

    expected, read = rows(reviewed(humming)[0]), []

    def stored(channel):
        def part(start, stop):
            read.append(stop - start)
            return channel.part(start, stop)

        return Channel(channel.name, "emg", 1000, channel.unit, Stored(channel.size, part))

    monkeypatch.setattr(pending_detection, "MOST_KEPT_SAMPLES", 0)
    study, _ = reviewed(type(humming)(tuple(map(stored, humming.channels))))
    assert rows(study) == expected
    assert read.count(31_000) == 2
    assert not any(study.has_cleaned(track, 0, 1) for track in study.state.tracks)


def test_more_cores_take_no_more_memory(monkeypatch):
    monkeypatch.setattr("os.cpu_count", lambda: 16)
    minute, hour = (
        Track("a", size, 2000, Track.of(recording_of(a=emg()).channels[0]).setup)
        for size in (120_000, 7_200_000)
    )
    assert pending_detection.thread_count([minute]) == 4
    assert pending_detection.thread_count([minute, hour]) == 2


def test_a_kept_stretch_outlives_its_pieces_across_a_seam(humming, monkeypatch):
    for name, value in {"LONGEST_WHOLE": 1, "PIECE_SAMPLES": 15_000, "SHORTEST_PIECE_S": 1}.items():
        monkeypatch.setattr(pieces, name, value)
    monkeypatch.setattr(stretches, "TILE", 700)
    study, _ = reviewed(humming, bursts_s={})
    track, spans = study.state.track("a"), [(15_000, 16_000), (30_500, 31_000)]
    assert stretches.at_hand(study, track, *spans[0]) is None
    stretches.keep(study, track, spans)
    measured = study.cleaned(track)
    study.signals.clear()
    for start, stop in (*spans, (12_000, 14_000)):
        kept = stretches.at_hand(study, track, start, stop)
        np.testing.assert_allclose(kept, measured[start:stop], rtol=1e-6)
    assert stretches.at_hand(study, track, 0, 1000) is None
