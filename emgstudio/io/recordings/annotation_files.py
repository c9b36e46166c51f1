"""Events and annotations from another file, for the timeline or as bursts."""

import csv
import json
from dataclasses import replace
from pathlib import Path

from emgstudio.core.foundation.errors import ReadError, cannot_open
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.imported_annotations import Annotation
from emgstudio.io.recordings.reading import read_recording
from emgstudio.io.recordings.text.event_files import read_annotations

SPELLING_MARK = "# spelling: "
"""Starts the comment in which an export for MNE keeps the true form of what it made ASCII."""


def load_annotations(path: Path) -> list[Annotation]:
    """From CSV, BIDS events.tsv or MNE's TXT; or from EDF+ or any other recording with events."""
    if path.suffix.lower() not in (".csv", ".tsv", ".txt"):
        found = []
        for event in read_recording(path).events:
            label, _, channel = event.label.partition("@@")  # MNE's way to tie one to a channel
            found.append(Annotation(replace(event, label=label), (channel,) if channel else ()))
    else:
        try:
            found = _respelled(read_annotations(path), path)
        except (ReadError, OSError, csv.Error) as error:
            cause = f"{error.strerror}." if isinstance(error, OSError) else error
            raise cannot_open(path.name, cause) from None
    if not found:
        raise ReadError(tr("{name} holds no events or annotations.", name=path.name))
    return found


def _respelled(found: list[Annotation], path: Path) -> list[Annotation]:
    _, mark, rest = path.read_bytes().rpartition(f"\n{SPELLING_MARK}".encode())
    try:
        listed = json.loads(rest.partition(b"\n")[0]) if mark else None
    except (ValueError, RecursionError):  # someone else's comment
        return found
    if not isinstance(listed, dict):
        return found
    true = {form: text for form, text in listed.items() if isinstance(text, str)}
    return [
        replace(
            one,
            event=replace(one.event, label=true.get(one.event.label, one.event.label)),
            channels=tuple(true.get(name, name) for name in one.channels),
        )
        for one in found
    ]
