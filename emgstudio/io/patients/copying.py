"""Copying recordings into a visit, with all that they need to open the same way there."""

import contextlib
import hashlib
import os
import shutil
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from emgstudio.core.foundation.errors import RateNeededError, ReadError, cannot_open
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import tr
from emgstudio.io.patients import record_files as files
from emgstudio.io.patients.names import without_name
from emgstudio.io.patients.records import Filed, Patient, Visit
from emgstudio.io.patients.steps import step_of
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.recordings.source.reader import Preview
from emgstudio.io.reviews import places
from emgstudio.io.reviews.finding import HEADERS, SIMULATION
from emgstudio.io.reviews.format import Encoder, Saved
from emgstudio.io.reviews.opening import Opened, Request, open_reviewed
from emgstudio.io.reviews.raters import other_reviews
from emgstudio.io.storage.atomic import write_bytes
from emgstudio.io.storage.file_names import fitted, suits_windows
from emgstudio.io.storage.safe_text import for_file_name

INCOMING, ABANDONED_S = ".incoming", 24 * 3600.0


@dataclass
class Arrival:
    """A recording as it is before it is copied."""

    source: str
    filed: Filed
    files: dict[Path, str] = field(default_factory=dict)
    """Where each goes in the recording's own folder."""
    review: Saved | None = None
    other_reviews: list[Saved] = field(default_factory=list)
    """Other raters', and those that were set aside."""

    @property
    def reviews(self) -> list[Saved]:
        return [*filter(None, [self.review]), *self.other_reviews]

    def walks(self) -> list[Path]:
        pooled = self.review.state.gait.walks if self.review and self.files else ()
        return [Path(self.source).parent / name for name, _ in pooled]


def planned(
    paths: Iterable[str | os.PathLike[str]], patient: Patient, visit: Visit, progress: Progress
) -> list[Arrival]:
    """One for each recording among `paths`, and for each walk that these are pooled with."""
    waiting = list(dict.fromkeys(os.fspath(path) for path in paths))
    arrivals: dict[str, Arrival] = {}
    refused: dict[Path, ReadError] = {}
    for done, path in enumerate(waiting):
        told = step_of(progress, done, len(waiting))
        try:
            one = arrival_of(path, told)
        except ReadError as error:
            refused[Path(path).resolve()] = error
            continue
        earlier = arrivals.get(one.filed.content)
        if earlier is None or (one.review and not earlier.review):
            arrivals[one.filed.content] = one
            waiting += [str(walk) for walk in one.walks() if walk.is_file()]
    # Dropped together, a recording's companions and joined files are no recordings of their own.
    owners = {path.resolve(): one for one in arrivals.values() for path in list(one.files)[1:]}
    for path_refused, refusal in refused.items():
        if path_refused not in owners:
            raise refusal
    kept: list[Arrival] = []
    for one in arrivals.values():
        if one.review or Path(one.source).resolve() not in owners:
            kept.append(one)
            _name(one, patient)
            one.filed = next(
                (f for f in visit.recordings if f.content == one.filed.content), one.filed
            )
    return kept


def content_of(path: Path, sha256: str, companions: Iterable[Path]) -> str:
    """As `Filed.content`. Raises `OSError`."""
    if path.suffix.lower() not in HEADERS:
        return sha256
    return places.fingerprint(
        next((p for p in companions if p.suffix.lower() not in HEADERS), path)
    )


def arrival_of(path: str, progress: Progress) -> Arrival:
    """Raises `ReadError` for what is no recording. One that only lacks an answer is let in."""
    preview, opened = Preview(), None
    try:
        opened = open_reviewed(Request(path), progress, preview)
    except ReadError as error:
        if not (isinstance(error, RateNeededError) or preview.decimal_unclear):
            raise
    sources = [part.path for part in opened.parts] if opened else [str(Path(path).absolute())]
    first, key = sources[0], files.new_id("r")
    held = _laid_out([Path(s) for s in sources if not s.startswith(SIMULATION)], preview.companions)
    if opened and opened.is_simulation:
        name = for_file_name(first.removeprefix(SIMULATION).partition("?")[0]) + places.SUFFIX
        sha256 = opened.parts[0].sha256
        return Arrival(first, Filed(name, sha256, key, sha256, first), held, opened.saved())
    try:
        sha256 = opened.parts[0].sha256 if opened else places.fingerprint(Path(first))
        content = content_of(Path(first), sha256, preview.companions)
    except OSError as error:
        raise cannot_open(Path(first).name, error.strerror) from None
    arrival = Arrival(first, Filed(Path(first).name, sha256, key, content), held)
    if opened:
        arrival.review = opened.saved() if _is_reviewed(opened) else None
        arrival.other_reviews = [
            saved for saved in other_reviews(opened).values() if _belongs(saved, opened)
        ]
    return arrival


def _is_reviewed(opened: Opened) -> bool:
    """Saving a review where there was none would pass the reader's guesses off as confirmed."""
    store, parts = opened.store, opened.parts
    is_answered = parts[0].answers != Answers() or len(parts) > 1
    return bool(opened.review.log) or is_answered or (store.exists and not store.is_set_aside)


def _belongs(saved: Saved, opened: Opened) -> bool:
    """Not the review of a twin file, which may be another patient's, nor the one just opened."""
    path = Path(saved.parts[0].path)
    is_own = path == Path(opened.parts[0].path).resolve() or not path.exists()
    return is_own and (saved.rater, saved.log) != (opened.rater, tuple(opened.review.log))


def _laid_out(parts: list[Path], companions: list[Path]) -> dict[Path, str]:
    """Files that were side by side stay so, since a header names its companions."""
    folders: dict[Path, str] = {}
    held: dict[Path, str] = {}
    for path in (*parts, *companions):
        folder = folders.setdefault(path.parent, f"joined-{len(folders)}/" if folders else "")
        held[path] = folder + path.name
    return held


def _name(arrival: Arrival, patient: Patient) -> None:
    """A file's name reaches exports and the recent files, so the code takes the patient's place."""
    if arrival.filed.simulation or len(arrival.files) > 1:
        return
    source = Path(arrival.source)
    stem = without_name(source.stem, patient.name, for_file_name(patient.code))
    if stem.startswith(".") or not suits_windows(stem + source.suffix):  # for the other computer
        stem = for_file_name(stem)
    name = arrival.files[source] = fitted(stem, source.suffix.replace("\\", "_"))
    arrival.filed = replace(arrival.filed, name=name)


@contextlib.contextmanager
def staged(
    new: list[Arrival], arrivals: list[Arrival], patient: Path, progress: Progress
) -> Iterator[Path]:
    """A folder, inside the patient's but in no visit, with a complete folder for each of `new`."""
    stage = patient / f"{INCOMING}-{files.new_id('r')}"
    walks = {one.filed.sha256: one.filed for one in arrivals}
    try:
        with files.writing_in(patient):
            for left in patient.glob(f"{INCOMING}-*"):
                with contextlib.suppress(OSError):
                    if time.time() - left.stat().st_mtime > ABANDONED_S:
                        shutil.rmtree(left)
            stage.mkdir()
            for done, one in enumerate(new):
                told = step_of(progress, done, len(new))
                copy_files(one, stage / one.filed.id, told)
                write_reviews(one, stage / one.filed.id, partial(_moved_in, one, walks))
        yield stage
    finally:
        shutil.rmtree(stage, ignore_errors=True)


def copy_files(arrival: Arrival, folder: Path, progress: Progress) -> None:
    folder.mkdir()
    for source, name in arrival.files.items():
        if not source.is_file() and str(source) != arrival.source:
            text = tr(
                "{name} is joined to {other}, which is missing.",
                name=arrival.filed.title,
                other=source.name,
            )
            raise ReadError(text)
        (folder / name).parent.mkdir(exist_ok=True)
        digest, size = hashlib.sha256(), max(1, source.stat().st_size)
        with source.open("rb") as reading, (folder / name).open("xb") as writing:
            while block := reading.read(1 << 22):
                digest.update(block)
                writing.write(block)
                progress(min(1.0, reading.tell() / size))
            writing.flush()
            os.fsync(writing.fileno())
        if str(source) == arrival.source and digest.hexdigest() != arrival.filed.sha256:
            text = tr("{name} changed while it was being copied. File it again.", name=source.name)
            raise ReadError(text)


def write_reviews(arrival: Arrival, folder: Path, change: Callable[[Saved], Saved]) -> None:
    """Beside the copy. `change` must make their paths relative."""
    for saved in arrival.reviews:
        first = replace(saved.parts[0], path=arrival.source)  # wherever it was when that was saved
        copy = change(replace(saved, parts=(first, *saved.parts[1:])))
        path = folder / arrival.filed.name
        if not arrival.filed.simulation:
            path = places.beside(path, "" if saved is arrival.review else copy.rater)
        if saved is arrival.review:
            copy = replace(copy, rater="")
        elif path.exists() or not copy.rater:
            path = places.free_name(path, "earlier")
        data = Encoder().encode(copy)
        write_bytes(path, data)
        write_bytes(places.backup_of(path), data)


def _moved_in(arrival: Arrival, walks: Mapping[str, Filed], saved: Saved) -> Saved:
    """Pointing at the copies, and at the pooled walks' places in the visit, by their SHA-256."""
    names = {str(p): name for path, name in arrival.files.items() for p in (path, path.resolve())}
    parts = (
        replace(p, path=names.get(p.path, Path(p.path).name)) if Path(p.path).is_absolute() else p
        for p in saved.parts
    )
    pooled = tuple(
        (f"../{walks[mark].id}/{walks[mark].name}" if mark in walks else Path(name).name, mark)
        for name, mark in saved.state.gait.walks
    )
    state = replace(saved.state, gait=replace(saved.state.gait, walks=pooled))
    return replace(saved, parts=tuple(parts), state=state)
