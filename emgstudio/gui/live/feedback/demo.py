"""The demo's patient follows the exercise, whatever its reference, times and target."""

from emgstudio.core.live.exercises import Exercise
from emgstudio.core.simulation.exercising import STRENGTHS_UV, Follower

BALANCED_PERCENT = 30.0
TENSE = 2.0
"""Times the level to relax below, between the repetitions."""


def lead(follower: Follower, exercise: Exercise) -> None:
    plan, stage = exercise.plan, "" if exercise.is_paused else exercise.stage
    places = [muscle.place for muscle in plan.muscles]
    is_relaxing = plan.exercise == "relax"
    if stage == "effort":
        follower.ask({place: STRENGTHS_UV[place] for place in places})
    elif stage in (("ready", "rest") if is_relaxing else ("work",)):
        asked = {"hold": exercise.target, "relax": TENSE * exercise.target}
        level = asked.get(plan.exercise, BALANCED_PERCENT)
        levels = [level] if plan.basis == "signal" else level / 100 * exercise.references
        follower.ask(dict(zip(places, levels, strict=True)))
    else:
        follower.ask({}, slowly=is_relaxing and stage == "work")
