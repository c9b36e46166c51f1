"""The check before recording: a row beside each signal, and what to do about it."""

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtWidgets import QFrame, QHeaderView, QTableWidget, QTableWidgetItem

from emgstudio.core.foundation.text import tr
from emgstudio.core.live.check import CHECKED_S, TOPICS, VERDICTS, Check, Finding, check_channel
from emgstudio.core.signal.shapes import is_envelope
from emgstudio.gui.kit.jobs import Jobs
from emgstudio.gui.kit.theme import colours, icon
from emgstudio.gui.kit.widgets import label, tip
from emgstudio.gui.live.scope import TOP, Scope

COLUMN_WIDTH, MOST_ADVICE, MOST_NAMED = 96, 3, 3
SMOOTH_FOR = 30
"""Checks for which a channel is still drawn as an envelope: at rest, one looks like raw noise."""
KEPT_S = 10.0
"""Time for which a verdict on rest stands without rest: a lead gone bad looks like a burst."""


class CheckTable(QTableWidget):
    def __init__(self, scope: Scope) -> None:
        super().__init__(0, len(TOPICS))
        self._scope = scope
        self.checks: list[Check] = []
        """For each of the scope's lanes."""
        self._smooth_for: list[int] = []
        self._at_rest: dict[int, tuple[int, Check]] = {}
        """By column: the last check that had rest, after the feed's position then."""
        self.advice = label(wrap=True)
        self.advice.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.advice.setFixedHeight(4 * self.fontMetrics().lineSpacing() + 2)
        c = colours()
        self._icons = {
            "good": icon("check-circle", c.statuses["accepted"]),
            "unknown": icon("help-circle-outline", c.faint),
            "poor": icon("alert", c.statuses["doubtful"]),
            "bad": icon("close-thick", c.envelope),
        }
        self.setAccessibleName(tr("Signal check"))
        self.setHorizontalHeaderLabels([tr(title) for title in TOPICS.values()])
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.setTabKeyNavigation(False)
        self.setIconSize(QSize(16, 16))
        self.setWordWrap(False)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        across, down = self.horizontalHeader(), self.verticalHeader()
        across.setFixedHeight(TOP)
        for n in range(len(TOPICS)):
            self.setColumnWidth(n, max(COLUMN_WIDTH, across.sectionSizeHint(n)))
        across.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setFixedWidth(across.length())
        down.hide()
        down.setMinimumSectionSize(1)
        down.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.currentCellChanged.connect(self._advise)
        self.jobs = Jobs(self, 1, heavy=True)
        self._timer = QTimer(self, interval=1000)
        self._timer.timeout.connect(self.look)
        self._timer.start()

    def start_afresh(self) -> None:
        self.jobs.cancel("check")
        self._smooth_for, self._at_rest = [], {}
        self._show([])
        self.look()

    def look(self) -> None:
        scope, feed = self._scope, self._scope.feed
        if not (feed and self.jobs.is_idle and self.isVisible()):
            return
        rate_hz, units, lanes = feed.rate_hz, [setup.unit for setup in feed.setups], scope.lanes
        start, stop = max(0, feed.position - round(CHECKED_S * rate_hz)), feed.position
        raw, is_active = scope.raw.read(start, stop), scope.is_active(start, stop)
        kept = {n: one for n, (at, one) in self._at_rest.items() if stop - at <= KEPT_S * rate_hz}
        if feed.status.state == "lost":  # or its last good seconds would go on passing
            raw[:] = float("nan")

        def judge(_: object) -> tuple[list[Check], list[bool]]:
            checks = [
                check_channel(raw[:, n], rate_hz, units[n], is_active[:, n], kept.get(n))
                for n in lanes
            ]
            is_long = len(raw) > 2 * rate_hz and feed.status.state != "lost"
            return checks, [is_envelope(one, rate_hz) for one in raw.T] if is_long else []

        def show(found: tuple[list[Check], list[bool]]) -> None:
            self._show(found[0])
            judged = zip(lanes, found[0], strict=True)
            self._at_rest |= {n: (stop, one) for n, one in judged if not one.lacks_rest}
            if found[1]:
                left = self._smooth_for or [0] * len(found[1])
                pairs = zip(found[1], left, strict=True)
                self._smooth_for = [SMOOTH_FOR if is_smooth else n - 1 for is_smooth, n in pairs]
                scope.show_as_sent([n > 0 for n in self._smooth_for])

        self.jobs.start("check", judge, show)

    def _show(self, checks: list[Check]) -> None:
        self.checks = checks
        self.setRowCount(len(checks))
        for row, check in enumerate(checks):
            for place, finding in enumerate(check.findings.values()):
                item = QTableWidgetItem(self._icons[finding.verdict], finding.figure)
                item.setToolTip(tip(finding.text))
                item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, finding.text)
                self.setItem(row, place, item)
        self._advise()

    def _advise(self) -> None:
        """On the cell that has the focus, or else on the gravest findings."""
        feed = self._scope.feed
        titles = [feed.setups[n].title for n in self._scope.lanes] if feed else []
        found = list(zip(titles, (check.worst for check in self.checks), strict=False))
        if self.hasFocus() and 0 <= (row := self.currentRow()) < len(found):
            finding = list(self.checks[row].findings.values())[self.currentColumn()]
            self.advice.setText(f"{titles[row]}: {finding.text}")
        else:
            self.advice.setText(_advice(found))


def _advice(found: list[tuple[str, Finding]]) -> str:
    names: dict[str, list[str]] = {}
    for title, finding in sorted(found, key=lambda one: -VERDICTS.index(one[1].verdict)):
        if finding.verdict != "good":
            names.setdefault(finding.text, []).append(title)
    if found and not names:
        return tr("Every channel looks good. Ask for a contraction, and see that it shows.")
    lines = (
        text
        if len(own) == len(found) > 1
        else f"{', '.join(own[:MOST_NAMED])}{'…' * (len(own) > MOST_NAMED)}: {text}"
        for text, own in list(names.items())[:MOST_ADVICE]
    )
    return "\n".join(lines)
