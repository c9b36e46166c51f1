"""A live recording that is still being made, or that could not be turned into its EDF."""

import weakref
from functools import partial

import numpy as np

from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import Stored
from emgstudio.io.recordings.journal.contents import Journal
from emgstudio.io.recordings.journal.frames import SIGNATURE
from emgstudio.io.recordings.journal.provenance import Provenance, describe, description
from emgstudio.io.recordings.readers.edf import LARGEST_LOADED_WHOLE
from emgstudio.io.recordings.source.reader import READERS, Reader, Signal, Source


def _samples(journal: Journal, channel: int, start: int, stop: int) -> np.ndarray:
    return journal.read(start, stop, channel)[0]


def _read(source: Source) -> list[Signal]:
    file = source.path.open("rb")
    if not (head := file.read(len(source.head))).startswith(SIGNATURE):
        file.close()  # its recorder has finished it this very moment
        source.head = head
        return READERS["EDF"].read(source)
    try:
        journal = Journal(file)
    except BaseException:
        file.close()
        raise
    weakref.finalize(journal, file.close)
    layout, size = journal.layout, journal.size
    source.simulated, source.events = layout.simulated, journal.events()
    Provenance(layout.rate_from, journal.measured_hz, True).tell(source, layout.rate_hz)
    text = tr(
        "This is what has been saved of a recording that is still running, or that could not be "
        "finished here, as on a full disk. Other programs cannot read it yet."
    )
    source.tell(text)
    whole, signals = size * len(layout.inputs) <= LARGEST_LOADED_WHOLE, []
    for number, one in enumerate(layout.inputs):
        read = partial(_samples, journal, number)
        samples = read(0, size) if whole else Stored(size, read)
        signals.append(Signal(one.name, samples, layout.rate_hz, one.unit))
        describe(signals[-1], description(one))
        source.progress(number / len(layout.inputs))
    return signals


READERS.add(Reader("Journal", 5, (), lambda source: source.head.startswith(SIGNATURE), _read))
