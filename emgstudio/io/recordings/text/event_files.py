"""Lists of events or annotations in text: CSV, BIDS, MNE, Noraxon and Backyard Brains."""

import csv
import re
import unicodedata
from pathlib import Path

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.parameters import parse_number
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.imported_annotations import Annotation
from emgstudio.core.signal.recording import UNKNOWN_UNIT, Event
from emgstudio.io.recordings.source.kinds import words
from emgstudio.io.recordings.source.reader import Source
from emgstudio.io.recordings.source.timing import HOUR_S, without_hours
from emgstudio.io.recordings.source.units import SECONDS_IN, parse_unit, split_unit
from emgstudio.io.recordings.text.decoding import SURE_ENCODINGS, encoding_of, is_text, read_text
from emgstudio.io.storage import limits
from emgstudio.io.storage.safe_text import from_spreadsheet

_HEADINGS = {
    "onset": "onset|start|begin|time|latency|inicio|tempo|zeit|t",
    "offset": "offset|end|stop|fim",
    "duration": "duration|duracao|dauer",
    "label": "label|trial type|description|event|evento|name|type|value|marker|rotulo"
    "|event name|marker name|event id|marker id|code",
    "channel": "channel|ch names|canal",
    "note": "note|notes|nota",
    "status": "status",
}
_TIMES = ("onset", "offset", "duration")
Columns = dict[str, tuple[int, str | None]]
"""For each role, which cell holds it and the unit that the file gives for that."""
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
    lines, unit = _under_noraxons_keys(lines)
    for at, line in enumerate(lines[:50]):
        separator = _separator(line)
        headings = _cells(line.lstrip("# "), separator)
        columns = _columns(headings, unit)
        # "Begin" is as good a label as it is a heading.
        is_row = any(parse_number(cell) is not None for cell in headings[:2])
        if "onset" in columns and (len(headings) > 1 or at == 0) and not is_row:
            mne = line.startswith("#") and "description" in map(words, headings)
            return _rows(lines[at + 1 :], separator, columns, mne)
    # Rows without headings start with their time, which a comment may show these not to do.
    for line in filter(_COMMENT.match, lines[:50]):
        if "time" in words(" ".join(_cells(line, _separator(line))[1:])).split()[:1]:
            raise _no_times()
    return _without_headings([line for line in lines if not _COMMENT.match(line)], unit)


def _no_times() -> ReadError:
    return ReadError(tr('It has no column of times, such as "onset" or "time".'))


def _separator(line: str) -> str:
    return max(";," if _is_padded(line) else "\t;,", key=line.count)


def _is_padded(line: str) -> bool:
    """Backyard Brains puts a tab after each comma."""
    return len(re.findall(r"[;,] *\t", line)) == line.count("\t")


def _cells(line: str, separator: str) -> list[str]:
    cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    return [cell.strip() for cell in cells]


def _under_noraxons_keys(lines: list[str]) -> tuple[list[str], str | None]:
    """The lines after a row of keys, "type,units", and one of their values; and that unit."""
    for at, line in enumerate(lines[:50]):
        separator = _separator(line)
        keys = [words(cell) for cell in _cells(line, separator) if cell]
        if sorted(keys) != ["type", "units"]:
            continue
        rest = lines[at + 1 :]
        values = _cells(rest[0], separator)[:2] if rest else []
        if len(values) == 2 and all(parse_number(value) is None for value in values):
            return rest[1:], parse_unit(values[keys.index("units")])
        return rest, "s"
    return lines, None


def _without_headings(lines: list[str], unit: str | None) -> list[Annotation]:
    """Rows of a time, perhaps a duration, and a label; or of a label and a time."""
    # Under Noraxon's keys there may be a heading of any words.
    lines = lines[1:] if unit and lines and not re.search(r"\d", lines[0]) else lines
    line = lines[0] if lines else ""
    separator = ";" if ";" in line else ","
    separator = separator if _is_padded(line) else "\t"
    cells = _cells(line.rstrip(f"{separator} "), separator)
    numbers = [parse_number(cell) is not None for cell in cells]
    names: tuple[str, ...]
    if numbers == [False, True]:
        names = "label", "onset"
    elif numbers[:1] == [True]:
        timed = len(_cells(line, separator)) > 2 and numbers[1:2] == [True]
        names = ("onset", "duration", "label") if timed else ("onset", "label")
    else:
        raise _no_times()
    return _rows(lines, separator, {name: (i, unit) for i, name in enumerate(names)}, mne=False)


def _columns(headings: list[str], usual_unit: str | None) -> Columns:
    headings = [re.sub(r"(?i)\bin ", "in ", unicodedata.normalize("NFKC", h)) for h in headings]
    split = [
        (name, "h") if (name := without_hours(heading)) else split_unit(heading)
        for heading in headings
    ]
    found = {}
    for role, names in _HEADINGS.items():
        for name in reversed(names.split("|")):  # so that the first name wins
            for index, (heading, unit) in enumerate(split):
                if words(heading) == name:
                    found[role] = index, unit or usual_unit
    return found


def _seconds_in(unit: str | None) -> float:
    scales = SECONDS_IN | {"h": HOUR_S, UNKNOWN_UNIT: 1.0}
    if unit and unit not in scales:
        raise ReadError(tr('Its times are in "{unit}". Save them in seconds.', unit=unit[:40]))
    return scales[unit or "s"]


def _rows(lines: list[str], separator: str, columns: Columns, mne: bool) -> list[Annotation]:
    annotations = []
    body = [line + "\n" for line in lines if not _COMMENT.match(line)]
    rows = [] if mne else list(csv.reader(body, delimiter=separator))
    # A quote that is never closed would swallow the events after it.
    if not rows or ("".join(body).count('"') % 2 and rows[-1][-1].endswith("\n")):
        rows = list(csv.reader(body, delimiter=separator, quoting=csv.QUOTE_NONE))
    for number, row in enumerate(rows, 1):
        cells = {role: row[i].strip() if i < len(row) else "" for role, (i, _) in columns.items()}
        stated = {role: cells.get(role, "").strip("[]()") for role in _TIMES}
        units = {role: unit for role, unit in stated.items() if unit in (*SECONDS_IN, "h")}
        if number == 1 and "onset" in units:
            columns = {role: (i, units.get(role) or unit) for role, (i, unit) in columns.items()}
            continue
        times_s = {}
        for role in _TIMES:
            cell = cells.get(role, "")
            if cell == "n/a" or (not cell and role != "onset"):  # "n/a" is BIDS for unknown
                continue
            if (value := parse_number(cell)) is None:
                cell = cell.partition("\n")[0][:40]
                text = tr('"{cell}" in row {row} is not a time in seconds.', cell=cell, row=number)
                raise ReadError(text)
            times_s[role] = value * _seconds_in(columns[role][1])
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
