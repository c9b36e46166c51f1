"""Excel workbooks."""

import csv
import datetime
import io
from typing import Any

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.source.reader import READERS, Reader, Signal, Source
from emgstudio.io.recordings.source.zipped import zip_members
from emgstudio.io.recordings.text.table import read_table
from emgstudio.io.storage import limits


def _cell(value: Any) -> Any:
    if isinstance(value, datetime.datetime | datetime.time):
        return value.strftime("%H:%M:%S.%f")
    if isinstance(value, datetime.timedelta):
        return value.total_seconds()
    return " ".join(value.split()) if isinstance(value, str) else value


def _read_workbook(source: Source) -> list[Signal]:
    """The sheet with the most numbers goes through the parser of text tables."""
    import openpyxl

    tables: dict[str, bytes] = {}
    with source.path.open("rb") as file:
        for sheet in openpyxl.load_workbook(file, read_only=True, data_only=True).worksheets:
            stated_rows, text = sheet.max_row or 1, io.StringIO()
            sheet.reset_dimensions()  # some writers state them wrongly
            writer = csv.writer(text, delimiter="\t", lineterminator="\n")
            for number, row in enumerate(sheet.iter_rows(values_only=True), 1):
                limits.check("channels", len(row) / 2)
                limits.check("items", number / 20)
                writer.writerow(map(_cell, row))
                if number % 2000 == 0:
                    source.progress(min(1, number / stated_rows))
            if text.getvalue().strip():
                tables[sheet.title] = text.getvalue().encode()
    if not tables:
        raise ReadError(tr("It holds no samples."))
    title = max(tables, key=lambda name: sum(map(tables[name].count, b"0123456789")))
    if len(tables) > 1:
        source.tell(tr('Of its sheets, "{name}" has the most numbers and was read.', name=title))
    signals = read_table(io.BytesIO(tables[title]), len(tables[title]), source)
    source.format = "Excel" if source.format == "Excel" else f"{source.format} (Excel)"
    return signals


READERS.add(
    Reader("Excel", 40, (".xlsx",), lambda s: "xl/workbook.xml" in zip_members(s), _read_workbook)
)
