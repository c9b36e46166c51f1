"""Settings named for the task they suit."""

from dataclasses import dataclass, field
from functools import cached_property

from emgstudio.core.detection.settings import Settings
from emgstudio.core.parameters import Value
from emgstudio.core.text import phrase


@dataclass(frozen=True)
class Preset:
    title: str
    help: str
    values: dict[str, Value] = field(default_factory=dict)

    @cached_property
    def settings(self) -> Settings:
        return Settings.named("auto", self.values)


PRESETS = {
    "general": Preset(phrase("General"), phrase("Suits most recordings, with nothing to set.")),
    "gait": Preset(
        phrase("Gait"),
        phrase("Keeps the short bursts of a stride apart, and filters heel-strike shocks harder."),
        {"sensitivity": 55, "shortest_ms": 50, "low_hz": 30},
    ),
    "lifts": Preset(
        phrase("Repeated lifts"),
        phrase("One burst for each repetition, through a brief dip; twitches are ignored."),
        {"bridge_ms": 200, "shortest_ms": 300},
    ),
    "hold": Preset(
        phrase("Sustained hold"),
        phrase("One long burst, through pauses of up to a second."),
        {"bridge_ms": 1000, "shortest_ms": 1000},
    ),
    "reaction": Preset(
        phrase("Reaction time"),
        phrase("Counts even brief, faint bursts, since the first sign of a response matters."),
        {"sensitivity": 65},
    ),
}
