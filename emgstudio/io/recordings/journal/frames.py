"""The bytes of a journal, which docs/live.md describes, and the lock that its recorder holds."""

import json
import os
import struct
import sys
import zlib
from collections.abc import Iterator
from typing import Any, BinaryIO

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr

SIGNATURE, VERSION = b"\x89EMG Studio journal\n", 1
OPENING = SIGNATURE + struct.pack("<I", VERSION)
LAYOUT, SAMPLES, MARK, PAUSE, STATE = b"L", b"S", b"M", b"P", b"T"
HELD, OPEN_MARK = b"H", b"O"  # provisional, so they count only after a kill
SAMPLES_HEAD = struct.Struct("<QIB")  # the first sample, how many, and the bytes of each value
LARGEST_FRAME = 1 << 26
_START = b"\xf5EMG"
_HEAD = struct.Struct("<4scII")  # the start, the kind, and the content's length and checksum
_HEAD_SIZE = _HEAD.size + 4
_SEARCHED = 1 << 20


def frame(kind: bytes, content: bytes) -> bytes:
    head = _HEAD.pack(_START, kind, len(content), zlib.crc32(content))
    return head + struct.pack("<I", zlib.crc32(head)) + content


def text_frame(kind: bytes, fields: dict[str, Any]) -> bytes:
    return frame(kind, json.dumps(fields).encode())


def samples_frame(start: int, samples: np.ndarray, kind: bytes = SAMPLES) -> bytes:
    """Channel after channel, and in single precision where that changes nothing."""
    with np.errstate(over="ignore"):
        values = samples.T.astype("<f4")
    if not np.array_equal(values, samples.T, equal_nan=True):
        values = samples.T.astype("<f8")
    head = SAMPLES_HEAD.pack(start, len(samples), values.itemsize)
    return frame(kind, head + values.tobytes())


def frames_in(file: BinaryIO) -> Iterator[tuple[bytes, int, bytes]]:
    """The kind, place and content of each whole frame. Damage costs only the frames it touches."""
    end = os.fstat(file.fileno()).st_size
    file.seek(0)
    if file.read(len(OPENING)) != OPENING:
        if end < len(OPENING):
            return
        raise ReadError(tr("It was saved by a newer EMG Studio. Update to open it."))
    at = len(OPENING)
    while at + _HEAD_SIZE <= end:
        file.seek(at)
        if len(head := file.read(_HEAD_SIZE)) < _HEAD_SIZE:
            return
        start, kind, length, checksum = _HEAD.unpack_from(head)
        is_sound = head[_HEAD.size :] == struct.pack("<I", zlib.crc32(head[: _HEAD.size]))
        if start == _START and is_sound and length <= LARGEST_FRAME:
            if zlib.crc32(content := file.read(length)) == checksum:
                yield kind, at + _HEAD_SIZE, content
                at += _HEAD_SIZE + length
                continue
        at = _next_start(file, at + 1, end)


def _next_start(file: BinaryIO, at: int, end: int) -> int:
    size = 256
    while at < end:
        file.seek(at)
        if (found := file.read(size + len(_START)).find(_START)) >= 0:
            return at + found
        at, size = at + size, min(4 * size, _SEARCHED)
    return end


def lock(file: BinaryIO) -> bool:
    """False if another holds it. It goes when the file is closed, or its process killed.

    Raises `OSError` on a drive that has no locks.
    """
    try:
        if sys.platform == "win32":
            import msvcrt

            file.seek(1 << 40)  # a locked byte cannot be read there, so it is one past any end
            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    return True
