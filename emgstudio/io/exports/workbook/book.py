"""The workbook of one recording."""

from pathlib import Path

from emgstudio.core.analysis.table import channel_summary
from emgstudio.core.results.methods_paragraph import methods_paragraph
from emgstudio.core.study.quality import RUINED
from emgstudio.io.exports.export import EXPORT_COLUMNS, Job
from emgstudio.io.exports.workbook import columns
from emgstudio.io.exports.workbook.cells import Sheet, add_sheet, key_to, new_book
from emgstudio.io.exports.workbook.results import results_of
from emgstudio.io.exports.workbook.summary import add_summary


def write_workbook(job: Job, path: Path) -> None:
    book, results, first = new_book(), results_of(job), _for_programs(job)
    later = [sheet for found in results.found.values() for sheet in found.sheets]
    for sheet in first:
        add_sheet(book, sheet, lambda share: job.progress(0.4 + 0.4 * share))
    summary = add_summary(book, job, results)
    for sheet in (*later, key_to([*first, summary, *later])):
        add_sheet(book, sheet, lambda _: job.progress(0.8))
    book.active = book[summary.name]
    for page in book:  # with two selected, Excel would type into both
        page.sheet_view.tabSelected = page is book.active
    book.save(path)


def _for_programs(job: Job) -> list[Sheet]:
    """Programs rely on their names, order, columns and values."""
    channels = [
        {"channel": track.setup.name}
        | channel_summary(track, job.bursts_of(track), job.span_of(track))
        | {"flags": RUINED if job.ruin(track) else ""}
        for track in job.tracks
    ]
    about = job.provenance() | {"methods": methods_paragraph(job.tracks)}
    return [
        Sheet("bursts", {name: columns.BURSTS[name] for name in EXPORT_COLUMNS}, job.rows),
        Sheet("channels", columns.CHANNELS, channels),
        Sheet("about", columns.ABOUT, [{"item": k, "value": v} for k, v in about.items()]),
    ]
