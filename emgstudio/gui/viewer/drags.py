"""What a drag on the canvas does, from its first move to its end."""

from PySide6.QtCore import QPointF

from emgstudio.gui.painting.lane import Lane
from emgstudio.gui.viewer.hits import Hit
from emgstudio.gui.viewer.surface import Surface


class Drag:
    def __init__(self, canvas: Surface, hit: Hit, origin: QPointF) -> None:
        self.canvas, self.document, self.hit, self.origin = canvas, canvas.document, hit, origin
        self.start_s = self.time_at(origin) if hit.lane or not canvas.view.is_stacked else 0.0

    @property
    def lane(self) -> Lane:
        """The lane as it was when the drag began."""
        assert self.hit.lane is not None
        return self.hit.lane

    def time_at(self, point: QPointF) -> float:
        return self.canvas.time_at(point.x(), self.hit.lane)

    def move(self, point: QPointF) -> None:
        pass

    def finish(self) -> None:
        pass

    def cancel(self) -> None:
        pass


class Pan(Drag):
    def move(self, point: QPointF) -> None:
        view = self.canvas.view
        view.show(view.start_s + self.start_s - self.time_at(point), view.length_s)


class MoveBurst(Drag):
    """An edge or the whole. It keeps its distance from the pointer, so it never jumps."""

    def move(self, point: QPointF) -> None:
        burst, key, part = self.hit.burst, self.lane.track.key, self.hit.part
        assert burst is not None
        shift = round((self.time_at(point) - self.start_s) * self.lane.track.rate_hz)
        if part == "body":
            self.document.edit(
                lambda review: review.move_whole(key, burst.id, burst.start + shift, self)
            )
        elif part == "onset":
            self.document.edit(
                lambda review: review.move_edges(
                    key, burst.id, start=burst.start + shift, gesture=self
                )
            )
        else:
            self.document.edit(
                lambda review: review.move_edges(
                    key, burst.id, stop=burst.stop + shift, gesture=self
                )
            )

    def cancel(self) -> None:
        self.document.edit(lambda review: review.abandon(self))


class DrawBurst(Drag):
    def move(self, point: QPointF) -> None:
        track = self.lane.track
        self.canvas.sketch = (
            track.key,
            track.sample_at(self.start_s),
            track.sample_at(self.time_at(point)),
        )
        self.canvas.update()

    def finish(self) -> None:
        if sketch := self.canvas.sketch:
            key, start, stop = sketch
            if added := self.document.edit(
                lambda review: review.add(key, round(start), round(stop))
            ):
                self.document.select(key, [added])
        self.cancel()

    def cancel(self) -> None:
        self.canvas.sketch = None
        self.canvas.update()


class SelectSpan(Drag):
    """It also selects the bursts that lie mostly within the span, on the channel it began on."""

    def move(self, point: QPointF) -> None:
        track = self.document.state.track(self.lane.track.key)
        duration_s = self.canvas.view.duration_s
        start_s, stop_s = sorted(
            min(max(t, 0.0), duration_s) for t in (self.start_s, self.time_at(point))
        )
        start, stop = track.sample_at(start_s), track.sample_at(stop_s)
        bursts = (
            [track.bursts[index] for index in track.between(start, stop)]
            if track.is_reviewed
            else []
        )
        ids = [burst.id for burst in bursts if start <= (burst.start + burst.stop) / 2 < stop]
        self.document.select(track.key, ids, span_s=(start_s, stop_s) if stop > start else None)

    def cancel(self) -> None:
        self.document.select(self.lane.track.key)


class MoveLevel(Drag):
    """The threshold, on the channels that "Apply to" names; the bursts follow as it moves."""

    def __init__(self, canvas: Surface, hit: Hit, origin: QPointF) -> None:
        super().__init__(canvas, hit, origin)
        self._seen = canvas.shown(self.lane.track)
        track, study = self.lane.track, self.document.study
        self._together = (
            study.state.analysed() if canvas.view.sets_all else study.detected_with(track)
        )

    def move(self, point: QPointF) -> None:
        found, track = self._seen.found, self.lane.track
        assert found is not None
        level = found.level_at(
            self.lane.value(max(point.y(), self.lane.body.top()), self._seen.envelope_limits)
        )
        self.canvas.dragged_level = track.key, level
        moved = track.settings.changed(
            track.settings.method.at_level(level, found.detection).values()
        )
        tracks = [track] if track.is_lane else self._together
        self.document.edit(
            lambda review: review.configure(
                {t.key: t.settings.detecting_like(moved) for t in tracks}, self
            )
        )
        self.canvas.update()

    def finish(self) -> None:
        self.canvas.dragged_level = None
        self.document.select(self.lane.track.key)  # not before, since that makes the lane grow
        self.canvas.update()

    def cancel(self) -> None:
        self.document.edit(lambda review: review.abandon(self))
        self.finish()
