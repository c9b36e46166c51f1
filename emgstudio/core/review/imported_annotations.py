"""Annotations made elsewhere, taken into a review as bursts, excluded spans or events."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from emgstudio.core.foundation.text import tr
from emgstudio.core.review import edits
from emgstudio.core.review.tracks import MOVEMENTS, State, Track
from emgstudio.core.signal.bursts import Burst, Finding, Status
from emgstudio.core.signal.recording import Event

IMPORTED = "imported"
UNLABELLED = "burst"


@dataclass(frozen=True)
class Annotation:
    event: Event
    channels: tuple[str, ...] = ()
    note: str = ""
    status: str = ""


def plain_name(text: str) -> str:
    """In the ASCII that EDF allows, without the marks that other formats give a meaning."""
    plain = unicodedata.normalize("NFKD", text.replace("µ", "u")).encode("ascii", "ignore").decode()
    return re.sub(r"[^ -~]|@@|,", " ", plain).strip()


def short_names(tracks: Sequence[Track]) -> dict[str, str]:
    """Distinct names of at most 16 ASCII characters, by track key."""
    labels: dict[str, str] = {}
    for number, track in enumerate(tracks, 1):
        name = plain_name(track.setup.name)
        label = name[:16].strip()
        while not label or label in labels.values() or label == "EDF Annotations":
            label = f"{name[: 15 - len(str(number))]}~{number}"
            number = number + len(tracks)
        labels[track.key] = label
    return labels


def with_events(state: State, events: Sequence[Event], duration_s: float) -> State:
    inside = (event for event in events if 0 <= event.time_s <= duration_s)
    return replace(state, events=tuple(sorted({*state.events, *inside})))


def with_bursts(
    state: State, annotations: Sequence[Annotation], default: Track, new_id: Callable[[], int]
) -> tuple[State, int]:
    """The new state, and how many annotations found no place in it.

    Each goes to the channel it names, or else to `default`. It takes the place of untouched bursts,
    but never of one that a person has dealt with. A label that starts with BAD_ excludes its span.
    """
    names = {name.casefold(): key for key, name in short_names(state.analysed()).items()}
    for track in state.tracks:
        names |= {
            text.casefold(): track.key
            for text in (track.key, track.setup.name, track.setup.name.replace(",", ";"))
        }
    grouped: dict[str, list[Annotation]] = {}
    unplaced = 0
    # Beside bursts that name their channel, what names none is a movement or a mere event.
    fallback = MOVEMENTS if any(annotation.channels for annotation in annotations) else default.key
    for annotation in annotations:
        keys = [names.get(name.casefold()) for name in annotation.channels] or [
            fallback if state.find(fallback) else None
        ]
        unplaced += keys.count(None)
        for key in filter(None, keys):
            grouped.setdefault(key, []).append(annotation)
    for key, listed in grouped.items():
        track, left = _placed(state.track(key), listed, new_id)
        state = state.with_tracks(track)
        unplaced = unplaced + left
    return state, unplaced


def unplaced_notice(count: int) -> str:
    return tr(
        "Annotations with no length, no such channel, or a corrected burst in their way, left "
        "out: {count}.",
        count=count,
    )


def _placed(
    track: Track, annotations: list[Annotation], new_id: Callable[[], int]
) -> tuple[Track, int]:
    added: list[Burst] = []
    displaced, bad = set(), []
    for annotation in sorted(annotations, key=lambda one: one.event):
        event = annotation.event
        start = track.sample_at(event.time_s)
        stop = track.sample_at(event.time_s + event.duration_s)
        under = [track.bursts[index] for index in track.between(start, stop)]
        if event.label.upper().startswith("BAD_"):
            bad.append((start, stop))
        elif stop > start >= (added[-1].stop if added else 0) and all(
            b.is_untouched for b in under
        ):
            displaced |= {burst.id for burst in under}
            label = "" if event.label == UNLABELLED else event.label
            status: Status = "rejected" if annotation.status == "rejected" else "accepted"
            added.append(
                Burst(
                    new_id(),
                    start,
                    stop,
                    status,
                    label,
                    annotation.note,
                    IMPORTED,
                    Finding(start, stop),
                )
            )
    track = edits.exclude(edits.delete(track, displaced), *bad)
    bursts = tuple(sorted([*track.bursts, *added], key=lambda burst: burst.start))
    return replace(track, bursts=bursts), len(annotations) - len(added) - len(bad)
