"""`emgstudio`: a command if one is named, and otherwise the window."""

import atexit
import errno
import gc
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING

from emgstudio.api import analyses
from emgstudio.cli import commands
from emgstudio.cli.freed_memory import keep_freed_memory
from emgstudio.core.foundation.errors import EmgStudioError, RateNeededError
from emgstudio.version import __version__

if TYPE_CHECKING:
    from emgstudio.io.recordings.source.answers import Answers


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments)
    # Channels run on threads of our own; BLAS's would only spin against them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(
                encoding=stream.encoding if stream.isatty() else "utf-8", errors="replace"
            )
    try:
        if words and words[0] in _command_names():
            if arguments is None:  # the process ends with it, and need not look for garbage then
                atexit.register(gc.freeze)
                keep_freed_memory()
            return _command(words)
        return _window(words)
    except RateNeededError as error:
        second = ", or --add-rate HZ for the added recording" if "--add" in words else ""
        return _fail(f"{error} Add --rate HZ{second}.")
    except EmgStudioError as error:
        return _fail(str(error))
    except MemoryError:
        return _fail("There is not enough memory for that.")
    except OSError as error:
        if _is_closed_pipe(error):  # as with `| head`
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 0
        return _fail(f"{error.filename or ''} {error.strerror or error}".strip())
    except KeyboardInterrupt:
        return 130


def _command_names() -> set[str]:
    """From the names of their modules, since importing them would delay the window."""
    modules = pkgutil.iter_modules([*commands.__path__, *analyses.__path__])
    return {module.name for module in modules} - {"analyses"}


def _is_closed_pipe(error: OSError) -> bool:
    """Windows calls one an invalid argument, as it does much else; writing again tells which."""
    if error.errno == errno.EINVAL:
        try:
            print(flush=True)
        except OSError:
            return True
    return isinstance(error, BrokenPipeError)


def _fail(message: str) -> int:
    print("emgstudio:", " ".join(message.split()), file=sys.stderr)
    return 1


def _command(words: list[str]) -> int:
    from emgstudio.cli.command import COMMANDS, Arguments, Parser

    command = COMMANDS[words[0]]
    parser = Parser(
        prog=f"emgstudio {command.name}", description=command.summary, allow_abbrev=False
    )
    command.declare(parser)
    command.run(parser.parse_args(words[1:], Arguments()))
    sys.stdout.flush()
    return 0


def _window(words: list[str]) -> int:
    if words in ([], ["--demo"]):  # the usual start, which waits for nothing else to be imported
        return _show(None, "walk" if words else None, None)
    from emgstudio.api.common_options import ANSWERS, answers_of
    from emgstudio.cli.command import COMMANDS, Arguments, Parser
    from emgstudio.cli.flags import declare
    from emgstudio.core.simulation.demos import DEMOS

    parser = Parser(
        prog="emgstudio",
        allow_abbrev=False,
        usage="emgstudio [FILE | --demo]\n       emgstudio COMMAND ...",
        description="Opens the window, or runs a command.",
    )
    if {"-h", "--help"} & set(words):
        import argparse

        parser.formatter_class = argparse.RawDescriptionHelpFormatter
        parser.epilog = "commands:\n" + "\n".join(f"  {c.name:<15}{c.summary}" for c in COMMANDS)
    parser.add_argument("file", nargs="?", metavar="FILE", help="a recording, or a review file")
    parser.add_argument(
        "--demo", nargs="?", const="walk", choices=DEMOS, help="open a simulated recording"
    )
    parser.add_argument("--version", action="version", version=f"EMG Studio {__version__}")
    declare(parser, ANSWERS)
    arguments = parser.parse_args(words, Arguments())
    return _show(arguments.file, arguments.demo, answers_of(arguments))


def _show(path: str | None, demo: str | None, answers: "Answers | None") -> int:
    from emgstudio.gui.kit.system_check import missing_display, missing_libraries

    if problem := missing_libraries(on_screen=True) or missing_display():
        return _fail(problem)
    from emgstudio.core.foundation.compiled import Loop
    from emgstudio.gui.shell.app import run

    Loop.in_background = True
    return run(f"simulation:{demo}" if demo else path, answers)
