"""PhysioNet's WFDB: a header, and files of samples that it describes line by line."""

import itertools
import re

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.source.reader import READERS, Reader, Signal, Source
from emgstudio.io.recordings.text.decoding import opening_text, read_text
from emgstudio.io.storage import limits

_RECORD = re.compile(
    r"[\w-]+(?P<segments>/\d+)?\s+(?P<count>\d+)(\s+(?P<rate>[\d.e+]+)\S*(\s+(?P<size>\d+))?.*)?"
)
_SIGNAL = re.compile(
    r"(?P<file>\S+\.\w+)\s+(?P<format>\d+)(x(?P<per_frame>\d+))?(:(?P<skew>\d+))?(\+(?P<offset>\d+))?"
    r"(\s+(?P<gain>[-+\d.eE]+)(\((?P<baseline>-?\d+)\))?(/(?P<unit>\S+))?(\s+\d+(\s+(?P<zero>-?\d+)"
    r"(\s+(?P<first>-?\d+)(\s+-?\d+(\s+\d+(\s+(?P<name>.*))?)?)?)?)?)?)?"
)
# NumPy type, what to subtract, and bits: the lowest value of that many bits means "missing".
_PLAIN = {
    "16": ("<i2", 0, 16), "61": (">i2", 0, 16), "32": ("<i4", 0, 32), "80": ("u1", 128, 8),
    "160": ("<u2", 32768, 16),
}  # fmt: skip


def _lines(text: str) -> list[str]:
    return [
        line.strip()
        for line in text.splitlines()
        if line.strip() and not line.lstrip().startswith("#")
    ]


def _recognises(source: Source) -> bool:
    if source.suffix == ".dat" and source.path.with_suffix(".hea").exists():
        return True
    lines = _lines(opening_text(source.head))
    if len(lines) < 2 or not _RECORD.fullmatch(lines[0]):
        return False
    signal = _SIGNAL.fullmatch(lines[1])
    return source.suffix == ".hea" or bool(
        signal
        and re.search(r"\.[a-z]\w*$", signal["file"], re.I)
        and not signal["file"][-1].isdigit()
    )


def _counts(data: np.ndarray, stored: str) -> np.ndarray:
    if stored in _PLAIN:
        dtype, offset, bits = _PLAIN[stored]
        whole = len(data) // np.dtype(dtype).itemsize * np.dtype(dtype).itemsize
        counts = data[:whole].view(dtype).astype(np.int64) - offset
    elif stored in ("212", "24"):
        low, middle, high = np.pad(data, (0, -len(data) % 3)).reshape(-1, 3).astype(np.int64).T
        if stored == "24":
            counts = (low | middle << 8 | high << 16)[: len(data) // 3]
            bits = 24
        else:
            pairs = np.column_stack((low | (middle & 15) << 8, high | (middle >> 4) << 8))
            counts, bits = pairs.ravel()[: len(data) * 2 // 3], 12
        counts -= (counts >> (bits - 1)) << bits
    else:
        raise ReadError(
            tr('Its samples are stored as "{format}", which is not supported.', format=stored)
        )
    return np.where(counts == -(1 << (bits - 1)), np.nan, counts)


def _read(source: Source) -> list[Signal]:
    path = source.companion(f"{source.path.stem}.hea") if source.suffix == ".dat" else source.path
    limits.check("header", path.stat().st_size)
    lines = _lines(read_text(source, path.read_bytes()))
    record = _RECORD.fullmatch(lines[0])
    if record and record["segments"]:
        raise ReadError(tr("It lists segments that are files of their own. Open one of those."))
    described = [found for line in lines[1:] if (found := _SIGNAL.fullmatch(line))]
    if not record or len(described) != int(record["count"]):
        raise ReadError(tr("Its header is damaged or cut short."))
    limits.check("channels", len(described))
    frame_hz, stated = (
        float(record["rate"] or 250),
        int(record["size"] or 0),
    )  # the format's default
    signals, total = [], 0
    for name, lines_of_file in itertools.groupby(described, lambda line: line["file"]):
        group, path = list(lines_of_file), source.companion(name)
        total += path.stat().st_size
        limits.check("samples", total)
        counts = _counts(
            np.fromfile(path, np.uint8, offset=int(group[0]["offset"] or 0)), group[0]["format"]
        )
        widths = [int(line["per_frame"] or 1) for line in group]
        size = len(counts) // sum(widths)
        if size < stated:
            source.tell_length(stated / frame_hz, size / frame_hz)
        frames = counts[: size * sum(widths)].reshape(size, -1)
        for line, columns in zip(
            group, np.split(frames, np.cumsum(widths)[:-1], axis=1), strict=True
        ):
            values = columns[int(line["skew"] or 0) :][: stated or None].ravel()
            gain = float(line["gain"] or 0)  # none, or zero, means that it was never calibrated
            samples = (values - int(line["baseline"] or line["zero"] or 0)) / (gain or 1)
            unit = (line["unit"] or "mV") if gain else ""
            signals.append(Signal(line["name"] or "", samples, frame_hz * columns.shape[1], unit))
    return signals


READERS.add(Reader("WFDB", 20, (".hea",), _recognises, _read))
