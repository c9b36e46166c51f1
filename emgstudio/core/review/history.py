"""What happened to a burst, and who did it, from the review's log."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from operator import attrgetter

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review.review import PROGRAMS, REDO, UNDO, Change, LogEntry
from emgstudio.core.review.tracks import Track
from emgstudio.core.review.worklist import Tally, tally
from emgstudio.core.signal.bursts import DOUBTS, STATUSES, Burst
from emgstudio.core.signal.spans import as_spans, touching, union

REPEAT = phrase("Repeat corrections")
"""The action, in the log, of corrections that were modelled on those made by hand."""
THE_REST = phrase("Accept the rest")


@dataclass(frozen=True, slots=True)
class Step:
    """What one action did to one burst."""

    entry: LogEntry
    place: int

    @property
    def change(self) -> Change:
        return self.entry.changes[self.place]

    @property
    def is_repeated(self) -> bool:
        return self.entry.action == REPEAT

    @property
    def split_from(self) -> int | None:
        """The burst that this one was cut off, if this is its first step and a split."""
        left, own = self.entry.changes[self.place - 1], self.change
        is_half = self.place and left.status == own.status == "edited" and left.stop == own.start
        return left.burst_id if is_half else None

    @property
    def is_joined(self) -> bool:
        """Whether it was deleted only by becoming part of another."""
        whole, own = self.entry.changes[0], self.change
        is_inside = whole.status == "edited" and whole.start <= own.start < own.stop <= whole.stop
        return is_inside or self.is_repeated  # which deletes in no other way


Trail = tuple[Step, ...]


def who_in_words(who: str) -> str:
    return tr(who) if who in PROGRAMS else who or "?"


def checked_sentence(log: Sequence[LogEntry], tracks: Sequence[Track]) -> str:
    """What a script did is nobody's check, and what was accepted at once may be unseen."""
    done = (entry for entry in log if entry.action not in (UNDO, REDO))
    last = {change.burst_id: entry for entry in done for change in entry.changes}
    checked = (b for track in tracks for b in track.counted() if b.status != "detected")
    entries = [last[burst.id] for burst in checked if burst.id in last]
    counts = sum(map(tally, tracks), Tally())
    counts -= Tally(checked=sum(entry.who in PROGRAMS for entry in entries))
    text = tr(
        "{checked} of {bursts} bursts were checked by a person; {doubtful} of the others are "
        "doubtful.",
        **vars(counts),
    )
    if at_once := sum(entry.action == THE_REST for entry in entries):
        text += " " + tr("Of those checked, {count} were accepted all at once.", count=at_once)
    return text


def history_lines(log: Sequence[LogEntry], track: Track, burst: Burst) -> list[str]:
    lines = []
    if origin := burst.origin:
        text = tr(
            "Found by {method} at {onset:.3f}–{offset:.3f} s",
            method=burst.method,
            onset=origin.start / track.rate_hz,
            offset=origin.stop / track.rate_hz,
        )
        sure = (
            ""
            if origin.confidence is None
            else tr(", confidence {percent:.0f}%", percent=100 * origin.confidence)
        )
        lines.append(text + sure + (f" ({tr(DOUBTS[origin.doubt])})" if origin.doubt else ""))
    for entry in log:
        for change in entry.changes if track.key in entry.tracks else ():
            if change.burst_id == burst.id:
                status = next(
                    (tr(text) for key, text in STATUSES.items() if key == change.status),
                    tr("Deleted"),
                )
                text = tr(
                    "{when}, {who}: {action} → {onset:.3f}–{offset:.3f} s, {status}",
                    when=_local_time(entry.at),
                    who=who_in_words(entry.who),
                    action=tr(entry.action),
                    onset=change.start / track.rate_hz,
                    offset=change.stop / track.rate_hz,
                    status=status.lower(),
                )
                lines.append(text)
    return lines


def standing_steps(log: Sequence[LogEntry], tracks: Sequence[Track]) -> dict[int, Trail]:
    """For each burst, gone ones too, the steps that made it what it is: none that was undone."""
    keys = {track.key for track in tracks}
    trails: dict[int, Trail] = {}
    earlier: dict[Change, Trail] = {}
    for entry in log:
        for place, change in enumerate(entry.changes if keys & set(entry.tracks) else ()):
            trail = trails.get(change.burst_id, ())
            if entry.action == UNDO:
                trail = trail[:-1]
                while trail and trail[-1].change != change:
                    trail = trail[:-1]
            elif entry.action == REDO and change in earlier:
                trail = earlier[change]
            else:
                # The log does not show the return of a deleted burst that nobody had touched.
                kept = (step for step in trail if step.change.status != "deleted")
                trail = earlier[change] = (*kept, Step(entry, place))
            trails[change.burst_id] = trail
    present = {burst.id for track in tracks for burst in track.bursts}
    dismissed = union(as_spans(span for track in tracks for span in track.dismissed))

    def stands(last: Change) -> bool:
        if last.status != "deleted":
            return last.burst_id in present
        around = dismissed[touching(dismissed, last.start, last.stop)]
        return last.burst_id not in present and len(around) > 0

    return {key: trail for key, trail in trails.items() if trail and stands(trail[-1].change)}


def corrections_by_person(
    log: Sequence[LogEntry], tracks: Sequence[Track]
) -> dict[str, Counter[str]]:
    """For each person, the markers "moved", the bursts "added", "removed" and "accepted", and the
    corrections "repeated" from those.

    It counts what stands now, each under the name of whoever last changed it in that way. A join
    moves one marker and a split two. What was made and then taken away again counts for nothing.
    """
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    present = {b.id: (t.key, b) for t in tracks for b in t.bursts}
    trails = standing_steps(log, tracks)
    # A burst that was split lives on in either half.
    living = (i for i in trails if i in present and present[i][1].status != "rejected")
    halved = {trails[burst_id][0].split_from for burst_id in living}
    repeated = set()
    for burst_id, trail in trails.items():
        key, burst = present.get(burst_id, ("", None))
        judge = _last_to_change(trail, lambda change: change.status)
        if burst is None or burst.status == "rejected":
            is_drawn = trail[0].change.status == "added"
            is_part = trail[0].split_from is not None or burst_id in halved
            if not (is_drawn or is_part or (burst is None and trail[-1].is_joined)):
                counts[judge.entry.who]["repeated" if judge.is_repeated else "removed"] += 1
        elif burst.status == "edited" and burst.origin and burst.span != burst.origin.span:
            for edge in map(attrgetter, ("start", "stop")):
                if edge(burst) != edge(burst.origin):
                    mover = _last_to_change(trail, edge)
                    if mover.is_repeated:
                        repeated.add((mover.entry.who, key, burst.origin))
                    else:
                        counts[mover.entry.who]["moved"] += 1
        elif burst.status == "accepted" or (burst.status == "edited" and burst.origin):
            counts[judge.entry.who]["accepted"] += 1
        elif burst.status != "detected":
            counts[judge.entry.who]["repeated" if judge.is_repeated else "added"] += 1
    for who, *_ in repeated:
        counts[who]["repeated"] += 1
    return dict(counts)


def _last_to_change(trail: Trail, aspect: Callable[[Change], object]) -> Step:
    place = len(trail) - 1
    while place and aspect(trail[place - 1].change) == aspect(trail[-1].change):
        place -= 1
    return trail[place]


def _local_time(stamp: str) -> str:
    try:
        return datetime.fromisoformat(stamp).astimezone().strftime("%Y-%m-%d %H:%M")
    except (ValueError, OverflowError):
        return stamp
