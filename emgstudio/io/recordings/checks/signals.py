"""The checks of finished channels, in the order in which their questions matter."""

from emgstudio.core.signal import shapes
from emgstudio.core.signal.recording import MICROVOLTS_IN, UNKNOWN_UNIT, Channel
from emgstudio.io.recordings.checks.amplitudes import check_amplitudes
from emgstudio.io.recordings.checks.header_values import check_header
from emgstudio.io.recordings.checks.names import check_names
from emgstudio.io.recordings.checks.rates import check_rate
from emgstudio.io.recordings.source.reader import Source

MOST_STUDIED = 6


def check_channels(channels: list[Channel], unnamed: list[Channel], source: Source) -> None:
    """`unnamed` are those whose name and unit say nothing of their kind."""
    check_names(channels, source)
    muscles = [c for c in channels if c.kind == "emg" and not c.is_blank]
    # Where a rate is far too low, nothing was taken for a muscle.
    candidates = muscles or [
        c
        for c in unnamed
        if c.rate_hz < shapes.SLOWEST_RAW_HZ
        and c.unit in (*MICROVOLTS_IN, UNKNOWN_UNIT)
        and not c.is_blank
    ]
    if not candidates:
        return
    before = len(source.preview.questions)
    check_header(candidates, source)
    topics = {question.topic for question in source.preview.questions[before:]}
    if raw := [c for c in candidates if not source.envelopes.get(c.name)]:
        studied = [
            (c, shapes.activity_of(c.part(0, shapes.MOST_SAMPLES), c.rate_hz))
            for c in raw[:: -(-len(raw) // MOST_STUDIED)]
        ]
        if not topics & {"header rate", "duration"}:
            check_rate(studied, source)
        if muscles:
            check_amplitudes(studied, source)
