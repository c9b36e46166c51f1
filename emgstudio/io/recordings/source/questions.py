"""A doubt about how a file was read, with the answers that would settle it."""

from dataclasses import dataclass, field, replace
from typing import Any

from emgstudio.core.foundation.text import tr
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
    channel: int | None = None
    """The number of the channel that shows the difference; by default the first muscle."""


def as_read() -> Choice:
    return Choice(tr("It is right as it is"))


def at_rate(rate_hz: float) -> Choice:
    return Choice(tr("{rate:.6g} Hz", rate=rate_hz), {"rate_hz": rate_hz, "replace_rate": True})


def listed(names: list[str]) -> str:
    return ", ".join(f'"{name[:40]}"' for name in names[:4]) + ("…" if len(names) > 4 else "")
