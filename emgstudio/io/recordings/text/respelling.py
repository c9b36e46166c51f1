"""Numbers as a spreadsheet's cell format wrote them, turned back: "(1.5)", "1.5-" and "1.5 mV"."""

import re
from collections import Counter
from dataclasses import dataclass

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import MICROVOLTS_IN
from emgstudio.io.recordings.source.units import SECONDS_IN, parse_unit
from emgstudio.io.recordings.text.columns import Table
from emgstudio.io.recordings.text.grid import split

FEWEST_SIGNS = 3
_DATA_LINE = re.compile(r'^[ \t,;|"(+-]*\d.*$', re.M)
_BRACKETED = re.compile(r'(?<![^\s,;|"])\((\d[\d.,]*(?:[eE][-+]?\d+)?)\)')
_TRAILING = r'(?<![^\s,;|"])(\d+(?:{mark}\d+)?)-(?![^\s,;|"])'
_WITH_UNIT = re.compile(r'(?<=[\d)]) ?([^\W\d]{1,4})(?![^\s,;|"])')


@dataclass(frozen=True)
class Respelling:
    signs: bool
    decimal: str
    units: frozenset[str]
    """As the cells spell them."""

    def plain(self, block: bytes) -> bytes:
        text = block.decode("utf-8", "replace")
        return _DATA_LINE.sub(lambda line: self._line(line[0]), text).encode()

    def _line(self, line: str) -> str:
        line = _WITH_UNIT.sub(lambda unit: "" if unit[1] in self.units else unit[0], line)
        if self.signs:
            line = re.sub(_TRAILING.format(mark=re.escape(self.decimal)), r"-\1", line)
            line = _BRACKETED.sub(r"-\1", line)
        return line

    def give_units(self, table: Table, line: str, separator: str) -> None:
        """To the columns whose cells in `line`, as it was written, have one."""
        cells = split(_WITH_UNIT.sub(r"\1", line), separator)
        for column, cell in zip(table.columns, cells, strict=False):
            if (unit := _WITH_UNIT.search(cell)) and unit[1] in self.units:
                column.unit = parse_unit(unit[1])


def respelling_of(lines: list[str]) -> Respelling:
    """From the opening lines. Their first half may be a header, whose numbers tell nothing."""
    body = [line for line in lines if _DATA_LINE.match(line)]
    body = body[len(body) // 2 :]
    text = "\n".join(body)
    decimal = "," if "." not in text and re.search(r'[\t;|"]|\d \S', text) else "."
    signs = len(_BRACKETED.findall(text)) + len(re.findall(_TRAILING.format(mark="[.,]"), text))
    counts = Counter(_WITH_UNIT.findall(text))
    units: set[str] = set()
    for family in (MICROVOLTS_IN, SECONDS_IN):
        spelt = [unit for unit in counts if parse_unit(unit) in family]
        if sum(counts[unit] for unit in spelt) < max(2, 0.9 * len(body)):
            continue
        if len(spelt) > 1:
            raise ReadError(
                tr(
                    "Its cells mix the units {units}. Save them as plain numbers in one unit, "
                    "named in the heading.",
                    units=", ".join(spelt),
                )
            )
        units.update(spelt)
    return Respelling(signs >= FEWEST_SIGNS, decimal, frozenset(units))
