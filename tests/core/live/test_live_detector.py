"""Onsets and offsets as samples arrive."""

import tracemalloc
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from live_signals import announced, contractions, hum, repetitions, spans_of, timing

import emgstudio
from emgstudio.core.detection.base import Envelope
from emgstudio.core.detection.methods.pseudo_adaptive import PseudoAdaptive
from emgstudio.core.live.channels import ENVELOPES, LiveChannels, warm_up
from emgstudio.core.simulation.published import Generator

METHODS = list(ENVELOPES)
RATE = 1000
TIME = np.arange(14 * RATE) / RATE


@pytest.fixture(scope="module", autouse=True)
def compiled_code():
    warm_up()


def made(spans_s, seconds=14, rate_hz=RATE, seed=0, **how):
    return contractions(np.random.default_rng(seed), spans_s, seconds, rate_hz, **how)


def assert_spans(found_s, expected_s, within_s=0.04):
    assert found_s.shape == np.shape(expected_s), found_s
    np.testing.assert_allclose(found_s, expected_s, atol=within_s)


@pytest.mark.parametrize(
    ("method", "rate_hz", "mains_hz", "how"),
    [
        ("auto", 1000, 0, {}),
        ("auto", 250, 0, {}),
        ("auto", 500, 60.1, {"band_hz": (20, 150)}),
        ("auto", 1925.926, 49.8, {"band_hz": (20, 450), "ramp_s": 0.05}),
        ("auto", 10000, 60, {"band_hz": (50, 150), "rest_hz": (20, 450)}),
        ("variance+adaptive", 1000, 50, {}),
        ("tke+adaptive", 1000, 50, {}),
    ],
)
def test_onsets_at_14_db_are_announced_within_100_ms(method, rate_hz, mains_hz, how, long):
    spans_s, seconds = repetitions(np.random.default_rng(1), 200 if long else 10)
    samples = made(spans_s, seconds, rate_hz, **how)
    samples += 512 + hum(len(samples), rate_hz, mains_hz)
    found = timing(announced(samples, rate_hz, method, 0.02), spans_s)
    assert np.mean(found.delay <= 100) >= 0.95 and not found.extra
    assert np.median(abs(found.onset_error)) < 15 and np.median(abs(found.offset_error)) < 25


def test_the_published_generator_whose_rests_differ_by_10_db():
    simulation = Generator(cycles=30).simulate()
    samples = simulation.recording.channel("14 dB").samples
    assert_spans(spans_of(samples, RATE)[-28:], simulation.truth_s["14 dB"][2:], 0.06)


@pytest.mark.parametrize(("rate_hz", "rest_hz"), [(200, None), (1000, None), (1000, (50, 150))])
def test_there_is_nothing_in_rest(rate_hz, rest_hz, long):
    assert not len(spans_of(made([], 3600 if long else 120, rate_hz, rest_hz=rest_hz), rate_hz))


@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=10, deadline=None)
@given(
    cuts=st.lists(st.integers(0, 2000), max_size=30),
    single=st.integers(0, 1950),
    rate_hz=st.sampled_from([333, 500]),
)
def test_the_chunks_make_no_difference(method, cuts, single, rate_hz):
    samples = made([(1.2, 1.6), (2, 2.6), (3.3, 3.6)], 4, rate_hz)
    samples += hum(len(samples), rate_hz, 50.1)
    samples[round(2.3 * rate_hz) : round(2.9 * rate_hz)] = samples[::97] = np.nan
    detector = emgstudio.LiveDetector(rate_hz, method)
    chunks = np.split(samples, sorted([*cuts, *range(single, single + 50)]))
    events = [event for chunk in chunks for event in detector.process(chunk.tolist())]
    assert events == emgstudio.LiveDetector(rate_hz, method).process(samples)
    assert [event.label for event in events] == ["onset", "offset"] * 3
    several = LiveChannels(rate_hz, 1, method)
    assert events == [event for c in chunks for _, event in several.process(c[:, None]).events]


def heartbeat(height):
    beat_s = TIME % 0.8 - 0.4
    return height * (np.exp(-((beat_s / 0.012) ** 2)) - 0.4 * np.exp(-((beat_s / 0.012 - 2) ** 2)))


TROUBLES = {
    "volts": lambda x: 1e-6 * x + 1.65,
    "counts": lambda x: np.round(2 * x + 512).astype(np.int16),
    "starts in a contraction": lambda x: np.where(TIME < 4, 10 * x, x),
    "starts flat": lambda x: np.where(TIME < 3, 0, x + 512),
    "starts missing": lambda x: np.where(TIME < 3, np.nan, x + 512),
    "settles": lambda x: x + 5000 * np.exp(-TIME / 0.3),
    "drops out": lambda x: np.where(abs(TIME - 5) < 1, 0, x + 512),
    "jumps": lambda x: x + 300 * (TIME > 5),
    "jumps in a gap": lambda x: np.where(abs(TIME - 5) < 0.1, np.nan, x + 1e4 * (TIME > 5)),
    "gaps in hum": lambda x: np.where(TIME % 1.5 > 1.4, np.nan, x + hum(len(x), RATE, 50.2, 30)),
    "garbage": lambda x: np.where(TIME == 3, np.inf, np.where(TIME == 5, 1e300, x)),
    "spikes": lambda x: x + 1000 * (np.arange(len(x)) % 777 < 2),
    "heartbeat": lambda x: x + heartbeat(40),
    "huge hum": lambda x: x + hum(len(x), RATE, 59.9, 1000),
    "clock 2% out": lambda x: x + hum(len(x), RATE, 51, 20),
    "rest rises": lambda x: x * np.interp(TIME, (2, 10), (1, 2)),
    "rest falls": lambda x: x * np.where(TIME < 8, 4, 1),
}


@pytest.mark.parametrize("trouble", TROUBLES)
def test_it_copes(trouble):
    assert_spans(spans_of(TROUBLES[trouble](made([(11, 12.5)])), RATE), [(11, 12.5)])


@pytest.mark.parametrize("method", METHODS)
def test_a_long_hold_does_not_become_rest(method):
    spans_s = [(2, 62), (63, 64)]
    samples = made(spans_s, 65, 500) + hum(65 * 500, 500, 50.1)
    assert_spans(spans_of(samples, 500, method), spans_s)


def test_a_slow_contraction_does_not_become_rest():
    ((onset_s, offset_s),) = spans_of(made([(2, 18)], 20, ramp_s=6), RATE)
    assert onset_s < 5.5 and offset_s > 15.5


def test_rest_that_jumps_is_learnt_again():
    samples = made([(11, 12.5)]) * np.where(TIME > 3, 2.5, 1)
    assert_spans(spans_of(samples, RATE), [(3, 6.1), (11, 12.5)], 0.3)


def test_a_new_rest_is_learnt_from_the_bursts_that_stand_on_it():
    spans_s = [(start, start + 0.7) for start in np.arange(3, 13, 1.5)]
    samples = made(spans_s) * np.where(TIME > 2, 8, 1)
    assert_spans(spans_of(samples, RATE)[-3:], spans_s[-3:])


def test_a_short_gap_is_bridged_and_a_long_one_ends_the_burst():
    samples = made([(2, 8)])
    samples[3000:3300] = samples[5000:6000] = np.nan
    assert_spans(spans_of(samples, RATE), [(2, 5), (6, 8)])


@pytest.mark.parametrize("method", METHODS)
def test_events_alternate_and_go_forward_in_any_signal(method):
    rng = np.random.default_rng(0)
    levels = rng.choice([0, 1, 1, 1, 5, 1e3, np.nan], 200)
    gain = np.repeat(levels, rng.choice([1, 7, 40, 200, 700], 200))
    events = emgstudio.LiveDetector(RATE, method).process(gain * rng.standard_normal(len(gain)))
    assert len(events) > 10 and events[0].label == "onset"
    assert all(a.label != b.label and a.time_s < b.time_s for a, b in pairwise(events))


@pytest.mark.parametrize("method", METHODS[1:])
def test_the_published_methods_find_what_they_do_offline_on_the_same_envelope(method):
    samples = made(repetitions(np.random.default_rng(0), 5)[0], snr_db=24, band_hz=(30, 250))
    envelope = Envelope(ENVELOPES[method](RATE).process(samples), RATE, 2)
    offline = PseudoAdaptive().segment(envelope, 0.1 * np.nanmax(envelope.values), samples)
    assert_spans(spans_of(samples, RATE, method), offline / RATE, 0.06)


def test_memory_is_flat():
    detector, samples = emgstudio.LiveDetector(RATE), made([(2, 3)], 5)
    tracemalloc.start()
    used = []
    for _ in range(10):
        detector.process(samples)
        used.append(tracemalloc.get_traced_memory()[0])
    tracemalloc.stop()
    assert used[-1] - used[3] < 10_000


@pytest.mark.parametrize("rate_hz", [0, -1, 50, np.nan, np.inf, None, "1000"])
def test_a_bad_rate_is_refused(rate_hz):
    with pytest.raises(emgstudio.EmgStudioError, match="sampling rate"):
        emgstudio.LiveDetector(rate_hz)


def test_bad_methods_and_chunks_are_refused_and_change_nothing():
    with pytest.raises(emgstudio.EmgStudioError, match=r"tke\+adaptive"):
        emgstudio.LiveDetector(RATE, "rms+double")
    detector, samples = emgstudio.LiveDetector(RATE), made([(2, 3)], 4)
    for chunk in (["a"], None, [1j], [[1], [1, 2]], np.ones((5, 2))):
        with pytest.raises(emgstudio.EmgStudioError, match=r"numbers|one channel"):
            detector.process(chunk)
    assert detector.process([]) == []
    assert detector.process(samples) == emgstudio.LiveDetector(RATE).process(samples)


def test_several_channels_are_cleaned_measured_and_judged_apart():
    time_s = np.arange(8000) / 2000
    tone = 100 * np.sin(2 * np.pi * 135 * time_s) * (time_s > 2)
    rest = 3 * made([], 4, 2000, rest_hz=(60, 250))
    block = np.c_[rest + tone, rest + hum(8000, 2000, 50, 50) + 900, np.full(8000, np.nan)]
    block[7000:7100, 0] = np.nan
    live = LiveChannels(2000, 3)
    assert np.isnan(live.rest_rms).all() and live.process(block[:0]).cleaned.shape == (0, 3)
    parts = [live.process(part) for part in np.array_split(block, 187)]
    cleaned, envelope = (np.vstack([getattr(p, n) for p in parts]) for n in ("cleaned", "envelope"))

    assert (np.isnan(cleaned) == np.isnan(block)).all()
    assert (np.isnan(envelope) == np.isnan(block)).all()
    np.testing.assert_allclose(cleaned, LiveChannels(2000, 3).process(block).cleaned, atol=1e-9)
    for end in (1000, 4100, 7150):
        rms = np.sqrt(np.nanmean(cleaned[end - 200 : end, :2] ** 2, axis=0))
        np.testing.assert_allclose(envelope[end - 1, :2], rms)
    assert envelope[6000, 0] == pytest.approx(100 / np.sqrt(2), rel=0.03)
    np.testing.assert_allclose(live.rest_rms, [3, 3, np.nan], rtol=0.1)
    ((channel, onset),) = [event for part in parts for event in part.events]
    assert channel == 0 and onset.time_s == pytest.approx(2, abs=0.01)
    assert live.active.tolist() == [True, False, False]
    with pytest.raises(emgstudio.EmgStudioError, match="3 channels"):
        live.process(block[:, :2])
