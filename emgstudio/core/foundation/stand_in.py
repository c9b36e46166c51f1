"""What lets a few functions stand in for a package of SciPy that is slow to import."""

import functools
import importlib
import inspect
import sys
from collections.abc import Callable
from importlib.machinery import PathFinder
from importlib.util import find_spec, module_from_spec
from types import ModuleType
from typing import Any

Load = Callable[[str], ModuleType]


class StandIn:
    """For the SciPy module `_module`, which `load` imports once something more is needed of it."""

    _module: str

    def __init__(self, load: Load) -> None:
        self._load = load

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(self._load(self._module), name)


def or_scipys(method: Callable[..., Any]) -> Callable[..., Any]:
    """SciPy's function answers any call that `method` does not take, or answers with None."""
    signature = inspect.signature(method)

    @functools.wraps(method)
    def call(self: StandIn, *arguments: Any, **named: Any) -> Any:
        try:
            signature.bind(self, *arguments, **named)
        except TypeError:
            pass
        else:
            if (result := method(self, *arguments, **named)) is not None:
                return result
        return self.__getattr__(method.__name__)(*arguments, **named)

    return call


def kernel(name: str) -> Any:
    """One of SciPy's compiled modules. `import` would run its package's own imports first."""
    if name in sys.modules:
        return importlib.import_module(name)
    package = find_spec(name.rpartition(".")[0])
    spec = package and PathFinder.find_spec(name, package.submodule_search_locations)
    if not spec or not spec.loader:
        raise ImportError(name)
    module = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
