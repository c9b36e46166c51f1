"""What commands print and write: tables to stdout or a file, and words to stderr."""

import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from emgstudio.cli.command import Arguments, Parser
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.results.result import Result
from emgstudio.core.results.ruined import marked, ruin_warning
from emgstudio.core.review.tracks import Track
from emgstudio.core.study.study import Study
from emgstudio.io.exports.overwriting import check_target
from emgstudio.io.storage.atomic import write_bytes
from emgstudio.io.storage.csv_text import Row, csv_bytes, csv_text

_INPUTS = ("file", "add", "other", "events", "annotations", "model")
_OUTPUTS = ("out", "save", "save_model")


def notice(text: str) -> None:
    print(f"notice: {text}", file=sys.stderr)


def declare_output(
    parser: Parser, what: str = "write the CSV here instead of printing it", required: bool = False
) -> None:
    parser.add_argument("--out", type=Path, metavar="PATH", required=required, help=what)
    parser.add_argument("--overwrite", action="store_true", help="replace the output if it exists")


def check_outputs(arguments: Arguments, protected: Iterable[Path] = ()) -> None:
    """Before any work: no output replaces an input or a review, or any other file unasked."""
    given = vars(arguments)
    named = [*(given.get(key) for key in _INPUTS), *given.get("also", ())]
    inputs = (*protected, *(Path(name) for name in named if name))
    for key in _OUTPUTS:
        if given.get(key) and "overwrite" in given:
            check_target(given[key], arguments.overwrite, inputs)


def output(arguments: Arguments, rows: Iterable[Row], columns: Sequence[str] | None = None) -> None:
    if arguments.out is None:
        sys.stdout.write(csv_text(rows, columns))
    else:
        write_bytes(arguments.out, csv_bytes(rows, columns))


def take_study(arguments: Arguments, study: Study, tracks: list[Track]) -> None:
    """Warn of ruined channels before any number, and have `show` mark what comes from them."""
    vars(arguments).setdefault("study", study)  # FILE's, which comes before any other visit's
    if text := ruin_warning(study, tracks):
        notice(text)


def show(arguments: Arguments, *results: Result) -> None:
    """The numbers as CSV, and what they say in words as notices."""
    rows = []
    if study := vars(arguments).get("study"):
        results = tuple(marked(result, study) for result in results)
    for result in results:
        notice(f"{result.warning} {result.summary} {result.caption}".strip())
        rows += result.rows
    output(arguments, rows)


def for_each(tracks: list[Track], analyse: Callable[[Track], Result]) -> list[Result]:
    """A channel with too little for the analysis is named; the command fails only if all are."""
    results, errors = [], []
    for track in tracks:
        try:
            result = analyse(track)
            results.append(replace(result, summary=f"{track.setup.name}: {result.summary}"))
        except AnalysisError as error:
            errors.append(f"{track.setup.name}: {error}")
    if not results:
        raise AnalysisError(errors[0])
    for text in errors:
        notice(text)
    return results
