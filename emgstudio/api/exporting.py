"""An export, as a command or a script asks for it."""

from emgstudio.api.common_options import DECIMAL_COMMA, OVERWRITE, RECORDING, out, span
from emgstudio.api.options import Option, number
from emgstudio.api.work import Work
from emgstudio.io.exports.export import EXPORTS, Choice, Job, export
from emgstudio.io.patients.filing import filing_of
from emgstudio.io.reviews.other_walks import visit_of


def export_options() -> list[Option]:
    return [
        Option("format", choices=EXPORTS.names(), required=True),
        out("the file, or for segments and bids the folder"),
        OVERWRITE,
        Option("label", "only bursts with this label; may be repeated", "LABEL", many="repeated"),
        span("only this stretch; times count from its start"),
        Option("padding", "signal to keep on each side of a segment", "S", number, 0.0),
        DECIMAL_COMMA,
        *RECORDING,
    ]


def run_export(work: Work) -> int:
    """Returns how many bursts were written."""
    values, opened = work.values, work.open_subject()
    study, tracks = work.detected(opened)
    if not values.channel:
        tracks = [track for track in study.state.reviewed() if track.is_lane] + tracks
    choice = Choice(
        tuple(track.key for track in tracks),
        tuple(values.label) or None,
        values.span and tuple(values.span),
        values.padding,
        values.decimal_comma,
    )
    job = Job(
        study,
        choice,
        log=opened.review.log,
        visit=lambda: visit_of(opened, study),
        filing=filing_of(opened.store.path if opened.is_simulation else opened.parts[0].path),
    )
    export(job, values.format, values.out, values.overwrite, opened.own_files)
    return len(job.listed)
