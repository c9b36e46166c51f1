"""A short export in each text layout, all of the same two muscles at 1000 Hz."""

import json

import numpy as np

VALUES = np.round(np.random.default_rng(0).normal(0, 0.1, (60, 2)), 4)
_SENSORS = {
    "device": "biosignalsplux",
    "column": ["nSeq", "DI", "CH1", "CH2"],
    "sensor": ["EMG", "EMG"],
    "label": ["CH1", "CH2"],
    "resolution": [16, 16],
    "sampling rate": 1000,
}
_LABEL = (
    "Label: {} Sampling frequency: 1.000000e+03 Number of points: 60 start: 0 Unit: mV "
    "Domain Unit: s\n"
)
# The header, and the form of a row: its number, time, values, and values as counts.
_FORMS = {
    "BIOPAC text": (
        "a.acq\n1 msec/sample\n2 channels\nVL\nmV\nRF\nmV\nsec\tCH1\tCH2\t\n\t60\t60\t\n",
        "{t}\t{a}\t{b}\t",
    ),
    "Delsys EMGworks": (
        _LABEL.format("VL: EMG 1")
        + _LABEL.format("RF: EMG 2")
        + '\nX[s],"VL: EMG 1",X[s],"RF: EMG 2"\n',
        "{t},{a},{t},{b}",
    ),
    "Delsys Trigno Discover": (
        "Application:, Trigno Discover (1.6.2)\nDate/Time:, 1/2/2024 10:00:00\n"
        "Collection Length (seconds):, 0.06\nVL (1), RF (2)\nsensor mode: 50, sensor mode: 50\n"
        "EMG 1 (mV), EMG 1 (mV)\n1000 Hz, 1000 Hz\n0.001 s, 0.001 s\n",
        "{a}, {b}",
    ),
    "Delsys API": ("VL,RF\nEMG 1 (1000.0),EMG 1 (1000.0)\n", "{a},{b}"),
    "OpenSignals text": (
        f"# OpenSignals Text File Format\n# {json.dumps({'AA': _SENSORS})}\n# EndOfHeader\n",
        "{n}\t0\t{p}\t{q}\t",
    ),
    "OpenBCI": (
        "%OpenBCI Raw EXG Data\n%Number of channels = 2\n%Sample Rate = 1000 Hz\n"
        "Sample Index, EXG Channel 0, EXG Channel 1\n",
        "{n}, {a}, {b}",
    ),
    "Shimmer": (
        '"sep=\t"\nS_Timestamp_Unix_CAL\tS_EMG_CH1_CAL\tS_EMG_CH2_CAL\t\nms\tmV\tmV\t\n',
        "1600000000{n:03}.0\t{a}\t{b}\t",
    ),
    "LabChart": (
        "Interval=\t0.001 s\nChannelTitle=\tVL\tRF\nRange=\t10.0 mV\t10.0 mV\n",
        "{t}\t{a}\t{b}",
    ),
    "Biometrics DataLOG": (
        "File Name: a.log\nChannel 1: 'VL', 60 values, engineering units: mV, no filters.\n"
        "Channel 2: 'RF', 60 values, engineering units: mV, no filters.\n\n",
        "{a}\t{b}",
    ),
    "Myosystem": (
        "[Versão] = 3.5\n[Taxa de amostragem por canal] = 1000\n[Canais utilizados] = 1, 2\n"
        "[canal 1]\n[Unidade] = mV\n[canal 2]\n[Unidade] = mV\n[Dados]\n",
        "  {a}\t  {b}",
    ),
    "Simple text": (
        "# Simple Text Format\n# Sampling Rate (Hz):= 1000.00\n# Labels:= VL\tRF\n",
        "{a}\t{b}",
    ),
    "Vicon Nexus": (
        "Devices\n1000\n,,EMG - Voltage,\nFrame,Sub Frame,VL,RF\n,,mV,mV\n",
        "{frame},{part},{a},{b}",
    ),
    "Cortex ANC": (
        "File_Type:\tAnalog R/C ASCII\tGeneration#:\t2\nBoard_Type:\tNI\tPolarity:\tBipolar\n"
        "Trial_Name:\ta\tTrial#:\t1\tDuration(Sec.):\t0.06\t#Channels:\t2\n"
        "BitDepth:\t16\tPreciseRate:\t1000.0\n\n\n\n\n"
        "Name\tVL\tRF\t\nRate\t1000\t1000\t\nRange\t5000\t5000\t\n",
        "{t}\t{p}\t{q}\t",
    ),
    "BTS": (
        "BTS ASCII format\n\nType:\tEmg tracks\nMeasure unit:\tmV\nFrequency:\t1000 Hz\n\n"
        "Frame\tTime\tVL\tRF\t\n",
        "{n}\t{t}\t{a}\t{b}\t",
    ),
    "Noraxon myoRESEARCH": (
        '"type","begin_time","frequency","count"\n"record",0,1000,60\n\n'
        '"time","Activity","Marker","VL (mV)","RF (mV)"\n',
        "{t},,,{a},{b}",
    ),
    "table": ("time (s),VL (mV),RF (mV)\n", "{t},{a},{b}"),
    "bare table": ("", "{a},{b}"),
    "serial log": ("", "VL:{a},RF:{b}"),
    "stamped serial log": ("", "10:11:12.{n:03} -> {p},{q}"),
}


def _rows(form):
    for n, (a, b) in enumerate(VALUES):
        counts = {"p": round(20000 + 1e4 * a), "q": round(20000 + 1e4 * b)}
        yield form.format(
            n=n, t=f"{n / 1000:.3f}", a=a, b=b, frame=1 + n // 10, part=n % 10, **counts
        )


TEXTS = {
    name: (head.encode(), [f"{row}\n".encode() for row in _rows(form)])
    for name, (head, form) in _FORMS.items()
}
"""The header and the lines."""
