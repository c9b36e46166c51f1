"""`read` and `detect`: a recording's signals and their bursts, without a review."""

import math
import os
import warnings
from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from emgstudio.core.cleaning.steps import clean
from emgstudio.core.detection import pipeline
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.bursts import DOUBTS
from emgstudio.core.signal.recording import Recording
from emgstudio.core.study.measures import is_cut_off
from emgstudio.io.recordings.reading import read_recording
from emgstudio.io.recordings.source.answers import AnsweredKind, Answers

if TYPE_CHECKING:
    import pandas


def read(
    path: str | os.PathLike[str],
    rate_hz: float | None = None,
    *,
    replace_rate: bool = False,
    unit: str | None = None,
    gain: float = 1.0,
    time_column: str | None = None,
    time_unit: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    kinds: Mapping[str, AnsweredKind] | None = None,
) -> Recording:
    """Read a recording. What the reader has to say about it is in `Recording.notices`.

    Parameters
    ----------
    rate_hz
        The sampling rate, for a file that states none.
    replace_rate
        Use `rate_hz` even if the file states a rate.
    unit, gain
        "V", "mV" or "uV", and the amplifier's gain, for signals whose unit the file does not state.
    time_column, time_unit
        The column of times (or "none"), and its unit: "s", "ms", "us", "ns" or "min".
    decimal, encoding
        For text in which they are ambiguous: "." or ",", and a name such as "cp1250".
    kinds
        Channel kinds by name, to correct those that were worked out. Besides those of a `Channel`
        there are "raw" and "envelope", for a muscle's signal that was taken for the other.

    Raises
    ------
    RateNeededError
        If the file states no rate and none is given.
    EmgStudioError
        If the file cannot be read; the message names the cause.
    """
    answers = Answers(
        rate_hz, replace_rate, unit, gain, time_column, time_unit, decimal, encoding, kinds or {}
    )
    recording = read_recording(path, answers, closes_skips=True)
    for assumption in recording.assumptions:
        warnings.warn(assumption, stacklevel=2)
    return recording


def detect(
    samples: ArrayLike, rate_hz: float, method: str = "auto", **parameters: float | str | bool
) -> "pandas.DataFrame":
    """Find the bursts in one raw channel, in any unit. Missing samples are NaN.

    `method` and `parameters` are those that `emgstudio methods` lists. Notices, such as a band
    lowered to suit the rate, are in the result's `attrs["notices"]`.

    Returns
    -------
    pandas.DataFrame
        A row for each burst: `onset_s`, `offset_s`, `cut_off`, and from "auto" also `confidence`
        (0-1) and the 90% intervals `onset_low_s`, `onset_high_s`, `offset_low_s`, `offset_high_s`.
        Under a confidence of 0.7, `doubt` says why in a few words.
    """
    import pandas

    settings = Settings.named(method, parameters)
    raw, filtering = _one_channel(samples, rate_hz), not settings.method.filters_itself
    cleaned = clean(raw, float(rate_hz), settings.cleaning, filtering=filtering)
    (detection,) = pipeline.run([cleaned], settings)
    unknown = (math.nan, math.nan)
    rows = [
        (f.start, f.stop, *(f.start_range or unknown), *(f.stop_range or unknown))
        for f in detection.findings
    ]
    onset_s, offset_s, *intervals_s = np.reshape(rows, (-1, 6)).T / rate_hz
    intervals = "onset_low_s", "onset_high_s", "offset_low_s", "offset_high_s"
    cut_off = [is_cut_off(cleaned.samples, f.span, rate_hz) for f in detection.findings]
    table = pandas.DataFrame(
        {
            "onset_s": onset_s,
            "offset_s": offset_s,
            "cut_off": np.array(cut_off, bool),
            "confidence": np.array([f.confidence for f in detection.findings], float),
            **dict(zip(intervals, intervals_s, strict=True)),
            "doubt": np.array([DOUBTS.get(f.doubt, "") for f in detection.findings], str),
        }
    )
    table.attrs["notices"] = [*cleaned.notices, *detection.notices]
    return table


def _one_channel(samples: ArrayLike, rate_hz: float) -> np.ndarray:
    Answers(rate_hz=rate_hz or 0)
    try:
        values = np.atleast_1d(np.squeeze(np.asarray(samples, float)))
    except (TypeError, ValueError):
        raise SettingsError(tr("The samples must be numbers.")) from None
    if values.ndim != 1:
        raise SettingsError(tr("Give one channel at a time, as a one-dimensional array."))
    return np.where(np.isinf(values), np.nan, values) if np.isinf(values).any() else values
