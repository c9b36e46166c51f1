"""Ruined channels, and good ones that only look it."""

import numpy as np
import pytest
from spoilt_signals import CLEAN, DURATION_S, SPANS_S, TIME_S, knocks, rail_to_rail
from support import (
    emg,
    heartbeat,
    needs_shared,
    real,
    recording_of,
    regular,
    reviewed,
    tone,
    with_track,
)

import emgstudio
from emgstudio.core.analysis.table import burst_rows
from emgstudio.core.cleaning.heartbeat import find_heartbeat
from emgstudio.core.detection.pieces import Piece
from emgstudio.core.detection.settings import Settings
from emgstudio.core.study import remedies
from emgstudio.core.study.quality import assess, merged

HUM = tone(50.03, len(CLEAN))
NOISE = emg([], DURATION_S, seed=2)


def names(samples, rate_hz=1000.0):
    return [fault.name for fault in assess(samples, rate_hz)]


def ruin(samples, rate_hz=1000.0):
    return next((f.ruin.cause for f in assess(samples, rate_hz) if f.ruin), "")


def flags(study):
    return [row["flags"] for _, row in burst_rows(study, study.state.tracks[0])]


@pytest.mark.parametrize(("cause", "samples"), [
    ("rails", rail_to_rail()),
    ("rails", rail_to_rail(ripple=0)),
    ("rails", CLEAN.clip(-60, 60)),
    ("rails", (9000 * HUM).clip(-3000, 3000) + NOISE),
    ("knocks", CLEAN / 5 + knocks(np.arange(0.5, 21, 0.55))),
    ("knocks", NOISE + knocks(np.arange(0.5, 21, 1.1) + np.sin(np.arange(19)) / 4)),
    ("loose_lead", NOISE + 800 * HUM),
    ("loose_lead", NOISE + 800 * HUM * (np.sin(2.3 * TIME_S) > 0.6)),
    ("no_signal", np.full(9000, 3.0)),
    ("no_signal", np.full(9000, np.nan)),
    ("no_signal", 2048 + np.round(NOISE / 18).clip(-1, 1)),
    ("no_signal", np.where(TIME_S % 0.5 < 0.35, np.nan, CLEAN)),
])  # fmt: skip
def test_a_ruined_channel_is_known_by_its_cause(cause, samples):
    assert ruin(samples) == cause


@pytest.mark.parametrize("rate_hz", [500.0, 2000.0, 4000.0])
def test_the_rate_and_the_unit_do_not_matter(rate_hz):
    good = emg(SPANS_S, DURATION_S, rate_hz)
    assert ruin(good * 1e-6, rate_hz) == ""
    knocked = good / 5 + knocks(np.arange(0.5, 21, 0.55), rate_hz)
    assert ruin(knocked * 1e-6, rate_hz) == "knocks"
    assert ruin(rail_to_rail(rate_hz) * 1e-6, rate_hz) == "rails"


@pytest.mark.parametrize("samples", [
    CLEAN.clip(-170, 170),
    np.where((TIME_S > 4) & (TIME_S < 4.6), 9 * CLEAN, CLEAN).clip(-500, 500),
    CLEAN + knocks([5.0]),
    CLEAN + knocks([2.0, 5.0, 9.0, 13.0, 17.0]),
    emg([(0, DURATION_S)], DURATION_S) + knocks([2.0, 5.0, 9.0, 17.0]),
    CLEAN + 3000 * HUM,
    CLEAN + 25 * HUM,
    CLEAN + 40 * TIME_S * HUM,
    CLEAN + heartbeat(DURATION_S, height=1500),
    NOISE + heartbeat(DURATION_S),
    np.where(TIME_S < 16, np.nan, CLEAN),
    emg(SPANS_S, DURATION_S, noise=0),
    np.abs(CLEAN),
])  # fmt: skip
def test_a_blemish_ruins_nothing(samples):
    assert ruin(samples) == ""


def test_one_knock_flags_only_its_burst():
    study, _ = reviewed(recording_of(a=CLEAN + knocks([4.2])), bursts_s={"a": SPANS_S})
    assert flags(study) == ["", "", "movement_artefact", *[""] * 11]


def test_a_ruin_flags_every_burst_until_all_of_it_is_excluded():
    samples = np.where(TIME_S > 9, rail_to_rail(), CLEAN)
    study, _ = reviewed(recording_of(a=samples), bursts_s={"a": SPANS_S})
    assert all(text.startswith("ruined") for text in flags(study))
    assert "ruined" in flags(with_track(study, "a", excluded=((9000, 15_000),))[0])[0]
    assert flags(with_track(study, "a", excluded=((8500, len(samples)),))[0]) == [""] * 5


def test_a_long_channel_is_ruined_if_half_its_pieces_are():
    bad, good = assess(rail_to_rail(), 1000), assess(CLEAN, 1000)
    pieces = [Piece(n * 22_000, (n + 1) * 22_000, (0, 0)) for n in range(3)]
    assert not any(f.ruin for f in merged(list(zip(pieces, [good, good, bad], strict=True))))
    found = merged(list(zip(pieces, [good, bad, bad], strict=True)))[0]
    assert found.ruin.extent == pytest.approx((22_000, 66_000), abs=500)


@pytest.mark.parametrize("shocks", [1, 2])
def test_steps_are_no_heartbeat(shocks):
    spans_s, duration_s = regular(20, 0.25, 1.1)
    walking = emg(spans_s - 0.25, duration_s, strength=40)
    samples = walking + heartbeat(duration_s, period_s=1.1 / shocks)
    assert find_heartbeat(samples, 1000) is not None
    assert "heartbeat" not in names(samples)


@pytest.mark.parametrize("period_s", [0.5, 0.62, 0.8, 0.93, 1.25])
def test_a_heart_is_still_found_in_walking(period_s):
    spans_s, duration_s = regular(20, 0.3, 1.1)
    walking = emg(spans_s, duration_s, strength=40)
    assert names(walking + heartbeat(duration_s, period_s=period_s)) == ["heartbeat"]


def test_a_coarse_converter_at_rest_has_lost_nothing():
    quiet = 12 * np.round((emg(SPANS_S[::4], DURATION_S, noise=3) - 4.5) / 12)
    study, _ = reviewed(recording_of(a=quiet), bursts_s={"a": np.add(SPANS_S[::4], [-0.05, 0.05])})
    assert np.isnan(study.cleaned(study.state.tracks[0])).mean() > 0.2
    assert names(quiet) == [] and set(flags(study)) == {""}
    assert names(np.where((TIME_S > 5) & (TIME_S < 5.3), np.nan, quiet)) == ["missing_samples"]


def test_the_cost_of_a_filter_is_what_taking_it_drops():
    samples = emg([(1, 2), (8, 9)], 12) + 300 * tone(9, 12_000) * (
        np.abs(TIME_S[:12_000] - 5) < 0.5
    )
    settings = Settings.named("rms+single", {"low_hz": 5.0})
    study, _ = reviewed(recording_of(a=samples), settings)
    after, _ = reviewed(study.recording, settings.changed({"low_hz": 30.0}))
    dropped = len(study.state.tracks[0].bursts) - len(after.state.tracks[0].bursts)
    assert remedies.lost_by_cleaning(study, ["a"], {"low_hz": 30.0}) == dropped == 1


@needs_shared
@pytest.mark.parametrize(("name", "expected"), [
    ("c3d/qualisys-gait-events.c3d", {"EMG 14": "rails"}),
    ("biometrics-txt/gait-4-muscles.txt", {"Vasto Medial": "knocks"}),
    ("c3d/gait-16-muscles.c3d", {}),
    ("plain-text/myo-six-gestures.txt", {}),
    ("opensignals-h5/biceps-fatigue.h5", {}),
])  # fmt: skip
def test_real_channels(name, expected):
    muscles = [c for c in emgstudio.read(real(name), 1000).channels if c.kind == "emg"]
    assert {c.name: r for c in muscles if (r := ruin(c.samples, c.rate_hz))} == expected
    assert not any("heartbeat" in names(c.samples, c.rate_hz) for c in muscles)
