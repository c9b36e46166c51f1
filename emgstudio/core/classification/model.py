"""A trained classifier as plain numbers, so that it can be saved and applied without pickle."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from emgstudio.core.classification.features import (
    FEATURE_COUNTS,
    features_of,
    lane_of,
    matching_tracks,
)
from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.bursts import Guess
from emgstudio.core.study.study import Study


@dataclass(frozen=True, eq=False)
class Model:
    """Standardised features go through layers with ReLU between them, and a softmax at the end."""

    channels: tuple[tuple[str, str], ...]
    feature_set: str
    labels: tuple[str, ...]
    mean: np.ndarray
    scale: np.ndarray
    layers: tuple[tuple[np.ndarray, np.ndarray], ...]

    def probabilities(self, features: np.ndarray) -> np.ndarray:
        values = (features - self.mean) / self.scale
        for number, (weights, biases) in enumerate(self.layers):
            values = (np.maximum(values, 0) if number else values) @ weights + biases
        # For two classes there is one output: the log odds of the second.
        return scipy.special.softmax(
            values if values.shape[1] > 1 else np.hstack((0 * values, values)), axis=1
        )

    def predict(self, features: np.ndarray) -> np.ndarray:
        return np.array(self.labels, object)[self.probabilities(features).argmax(axis=1)]

    def guesses(self, study: Study) -> dict[int, Guess]:
        """By id, for the movements that have no label."""
        tracks = matching_tracks(study, self.channels)
        lane = lane_of(study)
        bursts = [burst for burst in lane.counted() if not burst.label]
        features = features_of(
            study,
            tracks,
            np.reshape([b.span for b in bursts], (-1, 2)) / lane.rate_hz,
            self.feature_set,
        )
        usable = np.flatnonzero(np.isfinite(features).all(axis=1))
        rows = self.probabilities(features[usable])
        return {
            bursts[n].id: Guess(self.labels[row.argmax()], round(float(row.max()), 3))
            for n, row in zip(usable, rows, strict=True)
        }

    def to_dict(self) -> dict[str, Any]:
        layers = [
            {"weights": weights.tolist(), "biases": biases.tolist()}
            for weights, biases in self.layers
        ]
        return vars(self) | {
            "mean": self.mean.tolist(),
            "scale": self.scale.tolist(),
            "layers": layers,
        }

    @classmethod
    def from_dict(cls, stored: dict[str, Any]) -> "Model":
        """Raises `ValueError`, `KeyError` or `TypeError` unless the parts fit together."""
        model = cls(
            tuple((str(name), str(unit)) for name, unit in stored["channels"]),
            stored["feature_set"],
            tuple(map(str, stored["labels"])),
            np.array(stored["mean"], float),
            np.array(stored["scale"], float),
            tuple(
                (np.array(layer["weights"], float), np.array(layer["biases"], float))
                for layer in stored["layers"]
            ),
        )
        with np.errstate(all="ignore"):
            trial = model.probabilities(
                np.zeros((1, len(model.channels) * FEATURE_COUNTS[model.feature_set]))
            )
        if trial.shape != (1, len(model.labels)) or not np.isfinite(trial).all():
            raise ValueError(trial.shape)
        return model


def with_guesses(lane: Track, guesses: dict[int, Guess]) -> Track:
    return replace(
        lane,
        bursts=tuple(b if b.label else replace(b, guess=guesses.get(b.id)) for b in lane.bursts),
    )
