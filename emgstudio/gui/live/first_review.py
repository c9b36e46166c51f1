"""Giving a live recording's review what was chosen before it was recorded."""

from dataclasses import replace

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.text import phrase
from emgstudio.core.review.muscle_setups import Assignment, with_assignments
from emgstudio.core.review.review import SCRIPT
from emgstudio.core.signal.recording import Event
from emgstudio.core.tasks.assessing import likely_task, with_task
from emgstudio.gui.document.opening_task import CHOOSE
from emgstudio.gui.live.plans import task_of
from emgstudio.gui.live.takes import FEEDBACK, MVC, Take
from emgstudio.io.reviews.opening import Request, open_reviewed
from emgstudio.io.reviews.reference_recording import references_from


def write_first_review(take: Take, who: str, phases: tuple[Event, ...] | None = None) -> list[str]:
    """Returns the file's notices, which the window keeps back once there is a review.

    Raises `ReadError`. A review that exists already is left as it is.
    """
    opened = open_reviewed(Request(take.path))
    review, recording = opened.review, opened.study.recording
    doubts = [question.text for question in opened.preview.questions]
    notices = [notice for notice in recording.notices if notice not in doubts]
    if opened.store.exists:
        return notices
    # A person's entry in the log would pass the reader's guesses off as confirmed.
    review.who = SCRIPT if recording.assumptions else who
    if take.muscles:
        given = {name: Assignment(**fields) for name, fields in take.muscles.items()}
        state = with_assignments(review.state, given)
        # The user has said that it is a muscle, whatever the file's reader makes of its signal.
        named = (t for t in state.tracks if t.key in given and given[t.key].muscle)
        state = state.with_tracks(*(replace(t, setup=replace(t.setup, kind="emg")) for t in named))
        review.apply(phrase("Name the muscles"), state.with_sides_together())
    if task_of(take.what):
        state = with_task(review.state, take.what)
        review.apply(CHOOSE, replace(state, assessment=replace(state.assessment, phases=phases)))
    elif take.what == MVC:
        review.note(CHOOSE)  # so that its efforts are not taken for a task's
    elif take.what == FEEDBACK and likely_task(opened.now) == FEEDBACK:  # unless it never began
        review.apply(CHOOSE, with_task(review.state, FEEDBACK))
    # An MVC is its own reference. A patient's gets that from the visit.
    is_own = take.what == MVC and not take.patient_id
    try:
        if path := take.path if is_own else take.reference:
            tracks = review.state.analysed()
            found = references_from(
                path, "mvc", tracks, {}, task=None if is_own else opened.now, tell=notices.append
            )
            tracks = [replace(t, reference=found[t.key]) for t in tracks if t.key in found]
            review.apply(phrase("Set reference"), review.state.with_tracks(*tracks))
    except EmgStudioError as error:
        notices.append(str(error))
    if review.log and (moved := opened.store.save(opened.saved())):
        notices.append(moved)
    return notices
