from dataclasses import replace

import pytest
from live_sources import layout_of, record
from support import emg

from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.io.reviews.opening import Request, open_reviewed
from emgstudio.io.reviews.reference_recording import references_from


@pytest.mark.parametrize("simulated", [True, False])
def test_a_simulation_and_a_real_recording_are_no_reference_for_each_other(tmp_path, simulated):
    for seed, (name, mark) in enumerate({"task": 0, "alike": 0, "other": 1}.items()):
        layout = replace(layout_of(1, unit="µV"), simulated=simulated != mark)
        record(tmp_path / f"{name}.bdf", emg(seed=seed), layout)
    task = open_reviewed(Request(str(tmp_path / "task.bdf"))).now
    asked = "mvc", task.state.analysed(), {}
    assert references_from(str(tmp_path / "alike.bdf"), *asked, task=task)
    with pytest.raises(AnalysisError, match="is a real" if simulated else "is simulated"):
        references_from(str(tmp_path / "other.bdf"), *asked, task=task)
