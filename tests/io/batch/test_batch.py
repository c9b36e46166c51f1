import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from support import emg, needs_shared, open_detected, real, regular, write_csv

from emgstudio.core.analysis.table import burst_rows
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import Cancelled, EmgStudioError
from emgstudio.io.batch import cluster, workers
from emgstudio.io.batch.plan import Batch
from emgstudio.io.batch.running import run_batch
from emgstudio.io.recordings.source.answers import Answers


@pytest.fixture
def folder(tmp_path):
    (folder := tmp_path / "visits" / "later").mkdir(parents=True)
    write_csv(folder.parent / "clear.csv")
    write_csv(folder / "faint.csv", a=emg(*regular(12), strength=5))
    (folder.parent / "broken.edf").write_bytes(b"\0\1\2" * 99)
    return folder.parent


def run(folder, out="out", **options):
    return run_batch(Batch(folder, folder / out, **options), lambda share: None)


def test_one_table_failures_apart_corrections_kept_and_resuming(folder):
    opened = open_detected(folder / "clear.csv")
    opened.review.move_edges("Biceps", opened.review.state.track("Biceps").bursts[0].id, start=900)
    opened.store.save(opened.saved())
    lifts = Settings.named("auto", {"shortest_ms": 300})
    summary = run(folder, settings=lifts)
    table = pd.read_csv(folder / "out" / "bursts.csv")
    assert [file["file"] for file in summary.files] == ["later/faint.csv", "clear.csv"]
    assert table.groupby("file").size().to_dict() == {"clear.csv": 6, "later/faint.csv": 12}
    assert (table.onset_s[0], table.status[0]) == (0.9, "edited")
    assert pd.read_csv(folder / "out" / "failures.csv").file.tolist() == ["broken.edf"]

    (folder / "broken.edf").unlink()
    assert run(folder, settings=lifts).resumed == 2
    opened = open_detected(folder / "clear.csv")
    opened.review.reject([opened.review.state.track("Biceps").bursts[0].id])
    opened.store.save(opened.saved())
    assert (
        run(folder, settings=lifts).resumed == 1
        and len(pd.read_csv(folder / "out" / "bursts.csv")) == 17
    )


def test_a_cancelled_batch_takes_up_where_it_stopped(folder):
    def cancel(text):
        if text.endswith("done"):
            raise Cancelled

    with pytest.raises(Cancelled):
        run_batch(Batch(folder, folder / "out"), lambda share: None, cancel)
    assert not (folder / "out" / "bursts.csv").exists()
    summary = run(folder)
    assert (summary.resumed, len(summary.files)) == (1, 2)


def on_loopback(count=1):
    distributed = pytest.importorskip("distributed", reason="the cluster extra is not installed")
    return distributed.LocalCluster(
        n_workers=count,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        worker_dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
    )


def test_a_cluster_on_loopback_gives_the_same_table(folder):
    with on_loopback() as ours:
        run(folder, "by cluster", scheduler=ours.scheduler_address)
    for review in list(folder.rglob("*.review.json")):
        review.unlink()
    run(folder)
    for name in ("bursts.csv", "failures.csv"):
        assert (folder / "by cluster" / name).read_bytes() == (folder / "out" / name).read_bytes()


def test_tables_with_decimal_commas_hold_the_same_numbers(folder):
    run(folder)
    run(folder, "for excel", decimal_comma=True)
    pd.testing.assert_frame_equal(
        pd.read_csv(folder / "for excel" / "bursts.csv", sep=";", decimal=","),
        pd.read_csv(folder / "out" / "bursts.csv"),
    )


def test_a_cluster_without_workers_is_not_waited_for(folder, monkeypatch):
    monkeypatch.setattr(cluster, "PATIENCE_S", 3)
    with on_loopback(0) as ours, pytest.raises(EmgStudioError, match="has no workers"):
        run(folder, scheduler=ours.scheduler_address)


def test_workers_that_cannot_run_it_are_not_taken_for_bad_files(folder):
    with on_loopback() as ours, pytest.raises(EmgStudioError, match="cannot run EMG Studio"):
        list(cluster.results_from(ours.scheduler_address, divmod, [folder], lambda: None))


SCHEDULER = """
import asyncio, distributed

async def serve():
    quiet = {"host": "127.0.0.1", "dashboard": False, "dashboard_address": "127.0.0.1:0"}
    async with distributed.Scheduler(port=0, **quiet) as scheduler:
        async with distributed.Worker(scheduler.address, nthreads=1, **quiet):
            print(scheduler.address, flush=True)
            await asyncio.to_thread(input)
            await scheduler.close()

asyncio.run(serve())
"""


@pytest.mark.parametrize("how", ["killed", "closed"])
def test_a_scheduler_that_stops_costs_one_line_and_no_finished_file(tmp_path, how):
    pytest.importorskip("distributed", reason="the cluster extra is not installed")
    for number in range(30):
        write_csv(tmp_path / f"{number}.csv", Biceps=emg(*regular(20), seed=number))
    pipe, quiet = subprocess.PIPE, subprocess.DEVNULL
    serve = [sys.executable, "-c", SCHEDULER]
    with subprocess.Popen(serve, stdin=pipe, stdout=pipe, stderr=quiet) as scheduler:
        try:
            address = scheduler.stdout.readline().decode().strip()
            assert address.startswith("tcp://127.0.0.1:")
            words = ["batch", tmp_path, "--out", tmp_path / "out", "--scheduler", address]
            with subprocess.Popen([sys.executable, "-m", "emgstudio", *words], stderr=pipe) as job:
                lines = [job.stderr.readline().decode()]
                if how == "killed":
                    scheduler.kill()
                else:
                    scheduler.stdin.write(b"\n")
                    scheduler.stdin.flush()
                lines += job.stderr.read().decode().splitlines()
        finally:
            scheduler.kill()
    *done, last = lines
    assert job.returncode == 1 and "has stopped" in last
    assert done and all(line.strip().endswith("done") for line in done)
    summary = run(tmp_path)
    assert (summary.resumed, len(summary.files)) == (len(done), 30)


def test_no_more_processes_than_windows_can_wait_for(tmp_path, monkeypatch):
    def refuse(count, *rest):
        raise Cancelled(count)

    monkeypatch.setattr(workers, "ProcessPoolExecutor", refuse)
    with pytest.raises(Cancelled, match="61"):
        next(workers.outcomes_of(Batch(tmp_path, tmp_path), [tmp_path] * 99, lambda: None, 128))


def test_a_clock_that_skips_ticks_keeps_its_times_and_is_still_asked_about(tmp_path):
    samples = np.repeat(emg(rate_hz=200), 5)
    ticks = np.flatnonzero(np.random.default_rng(0).random(len(samples)) > 0.04)
    rows = np.c_[ticks, samples[ticks]]
    np.savetxt(tmp_path / "a.csv", rows, "%g", ",", header="time,Biceps", comments="")
    (file,) = run(tmp_path).files
    assert "read as ms" in file["notices"] and "earlier" not in file["notices"]
    table = pd.read_csv(tmp_path / "out" / "bursts.csv")
    assert table.offset_s.tolist() == pytest.approx([1.8, 3.6, 6], abs=0.05)
    assert open_detected(tmp_path / "a.csv").study.recording.assumptions


@needs_shared
def test_the_real_gestures_have_the_same_times_by_batch_and_in_the_window(tmp_path):
    path = real("plain-text/myo-six-gestures.txt", tmp_path)
    (file,) = run(tmp_path).files
    assert "keeps its true time" in file["notices"] and "earlier" not in file["notices"]
    asked = open_detected(path)
    assert "earlier" not in " ".join(asked.study.recording.assumptions)
    study = open_detected(path, answers=Answers(time_unit=asked.preview.time_unit)).now
    rows = [row for track in study.state.reviewed() for _, row in burst_rows(study, track)]
    table = pd.read_csv(tmp_path / "out" / "bursts.csv")
    for column in ("onset_s", "offset_s"):
        assert table[column].tolist() == pytest.approx([row[column] for row in rows])
