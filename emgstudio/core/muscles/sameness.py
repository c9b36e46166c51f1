"""Whether two channels are on one muscle, however each review spells it."""

from emgstudio.core.muscles.dictionary import MUSCLES, are_kin, meanings_of, muscle_named


def muscle_key(text: str) -> str:
    """Alike for all spellings of a muscle. "TA" is its usual meaning, and "GM" has none."""
    if muscle := muscle_named(text):
        return muscle.name
    usual, *others = meanings_of(text) or [""]
    is_clear = others and all(MUSCLES[n].region != MUSCLES[usual].region for n in others)
    return usual if is_clear else text.casefold()


def could_be_one(first: str, second: str) -> bool:
    """Whether any meaning of the one is a meaning of the other, or a part of it."""
    return any(are_kin(a, b) for a in meanings_of(first) for b in meanings_of(second))
