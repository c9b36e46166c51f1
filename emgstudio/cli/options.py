"""The options that several commands share, and what they ask for."""

import argparse
from dataclasses import replace
from pathlib import Path

from emgstudio.cli.command import Arguments, Parser
from emgstudio.core.detection.presets import PRESETS
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.parameters import parse_number
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.storage.user_presets import preset_named, user_presets

PUBLISHED_PRESET = "published"


def number(text: str) -> float:
    if (value := parse_number(text)) is None:
        raise argparse.ArgumentTypeError(f'"{text}" is not a number')
    return value


def assignment(text: str) -> tuple[str, str]:
    key, equals, value = text.rpartition("=")
    if not equals or not key.strip():
        raise argparse.ArgumentTypeError(f'"{text}" is not KEY=VALUE')
    return key.strip(), value.strip()


def declare_answers(parser: Parser) -> None:
    group = parser.add_argument_group("what the file does not say")
    group.add_argument(
        "--rate", type=number, metavar="HZ", help="the sampling rate, if the file has none"
    )
    group.add_argument(
        "--replace-rate", action="store_true", help="use --rate even if the file has one"
    )
    group.add_argument("--unit", help="V, mV or uV, if the file has none")
    group.add_argument(
        "--gain",
        type=number,
        default=1.0,
        help="the amplifier's gain, if the file holds its output",
    )
    group.add_argument("--time-column", metavar="NAME", help="the column of times, or none")
    group.add_argument("--time-unit", metavar="UNIT", help="s, ms, us, ns or min")
    group.add_argument("--decimal", metavar="MARK", help="the decimal mark: . or ,")
    group.add_argument("--encoding", metavar="NAME", help="the text encoding, such as cp1250")
    group.add_argument(
        "--kind",
        type=assignment,
        action="append",
        default=[],
        metavar="CHANNEL=KIND",
        help="emg, eeg, ecg, trigger or other; raw or envelope for a muscle taken for the other",
    )


def answers_of(arguments: Arguments) -> Answers | None:
    a = arguments
    answers = Answers(
        a.rate,
        a.replace_rate,
        a.unit,
        a.gain,
        a.time_column,
        a.time_unit,
        a.decimal,
        a.encoding,
        dict(a.kind),
    )
    return answers if answers != Answers() else None


def declare_settings(parser: Parser) -> None:
    parser.add_argument(
        "--preset",
        metavar="NAME",
        help=f"{', '.join(PRESETS)}, one you have saved, or {PUBLISHED_PRESET} for the "
        "values that the method's authors give",
    )
    parser.add_argument("--method", metavar="NAME", help="auto by default; see: emgstudio methods")
    declare_set(parser, "a parameter of the method or the cleaning")


def declare_set(parser: Parser, help: str) -> None:
    parser.add_argument(
        "--set", type=assignment, action="append", default=[], metavar="KEY=VALUE", help=help
    )


def wants_published(arguments: Arguments) -> bool:
    """A preset that the user has saved under the same name comes first."""
    asked = (arguments.preset or "").strip().casefold()
    return asked == PUBLISHED_PRESET and asked not in map(str.casefold, user_presets())


def settings_of(arguments: Arguments, saved: Settings) -> Settings:
    """The settings asked for, starting from `saved` where no method is named."""
    published = wants_published(arguments)
    saved = preset_named(arguments.preset) if arguments.preset and not published else saved
    settings = (
        replace(Settings.named(arguments.method), cleaning=saved.cleaning)
        if arguments.method
        else saved
    )
    return (settings.as_published() if published else settings).changed(dict(arguments.set))


def declare_cycles(parser: Parser) -> None:
    parser.add_argument(
        "--cycles",
        metavar="NAME",
        help="the event, trigger channel or muscle that starts each cycle",
    )


def declare_span(parser: Parser, help: str) -> None:
    parser.add_argument("--span", nargs=2, type=number, metavar=("START_S", "STOP_S"), help=help)


def declare_decimal_comma(parser: Parser) -> None:
    parser.add_argument(
        "--decimal-comma", action="store_true", help="CSV with semicolons and decimal commas"
    )


def declare_recording(parser: Parser, channels: bool = True, optional: bool = False) -> None:
    parser.add_argument("file", metavar="FILE", nargs="?" if optional else None)
    if channels:
        parser.add_argument(
            "--channel",
            action="append",
            default=[],
            metavar="NAME",
            help="every muscle by default; may be repeated",
        )
    parser.add_argument(
        "--pair",
        nargs=2,
        action="append",
        default=[],
        metavar=("A", "B"),
        help='add the bipolar channel "A-B"',
    )
    parser.add_argument("--events", type=Path, metavar="FILE", help="a list of events to add")
    parser.add_argument(
        "--annotations", type=Path, metavar="FILE", help="bursts to import: CSV, EDF+, MNE or BIDS"
    )
    parser.add_argument("--add", metavar="FILE", help="a second recording on the same timeline")
    parser.add_argument(
        "--offset",
        type=number,
        default=0.0,
        metavar="S",
        help="how much later the second recording starts",
    )
    parser.add_argument(
        "--add-rate", type=number, metavar="HZ", help="the second recording's rate, if it has none"
    )
    declare_settings(parser)
    declare_answers(parser)
