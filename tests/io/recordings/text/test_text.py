"""Text as people save it gives the clean file's result, or a message that names the cause."""

import re
import warnings

import numpy as np
import pytest
from support import emg

import emgstudio
from emgstudio.io.recordings.annotation_files import load_annotations

A, B = (np.round(emg([(0.2, 0.4)], 0.6, seed=seed), 3) for seed in (1, 2))
TIMES = np.arange(len(A)) / 1000
NAMES = ["Bíceps", "Tríceps"]


def text(
    sep=",", decimal=".", time="{:.3f}".format, heading="Time (s)", quote="", end="\n", trail=""
):
    rows = [[heading, *(f"{name} (µV)" for name in NAMES)]]
    rows += [
        [cell.replace(".", decimal) for cell in (time(t), f"{a:.3f}", f"{b:.3f}")]
        for t, a, b in zip(TIMES, A, B, strict=True)
    ]
    return "".join(sep.join(f"{quote}{cell}{quote}" for cell in row) + trail + end for row in rows)


CLEAN = text()
HEAD, BODY = CLEAN.split("\n", 1)
LINES = CLEAN.splitlines(keepends=True)


def read(tmp_path, content, name="file.csv", **answers):
    path = tmp_path / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    with warnings.catch_warnings(action="ignore"):
        return emgstudio.read(path, **answers)


def clock(start_s):
    return lambda t: (
        f"{(s := round(start_s + t, 3) % 86400) // 3600:02.0f}:{s // 60 % 60:02.0f}:{s % 60:06.3f}"
    )


SAME = {
    **{
        encoding: CLEAN.encode(encoding)
        for encoding in (
            "utf-8-sig",
            "utf-16",
            "utf-16-le",
            "utf-16-be",
            "utf-32",
            "cp1252",
            "cp850",
            "mac_roman",
        )
    },
    "semicolons": text(";"),
    "decimal commas": text(";", ","),
    "tabs": text("\t"),
    "tabs and commas": text("\t", ","),
    "spaces": text("   "),
    "one space": text(" "),
    "spaces and commas": text("  ", ","),
    "bars": text("|"),
    "padded": text(" , "),
    "quoted": text(quote='"'),
    "quoted commas": text(",", ",", quote='"'),
    "trailing": text(";", trail=";"),
    "many trailing": text(trail=",,,"),
    "CRLF": text(end="\r\n"),
    "CR": text(end="\r"),
    "doubled line ends": text(end="\r\r\n"),
    "no last line end": CLEAN[:-1],
    "end-of-file mark": CLEAN + "\x1a",
    "separator hint": "sep=;\n" + text(";", ","),
    "title": "Patient 12, second visit\n\n" + CLEAN,
    "padded title": "Exported on 2024-01-05,,\n,,\n" + CLEAN,
    "numbers in the title": "Age,34\nWeight,70.5\n" + CLEAN,
    "comments": "# one\n# 2 more\n" + CLEAN,
    "commented header": "# " + CLEAN,
    "blank rows": "\n\n" + CLEAN.replace("\n0.1", "\n\n0.1") + "\n\n",
    "empty rows": CLEAN.replace("\n0.2", "\n,,\n0.2") + ",,\n",
    "footer": CLEAN + "\nEnd of export\n",
    "totals": CLEAN + "Mean,1.5,2.5\n",
    "header again": "".join([*LINES[:300], LINES[0], *LINES[300:]]),
    "unit row": "Time,Bíceps,Tríceps\ns,uV,uV\n" + BODY,
    "bracketed unit row": "Time,Bíceps,Tríceps\n[s],[µV],[µV]\n" + BODY,
    "unit suffixes": "time_s,Bíceps_uV,Tríceps_uV\n" + BODY,
    "shouted units": "TIME [S],Bíceps [UV],Tríceps [UV]\n" + BODY,
    "ms": text(time=lambda t: f"{1000 * t:.0f}", heading="Time (ms)"),
    "unstated ms": text(time=lambda t: f"{1000 * t:.0f}", heading="time"),
    "late start": text(time=lambda t: f"{t + 12.5:.3f}"),
    "clock": text(time=clock(52_199.8), heading="Hora"),
    "clock with commas": text(";", ",", time=clock(3600), heading="Uhrzeit"),
    "midnight": text(time=clock(86_399.7)),
    "date and time": text(time=lambda t: f"2024-02-01 {clock(900)(t)}", heading="Timestamp"),
    "unix ms": text(time=lambda t: f"{1.7e12 + 1000 * t:.0f}", heading="timestamp (ms)"),
    "unix s": text(time=lambda t: f"{1.7e9 + t:.3f}", heading="timestamp"),
    **{
        name: text(heading=name)
        for name in ("Tempo (s)", "Zeit [s]", "Temps", "Время", "t", "Idő", "x")
    },
    "index column": "".join(f"{n - 1 if n else ''},{line}" for n, line in enumerate(LINES)),
    "counter": "".join(f"{n or 'Sample'},{line}" for n, line in enumerate(LINES)),
    "empty first column": "".join(f",{line}" for line in LINES),
    "negatives in brackets": re.sub(r"-([\d.]+)", r"(\1)", CLEAN),
    "brackets and commas": re.sub(r"-([\d,]+)", r"(\1)", text(";", ",")),
    "trailing minus": re.sub(r"-([\d.]+)", r"\1-", CLEAN),
    "trailing minus and commas": re.sub(r"-([\d,]+)", r"\1-", text(";", ",")),
    "units in cells": "Time,Bíceps,Tríceps\n"
    + re.sub(r"(?m)^(.*),(.*),(.*)$", r"\1 s,\2 µV,\3µV", BODY),
    "units in spaced cells": "Time Bíceps Tríceps\n"
    + re.sub(r"(?m)^(.*),(.*),(.*)$", r"\1 s \2 uV \3 uV", BODY),
    "real minus signs": CLEAN.replace("-", "−"),
    "a text column": "".join(
        line[:-1] + (",left\n" if n else ",side\n") for n, line in enumerate(LINES)
    ),
}


@pytest.mark.parametrize("way", SAME)
def test_the_same_result_as_the_clean_file(tmp_path, way):
    recording = read(tmp_path, SAME[way])
    assert [(c.name, c.kind, c.rate_hz, c.unit) for c in recording.channels] == [
        (name, "emg", 1000, "µV") for name in NAMES
    ]
    np.testing.assert_allclose([c.samples for c in recording.channels], [A, B], atol=1e-9)


@pytest.mark.parametrize("cut", [2, 5, 8, 12])
def test_a_last_line_cut_short_is_left_out(tmp_path, cut):
    recording = read(tmp_path, CLEAN[:-cut])
    np.testing.assert_allclose([c.samples for c in recording.channels], [A[:-1], B[:-1]])
    assert "cut short" in recording.notices[0]


def test_cells_in_two_units_are_refused_by_name(tmp_path):
    mixed = re.sub(r"(?m)(?<=[0-4])$", " mV", re.sub(r"(?m)(?<=[5-9])$", " µV", CLEAN))
    with pytest.raises(emgstudio.EmgStudioError, match=r"mix the units (mV, µV|µV, mV)"):
        read(tmp_path, mixed)


def test_a_cyrillic_code_page(tmp_path):
    assert (
        read(tmp_path, f"Время (с),Бицепс (мВ),Трицепс (мВ)\n{BODY}".encode("cp1251"))
        .channels[0]
        .name
        == "Бицепс"
    )


def test_without_a_rate_it_is_asked_for_and_never_guessed(tmp_path):
    content = "a,b\n" + "".join(f"{a},{b}\n" for a, b in zip(A, B, strict=True))
    with pytest.raises(emgstudio.RateNeededError, match="sampling rate"):
        read(tmp_path, content)
    assert [(c.rate_hz, c.unit) for c in read(tmp_path, content, rate_hz=500).channels] == [
        (500, "a.u.")
    ] * 2
    answered = read(
        tmp_path, content, rate_hz=500, unit="mV", gain=10, kinds={"b": "other"}
    ).channels
    np.testing.assert_allclose([c.samples for c in answered], [100 * A, B])
    assert [c.unit for c in answered] == ["µV", "a.u."]


@pytest.mark.parametrize(
    "line",
    [
        "Sampling rate: 2000 Hz",
        "# fs = 2 kHz",
        "Sample Rate (Hz);2000,0",
        "Taxa de amostragem: 2.000 Hz",
        "Abtastrate,2000",
    ],
)
def test_a_rate_in_the_header(tmp_path, line):
    recording = read(
        tmp_path, f"Filter frequency: 50 Hz\n{line}\nEMG\n" + "\n".join(map(str, A)) + "\n"
    )
    assert (
        recording.channels[0].name,
        recording.channels[0].rate_hz,
        recording.channels[0].size,
    ) == ("EMG", 2000, len(A))


def test_the_files_own_rate_wins_unless_replaced(tmp_path):
    kept = read(tmp_path, CLEAN, rate_hz=500)
    assert kept.channels[0].rate_hz == 1000 and "own rate" in kept.notices[0]
    assert read(tmp_path, CLEAN, rate_hz=500, replace_rate=True).channels[0].rate_hz == 500
    assert [
        c.name for c in read(tmp_path, CLEAN, rate_hz=500, time_column="none").channels
    ] == NAMES


def test_an_unstated_time_unit_is_announced(tmp_path):
    (tmp_path / "a.csv").write_text(SAME["unstated ms"], encoding="utf-8")
    with pytest.warns(UserWarning, match="read as ms"):
        emgstudio.read(tmp_path / "a.csv")
    assert not emgstudio.read(tmp_path / "a.csv", time_unit="ms").notices


@pytest.mark.parametrize(
    ("rate_hz", "decimals"),
    [(2000, 3), (1925.926, 4), (1024, 3), (2048, 6), (800, 3), (1259.259, 5)],
)
def test_rounded_times_give_the_true_rate_and_lose_no_row(tmp_path, rate_hz, decimals):
    samples = emg(duration_s=4, spans_s=[], rate_hz=rate_hz)
    (channel,) = read(
        tmp_path,
        "time,emg\n"
        + "".join(f"{n / rate_hz:.{decimals}f},{x:.2f}\n" for n, x in enumerate(samples)),
    ).channels
    assert (
        channel.rate_hz == pytest.approx(rate_hz, rel=2e-4)
        and channel.size == len(samples)
        and not np.isnan(channel.samples).any()
    )


@pytest.mark.parametrize(
    "lost",
    [range(100, 101), range(100, 103), range(200, 450), [5, 9, 80, 81, 200, 230, 231, 232, 500]],
)
def test_gaps_in_time_stay_gaps(tmp_path, lost):
    recording = read(tmp_path, "".join(line for n, line in enumerate(LINES, -1) if n not in lost))
    np.testing.assert_allclose(
        recording.channels[0].samples, np.where(np.isin(np.arange(len(A)), lost), np.nan, A)
    )
    assert recording.channels[0].rate_hz == 1000 and "Gaps in time" in recording.notices[0]


@pytest.mark.parametrize("repeated", [[50], [50, 51, 52, 300], list(range(100, 160))])
def test_repeated_rows_are_reported_and_shift_nothing(tmp_path, repeated):
    recording = read(
        tmp_path, "".join(line * (2 if n in repeated else 1) for n, line in enumerate(LINES))
    )
    np.testing.assert_allclose(recording.channels[0].samples, A)
    assert "repeat an earlier timestamp" in recording.notices[0]


def test_a_block_sent_twice_shifts_nothing(tmp_path):
    recording = read(tmp_path, "".join([*LINES[:200], *LINES[180:]]))
    np.testing.assert_allclose(recording.channels[0].samples, A)


def test_a_counter_that_skips_is_a_gap(tmp_path):
    content = "sample,emg\n" + "".join(f"{n},{x}\n" for n, x in enumerate(A) if not 100 <= n < 110)
    (channel,) = read(tmp_path, content, rate_hz=1000).channels
    assert np.flatnonzero(np.isnan(channel.samples)).tolist() == list(range(100, 110))


@pytest.mark.parametrize("cell", ["", "NaN", "#N/A", "error", "#VALUE!"])
@pytest.mark.parametrize("row", [0, 1, 300])
def test_a_missing_or_spoilt_cell_is_one_missing_sample(tmp_path, cell, row):
    lines = [*LINES[: row + 1], f"{TIMES[row]:.3f},{cell},{B[row]:.3f}\n", *LINES[row + 2 :]]
    first, second = read(tmp_path, "".join(lines)).channels
    np.testing.assert_allclose(
        [first.samples, second.samples], [np.where(np.arange(len(A)) == row, np.nan, A), B]
    )
    assert first.name == NAMES[0]


def test_one_column_with_decimal_commas(tmp_path):
    (channel,) = read(
        tmp_path, "".join(f"{x:.3f}\n".replace(".", ",") for x in A), rate_hz=1000
    ).channels
    np.testing.assert_allclose(channel.samples, A)


def test_thousands_marks(tmp_path):
    content = "Zeit;EMG\n" + "".join(
        f"{t:.3f};{100 * x:,.1f}\n" for t, x in zip(TIMES, A, strict=True)
    ).translate(str.maketrans(".,", ",."))
    np.testing.assert_allclose(read(tmp_path, content).channels[0].samples, 100 * A)


@pytest.mark.parametrize(
    "content", ["12,5\n11,25\n13,7\n" * 9, "a;b\n" + "1.234;998\n1.020;1.301\n" * 9]
)
def test_an_ambiguous_mark_is_asked_about(tmp_path, content):
    with pytest.raises(emgstudio.EmgStudioError, match="decimal mark"):
        read(tmp_path, content, rate_hz=1000)
    assert read(tmp_path, content, rate_hz=1000, decimal=",").channels[0].samples[0] in (12.5, 1234)


def test_label_columns_become_events_and_never_emg(tmp_path):
    codes = np.repeat([0, 3, 0, 1], 150)
    content = "time,emg,class,phase,other\n" + "".join(
        f"{t:.3f},{x},{c},{'lift' * int(c == 3)},{2 * c}\n"
        for t, x, c in zip(TIMES, A, codes, strict=True)
    )
    recording = read(tmp_path, content)
    assert [(c.name, c.kind) for c in recording.channels] == [
        ("emg", "emg"),
        ("class", "trigger"),
        ("other", "trigger"),
    ]
    assert {(e.title, e.time_s, round(e.duration_s, 6)) for e in recording.events} >= {
        ("phase lift", 0.15, 0.15),
        ("class 3", 0.15, 0.15),
        ("class 1", 0.45, 0.15),
    }


def test_channels_of_one_name_stay_distinct(tmp_path):
    name = "R TIBIALIS ANTERIOR: EMG.A 1"
    channels = read(tmp_path, f"time,{name},{name}\n{BODY}").channels
    assert [(c.name, c.side) for c in channels] == [(name, "right"), (f"{name} (2)", "right")]


def test_rows_with_more_cells_than_columns_are_refused(tmp_path):
    with pytest.raises(emgstudio.EmgStudioError, match="row 501 has more cells"):
        read(tmp_path, "".join([*LINES[:501], "0.500,1,5,2,5\n", *LINES[502:]]))


def test_a_file_of_many_blocks_reads_as_one(tmp_path, monkeypatch):
    monkeypatch.setattr("emgstudio.io.recordings.text.decoding.BLOCK_BYTES", 1001)
    for way in ("utf-16", "CRLF", "header again", "midnight"):
        test_the_same_result_as_the_clean_file(tmp_path, way)


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("onset;duration;label\n[ms];[ms];\n250;100;pé".encode("cp1252"), (0.25, "pé", 0.1)),
        ("onset,label\nn/a,a\n# a remark\n2,ação é\n".encode() + b"#\xff", (2, "ação é", 0)),
        (b"onset,label\n,a\n2,b\n", "row 1 is not a time"),
        (b"onset,label\n#DIV/0!,a\n2,b\n", "row 1 is not a time"),
        ("onset,label\n2,脚跟着地脚跟着地\n".encode("gbk"), "Save it as UTF-8"),
    ],
)
def test_a_list_of_events_is_read_rightly_or_its_fault_is_named(tmp_path, content, expected):
    (path := tmp_path / "events.csv").write_bytes(content)
    if isinstance(expected, str):
        with pytest.raises(emgstudio.EmgStudioError, match=expected):
            load_annotations(path)
    else:
        assert [found.event for found in load_annotations(path)] == [emgstudio.Event(*expected)]


@pytest.mark.parametrize(
    "head",
    [
        "time (s),Biceps (uV)\n#DIV/0!,1.5\n",
        "time （s）,Biceps （uV）\n",
        "time (s),Biceps (uV)\n-,-\n",
    ],
)
def test_an_oddity_at_the_top_costs_no_name_or_unit(tmp_path, head):
    rows = "".join(f"{n / 1000:.3f},{n % 7}.5\n" for n in range(1, 500))
    (path := tmp_path / "a.csv").write_text(head + rows, "utf-8")
    (channel,) = emgstudio.read(path).channels
    assert (channel.name, channel.unit, channel.rate_hz) == ("Biceps", "µV", 1000)
    assert channel.samples[-1] == 2.5


def test_a_list_of_events_with_a_stray_byte_is_refused_not_garbled(tmp_path):
    (path := tmp_path / "events.csv").write_bytes(
        "onset,label\n1,ação\n2,flexão".encode() + b"\xeb\n"
    )
    with pytest.raises(emgstudio.EmgStudioError, match="Save it as UTF-8"):
        load_annotations(path)
