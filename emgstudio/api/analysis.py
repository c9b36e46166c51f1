"""What an analysis is."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from emgstudio.api.options import Option
from emgstudio.api.work import Table, Work
from emgstudio.core.foundation.registry import Registry


@dataclass(frozen=True)
class Analysis:
    name: str
    rank: int
    summary: str
    options: Sequence[Option]
    run: Callable[[Work], Table]
    form: Literal["table", "json", "optional file", "two reviews", "task first"] = "table"
    """How its command differs from one that takes a recording and prints CSV."""


ANALYSES: Registry[Analysis] = Registry("emgstudio.api.analyses")
