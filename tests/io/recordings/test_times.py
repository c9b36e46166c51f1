"""Times that are rounded, bunched, jittery or only counted put no sample in the wrong place."""

import warnings

import numpy as np
import pytest
import scipy.io

import emgstudio
from emgstudio.io.recordings.source.stamps import dejittered

X = np.random.default_rng(0).normal(0, 50, 30_000).round(2)


def read(tmp_path, lines, **answers):
    (tmp_path / "a.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")
    with warnings.catch_warnings(action="ignore"):
        return emgstudio.read(tmp_path / "a.txt", **answers)


@pytest.mark.parametrize("rate_hz", [1000, 1259.2593, 2000, 2048])
@pytest.mark.parametrize(("form", "unit", "seconds"), [(".4g", "s", 1), (".4g", "min", 60)])
def test_times_that_coarsen_lose_no_row(tmp_path, rate_hz, form, unit, seconds):
    lines = [f"{n / rate_hz / seconds:{form}},{x}" for n, x in enumerate(X)]
    recording = read(tmp_path, [f"time ({unit}),EMG", *lines])
    np.testing.assert_array_equal(recording.channels[0].samples, X)
    assert recording.channels[0].rate_hz == pytest.approx(rate_hz, rel=1e-5)
    assert not recording.notices


@pytest.mark.parametrize("lost", [range(500, 501), range(25_000, 25_400)])
def test_a_gap_among_times_that_coarsen_stays(tmp_path, lost):
    lines = [f"{n / 2000:.4g},{x}" for n, x in enumerate(X) if n not in lost]
    (channel,) = read(tmp_path, ["time (s),EMG", *lines]).channels
    assert (channel.size, channel.rate_hz) == (len(X), pytest.approx(2000, rel=1e-5))
    assert np.flatnonzero(np.isnan(channel.samples)).tolist() == list(lost)


def test_single_precision_times_lose_no_row(tmp_path):
    times = (8185 + np.arange(len(X)) / 2000).astype(np.float32)
    scipy.io.savemat(tmp_path / "a.mat", {"time": times, "emg": X})
    (channel,) = emgstudio.read(tmp_path / "a.mat").channels
    np.testing.assert_array_equal(channel.samples, X)
    assert channel.rate_hz == pytest.approx(2000, rel=1e-5)


@pytest.mark.parametrize(
    "head",
    ["Time [samples],EMG", "time_in_frames,EMG", "Tempo (amostras),EMG", "t,EMG\nsamples,mV"],
)
def test_counted_time_gives_no_rate(tmp_path, head):
    lines = [head, *(f"{n + 7},{x}" for n, x in enumerate(X[:500]))]
    with pytest.raises(emgstudio.RateNeededError):
        read(tmp_path, lines)
    assert [c.name for c in read(tmp_path, lines, rate_hz=500).channels] == ["EMG"]


def test_minutes_without_a_unit_are_asked_about(tmp_path):
    lines = ["time,EMG", *(f"{n / 60_000:.9f},{x}" for n, x in enumerate(X[:500]))]
    assert "minutes" in read(tmp_path, lines).assumptions[0]
    for answer in ({"time_unit": "min"}, {"rate_hz": 1000}):
        assert read(tmp_path, lines, **answer).channels[0].rate_hz == pytest.approx(1000, abs=0.01)


@pytest.mark.parametrize("per_second", [1, 1000])
def test_a_computers_clock_is_no_muscle_in_any_column(tmp_path, per_second):
    lines = [
        f"{x},{-x},{(1.7e9 + n // 4 / 50) * per_second:.3f},{x}" for n, x in enumerate(X[:900])
    ]
    found = [(c.kind, c.rate_hz, c.size) for c in read(tmp_path, lines).channels]
    assert found == [("emg", 200, 900)] * 3


def test_a_rising_column_is_no_muscle(tmp_path):
    lines = [f"{x},{-x},{5 * n + n % 2}" for n, x in enumerate(X[:900])]
    assert [c.kind for c in read(tmp_path, lines, rate_hz=200).channels] == ["emg", "emg", "other"]


@pytest.mark.parametrize(
    ("line", "names"),
    [
        ("left:{1},right:{2}", ["left", "right"]),
        ("EMG 1 = {1}\tEMG 2 = {2}", ["EMG 1", "EMG 2"]),
        ("09:30:{0:06.3f} {1},{2}", ["ch1", "ch2"]),
        (">a:{1}\n>b:{2}", ["a", "b"]),
        ("09:30:{0:06.3f} -> {1} {2}", ["ch1", "ch2"]),
        ('"09:30:{0:06.3f} -> {1}","{2}"', ["ch1", "ch2"]),
        ("[2025-01-02 09:30:{0:06.3f}] a:{1}, b:{2}", ["a", "b"]),
    ],
)
def test_serial_logs_keep_every_sample(tmp_path, line, names):
    rng = np.random.default_rng(1)
    arrivals = np.cumsum(rng.integers(20, 45, 200))
    stamps = arrivals[np.searchsorted(arrivals, np.arange(3000))] / 1000
    lines = ["Ready", *(line.format(t, x, -x) for t, x in zip(stamps, X, strict=False))]
    recording = read(tmp_path, lines, rate_hz=1000)
    assert [(c.name, c.rate_hz) for c in recording.channels] == [(name, 1000) for name in names]
    np.testing.assert_array_equal([c.samples for c in recording.channels], [X[:3000], -X[:3000]])
    assert not recording.assumptions
    if "09:30" in line:
        assert "estimate" in read(tmp_path, lines).assumptions[0]


@pytest.mark.parametrize("mark", [",", ".", "\xa0", "'"])
@pytest.mark.parametrize("line", ["{0}", "{0},{1}", "{0} {1}", "{0}\t{1}", "a:{0},b:{1}"])
def test_a_serial_log_with_marks_for_thousands_is_the_same_or_says_so(tmp_path, line, mark):
    noise = X[:1000].reshape(2, 500).round()
    for counts in (2000 + noise, 1000 + noise, 700 + noise + 500 * (np.arange(500) > 490)):
        cells = [[f"{value:,.0f}".replace(",", mark) for value in row] for row in counts.T]
        lines = [f"[09:30:{n / 500:06.3f}] {line.format(*row)}" for n, row in enumerate(cells)]
        try:
            recording = read(tmp_path, lines)
        except emgstudio.EmgStudioError as error:
            assert "thousands" in str(error) and mark != "'"
            if "Say whether" not in str(error):
                continue
            recording = read(tmp_path, lines, decimal="." if mark == "," else ",")
        found = [channel.samples for channel in recording.channels]
        np.testing.assert_array_equal(found, counts[: line.count("{")])


@pytest.mark.parametrize("line", ["{0},{1}", "{0} {1}"])
def test_small_counts_and_garbled_lines_are_not_taken_for_thousands(tmp_path, line):
    counts = (500 + X[:600]).astype(int)
    texts = [line.format(n % 2, count) for n, count in enumerate(counts)]
    for n in range(50, 600, 50):  # a line's end is lost
        texts[n] += texts[n + 1]
    recording = read(tmp_path, [f"[09:30:{n / 500:06.3f}] {text}" for n, text in enumerate(texts)])
    assert recording.channels[1].samples[:50].tolist() == counts[:50].tolist()
    assert "thousands" not in str(recording.notices)
    steady = [f"[09:30:{n / 500:06.3f}] {line.format(1, count)}" for n, count in enumerate(counts)]
    assert "groups thousands" in str(read(tmp_path, steady).notices)


def test_a_serial_log_that_is_not_plain_numbers_loses_no_channel_silently(tmp_path):
    with pytest.raises(emgstudio.EmgStudioError, match="not plain numbers"):
        read(tmp_path, [f"09:30:{n / 500:06.3f} -> {x},({abs(x)})" for n, x in enumerate(X[:99])])


def test_a_serial_log_may_give_its_unit(tmp_path):
    (channel,) = read(tmp_path, [f"EMG: {x} uV" for x in X[:100]], rate_hz=1000).channels
    assert (channel.name, channel.unit, channel.samples.tolist()) == ("EMG", "µV", X[:100].tolist())


def test_columns_that_end_early_are_asked_about(tmp_path):
    lines = [f"{x},{x if n < 50 else ''},{x if n < 200 else ''}" for n, x in enumerate(X[:1000])]
    assumptions = read(tmp_path, lines, rate_hz=1000).assumptions
    assert ["50 of" in assumptions[0], "200 of" in assumptions[1]] == [True, True]


@pytest.mark.parametrize("jitter_s", [0.002, 0.01])
@pytest.mark.parametrize("lost", [0, 600])
def test_only_a_lasting_jump_of_chunks_is_a_gap(jitter_s, lost):
    true_s = np.arange(60_000) / 2000
    true_s[30_000:] += lost / 2000
    late_s = np.random.default_rng(2).normal(0, jitter_s, 300)
    late_s[40] += 0.09
    found_s = dejittered(true_s + np.repeat(late_s, 200), 2000)
    assert np.flatnonzero(np.diff(found_s) > 0.00051).tolist() == [29_999] * bool(lost)
    np.testing.assert_allclose(found_s, true_s, atol=jitter_s / 2)


@pytest.mark.parametrize("heading", ["Time (h)", "Tempo [horas]", "time_h", "Hours"])
@pytest.mark.parametrize("form", [".10f", ".6g"])
def test_times_in_hours(tmp_path, heading, form):
    lines = [f"{n / 2000 / 3600:{form}},{x}" for n, x in enumerate(X)]
    recording = read(tmp_path, [f"{heading},Soleus (H)", *lines])
    (channel,) = recording.channels
    assert (channel.name, channel.rate_hz, recording.assumptions) == ("Soleus (H)", 2000, ())
    np.testing.assert_array_equal(channel.samples, X)


def test_an_array_of_times_in_hours(tmp_path):
    scipy.io.savemat(tmp_path / "a.mat", {"emg": X, "time_h": np.arange(len(X)) / 3.6e6})
    assert emgstudio.read(tmp_path / "a.mat").channels[0].rate_hz == 1000
