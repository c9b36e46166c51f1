"""Opening a recording in the background, and asking about whatever its file leaves open."""

import importlib
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from emgstudio.core.foundation.errors import EmgStudioError, RateNeededError
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.gui.dialogs.files import file_to_open
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.jobs import Jobs
from emgstudio.gui.kit.prompts import ask_text
from emgstudio.gui.kit.widgets import ask

if TYPE_CHECKING:
    from emgstudio.gui.dialogs.batch_dialog import BatchDialog
    from emgstudio.gui.document.session import Session
    from emgstudio.io.patients.filing import Filing
    from emgstudio.io.recordings.source.answers import Answers
    from emgstudio.io.recordings.source.reader import Preview
    from emgstudio.io.reviews.opening import Opened, Request

_ALL_SETTINGS = "all settings"
"""The topic of the dialog that shows every setting, with whatever the reader had to say."""
_NEW_GAIN = "new gain"
"""Among the topics while a gain that was typed there has yet to replace the channels' own."""


class Host(Protocol):
    """What holds the open recording."""

    session: "Session | None"

    def secure_work(self) -> bool: ...
    def show_recording(self, opened: "Opened", pane: str, filing: "Filing | None") -> bool: ...


def _first_pane(opened: "Opened") -> str:
    from emgstudio.gui.document.opening_task import opening_task

    return "task" if opening_task(opened) else ""


class Opener(QObject):
    """It imports the rest of the program only when needed, so that the window starts at once."""

    def __init__(self, window: QWidget, host: Host) -> None:
        super().__init__(window)
        self._window, self._host = window, host
        self.jobs = Jobs(self, 2)
        self.queue: list[str] = []
        self.batch: BatchDialog | None = None

    def warm_up(self) -> None:
        """Load what detection needs while the user is still choosing a file."""
        self.jobs.start(
            "warm up",
            lambda _: importlib.import_module("emgstudio.core.detection.warm_up").warm_up(),
            lambda _: None,
        )

    def browse(self) -> None:
        if path := file_to_open(self._window, tr("Open a recording")):
            self.open_path(str(path))

    def open_path(self, path: str, answers: "Answers | None" = None) -> None:
        from emgstudio.io.reviews.opening import Request

        self.open(Request(path, answers))

    def open(self, request: "Request", pane: str = "") -> None:
        from emgstudio.core.gait.steps import strides_in
        from emgstudio.io.patients.filing import apply_filing
        from emgstudio.io.recordings.source.reader import Preview
        from emgstudio.io.reviews.opening import open_reviewed

        # Saved first, since the file to be read may be the very review that is open.
        if not self._host.secure_work():
            return
        preview, session = Preview(), self._host.session
        state = session.document.review.log[-1:] if session else None

        def read(progress: Progress) -> tuple["Opened", "Filing | None"]:
            opened = open_reviewed(request, progress, preview)
            filing = apply_filing(opened, progress)
            strides_in(opened.now)  # so that the first paint does not wait for them
            return opened, filing

        def done(found: tuple["Opened", "Filing | None"]) -> None:
            (opened, filing), now = found, self._host.session
            if (
                now
                and now.document.opened.store.path == opened.store.path
                and now.document.review.log[-1:] != state
            ):
                self.open(request, pane)  # it was edited meanwhile, so what was read is out of date
            elif self._settles_a_doubt(request, opened):
                return
            else:
                if _NEW_GAIN in request.asked:
                    _drop_own_gains(opened)
                if (
                    self._host.show_recording(opened, pane or _first_pane(opened), filing)
                    and not opened.is_simulation
                ):
                    preferences.add_recent(str(Path(request.path).absolute()))

        def failed(error: EmgStudioError) -> None:
            from emgstudio.io.recordings.source.answers import Answers
            from emgstudio.io.recordings.source.rate_words import rate_needed

            if (
                isinstance(error, RateNeededError) and request.added is None
            ) or preview.decimal_unclear:
                question = str(error)
                if isinstance(error, RateNeededError):
                    question = (
                        str(rate_needed(preview.rate_lines))
                        if preview.rate_lines
                        else tr("This file does not state its sampling rate.")
                    )
                self._ask(request, request.answers or Answers(), preview, question)
            else:
                ask(self._window, str(error))

        self.jobs.start(
            "open",
            read,
            done,
            tr("Reading {name}", name=Path(request.path).name.partition("?")[0]),
            failed,
        )

    def ask_again(self) -> None:
        from emgstudio.core.study.reading_notes import muscle_gains

        opened = self._opened()
        settled = frozenset(question.topic for question in opened.preview.questions)
        self._ask(
            replace(opened.request, path=opened.parts[0].path, asked=settled),
            opened.parts[0].answers,
            opened.preview,
            tr("Change what was read wrongly. Your corrections are kept."),
            muscle_gains(opened.now),
        )

    def as_second_rater(self) -> None:
        about = tr(
            "A second person reviews this recording under their own name, without seeing the "
            "first review. Giving the same name again carries on with theirs."
        )
        opened = self._opened()
        if name := ask_text(self._window, tr("Review as a second rater"), tr("Name"), about=about):
            self.open(opened.for_rater(name))

    def simulate(self) -> None:
        from emgstudio.gui.dialogs.simulate_dialog import SimulateDialog

        if (dialog := SimulateDialog(self._window)).run():
            self.open_path(dialog.path())

    def show_batch(self) -> None:
        from emgstudio.gui.dialogs.batch_dialog import BatchDialog

        if self.batch is None:
            self.batch = BatchDialog(self._window)
            self.batch.review_wanted.connect(self._go_through)
        self.batch.show()

    def next_file(self) -> None:
        if self.queue and self._host.secure_work():
            self.open_path(self.queue.pop(0))

    def close(self) -> None:
        self.jobs.close()
        if self.batch:
            self.batch.jobs.close()

    def _go_through(self, paths: list[Any]) -> None:
        self.queue = list(paths)
        self.next_file()

    def _opened(self) -> "Opened":
        assert self._host.session is not None
        return self._host.session.document.opened

    def _settles_a_doubt(self, request: "Request", opened: "Opened") -> bool:
        """Ask about the first guess not yet confirmed, if there is one, and then read again."""
        from emgstudio.core.study.reading_notes import muscle_gains

        guesses, preview = opened.study.recording.assumptions, opened.preview
        if not guesses or opened.is_simulation:
            return False
        request, answers = replace(request, path=opened.parts[0].path), opened.parts[0].answers
        gains = (
            None
            if _NEW_GAIN in request.asked or not opened.store.exists
            else muscle_gains(opened.now)
        )
        question = next((q for q in preview.questions if q.topic not in request.asked), None)
        if question:
            from emgstudio.gui.dialogs.question_dialog import QuestionDialog

            dialog = QuestionDialog(self._window, Path(request.path), answers, question)
            if dialog.run():
                request = replace(request, asked=request.asked | {question.topic})
                if dialog.wants_more:
                    self._ask(request, answers, preview, question.text, gains)
                else:
                    self.open(replace(request, answers=dialog.answers()))
            return True
        others = [text for text in guesses if text not in [q.text for q in preview.questions]]
        if not others or _ALL_SETTINGS in request.asked:
            return False
        self._ask(request, answers, preview, " ".join(others), gains)
        return True

    def _ask(
        self,
        request: "Request",
        answers: "Answers",
        preview: "Preview",
        question: str,
        gains: list[float] | None = None,
    ) -> None:
        from emgstudio.gui.dialogs.import_dialog import ImportDialog

        dialog = ImportDialog(self._window, Path(request.path), answers, preview, question, gains)
        if dialog.run():
            asked = request.asked | {_ALL_SETTINGS, *([_NEW_GAIN] if dialog.has_new_gain else [])}
            self.open(replace(request, answers=dialog.answers(), asked=asked))


def _drop_own_gains(opened: "Opened") -> None:
    """Opening does so itself only for a gain other than 1 and than the one it last read with."""
    from emgstudio.io.reviews.rereading import without_own_gains

    opened.request = replace(opened.request, asked=opened.request.asked - {_NEW_GAIN})
    state = without_own_gains(opened.review.state, opened.study.recording)
    if state != opened.review.state:
        opened.review.apply(phrase("Change channel"), state)
        opened.study, opened.unsaved = opened.now, True
