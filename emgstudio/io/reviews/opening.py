"""A recording together with its review: what the window and the commands open."""

import hashlib
import os
from dataclasses import dataclass, replace
from pathlib import Path
from urllib.parse import parse_qsl

from emgstudio.core.detection.presets import PRESETS
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import EmgStudioError, ReadError, cannot_open
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.gait.steps import is_walk
from emgstudio.core.review.movement_lane import (
    empty_lane,
    labelled_stretches,
    with_lane,
    with_segments,
)
from emgstudio.core.review.review import PROGRAMS, Review
from emgstudio.core.review.tracks import MOVEMENTS, State, Track
from emgstudio.core.signal.recording import Recording
from emgstudio.core.signal.second_recording import join
from emgstudio.core.simulation.demos import DEMOS, simulate
from emgstudio.core.study.study import Study
from emgstudio.core.tasks.assessing import with_task
from emgstudio.io.recordings.reading import read_recording
from emgstudio.io.recordings.recovery import recover
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.recordings.source.reader import Preview
from emgstudio.io.reviews import places
from emgstudio.io.reviews.finding import SIMULATION, Found, is_review, load, review_at
from emgstudio.io.reviews.fitting import fit, holds_same_samples, mark_of, signature
from emgstudio.io.reviews.format import Part, Saved
from emgstudio.io.reviews.rereading import as_read_now, under_new_gain, under_new_names
from emgstudio.io.reviews.store import Store
from emgstudio.io.storage.file_names import reachable


@dataclass(frozen=True)
class Request:
    path: str
    """A recording, a review file, or a simulation such as "simulation:bursts?seed=2&cycles=9"."""
    answers: Answers | None = None
    """None takes those kept with the review."""
    default_answers: Answers | None = None
    """For a recording whose review keeps none."""
    rater: str = ""
    added: tuple[Part, ...] | None = None
    """Further recordings on the same timeline; None takes those kept with the review."""
    read_only: bool = False
    """It will not be saved, so a large file need not be read through just to fingerprint it."""
    start: Saved | None = None
    """What to begin with, if there is no review yet."""
    fresh: bool = False
    """Ignore any saved review. What is opened this way is not for saving."""
    who: str = ""
    """For the log, if known already."""
    asked: frozenset[str] = frozenset()
    """The topics of the questions that the user has just answered."""


@dataclass
class Opened:
    study: Study
    review: Review
    store: Store
    parts: tuple[Part, ...]
    signatures: dict[str, str]
    rater: str
    notices: list[str]
    """About the review; those about the file are the recording's."""
    unsaved: bool
    """Whether there is something to keep already, such as an answer, before any edit."""

    request: Request
    preview: Preview

    @property
    def is_simulation(self) -> bool:
        return self.parts[0].path.startswith(SIMULATION)

    @property
    def is_reviewed(self) -> bool:
        """Whether it has a saved review, or has been edited since it was opened."""
        return self.store.exists or bool(self.review.log)

    @property
    def own_files(self) -> tuple[Path, ...]:
        """What no export may replace: the recordings, the files they refer to, and the review."""
        return self.store.path, *(Path(part.path) for part in self.parts), *self.preview.companions

    def for_rater(self, name: str) -> Request:
        """The same channels, set up alike, but with none of this review's bursts."""
        tracks = (
            Track(
                t.key,
                t.size,
                t.rate_hz,
                t.setup,
                Settings(cleaning=t.settings.cleaning),
                pair=t.pair,
            )
            for t in self.review.state.tracks
            if not t.is_lane
        )
        own = self.review.state
        state = State(tuple(tracks), own.events, event_names=own.event_names, gait=own.gait)
        state = replace(state, assessment=own.assessment)
        start = Saved(self.parts, self.signatures, state, rater=name)
        return Request(self.parts[0].path, rater=name, start=start)

    def for_trying(self, added: tuple[Part, ...] = ()) -> "Opened":
        """A copy to change at will, which is not for saving; with further recordings, if given."""
        study, state = self.study, self.review.state
        preview = Preview(companions=list(self.preview.companions))
        for part in added:
            other = _read(part.path, part.answers, preview=preview)
            study = Study(join(study.recording, other, part.offset_s), state)
            now = {channel.name: signature(channel) for channel in study.recording.channels}
            state, _ = fit(state, now, study.recording, now)
        review = Review(state, self.review.who, self.review.log, self.review.last_id)
        parts = (*self.parts, *added)
        return replace(self, study=study, review=review, parts=parts, preview=preview)

    def saved(self) -> Saved:
        review = self.review
        return Saved(
            self.parts, self.signatures, review.state, tuple(review.log), review.last_id, self.rater
        )

    @property
    def now(self) -> Study:
        return self.study.at(self.review.state)


def open_reviewed(
    request: Request, progress: Progress = no_progress, preview: Preview | None = None
) -> Opened:
    """Raises `ReadError`. No review is written, and nothing is detected yet."""
    try:
        path, sha256, found = _locate(request, lambda share: progress(0.2 * share))
    except (EmgStudioError, OSError) as error:
        if isinstance(error, OSError):
            read_recording(request.path)  # which says what is wrong with the file
        raise cannot_open(Path(request.path).name, error) from None
    found.saved = found.saved or request.start
    preview = preview or Preview()
    found, answers, recording = _matched(
        request, path, sha256, found, lambda share: progress(0.2 + 0.8 * share), preview
    )
    saved, notices = found.saved, found.notices
    changed = saved is not None and saved.parts[0].sha256 != sha256
    unseen = saved is not None and bool(saved.log) and all(e.who in PROGRAMS for e in saved.log)
    if saved and not changed and not unseen and answers == saved.parts[0].answers:
        recording = replace(recording, assumptions=())  # the user has been through them
    parts = [Part(path, sha256, answers)]
    for part in saved.parts[1:] if request.added is None and saved else request.added or ():
        try:
            own = Preview(companions=preview.companions)  # so that they are protected too
            added = _read(part.path, part.answers, preview=own)
            joined = join(recording, _as_reviewed(added, part, saved), part.offset_s)
            if saved and request.added is None and _is_stranger(saved, recording, joined):
                raise ReadError(
                    tr(
                        "{name} is now a different recording, so it is left out.",
                        name=Path(part.path).name,
                    )
                )
            recording = joined
        except EmgStudioError as error:
            if request.added is not None:
                raise
            notices.append(str(error))
        parts.append(part)
    signatures = {channel.name: signature(channel) for channel in recording.channels}
    review = _review(recording, signatures, found, changed, answers)
    if path.startswith(SIMULATION) and not saved:
        review.state = with_task(review.state, DEMOS[_simulation(path)[0]].task)
    review.who = request.who
    if saved and request.answers and answers != saved.parts[0].answers:
        review.note(phrase("Change how the file is read"))  # so that a batch does not undo it
    elif unseen and request.asked:
        review.note(phrase("Confirm how the file is read"))  # so that it is not asked again
    unsaved = bool((found.notices and saved) or (unseen and request.asked)) or tuple(parts) != (
        saved.parts if saved else (Part(path, sha256),)
    )
    rater = saved.rater if saved else request.rater
    study = Study(recording, review.state)
    opened = Opened(
        study,
        review,
        found.store,
        tuple(parts),
        signatures,
        rater,
        notices,
        unsaved or ((bool(saved) or bool(request.asked)) and not found.store.exists),
        replace(request, answers=None, added=None, start=None),
        preview,
    )
    found.store.start_from(opened.saved())
    return opened


def _matched(
    request: Request, path: str, sha256: str, found: Found, progress: Progress, preview: Preview
) -> tuple[Found, Answers, Recording]:
    """The recording as read, with a review only if that is of its samples.

    A name can be used again, and so can a header whose samples are in another file.
    """

    def answers_for(saved: Saved | None) -> Answers:
        if request.answers or not saved:
            return request.answers or request.default_answers or Answers()
        kept = saved.parts[0].answers
        return (
            kept if saved.parts[0].sha256 == sha256 else replace(kept, kinds={}, time_column=None)
        )

    answers = answers_for(found.saved)
    is_same_file = found.saved is not None and found.saved.parts[0].sha256 == sha256
    try:
        recording = _read(path, answers, progress, preview)
    except ReadError:
        if is_same_file or answers == answers_for(None):
            raise
        recording = _read(path, answers := answers_for(None), progress, preview)
    recording = _as_reviewed(recording, Part(path, sha256, answers), found.saved)

    def fits(saved: Saved) -> bool:
        same_file = saved.parts[0].sha256 == sha256 and not preview.companions
        return same_file or holds_same_samples(saved.signatures, recording.channels)

    if found.saved is None or found.saved is request.start or fits(found.saved):
        return found, answers, recording
    if is_review(Path(request.path)):
        raise _not_where_it_was(found.saved.parts[0])
    found = review_at(path, sha256, request.rater, fits)
    if answers != answers_for(found.saved):
        recording = _read(path, answers := answers_for(found.saved), progress, preview)
    return found, answers, recording


def _as_reviewed(recording: Recording, part: Part, saved: Saved | None) -> Recording:
    """Release 0.1 put the rows of a clock that skips ticks end to end, and its markers count so."""
    if saved is None or not recording.assumptions:  # it did so only while the unit was a guess
        return recording
    marks = set(map(mark_of, saved.signatures.values()))

    def is_known(one: Recording) -> bool:
        return any(mark_of(signature(channel)) in marks for channel in one.channels)

    if is_known(recording):
        return recording
    closed_up = read_recording(part.path, part.answers, closes_skips=True)
    return closed_up if is_known(closed_up) else recording


def _is_stranger(saved: Saved, before: Recording, joined: Recording) -> bool:
    """Whether the channels that were joined on have known names, but other samples."""
    added = joined.channels[len(before.channels) :]
    then = {c.name: saved.signatures[c.name] for c in added if c.name in saved.signatures}
    return bool(then) and not holds_same_samples(then, added)


def _locate(request: Request, progress: Progress) -> tuple[str, str, Found]:
    """The recording's path, its fingerprint and its review."""
    path, sha256, found = request.path, "", None
    if not path.startswith(SIMULATION) and is_review(Path(path)):
        found = load(Path(path).resolve())
        if found.saved is None:
            raise ReadError(tr("The review file is damaged."))
        path, sha256 = _recording_of(Path(request.path).resolve(), found.saved.parts[0])
    if path.startswith(SIMULATION):
        sha256 = hashlib.sha256(path.encode()).hexdigest()
        return path, sha256, found or review_at(path, sha256, request.rater)
    recording = Path(os.path.abspath(path))  # noqa: PTH100 - a link's review goes beside the link
    recording = reachable(recording.parent.resolve() / recording.name)
    if not recording.is_file():
        raise FileNotFoundError(path)
    recover(recording, progress)  # before its fingerprint is taken
    if not found and (
        request.fresh or (request.read_only and not places.may_have_review(recording))
    ):
        return str(recording), "", Found(Store(places.beside(recording)))
    sha256 = sha256 or places.fingerprint(recording, progress)
    if found and found.saved and found.saved.parts[0].sha256 != sha256:
        found.store.set_aside_first("earlier")
    return str(recording), sha256, found or review_at(str(recording), sha256, request.rater)


def _recording_of(review: Path, part: Part) -> tuple[str, str]:
    """Where the review says it is, or else a file of the same content in the review's folder.

    It comes with its fingerprint, if that is the review's.
    """
    if part.path.startswith(SIMULATION):
        return part.path, ""
    stated = Path(part.path)
    for path in (stated, *sorted(review.parent.iterdir())):
        if path.suffix == stated.suffix and path.is_file():
            if places.fingerprint(path) == part.sha256:
                return str(path), part.sha256
    if stated.is_file():  # perhaps the same samples, saved again
        return part.path, ""
    raise _not_where_it_was(part)


def _not_where_it_was(part: Part) -> ReadError:
    return ReadError(
        tr(
            "Its recording, {name}, is not where it was. Put the two in one folder.",
            name=Path(part.path).name,
        )
    )


def _read(
    path: str, answers: Answers, progress: Progress = no_progress, preview: Preview | None = None
) -> Recording:
    if not path.startswith(SIMULATION):
        return read_recording(path, answers, progress, preview)
    kind, values = _simulation(path)
    seed = str(values.pop("seed", 0))
    return simulate(kind, int(seed) if seed.isdecimal() else -1, values).recording


def _simulation(path: str) -> tuple[str, dict[str, object]]:
    kind, _, query = path.removeprefix(SIMULATION).partition("?")
    return kind, dict(parse_qsl(query))


def _review(
    recording: Recording, signatures: dict[str, str], found: Found, changed: bool, answers: Answers
) -> Review:
    if saved := found.saved:
        saved = under_new_gain(saved, recording)
        if not changed and len(saved.parts) == 1:
            saved, moved = as_read_now(under_new_names(saved, signatures), recording, signatures)
            if moved:
                found.store.set_aside_first("earlier")
                text = tr(
                    "This version reads {names} differently, and the markers were carried over. "
                    "Check them.",
                    names=", ".join(moved[:6]),
                )
                found.notices.append(text)
        before = saved.parts[0].answers.kinds
        answered = {
            key.casefold() for key, kind in answers.kinds.items() if before.get(key) != kind
        }
        state, lost = fit(saved.state, saved.signatures, recording, signatures, answered)
        if lost:
            found.store.set_aside_first("earlier")
            text = tr(
                "The signal of {names} is not what it was when it was reviewed, so its review "
                "starts again. The earlier review file is kept beside the new one.",
                names=", ".join(lost[:6]),
            )
            found.notices.append(text)
        elif changed:
            found.notices.append(
                tr("The recording's file has changed since it was reviewed. Check the markers.")
            )
        review = Review(state, log=saved.log, last_id=saved.last_id)
        if found.store.exists and not lost:
            return review
    else:
        review = Review(State.of(recording))
        if is_walk(Study(recording, review.state)):
            review.state = State.of(recording, PRESETS["gait"].settings)
    if not review.state.find(MOVEMENTS) and (stretches := labelled_stretches(recording.events)):
        lane = with_segments(empty_lane(recording), stretches, review.new_id)
        review.state = with_lane(review.state, lane)
    return review
