"""BrainVision: a header, a file of samples and a file of markers."""

import datetime
import io
import itertools
import re
from dataclasses import replace

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.parameters import parse_number
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import Event
from emgstudio.io.recordings.source.reader import READERS, Reader, Signal, Source
from emgstudio.io.recordings.text.decoding import opening_text, read_text
from emgstudio.io.storage import limits

_SIGNATURE = re.compile(r"Brain ?Vision .{0,40}(Header|Marker) File", re.I)
_TYPES = {"INT_16": "i2", "UINT_16": "u2", "INT_32": "i4", "IEEE_FLOAT_32": "f4"}
LONGEST_PAUSES = 10  # times the length of what was recorded
Sections = dict[str, dict[str, str]]


def _recognises(source: Source) -> bool:
    beside_header = source.suffix in (".eeg", ".dat") and source.path.with_suffix(".vhdr").exists()
    return beside_header or bool(_SIGNATURE.match(opening_text(source.head)))


def _sections(source: Source, name: str) -> Sections:
    path = source.companion(name)
    limits.check("header", path.stat().st_size / 10)
    sections: Sections = {}
    current: dict[str, str] = {}
    for line in read_text(source, path.read_bytes()).splitlines():
        if heading := re.fullmatch(r"\[(.*)\]", line.strip()):
            current = sections.setdefault(heading[1].lower(), {})
        elif "=" in line and not line.startswith(";"):
            key, _, value = line.partition("=")
            current[key.strip().lower()] = value.strip()
    return sections


def _fields(entry: str, count: int) -> list[str]:
    return ([field.replace("\\1", ",") for field in entry.split(",")] + [""] * count)[:count]


def _samples(header: Sections, name: str, count: int, source: Source) -> np.ndarray:
    common = header["common infos"]
    path = source.companion(name)
    by_channel = common.get("dataorientation", "").upper() == "VECTORIZED"
    if common.get("dataformat", "BINARY").upper() == "ASCII":
        limits.check("samples", path.stat().st_size / 2)
        layout = header.get("ascii infos", {})
        text = read_text(source, path.read_bytes()).replace(layout.get("decimalsymbol", "."), ".")
        skipped = int(layout.get("skiplines", 0))
        cells = np.loadtxt(io.StringIO(text), str, skiprows=skipped, ndmin=2)
        rows = cells[:, int(layout.get("skipcolumns", 0)) :].astype(float)
        return rows if by_channel else rows.T
    layout = header.get("binary infos", {})
    stored = layout.get("binaryformat", "INT_16").upper()
    if stored not in _TYPES:
        raise ReadError(
            tr('Its samples are stored as "{format}", which is not supported.', format=stored)
        )
    order = ">" if layout.get("usebigendianorder", "").upper() == "YES" else "<"
    dtype = np.dtype(order + _TYPES[stored])
    offset, trailer = (int(layout.get(key) or 0) for key in ("dataoffset", "trailersize"))
    size = max(0, path.stat().st_size - offset - trailer) // (dtype.itemsize * count)
    limits.check("samples", size * count)
    stated = int(common.get("datapoints") or size)
    if size < stated and by_channel:
        raise ReadError(tr("Its file of samples is cut short."))
    if size < stated:
        source.tell_length(
            stated * float(common["samplinginterval"]) / 1e6,
            size * float(common["samplinginterval"]) / 1e6,
        )
    size = min(size, stated)
    values = np.fromfile(path, dtype, size * count, offset=offset)
    return values.reshape(count, size) if by_channel else values.reshape(size, count).T


def _pauses(markers: list[str], rate_hz: float, size: int) -> dict[int, int]:
    """The samples lost before each row at which a dated "New Segment" takes up the recording."""
    starts = []
    for kind, _, position, _, _, date in (_fields(entry, 6) for entry in markers):
        if kind.lower() == "new segment" and re.fullmatch(r"[12]\d{19}", date):
            moment = datetime.datetime.strptime(f"{date}Z", "%Y%m%d%H%M%S%f%z")
            starts.append((int(position) - 1, moment))
    pauses = {
        row: round((moment - earlier).total_seconds() * rate_hz) - (row - before)
        for (before, earlier), (row, moment) in itertools.pairwise(starts)
        if before < row < size
    }
    return {row: lost for row, lost in pauses.items() if lost > 1}


def _keep_pauses(signals: list[Signal], pauses: dict[int, int], source: Source) -> None:
    rate_hz, size, lost = signals[0].rate_hz or 1.0, signals[0].samples.size, sum(pauses.values())
    if lost > LONGEST_PAUSES * size:  # sessions that were joined
        source.tell_blocks(len(pauses) + 1)
        return
    limits.check("samples", (size + lost) * len(signals))
    places = np.repeat(list(pauses), list(pauses.values()))
    for signal in signals:
        signal.samples = np.insert(np.asarray(signal.samples), places, np.nan)
    source.events = [
        replace(
            e, time_s=e.time_s + int(np.searchsorted(places, e.time_s * rate_hz + 0.5)) / rate_hz
        )
        for e in source.events
    ]
    source.tell_gaps(len(pauses), min(pauses) / rate_hz, lost)


def _read(source: Source) -> list[Signal]:
    signature = _SIGNATURE.match(opening_text(source.head))
    is_header = signature and signature[1].lower() == "header"
    header = _sections(source, source.path.name if is_header else f"{source.path.stem}.vhdr")
    common = header["common infos"]
    if common.get("datatype", "TIMEDOMAIN").upper() != "TIMEDOMAIN":
        raise ReadError(tr("It holds spectra, not signals in time."))
    count = int(common["numberofchannels"])
    rate_hz = 1e6 / float(common["samplinginterval"])
    limits.check("channels", count)
    rows = _samples(header, common["datafile"].replace("$b", source.path.stem), count, source)
    signals = []
    for number, row in enumerate(rows, 1):
        name, _, resolution, unit = _fields(header["channel infos"][f"ch{number}"], 4)
        # The format's default unit is µV, but a trigger channel has none.
        unit = unit or ("" if name.lower() == "status" else "µV")
        signals.append(Signal(name, row * np.float64(parse_number(resolution) or 1), rate_hz, unit))
    try:
        name = common.get("markerfile", "").replace("$b", source.path.stem)
        markers = _sections(source, name).get("marker infos", {}) if name else {}
    except ReadError as error:
        source.tell(tr("Its {name} file was left out. {cause}", name=".vmrk", cause=error))
        markers = {}
    for entry in markers.values():
        kind, description, position, points = _fields(entry, 4)
        length = parse_number(points) or 0
        label = " ".join(description.split()) or kind
        source.events.append(
            Event((int(position) - 1) / rate_hz, label, length / rate_hz * (length > 1))
        )
    continuous = common.get("segmentationtype", "NOTSEGMENTED").upper() == "NOTSEGMENTED"
    if continuous and (pauses := _pauses(list(markers.values()), rate_hz, rows.shape[1])):
        _keep_pauses(signals, pauses, source)
    return signals


READERS.add(Reader("BrainVision", 20, (".vhdr",), _recognises, _read))
