"""Events and annotations from another file, for the timeline or as bursts."""

import csv
from dataclasses import replace
from pathlib import Path

from emgstudio.core.annotations import Annotation
from emgstudio.core.errors import ReadError, cannot_open
from emgstudio.core.text import tr
from emgstudio.io.event_files import read_annotations
from emgstudio.io.reading import read_recording


def load_annotations(path: Path) -> list[Annotation]:
    """From CSV, BIDS events.tsv or MNE's TXT; or from EDF+ or any other recording with events."""
    if path.suffix.lower() not in (".csv", ".tsv", ".txt"):
        found = []
        for event in read_recording(path).events:
            label, _, channel = event.label.partition("@@")  # MNE's way to tie one to a channel
            found.append(Annotation(replace(event, label=label), (channel,) if channel else ()))
    else:
        try:
            found = read_annotations(path)
        except (ReadError, OSError, csv.Error) as error:
            cause = f"{error.strerror}." if isinstance(error, OSError) else error
            raise cannot_open(path.name, cause) from None
    if not found:
        raise ReadError(tr("{name} holds no events or annotations.", name=path.name))
    return found
