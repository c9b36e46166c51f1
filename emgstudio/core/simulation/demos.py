"""The simulated recordings that the demo menu and `emgstudio simulate` offer."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from emgstudio.core.foundation.errors import SettingsError, no_such_parameter, not_one_of
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.simulation import clinic
from emgstudio.core.simulation.activity import Simulation
from emgstudio.core.simulation.eeg import eeg_with_emg
from emgstudio.core.simulation.exercising import exercising
from emgstudio.core.simulation.fatiguing import cycling, hold
from emgstudio.core.simulation.gestures import gestures
from emgstudio.core.simulation.published import Generator
from emgstudio.core.simulation.walking import walking


@dataclass(frozen=True)
class Demo:
    title: str
    make: Callable[[int], Simulation]
    """Takes a seed."""
    task: str = ""
    """The one that it opens on."""


DEMOS = {
    "walk": Demo(phrase("Walking, six muscles"), walking, "gait"),
    "symmetry": Demo(phrase("Knee extension, left and right"), clinic.knees, "symmetry"),
    "endurance": Demo(phrase("Back endurance hold"), clinic.back_hold, "endurance"),
    "onset": Demo(phrase("Stepping up on a cue"), clinic.step_ups, "onset"),
    "flexion-relaxation": Demo(phrase("Bending forward"), clinic.bending, "flexion-relaxation"),
    "pelvic-floor": Demo(phrase("Pelvic floor protocol"), clinic.glazer, "pelvic-floor"),
    "jaw": Demo(phrase("Clenching the teeth"), clinic.clenching, "jaw"),
    "biofeedback": Demo(phrase("Holding a target"), exercising, "biofeedback"),
    "hold": Demo(phrase("Sustained hold with fatigue"), hold),
    "cycling": Demo(phrase("Cycling with a trigger"), cycling),
    "gestures": Demo(phrase("Labelled hand gestures"), gestures),
    "eeg": Demo(phrase("EEG with EMG"), eeg_with_emg),
    "bursts": Demo(phrase("Bursts in rising noise"), Generator().simulate),
}


def simulate(kind: str, seed: int = 0, values: Mapping[str, object] | None = None) -> Simulation:
    """`values` are parameters of the published generator, which is the kind "bursts"."""
    if kind not in DEMOS:
        raise not_one_of(kind, DEMOS)
    if seed < 0:
        raise SettingsError(tr("The seed cannot be negative."))
    known = Generator.specs() if kind == "bursts" else {}
    if unknown := [key for key in values or () if key not in known]:
        raise no_such_parameter(kind, unknown[0], known)
    return Generator().changed(**values).simulate(seed) if values else DEMOS[kind].make(seed)
