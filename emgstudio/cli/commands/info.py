"""`emgstudio info`"""

from collections import Counter

from emgstudio.api.common_options import answers_of
from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.working import declare_work, notice
from emgstudio.io.recordings.reading import read_recording


def _declare(parser: Parser) -> None:
    declare_work(parser, ())


def _run(arguments: Arguments) -> None:
    recording = read_recording(arguments.file, answers_of(arguments))
    for text in recording.notices:
        notice(text)
    simulated = ", simulated" if recording.simulated else ""
    print(f"{recording.name}: {recording.format}, {recording.duration_s:.3f} s{simulated}")
    rows = [("channel", "kind", "rate_hz", "unit", "samples")]
    rows += [(c.name, c.kind, f"{c.rate_hz:.7g}", c.unit, str(c.size)) for c in recording.channels]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())
    if counts := Counter(" ".join(event.title.split()) for event in recording.events):
        listed = ", ".join(f"{title} ({count})" for title, count in counts.most_common(20))
        print(f"{len(recording.events)} events: {listed}")


COMMANDS.add(Command("info", 10, "List a recording's channels and events.", _declare, _run))
