"""The parameters of the published generator."""

from urllib.parse import urlencode

from PySide6.QtWidgets import QWidget

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.parameters import Value
from emgstudio.core.foundation.text import tr
from emgstudio.core.simulation.published import Generator
from emgstudio.gui.kit.fields import NumberBox
from emgstudio.gui.kit.parameter_form import ParameterForm
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.widgets import form, label
from emgstudio.io.reviews.finding import SIMULATION


class SimulateDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Simulate bursts"))
        self._generator = Generator()
        self.parameters = ParameterForm()
        self.seed = NumberBox(tr("Seed"), 0, 1e9, decimals=0)
        self._about = label(
            tr(
                "Cycles of rest and activity with known edges, without noise and at four noise "
                "levels."
            ),
            wrap=True,
        )
        self.lay_out(tr("Open"), self._about, self.parameters, form((tr("Seed"), self.seed)))
        self.parameters.show_values(self._generator)
        self.parameters.changed.connect(self._set)

    def path(self) -> str:
        values = self._generator.values() | {"seed": int(self.seed.value())}
        return f"{SIMULATION}bursts?{urlencode(values)}"

    def _set(self, key: str, value: Value) -> None:
        try:
            self._generator = self._generator.changed(**{key: value})
        except EmgStudioError as error:
            self._about.setText(str(error))
        self.parameters.show_values(self._generator)
