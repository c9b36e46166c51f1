"""A patient, whole, in a folder of their own."""

import os
import shutil
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from emgstudio.core.foundation.errors import RateNeededError, ReadError, WriteError
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.text import tr
from emgstudio.core.gait.steps import strides_in
from emgstudio.core.review.tracks import State
from emgstudio.core.signal.recording import Recording
from emgstudio.core.study.study import Study
from emgstudio.io.patients import record_files as files
from emgstudio.io.patients.copying import INCOMING, Arrival, arrival_of, copy_files, write_reviews
from emgstudio.io.patients.names import masked
from emgstudio.io.patients.records import Patient, Visit
from emgstudio.io.patients.scrubbing import scrub_file, scrubbed_review
from emgstudio.io.patients.steps import step_of
from emgstudio.io.recordings.reading import read_recording
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.reviews import places
from emgstudio.io.reviews.format import Part, Saved
from emgstudio.io.storage.file_names import check_name

_PACKED = ("MATLAB", "HDF5", "variable rate")
"""Formats whose text may be compressed."""
_ANY_RATE_HZ, _PIECE = 1000.0, 1 << 22


def check_outside(target: Path, clinic: Path) -> None:
    if target.resolve().is_relative_to(clinic.resolve()):
        raise WriteError(tr("Choose a place outside the folder of patients."))


def check_place(target: Path, clinic: Path) -> None:
    check_name(target)
    check_outside(target, clinic)
    if target.is_file() or any(target.glob("*")):
        raise WriteError(
            tr("The folder {path} already holds files. Choose a new one.", path=target)
        )


def write_export(folder: Path, draft: Path, with_identity: bool, progress: Progress) -> list[str]:
    """Of the patient in `folder`. Returns what the user must be told."""
    draft.mkdir()
    files.mark_clinic(draft)
    if not with_identity:
        return _Anonymous(folder, draft / folder.name, files.read_patient(folder)).write(progress)
    paths = [
        p
        for p in folder.rglob("*")
        if p.is_file() and INCOMING not in p.relative_to(folder).parts[0]
    ]
    for done, path in enumerate(paths):
        progress(done / len(paths))
        copy = draft / path.relative_to(folder.parent)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, copy)
    return [tr("The export holds the patient's identity. Keep it as you keep their record.")]


@dataclass
class _Anonymous:
    """Built up from what is known to be needed, so that no stray file is carried along."""

    source: Path
    target: Path
    patient: Patient
    said: list[str] = field(default_factory=list)
    copies: dict[Path, tuple[Path, str]] = field(default_factory=dict)
    """Each file's copy, with its SHA-256."""
    people: dict[str, str] = field(default_factory=dict)

    def write(self, progress: Progress) -> list[str]:
        visits, damaged = files.read_visits(self.source)
        self.said += [
            tr("{name} is left out. {cause}", name=p.name, cause=tr("It cannot be read."))
            for p in damaged
        ]
        arrivals = list(self._arrivals(visits))
        # A heading may give the name in full where the record has part of it, or none.
        headings = (dict(s.state.heading) for _, one in arrivals for s in one.reviews)
        name = " ".join(
            dict.fromkeys([self.patient.name, *(h.get("patient", "") for h in headings)])
        )
        code = masked(self.patient.code, self.patient.name)
        name = " ".join(word for word in name.split() if word != code)
        self.target.mkdir()
        files.write_patient(self.target, Patient("", code, affected=self.patient.affected))
        kept: list[tuple[Visit, Arrival]] = []
        for done, (visit, one) in enumerate(arrivals):
            folder = self.target / visit.id / one.filed.id
            folder.parent.mkdir(exist_ok=True)
            try:
                kept.append(
                    (visit, self._copied(one, folder, name, step_of(progress, done, len(arrivals))))
                )
            except ReadError as error:
                shutil.rmtree(folder)
                self.said.append(
                    tr("{name} is left out. {cause}", name=one.filed.title, cause=error)
                )
        for visit, one in kept:
            self._write_reviews(one, self.target / visit.id / one.filed.id, name)
        for visit in visits:
            recordings = tuple(one.filed for its, one in kept if its is visit)
            mvc = tuple(f for f in recordings if f.id in {trial.id for trial in visit.mvc})
            files.write_visit(self.target, replace(visit, recordings=recordings, mvc=mvc))
        return [*_what_remains(code, bool(name)), *self.said]

    def _arrivals(self, visits: list[Visit]) -> Iterator[tuple[Visit, Arrival]]:
        for visit in visits:
            for filed in visit.recordings:
                try:
                    one = arrival_of(
                        str(self.source / visit.id / filed.id / filed.name), no_progress
                    )
                    yield visit, replace(one, filed=replace(one.filed, id=filed.id))
                except ReadError as error:
                    self.said.append(
                        tr("{name} is left out. {cause}", name=filed.title, cause=error)
                    )

    def _copied(self, one: Arrival, folder: Path, name: str, progress: Progress) -> Arrival:
        """Raises `ReadError` if it cannot lose the name and read as it did."""
        parts = one.review.parts if one.review else (Part(one.source, ""),)
        answers = {Path(part.path): part.answers for part in parts if Path(part.path) in one.files}
        title, names = one.filed.title, {}
        for number, (path, place) in enumerate(one.files.items(), len(self.copies) + 1):
            plain = Path(place).with_name(f"recording-{number}{masked(path.suffix, name)}")
            names[path] = (
                plain.as_posix() if len(answers) == len(one.files) else masked(place, name)
            )
        if len(answers) < len(one.files):
            text = tr(
                "{name} and its companion files refer to each other, so they keep their file "
                "names, apart from the patient's.",
                name=title,
            )
            self.said.append(text)
        if len({*names.values()}) < len(names):
            raise ReadError(tr("It would not read the same without the patient's name."))
        copy_files(one := replace(one, files=names), folder, progress)
        for place in names.values():
            scrub_file(folder / place, name)
        for path, given in answers.items():
            self._check(path, folder / names[path], given, name)
        marks = {path: places.fingerprint(folder / place) for path, place in names.items()}
        self.copies |= {path.resolve(): (folder / names[path], marks[path]) for path in names}
        if one.filed.simulation:
            return one
        first = Path(one.source)
        content = marks[first] if one.filed.content == one.filed.sha256 else one.filed.content
        filed = replace(one.filed, name=names[first], sha256=marks[first], content=content)
        return replace(one, filed=filed)

    def _check(self, original: Path, copy: Path, answers: Answers, name: str) -> None:
        try:
            before = read_recording(original, answers)
        except ReadError as error:  # it lacks an answer, and any will do for comparing
            decimal = None if isinstance(error, RateNeededError) else "."
            answers = replace(answers, rate_hz=_ANY_RATE_HZ, decimal=decimal)
            before = read_recording(original, answers)
        try:
            after = read_recording(copy, answers)
        except ReadError:
            after = None
        texts = (
            [one.name for one in before.channels] + [e.code for e in after.events] if after else []
        )
        if not after or not _is_same(before, after) or any(masked(t, name) != t for t in texts):
            raise ReadError(tr("It would not read the same without the patient's name."))
        if before.events != after.events:
            text = tr(
                "Events of {name} held the patient's name, and are renamed.", name=original.name
            )
            self.said.append(text)
        if any(packed in before.format for packed in _PACKED):
            text = tr(
                "Text in {name} may be compressed, so a name there may remain.", name=original.name
            )
            self.said.append(text)

    def _write_reviews(self, one: Arrival, folder: Path, name: str) -> None:
        def moved(path: Path, mark: str) -> tuple[str, str]:
            copy, mark = self.copies.get(path.resolve(), (folder / "left-out", mark))
            return Path(os.path.relpath(copy, folder)).as_posix(), mark

        def changed(saved: Saved) -> Saved:
            saved = scrubbed_review(saved, name, self.people)
            parts = list(saved.parts)
            for number, part in enumerate(parts):
                if Path(part.path).is_absolute():
                    path, sha256 = moved(Path(part.path), part.sha256)
                    parts[number] = replace(part, path=path, sha256=sha256)
            gait = saved.state.gait
            walks = tuple(moved(Path(one.source).parent / walk, mark) for walk, mark in gait.walks)
            state = replace(saved.state, gait=replace(gait, walks=walks))
            return replace(saved, parts=tuple(parts), state=state)

        write_reviews(one, folder, changed)


def _is_same(one: Recording, other: Recording) -> bool:
    def outline(recording: Recording) -> object:
        channels = [(c.name, c.kind, c.rate_hz, c.unit, c.size, c.side) for c in recording.channels]
        strides = strides_in(Study(recording, State.of(recording)))
        return channels, [event.time_s for event in recording.events], repr(strides)

    return outline(one) == outline(other) and all(
        np.array_equal(a.part(start, start + _PIECE), b.part(start, start + _PIECE), equal_nan=True)
        for a, b in zip(one.channels, other.channels, strict=True)
        for start in range(0, a.size, _PIECE)
    )


def _what_remains(code: str, knows_name: bool) -> list[str]:
    said = [
        tr(
            "Removed: the name, birth year and notes, the reports' headings, the notes on bursts, "
            "the reviewers' names, the patient fields of EDF files and the subjects of C3D files."
        ),
        tr(
            "Kept: the code {code}, the affected side, all dates, the names of channels, events "
            "and labels, and whatever else the equipment wrote in its files, which may be a birth "
            "date, a record number or another spelling of the name. Look before you share it.",
            code=code,
        ),
    ]
    if not knows_name:
        said.append(tr("The record has no name, so the files could not be searched for one."))
    return said
