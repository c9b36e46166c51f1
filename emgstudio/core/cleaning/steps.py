"""The cleaning that every measure and every envelope starts from."""

from dataclasses import dataclass, field, replace

import numpy as np

from emgstudio.core.cleaning.filters import across_gaps, band_pass, usable_band
from emgstudio.core.cleaning.heartbeat import find_heartbeat, heartbeat_waveform
from emgstudio.core.cleaning.mains import find_hum, hum_waveform
from emgstudio.core.errors import SettingsError
from emgstudio.core.parameters import Parameters, parameter
from emgstudio.core.spans import Span
from emgstudio.core.text import phrase, tr

BANDS_HZ = {
    phrase("20–450 Hz (usual)"): (20.0, 450.0),
    phrase("10–500 Hz (ISEK)"): (10.0, 500.0),
    phrase("20–500 Hz"): (20.0, 500.0),
}


@dataclass(frozen=True)
class Cleaning(Parameters):
    low_hz: float = parameter(
        20.0, "Keep from", "Slower changes, such as drift and cable movement, are filtered out.",
        unit="Hz", limits=(1, 500),
    )  # fmt: skip
    high_hz: float = parameter(
        450.0, "Keep up to", "Faster changes, mostly amplifier noise, are filtered out.",
        unit="Hz", limits=(10, 20000),
    )  # fmt: skip
    mains: str = parameter(
        "off", "Mains hum", "Fits hum and its harmonics, where present, and subtracts them.",
        choices={
            "off": phrase("Leave"), "auto": phrase("Remove"),
            "50": phrase("Remove 50 Hz"), "60": phrase("Remove 60 Hz"),
        },
    )  # fmt: skip
    heartbeat: bool = parameter(
        False, "Remove heartbeat", "Finds the heartbeat, where present, and subtracts its shape."
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.low_hz >= self.high_hz:
            raise SettingsError(tr("The band must start below where it ends (low_hz < high_hz)."))

    def extra_steps(self) -> list[str]:
        """What is done besides the band-pass, in a few words each."""
        steps = {
            tr("mains hum removed where found"): self.mains != "off",
            tr("heartbeat removed where found"): self.heartbeat,
        }
        return [text for text, used in steps.items() if used]


@dataclass(frozen=True, eq=False)
class Cleaned:
    samples: np.ndarray = field(repr=False)
    unfiltered: np.ndarray = field(repr=False)
    """The signal after every step but the band-pass, which blurs the edges of strong bursts."""
    rate_hz: float
    band_hz: tuple[float, float]
    notices: tuple[str, ...] = ()

    def without(self, spans: tuple[Span, ...]) -> "Cleaned":
        """A copy in which `spans` are missing."""
        if not spans:
            return self
        samples, unfiltered = self.samples.copy(), np.array(self.unfiltered, float)
        for start, stop in spans:
            samples[start:stop] = unfiltered[start:stop] = np.nan
        return replace(self, samples=samples, unfiltered=unfiltered)


def clean(samples: np.ndarray, rate_hz: float, cleaning: Cleaning) -> Cleaned:
    band_hz = usable_band(cleaning.low_hz, cleaning.high_hz, rate_hz)
    notices = []
    if band_hz[1] != cleaning.high_hz:
        text = tr(
            "A rate of {rate:g} Hz cannot hold {asked:g} Hz, so the band is lowered to "
            "{low:g}–{high:.4g} Hz.",
            rate=rate_hz, asked=cleaning.high_hz, low=band_hz[0], high=band_hz[1],
        )  # fmt: skip
        notices.append(text)

    def without_mains(x: np.ndarray) -> np.ndarray:
        nominals_hz = (50.0, 60.0) if cleaning.mains == "auto" else (float(cleaning.mains),)
        if hum := find_hum(x, rate_hz, nominals_hz):
            return x - hum_waveform(x, rate_hz, hum)
        notices.append(tr("No mains hum was found, so none was removed."))
        return x.copy()

    def without_heartbeat(x: np.ndarray) -> np.ndarray:
        if heartbeat := find_heartbeat(x, rate_hz):
            return x - heartbeat_waveform(x, rate_hz, heartbeat)
        notices.append(tr("No heartbeat was found, so none was removed."))
        return x.copy()

    samples = np.asarray(samples, float)
    if cleaning.mains != "off":
        samples = across_gaps(samples, without_mains)
    if cleaning.heartbeat:
        samples = across_gaps(samples, without_heartbeat)
    filtered = band_pass(samples, rate_hz, *band_hz)
    return Cleaned(filtered, samples, rate_hz, band_hz, tuple(notices))
