"""The same muscle on the left and on the right, in a full effort."""

from itertools import compress, permutations

import numpy as np

from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.analysis.symmetry import side_pairs
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.result import Chart
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.motion import LEGS
from emgstudio.core.signal.recording import Event
from emgstudio.core.study.study import Study
from emgstudio.core.tasks import charts, wording
from emgstudio.core.tasks.activity import as_phase, middle, strong_efforts
from emgstudio.core.tasks.amplitudes import peak
from emgstudio.core.tasks.sheet import Sheet, Taken
from emgstudio.core.tasks.task import TASKS, Assessed, Need, Phase, Task

IDLE_SHARE = 0.3  # of a side's own strongest effort
OWN_TURN = 1.5  # times what a side does in the other's turn


def _pairs(muscles: list[Track]) -> list[tuple[Track, Track]]:
    """A lone left and a lone right channel that name no muscle are taken to be on one."""
    unnamed = sorted((t for t in muscles if t.setup.side and not t.setup.muscle), key=_side)
    is_pair = tuple(map(_side, unnamed)) == LEGS
    return [*side_pairs(muscles), *([(unnamed[0], unnamed[1])] if is_pair else [])]


def _side(track: Track) -> str:
    return track.setup.side


def _propose(study: Study) -> list[Event]:
    muscles = study.state.analysed()
    paired = [track for pair in _pairs(muscles) for track in pair]
    return [as_phase("effort", span) for span in strong_efforts(study, paired or muscles)]


def _measure(study: Study, phases: list[Event], _: Visit) -> Assessed:
    sheet, muscles = Sheet(study, TASK, phases), study.state.analysed()
    sheet.mind_empty_efforts(muscles, leave_out=True)
    sheet.name_what_is_missing()
    efforts, pairs = sheet.of("effort"), _pairs(muscles)
    own = _own_efforts(sheet, pairs)
    peaks = {
        t.key: sheet.amplitude("peak", tr("Peak amplitude"), t, peak, own[t.key])
        for t in (muscles if efforts else ())
    }
    paired = {track.key for pair in pairs for track in pair}
    if lone := ", ".join(track.setup.title for track in muscles if track.key not in paired):
        text = tr("The same muscle on the other side is missing for: {names}.", names=lone)
        sheet.missing.append(text)
    sheet.need_something()
    if idle := [t.setup.title for t in muscles if sheet.is_idle(t, own[t.key])]:
        text = tr(
            "Hardly above rest, so the peak is largely noise: {names}.", names=", ".join(idle)
        )
        sheet.doubts.append(text)
    rows = []
    for left, right in pairs:
        both = peaks[left.key], peaks[right.key]
        ratio = _compare(sheet, *both, is_in_step=own[left.key] == own[right.key])
        cells = (wording.cell(one.measure if one else None, True) for one in (*both, ratio))
        rows.append([(ratio or both[0]).measure.subject, *cells])
    for one in (peaks[track.key].measure for track in muscles if track.key not in paired):
        cells = (wording.cell(one if (one.side == "right") == n else None, True) for n in (0, 1))
        rows += [[one.subject, *cells, "–"]] if one.side else []
    table = [[tr("Muscle"), tr("Left"), tr("Right"), _heading(study)], *rows]
    if not pairs:
        each = ([wording.whose(p.measure), wording.cell(p.measure, True)] for p in peaks.values())
        table = [[tr("Muscle"), tr("Peak amplitude")], *each]
    limb = tr(
        "A limb symmetry of 90%, often used as a goal, comes from strength and hop tests, "
        "not from EMG."
    )
    return sheet.assessed(
        _sentences(sheet),
        [_chart(sheet), charts.course(sheet, muscles)],
        table,
        tr(wording.AMPLITUDES),
        [tr(wording.NOT_STRENGTH), limb],
    )


def _own_efforts(sheet: Sheet, pairs: list[tuple[Track, Track]]) -> dict[str, list[Event]]:
    """By key. One recording may test one muscle after another, and one side after the other."""
    study, efforts, muscles = sheet.study, sheet.of("effort"), sheet.study.state.analysed()
    peaks = {t.key: np.array([peak(study, t, effort) for effort in efforts]) for t in muscles}
    own = dict.fromkeys(peaks, efforts)
    for pair in pairs:
        keys = [track.key for track in pair]
        is_idle = _is_idle(peaks[keys[0]]) & _is_idle(peaks[keys[1]])
        if any(_has_its_turn(peaks[key], is_idle) for key in peaks if key not in keys):
            own |= {key: [*compress(efforts, ~is_idle)] for key in keys}
            text = tr("The muscles worked in turn, so each is measured in its own efforts.")
            sheet.notes.append(text)
        else:
            is_idle[:] = False
        if turns := _in_turns({key: peaks[key][~is_idle] for key in keys}, own[keys[0]]):
            own |= turns
            text = tr("The sides worked in turn, so each is measured in its own efforts.")
            sheet.notes.append(text)
    return own


def _is_idle(peaks: np.ndarray) -> np.ndarray:
    return np.asarray(peaks < IDLE_SHARE * np.fmax.reduce(peaks, initial=0))


def _has_its_turn(peaks: np.ndarray, where: np.ndarray) -> bool:
    return middle(peaks[where]) > OWN_TURN * middle(peaks[~where])


def _in_turns(peaks: dict[str, np.ndarray], efforts: list[Event]) -> dict[str, list[Event]]:
    """Each side's own efforts, if the one does most where the other is idle."""
    for one, other in permutations(peaks):
        is_idle = _is_idle(peaks[one])
        if _has_its_turn(peaks[other], is_idle):
            return {one: [*compress(efforts, ~is_idle)], other: [*compress(efforts, is_idle)]}
    return {}


def _compare(sheet: Sheet, left: Taken, right: Taken, is_in_step: bool) -> Taken | None:
    """Returns the ratio that leads."""
    tracks = (*left.tracks, *right.tracks)
    if not (scale := sheet.common_scale(tracks)):
        return None
    (of_left, of_right), basis = scale
    flags = sheet.reference_flags(tracks) if basis != "signal" else []
    affected = sheet.study.state.assessment.affected

    def right_to_left(a: float, b: float) -> float:
        return 100 * (b / of_right) / (a / of_left)

    def left_to_right(a: float, b: float) -> float:
        return 100 * (a / of_left) / (b / of_right)

    ratios = [("right_to_left_percent", tr("Right as a share of left"), right_to_left, basis)]
    if affected:
        formula = right_to_left if affected == "right" else left_to_right
        title = tr("Affected as a share of unaffected")
        ratios.append(("affected_to_unaffected_percent", title, formula, f"{basis} {affected}"))
    for name, title, formula, basis in ratios:
        is_main = name == ratios[-1][0]
        found = sheet.derived(
            name,
            title,
            "%",
            [left, right],
            formula,
            is_in_step,
            flags,
            basis=basis,
            even=100.0,
            is_main=is_main,
        )
    return found


def _heading(study: Study) -> str:
    return tr("L / R") if study.state.assessment.affected == "left" else tr("R / L")


def _sentences(sheet: Sheet) -> list[str]:
    affected = sheet.study.state.assessment.affected
    name = "affected_to_unaffected_percent" if affected else "right_to_left_percent"
    ratios = [one.measure for one in sheet.named(name)]
    peaks = [one.measure for one in sheet.named("peak")]
    efforts = len(sheet.of("effort"))
    count = (
        tr("One effort was measured.")
        if efforts == 1
        else tr("{count} efforts were measured.", count=efforts)
    )
    if not ratios:
        return [tr("Peak amplitude: {values}.", values=wording.listed(peaks)), count]
    text = {
        "": phrase("The right side's peak as a share of the left's: {values}."),
        "left": phrase("The affected left side's peak as a share of the right's: {values}."),
        "right": phrase("The affected right side's peak as a share of the left's: {values}."),
    }[affected]
    of_mvc = ", ".join(one.subject for one in ratios if not one.basis.startswith("signal"))
    basis = (
        tr("Each side is taken as a share of its own MVC in: {names}.", names=of_mvc)
        if of_mvc
        else tr("The sides are compared as recorded.")
    )
    return [tr(text, values=wording.listed(ratios)), basis, count]


def _chart(sheet: Sheet) -> Chart:
    ratios = sheet.named("right_to_left_percent")
    is_of_mvc = ratios and all(one.measure.basis != "signal" for one in ratios)
    peaks = [one.measure for one in sheet.named("peak_percent" if is_of_mvc else "peak")]
    peaks = [one for one in peaks if one.unit == peaks[0].unit]
    return charts.bars(tr("Peak amplitude"), peaks[0].unit, peaks)


TASK = TASKS.add(
    Task(
        "symmetry",
        10,
        phrase("Left and right"),
        phrase(
            "Put electrodes on the same muscle of both sides, at mirrored places along its fibres. "
            "Ask for three full efforts of about five seconds, with ten or more between them."
        ),
        "lifts",
        "symmetry",
        (Need("", "left"), Need("", "right")),
        (
            Phase(
                "effort",
                phrase("Effort"),
                phrase("Push as hard as you can"),
                5.0,
                3,
                10.0,
                spellings="efforts|esforcos?|contraction|contracao|mvi?c|ci?vm",
                is_effort=True,
            ),
        ),
        _propose,
        _measure,
    )
)
