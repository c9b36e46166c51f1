"""The muscles last given to each equipment's inputs, to be offered for its next recording."""

import contextlib
import hashlib
from collections.abc import Mapping

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.muscles.dictionary import MUSCLES, muscle_named
from emgstudio.core.review.muscle_setups import Assignment
from emgstudio.core.signal.recording import SIDES, Recording
from emgstudio.io.storage import user_data

_TABLE = "muscles"
VERSION = 1


def _inputs(recording: Recording) -> list[str]:
    return [channel.name for channel in recording.channels if channel.kind == "emg"]


def _key(recording: Recording) -> str:
    """Only a hash of the names is kept, as a label may tell of a patient."""
    names = "\n".join(_inputs(recording)).casefold()
    return hashlib.sha256(names.encode(errors="replace")).hexdigest()[:24]


def as_kept(recording: Recording, given: Mapping[str, Assignment]) -> dict[str, Assignment]:
    """Without what was typed freely, or hidden though named: those may be about one patient."""
    kept = {}
    for name in _inputs(recording):
        one = given.get(name, Assignment(hidden=True))
        muscle = muscle_named(one.muscle)
        kept[name] = Assignment(
            muscle.name if muscle else "", one.side, one.hidden and not one.muscle
        )
    return kept


def last_given(recording: Recording) -> dict[str, Assignment]:
    """By channel. Empty if there is none, or if it is damaged or from a newer release."""
    entry = user_data.load_table(_TABLE).get(_key(recording))
    with contextlib.suppress(KeyError, TypeError, ValueError):
        if isinstance(entry, dict) and entry["version"] == VERSION:
            given = [Assignment(i["muscle"], i["side"], bool(i["hidden"])) for i in entry["inputs"]]
            if all((a.muscle in MUSCLES or a.muscle == "") and a.side in SIDES for a in given):
                return dict(zip(_inputs(recording), given, strict=True))
    return {}


def remember(recording: Recording, given: Mapping[str, Assignment]) -> None:
    """With nothing given, it is forgotten."""
    inputs = [vars(one) for one in as_kept(recording, given).values()]

    def changed(earlier: object) -> object:
        version = earlier.get("version") if isinstance(earlier, dict) else None
        if isinstance(version, int) and version > VERSION:
            return earlier
        return {"version": VERSION, "inputs": inputs} if given else None

    with contextlib.suppress(EmgStudioError):  # they are kept with the review in any case
        user_data.update(_TABLE, _key(recording), changed)
