"""`Review.repeat_corrections`."""

import pytest
from repeating import simulated
from support import write_csv

import emgstudio


def test_saved_corrections_are_repeated_in_one_step(tmp_path):
    samples = simulated("join", 0, share=1.0, count=12)[0].channels[0].samples
    review = emgstudio.open_review(path := write_csv(tmp_path / "arm.csv", Biceps=samples))
    assert review.repeat_corrections("Biceps") == 0
    review.join("Biceps", 1)
    review.join("Biceps", 2)
    review.save()

    review = emgstudio.open_review(path)
    assert review.repeat_corrections("biceps") == 10
    assert list(review.bursts().status) == ["edited"] * 12
    assert review.repeat_corrections("Biceps") == 0
    review.undo()
    assert len(review.bursts()) == 22
    with pytest.raises(emgstudio.EmgStudioError, match="Biceps"):
        review.repeat_corrections("Triceps")
