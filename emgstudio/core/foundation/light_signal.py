"""The few functions of `scipy.signal` that every detection needs, without importing it.

That import brings statistics, optimisation and geometry along, and takes longer than detecting a
small file. These give SciPy's numbers, through its own compiled loops, for the arguments that are
usual here. For any others they ask SciPy.
"""

import functools
from typing import Any

import numpy as np

from emgstudio.core.foundation.stand_in import Load, StandIn, kernel, or_scipys


class LightSignal(StandIn):
    _module = "scipy.signal"

    def __init__(self, load: Load) -> None:
        super().__init__(load)
        self.windows = _Windows(load)
        self._filter = kernel("scipy.signal._sosfilt")._sosfilt
        peaks = kernel("scipy.signal._peak_finding_utils")
        self._maxima, self._far_apart = peaks._local_maxima_1d, peaks._select_by_peak_distance
        # The loops are private to SciPy, so a new release may change what they take or give.
        halving = self.sosfilt(np.array([[1, 0, 0, 1, -0.5, 0]]), np.array([4.0, 0, 0]))
        found = self.find_peaks(np.array([0.0, 2, 0, 3, 0, 0, 1, 0]), distance=3)[0]
        if halving.tolist() != [4, 2, 1] or found.tolist() != [3, 6]:
            raise ImportError("SciPy's loops have changed")

    @or_scipys
    def butter(
        self, order: int, corners: Any, btype: str = "lowpass", *, fs: float, output: str
    ) -> np.ndarray | None:
        shares = np.atleast_1d(np.asarray(corners, float)) / (fs / 2)
        usual = (
            output == "sos"
            and len(shares) == {"lowpass": 1, "highpass": 1, "bandpass": 2}.get(btype)
            and order * len(shares) in range(2, 18, 2)
            and order == int(order)
            and (np.diff([0, *shares, 1]) > 0).all()
        )
        return _butterworth(order, shares, btype) if usual else None

    @or_scipys
    def sosfilt(self, sections: np.ndarray, samples: Any, *, zi: Any = None) -> Any:
        state = np.zeros((len(sections), 2)) if zi is None else np.array(zi, float, order="C")
        if not (_is_signal(samples) and _are_sections(sections)):
            return None
        if state.shape != (len(sections), 2):
            return None
        filtered = np.array(samples, order="C")
        self._filter(np.array(sections, float, order="C"), filtered[None], state[None])
        return filtered if zi is None else (filtered, state)

    @or_scipys
    def sosfiltfilt(
        self, sections: np.ndarray, samples: Any, axis: int = -1, *, padlen: int
    ) -> np.ndarray | None:
        if np.size(samples) and np.ndim(samples) > 1:
            along = functools.partial(self.sosfiltfilt, sections, padlen=padlen)
            return np.apply_along_axis(along, axis, samples)
        if not _is_signal(samples) or padlen not in range(1, len(samples)):
            return None
        before, after = samples[padlen:0:-1], samples[-2 : -padlen - 2 : -1]
        padded = np.r_[2 * samples[0] - before, samples, 2 * samples[-1] - after]
        settled = self.sosfilt_zi(sections)
        for _ in range(2):
            padded = self.sosfilt(sections, padded, zi=settled * padded[0])[0][::-1]
        return padded[padlen:-padlen]

    @or_scipys
    def sosfilt_zi(self, sections: np.ndarray) -> np.ndarray | None:
        """The state that a constant input of 1 leaves as it is."""
        if not _are_sections(sections):
            return None
        states, level = np.empty((len(sections), 2)), 1.0
        for n, (b, a) in enumerate(sections.reshape(-1, 2, 3)):
            states[n] = level * np.linalg.solve([[1 + a[1], -1], [a[2], 1]], b[1:] - a[1:] * b[0])
            level *= b.sum() / a.sum()
        return states

    @or_scipys
    def find_peaks(
        self, values: Any, height: Any = None, *, distance: float
    ) -> tuple[np.ndarray, dict[str, np.ndarray]] | None:
        if not _is_signal(values) or (distance or 0) < 1 or isinstance(height, tuple | list):
            return None
        values = np.require(values, requirements=["C", "W"])
        peaks = self._maxima(values)[0]
        if height is not None:
            peaks = peaks[values[peaks] >= np.broadcast_to(height, values.shape)[peaks]]
        peaks = peaks[self._far_apart(peaks, values[peaks], distance)]
        return peaks, {} if height is None else {"peak_heights": values[peaks]}


class _Windows(StandIn):
    _module = "scipy.signal.windows"

    @or_scipys
    def tukey(self, size: int, alpha: float) -> np.ndarray | None:
        if size < 2 or not 0 < alpha < 1:
            return None
        from_end = np.minimum(np.arange(size), np.arange(size)[::-1])
        return 0.5 * (1 + np.cos(np.pi * np.minimum(2 * from_end / alpha / (size - 1) - 1, 0)))


def _are_sections(sections: Any) -> bool:
    is_table = isinstance(sections, np.ndarray) and sections.shape[1:] == (6,)
    return is_table and sections.dtype == float and bool((sections[:, 3] == 1).all())


def _is_signal(values: Any) -> bool:
    is_row = type(values) is np.ndarray and values.ndim == 1
    return is_row and values.dtype == float and len(values) > 0


def _butterworth(order: int, shares: np.ndarray, kind: str) -> np.ndarray:
    """Sections of an even number of poles, with corners at `shares` of the Nyquist frequency.

    The steps are in SciPy's order, so that they round as its do.
    """
    warped = 4 * np.tan(np.pi * shares / 2)
    poles = -np.exp(1j * np.pi * np.arange(1.0 - order, order, 2) / (2 * order))
    if kind == "lowpass":
        poles, gain = warped[0] * poles, float(warped[0]) ** order
    elif kind == "highpass":
        poles, gain = warped[0] / poles, (1 / np.prod(-poles)).real
    else:
        width, centre = float(warped[1] - warped[0]), float(np.sqrt(warped[0] * warped[1]))
        half = poles * width / 2
        apart = np.sqrt(half**2 - centre**2)
        poles, gain = np.concatenate((half + apart, half - apart)), width**order
    at_rest = 0 if kind == "lowpass" else order  # zeros at 0 Hz; the others are at the Nyquist
    gain *= (4.0**at_rest / np.prod(4 - poles)).real
    zeros = [-1.0] * (len(poles) - at_rest) + [1.0] * at_rest
    poles = (4 + poles) / (4 - poles)
    is_real = np.abs(poles.imag) <= 100 * np.finfo(float).eps * np.abs(poles)
    upper, lower = (poles[~is_real & (side * poles.imag > 0)] for side in (1, -1))
    pairs = [(pole, pole.conjugate()) for pole in (np.sort(upper) + np.sort(lower.conj())) / 2]
    if is_real.any():  # the two that a wide band of an odd order has
        pairs.append(tuple(sorted(poles[is_real].real, key=abs, reverse=True)))
    sections = []
    # The pair that rings longest comes last, and has the first choice of zeros.
    for pair in sorted(pairs, key=lambda pair: abs(1 - abs(pair[0]))):
        nearest = [zeros.pop(int(np.argmin(np.abs(np.subtract(zeros, pair[0]))))) for _ in pair]
        sections.append([*np.poly(nearest), *np.poly(pair).real])
    result = np.array(sections[::-1])
    result[0, :3] *= gain
    return result
