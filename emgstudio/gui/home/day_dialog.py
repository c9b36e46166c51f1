"""Asking for the day of a visit."""

import contextlib
from collections.abc import Collection, Iterable
from datetime import date
from pathlib import Path

from PySide6.QtCore import QDate
from PySide6.QtWidgets import QDateEdit, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.widgets import ask, form, having, label
from emgstudio.io.reviews.places import SUFFIX

EARLIEST_LIKELY = date(2001, 1, 1)
"""A device whose clock was never set dates its files 1970, 1980 or 2000."""
MOST_NAMED = 6


def days_of(paths: Iterable[str]) -> list[date]:
    """When the recordings among them were last written, in order, where that can be believed."""
    days = set()
    for path in paths:
        with contextlib.suppress(OSError, ValueError, OverflowError):
            if not path.endswith(SUFFIX):
                days.add(date.fromtimestamp(Path(path).stat().st_mtime))
    return sorted(day for day in days if EARLIEST_LIKELY <= day <= date.today())


class DayDialog(Dialog):
    def __init__(
        self, parent: QWidget, title: str, verb: str, day: date, about: Iterable[QWidget] = ()
    ) -> None:
        super().__init__(parent, title)
        self.field = having(QDateEdit(), displayFormat="yyyy-MM-dd", calendarPopup=True)
        self.field.setDate(QDate(day.year, day.month, day.day))
        self.remark = label(tr("Year, month, day."), wrap=True, faint=True)
        self.lay_out(verb, *about, form((tr("Date of the visit"), self.field)), self.remark)
        self.setMinimumWidth(420)
        self.field.setFocus()

    @property
    def day(self) -> date:
        shown = self.field.date()
        return date(shown.year(), shown.month(), shown.day())

    def accept(self) -> None:
        self.field.interpretText()
        if self.day > date.today():
            ask(self, tr("{day} has not come yet.", day=self.day))
        else:
            super().accept()


class FilingDayDialog(DayDialog):
    def __init__(
        self, parent: QWidget, patient: str, paths: list[str], visited: Collection[date]
    ) -> None:
        days = days_of(paths)
        names = [Path(path).name for path in paths]
        listed = ", ".join(names[:MOST_NAMED]) + (" …" if len(names) > MOST_NAMED else "")
        about = [label(patient, wrap=True, bold=True), label(listed, wrap=True)]
        if len(days) > 1:
            text = tr(
                "These files are dated from {first} to {last}, but all go into one visit. For "
                "several visits, add each one's files by themselves.",
                first=days[0],
                last=days[-1],
            )
            about.append(label(text, wrap=True, bold=True))
        day = days[-1] if days else date.today()
        super().__init__(parent, tr("Add recordings"), tr("Add"), day, about)
        self._visited, self._own = visited, days
        self.field.dateChanged.connect(self._explain)
        self._explain()

    def _explain(self) -> None:
        joins = self.day in self._visited
        said = [tr("It joins the visit of that day.") if joins else tr("It makes a new visit.")]
        if self.day in self._own:
            said.append(tr("This is the file's own date, which copying can have changed."))
        self.remark.setText(" ".join(said))
