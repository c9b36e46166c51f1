import re
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats
from support import emg, needs_shared, real, recording_of, reviewed

import emgstudio
from emgstudio.core.analysis.fatigue import fatigue
from emgstudio.core.analysis.statistics import fit_line
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.report.visits import two_visits
from emgstudio.core.results.fatigue import fatigue_result, sentence
from emgstudio.core.results.result import FAINT
from emgstudio.core.simulation.fatiguing import cycling, hold


def of(simulation, per="auto", detect=False):
    name = simulation.recording.channels[0].name
    study, _ = reviewed(
        simulation.recording, bursts_s=None if detect else {name: simulation.truth_s[name]}
    )
    return fatigue(study, study.state.track(name), per)


def test_the_line_matches_scipy():
    x, y = np.arange(30.0), np.random.default_rng(1).normal(5 - 0.1 * np.arange(30))
    line, expected = fit_line(x, y), stats.linregress(x, y)
    assert (line.intercept, line.slope, line.p_value) == pytest.approx(
        (expected.intercept, expected.slope, expected.pvalue)
    )
    assert line.margin == pytest.approx(stats.t.ppf(0.975, 28) * expected.stderr)


def test_a_slow_wave_is_not_taken_for_a_trend():
    x = np.arange(100.0)
    wave = np.sin(2 * np.pi * x / 50)
    assert stats.linregress(x, wave).pvalue < 0.001 and fit_line(x, wave).direction == 0


@pytest.mark.parametrize("seed", range(3))
def test_a_known_fall_is_recovered_within_10_percent(seed):
    held = of(hold(seed, 0.5, 90), detect=True)
    assert held.per == "window" and held.lines["mdf"].slope == pytest.approx(-0.5, rel=0.1)
    assert held.quadrant == "fatigue" and held.lines["dimitrov"].direction == 1
    for per in ("burst", "cycle"):
        assert of(cycling(seed, 0.3, 160), per).lines["mdf"].slope == pytest.approx(-0.3, rel=0.1)


def test_without_a_fall_a_trend_is_claimed_in_about_5_percent_of_seeds():
    claims = [of(hold(seed, 0, 15)).lines["mdf"].direction != 0 for seed in range(120)]
    assert 0.01 <= np.mean(claims) <= 0.09
    assert "no clear trend" in sentence(of(hold(claims.index(False), 0, 15)))


def test_the_index_is_slope_over_intercept_by_repetition():
    found = of(cycling(0, 0.3, 40))
    slope, intercept = np.polyfit(np.arange(1, 41), found.values["mnf"], 1)
    assert found.rows()[0]["index"] == pytest.approx(slope / intercept)


def test_an_artefact_in_a_hold_costs_only_its_windows():
    study, review = reviewed(recording_of(a=emg([(1, 21)], 22)), bursts_s={"a": [(1, 21)]})
    review.exclude(["a"], 9, 11)
    spans = fatigue(study.at(review.state), review.state.track("a")).spans
    assert len(spans) == 18 and not ((spans[:, 0] < 11_000) & (spans[:, 1] > 9000)).any()


@pytest.mark.parametrize(
    ("samples", "words"),
    [
        (emg([(1, 2)]), "at least four"),
        (np.abs(emg()), "rectified"),
        (np.r_[emg()[:900], np.full(5000, np.nan)], "at least four"),
    ],
)
def test_too_little_is_explained(samples, words):
    study, _ = reviewed(recording_of(a=samples))
    with pytest.raises(AnalysisError, match=words):
        fatigue(study, study.state.track("a"))


@needs_shared
def test_the_real_curls_tire():
    study, _ = reviewed(emgstudio.read(real("opensignals-h5/biceps-fatigue.h5")))
    found = fatigue(study, study.state.tracks[0])
    assert (
        found.ends("mdf") == pytest.approx((72, 57), abs=4) and found.lines["mdf"].direction == -1
    )
    assert found.flags == ("clipping",)


def test_no_percentage_is_taken_of_a_line_that_starts_far_below_its_points():
    found = of(hold(0, 0.6, 80))
    assert found.lines["dimitrov"].direction == 1
    assert np.isnan(found.percent_per_minute("dimitrov")).all()
    assert found.percent_per_minute("mdf")[0] == pytest.approx(-36, rel=0.1)


@pytest.mark.parametrize("fall_hz_per_s", [0, 0.5])
def test_only_a_clear_pattern_is_coloured_in_its_quadrant(fall_hz_per_s):
    study, _ = reviewed(hold(1, fall_hz_per_s).recording)
    result = fatigue_result(study, study.state.analysed())
    assert bool(result.rows[0]["jasa"]) == (fall_hz_per_s > 0)
    assert result.charts[-1].series[0].colour == (0 if fall_hz_per_s else FAINT)


def held(*holds):
    """A muscle for each (seed, fall of MDF in Hz a second, last amplitude against the first)."""
    signals = {}
    for name, (seed, fall_hz_per_s, fade) in zip("abc", holds, strict=False):
        samples = hold(seed, fall_hz_per_s, 40).recording.channels[0].samples
        signals[name] = samples * np.linspace(1, fade, len(samples))
    bursts_s = {name: [(3, 43)] for name in signals}
    return reviewed(recording_of(2000.0, **signals), bursts_s=bursts_s)[0]


@pytest.mark.parametrize("others", [[], [(1, 0, 1)]])
def test_a_steep_fall_with_falling_amplitude_leads_with_what_was_measured(others):
    study = held((0, 1.0, 0.3), *others)
    result = fatigue_result(study, study.state.analysed())
    measured, reading = result.summary.split("JASA")
    ends = re.search(r"(\d+) to (\d+) Hz", measured).groups()
    assert list(map(int, ends)) == pytest.approx([100, 60], abs=5)
    assert re.search("mplitude (fell|falls)", measured) and "force" not in measured
    assert "less force" in reading and "fatigue" in reading
    assert result.rows[0]["jasa"] == "less force" and "fatigue" in result.rows[0]["jasa_caveat"]
    words = [*(note[2] for note in result.charts[-1].notes), *np.ravel(result.table)]
    assert "less force" not in words


def test_a_trend_that_is_not_significant_is_never_bare():
    study = held((1, 0, 1), (0, 1.0, 1))
    steady, tiring = study.state.analysed()
    one = fatigue_result(study, [steady])
    assert one.table[1][1].startswith("no clear trend (") and one.table[1][2] == "–"
    assert one.charts[0].series[-1].name == "no clear trend"
    assert re.fullmatch(r"−[\d.]+ ± [\d.]+", fatigue_result(study, [tiring]).table[1][1])
    pattern = one.charts[-1]
    assert np.nanmin(pattern.series[1].y) < 0 < np.nanmax(pattern.series[1].y) < pattern.y_range[1]
    both = fatigue_result(study, [steady, tiring])
    assert both.table[1][1] == "no clear trend"
    assert [series.colour for series in both.charts[0].series[1:]] == [FAINT, 1]


def test_a_brief_hold_has_no_number_for_a_trend():
    study, _ = reviewed(hold(0, 3, 8).recording)
    result = fatigue_result(study, study.state.analysed())
    assert {tuple(row[1:]) for row in result.table[1:]} == {("too brief", "–")}
    assert {series.kind for chart in result.charts for series in chart.series} == {"points"}


def trends_of(then, now):
    return two_visits(now, now.state.analysed(), then)[2].rows[-1][2:]


def test_visits_say_which_trends_and_changes_are_clear():
    steady, tiring = held((1, 0, 1)), held((0, 0.5, 1))
    before, after, change = trends_of(steady, tiring)
    assert before.startswith("no clear trend (") and "clear" not in after + change
    assert float(change.split()[0].replace("−", "-")) == pytest.approx(-30, abs=7)
    assert trends_of(tiring, held((2, 0.5, 1)))[2].startswith("no clear change (")
    track = replace(steady.state.tracks[0], excluded=((0, 70_000),))
    assert trends_of(steady.at(steady.state.with_tracks(track)), tiring)[::2] == ["too brief", "–"]
