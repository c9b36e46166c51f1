"""A bounded store for arrays that are costly to compute again."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Any, TypeVar
from weakref import WeakValueDictionary

Kept = TypeVar("Kept")


class Memory:
    """Keeps the most recently used values up to a total size. Safe to share between threads."""

    def __init__(self, most_bytes: int) -> None:
        self.most_bytes = most_bytes
        self._values: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()
        self._bytes = 0
        self._making: WeakValueDictionary[Hashable, threading.Lock] = WeakValueDictionary()
        self._lock = threading.Lock()

    def peek(self, key: Hashable) -> Any:
        """The value if it is at hand, else None."""
        with self._lock:
            if key not in self._values:
                return None
            self._values.move_to_end(key)
            return self._values[key][0]

    def get(
        self, key: Hashable, make: Callable[[], Kept], size: Callable[[Kept], int] = lambda _: 1
    ) -> Kept:
        if (value := self.peek(key)) is not None:
            return value
        with self._lock:
            turn = self._making.setdefault(key, threading.Lock())
        with turn:  # a second thread waits for the first's result rather than repeat its work
            if (value := self.peek(key)) is None:
                value = make()
                with self._lock:
                    self._bytes += size(value) - self._values.pop(key, (None, 0))[1]
                    self._values[key] = value, size(value)
                    while self._bytes > self.most_bytes and len(self._values) > 1:
                        self._bytes -= self._values.popitem(last=False)[1][1]
        return value

    def clear(self) -> None:
        with self._lock:
            self._values.clear()
            self._bytes = 0
