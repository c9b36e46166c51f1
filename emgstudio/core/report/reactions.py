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
from emgstudio.core.review.tracks import MOVEMENTS, Cycles, Track
from emgstudio.core.study.study import Study

WITHIN_S = 1.0
MOST_SOURCES = 12
MOST_LEADING = 12
FEWEST_TRIALS = 3
WIDEST_QUARTILES_MS = 250
"""Onsets that fall near a mark by chance are spread far wider."""
EARLIEST_MS = -500
"""A muscle leads a button by far less. An onset before that belongs to the trial before."""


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
        return is_often and high - low < WIDEST_QUARTILES_MS and self.median_ms > EARLIEST_MS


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
    """Of the one with most trials, among those that follow their mark if any does."""
    one = max(found, key=lambda one: (one.median_ms >= 0, len(one.delays_ms)))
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


def _whole(value: float) -> str:
    return fixed(round(value), 0)  # never "−0"


def reaction_blocks(found: list[Reaction]) -> list[Block]:
    headings = tr("Muscle"), tr("Timed from"), tr("Trials"), tr("Median (ms)"), tr("Range (ms)")
    rows = [
        [
            one.name,
            one.cue,
            tr("{count} of {all}", count=len(one.delays_ms), all=one.marks),
            _whole(one.median_ms),
            f"{_whole(one.delays_ms.min())} … {_whole(one.delays_ms.max())}",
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


def leading_reactions(study: Study, found: list[Reaction]) -> list[Reaction]:
    """For page one: the regular ones, or those to one cue if there are many.

    Labels of movements were put on the signal afterwards, and nobody reacted to them.
    """
    regular = [] if study.state.find(MOVEMENTS) else [one for one in found if one.is_regular]
    is_few = len(regular) <= MOST_LEADING
    return [one for one in regular if is_few or one.cue == regular[0].cue]


def other_reactions(others: list[Reaction]) -> list[Block]:
    text = tr("These onsets do not follow the marks regularly, and may be near them by chance.")
    blocks: list[Block] = [Heading(tr("Onsets near the recording's marks"))]
    if regular := [one for one in others if one.is_regular]:
        blocks += reaction_blocks(regular)
    if irregular := [one for one in others if not one.is_regular]:
        blocks += [text, *reaction_blocks(irregular)]
    return blocks
