import json
import shutil
from dataclasses import replace

import numpy as np
import pytest
from spoilt_signals import CLEAN, TIME_S, knocks
from support import (
    HUM_LEFT_IN,
    SAMPLES,
    emg,
    open_detected,
    recording_of,
    reviewed,
    tone,
    with_track,
    write_csv,
)

from emgstudio.core.analysis.normalisation import (
    effort_of,
    measure_reference,
    reference_faults,
    scale_of,
)
from emgstudio.core.analysis.symmetry import symmetry
from emgstudio.core.analysis.table import burst_rows
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.report.blocks import Caution
from emgstudio.core.report.contents import Earlier, contents_of
from emgstudio.core.results.cycles import cycles_result
from emgstudio.core.results.fatigue import fatigue_result
from emgstudio.core.results.normalisation import (
    normalisation_result,
    reference_remarks,
    symmetry_result,
)
from emgstudio.core.results.ruined import marked
from emgstudio.core.review.tracks import Reference
from emgstudio.io.reviews.format import DamagedReviewError, Encoder, decode
from emgstudio.io.reviews.reference_recording import references_from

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


@pytest.mark.parametrize(
    ("kind", "span", "name"),
    [
        ("mvc", None, "peak of this task"),
        ("mvc3", None, "three peaks of this task"),
        ("mvc", (500, 9000), "peak of this task"),
        ("mvc", (4900, 6100), "MVC"),
    ],
)
def test_the_task_is_not_called_an_mvc(kind, span, name):
    reference = STUDY.state.track("a").reference_in(kind, span)
    study, track = with_track(STUDY, "a", reference=reference)
    assert scale_of(study, track).unit.startswith("% MVC" if name == "MVC" else "% task peak")
    assert burst_rows(study, track)[0][1]["reference"] == name
    assert ("is no MVC" in normalisation_result(study, [track]).summary) == (name != "MVC")


def test_sides_that_are_shares_of_themselves_say_so():
    tracks = [
        replace(t, setup=replace(t.setup, muscle="Biceps", side=side), reference=Reference("mvc"))
        for t, side in zip(STUDY.state.tracks, ("right", "left"), strict=True)
    ]
    assert (
        "hides a difference" in symmetry_result(STUDY.at(STUDY.state.with_tracks(*tracks))).summary
    )


@pytest.mark.parametrize(
    ("copy", "gain"),
    [(lambda x: x, 1), (lambda x: x, 50), (np.round, 1), (lambda x: x[2500:6500], 1)],
    ids=["renamed", "gain set on the task only", "rounded", "cut"],
)
def test_a_copy_of_the_task_is_refused_as_an_mvc(tmp_path, copy, gain):
    opened = open_detected(write_csv(tmp_path / "task.csv", a=emg()))
    opened.review.set_up(["a"], gain=gain)
    study, tracks = opened.now, opened.now.state.analysed()
    with pytest.raises(AnalysisError, match="same signal"):
        references_from(
            str(write_csv(tmp_path / "b.csv", a=copy(emg()))), "mvc", tracks, {}, task=study
        )
    another = write_csv(tmp_path / "c.csv", a=emg(seed=1))
    assert references_from(str(another), "mvc", tracks, {}, task=study)


def test_a_stored_mvc_that_equals_the_tasks_peak_is_remarked_on():
    peak = measure_reference(STUDY, STUDY.state.track("a"), Reference("mvc"))
    for value, remarks in ((peak, 1), (1.01 * peak, 0)):
        study, track = with_track(STUDY, "a", reference=Reference("mvc", None, value, "copy.csv"))
        assert len(reference_remarks(study, [track])) == remarks
        assert "trace was not kept" in normalisation_result(study, [track]).summary


@pytest.mark.parametrize(
    ("reference", "remarked"),
    [
        (Reference("mvc", (2900, 4100)), True),
        (Reference("mvc", value=260), False),
        (Reference("rest"), False),
    ],
)
def test_well_over_100_percent_mvc_is_remarked_on(reference, remarked):
    study, _ = with_track(STUDY, "a", reference=reference)
    tracks = study.state.analysed()
    summary = normalisation_result(study, tracks, tracks[1]).summary
    assert ("well over 100% MVC: a 150%" in summary) == remarked
    assert ("well over" in str(contents_of(study, ()).front)) == remarked


def test_three_mvcs_are_each_found_in_their_burst():
    effort = effort_of(STUDY, STUDY.state.track("a"), Reference("mvc3"))
    for (start_s, stop_s), (onset_s, offset_s) in zip(effort.spans_s, BURSTS_S[:3], strict=True):
        assert onset_s <= start_s and stop_s <= offset_s and stop_s - start_s == pytest.approx(0.5)


def test_the_trace_of_an_mvc_outlives_its_file(tmp_path):
    samples = emg([(20, 20.5)], 40, strength=400)
    samples[15_000:16_000] = np.nan
    opened = open_detected(path := write_csv(tmp_path / "task.csv", a=emg(seed=1)))
    state, mvc = opened.review.state, write_csv(tmp_path / "mvc.csv", a=samples)
    found = references_from(str(mvc), "mvc", state.analysed(), {}, task=opened.now)
    opened.review.apply("Set", state.with_tracks(replace(state.track("a"), reference=found["a"])))
    opened.store.save(opened.saved())
    mvc.unlink()
    study = open_detected(path).now
    assert study.state.track("a").reference == found["a"]
    result = normalisation_result(study, study.state.analysed())
    trace, span, _ = result.charts[1].series
    assert "20.0–20.5 s" in result.summary and span.x == pytest.approx([20, 20.5], abs=0.03)
    assert 20 <= trace.x[np.nanargmax(trace.y)] <= 20.55 and np.isnan(trace.y).any()
    assert np.nanmax(trace.y) == pytest.approx(np.nanmax(samples), rel=0.1)
    with pytest.raises(DamagedReviewError):
        decode(Encoder().encode(opened.saved()).replace(b'"trace": [', b'"trace": ["x", '))


@pytest.mark.parametrize(
    ("span", "name"), [([1000, 1800], "MVC"), (None, "task"), ([0, 7000], "task")]
)
def test_a_reference_of_release_0_1_keeps_its_value_under_its_right_name(tmp_path, span, name):
    top = json.loads((SAMPLES / "version-1" / "unchecked" / "arm.csv.review.json").read_text())
    top["tracks"][0]["reference"] = {"kind": "mvc", "span": span, "value": None, "source": ""}
    (tmp_path / "arm.csv.review.json").write_text(json.dumps(top))
    study = open_detected(shutil.copy(SAMPLES / "version-1" / "arm.csv", tmp_path)).now
    track = study.state.tracks[0]
    squares = study.cleaned(track, *(span or ())) ** 2
    row = burst_rows(study, track)[0][1]
    expected = np.sqrt(np.convolve(squares, np.ones(500) / 500, "valid").max())
    assert row["reference_value"] == pytest.approx(expected) and row["reference"].endswith(name)


def test_a_weak_mvc_is_remarked_on_though_no_whole_burst_exceeds_it():
    spans_s = {"a": [(3, 4), (4.2, 6.8)]}
    study = reviewed(recording_of(a=SIGNAL), HUM_LEFT_IN, spans_s)[0]
    study, track = with_track(study, "a", reference=Reference("mvc", (2900, 4100)))
    assert max(row["rms_percent"] for _, row in burst_rows(study, track)) < 105
    assert "well over 100% MVC: a 150%" in reference_remarks(study, [track])[0]


@pytest.mark.parametrize(("kind", "over"), [("mvc", [2]), ("typed", [])])
def test_a_burst_well_over_its_mvc_is_flagged(kind, over):
    rows = burst_rows(*with_track(STUDY, "a", reference=Reference(kind, value=180)))
    assert [n for n, (_, row) in enumerate(rows) if "over_mvc" in row["flags"]] == over


CLIPPED_AT_FIRST = (CLEAN * np.where(TIME_S < 5, 3, 1)).clip(-550, 550)


@pytest.mark.parametrize(
    ("samples", "reference", "excluded", "faults"),
    [
        (CLEAN, Reference("mvc"), (), ()),
        (CLIPPED_AT_FIRST, Reference("mvc", (0, 5000)), (), ("clipping",)),
        (CLIPPED_AT_FIRST, Reference("mvc", (6000, 9000)), (), ()),
        (CLIPPED_AT_FIRST, Reference("mean"), (), ("clipping",)),
        (CLIPPED_AT_FIRST, Reference("mean"), ((0, 5500),), ()),
        (CLIPPED_AT_FIRST, Reference("rest"), (), ()),
        (CLEAN + knocks([4.2]), Reference("peak"), (), ("movement_artefact",)),
        (CLEAN + knocks([4.2]), Reference("peak", (6000, 9000)), (), ()),
    ],
)
def test_what_spoils_a_reference(samples, reference, excluded, faults):
    study = reviewed(recording_of(a=samples))[0]
    study, track = with_track(study, "a", reference=reference, excluded=excluded)
    assert reference_faults(study, track) == faults
    assert ("spoilt_reference" in burst_rows(study, track)[-1][1]["flags"]) == bool(faults)


def test_the_faults_of_the_bursts_are_in_the_caption():
    study = reviewed(recording_of(a=CLIPPED_AT_FIRST))[0]
    assert "Take care: clipping" in normalisation_result(study, study.state.analysed()).caption


def test_a_spoilt_mvc_is_kept_as_such_and_said_wherever_it_is_used(tmp_path):
    opened = open_detected(path := write_csv(tmp_path / "task.csv", a=CLEAN, b=CLEAN))
    state, mvc = opened.review.state, write_csv(tmp_path / "mvc.csv", a=CLIPPED_AT_FIRST)
    found = references_from(str(mvc), "mvc", state.analysed(), {})
    opened.review.apply("Set", state.with_tracks(replace(state.track("a"), reference=found["a"])))
    opened.store.save(opened.saved())
    mvc.unlink()
    study, said = open_detected(path).now, "a, MVC (mvc.csv): clipping"
    tracks = study.state.analysed()
    for result in (
        normalisation_result(study, tracks),
        cycles_result(study, tracks, tracks),
        fatigue_result(study, tracks),
    ):
        result = marked(result, study)
        assert said in result.warning
        assert {r["channel"] for r in result.rows if "spoilt_reference" in r["flags"]} == {"a"}
    assert not marked(fatigue_result(study, tracks[1:]), study).warning
    assert said in contents_of(study, ()).front[0].text
    later = contents_of(reviewed(recording_of(a=CLEAN))[0], (), earlier=Earlier(study, {})).front
    assert any(said in b.text and "Earlier" in b.text for b in later if isinstance(b, Caution))
    with pytest.raises(DamagedReviewError):
        decode(Encoder().encode(opened.saved()).replace(b'"faults": [', b'"faults": ["x", '))
