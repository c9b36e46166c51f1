"""Compiles every loop into one extension module, for the self-contained app.

    python packaging/machine_code.py FOLDER

The app then needs no compiler: neither numba nor LLVM, which would be a third of its size. The code
uses only what every processor of this kind has.
"""

import importlib
import pkgutil
import sys
from typing import Any
from unittest.mock import patch

from numba.core.compiler import Flags
from numba.pycc import CC, compiler

from emgstudio.core.foundation import compiled


def _flags() -> Any:
    """pycc takes no options, and by default would hold the GIL and raise on dividing by zero."""
    flags = Flags()
    flags.release_gil = compiled.OPTIONS["nogil"]
    flags.fastmath = compiled.OPTIONS["fastmath"]
    flags.error_model = compiled.OPTIONS["error_model"]
    return flags


def compile_into(folder: str) -> None:
    for layer in ("emgstudio.core", "emgstudio.io"):
        for found in pkgutil.walk_packages(importlib.import_module(layer).__path__, f"{layer}."):
            importlib.import_module(found.name)
    module = CC(compiled.BUILT_IN)
    module.output_dir = folder
    for loop in compiled.LOOPS:
        dispatcher: Any = loop.compile()  # which works out the type of the result
        module.export(loop.symbol, *dispatcher.nopython_signatures)(loop.function)
    with patch.object(compiler, "Flags", _flags):
        module.compile()


if __name__ == "__main__":
    compile_into(sys.argv[1])
