import numpy as np
import pytest
from sklearn.metrics import cohen_kappa_score
from support import emg, recording_of, reviewed

from emgstudio.core.analysis.agreement import agreement, consensus, limits_of_agreement, resolved
from emgstudio.core.analysis.comparison import (
    against_checked,
    against_each_other,
    against_truth,
    spans_by_method,
)
from emgstudio.core.signal.spans import to_mask
from emgstudio.core.simulation.published import Generator

A = [(1, 2), (3, 4), (5, 5.5)]
B = [(1.01, 1.99), (3.1, 4.2), (6, 6.5)]
FIRST, SECOND = (reviewed(recording_of(a=emg()), bursts_s={"a": spans})[1] for spans in (A, B))


def test_matches_differences_and_kappa():
    (found,) = agreement(FIRST.state, SECOND.state)
    assert found.differences_ms.tolist() == [[10, -10], [100, 200]]
    assert [b.span for b in found.only_first + found.only_second] == [(5000, 5500), (6000, 6500)]
    masks = [to_mask(np.round(1000 * np.array(spans)).astype(int), 7000) for spans in (A, B)]
    assert found.kappa == pytest.approx(cohen_kappa_score(*masks))
    assert limits_of_agreement(np.array([1.0, 3.0, 5.0])) == pytest.approx((3, 3 - 3.92, 3 + 3.92))


def test_a_consensus_accepts_what_agrees_and_leaves_the_rest_to_settle():
    agreements = agreement(FIRST.state, SECOND.state)
    track = consensus(FIRST.state, agreements, FIRST.new_id).track("a")
    assert [(b.span, b.is_doubtful) for b in track.bursts] == [
        ((1005, 1995), False),
        ((3000, 4200), True),
        ((5000, 5500), True),
        ((6000, 6500), True),
    ]
    for difference in agreements[0].differences():
        track = resolved(track, difference.span, difference.second, FIRST.new_id)
    assert [b.span for b in track.bursts] == [(1005, 1995), (3100, 4200), (6000, 6500)]


def test_methods_against_truth_checked_bursts_and_each_other():
    simulation = Generator(cycles=20).simulate()
    rows = against_truth(simulation, ["auto", "variance+adaptive"])
    assert len(rows) == 10 and rows[0]["onset_error_ms"] < 8 < rows[5]["onset_error_ms"] < 40
    assert rows[0]["onset_error_variance_ms2"] == pytest.approx(
        np.var([row["onset_error_ms"] for row in rows[:5]], ddof=1)
    )
    assert np.isnan(rows[0]["cost_64_ms"]) and rows[5]["cost_64_ms"] > 0
    study, review = reviewed(simulation.recording, bursts_s={"14 dB": simulation.truth_s["14 dB"]})
    review.accept([burst.id for burst in review.state.track("14 dB").bursts[:6]])
    track = review.state.track("14 dB")
    found = spans_by_method(study, track, ["auto", "variance+adaptive"])
    assert [
        (row["bursts"], row["missed"], row["false"]) for row in against_checked(track, found)
    ] == [(6, 0, 0)] * 2
    (pair,) = against_each_other(study, track, found)
    assert (
        pair["matched"] == 20
        and min(pair[f"r_{name}"] for name in ("peak", "rms", "mnf", "mdf")) > 0.77
    )
