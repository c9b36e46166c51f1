"""The cleaning that every measure and every envelope starts from."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from emgstudio.core.cleaning import cancelling
from emgstudio.core.cleaning.faults import dropouts
from emgstudio.core.cleaning.filters import across_gaps, band_pass, fill_gaps, usable_band
from emgstudio.core.cleaning.heartbeat import find_heartbeat, heartbeat_waveform
from emgstudio.core.cleaning.mains import find_hum, hum_waveform, loud_hum
from emgstudio.core.cleaning.settings import Cleaning
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import Stored
from emgstudio.core.signal.shapes import SLOWEST_ENVELOPE_HZ, Form, is_envelope, is_rectified
from emgstudio.core.signal.spans import Span, lengths, to_mask

LEAST_USEFUL_DB = 1.0
LMS_RUN_IN_S = 10.0
MOST_LOST_OF_ENVELOPE = 0.2  # one that stands still for longer was logged in steps, or is at rest


@dataclass(frozen=True, eq=False)
class Cleaned:
    samples: np.ndarray = field(repr=False)
    source: np.ndarray | Stored = field(repr=False)
    rate_hz: float
    band_hz: tuple[float, float]
    notices: tuple[str, ...] = ()
    memo: dict[str, Any] | None = field(default=None, repr=False)
    """Where a method may keep its work, if this signal is short and will be detected on again."""
    form: Form = "raw"
    """Only a signal that came raw was filtered."""

    @property
    def unfiltered(self) -> np.ndarray:
        """The signal with only its noise cancelled, for a method that does its own cleaning.

        The band-pass blurs the edges of strong bursts, and what is left of a removed heartbeat
        can only be told from muscle by the beat itself.
        """
        return _loaded(self.source)

    @property
    def bytes_held(self) -> int:
        return self.samples.nbytes * (1 if isinstance(self.source, Stored) else 2)

    def without(self, spans: tuple[Span, ...]) -> "Cleaned":
        """A copy in which `spans` are missing."""
        if not spans:
            return self
        samples = self.samples.copy()
        unfiltered = self.unfiltered.copy()
        for start, stop in spans:
            samples[start:stop] = unfiltered[start:stop] = np.nan
        return replace(self, samples=samples, source=unfiltered, memo=None)


def _loaded(source: np.ndarray | Stored) -> np.ndarray:
    return np.asarray(source.read(0, source.size) if isinstance(source, Stored) else source, float)


def clean(
    raw: np.ndarray | Stored,
    rate_hz: float,
    cleaning: Cleaning,
    noise: np.ndarray | None = None,
    filtering: bool = True,
    envelope: bool | None = None,
) -> Cleaned:
    """`noise` is the reference channel, or the stretch of rest, if `cleaning` needs one.

    Without `filtering` it stops at `unfiltered`, for a caller that has no use for more.
    `envelope` is whether the signal is one already, if that is known.
    """
    samples = loaded = _loaded(raw)
    if smooth := is_envelope(samples, rate_hz) if envelope is None else envelope:
        smooth = rate_hz >= SLOWEST_ENVELOPE_HZ
    lost = dropouts(samples, rate_hz)
    if len(lost) and not (smooth and lengths(lost).sum() > MOST_LOST_OF_ENVELOPE * len(samples)):
        samples = np.where(to_mask(lost, len(samples)), np.nan, samples)
    # A band-pass would take away a magnitude's mean, which is the very amplitude.
    if smooth:
        notice = tr("The signal is already an envelope, so it is measured without filtering.")
        return Cleaned(samples, samples, rate_hz, (1.0, rate_hz / 2), (notice,), form="envelope")
    band_hz = usable_band(cleaning.low_hz, cleaning.high_hz, rate_hz)
    notices = []
    if band_hz[1] != cleaning.high_hz:
        text = tr(
            "A rate of {rate:g} Hz cannot hold {asked:g} Hz, so the band is lowered to "
            "{low:g}–{high:.4g} Hz.",
            rate=rate_hz,
            asked=cleaning.high_hz,
            low=band_hz[0],
            high=band_hz[1],
        )
        notices.append(text)

    def without_mains(x: np.ndarray) -> np.ndarray:
        nominals_hz = (50.0, 60.0) if cleaning.mains == "auto" else (float(cleaning.mains),)
        if hum := find_hum(x, rate_hz, nominals_hz):
            return x - hum_waveform(x, rate_hz, hum)
        notices.append(tr("No mains hum was found, so none was removed."))
        return x.copy()

    def without_heartbeat(x: np.ndarray) -> np.ndarray:
        if heartbeat := find_heartbeat(x, rate_hz):
            return x - heartbeat_waveform(x, rate_hz, heartbeat)
        notices.append(tr("No heartbeat was found, so none was removed."))
        return x.copy()

    if envelope is None and is_rectified(samples):
        notice = tr("The signal is already rectified, so it is measured without filtering.")
        return Cleaned(samples, raw, rate_hz, band_hz, (notice,), form="rectified")
    if cleaning.cancel != "off":
        samples = across_gaps(samples, lambda x: _cancelled(x, rate_hz, cleaning, noise, notices))
    source = raw if samples is loaded else samples
    if not filtering:
        return Cleaned(samples, source, rate_hz, band_hz, tuple(notices))
    if cleaning.mains == "loud":
        if hum := loud_hum(fill_gaps(samples, ~np.isfinite(samples)), rate_hz):
            samples = across_gaps(samples, lambda x: x - hum_waveform(x, rate_hz, hum))
            text = tr("{hz:g} Hz hum was found, and removed before measuring.", hz=hum.nominal_hz)
            notices.append(text)
    elif cleaning.mains != "off":
        samples = across_gaps(samples, without_mains)
    if cleaning.heartbeat:
        samples = across_gaps(samples, without_heartbeat)
    filtered = band_pass(samples, rate_hz, *band_hz)
    return Cleaned(filtered, source, rate_hz, band_hz, tuple(notices))


def _cancelled(
    samples: np.ndarray,
    rate_hz: float,
    cleaning: Cleaning,
    noise: np.ndarray | None,
    notices: list[str],
) -> np.ndarray:
    if cleaning.cancel == "spectral":
        start = round(cleaning.noise_start_s * rate_hz)
        rest = (
            samples[start : start + round(cleaning.noise_length_s * rate_hz)]
            if noise is None
            else noise
        )
        return cancelling.spectral_wiener(samples, rest[np.isfinite(rest)], rate_hz)
    if not cleaning.reference_channel:
        noise = cancelling.mains_reference(samples, rate_hz)
    elif noise is None:
        raise SettingsError(tr("The noise reference must be another channel."))
    # The weights are learnt in the pass band: drift, which is far larger, would take them over.
    signal, reference = (
        band_pass(fill_gaps(x, ~np.isfinite(x)), rate_hz, cleaning.low_hz / 2, rate_hz)
        for x in (samples, noise)
    )
    if cleaning.cancel == "wiener":
        left = cancelling.wiener(signal, reference, cleaning.order)
    else:
        # A run-in over the opening seconds, so that the weights have settled by the first sample.
        run_in = min(len(signal), round(LMS_RUN_IN_S * rate_hz))
        x, v = (np.r_[values[:run_in], values] for values in (signal, reference))
        left = cancelling.lms(x, v, cleaning.order, cleaning.step, cleaning.normalised)[run_in:]
    if cancelling.quiet_gain_db(signal, left, rate_hz) < LEAST_USEFUL_DB:
        notices.append(
            tr(
                "The reference explains next to nothing of the noise. It must be recorded at the "
                "same time, and pick up the same noise."
            )
        )
    return samples - (signal - left)
