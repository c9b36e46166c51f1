"""Adding to the open recording: bipolar pairs, events, annotations, and a second recording."""

from dataclasses import replace

from PySide6.QtWidgets import QLineEdit, QWidget

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review.imported_annotations import (
    Annotation,
    unplaced_notice,
    with_bursts,
    with_events,
)
from emgstudio.core.review.pairs import with_pair
from emgstudio.core.review.review import Review
from emgstudio.core.signal.recording import Event
from emgstudio.core.signal.triggers import trigger_events
from emgstudio.core.study.study import Study
from emgstudio.gui.dialogs.files import file_to_open
from emgstudio.gui.document.document import Document
from emgstudio.gui.kit.fields import Chooser, NumberBox
from emgstudio.gui.kit.prompts import Dialog, reporting_errors
from emgstudio.gui.kit.widgets import form, label
from emgstudio.io.recordings.annotation_files import load_annotations
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.reviews.format import Part


def add_pair(document: Document, parent: QWidget) -> None:
    electrodes = [track for track in document.state.tracks if not track.pair and not track.is_lane]
    # Those still in view come first, so that each pair in turn is offered ready.
    names = {
        track.key: track.setup.title
        for track in sorted(electrodes, key=lambda track: track.setup.hidden)
    }
    positive = Chooser(tr("Electrode"), names, width=20)
    negative = Chooser(tr("minus"), names)
    name = QLineEdit()
    negative.setCurrentIndex(min(1, len(names) - 1))
    name.setPlaceholderText(tr("optional"))
    dialog = Dialog(parent, tr("Bipolar pair"))
    about = label(
        tr("The difference of two electrodes over one muscle cancels what both pick up."), wrap=True
    )
    dialog.lay_out(
        tr("Add"),
        about,
        form((tr("Electrode"), positive), (tr("minus"), negative), (tr("Name"), name)),
    )
    if dialog.run():
        with reporting_errors(parent):
            state = with_pair(document.state, positive.key, negative.key, name.text())
            document.apply(phrase("Add bipolar pair"), state)
            document.select(
                next(
                    track.key
                    for track in state.tracks
                    if track.pair == (positive.key, negative.key)
                )
            )


def _take_events(document: Document, events: list[Event]) -> None:
    before = len(document.study.events)
    duration_s = document.study.recording.duration_s
    document.apply(phrase("Add events"), with_events(document.state, events, duration_s))
    document.said.emit(
        tr(
            "Events added: {count} of {found}.",
            count=len(document.study.events) - before,
            found=len(events),
        )
    )


def events_from_channel(document: Document, parent: QWidget) -> None:
    tracks = sorted(
        (t for t in document.state.tracks if not t.is_lane), key=lambda t: t.setup.kind != "trigger"
    )
    channel = Chooser(tr("Channel"), {t.key: t.setup.title for t in tracks}, width=20)
    dialog = Dialog(parent, tr("Events from a channel"))
    about = label(
        tr("Each code, or each pulse, of a trigger or a foot switch becomes an event."), wrap=True
    )
    dialog.lay_out(tr("Add"), about, form((tr("Channel"), channel)))
    if dialog.run():
        track = document.state.track(channel.key)

        def find(study: Study, progress: object) -> list[Event]:
            return trigger_events(study.channel(track).samples, track.rate_hz, track.setup.name)

        document.run(
            "events",
            find,
            lambda events: _take_events(document, events),
            tr("Events from a channel"),
        )


def events_from_file(document: Document, parent: QWidget) -> None:
    if path := file_to_open(parent, tr("Events from a file")):
        document.run(
            "events",
            lambda *_: [a.event for a in load_annotations(path)],
            lambda events: _take_events(document, events),
            tr("Reading {name}", name=path.name),
        )


def import_bursts(document: Document, parent: QWidget) -> None:
    def take(annotations: list[Annotation]) -> None:
        def change(review: Review) -> int:
            state, unplaced = with_bursts(review.state, annotations, document.track, review.new_id)
            review.apply(phrase("Import bursts"), state)
            return unplaced

        if unplaced := document.edit(change):
            document.said.emit(unplaced_notice(unplaced))

    if path := file_to_open(parent, tr("Bursts from CSV, EDF+, MNE or BIDS")):
        document.run(
            "events", lambda *_: load_annotations(path), take, tr("Reading {name}", name=path.name)
        )


def add_recording(document: Document, parent: QWidget) -> None:
    """Choosing one that is already added changes its offset."""
    if not (path := file_to_open(parent, tr("Add a recording"))):
        return
    _first, *added = document.opened.parts
    known = next(
        (part for part in added if part.path == str(path.resolve())), Part(str(path.resolve()), "")
    )
    offset = NumberBox(tr("It starts later by"), -1e6, 1e6, known.offset_s, "s", step=0.1)
    rate = NumberBox(tr("Rate, if it has none"), 0, 1e7, known.answers.rate_hz or 0, "Hz", step=100)
    rate.setSpecialValueText(tr("not given"))
    dialog = Dialog(parent, tr("Add a recording"))
    about = label(
        tr(
            "The channels of {name} join this timeline. Give a negative offset if it started "
            "earlier.",
            name=path.name,
        ),
        wrap=True,
    )
    dialog.lay_out(
        tr("Add"), about, form((offset.accessibleName(), offset), (rate.accessibleName(), rate))
    )
    if dialog.run():
        part = replace(
            known,
            offset_s=offset.value(),
            answers=Answers(rate.value() if rate.value() >= 0.001 else None),
        )
        parts = (*(other for other in added if other.path != part.path), part)
        document.reopen.emit(replace(document.opened.request, added=parts), "")
