"""Tables that fill themselves from a package, so that adding an entry touches one file."""

import importlib
import pkgutil
from collections.abc import Iterator
from typing import Generic, TypeVar

from emgstudio.core.foundation.errors import not_one_of

Entry = TypeVar("Entry")
Added = TypeVar("Added")


class Registry(Generic[Entry]):
    """The entries, each with a `name` and a `rank`, that the modules of `package` add."""

    def __init__(self, package: str) -> None:
        self._package = package
        self._entries: dict[str, tuple[int, Entry]] = {}
        self._loaded = False

    def add(self, entry: Added) -> Added:
        self._entries[entry.name] = (entry.rank, entry)  # type: ignore[attr-defined, assignment]
        return entry

    def names(self) -> list[str]:
        if not self._loaded:
            for module in self._modules():
                importlib.import_module(f"{self._package}.{module}")
            self._loaded = True
        return sorted(self._entries, key=lambda name: (self._entries[name][0], name))

    def __iter__(self) -> Iterator[Entry]:
        return iter([self._entries[name][1] for name in self.names()])

    def __contains__(self, name: str) -> bool:
        # Most entries are in a module of their name, and then the others need not be imported.
        if not self._loaded and name not in list(self._entries) and name in self._modules():
            importlib.import_module(f"{self._package}.{name}")
        return name in list(self._entries) or name in self.names()  # a list takes any stored value

    def __getitem__(self, name: str) -> Entry:
        if name not in self:
            raise not_one_of(name, self.names())
        return self._entries[name][1]

    def _modules(self) -> list[str]:
        folders = importlib.import_module(self._package).__path__
        return [module.name for module in pkgutil.iter_modules(folders)]
