"""Seeded damage to bytes and to JSON, for the parsers that we wrote."""

import copy
import random
import time

PATCHES = (b"", b"\0", b"\xff\xfe", b"\n", b"\r", b'"', b" ", b"\t", b",", b";", b":", b"-", b".")
PATCHES += (b"0", b"9" * 30, b"1e999", b"nan", b"x", b"{", b"]", "²µ".encode(), b" " * 3000)
JUNK = (b"\0x", b"\xff\xfe", b"?", b"#", b"x@", b"%")
"""What no number holds, so that the damage can be seen."""
ODD_VALUES = (None, True, -1, 0, 1.5, 10**30, float("nan"), "", "x", "\0\ud800", [], [[]], {})


def seeded(usual, long):
    """A generator of chance for each example, which has to be quick. `--long` makes many."""
    for seed in range(usual * (40 if long else 1)):
        began_s = time.process_time()
        print("seed", seed)
        yield random.Random(seed)
        assert time.process_time() - began_s < 2 or not seed  # the first loads the libraries


def garbled(rng, data, within=None):
    """With patches, lost or repeated stretches, and sometimes no end."""
    for _ in range(rng.randint(1, 3)):
        at, length = rng.randrange(within or len(data) + 1), rng.choice([0, 1, 1, 2, 5, 40])
        patch = rng.choice([*PATCHES, 2 * data[at : at + length]])
        data = data[:at] + patch + data[at + length :]
    return data[: rng.randrange(len(data) + 1)] if rng.random() < 0.2 else data


def with_junk(rng, line):
    at = rng.randrange(len(line.rstrip()))
    return line[:at] + rng.choice(JUNK) + line[at + 1 :]


def with_odd_value(rng, top):
    """Sound JSON, in which one value is gone or is of another sort."""
    node = top = copy.deepcopy(top)
    while True:
        key = rng.choice(list(node) if isinstance(node, dict) else range(len(node)))
        if not (node[key] and isinstance(node[key], dict | list) and rng.random() < 0.7):
            break
        node = node[key]
    if rng.random() < 0.2:
        del node[key]
    else:
        node[key] = rng.choice(ODD_VALUES)
    return top
