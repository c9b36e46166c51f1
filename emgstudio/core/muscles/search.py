"""Finding a muscle by what is typed, in the window's language or any other."""

from collections.abc import Iterable

from emgstudio.core.foundation.text import tr
from emgstudio.core.muscles.dictionary import MUSCLES, lineage, meanings_of, muscle_named
from emgstudio.core.muscles.readings import readings_of
from emgstudio.core.muscles.sides import INITIALS, side_in, words
from emgstudio.core.muscles.vocabulary import STEMS


def split_side(typed: str) -> tuple[str, str]:
    """A side typed before the muscle or after it, as in "r soleus", and the rest."""
    parts = typed.split()
    if len(parts) > 1:
        initial = INITIALS.get(parts[0].lower(), "") if parts[0].lower() in ("d", "e") else ""
        if side := side_in(parts[0]) if parts[0].isalpha() else "":
            return side, " ".join(parts[1:])
        if initial:
            return initial, " ".join(parts[1:])
        # A last L or D may be the start of "lateralis" or "dorsi".
        if len(parts[-1]) > 1 or parts[-1].lower() == "r":
            if parts[-1].isalpha() and (side := side_in(parts[-1])):
                return side, " ".join(parts[:-1])
    # Joined on, as in "rta"; but the L of "lgas" may be "lateral".
    marks = {(r.side, r.side_mark) for r in readings_of(typed)} if len(parts) == 1 else set()
    if len(marks) == 1 and (found := marks.pop())[1] in ("l", "r"):
        if parts[0].lower().startswith(found[1]) and meanings_of(parts[0][1:]):
            return found[0], parts[0][1:].lstrip("_.-")
    return "", typed.strip()


def muscles_like(typed: str, company: Iterable[str] = ()) -> list[str]:
    """What it would mean as a label, and then the names whose words it begins.

    Within each, the regions of the muscles in `company` come first, and else the leg.
    """
    begun = words(typed).split()

    def is_begun(name: str) -> bool:
        own = words(f"{name} {tr(name)}").split()
        return all(any(word.startswith(part) for word in own) for part in begun)

    regions = {muscle.region for muscle in map(muscle_named, company) if muscle}
    readings = [r for r in readings_of(typed) if not (r.says_more or r.needs_company)]
    meant = [reading.muscle for reading in readings if not reading.side]
    meant.sort(key=lambda name: MUSCLES[name].region not in regions)
    names = sorted(MUSCLES, key=lambda name: MUSCLES[name].region not in (regions or {"leg"}))
    parts = [name for name in names if set(lineage(name)) & set(meant)]
    return list(dict.fromkeys([*meant, *filter(is_begun, names), *parts]))


def as_stored(typed: str) -> tuple[str, str]:
    """The muscle for a `Setup`, and a side if one was typed.

    Text that says more or less than a muscle's name is the user's own, and is kept.
    """
    side, rest = split_side(typed)
    readings, muscle = readings_of(rest), muscle_named(rest)
    said = sum(word in STEMS or word.isdigit() for word in words(rest).split())
    exact = next((name for name in MUSCLES if words(rest) in (words(name), words(tr(name)))), "")
    if exact or not muscle:
        return (exact or rest, side) if exact or meanings_of(rest) else (typed.strip(), "")
    is_all = not readings[0].says_more and said <= len(muscle.name.split()) and rest[-1].isalpha()
    return muscle.name if is_all and not readings[0].is_presumed else rest, side
