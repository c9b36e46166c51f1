"""WAV, as sound-card amplifiers record it. Its samples have no unit."""

import numpy as np

from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.source.reader import READERS, Reader, Signal, Source
from emgstudio.io.storage import limits


def _recognises(source: Source) -> bool:
    return source.head[:4] in (b"RIFF", b"RIFX", b"RF64") and source.head[8:12] == b"WAVE"


def _read(source: Source) -> list[Signal]:
    limits.check("samples", source.path.stat().st_size / 2)
    rate_hz, values = scipy.io.wavfile.read(source.path)
    stated = int.from_bytes(source.head[4:8], "big" if source.head[3:4] == b"X" else "little")
    # Recorders miscount by a few bytes, and RF64 leaves this field at its maximum.
    if source.path.stat().st_size + 64 < stated < 2**32 - 1:
        source.tell(tr("Part of the file is damaged or missing; the rest was read."))
    rows = np.atleast_2d(values.T)
    limits.check("channels", len(rows))
    silence = 128.0 if values.dtype == np.uint8 else 0.0
    # SciPy puts 24 bits at the top of 32.
    at = source.head.find(b"fmt ") + 22
    step = 256 if 24 in source.head[at : at + 2] and values.dtype.itemsize == 4 else 1
    return [Signal("", (row - silence) / step, float(rate_hz)) for row in rows]


READERS.add(Reader("WAV", 10, (".wav",), _recognises, _read))
