"""What a user tells a reader that the file does not."""

import codecs
import dataclasses
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from emgstudio.core.foundation.errors import SettingsError, not_a_choice
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import KINDS, MICROVOLTS_IN, Kind
from emgstudio.io.recordings.source.units import SECONDS_IN, parse_unit

RATE_LIMITS_HZ = (0.001, 10_000_000.0)
NO_TIME_COLUMN = "none"
SAMPLES = "samples"
"""The unit of a column of times that only counts them, and so gives no rate."""
AnsweredKind = Kind | Literal["raw", "envelope"]
"""The last two are muscles, for a signal that is not the one or the other that it looks like."""
MUSCLE_FORMS = ("raw", "envelope")


@dataclass(frozen=True)
class Answers:
    """Each field that is None is left to the file."""

    rate_hz: float | None = None
    """For channels whose rate the file does not give."""
    replace_rate: bool = False
    """Use `rate_hz` even where the file gives a rate."""
    unit: str | None = None
    """For the EMG, EEG and ECG channels whose unit the file does not give."""
    gain: float = 1.0
    """The amplifier's gain. It divides those channels, or without `unit` every muscle."""
    time_column: str | None = None
    """A column's name, or "none"."""
    time_unit: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    kinds: Mapping[str, AnsweredKind] = field(default_factory=dict)
    numbered: bool = False
    """Call the channels ch1, ch2 and so on, whatever the file calls them."""
    scale: float = 1.0
    """What the channels that `gain` divides are multiplied by, such as a converter's step."""

    def __post_init__(self) -> None:
        low, high = RATE_LIMITS_HZ
        if self.rate_hz is not None and not low <= self.rate_hz <= high:
            raise SettingsError(tr("The sampling rate must be from 0.001 Hz to 10 MHz."))
        if not 0 < self.gain < math.inf:
            raise SettingsError(tr("The gain must be a number above zero."))
        if not 0 < self.scale < math.inf:
            raise SettingsError(tr("The multiplier must be a number above zero."))
        if self.unit is not None:
            object.__setattr__(self, "unit", parse_unit(self.unit))
        choices: list[tuple[str, object, Any]] = [
            ("unit", self.unit, MICROVOLTS_IN),
            ("time_unit", self.time_unit, (*SECONDS_IN, SAMPLES)),
            ("decimal", self.decimal, (".", ",")),
            *(("kind", kind, (*KINDS, *MUSCLE_FORMS)) for kind in self.kinds.values()),
        ]
        for key, value, allowed in choices:
            if value is not None and value not in allowed:
                raise not_a_choice(key, value, " ".join(allowed))
        if self.encoding is not None:
            try:
                codecs.lookup(self.encoding)
                b"a".decode(self.encoding, "replace")  # refuses codecs that are not for text
            except (LookupError, UnicodeError):
                raise SettingsError(
                    tr('"{name}" is not a text encoding.', name=self.encoding)
                ) from None

    def to_dict(self) -> dict[str, Any]:
        """Only the answers that were given."""
        unanswered = dataclasses.asdict(Answers())
        return {k: v for k, v in dataclasses.asdict(self).items() if v != unanswered[k]}
