"""How long work says how far it is, and learns that it should stop."""

from collections.abc import Callable

Progress = Callable[[float], None]
"""Told the share of the work that is done; it may raise `Cancelled`."""


def no_progress(share: float) -> None:
    pass
