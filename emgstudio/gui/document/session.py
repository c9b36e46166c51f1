"""An open recording without its widgets, which are made anew when the theme or language changes."""

from collections.abc import Mapping

from PySide6.QtCore import QObject, QTimer, Signal

from emgstudio.core.foundation.text import phrase, tr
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
from emgstudio.io.patients.filing import Filing, filed_copies
from emgstudio.io.reviews.opening import Opened

NO_UNIT = phrase("The file gives no unit, so amplitudes are in arbitrary units (a.u.).")
SIMULATED = phrase("Simulated data: no person was recorded.")
NO_MUSCLE = phrase(
    "No channel looks like a muscle. If one is, tick it and set its kind under Channels."
)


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
        self.copies: list[Filing] = []
        """Where a lone file has been filed, the latest first."""
        self.copy_notice = ""
        self.file_notices = recording.notices
        """The reader's, in the language that they were last put in."""
        self._worded = self._wording()
        self.tell(*opened.notices)
        if recording.simulated:
            self.tell(tr(SIMULATED))
        doubts = [question.text for question in opened.preview.questions]
        if not opened.store.exists:  # someone who has been correcting this file has seen the rest
            # The doubts have been asked about, and the gain has a banner of its own.
            self.tell(*(n for n in recording.notices if n not in (*doubts, gain_warning())))
            if self._lacks_unit():
                self.tell(tr(NO_UNIT))
        elif any(track.from_earlier_auto for track in opened.review.state.tracks):
            self.tell(*doubts)  # which release 0.1 did not ask about
        # A batch saves a review without anyone having seen how the labels were read.
        if all(entry.who in PROGRAMS for entry in opened.review.log):
            self.muscle_notices = self._about_muscles()
            self.tell(*self.muscle_notices)
        if not opened.review.state.analysed():
            self.tell(tr(NO_MUSCLE))
        self.document.edited.connect(self._withdraw_no_unit)
        self.document.edited.connect(self._follow_muscles)
        self.document.changed.connect(self._retitle_steady)
        self.autosave.moved.connect(self.tell)
        if filing and filing.visit.mvc:
            VisitReferences(self.document, filing).told.connect(self.tell)
        self.traces.arrived.connect(self._tell_of_detection)
        for signal in (self.traces.arrived, self.document.changed):
            signal.connect(self._tell_of_ruin)
        if not (filing or opened.is_simulation):
            QTimer.singleShot(0, self, self._look_for_copies)  # the folder may be on a slow share

    def tell(self, *notices: str) -> None:
        """Each notice is shown once."""
        if new := [notice for notice in dict.fromkeys(notices) if notice not in self._told]:
            self._told.update(new)
            self.notices += new
            self.told.emit()

    def follow_language(self) -> bool:
        """Word the notices anew. True if the file's own are among them, which takes reading it."""
        was, self._worded = self._worded, self._wording()
        if was == self._worded:
            return False
        anew = dict(zip(was, self._worded, strict=True))
        if self.copies:
            anew[self.copy_notice] = self._about_copies()
            self.copy_notice = self._about_copies()
        if standing := [notice for notice in self.muscle_notices if notice in self.notices]:
            self.muscle_notices = self._about_muscles()
            self.notices[:] = [n for n in self.notices if n not in standing] + self.muscle_notices
        self._reword(anew)
        self._retitle_steady()
        self._tell_of_ruin()
        return any(notice in self.notices for notice in self.file_notices)

    def take_file_notices(self, notices: tuple[str, ...]) -> None:
        was, self.file_notices = self.file_notices, notices
        self._reword(dict(zip(was, notices, strict=True)))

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

    def _wording(self) -> list[str]:
        return [tr(text) for text in (SIMULATED, NO_UNIT, NO_MUSCLE)]

    def _reword(self, anew: Mapping[str, str]) -> None:
        self.notices[:] = [anew.get(notice, notice) for notice in self.notices]
        self._told.update(self.notices)
        self.told.emit()

    def _look_for_copies(self) -> None:
        opened = self.document.opened
        self.document.jobs.start("copies", lambda _: filed_copies(opened), self._tell_of_copies)

    def _tell_of_copies(self, copies: list[Filing]) -> None:
        if copies:
            self.copies = copies
            self.copy_notice = self._about_copies()
            self.notices.insert(0, self.copy_notice)  # a long banner is cut at its end
            self.told.emit()

    def _about_copies(self) -> str:
        return tr(
            "This file has a filed copy ({places}). Corrections made here do not reach it.",
            places="; ".join(f"{one.patient.code}, {one.visit.day}" for one in self.copies),
        )

    def _lacks_unit(self) -> bool:
        return any(track.setup.unit == UNKNOWN_UNIT for track in self.document.state.analysed())

    def _withdraw_no_unit(self) -> None:
        if tr(NO_UNIT) in self.notices and not self._lacks_unit():
            self.notices.remove(tr(NO_UNIT))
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
