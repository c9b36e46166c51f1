"""EDF and BDF, with or without the plus.

Records are read straight from the file, not through a library's memory map, so that one channel of
a recording of many hours costs only its own memory, and so that EDF+D keeps its gaps.
"""

import os
import re
import threading
import weakref
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.parameters import parse_number
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import Event, Stored
from emgstudio.core.signal.triggers import code_events
from emgstudio.io.recordings.journal.provenance import REMAINDER, Provenance, describe
from emgstudio.io.recordings.readers.bids_sidecars import apply_sidecars
from emgstudio.io.recordings.source.reader import READERS, Reader, Signal, Source
from emgstudio.io.storage import limits

LARGEST_LOADED_WHOLE = 16_000_000  # samples over all channels
PADDING_LABEL = "BAD_ACQ_SKIP"
MISSING_LABEL = "BAD_missing"
ENDED_LABEL = "BAD_ended"  # the rest of a channel that is shorter than the others
SOURCE_MARK = ":: "
CHANNEL_MARK = "@@"  # MNE's way to tie an annotation to a channel
EXPORT_MARK = "Exported-by-EMG-Studio"
FIELDS = {
    "label": 16, "transducer": 80, "unit": 8, "low": 8, "high": 8, "digital_low": 8,
    "digital_high": 8, "filters": 80, "size": 8, "reserved": 32,
}  # fmt: skip
_ANNOTATION = re.compile(rb"([-+]\d+\.?\d*)(?:\x15(\d+\.?\d*))?\x14([^\0]*)\x14\0")


class _Records:
    """The data records. The file stays open, so it can be read on after it is moved or renamed."""

    def __init__(self, path: Path, start: int, size: int, count: int, width: int) -> None:
        self._file = path.open("rb", buffering=0)
        self._lock = threading.Lock()
        self._start, self._size, self.count, self.width = start, size, count, width
        weakref.finalize(self, self._file.close)

    def raw(self, offset: int, length: int, first: int, stop: int) -> np.ndarray:
        """Bytes `offset` to `offset + length` of each record from `first` to `stop`."""
        data = np.empty((stop - first, length), np.uint8)
        # Many small reads are slower than one that takes in the other channels too.
        batch = max(1, (1 << 21) // self._size)
        if self._size - length >= 16384 and stop - first > batch:
            batch = 1
        for at in range(first, stop, batch):
            count = min(batch, stop - at)
            wanted = (count - 1) * self._size + length
            read = self._bytes_at(self._start + at * self._size + offset, wanted)
            if len(read) < wanted:
                raise ReadError(tr("The recording's file has changed since it was opened."))
            rows = np.ndarray((count, length), np.uint8, read, strides=(self._size, 1))
            data[at - first : at - first + count] = rows
        return data

    def _bytes_at(self, place: int, length: int) -> bytes:
        if hasattr(os, "pread"):  # which needs no lock, so the window never waits for a worker
            return os.pread(self._file.fileno(), length, place)
        with self._lock:
            self._file.seek(place)
            return self._file.read(length)

    def counts(self, offset: int, per_record: int, start: int, stop: int) -> np.ndarray:
        first = start // per_record
        data = self.raw(offset, per_record * self.width, first, -(-stop // per_record)).ravel()
        if self.width == 2:
            values = data.view("<i2")
        else:
            wide = np.zeros((len(data) // 3, 4), np.uint8)
            wide[:, 1:] = data.reshape(-1, 3)
            values = wide.view("<i4").ravel() >> 8
        return values[start - first * per_record : stop - first * per_record]


@dataclass(frozen=True)
class _Column:
    fields: dict[str, str]
    offset: int
    per_record: int

    @property
    def is_annotations(self) -> bool:
        return self.fields["label"] in ("EDF Annotations", "BDF Annotations")


def _recognises(source: Source) -> bool:
    head = source.head
    return head.startswith(b"\xffBIOSEMI") or (
        head.startswith(b"0       ") and b"\n" not in head[:256]
    )


def is_export(head: bytes) -> bool:
    """Whether a file's first 256 bytes are those of an EDF or BIDS export of ours."""
    return head.startswith(b"0       ") and EXPORT_MARK.encode() in head[88:168].split()


def _text(data: bytes) -> str:
    try:
        return data.decode().strip("\0 ")
    except UnicodeDecodeError:
        return data.decode("latin-1").strip("\0 ")


def _header(source: Source) -> tuple[list[_Column], _Records, float]:
    head = source.head
    width = 3 if source.head[0] == 255 else 2
    numbers = [parse_number(_text(head[a:b])) for a, b in ((236, 244), (244, 252), (252, 256))]
    stated, record_s, count = (-1 if number is None else number for number in numbers)
    if count < 1 or record_s < 0:
        raise ReadError(tr("Its header is damaged or cut short."))
    limits.check("channels", count)
    with source.path.open("rb") as file:
        block = file.read(256 * (int(count) + 1))[256:]
    if len(block) < 256 * count:
        raise ReadError(tr("Its header is damaged or cut short."))
    fields: list[dict[str, str]] = [{} for _ in range(int(count))]
    at = 0
    for key, size in FIELDS.items():
        for signal in fields:
            signal[key], at = _text(block[at : at + size]), at + size
    columns, record_size = [], 0
    for signal in fields:
        if not signal["size"].isdigit():
            raise ReadError(tr("Its header is damaged or cut short."))
        columns.append(_Column(signal, record_size, int(signal["size"])))
        record_size += width * int(signal["size"])
    start = len(block) + 256
    present = (source.path.stat().st_size - start) // record_size if record_size else 0
    if not present or not record_s:
        raise ReadError(tr("It holds no samples."))
    if stated > 0 and stated != present:
        source.tell_length(stated * record_s, present * record_s)
    return columns, _Records(source.path, start, record_size, present, width), record_s


def _annotations(columns: list[_Column], records: _Records, source: Source) -> np.ndarray | None:
    """Add the events to `source`, and return when each record starts."""
    starts_s: list[float] = []
    events = []
    for number, column in enumerate(c for c in columns if c.is_annotations):
        for row in records.raw(column.offset, column.per_record * records.width, 0, records.count):
            found = _ANNOTATION.findall(row.tobytes() + b"\0")
            if number == 0 and found:
                starts_s.append(float(found[0][0]))
            for onset, duration, labels in found:
                texts = filter(None, map(_text, labels.split(b"\x14")))
                events += [(float(onset), text, float(duration or 0)) for text in texts]
    origin_s = starts_s[0] if starts_s else 0.0
    for at, text, lasts in events:
        column_name, _, label = text.rpartition(SOURCE_MARK)
        source.events.append(Event(round(at - origin_s, 9), label, lasts, column_name))
    return np.array(starts_s) - origin_s if len(starts_s) == records.count else None


def _signal(column: _Column, records: _Records, record_s: float, source: Source) -> Signal:
    fields, size = column.fields, column.per_record * records.count
    limits.check("samples", size)
    keys = ("low", "high", "digital_low", "digital_high")
    low, high, digital_low, digital_high = (parse_number(fields[key]) or 0.0 for key in keys)
    usable = low != high and digital_low != digital_high
    scale = (high - low) / (digital_high - digital_low) if usable else np.nan
    if not usable:
        source.tell(
            tr(
                'The channel "{name}" is unusable: its header gives it no range.',
                name=fields["label"],
            )
        )

    def read(start: int, stop: int) -> np.ndarray:
        values = records.counts(column.offset, column.per_record, start, stop) * scale
        values += low - digital_low * scale
        return values

    rate_hz = round(column.per_record / record_s, 9)
    signal = Signal(fields["label"], Stored(size, read), rate_hz, fields["unit"])
    signal.description = fields["transducer"]
    if records.width == 3 and signal.name.lower() == "status":
        # BioSemi: codes are in the low 16 bits, of which unconnected ones stay high.
        codes = records.counts(column.offset, column.per_record, 0, size) & 0xFFFF
        source.events += code_events(codes & ~np.bitwise_and.reduce(codes), rate_hz, signal.name)
        signal.kind = "trigger"
    return signal


def _with_gaps(
    signals: list[Signal], starts_s: np.ndarray, record_s: float, source: Source
) -> None:
    if (np.diff(starts_s) < 0.999 * record_s).any():
        raise ReadError(tr("Its data records overlap in time."))
    limits.check("samples", sum((starts_s[-1] + record_s) * (s.rate_hz or 0) for s in signals) * 4)
    for signal in signals:
        assert isinstance(signal.samples, Stored) and signal.rate_hz
        rows = signal.samples.read(0, signal.samples.size).reshape(len(starts_s), -1)
        places = np.round(starts_s * signal.rate_hz).astype(np.int64)
        signal.samples = np.full(places[-1] + rows.shape[1], np.nan)
        signal.samples[places[:, None] + np.arange(rows.shape[1])] = rows
    source.tell(tr("The recording was paused; the pauses are shown as missing samples."))


def _marks_filling(event: Event) -> bool:
    return event.label.partition(CHANNEL_MARK)[0] in (MISSING_LABEL, ENDED_LABEL)


def _restore_gaps(signal: Signal, events: list[Event]) -> None:
    """EDF has no missing value, so an export fills its gaps and annotates them."""
    assert isinstance(signal.samples, Stored) and signal.rate_hz
    stored, rate_hz = signal.samples, signal.rate_hz

    def spans(label: str) -> np.ndarray:
        texts = label, label + CHANNEL_MARK + signal.name
        times_s = [(e.time_s, e.time_s + e.duration_s) for e in events if e.label in texts]
        places = np.clip(np.reshape(times_s, (-1, 2)) * rate_hz, 0, stored.size)
        return np.round(places).astype(np.int64)

    gaps = spans(MISSING_LABEL)

    def read(start: int, stop: int) -> np.ndarray:
        values = stored.read(start, stop)
        for first, last in (gaps[(gaps[:, 0] < stop) & (gaps[:, 1] > start)] - start).tolist():
            values[max(0, first) : last] = np.nan
        return values

    signal.samples = Stored(int(spans(ENDED_LABEL)[:, 0].min(initial=stored.size)), read)


def _restore_name(signal: Signal) -> None:
    """An export has the whole name, and after a comma the side, in the transducer's field."""
    name, _, side = signal.description.partition(",")
    signal.description = side.strip()
    if len(name) > FIELDS["label"]:
        signal.name = name


def _with_remainders(signals: list[Signal]) -> list[Signal]:
    """A live recording keeps what its bits round off in further signals, after all the others."""

    def added(first: Stored, second: Stored) -> Stored:
        return Stored(first.size, lambda a, b: first.read(a, b) + second.read(a, b))

    own = [signal for signal in signals if not signal.description.startswith(REMAINDER)]
    for rest in signals[len(own) :]:
        signal = own[int(rest.description.removeprefix(REMAINDER)) - 1]
        assert isinstance(signal.samples, Stored) and isinstance(rest.samples, Stored)
        signal.samples = added(signal.samples, rest.samples)
    return own


def _read(source: Source) -> list[Signal]:
    columns, records, record_s = _header(source)
    starts_s = _annotations(columns, records, source)
    source.format = ("EDF", "BDF")[records.width - 2] + "+" * (starts_s is not None)
    columns = [column for column in columns if column.per_record and not column.is_annotations]
    signals = [_signal(column, records, record_s, source) for column in columns]
    if recorded := Provenance.of(columns[0].fields["reserved"]) if columns else None:
        signals = _with_remainders(signals)
        recorded.tell(source, signals[0].rate_hz or 0.0)
    paused = source.head[196:197] == b"D" and starts_s is not None
    if paused and starts_s is not None and starts_s[-1] > (records.count - 0.999) * record_s:
        _with_gaps(signals, starts_s, record_s, source)
    if (exported := is_export(source.head)) or recorded:
        filled = [event for event in source.events if _marks_filling(event)]
        for signal in signals:
            if isinstance(signal.samples, Stored):
                _restore_gaps(signal, filled)
    # Writers fill the last record, and mark the filling so that it is not measured.
    end_s = records.count * record_s
    padding = [
        e
        for e in source.events
        if e.label == PADDING_LABEL and e.time_s + e.duration_s > end_s - 1e-3
    ]
    source.events = [event for event in source.events if event not in padding]
    whole = sum(signal.samples.size for signal in signals) <= LARGEST_LOADED_WHOLE
    for number, signal in enumerate(signals):
        if isinstance(signal.samples, Stored):
            size = signal.samples.size
            size = min([size, *(max(0, round(e.time_s * (signal.rate_hz or 0))) for e in padding)])
            signal.samples = (
                signal.samples.read(0, size) if whole else Stored(size, signal.samples.read)
            )
        source.progress(number / len(signals))
    apply_sidecars(signals, source)
    if exported or recorded:
        source.events = [event for event in source.events if not _marks_filling(event)]
        for signal, column in zip(signals, columns, strict=False):
            if recorded:
                describe(signal, column.fields["transducer"] + column.fields["filters"])
            else:
                _restore_name(signal)
    return signals


READERS.add(Reader("EDF", 10, (".edf", ".bdf", ".rec"), _recognises, _read))
