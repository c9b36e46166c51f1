import pytest

from emgstudio.core.live.channels import LiveChannels
from emgstudio.core.live.exercises import Exercise
from emgstudio.core.live.exercises_plan import Muscle, Plan
from emgstudio.core.simulation.exercising import RATE_HZ, Follower
from emgstudio.gui.live.feedback.demo import lead

KNEES = Muscle(1, "L", "L", 392.0), Muscle(0, "R", "R", 332.0)


@pytest.mark.parametrize(
    "plan",
    [
        Plan("hold", KNEES[1:], "mvc", 60, 3, 1, 2),
        Plan("balance", KNEES, "effort", 10, 3, 2, 2),
        Plan("relax", KNEES[:1], "signal", 5, 5, 1, 2),
    ],
    ids=lambda plan: plan.exercise,
)
def test_the_demo_follows_any_exercise_through_a_pause(plan):
    follower, exercise = Follower(), Exercise(plan, RATE_HZ)
    places = [muscle.place for muscle in plan.muscles]
    channels = LiveChannels(RATE_HZ, len(places))
    for step in range(300):
        exercise.set_paused(70 <= step < 83)
        lead(follower, exercise)
        raw = follower.samples(100)[:, places]
        exercise.process(100 * step, channels.process(raw).envelope, raw)
    assert (exercise.stage, exercise.counted) == ("done", 2)
