"""What the user can ask of the cleaning."""

from dataclasses import dataclass

from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.foundation.parameters import Parameters, parameter
from emgstudio.core.foundation.text import phrase, tr

MAINS = "mains"
BANDS_HZ = {
    phrase("20–450 Hz (usual)"): (20.0, 450.0),
    phrase("10–500 Hz (ISEK)"): (10.0, 500.0),
    phrase("20–500 Hz"): (20.0, 500.0),
}
_CANCELLING = {
    "wiener": phrase("Wiener filter of order {order} on {reference}"),
    "lms": phrase("LMS filter of order {order} on {reference}"),
    "spectral": phrase("spectral Wiener from rest at {start:g} s"),
}


@dataclass(frozen=True)
class Cleaning(Parameters):
    low_hz: float = parameter(
        20.0,
        "Keep from",
        "Slower changes, such as drift and cable movement, are filtered out.",
        unit="Hz",
        limits=(1, 500),
    )
    high_hz: float = parameter(
        450.0,
        "Keep up to",
        "Faster changes, mostly amplifier noise, are filtered out.",
        unit="Hz",
        limits=(10, 20000),
    )
    mains: str = parameter(
        "loud",
        "Mains hum",
        "Fits hum and its harmonics, where present, and subtracts them.",
        choices={
            "loud": phrase("Remove if it stands out"),
            "off": phrase("Leave"),
            "auto": phrase("Remove"),
            "50": phrase("Remove 50 Hz"),
            "60": phrase("Remove 60 Hz"),
        },
    )
    heartbeat: bool = parameter(
        False, "Remove heartbeat", "Finds the heartbeat, where present, and subtracts its shape."
    )

    cancel: str = parameter(
        "off",
        "Noise cancelling",
        "Takes out the noise that a reference, or a stretch of rest, shows.",
        choices={
            "off": phrase("None"),
            "wiener": phrase("Wiener filter"),
            "lms": phrase("Adaptive filter (LMS)"),
            "spectral": phrase("Spectral Wiener, from rest"),
        },
    )
    reference: str = parameter(
        MAINS,
        "Reference",
        "A channel that picks up the same noise but not the muscle, or mains for a synthetic one.",
        needs=("cancel", ("wiener", "lms")),
    )
    order: int = parameter(
        5,
        "Order",
        "The number of the filter's weights.",
        limits=(1, 256),
        needs=("cancel", ("wiener", "lms")),
    )
    step: float = parameter(
        0.002,
        "Step (μ)",
        "A larger step adapts faster, and disturbs the signal more.",
        limits=(1e-12, 10),
        needs=("cancel", ("lms",)),
    )
    normalised: bool = parameter(
        True,
        "Normalised step",
        "Divides the step by the reference's power, so that its unit does not matter.",
        needs=("cancel", ("lms",)),
    )
    noise_start_s: float = parameter(
        0.0,
        "Rest starts at",
        "Where a stretch of rest begins.",
        unit="s",
        limits=(0, 1e6),
        needs=("cancel", ("spectral",)),
    )
    noise_length_s: float = parameter(
        1.0,
        "Rest lasts",
        "How long that rest lasts.",
        unit="s",
        limits=(0.1, 600),
        needs=("cancel", ("spectral",)),
    )

    @property
    def reference_channel(self) -> str:
        """The key of the channel that noise cancelling needs, if it needs one."""
        return (
            self.reference if self.cancel in ("wiener", "lms") and self.reference != MAINS else ""
        )

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.low_hz >= self.high_hz:
            raise SettingsError(tr("The band must start below where it ends (low_hz < high_hz)."))

    def band_only(self) -> "Cleaning":
        return Cleaning(self.low_hz, self.high_hz, mains="off")

    def extra_steps(self) -> list[str]:
        """What is done besides the band-pass, in a few words each."""
        steps = []
        if self.mains != "off":
            steps.append(tr("mains hum removed where found"))
        if self.heartbeat:
            steps.append(tr("heartbeat removed where found"))
        if self.cancel != "off":
            source = self.reference_channel.replace("\t", "-") or tr("synthetic mains")
            text = _CANCELLING[self.cancel]
            steps.append(tr(text, order=self.order, reference=source, start=self.noise_start_s))
        return steps
