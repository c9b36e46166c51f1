"""How a recording was read, and what is still to be said of that as its review now stands."""

from emgstudio.core.foundation.text import fixed, tr
from emgstudio.core.review.muscle_setups import naming_notices
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.gain import gain_is_doubtful, gain_warning
from emgstudio.core.signal.recording import RATE_SOURCES, UNKNOWN_UNIT, Recording, in_full
from emgstudio.core.study.study import Study


def reading_line(study: Study) -> str:
    """The rate and where that came from, the unit and any gain, the muscles and the length."""
    recording, muscles = study.recording, study.state.analysed()
    tracks = muscles or study.state.tracks
    rates = [track.rate_hz for track in tracks]
    rate = f"{written_range(rates)} Hz"
    if recording.rate_from:
        rate += f" ({tr(RATE_SOURCES[recording.rate_from])})"
    units = sorted({track.setup.shown_unit for track in muscles})
    count = len(muscles)
    counted = tr("1 muscle") if count == 1 else tr("{count} muscles", count=count)
    if envelopes := sum(bool(track.envelope) for track in muscles):
        forms = tr("envelope") if envelopes == count else tr("some are envelopes")
        counted += f" ({forms})"
    gains = muscle_gains(study)
    parts = (
        rate,
        ", ".join(tr("no unit") if unit == UNKNOWN_UNIT else unit for unit in units),
        tr("gain {gain}", gain=written_range(gains)) if set(gains) - {1} else "",
        counted,
        _length(recording.duration_s),
    )
    return " · ".join(filter(None, parts))


def written_range(values: list[float]) -> str:
    return "–".join(dict.fromkeys(map(in_full, (min(values), max(values)))))


def gain_in_reading(recording: Recording, track: Track) -> float:
    """The part of a track's gain that its samples were divided by as they were read."""
    return recording.gains.get((track.pair or (track.key,))[0], 1.0)


def gain_in_force(recording: Recording, track: Track) -> float:
    """The one gain that the user is shown: all that the file's numbers are divided by."""
    return float(f"{gain_in_reading(recording, track) * track.setup.gain:.12g}")


def muscle_gains(study: Study) -> list[float]:
    """The distinct gains in force, in order."""
    return sorted({gain_in_force(study.recording, track) for track in study.state.analysed()})


def _length(duration_s: float) -> str:
    if duration_s < 600:
        return f"{fixed(duration_s, 1 if duration_s >= 1 else 3)} s"
    if duration_s < 7200:
        return f"{fixed(duration_s / 60, 0)} min"
    return f"{fixed(duration_s / 3600, 1)} h"


def needs_gain(study: Study) -> bool:
    return gain_is_doubtful(
        (study.channel(track), bool(track.envelope), gain_in_force(study.recording, track))
        for track in study.state.analysed()
    )


def reading_notices(study: Study) -> list[str]:
    """The reader's, with the warning about gain first, for as long as it holds."""
    others = [notice for notice in study.recording.notices if notice != gain_warning()]
    others += naming_notices(study.recording, study.state)
    return [gain_warning(), *others] if needs_gain(study) else others
