"""The task that a recording opens on."""

from emgstudio.core.foundation.text import phrase
from emgstudio.core.tasks.assessing import likely_task, with_task
from emgstudio.io.reviews.opening import Opened

CHOOSE = phrase("Choose the task")


def opening_task(opened: Opened) -> str:
    """The review's own, or else what the recording plainly is, unless General was chosen."""
    own = opened.review.state.assessment.task
    is_chosen = own or any(entry.action == CHOOSE for entry in opened.review.log)
    return own if is_chosen else likely_task(opened.now)


def take_opening_task(opened: Opened) -> None:
    """It is no edit: there is nothing to undo, and only looking still leaves no file."""
    review, name = opened.review, opening_task(opened)
    if name != review.state.assessment.task:
        review.state = with_task(review.state, name, keep_detection=opened.store.exists)
