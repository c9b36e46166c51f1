"""A command's work on a recording, and what it prints: tables to stdout, and words to stderr."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from emgstudio.api.common_options import ANSWERS, OVERWRITE, answers_of, out
from emgstudio.api.options import Option
from emgstudio.api.work import Table, Work
from emgstudio.cli.command import Arguments, Parser
from emgstudio.cli.flags import declare
from emgstudio.io.storage.atomic import write_bytes
from emgstudio.io.storage.csv_text import csv_bytes, csv_text

TABLE_OUT = (out("write the CSV here instead of printing it", required=False), OVERWRITE)


def notice(text: str) -> None:
    print(f"notice: {text}", file=sys.stderr)


def declare_work(parser: Parser, options: Sequence[Option], needs_file: bool = True) -> None:
    parser.add_argument("file", metavar="FILE", nargs=None if needs_file else "?")
    declare(parser, (*options, *ANSWERS))


@contextmanager
def working(arguments: Arguments, options: Sequence[Option]) -> Iterator[Work]:
    """Its notices are printed only if it succeeds, so that an error stays one line."""
    answers = answers_of(arguments) if hasattr(arguments, "rate") else None
    work = Work(options, arguments, arguments.file, answers)
    yield work
    for text in work.notices:
        notice(text)


def print_table(
    arguments: Arguments, options: Sequence[Option], make: Callable[[Work], Table]
) -> None:
    with working(arguments, (*options, *TABLE_OUT)) as work:
        table = make(work)
        if arguments.out:
            write_bytes(arguments.out, csv_bytes(table.rows, table.columns))
    if not arguments.out:
        sys.stdout.write(csv_text(table.rows, table.columns))
