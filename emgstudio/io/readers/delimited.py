"""Tables in text. The parser and the vendors' layouts are in `emgstudio.io.text`."""

from emgstudio.io.reader import READERS, Reader, Signal, Source
from emgstudio.io.text.decoding import is_text
from emgstudio.io.text.table import read_table


def _read(source: Source) -> list[Signal]:
    with source.path.open("rb") as file:
        return read_table(file, source.path.stat().st_size, source)


SUFFIXES = (".csv", ".tsv", ".txt", ".emt", ".asc")
READERS.add(Reader("Text", 100, SUFFIXES, lambda source: is_text(source.head), _read))
