from dataclasses import replace
from datetime import date, timedelta
from statistics import fmean

import pytest

from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.progress.result import measure_choices, progress_result, since_last_visit
from emgstudio.core.progress.trends import trends
from emgstudio.core.tasks.outcome import Dated, Measure, Outcome, Timing


def peak(*repeats, side="left", **fields):
    measure = Measure("peak", "Peak", fmean(repeats), "µV", side[0], "Soleus", "Soleus", side)
    return replace(measure, repeats=repeats, is_main=True, **fields)


def visit(day, *measures, task="symmetry", **fields):
    return Dated(date(2026, 3, 1) + timedelta(day), Outcome(task, measures, **fields), f"v{day}")


@pytest.mark.parametrize(
    ("before", "after", "cell"),
    [
        ((90, 100, 110), (120, 121, 122), "+21 ▲"),
        ((90, 100, 110), (118, 119, 120), "+19"),
        ((99, 100, 101), (60, 80, 100), "−20.0"),
        ((99, 100, 101), (49, 50, 51), "−50.0 ▼"),
        ((100,), (500, 501, 502), "+401"),
    ],
)
def test_a_change_is_marked_only_beyond_the_spread_of_both_visits(before, after, cell):
    result = progress_result([visit(9, peak(*after)), visit(0, peak(*before))], "symmetry")
    assert result.table[0] == ["Measure", "2026-03-01", "2026-03-10", "Change"]
    assert result.table[1][-1] == cell
    assert ("one repeat" in result.summary) == (len(before) == 1)


@pytest.mark.parametrize(
    "other",
    [{"side": "right"}, {"muscle": "Masseter"}, {"basis": "mvc"}, {"unit": "a.u."}, {"muscle": ""}],
)
def test_only_like_is_compared_with_like(other):
    result = progress_result([visit(0, peak(1, 2)), visit(9, peak(8, 9, **other))], "symmetry")
    assert [row[-1] for row in result.table[1:]] == ["–", "–"]
    assert result.summary.startswith("No measure")
    assert ("another reference" in result.warning) == bool(other.keys() & {"basis", "unit"})


def test_a_muscle_is_followed_from_one_channel_to_another_but_not_into_another_task():
    history = [visit(0, peak(1, 2)), visit(5, peak(5, 6), task="jaw")]
    history.append(visit(9, peak(8, 9, channel="CH7")))
    (trend,) = trends(history, "symmetry")
    assert [point.measure.value for point in trend.points] == [1.5, 8.5]
    assert measure_choices(history, "jaw") == {"peak": "Peak"}
    with pytest.raises(AnalysisError):
        progress_result(history, "onset")


def test_two_electrodes_on_one_muscle_stay_apart():
    both = [visit(day, peak(1, channel="upper"), peak(9, channel="lower")) for day in (0, 9)]
    assert [[p.measure.value for p in t.points] for t in trends(both, "symmetry")] == [
        [1, 1],
        [9, 9],
    ]


def test_recordings_of_one_visit_are_its_repeats_unless_spoilt():
    same_day = [visit(0, peak(10)), visit(0, peak(14)), visit(0, peak(900, warning="Ruined."))]
    ((point,),) = (trend.points for trend in trends(same_day, "symmetry"))
    assert (point.measure.value, point.spread, point.recordings) == (12, 4, 2)


def test_other_cleaning_and_a_ruined_channel_are_pointed_out():
    now = visit(9, peak(8, 9, cleaning="20–450 Hz"))
    warning = progress_result([visit(0, peak(1, 2, cleaning="60–450 Hz")), now], "symmetry").warning
    assert "2026-03-01 (60–450 Hz)" in warning
    ruined = progress_result([visit(0, peak(1, 2, warning="Ruined.")), now], "symmetry")
    assert "2026-03-01: Ruined." in ruined.warning
    assert ruined.table[1][1:] == ["1.5 (1.0–2.0) ?", "8.5 (8.0–9.0)", "–"]


def test_a_report_looks_back_one_visit_and_never_forward():
    history = [visit(day, peak(day + 1.0)) for day in (0, 10, 20, 30)]
    assert (
        "from 11.0 µV to 21.0 µV since 2026-03-11" in since_last_visit(history, history[2]).summary
    )
    assert since_last_visit(history, history[0]) is None


def test_left_is_drawn_beside_right_with_the_range_of_the_repeats():
    history = [visit(d, peak(d, d + 2), peak(50, 60, side="right")) for d in (1, 8, 15, 29)]
    (chart,) = progress_result(history, "symmetry").charts
    left, right = (next(s for s in chart.series if s.name == n) for n in ("Left", "Right"))
    assert (left.x + right.x) / 2 == pytest.approx([0, 7, 14, 28])
    assert (left.x < right.x).all()
    assert left.y.tolist() == [2, 9, 16, 30]
    assert chart.series[0].y[:2].tolist() == [1, 3]


def test_a_walk_is_drawn_over_the_earlier_ones():
    history = [
        visit(day, peak(1), task="gait", timings=(Timing("Soleus", "Soleus", "left", (on,), 60),))
        for day, on in ((0, (0, 70)), (9, (10, 50)))
    ]
    (chart,) = progress_result(history, "gait").charts
    now, then, _ = chart.series
    assert (now.x[0], now.far[0], then.x[0], then.far[0]) == (10, 50, 0, 70)
    assert now.y[0] < then.y[0]
    assert then.name == "2026-03-01"


def test_a_ratio_comes_with_its_sides_and_no_change_is_not_told_as_one():
    def found(ratio):
        pair = Measure("ratio", "Ratio", ratio, "%", "Soleus", "Soleus", "Soleus", is_main=True)
        return pair, *(replace(peak(5, side=side), is_main=False) for side in ("left", "right"))

    result = progress_result([visit(0, *found(100)), visit(9, *found(100 + 1e-13))], "symmetry")
    assert [row[0] for row in result.table[2:]] == ["L Soleus: Peak (µV)", "R Soleus: Peak (µV)"]
    assert result.table[1][-1] == "0" and "is 100%, as it was on 2026-03-01" in result.summary
    assert result.charts[0].y_range == pytest.approx((85, 115))


def test_the_largest_change_of_a_ratio_leads_and_its_row_adds_up():
    def found(time_s, share, *repeats):
        held = Measure("hold_s", "Time held", time_s, "s", is_main=True)
        return held, Measure("share", "Share", share, "%", even=100, is_main=True), peak(*repeats)

    history = [visit(0, *found(60, 70.4, 1, 2)), visit(9, *found(59.9, 80.6, 8, 9))]
    result = progress_result(history, "symmetry")
    assert result.summary.startswith("Share went from 70% to 81%") and "µV" not in result.summary
    assert result.table[2][1:] == ["70", "81", "+11"]
    assert result.charts[1].guides[0].at == 100 < result.charts[1].y_range[1]


def test_a_demo_is_never_set_beside_the_patients_own_results():
    demo, real = visit(9, peak(500), is_simulated=True), [visit(0, peak(1)), visit(9, peak(3))]
    result = progress_result([*real, demo], "symmetry")
    assert [row["value"] for row in result.rows] == [1, 3] and "left out" in result.warning
    assert since_last_visit(real, demo) is None
    assert "of simulated data" in progress_result([demo], "symmetry").warning


def test_counts_of_one_visit_are_added_up_and_shares_are_weighted():
    def pooled(*measures):
        return trends([visit(0, one) for one in measures], "symmetry")[0].latest

    assert pooled(peak(1, is_total=True), peak(5, is_total=True)).repeats == (6,)
    assert pooled(peak(30, weight=10), peak(90, weight=50)).value == 80
