"""LabChart, Biometrics DataLOG, Myosystem, and BioSPPy's simple text."""

import itertools
import re

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.parameters import parse_number
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.source.rate_words import stated_rate
from emgstudio.io.recordings.source.reader import Source
from emgstudio.io.recordings.source.units import SECONDS_IN, parse_unit
from emgstudio.io.recordings.text.columns import LAYOUTS, Column, Layout, Table, header_has
from emgstudio.io.recordings.text.generic import generic_table
from emgstudio.io.recordings.text.grid import CLOCK, Grid, is_value

_BIOMETRICS = re.compile(
    r"(?im)^\W*(?:channel \w+|digitals?[^:\n]*)(?:: *'(?P<name>.*)')?.*? values"
    r"(?:.*?engineering units: *(?P<unit>[^,;\s]*))?"
)


def _width(grid: Grid) -> int:
    data = grid.data()
    return sorted(sum(map(is_value, row)) for row in data)[len(data) // 2]


def _labchart_keys(rows: list[list[str]]) -> dict[str, list[str]]:
    return {row[0][:-1].lower(): row[1:] for row in rows if row and row[0].endswith("=")}


def _labchart(grid: Grid, source: Source) -> Table:
    keyed = [index for index, row in enumerate(grid.rows[:40]) if row and row[0].endswith("=")]
    last = next((a for a, b in itertools.pairwise(keyed) if b > a + 2), keyed[-1])
    grid.start = last + 1
    keys = _labchart_keys(grid.rows[: grid.start])
    names = keys.get("channeltitle") or [""] * len(keys.get("range", []))
    columns = []
    for index, name in enumerate(names):
        unit, extent = (
            (keys.get(key, []) + [""] * len(names))[index] for key in ("unitname", "range")
        )
        # A star means "not converted", so the unit is that of the input's range.
        unconverted = unit == "*" or "unitname" not in keys
        columns.append(Column(name, parse_unit(extent.partition(" ")[2] if unconverted else unit)))
    first = grid.data()[0]
    leading = len([cell for cell in first if not cell.startswith("#")]) - len(columns)
    times = [Column("Date", role="ignored") for _ in range(leading - 1)]
    if leading > 0:
        times.insert(
            len(times) if CLOCK.fullmatch(first[leading - 1]) else 0, Column("Time", "s", "time")
        )
    number, _, unit = keys["interval"][0].partition(" ")
    interval_s = (parse_number(number) or 0) * SECONDS_IN.get(parse_unit(unit), 1)

    def check_blocks(lines: list[str]) -> None:
        for line in lines:
            for key, cells in _labchart_keys([line.split("\t")]).items():
                if key == "interval" and cells[:1] != keys[key][:1]:
                    raise ReadError(
                        tr("Its blocks have different sampling rates. Export them one by one.")
                    )
                units = [
                    [c.partition(" ")[2] for c in row if " " in c]
                    for row in (cells, keys.get(key, []))
                ]
                renamed = key == "unitname" and cells != keys.get(key, cells)
                if renamed or (key == "range" and units[0] != units[1]):
                    raise ReadError(tr("Its blocks have different units. Export them one by one."))

    rate_hz = round(1 / interval_s, 6) if interval_s else None
    return Table([*times, *columns], rate_hz, comment_mark="#", check_interruptions=check_blocks)


def _biometrics(grid: Grid, source: Source) -> Table:
    columns = [
        Column(found["name"] or "Digital", parse_unit(found["unit"] or ""))
        for found in _BIOMETRICS.finditer(grid.header_text)
    ]
    return Table(columns, stated_rate(grid.header_text))


def _myosystem(grid: Grid, source: Source) -> Table:
    """Every input has a block, used or not; the data has columns for the used ones only."""
    text, width = grid.header_text, _width(grid)
    parts = re.split(r"(?im)^[ \t\"]*\[canal +(\d+)\].*$", text)
    blocks = {int(number): block for number, block in zip(parts[1::2], parts[2::2], strict=True)}
    listed = re.search(r"(?i)canais utilizados\W*= *(.*)", text)
    used = [int(number) for number in re.findall(r"\d+", listed[1])] if listed else []
    if used == [width] != [1] or not used:  # their count, not their numbers
        used = sorted(blocks)[:width]
    elif len(used) > width and set(used) <= {0, 1}:  # a flag for each input
        used = [number for number, flag in zip(sorted(blocks), used, strict=False) if flag]
    if len(used) != width:
        raise ReadError(
            tr(
                "Its header lists {listed} channels, but its rows have {found}.",
                listed=len(used),
                found=width,
            )
        )
    columns = []
    for number in used:
        fields = (line.partition("=") for line in blocks.get(number, "").splitlines())
        values = {key.strip(' \t"[]').lower(): value.strip(' \t"') for key, _, value in fields}
        name = values.get("nome") or values.get("músculo") or f"Canal {number}"
        columns.append(Column(name, parse_unit(values.get("unidade", ""))))
    rate = re.search(r"(?i)taxa de amostragem por canal.*", text)
    return Table(columns, stated_rate(rate[0] if rate else text))


def _simple_text(grid: Grid, source: Source) -> Table:
    table = generic_table(grid, source)
    labels = re.search(r"(?i)labels *:= *(.*)", grid.header_text)
    names = (
        re.split(
            r"[\t,;]" if len(table.columns) == 1 else r"[\s,;]+", labels[1].replace('"', "").strip()
        )
        if labels
        else []
    )
    for column, name in zip(table.columns, names, strict=False):
        column.name = name
    return table


LAYOUTS.add(Layout("LabChart", header_has(r"^\W*(channeltitle|exceldatetime)="), _labchart))
LAYOUTS.add(Layout("Biometrics DataLOG", header_has(r"^\W*channel \w+: *'.*values"), _biometrics))
LAYOUTS.add(Layout("Myosystem", header_has(r"^[ \t\"]*\[dados\]"), _myosystem))
LAYOUTS.add(Layout("Simple text", header_has(r"^\"?#.*labels *:="), _simple_text))
