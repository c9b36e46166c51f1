import csv
import json

import edfio
import h5py
import made_files
import numpy as np
import openpyxl
import pandas as pd
import pytest
from scipy import io
from support import emg, open_detected, recording_of, regular, reviewed

import emgstudio
from emgstudio.core.foundation.errors import Cancelled, WriteError
from emgstudio.core.review.imported_annotations import with_bursts
from emgstudio.core.review.movement_lane import empty_lane, with_lane
from emgstudio.core.review.tracks import MOVEMENTS
from emgstudio.core.signal.recording import Channel, Recording
from emgstudio.io.exports.export import EXPORTS, Choice, Job, export
from emgstudio.io.recordings.annotation_files import load_annotations

SIGNAL = emg(duration_s=10)
LABELS = ["=1+1", "<b>x", "../x"]


@pytest.fixture
def study():
    """Three labelled bursts that count, one rejected and one under an excluded span."""
    made, review = reviewed(
        recording_of(**{"a/b: 1": SIGNAL}),
        bursts_s={"a/b: 1": [(1, 1.8), (3, 3.6), (5, 6), (7, 7.5), (8, 9)]},
    )
    ids = [burst.id for burst in review.state.tracks[0].bursts]
    for burst_id, label in zip(ids, LABELS, strict=False):
        review.annotate([burst_id], label=label)
    review.reject([ids[3]])
    review.exclude(["a/b: 1"], 8.5, 8.6)
    review.exclude(["a/b: 1"], 6.05, 6.5)
    return made.at(review.state)


def written(study, tmp_path, name, **choice):
    path = tmp_path / f"out{EXPORTS[name].suffix}"
    export(Job(study, Choice(**choice)), name, path)
    return path


@pytest.mark.parametrize("comma", [False, True])
def test_csv(study, tmp_path, comma):
    table = pd.read_csv(
        written(study, tmp_path, "csv", decimal_comma=comma),
        **({"sep": ";", "decimal": ","} if comma else {}),
    )
    assert list(table.columns[:3]) == [
        "channel",
        "onset_s",
        "offset_s",
    ] and table.offset_s.tolist() == [1.8, 3.6, 6]
    assert table.label.tolist() == ["'=1+1", "<b>x", "../x"]
    assert table.rms[0] == pytest.approx(SIGNAL[1000:1800].std(), rel=0.01)


def test_xlsx_holds_text_and_no_formula(study, tmp_path):
    path = written(study, tmp_path, "xlsx")
    assert pd.read_excel(path).label.tolist() == LABELS and pd.read_excel(path, "channels")[
        "count"
    ].tolist() == [3]
    assert not any(
        cell.data_type == "f"
        for sheet in openpyxl.load_workbook(path)
        for row in sheet
        for cell in row
    )


def test_hdf5_has_the_source_samples_with_padding_but_no_excluded_ones(study, tmp_path):
    with h5py.File(written(study, tmp_path, "hdf5", padding_s=0.1)) as file:
        segments = list(file["segments"].values())
        assert [segment.attrs["label"] for segment in segments] == LABELS
        np.testing.assert_array_equal(segments[0]["raw"], SIGNAL[900:1900])
        np.testing.assert_array_equal(
            segments[2]["raw"], np.r_[SIGNAL[4900:6050], np.full(50, np.nan)]
        )
        assert [
            segments[0].attrs[key] for key in ("first_sample", "onset_index", "offset_index")
        ] == [900, 100, 900]
        assert json.loads(file.attrs["settings"])["a/b: 1"]["method"] == "auto"


def test_a_csv_for_each_segment_has_a_safe_name(study, tmp_path):
    folder = written(study, tmp_path, "segments")
    names = pd.read_csv(folder / "segments.csv").file.tolist()
    assert names == ["0001_a_b_1_1_1.csv", "0002_a_b_1_b_x.csv", "0003_a_b_1_x.csv"] and list(
        tmp_path.iterdir()
    ) == [folder]
    np.testing.assert_array_equal(pd.read_csv(folder / names[1]).raw, SIGNAL[3000:3600])


def test_matlab(study, tmp_path):
    segments = io.loadmat(written(study, tmp_path, "mat"), simplify_cells=True)["segments"]
    assert [segment["label"] for segment in segments] == LABELS
    np.testing.assert_array_equal(segments[1]["raw"], SIGNAL[3000:3600])


def test_mne_text_is_in_seconds_and_has_no_stray_comma(study, tmp_path):
    rows = np.loadtxt(written(study, tmp_path, "mne"), str, delimiter=",")
    assert rows[:3].tolist() == [
        [onset, length, label, "a/b{COLON} 1"]
        for (onset, length), label in zip(
            [("1.0", "0.8"), ("3.0", "0.6"), ("5.0", "1.0")], LABELS, strict=True
        )
    ]
    assert rows[3:, 2].tolist() == ["BAD_excluded"] * 2


def test_bids(study, tmp_path):
    folder = written(study, tmp_path, "bids") / "sub-01" / "emg"
    required = {
        "TaskName",
        "SamplingFrequency",
        "PowerLineFrequency",
        "RecordingType",
        "SoftwareFilters",
        "EMGReference",
        "EMGPlacementScheme",
        "EMGPlacementSchemeDescription",
    }
    assert required <= json.loads((folder / "sub-01_task-emg_emg.json").read_text()).keys()
    events, channels = (
        pd.read_csv(folder / f"sub-01_task-emg_{name}.tsv", sep="\t")
        for name in ("events", "channels")
    )
    assert list(events.columns[:2]) == ["onset", "duration"] and list(channels.columns[:3]) == [
        "name",
        "type",
        "units",
    ]
    assert events.onset[:3].tolist() == [1, 3, 5] and set(events.channel) == set(
        channels.name
    ) == set(edfio.read_edf(folder / "sub-01_task-emg_emg.edf").labels)


@pytest.mark.parametrize("name", ["csv", "edf", "mne", "bids"])
def test_annotations_come_back_in(study, tmp_path, name):
    path = written(study, tmp_path, name)
    _, review = reviewed(study.recording, bursts_s={"a/b: 1": [(1.1, 1.5), (9.5, 9.9)]})
    state, unplaced = with_bursts(
        review.state,
        load_annotations(next(path.rglob("*events.tsv")) if name == "bids" else path),
        review.state.tracks[0],
        review.new_id,
    )
    assert [(b.span, b.label) for b in state.tracks[0].bursts] == [
        *zip([(1000, 1800), (3000, 3600), (5000, 6000)], LABELS, strict=True),
        ((9500, 9900), ""),
    ]
    assert unplaced == 0 and state.tracks[0].excluded == (
        () if name == "csv" else study.state.tracks[0].excluded
    )


@pytest.mark.parametrize(
    "text",
    [
        "Tempo (ms);Evento\n1500,0;go\n",
        "1.5,go\n",
        "Title\n\nonset\tduration\ttrial_type\n1.5\tn/a\tgo\n",
    ],
)
def test_event_files_as_people_write_them(tmp_path, text):
    (tmp_path / "events.txt").write_text(text, encoding="utf-16")
    assert [(a.event.time_s, a.event.label) for a in load_annotations(tmp_path / "events.txt")] == [
        (1.5, "go")
    ]


def test_a_span_counts_from_its_start_and_keeps_the_source_time(tmp_path):
    study, _ = reviewed(
        recording_of(a=emg([], 100)), bursts_s={"a": [(5, 6), (9.5, 10.5), (15, 16)]}
    )
    (row,) = csv.DictReader(
        written(study, tmp_path, "csv", span_s=(10, 100)).open(encoding="utf-8")
    )
    assert (row["onset_s"], row["source_onset_s"]) == ("5", "15")
    file = edfio.read_edf(written(study, tmp_path, "edf", span_s=(10, 100)))
    assert [a.onset for a in file.annotations] == [5] and file.duration == 90


def test_only_the_chosen_labels(study):
    assert [row["onset_s"] for row in Job(study, Choice(labels=("<b>x",))).rows] == [3]


def test_an_offset_dragged_past_the_end_exports_the_last_sample(tmp_path):
    study, review = reviewed(recording_of(a=SIGNAL[:1000]), bursts_s={"a": [(0.5, 0.7)]})
    review.move_edges("a", 1, stop=5000)
    with h5py.File(written(study.at(review.state), tmp_path, "hdf5")) as file:
        assert file["segments/000001/raw"][-1] == SIGNAL[999]


def test_fifty_markers_in_ten_seconds_survive_edf(tmp_path):
    study, _ = reviewed(recording_of(a=SIGNAL), bursts_s={"a": regular(50, 0.1, 0.17)[0]})
    file = edfio.read_edf(written(study, tmp_path, "edf"))
    np.testing.assert_allclose([a.onset for a in file.annotations], regular(50, 0.1, 0.17)[0][:, 0])
    np.testing.assert_allclose(file.signals[0].data, SIGNAL, atol=0.02)


@pytest.mark.parametrize(
    "shapes",
    [
        [(200, 300)],
        [(1000, 1009)],
        [(1925.926, 5003), (148.1481, 385)],
        [(2148.148193, 4000), (1259.259277, 2345)],
        [(2000.4, 7001)],
    ],
)
def test_edf_gives_back_its_samples_without_the_padding(tmp_path, shapes):
    channels = tuple(
        Channel(f"A long and similar name {n}", "emg", rate_hz, "µV", SIGNAL[:size])
        for n, (rate_hz, size) in enumerate(shapes)
    )
    back = emgstudio.read(
        written(reviewed(Recording(channels), bursts_s={})[0], tmp_path, "edf")
    ).channels
    for channel, (rate_hz, size) in zip(back, shapes, strict=True):
        assert (
            channel.rate_hz == pytest.approx(rate_hz, rel=1e-5)
            and size <= channel.size <= size + (len(shapes) > 1) * 2
        )
        np.testing.assert_allclose(channel.samples[:size], SIGNAL[:size], atol=0.02)


def test_a_movement_exports_every_muscle(tmp_path):
    study, review = reviewed(recording_of(a=SIGNAL, b=-SIGNAL), bursts_s={})
    review.state = with_lane(review.state, empty_lane(study.recording))
    review.add(MOVEMENTS, 1000, 2000)
    segments = io.loadmat(written(study.at(review.state), tmp_path, "mat"), simplify_cells=True)[
        "segments"
    ]
    assert [(s["channel"], s["signal"], s["raw"][0]) for s in segments] == [
        ("Movements", "a", SIGNAL[1000]),
        ("Movements", "b", -SIGNAL[1000]),
    ]


@pytest.mark.parametrize("name", EXPORTS.names())
def test_exports_are_atomic_overwrite_nothing_and_name_no_patient(tmp_path, name):
    made_files.edf(tmp_path / "a.edf")
    study = open_detected(tmp_path / "a.edf").now
    path = written(study, tmp_path, name)
    assert not any(
        b"Surname" in file.read_bytes() for file in (path.rglob("*.*") if path.is_dir() else [path])
    )
    with pytest.raises(WriteError, match="already"):
        export(Job(study), name, path)
    with pytest.raises(WriteError, match="recording itself"):
        export(
            Job(study), name, tmp_path / "a.edf", overwrite=True, protected=(tmp_path / "a.edf",)
        )
    with pytest.raises(WriteError, match="its folder does not exist"):
        export(Job(study), name, tmp_path / "missing" / "out")
    export(Job(study, Choice(labels=("none",))), name, tmp_path / "empty")
    assert {file.name for file in tmp_path.iterdir()} == {"a.edf", path.name, "empty"}


def test_a_cancelled_export_leaves_the_old_file(study, tmp_path):
    def cancel(share):
        if share > 0.6:
            raise Cancelled

    (tmp_path / "old.h5").write_bytes(b"old")
    with pytest.raises(Cancelled):
        export(Job(study, progress=cancel), "hdf5", tmp_path / "old.h5", overwrite=True)
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]
