"""Which channels are the muscles that a task asks for."""

from collections.abc import Sequence

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.muscles.dictionary import lineage
from emgstudio.core.muscles.montage import muscles_named
from emgstudio.core.review.channel_titles import sided_muscle
from emgstudio.core.review.tracks import Track
from emgstudio.core.tasks.task import Need

STANDS_IN = {"Multifidus": "Erector spinae"}
"""Surface electrodes over the one also take in the other."""
_ANY = {
    "": phrase("a muscle"),
    "left": phrase("a muscle on the left"),
    "right": phrase("a muscle on the right"),
}


def known_muscles(tracks: Sequence[Track]) -> dict[str, str]:
    """By key, the dictionary's name for each, or nothing."""
    muscles = muscles_named([track.setup.muscle for track in tracks])
    return {t.key: muscle.name if muscle else "" for t, muscle in zip(tracks, muscles, strict=True)}


def meeting(tracks: Sequence[Track], need: Need) -> list[Track]:
    known = known_muscles(tracks)
    return [
        track
        for track in tracks
        for muscle in [known[track.key]]
        if need.side in ("", track.setup.side)
        and need.muscle in ("", STANDS_IN.get(muscle), *lineage(muscle))
    ]


def unmet(tracks: Sequence[Track], needs: Sequence[Need]) -> list[Need]:
    return [need for need in needs if not meeting(tracks, need)]


def meeting_or_unnamed(tracks: Sequence[Track], *muscles: str) -> list[Track]:
    """Those on these muscles; failing any, those that are not known to be on another."""
    keys = {track.key for muscle in muscles for track in meeting(tracks, Need(muscle))}
    keys = keys or {key for key, muscle in known_muscles(tracks).items() if not muscle}
    return [track for track in tracks if track.key in keys]


def need_title(need: Need) -> str:
    return sided_muscle(need.muscle, need.side) if need.muscle else tr(_ANY[need.side])
