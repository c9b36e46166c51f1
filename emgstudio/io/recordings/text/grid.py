"""The opening lines of a text file as cells: their separator, decimal mark, and first data row."""

import csv
import re
from dataclasses import dataclass
from itertools import groupby

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.source.reader import Source
from emgstudio.io.storage import limits

SPACES = " "
MISSING = (
    "", "nan", "NaN", "NAN", "-nan", "NA", "N/A", "n/a", "na", "#N/A", "#N/D", "#NV", "null",
    "NULL", "None", "-", "--", "?", ".",
)  # fmt: skip
NUMBER = re.compile(
    r"[-+]?((\d+|\d{1,3}([., ']\d{3})+)([.,]\d*)?|[.,]\d+)([eEdD][-+]?\d+)?|[-+]?inf(inity)?", re.I
)
CLOCK = re.compile(
    r"(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T_]+)?\d+:\d\d?([:.,]\d+){0,2}( ?[AP]M|Z|[-+]\d\d:?\d\d)?",
    re.I,
)
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*")
_CELL_ERROR = re.compile(r"#[^\W\d][\w/]*[!?]|#{3,}|Err:\d+")
_MISSING = frozenset(word.lower() for word in MISSING)


def is_value(cell: str) -> bool:
    return len(cell) < 64 and bool(NUMBER.fullmatch(cell) or CLOCK.fullmatch(cell))


def is_word(cell: str) -> bool:
    return cell.lower() not in _MISSING and not is_value(cell)


def split(line: str, separator: str) -> list[str]:
    if separator == SPACES:
        line = line.replace("\t", " ").strip()
    if '"' not in line:
        cells = line.split() if separator == SPACES else line.split(separator)
    else:
        try:
            cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
        except csv.Error:
            cells = line.split(separator)
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


@dataclass
class Grid:
    lines: list[str]
    separator: str
    rows: list[list[str]]
    """The cells of each line, without trailing empty ones."""
    start: int
    """The first line of data."""

    @property
    def header(self) -> list[list[str]]:
        return [row for row in self.rows[: self.start] if row]

    @property
    def header_text(self) -> str:
        return "\n".join(self.lines[: self.start])

    def data(self) -> list[list[str]]:
        """The first unbroken run of data rows."""
        rows = (row for row in self.rows[self.start :] if row)
        found: list[list[str]] = []
        for is_data, run in groupby(rows, _is_data):
            group = list(run)
            if not is_data and len(group) > 1:
                break
            found += group if is_data else []
        return found


def grid_of(lines: list[str], source: Source) -> Grid:
    separator = _separator(lines, source)
    limits.check("channels", max(line.count(separator) for line in lines) / 8)
    rows = [split(line, separator) for line in lines]
    return Grid(lines, separator, rows, _first_data_row(rows))


def _is_data(row: list[str]) -> bool:
    if not row or (row[0].startswith(("#", "%", "//")) and row[0] not in MISSING):
        return False
    words = sum(map(is_word, row))
    return not words or (
        sum(map(is_value, row)) >= words
        or (len(row) > 2 and is_value(row[0]) and is_value(row[-1]))
    )


def _separator(lines: list[str], source: Source) -> str:
    if hint := re.match(r'"?sep=(.)"?', lines[0], re.I):
        return hint[1]
    body = [line for line in lines if re.search(r"\d", line) and line[0] not in "#%"]
    body = body[len(body) // 2 :][:200]

    def numeric_share(separator: str) -> float:
        cells = [cell for line in body for cell in split(line, separator) if cell]
        return sum(not is_word(cell) for cell in cells) / max(1, len(cells))

    def divides(separator: str) -> bool:
        return sum(len(split(line, separator)) > 1 for line in body) > len(body) / 2

    for separator in "\t;|":
        if (
            sum(separator in line for line in body) > len(body) / 2
            and numeric_share(separator) > 0.3
        ):
            return separator
    commas = sum("," in line for line in body) > len(body) / 2
    if divides(SPACES) and numeric_share(SPACES) > (numeric_share(",") if commas else 0):
        return SPACES
    if any("," in line for line in body) and _is_one_column(lines, body, source):
        return ";"
    return ","


def _is_one_column(lines: list[str], body: list[str], source: Source) -> bool:
    """Whether lines such as "12,5" are one number each, not two."""
    pairs = [re.fullmatch(r"\s*([-+]?\d+)(?:,(\d+)([eE][-+]?\d+)?)?\s*", line) for line in body]
    found = [pair for pair in pairs if pair]
    if len(found) < 0.9 * len(body) or source.answers.decimal == ".":
        return False
    if source.answers.decimal == ",":
        return True
    if any(p[1] == "-0" or p[3] or not p[2] or re.match(r"0\d", p[2]) for p in found):
        return True
    titles = [line for line in lines[:50] if re.search(r"[^\W\d]", line) and line[0] not in "#%"]
    if titles:
        return len(split(titles[-1], ",")) == 1
    first = [int(pair[1]) for pair in found]
    if first == sorted(set(first)):
        return False
    source.preview.decimal_unclear = True
    raise ReadError(
        tr(
            'A line such as "{line}" could be one number or two. Say whether the decimal mark is '
            "a comma or a point.",
            line=body[0].strip(),
        )
    )


def _first_data_row(rows: list[list[str]]) -> int:
    filled = [index for index, row in enumerate(rows) if row]
    runs = [list(run) for yes, run in groupby(filled, lambda i: _is_data(rows[i])) if yes]
    runs = [
        run for run in runs if any(is_value(cell) for index in run[-5:] for cell in rows[index])
    ]
    if not runs:
        raise ReadError(tr("It is text, but holds no table of numbers."))
    longest = max(runs, key=len)
    body = [rows[index] for index in longest[len(longest) // 2 :][:100]]
    width = sorted(map(len, body))[len(body) // 2]
    numeric = [
        column
        for column in range(width)
        if sum(is_value(row[column]) for row in body if column < len(row)) > len(body) / 2
    ]

    def fits(row: list[str]) -> bool:
        cells = [row[column] for column in numeric if column < len(row)]
        return sum(map(bool, cells)) > len(numeric) / 2 and not any(map(is_word, cells))

    def is_spoilt(row: list[str], heading: list[str]) -> bool:
        """Whether it is samples but for its first cell. Nobody names columns with fractions."""
        cells = [row[column] for column in numeric[1:] if column < len(row)]
        fractions = all(re.fullmatch(r"[-+]?\d*[.,]\d+", cell) for cell in cells)
        if _CELL_ERROR.fullmatch(row[0]):
            return bool(cells) and not any(map(is_word, cells))
        # The heading may also name columns that are mostly empty, such as one of events.
        return bool(cells) and fractions and width <= len(row) <= len(heading)

    # Upwards from the body, over any one odd row that has a whole row of numbers above it.
    at = filled.index(longest[len(longest) // 2])
    while at:
        above = [rows[index] for index in filled[max(0, at - 2) : at]]
        if fits(above[-1]) or (len(above[-1]) >= width and _starts_with_time(above[-1], body)):
            at -= 1
        elif len(above) == 2 and fits(above[0]) and (width > 1 or at > 3):
            at -= 2
        elif is_spoilt(above[-1], above[0] if len(above) == 2 else []):
            at -= 1
        else:
            break
    # Lines of a block before this one, as in a file whose header comes again, are data too.
    earlier = [run for run in runs if run[-1] < filled[at] and sum(fits(rows[i]) for i in run) > 8]
    if earlier:
        return next(index for index in earlier[0] if fits(rows[index]))
    numbering = [[str(n + first) for n in range(width)] for first in (0, 1)]
    if (
        width > 2
        and at + 1 < len(filled)
        and rows[filled[at]] in (*numbering, ["", *numbering[0][:-1]])
    ):
        at += 1  # columns that a program numbered instead of naming
    return filled[at]


def _starts_with_time(row: list[str], body: list[list[str]]) -> bool:
    """A row whose samples are missing or spoilt, but whose time is there."""
    return len(row) > 1 and is_value(row[0]) and is_value(body[0][0])


def other_decimal_mark(cells: list[str], decimal: str) -> str | None:
    """For a column that plainly has the other mark, so that its "1.234" is no thousand."""
    numbers = [cell for cell in cells if NUMBER.fullmatch(cell)]
    other = "," if decimal == "." else "."
    plain = sum(other in cell and not _GROUPED.fullmatch(cell) for cell in numbers)
    return other if plain and not any(decimal in cell for cell in numbers) else None


def decimal_mark(cells: list[str], separator: str, source: Source, is_log: bool = False) -> str:
    """A serial log mostly holds counts, so its "2.048" is not taken for a fraction unasked."""
    if source.answers.decimal:
        return source.answers.decimal
    numbers = [cell for cell in cells if NUMBER.fullmatch(cell)]
    marked = [cell for cell in numbers if "," in cell or "." in cell]
    # The last mark of a number is its decimal one, unless it could be grouping thousands.
    plain = [cell for cell in marked if not _GROUPED.fullmatch(cell)]
    commas = sum(cell.rfind(",") > cell.rfind(".") for cell in plain)
    if plain:
        return "," if commas > len(plain) / 2 else "."
    if not marked:
        return "," if separator == ";" else "."
    mark = "," if "," in marked[0] else "."
    small_integers = any(re.fullmatch(r"[-+]?[1-9]\d\d", cell) for cell in numbers)
    if not (small_integers or is_log) and (mark == "." or separator != ","):
        return mark
    raise unclear_mark(marked[0], source)


def unclear_mark(cell: str, source: Source) -> ReadError:
    source.preview.decimal_unclear = True
    return ReadError(
        tr(
            'In "{cell}" the mark could be decimal or could group thousands. Say whether the '
            "decimal mark is a comma or a point.",
            cell=cell,
        )
    )
