"""The ways to read one label as a muscle and a side, before its neighbours are looked at."""

import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from emgstudio.core.muscles.sides import INITIALS, side_in, sides_in, words
from emgstudio.core.muscles.spellings import BY_ABBREVIATION, BY_TERMS, PRESUMED
from emgstudio.core.muscles.vocabulary import ENDINGS, FILLER, HEADS, NO_MUSCLE, QUALIFIERS, STEMS

MOST_WORDS, MOST_WAYS = 14, 4000
FULL_WORD = 5  # letters; a shorter one could be part of anything
_JOINED_SIDES = ("left", "right", "lt", "rt", "l", "r", "dx", "sx", "dir", "esq", *"degis")
# Names that are no sum of their words. French "droit" is both rectus and right.
_IDIOMS = (
    (r"\b(semi|supra|infra|sub|ilio|brachio|braquio|ischio|isquio|sous|sus|para) (?=\w{3})", r"\1"),
    (r"\b(e?sterno) (cleido) ", r"\1\2"),
    (r"\b(grand|gd) droit\b", "rectus abdominis"),
    (r"\bdroit (?=fem|ant|abd|de l abd)", "rectus "),
    (r"\bde la? ", ""),
    (r"\bcarpi? r\b", "carpi radialis"),
    (r"\bfasciae l$", "fasciae latae"),
    (r"\b(lumbar|thoracic|cervical) [ep]s\b", r"\1 erector"),
    (r"\bcarpi? u\b", "carpi ulnaris"),
    (r"\b(bic|tri)(eps)? br\b", r"\1 brachii"),
    (r"\bdorsal ancho\b", "latissimus"),
    (r"\b(se?) emg\b", "emg"),
    (r"\b([rl]?)tr a\b", r"\1tra"),
    (r"\b([lt]) ([1-9]|1[0-2])\b(?<=[a-z]{2} [lt] \d)", ""),  # a vertebra, as in "ES L3"
    (r"(?<=[a-z]{2})emg\b|\bemg(?=(?!di\b)[a-z]{2})", " "),
)


@dataclass(frozen=True)
class Reading:
    muscle: str
    side: str = ""
    side_mark: str = ""
    """The letters that gave the side."""
    is_abbreviation: bool = False
    is_spelt_out: bool = False
    """Whether the label says as much to a clinician as the muscle's name would."""
    is_presumed: bool = False
    needs_company: bool = False
    says_more: bool = False
    """Whether the label has words that were not understood."""


@dataclass(frozen=True)
class _Piece:
    role: str
    """A "term", an "initial" of one, an "abbreviation", a "side", "filler" or "unknown"."""
    letters: str
    meaning: str = ""


@lru_cache(4096)
def readings_of(label: str) -> tuple[Reading, ...]:
    """The usual meaning comes first."""
    label = re.sub(r"\b[Mm]\.\s*(?=\w{5})", "", label[:200])  # for "musculus", not "medial"
    text = words(label)
    for idiom, plain in _IDIOMS:
        text = re.sub(idiom, plain, text)
    tokens = re.findall(r"[^\W\d]+", text)
    # A device's name comes first, and may be "Trigno IMU".
    own = re.findall(r"[^\W\d]+", words(label.rpartition(": ")[2]))
    if any(NO_MUSCLE.fullmatch(token) for token in own):
        return ()
    # Capitals part the words of "RGasMed", but also those of "GMax" and "TrA".
    joined = re.findall(r"[^\W\d]+", words(label.lower()))
    return _best(tokens[-MOST_WORDS:]) or _best(joined[-MOST_WORDS:])


def _best(tokens: list[str]) -> tuple[Reading, ...]:
    """Those that leave the least unexplained. "RF" is no right F, and "GMED" no gastrocnemius."""
    found: dict[tuple[int, int], list[Reading]] = {}
    ways = itertools.product(*map(_ways, tokens))
    for way in itertools.islice(ways, MOST_WAYS):
        pieces = [piece for pieces in way for piece in pieces]
        roles = [piece.role for piece in pieces]
        is_stretched = any(p.role == "initial" and p.meaning in HEADS for p in pieces)
        if readings := list(_read(pieces)):
            found.setdefault((roles.count("unknown"), is_stretched), []).extend(readings)
    best = found[min(found)] if found else []
    unique: dict[tuple[str, str], Reading] = {}
    for reading in best:
        unique.setdefault((reading.muscle, reading.side), reading)
    return tuple(unique.values())


@lru_cache(4096)
def _ways(token: str) -> list[tuple[_Piece, ...]]:
    ways: list[tuple[_Piece, ...]] = [(piece,) for piece in _pieces(token, is_whole=True)]
    if FILLER.fullmatch(token) and token != "m":
        return [*ways, (_Piece("filler", token),)]
    if side_in(token) and len(token) > 1:
        return ways
    # A word in its own right is not taken apart, unless a side may be joined on to another.
    splits = [way for way in _splits(token, 4) if len(way) > 1] if len(token) <= 40 else []
    if ways:
        is_short = len(token) < FULL_WORD and token not in STEMS
        splits = [way for way in splits if is_short and {p.role for p in way} == {"side", "term"}]
    is_known = token in STEMS or (bool(side_in(token)))
    return [*ways, *splits[:40], *([] if is_known else [(_Piece("unknown", token),)])]


def _splits(token: str, most: int) -> Iterator[tuple[_Piece, ...]]:
    yield from ((piece,) for piece in _pieces(token, is_whole=False))
    for cut in range(1, len(token) if most > 1 else 0):
        if firsts := _pieces(token[:cut], is_whole=False):
            for rest in _splits(token[cut:], most - 1):
                for first in firsts:
                    if _can_join(first, *rest):
                        yield first, *rest


def _can_join(*pieces: _Piece) -> bool:
    roles = [piece.role for piece in pieces]
    is_mixed = "abbreviation" in roles and len(roles) - roles.count("side") > 1
    return roles.count("side") < 2 and roles.count("initial") < 2 and not is_mixed


@lru_cache(4096)
def _pieces(letters: str, is_whole: bool) -> list[_Piece]:
    pieces = []
    if is_whole or letters in _JOINED_SIDES:
        if side := side_in(letters) or INITIALS.get(letters, ""):
            pieces.append(_Piece("side", letters, side))
    if letters in BY_ABBREVIATION:
        pieces.append(_Piece("abbreviation", letters))
    pieces += [_Piece("term", letters, term) for term in sorted(STEMS.get(letters, ()))]
    if len(letters) <= 2:
        ends = ENDINGS if is_whole and len(letters) == 2 else ()
        terms = (term for term in (*QUALIFIERS, *HEADS, *ends) if term.startswith(letters))
        pieces += [_Piece("initial", letters, term) for term in terms]
    if letters == "m" and is_whole:
        pieces.append(_Piece("unknown", letters))
    return pieces


def _read(pieces: list[_Piece]) -> Iterator[Reading]:
    def having(*roles: str) -> list[_Piece]:
        return [piece for piece in pieces if piece.role in roles]

    sides, terms, initials = having("side"), having("term"), having("initial")
    unknown, short = [p for p in having("unknown") if p.letters != "m"], having("abbreviation")
    if len({piece.meaning for piece in sides}) > 1 or len(initials) > 1:
        return
    side, mark = (sides[0].meaning, sides[0].letters) if sides else ("", "")
    if short:
        letters = short[0].letters
        # Among words that mean nothing here, two letters are too little to go by.
        if len(short) == 1 and not terms and not initials:
            for muscle, needs_company in BY_ABBREVIATION[letters]:
                needs_company |= bool(unknown) and len(letters) < 3
                yield Reading(
                    muscle, side, mark, True, needs_company=needs_company, says_more=bool(unknown)
                )
        return
    if not terms:
        return
    meant = frozenset(piece.meaning for piece in (*terms, *initials))
    longest = max(len(piece.letters) for piece in terms)
    if len(meant) < len(terms) + len(initials) or (meant == {"latissimus"} and longest < 4):
        return
    # An L that would make no difference to the muscle, as in "LSOL", is its side.
    plain = meant - {piece.meaning for piece in initials if piece.letters == "l"}
    for muscle in BY_TERMS.get(meant, ()):
        if plain != meant and muscle in BY_TERMS.get(plain, ()):
            continue
        yield Reading(
            muscle,
            side,
            mark,
            is_spelt_out=longest >= FULL_WORD and not initials,
            is_presumed=meant <= PRESUMED,
            needs_company=bool(unknown) and longest < FULL_WORD and len(meant) == 1,
            says_more=bool(unknown),
        )


def says_side(label: str, side: str) -> bool:
    """In a way that a clinician would see at a glance."""
    return side in sides_in(label) or any(
        reading.side == side and reading.side_mark in words(label).split()
        for reading in readings_of(label)
    )
