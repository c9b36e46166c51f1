"""How bursts are found. Every change takes effect at once, keeps corrections, and can be undone."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction, QEnterEvent
from PySide6.QtWidgets import QApplication, QToolButton, QWidget

from emgstudio.core.analysis.table import channel_summary
from emgstudio.core.cleaning.settings import BANDS_HZ
from emgstudio.core.detection.base import CONDITIONERS, METHODS
from emgstudio.core.detection.presets import PRESETS, Preset, presets_of, with_preset
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.parameters import Value
from emgstudio.core.foundation.text import fixed, tr
from emgstudio.core.review.tracks import Track
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.kit.fields import Chooser
from emgstudio.gui.kit.parameter_form import ParameterForm
from emgstudio.gui.kit.prompts import ask_text
from emgstudio.gui.kit.widgets import (
    button,
    column,
    form,
    having,
    holder,
    label,
    row,
    scrolling,
    tip,
)
from emgstudio.io.storage.user_presets import save_preset, user_presets

CLEANING_SHOWN = ("low_hz", "high_hz", "mains", "heartbeat")
TASKLESS_PRESETS = ("lifts",)
"""The others are reached by choosing their task."""


class MethodPanel(QWidget):
    def __init__(self, document: Document, traces: Traces, actions: Mapping[str, QAction]) -> None:
        super().__init__()
        self._document, self._traces = document, traces
        self._own_presets = user_presets()
        self._showing: object = None
        # With the pointer or the focus here, a change is likely, so its preview is prepared.
        self._resting = QTimer(self, singleShot=True, interval=100)
        self._resting.timeout.connect(self._get_ready)
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._get_ready_soon)
        traces.view.moved.connect(self._get_ready_soon)
        self.scope = Chooser(tr("Apply to"), chosen=self._use_scope)
        self.preset = Chooser(tr("Preset"), chosen=self._use_preset)
        self.method = Chooser(
            tr("Method"), chosen=lambda name: self._apply(lambda s: s.with_method(name))
        )
        self.conditioner = Chooser(
            tr("Envelope"),
            {c.name: tr(c.title) for c in CONDITIONERS},
            lambda name: self._apply(lambda s: replace(s, conditioner=CONDITIONERS[name]())),
        )
        self.band = Chooser(tr("Band"), chosen=self._use_band)
        self.basic = ParameterForm(lambda k, s: not s.advanced)
        self.advanced = ParameterForm(lambda k, s: s.advanced)
        self.envelope = ParameterForm()
        self.cleaning = ParameterForm(lambda key, _: key in CLEANING_SHOWN)
        for parameters in (self.basic, self.advanced, self.envelope, self.cleaning):
            parameters.changed.connect(self._set)
        self._conditioner_row = holder(form((tr("Envelope"), self.conditioner)))
        self._differing, self._result = label(wrap=True, faint=True), label(wrap=True, faint=True)
        self._same = button(tr("Use these for all channels"), self._use_everywhere)
        self._again = button(actions["detect"].iconText(), actions["detect"].trigger)
        self._forget = button(tr("Delete preset"), self._delete_preset)
        self._more = holder(
            column(
                self.advanced,
                label(tr("Cleaning"), bold=True),
                form((tr("Band"), self.band)),
                self.cleaning,
                button(tr("Save as a preset…"), self._save_preset),
                self._forget,
            )
        )
        self._more.hide()
        self.more = having(
            QToolButton(),
            text=tr("Cleaning and more"),
            checkable=True,
            autoRaise=True,
            arrowType=Qt.ArrowType.RightArrow,
        )
        self.more.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.more.toggled.connect(self._unfold)
        expect = actions["expect"]
        counting = button(expect.text(), expect.trigger, expect.statusTip())
        self._controls = holder(
            column(
                form(
                    (tr("Apply to"), self.scope),
                    (tr("Preset"), self.preset),
                    (tr("Method"), self.method),
                ),
                self._conditioner_row,
                self.envelope,
                self.basic,
                self._differing,
                self._same,
            )
        )
        self._extras = holder(column(counting, row(self.more, None), self._more))
        self.setLayout(
            column(
                scrolling(
                    column(self._controls, self._result, self._again, self._extras, None, margin=8)
                )
            )
        )
        for signal in (document.changed, document.selected, traces.arrived):
            signal.connect(self._show)
        self._show()

    def enterEvent(self, event: QEnterEvent) -> None:
        self._get_ready()

    def _get_ready_soon(self, *_: object) -> None:
        self._resting.start()

    def _get_ready(self) -> None:
        if self.underMouse() or self.isAncestorOf(self.window().focusWidget() or self.window()):
            self._traces.previews.get_ready(self.targets())

    def targets(self) -> list[Track]:
        """The tracks that a change goes to, the current one first."""
        track = self._document.track
        if track.is_lane or not (self._traces.view.sets_all or track.settings.method.joint):
            return [track]
        return sorted(self._document.state.analysed(), key=lambda other: other.key != track.key)

    def _use_scope(self, scope: str) -> None:
        self._traces.view.sets_all = scope == "all" or self.scope.count() == 1
        self._show()

    def _unfold(self, shown: bool) -> None:
        self._more.setVisible(shown)
        self.more.setArrowType(Qt.ArrowType.DownArrow if shown else Qt.ArrowType.RightArrow)

    def _apply(self, change: Callable[[Settings], Settings], gesture: object = None) -> None:
        """Detection follows the settings on show; each channel keeps the rest of its cleaning."""
        if not (targets := self.targets()):
            return
        try:
            shown = targets[0].settings
            new = change(targets[0].settings)
            changes = {
                k: v for k, v in new.cleaning.values().items() if v != getattr(shown.cleaning, k)
            }
            detection = (new.method, new.conditioner) != (shown.method, shown.conditioner)
            if new.method.joint and not targets[0].is_lane:
                targets = self._document.state.analysed()
            settings = {
                t.key: replace(
                    new if detection else t.settings,
                    cleaning=t.settings.cleaning.changed(**changes),
                )
                for t in targets
            }
        except EmgStudioError as error:
            self._document.said.emit(str(error))
        else:
            self._document.edit(lambda review: review.configure(settings, gesture))
        self._showing = None
        self._show()

    def _set(self, key: str, value: Value) -> None:
        # A run of changes to one control, as of a slider, is one step to undo.
        self._apply(
            lambda settings: settings.changed({key: value}),
            ("parameter", key, self._document.selection.key, self.scope.key),
        )

    def _use_band(self, band: tuple[float, ...]) -> None:
        self._apply(
            lambda settings: settings.changed(dict(zip(("low_hz", "high_hz"), band, strict=False)))
        )

    def _built_in(self) -> dict[str, Preset]:
        track = self._document.track
        return presets_of(track.settings) | ({} if track.is_lane else PRESETS)

    def _task_preset(self) -> str:
        task = self._document.task
        return task.preset if task else "general"

    def _presets(self) -> dict[tuple[bool, str], Settings]:
        own = {} if self._document.track.is_lane else self._own_presets
        return {(False, n): p.settings for n, p in self._built_in().items()} | {
            (True, n): s for n, s in own.items()
        }

    def _use_preset(self, key: tuple[bool, str] | None) -> None:
        if key not in self._presets() or key is None:
            return
        preset, (own, name) = self._presets()[key], key
        if name in PRESETS and not own:  # only these have a band of their own
            self._apply(lambda s: with_preset(s, name))
        else:
            self._apply(lambda s: preset if own else replace(preset, cleaning=s.cleaning))

    def _use_everywhere(self) -> None:
        settings = self._document.track.settings
        tracks = self._document.state.analysed()
        self._document.edit(
            lambda review: review.configure(
                {t.key: t.settings.detecting_like(settings) for t in tracks}
            )
        )

    def _save_preset(self) -> None:
        if name := ask_text(self, tr("Save as a preset"), tr("Name")):
            self._store_preset(name, self._document.track.settings.portable())

    def _delete_preset(self) -> None:
        self._store_preset(self.preset.key[1], None)

    def _store_preset(self, name: str, settings: Settings | None) -> None:
        try:
            save_preset(name, settings)
        except EmgStudioError as error:
            self._document.said.emit(str(error))
        self._own_presets, self._showing = user_presets(), None
        self._show()

    def _show(self) -> None:
        track = self._document.track
        muscles = self._document.state.analysed()
        self._result.setText(self._outcome(track))
        self._again.setVisible(track.is_reviewed and track.from_earlier_auto)
        showing = (
            track.key,
            track.setup,
            track.settings,
            self.scope.key,
            self._task_preset(),
            [(t.setup.title, t.settings) for t in muscles],
        )
        if showing == self._showing:
            return
        self._showing, settings = showing, track.settings
        for group in (self._controls, self._extras):
            group.setVisible(track.is_reviewed)
        scopes = {
            "all": tr("All muscles ({count})", count=len(muscles)),
            "one": tr("Only {name}", name=track.setup.title),
        }
        self.scope.offer(
            {"one": track.setup.title} if track.is_lane or len(muscles) == 1 else scopes,
            "all" if self._traces.view.sets_all else "one",
        )
        self.method.offer(
            {m.name: tr(m.title) for m in METHODS if m.joint or not track.is_lane},
            settings.method.name,
        )
        self.method.setToolTip(tip(f"{tr(settings.method.title)}: {tr(settings.method.summary)}."))
        self.conditioner.show_key(settings.conditioner.name)
        paired = settings.method.usual_conditioner is not None
        self._conditioner_row.setVisible(paired)
        self.envelope.show_values(settings.conditioner if paired else None)
        for parameters in (self.basic, self.advanced):
            parameters.show_values(settings.method)
        self.cleaning.show_values(settings.cleaning)
        band = settings.cleaning.low_hz, settings.cleaning.high_hz
        bands: dict[object, str] = {hz: tr(text) for text, hz in BANDS_HZ.items()}
        self.band.offer(
            bands if band in bands else {(): tr("Custom")} | bands, band if band in bands else ()
        )
        self._show_preset(track)
        others = [
            t.setup.title
            for t in muscles
            if (t.settings.name, t.settings.method, t.settings.conditioner)
            != (settings.name, settings.method, settings.conditioner)
        ]
        differing = bool(others) and not track.is_lane
        names = ", ".join(others[:3]) + (" …" if len(others) > 3 else "")
        self._differing.setText(
            tr(
                "These are the settings of {name}. Different on: {others}",
                name=track.setup.title,
                others=names,
            )
        )
        self._differing.setVisible(differing)
        self._same.setVisible(differing)

    def _show_preset(self, track: Track) -> None:
        presets, built_in = self._presets(), self._built_in()
        settings = track.settings
        same = [
            key
            for key, p in presets.items()
            if (p.name, p.method) == (settings.name, settings.method)
            and (p.conditioner == settings.conditioner or not p.method.usual_conditioner)
        ]
        of_task = False, self._task_preset()
        chosen = self.preset.key if self.preset.key and self.preset.key[1] not in PRESETS else None
        same.sort(key=lambda key: (key != chosen, not key[0], key != of_task))
        key = next(iter(same), ())
        titles: dict[object, str] = {of_task: tr("As for the task")} if of_task in presets else {}
        for own, name in presets:
            if own or name not in PRESETS or name in TASKLESS_PRESETS or (own, name) == key:
                titles.setdefault((own, name), name if own else tr(built_in[name].title))
        self.preset.offer(titles if same else {(): tr("Custom")} | titles, key)
        self.preset.setToolTip(tip(tr(built_in[key[1]].help) if key and not key[0] else ""))
        self._forget.setVisible(bool(key and key[0]))

    def _outcome(self, track: Track) -> str:
        if not track.is_reviewed:
            return tr(
                "Bursts are found on the muscles in view. If “{name}” is one, tick it and set its "
                "kind under Channels.",
                name=track.setup.title,
            )
        if track.pending:
            return tr("Finding bursts…")
        summary = channel_summary(track)
        found = self._traces.found(track)
        lines = [tr("No burst was found on this channel. Spectrum and Fatigue use all of it.")]
        if summary["count"]:
            text = tr(
                "Bursts on this channel: {count}, lasting {duration} s on average, active "
                "{active}% of the time.",
                count=summary["count"],
                duration=fixed(summary["mean_duration_s"], 2),
                active=fixed(summary["active_percent"], 0),
            )
            lines = [text]
        if track.from_earlier_auto:
            text = tr(
                "An earlier version found these bursts, and they stay as they are. Detecting again "
                "uses the new detector, and keeps the bursts that you have checked."
            )
            return "\n\n".join([*lines, text])
        if found and (removed := found.detection.removed):
            parts = {
                tr("{hz:g} Hz hum", hz=removed.hum_hz or 0): removed.hum_hz,
                tr("heartbeats ({count})", count=len(removed.beats_s)): removed.beats_s,
                tr("spikes ({count})", count=len(removed.spikes_s)): removed.spikes_s,
            }
            if listed := ", ".join(text for text, present in parts.items() if present):
                lines.append(
                    tr(
                        "Ignored in finding them: {what}. Show “Removed noise” to see it.",
                        what=listed,
                    )
                )
        return "\n\n".join([*lines, *(found.detection.notices if found else ())])
