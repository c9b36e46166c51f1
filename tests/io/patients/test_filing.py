import shutil
from dataclasses import replace
from datetime import date

import made_files
import numpy as np
import pytest
from support import command, emg, open_detected, rows_of, write_csv

import emgstudio
from emgstudio.core.foundation.errors import Cancelled, ReadError
from emgstudio.core.review.tracks import Reference
from emgstudio.core.simulation.demos import simulate
from emgstudio.io.exports.simulation_file import write_simulation
from emgstudio.io.patients.filing import apply_filing, filing_of
from emgstudio.io.patients.records import FiledElsewhereError
from emgstudio.io.reviews.format import Part
from emgstudio.io.reviews.other_walks import visit_of, with_walks


def everything_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def corrected(path, **options):
    opened = open_detected(path, who="Ana", **options)
    opened.review.reject({opened.review.state.tracks[0].bursts[0].id})
    opened.store.save(opened.saved())
    return opened


def test_a_copy_of_the_folder_opens_alone_with_all_that_was_filed(
    clinic, file, tmp_path, own_folders
):
    source = tmp_path / "source"
    (source / "other").mkdir(parents=True)
    made_files.brainvision(header := source / "arm.vhdr")
    joined = write_csv(source / "other" / "arm.csv", Deltoid=emg(seed=4))
    state = corrected(header, added=(Part(str(joined), "", offset_s=0.5),)).review.state
    rated = corrected(header, rater="Rui").review.state
    before = everything_in(source)
    (copy,) = file(source / "data.vmrk", header, source / "data.eeg", joined)
    assert everything_in(source) == before
    assert str(tmp_path).encode() not in b"".join(everything_in(clinic.folder).values())
    backup = shutil.copytree(clinic.folder, tmp_path / "backup") / copy.relative_to(clinic.folder)
    for gone in (source, clinic.folder, own_folders):
        shutil.rmtree(gone)
    opened = open_detected(backup)
    assert (opened.review.state, opened.notices) == (state, [])
    assert open_detected(backup, rater="Rui").review.state == rated
    assert apply_filing(opened).clinic.folder == tmp_path / "backup"


def test_pooled_walks_come_along(file, tmp_path):
    (source := tmp_path / "source").mkdir()
    for seed in (1, 2):
        write_simulation(simulate("walk", seed, {}).recording, source / f"{seed}.edf")
    opened = open_detected(source / "1.edf")
    opened.review.apply("Pool", with_walks(opened, opened.now, [source / "2.edf"]))
    opened.store.save(opened.saved())
    first, second = file(source / "1.edf")
    shutil.rmtree(source)
    opened = open_detected(first)
    assert [walk.recording.name for walk in visit_of(opened, opened.now).walks] == [second.name]


def test_two_files_of_one_name_both_survive_and_one_file_is_filed_once(
    clinic, patient, file, tmp_path
):
    paths = [tmp_path / name / "Ines_Conceicao knee.csv" for name in "ab"]
    for seed, path in enumerate(paths):
        path.parent.mkdir()
        write_csv(path, Biceps=emg(seed=seed))
    copies = file(*paths)
    assert [copy.read_bytes() for copy in copies] == [path.read_bytes() for path in paths]
    assert {copy.name for copy in copies} == {"P-0001 knee.csv"}
    assert file(paths[1], paths[1]) == copies[1:]
    assert len(clinic.visits(patient.id)[0].recordings) == 2


def test_the_same_samples_under_a_second_patient_are_questioned(clinic, file, tmp_path):
    made_files.brainvision(header := tmp_path / "arm.vhdr")
    file(header)
    other = clinic.add_patient()
    where = other.id, clinic.add_visit(other.id, date(2026, 1, 1)).id
    with pytest.raises(FiledElsewhereError, match="under P-0001") as raised:
        clinic.file_recordings(*where, [shutil.copyfile(header, tmp_path / "renamed.vhdr")])
    assert raised.value.code == "P-0001" and not clinic.visit(*where).recordings
    assert clinic.file_recordings(*where, [header], allow_elsewhere=True)
    (np.fromfile(tmp_path / "data.eeg", "<i2")[::-1]).tofile(tmp_path / "data.eeg")
    clinic.file_recordings(*where, [header])  # the same header, over other samples
    assert len(clinic.visit(*where).recordings) == 2


def test_a_refused_or_cancelled_filing_leaves_nothing(clinic, patient, visit, file, tmp_path):
    good, before = write_csv(tmp_path / "a.csv"), everything_in(clinic.folder / patient.id)
    (bad := tmp_path / "letter.edf").write_bytes(b"\0\1" * 99)
    for path in (bad, tmp_path / "missing.csv", tmp_path, "simulation:nothing"):
        with pytest.raises(emgstudio.EmgStudioError):
            file(good, path)

    def cancel(share):
        if share > 0.6:
            raise Cancelled

    with pytest.raises(Cancelled):
        clinic.file_recordings(patient.id, visit.id, [good], cancel)
    assert everything_in(clinic.folder / patient.id) == before


def test_a_simulation_is_reviewed_inside_the_folder(clinic, file):
    (path,) = file("simulation:bursts?seed=2")
    opened = corrected(path)
    assert opened.store.path.is_relative_to(clinic.folder) and apply_filing(opened)
    assert (
        open_detected(path).review.log and not open_detected("simulation:bursts?seed=2").review.log
    )


def test_a_lone_file_has_no_filing(tmp_path):
    opened = open_detected(write_csv(tmp_path / "a.csv"))
    state = opened.review.state
    assert apply_filing(opened) is filing_of("simulation:walk") is None
    assert opened.review.state is state


def effort(strength, seed, at_s=1.0):
    """Its strongest half second has an RMS a little above `strength`."""
    return emg(((at_s, at_s + 1.5),), 6.0, strength=strength, seed=seed)


def references(path):
    opened = open_detected(path)
    apply_filing(opened)
    tracks = opened.review.state.analysed()
    return {t.key: round(t.reference.value / 107) * 100 for t in tracks if t.reference}, opened


def test_a_visit_has_one_set_of_references_which_follows_its_trials(
    clinic, patient, visit, file, tmp_path, capsys
):
    right, left = "R Biceps", "L Biceps"
    (task,) = file(write_csv(tmp_path / "task.csv", **{right: emg(), left: emg(seed=1)}))
    twice = effort(400, 2) + effort(300, 3, at_s=4.0)
    first, second = file(
        write_csv(tmp_path / "Zuleica.csv", **{right: twice, left: effort(100, 4)}),
        write_csv(tmp_path / "b.csv", **{left: effort(200, 5), right: effort(100, 6)}),
        mvc=True,
    )
    found, opened = references(task)
    assert found == {right: 400, left: 200} and opened.review.state.assessment.affected == "left"
    opened.store.save(opened.saved())
    assert b"Zuleica" not in opened.store.path.read_bytes()
    assert references(second)[0] == found

    corrected(first)
    found, opened = references(task)
    assert found == {right: 300, left: 200}
    values = [track.reference.value for track in opened.review.state.analysed()]
    assert list(emgstudio.open_review(task).analyse("normalise").reference_value) == values
    rows = rows_of(command(capsys, "normalise", task)[1])
    assert [float(row["reference_value"]) for row in rows] == pytest.approx(values, rel=1e-4)

    first.rename(tmp_path / "away")
    found, opened = references(task)
    assert not found and first.name in opened.notices[0]
    for trial in clinic.visit(patient.id, visit.id).mvc:
        clinic.mark_mvc(patient.id, visit.id, trial, False)
    clinic.save_patient(patient, replace(patient, affected=""))
    found, opened = references(task)
    assert not found and not opened.review.state.assessment.affected


def named(path, **places):
    opened = open_detected(path)
    for key, (muscle, side) in places.items():
        opened.review.set_up([key], muscle=muscle, side=side)
    opened.store.save(opened.saved())


@pytest.mark.parametrize(
    ("own", "sides", "expected"),
    [("left", ("left", "right"), 200), ("left", ("left", ""), 200),
     ("left", ("right", "right"), None), ("", ("left", "right"), None), ("", ("", ""), 400)],
)  # fmt: skip
def test_one_input_used_on_both_sides_never_gives_the_wrong_one(
    file, tmp_path, own, sides, expected
):
    (task,) = file(write_csv(tmp_path / "task.csv", ch1=emg()))
    trials = (write_csv(tmp_path / f"{n}.csv", ch1=effort(200 * n, n)) for n in (1, 2))
    for path, side in zip((task, *file(*trials, mvc=True)), (own, *sides), strict=True):
        named(path, ch1=("Soleus" if side else "", side))
    assert references(task)[0].get("ch1") == expected


def test_swapped_leads_and_a_lone_other_channel(file, tmp_path):
    task, lone = file(
        write_csv(tmp_path / "task.csv", ch1=emg(), ch2=emg(seed=1)),
        write_csv(tmp_path / "lone.csv", ch9=emg(seed=7)),
    )
    trial = write_csv(tmp_path / "mvc.csv", ch1=effort(400, 2), ch2=effort(200, 3))
    trials = file(trial, write_csv(tmp_path / "one.csv", ch5=effort(300, 4)), mvc=True)
    named(task, ch1=("Soleus", "left"))
    named(trials[0], ch2=("Soleus", "left"))
    assert references(task)[0] == {"ch1": 200}
    found, opened = references(lone)
    assert not found and "no reference for ch9" in opened.notices[0]


def test_a_typed_reference_stands_and_a_damaged_visit_is_told(
    clinic, patient, visit, file, tmp_path
):
    (task,) = file(write_csv(tmp_path / "task.csv"))
    file(write_csv(tmp_path / "m.csv", Biceps=effort(400, 2), Triceps=effort(200, 3)), mvc=True)
    opened = references(task)[1]
    typed = replace(opened.review.state.tracks[0], reference=Reference("typed", value=107.0))
    opened.review.apply("Type", opened.review.state.with_tracks(typed))
    opened.store.save(opened.saved())
    assert references(task)[0] == {"Biceps": 100, "Triceps": 200}
    (clinic.folder / patient.id / f"{visit.id}.json").write_text("{")
    found, opened = references(task)
    assert found == {"Biceps": 100} and "damaged" in opened.notices[0]
    with pytest.raises(ReadError):
        clinic.visit(patient.id, visit.id)
