"""The marks of a ruined channel and a spoilt reference, put on whatever shows their numbers."""

import math
import re
from collections.abc import Iterable
from dataclasses import replace

from emgstudio.core.analysis.normalisation import reference_faults, reference_name
from emgstudio.core.analysis.symmetry import side_pairs
from emgstudio.core.analysis.table import SPOILT_REFERENCE
from emgstudio.core.foundation.text import tr
from emgstudio.core.muscles.dictionary import shown_muscle
from emgstudio.core.results.result import Chart, Result, Row
from emgstudio.core.review.tracks import Track
from emgstudio.core.study.quality import CAUSES, FAULTS, RUINED
from emgstudio.core.study.study import Study

_NAMING = ("channel", "other", "from")  # the columns that may hold a channel's name


def ruined_name(name: str) -> str:
    return tr("{name} (ruined)", name=name)


def ruin_warning(study: Study, tracks: Iterable[Track], at_hand: bool = False) -> str:
    """It names those of `tracks` that are ruined, and is empty if none is."""
    listed = [
        f"{track.setup.title} ({tr(CAUSES[cause])})"
        for track in tracks
        if (cause := study.ruin(track, at_hand))
    ]
    text = tr("Ruined: {channels}. Do not rely on numbers from there.", channels="; ".join(listed))
    return text if listed else ""


def reference_warning(study: Study, tracks: Iterable[Track]) -> str:
    """It names those of `tracks` whose reference is spoilt, and is empty if none is."""
    listed = [
        f"{track.setup.title}, {reference_name(track.reference)}: "
        + ", ".join(tr(FAULTS[fault]) for fault in faults)
        for track in tracks
        if track.reference and (faults := reference_faults(study, track))
    ]
    text = tr(
        "The signal taken as 100% is spoilt, so the percentages may be wrong. {references}.",
        references="; ".join(listed),
    )
    return text if listed else ""


def with_ruined_flag(flags: str) -> str:
    return " ".join(dict.fromkeys([RUINED, *flags.split()]))


def marked(result: Result, study: Study, chosen: str | None = None) -> Result:
    """With a warning, and with the ruined channels marked in its rows, table and charts.

    A result says which muscles it is of by the `channel` of its rows. One that does not is taken
    to be of the muscle whose key is `chosen`, or else of all that are in view.
    """
    alike = {_naming(row): row for row in result.rows}  # a spectrum has thousands of one muscle
    ruined, spoilt = [], set()
    for track in study.state.analysed():
        clock, presumed = _times(track, result), chosen in (None, track.key)
        own = {
            naming
            for naming, row in alike.items()
            if clock or _is_from(study, track, row, presumed)
        }
        if (own or (presumed and not alike)) and study.ruin(track):
            ruined.append(track)
            spoilt |= own
    rows = [
        row | {"flags": with_ruined_flag(flags) if _naming(row) in spoilt else flags}
        for row in result.rows
        for flags in [row.get("flags", "")]
    ]
    doubtful = _flag_spoilt_references(study, rows)
    warnings = ruin_warning(study, ruined), reference_warning(study, doubtful)
    names = {track.setup.title for track in ruined}
    if not any("channel" in row for row in alike.values()):
        names |= {shown_muscle(muscle) for track in ruined for muscle in _spellings(study, track)}

    def named(text: str) -> str:
        return ruined_name(text) if text in names else text

    def drawn(chart: Chart) -> Chart:
        return replace(
            chart,
            title=named(chart.title),
            series=[replace(one, name=named(one.name)) for one in chart.series],
            y_names=chart.y_names and [*map(named, chart.y_names)],
        )

    return replace(
        result,
        rows=rows,
        warning=" ".join(filter(None, warnings)),
        table=[[*map(named, cells)] for cells in result.table],
        charts=[*map(drawn, result.charts)] if ruined else result.charts,
    )


def _flag_spoilt_references(study: Study, rows: list[Row]) -> list[Track]:
    """Flag the rows that are shares of a spoilt reference, and return whose references they are."""
    shares = [row for row in rows if row.get("reference") or row.get("unit", "").startswith("% ")]
    found = []
    for track in (track for track in study.state.analysed() if track.reference):
        own = [row for row in shares if _is_from(study, track, row, presumed=False)]
        if own and reference_faults(study, track):
            found.append(track)
            for row in own:
                row["flags"] = " ".join(dict.fromkeys([*row["flags"].split(), SPOILT_REFERENCE]))
    return found


def _naming(row: Row) -> tuple[object, ...]:
    return tuple(map(row.get, (*_NAMING, "muscle")))


def _spellings(study: Study, track: Track) -> list[str]:
    """Its muscle, and that as its other side has it, by which their symmetry may go."""
    pairs = side_pairs(study.state.analysed())
    both = next((pair for pair in pairs if track.key in (pair[0].key, pair[1].key)), (track,))
    return [one.setup.muscle for one in both if one.setup.muscle]


def _is_from(study: Study, track: Track, row: Row, presumed: bool) -> bool:
    if track.setup.name in map(row.get, _NAMING):
        return True
    if math.isfinite(row.get("symmetry_percent", math.nan)):
        return row["muscle"].casefold() in map(str.casefold, _spellings(study, track))
    return presumed and "channel" not in row


def _times(track: Track, result: Result) -> bool:
    """Whether its onsets are the cycles or the marks that the other muscles are measured by."""
    title = tr("Onsets of {name}", name=track.setup.title)
    return bool(re.search(re.escape(title) + r"(?!\w)", result.summary, re.IGNORECASE))
