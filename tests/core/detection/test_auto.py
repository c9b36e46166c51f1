import numpy as np
import pytest
from scipy import signal
from support import THREE, emg, heartbeat, needs_shared, real, regular, tone

import emgstudio
from emgstudio.core.detection.auto.detector import find
from emgstudio.core.detection.auto.energy import band_energy
from emgstudio.core.detection.auto.prepare import prepare, removed_waveform
from emgstudio.core.detection.snap import nearest_change

SPANS_S, DURATION_S = regular(12)
SIGNAL = emg(SPANS_S, DURATION_S)


def check(samples, spans_s, rate_hz=1000.0, within_s=0.025):
    table = emgstudio.detect(samples, rate_hz)
    np.testing.assert_allclose(
        table[["onset_s", "offset_s"]], np.reshape(spans_s, (-1, 2)), atol=within_s
    )
    return table


def with_stretches(samples, value, *spans_s):
    samples = samples.copy()
    for start_s, stop_s in spans_s:
        samples[round(1000 * start_s) : round(1000 * stop_s)] = value
    return samples


@pytest.mark.parametrize(
    "rate_hz", [200, 250, 500, 1259.259, 1925.926, 4000, 10_000, 44_100, 48_000]
)
def test_any_rate(rate_hz):
    check(emg(rate_hz=rate_hz), THREE, rate_hz)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    ("duration_s", "spans_s"),
    [
        (2, [(0.8, 1.3)]),
        (2, []),
        (30, []),
        (30, [(12, 12.4)]),
        (300, [(200, 200.2)]),
        (66, [(3, 63)]),
        (31, [(0.5, 30.5)]),
    ],
)
def test_short_long_empty_and_sustained(duration_s, spans_s, seed):
    check(emg(spans_s, duration_s, seed=seed), spans_s)


def test_a_faint_hold_is_not_taken_for_the_floor():
    check(emg([(5, 95)], 100, strength=12), [(5, 95)], within_s=0.05)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("span_s", [(4, 5), (0, 1), (0, 4)])
def test_a_burst_at_either_end_is_flagged_as_cut_off(span_s, seed):
    assert check(emg([span_s], 5, seed=seed), [span_s], within_s=0.01).cut_off.tolist() == [True]
    assert not check(emg(seed=seed), THREE).cut_off.any()


@pytest.mark.parametrize("value", [np.nan, 0.0, np.inf])
@pytest.mark.parametrize("offset", [0, 2000])
def test_gaps_and_dropouts_make_no_burst_and_break_none(value, offset):
    check(
        with_stretches(
            SIGNAL + offset, value, (0, 0.4), (1.8, 2.3), (4.2, 4.26), (9.4, 9.405), (18.4, 19)
        ),
        SPANS_S,
    )
    check(with_stretches(emg([], 30) + offset, value, (3, 4), (10, 10.05), (20, 24)), [])


@pytest.mark.parametrize("value", [np.nan, 0.0])
def test_a_long_gap_cuts_a_burst_off(value):
    table = check(with_stretches(emg([(1, 6)]), value, (3, 4)), [(1, 3), (4, 6)])
    assert table.cut_off.all()


@pytest.mark.parametrize(
    "damage",
    [
        lambda x: x.clip(-40, 40),
        lambda x: np.round(x / 10) * 10,
        lambda x: np.round(x / 25),
        lambda x: np.round(x / 60) + 128,
        np.abs,
        lambda x: np.abs(np.round(x / 8)),
        lambda x: np.maximum(x, 0),
        lambda x: x + 500 * np.sin(np.arange(len(x)) / 900),
        lambda x: x.astype(np.int16),
        lambda x: emg(SPANS_S, DURATION_S, noise=0),
    ],
    ids=[
        "clipped",
        "coarse",
        "coarser",
        "silent at rest",
        "rectified",
        "rectified and coarse",
        "half wave",
        "drift",
        "integers",
        "no noise",
    ],
)
def test_damaged_signals(damage):
    check(damage(SIGNAL), SPANS_S)


def test_a_smoothed_envelope():
    check(np.convolve(np.abs(SIGNAL), np.ones(30) / 30, "same"), SPANS_S, within_s=0.04)


@pytest.mark.parametrize("rate_hz", [250, 1000, 2000])
def test_heartbeat_and_one_burst(rate_hz):
    samples = emg([(10.1, 11.1)], 20, rate_hz) + heartbeat(20, rate_hz, height=300)
    check(samples, [(10.1, 11.1)], rate_hz)


def test_what_was_removed_is_reported_and_only_when_present():
    added = heartbeat(DURATION_S) + tone(60, len(SIGNAL), amplitude=30)
    added[[2200, 8100]] += 400
    removed = find(SIGNAL + added, 1000, 1).removed
    assert (
        removed.hum_hz == 60
        and len(removed.beats_s) >= 12
        and np.allclose(removed.spikes_s, [2.2, 8.1], atol=0.003)
    )
    assert np.corrcoef(removed_waveform(SIGNAL + added, 1000)[0], added)[0, 1] > 0.85
    assert not removed_waveform(SIGNAL, 1000)[0].any()


def test_the_energies_are_those_of_scipys_filters():
    def through(samples, *filters):
        sections = [signal.butter(*one, fs=1000, output="sos") for one in filters]
        return signal.sosfilt(np.vstack(sections), samples)

    prepared, band = prepare(SIGNAL, 1000), [(4, 30, "high"), (2, 250, "low")]
    energy, backward = band_energy(prepared), through(prepared.samples[::-1], *band)[::-1]
    for ours, theirs in (
        (energy.forward - energy.least, through(prepared.samples, *band)),
        (energy.backward - energy.least, backward),
        (energy.upper, through(backward, (4, 60, "high"))),
    ):
        np.testing.assert_allclose(ours[500:-500], theirs[500:-500] ** 2, atol=1e-6)


def test_a_very_strong_onset_is_not_smeared_earlier():
    check(emg(strength=5000), THREE, within_s=0.004)


def test_sensitivity_orders_the_counts_and_near_misses_are_suggested():
    samples = emg(SPANS_S, DURATION_S) + sum(
        emg([(1.9 + 1.5 * n, 2.2 + 1.5 * n)], DURATION_S, strength=4 + 1.5 * n, noise=0, seed=n)
        for n in range(10)
    )
    counts = [len(emgstudio.detect(samples, 1000, sensitivity=value)) for value in (0, 50, 100)]
    assert counts[0] == 12 and counts[0] <= counts[1] < counts[2]
    assert find(samples, 1000, 1).near_misses


def test_intervals_surround_their_edges_and_weak_bursts_are_less_sure():
    strong, weak = (emgstudio.detect(emg(SPANS_S, DURATION_S, strength=s), 1000) for s in (100, 5))
    for edge in ("onset", "offset"):
        assert (weak[f"{edge}_low_s"] <= weak[f"{edge}_s"]).all() and (
            weak[f"{edge}_s"] <= weak[f"{edge}_high_s"]
        ).all()
    assert 0 < weak.confidence.mean() < 0.95 < strong.confidence.min() <= 1


def test_snapping_finds_the_nearest_change_in_its_direction():
    assert nearest_change(SIGNAL, 1000, 2380, rising=True) == pytest.approx(2500, abs=4)
    assert nearest_change(SIGNAL, 1000, 3250, rising=False) == pytest.approx(3100, abs=4)
    assert nearest_change(emg([]), 1000, 3000, rising=True) is None


def test_intervals_hold_the_truth_and_doubt_finds_the_mistakes():
    from emgstudio.core.detection.matching import match
    from emgstudio.core.simulation.activity import add_burst

    rng, inside, sureness, wrong = np.random.default_rng(0), [], [], []
    spans_s, duration_s = regular(60)
    for rms, ramp_s in [
        (1.1, 0),
        (2.5, 0),
        (10, 0),
        (30, 0),
        (5, 0.02),
        (10, 0.05),
        (20, 0.1),
        (40, 0.03),
    ]:
        samples = rng.standard_normal(round(2000 * duration_s))
        for span_s in spans_s:
            add_burst(samples, rng, 2000, span_s, rms, ramp_s=ramp_s)
        table = emgstudio.detect(samples, 2000)
        rows, columns = match(table[["onset_s", "offset_s"]].to_numpy(), spans_s)
        table, truth = table.iloc[rows], spans_s[columns].T
        for edge, true_s in zip(("onset", "offset"), truth, strict=True):
            inside += list(
                (table[f"{edge}_low_s"] <= true_s + 1e-9)
                & (true_s - 1e-9 <= table[f"{edge}_high_s"])
            )
        sureness += list(table.confidence)
        wrong += list(
            np.abs(table[["onset_s", "offset_s"]].to_numpy() - truth.T).max(axis=1) > 0.025
        )
    assert 0.85 <= np.mean(inside) <= 0.95
    assert sum(wrong) > 0 and np.array(wrong)[
        np.argsort(sureness)[: len(wrong) // 5]
    ].sum() >= 0.7 * sum(wrong)


@needs_shared
def test_each_button_press_follows_an_onset_in_its_pair():
    recording = emgstudio.read(real("edf-bdf/biosemi-reaction-time.bdf"))
    for code, (a, b) in {"100": ("EXG1", "EXG2"), "200": ("EXG3", "EXG4")}.items():
        onsets_s = emgstudio.detect(
            recording.channel(a).samples - recording.channel(b).samples, 2048
        ).onset_s
        presses_s = [event.time_s for event in recording.events if event.label == code]
        assert len(presses_s) >= 8 and all(
            ((onsets_s < t) & (onsets_s > t - 0.3)).any() for t in presses_s
        )
