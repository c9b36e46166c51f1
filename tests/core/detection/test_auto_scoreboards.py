"""`auto` against its targets, on the scoreboards' simulated and real muscle."""

import pytest
from spoiling import KINDS, corrections, scoreboard, spoiled_channels
from support import needs_shared, real

import emgstudio

pytestmark = needs_shared


def test_the_simulated_cases():
    board = scoreboard("score")
    results = [board.run({"auto": board.studio("auto")}, board.SCENARIOS, s) for s in range(5)]
    cases = sum(r.set_index("scenario")[["corrections", "onset_ms"]] for r in results) / 5
    assert cases.corrections.mean() <= 3 and cases.corrections.max() <= 20
    assert cases.corrections.filter(like="real").max() <= 5 and cases.corrections["rest_only"] == 0
    assert cases.onset_ms.mean() <= 5


def test_real_muscle():
    board = scoreboard("muscle")
    figures = board.run(board.studio("auto"), board.shared_channels())[1]
    assert figures["corrections"] <= 4 and figures["unsteady"] <= 4
    assert figures["wrong_flagged_percent"] >= 70 and figures["right_flagged_percent"] <= 20
    assert figures["doubt_auc"] >= 0.85


@pytest.mark.parametrize("kinds", [*([kind] for kind in KINDS), KINDS], ids="+".join)
def test_real_muscle_with_interference(kinds):
    def detect(channel):
        table = emgstudio.detect(channel.samples, channel.rate_hz)
        return table[["onset_s", "offset_s"]].to_numpy()

    assert corrections(spoiled_channels(kinds), detect) <= (4 if len(kinds) == 1 else 8)


@pytest.mark.parametrize(
    ("name", "rate_hz", "counts"),
    [
        ("matlab-v5/fatigue-start-end.mat", 2000, [1, 1]),  # holds with no rest
        ("plain-text/facial-bom.csv", None, [1, 0]),  # under loud hum
        ("opensignals-h5/biceps-fatigue.h5", None, [30]),
        ("matlab-v5/dorsiflexion-heartbeat.mat", None, [56]),
    ],
)
@pytest.mark.parametrize("cleaning", [{}, {"heartbeat": True, "mains": "auto"}])
def test_the_counts_of_real_files(name, rate_hz, counts, cleaning):
    muscles = [c for c in emgstudio.read(real(name), rate_hz).channels if c.kind == "emg"]
    assert [len(emgstudio.detect(c.samples, c.rate_hz, **cleaning)) for c in muscles] == counts
