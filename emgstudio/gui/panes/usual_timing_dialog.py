"""The table of usual gait timing, which a clinic can replace with its own."""

import re

from PySide6.QtWidgets import QDialogButtonBox, QLineEdit, QWidget

from emgstudio.core.foundation.errors import ReadError, SettingsError
from emgstudio.core.foundation.text import localised, tr
from emgstudio.core.gait.usual_timing import ADULT, Band, UsualTiming
from emgstudio.core.muscles.dictionary import MUSCLES
from emgstudio.gui.kit.fields import NumberBox
from emgstudio.gui.kit.prompts import Dialog, reporting_errors
from emgstudio.gui.kit.widgets import button, form, label, scrolling
from emgstudio.io.storage.clinic_timing import save_usual_timing, usual_timing

_NUMBER = r"(\d+(?:[.,]\d+)?)"
_BAND = re.compile(rf"{_NUMBER}\s*%?\s*[-–—−]\s*{_NUMBER}\s*%?")


class UsualTimingDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Usual timing"))
        self.source = QLineEdit(maxLength=200)
        self.toe_off = NumberBox(tr("Toe-off at"), 30, 90, unit="%")
        self.bands = {name: QLineEdit() for name, one in MUSCLES.items() if one.region == "leg"}
        about = tr(
            "When each muscle is on, in per cent of the stride: 9-54, or 93-12; 48-70 for two "
            "phases. Your table is used for every walk on this computer."
        )
        self.lay_out(
            tr("Use this table"),
            label(about, wrap=True),
            form((tr("Source"), self.source), (tr("Toe-off at"), self.toe_off)),
            scrolling(form(*((tr(name), field) for name, field in self.bands.items()))),
        )
        reset = button(tr("Published values"), lambda: self._show(ADULT))
        self.buttons.addButton(reset, QDialogButtonBox.ButtonRole.ResetRole)
        self.resize(560, 600)
        try:
            self._show(usual_timing())
        except ReadError:
            self._show(ADULT)

    def accept(self) -> None:
        with reporting_errors(self):
            bands = {name: _parsed(name, field.text()) for name, field in self.bands.items()}
            source = self.source.text().strip()
            timing = UsualTiming(
                source, self.toe_off.value(), {k: v for k, v in bands.items() if v}
            )
            if (timing.toe_off, timing.bands) == (ADULT.toe_off, ADULT.bands):
                timing = ADULT
            elif source in ("", tr(ADULT.source)):
                raise SettingsError(tr("Name the source of your table, since reports print it."))
            save_usual_timing(timing)
            super().accept()

    def _show(self, timing: UsualTiming) -> None:
        self.source.setText(tr(ADULT.source) if timing is ADULT else timing.source)
        self.source.setCursorPosition(0)
        self.toe_off.setValue(timing.toe_off)
        for name, field in self.bands.items():
            field.setText(_written(timing.bands.get(name, ())))


def _written(bands: tuple[Band, ...]) -> str:
    return "; ".join("-".join(localised(f"{edge:g}") for edge in band) for band in bands)


def _parsed(muscle: str, text: str) -> tuple[Band, ...]:
    if _BAND.sub("", text).strip(" ;,"):
        raise SettingsError(tr("{name}: write it as 9-54, or as 93-12; 48-70.", name=tr(muscle)))
    found = _BAND.findall(text)
    return tuple((float(on.replace(",", ".")), float(off.replace(",", "."))) for on, off in found)
