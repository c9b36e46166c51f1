"""Names for the recording's event codes, and pools of them."""

import re
from collections import Counter

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLineEdit, QWidget

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review.event_names import own_names, with_event_names
from emgstudio.gui.document.document import Document
from emgstudio.gui.kit.prompts import Dialog, reporting_errors
from emgstudio.gui.kit.widgets import column, label, scrolling

MOST_CODES = 256  # as many as a trigger port has; free text can make each event a code
WIDEST_CODE = 220


def _naturally(code: str) -> list[str]:
    """So that 20 comes before 100."""
    return [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", code)]


class EventNamesDialog(Dialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent, tr("Name events"))
        self._document = document
        counts = Counter(event.code for event in document.study.events)
        names = document.state.event_names
        own = own_names(names)
        listed = {code for code, _ in counts.most_common(MOST_CODES)}
        listed |= {code for _, codes in names for code in codes}
        self.fields: dict[str, tuple[QLineEdit, QLineEdit]] = {}
        """Each code's name, and its pools."""
        grid = QGridLayout()
        headings = tr("Code"), tr("Count"), tr("Name"), tr("Pooled as")
        for place, heading in enumerate(headings):
            grid.addWidget(label(heading, bold=True), 0, place)
        for number, code in enumerate(sorted(listed, key=_naturally), 1):
            others = [name for name, codes in names if code in codes and name != own.get(code)]
            self.fields[code] = QLineEdit(own.get(code, "")), QLineEdit(", ".join(others))
            short = self.fontMetrics().elidedText(code, Qt.TextElideMode.ElideMiddle, WIDEST_CODE)
            cells = label(short), label(str(counts[code]), faint=True), *self.fields[code]
            for place, cell in enumerate(cells):
                grid.addWidget(cell, number, place)
            for heading, field in zip(headings[2:], self.fields[code], strict=True):
                field.setAccessibleName(f"{code}: {heading}")
        grid.setVerticalSpacing(3)
        grid.setHorizontalSpacing(12)
        about = tr(
            "Name a code, such as “left press”. To take several codes together, give them the "
            "same pool, such as “any press”. Commas put a code in several pools."
        )
        if left_out := len(counts.keys() - listed):
            about += " " + tr("Rarer codes that are not listed: {count}.", count=left_out)
        self.lay_out(tr("OK"), label(about, wrap=True), scrolling(column(grid, None)))
        self.resize(600, min(620, 120 + (len(listed) + 1) * (self.fontMetrics().height() + 10)))
        for name, _ in list(self.fields.values())[:1]:
            name.setFocus()

    def accept(self) -> None:
        document = self._document
        wanted = {
            code: [name.text(), *pools.text().split(",")]
            for code, (name, pools) in self.fields.items()
        }
        with reporting_errors(self):
            state = with_event_names(document.state, document.study.events, wanted)
            document.apply(phrase("Name events"), state)
            super().accept()


def name_events(document: Document, parent: QWidget) -> None:
    if document.study.events:
        EventNamesDialog(document, parent).run()
    else:
        document.said.emit(tr("There are no events yet. Add them from a channel or a file."))
