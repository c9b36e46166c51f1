"""XDF, from Lab Streaming Layer: streams, each with its own timestamps."""

import logging
from typing import Any

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import Event, Kind
from emgstudio.io.recordings.source.reader import READERS, Reader, Signal, Source
from emgstudio.io.recordings.source.stamps import dejittered
from emgstudio.io.recordings.source.timing import Timing, timing_of
from emgstudio.io.storage import limits

_KINDS: dict[str, Kind] = {"emg": "emg", "eeg": "eeg", "ecg": "ecg", "markers": "trigger"}


class _Complaints(logging.Handler):
    """pyxdf skips what it cannot read, and only logs that it did."""

    seen = False

    def emit(self, record: logging.LogRecord) -> None:
        self.seen = self.seen or record.levelno >= logging.ERROR


def _text(node: Any, *path: str) -> Any:
    """A value from pyxdf's XML, in which every element is a list that may be missing."""
    for key in path:
        node = ((node or {}).get(key) or [None])[0]
    return node or ""


def _load(source: Source) -> list[dict[str, Any]]:
    import pyxdf

    limits.check("samples", source.path.stat().st_size / 2)
    complaints = _Complaints()
    logger = logging.getLogger("pyxdf")
    logger.addHandler(complaints)
    try:
        described = pyxdf.resolve_streams(source.path)
        limits.check("channels", sum(info["channel_count"] for info in described))
        streams = pyxdf.load_xdf(source.path, dejitter_timestamps=False)[0]
    finally:
        logger.removeHandler(complaints)
    if complaints.seen:
        source.tell(tr("Part of the file is damaged or missing; the rest was read."))
    return [stream for stream in streams if len(stream["time_stamps"])]


def _read(source: Source) -> list[Signal]:
    streams = _load(source)
    sampled = [
        stream
        for stream in streams
        if isinstance(stream["time_series"], np.ndarray)
        and len(stream["time_stamps"]) > 1
        and float(_text(stream["info"], "nominal_srate") or 0) > 0
    ]
    if not sampled:
        raise ReadError(tr("It holds no samples."))
    for stream in sampled:
        nominal_hz = float(_text(stream["info"], "nominal_srate"))
        stream["time_stamps"] = dejittered(stream["time_stamps"], nominal_hz)
    start_s = min(stream["time_stamps"][0] for stream in sampled)
    signals, clocks = [], []
    for stream in sampled:
        info, stamps_s = stream["info"], stream["time_stamps"]
        nominal_hz = float(_text(info, "nominal_srate"))
        rows = stream["time_series"].T
        timing = timing_of(stamps_s, source, nominal_hz, len(rows), loose=True)
        timing = timing or Timing(nominal_hz, stamps_s[0])
        late = round((stamps_s[0] - start_s) * timing.rate_hz)
        limits.check("samples", 10 * late * len(rows))
        places = np.arange(len(stamps_s)) if timing.places is None else timing.places
        clocks.append((np.maximum.accumulate(stamps_s), (late + places) / timing.rate_hz))
        described = (_text(info, "desc", "channels") or {}).get("channel", [])
        for index, row in enumerate(rows):
            channel = described[index] if index < len(described) else None
            name = f"{_text(info, 'name')}: {_text(channel, 'label') or index + 1}"
            kind = _KINDS.get((_text(channel, "type") or _text(info, "type")).lower())
            samples = np.r_[np.full(late, np.nan), timing.place(row.astype(float))]
            signals.append(Signal(name, samples, timing.rate_hz, _text(channel, "unit"), kind))
    # A marker goes to the sample that has its timestamp, even if the stream ran off its rate.
    stamps_s, times_s = max(clocks, key=lambda clock: len(clock[0]))
    for stream in streams:
        if not any(stream is other for other in sampled):
            at = stream["time_stamps"]
            moved_s = np.interp(at, stamps_s, times_s) + at - at.clip(stamps_s[0], stamps_s[-1])
            labels = (str(values[0]) for values in stream["time_series"])
            source.events += [
                Event(t, label) for t, label in zip(moved_s.tolist(), labels, strict=True)
            ]
    return signals


READERS.add(Reader("XDF", 10, (".xdf",), lambda source: source.head.startswith(b"XDF:"), _read))
