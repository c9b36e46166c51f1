"""Guards for taking numbers from another recording: an MVC trial, or an earlier visit."""

from collections.abc import Mapping

from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import tr


def check_same_patient(heading: Mapping[str, str], other: Mapping[str, str], name: str) -> None:
    """By the reports' headings: the record number where both have one, or else the patient."""
    for key in ("id", "patient"):
        mine, theirs = ("".join(one.get(key, "").casefold().split()) for one in (heading, other))
        if mine and theirs:
            if mine != theirs:
                text = tr(
                    "{recording} is filed under another patient. If it is the same person, give "
                    "both reports the same record number.",
                    recording=name,
                )
                raise AnalysisError(text)
            return


def no_such_muscle(name: str) -> AnalysisError:
    text = tr(
        "{recording} has no channel of the same muscle and side. If it has, open it and name that "
        "channel alike under Channels.",
        recording=name,
    )
    return AnalysisError(text)
