"""Channel names that are samples, or a patient's details, and tables that lie on their side."""

import re
from collections import Counter

from emgstudio.core.foundation.parameters import parse_number
from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import Channel
from emgstudio.io.recordings.source.kinds import names_a_muscle, words
from emgstudio.io.recordings.source.questions import Choice, Question, listed
from emgstudio.io.recordings.source.reader import Source

MOST_COLUMNS_OF_FEW_ROWS = 256
_PERSONAL = re.compile(
    r"\b(pa[tcz]i?ente?|subject|sujeito|sujeto|sujet|proband|participante?|client|athlete|atleta"
    r"|(sur|vor|nach|first |last )name|dob|born|birth\w*|nasc\w+|geb(oren|urt\w*)|mrn|cpf|male"
    r"|female|masculino|feminino|years old|anos|mrs?|sra?|пациент)\b"
)
_DATE_OR_ADDRESS = re.compile(r"\b\d\d?[./-]\d\d?[./-]\d{4}\b|\b\d{4}-\d\d-\d\d\b|\w@\w+\.\w")
_CODE = re.compile(r"(?P<letters>[^\W\d_]{1,12})[-_ .#/]{0,2}(?P<digits>\d{2,})([-_./]?\w{1,4})?")
_OF_A_PATIENT = re.compile(r"p|pt|pa[ct]|id|sub|subj|suj|vol")
_OF_AN_INPUT = re.compile(
    r"ch|cha?nn?(el)?|[ck]anal|canale|voie|a|ai|an|ain|adc|analog|in|input|dev|daq|port|col(umn)?"
    r"|sens(or)?|sig(nal)?|sinal|ele[ck]?(trode)?|data|var|raw|trace|volt(age)?|bip|aux"
)


def check_names(channels: list[Channel], source: Source) -> None:
    if len(channels) > max(MOST_COLUMNS_OF_FEW_ROWS, *(channel.size for channel in channels)):
        text = tr(
            "It has {count} channels of only {size} samples. If each row is a muscle, save the "
            "table with a column for each instead.",
            count=len(channels),
            size=channels[0].size,
        )
        source.ask(Question("shape", text, (Choice(tr("Read each column as a channel")),)))
        return
    names = [channel.name for channel in channels]
    codes = _lone_codes(names)
    muscles = (c.name for c in channels if c.kind == "emg")
    if personal := [name for name in muscles if name in codes or _is_personal(name)]:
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


def _lone_codes(names: list[str]) -> set[str]:
    """Names such as "P-0001". Several with the same letters are a series of inputs."""
    series = Counter(words(name).partition(" ")[0] for name in names)
    codes = set()
    for found in filter(None, map(_CODE.fullmatch, names)):
        letters = words(found["letters"])
        if series[letters] > 1 or _OF_AN_INPUT.fullmatch(letters) or names_a_muscle(found[0]):
            continue
        if len(found["digits"]) > 2 or _OF_A_PATIENT.fullmatch(letters) or _PERSONAL.match(letters):
            codes.add(found[0])
    return codes


def _are_samples(names: list[str]) -> bool:
    """Inputs are often numbered, but with small whole numbers."""
    numbers = [parse_number(re.sub(r" \(\d+\)$", "", name)) for name in names]
    known = [number for number in numbers if number is not None]
    return 2 * len(known) > len(names) and any(n % 1 or not 0 <= n <= 512 for n in known)
