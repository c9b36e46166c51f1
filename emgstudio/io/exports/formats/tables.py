"""The burst table, as CSV or in an Excel workbook."""

from pathlib import Path

from emgstudio.core.foundation.text import phrase
from emgstudio.io.exports.export import EXPORT_COLUMNS, EXPORTS, Export, Job
from emgstudio.io.storage.csv_text import csv_bytes


def _csv(job: Job, path: Path) -> None:
    path.write_bytes(csv_bytes(job.rows, EXPORT_COLUMNS, job.choice.decimal_comma))


def _workbook(job: Job, path: Path) -> None:
    # It needs every analysis, and this file is loaded whenever the formats are listed.
    from emgstudio.io.exports.workbook.book import write_workbook

    write_workbook(job, path)


EXPORTS.add(
    Export(
        "csv", 10, phrase("Burst table (CSV)"), ".csv", _csv, has_text_numbers=True, is_table=True
    )
)
EXPORTS.add(
    Export("xlsx", 20, phrase("Bursts and results (Excel)"), ".xlsx", _workbook, is_table=True)
)
