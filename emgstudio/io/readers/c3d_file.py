"""The analogue channels and events of a C3D file."""

from typing import Any

import numpy as np

from emgstudio.core.errors import ReadError
from emgstudio.core.recording import Event
from emgstudio.core.text import tr
from emgstudio.io import limits
from emgstudio.io.reader import READERS, Reader, Signal, Source

PROCESSORS = (84, 85, 86)  # Intel, DEC, MIPS


def _recognises(source: Source) -> bool:
    head = source.head
    at = 512 * (head[0] - 1) + 3
    return head[1:2] == b"\x50" and 512 < at < len(head) and head[at] in PROCESSORS


def _strings(file: Any, key: str, count: int) -> list[str]:
    """A list of texts, which past 255 entries goes on in KEY2, KEY3 and so on."""
    texts: list[str] = []
    for part in ("", *range(2, 20)):
        parameter = file.get(f"{key}{part}")
        if parameter is None or not parameter.bytes:
            break
        values = (
            parameter.string_array if len(parameter.dimensions) > 1 else [parameter.string_value]
        )
        texts += [str(text).strip("\0 ") for text in np.ravel(values)]
    return (texts + [""] * count)[:count]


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

        @property
        def analog_per_frame(self) -> int:
            return int(self.header.analog_count) // max(1, int(self.analog_used))

    with source.path.open("rb") as handle:
        file = Lenient(handle)
        count = int(file.analog_used)
        per_frame = file.analog_per_frame
        if not count or not per_frame:
            raise ReadError(tr("It holds motion markers only, and no analogue channels."))
        limits.check("channels", count)
        limits.check("samples", source.path.stat().st_size / 2)
        promised = int(file.last_frame) - int(file.first_frame) + 1
        frames = []
        for _, _, analog in file.read_frames(copy=False):
            frames.append(analog)
            if len(frames) % 1000 == 0:
                source.progress(len(frames) / promised)
    if not frames:
        raise ReadError(tr("It holds no samples."))
    frame_hz = float(file.point_rate or file.header.frame_rate)
    if len(frames) < promised:
        source.tell_length(promised / frame_hz, len(frames) / frame_hz)
    # Events are timed from frame 1 of the capture, which a cropped file no longer holds.
    start_s = max(0, int(file.first_frame) - 1) / frame_hz
    source.events += [Event(round(time_s - start_s, 6), label) for time_s, label in _events(file)]

    plates = file.get("FORCE_PLATFORM:CHANNEL")
    forces = set(np.ravel(plates.int16_array).tolist()) if plates and plates.bytes else set()
    keys = ("LABELS", "UNITS", "DESCRIPTIONS")
    described = zip(
        np.hstack(frames), *(_strings(file, f"ANALOG:{k}", count) for k in keys), strict=True
    )
    rate_hz = float(f"{frame_hz * per_frame:.7g}")
    return [
        Signal(name, samples, rate_hz, unit, "other" if number in forces else None, description)
        for number, (samples, name, unit, description) in enumerate(described, 1)
    ]


READERS.add(Reader("C3D", 10, (".c3d",), _recognises, _read))
