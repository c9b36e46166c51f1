"""A doubt about how a file was read, with the answers that would settle it."""

from dataclasses import dataclass, field, replace
from typing import Any

from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import in_full
from emgstudio.io.recordings.source.answers import Answers


@dataclass(frozen=True)
class Choice:
    text: str
    changes: dict[str, Any] = field(default_factory=dict)
    """Fields of `Answers`."""

    def applied_to(self, answers: Answers) -> Answers:
        changes = dict(self.changes)
        changes["kinds"] = {**answers.kinds, **changes.get("kinds", {})}
        return replace(answers, **changes)


@dataclass(frozen=True)
class Question:
    topic: str
    """One opening asks about each topic once."""
    text: str
    choices: tuple[Choice, ...]
    """The first is how the file is read until someone answers."""
    channels: tuple[int, ...] = ()
    """The numbers of the channels that it is about; by default the first muscle shows it."""


def unscaled() -> Choice:
    return Choice(tr("Leave the numbers as they are"))


def rate_kept(rate_hz: float) -> Choice:
    return Choice(tr("Keep {rate} Hz", rate=in_full(rate_hz)))


def at_rate(rate_hz: float) -> Choice:
    text = tr("Read it at {rate} Hz", rate=in_full(rate_hz))
    return Choice(text, {"rate_hz": rate_hz, "replace_rate": True})


def listed(names: list[str]) -> str:
    return ", ".join(f'"{name[:40]}"' for name in names[:4]) + ("…" if len(names) > 4 else "")
