"""Parameters that several conditioners or methods have, declared once."""

from typing import Any

from emgstudio.core.parameters import parameter

SHARES_PERCENT = (0.5, 1, 2, 3, 5, 7, 10, 14, 20, 27, 35, 45, 60)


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
