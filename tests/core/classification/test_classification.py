import json
from dataclasses import replace

import numpy as np
import pytest
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from support import needs_shared, open_detected, real

from emgstudio.core.classification import training
from emgstudio.core.classification.features import examples_of, pooled
from emgstudio.core.classification.model import with_guesses
from emgstudio.core.classification.training import estimate, subset, train
from emgstudio.core.foundation.errors import AnalysisError, ReadError
from emgstudio.core.review.tracks import MOVEMENTS
from emgstudio.io.reviews.opening import Request, open_reviewed
from emgstudio.io.storage.model_file import load_model, save_model


def gestures(seed=0):
    return open_reviewed(Request(f"simulation:gestures?seed={seed}"))


@pytest.fixture(scope="module")
def examples():
    return examples_of(gestures().now, "basic")


@pytest.mark.parametrize("classifier", ["mlp", "lda"])
def test_gestures_are_named_and_shuffled_labels_are_not(examples, classifier):
    found = estimate(examples, classifier)
    assert (
        found.accuracy >= 0.9
        and found.chance == pytest.approx(1 / 6)
        and found.confusion.sum() == 60
    )
    shuffled = replace(examples, features=np.random.default_rng(0).permutation(examples.features))
    assert estimate(shuffled, classifier).accuracy < 0.33


def test_no_repetition_or_scaling_crosses_the_split(examples, monkeypatch):
    doubled = subset(examples, np.repeat(np.arange(60), 2))  # two segments of each repetition
    sizes, fit = [], training._fit

    def watched(given, *rest):
        model = fit(given, *rest)
        np.testing.assert_allclose(model.mean, given.features.mean(axis=0))
        assert set(np.unique(given.features, axis=0, return_counts=True)[1]) == {2}
        sizes.append(len(given.labels))
        return model

    monkeypatch.setattr(training, "_fit", watched)
    estimate(doubled, "lda")
    assert sizes == [96] * 5


@pytest.mark.parametrize("count", [2, 6])
def test_the_plain_model_gives_scikit_learns_probabilities(examples, count):
    some = subset(examples, np.isin(examples.labels, sorted(set(examples.labels))[:count]))
    theirs = make_pipeline(
        StandardScaler(), LinearDiscriminantAnalysis(solver="lsqr", shrinkage=0.3)
    ).fit(some.features, some.labels)
    np.testing.assert_allclose(
        train(some, "lda").probabilities(examples.features),
        theirs.predict_proba(examples.features),
        atol=1e-9,
    )


def test_suggestions_are_the_models_until_accepted():
    opened = gestures()
    review, bursts = opened.review, opened.review.state.track(MOVEMENTS).bursts
    review.annotate([burst.id for burst in bursts[24:]], label="")
    guesses = train(examples_of(opened.now, "rich")).guesses(opened.now)
    assert (
        len(guesses) == 36 and np.mean([guesses[b.id].label == b.label for b in bursts[24:]]) > 0.8
    )
    review.apply(
        "suggest", review.state.with_tracks(with_guesses(review.state.track(MOVEMENTS), guesses))
    )
    assert len(examples_of(opened.now, "basic").labels) == 24
    review.accept([bursts[30].id])
    accepted = review.state.track(MOVEMENTS).bursts[30]
    assert (accepted.label, accepted.guess) == (guesses[accepted.id].label, None)


def test_several_recordings_are_split_by_recording():
    found = estimate(pooled([gestures(0).now, gestures(1).now], "basic"), "lda")
    assert found.split_by == "recording" and found.confusion.sum() == 120 and found.accuracy > 0.9


def test_a_saved_model_is_json_and_checks_its_channels(examples, tmp_path):
    model, path = train(examples), tmp_path / "hand.model.json"
    save_model(model, path)
    np.testing.assert_array_equal(
        load_model(path).probabilities(examples.features), model.probabilities(examples.features)
    )
    other = gestures(1)
    other.review.set_up(["Forearm 3"], name="Thumb")
    with pytest.raises(AnalysisError, match=r"channels differ.*Forearm 3"):
        load_model(path).guesses(other.now)
    path.write_text(json.dumps(json.loads(path.read_text()) | {"mean": [1, 2]}))
    with pytest.raises(ReadError, match="damaged"):
        load_model(path)


@needs_shared
@pytest.mark.parametrize("confirmed", [False, True])
def test_the_real_gestures_fill_the_lane_but_are_too_few(confirmed):
    from emgstudio.io.recordings.source.answers import Answers

    study = open_detected(
        real("plain-text/myo-six-gestures.txt"),
        answers=Answers(time_unit="ms") if confirmed else None,
    ).now
    assert [burst.label for burst in study.state.track(MOVEMENTS).bursts] == list("123456")
    assert study.recording.duration_s == pytest.approx(30.659)
    with pytest.raises(AnalysisError, match="too few repetitions"):
        estimate(examples_of(study, "basic"))
