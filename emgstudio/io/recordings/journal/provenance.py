"""What a recorded file says of itself beyond EDF's own fields, and what its reader is told."""

import contextlib
from dataclasses import dataclass
from urllib.parse import quote, unquote

from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import KINDS, RATE_SOURCES, SIDES
from emgstudio.io.recordings.journal.layout import Input
from emgstudio.io.recordings.source.questions import Question, at_rate, rate_kept
from emgstudio.io.recordings.source.reader import Signal, Source

TAG = "EMGStudio1"
REMAINDER = "Remainder of signal "
LATE_LABEL = "Arrived late"
RATE_TOLERANCE = 0.02
LONGEST_DESCRIPTION = 160
_PLAIN = " !\"#$&'()*+,/:<=>?@[\\]^`{|}"


@dataclass(frozen=True)
class Provenance:
    rate_from: str
    measured_hz: float | None
    was_stopped: bool

    def text(self) -> str:
        """For the first signal's reserved field, which making a file anonymous leaves alone."""
        ending = "" if self.was_stopped else " cut"
        return f"{TAG} {self.rate_from} {self.measured_hz or 0:.5g}{ending}"[:32]

    @staticmethod
    def of(text: str) -> "Provenance | None":
        with contextlib.suppress(ValueError):
            tag, rate_from, measured, *rest = text.split()
            if tag == TAG and rate_from in RATE_SOURCES:
                return Provenance(rate_from, float(measured) or None, not rest)
        return None

    def tell(self, source: Source, rate_hz: float) -> None:
        source.rate_from = self.rate_from
        if not self.was_stopped:
            source.tell(tr("The recording was not stopped. This is what had been saved of it."))
        if any(event.label == LATE_LABEL for event in source.events):
            text = tr(
                'The samples marked "{label}" were delayed when the recording was cut off. Some '
                "may be missing before or among them, so their times are uncertain.",
                label=LATE_LABEL,
            )
            source.tell(text)
        if source.answers.replace_rate:
            return
        if self.rate_from == "measured":
            source.tell(rate_measured(rate_hz))
        elif self.measured_hz and (text := rate_contradicted(rate_hz, self.measured_hz)):
            choices = rate_kept(rate_hz), at_rate(self.measured_hz)
            source.ask(Question("header rate", text, choices))


def rate_measured(rate_hz: float) -> str:
    return tr(
        "The source states no rate, so it was measured: {rate:.5g} Hz. Give the rate if you know "
        "it.",
        rate=rate_hz,
    )


def rate_contradicted(rate_hz: float, measured_hz: float) -> str:
    """Nothing, if the two agree."""
    if abs(measured_hz / rate_hz - 1) <= RATE_TOLERANCE:
        return ""
    return tr(
        "The rate is taken as {rate:.6g} Hz, but the samples arrive at {measured:.5g} Hz. If that "
        "is the true rate, all times and frequencies are wrong.",
        rate=rate_hz,
        measured=measured_hz,
    )


def description(one: Input) -> str:
    """Kind, side, whole name and muscle, in ASCII. What is too long loses its muscle first."""
    kind, name, muscle = "" if one.kind_is_guess else one.kind, one.name, one.muscle
    while True:
        parts = (quote(part, _PLAIN, errors="replace") for part in (kind, one.side, name, muscle))
        text = ";".join(parts)
        # It may go on in a second field, and a field's spaces at either end are lost.
        text = text.replace(" ", "%20") if " " in text[79:81] else text
        if len(text) <= LONGEST_DESCRIPTION:
            return text
        name, muscle = name if muscle else name[:-1], ""


def describe(signal: Signal, text: str) -> None:
    kind, side, name, muscle = [*map(unquote, text.split(";")), "", "", ""][:4]
    signal.name, signal.muscle = name or signal.name, muscle
    signal.description, signal.side = "", side if side in SIDES else ""
    signal.kind = next((known for known in KINDS if known == kind), None)
