"""The analogue channels, events, markers and plates of a C3D file.

The `c3d` package parses the parameters. The frames are read here, as it miscounts them past 16 bits
and takes neither one channel nor more than 255.
"""

from contextlib import suppress
from typing import Any, BinaryIO

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import Event
from emgstudio.io.recordings.readers.c3d_motion import gait_points, motion_of
from emgstudio.io.recordings.readers.c3d_parameters import PROCESSORS, Numbers, strings
from emgstudio.io.recordings.source.reader import READERS, Reader, Signal, Source
from emgstudio.io.storage import limits

BLOCK = 512
LAST_SHORT_FRAME = 65535  # the header's frame numbers have 16 bits


def _processor(head: bytes) -> int | None:
    at = BLOCK * (head[0] - 1) + 3
    return head[at] if BLOCK < at < len(head) else None


def _recognises(source: Source) -> bool:
    return source.head[1:2] == b"\x50" and _processor(source.head) in PROCESSORS


def _stated_frames(numbers: Numbers) -> tuple[int, int, bool]:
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


def _frames(
    handle: BinaryIO,
    numbers: Numbers,
    per_frame: int,
    stated: int,
    capped: bool,
    kept: list[int],
    source: Source,
) -> tuple[np.ndarray, np.ndarray]:
    """Of as many of the stated frames as the file holds: a row for each channel, and the four
    words of each point in `kept`, by frame."""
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
    words = np.empty((frames, len(kept), 4), np.float32)
    handle.seek(max(0, start))
    batch = max(1, (1 << 22) // width)
    for at in range(0, frames, batch):
        source.progress(at / frames)
        size = min(batch, frames - at)
        rows = numbers.decoded(handle.read(size * width), kind).reshape(size, -1)
        own = rows[:, :points].reshape(size, points // 4, 4)[:, kept]
        # A point's words have a sign even where the channels' have none.
        words[at : at + size] = own.astype(np.int16) if kind == "u2" else own
        values = (rows[:, points:].reshape(-1, count) - offsets) * scales
        samples[:, at * per_frame : (at + size) * per_frame] = values.T
    return samples, words


def _events(file: Any) -> list[tuple[float, str]]:
    times = file.get("EVENT:TIMES")
    if times is None or not times.bytes:
        return [(float(time_s), str(label).strip("\0 ")) for time_s, label in file.header.events]
    times_s = np.reshape(times.float_array, (-1, 2)).astype(float) @ [60, 1]
    if used := file.get("EVENT:USED"):
        times_s = times_s[: int(used.int16_value)]
    contexts, labels = (
        strings(file, f"EVENT:{key}", len(times_s)) for key in ("CONTEXTS", "LABELS")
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
        numbers = Numbers(file, _processor(source.head))
        first, promised, capped = _stated_frames(numbers)
        points = gait_points(file, source)
        channels, words = _frames(
            handle, numbers, per_frame, promised, capped, list(points), source
        )
    if not (frames := channels.shape[1] // per_frame):
        raise ReadError(tr("It holds no samples."))
    frame_hz = float(file.point_rate or file.header.frame_rate)
    if frames < promised:
        source.tell_length(promised / frame_hz, frames / frame_hz)
    # Events are timed from frame 1 of the capture, which a cropped file no longer holds.
    start_s = max(0, first - 1) / frame_hz
    source.events += [Event(round(time_s - start_s, 6), label) for time_s, label in _events(file)]

    source.motion = motion_of(numbers, list(points.values()), words, channels, frame_hz, source)
    forces: list[float] = []
    with suppress(TypeError, ValueError):  # `motion_of` has told of it
        forces = numbers.listed("FORCE_PLATFORM:CHANNEL")
    keys = ("LABELS", "UNITS", "DESCRIPTIONS")
    described = zip(channels, *(strings(file, f"ANALOG:{k}", count) for k in keys), strict=True)
    rate_hz = float(f"{frame_hz * per_frame:.7g}")
    return [
        Signal(name, samples, rate_hz, unit, "other" if number in forces else None, description)
        for number, (samples, name, unit, description) in enumerate(described, 1)
    ]


READERS.add(Reader("C3D", 10, (".c3d",), _recognises, _read))
