"""Where in a trial a muscle's MVC is sought, and whether it was that muscle's effort at all."""

import numpy as np

from emgstudio.core.analysis.normalisation import MVC_WINDOW_MS, measure_reference, strongest
from emgstudio.core.review.tracks import Effort, Reference, Track
from emgstudio.core.signal.recording import MICROVOLT
from emgstudio.core.signal.spans import in_samples
from emgstudio.core.study.study import Study
from emgstudio.core.tasks.marked_phases import INSTANT_S

LEAST_MARKED_SHARE = 1 / 3  # of the strongest anywhere: with less, the marks are another muscle's
BYSTANDER_SHARE, BYSTANDER_OVER_REST = 0.15, 8.0
RESTING_UV, RESTING_OVER_REST = 12.0, 2.0
MOST_FOR_REST = 1 << 20  # samples


def in_marked_efforts(study: Study, track: Track, kind: str) -> Reference:
    """A knock between the efforts that a trial marks, or one that was discarded, is no MVC."""
    marks, anywhere = [e for e in study.events if "mvc" in e.label.casefold()], Reference(kind)
    if kind != "mvc" or any(e.label != "MVC" or e.duration_s < INSTANT_S for e in marks):
        return anywhere
    peaks = []
    for mark in marks:
        start, stop = track.span_at((mark.time_s, mark.time_s + mark.duration_s))
        # With all of a contraction that comes late or goes on.
        own = [b.span for b in track.counted() if b.start < stop and start < b.stop]
        span = min([start, *(a for a, _ in own)]), max([stop, *(b for _, b in own)])
        if found := strongest(study, track, span):
            peaks.append((found[0], span))
    if peaks and max(peaks)[0] >= LEAST_MARKED_SHARE * measure_reference(study, track, anywhere):
        return Reference(kind, max(peaks)[1])
    return anywhere


def hardly_works(study: Study, track: Track, mvc: float, effort: Effort) -> bool:
    """Whether it stays at rest, or only braces while another muscle makes the effort."""
    width = in_samples(MVC_WINDOW_MS, track.rate_hz)
    samples = study.counted_signal(track, 0, min(track.size, MOST_FOR_REST))
    power = np.mean(samples[: len(samples) // width * width].reshape(-1, width) ** 2, axis=1)
    if not len(power := power[np.isfinite(power)]):
        return False
    rest, unit = float(np.sqrt(np.quantile(power, 0.1))), track.setup.shown_unit
    if unit == MICROVOLT and mvc < min(RESTING_UV, RESTING_OVER_REST * rest):
        return True
    start_s, stop_s = effort.spans_s[0]
    return mvc < BYSTANDER_OVER_REST * rest and any(
        mvc < BYSTANDER_SHARE * meanwhile[0]
        for other in study.state.analysed()
        if other.setup.shown_unit == unit and not study.ruin(other)
        if (meanwhile := strongest(study, other, other.span_at((start_s - 0.5, stop_s + 0.5))))
    )
