"""The user's corrections, shown on the other repetitions before they are made there."""

from PySide6.QtWidgets import QDialogButtonBox, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.core.repetitions.proposals import repeat
from emgstudio.gui.document.offers import Offers
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.widgets import button, label, row
from emgstudio.gui.stack.proposal_sheet import ProposalSheet
from emgstudio.gui.stack.screen_turner import ScreenTurner


class RepeatDialog(Dialog):
    def __init__(self, offers: Offers, traces: Traces, parent: QWidget) -> None:
        super().__init__(parent, offers.question())
        self._offers = offers
        self.wants_tuning = False
        self.sheet = ProposalSheet(offers.document, traces, traces.view, offers.proposals)
        about = tr(
            "Each row is drawn as it would be; the blue bar is the burst as it is now. Click a "
            "row to leave it out."
        )
        tune = button(
            tr("Tune the method instead…"),
            self._tune,
            tr("Tunes the method to the bursts that you have checked."),
        )
        top = row(label(about, wrap=True), ScreenTurner(self.sheet))
        self.lay_out(tr("OK"), top, self.sheet)
        self.buttons.addButton(tune, QDialogButtonBox.ButtonRole.ResetRole)
        self.resize(parent.size() * 0.9)
        self.sheet.ticked.connect(self._count)
        self.sheet.setFocus()
        self._count()

    def done(self, result: int) -> None:
        if result:
            document, offers = self._offers.document, self._offers
            count = document.edit(lambda review: repeat(review, self.sheet.chosen))
            offers.decline(self.sheet.left_out)
            document.said.emit(tr("Corrections repeated: {count}.", count=count or 0))
        super().done(result)

    def _count(self) -> None:
        count = len(self.sheet.chosen)
        self.ok.setText(
            tr("Correct these ({count})", count=count) if count else tr("Leave them all")
        )

    def _tune(self) -> None:
        self.wants_tuning = True
        self.reject()
