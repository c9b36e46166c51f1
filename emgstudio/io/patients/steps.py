"""The progress of work that goes through several recordings."""

from emgstudio.core.foundation.progress import Progress


def step_of(progress: Progress, done: int, count: int) -> Progress:
    """For the step that follows `done` others, of `count` equal ones."""
    return lambda share: progress((done + share) / count)
