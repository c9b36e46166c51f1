import numpy as np
from support import emg, recording_of, regular, reviewed

from emgstudio.core.detection import pieces


def test_a_long_channel_in_pieces_gives_what_it_would_whole(monkeypatch):
    spans_s, duration_s = regular(130)
    spans_s = np.vstack((spans_s[:30], [[46.0, 100.0]], spans_s[67:]))  # a hold across a seam
    recording = recording_of(a=emg(spans_s, duration_s))
    whole, _ = reviewed(recording)
    expected, signal = whole.state.track("a").bursts, whole.cleaned(whole.state.track("a"))
    for name, value in (
        ("LONGEST_WHOLE", 1000),
        ("PIECE_SAMPLES", 60_000),
        ("SHORTEST_PIECE_S", 1),
    ):
        monkeypatch.setattr(pieces, name, value)
    parted, _ = reviewed(recording)
    track = parted.state.track("a")
    assert pieces.piece_count(track.size, 1000) == 3
    np.testing.assert_allclose([b.span for b in track.bursts], [b.span for b in expected], atol=5)
    np.testing.assert_allclose(parted.cleaned(track), signal, atol=1e-6)
