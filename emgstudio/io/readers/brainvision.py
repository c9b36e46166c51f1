"""BrainVision: a header, a file of samples and a file of markers."""

import io
import re

import numpy as np

from emgstudio.core.errors import ReadError
from emgstudio.core.parameters import parse_number
from emgstudio.core.recording import Event
from emgstudio.core.text import tr
from emgstudio.io import limits
from emgstudio.io.reader import READERS, Reader, Signal, Source
from emgstudio.io.text.decoding import read_text

_SIGNATURE = re.compile(rb"(\xef\xbb\xbf)?Brain ?Vision .{0,40}(Header|Marker) File", re.I)
_TYPES = {"INT_16": "i2", "UINT_16": "u2", "INT_32": "i4", "IEEE_FLOAT_32": "f4"}
Sections = dict[str, dict[str, str]]


def _recognises(source: Source) -> bool:
    beside_header = source.suffix in (".eeg", ".dat") and source.path.with_suffix(".vhdr").exists()
    return beside_header or bool(_SIGNATURE.match(source.head))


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
    size = path.stat().st_size // (dtype.itemsize * count)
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
    values = np.fromfile(path, dtype, size * count)
    return values.reshape(count, size) if by_channel else values.reshape(size, count).T


def _read(source: Source) -> list[Signal]:
    signature = _SIGNATURE.match(source.head)
    is_header = signature and signature[2].lower() == b"header"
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
    return signals


READERS.add(Reader("BrainVision", 20, (".vhdr",), _recognises, _read))
