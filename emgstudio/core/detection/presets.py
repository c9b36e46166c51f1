"""Settings named for the task they suit, or for where their values come from."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from emgstudio.core.detection.settings import AS_PUBLISHED, Settings
from emgstudio.core.foundation.parameters import Value
from emgstudio.core.foundation.text import phrase


@dataclass(frozen=True)
class Preset:
    title: str
    help: str
    values: dict[str, Value] = field(default_factory=dict)
    method: str = "auto"

    @cached_property
    def settings(self) -> Settings:
        return Settings.named(self.method, self.values)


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


def with_preset(settings: Settings, name: str) -> Settings:
    """The preset's detection and band, with the rest of the cleaning as it is."""
    preset = PRESETS[name].settings
    band = {"low_hz": preset.cleaning.low_hz, "high_hz": preset.cleaning.high_hz}
    return replace(preset, cleaning=settings.cleaning.changed(**band))


def presets_of(settings: Settings) -> dict[str, Preset]:
    """The method in use as published, and the way back from that."""
    if not settings.has_published:
        return {}
    return {
        "defaults": Preset(
            phrase("Method's defaults"),
            phrase("This method with the values that suit most real recordings."),
            method=settings.name,
        ),
        "published": Preset(
            phrase("As published"),
            phrase(
                "The values that the authors give for this method and envelope. They often break "
                "real contractions apart."
            ),
            method=settings.name + AS_PUBLISHED,
        ),
    }
