"""How a recording was read, and what is still to be said of that as its review now stands."""

from emgstudio.core.foundation.text import fixed, tr
from emgstudio.core.signal.gain import any_amplified, gain_warning
from emgstudio.core.signal.recording import RATE_SOURCES, UNKNOWN_UNIT
from emgstudio.core.study.study import Study


def reading_line(study: Study) -> str:
    """The rate and where that came from, the unit, the muscles and the length."""
    recording, muscles = study.recording, study.state.analysed()
    tracks = muscles or study.state.tracks
    rates = sorted({track.rate_hz for track in tracks})
    rate = tr("{rate:.6g} Hz", rate=rates[-1])
    if len(rates) > 1:
        rate = tr("{low:.6g}–{high:.6g} Hz", low=rates[0], high=rates[-1])
    if recording.rate_from:
        rate += f" ({tr(RATE_SOURCES[recording.rate_from])})"
    units = sorted({track.setup.shown_unit for track in muscles})
    count = len(muscles)
    counted = tr("1 muscle") if count == 1 else tr("{count} muscles", count=count)
    if envelopes := sum(bool(track.envelope) for track in muscles):
        forms = tr("envelope") if envelopes == count else tr("some are envelopes")
        counted += f" ({forms})"
    parts = (
        rate,
        ", ".join(tr("no unit") if unit == UNKNOWN_UNIT else unit for unit in units),
        counted,
        _length(recording.duration_s),
    )
    return " · ".join(filter(None, parts))


def _length(duration_s: float) -> str:
    if duration_s < 600:
        return f"{fixed(duration_s, 1 if duration_s >= 1 else 3)} s"
    if duration_s < 7200:
        return f"{fixed(duration_s / 60, 0)} min"
    return f"{fixed(duration_s / 3600, 1)} h"


def needs_gain(study: Study) -> bool:
    return any_amplified(
        (study.channel(track), bool(track.envelope)) for track in study.state.analysed()
    )


def reading_notices(study: Study) -> list[str]:
    """The reader's, with the warning about gain first, for as long as it holds."""
    others = [notice for notice in study.recording.notices if notice != gain_warning()]
    return [gain_warning(), *others] if needs_gain(study) else others
