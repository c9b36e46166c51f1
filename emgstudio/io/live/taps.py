"""How samples get from the reading thread to whoever shows them."""

import threading
from collections import deque
from dataclasses import dataclass

import numpy as np

from emgstudio.io.recordings.journal.layout import Mark

KEPT_S, MOST_KEPT_VALUES = 30.0, 1 << 23


@dataclass(frozen=True, eq=False)
class Block:
    start: int
    """Its first sample's index, counted from the source's first and through every gap."""
    samples: np.ndarray
    """A row for each sample and a column for each input; NaN for lost time. Read-only."""
    arrived: float
    """By `time.perf_counter`."""
    marks: tuple[Mark, ...] = ()
    """The source's own events, at indices counted like `start`."""

    @property
    def stop(self) -> int:
        return self.start + len(self.samples)


class Tap:
    """Keeps the last `KEPT_S` that nobody has taken. A block's `start` shows what it let go."""

    def __init__(self) -> None:
        self._blocks: deque[Block] = deque()
        self._lock = threading.Lock()

    def take(self) -> list[Block]:
        """The blocks since the last call."""
        with self._lock:
            blocks, self._blocks = self._blocks, deque()
        return list(blocks)

    def put(self, block: Block, rate_hz: float) -> None:
        most = min(KEPT_S * rate_hz, MOST_KEPT_VALUES / block.samples.shape[1])
        with self._lock:
            self._blocks.append(block)
            while block.stop - self._blocks[0].stop > most:
                self._blocks.popleft()
