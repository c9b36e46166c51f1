"""The recording that a command works on, as its arguments describe it."""

from collections.abc import Sequence

from emgstudio.cli.command import Arguments
from emgstudio.cli.options import answers_of, settings_of
from emgstudio.cli.output import check_outputs, notice, take_study
from emgstudio.core.cleaning.settings import MAINS
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.review.imported_annotations import unplaced_notice, with_bursts, with_events
from emgstudio.core.review.pairs import with_pair
from emgstudio.core.review.tracks import Track
from emgstudio.core.study.pending_detection import complete
from emgstudio.core.study.reading_notes import reading_notices
from emgstudio.core.study.study import Study
from emgstudio.io.recordings.annotation_files import load_annotations
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.reviews.format import Part
from emgstudio.io.reviews.opening import Opened, Request, open_reviewed


def _open(arguments: Arguments, request: Request) -> Opened:
    opened = open_reviewed(request)
    check_outputs(arguments, opened.own_files)
    for text in (*reading_notices(opened.now), *opened.notices):
        notice(text)
    review = opened.review
    for names in arguments.pair:
        positive, negative = (opened.now.find(name).key for name in names)
        if not any(track.pair == (positive, negative) for track in review.state.tracks):
            review.state = with_pair(review.state, positive, negative)
    return opened


def open_other(arguments: Arguments, path: str) -> Opened:
    """Another visit or trial: read and paired alike, but with nothing that belongs to FILE."""
    return _open(arguments, Request(path, default_answers=answers_of(arguments), read_only=True))


def open_recording(arguments: Arguments, fresh: bool = False) -> Opened:
    """FILE as the arguments describe it, with its saved review unless `fresh`."""
    added = None
    if arguments.add:
        added = (Part(arguments.add, "", Answers(arguments.add_rate), arguments.offset),)
    request = Request(
        arguments.file, answers_of(arguments), added=added, read_only=True, fresh=fresh
    )
    opened = _open(arguments, request)
    review = opened.review
    if arguments.events:
        events = [annotation.event for annotation in load_annotations(arguments.events)]
        review.state = with_events(review.state, events, opened.study.recording.duration_s)
    if arguments.annotations:
        default = (review.state.reviewed() or review.state.tracks)[0]
        review.state, unplaced = with_bursts(
            review.state, load_annotations(arguments.annotations), default, review.new_id
        )
        if unplaced:
            notice(unplaced_notice(unplaced))
    return opened


def detected(
    opened: Opened, arguments: Arguments, names: Sequence[str] | None = None, others: bool = False
) -> tuple[Study, list[Track]]:
    """The chosen channels with their bursts. Nothing is saved.

    With `others`, the remaining muscles get theirs too, for an analysis that refers to them.
    """
    review = opened.review
    names = arguments.channel if names is None else names
    if names:
        keys = list(dict.fromkeys(opened.now.find(name).key for name in names))
        muscles = [key for key in keys if not review.state.track(key).is_lane]
        if muscles == keys and not others:
            review.set_up(
                [t.key for t in review.state.reviewed() if t.key not in keys], hidden=True
            )
        review.set_up(muscles, kind="emg", hidden=False)
    else:
        # A channel that serves as the noise reference is not a muscle.
        noise = dict(arguments.set).get("reference", MAINS)
        review.set_up([opened.now.find(noise).key] if noise != MAINS else [], hidden=True)
        keys = [track.key for track in review.state.analysed()]
    if not keys:
        raise SettingsError(
            "It has no EMG channel with a signal. Name one with --channel; see: emgstudio info"
        )
    review.configure(
        {key: settings_of(arguments, review.state.track(key).settings) for key in keys}
    )
    found = complete(opened.study, review)
    said: dict[str, list[str]] = {}
    for key, detection in found.items():
        for text in detection.notices:
            said.setdefault(text, []).append(review.state.track(key).setup.name)
    failed = [key for key in keys if key in found and found[key].failed]
    if failed == keys:
        raise SettingsError(found[keys[0]].notices[0])
    for text, channels in said.items():
        notice(text if len(channels) == len(found) else f"{', '.join(channels)}: {text}")
    tracks = [review.state.track(key) for key in keys if key not in failed]
    take_study(arguments, opened.now, tracks)
    return opened.now, tracks
