"""Loops that run as machine code, once there is enough work to pay for it.

Loading numba's code takes longer than detecting a small file, and compiling it, the first time
after installing, ten times longer. So a loop starts out plain: as its twin in NumPy if it has one,
and otherwise as the Python that it is. The two ways differ by rounding alone.
"""

import contextlib
import functools
import inspect
import sys
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar, cast

from emgstudio.core.foundation.deferred_scipy import IMPORTING, scipy

Function = TypeVar("Function", bound=Callable[..., Any])

PATIENCE_S = 1.0
"""How long the plain loops of a process may run in all, before machine code takes over."""
LONG = 500_000
"""A first argument of this length is worth waiting for machine code."""
OPTIONS = {"nogil": True, "fastmath": {"reassoc", "contract"}, "error_model": "numpy"}
"""Reordered sums may be vectorised; NaN and infinity keep their meaning."""
BUILT_IN = "emgstudio_loops"
"""The module in which the self-contained app has all its machine code, from the start."""
LOOPS: list["Loop"] = []
_compiling = threading.Lock()


@dataclass(frozen=True)
class Array:
    dtype: str
    dimensions: int
    changed: bool = False
    """The loop writes to it, so it is passed as it is, and never as a converted copy."""


class Loop:
    plain_s = 0.0
    """Spent by all of them."""
    in_background = False
    """Whether they carry on plainly while they are compiled. That suits a process that stays."""

    def __init__(self, function: Callable[..., Any], plain: Callable[..., Any] | None) -> None:
        functools.update_wrapper(self, function)
        self.function, self.plain = function, plain
        self.machine_code: Callable[..., Any] | None = None
        self.symbol = f"{function.__module__}.{function.__name__}".replace(".", "_")
        if built_in := sys.modules.get(BUILT_IN):
            self.machine_code = getattr(built_in, self.symbol)
        self._kinds = [
            getattr(parameter.annotation, "__metadata__", [parameter.annotation])[0]
            for parameter in inspect.signature(function).parameters.values()
        ]
        self._is_ordered = False
        LOOPS.append(self)

    def __call__(self, *given: Any) -> Any:
        import numpy as np

        arguments = list(given)
        for n, kind in enumerate(self._kinds):
            if not isinstance(kind, Array):
                arguments[n] = kind(given[n])
            elif not kind.changed:
                arguments[n] = np.ascontiguousarray(given[n], kind.dtype)
        if self.plain and not self.machine_code and self._stays_plain(len(arguments[0])):
            began = time.thread_time()
            try:
                # Machine code divides by zero as NumPy does, but silently; Python's floats raise.
                with np.errstate(all="ignore"), contextlib.suppress(ArithmeticError):
                    return self.plain(*arguments)
            finally:
                Loop.plain_s += time.thread_time() - began
        return (self.machine_code or self.compile())(*arguments)

    def _stays_plain(self, length: int) -> bool:
        if length >= LONG:
            Loop.plain_s += PATIENCE_S  # the other loops will have much to do as well
            return False
        if Loop.plain_s < PATIENCE_S:
            return True
        if Loop.in_background and not self._is_ordered:
            self._is_ordered = True
            threading.Thread(target=self._compile_unless_ending, name="emgstudio-compile").start()
        return Loop.in_background

    def _compile_unless_ending(self) -> None:
        with _compiling:
            if threading.main_thread().is_alive():
                self._make()

    def compile(self) -> Callable[..., Any]:
        """Its machine code, from numba's cache if it is there."""
        with _compiling:
            return self._make()

    def _make(self) -> Callable[..., Any]:
        self.machine_code = self.machine_code or _machine_code(self.function, self._kinds)
        return self.machine_code


def compiled(function: Function) -> Function:
    """Like `numba.njit`, cached and GIL-free, once that pays.

    Its arguments are `int`, `float` or of `loop_arrays`. It cannot call another compiled function.
    """
    return cast(Function, Loop(function, function))


def always_compiled(function: Function) -> Function:
    """For a loop that has no twin, and too much to do in Python even for a small input."""
    return cast(Function, Loop(function, None))


def on_lists(loop: Function) -> Function:
    """For a `compiled` loop that only reads its arrays: Python reads lists three times as fast."""
    function = cast(Loop, loop).function

    @twin_of(loop)
    def plain(*arguments: Any) -> Any:
        return function(*(one.tolist() if hasattr(one, "tolist") else one for one in arguments))

    return loop


def twin_of(loop: Callable[..., Any]) -> Callable[[Function], Function]:
    """Marks the function in NumPy that stands in for a `compiled` one until it is compiled."""

    def mark(twin: Function) -> Function:
        cast(Loop, loop).plain = twin
        return twin

    return mark


def compile_loops() -> None:
    """Those of every module that has been imported."""
    for loop in LOOPS:
        loop.compile()


def _machine_code(function: Callable[..., Any], kinds: list[Any]) -> Callable[..., Any]:
    with IMPORTING:
        import numba
    _ = scipy.linalg  # numba looks for it when it first compiles

    signature = tuple(
        numba.types.Array(getattr(numba, kind.dtype), kind.dimensions, "C", not kind.changed)
        if isinstance(kind, Array)
        else {int: numba.int64, float: numba.float64}[kind]
        for kind in kinds
    )
    try:
        return numba.njit(signature, cache=True, **OPTIONS)(function)
    except (RuntimeError, OSError):  # no folder can hold the cache
        return numba.njit(signature, **OPTIONS)(function)
