"""Reading the labels of one recording together, so that each settles doubts about the others."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from emgstudio.core.muscles.dictionary import MUSCLES, Muscle, are_kin, lineage, muscle_named
from emgstudio.core.muscles.readings import Reading, readings_of
from emgstudio.core.muscles.sides import INITIALS, side_in, words

_AREAS = {
    **dict.fromkeys(("face", "jaw", "neck"), "head"),
    **dict.fromkeys(("shoulder", "arm", "forearm", "hand"), "arm"),
    **dict.fromkeys(("trunk", "pelvic floor"), "trunk"),
    "leg": "leg",
}
_BELOW_KNEE = list(MUSCLES)[list(MUSCLES).index("Tibialis anterior") :]
_FRENCH = re.compile(r"jum|isc(?!hioc)|vaste|fess|jamb|soleaire")


@dataclass(frozen=True)
class Naming:
    muscle: str = ""
    side: str = ""
    is_inferred: bool = False
    """Whether the label alone left a doubt, so that the user has to be told how it was read."""
    choices: tuple[tuple[str, str], ...] = ()
    """Each muscle and side that it could be, where that is left for the user to say."""
    is_side_inferred: bool = False


def namings(labels: Sequence[Sequence[str]]) -> list[Naming]:
    """For each channel, from the texts that its file has for it, such as name and description."""
    texts, found = zip(*map(_fullest, labels), strict=True) if labels else ((), ())
    montage = _Montage(texts, _of_jaw(found) or found)
    return [montage.naming(at) for at in range(len(labels))]


def muscles_named(texts: Sequence[str]) -> list[Muscle | None]:
    """What the `Setup.muscle`s of one recording mean, each in the light of the others."""
    return [
        muscle_named(text) or MUSCLES.get(naming.muscle)
        for text, naming in zip(texts, namings([(text,) for text in texts]), strict=True)
    ]


def _fullest(texts: Sequence[str]) -> tuple[str, list[Reading]]:
    """The text that says most. Where two disagree, the readings of both are kept, as a doubt."""
    read = [(text, list(found)) for text in texts if text and (found := readings_of(text))]
    if not read:
        return next(filter(None, texts), ""), []
    text, best = min(
        read,
        key=lambda one: (
            all(reading.needs_company for reading in one[1]),
            len({reading.muscle for reading in one[1]}),
            -len(lineage(one[1][0].muscle)),
            one[1][0].is_presumed,
        ),
    )
    for _, others in read:
        kin = [other for other in others if any(are_kin(other.muscle, r.muscle) for r in best)]
        if not kin:
            best = best + [other for other in others if not other.needs_company]
        elif len(sides := {other.side for other in kin}) == 1 and kin[0].side:
            side, mark = sides.pop(), kin[0].side_mark
            lent = [r if r.side else replace(r, side=side, side_mark=mark) for r in best]
            clash = [replace(reading, side_mark=reading.side) for reading in best + kin]
            best = lent if any(r.side == side for r in lent) else clash
    side = side_in(" ".join(texts))
    if side and not any(reading.side for reading in best) and not side_in(text):
        best = [replace(reading, side=side, side_mark=side) for reading in best]
    return text, best


def _of_jaw(found: Sequence[list[Reading]]) -> list[list[Reading]]:
    """Where "MM" and "TA" are all that is named, they vouch for each other: both are of the jaw."""
    jaw = [[r for r in readings if MUSCLES[r.muscle].region == "jaw"] for readings in found]
    is_all = all(own or not readings for own, readings in zip(jaw, found, strict=True))
    if not is_all or not {"Masseter", "Temporalis"} <= {r.muscle for own in jaw for r in own}:
        return []
    return [
        [
            replace(r, needs_company=False, is_presumed=True)
            if r.is_abbreviation and not r.says_more
            else r
            for r in own
        ]
        for own in jaw
    ]


def _area(reading: Reading) -> str:
    return _AREAS[MUSCLES[reading.muscle].region]


def _letters(text: str) -> str:
    return re.sub(r"[\d ]", "", words(text))


class _Montage:
    def __init__(self, texts: Sequence[str], found: Sequence[list[Reading]]) -> None:
        self._texts, self._found = texts, found
        self._letters = [*map(_letters, texts)]
        self._spellings = set(self._letters)
        self._sided = [self._by_side(at) for at in range(len(texts))]
        self._sure = [[r for r in readings if not r.needs_company] for readings, _ in self._sided]
        self._names = [{reading.muscle for reading in sure} for sure in self._sure]
        self._areas = [
            _area(sure[0]) if len({*map(_area, sure)}) == 1 else "" for sure in self._sure
        ]

    def naming(self, at: int) -> Naming:
        (readings, is_inferred), others = self._sided[at], self._others(at)
        areas = {self._areas[other] for other in others}
        readings = [
            reading
            for reading in readings
            if not reading.needs_company or self._has_company(at, reading, others)
        ]
        if not readings:
            return Naming()
        usual, names = readings[0], {reading.muscle for reading in readings}
        if len(names) > 1:
            readings = self._by_muscle(at, readings, others)
        first = readings[0]
        is_plain = first is usual and first.is_spelt_out  # as "Biceps" is, beside a triceps
        is_inferred |= first.is_presumed or first.needs_company or (len(names) > 1 and not is_plain)
        choices = tuple(dict.fromkeys((reading.muscle, reading.side) for reading in readings))
        # Two letters among another limb's muscles, or a "Triceps" among the leg's, may be anything.
        is_slight = first.is_abbreviation and len(self._letters[at]) <= 2 + len(first.side_mark)
        is_slight |= first.muscle == "Triceps brachii" and "bra" not in self._letters[at]
        is_stray = len(others) > 1 and _area(first) not in (*areas, "trunk") and areas != {"trunk"}
        if is_slight and is_stray and not is_inferred:
            return Naming("", first.side, choices=choices)
        names, sides = ({choice[n] for choice in choices} for n in (0, 1))
        return Naming(
            first.muscle if len(names) == 1 else "",
            first.side if len(sides) == 1 else "",
            is_inferred and len(choices) == 1,
            choices if len(choices) > 1 else (),
            self._sided[at][1],
        )

    def _others(self, at: int) -> list[int]:
        """The channels of other muscles, whose part of the body is beyond doubt."""
        own = self._names[at]
        return [n for n, area in enumerate(self._areas) if area and self._names[n] != own]

    def _has_company(self, at: int, reading: Reading, others: list[int]) -> bool:
        # "GRF" is the grand fessier in French, and in English the force under the foot.
        if "grf" in self._letters[at] and not any(map(_FRENCH.search, self._spellings)):
            return False
        # "AD 1", "AD 2" and "AD 3" are inputs.
        is_series = self._letters.count(self._letters[at]) > 2
        return not is_series and _area(reading) in (self._areas[other] for other in others)

    def _has_twin(self, at: int, letter: str, instead: str) -> bool:
        """Whether another label differs from this in just that, as "MGAS" does from "LGAS"."""
        own = self._letters[at]
        return any(
            own[: found.start()] + instead + own[found.end() :] in self._spellings
            for found in re.finditer(re.escape(letter), own)
        )

    def _by_side(self, at: int) -> tuple[list[Reading], bool]:
        """The readings left once it is settled whether a letter is a side; and if that took any."""
        readings = self._found[at]
        marks = {reading.side_mark for reading in readings}
        if sure := [r for r in readings if r.side and r.side_mark not in (*INITIALS, "l")]:
            return sure, False
        if marks <= {""}:
            return readings, False
        mark = min(marks - {""}, key=lambda mark: (mark != "l", mark))
        sided = [reading for reading in readings if reading.side_mark == mark]
        plain = [reading for reading in readings if not reading.side]
        if mark == "l":
            return self._by_l(at, sided, plain)
        opposite = [other for other, side in INITIALS.items() if side != INITIALS[mark]]
        if any(self._has_twin(at, mark, letter) for letter in "bc"):  # a series: A, B, C, D, E
            return plain or [replace(r, side="", side_mark="") for r in sided], False
        is_mirrored = any(self._has_twin(at, mark, other) for other in opposite)
        if is_mirrored or self._is_habit(at, (mark, *opposite)):
            return sided, True
        if plain:
            is_known = not all(reading.is_abbreviation or reading.is_spelt_out for reading in sided)
            return plain if is_known and mark not in "de" else plain + sided, False
        if mark not in ("d", "e", "g") or not sided[0].is_spelt_out:
            sided = [replace(r, needs_company=r.needs_company or r.is_abbreviation) for r in sided]
        return sided + [replace(reading, side="", side_mark="") for reading in sided], False

    def _by_l(
        self, at: int, left: list[Reading], lateral: list[Reading]
    ) -> tuple[list[Reading], bool]:
        """An L is for "left", but also for "lateral" and "longus"."""
        if not lateral or self._has_twin(at, "l", "r"):
            return left, False
        if any(self._has_twin(at, "l", letter) for letter in "mb"):
            return lateral, True
        if words(self._texts[at]).startswith("l "):
            return left, False
        return (left, True) if self._is_habit(at, ("l", "r")) else (left + lateral, False)

    def _is_habit(self, at: int, marks: tuple[str, ...]) -> bool:
        """Whether another muscle's label has such a letter, which can only be its side."""
        own = {reading.muscle for reading in self._found[at]}
        return any(
            readings
            and all(r.side_mark in marks and r.muscle not in own for r in readings)
            and not all(r.needs_company for r in readings)
            for readings in self._found
        )

    def _by_muscle(self, at: int, readings: list[Reading], others: list[int]) -> list[Reading]:
        meant = (self._names[other] for other in others)
        named = {name for names in meant if len(names) == 1 for name in names}
        areas = [self._areas[other] for other in others]
        fitting = {_area(reading) for reading in readings} & set(areas)
        if len(fitting) > 1:
            before = [self._areas[other] for other in others if other < at]
            beside = {*before[-1:], *areas[len(before) :][:1]}
            commonest = Counter(areas).most_common(1)[0][0]
            is_between = 0 < len(before) < len(areas)
            if len(beside) == 1 and beside <= fitting and (is_between or commonest in beside):
                fitting = beside
        readings = [reading for reading in readings if _area(reading) in fitting] or readings
        # "GM" is no gluteus medius where "GMED" is.
        left = [reading for reading in readings if reading.muscle not in named]
        if len(left) == 1 and len({*map(_area, readings)}) == 1:
            return left
        medial = [reading for reading in left if reading.muscle == "Gastrocnemius medialis"]
        is_calf = len(named) > 0 and named <= set(_BELOW_KNEE)
        return medial if medial and (is_calf or self._has_twin(at, "m", "l")) else readings
