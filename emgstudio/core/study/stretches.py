"""Short copies of the cleaned signal to draw from, where whole channels do not fit in memory."""

from collections.abc import Hashable, Iterable

import numpy as np

from emgstudio.core.cleaning.filters import band_pass
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.spans import Span
from emgstudio.core.study.study import Study

TILE = 1 << 15  # samples
REACH = 8  # tiles on each side, so that the next pages need no cleaning either


def at_hand(study: Study, track: Track, start: int, stop: int) -> np.ndarray | None:
    """The cleaned samples, unless getting them means cleaning the channel first."""
    if (samples := study.cleaned_at_hand(track, start, stop)) is not None:
        return samples
    tiles = [study.results.peek(_key(study, track, n)) for n in _tiles(track, start, stop)]
    if any(tile is None for tile in tiles):
        return None
    return np.concatenate(tiles, dtype=float)[start % TILE :][: stop - start]


def keep(study: Study, track: Track, spans: Iterable[Span]) -> None:
    """Clean the channel where it has to be, so that `spans` are at hand."""

    def tile(number: int) -> np.ndarray:
        return study.cleaned(track, number * TILE, (number + 1) * TILE).astype(np.float32)

    def store(number: int) -> None:
        study.results.get(_key(study, track, number), lambda: tile(number), lambda t: t.nbytes)

    for start, stop in sorted(spans):
        for number in _tiles(track, start, stop):
            store(number)
        for number in _tiles(track, start - REACH * TILE, stop + REACH * TILE):
            if study.has_cleaned(track, number * TILE, (number + 1) * TILE):
                store(number)


def roughly_cleaned(study: Study, track: Track, start: int, stop: int) -> np.ndarray:
    """With the band-pass alone, which is quick. Hum, heartbeat and noise are still in it."""
    margin, cleaning = round(track.rate_hz / 2), track.settings.cleaning
    around = study.channel(track).part(start - margin, stop + margin)
    if not track.envelope:
        around = band_pass(around, track.rate_hz, cleaning.low_hz, cleaning.high_hz)
    return around[min(start, margin) :][: stop - start]


def _tiles(track: Track, start: int, stop: int) -> range:
    return range(max(0, start) // TILE, -(-min(stop, track.size) // TILE))


def _key(study: Study, track: Track, number: int) -> Hashable:
    return "tile", study.cleaned_key(track), number
