"""Keeping the muscles that the user names, and offering those of the equipment's last use."""

from emgstudio.core.review.muscle_setups import Assignment, assignments
from emgstudio.gui.document.document import Document
from emgstudio.io.storage import equipment_muscles


class MuscleMemory:
    def __init__(self, document: Document) -> None:
        self._document, self._recording = document, document.opened.study.recording
        self._earlier = equipment_muscles.last_given(self._recording)
        self._at_opening = self._kept = self._now()
        # One whose muscles were ever set by hand has had its own say.
        own = {c.name: (c.muscle, c.side) for c in self._recording.channels}
        given = assignments(document.state).items()
        self._is_as_read = all(own.get(key) in (None, (a.muscle, a.side)) for key, a in given)

    @property
    def offered(self) -> dict[str, Assignment]:
        """Until the user names any muscle. Inputs that it has no muscle for keep their own."""
        now = self._now()
        if not self._is_as_read or _named(now) != _named(self._at_opening):
            return {}
        earlier = {k: a for k, a in self._earlier.items() if a.muscle or not now[k].muscle}
        return earlier if _named(earlier).items() - _named(now).items() else {}

    def note_edit(self) -> None:
        now = self._now()
        if now != self._kept and not self._recording.simulated:
            is_changed = _named(now) != _named(self._at_opening)
            if is_changed or _named(self._kept) != _named(self._at_opening):
                equipment_muscles.remember(self._recording, now if is_changed else self._earlier)
            self._kept = now

    def _now(self) -> dict[str, Assignment]:
        return equipment_muscles.as_kept(self._recording, assignments(self._document.state))


def _named(given: dict[str, Assignment]) -> dict[str, tuple[str, str]]:
    return {key: (one.muscle, one.side) for key, one in given.items() if one.muscle}
