"""Changes that should leave the bursts of `auto` where they were, and what holds for any input."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import signal
from spoiling import KINDS, spoiled
from support import emg

import emgstudio
from emgstudio.core.detection.snap import nearest_change

TASKS = st.tuples(st.sampled_from([0.25, 0.8, 3.0]), st.integers(0, 10_000))
FEW = settings(max_examples=25)


def task(active_s, seed):
    """Sixteen repetitions that swell and fade, of uneven length and strength, over faint tone."""
    rng = np.random.default_rng(seed)
    times_s = 1 + np.cumsum(np.tile([1.5, 1], 16) * active_s * rng.uniform(0.8, 1.25, 32))
    duration_s = round(times_s[-1]) + 2
    time_s, gate = np.arange(1000 * duration_s) / 1000, 0.04
    for start_s, stop_s in (spans_s := times_s.reshape(-1, 2)):
        inside_s = np.minimum(time_s - start_s, stop_s - time_s)
        gate = gate + rng.uniform(0.6, 1.4) * np.clip(inside_s / (0.15 * active_s), 0, 1)
    muscle = emg([(0, duration_s)], duration_s, noise=0, seed=seed)
    return gate * muscle + 4 * rng.standard_normal(len(muscle)), spans_s


def found(samples, rate_hz=1000.0):
    return emgstudio.detect(samples, rate_hz)[["onset_s", "offset_s"]].to_numpy()


def same(first, second, within_s=0.025, but=1):
    assert first.shape == second.shape
    assert np.count_nonzero(np.abs(first - second) > within_s) <= but


@FEW
@given(TASKS, st.integers(1, 300))
def test_a_shift(made, dropped):
    samples, _ = task(*made)
    same(found(samples[dropped:]) + dropped / 1000, found(samples))


@FEW
@given(TASKS, st.sampled_from([-1, 1e-9, -3e-4, 7, 1e9]), st.sampled_from([0, 2048]))
def test_a_gain_an_inverted_sign_and_an_offset(made, gain, offset):
    samples, _ = task(*made)
    same(found(gain * (samples + offset)), found(samples), 0.002, but=0)


@FEW
@given(TASKS)
def test_faint_noise(made):
    samples, _ = task(*made)
    same(found(samples + np.random.default_rng(1).normal(0, 0.5, len(samples))), found(samples))


@FEW
@given(TASKS, st.sampled_from([600, 1280, 1926, 2000, 4000]))
def test_resampling(made, rate_hz):
    samples, _ = task(*made)
    same(found(signal.resample_poly(samples, rate_hz, 1000), rate_hz), found(samples))


@FEW
@given(TASKS, st.integers(2, 12))
def test_cutting_in_two(made, after):
    samples, spans_s = task(*made)
    cut = round(500 * (spans_s[after, 1] + spans_s[after + 1, 0]))
    same(np.vstack((found(samples[:cut]), found(samples[cut:]) + cut / 1000)), found(samples))


@pytest.mark.parametrize("kinds", [*([kind] for kind in KINDS), KINDS], ids="+".join)
@pytest.mark.parametrize("active_s", [0.25, 0.8, 3.0])
def test_interference_adds_and_loses_no_burst(active_s, kinds):
    samples, _ = task(active_s, 0)
    # A knock that lands on an edge hides it, so a tenth of the edges may move.
    same(found(spoiled(samples, 1000, 100, kinds)), found(samples), max(0.05, active_s / 10), but=3)


@settings(max_examples=200)
@given(st.integers(0, 10**6))
def test_any_input_gives_bursts_in_order_that_honour_the_parameters(seed):
    rng = np.random.default_rng(seed)
    rate_hz = rng.choice([45, 128, 250, 333.3, 1000, 1926, 4000])
    size, step = int(rate_hz * rng.choice([0.01, 0.11, 0.5, 3, 25])), rng.integers(1, rate_hz)
    gate = np.repeat(rng.choice([0, 1, 1, 5, 100, 1e4], size // step + 1), step)[:size]
    noise, wave = rng.standard_normal(size), np.sin(3 * rng.random() * np.arange(size))
    kinds = gate * noise, np.round(gate * noise / 3), abs(gate * noise), gate * wave, gate * 0.0
    samples = [*kinds, np.cumsum(noise), 1.0 * (noise > 3)][rng.integers(7)]
    samples *= 10.0 ** rng.choice([0, -30, 30])
    for at in rng.integers(size + 1, size=rng.choice([0, 1, 30])):
        samples[at : at + rng.choice([1, 50, 500])] = rng.choice([np.nan, 0])
    bridge_ms, shortest_ms = rng.choice([0, 0, 200], 2)
    chosen = {"bridge_ms": bridge_ms, "shortest_ms": shortest_ms}
    table = emgstudio.detect(samples, rate_hz, sensitivity=rng.choice([0, 50, 100]), **chosen)
    edges = np.round(table[["onset_s", "offset_s"]].to_numpy() * rate_hz)
    assert (np.diff(np.r_[0, edges.ravel(), size]) >= 0).all()
    assert (np.diff(edges) >= max(1, shortest_ms * rate_hz / 1000)).all()
    assert table.confidence.between(0, 1).all()
    assert ((table.confidence < 0.7) == (table.doubt != "")).all()
    for edge in ("onset", "offset"):
        assert table[f"{edge}_s"].between(table[f"{edge}_low_s"], table[f"{edge}_high_s"]).all()
    assert 0 <= (nearest_change(samples, rate_hz, size // 2, rising=True) or 0) <= size
