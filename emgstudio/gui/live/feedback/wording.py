"""The few words that say what to do."""

from emgstudio.core.foundation.text import fixed, localised, phrase, tr
from emgstudio.core.live.exercises import Exercise
from emgstudio.core.signal.recording import MICROVOLT
from emgstudio.gui.live.feedback.session import Session

BASES = {
    "signal": phrase("None: microvolts"),
    "mvc": phrase("This visit's MVC"),
    "effort": phrase("A quick effort"),
}
_STAGES = {
    "settle": phrase("Relax"),
    "effort": phrase("Tense hard"),
    "ready": phrase("Get ready"),
    "rest": phrase("Take a break"),
}
_WORK = {
    "hold": phrase("Hold the target"),
    "relax": phrase("Let go"),
    "balance": phrase("Tense both evenly"),
}


def instruction(session: Session) -> tuple[str, str]:
    """For the patient, and a smaller line that may be for the therapist."""
    exercise = session.exercise
    if exercise.stage == "done":
        return tr("Finished"), ""
    if session.is_lost:
        return tr("Signal lost"), tr("Check the leads. This time does not count.")
    if exercise.is_paused:
        return tr("Paused"), ""
    if exercise.refusal:
        return exercise.refusal.headline, ""
    if exercise.stage == "work":
        return tr(_WORK[exercise.plan.exercise]), ""
    return tr(_STAGES[exercise.stage]), ""


def unit_of(exercise: str, basis: str) -> str:
    if exercise == "balance":
        return "%"
    return {"mvc": tr("% MVC"), "effort": tr("% of effort")}.get(basis, MICROVOLT)


def target_text(exercise: Exercise) -> str:
    plan, target = exercise.plan, localised(f"{exercise.target:g}")
    if plan.exercise == "balance":
        low, high = (localised(f"{edge:g}") for edge in exercise.band)
        return tr("Target: each does {low}–{high}% of the work", low=low, high=high)
    unit = unit_of(plan.exercise, plan.basis)
    level = f"{target}{'' if unit.startswith('%') else ' '}{unit}"
    if plan.exercise == "relax":
        return tr("Target: below {level}", level=level)
    return tr("Target: {level}", level=level)


def share_text(exercise: Exercise) -> str:
    worked_s = exercise.worked_s
    return f"{fixed(100 * exercise.on_target_s / worked_s, 0)}%" if worked_s else "–"
