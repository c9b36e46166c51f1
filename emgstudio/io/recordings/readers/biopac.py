"""BIOPAC AcqKnowledge."""

import logging
import struct

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import Event
from emgstudio.io.recordings.source.reader import READERS, Reader, Signal, Source
from emgstudio.io.recordings.text.decoding import is_text
from emgstudio.io.storage import limits

REVISIONS = range(30, 200)


def _recognises(source: Source) -> bool:
    """There is no signature, but a file opens with its revision and the length of its header."""
    if len(source.head) < 512 or is_text(source.head):
        return False
    openings = (struct.unpack(f"{order}ii", source.head[2:10]) for order in "<>")
    return any(revision in REVISIONS and 100 < length < 1 << 20 for revision, length in openings)


def _read(source: Source) -> list[Signal]:
    import bioread

    logging.getLogger("bioread").disabled = True  # it would print; what matters is raised
    with source.path.open("rb") as file:
        described = bioread.read_headers(file)
        if described is None or not described.channels:
            raise ReadError(tr("Its header is damaged or cut short."))
        limits.check("channels", len(described.channels))
        total = sum(abs(channel.point_count) for channel in described.channels)
        limits.check("samples", total)
        if not described.is_compressed and 2 * total > source.path.stat().st_size:
            raise ReadError(tr("Its file of samples is cut short."))
        file.seek(0)
        graph = bioread.read(file)
    markers = graph.event_markers
    # AcqKnowledge 5 can compress a file with all its markers moved back alike. Those that fall
    # before the start show it; the others look sound, and nothing states how far they moved.
    if markers is None or any(not 0 <= marker.sample_index < 2**31 for marker in markers):
        text = tr(
            "The times of its markers are damaged, so the markers are left out. Save it again "
            "from AcqKnowledge, without compression."
        )
        source.tell(text)
        markers = []
    for marker in markers:
        label = marker.text.strip() or marker.type or tr("Marker")
        source.events.append(Event(marker.sample_index / graph.samples_per_second, label))
    return [Signal(c.name, c.data, c.samples_per_second, c.units) for c in graph.channels]


READERS.add(Reader("BIOPAC", 30, (".acq",), _recognises, _read))
