"""Finishing, filing and opening live recordings: one just stopped, or one that a kill cut off."""

import contextlib
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.text import tr
from emgstudio.gui.home.desk import Bookmark, Desk
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.banner import Banner
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.kit.widgets import ask
from emgstudio.gui.live import takes
from emgstudio.gui.live.takes import Take
from emgstudio.io.patients.clinic import Clinic

if TYPE_CHECKING:
    from emgstudio.gui.live.studio import Stopped


class _Kept(NamedTuple):
    path: Path
    bookmark: Bookmark | None
    notices: list[str]
    trouble: str = ""


def _bookmark(take: Take) -> Bookmark | None:
    return Bookmark(Clinic(take.clinic, True), take.patient_id) if take.patient_id else None


def _finish(take: Take, stopped: "Stopped | None", who: str) -> _Kept:
    """It cannot be cancelled. While the disk is full, the take stays noted, to be offered again."""
    from emgstudio.gui.home.filing import file_take
    from emgstudio.gui.live.first_review import write_first_review
    from emgstudio.io.live.staging import remove_if_filed

    path, notices, trouble = Path(take.path), [], ""
    if stopped:
        with stopped.acquisition as acquisition:
            acquisition.stop()
            notices, trouble = stopped.notices, acquisition.status.write_error
    try:
        notices = notices + write_first_review(take, who, stopped.phases if stopped else None)
        if (bookmark := _bookmark(take)) and not trouble:
            staged, day = path, take.time.date()
            path = file_take(bookmark, day, staged, take.what == takes.MVC)
            if filed := remove_if_filed(staged, bookmark.clinic, bookmark.patient_id, day):
                path = filed
            else:
                notices.append(tr("A second copy stays in {path}.", path=staged))
    except EmgStudioError as error:
        trouble = trouble or str(error)
    if trouble:
        later = tr("The recording is in {path}. Home offers to finish it later.", path=path)
        return _Kept(path, None, notices, f"{trouble} {later}")
    takes.forget(take)
    return _Kept(path, bookmark, notices)


class Keeper:
    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        self.sitting: object = None
        """The Record page's own, which outlives it."""
        self.under_way: set[str] = set()
        self._notices: dict[Path, list[str]] = {}

    def keep(
        self, stopped: "Stopped", is_awaited: Callable[[], bool], again: Callable[[], object]
    ) -> None:
        """It is opened if it `is_awaited` still. With nothing to keep, `again` is called then."""
        self._start(stopped.take, stopped, is_awaited, again)

    def recover(self, take: Take, is_awaited: Callable[[], bool]) -> None:
        self._start(take, None, is_awaited, lambda: None)

    def notices_for(self, path: str) -> list[str]:
        """What is to be said of a recording when it is first opened."""
        return self._notices.pop(Path(path).absolute(), [])

    def _start(
        self,
        take: Take,
        stopped: "Stopped | None",
        is_awaited: Callable[[], bool],
        again: Callable[[], object],
    ) -> None:
        desk, who = self.desk, preferences.user_name()
        self.under_way.add(take.path)

        def done(kept: _Kept) -> None:
            self.under_way.discard(take.path)
            self._notices[kept.path] = kept.notices
            if kept.trouble:
                ask(desk.window, kept.trouble)
            if is_awaited():
                # Its page first, which is then there should the opening be cancelled.
                desk.pages.show_page(kept.bookmark)
                desk.pages.open_filed(kept.path, pane="normalisation" * (take.what == takes.MVC))
            else:
                preferences.add_recent(str(kept.path))
                desk.said.emit(tr("The recording is saved as {name}.", name=kept.path.name))

        def failed(error: EmgStudioError) -> None:
            self.under_way.discard(take.path)
            takes.forget(take)
            if is_awaited():
                again()
            ask(desk.window, str(error))

        desk.change(lambda _: _finish(take, stopped, who), done, failed=failed)


class UnfinishedBanner(Banner):
    """Offers the oldest recording that was never finished."""

    def __init__(self, keeper: Keeper) -> None:
        super().__init__(colours().alarm, (tr("Open it"), self._open), (tr("Leave it"), self._drop))
        self._keeper = keeper
        self._take: Take | None = None

    def refresh(self) -> None:
        busy = set(self._keeper.under_way)

        def find(_: object) -> tuple[Take | None, str]:
            take, code = next((t for t in takes.unfinished() if t.path not in busy), None), ""
            if take and (mark := _bookmark(take)):
                code = tr("a patient whose record cannot be read")
                with contextlib.suppress(EmgStudioError):
                    code = mark.clinic.patient(mark.patient_id).code
            return take, code

        self._keeper.desk.reading.start("unfinished", find, self._show)

    def _show(self, found: tuple[Take | None, str]) -> None:
        self._take, code = found
        if take := self._take:
            when = f"{take.time:%Y-%m-%d %H:%M}"
            self.say(
                tr("The recording of {when}, of {code}, was not finished.", when=when, code=code)
                if code
                else tr("The recording of {when} was not finished.", when=when)
            )
        else:
            self.say("")

    def _open(self) -> None:
        if take := self._take:
            self.say("")
            window = self._keeper.desk.window
            self._keeper.recover(take, lambda: window.findChild(UnfinishedBanner) is not None)

    def _drop(self) -> None:
        if take := self._take:
            takes.forget(take)
            self._keeper.desk.said.emit(tr("It stays in {path}.", path=take.path))
            self.refresh()
