"""Before recording: what the last few seconds say of each channel, and what to do about it."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from emgstudio.core.cleaning.filters import band_pass, block_mean, fill_gaps
from emgstudio.core.cleaning.mains import hum_waveform, loud_hum
from emgstudio.core.foundation.text import phrase, quantity, tr
from emgstudio.core.signal.recording import MICROVOLT
from emgstudio.core.signal.shapes import form_of
from emgstudio.core.study import damage

Verdict = Literal["good", "unknown", "poor", "bad"]
VERDICTS: tuple[Verdict, ...] = ("good", "unknown", "poor", "bad")
TOPICS = {
    "signal": phrase("Signal"),
    "noise": phrase("Noise at rest"),
    "hum": phrase("Mains hum"),
    "clipping": phrase("Clipping"),
}
SHORTEST_S, CHECKED_S = 2.0, 4.0
POOR_NOISE_UV, BAD_NOISE_UV = 10.0, 25.0
"""RMS in the muscle's band. These are our own limits."""
LEAST_NOISE_UV = 0.05  # a resistor of 1 kΩ makes more, so the unit or the gain is wrong
LOWEST_RATE_HZ = 190.0
MISSING_SHARE = 0.02
LEAST_REST_BLOCKS = 5
"""Of 100 ms, outside the bursts and their edges."""


@dataclass(frozen=True)
class Finding:
    verdict: Verdict
    figure: str
    """A word or a number, for a table's cell."""
    text: str
    """What it means, and what to do."""
    value: float | None = None
    """For noise and hum: the RMS, in the channel's unit."""


@dataclass(frozen=True)
class Check:
    signal: Finding
    noise: Finding
    hum: Finding
    clipping: Finding
    lacks_rest: bool = False
    """Whether the muscle was at work nearly throughout."""

    @property
    def findings(self) -> dict[str, Finding]:
        """By the keys of `TOPICS`."""
        return {topic: getattr(self, topic) for topic in TOPICS}

    @property
    def worst(self) -> Finding:
        """Of equally grave ones, a cause comes before the noise that it makes."""
        findings = self.signal, self.clipping, self.hum, self.noise
        return max(findings, key=lambda finding: VERDICTS.index(finding.verdict))


def check_channel(
    samples: np.ndarray,
    rate_hz: float,
    unit: str,
    is_active: np.ndarray | None = None,
    earlier: Check | None = None,
) -> Check:
    """Of the last `CHECKED_S`. With too little rest, what was `earlier` found at rest stands.

    `is_active` marks the samples of bursts. Without it, a fifth of the time has to be rest.
    """
    raw = np.asarray(samples, float)[-round(CHECKED_S * rate_hz) :]
    if len(raw) < max(8, SHORTEST_S * rate_hz):
        waiting = Finding("unknown", "–", tr("Keep the muscle relaxed for a few seconds."))
        return Check(waiting, waiting, waiting, waiting)
    known = raw[np.isfinite(raw)]
    if len(known) < len(raw) / 2:
        return _without(tr("None"), tr("No samples arrive. Check the cable and the battery."))
    if np.ptp(known[len(known) // 2 :]) == 0:
        return _without(
            tr("Flat"),
            tr("The signal does not change. Check that the lead is plugged in and switched on."),
        )
    form = form_of(raw, rate_hz)
    at_limit = damage.at_rails(raw, rate_hz, form != "raw")
    # An envelope that stands still may only be at rest.
    missing = ~np.isfinite(raw) if form == "envelope" else damage.lost_samples(raw, rate_hz)
    signal, clipping = _signal(float(np.mean(missing & ~at_limit))), _clipping(at_limit)
    if form != "raw" or rate_hz < LOWEST_RATE_HZ or missing.mean() > 0.5:
        text = tr("This is judged only on a raw signal, sampled at 200 Hz or more.")
        if form == "envelope":
            text = tr(
                "The signal is smooth, as an envelope is, so this cannot be judged. If it should "
                "be raw EMG, check the electrodes."
            )
        unjudged = Finding("unknown", "–", text)
        return Check(signal, unjudged, unjudged, clipping)
    filled = fill_gaps(raw, missing)
    filled = filled - filled.mean()
    hum = loud_hum(filled, rate_hz)
    mains = hum_waveform(filled, rate_hz, hum) if hum else np.zeros(len(raw))
    size = round(0.1 * rate_hz)
    power = block_mean(band_pass(filled - mains, rate_hz, 20.0, 450.0) ** 2, size)
    whole = block_mean(missing.astype(float), size) < 0.1
    resting = whole if whole.any() else ~whole
    lacks_rest = False
    if is_active is not None and is_active[-len(raw) :].any():
        working = block_mean(is_active[-len(raw) :].astype(float), size)
        quiet = resting & (np.convolve(working, np.ones(3), "same") == 0)
        lacks_rest = bool(quiet.sum() < LEAST_REST_BLOCKS)
        resting = resting if lacks_rest else quiet
    power = power[resting]
    rest = float(np.sqrt(power[power <= 2 * np.quantile(power, 0.1)].mean()))
    loudness = float(np.sqrt(np.mean(mains**2)))
    found = _hum(hum.nominal_hz if hum else None, loudness, rest, unit)
    if not lacks_rest:
        return Check(signal, _noise(rest, unit), found, clipping)
    text = tr("Waiting for rest. If the muscle is relaxed already, check the electrodes.")
    noise = unheard = Finding("unknown", tr("Waiting"), text)
    if earlier and earlier.noise.value is not None:
        noise, unheard = earlier.noise, earlier.hum
    # A contraction can hide hum, but does not make it.
    return Check(signal, noise, found if hum else unheard, clipping, lacks_rest)


def _without(figure: str, text: str) -> Check:
    unjudged = Finding("unknown", "–", tr("There is no signal to judge."))
    return Check(Finding("bad", figure, text), unjudged, unjudged, unjudged)


def _signal(lost_share: float) -> Finding:
    if lost_share <= MISSING_SHARE:
        return Finding("good", tr("Present"), tr("The signal arrives."))
    text = tr(
        "The signal is missing or flat for {percent:.0f}% of the time. Check the lead, and bring "
        "a wireless sensor closer.",
        percent=100 * lost_share,
    )
    return Finding("bad" if lost_share > 0.25 else "poor", tr("Drops out"), text)


def _clipping(at_limit: np.ndarray) -> Finding:
    if not at_limit.any():
        text = tr("No peaks are cut off. Ask for a strong contraction to be sure.")
        return Finding("good", tr("Not seen"), text)
    text = tr("The amplifier reaches its limit. Lower the gain, and check the reference electrode.")
    return Finding("bad", tr("Clipped"), text)


def _noise(rest: float, unit: str) -> Finding:
    figure = quantity(rest, unit, 2)
    if unit != MICROVOLT:
        text = tr(
            "The unit is unknown, so the noise cannot be judged. Ask for a contraction: it should "
            "stand well clear of rest."
        )
        return Finding("unknown", figure, text, rest)
    if rest < LEAST_NOISE_UV:
        text = tr("No electrode is this quiet. Check the unit that the amplifier's program states.")
        return Finding("poor", figure, text, rest)
    if rest <= POOR_NOISE_UV:
        return Finding("good", figure, tr("The signal is quiet at rest."), rest)
    text = tr(
        "The signal is noisy at rest. Let the muscle relax; if it stays so, clean the skin and "
        "put on new electrodes."
    )
    return Finding("poor" if rest <= BAD_NOISE_UV else "bad", figure, text, rest)


def _hum(nominal_hz: float | None, loudness: float, rest: float, unit: str) -> Finding:
    if nominal_hz is None:
        return Finding("good", tr("None"), tr("There is no hum to speak of."), 0.0)
    text = tr(
        "The signal picks up {figure:g} Hz hum. Check the reference electrode, move away from "
        "mains cables, and unplug the computer's charger.",
        figure=nominal_hz,
    )
    is_grave = loudness > 5 * rest and (unit != MICROVOLT or loudness > POOR_NOISE_UV)
    return Finding("bad" if is_grave else "poor", quantity(loudness, unit, 2), text, loudness)
