"""The burst table, as CSV or as an Excel workbook."""

import math
import re
from pathlib import Path
from typing import Any

from emgstudio.core.analysis.table import channel_summary
from emgstudio.core.foundation.text import phrase
from emgstudio.core.results.methods_paragraph import methods_paragraph
from emgstudio.core.study.quality import RUINED
from emgstudio.io.exports.export import EXPORT_COLUMNS, EXPORTS, Export, Job
from emgstudio.io.storage.csv_text import csv_bytes


def _csv(job: Job, path: Path) -> None:
    path.write_bytes(csv_bytes(job.rows, EXPORT_COLUMNS, job.choice.decimal_comma))


def _workbook(job: Job, path: Path) -> None:
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)

    def add(title: str, rows: list[list[Any]]) -> None:
        sheet = book.create_sheet(title)
        for number, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                if isinstance(value, str):
                    cell = sheet.cell(number, column, re.sub(r"[\0-\x08\x0b-\x1f]", " ", value))
                    cell.data_type, cell.quotePrefix = "s", True  # never a formula, even if edited
                elif not (isinstance(value, float) and math.isnan(value)):
                    sheet.cell(number, column, value)
        for cells in sheet.iter_cols(max_row=50):
            longest = max(len(c.value) if isinstance(c.value, str) else 9 for c in cells)
            sheet.column_dimensions[cells[0].column_letter].width = min(60, longest + 2)
        sheet.freeze_panes = "B2"

    add("bursts", [list(EXPORT_COLUMNS), *([row[c] for c in EXPORT_COLUMNS] for row in job.rows)])
    summaries = [
        {"channel": track.setup.name}
        | channel_summary(track, [b for t, b, _ in job.listed if t is track], job.span_of(track))
        | {"flags": RUINED if job.ruin(track) else ""}
        for track in job.tracks
    ]
    add(
        "channels",
        [list(summaries[0]), *(list(s.values()) for s in summaries)] if summaries else [],
    )
    about = job.provenance() | {"methods": methods_paragraph(job.tracks)}
    add("about", [["item", "value"], *([key, value] for key, value in about.items())])
    book.save(path)


EXPORTS.add(Export("csv", 10, phrase("Burst table (CSV)"), ".csv", _csv, has_text_numbers=True))
EXPORTS.add(Export("xlsx", 20, phrase("Burst table (Excel)"), ".xlsx", _workbook))
