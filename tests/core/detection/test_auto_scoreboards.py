"""`auto` against its targets, on the scoreboards' simulated and real muscle."""

import pytest
from spoiling import KINDS, corrections, scoreboard, spoiled_channels
from support import needs_shared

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
