"""Which contractions `auto` finds where real muscle is not tidy, and what it says when unsure."""

import numpy as np
import pytest
from spoiling import spoiled
from support import emg, heartbeat, regular, tone

import emgstudio
from emgstudio.core.detection.auto.detector import find
from emgstudio.core.detection.base import METHODS
from emgstudio.core.detection.pieces import joined, pieces

SPANS_S, DURATION_S = regular(12, 0.6, 2.0)
SIGNAL = emg(SPANS_S, DURATION_S)


def shaped(times_s, gains, duration_s=DURATION_S, seed=5):
    """Muscle whose RMS runs through `gains`, and is 0 elsewhere."""
    muscle = emg([(0, duration_s)], duration_s, strength=1, noise=0, seed=seed)
    return muscle * np.interp(np.arange(len(muscle)) / 1000, times_s, gains, left=0, right=0)


def check(samples, spans_s, within_s=0.03, rate_hz=1000, **parameters):
    table = emgstudio.detect(samples, rate_hz, **parameters)
    found_s = table[["onset_s", "offset_s"]]
    np.testing.assert_allclose(found_s, np.reshape(spans_s, (-1, 2)), atol=within_s)
    return table


def test_tremor_is_not_chained():
    spans_s, duration_s = regular(60, 0.07, 0.125)
    check(emg(spans_s, duration_s + 1, strength=30), spans_s)


def test_an_idle_tail_is_left_off():
    tails_s = np.column_stack((SPANS_S[:, 1], SPANS_S[:, 1] + 0.8))
    idle = emg(tails_s, DURATION_S, strength=50, noise=0, seed=1)
    check(emg(SPANS_S, DURATION_S, strength=1000) + idle, SPANS_S)


def test_strides_are_parted_across_tone_that_begins_with_the_walk():
    spans_s, duration_s = regular(30, 0.4, 1.1)
    walk = emg(spans_s, duration_s) + shaped([0, duration_s], [22, 22], duration_s)
    table = emgstudio.detect(np.r_[emg([], 10), walk], 1000)
    walking = table[table.offset_s > 11.1][["onset_s", "offset_s"]].to_numpy()
    np.testing.assert_allclose(walking[2:], spans_s[2:] + 10, atol=0.05)


@pytest.mark.parametrize(("active_s", "period_s"), [(0.3, 1.0), (1.5, 3.0)])
def test_light_repetitions_stay_beside_maximal_holds(active_s, period_s):
    holds_s, (light_s, duration_s) = regular(3, 3, 7)[0], regular(20, active_s, period_s)
    holds, light = emg(holds_s, 20, strength=1000), emg(light_s, duration_s, strength=60, seed=1)
    check(np.r_[holds, light], np.r_[holds_s, light_s + 20])


def test_long_stretches_of_tone_do_not_outvote_brief_strong_bursts():
    spans_s, duration_s = regular(10, 0.15, 3.0)
    idle = emg(spans_s[::2] + np.array([0.5, 2.0]), duration_s, strength=13, noise=0, seed=1)
    check(emg(spans_s, duration_s, strength=300) + idle, spans_s)


def test_crumbs_beside_slow_contractions_are_no_bursts():
    spans_s, duration_s = regular(5, 4, 8)
    crumbs_s = spans_s[:, 1:] + np.array([0.8, 0.9])
    check(emg(spans_s, duration_s) + emg(crumbs_s, duration_s, strength=50, noise=0), spans_s)


@pytest.mark.parametrize("kind", ["hum", "spikes", "knocks", "heartbeat"])
@pytest.mark.parametrize("rate_hz", [500, 1000, 2000])
def test_interference_alone_is_no_burst(kind, rate_hz):
    check(spoiled(emg([], 40, rate_hz), rate_hz, 30, [kind]), [], rate_hz=rate_hz)


def test_electrode_pops_are_no_bursts():
    since_s = (np.arange(len(SIGNAL)) / 1000 - 0.3) % 2
    check(SIGNAL + 2000 * np.exp(-since_s / 0.015), SPANS_S)


@pytest.mark.parametrize("hum_hz", [47.3, 63.8, 118.0])
def test_hum_off_the_mains_frequency_is_removed(hum_hz):
    samples = SIGNAL + tone(hum_hz, len(SIGNAL), amplitude=400)
    check(samples, SPANS_S)
    assert find(samples, 1000, 1).removed.hum_hz == round(hum_hz)


def test_removing_the_heartbeat_from_the_measures_moves_no_burst():
    samples = SIGNAL + heartbeat(DURATION_S, height=400)
    assert emgstudio.detect(samples, 1000, heartbeat=True).equals(check(samples, SPANS_S))


@pytest.mark.parametrize("step", [0.01, 20])
def test_a_hold_with_no_rest_is_one_doubtful_burst(step):
    table = check(
        np.round((emg([], 30) + shaped([0, 30], [80, 140], 30)) / step), [(0, 30)], within_s=0
    )
    assert table.doubt.tolist() == ["no rest around it"] and table.cut_off.all()
    assert len(table.attrs["notices"]) == 1 and "one hold" in table.attrs["notices"][0]


@pytest.mark.parametrize("seed", range(3))
def test_noise_and_wandering_tone_are_said_once_and_offer_no_bursts(seed):
    wander = 8 * 10 ** (np.random.default_rng(seed).normal(0, 2, 121) / 20)
    tonic = emg([], 60, seed=seed) + shaped(np.linspace(0, 60, 121), wander, 60)
    for samples, most in ((emg([], 60, seed=seed), 0), (tonic, 1)):
        found = find(samples, 1000, 1)
        assert found.steady and len(found.findings) <= most and not found.near_misses
        assert len(found.notices) == 1 and "no on/off pattern" in found.notices[0]
    assert not find(SIGNAL, 1000, 1).notices


@pytest.mark.parametrize("sensitivity", [0, 50])
def test_one_contraction_over_tone_is_not_taken_for_a_hold(sensitivity):
    samples = emg([], 12) + shaped([0, 5, 5.01, 7, 7.01, 12], [40, 40, 120, 120, 40, 40], 12)
    check(samples, [(5, 7)], sensitivity=sensitivity)


def test_a_quiet_piece_of_a_long_channel_says_nothing_of_the_whole():
    quiet, active = find(emg([], DURATION_S), 1000, 1), find(SIGNAL, 1000, 1)
    parts = pieces(2 * len(SIGNAL), 1000, 2)
    assert not joined([*zip(parts, (quiet, active), strict=True)], 1000).notices
    assert joined([*zip(parts, (quiet, quiet), strict=True)], 1000).notices == quiet.notices


@pytest.mark.parametrize(
    ("times_s", "gains", "reason"),
    [
        ([0, 0.3, 0.31, 0.49, 0.5, 0.8], [100, 100, 27, 27, 100, 100], "may be two bursts"),
        ([0, 0.5], [16, 16], "weak"),
        ([0, 0.4, 0.41, 0.9], [100, 100, 24, 22], "slow ending"),
        ([0, 0.5, 0.51, 0.9], [22, 24, 100, 100], "slow start"),
        ([0, 1.6], [100, 100], "unusually long"),
    ],
)
def test_the_odd_one_is_doubtful_and_says_why(times_s, gains, reason):
    others = emg(np.delete(SPANS_S, 6, axis=0), DURATION_S)
    table = emgstudio.detect(others + shaped(SPANS_S[6, 0] + np.array(times_s), gains), 1000)
    assert table.doubt.tolist() == [""] * 6 + [reason] + [""] * 5


def test_a_short_burst_under_a_knock_says_so():
    spans_s, duration_s = regular(12, 0.2, 1.0)
    samples, since_s = emg(spans_s, duration_s), np.arange(300) / 1000
    samples[7020:7320] += 1200 * np.exp(-since_s / 0.05) * np.sin(2 * np.pi * 20 * since_s)
    assert check(samples, spans_s).doubt[6] == "looks like a knock"


def test_the_shortest_burst_and_the_bridge_hold_for_the_fitted_edges():
    spans_s = np.array([(1, 1.29), (2, 2.31), (3, 3.5), (3.7, 4.2), (4.6, 5.2)])
    check(emg(spans_s), spans_s[1:], shortest_ms=300)
    check(emg(spans_s), [*spans_s[:2], (3, 4.2), spans_s[4]], bridge_ms=300)
    cut = emg([(1, 4)])
    cut[1200:2000] = np.nan
    assert check(cut, [(2, 4)], shortest_ms=300).doubt.tolist() == ["cut by lost signal"]


@pytest.mark.parametrize("times", [0.8, 1.5])
def test_the_threshold_goes_where_it_is_dragged(times):
    found = find(SIGNAL, 1000, 1)
    sensitivity = METHODS["auto"]().at_level(times * found.level, found).sensitivity
    moved = find(SIGNAL, 1000, 2 ** ((50 - sensitivity) / 40))
    assert moved.level == pytest.approx(times * found.level, rel=0.03)
