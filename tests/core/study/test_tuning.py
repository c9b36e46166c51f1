import numpy as np
import pytest
from support import emg, recording_of, regular, reviewed

from emgstudio.core.detection.matching import score
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import EditError
from emgstudio.core.study.pending_detection import complete
from emgstudio.core.study.tuning import fit_to_corrections, fit_to_count

SPANS_S, DURATION_S = regular(30)
BADLY_SET = {
    "level too high": ("rms+single", {"share_percent": 70}),
    "level too low": ("linear+double", {"level_from": "rest", "deviations": 0.2, "bridge_ms": 0}),
    "window too long": ("variance+adaptive", {"window_ms": 300}),
    "window too short": ("variance+adaptive", {"window_ms": 10, "bridge_ms": 0}),
    "absolute level": ("tke+single", {"value": 9000}),
    "edta too eager": ("edta", {"deviations": 1, "off_ms": 250}),
    "auto too strict": ("auto", {"sensitivity": 0, "shortest_ms": 900}),
}


def corrections_around_five(settings, seed=0):
    """The corrections that the other bursts need, before and after fitting to the first five."""
    study, review = reviewed(
        recording_of(a=emg(SPANS_S, DURATION_S, strength=50, seed=seed)), settings
    )
    edge = round(1000 * (SPANS_S[4, 1] + 0.4))
    review.delete([b.id for b in review.state.track("a").bursts if b.start < edge])
    for start, stop in np.round(1000 * SPANS_S[:5]).astype(int).tolist():
        review.add("a", start, stop)

    def remaining():
        found = [b.span for b in review.state.track("a").bursts if b.start >= edge]
        return score(np.reshape(found, (-1, 2)) / 1000, SPANS_S[5:]).corrections

    before = remaining()
    fit = fit_to_corrections(study.at(review.state), [review.state.track("a")], lambda share: None)
    review.configure({"a": fit.settings})
    complete(study, review)
    assert fit.settings.name == settings.name
    assert [b.status for b in review.state.track("a").bursts if b.stop < edge] == ["added"] * 5
    return before, remaining()


@pytest.mark.parametrize("case", BADLY_SET)
def test_five_corrected_bursts_halve_the_remaining_corrections(case):
    before, after = corrections_around_five(Settings.named(*BADLY_SET[case]))
    assert before >= 15 and after <= before / 2


@pytest.mark.parametrize("case", ["level too high", "window too short", "auto too strict"])
def test_an_expected_count_is_reached(case):
    study, _ = reviewed(
        recording_of(a=emg(SPANS_S, DURATION_S, strength=50)), Settings.named(*BADLY_SET[case])
    )
    fit = fit_to_count(study, study.state.analysed(), 30, lambda share: None)
    assert len(study.state.track("a").bursts) != 30 == len(fit.detections["a"].findings)


def test_fitting_needs_checked_bursts():
    study, _ = reviewed(recording_of(a=emg()))
    with pytest.raises(EditError, match="few bursts first"):
        fit_to_corrections(study, study.state.analysed(), lambda share: None)
