"""Naming a live source's muscles on the same sheet as a recording's."""

import contextlib
import hashlib
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np
from PySide6.QtWidgets import QWidget

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.muscles.dictionary import muscle_named
from emgstudio.core.review.muscle_setups import Assignment, assignments
from emgstudio.core.review.tracks import Setup, State, Track
from emgstudio.core.signal.recording import Channel, Recording
from emgstudio.core.tasks.task import Task
from emgstudio.gui.live.feed import Feed
from emgstudio.gui.panels.muscle_sheet import MuscleSheet
from emgstudio.io.storage import equipment_muscles, user_data

_TABLE = "muscles of today"
BySource = dict[str, dict[str, Assignment]]


@dataclass
class _Draft:
    """As much of a document as the sheet uses."""

    state: State
    task: Task | None

    def apply(self, _action: str, state: State) -> None:
        self.state = state


def state_of(setups: list[Setup]) -> State:
    return State(tuple(Track(setup.name, 1, 1.0, setup) for setup in setups))


def ask_muscles(
    parent: QWidget, feed: Feed, task: Task | None, is_named: bool
) -> dict[str, Assignment] | None:
    """None if it was cancelled. Unless they are `is_named` already, the last use is offered."""
    inputs = (Channel(s.name, "emg", feed.rate_hz, s.unit, np.zeros(1)) for s in feed.setups)
    equipment = Recording(tuple(inputs), (), "", "")
    is_device = not feed.acquisition.can_restart
    draft: Any = _Draft(state_of(feed.setups), task)
    own = assignments(draft.state)
    earlier = equipment_muscles.last_given(equipment) if is_device and not is_named else {}
    offered = {key: one for key, one in earlier.items() if one.muscle or not own[key].muscle}
    if not MuscleSheet(draft, parent, offered).run():
        return None
    given = assignments(draft.state)
    if is_device and given != own:
        equipment_muscles.remember(equipment, given)
    return given


def _sitting_key(clinic: str, patient_id: str) -> str:
    """For another person, or on another day, the electrodes may lie elsewhere."""
    text = f"{clinic}\n{patient_id}\n{date.today()}"
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:24]


def keep_for_today(clinic: str, patient_id: str, muscles: BySource) -> None:
    """Only the last sitting's. What was typed freely may tell of the patient, and is not kept."""
    sources = {
        source: {n: vars(a) for n, a in given.items() if not a.muscle or muscle_named(a.muscle)}
        for source, given in muscles.items()
        if not source.startswith("replay:")
    }
    with contextlib.suppress(EmgStudioError):  # they can be named again
        user_data.store(_TABLE, "last", {_sitting_key(clinic, patient_id): sources})


def kept_today(clinic: str, patient_id: str) -> BySource:
    with contextlib.suppress(KeyError, TypeError, ValueError, AttributeError):
        sources = user_data.load_table(_TABLE)["last"][_sitting_key(clinic, patient_id)]
        return {
            source: {name: Assignment(**fields) for name, fields in given.items()}
            for source, given in sources.items()
        }
    return {}
