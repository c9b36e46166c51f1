"""Files of no known layout, in which something is off."""

import json
import warnings

import numpy as np
import pytest
import scipy.io
from scipy import signal
from support import SHARED, command, emg, needs_shared, open_detected, regular, tone, write_csv

import emgstudio
from emgstudio.core.study.reading_notes import needs_gain, reading_line
from emgstudio.io.recordings.reading import read_recording
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.recordings.source.reader import Preview

MUSCLE = emg(*regular(12))
TIMES_S = np.arange(len(MUSCLE)) / 1000
NOISE = np.random.default_rng(5).normal(size=len(MUSCLE))
ENVELOPE = signal.sosfiltfilt(signal.butter(6, 7.5, fs=1000, output="sos"), abs(MUSCLE))


def table(folder, header, *columns, form="%.9g"):
    np.savetxt(folder / "a.txt", np.column_stack(columns), form, "\t", header=header, comments="")
    return folder / "a.txt"


def asked(path, answers=None):
    """The recording and the one question that it raises."""
    preview = Preview()
    recording = read_recording(path, answers, preview=preview)
    (question,) = preview.questions
    assert question.text in recording.assumptions
    return recording, question


def answered(path, question, number, answers=None):
    """As it is read once that answer is chosen, which must leave nothing to ask."""
    recording = read_recording(path, question.choices[number].applied_to(answers or Answers()))
    assert not recording.assumptions
    return recording


@pytest.mark.parametrize(
    ("name", "values", "kind"),
    [
        ("B", np.round(TIMES_S * 1000) * 4 % 256, "other"),
        ("EMG 2", 3.5 * TIMES_S + 7, "other"),
        ("B", 30 * np.sin(2 * TIMES_S) + 0.05 * NOISE, "other"),
        ("B", 700 * np.maximum(0, np.sin(5 * TIMES_S)) + NOISE, "other"),
        ("EMG 2", 30 * np.sin(2 * TIMES_S) + 0.05 * NOISE, "emg"),
        ("B", 4.9 * (TIMES_S % 2 > 1.7) + 0.02 * NOISE, "trigger"),
        ("EMG 2", 4.9 * (TIMES_S % 2 > 1.7) + 0.02 * NOISE, "trigger"),
    ],
    ids=["counter", "clock", "angle", "force", "named angle", "trigger", "named trigger"],
)
def test_a_column_that_is_no_muscle_is_asked_about(tmp_path, name, values, kind):
    path = table(
        tmp_path, f"time\t{'A' if name == 'B' else 'EMG 1'}\t{name}", TIMES_S, MUSCLE, values
    )
    recording, question = asked(path)
    assert [c.kind for c in recording.channels] == ["emg", kind] and name in question.text
    kinds = {answered(path, question, n).channel(name).kind for n in range(len(question.choices))}
    assert "emg" in kinds and len(kinds) == 2
    with pytest.warns(UserWarning, match=name):
        emgstudio.read(path)


def test_an_opensim_file_of_envelopes(tmp_path, capsys):
    assert ENVELOPE.min() < 0
    header = (
        f"emg\nversion=1\nnRows={len(MUSCLE)}\nnColumns=2\ninDegrees=no\nendheader\ntime\tsoleus_r"
    )
    path = table(tmp_path, header, TIMES_S, ENVELOPE).rename(tmp_path / "a.sto")
    assert asked(path)[0].envelopes == {"soleus_r": True}
    opened = open_detected(path)
    (track,) = opened.review.state.analysed()
    for burst in track.bursts:
        measures = opened.now.measures(track, burst.span)
        assert measures.mean_rectified == pytest.approx(abs(ENVELOPE[slice(*burst.span)]).mean())
    assert len(track.bursts) == 12 and "envelope" in command(capsys, "detect", path)[2]


def test_a_slow_envelope_without_a_name_is_a_muscle(tmp_path):
    recording, question = asked(table(tmp_path, "", ENVELOPE[::40]), Answers(25))
    assert (recording.channels[0].kind, question.topic) == ("emg", "envelope")


@pytest.mark.parametrize("given_hz", [1, 100, 200, 5000, 1e6])
def test_a_rate_that_the_spectrum_contradicts(tmp_path, given_hz):
    path = table(tmp_path, "", MUSCLE)
    question = asked(path, Answers(given_hz))[1]
    assert answered(path, question, 1).channels[0].rate_hz == 1000


@pytest.mark.parametrize(("given_hz", "mains_hz"), [(500, 60), (2000, 50), (1024, 50)])
def test_a_rate_that_the_hum_contradicts(tmp_path, given_hz, mains_hz):
    path = table(tmp_path, "", MUSCLE + tone(mains_hz, len(MUSCLE), amplitude=15))
    assert not read_recording(path, Answers(1000)).assumptions
    question = asked(path, Answers(given_hz))[1]
    assert answered(path, question, 1).channels[0].rate_hz == 1000


def test_minutes_that_are_called_seconds(tmp_path):
    path = table(tmp_path, "time (s)\tEMG", TIMES_S / 60, MUSCLE, form="%.12g")
    assert answered(path, asked(path)[1], 1).channels[0].rate_hz == pytest.approx(1000)


@pytest.mark.parametrize("times", [1e3, 1e6])
def test_volts_that_are_called_microvolts(tmp_path, times):
    path = table(tmp_path, "time\tEMG (uV)", TIMES_S, MUSCLE / times)
    samples = answered(path, asked(path)[1], 1).channels[0].samples
    np.testing.assert_allclose(samples, MUSCLE, rtol=1e-6)


@pytest.mark.parametrize(
    ("line", "factor", "unit", "rate_hz"),
    [
        ("Resolution: 0.5 uV/bit", 0.5, "µV", 1000),
        ("# scale factor = 2,5", 2.5, "a.u.", 1000),
        ("Amplifier gain;500", 1 / 500, "a.u.", 1000),
        ("All values in millivolts", 1000, "µV", 1000),
        ("Sampling interval (ms): 0.5", 1, "a.u.", 2000),
        ("Duration: 9.5 s", 1, "a.u.", 2000),
    ],
)
def test_a_header_value_that_was_not_used(tmp_path, line, factor, unit, rate_hz):
    path = table(tmp_path, f"{line}\n\nEMG 1\tEMG 2", MUSCLE.round(), MUSCLE[::-1].round())
    question = asked(path, Answers(1000))[1]
    channel = answered(path, question, 1, Answers(1000)).channels[0]
    assert (channel.unit, channel.rate_hz) == (unit, rate_hz)
    np.testing.assert_allclose(channel.samples, factor * MUSCLE.round())


@pytest.mark.parametrize(
    "line",
    ["Gain: 1000", "Resolution: 16 bit", "Resolution: 0.5 uV", "Duration: 19 s", "dt = 1 ms",
     "Start time: 10:11:12", "Video sampling rate: 50 Hz\nEMG sampling rate: 1000 Hz",
     "Range: 5 mV"],
)  # fmt: skip
def test_a_header_that_agrees_raises_nothing(tmp_path, line):
    recording = read_recording(table(tmp_path, f"{line}\ntime (s)\tEMG (uV)", TIMES_S, MUSCLE))
    assert recording.notices == ()


def test_a_gain_among_a_mat_file_s_variables(tmp_path):
    scipy.io.savemat(path := tmp_path / "a.mat", {"emg": MUSCLE, "fs": 1000.0, "ampGain": 500.0})
    samples = answered(path, asked(path)[1], 1).channels[0].samples
    np.testing.assert_allclose(samples, MUSCLE / 500)


def test_a_start_time_that_is_not_used_is_told(tmp_path):
    path = table(tmp_path, "Start time: -2.5 s\ntime (s)\tEMG (uV)", TIMES_S, MUSCLE)
    assert "Start time: -2.5 s" in read_recording(path).notices[0]


@pytest.mark.parametrize("names", ["P-0001 born 1970\tEMG", "2024-05-06 left\tEMG"])
def test_names_that_are_a_patient_s_details_can_be_dropped(tmp_path, names):
    path = table(tmp_path, f"time\t{names.replace('EMG', 'B')}", TIMES_S, MUSCLE, MUSCLE[::-1])
    assert [c.name for c in answered(path, asked(path)[1], 1).channels] == ["ch1", "ch2"]


def test_names_that_are_samples(tmp_path):
    path = table(tmp_path, "time\t-0.513\t12.77", TIMES_S, MUSCLE, MUSCLE[::-1])
    assert "numbers" in asked(path)[1].text


def test_a_table_on_its_side(tmp_path):
    path = table(tmp_path, "", *np.array([MUSCLE[:900], NOISE[:900], NOISE[-900:]]).T[:, :, None])
    assert "each row is a muscle" in asked(path, Answers(1000))[1].text


def test_corrections_follow_a_channel_to_its_new_name(tmp_path):
    opened = open_detected(write_csv(tmp_path / "a.csv"))
    burst = opened.review.state.track("Triceps").bursts[1]
    opened.review.reject([burst.id])
    opened.store.save(opened.saved())
    again = open_detected(tmp_path / "a.csv", answers=Answers(numbered=True))
    assert again.review.state.track("ch2").bursts == opened.review.state.track("Triceps").bursts
    assert not again.notices


@pytest.mark.parametrize("names", ["LFx\tLFy\tLFz", "X1\tY1\tZ1", "FP1_1\tFP1_2\tPlate 3"])
def test_unloaded_force_plates_of_an_anc_are_no_muscles(tmp_path, names):
    header = "File_Type:\tAnalog R/C ASCII\tGeneration#:\t2\nBoard_Type:\tUSB\tPolarity:\tBipolar\n"
    header += f"BitDepth:\t16\tPreciseRate:\t1000.0\n\nName\t{names}\tSOL\n"
    header += "Rate\t1000\t1000\t1000\t1000\nRange\t5000\t5000\t5000\t2500"
    plates = (np.roll(3 * NOISE, shift).round() for shift in (1, 2, 3))
    recording = read_recording(table(tmp_path, header, TIMES_S, *plates, MUSCLE.round()))
    assert [c.kind for c in recording.channels] == ["other", "other", "other", "emg"]
    np.testing.assert_allclose(recording.channel("SOL").samples, MUSCLE.round() * 2.5e6 / 2**15)


def test_the_line_says_where_the_rate_came_from(tmp_path):
    def line(header, *columns, **answers):
        opened = open_detected(table(tmp_path, header, *columns), answers=Answers(**answers))
        return reading_line(opened.now)

    assert line("time\tA (mV)", TIMES_S, MUSCLE / 1000) == (
        "1000 Hz (from the times) · µV · 1 muscle · 19.0 s"
    )
    assert line("Sampling rate: 1000\nA\tB", MUSCLE, -MUSCLE) == (
        "1000 Hz (from the header) · no unit · 2 muscles · 19.0 s"
    )
    assert line("A", ENVELOPE, rate_hz=2000) == (
        "2000 Hz (as you gave it) · no unit · 1 muscle (envelope) · 9.5 s"
    )


@needs_shared
def test_no_real_recording_raises_a_question():
    folder = SHARED / "recordings"
    timed = {"time unit", "header rate"}  # which their readers raise, of myo's and XDF's clocks
    for entry in json.loads((folder / "manifest.json").read_text(encoding="utf-8")):
        rate_hz, preview = entry["needs"].get("rate_hz"), Preview()
        answers = Answers(1000.0 if isinstance(rate_hz, str) else rate_hz)
        with warnings.catch_warnings(action="ignore"):
            read_recording(folder / entry["file"], answers, preview=preview)
        assert {question.topic for question in preview.questions} <= timed, entry["file"]


@pytest.mark.parametrize("name", ["P-0001", "PAC0012", "ID 12345", "P01", "S001"])
def test_a_lone_code_is_asked_about(tmp_path, name):
    path = table(tmp_path, f"Rate: 1000 Hz\n{name}", MUSCLE)
    assert answered(path, asked(path)[1], 1).channels[0].name == "ch1"


@pytest.mark.parametrize(
    "names",
    ["EMG1", "EMG100C", "CH-01", "CH001", "A0", "AI01", "Dev1/ai0", "Sensor 12345", "M01",
     "Biceps 001", "E001\tE002"],
)  # fmt: skip
def test_an_input_s_name_is_no_code(tmp_path, names):
    path = table(tmp_path, f"Rate: 1000 Hz\n{names}", *[MUSCLE] * len(names.split("\t")))
    assert not read_recording(path).notices


@pytest.mark.parametrize("names", ["C3\tO1", "Fp1\tF7", "EEG Fp1\tEEG Fz", "C4-A1\tT7"])
def test_a_few_eeg_channels_raise_no_question(tmp_path, names):
    brain = 60 * signal.sosfilt(signal.butter(2, (1, 20), "band", fs=1000, output="sos"), NOISE)
    path = table(tmp_path, f"time\tFlexor\t{names}", TIMES_S, MUSCLE, brain, brain[::-1])
    recording = read_recording(path)
    assert [c.kind for c in recording.channels] == ["emg", "eeg", "eeg"] and not recording.notices


@pytest.mark.parametrize("names", ["C4\tT7", "C1\tC2\tC3"])
def test_muscles_with_the_names_of_electrodes_stay_muscles(tmp_path, names):
    path = table(tmp_path, f"time\t{names}", TIMES_S, *[MUSCLE] * len(names.split()))
    assert {c.kind for c in read_recording(path).channels} == {"emg"}


def test_a_converter_s_step_is_no_gain(tmp_path):
    path = table(tmp_path, "Rate: 1000 Hz\nResolution: 500 uV/bit\nA\tB", *[MUSCLE.round()] * 2)
    choices = asked(path)[1].choices
    assert [c.text for c in choices] == [
        "Leave the numbers as they are",
        "Multiply by 500 to give µV",
    ]
    recording = read_recording(path, choices[1].applied_to(Answers(gain=1000)))
    np.testing.assert_allclose(recording.channels[0].samples, MUSCLE.round() / 2)


def test_a_gain_given_on_opening_replaces_the_channels_own(tmp_path):
    def reopened(own_gain=None, **answers):
        opened = open_detected(path, answers=Answers(**answers) if answers else None)
        if own_gain:
            opened.review.set_up(["A"], gain=own_gain)
        opened.store.save(opened.saved())
        samples = opened.now.channel(opened.review.state.track("A")).samples
        return round(1000 * MUSCLE.std() / samples.std()), needs_gain(opened.now)

    path = table(tmp_path, "time\tA (mV)", TIMES_S, MUSCLE)
    assert reopened(own_gain=1000) == reopened(rate_hz=1000) == (1000, False)
    assert reopened(gain=1000) == reopened() == (1000, False)
    assert reopened(own_gain=1000) == reopened() == reopened(gain=1000) == (1_000_000, True)
    assert reopened(gain=500) == (500, False)


@pytest.mark.parametrize(
    ("heading", "step"),
    [("Time (0.1 ms)", 5), ("Tempo [0,1 ms]", 5), ("t (100 µs)", 5), ("Time (x10 us)", 50),
     ("Time (1/10 ms)", 5), ("Time (10^-4 s)", 5), ("Time (1e-4 s)", 5), ("Time (0.5 ms)", 1),
     ("Time\tA\n0.1 ms", 5), ("Time (10 s)", 0.0005)],
)  # fmt: skip
def test_times_in_a_multiple_of_a_unit(tmp_path, heading, step):
    path = table(
        tmp_path,
        f"{heading}\t{'uV' if 'A' in heading else 'A'}",
        step * np.arange(len(MUSCLE)),
        MUSCLE,
    )
    recording = read_recording(path)
    assert [c.rate_hz for c in recording.channels] == [2000] and not recording.notices


def test_a_multiple_that_may_be_the_interval_is_asked_about(tmp_path):
    path = table(tmp_path, "Time (2 ms)\tA", 2 * np.arange(len(MUSCLE)), MUSCLE)
    assert asked(path)[0].channels[0].rate_hz == 500


def test_a_multiple_that_the_row_of_units_contradicts(tmp_path):
    path = table(tmp_path, "Time (0.1 ms)\tA\nms\tuV", 5 * np.arange(len(MUSCLE)), MUSCLE)
    read_recording(path, preview=(preview := Preview()))
    assert answered(path, preview.questions[0], 1).channels[0].rate_hz == 2000


def test_a_very_high_rate_is_written_in_full(tmp_path):
    question = asked(table(tmp_path, "", MUSCLE), Answers(1e6))[1]
    assert "1000000 Hz" in question.text and question.choices[0].text == "Keep 1000000 Hz"
