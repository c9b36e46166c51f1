import numpy as np
import pytest

from emgstudio.io.live.serial_lines import Lines

VALUES = np.column_stack([500 + np.arange(60), -np.arange(60) - 0.5])
FORMS = {
    "comma": "{},{}\r\n",
    "comma and space": "{}, {}\n",
    "closing comma": "{},{},\n",
    "tab": "{}\t{}\n",
    "closing tab": "{}\t{}\t\r\n",
    "space": " {}  {} \r",
    "semicolon": "{};{}\n\n",
    "named": "a:{},b:{}\n",
    "named, with spaces": "a = {}\tb = {}\n",
}


def parsed(text, step=7):
    lines, data = Lines(), text.encode("latin-1")
    rows = [lines.feed(data[at : at + step]) for at in range(0, len(data), step)]
    return np.vstack([row for row in rows if len(row)]), lines


def printed(form):
    return [form.format(f"{a:g}", f"{b:g}") for a, b in VALUES]


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
@pytest.mark.parametrize("greeting", ["", "\xff\0boot\r\n115200\nSensor ready: 2\n"])
def test_a_garbled_line_keeps_its_place(form, greeting):
    texts, wanted = printed(form), VALUES.copy()
    spoilt = {
        5: "50\n",
        30: "5\xfe0,-3\n",
        31: "ovf\n",
        40: "1 2 3\n",
        41: ",7\n",
        50: "x" * 20_000 + "\n",
    }
    for number, text in spoilt.items():
        texts[number], wanted[number] = text, np.nan
    rows, lines = parsed(form.format(9, 9) + greeting + "".join(texts), 61)
    np.testing.assert_array_equal(rows, wanted)
    assert lines.garbled == len(spoilt)


@pytest.mark.parametrize("form", ["{};{}\n", "{}\t{}\n", "{} {}\n", "a:{} b:{}\n", "a:{},b:{}\n"])
def test_a_decimal_comma_where_something_else_parts_the_values(form):
    np.testing.assert_array_equal(
        parsed("\n" + "".join(printed(form)).replace(".", ","))[0], VALUES
    )


def test_a_comma_is_otherwise_no_decimal_mark():
    assert parsed("\n" + "1,5\n" * 30)[0].tolist() == [[1, 5]] * 30
    rows, _ = parsed("\n" + "512\t3\n" * 30 + "5,2\t3\n")
    assert np.isnan(rows[-1]).all()
    rows, _ = parsed("12\n" + "512\r\n" * 30 + "5,2\n5 2\n")
    np.testing.assert_array_equal(rows[:, 0], [512] * 30 + [np.nan] * 2)


@pytest.mark.parametrize("form", ["{},{}\n", "a:{},b:{}\n"])
def test_two_lines_run_together_are_two_samples(form):
    texts, wanted = printed(form), VALUES.copy()
    texts[40], wanted[40:42] = texts[40].strip(), np.nan
    np.testing.assert_array_equal(parsed("\n" + "".join(texts))[0], wanted)


def test_names_and_units():
    rows, lines = parsed("hello\nBiceps (mV),Triceps\n" + "".join(printed("{},{}\n")))
    assert [(s.name, s.unit) for s in lines.signals(rows)] == [("Biceps", "mV"), ("Triceps", "")]
    rows, lines = parsed("\n" + "a:1mV b:2\n" * 30 + "b:4 a:3mV\nb:5 c:6\n")
    assert lines.names == ["a (mV)", "b"]
    np.testing.assert_array_equal(rows[-2:], [[3, 4], [np.nan, np.nan]])


def test_a_value_to_a_line():
    texts, wanted = printed(">a:{}\n>b:{}\n"), VALUES.copy()
    texts[30], wanted[30, 0] = texts[30].replace("a:", "?"), np.nan
    texts[40], wanted[40, 1] = texts[40].replace("b:", "c:"), np.nan
    rows, lines = parsed("3\n" + "".join(texts))
    np.testing.assert_array_equal(rows, wanted)
    assert (lines.names, lines.garbled) == (["a", "b"], 2)


def test_the_wrong_baud_rate_gives_no_samples():
    lines = Lines()
    assert not len(lines.feed(np.random.default_rng(0).bytes(50_000))) and not lines.names


def board(rest, strength, size=600):
    level = np.where(np.arange(size) < 300, 3, strength)[:, None]
    return np.round(rest + level * np.random.default_rng(0).standard_normal((size, 2)))


def sent(values):
    return "\n" + "".join(f"{a:.0f},{b:.0f}\r\n" for a, b in values)


@pytest.mark.parametrize("step", [9, 100_000])
def test_a_line_with_digits_gained_or_lost_is_garbled(step):
    values, places = board(512, 80), [4, 100, 200, 400, 500]
    wanted = values.copy()
    values[places, 0], wanted[places] = [513514, 5514, 51, 513514, 51314], np.nan
    rows, lines = parsed(sent(values), step)
    np.testing.assert_array_equal(rows, wanted)
    assert lines.garbled == len(places)


@pytest.mark.parametrize("kind", ["contraction", "step", "knock", "trigger"])
def test_what_a_board_really_measured_is_kept(kind):
    values = board(512 * (kind == "knock"), 3000 if kind == "contraction" else 3)
    if kind == "step":
        values[300:] += 500_000
    elif kind == "knock":
        values[300] = 1023
    elif kind == "trigger":
        values[:, 1] = 0
        values[[100, 300], 1] = 1, 255
    rows, lines = parsed(sent(values), 9)
    np.testing.assert_array_equal(rows, values)
    assert not lines.garbled
