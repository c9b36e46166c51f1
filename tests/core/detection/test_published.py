"""The published methods: at our defaults, as published, and as release 0.1 stored them."""

import json

import numpy as np
import pytest
from support import SAMPLES, SHARED, emg, heartbeat, needs_shared, regular

import emgstudio
from emgstudio.core.analysis.comparison import against_truth
from emgstudio.core.cleaning.steps import clean
from emgstudio.core.detection import pipeline
from emgstudio.core.detection.base import CONDITIONERS, METHODS, Envelope
from emgstudio.core.detection.fragments import without_fragments
from emgstudio.core.detection.matching import match
from emgstudio.core.detection.published import PUBLISHED
from emgstudio.core.detection.settings import Settings
from emgstudio.core.signal.spans import to_mask
from emgstudio.core.simulation.demos import simulate

REAL = ("dorsiflexion", "biceps", "fatigue", "gait")
RULES = ("single", "double", "adaptive", "edta")
USUAL = [*CONDITIONERS.names(), *RULES, "tke+adaptive", "vote"]
PAIRS = [f"{envelope}+{rule}" for envelope in CONDITIONERS.names() for rule in RULES[:3]]
STORED = json.loads((SAMPLES / "version-1" / "detections.json").read_text())


def spans_s(samples, name, rate_hz=1000, **parameters):
    table = emgstudio.detect(samples, rate_hz, name, **parameters)
    return table[["onset_s", "offset_s"]].to_numpy()


def on_real(case, name):
    """What a method finds, and the model-labelled contractions."""
    with np.load(SHARED / "scoreboard" / "real.npz") as data:
        samples, rate_hz, truth_s = (data[f"{case}/{k}"] for k in ("samples", "rate_hz", "truth_s"))
    return spans_s(samples, name, float(rate_hz)), truth_s


def untidy():
    """Three contractions, one of them weak, and two twitches."""
    strong = emg([(1, 2.5), (3, 3.08), (7, 8.5), (9.2, 9.4)], 10)
    return strong + emg([(4, 5.5)], 10, strength=35, noise=0, seed=1)


@needs_shared
@pytest.mark.parametrize("name", [*PAIRS, "edta", "rms+edta", "linear+edta", "vote"])
def test_defaults_come_within_15_percent_of_the_real_counts(name):
    for case in REAL:
        found_s, truth_s = on_real(case, name)
        assert len(found_s) == pytest.approx(len(truth_s), rel=0.15), case
        if name != "rectified+double":  # whose bursts are rightly counted, but too short
            assert len(match(found_s, truth_s)[0]) >= 0.85 * len(truth_s), case


@pytest.mark.parametrize("name", USUAL)
def test_heartbeats_between_contractions_are_not_bursts(name):
    truth_s, duration_s = regular(8, active_s=1.4, period_s=6)
    samples = emg(truth_s, duration_s, strength=200) + heartbeat(duration_s, height=250)
    found_s = spans_s(samples, name)
    assert len(found_s) == len(match(found_s, truth_s)[0]) == 8


@pytest.mark.parametrize("name", USUAL)
def test_the_short_bursts_of_a_stride_are_kept(name):
    strides_s = 1 + 1.1 * np.arange(10)
    truth_s = (strides_s[:, None, None] + [[0, 0.12], [0.5, 0.8]]).reshape(-1, 2)
    assert len(spans_s(emg(truth_s, 13), name)) == 20


def test_a_fragment_is_judged_against_the_bursts_that_hold_the_activity():
    def kept(*lengths, percent=25):
        starts = 30_000 * np.arange(len(lengths))
        spans = np.column_stack((starts, starts + lengths))
        values = to_mask(spans, spans[-1, 1]).astype(float)
        values[: lengths[0]] = 10
        return np.diff(without_fragments(spans, Envelope(values, 1000), percent)).ravel().tolist()

    assert kept(1000, *[100] * 30, 250) == [1000, 250]
    assert kept(1000, 100, percent=0) == [1000, 100]
    assert kept(20_000, 399, 400) == [20_000, 400]


def test_the_vote_takes_what_both_find_or_what_either_does():
    # TKE's band starts at 30 Hz, so only FVM sees the slow wave.
    time_s = np.arange(9000) / 1000
    wave = 150 * np.sin(2 * np.pi * 18 * time_s) * np.exp(-(((time_s - 7.5) / 0.4) ** 4))
    samples = emg(duration_s=9) + wave
    found = {name: spans_s(samples, name, low_hz=5) for name in ("adaptive", "tke+adaptive")}
    assert [len(spans) for spans in found.values()] == [4, 3]
    both, either = (spans_s(samples, "vote", low_hz=5, votes=votes) for votes in (2, 1))
    edges = np.array([found["adaptive"][:3], found["tke+adaptive"]])
    np.testing.assert_array_equal(both.T, [edges[..., 0].max(axis=0), edges[..., 1].min(axis=0)])
    np.testing.assert_array_equal(either[3:], found["adaptive"][3:])


@pytest.mark.parametrize("name", PUBLISHED)
def test_every_published_value_is_applied_and_the_cleaning_kept(name):
    settings = Settings.named(name, {"mains": "50"}).as_published()
    assert settings.to_dict()["parameters"].items() >= (PUBLISHED[name] | {"mains": "50"}).items()
    assert Settings.from_dict(settings.to_dict()) == settings


def test_every_method_whose_source_gives_values_has_them():
    assert set(METHODS.names()) - set(PUBLISHED) == {"auto", "mtd3", "mtd4"}


def test_fvm_as_published_finds_the_bursts_of_its_own_generator():
    row = against_truth(simulate("bursts", 0), ["variance+adaptive:published"])[0]
    assert row["bursts"] - row["missed"] >= 90
    assert max(row["onset_error_ms"], row["offset_error_ms"]) < 25


@pytest.mark.parametrize("stored", STORED, ids=lambda stored: stored["method"])
def test_settings_stored_by_the_first_release_find_what_they_did(stored):
    settings = Settings.from_dict(stored)
    (detection,) = pipeline.run([clean(untidy(), 1000, settings.cleaning)], settings)
    assert detection.spans.tolist() == stored["found"]
