"""A live recording's name, and what is noted of it until it is filed. It loads nothing heavy."""

import contextlib
import itertools
import os
import re
from dataclasses import asdict, dataclass, field
from datetime import date, datetime
from pathlib import Path
from typing import Any

import platformdirs

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.gui.kit import preferences
from emgstudio.io.storage import user_data
from emgstudio.io.storage.atomic import cannot_write

FREE, MVC, FEEDBACK = "free", "MVC", "biofeedback"
"""What can be recorded, besides the tasks."""
DEMO = "demo"
"""The source that needs no hardware."""
_TABLE, VERSION = "unfinished recordings", 1


@dataclass(frozen=True)
class Take:
    path: str
    what: str
    began: str
    """ISO 8601, in local time."""
    clinic: str = ""
    patient_id: str = ""
    muscles: dict[str, dict[str, Any]] = field(default_factory=dict)
    """The fields of each `Assignment` that the user gave, by the input's name."""
    reference: str = ""
    """The path of an MVC to normalise by."""

    @property
    def time(self) -> datetime:
        return datetime.fromisoformat(self.began)


def folder() -> Path:
    return Path(preferences.get("recordings") or platformdirs.user_documents_path() / "EMG Studio")


def fresh_path(began: datetime, *words: str) -> Path:
    """Raises `WriteError`. A folder that the user chose is not made: its drive may be unplugged."""
    place = folder()
    if not preferences.get("recordings"):
        try:
            place.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise cannot_write(place, error) from error
    stem = "_".join(filter(None, (f"{began:%Y-%m-%d_%H-%M-%S}", *words)))
    names = (f"{stem}-{n}.bdf" if n > 1 else f"{stem}.bdf" for n in itertools.count(1))
    return next(place / name for name in names if not os.path.lexists(place / name))


def is_of_demo(name: str) -> bool:
    """By the name that it was given, so that the file need not be read."""
    return bool(re.match(rf"[\d_-]{{19}}_{DEMO}(?![a-z]).*\.bdf$", name))


def short_name(name: str, day: date) -> str:
    """For a list under that day: the time and what was recorded. Other names stay as they are."""
    found = re.fullmatch(rf"{day.isoformat()}_(\d\d)-(\d\d)-(\d\d)(.*)\.bdf", name)
    return ":".join(found.groups()[:3]) + found[4].replace("_", " ") if found else name


def note(take: Take) -> None:
    with contextlib.suppress(EmgStudioError):  # the recording itself is safe without it
        user_data.store(_TABLE, take.path, {"version": VERSION, "take": asdict(take)})


def forget(take: Take) -> None:
    with contextlib.suppress(EmgStudioError):
        user_data.store(_TABLE, take.path, None)


def unfinished() -> list[Take]:
    """Oldest first, without those that are out of reach, or that some window is recording."""
    found = []
    for entry in user_data.load_table(_TABLE).values():
        with contextlib.suppress(KeyError, TypeError, ValueError, OSError):
            take = Take(**entry["take"])
            if entry["version"] == VERSION and take.time and not _is_being_written(take):
                found.append(take)
    return sorted(found, key=lambda take: take.began)


def _is_being_written(take: Take) -> bool:
    from emgstudio.io.recordings.journal.frames import lock

    with Path(take.path).open("rb") as file, contextlib.suppress(OSError):
        return not lock(file)
    return False
