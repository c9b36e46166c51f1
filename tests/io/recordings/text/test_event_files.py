"""Vendors' lists of events, and the units of their times."""

import pytest

from emgstudio.core.foundation.errors import ReadError
from emgstudio.io.recordings.annotation_files import load_annotations

BACKYARD = "# Marker IDs can be arbitrary strings.\r\n# Marker ID,\tTime (in s)\r\n"
ROWS = '"Begin",0.0000\r\n"End",37.7900\r\n'


def events(tmp_path, text):
    (tmp_path / "events.txt").write_bytes(text.encode())
    return [(a.event.label, a.event.time_s) for a in load_annotations(tmp_path / "events.txt")]


@pytest.mark.parametrize(
    "text",
    [
        f"type,units\r\n{ROWS}",
        f'\ufeff"type","units"\r\n"events","s"\r\n\r\n{ROWS}',
        f'"type","units"\r\n"events","s"\r\n\r\n"name","value"\r\n{ROWS}',
        f'"type","units"\r\n"events","s"\r\n\r\n"name","time"\r\n{ROWS}',
        'type;units\nevents;ms\n\n"Begin";0,0\n"End";37790,0\n',
        "type,units,\nBegin,0,\nEnd,37.79,\n",
        ROWS,
    ],
)
def test_noraxon(tmp_path, text):
    assert events(tmp_path, text) == [("Begin", 0), ("End", pytest.approx(37.79))]


@pytest.mark.parametrize("gap", ["\t", " ", ""])
def test_backyard_brains_ids_are_the_labels(tmp_path, gap):
    text = f"{BACKYARD}1,\t2.5000\r\nlift,\t4.2500\r\n".replace("\t", gap)
    assert events(tmp_path, text) == [("1", 2.5), ("lift", 4.25)]


@pytest.mark.parametrize(
    "text",
    [
        "# MARKER ID,\tTIME (IN S)\n7,\t2.5\n",
        "# Marker ID;\tTime （in s）\n7;\t2,5\n",
        "# Marker ID, \tTime (in s)\n7, \t2.5\n",
    ],
)
def test_backyard_brains_saved_again(tmp_path, text):
    assert events(tmp_path, text) == [("7", 2.5)]


@pytest.mark.parametrize("head", ["Time (h),label\n", "time,label\n[h],\n"])
def test_hours(tmp_path, head):
    assert events(tmp_path, f"{head}0.5,go\n") == [("go", 1800)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f'"type","units"\n"events","%"\n\n{ROWS}', 'times are in "%"'),
        ("onset (%),label\n50,go\n", 'times are in "%"'),
        ("label,sample\ngo,1500\n", "no column of times"),
        ("# Marker ID,\tTime (in ticks)\n1,\t2500\n", "no column of times"),
        ("type,units\n", "no column of times"),
        (BACKYARD, "holds no events"),
    ],
)
def test_what_is_not_in_seconds_is_not_taken_for_them(tmp_path, text, words):
    with pytest.raises(ReadError, match=words):
        events(tmp_path, text)
