"""What is under the pointer."""

from dataclasses import dataclass
from typing import Literal

from PySide6.QtCore import QPointF

from emgstudio.core.signal.bursts import Burst, Finding
from emgstudio.core.signal.spans import Span
from emgstudio.gui.painting.lane import Lane
from emgstudio.gui.painting.margins import badge_rect
from emgstudio.gui.viewer.surface import Surface

REACH = 6  # pixels
Part = Literal["margin", "name", "badge", "onset", "offset", "body", "suggestion", "empty"]


@dataclass(frozen=True)
class Hit:
    part: Part
    lane: Lane | None = None
    burst: Burst | None = None
    suggestion: Finding | None = None
    excluded: Span | None = None
    on_level: bool = False


def hit_at(canvas: Surface, point: QPointF) -> Hit:
    lane = canvas.lane_at(point)
    if lane is None:
        return Hit("margin")
    track, x = lane.track, point.x()
    if x < lane.rect.left() - 2:
        on_badge = badge_rect(lane).contains(point) and canvas.faults(track)
        return Hit("badge" if on_badge else "name", lane)
    sample, level_y = lane.sample(x), canvas.level_y(lane)
    on_level = level_y is not None and abs(point.y() - level_y) <= 4
    excluded = next((span for span in track.excluded if span[0] <= sample < span[1]), None)
    if not track.is_reviewed:
        return Hit("empty", lane, excluded=excluded)
    near = [track.bursts[i] for i in track.between(lane.sample(x - REACH), lane.sample(x + REACH))]
    edges: list[tuple[bool, float, bool, Part, Burst]] = []
    for burst in near:
        left, right = lane.x(burst.start), lane.x(burst.stop)
        inside = left <= x < right
        # The middle of a narrow burst stays free for taking hold of the whole.
        reach = min(REACH, (right - left) / 3) if inside else REACH
        distances: tuple[tuple[Part, float], ...] = (
            ("onset", abs(x - left)),
            ("offset", abs(x - right)),
        )
        for part, distance in distances:
            if distance <= reach:
                edges.append(
                    (
                        burst.id != canvas.document.selection.current,
                        round(distance),
                        not inside,
                        part,
                        burst,
                    )
                )
    if edges:
        *_, part, burst = min(edges, key=lambda edge: edge[:3])
        return Hit(part, lane, burst, excluded=excluded)
    if under := next((burst for burst in near if burst.start <= sample < burst.stop), None):
        return Hit("body", lane, under, excluded=excluded, on_level=on_level)
    miss = next(
        (m for m in track.near_misses if lane.x(m.start) - 2 <= x <= lane.x(m.stop) + 2), None
    )
    return Hit("suggestion" if miss else "empty", lane, None, miss, excluded, on_level)
