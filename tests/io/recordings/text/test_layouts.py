"""Vendors' text layouts, in files written from their descriptions."""

import json

import numpy as np
import pytest

import emgstudio

X = np.round(np.random.default_rng(0).normal(0, 0.1, 60), 4)


def read(tmp_path, lines, encoding="utf-8", **answers):
    (tmp_path / "export").write_text("\n".join(lines) + "\n", encoding=encoding)
    return emgstudio.read(tmp_path / "export", **answers)


def shape(recording):
    return [(c.name, c.kind, c.rate_hz, c.unit, c.size) for c in recording.channels]


@pytest.mark.parametrize("timed", [False, True])
@pytest.mark.parametrize("marked", [False, True])
def test_trigno_discover(tmp_path, timed, marked):
    def line(*pairs, extra=("", "", "", "")):
        return ", ".join(
            [cell for pair in pairs for cell in pair[not timed :]] + list(extra if marked else ())
        )

    def first(text):
        return (text, "") if timed else ("", text)

    blank = ("", "")
    kinds = (("EMG 1", "mV", 1259.2593), ("ACC X", "G", 148.1481), ("EMG 1", "mV", 1259.2593))
    lines = [
        "Application:, Trigno Discover (1.6.2)",
        "Date/Time:, 1/2/2024 10:00:00",
        "Collection Length (seconds):, 0.05",
    ]
    lines += [
        line(first("Biceps (1)"), blank, first("Triceps (2)")),
        line(first("sensor mode: 50"), blank, first("sensor mode: 50")),
    ]
    lines += [
        line(
            *((f"{n} Time Series (s)", f"{n} ({u})") for n, u, _ in kinds),
            extra=("Type", "Name", "Label", "Time (s)"),
        )
    ]
    lines += [
        line(*(("", f"{r} Hz") for *_, r in kinds)),
        line(*(("", f"{1 / r:.7f} s") for *_, r in kinds)),
    ]
    for n, x in enumerate(X):
        fast = (f"{n / 1259.2593:.7f}", str(x))
        slow = (f"{n / 148.1481:.7f}", "0.98") if n < 7 else blank
        lines.append(
            line(fast, slow, fast, extra=("Manual", "M1", "lift", "0.02") if n == 0 else ("",) * 4)
        )
    recording = read(tmp_path, lines)
    assert shape(recording) == [
        ("Biceps (1): EMG 1", "emg", 1259.2593, "µV", 60),
        ("Biceps (1): ACC X", "other", 148.1481, "G", 7),
        ("Triceps (2): EMG 1", "emg", 1259.2593, "µV", 60),
    ]
    np.testing.assert_allclose(recording.channels[2].samples, 1000 * X)
    assert [(e.time_s, e.label) for e in recording.events] == [(0.02, "lift")] * marked


@pytest.mark.parametrize("european", [False, True])
def test_noraxon(tmp_path, european):
    keys = [
        "type",
        "begin_time",
        "frequency",
        "count",
        "versions",
        "last_name",
        "first_name",
        "born",
        "sex",
        "measurement_date",
        "record_name",
    ]
    values = [
        '"record"',
        "0",
        "2000.4",
        "60",
        '"MR 3.18"',
        '"Surname"',
        '"Given"',
        "1980-01-01",
        '"F"',
        '"2024-01-01T10:00:00"',
        '"Squat"',
    ]
    sep = ";" if european else ","
    rows = [
        [f"{n / 2000.4:.5f}", '"up"' if n == 20 else "", "", str(100 * x)] for n, x in enumerate(X)
    ]
    lines = [
        sep.join(f'"{key}"' for key in keys),
        sep.join(values),
        "",
        sep.join(['"time"', '"Activity"', '"Marker"', '"RT VMO (uV)"']),
    ]
    recording = read(
        tmp_path, lines + [sep.join(row).replace(".", "," if european else ".") for row in rows]
    )
    assert shape(recording) == [("RT VMO", "emg", 2000.4, "µV", 60)] and "Surname" not in repr(
        recording
    )
    np.testing.assert_allclose(recording.channels[0].samples, 100 * X)
    assert [(e.label, round(e.time_s * 2000.4)) for e in recording.events] == [("up", 20)]


@pytest.mark.parametrize("used", ["2, 4", "2 4"])
def test_myosystem(tmp_path, used):
    lines = [
        "[Versão] = 3.5",
        "[Taxa de amostragem por canal] = 2000",
        f"[Canais utilizados] = {used}",
    ]
    for number, unit in enumerate(("V", "uV", "V", "mV"), 1):
        lines += [f"[canal {number}]", f"[Unidade] = {unit}"]
    recording = read(
        tmp_path, [*lines, "[Dados]", *(f"  {x:9.4f}\t  {-x:9.4f}" for x in X)], "latin-1"
    )
    assert shape(recording) == [
        ("Canal 2", "emg", 2000, "µV", 60),
        ("Canal 4", "emg", 2000, "µV", 60),
    ]
    np.testing.assert_allclose([c.samples for c in recording.channels], [X, -1000 * X])


def test_emgworks_channels_keep_their_rates_and_their_pulses_coincide(tmp_path):
    rates = {"Leg: EMG 1": 1925.93, "Leg: ACC.X 1": 148.15}
    lines = [
        f"Label: {name} Sampling frequency: {rate:e} Number of points: 9 start: 0 Unit: {unit} "
        "Domain Unit: s"
        for (name, rate), unit in zip(rates.items(), "Vg", strict=True)
    ]
    lines += ["", ",".join(f'X[s],"{name}"' for name in rates)]
    lines += [
        ",".join(
            f"{n / rate:.7g},{int(n == round(60 * rate))}" if n < 61 * rate else ","
            for rate in rates.values()
        )
        for n in range(round(61 * 1925.93))
    ]
    channels = read(tmp_path, lines).channels
    assert [c.rate_hz for c in channels] == list(rates.values())
    assert [np.argmax(c.samples) / c.rate_hz for c in channels] == pytest.approx(
        [60, 60], abs=0.004
    )


@pytest.mark.parametrize(
    "before",
    [
        [],
        [
            "Events",
            "100",
            "Subject,Context,Name,Time (s),Description",
            "A,Left,Foot Strike,1.01,",
            "",
        ],
    ],
)
def test_vicon(tmp_path, before):
    lines = [
        *before,
        "Devices",
        "2000",
        ",,Plate - Force,EMG - Voltage,",
        "Frame,Sub Frame,Fz,VL,RF",
        ",,N,V,V",
    ]
    lines += [f"{101 + n // 20},{n % 20},5,{x / 1000},{x / 500}" for n, x in enumerate(X)]
    recording = read(
        tmp_path,
        [
            *lines,
            "",
            "Trajectories",
            "100",
            ",,A:Toe",
            "Frame,Sub Frame,X",
            ",,mm",
            *(f"{n},0,3.5" for n in range(99)),
        ],
    )
    assert shape(recording) == [
        ("Plate - Force: Fz", "other", 2000, "N", 60),
        ("EMG - Voltage: VL", "emg", 2000, "µV", 60),
        ("EMG - Voltage: RF", "emg", 2000, "µV", 60),
    ]


def test_labchart_blocks_and_comments(tmp_path):
    def block(interval="0.5 ms"):
        head = [
            f"Interval=\t{interval}",
            "ChannelTitle=\tEMG\tGrip",
            "Range=\t10.0 mV\t5 V",
            "UnitName=\t*\tN",
        ]
        return head + [
            f"{n / 2000}\t{x}\t3" + ("\t#* go " if n == 10 else "") for n, x in enumerate(X)
        ]

    recording = read(tmp_path, block() + block())
    assert shape(recording) == [("EMG", "emg", 2000, "µV", 120), ("Grip", "other", 2000, "N", 120)]
    assert [(e.time_s, e.label) for e in recording.events] == [
        (0.005, "go"),
        (0.03, "New block"),
        (0.035, "go"),
    ]
    with pytest.raises(emgstudio.EmgStudioError, match="different sampling rates"):
        read(tmp_path, block() + block("1 ms"))


@pytest.mark.parametrize(
    ("device", "full_scale_mv"),
    [
        ("biosignalsplux", 3.0),
        ("bitalino", 3.3 / 1.008),
        ("bitalino_rev", 3.3 / 1.009),
        ("new", None),
    ],
)
def test_opensignals_counts(tmp_path, device, full_scale_mv):
    header = {
        "AA": {
            "device": device,
            "column": ["nSeq", "I1", "A1"],
            "sensor": ["EMG"],
            "label": ["A1"],
            "resolution": [4, 1, 10],
            "sampling rate": 1000,
        }
    }
    wrap = 16 if "bitalino" in device else 65536
    rows = [f"{n % wrap}\t0\t{512 + 256 * (n % 2)}\t" for n in range(60) if n != 30]
    (channel,) = read(
        tmp_path,
        ["# OpenSignals Text File Format", f"# {json.dumps(header)}", "# EndOfHeader", *rows],
    ).channels
    assert channel.samples[:2] == pytest.approx(
        [0, 250 * full_scale_mv] if full_scale_mv else [512, 768]
    )
    assert channel.unit == ("µV" if full_scale_mv else "a.u.") and np.flatnonzero(
        np.isnan(channel.samples)
    ).tolist() == [30]
    grouped = [f"{n % wrap}\t0\t{32_000 + 7 * n:,}\t" for n in range(60)]
    with pytest.raises(emgstudio.EmgStudioError, match="marks for thousands"):
        read(tmp_path, ["# OpenSignals Text File Format", f"# {json.dumps(header)}", *grouped])


def test_openbci_with_column_names(tmp_path):
    lines = [
        "%OpenBCI Raw EXG Data",
        "%Number of channels = 2",
        "%Sample Rate = 250 Hz",
        "Sample Index, EXG Channel 0, EXG Channel 1, Accel Channel 0, Timestamp, Timestamp "
        "(Formatted)",
    ]
    recording = read(
        tmp_path,
        lines
        + [
            f"{n}.0, {x}, {2 * x}, 0.0, {1.7e9 + n // 9 / 20}, 2024-01-01 10:00:00.{n // 9:03d}"
            for n, x in enumerate(X)
        ],
    )
    assert shape(recording) == [
        ("EXG Channel 0", "emg", 250, "µV", 60),
        ("EXG Channel 1", "emg", 250, "µV", 60),
        ("Accel Channel 0", "other", 250, "g", 60),
    ]


def test_bts_biometrics_and_shimmer(tmp_path):
    bts = [
        "BTS ASCII format",
        "",
        "Type:\tEmg tracks",
        "Measure unit:\tmV",
        "Frequency:\t1000 Hz",
        "",
        "Frame\tTime\tRTA\t",
    ]
    assert shape(
        read(tmp_path, bts + [f"{n}\t{n / 1000:.3f}\t{x}\t" for n, x in enumerate(X)])
    ) == [("RTA", "emg", 1000, "µV", 60)]
    biometrics = [
        "File Name: a.log",
        "Channel 1: 'VM', 60 values, engineering units: mV, no filters.",
        "Channel 5: 'Knee', 60 values, engineering units: deg, no filters.",
        "",
    ]
    assert shape(read(tmp_path, biometrics + [f"{x}\t{9 * x}" for x in X], rate_hz=1000)) == [
        ("VM", "emg", 1000, "µV", 60),
        ("Knee", "other", 1000, "deg", 60),
    ]
    shimmer = ['"sep=\t"', "S_Timestamp_Unix_CAL\tS_EMG_CH1_CAL\t", "ms\tmV\t"]
    assert shape(
        read(tmp_path, shimmer + [f"{1.6e12 + n * 1000 / 512!r}\t{x}\t" for n, x in enumerate(X)])
    ) == [("S_EMG_CH1_CAL", "emg", 512, "µV", 60)]
