"""Rows as CSV that spreadsheets and scripts both read as it was meant."""

import csv
import io
import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from emgstudio.io.storage.safe_text import for_spreadsheet

Row = Mapping[str, Any]


def csv_text(
    rows: Iterable[Row], columns: Sequence[str] | None = None, decimal_comma: bool = False
) -> str:
    """Without `columns`, those of the first row. A value that is unknown is an empty cell."""

    def cell(value: Any) -> Any:
        if isinstance(value, str):
            return for_spreadsheet(value)
        if isinstance(value, float):
            text = "" if math.isnan(value) else f"{value:.10g}"
            return text.replace(".", ",") if decimal_comma else text
        return value

    rows = list(rows)
    columns = columns or (list(rows[0]) if rows else [])
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if decimal_comma else ",", lineterminator="\n")
    writer.writerow(map(cell, columns))
    writer.writerows([cell(row.get(column)) for column in columns] for row in rows)
    return text.getvalue()


def csv_bytes(
    rows: Iterable[Row], columns: Sequence[str] | None = None, decimal_comma: bool = False
) -> bytes:
    # Semicolons mean that it is for Excel, which needs the byte-order mark to see UTF-8.
    return csv_text(rows, columns, decimal_comma).encode(
        "utf-8-sig" if decimal_comma else "utf-8", "replace"
    )
