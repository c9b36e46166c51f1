"""An open recording without its widgets, which are made anew when the theme or language changes."""

from PySide6.QtCore import QObject, Signal

from emgstudio.core.foundation.text import tr
from emgstudio.core.results.ruined import ruin_warning
from emgstudio.core.review.muscle_setups import assignments, choice_notice, naming_notices
from emgstudio.core.review.review import PROGRAMS
from emgstudio.core.signal.gain import gain_warning
from emgstudio.core.signal.recording import UNKNOWN_UNIT
from emgstudio.gui.document.autosave import Autosave
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.muscle_memory import MuscleMemory
from emgstudio.gui.document.opening_task import take_opening_task
from emgstudio.gui.document.phase_proposals import PhaseProposals
from emgstudio.gui.document.reviewer import sign_in
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.document.view import View
from emgstudio.gui.document.visit_references import VisitReferences
from emgstudio.io.patients.filing import Filing
from emgstudio.io.reviews.opening import Opened


def _no_unit_notice() -> str:
    return tr("The file gives no unit, so amplitudes are in arbitrary units (a.u.).")


class Session(QObject):
    told = Signal()

    def __init__(self, opened: Opened, parent: QObject, filing: Filing | None = None) -> None:
        super().__init__(parent)
        recording = opened.study.recording
        sign_in(opened)
        take_opening_task(opened)
        self.document = Document(opened, self)
        self.view = View(
            recording.duration_s,
            max(channel.rate_hz for channel in recording.channels),
            len(opened.review.state.analysed()),
            self,
        )
        self.traces = Traces(self.document, self.view)
        self.autosave = Autosave(self.document)
        self.proposals = PhaseProposals(self.document)
        self.view.frame(self.document.task)
        self.notices: list[str] = []
        """What is on the banner."""
        self.muscles = MuscleMemory(self.document)
        self.muscle_notices: list[str] = []
        """Those of the notices that naming the muscles answers."""
        self._assigned = assignments(self.document.state)
        self._told: set[str] = set()
        self._steady: list[str] = []
        self._steady_notice = ""
        self._ruined: set[str] = set()
        self._ruin_notice = ""
        self.tell(*opened.notices)
        if recording.simulated:
            self.tell(tr("Simulated data: no person was recorded."))
        doubts = [question.text for question in opened.preview.questions]
        if not opened.store.exists:  # someone who has been correcting this file has seen the rest
            # The doubts have been asked about, and the gain has a banner of its own.
            self.tell(*(n for n in recording.notices if n not in (*doubts, gain_warning())))
            if self._lacks_unit():
                self.tell(_no_unit_notice())
        elif any(track.from_earlier_auto for track in opened.review.state.tracks):
            self.tell(*doubts)  # which release 0.1 did not ask about
        # A batch saves a review without anyone having seen how the labels were read.
        if all(entry.who in PROGRAMS for entry in opened.review.log):
            self.muscle_notices = self._about_muscles()
            self.tell(*self.muscle_notices)
        if not opened.review.state.analysed():
            self.tell(
                tr(
                    "No channel looks like a muscle. If one is, tick it and set its kind under "
                    "Channels."
                )
            )
        self.document.edited.connect(self._withdraw_no_unit)
        self.document.edited.connect(self._follow_muscles)
        self.document.changed.connect(self._retitle_steady)
        self.autosave.moved.connect(self.tell)
        if filing and filing.visit.mvc:
            VisitReferences(self.document, filing).told.connect(self.tell)
        self.traces.arrived.connect(self._tell_of_detection)
        for signal in (self.traces.arrived, self.document.changed):
            signal.connect(self._tell_of_ruin)

    def tell(self, *notices: str) -> None:
        """Each notice is shown once."""
        if new := [notice for notice in dict.fromkeys(notices) if notice not in self._told]:
            self._told.update(new)
            self.notices += new
            self.told.emit()

    def close(self) -> None:
        self.proposals.stop()
        for part in (
            self.autosave,
            self.traces.jobs,
            self.traces.previews.jobs,
            self.document.jobs,
        ):
            part.close()
        self.deleteLater()

    def _lacks_unit(self) -> bool:
        return any(track.setup.unit == UNKNOWN_UNIT for track in self.document.state.analysed())

    def _withdraw_no_unit(self) -> None:
        if _no_unit_notice() in self.notices and not self._lacks_unit():
            self.notices.remove(_no_unit_notice())
            self.told.emit()

    def _about_muscles(self) -> list[str]:
        state = self.document.state
        if self.muscles.offered:
            ending = tr("The muscles that this equipment last had can be used again.")
        else:
            ending = choice_notice(state)
        return [*naming_notices(self.document.study.recording, state), *filter(None, [ending])]

    def _follow_muscles(self) -> None:
        """What the banner says of muscles goes when it no longer holds."""
        if self._assigned != (now := assignments(self.document.state)):
            self._assigned = now
            self.muscles.note_edit()
            holding = self._about_muscles() if set(self.muscle_notices) & set(self.notices) else []
            if past := set(self.muscle_notices) & set(self.notices) - set(holding):
                self.notices[:] = [notice for notice in self.notices if notice not in past]
                self.told.emit()

    def _tell_of_detection(self, key: str) -> None:
        track = self.document.state.find(key)
        if not (track and (found := self.traces.found(track))):
            return
        self.tell(*found.detection.general_notices)
        if found.detection.steady and not track.from_earlier_auto and key not in self._steady:
            # One line for all such channels, which grows as they are found.
            self._steady.append(key)
            self.notices[:] = [notice for notice in self.notices if notice != self._steady_notice]
            self._steady_notice = self._about_steady()
            self.tell(self._steady_notice)

    def _retitle_steady(self) -> None:
        earlier = self._steady_notice
        if earlier in self.notices and earlier != (now := self._about_steady()):
            self._steady_notice = self.notices[self.notices.index(earlier)] = now
            self.told.emit()

    def _tell_of_ruin(self) -> None:
        """One line, before all others. Once dismissed, it returns only for a further channel."""
        study = self.document.study
        ruined = [track for track in study.state.analysed() if study.ruin(track, at_hand=True)]
        earlier, self._ruin_notice = self._ruin_notice, ruin_warning(study, ruined, at_hand=True)
        further = {track.key for track in ruined} - self._ruined
        self._ruined |= further
        if further or (earlier in self.notices and earlier != self._ruin_notice):
            others = [notice for notice in self.notices if notice != earlier]
            self.notices[:] = filter(None, [self._ruin_notice, *others])
            self.told.emit()

    def _about_steady(self) -> str:
        tracks = filter(None, map(self.document.state.find, self._steady))
        return tr(
            "No on/off pattern in {names}: only rest, noise or one unbroken hold.",
            names=", ".join(track.setup.title for track in tracks),
        )
