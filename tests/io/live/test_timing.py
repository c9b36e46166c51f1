import numpy as np
import pytest

from emgstudio.io.live.timing import GapFinder


def run(arrivals_s, stamps_s=None, nominal_hz=1000.0):
    """The gaps, as the samples before each and its length; and the measured rate."""
    finder, gaps, count = GapFinder(nominal_hz), [], 0
    ticks = np.arange(0, arrivals_s[-1] + 0.02, 0.01)
    edges = np.r_[0, np.searchsorted(arrivals_s, ticks, "right")]
    for now, start, stop in zip(ticks, edges, edges[1:], strict=False):
        if stop > start:
            stamps = None if stamps_s is None else stamps_s[start:stop]
            finder.add(np.zeros((stop - start, 1)), stamps, now)
        for lost, piece in finder.ready(now, at_once=now == ticks[-1]):
            gaps += [(count, lost)] * bool(lost and finder.pace_hz)
            count += len(piece.samples)
    assert count == len(arrivals_s)
    return gaps, finder.meter.rate_hz(2.0)


def bunched(times_s, size, jitter_s=0.0):
    ends_s = times_s[size - 1 :: size]
    delays_s = np.random.default_rng(0).uniform(0, jitter_s, len(ends_s))
    return np.repeat(np.maximum.accumulate(ends_s + delays_s), size)


@pytest.mark.parametrize(
    ("size", "jitter_s"), [(1, 0), (16, 0.03), (100, 0.2), (500, 0.05), (1000, 0.02)]
)
@pytest.mark.parametrize("nominal_hz", [1000, 500, 2000, None])
def test_jitter_bunches_and_a_wrong_rate_are_no_gap(size, jitter_s, nominal_hz):
    arrivals_s = bunched(np.arange(8000) / 987, size, jitter_s)
    gaps, rate_hz = run(arrivals_s, nominal_hz=nominal_hz)
    assert not gaps and rate_hz == pytest.approx(987, rel=0.005)
    assert not run(arrivals_s, arrivals_s, nominal_hz)[0]


@pytest.mark.parametrize("speed", [1000, 2])
def test_a_stall_that_is_caught_up_is_no_gap(speed):
    times_s = np.arange(9000) / 1000
    late_s = np.where(times_s > 3, 4.5 + (times_s - 3) / speed, 0)
    gaps, rate_hz = run(np.maximum(times_s, late_s))
    assert not gaps and rate_hz == pytest.approx(1000, rel=0.003)


def test_time_that_is_not_caught_up_is_a_gap():
    times_s = np.delete(np.arange(9000) / 1000, np.r_[3000:3300, 5000:7000])
    gaps, rate_hz = run(times_s)
    np.testing.assert_allclose(gaps, [(3000, 300), (4700, 2000)], atol=15)
    assert rate_hz == pytest.approx(1000, rel=0.003)


def test_what_came_before_a_boards_reset_does_not_spoil_the_rate():
    times_s = np.r_[np.zeros(30), 0.8 + np.arange(3000) / 1000]
    assert run(times_s, nominal_hz=None)[1] == pytest.approx(1000, rel=0.003)


def test_exact_stamps_at_half_the_nominal_rate_are_no_gaps():
    stamps_s = np.arange(2000) / 500
    assert run(bunched(stamps_s, 10), stamps_s) == ([], pytest.approx(500))


def test_an_amplifiers_own_stamps_show_each_lost_sample():
    stamps_s = np.delete(np.arange(6000) / 1000.2, np.r_[25:30, 2003, 2050:2060, 4000:4500])
    gaps, rate_hz = run(bunched(stamps_s[:5480], 20, 0.1), stamps_s + 86_400)
    assert gaps == [(25, 5), (1998, 1), (2044, 10), (3984, 500)]
    assert rate_hz == pytest.approx(1000.2, rel=1e-6)
