import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import THREE, emg, recording_of, regular, reviewed

import emgstudio
from emgstudio.core.cleaning.settings import Cleaning
from emgstudio.core.cleaning.steps import Cleaned, clean
from emgstudio.core.detection.base import CONDITIONERS, METHODS, Envelope
from emgstudio.core.detection.matching import match, score
from emgstudio.core.detection.methods.peaks import cluster
from emgstudio.core.detection.presets import PRESETS
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import SettingsError

RULES = [method.name for method in METHODS if method.usual_conditioner]
EVERY = [*METHODS.names(), *CONDITIONERS.names()]


def steps(*parts):
    """An envelope at 1000 Hz from (level, samples) pairs."""
    return np.concatenate([np.full(size, float(level)) for level, size in parts])


def found(name, values, signal=None, **parameters):
    detection = METHODS[name](**parameters).on_envelope(
        Envelope(values, 1000), values if signal is None else signal
    )
    return [(finding.start, finding.stop) for finding in detection.findings]


def segments(name, *channels, **parameters):
    signals = [Cleaned(channel, channel, 1000, (20, 450)) for channel in channels]
    return [
        (f.start, f.stop) for f in METHODS[name](**parameters).detect(signals, None)[0].findings
    ]


def test_single_threshold_levels():
    values = steps((1, 100), (3, 100), (10, 50), (2, 300), (5, 50), (2, 10))
    assert found("single", values, level_from="absolute", value=4) == [(200, 250), (550, 600)]
    assert found("single", values, level_from="maximum", share_percent=60) == [(200, 250)]
    rule = METHODS["single"](level_from="rest", deviations=2, rest_length_s=0.2)
    assert rule.level(Envelope(values, 1000)) == pytest.approx(2 + 2 * values[:200].std(ddof=1))


@given(st.lists(st.booleans(), min_size=10, max_size=120), st.integers(1, 10))
def test_double_threshold_matches_a_naive_loop(above, r):
    covered = np.zeros(len(above) + 1, bool)
    for start in range(len(above) - 9):
        covered[start : start + 10] |= sum(above[start : start + 10]) >= r
    expected, run = [], []
    for n, inside in enumerate(covered):
        if inside and above[n]:
            run.append(n)
        elif not inside and run:
            expected, run = [*expected, (run[0], run[-1] + 1)], []
    options = {
        "level_from": "absolute",
        "value": 0.5,
        "hold_ms": 10,
        "hold_percent": 10 * r,
        "bridge_ms": 0,
        "shortest_ms": 0,
        "fragment_percent": 0,
    }
    assert found("double", np.array(above, float), **options) == expected


def test_double_threshold_drops_bursts_under_30_ms():
    values = steps((0, 300), (1, 29), (0, 300), (1, 30), (0, 300))
    assert found("double", values, level_from="absolute", value=0.5) == [(629, 659)]


def test_pseudo_adaptive_worked_example():
    # A valid burst; a blip at 10%, so the next is found at 20%; a blip at every level, skipped.
    values = steps(
        (0, 50),
        (100, 50),
        (0, 50),
        (15, 10),
        (0, 50),
        (15, 20),
        (50, 40),
        (15, 20),
        (0, 50),
        (90, 10),
        (0, 50),
        (12, 60),
        (0, 9),
    )
    assert found("adaptive", values, level_from="maximum", bridge_ms=0) == [
        (50, 100),
        (230, 270),
        (400, 460),
    ]


def test_edta_worked_example():
    values = steps(
        (1, 200),
        (9, 20),
        (1, 100),
        (9, 300),
        (1, 30),
        (9, 300),
        (1, 200),
        (9, 100),
        (1, 200),
        (9, 600),
        (1, 100),
    )
    published = {
        "baseline_ms": 100,
        "deviations": 1,
        "on_ms": 50,
        "off_ms": 50,
        "shortest_ms": 500,
        "outlier": 2,
    }
    assert found("edta", values, **published) == [(320, 950), (1450, 2050)]
    assert found("edta", values, **published, join_ms=600) == [(320, 2050)]


def test_edta_takes_the_kth_quietest_window():
    envelope = Envelope(np.arange(100.0), 1000)
    assert METHODS["edta"](baseline_ms=10, baseline_rank=3, deviations=0).level(
        envelope
    ) == pytest.approx(6.5)


def test_edta_drops_an_outlier_but_keeps_a_lone_or_equal_bursts():
    def count(*levels):
        values = steps(*(part for level in levels for part in ((1, 600), (level, 600))))
        return len(found("edta", values, outlier=2))

    assert [count(9), count(9, 9, 9), count(*[9] * 7, 90)] == [1, 3, 7]


def spikes(*peaks):
    samples = np.zeros(5000)
    for at, height in peaks:
        samples[at] = height
    return samples


def test_mtd1_lowers_its_level_until_it_has_the_expected_peaks():
    channel = spikes((50, -10), (120, 8), (2000, 6), (3000, 4.5), (4000, 1))
    assert segments("mtd1", channel, length_ms=200, expected=2) == [(0, 150), (1900, 2100)]
    assert len(segments("mtd1", channel, length_ms=200, expected=9)) == 3  # the floor stops it


def test_mtd2_uses_the_mean_for_a_peaky_channel_and_the_maximum_otherwise():
    channel = spikes((1000, 100), (3000, 10))
    assert segments("mtd2", channel, length_ms=200, average_ms=1) == [(900, 1100), (2900, 3100)]
    assert segments("mtd2", channel + 5, length_ms=200, average_ms=1) == [(900, 1100)]


def test_peaks_of_all_channels_are_clustered():
    assert cluster(
        [np.array([110, 890]), np.array([100, 500, 900]), np.array([], int)]
    ).tolist() == [105, 500, 895]


def test_mtd3_starts_on_the_slope_and_ends_when_variation_stops():
    # The plateau zigzags: without the absolute value its variation would sum to nothing.
    channel = np.r_[np.zeros(1000), np.tile([1.0, 0.5], 500), np.zeros(1000)]
    assert segments("mtd3", channel, smoothing_ms=1) == [(900, 2100)]


def test_mtd4_runs_from_one_quiet_window_to_the_next():
    first = steps((0, 500), (1, 500), (0, 2000))
    second = steps((0, 1100), (-1, 400), (0, 700), (1, 300), (0, 500))
    np.testing.assert_allclose(
        segments("mtd4", first, second, share_percent=47), [(500, 1500), (2200, 2500)], atol=2
    )


def test_consensus_needs_n_channels_and_a_duration_within_limits():
    channels = [
        emg([span, (5, 5.4)], seed=n) for n, span in enumerate([(1, 3), (2, 4), (2.5, 3.5)])
    ]
    np.testing.assert_allclose(
        segments("consensus", *channels, channels=2), [(2000, 3500), (5000, 5400)], atol=10
    )
    np.testing.assert_allclose(
        segments("consensus", *channels, channels=3, shortest_ms=450), [(2500, 3000)], atol=10
    )
    np.testing.assert_allclose(
        segments("consensus", *channels, longest_s=1), [(5000, 5400)], atol=10
    )


@pytest.mark.parametrize("name", [*EVERY, *(f"{c}+adaptive" for c in ("rms", "linear", "tke"))])
def test_every_method_works_at_its_defaults(name):
    spans_s, duration_s = regular(8, active_s=1.3, period_s=3.2)
    table = emgstudio.detect(emg(spans_s, duration_s), 1000, name)
    assert (
        len(table) == 8
        and (table.onset_s < spans_s[:, 1]).all()
        and (table.offset_s > spans_s[:, 0]).all()
    )
    if name not in ("mtd1", "mtd2"):  # which centre a fixed length on the peak
        np.testing.assert_allclose(table[["onset_s", "offset_s"]], spans_s, atol=0.25)


@pytest.mark.parametrize("name", EVERY)
def test_units_and_dc_do_not_move_markers(name):
    expected = emgstudio.detect(emg(), 1000, name)[["onset_s", "offset_s"]]
    for samples in (emg() * 1e-6, emg() + 30_000):
        np.testing.assert_allclose(
            emgstudio.detect(samples, 1000, name)[["onset_s", "offset_s"]], expected, atol=0.0011
        )


@pytest.mark.parametrize("name", EVERY)
@pytest.mark.parametrize(
    "samples",
    [[], [1.0], np.arange(5.0) % 2 - 1, np.zeros(3000), np.full(3000, 7.0), np.full(3000, np.nan)],
    ids=lambda s: str(s[:1]) + str(len(s)),
)
def test_signals_with_nothing_in_them_give_no_burst(name, samples):
    assert emgstudio.detect(samples, 1000, name).empty


@pytest.mark.parametrize("name", ["auto", "single", "double", "adaptive", "edta", "mtd4"])
def test_moving_the_level_gives_settings_that_put_it_there(name):
    settings, signal = Settings.named(name), clean(emg(), 1000, Cleaning())
    (before,) = settings.method.detect([signal], settings.conditioner)
    (after,) = settings.method.at_level(1.5 * before.level, before).detect(
        [signal], settings.conditioner
    )
    assert after.level == pytest.approx(1.5 * before.level, rel=0.03)


def test_three_channels_keep_their_own_bursts():
    study, _ = reviewed(
        recording_of(**{name: emg([(n, n + 0.5)], seed=n) for n, name in enumerate("abc", 1)})
    )
    np.testing.assert_allclose(
        [[b.start for b in t.bursts] for t in study.state.tracks], [[1000], [2000], [3000]], atol=8
    )


def test_presets_do_what_they_are_named_for():
    samples = emg([(1, 3), (3.6, 6), (8, 8.12)], 10)
    counts = {
        name: len(reviewed(recording_of(a=samples), p.settings)[0].state.track("a").bursts)
        for name, p in PRESETS.items()
    }
    assert counts == {"general": 3, "gait": 3, "lifts": 2, "hold": 1, "reaction": 3}


def test_settings_take_a_decimal_comma_and_survive_storage():
    settings = Settings.named("tke+single", {"share_percent": "0,5", "mains": "50"})
    assert (settings.method.share_percent, settings.method.level_from) == (0.5, "maximum")
    assert Settings.from_dict(settings.to_dict()) == settings


@pytest.mark.parametrize(
    ("name", "values", "words"),
    [
        ("nope", {}, "no method"),
        ("rms+auto", {}, "own envelope"),
        ("auto", {"window_ms": 5}, "no parameter"),
        ("rms", {"window_ms": -1}, "from 2 to 2000"),
        ("rms", {"window_ms": "nan"}, "must be a number"),
        ("auto", {"low_hz": 460}, "start below"),
    ],
)
def test_bad_settings_are_explained(name, values, words):
    with pytest.raises(SettingsError, match=words):
        Settings.named(name, values)


def test_corrections_count_missed_false_and_misplaced():
    found_s = np.array([[1.03, 1.8], [2.2, 2.4], [5.0, 6.01]])
    assert [indices.tolist() for indices in match(found_s, np.array(THREE))] == [[0, 2], [0, 2]]
    assert score(found_s, np.array(THREE)).corrections == 3
