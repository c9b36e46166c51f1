"""The Record page's working part: a source is shown and checked, and then recorded."""

from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.muscle_setups import Assignment
from emgstudio.core.signal.recording import Event
from emgstudio.gui.kit.banner import Banner
from emgstudio.gui.kit.jobs import Jobs
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.kit.widgets import clear, column, row
from emgstudio.gui.live import plans, status_words, takes
from emgstudio.gui.live.check_table import CheckTable
from emgstudio.gui.live.feed import Feed
from emgstudio.gui.live.feedback.setup import ExerciseSetup
from emgstudio.gui.live.guidance import Guidance
from emgstudio.gui.live.naming import ask_muscles, keep_for_today
from emgstudio.gui.live.prompt import Prompt
from emgstudio.gui.live.scope import Scope
from emgstudio.gui.live.side_panel import SidePanel
from emgstudio.gui.live.takes import DEMO, FEEDBACK, FREE, MVC, Take
from emgstudio.gui.live.transport import Transport
from emgstudio.io.live.acquisition import Acquisition
from emgstudio.io.live.reception import Status
from emgstudio.io.live.taps import Block
from emgstudio.io.patients.clinic import Clinic

PROMPT_HEIGHT = 170


@dataclass
class Sitting:
    """What holds from one recording of a person to the next."""

    clinic: str = ""
    patient_id: str = ""
    what: str = FREE
    muscles: dict[str, dict[str, Assignment]] = field(default_factory=dict)
    """By source."""
    mvc: Take | None = None


@dataclass(frozen=True)
class Stopped:
    take: Take
    acquisition: Acquisition
    """Still to be stopped and closed, which takes a while."""
    phases: tuple[Event, ...] | None
    notices: list[str]


class Studio(QWidget):
    changed = Signal()
    """A recording has begun or ended."""
    stopped = Signal(object)

    def __init__(self, sitting: Sitting) -> None:
        super().__init__()
        self.sitting = sitting
        self.feed: Feed | None = None
        self.take: Take | None = None
        """The recording that is running."""
        self.guidance: Guidance | None = None
        self.exercise: ExerciseSetup | None = None
        self._plan: plans.Plan | None = None
        self._refusal, self._before = "", Status("connecting", "")
        self._is_saving = False
        self.jobs = Jobs(self, 1)
        self.alarm, self.notice = Banner(colours().alarm), Banner(colours().notice)
        self.prompt, self.scope = Prompt(), Scope()
        self.prompt.setFixedHeight(PROMPT_HEIGHT)
        self.check = CheckTable(self.scope)
        self.side = side = SidePanel(sitting.what)
        self.transport = Transport(
            self._press_start, self.stop, self._pause, self._mark, self._end_phase, self._skip_phase
        )
        signals = row(self.scope, self.check)
        signals.setSpacing(1)
        main = column(self.alarm, self.notice, self.prompt, self.check.advice, self.transport)
        main.insertLayout(3, signals, 1)
        both = row(side)
        both.insertLayout(0, main, 1)
        both.setSpacing(16)
        self.setLayout(both)
        self.setFocusProxy(side.what)
        side.source.changed.connect(self.connect_source)
        side.what_chosen.connect(self._choose)
        side.naming_wanted.connect(self._name_muscles)
        side.reference.toggled.connect(self._offer_trial)
        self.connect_source()

    def connect_source(self) -> None:
        self._drop_feed()
        box, self._refusal, self._is_saving = self.side.source, "", False
        try:
            if not box.is_unasked:
                acquisition = Acquisition(
                    self._source_text(),
                    box.rate_hz,
                    loop=box.key == DEMO,
                    local_network=box.network.isChecked(),
                    start=False,
                )
                self.feed = feed = Feed(acquisition, self)
                feed.ready.connect(self._begin)
                feed.status_changed.connect(self._show_status)
        except EmgStudioError as error:
            self._refusal = str(error)
        self._prepare()
        self._show_status()

    def seat(self, sitting: Sitting) -> None:
        """Another patient, on the channels as they are named now."""
        sitting.what, sitting.muscles = self.sitting.what, self.sitting.muscles
        self.sitting = sitting
        self._keep_muscles()
        self._prepare()

    def start_or_stop(self) -> None:
        self.stop() if self.take else self.transport.start.click()

    def _press_start(self) -> None:
        (self.exercise or self).start()

    def start(self) -> None:
        if self.take or not (feed := self.feed) or not self._can_start():
            return
        feed.take()
        sitting, acquisition, now = self.sitting, feed.acquisition, datetime.now()
        origin = DEMO if self.side.source.key == DEMO else "replay" * acquisition.can_restart
        what = f"{FEEDBACK}_{self.exercise.exercise.key}" if self.exercise else sitting.what
        try:
            path = takes.fresh_path(now, origin, "" if what == FREE else what)
            length_s = self._plan.length_s if self._plan else None
            acquisition.record(path, length_s, restart=True, is_exercise=bool(self.exercise))
        except EmgStudioError as error:
            self._refusal = str(error)
            self._show_status()
            return
        given = sitting.muscles.get(acquisition.source_text, {})
        mvc = sitting.mvc if self.side.reference.isChecked() else None
        self.take = Take(
            str(path),
            sitting.what,
            now.isoformat(timespec="seconds"),
            sitting.clinic,
            sitting.patient_id,
            {name: vars(one) for name, one in given.items()},
            mvc.path if mvc else "",
        )
        takes.note(self.take)
        self._refusal, self._before = "", acquisition.status
        self.guidance = Guidance(self._plan, feed, self.prompt) if self._plan else None
        self.scope.marks.append((acquisition.recording_from or 0, tr("Start")))
        self.scope.setFocus()
        self._show_status()
        self.changed.emit()

    def stop(self) -> None:
        if self.exercise:
            self.exercise.stop()  # which writes its last events, and calls this in turn
        if not ((take := self.take) and (feed := self.feed)):
            return
        feed.detach()
        guidance, self.take, self.guidance = self.guidance, None, None
        if guidance:
            guidance.guide.finish()
            guidance.show()
        status, notices = feed.acquisition.status, []
        if take.what == MVC and guidance and all(e.label != MVC for e in guidance.guide.events):
            take = replace(take, what=FREE)
            notices.append(tr("No effort was kept, so this recording is no MVC."))
        elif take.what == MVC:
            self.sitting.mvc = take
        if status.state == "failed":
            notices.append(status.text)
        notices += status_words.losses(status, self._before)
        self._drop_feed(closing=False)
        self._is_saving = True
        self._show_status()
        phases = guidance.corrected_phases if guidance else None
        self.stopped.emit(Stopped(take, feed.acquisition, phases, notices))
        self.changed.emit()

    def release(self) -> None:
        """Before it is deleted. A recording that is running is handed over like any other."""
        self.stop()
        self._drop_feed()
        for jobs in (self.jobs, self.check.jobs, self.side.source.jobs):
            jobs.close()

    def _source_text(self) -> str:
        box = self.side.source
        return plans.demo_source(self.sitting.what) if box.key == DEMO else box.text

    def _ready_feed(self) -> Feed | None:
        return self.feed if self.feed and self.feed.is_ready else None

    def _drop_feed(self, closing: bool = True) -> None:
        feed, self.feed = self.feed, None
        self._drop_exercise()
        self.scope.follow(None)
        self.check.start_afresh()
        if feed:
            feed.blockSignals(True)
            feed.close() if closing else feed.detach()
            feed.deleteLater()

    def _drop_exercise(self) -> None:
        if self.exercise:
            self.exercise.jobs.close()
        self.exercise = None
        clear(self.side.exercise_place)

    def _begin(self) -> None:
        assert self.feed
        self.feed.assign(self.sitting.muscles.get(self.feed.acquisition.source_text, {}))
        self.scope.follow(self.feed)
        self.feed.received.connect(self._receive)
        self.feed.processed.connect(self._follow)
        self.check.start_afresh()
        self._show_what()
        self._show_status()

    def _choose(self) -> None:
        self.sitting.what = self.side.what.key
        if self.feed and self.feed.acquisition.source_text != self._source_text():
            self.connect_source()
        else:
            self._prepare()

    def _prepare(self) -> None:
        what, source, self._plan = self.sitting.what, self._source_text(), None
        self.jobs.cancel("plan")

        def take_plan(plan: plans.Plan) -> None:
            self._plan = plan
            self._show_state()

        if plans.is_guided(what):  # a file that cannot be read is told of by its source
            self.jobs.start(
                "plan", lambda _: plans.plan_for(what, source), take_plan, "", lambda _: None
            )
        self._show_what()

    def _show_what(self) -> None:
        sitting, feed, box = self.sitting, self._ready_feed(), self.side.reference
        self.side.show_muscles(feed)
        # A visit finds its own MVC. Without a patient, only the user knows whose the last one was.
        box.setChecked(False)
        is_demo = self.side.source.key == DEMO
        suits = sitting.mvc and takes.is_of_demo(Path(sitting.mvc.path).name) == is_demo
        box.setVisible(bool(suits and not sitting.patient_id and sitting.what != MVC))
        if sitting.mvc:
            box.setText(tr("Use the MVC of {time}", time=f"{sitting.mvc.time:%H:%M}"))
        self._drop_exercise()
        if feed and sitting.what == FEEDBACK:
            self._offer_exercise(feed)
        self._show_state()

    def _offer_exercise(self, feed: Feed) -> None:
        self.exercise = exercise = ExerciseSetup(feed, self)
        if self.sitting.patient_id:
            exercise.set_patient(Clinic(self.sitting.clinic, True), self.sitting.patient_id)
        exercise.starting.connect(self.start)
        exercise.ended.connect(self.stop)
        exercise.changed.connect(self._show_state)
        self.side.exercise_place.addWidget(exercise)

    def _offer_trial(self, is_wanted: bool) -> None:
        if self.exercise:
            self.exercise.set_trial(self.sitting.mvc.path if is_wanted and self.sitting.mvc else "")

    def _name_muscles(self) -> None:
        if feed := self._ready_feed():
            known, source = self.sitting.muscles, feed.acquisition.source_text
            given = ask_muscles(self, feed, plans.task_of(self.sitting.what), source in known)
            if given is not None and feed is self.feed:
                known[source] = given
                self._keep_muscles()
                feed.assign(given)
                self.check.start_afresh()
                self.side.show_muscles(feed)
                self._show_status()

    def _keep_muscles(self) -> None:
        keep_for_today(self.sitting.clinic, self.sitting.patient_id, self.sitting.muscles)

    def _pause(self) -> None:
        if self.feed:
            self.feed.take()  # so that what has arrived counts as what it was
        if not (self.take and (feed := self.feed)):
            return
        if feed.acquisition.is_paused:
            feed.acquisition.resume()
        else:
            feed.acquisition.pause(
                hold_replay=bool(self.guidance and self.guidance.guide.keeps_time)
            )
            if self.guidance:
                self.guidance.guide.hold()
        word = tr("Pause") if feed.acquisition.is_paused else tr("Resume")
        self.scope.marks.append((feed.position, word))
        self._follow()

    def _mark(self) -> None:
        if self.feed and self.take:
            self.scope.marks.append((self.feed.acquisition.mark(tr("Mark")), tr("Mark")))

    def _end_phase(self) -> None:
        if self.guidance:
            self.guidance.guide.end()
            self._follow()

    def _skip_phase(self) -> None:
        if self.guidance:
            self.guidance.guide.skip()
            self._follow()

    def _receive(self, block: Block) -> None:
        if self.guidance:
            self.guidance.take(block)

    def _follow(self) -> None:
        if self.take and (feed := self.feed):
            has_begun = feed.position > (feed.acquisition.recording_from or 0)
            is_over = feed.acquisition.status.state in ("failed", "ended" if has_begun else "")
            is_over &= feed.position == feed.acquisition.position
            if is_over or (self.guidance and not self.guidance.guide.step):
                self.stop()
        self._show_state()

    def _can_start(self) -> bool:
        feed = self._ready_feed()
        is_planned = self._plan is not None or not plans.is_guided(self.sitting.what)
        return bool(feed and is_planned and feed.status.state in ("running", "ended"))

    def _show_state(self) -> None:
        feed, is_running = self._ready_feed(), self.take is not None
        is_paused = bool(feed and feed.acquisition.is_paused)
        self.transport.show_state(is_running, is_paused, self.guidance is not None)
        is_set_up = self.exercise.can_start if self.exercise else self.sitting.what != FEEDBACK
        self.transport.start.setEnabled(self._can_start() and is_set_up)
        self.transport.start.setVisible(not is_running)
        for one in (self.transport.end, self.transport.skip):  # a cue would be written unseen
            one.setEnabled(bool(feed and not is_paused and feed.status.state != "lost"))
        self.side.set_locked(is_running or self._is_saving)
        self.prompt.setVisible(self.guidance is not None)
        for part in (self.check, self.check.advice):
            part.setVisible(feed is not None and not is_running)
        if self.guidance:
            self.guidance.show()
        if feed and is_running:
            self.transport.show_time(feed.acquisition.recorded_s, is_paused)
        else:
            self.transport.time.clear()

    def _show_status(self) -> None:
        feed, box = self.feed, self.side.source
        alarms, notices = [self._refusal], []
        if feed:
            alarms += status_words.alarms(feed)
            notices = status_words.notices(feed, box.key, self._before if self.take else None)
            self.scope.say(status_words.instead_of_signals(feed))
        else:
            unasked = box.key if box.is_unasked else ""
            self.scope.say(status_words.without_feed(unasked, self._is_saving, self._refusal))
        for banner, texts in ((self.alarm, alarms), (self.notice, notices)):
            if (text := " ".join(filter(None, texts))) != banner.words.text():
                banner.say(text)
        self.side.receiving.setText(status_words.receiving(feed) if feed else "")
        self._follow()
