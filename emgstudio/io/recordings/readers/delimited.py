"""Tables in text. The parser and the vendors' layouts are in `emgstudio.io.recordings.text`."""

import re

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.source.reader import READERS, Reader, Signal, Source
from emgstudio.io.recordings.text.decoding import is_text
from emgstudio.io.recordings.text.table import read_table


def is_burst_table(head: bytes) -> bool:
    """Whether it starts as our own exports do, which often lie beside the recordings."""
    return bool(re.match(rb"(\xef\xbb\xbf)?(file[,;])?channel[,;]onset_s[,;]offset_s", head))


def _read(source: Source) -> list[Signal]:
    if is_burst_table(source.head):
        raise ReadError(tr("It is a table of bursts. Open the recording that it came from."))
    with source.path.open("rb") as file:
        return read_table(file, source.path.stat().st_size, source)


SUFFIXES = (".csv", ".tsv", ".txt", ".emt", ".asc", ".anc")
READERS.add(Reader("Text", 100, SUFFIXES, lambda source: is_text(source.head), _read))
