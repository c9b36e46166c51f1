"""One doubt about how a file was read, with the signal and its bursts under each answer."""

from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QButtonGroup, QDialogButtonBox, QRadioButton, QWidget

from emgstudio.core.cleaning.steps import clean
from emgstudio.core.detection import pipeline
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import EmgStudioError, RateNeededError, SettingsError
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import tr
from emgstudio.core.results.result import FAINT, Chart, Series
from emgstudio.core.review.tracks import State
from emgstudio.core.signal.recording import Channel
from emgstudio.core.study.reading_notes import reading_line
from emgstudio.core.study.study import Study
from emgstudio.gui.charts.charts import Charts
from emgstudio.gui.kit.jobs import Jobs
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.kit.widgets import button, column, label, menu_text, row
from emgstudio.io.recordings.reading import read_recording
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.recordings.source.questions import Question

PREVIEWED_SAMPLES = 60_000
COLUMNS_DRAWN = 500
ANSWER_WIDTH = 390
MOST_SHOWN = 2


@dataclass(frozen=True)
class _Outcome:
    charts: list[Chart]
    line: str


def _outcome(
    path: Path, answers: Answers, numbers: tuple[int, ...], progress: Progress
) -> _Outcome:
    try:
        recording, has_rate = read_recording(path, answers, progress), True
    except RateNeededError:  # the signal can be shown meanwhile, by sample number
        recording, has_rate = read_recording(path, replace(answers, rate_hz=1e3), progress), False
    muscles = [c for c in recording.channels if c.kind == "emg" and not c.is_blank]
    shown = [recording.channels[n] for n in numbers] or (muscles or recording.channels)[:1]
    charts = [_chart(c, recording.envelopes.get(c.name), has_rate) for c in shown]
    if not has_rate:
        return _Outcome(charts, tr("You type the sampling rate next."))
    return _Outcome(charts, reading_line(Study(recording, State.of(recording))))


def _chart(channel: Channel, envelope: bool | None, has_rate: bool) -> Chart:
    samples, spans, told = channel.part(0, PREVIEWED_SAMPLES), [], tr("not measured")
    if channel.kind == "emg" and has_rate:
        settings = Settings()
        try:
            cleaned = clean(samples, channel.rate_hz, settings.cleaning, envelope=envelope)
            (found,) = pipeline.run([cleaned], settings)
            samples, spans = cleaned.samples, found.spans.tolist()
            told = tr("bursts: {count}", count=len(spans))
        except SettingsError:
            pass  # the rate is too low to measure it, which the chart's title says
    starts = np.unique(np.linspace(0, len(samples), COLUMNS_DRAWN, endpoint=False).astype(int))
    lows, highs = np.fmin.reduceat(samples, starts), np.fmax.reduceat(samples, starts)
    bottom, top = np.fmin.reduce(lows), np.fmax.reduce(highs)
    series = [
        Series("band", np.divide(span, channel.rate_hz), np.full(2, bottom), far=np.full(2, top))
        for span in spans[:200]
    ]
    x = np.repeat(starts, 2) / (channel.rate_hz if has_rate else 1)
    series.append(Series("line", x, np.column_stack((lows, highs)).ravel(), FAINT))
    along = tr("Time (s)") if has_rate else tr("Sample number")
    return Chart(f"{channel.name}: {told}", along, channel.unit, series)


def _advice(channels: int) -> list[str]:
    advice = [tr("Choose the one that matches what was recorded.")]
    if channels > MOST_SHOWN:
        advice += [tr("The first {shown} of {count} are shown.", shown=MOST_SHOWN, count=channels)]
    if channels > 1:
        advice += [tr('It holds for them all; to answer for each, press "None of these…".')]
    return advice


class QuestionDialog(Dialog):
    def __init__(self, parent: QWidget, path: Path, answers: Answers, question: Question) -> None:
        super().__init__(parent, tr("How to read {name}", name=path.name))
        self._answers = [choice.applied_to(answers) for choice in question.choices]
        self._jobs = Jobs(self, 1)
        self.wants_more = False
        """Whether none of the answers will do, and all the settings should be shown."""
        self.choices = QButtonGroup(self)
        self.charts = [Charts(colours()) for _ in self._answers]
        self.lines = [
            label(tr("Reading {name}", name=path.name), True, True) for _ in self._answers
        ]
        cards, shown = row(), question.channels[:MOST_SHOWN]
        for number, choice in enumerate(question.choices):
            option = QRadioButton(menu_text(choice.text))
            option.setChecked(number == 0)
            self.choices.addButton(option, number)
            self.charts[number].viewport().installEventFilter(self)
            self.lines[number].setMinimumHeight(2 * self.fontMetrics().lineSpacing())
            card = column(option, self.lines[number])
            card.insertWidget(1, self.charts[number], 1)
            cards.addLayout(card, 1)
            self._jobs.start(
                number,
                partial(_outcome, path, self._answers[number], shown),
                partial(self._show, number),
                failed=partial(self._refuse, number),
            )
        more = button(tr("None of these…"), self._ask_for_more)
        self.buttons.addButton(more, QDialogButtonBox.ButtonRole.ResetRole)
        self.lay_out(
            tr("Open"),
            label(question.text, wrap=True, bold=True),
            label(" ".join(_advice(len(question.channels))), wrap=True, faint=True),
            cards,
        )
        self.resize(ANSWER_WIDTH * max(2, len(self._answers)), 580 if len(shown) > 1 else 420)
        self.choices.button(0).setFocus()

    def answers(self) -> Answers:
        return self._answers[self.choices.checkedId()]

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.MouseButtonPress:
            self.choices.button([c.viewport() for c in self.charts].index(watched)).click()
        return False

    def done(self, result: int) -> None:
        self._jobs.close()
        for chart in self.charts:
            chart.viewport().removeEventFilter(self)
        super().done(result)

    def _ask_for_more(self) -> None:
        self.wants_more = True
        self.accept()

    def _show(self, number: int, outcome: _Outcome) -> None:
        self.charts[number].show_charts(outcome.charts)
        self.lines[number].setText(outcome.line)

    def _refuse(self, number: int, error: EmgStudioError) -> None:
        self.lines[number].setText(str(error))
        self.choices.button(number).setEnabled(False)
