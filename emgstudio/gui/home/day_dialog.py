"""Asking for the day of a visit."""

import contextlib
from collections.abc import Collection, Iterable
from datetime import date
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit.day_field import DayField
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.widgets import ask, form, having, holder, label
from emgstudio.io.reviews.finding import HEADERS
from emgstudio.io.reviews.places import SUFFIX

EARLIEST_LIKELY = date(2001, 1, 1)
"""A device whose clock was never set dates its files 1970, 1980 or 2000."""
MOST_NAMED, MOST_DAYS = 6, 10


def _written(path: str) -> date | None:
    """None where it cannot be believed."""
    with contextlib.suppress(OSError, ValueError, OverflowError):
        day = date.fromtimestamp(Path(path).stat().st_mtime)
        return day if EARLIEST_LIKELY <= day <= date.today() else None
    return None


def days_of(paths: list[str]) -> dict[str, date | None]:
    """When each was last written. A review or a header goes with its samples, however late."""
    headed = {Path(path).with_suffix("") for path in paths if Path(path).suffix.lower() in HEADERS}

    def day_of(path: str) -> date | None:
        if path.endswith(SUFFIX):
            owners = [p for p in paths if not p.endswith(SUFFIX) and path.startswith(f"{p}.")]
            return day_of(max(owners, key=len)) if owners else _written(path.removesuffix(SUFFIX))
        stem = Path(path).with_suffix("")
        family = [p for p in paths if Path(p).with_suffix("") == stem] if stem in headed else [path]
        return min(filter(None, map(_written, family)), default=None)

    return {path: day_of(path) for path in paths}


def _named(paths: list[str]) -> str:
    names = ", ".join(Path(path).name for path in paths[:MOST_NAMED])
    return names + " …" * (len(paths) > MOST_NAMED)


class DayDialog(Dialog):
    def __init__(
        self, parent: QWidget, title: str, verb: str, day: date, about: Iterable[QWidget] = ()
    ) -> None:
        super().__init__(parent, title)
        self.field = DayField(day)
        self._offered = day
        self.remark = label(tr("Year, month, day."), wrap=True, faint=True)
        self.asking = holder(form((tr("Date of the visit"), self.field)))
        self.lay_out(verb, *about, self.asking, self.remark)
        self.setMinimumWidth(420)
        self.field.setFocus()

    @property
    def day(self) -> date:
        return self.field.day or self._offered

    def accept(self) -> None:
        if self.asking.isVisible() and not self.field.day:
            text = tr("Give the date as year, month and day, such as {day}.", day=date.today())
            ask(self, text)
        elif self.day > date.today():
            ask(self, tr("{day} has not come yet.", day=self.day))
        else:
            super().accept()


class FilingDayDialog(DayDialog):
    def __init__(
        self, parent: QWidget, patient: str, paths: list[str], visited: Collection[date]
    ) -> None:
        self._visited, self._days = visited, days_of(paths)
        own = sorted({day for day in self._days.values() if day})
        self.listed = label(wrap=True)
        self.apart = having(QCheckBox(tr("One visit for each date")), checked=len(own) > 1)
        about = label(patient, wrap=True, bold=True), self.listed, self.apart
        day = own[-1] if own else date.today()
        super().__init__(parent, tr("Add recordings"), tr("Add"), day, about)
        self.apart.setVisible(len(own) > 1)
        for signal in (self.field.textChanged, self.apart.toggled):
            signal.connect(self._explain)
        self._explain()

    @property
    def visits(self) -> dict[date, list[str]]:
        """The files of each, the earliest first. One without a date takes that of the field."""
        found: dict[date, list[str]] = {}
        for path, own in self._days.items():
            found.setdefault(own if own and self.apart.isChecked() else self.day, []).append(path)
        return dict(sorted(found.items()))

    def _explain(self) -> None:
        is_apart, visits = self.apart.isChecked(), self.visits
        lines = [f"{day}: " * is_apart + _named(paths) for day, paths in visits.items()]
        self.listed.setText("\n".join(lines[:MOST_DAYS] + ["…"] * (len(lines) > MOST_DAYS)))
        is_needed = not (is_apart and all(self._days.values()))
        self.asking.setVisible(is_needed)
        if is_apart:
            said = [tr("These are the files' own dates, which copying can have changed.")]
            said += [tr("Files without one take the date above.")] * is_needed
            said += [tr("Files of a day that has a visit join it.")] * any(
                day in self._visited for day in visits
            )
        elif not self.field.day:
            said = [tr("Year, month, day.")]
        else:
            joins = self.day in self._visited
            said = [tr("It joins the visit of that day.") if joins else tr("It makes a new visit.")]
            if self.day in self._days.values():
                said.append(tr("This is the file's own date, which copying can have changed."))
        self.remark.setText(" ".join(said))
