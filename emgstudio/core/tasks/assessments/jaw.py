"""How a clench is shared between the sides, and between masseter and temporalis."""

from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.analysis.symmetry import side_pairs
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.motion import LEGS
from emgstudio.core.signal.recording import Event
from emgstudio.core.study.study import Study
from emgstudio.core.tasks import charts, wording
from emgstudio.core.tasks.activity import as_phase, strong_efforts
from emgstudio.core.tasks.amplitudes import level
from emgstudio.core.tasks.needs import meeting, meeting_or_unnamed
from emgstudio.core.tasks.outcome import Measure
from emgstudio.core.tasks.sheet import Sheet, Taken
from emgstudio.core.tasks.task import TASKS, Assessed, Need, Phase, Task

MUSCLES = ("Masseter", "Temporalis")
MOST_OF_COTTON_PERCENT = 200.0
NEEDS = tuple(Need(muscle, side) for muscle in MUSCLES for side in LEGS)


def _jaw(study: Study) -> list[Track]:
    return meeting_or_unnamed(study.state.analysed(), *MUSCLES) or study.state.analysed()


def _propose(study: Study) -> list[Event]:
    return [as_phase("clench", span) for span in strong_efforts(study, _jaw(study))]


def _measure(study: Study, phases: list[Event], _: Visit) -> Assessed:
    sheet, muscles = Sheet(study, TASK, phases), _jaw(study)
    sheet.mind_empty_efforts(muscles, leave_out=True)
    sheet.mind_short_efforts(muscles, "cotton", "clench")
    sheet.name_what_is_missing()
    cotton, clench = sheet.of("cotton"), sheet.of("clench")
    levels: dict[str, Taken] = {}
    shares: dict[str, Taken] = {}
    for track in muscles:
        if clench:
            levels[track.key] = sheet.amplitude(
                "clench_level", tr("Level clenching"), track, level, clench
            )
        if cotton:
            full = sheet.amplitude("cotton_level", tr("Level on cotton"), track, level, cotton)
            if clench and full.value > 0:
                own = levels[track.key]
                shares[track.key] = sheet.add(
                    "clench_of_cotton_percent",
                    tr("Clench as a share of cotton"),
                    "%",
                    [track],
                    [100 * value / full.value for value in own.each],
                    flags=[*own.flags, *full.flags],
                    basis="cotton",
                )
    sheet.need_something()
    if clench and not any(phase.label == "cotton" for phase in phases):
        sheet.doubts.append(
            tr(
                "The signal cannot tell a clench on cotton rolls from one on the teeth. If any was "
                "on cotton, mark it so."
            )
        )
    if any(one.value > MOST_OF_COTTON_PERCENT for one in shares.values()):
        text = phrase("A clench is over twice that on cotton, which may have been no full effort.")
        sheet.doubts.append(tr(text))
    pairs = {name: pair for name in MUSCLES if clench and (pair := _pair(sheet, muscles, name))}
    for muscle, pair in pairs.items():
        _index(sheet, pair[1:], pair[:1], levels, shares, muscle)
    if len(pairs) == len(MUSCLES):
        _index(sheet, pairs["Masseter"], pairs["Temporalis"], levels, shares, "")
    name = next(
        n for n in ("clench_of_cotton_percent", "clench_level", "cotton_level") if sheet.named(n)
    )
    drawn = [one.measure for one in sheet.named(name)]
    drawn = [one for one in drawn if one.unit == drawn[0].unit]
    indices = [
        one.measure for one in (*sheet.named("asymmetry_percent"), *sheet.named("activity_percent"))
    ]
    table = [[tr("Measure"), tr("Value")]]
    table += [
        [", ".join(filter(None, (one.title, wording.whose(one)))), wording.cell(one, True)]
        for one in indices or drawn
    ]
    x_label = tr("% of the level on cotton") if drawn[0].basis else drawn[0].unit
    return sheet.assessed(
        _sentences(indices, drawn),
        [charts.bars(drawn[0].title, x_label, drawn), charts.course(sheet, muscles)],
        table,
        tr(
            "Asymmetry is 100 (R − L) / (R + L), and the activity index 100 (M − T) / (M + T) of "
            "masseter and temporalis over both sides. Levels are taken as a share of those on "
            "cotton rolls, where there are any."
        )
        + f" {tr(wording.AMPLITUDES)}",
        [tr(wording.NOT_STRENGTH)],
    )


def _pair(sheet: Sheet, muscles: list[Track], muscle: str) -> list[Track]:
    """Left and right at the same place: the front, if the muscle has electrodes at several."""
    own = meeting(muscles, Need(muscle))
    pairs = sorted(side_pairs(own), key=lambda pair: "post" in pair[0].setup.name.lower())
    if pairs and len(own) > 2:
        names = ", ".join(track.setup.name for track in pairs[0])
        sheet.doubts.append(tr("Of the channels on one muscle, these count: {names}.", names=names))
    return [*pairs[0]] if pairs else []


def _index(
    sheet: Sheet,
    plus: list[Track],
    minus: list[Track],
    levels: dict[str, Taken],
    shares: dict[str, Taken],
    muscle: str,
) -> None:
    """The asymmetry of a muscle; or with none, the activity index."""
    tracks, flags = [*plus, *minus], []
    if sheet.of("cotton"):
        if not all(track.key in shares for track in tracks):
            return
        parts, scales, basis = [shares[t.key] for t in tracks], [1.0] * len(tracks), "cotton"
    elif scale := sheet.common_scale(tracks):
        parts, (scales, basis) = [levels[track.key] for track in tracks], scale
        flags = sheet.reference_flags(tracks) if basis != "signal" else []
    else:
        return

    def index(*values: float) -> float:
        scaled = [value / scale for value, scale in zip(values, scales, strict=True)]
        return 100 * (2 * sum(scaled[: len(plus)]) - sum(scaled)) / sum(scaled)

    name, title = (
        ("asymmetry_percent", tr("Asymmetry"))
        if muscle
        else ("activity_percent", tr("Activity index"))
    )
    sheet.derived(
        name,
        title,
        "%",
        parts,
        index,
        flags=flags,
        is_of_whole=not muscle,
        basis=basis,
        even=0.0,
        is_main=True,
    )


def _sentences(indices: list[Measure], drawn: list[Measure]) -> list[str]:
    def leaning(one: Measure) -> str:
        size = wording.figure(abs(one.value), "%")
        texts = (
            (phrase("{size}% towards the left"), phrase("{size}% towards the right"))
            if one.channel
            else (phrase("{size}% towards temporalis"), phrase("{size}% towards masseter"))
        )
        return tr(texts[one.value > 0], size=size) if size != "0" else "0%"

    if not indices:
        return [f"{drawn[0].title}: {wording.listed(drawn)}.", tr("No index can be given.")]
    sides = [one for one in indices if one.channel]
    basis = {
        "cotton": phrase("Each level is a share of that on cotton rolls."),
        "signal": phrase("No clench is marked as on cotton, so levels are compared as recorded."),
    }.get(indices[0].basis, phrase("Each level is a share of its MVC."))
    return [
        tr(
            "Asymmetry, of right (+) against left (−): {values}.",
            values=wording.listed(sides, leaning),
        )
        if sides
        else "",
        *(
            tr(
                "The activity index, which sets masseter (+) against temporalis (−), is {value}.",
                value=wording.doubted(leaning(one), one),
            )
            for one in indices
            if not one.channel
        ),
        tr(basis),
    ]


TASK = TASKS.add(
    Task(
        "jaw",
        60,
        phrase("Jaw"),
        phrase(
            "Put electrodes on the masseter and the front of the temporalis of both sides, along "
            "their fibres. Ask for a full clench on two cotton rolls, and then on the teeth."
        ),
        "lifts",
        "jaw",
        NEEDS,
        (
            Phase(
                "cotton",
                phrase("Cotton"),
                phrase("Clench hard on the cotton rolls"),
                5.0,
                rest_s=10.0,
                is_optional=True,
                spellings="(?:clench (?:on )?)?cotton(?: rolls?| clench)?"
                "|(?:rol(?:o|ete)s? de )?algodao",
                is_effort=True,
            ),
            Phase(
                "clench",
                phrase("Clench"),
                phrase("Clench your teeth hard"),
                5.0,
                3,
                10.0,
                spellings="clenching|bite|apert(?:ar|o|amento)|cerrar|morder|mordida",
                is_effort=True,
            ),
        ),
        _propose,
        _measure,
    )
)
