"""The user's names for event codes. A name that several codes share is a pool of them."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from emgstudio.core.foundation.errors import EditError
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.tracks import Cycles, EventNames, State
from emgstudio.core.signal.recording import Event


def pools(names: EventNames) -> dict[str, tuple[str, ...]]:
    return {name: codes for name, codes in names if len(codes) > 1}


def own_names(names: EventNames) -> dict[str, str]:
    """By code, for those that have a name to themselves."""
    return {codes[0]: name for name, codes in reversed(names) if len(codes) == 1}


def named_events(events: Sequence[Event], names: EventNames) -> tuple[Event, ...]:
    """One that is only in pools goes by the smallest and its own code, as in "stimulus (20)"."""
    labels = {event.code: event.label for event in events}
    uses = Counter(labels.values())
    shown = {
        code: f"{name} ({label if label and uses[label] == 1 else code})"
        for name, codes in sorted(pools(names).items(), key=lambda pool: -len(pool[1]))
        for code in codes
        for label in [labels.get(code)]
    } | own_names(names)
    return tuple(
        replace(event, label=shown[event.code], file_label=event.label)
        if event.code in shown
        else event
        for event in events
    )


def with_event_names(
    state: State, events: Iterable[Event], wanted: Mapping[str, Iterable[str]]
) -> State:
    """`wanted` has all the names of each code, and replaces those that there were."""
    spellings: dict[str, str] = {}
    groups: dict[str, list[str]] = {}
    for code, typed in wanted.items():
        for name in filter(None, (" ".join(text.split()) for text in typed)):
            groups.setdefault(spellings.setdefault(name.casefold(), name), []).append(code)
    names = tuple((name, tuple(sorted(set(codes)))) for name, codes in groups.items())
    _check(state, events, names)
    if dict(names) == dict(state.event_names):
        return state
    return replace(state, event_names=names, cycles=_following(state, names))


def _check(state: State, events: Iterable[Event], names: EventNames) -> None:
    """A name must not take over what an event's code or a channel's name already asks for."""
    meanings: dict[str, set[str | None]] = {}
    for event in events:
        for text in (event.code, event.label if event.file_label is None else event.file_label):
            meanings.setdefault(text.casefold(), set()).add(event.code)
    for track in state.tracks:
        for text in (track.key, track.setup.name):
            meanings.setdefault(text.casefold(), {None})
    for name, codes in names:
        if "," in name:
            raise EditError(tr("A name cannot hold a comma: “{name}”.", name=name))
        if meanings.get(name.casefold(), {*codes}) != {*codes}:
            raise EditError(
                tr("“{name}” is already a code or a channel. Choose another name.", name=name)
            )


def _following(state: State, names: EventNames) -> Cycles | None:
    """Cycles that start at a pool stay with it when it is renamed, and end when it is gone."""
    cycles, before = state.cycles, pools(state.event_names)
    if not cycles or cycles.kind != "event" or cycles.name not in before.keys() - pools(names):
        return cycles
    if last := dict(names).get(cycles.name):
        return replace(cycles, name=last[0])
    same = (name for name, codes in names if codes == before[cycles.name])
    return replace(cycles, name=name) if (name := next(same, None)) else None
