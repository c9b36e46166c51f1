"""The task that a recording opens on, if nobody has chosen one for it."""

from emgstudio.core.foundation.text import phrase
from emgstudio.core.tasks.assessing import likely_task, with_task
from emgstudio.io.reviews.opening import Opened

CHOOSE = phrase("Choose the task")


def take_likely_task(opened: Opened) -> None:
    """It is no edit: there is nothing to undo, and only looking still leaves no file."""
    review = opened.review
    if review.state.assessment.task or any(entry.action == CHOOSE for entry in review.log):
        return
    if name := likely_task(opened.now):
        review.state = with_task(review.state, name, keep_detection=opened.store.exists)
