"""Parameters that several conditioners or methods have, declared once."""

from typing import Any

from emgstudio.core.foundation.parameters import parameter
from emgstudio.core.foundation.text import phrase

SHARES_PERCENT = (0.5, 1, 2, 3, 5, 7, 10, 14, 20, 27, 35, 45, 60)
LEVEL_SOURCES = {
    "between": phrase("Between rest and activity"),
    "rest": phrase("Rest mean + k SD"),
    "maximum": phrase("Share of the maximum"),
    "absolute": phrase("A value I give"),
}


def window(default_ms: float) -> Any:
    return parameter(
        default_ms,
        "Window",
        "A longer window gives a smoother envelope and blurs edges more.",
        unit="ms",
        limits=(2, 2000),
        tuned=(10, 20, 30, 45, 60, 100, 150),
    )


def smoothing(default_hz: float) -> Any:
    return parameter(
        default_hz,
        "Smoothing",
        "The low-pass corner. A lower one gives a smoother envelope.",
        unit="Hz",
        limits=(0.5, 500),
        tuned=(4, 7, 10, 15, 25, 50),
    )


def bridging(default_ms: float = 50.0, advanced: bool = False) -> Any:
    return parameter(
        default_ms,
        "Bridge gaps under",
        "Bursts closer together than this become one.",
        unit="ms",
        limits=(0, 10000),
        tuned=(0, 25, 50, 100, 150, 250),
        advanced=advanced,
    )


def shortest(default_ms: float = 30.0, advanced: bool = False) -> Any:
    return parameter(
        default_ms,
        "Shortest burst",
        "Anything briefer is dropped.",
        unit="ms",
        limits=(0, 60000),
        tuned=(10, 30, 60, 100, 200, 400),
        advanced=advanced,
    )


def fragments() -> Any:
    return parameter(
        25.0,
        "Drop fragments under",
        "Anything briefer than this share of the typical burst, and than 400 ms, is dropped.",
        unit="%",
        limits=(0, 100),
        tuned=(0, 10, 25, 40),
    )


def level_source(*offered: str) -> Any:
    return parameter(
        "between",
        "Level",
        "How the threshold is chosen for each channel.",
        choices={key: LEVEL_SOURCES[key] for key in offered},
    )


def position() -> Any:
    return parameter(
        55.0,
        "Position",
        "0 is the top of rest and 100 is typical activity, on a ratio scale.",
        unit="%",
        limits=(-200, 300),
        needs=("level_from", ("between",)),
        tuned=(0, 10, 20, 30, 40, 50, 60, 70, 80),
    )


def share() -> Any:
    return parameter(
        10.0,
        "Share",
        "The threshold as a share of the envelope's maximum.",
        unit="%",
        limits=(0, 100),
        needs=("level_from", ("maximum",)),
        tuned=SHARES_PERCENT,
    )
