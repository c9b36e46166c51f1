"""Channel names that are samples, or a patient's details, and tables that lie on their side."""

import re

from emgstudio.core.foundation.parameters import parse_number
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import Channel
from emgstudio.io.recordings.source.kinds import names_a_muscle, words
from emgstudio.io.recordings.source.questions import Choice, Question, as_read, listed
from emgstudio.io.recordings.source.reader import Source

MOST_COLUMNS_OF_FEW_ROWS = 256
_PERSONAL = re.compile(
    r"\b(pa[tcz]i?ente?|subject|sujeito|sujeto|sujet|proband|participante?|client|athlete|atleta"
    r"|(sur|vor|nach|first |last )name|dob|born|birth\w*|nasc\w+|geb(oren|urt\w*)|mrn|cpf|male"
    r"|female|masculino|feminino|years old|anos|mrs?|sra?|пациент)\b"
)
_DATE_OR_ADDRESS = re.compile(r"\b\d\d?[./-]\d\d?[./-]\d{4}\b|\b\d{4}-\d\d-\d\d\b|\w@\w+\.\w")


def check_names(channels: list[Channel], source: Source) -> None:
    if len(channels) > max(MOST_COLUMNS_OF_FEW_ROWS, *(channel.size for channel in channels)):
        text = tr(
            "It has {count} channels of only {size} samples. If each row is a muscle, save the "
            "table with a column for each instead.",
            count=len(channels),
            size=channels[0].size,
        )
        source.ask(Question("shape", text, (as_read(),)))
        return
    names = [channel.name for channel in channels]
    if personal := [
        name for name in (c.name for c in channels if c.kind == "emg") if _is_personal(name)
    ]:
        text = tr(
            "Channel names that look like a patient's details, and would go into exports: {names}.",
            names=listed(personal),
        )
    elif _are_samples(names):
        text = tr(
            "The channels' names are numbers: {names}. The row above the samples may not be a row "
            "of names.",
            names=listed(names),
        )
    else:
        return
    choices = Choice(tr("Keep the names")), Choice(tr("Call them ch1, ch2…"), {"numbered": True})
    source.ask(Question("names", text, choices))


def _is_personal(name: str) -> bool:
    """ "Subject 3 biceps" is a code and a muscle, which tells of nobody."""
    if _DATE_OR_ADDRESS.search(name):
        return True
    coded = re.fullmatch(r"[^\W\d]+[ _]?\d{1,3}", name)
    return bool(_PERSONAL.search(words(name))) and not coded and not names_a_muscle(name)


def _are_samples(names: list[str]) -> bool:
    """Inputs are often numbered, but with small whole numbers."""
    numbers = [parse_number(re.sub(r" \(\d+\)$", "", name)) for name in names]
    known = [number for number in numbers if number is not None]
    return 2 * len(known) > len(names) and any(n % 1 or not 0 <= n <= 512 for n in known)
