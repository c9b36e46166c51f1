"""The simulated recordings that the demo menu offers."""

from collections.abc import Callable
from dataclasses import dataclass

from emgstudio.core.simulation.activity import Simulation
from emgstudio.core.simulation.walking import walking
from emgstudio.core.text import phrase


@dataclass(frozen=True)
class Demo:
    title: str
    make: Callable[..., Simulation]
    """Takes `seed`, and has a default for it."""


DEMOS = {"walk": Demo(phrase("Walking, six muscles"), walking)}
