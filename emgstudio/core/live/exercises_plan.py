"""What is asked of the patient in a biofeedback exercise, and whether its reference will do."""

from dataclasses import dataclass

import numpy as np

from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.shapes import form_of
from emgstudio.core.study.damage import at_rails

LEAST_OVER_REST = 3.0


@dataclass(frozen=True)
class Muscle:
    place: int
    """Among the recording's channels."""
    name: str
    title: str
    mvc: float | None = None


@dataclass(frozen=True)
class Targets:
    """The ones that can be set."""

    usual: float
    lowest: float
    highest: float
    step: float


def targets_of(exercise: str, basis: str) -> Targets:
    if exercise == "relax":
        return Targets(5, 1, 100 if basis == "signal" else 50, 1)
    return Targets(10, 2, 30, 2) if exercise == "balance" else Targets(30, 10, 100, 5)


USUAL_TIMES = {"hold": (5.0, 5.0, 10), "relax": (20.0, 5.0, 5), "balance": (5.0, 5.0, 10)}
"""Seconds of work and of rest, and repetitions."""


@dataclass(frozen=True)
class Plan:
    exercise: str
    muscles: tuple[Muscle, ...]
    basis: str
    target: float
    work_s: float
    rest_s: float
    repetitions: int


@dataclass(frozen=True)
class Refusal:
    headline: str
    advice: str


def refusal(
    plan: Plan, muscle: Muscle, raw: np.ndarray, rate_hz: float, rest: float, reference: float
) -> Refusal | None:
    """`raw` is the muscle's signal while it rested and made the reference effort, if any."""
    form, name = form_of(raw, rate_hz), muscle.title
    if at_rails(raw, rate_hz, form != "raw").any():
        text = tr(
            "{name} reached the amplifier's limit. Lower the gain, and check the electrodes.",
            name=name,
        )
        return Refusal(tr("Signal clipped"), text)
    if form == "envelope":  # the band-pass would leave nothing of it, which reads as relaxed
        text = tr(
            "{name} is smooth, as an envelope is. Use the sensor's raw output, or check the "
            "electrodes.",
            name=name,
        )
        return Refusal(tr("Not raw EMG"), text)
    if plan.basis == "effort" and not reference >= LEAST_OVER_REST * rest:
        text = tr(
            "{name} hardly rose above rest. Relax first, then tense harder. If it stays so, "
            "check the electrodes.",
            name=name,
        )
        return Refusal(tr("Too close to rest"), text)
    if plan.basis == "mvc" and plan.exercise != "relax" and LEAST_OVER_REST * rest > reference:
        text = tr(
            "{name} at rest is over a third of its MVC. Relax it, or check the electrodes.",
            name=name,
        )
        return Refusal(tr("Not at rest"), text)
    return None
