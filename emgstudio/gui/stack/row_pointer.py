"""The mouse on the rows. It corrects as in the viewer, but the wheel turns the screens."""

import math

from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QWheelEvent

from emgstudio.core.foundation.text import fixed, tr
from emgstudio.gui.stack.row_area import RowArea
from emgstudio.gui.viewer.hits import Hit, hit_at
from emgstudio.gui.viewer.pointer import Pointer


class RowPointer(Pointer):
    place_wanted = Signal(object)
    """Show this `Cell`'s stretch in the viewer."""

    def __init__(self, area: RowArea) -> None:
        super().__init__(area)
        self._area = area

    def _double_click(self, event: QMouseEvent) -> None:
        if cell := self._area.cell_at(event.position()):
            self.place_wanted.emit(cell)

    def _wheel(self, event: QWheelEvent) -> None:
        along, lane = event.angleDelta().y() / 120, hit_at(self._area, event.position()).lane
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier and lane:
            self._view.magnify(lane.track.key, 1.3**along)
        elif self._drag is None:
            self._wheel_rest, notches = math.modf(self._wheel_rest - along)
            if notches:
                self._area.turn_to(self._area.number + int(notches))
                self._hover(event.position())

    def _readout(self) -> str:
        cell = self._area.pointer is not None and self._area.cell_at(self._area.pointer)
        if not cell or self.time_s is None:
            return ""
        return f"{fixed(self.time_s - cell.row.zero_s, 3)} s"

    def _margin_help(self, hit: Hit, point: QPointF) -> str:
        cell = self._area.cell_at(point)
        if cell is None or self._view.is_blind:
            return ""
        where = tr("At {time:.3f} s. Double-click to see it in the signal.", time=cell.row.zero_s)
        first_s, last_s = (cell.row.zero_s + time_s for time_s in cell.column.shown_s)
        events = [e.title for e in self._document.study.events if first_s <= e.time_s <= last_s]
        between = "" if cell.row.number else tr("This lies between the others.")
        return "\n".join(filter(None, (between, ", ".join(events[:8]), where)))
