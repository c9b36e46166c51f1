"""Who is correcting, by name rather than by login."""

from collections.abc import Iterable
from dataclasses import replace

from emgstudio.core.analysis.agreement import CONSENSUS
from emgstudio.core.review.review import PROGRAMS, LogEntry
from emgstudio.gui.kit import preferences
from emgstudio.io.reviews.opening import Opened


def is_second_rater(opened: Opened) -> bool:
    """They gave their name when they began."""
    return opened.rater not in ("", CONSENSUS)


def sign_in(opened: Opened) -> None:
    opened.review.who = opened.rater if is_second_rater(opened) else preferences.user_name()


def named_log(log: Iterable[LogEntry]) -> tuple[LogEntry, ...]:
    """For showing. The stored log stays as it was written, since merging goes by its entries."""
    login, name = preferences.login(), preferences.login_name()
    is_known = login not in ("", *PROGRAMS)
    return tuple(replace(e, who=name) if is_known and e.who == login else e for e in log)
