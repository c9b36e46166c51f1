"""Where on the screen each time and value of one channel is."""

from dataclasses import dataclass

from PySide6.QtCore import QRectF

from emgstudio.core.review.tracks import Track

LABEL_STRIP = 14


@dataclass(frozen=True)
class Lane:
    """One channel's strip of the canvas."""

    track: Track
    rect: QRectF
    start_s: float
    length_s: float

    @property
    def pixels_per_sample(self) -> float:
        return self.rect.width() / (self.length_s * self.track.rate_hz)

    @property
    def is_roomy(self) -> bool:
        """Whether it is tall enough for details that a low lane shows only when it is current."""
        return self.rect.height() > 52

    @property
    def body(self) -> QRectF:
        """Where its signal goes: under a strip for shapes and labels, if it has room for one."""
        return self.rect.adjusted(0, LABEL_STRIP, 0, 0) if self.is_roomy else self.rect

    def x(self, sample: float) -> float:
        return (
            self.rect.left() + (sample - self.start_s * self.track.rate_hz) * self.pixels_per_sample
        )

    def sample(self, x: float) -> float:
        return self.start_s * self.track.rate_hz + (x - self.rect.left()) / self.pixels_per_sample

    def span_rect(self, start: float, stop: float) -> QRectF:
        """Kept near the lane, since painting far outside the screen is slow."""
        left = max(self.x(start), self.rect.left() - 20)
        right = min(self.x(stop), self.rect.right() + 20)
        return QRectF(left, self.rect.top() + 1, max(right - left, 1), self.rect.height() - 2)

    def visible(self) -> range:
        """The indices of the bursts in view."""
        return self.track.between(self.sample(self.rect.left()), self.sample(self.rect.right()))

    def y(self, value: float, limits: tuple[float, float]) -> float:
        share = (value - limits[0]) / (limits[1] - limits[0])
        return self.rect.bottom() - 2 - share * (self.body.height() - 4)

    def value(self, y: float, limits: tuple[float, float]) -> float:
        share = (self.rect.bottom() - 2 - y) / (self.body.height() - 4)
        return limits[0] + share * (limits[1] - limits[0])
