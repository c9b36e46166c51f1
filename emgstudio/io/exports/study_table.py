"""Every patient's measures in one table, by code alone."""

from pathlib import Path

from emgstudio.core.foundation.errors import EmgStudioError, WriteError
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.muscles.dictionary import MUSCLES
from emgstudio.core.results.result import Row
from emgstudio.core.tasks.outcome import Measure
from emgstudio.io.exports.overwriting import check_target
from emgstudio.io.exports.workbook import columns
from emgstudio.io.exports.workbook.cells import Column, Sheet, add_sheet, key_to, new_book
from emgstudio.io.exports.workbook.measure_rows import figures_of
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.patients.exporting import check_outside
from emgstudio.io.patients.history import history
from emgstudio.io.patients.names import holds_name, without_name
from emgstudio.io.patients.records import Patient
from emgstudio.io.patients.steps import step_of
from emgstudio.io.storage.atomic import replacing
from emgstudio.io.storage.csv_text import csv_bytes

SUFFIXES = (".xlsx", ".csv")
MOST_EXCEL_ROWS = 2**20 - 1
COLUMNS = {
    "patient": Column(phrase("The patient's code.")),
    "visit": Column(phrase("Which of the patient's visits it is, from 1.")),
    # A date of treatment can identify a person; the time between visits is what a study needs.
    "day": Column(phrase("The time since the patient's first visit."), phrase("days")),
    "recording": Column(phrase("Which of the visit's recordings it is, from 1.")),
    "task": Column(phrase("The recording's task.")),
    "measure": columns.MEASURE,
    "muscle": Column(phrase("The muscle, spelt alike for all patients.")),
    "side": columns.SIDE,
    "channel": columns.TASK["channel"],
    "value": columns.VALUE,
    "unit": columns.UNIT,
    "repeats": columns.REPEATS,
    "sd": columns.SD,
    "low": columns.LOW,
    "high": columns.HIGH,
    "basis": columns.BASIS,
    "affected": Column(phrase("The patient's affected side.")),
    "doubtful": Column(phrase("1 if the number comes with a warning, and otherwise 0.")),
    "proposed": Column(phrase("1 if nobody has checked the phases, and otherwise 0.")),
    "simulated": Column(phrase("1 if the recording is of a demo, and otherwise 0.")),
    "cleaning": Column(phrase("How the signal was cleaned.")),
}


def write_study_table(
    clinic: Clinic, path: Path, progress: Progress = no_progress, decimal_comma: bool = False
) -> list[str]:
    """As CSV or Excel, by the suffix. It replaces the file, so the caller asks first.

    Returns a sentence for each thing that was left out or is in doubt.
    """
    if (suffix := path.suffix.lower()) not in SUFFIXES:
        raise WriteError(tr("The table's name must end in .xlsx or .csv."))
    check_target(path, overwrite=True)
    check_outside(path, clinic.folder)
    rows, problems = _gathered(clinic, lambda share: progress(0.9 * share))
    if not rows:
        problems.insert(0, tr("No patient has a recording with a task's measures."))
    if suffix == ".xlsx" and len(rows) > MOST_EXCEL_ROWS:
        raise WriteError(tr("The table has more rows than Excel holds. Save it as .csv."))
    with replacing(path) as draft:
        if suffix == ".csv":
            draft.write_bytes(csv_bytes(rows, list(COLUMNS), decimal_comma))
        else:
            book, sheet = new_book(), Sheet("measures", COLUMNS, rows)
            add_sheet(book, sheet, lambda share: progress(0.9 + 0.1 * share))
            add_sheet(book, key_to([sheet]))
            book.save(draft)
    return problems


def _gathered(clinic: Clinic, progress: Progress) -> tuple[list[Row], list[str]]:
    # The cached list may lack what another computer has added.
    patients = sorted(clinic.refresh(lambda _: progress(0)), key=lambda patient: patient.code)
    listed, rows = {patient.id for patient in patients}, []
    problems = [one.problem for one in clinic.damaged() if one.patient_id not in listed]
    for done, patient in enumerate(patients):
        told = step_of(progress, done, len(patients))
        told(0.0)
        try:
            own, said = _of_patient(clinic, patient, told)
        except EmgStudioError as error:
            own, said = [], [str(error)]
        clinic.check()  # an unplugged drive must not leave a table that looks whole
        rows += own
        problems += [without_name(f"{patient.code}: {text}", patient.name, "…") for text in said]
    return rows, problems


def _of_patient(
    clinic: Clinic, patient: Patient, progress: Progress
) -> tuple[list[Row], list[str]]:
    if holds_name(patient.code, patient.name):
        return [], [tr("Left out, as the code holds the patient's name. Give them another code.")]
    found, problems = history(clinic, patient.id, progress)
    visits, rows = clinic.visits(patient.id), []
    # The visit that cannot be read may be the first.
    is_dated = not clinic.damaged(patient.id)
    for number, visit in enumerate(visits, 1):
        titles, recording = [filed.title for filed in visit.recordings], 0
        for dated in found:
            if dated.visit != visit.id or dated.recording not in titles[recording:]:
                continue
            recording = titles.index(dated.recording, recording) + 1  # two may have one name
            place = {
                "patient": patient.code,
                "visit": number,
                "day": (visit.day - visits[0].day).days if is_dated else None,
                "recording": recording,
                "task": dated.outcome.task,
                "affected": patient.affected,
                "proposed": int(dated.outcome.is_proposed),
                "simulated": int(dated.outcome.is_simulated),
            }
            rows += [place | _nameless(one, patient) for one in dated.outcome.measures]
            problems += [
                f"{visit.day.isoformat()}, {dated.recording}: {text}"
                for text in dated.outcome.cautions
            ]
    return rows, problems


def _nameless(measure: Measure, patient: Patient) -> Row:
    """Without the warning's words, which may quote a file's name."""
    typed = {name: getattr(measure, name) for name in ("muscle", "channel", "basis", "cleaning")}
    return figures_of(measure) | {
        "doubtful": int(bool(measure.warning)),
        **{
            name: text if text in MUSCLES else without_name(text, patient.name, patient.code)
            for name, text in typed.items()
        },
    }
