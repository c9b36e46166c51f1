"""Which signal a lane shows, and on what scale."""

import math
from dataclasses import dataclass

import numpy as np

from emgstudio.core.analysis.normalisation import scale_of
from emgstudio.core.foundation.text import number, quantity
from emgstudio.core.report.shared_scales import scale_mate
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.pyramid import Pyramid, usual_limits
from emgstudio.core.signal.recording import MICROVOLT
from emgstudio.core.study.study import Study
from emgstudio.gui.document.traces import Found, Traces
from emgstudio.gui.document.view import View

MOST_READ_UNAIDED = 2_000_000
_ROUND = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


@dataclass(frozen=True)
class Shown:
    trace: Pyramid | None = None
    limits: tuple[float, float] = (-1.0, 1.0)
    scale_text: str = ""
    unit: str = ""
    found: Found | None = None
    """The detection whose envelope and threshold go over it, on `envelope_limits`."""
    envelope_limits: tuple[float, float] = (0.0, 1.0)


def round_up(value: float) -> float:
    decade = 10.0 ** math.floor(math.log10(value))
    return next(step * decade for step in _ROUND if step * decade >= value * 0.999)


def _brief(value: float, unit: str) -> str:
    """With k or M for the noughts, where the unit takes no prefix."""
    if unit == MICROVOLT or not 1e4 <= abs(value) < 1e9:
        return quantity(value, unit)
    size, letter = (1e6, "M") if abs(value) >= 1e6 else (1e3, "k")
    return quantity(value / size, unit).replace(" ", f"{letter} ", 1)


def _envelope_top(found: Found | None) -> float:
    if not (found and found.envelope and found.envelope.limits):
        return 0.0
    return max(found.envelope.limits[1], 1.15 * found.height_of(found.detection.level or 0), 1e-30)


def _kind(found: Found | None) -> str | None:
    return found.detection.envelope.unit("x") if found and found.detection.envelope else None


def shown(track: Track, study: Study, traces: Traces, view: View, roomy: bool) -> Shown:
    """Unless the lane is `roomy`, the envelope would only hide the signal, and is left off."""
    unit = track.setup.shown_unit
    mate = scale_mate(study, track, at_hand=True)
    # Magnifying either side magnifies both.
    gain = math.prod(view.gains.get(one.key, 1.0) for one in (track, mate) if one)
    scale = scale_of(study, track, at_hand=True)
    to_own = scale_of(study, mate, at_hand=True).factor / scale.factor if mate else 1.0
    found = (
        traces.found(track) if (view.shows_envelope and roomy) or view.mode == "envelope" else None
    )
    found = (
        found if found and found.envelope and view.mode not in ("spectrogram", "removed") else None
    )
    highest = _envelope_top(found)
    if mate and highest and _kind(theirs := traces.found(mate)) == _kind(found):
        highest = max(highest, _envelope_top(theirs))  # in the signal's unit, as it is labelled
    envelope_limits = 0.0, highest / gain or 1.0
    if track.is_lane:
        return Shown(found=found, envelope_limits=envelope_limits)
    if view.mode == "envelope" and found and found.detection.envelope:
        top = number(found.level_at(envelope_limits[1]), 2)
        unit = found.detection.envelope.unit(unit)
        return Shown(None, envelope_limits, f"0–{top} {unit}", unit, found, envelope_limits)

    what = view.mode if view.mode in ("raw", "removed") else "cleaned"
    what = what if track.is_analysed else "raw"
    trace = traces.get(what, track) or (None if what == "removed" else traces.get("raw", track))
    # What was removed is drawn to the scale of what was left, so that its size can be judged.
    scaled_by = (traces.get("cleaned", track) if what == "removed" else None) or trace
    if scaled_by and scaled_by.limits:
        low, high = scaled_by.limits
    elif what != "removed" and view.length_s * track.rate_hz < MOST_READ_UNAIDED:
        trace = Pyramid(study.channel(track).part, track.size, track.rate_hz)
        values = trace.read(track.sample_at(view.start_s), track.sample_at(view.stop_s))
        low, high = usual_limits(
            *(np.r_[f.reduce(values, initial=np.nan)] for f in (np.fmin, np.fmax))
        )
    else:
        return Shown(unit=unit)
    beside = traces.get("raw" if what == "raw" else "cleaned", mate) if mate else None
    its_low, its_high = beside.limits if beside and beside.limits else (0.0, 0.0)
    if low < 0 < high and min(-low, high) > 0.2 * max(-low, high):
        its = max(-its_low, its_high) if its_low < 0 < its_high else (its_high - its_low) / 2
        half = round_up(scale.factor * max(-low, high, to_own * its) / gain)
        text = f"±{quantity(half, scale.unit)}"
        half = half / scale.factor
        return Shown(trace, (-half, half), text, unit, found, envelope_limits)
    middle, half = (low + high) / 2, max(high - low, its_high - its_low) / 2 / gain
    limits = (low, low + 2 * half) if 0 <= low < 0.1 * high else (middle - half, middle + half)
    bottom = limits[0] if abs(limits[0]) > 0.05 * half else 0
    text = f"{_brief(bottom, unit)} … {_brief(limits[1], unit)}"
    text = text.replace(f" {text.rpartition(' ')[2]} …", " …")  # the unit once is enough
    return Shown(trace, limits, text, unit, found, envelope_limits)
