"""What a command is, and the arguments and output that commands share."""

import argparse
import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NoReturn

from emgstudio.core.annotations import with_bursts, with_events
from emgstudio.core.cleaning.steps import MAINS
from emgstudio.core.completion import complete
from emgstudio.core.derived import with_pair
from emgstudio.core.detection.presets import PRESETS
from emgstudio.core.detection.settings import Settings
from emgstudio.core.errors import AnalysisError, SettingsError
from emgstudio.core.parameters import parse_number
from emgstudio.core.registry import Registry
from emgstudio.core.results.result import Result
from emgstudio.core.study import Study
from emgstudio.core.text import tr
from emgstudio.core.tracks import Track
from emgstudio.io.annotations import load_annotations
from emgstudio.io.answers import Answers
from emgstudio.io.atomic import write_bytes
from emgstudio.io.csv_text import Row, csv_bytes, csv_text
from emgstudio.io.export import check_target
from emgstudio.io.reviews.format import Part
from emgstudio.io.reviews.opening import Opened, Request, open_reviewed
from emgstudio.io.user_presets import preset_named

Arguments = argparse.Namespace


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"emgstudio: {message}. See: {self.prog} --help\n")


@dataclass(frozen=True)
class Command:
    name: str
    rank: int
    summary: str
    declare: Callable[[Parser], None]
    run: Callable[[Arguments], int | None]


COMMANDS: Registry[Command] = Registry("emgstudio.cli.commands")


def number(text: str) -> float:
    if (value := parse_number(text)) is None:
        raise argparse.ArgumentTypeError(f'"{text}" is not a number')
    return value


def assignment(text: str) -> tuple[str, str]:
    key, equals, value = text.rpartition("=")
    if not equals or not key.strip():
        raise argparse.ArgumentTypeError(f'"{text}" is not KEY=VALUE')
    return key.strip(), value.strip()


def notice(text: str) -> None:
    print(f"notice: {text}", file=sys.stderr)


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
        help="emg, eeg, ecg, trigger or other",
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
        "--preset", metavar="NAME", help=f"{', '.join(PRESETS)}, or one you have saved"
    )
    parser.add_argument("--method", metavar="NAME", help="auto by default; see: emgstudio methods")
    parser.add_argument(
        "--set",
        type=assignment,
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="a parameter of the method or the cleaning",
    )


def settings_of(arguments: Arguments, saved: Settings) -> Settings:
    """The settings asked for, starting from `saved` where no method is named."""
    saved = preset_named(arguments.preset) if arguments.preset else saved
    settings = (
        replace(Settings.named(arguments.method), cleaning=saved.cleaning)
        if arguments.method
        else saved
    )
    return settings.changed(dict(arguments.set))


def declare_cycles(parser: Parser) -> None:
    parser.add_argument(
        "--cycles",
        metavar="NAME",
        help="the event, trigger channel or muscle that starts each cycle",
    )


def declare_span(parser: Parser, help: str) -> None:
    parser.add_argument("--span", nargs=2, type=number, metavar=("START_S", "STOP_S"), help=help)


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
    declare_settings(parser)
    declare_answers(parser)


def open_recording(arguments: Arguments, fresh: bool = False, path: str | None = None) -> Opened:
    """The recording as the arguments describe it, with its saved review unless `fresh`."""
    added = (Part(arguments.add, "", offset_s=arguments.offset),) if arguments.add else None
    opened = open_reviewed(
        Request(
            path or arguments.file, answers_of(arguments), added=added, read_only=True, fresh=fresh
        )
    )
    for text in (*opened.study.recording.notices, *opened.notices):
        notice(text)
    review = opened.review
    for names in arguments.pair:
        positive, negative = (opened.now.find(name).key for name in names)
        if not any(track.pair == (positive, negative) for track in review.state.tracks):
            review.state = with_pair(review.state, positive, negative)
    if arguments.events:
        events = [annotation.event for annotation in load_annotations(arguments.events)]
        review.state = with_events(review.state, events, opened.study.recording.duration_s)
    if arguments.annotations:
        default = (review.state.reviewed() or review.state.tracks)[0]
        review.state, unplaced = with_bursts(
            review.state, load_annotations(arguments.annotations), default, review.new_id
        )
        if unplaced:
            notice(
                tr(
                    "Annotations with no length, no such channel, or a corrected burst in their "
                    "way, left out: {count}.",
                    count=unplaced,
                )
            )
    return opened


def detected(
    opened: Opened, arguments: Arguments, names: Sequence[str] | None = None, others: bool = False
) -> tuple[Study, list[Track]]:
    """The chosen channels with their bursts. Nothing is saved.

    With `others`, the remaining muscles get theirs too, for an analysis that refers to them.
    """
    review, names = opened.review, arguments.channel if names is None else names
    if names:
        keys = list(dict.fromkeys(opened.now.find(name).key for name in names))
        muscles = [key for key in keys if not review.state.track(key).is_lane]
        if muscles == keys and not others:
            review.set_up(
                [t.key for t in review.state.reviewed() if t.key not in keys], hidden=True
            )
        review.set_up(muscles, kind="emg", hidden=False)
    else:
        # A channel that serves as the noise reference is not a muscle.
        noise = dict(arguments.set).get("reference", MAINS)
        review.set_up([opened.now.find(noise).key] if noise != MAINS else [], hidden=True)
        keys = [track.key for track in review.state.analysed()]
    if not keys:
        raise SettingsError(
            "It has no EMG channel with a signal. Name one with --channel; see: emgstudio info"
        )
    review.configure(
        {key: settings_of(arguments, review.state.track(key).settings) for key in keys}
    )
    found = complete(opened.study, review)
    said: dict[str, list[str]] = {}
    for key, detection in found.items():
        for text in detection.notices:
            said.setdefault(text, []).append(review.state.track(key).setup.name)
    failed = [key for key in keys if key in found and found[key].failed]
    if failed == keys:
        raise SettingsError(found[keys[0]].notices[0])
    for text, channels in said.items():
        notice(text if len(channels) == len(found) else f"{', '.join(channels)}: {text}")
    return opened.now, [review.state.track(key) for key in keys if key not in failed]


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
