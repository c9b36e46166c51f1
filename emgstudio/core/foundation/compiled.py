"""Compilation, on first call, of the loops that cannot be vectorised."""

import functools
import threading
from collections.abc import Callable
from typing import Any, TypeVar, cast

from emgstudio.core.foundation.deferred_scipy import IMPORTING, scipy

Loop = TypeVar("Loop", bound=Callable[..., Any])
_lock = threading.Lock()


def compiled(function: Loop) -> Loop:
    """Like `numba.njit`, cached and GIL-free, but without importing numba until it is needed.

    A compiled function cannot call another one.
    """
    machine_code: list[Callable[..., Any]] = []

    @functools.wraps(function)
    def call(*arguments: Any) -> Any:
        with _lock:
            if not machine_code:
                machine_code.append(_compile(function))
        return machine_code[0](*arguments)

    return cast(Loop, call)


def _compile(function: Callable[..., Any]) -> Callable[..., Any]:
    with IMPORTING:
        import numba
    _ = scipy.linalg  # numba looks for it when it first compiles

    # Reordered sums may be vectorised; NaN and infinity keep their meaning.
    options = {"nogil": True, "fastmath": {"reassoc", "contract"}, "error_model": "numpy"}
    try:
        return numba.njit(cache=True, **options)(function)
    except RuntimeError:  # no folder can hold the cache
        return numba.njit(**options)(function)
