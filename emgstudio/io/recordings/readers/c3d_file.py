"""The analogue channels and events of a C3D file.

The `c3d` package parses the parameters. The frames are read here, as it miscounts them past 16 bits
and takes neither one channel nor more than 255.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, BinaryIO

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import Event
from emgstudio.io.recordings.source.reader import READERS, Reader, Signal, Source
from emgstudio.io.storage import limits

INTEL, DEC, MIPS = PROCESSORS = (84, 85, 86)
BLOCK = 512
LAST_SHORT_FRAME = 65535  # the header's frame numbers have 16 bits


def _processor(head: bytes) -> int | None:
    at = BLOCK * (head[0] - 1) + 3
    return head[at] if BLOCK < at < len(head) else None


def _recognises(source: Source) -> bool:
    return source.head[1:2] == b"\x50" and _processor(source.head) in PROCESSORS


def _parts(file: Any, key: str) -> Iterator[Any]:
    """A list of past 255 entries goes on in KEY2, KEY3 and so on."""
    for part in ("", *range(2, 20)):
        parameter = file.get(f"{key}{part}")
        if parameter is None or not parameter.bytes:
            break
        yield parameter


def _strings(file: Any, key: str, count: int) -> list[str]:
    texts: list[str] = []
    for parameter in _parts(file, key):
        values = (
            parameter.string_array if len(parameter.dimensions) > 1 else [parameter.string_value]
        )
        texts += [str(text).strip("\0 ") for text in np.ravel(values)]
    return (texts + [""] * count)[:count]


@dataclass(frozen=True)
class _Numbers:
    """A file's numbers, in the form of the processor that wrote it."""

    file: Any
    processor: int | None

    def decoded(self, data: bytes, kind: str) -> np.ndarray:
        from c3d.c3d import DEC_to_IEEE_BYTES

        if kind == "f4" and self.processor == DEC:
            return np.asarray(DEC_to_IEEE_BYTES(data))
        return np.frombuffer(data, (">" if self.processor == MIPS else "<") + kind)

    def listed(self, key: str, signed: bool = False) -> list[float]:
        values: list[float] = []
        for parameter in _parts(self.file, key):
            size = abs(parameter.bytes_per_element)
            kind = f"f{size}" if size >= 4 else f"{'i' if signed else 'u'}{size}"
            values += self.decoded(parameter.bytes, kind).tolist()
        return values

    def for_channels(self, key: str, default: float, signed: bool = False) -> np.ndarray:
        count = int(self.file.analog_used)
        values = self.listed(f"ANALOG:{key}", signed) or [default] * count
        if len(values) < count:
            raise ReadError(tr("Its header is damaged or cut short."))
        return np.array(values[:count], float)

    def frame(self, key: str) -> int | None:
        """A frame number, which is one number or a low and a high word."""
        words = self.listed(key)[:2]
        if not words or not np.isfinite(words).all():
            return None
        return sum(int(word) << 16 * place for place, word in enumerate(words))


def _stated_frames(numbers: _Numbers) -> tuple[int, int, bool]:
    """The first frame's number, how many there are, and whether 16 bits may have capped that."""
    header = numbers.file.header
    low, high = int(header.first_frame), int(header.last_frame)
    start, end = (numbers.frame(f"TRIAL:ACTUAL_{edge}_FIELD") for edge in ("START", "END"))
    first, short = low if start is None else start, high - low + 1
    if end is not None and end >= max(high, first):
        return first, end - first + 1, False
    for key in ("POINT:LONG_FRAMES", "POINT:FRAMES"):
        count = numbers.frame(key) or 0
        # Some writers put the last frame's number where the count belongs.
        if count > max(0, short) and count != high:
            return first, count, count == LAST_SHORT_FRAME
    return first, short, high == LAST_SHORT_FRAME


def _analogue(
    handle: BinaryIO, numbers: _Numbers, per_frame: int, stated: int, capped: bool, source: Source
) -> np.ndarray:
    """A row for each channel, of as many of the stated frames as the file holds."""
    file = numbers.file
    count, signed = int(file.analog_used), not file.analog_format_unsigned
    kind = "f4" if file.point_scale < 0 else "i2" if signed else "u2"
    points, word = 4 * int(file.point_used), int(kind[1])
    width = word * (points + count * per_frame)
    start, stop = BLOCK * (int(file.header.data_block) - 1), source.path.stat().st_size
    if (rotations := BLOCK * ((numbers.frame("ROTATION:DATA_START") or 0) - 1)) > start:
        stop = min(stop, rotations)
    present = max(0, stop - start) // width
    frames = max(0, min(stated, present))
    if capped and (present - frames) * width > BLOCK:
        # The frames go on to the end, but for the zeros that fill the last block.
        handle.seek(stop - BLOCK)
        zeros = BLOCK - len(handle.read(BLOCK).rstrip(b"\0"))
        frames = min(present, -(-(stop - zeros - start) // width))
    offsets = numbers.for_channels("OFFSET", 0, signed)
    scales = numbers.for_channels("SCALE", 1) * (numbers.listed("ANALOG:GEN_SCALE") or [1])[0]
    samples = np.empty((count, frames * per_frame))
    handle.seek(max(0, start))
    batch = max(1, (1 << 22) // width)
    for at in range(0, frames, batch):
        source.progress(at / frames)
        size = min(batch, frames - at)
        rows = numbers.decoded(handle.read(size * width), kind).reshape(size, -1)[:, points:]
        values = (rows.reshape(-1, count) - offsets) * scales
        samples[:, at * per_frame : (at + size) * per_frame] = values.T
    return samples


def _events(file: Any) -> list[tuple[float, str]]:
    times = file.get("EVENT:TIMES")
    if times is None or not times.bytes:
        return [(float(time_s), str(label).strip("\0 ")) for time_s, label in file.header.events]
    times_s = np.reshape(times.float_array, (-1, 2)).astype(float) @ [60, 1]
    if used := file.get("EVENT:USED"):
        times_s = times_s[: int(used.int16_value)]
    contexts, labels = (
        _strings(file, f"EVENT:{key}", len(times_s)) for key in ("CONTEXTS", "LABELS")
    )
    titles = (f"{context} {label}".strip() for context, label in zip(contexts, labels, strict=True))
    return list(zip(times_s.tolist(), titles, strict=True))


def _read(source: Source) -> list[Signal]:
    import c3d

    class Lenient(c3d.Reader):
        """Real files often round their rates differently in the header and in the parameters."""

        def _check_metadata(self) -> None:
            pass

    with source.path.open("rb") as handle:
        file = Lenient(handle)
        count = int(file.analog_used)
        per_frame = int(file.header.analog_count) // max(1, count)
        if not count or not per_frame:
            raise ReadError(tr("It holds motion markers only, and no analogue channels."))
        limits.check("channels", count)
        limits.check("samples", source.path.stat().st_size / 2)
        numbers = _Numbers(file, _processor(source.head))
        first, promised, capped = _stated_frames(numbers)
        channels = _analogue(handle, numbers, per_frame, promised, capped, source)
    if not (frames := channels.shape[1] // per_frame):
        raise ReadError(tr("It holds no samples."))
    frame_hz = float(file.point_rate or file.header.frame_rate)
    if frames < promised:
        source.tell_length(promised / frame_hz, frames / frame_hz)
    # Events are timed from frame 1 of the capture, which a cropped file no longer holds.
    start_s = max(0, first - 1) / frame_hz
    source.events += [Event(round(time_s - start_s, 6), label) for time_s, label in _events(file)]

    plates = file.get("FORCE_PLATFORM:CHANNEL")
    forces = set(np.ravel(plates.int16_array).tolist()) if plates and plates.bytes else set()
    keys = ("LABELS", "UNITS", "DESCRIPTIONS")
    described = zip(channels, *(_strings(file, f"ANALOG:{k}", count) for k in keys), strict=True)
    rate_hz = float(f"{frame_hz * per_frame:.7g}")
    return [
        Signal(name, samples, rate_hz, unit, "other" if number in forces else None, description)
        for number, (samples, name, unit, description) in enumerate(described, 1)
    ]


READERS.add(Reader("C3D", 10, (".c3d",), _recognises, _read))
