"""The level of rest, learnt from the first second and followed from then on."""

import math
from collections import deque
from itertools import islice

import numpy as np

BLOCK_FRAMES = 5
BLOCK_S = 0.05
SETTLING, LEARNING, MEMORY, HELD_BACK = 4, 10, 50, 4  # in blocks
FASTEST_RISE = 10 ** (0.07 * BLOCK_S)  # 0.7 dB a second: any faster is a slow contraction
FALLS = ((4, 10.0), (6, 4.0), (12, 2.8))  # so many blocks at so many times under the level
EVEN = 0.46  # the blocks' mean deviation over their level: white noise at 200 Hz is just under it
WEAK = 11.0
WEAK_FOR, LOOK_BACK, ENDLESS = 60, 160, 2400  # in blocks
STANDS_OUT = 10.0


class Rest:
    """Takes two powers a frame: the one that is judged, and that of the whole band."""

    def __init__(self, rate_hz: float) -> None:
        self.level = self.whole = math.nan
        self.ceiling = math.inf
        """`level`, with a margin if it rests on few samples or rest is uneven."""
        self._block_samples = min(rate_hz, 500) * BLOCK_S
        self._blocks: deque[tuple[float, float]] = deque(maxlen=LOOK_BACK)
        self._sum = self._whole_sum = self._mean = self._spread = 0.0
        self._frames = self._weight = self._quiet = self._busy = 0

    def add(self, power: float, whole: float, active: bool) -> None:
        self._sum += power
        self._whole_sum += whole
        self._frames += 1
        if self._frames < BLOCK_FRAMES:
            return
        self._blocks.append((self._sum / BLOCK_FRAMES, self._whole_sum / BLOCK_FRAMES))
        self._sum, self._whole_sum, self._frames = 0.0, 0.0, 0
        self._quiet, self._busy = (0, self._busy + 1) if active else (self._quiet + 1, 0)
        if not self._weight:
            if len(self._blocks) >= SETTLING + LEARNING:
                self._adopt(np.array(self._blocks)[SETTLING:])
        elif not active:
            self._follow()
        elif self._busy >= WEAK_FOR and self._busy % 10 == 0:
            self._reconsider()

    def _adopt(self, blocks: np.ndarray) -> None:
        """Take the level afresh from the quietest of these, and all that are much like them."""
        quietest = np.convolve(blocks[:, 0], np.ones(4) / 4, "valid").min()
        usual = blocks[blocks[:, 0] <= 4 * quietest]
        self._mean, self.whole = usual.mean(axis=0).tolist()
        self._weight = min(len(usual), MEMORY)
        self._set(self._mean)

    def _set(self, level: float) -> None:
        self.level = level
        unsure = 40 / (self._weight * self._block_samples)
        self.ceiling = level * (1 + unsure + 4 * max(self._spread - EVEN, 0))

    def _follow(self) -> None:
        for count, times in FALLS:
            count = round(count * max(1, self._spread / EVEN, 15 / self._block_samples))
            latest = list(islice(reversed(self._blocks), count))
            if sum(block[0] for block in latest) * times < self.level * len(latest):
                self._adopt(np.array(latest))  # what was taken for rest was a contraction
                self._quiet = 0
                return
        if self._quiet > HELD_BACK:  # the latest blocks may yet prove to be the foot of a burst
            power, whole = self._blocks[-1 - HELD_BACK]
            self._weight = min(self._weight + 1, MEMORY)
            power = min(power, 3 * self.level)
            self._mean += (power - self._mean) / self._weight
            self._spread += (abs(power / self._mean - 1) - self._spread) / (2 * self._weight)
            self.whole += (min(whole, 3 * self.whole) - self.whole) / self._weight
            settled = self._weight > 2 * LEARNING
            self._set(min(self._mean, self.level * FASTEST_RISE) if settled else self._mean)

    def _reconsider(self) -> None:
        """Is this long burst really a rest that has risen?"""
        blocks = np.array(self._blocks)[-self._busy :]
        power, whole = blocks[-WEAK_FOR:].mean(axis=0)
        same_colour = abs(math.log(whole / power * self.level / self.whole)) < 0.12
        if (power < WEAK * self.level and same_colour) or (
            self._busy >= ENDLESS and power < 100 * self.level
        ):
            self._adopt(blocks[-WEAK_FOR:])
            return
        smooth = np.convolve(blocks[:, 0], np.ones(3) / 3, "valid")
        floor = np.quantile(smooth, 0.15)
        low, high = smooth < 2 * floor, smooth > STANDS_OUT * floor
        returns = np.count_nonzero(np.diff(high[low | high].astype(int)) < 0)
        if returns >= 3 and floor > self.level:  # contractions come and go on top of it
            self._adopt(blocks[1:-1][low])
