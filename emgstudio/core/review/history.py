"""What happened to a burst, and who did it, from the review's log."""

from collections import Counter
from collections.abc import Sequence
from datetime import datetime

from emgstudio.core.foundation.text import tr
from emgstudio.core.review.review import PROGRAMS, UNDO, LogEntry
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.bursts import DOUBTS, STATUSES, Burst


def who_in_words(who: str) -> str:
    return tr(who) if who in PROGRAMS else who or "?"


def checked_by_programs(log: Sequence[LogEntry], tracks: Sequence[Track]) -> int:
    """How many of the bursts that count as checked were last changed by a script."""
    last = {change.burst_id: entry.who for entry in log for change in entry.changes}
    checked = (b for track in tracks for b in track.counted() if b.status != "detected")
    return sum(last.get(burst.id) in PROGRAMS for burst in checked)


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


def corrections_by_person(
    log: Sequence[LogEntry], tracks: Sequence[Track]
) -> dict[str, Counter[str]]:
    """For each person, the markers "moved" and the bursts "added", "removed" and "accepted".

    It counts what stands now, each under the name of whoever last changed it in that way.
    """
    counts: dict[str, Counter[str]] = {}
    keys = {track.key for track in tracks}
    present = {b.id: b for t in tracks for b in t.bursts}
    placed_by: dict[int, tuple[tuple[int, int], str]] = {}
    judged_by: dict[int, tuple[str, str]] = {}
    for entry in log:
        for change in entry.changes if keys & set(entry.tracks) else ():
            if placed_by.get(change.burst_id, (None,))[0] != (change.start, change.stop):
                placed_by[change.burst_id] = (change.start, change.stop), entry.who
            if judged_by.get(change.burst_id, (None,))[0] != change.status:
                gone = change.status == "deleted" and entry.action == UNDO
                judged_by[change.burst_id] = "" if gone else change.status, entry.who
    for burst_id, (status, who) in judged_by.items():
        burst = present.get(burst_id)
        if (burst is None and status == "deleted") or (burst and burst.status == "rejected"):
            counts.setdefault(who, Counter())["removed"] += 1
        elif burst and burst.status == "edited" and burst.origin:
            moved = (burst.start != burst.origin.start) + (burst.stop != burst.origin.stop)
            counts.setdefault(placed_by[burst_id][1], Counter())["moved"] += moved
        elif burst and burst.status != "detected":
            counts.setdefault(who, Counter())[
                "accepted" if burst.status == "accepted" else "added"
            ] += 1
    return counts


def _local_time(stamp: str) -> str:
    try:
        return datetime.fromisoformat(stamp).astimezone().strftime("%Y-%m-%d %H:%M")
    except (ValueError, OverflowError):
        return stamp
