"""What the keys need of the view in front, be it the viewer or the stacked view."""

from typing import Protocol

from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.bursts import Burst
from emgstudio.gui.viewer.pointer import Pointer
from emgstudio.gui.viewer.surface import Surface


class Stage(Protocol):
    @property
    def canvas(self) -> Surface: ...
    @property
    def pointer(self) -> Pointer: ...

    def span_in_view_s(self) -> tuple[float, float]:
        """Of the lane or row that is being corrected."""

    def neighbour(self, direction: int, unasked: bool = False) -> tuple[Track, Burst] | None:
        """The burst after or before the selection. `unasked`, it need not leave the screen."""

    def on_screen(self) -> list[tuple[Track, Burst]]:
        """The bursts that can be seen whole."""

    def next_screen(self) -> None:
        """On to what is still unchecked."""

    def pan(self, share: float) -> None: ...
    def zoom(self, factor: float) -> None: ...
    def go_down(self, direction: int) -> None: ...
