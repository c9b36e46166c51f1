"""The data rows of a table as arrays, read quickly where they are clean and carefully where not."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.source.reader import Source
from emgstudio.io.recordings.text.columns import Table
from emgstudio.io.recordings.text.grid import CLOCK, MISSING, NUMBER, SPACES, is_word, split
from emgstudio.io.recordings.text.plain_rows import plain_rows, tidy_rows
from emgstudio.io.storage import limits

SECONDS_A_DAY = 86400.0
PLAIN_FROM_BYTES = 1 << 20
_NO_NUMBER = re.compile(r"(?!inf|nan|true|false)[a-z]", re.I)
_TITLE = re.compile(r"[^\W\d]{3}")


@dataclass
class Body:
    values: list[np.ndarray]
    """For each column, and one spare beyond them, its numbers; NaN where there is none."""
    texts: list[dict[int, str]]
    """For the same columns, the words by row."""
    clocks: set[int] = field(default_factory=set)
    """The columns that held clock times, which are now seconds."""
    empty_rows: int = 0
    word_rows: list[str] = field(default_factory=list)


def read_body(
    blocks: Iterator[bytes], separator: str, decimal: str, table: Table, source: Source
) -> Body:
    width = len(table.columns) + 1
    body = Body([], [{} for _ in range(width)])
    parts: list[list[np.ndarray]] = [[] for _ in range(width)]
    numeric = [
        i for i, column in enumerate(table.columns) if column.role not in ("text", "ignored")
    ]
    rows, previous = 0, b""
    for block in blocks:
        if not block.endswith(b"\n") and _is_cut(block, previous, separator, table):
            source.tell(tr("The last line is cut short, and was left out."))
            break
        previous = block[-20_000:]
        plain = None
        if rows and len(numeric) == width - 1 and len(block) >= PLAIN_FROM_BYTES:
            plain = plain_rows(block, separator, decimal, len(numeric))
        if plain is not None:
            for index, column in enumerate([*plain, np.broadcast_to(np.nan, plain.shape[1])]):
                parts[index].append(column)
            rows += plain.shape[1]
            limits.check("samples", rows * len(numeric))
            continue
        block = _without_empty_rows(block, separator, body)
        values, texts = (not rows and _tidy(block, separator, decimal, table)) or _parse(
            block, separator, decimal, table, body
        )
        # A row of words among the numbers is a header come again, a comment or a footer.
        worded = sorted({row for index in numeric for row in texts[index]})
        interruptions = [
            row
            for row in worded
            if (
                row in texts[numeric[0]]
                and (
                    (numeric[0] == 0 and table.columns[0].role != "signal")
                    or (len(numeric) > 1 and not _is_spoilt(row, numeric, values))
                )
            )
            or (all(np.isnan(values[index][row]) for index in numeric) and len(numeric) > 1)
            or (
                texts[0].get(row, "").startswith(("#", "%"))
                and not texts[0][row].endswith(("!", "?"))
            )
        ]
        keep = np.ones(len(values[0]), bool)
        keep[interruptions] = False
        # The next section starts with its title, which a garbled row does not.
        titles = [
            r for r in interruptions if table.ends_at_text and _TITLE.search(texts[0].get(r, ""))
        ]
        if titles:
            keep[titles[0] :] = False
            interruptions = interruptions[: interruptions.index(titles[0])]
        cells = ([column.get(row, "") for column in texts] for row in interruptions[:1000])
        body.word_rows += ["\t".join(row).strip() for row in cells]
        _blank_shifted(values, texts, table, numeric)
        whole = keep.all()
        new_row = np.cumsum(keep) - 1 + rows
        for index in range(width):
            parts[index].append(values[index] if whole else values[index][keep])
            body.texts[index] |= {int(new_row[r]): t for r, t in texts[index].items() if keep[r]}
        rows += int(keep.sum())
        limits.check("samples", rows * len(numeric))
        if titles:
            break
    while parts:  # one column at a time, so that the table is never in memory twice
        body.values.append(np.concatenate([np.empty(0), *parts.pop(0)]))
    for index in body.clocks:
        _unwrap_midnight(body.values[index])
    return body


def _blank_shifted(
    values: list[np.ndarray], texts: list[dict[int, str]], table: Table, numeric: list[int]
) -> None:
    """Junk in a separator's place makes one cell of two, and moves the rest into other columns."""
    for index, column in enumerate(table.columns[: numeric[-1]]):
        rows = [
            row
            for row, text in (texts[index].items() if column.role != "text" else ())
            if np.isnan(values[numeric[-1]][row]) and re.search(r"\d.+\d", text)
        ]
        for later in (n for n in numeric if n > index and rows):
            values[later] = values[later].copy()
            values[later][rows] = np.nan


def _is_spoilt(row: int, numeric: list[int], values: list[np.ndarray]) -> bool:
    """Whether a row with a word in its first column is still mostly samples."""
    return sum(not np.isnan(values[index][row]) for index in numeric) >= len(numeric) / 2


def _is_cut(line: bytes, previous: bytes, separator: str, table: Table) -> bool:
    """Whether a last line without a line end is less than the lines before it."""
    cells = split(line.decode("utf-8", "replace"), separator)
    before = [
        split(text, separator)
        for text in previous.decode("utf-8", "replace").splitlines()[1:][-30:]
    ]
    before = [row for row in before if row]
    if not cells or not before or (is_word(cells[0]) and len(cells[0]) > 1):
        return False
    last = len(cells) - 1
    if len(cells) < min(map(len, before)):
        return not (table.ragged and line.count(separator.encode()) >= len(table.columns) - 1)
    if not all(last < len(row) and NUMBER.fullmatch(row[last]) for row in before):
        return False
    shapes = {re.sub(r"\d", "0", re.sub(r"^[-+]?\d*|[-+]", "", row[last])) for row in before}
    shape = re.sub(r"\d", "0", re.sub(r"^[-+]?\d*|[-+]", "", cells[last]))
    return not NUMBER.fullmatch(cells[last]) or (
        len(before) > 5 and len(shapes) == 1 and len(shape) < len(shapes.pop())
    )


def _without_empty_rows(block: bytes, separator: str, body: Body) -> bytes:
    data = np.frombuffer(block, np.uint8)
    firsts = data[np.r_[0, np.flatnonzero(data[:-1] == 10) + 1]] if len(data) else data
    if separator == SPACES or not np.isin(firsts, list(f'{separator} "'.encode())).any():
        return block
    mark = re.escape(separator.encode())
    trailing = max(0, block[len(block.rstrip(f'{separator} "\n'.encode())) :].count(b"\n") - 1)
    block, count = re.subn(
        rb'(?m)^(?: |"")*' + mark + rb'(?:[ "]|' + mark + rb")*(?:\n|\Z)", b"", block
    )
    body.empty_rows += max(0, count - trailing)  # those at the end shift nothing
    return block


def _tidy(
    block: bytes, separator: str, decimal: str, table: Table
) -> tuple[list[np.ndarray], list[dict[int, str]]] | None:
    """As `_parse` would give them, with the spare column."""
    roles = [column.role for column in table.columns]
    first = block.partition(b"\n")[0].split(separator.encode())
    # A column that starts empty is mostly one of events.
    are_words = [
        role == "text" or (role != "time" and first[n : n + 1] == [b""])
        for n, role in enumerate(roles)
    ]
    if not (read := tidy_rows(block, separator, decimal, are_words)):
        return None
    for role, words in zip(roles, read[1], strict=True):
        if role != "text" and not all(map(_NO_NUMBER.match, words.values())):
            return None
    return [*read[0], np.full(len(read[0][0]), np.nan)], [*read[1], {}]


def _parse(
    block: bytes, separator: str, decimal: str, table: Table, body: Body
) -> tuple[list[np.ndarray], list[dict[int, str]]]:
    import pandas

    width = len(table.columns) + 1
    # A header of our own makes pandas take short and long rows alike.
    heading = separator.join(map(str, range(width))).encode() + b"\n"
    options: dict[str, Any] = {
        "sep": r"\s+" if separator == SPACES else separator,
        "decimal": decimal,
        "index_col": False,
        "usecols": range(width),
        "skipinitialspace": True,
        "low_memory": False,
        "keep_default_na": False,
        "na_values": MISSING,
        "encoding_errors": "replace",
        "dtype": {
            str(i): object for i, column in enumerate(table.columns) if column.role == "text"
        },
    }
    if b'"' in block and re.search(rb'(?m)^[^"\n]*("[^"\n]*"[^"\n]*)*"[^"\n]*$', block):
        block = block.replace(b'"', b"")  # a lone quote would swallow the rows after it
    if b"\0" in block:  # pandas would end the cell there, and take half a number for a whole one
        block = re.sub(rb'\0+(?=[^\0\s,;|"])', b"?", block)
    try:
        frame = pandas.read_csv(io.BytesIO(heading + block), **options)
    except pandas.errors.ParserError as error:
        raise ReadError(
            tr("Its rows cannot be split into cells ({detail}).", detail=str(error).strip())
        ) from None
    values: list[np.ndarray] = []
    texts: list[dict[int, str]] = []
    for index, (_, series) in enumerate(frame.items()):
        if series.dtype.kind in "fiub":
            values.append(series.to_numpy(float))
            texts.append({})
            continue
        cells = series.dropna().astype(str).str.strip()
        cells = cells[~cells.isin(MISSING)]
        numbers = np.full(len(series), np.nan)
        if index >= len(table.columns) or table.columns[index].role != "text":
            own = table.columns[index].decimal if index < len(table.columns) else None
            numbers[cells.index] = _numbers(cells, own or decimal)
            odd = cells[np.isnan(numbers[cells.index])]
            if index < len(table.columns) and table.columns[index].role == "time":
                clock = odd[odd.str.fullmatch(CLOCK.pattern, case=False)]
                if len(clock):
                    numbers[clock.index] = _clock_seconds(clock)
                    body.clocks.add(index)
            cells = odd[np.isnan(numbers[odd.index])]
        values.append(numbers)
        texts.append(cells.to_dict())
    return values, texts


def _numbers(cells: Any, decimal: str) -> np.ndarray:
    import pandas

    def convert(texts: Any) -> np.ndarray:
        return np.array(pandas.to_numeric(texts, errors="coerce"), float)

    other = "," if decimal == "." else "."
    grouped = cells.str.contains(other, regex=False)
    numbers = convert(cells.str.replace(",", ".", regex=False) if decimal == "," else cells)
    redo = (grouped | np.isnan(numbers)).to_numpy()
    if redo.any():
        thousands = rf"(?<=\d)[{other} '](?=\d{{3}}(?:\D|$))"
        odd = cells[redo]
        could_group = odd.str.match(rf"[-+]?[1-9]\d{{0,2}}(?:[{other} ']\d{{3}})+(?:[{decimal}]|$)")
        odd = odd.where(~could_group, odd.str.replace(thousands, "", regex=True))
        numbers[redo] = convert(
            odd.str.replace(",", ".").str.replace(r"(?<=\d)[dD](?=[-+\d])", "e", regex=True)
        )
    return numbers


def _clock_seconds(cells: Any) -> np.ndarray:
    """Seconds into the day. Dates are left aside, since 01/02 could be either month."""
    parts = cells.str.extract(r"(?i)(?:^|[ T_])(?:(\d+):)?(\d+):(\d+)(?:[.,:](\d+))? ?([AP]M)?")
    hours = parts[0].astype(float).fillna(0)
    twelve = parts[4].notna()
    hours = hours.where(
        ~twelve, hours % 12 + 12 * parts[4].fillna("").astype(str).str.upper().eq("PM")
    )
    fraction = ("0." + parts[3].fillna("0").astype(str)).astype(float)
    return np.array(
        3600 * hours + 60 * parts[1].astype(float) + parts[2].astype(float) + fraction, float
    )


def _unwrap_midnight(seconds: np.ndarray) -> None:
    for row in np.flatnonzero(np.diff(seconds) < -0.9 * SECONDS_A_DAY)[:1000]:
        seconds[row + 1 :] += SECONDS_A_DAY
