"""The viewer and its panels, put together for one open recording."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QSplitter, QStackedWidget, QTabWidget, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.core.review.tracks import Track
from emgstudio.core.review.worklist import Tally, retally, tally
from emgstudio.core.signal.recording import UNKNOWN_UNIT
from emgstudio.core.tasks.assessing import unmet_needs
from emgstudio.gui.dialogs.launcher import Launcher
from emgstudio.gui.dialogs.repeat_dialog import RepeatDialog
from emgstudio.gui.document.offers import Offers
from emgstudio.gui.document.session import Session
from emgstudio.gui.document.view import View
from emgstudio.gui.kit.banner import Banner
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.kit.widgets import column, having, holder, menu_text, row
from emgstudio.gui.panels.burst_table import BurstTable
from emgstudio.gui.panels.channel_panel import ChannelPanel
from emgstudio.gui.panels.edit_bar import EditBar
from emgstudio.gui.panels.method_panel import MethodPanel
from emgstudio.gui.panels.offer_button import OfferButton
from emgstudio.gui.panels.quality_panel import QualityPanel
from emgstudio.gui.panels.reading_banners import GainBanner
from emgstudio.gui.panels.task_box import TaskBox
from emgstudio.gui.panes.lower_tabs import LowerTabs
from emgstudio.gui.panes.task_guide import show_guide
from emgstudio.gui.report.gathering import reread
from emgstudio.gui.stack.stack import Stack
from emgstudio.gui.viewer.corrections import Corrections
from emgstudio.gui.viewer.hits import Hit
from emgstudio.gui.viewer.legend import Legend
from emgstudio.gui.viewer.stage import Stage
from emgstudio.gui.viewer.viewer import Viewer
from emgstudio.io.reviews.opening import Request

_OWN_KEYS = Qt.ShortcutContext.WidgetShortcut
SIDE_WIDTH = 268
TABLE_SHARE, PANE_SHARE = 0.22, 0.52
CONTEXT: dict[str, list[str | None]] = {
    "burst": [
        "accept",
        "reject",
        None,
        "split",
        "merge",
        "snap",
        "label",
        "history",
        None,
        "delete",
        "exclude",
    ],
    "suggestion": ["accept", "reject"],
    "span": ["exclude", "exclude_all", "add", "include"],
    "empty": ["add", "onset_here", "offset_here", None, "zoom_all", "one_channel"],
    "phase": ["label", "times", "delete"],
}


class Workspace(QWidget):
    view: View
    corrections: Corrections
    dialogs: Launcher
    edit_bar: EditBar
    side: QTabWidget

    updated = Signal()
    """What can be done, or what the status bar should say, may have changed."""
    read = Signal(str)
    """The time and value under the pointer."""

    def __init__(self, session: Session, actions: Mapping[str, QAction]) -> None:
        super().__init__()
        document, traces = session.document, session.traces
        self.session = session
        self.document = document
        self.view = session.view
        self._actions = actions
        self._tallies: dict[str, tuple[Track, Tally]] = {}
        self._shares = {False: TABLE_SHARE, True: PANE_SHARE}
        self._shows_pane = False
        self.viewer = Viewer(document, traces, self.view)
        self.stack = Stack(document, traces, self.view, actions)
        self._front = QStackedWidget()
        own_keys = [a for a in actions.values() if a.shortcutContext() == _OWN_KEYS]
        self.legend = Legend()
        for stage in (self.viewer, self.stack):
            self._front.addWidget(stage)
            stage.canvas.addActions(own_keys)
            stage.canvas.painted.connect(self._describe)
            stage.pointer.menu_wanted.connect(self._context_menu)
            stage.pointer.read.connect(self.read)
        self.corrections = Corrections(document, self.view, lambda: self.stage)
        self.edit_bar = EditBar(document, self.view, actions, self._front)
        self.offers = Offers(document)
        self.offer = OfferButton(self.offers, actions["fit"])
        self.table = BurstTable(document, traces)
        self.method = MethodPanel(document, traces, actions)
        self.channels = ChannelPanel(document, actions, session.muscles)
        self.quality = QualityPanel(document, traces)
        self.task = TaskBox(document, actions)
        self.side = having(QTabWidget(), documentMode=True, minimumWidth=230)
        self.side.tabBar().setAccessibleName(tr("Side panel"))
        for panel, title in (
            (self.method, tr("Detection")),
            (self.channels, tr("Channels")),
            (self.quality, tr("Quality")),
        ):
            self.side.addTab(panel, title)
        self.tabs = LowerTabs(document, self.view, self.table)
        self.dialogs = Launcher(document, self, self.method.targets)
        self.notices = Banner(
            colours().notice,
            (tr("Set the unit or gain"), lambda: self.side.setCurrentWidget(self.channels)),
            (tr("Name the muscles…"), self.channels.name_muscles),
            (tr("Open the filed copy"), self._open_copy),
            (tr("OK"), self._dismiss),
        )
        self.gain = GainBanner(document)
        self.alarm = Banner(
            colours().alarm, (tr("Save the review elsewhere…"), actions["save_elsewhere"].trigger)
        )
        self._lay_out()
        self.setFocusProxy(self._front)
        self.view.changed.connect(self._bring_to_front)
        for signal in (
            document.changed,
            document.selected,
            document.proposed,
            self.view.changed,
            session.autosave.changed,
        ):
            signal.connect(self.updated)
        session.autosave.changed.connect(self._show_failure)
        session.told.connect(self._show_notices)
        self.task.chosen.connect(self._take_up_task)
        self.viewer.phases.menu_wanted.connect(self._strip_menu)
        self.quality.counted.connect(self._count_faults)
        self.tabs.switched.connect(self._share_height)
        self.viewer.pointer.quality_wanted.connect(self._show_quality)
        self._bring_to_front()
        self.quality.refresh()
        self.gain.show_if_needed()
        self._follow_language()
        self._show_notices()
        self._show_failure()

    def _lay_out(self) -> None:
        upper = column(self.alarm, self.gain, self.notices)
        upper.addWidget(self._front, 1)
        under = row(self.offer)
        under.insertWidget(0, self.legend, 1)
        upper.addLayout(under)
        upper.addWidget(self.edit_bar)
        upper.setSpacing(0)
        self._rows = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._side_column = holder(column(self.task, self.side))
        across = QSplitter(childrenCollapsible=False)
        for splitter, main, other, sizes in (
            (
                self._rows,
                holder(upper),
                self.tabs,
                [round(10000 * (1 - TABLE_SHARE)), round(10000 * TABLE_SHARE)],
            ),
            (across, self._rows, self._side_column, [1000, SIDE_WIDTH]),
        ):
            splitter.addWidget(main)
            splitter.addWidget(other)
            splitter.setSizes(sizes)
        across.setStretchFactor(0, 1)
        self.setLayout(column(across))

    @property
    def stage(self) -> Stage:
        return self.stack if self.view.is_stacked else self.viewer

    def needs_met(self) -> dict[str, bool]:
        document = self.document
        selection = self.document.selection
        tracks = self.document.state.reviewed()
        task = document.task
        return {
            "recording": True,
            "file": not document.opened.is_simulation,
            "bursts": bool(tracks),
            "settled": bool(tracks) and not any(track.pending for track in tracks),
            "muscle": document.track.is_reviewed,
            "selection": bool(
                selection.ids or selection.suggestion or selection.footfall or selection.phase
            ),
            "burst": selection.current is not None,
            "marker": selection.current is not None or bool(selection.footfall or selection.phase),
            "timed": selection.current is not None or selection.phase is not None,
            "task": task is not None,
            "phases": bool(task and task.phases),
            "proposal": document.is_proposing and bool(document.phases),
            "marked_phases": bool(task and task.phases) and not document.is_proposing,
            "history": selection.current is not None and not self.view.is_rating_blind,
            "undo": bool(document.review.undo_action),
            "redo": bool(document.review.redo_action),
        }

    def counts_text(self) -> str:
        counts = Tally()
        for track in self.document.state.reviewed():
            earlier, own = self._tallies.get(track.key) or (track, tally(track))
            own = own if earlier is track else retally(earlier, own, track)
            self._tallies[track.key] = track, own
            counts += own
        text = tr("{bursts} bursts, {checked} checked, {doubtful} doubtful", **vars(counts))
        if counts.bursts == 1:
            text = tr("1 burst, {checked} checked, {doubtful} doubtful", **vars(counts))
        return text + (
            tr(", {count} suggested", count=counts.suggested) if counts.suggested else ""
        )

    def show_pane(self, name: str) -> None:
        self.view.set(is_stacked=False)
        self.tabs.show_pane(name)

    def choose_task(self) -> None:
        self._show_side(True)
        self.task.chooser.setFocus()
        self.task.chooser.showPopup()

    def show_guide(self) -> None:
        show_guide(self, self.document)

    def magnify(self, factor: float) -> None:
        self.view.magnify(self.document.selection.key, factor)

    def deselect(self) -> None:
        self.document.select(self.document.selection.key)
        self.setFocus()

    def fit_to_corrections(self) -> None:
        """By repeating them where there are others like them, and else by tuning the method."""
        if self.offers.proposals:
            dialog = RepeatDialog(self.offers, self.session.traces, self)
            if dialog.run() or not dialog.wants_tuning:
                return
        self.dialogs.fit(False)

    def detect_again(self) -> None:
        self.session.traces.resume()
        self.document.edit(
            lambda review: review.detect_again([track.key for track in review.state.analysed()])
        )
        self.document.said.emit(tr("Detected again; your corrections are kept."))

    def toggle_side(self) -> None:
        self._show_side(self.side.isHidden())

    def clear_cache(self) -> None:
        self.document.study.signals.clear()
        self.document.study.results.clear()

    def _bring_to_front(self) -> None:
        """The rows take the room of the table too, which in blind rating would give them away."""
        wanted = self.stack if self.view.is_stacked else self.viewer
        if self._front.focusProxy() is not wanted:
            self.tabs.setVisible(not self.view.is_stacked)
            self._front.setCurrentWidget(wanted)
            self._front.setFocusProxy(wanted)
            wanted.setFocus()

    def _show_side(self, shown: bool) -> None:
        for part in (self.side, self._side_column):
            part.setVisible(shown)

    def _take_up_task(self) -> None:
        self.setFocus()  # the correcting keys are letters, which in the box would choose anew
        if task := self.document.task:
            self.view.frame(task)
            self.show_pane(task.pane)
            if unmet_needs(self.document.study, task):
                self.channels.name_muscles()

    def _describe(self) -> None:
        self.legend.describe(self.stage.canvas)

    def _share_height(self, shows_pane: bool) -> None:
        """A pane needs more room than the table.

        Each keeps the share that the user last gave it.
        """
        sizes = self._rows.sizes()
        if shows_pane != self._shows_pane and (total := sum(sizes)):
            self._shares[self._shows_pane], self._shows_pane = sizes[1] / total, shows_pane
            lower = round(total * self._shares[shows_pane])
            self._rows.setSizes([total - lower, lower])

    def _count_faults(self, count: int) -> None:
        self.side.setTabText(2, f"{tr('Quality')} ({count})" if count else tr("Quality"))

    def _show_quality(self) -> None:
        self._show_side(True)
        self.side.setCurrentWidget(self.quality)

    def _show_failure(self) -> None:
        failure = self.session.autosave.failure
        self.alarm.say(
            tr("Your latest changes are not saved. {cause}", cause=failure) if failure else ""
        )

    def _show_notices(self) -> None:
        words = " ".join(self.session.notices)
        self.notices.buttons[0].setVisible(UNKNOWN_UNIT in words)
        self.notices.buttons[1].setVisible(any(n in words for n in self.session.muscle_notices))
        self.notices.buttons[2].setVisible(self.session.copy_notice in self.session.notices)
        self.notices.say(words)

    def _follow_language(self) -> None:
        opened = self.document.opened
        if self.session.follow_language():
            self.document.run(
                "notices",
                lambda study, progress: reread(opened, study, progress).recording.notices,
                self.session.take_file_notices,
            )

    def _open_copy(self) -> None:
        request = Request(str(self.session.copies[0].path), rater=self.document.opened.rater)
        self.document.reopen.emit(request, "")

    def _dismiss(self) -> None:
        self.session.notices.clear()
        self._show_notices()
        self.setFocus()

    def _context_menu(self, hit: Hit, at: QPoint) -> None:
        if self.document.selection.span_s:
            kind = "span"
        elif hit.burst:
            kind = "burst"
        else:
            kind = "suggestion" if hit.suggestion else "empty"
        first = ["include", None] if hit.excluded and kind != "span" else []
        self._show_menu([*first, *CONTEXT[kind]], at, kind in ("span", "empty"))

    def _strip_menu(self, at: QPoint) -> None:
        own = CONTEXT["phase"] if self.document.selection.phase else []
        self._show_menu([*own, None, "accept_phases", "propose_phases"], at, True)

    def _show_menu(self, names: list[str | None], at: QPoint, offers_phases: bool) -> None:
        menu = QMenu(self)
        for name in names:
            if name:
                menu.addAction(self._actions[name])
            else:
                menu.addSeparator()
        if offers_phases and (task := self.document.task) and not self.view.is_stacked:
            menu.addSeparator()
            for kind in task.phases:
                text = menu_text(tr("New phase: {name}", name=tr(kind.title)))
                add = partial(self.corrections.phases.add, self.viewer.pointed_s, kind)
                menu.addAction(text).triggered.connect(lambda _=False, add=add: add())
        # The pointer's place is kept meanwhile, since splitting and adding go by it.
        self.stage.canvas.setProperty("menu_open", True)
        menu.exec(at)
        self.stage.canvas.setProperty("menu_open", False)
        menu.deleteLater()
