"""How soon each muscle starts after the cues or triggers of a recording that has no task."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.analysis.cycles import moments_s, sources
from emgstudio.core.analysis.delays import delays
from emgstudio.core.foundation.text import fixed, tr
from emgstudio.core.report.blocks import Block, Heading, Note, Table
from emgstudio.core.report.visits import marked_title
from emgstudio.core.results.result import SIDE_COLOURS, Chart, Guide, Series
from emgstudio.core.review.event_names import own_names
from emgstudio.core.review.tracks import Cycles, Track
from emgstudio.core.study.study import Study

WITHIN_S = 1.0
MOST_SOURCES = 8
FEWEST_TRIALS = 3
WIDEST_QUARTILES_MS = 250
"""Onsets that fall near a mark by chance are spread far wider."""


@dataclass(frozen=True, eq=False)
class Reaction:
    track: Track
    name: str
    cue: str
    delays_ms: np.ndarray
    marks: int

    @property
    def median_ms(self) -> float:
        return float(np.median(self.delays_ms))

    @property
    def is_regular(self) -> bool:
        """A muscle may answer only its own half of the cues, as in a choice of left or right."""
        low, high = np.percentile(self.delays_ms, [25, 75])
        is_often = len(self.delays_ms) >= max(FEWEST_TRIALS, self.marks / 3)
        return is_often and high - low < WIDEST_QUARTILES_MS


def reactions(study: Study, tracks: list[Track]) -> list[Reaction]:
    """To the kinds of mark that are answered most, the regular ones first."""
    every, seen = [], set()
    for source in (one for one in sources(study) if one.kind in ("event", "trigger")):
        study.check()
        if (times_ms := (1000 * moments_s(study, source)).round().tobytes()) in seen:
            continue  # a trigger channel, and the events that were read from it
        seen.add(times_ms)
        cue, found = _cue(study, source), []
        for track in tracks:
            near, marks = delays(study, track, source, within_s=WITHIN_S)
            delays_ms = 1000 * np.array([delay.delay_s for delay in near])
            if near:
                found.append(Reaction(track, marked_title(study, track), cue, delays_ms, marks))
        every.append(found)
    every.sort(key=lambda found: -max((len(r.delays_ms) * r.is_regular for r in found), default=-1))
    return [reaction for found in every[:MOST_SOURCES] for reaction in found]


def _cue(study: Study, source: Cycles) -> str:
    if source.kind == "trigger":
        return study.state.track(source.name).setup.title
    return own_names(study.state.event_names).get(source.name, source.name)


def reaction_sentence(found: list[Reaction]) -> str:
    """Of the muscle that answers the first kind of mark most often."""
    one = max((r for r in found if r.cue == found[0].cue), key=lambda r: len(r.delays_ms))
    figures = {"name": one.name, "delay": abs(one.median_ms), "cue": one.cue}
    figures |= {"count": len(one.delays_ms), "marks": one.marks}
    if one.median_ms < 0:
        return tr(
            "{name} starts {delay:.0f} ms before “{cue}” (the median of {count} trials out of "
            "{marks}).",
            **figures,
        )
    return tr(
        "{name} starts {delay:.0f} ms after “{cue}” (the median of {count} trials out of {marks}).",
        **figures,
    )


def reaction_blocks(found: list[Reaction]) -> list[Block]:
    headings = tr("Muscle"), tr("Timed from"), tr("Trials"), tr("Median (ms)"), tr("Range (ms)")
    rows = [
        [
            one.name,
            one.cue,
            tr("{count} of {all}", count=len(one.delays_ms), all=one.marks),
            fixed(one.median_ms, 0),
            f"{fixed(one.delays_ms.min(), 0)} … {fixed(one.delays_ms.max(), 0)}",
        ]
        for one in found
    ]
    note = tr(
        "Each delay is to the nearest onset within 1 s, and is negative if the muscle started "
        "first. A wireless sensor's own delay is not taken off."
    )
    return [Table([list(headings), *rows]), Note(note)]


def reaction_chart(found: list[Reaction]) -> Chart:
    rows = np.arange(len(found))
    has_one_cue = len({one.cue for one in found}) == 1
    series = [
        Series("points", one.delays_ms, np.full(len(one.delays_ms), y), colour)
        for y, one in enumerate(found)
        for colour in [SIDE_COLOURS.get(one.track.setup.side, 0)]
    ]
    medians = np.array([one.median_ms for one in found])
    return Chart(
        tr("Onset delay (reaction time) in each trial"),
        tr("Delay (ms)"),
        "",
        [*series, Series("ticks", medians, rows, name=tr("Median"))],
        [Guide(True, 0)],
        y_names=[one.name if has_one_cue else f"{one.name} · {one.cue}" for one in found],
    )


def irregular_reactions(found: list[Reaction]) -> list[Block]:
    text = tr("These onsets do not follow the marks regularly, and may be near them by chance.")
    others = [one for one in found if not one.is_regular]
    heading = Heading(tr("Onsets near the recording's marks"))
    return [heading, text, *reaction_blocks(others)] if others else []
