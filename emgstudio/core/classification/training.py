"""Training a classifier, and estimating its accuracy on movements that it has not seen."""

import warnings
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from emgstudio.core.analysis.statistics import wilson_interval
from emgstudio.core.classification.features import Examples
from emgstudio.core.classification.model import Model
from emgstudio.core.foundation.deferred_scipy import IMPORTING
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import phrase, tr

CLASSIFIERS = {"mlp": phrase("Neural network (MLP)"), "lda": phrase("Linear discriminant (LDA)")}
FEWEST_REPETITIONS = 3  # one each to train on, to validate and to test
MOST_FOLDS = 5
HIDDEN_UNITS = 32
PENALTIES = (1.0, 0.1, 5.0)  # the first wins a tie


@dataclass(frozen=True, eq=False)
class Estimate:
    labels: tuple[str, ...]
    confusion: np.ndarray
    """Counts, with a row for each true label and a column for each predicted one."""
    split_by: str

    @property
    def accuracy(self) -> float:
        return float(np.trace(self.confusion) / self.confusion.sum())

    @property
    def interval(self) -> tuple[float, float]:
        return wilson_interval(int(np.trace(self.confusion)), int(self.confusion.sum()))

    @property
    def chance(self) -> float:
        """The accuracy of always naming the commonest label."""
        return float(self.confusion.sum(axis=1).max() / self.confusion.sum())


def subset(examples: Examples, chosen: np.ndarray) -> Examples:
    parts: dict[str, Any] = {
        n: getattr(examples, n)[chosen] for n in ("features", "labels", "repetitions", "recordings")
    }
    return replace(examples, **parts)


def _repetitions(examples: Examples) -> np.ndarray:
    """Each example's place among the repetitions of its label, over all recordings."""
    places = np.zeros(len(examples.labels), int)
    for label in set(examples.labels):
        own = examples.labels == label
        pairs = np.column_stack((examples.recordings[own], examples.repetitions[own]))
        places[own] = np.unique(pairs, axis=0, return_inverse=True)[1].ravel()
    return places


def _fewest(examples: Examples) -> tuple[int, str]:
    places = _repetitions(examples)
    return min(
        (int(places[examples.labels == label].max()) + 1, label) for label in set(examples.labels)
    )


def _need_two_labels(examples: Examples) -> None:
    if len(set(examples.labels)) < 2:
        raise AnalysisError(
            tr("Label a few movements first: at least two kinds, and three or more of each.")
        )


def train(examples: Examples, classifier: str = "mlp") -> Model:
    """The network's weight penalty is chosen on a repetition that is held back for validation."""
    _need_two_labels(examples)
    if classifier == "lda" or _fewest(examples)[0] < 2:
        return _fit(examples, classifier, PENALTIES[0])
    held = _repetitions(examples) % 4 == 1

    def accuracy(penalty: float) -> float:
        predicted = _fit(subset(examples, ~held), classifier, penalty).predict(
            examples.features[held]
        )
        return float(np.mean(predicted == examples.labels[held]))

    return _fit(examples, classifier, max(PENALTIES, key=accuracy))


def _fit(examples: Examples, classifier: str, penalty: float) -> Model:
    with IMPORTING:
        from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
        from sklearn.neural_network import MLPClassifier
        from sklearn.preprocessing import StandardScaler

    labels, targets = np.unique(examples.labels, return_inverse=True)
    scaler = StandardScaler().fit(examples.features)
    features = scaler.transform(examples.features)
    with warnings.catch_warnings(action="ignore"):  # of slow convergence, or of a class of one
        if classifier == "mlp":
            network = MLPClassifier(
                (HIDDEN_UNITS,), alpha=penalty, solver="lbfgs", max_iter=150, random_state=0
            ).fit(features, targets)
            layers = tuple(zip(network.coefs_, network.intercepts_, strict=True))
        elif len(targets) <= len(labels):
            raise AnalysisError(tr("LDA needs more than one movement of each kind."))
        else:
            lda = LinearDiscriminantAnalysis(solver="lsqr", shrinkage=0.3).fit(features, targets)
            layers = ((lda.coef_.T, lda.intercept_),)
    return Model(
        examples.channels, examples.feature_set, tuple(labels), scaler.mean_, scaler.scale_, layers
    )


def estimate(
    examples: Examples, classifier: str = "mlp", check: Callable[[], None] = lambda: None
) -> Estimate:
    """Cross-validation: by recording if each label is in several, and otherwise by repetition."""
    _need_two_labels(examples)
    fewest, label = _fewest(examples)
    if fewest < FEWEST_REPETITIONS:
        raise AnalysisError(
            tr(
                "There are too few repetitions for an honest estimate of accuracy: “{label}” has "
                "{count}, "
                "and each movement needs at least three.",
                label=label,
                count=fewest,
            )
        )
    labels = sorted(set(examples.labels))
    by_recording = all(len(set(examples.recordings[examples.labels == one])) > 1 for one in labels)
    folds = (
        examples.recordings if by_recording else _repetitions(examples) % min(MOST_FOLDS, fewest)
    )
    confusion = np.zeros((len(labels), len(labels)), int)
    for fold in np.unique(folds):
        check()
        test = subset(examples, folds == fold)
        predicted = train(subset(examples, folds != fold), classifier).predict(test.features)
        np.add.at(
            confusion,
            ([labels.index(one) for one in test.labels], [labels.index(one) for one in predicted]),
            1,
        )
    return Estimate(tuple(labels), confusion, "recording" if by_recording else "repetition")
