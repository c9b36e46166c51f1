"""What stands above a table is used for what it is, and never as a name or a sample."""

import warnings

import numpy as np
import openpyxl
import pytest

import emgstudio
from emgstudio.core.foundation.errors import ReadError

X = np.random.default_rng(0).normal(0, 5, 600).round(3)


def read(tmp_path, lines, encoding="utf-8", **answers):
    (tmp_path / "a.txt").write_text("\n".join(lines) + "\n", encoding=encoding)
    with warnings.catch_warnings(action="ignore"):
        return emgstudio.read(tmp_path / "a.txt", **answers)


def shape(recording):
    return [(c.name, c.kind, c.rate_hz, c.unit, c.size) for c in recording.channels]


@pytest.mark.parametrize(("mark", "counts"), [("\t", "600"), (",", "600 samples"), (",", "")])
@pytest.mark.parametrize("time", ["min", "milliSec", ""])
def test_biopac_text(tmp_path, mark, counts, time):
    def line(first, *cells):
        return mark.join([first] * bool(time) + list(cells)) + mark

    lines = ["a.acq", "0.5 msec/sample", "2 channels", "EMG, left", "mV", "Grip", "kg"]
    lines += [line(time, "CH1", "CH40"), *[line("", counts, counts)] * bool(counts)]
    lines += [line(f"{n / 120_000:g}", str(x), "1.5") for n, x in enumerate(X)]
    recording = read(tmp_path, lines)
    assert shape(recording) == [
        ("EMG, left", "emg", 2000, "µV", 600),
        ("Grip", "other", 2000, "kg", 600),
    ]
    np.testing.assert_allclose(recording.channels[0].samples, 1000 * X)


@pytest.mark.parametrize("signed", [False, True])
def test_rows_of_rates_and_ranges_are_no_names(tmp_path, signed):
    lines = ["File_Type:\tAnalog R/C ASCII", "BitDepth:\t16\tPreciseRate:\t960.000", ""] * signed
    lines += ["Name\tM2X\tTA", "Rate\t960\t960", "Range\t10000\t5000"]
    lines += [f"{n / 960:.6f}\t{n * n % 90}\t{x:.0f}" for n, x in enumerate(20 * X)]
    found = shape(read(tmp_path, lines))
    assert found == [("M2X", "other", 960, "a.u.", 600), ("TA", "emg", 960, "a.u.", 600)]


@pytest.mark.parametrize(
    ("opening", "headings"),
    [
        (["Application:, Trigno Discover (1.4.2)"], "EMG 1 (1926Hz), ACC X (148Hz)"),
        ([], "EMG 1 (1925.926),ACC X (148.148)"),
    ],
)
def test_delsys_rates_in_headings(tmp_path, opening, headings):
    lines = [*opening, "Biceps (7),", headings]
    lines += [f"{x},{-x if n < 46 else ''}" for n, x in enumerate(X)]
    emg, acc = read(tmp_path, lines).channels
    assert (emg.name, emg.unit, emg.size, acc.size) == ("Biceps (7): EMG 1", "a.u.", 600, 46)
    assert [emg.rate_hz, acc.rate_hz] == pytest.approx([1925.926, 148.148], abs=0.001)


def test_discover_with_unclocked_channels_and_late_marker_headings(tmp_path):
    lines = ["Application:, Trigno Discover (2.0.1)", "Biceps (7), Mask (0)"]
    lines += ["sensor mode: 40, sensor mode: 0", "EMG 1 (mV), FeO2 (%)", "2000 Hz, -1 Hz"]
    lines += ["0.0005 s, -1 s, Type, Name, Label, Time (s)", f"{X[0]}, , Manual, M1, lift, 0.2"]
    recording = read(tmp_path, lines + [f"{x}, , , , , " for x in X[1:]])
    assert shape(recording) == [("Biceps (7): EMG 1", "emg", 2000, "µV", 600)]
    assert [(e.time_s, e.label) for e in recording.events] == [(0.2, "lift")]
    assert "Mask (0)" in recording.notices[0]


def test_noraxon_file_of_one_signal(tmp_path):
    lines = ["type,name,time_units,begin_time,frequency,count,units"]
    lines += ['"signal","RT BICEPS","s",0.00000,1500,600,"uV"', "", "time,value"]
    lines += [f"{n / 1500:.5f},{x}" for n, x in enumerate(X)]
    assert shape(read(tmp_path, lines)) == [("RT BICEPS", "emg", 1500, "µV", 600)]


def test_labchart_blocks_in_different_named_units_are_refused(tmp_path):
    def block(unit):
        head = ["Interval=\t0.001 s", "ChannelTitle=\tEMG", "Range=\t2.000 V", f"UnitName=\t{unit}"]
        return head + [f"{n / 1000}\t{x}" for n, x in enumerate(X)]

    with pytest.raises(ReadError, match="different units"):
        read(tmp_path, block("mV") + block("µV"))


@pytest.mark.parametrize(
    ("line", "width"),
    [
        ("Patient: P-0001", 1),
        ("Paciente P-0001", 1),
        ("Record: P-0001", 1),
        ("Subject: P-0001 biceps", 1),
        ("Patient,P-0001", 2),
        ("Name: P-0001, female", 2),
    ],
)
def test_a_line_about_the_patient_names_no_channel(tmp_path, line, width):
    recording = read(tmp_path, [line, *(",".join([str(x)] * width) for x in X)], rate_hz=1000)
    assert [c.name for c in recording.channels] == ["ch1", "ch2"][:width]


@pytest.mark.parametrize("name", ["Trigno: EMG 1", "Muscle: TA", "Sensor 2: VL", "TA"])
def test_a_lone_channel_keeps_its_name(tmp_path, name):
    assert read(tmp_path, [name, *map(str, X)], rate_hz=1000).channels[0].name == name


@pytest.mark.parametrize("first", ["#DIV/0!,3,", "#VALOR!,1.5,", "oops,1.5,"])
def test_a_spoilt_first_time_is_no_heading(tmp_path, first):
    lines = ["Time (s),Biceps (mV),Note", first, *(f"{n / 1000},{x}," for n, x in enumerate(X, 1))]
    assert shape(read(tmp_path, lines))[0] == ("Biceps", "emg", 1000, "µV", 600)


@pytest.mark.parametrize("name", ["Angular Velocity.1", "Triggerpulse"])
def test_other_things_in_volts_are_no_muscles(tmp_path, name):
    assert read(tmp_path, [f"{name} (V)", *map(str, X)], rate_hz=1000).channels[0].kind != "emg"


@pytest.mark.parametrize("heading", ["時間(s),筋電図(mV)", "Time,右前脛骨筋 (mV)"])
def test_shift_jis(tmp_path, heading):
    lines = [heading, *(f"{n / 1000},{x}" for n, x in enumerate(X))]
    (channel,) = read(tmp_path, lines, "cp932").channels
    assert (channel.name in heading, channel.rate_hz, channel.unit) == (True, 1000, "µV")


@pytest.mark.parametrize("scale", [1, 0.0123])
def test_times_typed_with_commas_beside_numbers(tmp_path, scale):
    book, samples = openpyxl.Workbook(), np.tile(X, 2) * scale
    book.active.append(["Time (s)", "EMG (uV)", "EMG 2 (uV)"])
    for n, x in enumerate(samples.tolist()):
        book.active.append([f"{n / 1000:.3f}".replace(".", ","), x, x])
    book.save(tmp_path / "a.xlsx")
    channel = emgstudio.read(tmp_path / "a.xlsx").channels[0]
    np.testing.assert_allclose(channel.samples, samples)
    assert channel.rate_hz == 1000


@pytest.mark.parametrize(
    "line",
    ["Frequência de amostragem: 2000 Hz", "Frequência de amostragem: 2,0 kHz",
     "Taxa de aquisição (Hz);2000", "Freq. amostral = 2.000 Hz", "Amostras por segundo: 2000",
     "Amostragem: 2000", "Frecuencia de muestreo: 2 kHz", "Tasa de muestreo;2;kHz",
     "Fréquence d’échantillonnage : 2 000 Hz", "Fréquence d'acquisition (kHz) : 2",
     "Frequenza di campionamento: 2000 Hz", "Abtastrate: 2'000 Hz", "Messfrequenz: 2 kHz",
     "Sample rate: 2 kS/s", "Rate: 2000 samples/s, 8 channels"],
)  # fmt: skip
def test_the_wordings_of_a_rate(tmp_path, line):
    recording = read(tmp_path, [line, "Bíceps", *(f"{x}".replace(".", ",") for x in X)])
    assert shape(recording) == [("Bíceps", "emg", 2000, "a.u.", 600)]


@pytest.mark.parametrize(
    "line",
    ["Período de amostragem: 0,5 ms", "Tempo de amostragem: 30", "Abtastintervall: 1 ms",
     "Samples: 600", "Frequência cardíaca: 72", "EMG: 2000 Hz", "Frequência de corte: 500 Hz"],
)  # fmt: skip
def test_what_is_no_rate_is_quoted_if_it_is_in_hertz(tmp_path, line):
    with pytest.raises(emgstudio.RateNeededError, match=line if "Hz" in line else "not state"):
        read(tmp_path, [line, "Bíceps", *map(str, X)])
