"""The exercise's settings on the Record page, which are also the therapist's while it runs."""

import contextlib
from collections.abc import Mapping
from datetime import date
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QHideEvent, QShortcut
from PySide6.QtWidgets import QCheckBox, QWidget

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.live.exercises_plan import USUAL_TIMES, Muscle, Plan, targets_of
from emgstudio.core.muscles.sameness import muscle_key
from emgstudio.core.review.tracks import Reference
from emgstudio.core.signal.exercise_events import EXERCISES
from emgstudio.core.signal.recording import MICROVOLT
from emgstudio.core.study.quality import FAULTS
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.fields import Chooser, NumberBox
from emgstudio.gui.kit.jobs import Jobs
from emgstudio.gui.kit.widgets import button, column, form, label, row, tip
from emgstudio.gui.live.feed import Feed
from emgstudio.gui.live.feedback import wording
from emgstudio.gui.live.feedback.session import Session
from emgstudio.gui.live.feedback.view import PatientView, other_screen, target_keys
from emgstudio.gui.live.feedback.visit_mvc import trial_mvc, unrecorded, visit_mvc
from emgstudio.io.patients.clinic import Clinic

_TARGETS = {"hold": phrase("Target"), "relax": phrase("Below"), "balance": phrase("Leeway")}


def _remembered(key: str, usual: float) -> float:
    with contextlib.suppress(TypeError, ValueError):
        return float(preferences.get(f"feedback/{key}", usual))
    return usual


class _TargetBox(NumberBox):
    step = 1.0

    def stepBy(self, steps: int) -> None:
        super().stepBy(round(steps * self.step))


class ExerciseSetup(QWidget):
    """Hiding it ends a running exercise, so the page hides it before it stops the recording."""

    starting = Signal()
    """The recording is to begin before this returns, or else the exercise does not."""
    ended = Signal()
    changed = Signal()
    """Whether it `can_start` may have."""

    def __init__(self, feed: Feed, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._feed, self.jobs = feed, Jobs(self, 1)
        self.session: Session | None = None
        self.view: PatientView | None = None
        self._keys: list[QShortcut] = []
        self._mvc: Mapping[str, float] = {}
        self._patient: tuple[Clinic, str] | None = None
        self._trial = ""
        self._side = ""
        """The affected one, until the user has chosen a muscle."""
        self._trouble, self._target_shown = "", 0.0
        titles = {name: tr(title) for name, title in EXERCISES.items()}
        self.exercise = Chooser(tr("Exercise"), titles, self._choose_exercise)
        self.exercise.show_key(preferences.get("feedback/exercise"))
        self.muscle = Chooser(tr("Muscle"), chosen=self._choose_muscle)
        self.other = Chooser(tr("With"), chosen=lambda _: self._show_choices())
        self.basis = Chooser(tr("Reference"), chosen=self._choose_basis)
        self.basis.setToolTip(
            tip(tr("What 100% is. A quick effort is asked for when the exercise starts."))
        )
        self.target = _TargetBox(tr("Target"), 1, 100, decimals=0)
        self.work = NumberBox(tr("Work time"), 2, 600, unit="s", decimals=0)
        self.rest = NumberBox(tr("Rest time"), 1, 600, unit="s", decimals=0)
        self.repetitions = NumberBox(tr("Repetitions"), 1, 99, decimals=0)
        self.repetitions.setToolTip(tip(tr("One counts once half of its work time is on target.")))
        self._times = {"work": self.work, "rest": self.rest, "repetitions": self.repetitions}
        for box in (self.work, self.rest):
            box.setMinimumWidth(60)
        self.tone = QCheckBox(tr("Tone"))
        self.tone.setChecked(preferences.flag("feedback/tone", False))
        self.tone.setToolTip(tip(tr("High on reaching the target, and low at each new prompt.")))
        self.again = button(tr("Try again"), self.start)
        self.state, self.score = label(wrap=True, bold=True), label(wrap=True)
        self._form = form(
            (tr("Muscle"), self.muscle),
            (tr("With"), self.other),
            (tr("Reference"), self.basis),
        )
        self._target_name = label()
        self._form.addRow(self._target_name, self.target)
        self._form.addRow(label(tr("Repetitions")), self.repetitions)
        self._form.addRow(label(tr("Work, rest")), row(self.work, self.rest))
        foot = row(self.tone)
        foot.addWidget(self.again, 1)
        self.setLayout(column(self.exercise, self._form, foot, self.state, self.score))
        self.target.valueChanged.connect(self._set_target)
        self.tone.toggled.connect(self._set_tone)
        for box in self._times.values():
            box.valueChanged.connect(self._keep_times)
        feed.ready.connect(self._show_muscles)
        feed.setups_changed.connect(self._show_muscles)
        feed.status_changed.connect(self._show_state)
        self._show_muscles()

    def set_patient(self, clinic: Clinic, patient_id: str) -> None:
        """Whose MVC of today is offered as the reference, and whose affected side comes first."""
        self._patient = clinic, patient_id
        self.jobs.start(
            "side",
            lambda _: clinic.patient(patient_id).affected,
            self._take_side,
            "",
            self._lack_mvc,
        )
        self._show_muscles()

    def set_trial(self, path: str) -> None:
        """The MVC that the user has chosen where there is no patient, or else nothing."""
        self._trial = path
        if path:
            preferences.put(f"feedback/{self.exercise.key}/basis", "mvc")
        self._show_muscles()

    @property
    def can_start(self) -> bool:
        return self.session is None and not self._obstacle()

    def stop(self) -> None:
        if self.session:
            self.session.stop()

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():  # as it is when the window is minimised
            self.stop()

    def plan(self) -> Plan:
        feed = self._feed
        # The patient's left is on the left of the screen.
        order = {"left": 0, "right": 2}
        chosen = sorted(self._chosen(), key=lambda n: order.get(feed.setups[n].side, 1))
        muscles = tuple(
            Muscle(feed.columns[n], setup.name, setup.title, self._mvc.get(setup.name))
            for n in chosen
            for setup in [feed.setups[n]]
        )
        times = self.work.value(), self.rest.value(), round(self.repetitions.value())
        return Plan(self.exercise.key, muscles, self.basis.key, self.target.value(), *times)

    def _chosen(self) -> list[int]:
        keys = [self.muscle.key, *[self.other.key] * (self.exercise.key == "balance")]
        return [key for key in keys if key is not None]

    def _muscles(self) -> dict[int, str]:
        return {n: setup.title for n, setup in enumerate(self._feed.setups) if not setup.hidden}

    def _show_muscles(self) -> None:
        feed, self._mvc, self._trouble = self._feed, {}, ""
        self.jobs.cancel("mvc")
        if (self._patient or self._trial) and feed.is_ready and (layout := feed.acquisition.layout):
            study = unrecorded(feed.setups, feed.rate_hz, layout.simulated)
            find = (
                partial(visit_mvc, *self._patient, date.today(), study)
                if self._patient
                else partial(trial_mvc, self._trial, study)
            )
            self.jobs.start("mvc", find, self._take_mvc, "", self._lack_mvc)
        self._offer_muscles()

    def _offer_muscles(self) -> None:
        muscles, setups = self._muscles(), self._feed.setups
        affected = (n for n in muscles if self._side and setups[n].side == self._side)
        self.muscle.offer(muscles, next(affected, None))
        self._pair()

    def _take_side(self, side: str) -> None:
        self._side = side
        self._offer_muscles()

    def _choose_muscle(self, _: int) -> None:
        self.jobs.cancel("side")
        self._side = ""
        self._pair()

    def _take_mvc(self, found: Mapping[str, Reference]) -> None:
        self._mvc = {key: one.value for key, one in found.items() if one.value and not one.faults}
        self._trouble = " ".join(
            tr(
                "The MVC of {name} is not used: {faults}.",
                name=setup.title,
                faults=", ".join(tr(FAULTS[fault]) for fault in found[setup.name].faults),
            )
            for setup in self._feed.setups
            if setup.name in found and found[setup.name].faults
        )
        lacking = [s.title for s in self._feed.setups if not (s.hidden or s.name in found)]
        if self._trial and lacking:
            text = tr(
                "This visit's MVC trials give no reference for {names}.", names=", ".join(lacking)
            )
            self._trouble = f"{self._trouble} {text}".strip()
        self._show_choices()

    def _lack_mvc(self, error: EmgStudioError) -> None:
        self._trouble = str(error)
        self._show_choices()

    def _pair(self) -> None:
        """With the same muscle of the other side, if that is there."""
        setups, own = self._feed.setups, self.muscle.key
        others = {n: title for n, title in self._muscles().items() if n != own}
        key = muscle_key(setups[own].muscle) if own is not None else ""
        twin = next((n for n in others if key and muscle_key(setups[n].muscle) == key), None)
        self.other.offer(others, twin)
        self._show_choices()

    def _choose_exercise(self, name: str) -> None:
        preferences.put("feedback/exercise", name)
        self._show_choices()

    def _choose_basis(self, basis: str) -> None:
        preferences.put(f"feedback/{self.exercise.key}/basis", basis)
        self._show_choices()

    def _show_choices(self) -> None:
        if self.session:
            return
        name, setups = self.exercise.key, [self._feed.setups[n] for n in self._chosen()]
        can = {
            "signal": name == "relax" and all(setup.unit == MICROVOLT for setup in setups),
            "mvc": bool(setups) and all(setup.name in self._mvc for setup in setups),
            "effort": True,
        }
        bases = {key: tr(title) for key, title in wording.BASES.items() if can[key]}
        basis = preferences.get(f"feedback/{name}/basis")
        self.basis.offer(bases, basis := basis if basis in [*bases] else next(iter(bases)))
        targets = targets_of(name, basis)
        self.target.blockSignals(True)
        self.target.step = targets.step
        self.target.setRange(targets.lowest, targets.highest)
        self.target.setSuffix(f" {wording.unit_of(name, basis)}")
        self.target.setValue(_remembered(f"{name}/{basis}", targets.usual))
        self.target.blockSignals(False)
        for (key, box), usual in zip(self._times.items(), USUAL_TIMES[name], strict=True):
            box.show_value(_remembered(f"{name}/{key}", usual))
        self._target_name.setText(tr(_TARGETS[name]))
        self._form.setRowVisible(self.other, name == "balance")
        self._show_state()

    def _keep_times(self) -> None:
        for key, box in self._times.items():
            preferences.put(f"feedback/{self.exercise.key}/{key}", box.value())

    def _set_target(self, target: float) -> None:
        if self.session:
            self._target_shown = target
            self.session.set_target(target)
        else:
            preferences.put(f"feedback/{self.exercise.key}/{self.basis.key}", target)

    def _set_tone(self, is_on: bool) -> None:
        preferences.put("feedback/tone", is_on)
        if self.session:
            self.session.has_tone = is_on

    def _obstacle(self) -> str:
        feed = self._feed
        if not feed.is_ready or feed.status.state not in ("running", "ended"):
            return tr("There is no signal yet.")
        if len(self._chosen()) < 1 + (self.exercise.key == "balance"):
            return tr("This needs two muscles.") if self._chosen() else tr("No muscle is in view.")
        return tr("Reading this visit's MVC…") if self.jobs.is_running("mvc") else feed.problem

    def _show_state(self) -> None:
        session = self.session
        for field in (self.exercise, self.muscle, self.other, self.basis, *self._times.values()):
            field.setEnabled(session is None)
        self.again.setVisible(bool(session and session.exercise.stage == "refused"))
        if session is None:
            self.changed.emit()
            self.state.setText(self._obstacle())
            self.score.setText(self._trouble)
            return
        exercise = session.exercise
        if exercise.target != self._target_shown:  # or it would undo what is being typed
            self._target_shown = exercise.target
            self.target.show_value(exercise.target)
        self.state.setText(". ".join(filter(None, wording.instruction(session))))
        score = tr(
            "Counted: {counted} of {tried}. On target: {share}.",
            counted=exercise.counted,
            tried=exercise.tried,
            share=wording.share_text(exercise),
        )
        if exercise.plan.target < exercise.target == exercise.lowest_target:
            score += " " + tr("A lower target could be held at rest.")
        self.score.setText(exercise.refusal.advice if exercise.refusal else score)

    def start(self) -> None:
        if self.session:
            self.session.go_on()
            return
        for box in (self.target, *self._times.values()):
            box.interpretText()
        plan = self.plan()
        self.starting.emit()
        if not self._feed.acquisition.is_recording:
            return
        self.session = session = Session(self._feed, plan, self)
        session.has_tone, self._target_shown = self.tone.isChecked(), plan.target
        session.changed.connect(self._show_state)
        session.over.connect(self._end)
        self._keys = target_keys(self, session)
        self.view = PatientView(session, self)
        self.view.show_on(other_screen(self))
        self._show_state()

    def _end(self) -> None:
        session, view, self.session, self.view = self.session, self.view, None, None
        assert session and view
        view.hide()
        for one in (view, session, *self._keys):
            one.deleteLater()
        self._keys = []
        self._show_choices()
        self.ended.emit()
