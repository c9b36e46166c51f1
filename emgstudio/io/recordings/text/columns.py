"""The description of a table's columns, and the layouts that give one."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from emgstudio.core.foundation.registry import Registry
from emgstudio.core.signal.recording import Kind
from emgstudio.io.recordings.source.reader import Source
from emgstudio.io.recordings.text.grid import Grid

Role = Literal["signal", "time", "counter", "text", "ignored"]

TIME_NAME = re.compile(
    r"(.* )?(time ?(stamps?|series)?|times|tempo|tiempo|temps|zeit(stempel)?|tijd|czas|tid|aika|cas"
    r"|zaman|ido|время|时间|時間|시간|χρονος|hora|horario|uhrzeit|datetime|elapsed|clock)( .*)?"
    r"|t|ts|secs?|seconds?|segundos|sekunden|ms|msec|millis|millisec(ond)?s?|micros|min|minutes"
)
COUNT_UNIT = re.compile(
    r"samples?|smp|frames?|points?|pts|index|amostras?|muestras?|quadros?|echantillons?|campioni"
)
COUNTED_TIME = re.compile(rf"({TIME_NAME.pattern}) ((in|em|en) )?({COUNT_UNIT.pattern})")
"""Such as "Time [samples]", which says nothing of the rate."""
COUNTER_NAME = re.compile(
    r"((sub ?)?frames?|samples?|amostras?|muestras?|echantillon|index|idx|indice|n ?seq|seq(uence)?"
    r"|count(er)?|contador|zahler|packet|row|linha|line|nr?|no|num(ber|ero)?|id|item|unnamed 0)"
    r"( (index|number|no|nr|count(er)?|id))?"
)


@dataclass
class Column:
    name: str = ""
    unit: str | None = None
    role: Role = "signal"
    kind: Kind | None = None
    rate_hz: float | None = None
    muscle: str = ""
    convert: Callable[[np.ndarray], np.ndarray] | None = None
    heading: str = ""
    """What messages and the import dialog call it, even if it has no name."""
    decimal: str | None = None
    """Its decimal mark, if that is not the rest of the table's."""
    wraps_at: int | None = None
    """For a counter whose jumps mean lost samples: the count at which it starts again."""


@dataclass
class Table:
    """A layout's description of a file; the generic rules fill it in first."""

    columns: list[Column]
    rate_hz: float | None = None
    unit: str | None = None
    ends_at_text: bool = False
    """Whether a row of words ends the data, rather than interrupting it."""
    wall_clock: bool = False
    """Whether the times are when rows arrived, not when they were sampled."""
    ragged: bool = False
    """Whether slower channels simply end early."""
    comment_mark: str | None = None
    """What an extra cell starts with when it is a comment on that row."""
    check_interruptions: Callable[[list[str]], None] | None = None
    """Given the rows of words among the data, where the layout expects some."""
    timed_labels: list[tuple[int, int]] = field(default_factory=list)
    """Pairs of columns that list events apart from the rows: a time and its label."""


@dataclass(frozen=True)
class Layout:
    name: str
    matches: Callable[[Grid], object]
    describe: Callable[[Grid, Source], Table]
    rank: int = 0


LAYOUTS: Registry[Layout] = Registry("emgstudio.io.recordings.text.layouts")


def header_has(pattern: str) -> Callable[[Grid], object]:
    return lambda grid: re.search(pattern, grid.header_text, re.I | re.M)
