"""`open_review`, and the review that it gives a script."""

import os
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from emgstudio.api.analysis import ANALYSES
from emgstudio.api.common_options import OVERWRITE
from emgstudio.api.exporting import export_options, run_export
from emgstudio.api.options import listed, number, values_of, whole_number
from emgstudio.api.options import path as as_path
from emgstudio.api.work import Table, Work, burst_table, detection_notices
from emgstudio.core.foundation.errors import EditError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.repetitions.proposals import propose, repeat
from emgstudio.core.results.ruined import ruin_warning
from emgstudio.core.review import edits
from emgstudio.core.review.review import SCRIPT
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.bursts import Burst
from emgstudio.core.signal.gain import gain_warning
from emgstudio.core.signal.recording import Recording
from emgstudio.core.study.pending_detection import complete
from emgstudio.core.study.reading_notes import needs_gain
from emgstudio.io.patients.filing import apply_filing
from emgstudio.io.recordings.source.answers import AnsweredKind, Answers
from emgstudio.io.reviews.opening import Opened, Request, open_reviewed

if TYPE_CHECKING:
    import pandas

Numbers = int | Iterable[int]


def open_review(
    path: str | os.PathLike[str],
    rate_hz: float | None = None,
    *,
    replace_rate: bool = False,
    unit: str | None = None,
    gain: float = 1.0,
    time_column: str | None = None,
    time_unit: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    kinds: Mapping[str, AnsweredKind] | None = None,
) -> "Review":
    """Open a recording, or a review file, with its saved bursts or else with fresh detections.

    The answers are those of `read`. If none is given, those saved with the review are used.
    """
    given = Answers(
        rate_hz, replace_rate, unit, gain, time_column, time_unit, decimal, encoding, kinds or {}
    )
    answers = given if given != Answers() else None
    opened = open_reviewed(Request(str(as_path(path)), answers, who=SCRIPT))
    apply_filing(opened)
    found = complete(opened.study, opened.review)
    failed = (text for one in found.values() if one.failed for text in one.notices)
    gain_doubt = [gain_warning()] if needs_gain(opened.now) else []
    doubts = (*gain_doubt, *opened.study.recording.assumptions, *opened.notices, *failed)
    for text in dict.fromkeys(doubts):
        warnings.warn(text, stacklevel=2)
    return Review(opened, answers, detection_notices(opened.review.state, found))


class Review:
    """A recording's bursts and corrections. Get one from `open_review`.

    A burst is named by its channel and its number in the table's `burst` column. Times are
    seconds from the first sample. An edit that cannot be made as asked raises `EmgStudioError`,
    and changes nothing.
    """

    def __init__(self, opened: Opened, answers: Answers | None, notices: list[str]) -> None:
        self._opened, self._answers, self._notices = opened, answers, notices
        self._review = opened.review

    @property
    def recording(self) -> Recording:
        return self._opened.study.recording

    def bursts(self, channel: str | None = None, *, rejected: bool = False) -> "pandas.DataFrame":
        """The burst table, of one channel or of all; with `rejected`, those are listed too."""
        study = self._opened.now
        tracks = study.state.reviewed() if channel is None else [self._track(channel)]
        notices = [*filter(None, [ruin_warning(study, tracks)]), *self._notices]
        return _frame(burst_table(study, tracks, rejected), notices)

    def move(
        self, channel: str, burst: int, onset_s: float | None = None, offset_s: float | None = None
    ) -> None:
        """Move a burst's onset, its offset or both."""
        track = self._track(channel)
        moved = _numbered(track, burst)
        start = moved.start if onset_s is None else _sample(track, onset_s)
        stop = moved.stop if offset_s is None else _sample(track, offset_s)
        lowest, highest = edits.room(track, track.index(moved.id))
        _check_span(start, stop, lowest <= start and stop <= highest)
        self._review.move_edges(track.key, moved.id, start, stop)

    def add(self, channel: str, onset_s: float, offset_s: float) -> int:
        """Returns the new burst's number. It takes the place of any rejected ones there."""
        track = self._track(channel)
        start, stop = _sample(track, onset_s), _sample(track, offset_s)
        covered = (track.bursts[index] for index in track.between(start, stop))
        _check_span(start, stop, all(map(edits.gives_way, covered)))
        added = self._review.add(track.key, start, stop)
        return self._track(channel).index(added) + 1

    def split(self, channel: str, burst: int, at_s: float) -> None:
        track = self._track(channel)
        whole, at = _numbered(track, burst), _sample(track, at_s)
        if not whole.start < at < whole.stop:
            raise EditError(tr("That time is not inside the burst."))
        self._review.split(track.key, whole.id, at)

    def join(self, channel: str, burst: Numbers, last: int | None = None) -> None:
        """Join the bursts from `burst` to `last`; a lone one is joined with the next."""
        track, numbers = self._track(channel), listed(burst)
        if last is not None:
            numbers.append(last)
        elif len(numbers) == 1:
            numbers.append(whole_number(numbers[0]) + 1)
        self._review.merge(track.key, self._ids(channel, numbers))

    def accept(self, channel: str, burst: Numbers) -> None:
        self._review.accept(self._ids(channel, burst))

    def reject(self, channel: str, burst: Numbers) -> None:
        """The others keep their numbers."""
        self._review.reject(self._ids(channel, burst))

    def label(self, channel: str, burst: Numbers, label: str, note: str | None = None) -> None:
        texts = {"label": label} | ({} if note is None else {"note": note})
        if not all(isinstance(text, str) for text in texts.values()):
            raise EditError(tr("A label or a note must be text."))
        self._review.annotate(self._ids(channel, burst), None, **texts)

    def repeat_corrections(self, channel: str) -> int:
        """Correct the channel's untouched bursts as others were corrected, and return how many.

        It is one step for `undo`. Where the likeness is not plain, it does nothing.
        """
        proposals = propose(self._opened.now, self._review.log, self._track(channel))
        return repeat(self._review, proposals)

    def undo(self) -> None:
        """Take back the last edit made through this object."""
        if self._review.undo_action is None:
            raise EditError(tr("There is nothing to undo."))
        self._review.undo()

    def analyse(self, name: str, /, **options: Any) -> "pandas.DataFrame":
        """The table that the command `name` prints. The review is left as it was.

        A flag such as `--window-ms` is the keyword `window_ms`, and `--from` is `from_`. What the
        command says in words is in the result's `attrs["notices"]`.
        """
        analysis = ANALYSES[name]
        known = [*analysis.options, OVERWRITE]
        work = Work(known, values_of(name, known, options), self._opened, self._answers)
        return _frame(analysis.run(work), work.notices)

    def export(self, path: str | os.PathLike[str], format: str, **options: Any) -> None:
        """Write what `emgstudio export` does, with its flags as keywords."""
        known = export_options()
        values = values_of("export", known, options | {"out": path, "format": format})
        run_export(Work(known, values, self._opened, self._answers))

    def save(self) -> Path:
        """Write the review, and return where. It warns if that is not the usual place."""
        opened, log = self._opened, self._review.log
        if not log or log[-1].who != SCRIPT:
            self._review.note(phrase("Save"))  # so that it is not taken for a person's review
        if notice := opened.store.save(opened.saved()):
            warnings.warn(notice, stacklevel=2)
        return opened.store.path

    def _track(self, channel: str) -> Track:
        track = self._opened.now.find(str(channel))
        if not track.is_reviewed:
            raise EditError(tr("{name} is hidden or not a muscle.", name=track.setup.name))
        return track

    def _ids(self, channel: str, numbers: Numbers) -> set[int]:
        track = self._track(channel)
        return {_numbered(track, one).id for one in listed(numbers)}


def _numbered(track: Track, given: object) -> Burst:
    if not 1 <= (place := whole_number(given)) <= len(track.bursts):
        raise EditError(
            tr(
                "{name} has no burst {number}. It has {count}, numbered from 1.",
                name=track.setup.name,
                number=place,
                count=len(track.bursts),
            )
        )
    return track.bursts[place - 1]


def _sample(track: Track, given: object) -> int:
    if not -0.5 <= (time_s := number(given)) * track.rate_hz <= track.size + 0.5:
        raise EditError(tr("{time:g} s is outside the recording.", time=time_s))
    return track.sample_at(time_s)


def _check_span(start: int, stop: int, is_free: bool) -> None:
    if stop <= start:
        raise EditError(tr("The offset must come after the onset."))
    if not is_free:
        raise EditError(tr("That would overlap another burst."))


def _frame(table: Table, notices: list[str]) -> "pandas.DataFrame":
    import pandas

    columns = table.columns or (list(table.rows[0]) if table.rows else [])
    frame = pandas.DataFrame(table.rows, columns=list(columns))
    frame.attrs["notices"] = list(notices)
    return frame
