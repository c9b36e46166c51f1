"""A date, typed or picked from a calendar."""

import contextlib
import re
from datetime import date

from PySide6.QtCore import QDate
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QCalendarWidget, QLineEdit, QMenu, QWidgetAction

from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit.theme import icon

_YEAR_FIRST = re.compile(r"(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)|(\d{4})(\d\d)(\d\d)")


class DayField(QLineEdit):
    """Qt's own drops the keys that do not suit it, and so turns a typed date into another."""

    def __init__(self, day: date) -> None:
        super().__init__(day.isoformat())
        pick = self.addAction(icon("calendar"), QLineEdit.ActionPosition.TrailingPosition)
        pick.setText(tr("Calendar"))
        pick.triggered.connect(self._show_calendar)

    @property
    def day(self) -> date | None:
        """None unless the year comes first, since 03/04/2026 is read in two ways."""
        with contextlib.suppress(ValueError):
            if found := _YEAR_FIRST.fullmatch(self.text().strip()):
                return date(*(int(part) for part in found.groups() if part))
        return None

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self.selectAll()

    def _show_calendar(self) -> None:
        menu, calendar, day = QMenu(self), QCalendarWidget(), self.day or date.today()
        calendar.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
        calendar.setSelectedDate(QDate(day.year, day.month, day.day))

        def take(picked: QDate) -> None:
            self.setText(picked.toString("yyyy-MM-dd"))
            menu.close()

        for signal in (calendar.clicked, calendar.activated):
            signal.connect(take)
        holder = QWidgetAction(menu)
        holder.setDefaultWidget(calendar)
        menu.addAction(holder)
        menu.setContentsMargins(2, 2, 2, 2)  # or the calendar covers its frame
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(self.mapToGlobal(self.rect().bottomLeft()))
        calendar.setFocus()
