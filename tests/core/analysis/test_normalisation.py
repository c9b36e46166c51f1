from dataclasses import replace

import numpy as np
import pytest
from support import HUM_LEFT_IN, emg, recording_of, reviewed, tone, with_track, write_csv

from emgstudio.core.analysis.normalisation import measure_reference
from emgstudio.core.analysis.symmetry import symmetry
from emgstudio.core.analysis.table import burst_rows
from emgstudio.core.errors import AnalysisError
from emgstudio.core.tracks import Reference
from emgstudio.io.references import references_from

RMS = np.repeat([2, 100, 2, 200, 2, 300, 2, 50, 2, 2], 1000)
SIGNAL = np.sqrt(2) * RMS * tone(100, 10_000)
BURSTS_S = [(1, 2), (3, 4), (5, 6), (7, 8)]
STUDY = reviewed(recording_of(a=SIGNAL, b=SIGNAL / 2), HUM_LEFT_IN, {"a": BURSTS_S, "b": BURSTS_S})[
    0
]


@pytest.mark.parametrize(
    ("reference", "expected"),
    [
        (Reference("mvc"), 300),
        (Reference("mvc", (2900, 4100)), 200),
        (Reference("mvc3"), 200),
        (Reference("peak"), 300),
        (Reference("mean"), RMS.mean()),
        (Reference("rest"), 2),
        (Reference("rest", (8500, 9500)), 2),
    ],
)
def test_each_reference(reference, expected):
    assert measure_reference(STUDY, STUDY.state.track("a"), reference) == pytest.approx(
        expected, rel=0.03
    )


def test_the_table_gives_percent_and_names_the_reference():
    rows = [
        row
        for _, row in burst_rows(*with_track(STUDY, "a", reference=Reference("typed", value=400)))
    ]
    assert [row["rms_percent"] for row in rows] == pytest.approx([25, 50, 75, 12.5], rel=0.01)
    assert (rows[0]["reference"], rows[0]["reference_value"]) == ("typed value", 400)


def test_an_excluded_span_is_no_mvc():
    assert measure_reference(
        *with_track(STUDY, "a", excluded=((4900, 6100),)), Reference("mvc")
    ) == pytest.approx(200, rel=0.01)


@pytest.mark.parametrize(
    "reference",
    [Reference("mvc", (1000, 1200)), Reference("mvc3", (0, 4500)), Reference("rest", (0, 20))],
)
def test_too_little_for_a_reference_is_explained(reference):
    with pytest.raises(AnalysisError):
        measure_reference(STUDY, STUDY.state.track("a"), reference)


def test_an_mvc_from_another_recording(tmp_path):
    path = write_csv(
        tmp_path / "mvc.csv", a=3 * SIGNAL + emg([], 10, noise=0.1), other=emg(duration_s=10)
    )
    found = references_from(str(path), "mvc", STUDY.state.analysed(), {})
    assert (
        list(found) == ["a"]
        and found["a"].value == pytest.approx(900, rel=0.01)
        and found["a"].source == "mvc.csv"
    )


def test_extra_lesser_bursts_on_one_side_make_no_asymmetry():
    spans_s = {"a": [(3, 4), (5, 6)], "b": BURSTS_S}
    study, review = reviewed(recording_of(a=SIGNAL, b=SIGNAL), HUM_LEFT_IN, spans_s)
    for key, side in zip("ab", ("left", "right"), strict=True):
        review.set_up([key], muscle="Biceps", side=side)
    (pair,) = symmetry(study.at(review.state))
    assert (pair.index_percent, pair.largest) == (pytest.approx(0), 2)


def test_symmetry_of_a_pair():
    sides = zip(STUDY.state.tracks, ("right", "left"), strict=True)
    tracks = [
        replace(track, setup=replace(track.setup, muscle="Biceps", side=side))
        for track, side in sides
    ]
    (pair,) = symmetry(STUDY.at(STUDY.state.with_tracks(*tracks)))
    assert (
        pair.index_percent == pytest.approx(200 / 3) and not pair.normalised and not symmetry(STUDY)
    )
