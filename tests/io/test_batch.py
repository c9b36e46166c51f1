import pandas as pd
import pytest
from support import emg, open_detected, regular, write_csv

from emgstudio.core.detection.settings import Settings
from emgstudio.core.errors import Cancelled
from emgstudio.io.batch.plan import Batch
from emgstudio.io.batch.running import run_batch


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


def test_a_cluster_on_loopback_gives_the_same_table(folder):
    distributed = pytest.importorskip("distributed", reason="the cluster extra is not installed")
    with distributed.LocalCluster(
        n_workers=1,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        worker_dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
    ) as cluster:
        run(folder, "by cluster", scheduler=cluster.scheduler_address)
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
