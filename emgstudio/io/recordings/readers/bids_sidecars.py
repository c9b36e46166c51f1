"""What the files beside an EMG-BIDS recording add to it."""

import csv
import re
from pathlib import Path

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import UNKNOWN_UNIT, Kind
from emgstudio.io.recordings.source.reader import Signal, Source
from emgstudio.io.recordings.source.units import parse_unit
from emgstudio.io.recordings.text.decoding import read_text
from emgstudio.io.recordings.text.event_files import read_annotations
from emgstudio.io.storage import limits

_KINDS: dict[str, Kind] = {"EMG": "emg", "EEG": "eeg", "ECG": "ecg", "TRIG": "trigger"}


def apply_sidecars(signals: list[Signal], source: Source) -> None:
    if not re.fullmatch(r"sub-.*_(emg|eeg)", source.path.stem):
        return
    source.format = f"BIDS ({source.format})"
    for suffix, apply in (("channels", _apply_channels), ("events", _apply_events)):
        try:
            if path := _sidecar(source, suffix):
                apply(path, signals, source)
        except (ReadError, OSError, csv.Error) as error:
            source.tell(
                tr("Its {name} file was left out. {cause}", name=f"{suffix}.tsv", cause=error)
            )


def _sidecar(source: Source, suffix: str) -> Path | None:
    """The most specific file in the folder whose entities are all the recording's too."""
    own = set(source.path.stem.split("_")[:-1])
    names = [path.name for path in source.path.parent.glob(f"*_{suffix}.tsv")]
    fitting = [name for name in names if set(name.split("_")[:-1]) <= own]
    return source.companion(max(fitting, key=len)) if fitting else None


def _apply_channels(path: Path, signals: list[Signal], source: Source) -> None:
    limits.check("header", path.stat().st_size)
    rows = csv.DictReader(read_text(source, path.read_bytes()).splitlines(), delimiter="\t")
    described = {
        row.get("name"): {k: v for k, v in row.items() if v and v != "n/a"} for row in rows
    }
    for signal in signals:
        if not (row := described.get(signal.name)):
            continue
        if "type" in row:
            signal.kind = _KINDS.get(row["type"].strip().upper(), "other")
        signal.muscle = row.get("target_muscle", "")
        own, listed = parse_unit(signal.unit), parse_unit(row.get("units", ""))
        if own == UNKNOWN_UNIT:
            signal.unit = listed
        elif listed not in (own, UNKNOWN_UNIT):
            text = tr(
                "The data file says {own} but channels.tsv says {listed}. The data file's unit "
                "is used.",
                own=own,
                listed=listed,
            )
            source.tell(text)


def _apply_events(path: Path, signals: list[Signal], source: Source) -> None:
    # The same events are often in the data file too, and would show twice.
    source.events = [annotation.event for annotation in read_annotations(path)] or source.events
