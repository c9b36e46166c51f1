"""Straight lines and means, with their uncertainty."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.foundation.deferred_scipy import scipy

FEWEST_FOR_A_LINE = 4
# ERD and coherence are asked of the same data, so each gets half of the 5% of false findings.
FALSE_FINDINGS = 0.025


def t_quantile(freedom: float) -> float:
    """For a two-sided 95% interval."""
    return float(scipy.special.stdtrit(freedom, 0.975))


@dataclass(frozen=True)
class Line:
    intercept: float
    slope: float
    margin: float
    """Half the width of the slope's 95% confidence interval."""
    p_value: float
    mean_x: float
    spread_x: float

    @property
    def direction(self) -> int:
        """1 or −1 if the interval excludes zero, else 0."""
        return int(np.sign(self.slope)) if abs(self.slope) > self.margin else 0

    def at(self, x: np.ndarray | float) -> np.ndarray:
        return self.intercept + self.slope * np.asarray(x)

    def band(self, x: np.ndarray) -> np.ndarray:
        """Half the width of the line's 95% confidence band."""
        return self.margin * np.hypot(self.spread_x, x - self.mean_x)


def fit_line(x: np.ndarray, y: np.ndarray) -> Line | None:
    """Least squares over the known points; None if they are too few.

    If successive residuals are clearly alike, as when effort waxes and wanes, the points are
    counted as fewer, so that a slow wave is not taken for a trend.
    """
    x, y = x[np.isfinite(y)], y[np.isfinite(y)]
    count = len(x)
    if count < FEWEST_FOR_A_LINE or not np.ptp(x):
        return None
    centred = x - x.mean()
    slope = float(centred @ y / (centred @ centred))
    residuals = y - y.mean() - slope * centred
    scatter = float(residuals @ residuals)
    likeness = float(residuals[1:] @ residuals[:-1]) / scatter if scatter else 0.0
    worth = (
        max(3.0, count * (1 - likeness) / (1 + likeness))
        if likeness > 2 / np.sqrt(count)
        else count
    )
    error = max(
        float(np.sqrt(scatter / (worth - 2) / (centred @ centred))),
        1e-12 * abs(y.mean()) / np.ptp(x),
        1e-300,
    )
    p_value = float(2 * scipy.special.stdtr(worth - 2, -abs(slope) / error))
    return Line(
        float(y.mean() - slope * x.mean()),
        slope,
        t_quantile(worth - 2) * error,
        p_value,
        float(x.mean()),
        float(x.std()),
    )


def mean_and_sd(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Down the rows, over the known values; NaN where there are none, or for the SD only one."""
    known = np.isfinite(values)
    count = known.sum(axis=0)
    mean = np.where(known, values, 0).sum(axis=0) / np.where(count > 0, count, np.nan)
    squares = np.where(known, (values - mean) ** 2, 0).sum(axis=0)
    return mean, np.sqrt(squares / np.where(count > 1, count - 1, np.nan))


def wilson_interval(successes: int, count: int) -> tuple[float, float]:
    z2, share = 1.96**2, successes / count
    half = np.sqrt(z2 * share * (1 - share) / count + (z2 / (2 * count)) ** 2)
    return tuple(
        float((share + z2 / (2 * count) + sign * half) / (1 + z2 / count)) for sign in (-1, 1)
    )  # type: ignore[return-value]
