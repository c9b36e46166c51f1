"""A table in text, from its bytes to its signals."""

import itertools
from collections.abc import Iterator
from typing import BinaryIO

import numpy as np

from emgstudio.core.foundation.errors import EmgStudioError, ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import UNKNOWN_UNIT, Event
from emgstudio.io.recordings.source.answers import NO_TIME_COLUMN
from emgstudio.io.recordings.source.reader import Signal, Source
from emgstudio.io.recordings.text.body import Body, read_body
from emgstudio.io.recordings.text.columns import LAYOUTS, Table
from emgstudio.io.recordings.text.decoding import encoding_of, line_blocks
from emgstudio.io.recordings.text.generic import generic_table
from emgstudio.io.recordings.text.grid import (
    decimal_mark,
    grid_of,
    other_decimal_mark,
    unclear_mark,
)
from emgstudio.io.recordings.text.respelling import respelling_of
from emgstudio.io.recordings.text.serial_log import serial_log_of
from emgstudio.io.recordings.text.time_columns import Clocks, settle_roles
from emgstudio.io.storage import limits

SAMPLED_LINES = 400
MOST_HEADER_LINES = 20_000
PREVIEW_ROWS = 60


def read_table(file: BinaryIO, size: int, source: Source) -> list[Signal]:
    encoding = encoding_of(source, file.read(1 << 20))
    file.seek(0)

    def reporting() -> Iterator[bytes]:
        for block in line_blocks(file, encoding):
            source.progress(file.tell() / size)
            yield block

    blocks: Iterator[bytes] = reporting()
    first = next(blocks, b"")
    if log := serial_log_of(first[:100_000].decode("utf-8", "replace").split("\n")[:SAMPLED_LINES]):
        blocks = log.table(itertools.chain([first], blocks), source.tell)
        first = next(blocks, b"")
    lines = written = _opening_lines(first)
    respelling = respelling_of(written)
    if respelling.signs or respelling.units:
        first, blocks = respelling.plain(first), map(respelling.plain, blocks)
        lines = _opening_lines(first)
    if not any(line.strip() for line in lines):
        raise ReadError(tr("The file is empty."))
    source.preview.rows = [[line] for line in lines[:PREVIEW_ROWS]]
    grid = grid_of(lines, source)
    layout = next((layout for layout in LAYOUTS if layout.matches(grid)), None)
    try:
        table = layout.describe(grid, source) if layout else generic_table(grid, source)
    except EmgStudioError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, StopIteration):
        raise ReadError(tr("Its header is damaged or cut short.")) from None
    if not layout:
        source.header = [line for line in written[: grid.start] if len(line) < 1000]
    table.wall_clock = table.wall_clock or bool(log and log.stamped)
    if respelling.units:
        respelling.give_units(table, written[grid.start], grid.separator)
    source.format = layout.name if layout else source.format
    limits.check("channels", len(table.columns) / 2)
    for number, column in enumerate(table.columns, 1):
        column.heading = column.name or tr("column {number}", number=number)
    source.preview.rows = [row for row in grid.rows[max(0, grid.start - 8) :] if row][:PREVIEW_ROWS]
    source.preview.columns = [column.heading for column in table.columns]
    _take_time_answer(table, source)
    if not any(column.role in ("signal", "time", "counter") for column in table.columns):
        raise ReadError(tr("It is text, but holds no table of numbers."))

    rows = grid.data()[:SAMPLED_LINES]
    cells = [cell for row in rows for cell in row[:64]]
    decimal = decimal_mark(cells, grid.separator, source, is_log=log is not None)
    for index, column in enumerate(table.columns):
        column.decimal = other_decimal_mark([r[index] for r in rows if index < len(r)], decimal)
    rest = first.split(b"\n", grid.start)[-1]
    body = read_body(itertools.chain([rest], blocks), grid.separator, decimal, table, source)
    if log and not source.answers.decimal:
        _check_late_marks(body, source)
    if table.check_interruptions:
        table.check_interruptions(body.word_rows)
    elif len(body.word_rows) > max(20, len(body.values[0])):  # prose with a few numbers in it
        raise ReadError(tr("It is text, but holds no table of numbers."))
    settle_roles(table, body, source)
    return _signals(table, body, source)


def _opening_lines(block: bytes) -> list[str]:
    """The header, however long, and enough of the rows under it to tell what they are."""
    lines, numeric, size = [], 0, 0
    for raw in block.split(b"\n", MOST_HEADER_LINES)[:MOST_HEADER_LINES]:
        lines.append(raw.decode("utf-8", "replace"))
        numeric += raw.lstrip(b' "\t+-')[:1].isdigit()
        size += len(raw)
        if numeric >= SAMPLED_LINES or (numeric >= 20 and size > 200_000):
            break
    return lines


def _check_late_marks(body: Body, source: Source) -> None:
    """Counts that first pass 999 after the opening rows, and would drop to "1.023" there."""
    for index, values in enumerate(body.values):
        is_part = np.nan_to_num(values) % 1 != 0
        if index not in body.clocks and is_part.any() and not is_part[: SAMPLED_LINES // 2].any():
            parts, largest = np.abs(values[is_part]), np.nanmax(np.abs(values))
            is_thousands = parts.min() > 1 and np.allclose(parts, parts.round(3), rtol=0)
            if is_thousands and 500 < largest < 1000:
                raise unclear_mark(f"{values[is_part][0]:.3f}", source)


def _take_time_answer(table: Table, source: Source) -> None:
    wanted = source.answers.time_column
    if wanted is None:
        return
    chosen = [c for c in table.columns if c.heading.casefold() == wanted.strip().casefold()]
    if not chosen and wanted != NO_TIME_COLUMN:
        raise ReadError(tr('It has no column "{name}".', name=wanted))
    for column in table.columns:
        if column.role == "time":
            column.role = "ignored"
    for column in chosen:
        column.role = "time"


def _signals(table: Table, body: Body, source: Source) -> list[Signal]:
    _check_cells(table, body, source)
    clocks = Clocks(table, body, source)
    signals: list[Signal] = []
    for index, column in enumerate(table.columns):
        if column.role != "signal":
            continue
        values = body.values[index]
        if not column.name and np.isnan(values).all() and len(table.columns) > 1:
            continue  # left by a separator at the start or the end of each line
        samples, rate_hz = clocks.place(index, column.convert(values) if column.convert else values)
        unit = column.unit or table.unit or UNKNOWN_UNIT
        name = column.name or f"ch{len(signals) + 1}"
        signals.append(Signal(name, samples, rate_hz, unit, column.kind, muscle=column.muscle))
    if not signals:
        raise ReadError(tr("It has times or counters, but no column of samples."))
    if body.empty_rows and not clocks.has_times and not table.ends_at_text:
        source.tell(tr("Empty rows, which were skipped: {count}.", count=body.empty_rows))
    source.events += _events(table, body, clocks)
    return signals


def _check_cells(table: Table, body: Body, source: Source) -> None:
    surplus = np.flatnonzero(np.isfinite(body.values[-1]))
    if len(surplus) and not table.comment_mark:
        text = tr(
            "Data row {row} has more cells than the table has columns. Check the separator and "
            "the decimal mark.",
            row=surplus[0] + 1,
        )
        raise ReadError(text)
    for column, texts in zip(table.columns, body.texts, strict=False):
        if column.role in ("signal", "time") and texts:
            row = min(texts)
            text = tr(
                'Cells of "{name}" that are not numbers, taken as missing: {count}. The first is '
                '"{cell}" in data row {row}.',
                name=column.heading,
                count=len(texts),
                cell=texts[row][:40],
                row=row + 1,
            )
            source.tell(text)
    if body.word_rows and not table.check_interruptions:
        text = tr(
            'Lines of text among the numbers, which were skipped: {count}. The first is "{line}".',
            count=len(body.word_rows),
            line=body.word_rows[0][:40],
        )
        source.tell(text)


def _events(table: Table, body: Body, clocks: Clocks) -> list[Event]:
    events = []
    for time_index, label_index in table.timed_labels:
        times_s, labels = body.values[time_index], body.texts[label_index]
        rows = np.flatnonzero(np.isfinite(times_s)).tolist()
        events += [Event(float(times_s[row]), labels.get(row, "")) for row in rows]
    if table.comment_mark:
        for row, text in body.texts[-1].items():
            for comment in text.split(table.comment_mark)[1:]:
                events.append(Event(clocks.time_s(row), comment.lstrip("*0123456789").strip()))
    listed = {label_index for _, label_index in table.timed_labels}
    for index, column in enumerate(table.columns):
        if column.role != "text" or index in listed:
            continue
        labels = body.texts[index]
        # Rows in a run have one label, and the same distance from their place in the list.
        runs = itertools.groupby(enumerate(labels.items()), lambda r: (r[1][0] - r[0], r[1][1]))
        found = [(label, [row for _, (row, _) in run]) for (_, label), run in runs]
        count = len(body.values[index])
        if len(found) <= max(10, count / 10) and not (len(found) == 1 and len(labels) == count):
            for label, run in found:
                start_s = clocks.time_s(run[0])
                duration_s = clocks.time_s(run[-1], 1) - start_s if len(run) > 1 else 0.0
                events.append(Event(start_s, label, duration_s, column.name))
    return events
