"""The rules of the page, held against every task and against text that does not fit."""

from dataclasses import replace
from functools import cache
from itertools import combinations

import numpy as np
import pytest
from patients import steps, study_of
from PySide6.QtCore import QRectF
from support import emg, needs_shared, open_detected, real, recording_of, reviewed

from emgstudio.core.report.blocks import Caution, Heading, Table
from emgstudio.core.report.contents import SECTIONS, Earlier, contents_of, report_of
from emgstudio.core.results.result import Chart, Series
from emgstudio.core.tasks.assessing import with_task
from emgstudio.core.tasks.task import TASKS
from emgstudio.gui.charts.figure_files import on_paper
from emgstudio.gui.kit.language import speaking
from emgstudio.gui.report import pages as paging
from emgstudio.gui.report.drawing import CHART_WORDS
from emgstudio.gui.report.typesetting import HEADING, Figure, Words
from emgstudio.io.storage.letterhead import Letterhead

CLINIC = "Riverside Physiotherapy\n12 Mill Lane"
ON_PAPER = [("en", "a4"), ("pt", "letter")]


def placed(page, kinds):
    return [(m.box.translated(paging.SIDE, y), m) for y, m in page.marks if isinstance(m, kinds)]


def text_of(*pages):
    return " ".join(mark.text for page in pages for _, mark in placed(page, Words))


def checked(report, paper="a4"):
    pages = paging.lay_out(report, Letterhead(CLINIC, paper=paper))
    for page in pages:
        width, height = page.size.toTuple()
        inside = QRectF(paging.SIDE - 1, paging.TOP - 1, width - 2 * paging.SIDE + 2, height - 66)
        marks = [(box, m) for box, m in placed(page, Words | Figure) if box.width()]
        assert [mark for box, mark in marks if not inside.contains(box)] == []
        boxes = [box.adjusted(0.1, 0.1, -0.1, -0.1) for box, _ in marks]
        assert not any(a.intersects(b) for a, b in combinations(boxes, 2))
        body = [(b.bottom(), m) for b, m in marks if b.top() < height - paging.BOTTOM]
        assert getattr(max(body, key=lambda pair: pair[0])[1], "style", None) != HEADING
        assert page.filled <= 1.001
    assert all(page.filled > 0.6 for page in pages[:-1])
    return pages


def check_charts(pages):
    for _, figure in placed(pages, Figure):
        chart = figure.chart
        assert (chart.x_label or chart.x_names) and (chart.y_label or chart.y_names), chart.title
        with on_paper([chart], 1, figure.box.size().toSize(), CHART_WORDS.font) as view:
            assert view.shortened == []


@cache
def demo(name):
    return open_detected(f"simulation:{name}").now


@pytest.fixture
def plain(qapp):
    study, _ = reviewed(recording_of(Biceps=emg()))
    return contents_of(study, ())


@pytest.mark.parametrize("task", TASKS.names())
def test_every_task_keeps_the_rules(qapp, task, long):
    study = demo(TASKS[task].demo)
    for language, paper in ON_PAPER:
        with speaking(language):
            contents = contents_of(study, (), earlier=Earlier(study, {}))
            first, *others = checked(report_of(contents, {"notes": "As before."}), paper)
        assert len(placed(first, Figure)) == 1 and others[-1].filled > 0.45
        if language == "en":
            assert all(words in text_of(first) for words in ("Signature", "checked by a person"))
            assert "Change" in text_of(first) and "follows this page" not in text_of(first)
        for page in (first, *others) if long else (first,) * (language == "pt"):
            check_charts(page)


@needs_shared
def test_a_real_walk_of_sixteen_muscles(qapp):
    study = open_detected(real("c3d/gait-16-muscles.c3d"), fresh=True).now
    study = study.at(replace(study.state, assessment=replace(study.state.assessment, task="gait")))
    contents = contents_of(study, (), earlier=Earlier(study, {}))
    first, *_ = checked(report_of(contents, {}), "letter")
    assert "These are 5 of the" in text_of(checked(report_of(contents, {}))[0])
    assert len(placed(first, Figure)[0][1].chart.y_names) == 16
    check_charts(first)


@pytest.mark.parametrize("field", ["patient", "clinic", "clinician", "notes", "id"])
def test_endless_text_loses_nothing_and_page_one_keeps_its_parts(plain, field):
    words = [f"w{n}" for n in range(1500)]
    pages = checked(report_of(plain, {field: " ".join(words) + "\n<b>&" + "Ж" * 500}, ()))
    whole = text_of(*pages)
    assert set(words) <= set(whole.split()) and whole.count("Ж") == 500 and "<b>&" in whole
    for part in ("Date of the visit", "general description", "Signature", "Continued after"):
        assert part in text_of(pages[0])
    assert placed(pages[0], Figure)


def test_warnings_outlast_a_table_which_moves_whole(plain):
    table = Table([["Muscle", "Value"], *([f"row{n}", "1"] for n in range(70))])
    front = [Caution("Ruined. " * 40), *plain.front, table]
    first, second, third = checked(replace(report_of(plain, {}, ()), front=front))
    assert text_of(first).count("Ruined.") == 40 and "row0" not in text_of(first)
    assert "row0" in text_of(second) and text_of(third).startswith("Muscle Value row")


def test_a_heading_goes_with_what_follows_wherever_the_page_ends(plain):
    report = report_of(plain, {}, ())
    for count in range(50, 60):
        blocks = [*["Line"] * count, Heading("Next"), Table([["A", "B"], *[["1", "2"]] * 5])]
        checked(replace(report, blocks=blocks))
        table = Table([["A", "B"], *[["1", "2"]] * 4, ["Last", "(73)"]], "Its key.")
        pages = checked(replace(report, blocks=[*["Line"] * count, table]))
        (text,) = (text for text in map(text_of, pages) if "Last" in text)
        assert "in brackets is doubtful" in text and "Its key." in text


def test_a_wide_table_and_a_chart_of_many_names_are_split(plain):
    table = Table([[f"Column{n}" for n in range(30)], [f"{n}.5" for n in range(30)]])
    names = [f"Muscle {n}" for n in range(64)]
    chart = Chart("", "x", "", [Series("points", np.arange(64.0), np.arange(64))], y_names=names)
    pages = checked(replace(report_of(plain, {}, ()), blocks=[table, [chart]]))[1:]
    assert {*table.rows[0], *table.rows[1]} <= set(text_of(*pages).split())
    parts = [figure.chart for page in pages for _, figure in placed(page, Figure)]
    drawn = {
        c.y_names[y]: x for c in parts for s in c.series for x, y in zip(s.x, s.y, strict=True)
    }
    assert drawn == dict(zip(names, range(64), strict=True))
    assert len({chart.x_range for chart in parts}) == 1


def test_sections_can_be_left_out(plain):
    assert len(checked(report_of(plain, {}, ()))) == 1
    text = text_of(*checked(report_of(plain, {}, ["quality"]))[1:])
    assert [title for title in SECTIONS.values() if title in text] == ["Signal quality"]


def test_page_one_has_what_undoes_a_finding_and_what_the_numbers_rest_on(qapp):
    level = steps((1, 2), *[(1, 200), (1, 2)] * 8)
    study = study_of({("Soleus", "left"): level}, [(1, "hold", 15)])
    study = study.at(with_task(study.state, "endurance", keep_detection=True))
    contents = contents_of(study, ())
    assert any(isinstance(b, Caution) and "not a steady hold" in b.text for b in contents.front)
    text = text_of(*checked(report_of(contents, {}, ())))
    assert text.index("rest on the phases") < text.index("as marked") < text.index("bursts were")
