"""Tables put into Excel's cells, so that people can read them and programs get every digit."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.result import Row

OWN_UNIT = phrase("the row's unit")
WIDEST = 70
_DECIMALS = {"s": 3, "ms": 1, "Hz": 1, "%": 1, "%/min": 1, "steps/min": 1, "0–1": 2}
_UNWRITABLE = re.compile(r"[\0-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_ROWS_MEASURED = 200


@dataclass(frozen=True)
class Column:
    meaning: str
    """A phrase."""
    unit: str = ""
    is_prose: bool = False
    """Whether it holds sentences, which are wrapped."""


@dataclass(frozen=True, eq=False)
class Sheet:
    name: str
    columns: Mapping[str, Column]
    rows: Sequence[Row]


def new_book() -> Any:
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    book.properties.creator = "EMG Studio"
    return book


def number_format(value: float, unit: str) -> str:
    """Decimals by the unit, or else three significant digits: a signal may be in V or in µV."""
    decimals = _DECIMALS.get(unit)
    if decimals is None:
        if value and not 1e-9 <= abs(value) < 1e10:
            return "0.00E+00"
        decimals = max(1, 2 - math.floor(math.log10(abs(value)))) if value else 1
    return f"0.{'0' * decimals}"


def put(page: Any, row: int, column: int, value: Any, unit: str = "") -> None:
    """What is unknown leaves the cell empty."""
    if isinstance(value, str):
        cell = page.cell(row, column, _UNWRITABLE.sub(" ", value))
        cell.data_type, cell.quotePrefix = "s", True  # never a formula, even if edited
    elif isinstance(value, float):
        if math.isfinite(value):
            page.cell(row, column, value).number_format = number_format(value, unit)
    elif value is not None:
        page.cell(row, column, value)


def put_headings(page: Any, row: int, headings: Sequence[str], of_numbers: Sequence[bool]) -> None:
    from openpyxl.styles import Alignment, Font, PatternFill

    for column, (heading, is_number) in enumerate(zip(headings, of_numbers, strict=True), 1):
        put(page, row, column, heading)
        cell = page.cell(row, column)
        cell.font = Font(name="Calibri", size=11, bold=True)
        cell.fill = PatternFill("solid", fgColor="E6F1F9")
        cell.alignment = Alignment("right" if is_number else "left", "center", wrap_text=True)


def wrap(page: Any, row: int, column: int, width: float) -> None:
    """The row's height is set here, as spreadsheets do not fit it to merged cells."""
    from openpyxl.styles import Alignment

    cell, size = page.cell(row, column), page.row_dimensions[row]
    cell.alignment = Alignment("left", "top", wrap_text=True)
    lines = math.ceil(len(cell.value or "") / width)
    size.height = min(409, max(size.height or 15, 15 * lines))  # Excel's tallest


def fit_paper(page: Any, orientation: str) -> None:
    page.sheet_properties.pageSetUpPr.fitToPage = True
    page.page_setup.orientation, page.page_setup.fitToHeight = orientation, 0


def add_sheet(book: Any, sheet: Sheet, progress: Progress = no_progress) -> None:
    from openpyxl.styles import Alignment

    page, columns = book.create_sheet(sheet.name), list(sheet.columns.items())
    samples = [[row.get(name) for row in sheet.rows[:_ROWS_MEASURED]] for name, _ in columns]
    of_numbers = [not any(isinstance(value, str) for value in own) for own in samples]
    put_headings(page, 1, list(sheet.columns), of_numbers)
    widths = [
        min(WIDEST, 2 + max([len(name), *(len(v) if isinstance(v, str) else 8 for v in own)]))
        for name, own in zip(sheet.columns, samples, strict=True)
    ]
    for cell, width in zip(page[1], widths, strict=True):
        page.column_dimensions[cell.column_letter].width = width + 1
    has_prose, at_top = any(c.is_prose for _, c in columns), Alignment(vertical="top")
    for number, row in enumerate(sheet.rows, 2):
        if number % 500 == 0:
            progress(number / (len(sheet.rows) + 1))
        for place, (name, column) in enumerate(columns, 1):
            value = row.get(name)
            put(page, number, place, value, row["unit"] if column.unit == OWN_UNIT else column.unit)
            if column.is_prose and isinstance(value, str):
                wrap(page, number, place, widths[place - 1])
            elif has_prose:
                page.cell(number, place).alignment = (
                    Alignment("left") if column.is_prose else at_top
                )
    page.freeze_panes, page.print_title_rows = "B2", "1:1"
    if has_prose:
        fit_paper(page, "landscape")


def key_to(sheets: Sequence[Sheet]) -> Sheet:
    """The sheet that explains every column of `sheets`."""
    columns = {
        "sheet": Column(""),
        "column": Column(""),
        "unit": Column(""),
        "meaning": Column("", is_prose=True),
    }
    rows = [
        {"sheet": sheet.name, "column": name, "unit": tr(one.unit), "meaning": tr(one.meaning)}
        for sheet in sheets
        for name, one in sheet.columns.items()
    ]
    return Sheet("columns", columns, rows)
