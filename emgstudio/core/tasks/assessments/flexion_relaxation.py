"""Whether the low back falls silent when bent fully forward."""

import operator

from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.result import Chart
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import Event
from emgstudio.core.study.study import Study
from emgstudio.core.tasks import bends, charts, wording
from emgstudio.core.tasks.activity import as_phase, levels, together
from emgstudio.core.tasks.amplitudes import level, peak
from emgstudio.core.tasks.needs import known_muscles, meeting_or_unnamed
from emgstudio.core.tasks.sheet import Sheet, Taken
from emgstudio.core.tasks.task import TASKS, Assessed, Need, Phase, Task

LUMBAR = ("Erector spinae", "Longissimus", "Iliocostalis", "Multifidus")
WITHOUT_PAIN, WITH_PAIN = (0.47, 0.14), (0.90, 0.26)
PUBLISHED = phrase(
    "0.47 ± 0.14 without pain and 0.90 ± 0.26 with chronic low-back pain, in the lumbar erectors "
    "of 130 people each (“Clinical utility of flexion-extension ratio measured by surface "
    "electromyography for patients with nonspecific chronic low-back pain”)"
)


def _back(study: Study) -> list[Track]:
    return meeting_or_unnamed(study.state.analysed(), "Erector spinae") or study.state.analysed()


def _propose(study: Study) -> list[Event]:
    back = _back(study)
    found = bends.phases_in(together(study, back, 0.45), levels(study, back, 0.45))
    return [as_phase(*phase) for phase in found]


def _measure(study: Study, phases: list[Event], _: Visit) -> Assessed:
    sheet, muscles = Sheet(study, TASK, phases), _back(study)
    sheet.name_what_is_missing()
    known = known_muscles(study.state.analysed())
    for track in muscles:
        own = {
            phase: sheet.amplitude(name, title, track, how, sheet.of(phase), how is level)
            for phase, name, title, how in (
                ("stand", "stand_level", tr("Level standing"), level),
                ("bend", "bend_peak", tr("Peak bending"), peak),
                ("hang", "hang_level", tr("Level hanging"), level),
                ("rise", "rise_peak", tr("Peak rising"), peak),
            )
            if sheet.of(phase)
        }
        _ratio(sheet, own, "hang", "relaxation_ratio", tr("Relaxation ratio"), "")
        published = tr(PUBLISHED) if known[track.key] in LUMBAR else ""
        title = tr("Flexion-extension ratio")
        _ratio(sheet, own, "rise", "flexion_extension_ratio", title, published)
    sheet.need_something()
    columns = {
        "relaxation_ratio": tr("Bend / hang"),
        "flexion_extension_ratio": tr("Bend / rise"),
    }
    measures = [one.measure for one in sheet.taken]
    if not any(one.name in columns for one in measures):
        columns = {m.name: f"{m.title} ({m.unit})" for m in measures if not m.basis}
    return sheet.assessed(
        _sentences(sheet),
        [*_chart(sheet), charts.course(sheet, muscles)],
        wording.by_channel(measures, columns),
        tr(
            "The relaxation ratio is the peak while bending over the level while hanging. The "
            "flexion-extension ratio is the peak while bending over the peak while rising."
        )
        + f" {tr(wording.AMPLITUDES)}",
        [tr("In a back that does not fall silent, the signal shows hanging only roughly.")],
    )


def _ratio(
    sheet: Sheet, own: dict[str, Taken], phase: str, name: str, title: str, published: str
) -> None:
    if "bend" in own and phase in own:
        order = [p.label for p in sheet.phases if p.label in ("bend", phase)]
        is_in_step = order == ["bend", phase] * (len(order) // 2)
        parts = own["bend"], own[phase]
        sheet.derived(
            name, title, "", parts, operator.truediv, is_in_step, published=published, is_main=True
        )


def _sentences(sheet: Sheet) -> list[str]:
    sentences = [
        tr(text, values=wording.listed([one.measure for one in found]))
        for name, text in (
            (
                "relaxation_ratio",
                phrase(
                    "The relaxation ratio, which is higher the more the back relaxes when "
                    "hanging, is: {values}."
                ),
            ),
            (
                "flexion_extension_ratio",
                phrase("The peak when bending, as a share of that when rising, is: {values}."),
            ),
        )
        if (found := sheet.named(name))
    ]
    return sentences or [tr("No ratio can be given."), *sheet.missing[-1:]]


def _chart(sheet: Sheet) -> list[Chart]:
    if not (ratios := [one.measure for one in sheet.named("flexion_extension_ratio")]):
        return []
    groups = [(tr("Published, no pain"), *WITHOUT_PAIN), (tr("Published, back pain"), *WITH_PAIN)]
    published = groups if any(one.published for one in ratios) else []
    title, x_label = tr("Flexion-extension ratio"), tr("Peak bending / peak rising")
    return [charts.with_published_rows(charts.bars(title, x_label, ratios), published)]


TASK = TASKS.add(
    Task(
        "flexion-relaxation",
        40,
        phrase("Flexion-relaxation"),
        phrase(
            "Put electrodes on the erector spinae, two fingers to each side of the spine at L3. "
            "Ask the patient to stand, bend fully forward with straight knees, hang, and rise, "
            "three times."
        ),
        "lifts",
        "flexion-relaxation",
        (Need("Erector spinae", "left"), Need("Erector spinae", "right")),
        (
            Phase(
                "stand",
                phrase("Stand"),
                phrase("Stand upright"),
                4.0,
                3,
                spellings="standing|upright|(?:ficar )?(?:em|de) pe|ortostatismo|ereto",
            ),
            Phase(
                "bend",
                phrase("Bend"),
                phrase("Bend slowly forward"),
                4.0,
                3,
                spellings="bending|(?:forward )?flexion|flexao|flexionar|inclinar|curvar|descer",
            ),
            Phase(
                "hang",
                phrase("Hang"),
                phrase("Hang loosely"),
                4.0,
                3,
                spellings="hanging|(?:full|max|maximum) flexion|flexao (?:total|maxima|completa)"
                "|pender|pendurad[oa]|pendurar|suspens[oa]o?",
            ),
            Phase(
                "rise",
                phrase("Rise"),
                phrase("Rise slowly"),
                4.0,
                3,
                spellings="rising|(?:re ?)?extension|extensao|subir|levantar|erguer|retorno",
            ),
        ),
        _propose,
        _measure,
    )
)
