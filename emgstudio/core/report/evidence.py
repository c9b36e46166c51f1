"""What the numbers rest on: the signal, its quality, who checked it, and the methods."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from emgstudio.core.analysis.normalisation import reference_name, scale_of
from emgstudio.core.foundation.text import tr
from emgstudio.core.report.blocks import Block, Heading, Signals, Strip, Table
from emgstudio.core.report.shared_scales import scale_mate
from emgstudio.core.results.methods_paragraph import methods_paragraph
from emgstudio.core.results.normalisation import effort_charts
from emgstudio.core.results.ruined import reference_warning, ruin_warning
from emgstudio.core.review.history import checked_sentence, corrections_by_person, who_in_words
from emgstudio.core.review.review import LogEntry
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.gain import gain_warning
from emgstudio.core.signal.pyramid import Pyramid
from emgstudio.core.study.quality import FAULTS, RUINED, Fault, grouped
from emgstudio.core.study.reading_notes import needs_gain, reading_line
from emgstudio.core.study.study import Study

STRIP_COLUMNS = 900
MOST_NAMED = 3


def signal_warnings(study: Study, tracks: list[Track]) -> list[str]:
    """For page one. The section on quality explains the faults."""
    faults = [
        f"{tr(FAULTS[fault.name])} ({_some(having, len(tracks))})"
        for fault, having in _faults(study, [t for t in tracks if not study.ruin(t)])
        if fault.name != RUINED
    ]
    said = (
        ruin_warning(study, tracks),
        reference_warning(study, tracks),
        gain_warning() if needs_gain(study) else "",
        *study.recording.assumptions,
        tr("Faults in the signal: {faults}.", faults="; ".join(faults)) if faults else "",
    )
    return list(filter(None, said))


def _some(tracks: list[Track], of: int) -> str:
    if len(tracks) > MOST_NAMED:
        return tr("{count} of the {all} muscles", count=len(tracks), all=of)
    return ", ".join(track.setup.title for track in tracks)


def _faults(study: Study, tracks: list[Track]) -> list[tuple[Fault, list[Track]]]:
    standing = (
        (t, f) for t in tracks for f in study.faults(t) if not f.is_cured(t.settings.cleaning)
    )
    return [
        (
            Fault.together([f for _, f in found], [t.rate_hz for t, _ in found]),
            [track for track, _ in found],
        )
        for found in grouped(standing)
    ]


def signal_section(
    study: Study, tracks: list[Track], phases: dict[str, list[tuple[float, float]]]
) -> list[Block]:
    with_mvc = [track for track in tracks if track.reference and track.reference.is_mvc]
    return [
        Heading(tr("Signal, bursts and phases") if phases else tr("Signal and bursts")),
        Signals(study.recording.duration_s, _strips(study, tracks), phases),
        Heading(tr("Where each MVC was measured (shaded)")),
        effort_charts(study, with_mvc, named=True),
    ]


def _strips(study: Study, tracks: list[Track]) -> list[Strip]:
    own = {track.key: _strip(study, track) for track in tracks}
    return [
        replace(strip, limit=max(strip.limit, own.get((mate or strip.track).key, strip).limit))
        for strip in own.values()
        for mate in [scale_mate(study, strip.track)]
    ]


def _strip(study: Study, track: Track) -> Strip:
    def read(start: int, stop: int) -> np.ndarray:
        return study.cleaned(track, start, stop)

    study.check()
    pyramid = Pyramid(read, track.size, track.rate_hz, read)
    scale = scale_of(study, track)
    lows, highs = pyramid.columns(
        np.unique(np.linspace(0, track.size, STRIP_COLUMNS + 1).astype(int))
    )
    limit = max(map(abs, pyramid.limits or (1.0,))) or 1.0
    return Strip(
        track,
        lows * scale.factor,
        highs * scale.factor,
        limit * scale.factor,
        scale.unit,
        bool(study.ruin(track)),
    )


def quality_section(study: Study, tracks: list[Track]) -> list[Block]:
    lines = [
        f"{tr(FAULTS[fault.name]).capitalize()} ({', '.join(t.setup.title for t in having)}). "
        f"{fault.explanation(having[0].rate_hz)}"
        for fault, having in _faults(study, tracks)
    ]
    return [
        Heading(tr("Signal quality")),
        *(lines or [tr("No fault was found in the muscles in view.")]),
    ]


def reading_notices(study: Study) -> list[str]:
    """Those that are not among the warnings."""
    said = gain_warning(), *study.recording.assumptions
    return [notice for notice in study.recording.notices if notice not in said]


def review_section(log: Sequence[LogEntry], study: Study, tracks: list[Track]) -> list[Block]:
    columns = {
        "moved": tr("Markers moved"),
        "added": tr("Bursts added"),
        "removed": tr("Bursts removed"),
        "accepted": tr("Accepted as found"),
        "repeated": tr("Corrected alike, in one step"),
    }
    rows = [
        [who_in_words(who), *(str(done[kind]) for kind in columns)]
        for who, done in corrections_by_person(log, study.state.reviewed()).items()
    ]
    text = checked_sentence(log, tracks)
    return [
        Heading(tr("Review")),
        text if rows else f"{text} {tr('No marker was corrected.')}",
        Table([[tr("By"), *columns.values()], *rows]),
    ]


def methods_section(study: Study, tracks: list[Track], of_task: str) -> list[Block]:
    references = "; ".join(
        f"{t.setup.title}: {reference_name(t.reference)}" for t in tracks if t.reference
    )
    left_out = tr(
        "Rejected bursts, and bursts that touch an excluded span, are left out. Frequencies "
        "are from Welch spectra of 256 ms."
    )
    return [
        Heading(tr("Methods")),
        of_task,
        f"{tr('Read as')}: {reading_line(study)}.",
        f"{methods_paragraph(tracks)} {left_out}",
        tr("Amplitudes in % are shares of: {references}.", references=references)
        if references
        else "",
    ]
