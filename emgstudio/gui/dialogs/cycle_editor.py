"""Moving, adding and removing the starts of cycles, beside the viewer that shows them."""

import itertools
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QListWidget, QWidget

from emgstudio.core.analysis.cycles import edited, moments_s
from emgstudio.core.foundation.text import fixed, phrase, tr
from emgstudio.gui.document.document import Document
from emgstudio.gui.kit.fields import NumberBox
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.widgets import button, having, row


class CycleEditor(Dialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent, tr("Cycle starts"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._document = document
        self._starts_s: list[float] = []
        self.list = having(QListWidget(), accessibleName=tr("Cycle starts"))
        self.time = NumberBox(
            tr("Time"), 0, document.study.recording.duration_s, unit="s", step=0.01
        )
        self.list.currentRowChanged.connect(self._picked)
        changes = (
            (tr("Move here"), True, True),
            (tr("Add"), False, True),
            (tr("Remove"), True, False),
        )
        buttons = (button(text, partial(self.change, a, b)) for text, a, b in changes)
        self.lay_out(None, self.list, row(self.time, *buttons))
        document.changed.connect(self._show)
        self._show()

    def change(self, remove: bool, add: bool) -> None:
        cycles = self._document.state.cycles
        number = self.list.currentRow()
        if cycles and (number >= 0 or not remove):
            changed = edited(
                cycles,
                self._starts_s[number] if remove else None,
                self.time.value() if add else None,
            )
            self._document.apply(
                phrase("Change cycles"), replace(self._document.state, cycles=changed)
            )

    def _show(self) -> None:
        cycles = self._document.state.cycles
        number = self.list.currentRow()
        starts_s = moments_s(self._document.study, cycles).tolist() if cycles else []
        if starts_s != self._starts_s:
            self._starts_s = starts_s
            lengths = [
                tr("lasts {length:.3f} s", length=b - a) for a, b in itertools.pairwise(starts_s)
            ]
            with QSignalBlocker(self.list):
                self.list.clear()
                self.list.addItems(
                    [
                        f"{n}.   {fixed(t, 3)} s    {text}"
                        for n, (t, text) in enumerate(
                            zip(starts_s, [*lengths, ""], strict=False), 1
                        )
                    ]
                )
                self.list.setCurrentRow(min(number, len(starts_s) - 1))

    def _picked(self, number: int) -> None:
        if number >= 0:
            time_s = self._starts_s[number]
            self.time.show_value(round(time_s, 4))
            self._document.wanted.emit(self._document.selection.key, time_s - 1, time_s + 1, True)
