"""Taking a person's name out of the copy of a recording, and out of its review."""

import contextlib
import mmap
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from emgstudio.core.analysis.agreement import CONSENSUS
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.review import PROGRAMS
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import Event
from emgstudio.io.patients.names import mask, masked
from emgstudio.io.patients.records import THIS_VISIT
from emgstudio.io.recordings.readers.c3d_parameters import strings
from emgstudio.io.recordings.source.reader import SIMULATED_MARK
from emgstudio.io.reviews.format import Saved

_EDF_SIGNATURES, _C3D_KEY, _C3D_BLOCK = (b"0       ", b"\xffBIOSEMI"), b"\x50", 512
_MOST_SUBJECTS = 16


def scrub_file(path: Path, name: str) -> None:
    """In place. The caller must see that it still reads the same."""
    if not path.stat().st_size:
        return
    with path.open("rb") as head:
        is_zip = head.read(4) == b"PK\3\4"
    if is_zip:
        _scrub_zip(path, name)
        return
    subjects = _c3d_subjects(path)
    with path.open("rb+") as file, mmap.mmap(file.fileno(), 0) as data:
        if data[:8] in _EDF_SIGNATURES and re.fullmatch(rb"\d+ *", data[184:192]):
            _blank_edf(data)
        if subjects:
            _blank_c3d(data, subjects)
        mask(data, name, is_text=b"\0" not in data[:4096] and data[:8] not in _EDF_SIGNATURES)


def _blank_edf(data: mmap.mmap) -> None:
    """The patient's field, and the recording's with its hospital number and technician."""
    is_simulated = SIMULATED_MARK.encode() in data[:256]
    day = re.match(rb"Startdate (\d\d-[A-Za-z]{3}-\d{4})", data[88:168])
    equipment = SIMULATED_MARK.encode() if is_simulated else b"X"
    data[8:88] = b"X X X X".ljust(80)
    data[88:168] = (b"Startdate %s X X %s" % (day[1] if day else b"X", equipment)).ljust(80)


def _c3d_subjects(path: Path) -> list[bytes]:
    import c3d

    with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
        if file.read(2)[1:] != _C3D_KEY:
            return []
        with contextlib.suppress(Exception):  # the library raises anything at another format
            file.seek(0)
            reader = c3d.Reader(file)
            keys = "SUBJECTS:NAMES", "SUBJECTS:LABEL_PREFIXES", "SUBJECT:NAME"
            names = {n.rstrip(":") for key in keys for n in strings(reader, key, _MOST_SUBJECTS)}
            return sorted((name.encode() for name in names if name), key=len, reverse=True)
    return []


def _blank_c3d(data: mmap.mmap, subjects: list[bytes]) -> None:
    """Wherever the parameters have them, such as before each marker's name."""
    start = _C3D_BLOCK * (data[0] - 1)
    stop = start + _C3D_BLOCK * data[start + 2]
    for letter, subject in zip(b"XYZWVUTSRQPONMLK", subjects, strict=False):
        # A short one, such as "1", could be any other byte too.
        pattern = re.escape(subject) + (b"" if len(subject) > 3 else b"(?=:)")
        data[start:stop] = re.sub(pattern, bytes([letter]) * len(subject), data[start:stop])


def _scrub_zip(path: Path, name: str) -> None:
    draft = path.with_name(".scrubbed")
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as new:
        for member in old.namelist():
            data = bytearray(old.read(member))
            mask(data, name, is_text=member.endswith(".xml"))
            new.writestr(masked(member, name), data)
    draft.replace(path)


def scrubbed_review(saved: Saved, name: str, people: dict[str, str]) -> Saved:
    """With the same numbers. `people` gathers what each reviewer is called instead."""

    def person(who: str) -> str:
        if not who or who in (*PROGRAMS, CONSENSUS):
            return who
        return people.setdefault(who, tr("rater {number}", number=len(people) + 1))

    def events(listed: tuple[Event, ...]) -> Iterator[Event]:
        for one in listed:
            yield replace(one, label=masked(one.label, name), source=masked(one.source, name))

    state, phases = saved.state, saved.state.assessment.phases
    state = replace(
        state,
        heading=(),
        tracks=tuple(_scrubbed_track(track, name) for track in state.tracks),
        events=tuple(events(state.events)),
        cycles=state.cycles and replace(state.cycles, name=masked(state.cycles.name, name)),
        event_names=tuple(
            (masked(title, name), tuple(masked(code, name) for code in codes))
            for title, codes in state.event_names
        ),
        assessment=replace(state.assessment, phases=phases and tuple(events(phases))),
    )
    log = tuple(replace(entry, who=person(entry.who)) for entry in saved.log)
    return replace(saved, state=state, log=log, rater=person(saved.rater))


def _scrubbed_track(track: Track, name: str) -> Track:
    reference, setup = track.reference, track.setup
    if reference and reference.source != THIS_VISIT:  # it is the name of a file
        reference = replace(reference, source="")
    bursts = (
        replace(
            burst,
            note="",
            label=burst.label and masked(burst.label, name),
            guess=burst.guess and replace(burst.guess, label=masked(burst.guess.label, name)),
        )
        for burst in track.bursts
    )
    setup = replace(setup, name=masked(setup.name, name), muscle=masked(setup.muscle, name))
    return replace(track, setup=setup, reference=reference, bursts=tuple(bursts))
