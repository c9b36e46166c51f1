"""Lists of events or annotations in text: CSV, BIDS events.tsv and MNE's TXT."""

import csv
import re
from pathlib import Path
from typing import Any

from emgstudio.core.annotations import Annotation
from emgstudio.core.errors import ReadError
from emgstudio.core.parameters import parse_number
from emgstudio.core.recording import Event
from emgstudio.core.text import tr
from emgstudio.io import limits
from emgstudio.io.kinds import words
from emgstudio.io.reader import Source
from emgstudio.io.safe_text import from_spreadsheet
from emgstudio.io.text.decoding import SURE_ENCODINGS, encoding_of, is_text, read_text
from emgstudio.io.units import SECONDS_IN, split_unit

_HEADINGS = {
    "onset": "onset|start|begin|time|latency|inicio|tempo|zeit|t",
    "offset": "offset|end|stop|fim",
    "duration": "duration|duracao|dauer",
    "label": "label|trial type|description|event|evento|name|type|value|marker|rotulo",
    "channel": "channel|ch names|canal",
    "note": "note|notes|nota",
    "status": "status",
}
_TIMES = ("onset", "offset", "duration")
_COMMENT = re.compile(r"#(?![A-Z/0]+[!?]|N/A)")  # as against a spreadsheet's error


def read_annotations(path: Path) -> list[Annotation]:
    """Times are seconds from the recording's first sample, unless a heading gives another unit."""
    limits.check("header", path.stat().st_size / 50)
    data = path.read_bytes()
    if not is_text(data):
        raise ReadError(tr("It is not a list of events in text."))
    source = Source(path, data)
    lines = [line for line in read_text(source, data).splitlines() if line.strip(" \t,;")]
    garbled = any("\ufffd" in line for line in lines if not _COMMENT.match(line))
    if garbled or encoding_of(source, data + b"\n") not in SURE_ENCODINGS:
        raise ReadError(tr("Its text encoding is unclear. Save it as UTF-8."))
    for at, line in enumerate(lines[:50]):
        separator = max("\t;,", key=line.count)
        headings = next(
            csv.reader([line.lstrip("# ")], delimiter=separator, skipinitialspace=True), []
        )
        columns = _columns(headings)
        if "onset" in columns and (len(headings) > 1 or at == 0):
            return _rows(lines[at + 1 :], separator, columns, mne=line.startswith("#"))
    separator = max("\t;,", key=lambda mark: (mark in lines[0], mark != ",")) if lines else ","
    first = lines[0].split(separator) if lines else [""]
    if parse_number(first[0]) is None:
        raise ReadError(tr('It has no column of times, such as "onset" or "time".'))
    timed = len(first) > 2 and parse_number(first[1]) is not None
    names = ("onset", "duration", "label") if timed else ("onset", "label")
    return _rows(lines, separator, {name: (i, 1.0) for i, name in enumerate(names)}, mne=False)


def _columns(headings: list[str]) -> dict[str, tuple[int, float]]:
    split = [split_unit(heading) for heading in headings]
    found = {}
    for role, names in _HEADINGS.items():
        for name in reversed(names.split("|")):  # so that the first name wins
            for index, (heading, unit) in enumerate(split):
                if words(heading) == name:
                    found[role] = index, SECONDS_IN.get(unit or "s", 1.0)
    return found


def _rows(
    lines: list[str], separator: str, columns: dict[str, tuple[int, float]], mne: bool
) -> list[Annotation]:
    annotations = []
    body = (line + "\n" for line in lines if not _COMMENT.match(line))
    quoting: Any = csv.QUOTE_NONE if mne else csv.QUOTE_MINIMAL
    for number, row in enumerate(csv.reader(body, delimiter=separator, quoting=quoting), 1):
        cells = {role: row[i].strip() if i < len(row) else "" for role, (i, _) in columns.items()}
        units = {role: SECONDS_IN.get(cells.get(role, "").strip("[]()")) for role in _TIMES}
        if number == 1 and units["onset"]:
            columns = {role: (i, units.get(role) or unit) for role, (i, unit) in columns.items()}
            continue
        times_s = {}
        for role in _TIMES:
            cell = cells.get(role, "")
            if cell == "n/a" or (not cell and role != "onset"):  # "n/a" is BIDS for unknown
                continue
            if (value := parse_number(cell)) is None:
                text = tr(
                    '"{cell}" in row {row} is not a time in seconds.', cell=cell[:40], row=number
                )
                raise ReadError(text)
            times_s[role] = value * columns[role][1]
        cells = {role: from_spreadsheet(cell) for role, cell in cells.items() if cell != "n/a"}
        if "onset" in times_s:
            onset_s = times_s["onset"]
            duration_s = (
                times_s["offset"] - onset_s if "offset" in times_s else times_s.get("duration", 0.0)
            )
            channel = cells.get("channel", "")
            channels = (
                [c.replace("{COLON}", ":") for c in re.split(":", channel)] if mne else [channel]
            )
            event = Event(onset_s, cells.get("label", ""), max(0.0, duration_s))
            annotations.append(
                Annotation(
                    event,
                    tuple(filter(None, channels)),
                    cells.get("note", ""),
                    cells.get("status", ""),
                )
            )
    return annotations
