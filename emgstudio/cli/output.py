"""What commands print and write: tables to stdout or a file, and words to stderr."""

import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from emgstudio.cli.command import Arguments, Parser
from emgstudio.core.errors import AnalysisError
from emgstudio.core.results.result import Result
from emgstudio.core.tracks import Track
from emgstudio.io.atomic import write_bytes
from emgstudio.io.csv_text import Row, csv_bytes, csv_text
from emgstudio.io.export import check_target


def notice(text: str) -> None:
    print(f"notice: {text}", file=sys.stderr)


def declare_output(
    parser: Parser, what: str = "write the CSV here instead of printing it", required: bool = False
) -> None:
    parser.add_argument("--out", type=Path, metavar="PATH", required=required, help=what)
    parser.add_argument("--overwrite", action="store_true", help="replace the output if it exists")


def protected(arguments: Arguments) -> tuple[Path, ...]:
    names: list[Any] = [
        getattr(arguments, key, None)
        for key in ("file", "add", "other", "events", "annotations", "model")
    ]
    return tuple(Path(name) for name in names if name)


def output(arguments: Arguments, rows: Iterable[Row], columns: Sequence[str] | None = None) -> None:
    if arguments.out is None:
        sys.stdout.write(csv_text(rows, columns))
    else:
        check_target(arguments.out, arguments.overwrite, protected(arguments))
        write_bytes(arguments.out, csv_bytes(rows, columns))


def show(arguments: Arguments, results: Iterable[Result]) -> None:
    """The numbers as CSV, and what they say in words as notices."""
    rows = []
    for result in results:
        notice(f"{result.summary} {result.caption}".strip())
        rows += result.rows
    output(arguments, rows)


def for_each(tracks: list[Track], analyse: Callable[[Track], Result]) -> list[Result]:
    """A channel that has too little for the analysis is named, and stops the
    command only if all do."""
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
