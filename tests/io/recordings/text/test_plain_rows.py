from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import emgstudio
from emgstudio.io.recordings.text import body, decoding
from emgstudio.io.recordings.text.plain_rows import plain_rows, tidy_rows


@pytest.mark.parametrize("form", ["{:.4f}", "{:.6E}", "{:9.2f}", "{:.0f}", "{:g}"])
@pytest.mark.parametrize(("separator", "decimal"), [",.", ";,", "\t.", " ."])
def test_numbers_are_exactly_those_that_python_reads(form, separator, decimal):
    rng = np.random.default_rng(0)
    numbers = rng.standard_normal((200, 3)) * 10.0 ** rng.integers(-6, 6, (200, 3))
    cells = [[form.format(number) for number in row] for row in numbers]
    text = "".join(separator.join(row).replace(".", decimal) + "\n" for row in cells)
    read = plain_rows(text.encode(), separator, decimal, 3)
    assert read.T.tolist() == [[float(cell) for cell in row] for row in cells]


@given(st.lists(st.text("0123456789.-+eE ,x", max_size=7), min_size=1, max_size=3))
def test_any_line_is_read_rightly_or_declined(cells):
    line = ",".join(cells)
    read = plain_rows(f"1,2\n{line}\n".encode(), ",", ".", 2)
    assert read is None or read[:, 1].tolist() == [float(cell) for cell in line.split(",")]


@pytest.mark.parametrize(
    "line", ["", "1", "1,", "1,2,3", "1,NaN", "1,1e99", "1,0.1234567890123456"]
)
def test_other_rows_are_left_to_the_careful_parser(line):
    assert plain_rows(f"1,2\n{line}\n3,4\n".encode(), ",", ".", 2) is None


CELLS = ["1", "-2.5", "+.5", "3.", "1e3", " 4 ", "1,5", "1.234", "1_0", "1d2", "0x1", "٣", "\t1"]
CELLS += [
    "",
    " ",
    "nan",
    "inf",
    "True",
    "-",
    "go",
    "e1",
    "d2",
    " é ",
    "#",
    '"a"',
    "\x0c",
    "\x1c1",
    "1\x85",
]


@settings(max_examples=200)
@given(
    st.lists(
        st.lists(st.sampled_from([*CELLS[:6], "", "", "go"] * 6 + CELLS), min_size=2, max_size=2),
        max_size=3,
    ),
    st.sampled_from([",.", ";,", ";.", "\t.", "\t,"]),
    st.lists(st.sampled_from(["signal", "time", "text"]), min_size=1, max_size=2),
)
def test_tidy_rows_are_read_as_the_careful_parser_reads_them(rows, marks, roles):
    table = SimpleNamespace(columns=[SimpleNamespace(role=role, decimal=None) for role in roles])
    block = "".join(marks[0].join(row[: len(roles)]) + "\n" for row in rows).encode()
    if read := body._tidy(block, *marks, table):
        np.testing.assert_equal(read, body._parse(block, *marks, table, body.Body([], [])))


def test_numbers_and_a_column_of_events_are_tidy():
    values, texts = tidy_rows("0,1.5,\n1,-2, já \n2,3e1,NA\n".encode(), ",", ".", [0, 0, 1])
    assert values[1].tolist() == [1.5, -2, 30] and texts == [{}, {}, {1: "já"}]


def test_a_file_reads_the_same_with_plain_and_other_blocks_mixed(tmp_path, monkeypatch):
    values = np.random.default_rng(0).normal(0, 50, 9000).round(3)
    values[5000] = np.nan
    rows = "".join(f"{n / 1000:.3f},{value}\n" for n, value in enumerate(values))
    (path := tmp_path / "long.csv").write_text("time (s),EMG (uV)\n" + rows)
    taken = []
    monkeypatch.setattr(decoding, "BLOCK_BYTES", 20_000)
    monkeypatch.setattr(body, "PLAIN_FROM_BYTES", 1)
    monkeypatch.setattr(body, "plain_rows", lambda *a: taken.append(plain_rows(*a)) or taken[-1])
    np.testing.assert_allclose(emgstudio.read(path).channels[0].samples, values)
    assert {block is None for block in taken} == {True, False}
