"""Exports as EDFlib and MNE read them, and as they come back to us."""

from dataclasses import replace

import mne
import numpy as np
import pandas as pd
import pyedflib
import pytest
from support import emg, recording_of, reviewed

import emgstudio
from emgstudio.core.foundation.errors import WriteError
from emgstudio.core.review.imported_annotations import with_bursts
from emgstudio.core.signal.recording import Channel, Event, Recording
from emgstudio.io.exports.export import Choice, Job, export
from emgstudio.io.exports.simulation_file import write_simulation
from emgstudio.io.recordings.annotation_files import load_annotations
from emgstudio.io.recordings.readers import edf

RATES_HZ = [200, 1000, 1111.111, 1259.259277, 1925.926, 2000, 2000.4, 2048, 2148.148193, 4370.37]
NAMES = [
    ("Tibialis anterior left", "left"),
    ("Tibialis anterior right", "right"),
    ("Extensor carpi radialis left", "left"),
    ("Bíceps braquial, cabeça longa (direito)", "right"),
    ("EMG #1: a,b", "right"),
    ("EDF Annotations", ""),
    ("肌电", ""),
    ("Soleus " * 15 + "L", "left"),
]
LABELS = ["flexão", "flexao", "rep #2", "a, b", "握", 'say "go"', "a@@b@", "BAD_missing", ""]


def drawn(seed):
    """A study of up to three channels, with gaps in some and a labelled burst in each."""
    rng = np.random.default_rng(seed)
    rates_hz = [*RATES_HZ, rng.uniform(200, 5000)]
    rate_hz, duration_s, channels = rng.choice(rates_hz), rng.uniform(1, 30), []
    for at in rng.permutation(len(NAMES))[: rng.integers(1, 4)]:
        if rng.random() < 0.2:
            rate_hz, duration_s = rng.choice(rates_hz), rng.uniform(1, 30)
        samples = rng.normal(rng.normal(), 1, round(rate_hz * duration_s))
        samples *= 10.0 ** rng.integers(-7, 8)
        for start in rng.choice([0, len(samples) - 1, *rng.integers(len(samples), size=6)], 3):
            samples[start : start + rng.choice([0, 0, 1, 40])] = np.nan
        name, side = NAMES[at]
        channels.append(Channel(name, "emg", rate_hz, "µV", samples, side=side))
    study, review = reviewed(
        Recording(tuple(channels), (Event(0.25, "começo", 0.5),)),
        bursts_s={channel.name: [(0.4, 0.7)] for channel in channels},
    )
    for track in review.state.tracks:
        review.annotate([track.bursts[0].id], label=str(rng.choice(LABELS)))
    return study.at(review.state)


def exported(study, folder, name, **choice):
    path = folder / {"edf": "a.edf", "bids": "a", "mne": "a.txt"}[name]
    export(Job(study, Choice(**choice)), name, path)
    return next(path.rglob("*.edf")) if name == "bids" else path


def assert_same(found, samples):
    known = np.isfinite(samples)
    step = np.ptp(samples[known]) / 65535
    np.testing.assert_allclose(found[: len(samples)][known], samples[known], rtol=0, atol=step)


@pytest.mark.parametrize("seed", range(60))
def test_any_edf_is_read_alike_by_edflib_mne_and_us(tmp_path, seed):
    study, name = drawn(seed), "edf" if seed % 3 else "bids"
    channels, path = study.recording.channels, exported(study, tmp_path, name)
    with pyedflib.EdfReader(str(path)) as file:
        labels, texts = file.getSignalLabels(), file.readAnnotations()[2]
        for number, channel in enumerate(channels):
            scale = {"uV": 1, "V": 1e6}[file.getPhysicalDimension(number)]
            assert_same(file.readSignal(number) * scale, channel.samples)
            assert file.getSampleFrequency(number) == pytest.approx(channel.rate_hz, rel=1e-4)
            assert file.getTransducer(number).endswith(channel.side)
    assert ("começo" in texts) == (name == "edf")
    for label, channel in zip(labels, channels, strict=True):
        raw = mne.io.read_raw_edf(path, include=[label], verbose="error")
        assert_same(raw.get_data()[0] * 1e6, channel.samples)
        missing = np.zeros(channel.size, bool)
        for one in raw.annotations:
            if one["description"] == "BAD_missing" and label in one["ch_names"]:
                edges = np.cumsum([one["onset"], one["duration"]]) * raw.info["sfreq"]
                missing[round(edges[0]) : round(edges[1])] = True
        np.testing.assert_array_equal(missing, np.isnan(channel.samples))
    back = emgstudio.read(path)
    for found, channel in zip(back.channels, channels, strict=True):
        np.testing.assert_array_equal(np.isnan(found.samples), np.isnan(channel.samples))
        assert_same(found.samples, channel.samples)
        assert found.side == channel.side
    assert (back.events[0].label, back.events[0].time_s) == ("começo", pytest.approx(0.25, 1e-4))
    assert not [event for event in back.events if event.label.endswith(("_SKIP", "_ended"))]


@pytest.mark.parametrize("seed", range(20))
def test_any_text_for_mne_is_read_by_it_and_comes_back_as_it_was_spelled(tmp_path, seed):
    study = drawn(seed)
    path, rows = exported(study, tmp_path, "mne"), Job(study).rows
    theirs = mne.read_annotations(path)
    np.testing.assert_allclose(theirs.onset, sorted(row["onset_s"] for row in rows))
    assert len(set(theirs.description)) == len({row["label"] for row in rows})
    assert len({name for (name,) in theirs.ch_names}) == len(rows)
    assert {(one.channels[0], one.event.label) for one in load_annotations(path)} == {
        (row["channel"], row["label"] or "burst") for row in rows
    }


def test_mne_gets_readable_words_and_reads_an_empty_list(tmp_path):
    study, review = reviewed(recording_of(bíceps=emg()), bursts_s={"bíceps": [(1, 2)]})
    review.annotate([1], label="flexão #2")
    (one,) = mne.read_annotations(exported(study.at(review.state), tmp_path, "mne"))
    assert (one["description"], one["ch_names"]) == ("flexao no.2", ("biceps",))
    export(Job(study, Choice(labels=("none",))), "mne", tmp_path / "none.txt")
    assert not mne.read_annotations(tmp_path / "none.txt")


@pytest.mark.parametrize("comment", ["{", "[1]", '{"go": 1}'])
def test_a_spelling_comment_that_is_not_ours_is_passed_over(tmp_path, comment):
    (tmp_path / "a.txt").write_text(f"onset,duration,label\n1,1,go\n# spelling: {comment}\n")
    assert [one.event.label for one in load_annotations(tmp_path / "a.txt")] == ["go"]


def test_long_names_come_back_whole_and_their_bursts_find_them(tmp_path):
    names = ["Tibialis anterior left", "Tibialis anterior right"]
    study, _ = reviewed(recording_of(**dict.fromkeys(names, emg())), bursts_s={names[1]: [(1, 2)]})
    path = exported(study, tmp_path, "edf", keys=tuple(names))
    _, review = reviewed(emgstudio.read(path), bursts_s={})
    state, _ = with_bursts(
        review.state, load_annotations(path), review.state.tracks[0], review.new_id
    )
    assert {t.key: len(t.bursts) for t in state.tracks} == {names[0]: 0, names[1]: 1}


def test_bids_events_hold_bursts_events_and_gaps_of_the_span(tmp_path):
    samples = emg(duration_s=10)
    samples[6000:6500] = np.nan
    events = (Event(0.5, "early"), Event(2, "3", 1, "stimulus"), Event(8, "a\tb", 2))
    study, _ = reviewed(replace(recording_of(a=samples), events=events), bursts_s={"a": [(4, 5)]})
    folder = exported(study, tmp_path, "bids", span_s=(1, 9)).parent
    table = pd.read_csv(next(folder.glob("*events.tsv")), sep="\t", keep_default_na=False)
    assert table.to_numpy().tolist() == [
        [1, 1, "stimulus 3", "n/a", 2, "recording", "stimulus 3"],
        [3, 1, "burst", "a", 4, "review", "n/a"],
        [5, 0.5, "BAD_missing", "a", 6, "gap", "n/a"],
        [7, 1, "a b", "n/a", 8, "recording", "a b"],
    ]


def test_gaps_hold_in_a_file_too_large_to_load(tmp_path, monkeypatch):
    samples = emg(duration_s=10)
    samples[2500:3500] = np.nan
    path = exported(reviewed(recording_of(a=samples), bursts_s={})[0], tmp_path, "edf")
    monkeypatch.setattr(edf, "LARGEST_LOADED_WHOLE", 0)
    back = emgstudio.read(path)
    assert not back.events
    for span in [(0, 2500), (2000, 2600), (3000, 3001), (3400, 4000), (3500, 10_000)]:
        np.testing.assert_allclose(back.channels[0].part(*span), samples[slice(*span)], atol=0.02)


@pytest.mark.parametrize("value", [0, -3.3, 1e20, np.nan])
def test_edflib_takes_a_channel_that_never_changes(tmp_path, value):
    study, _ = reviewed(
        recording_of(a=emg(duration_s=1), b=np.full(1000, value, float)), bursts_s={}
    )
    path = exported(study, tmp_path, "edf", keys=("a", "b"))
    with pyedflib.EdfReader(str(path)) as file:
        assert np.ptp(file.readSignal(1)) == 0
    np.testing.assert_allclose(emgstudio.read(path).channels[1].samples, value, atol=1e-9)


@pytest.mark.parametrize("keys", [("a", "slow"), ("slow",)])
def test_a_rate_that_no_record_holds_is_refused(tmp_path, keys):
    channels = (
        Channel("a", "emg", 1000, "µV", emg(duration_s=2)),
        Channel("slow", "other", 0.01, "N", np.arange(3.0)),
    )
    with pytest.raises(WriteError, match=r"0\.01 Hz"):
        exported(reviewed(Recording(channels), bursts_s={})[0], tmp_path, "edf", keys=keys)


def test_exports_are_known_by_their_header_and_a_simulation_is_not_one(tmp_path):
    recording = replace(recording_of(a=emg(duration_s=2)), simulated=True)
    for name in ("edf", "bids"):
        path = exported(reviewed(recording, bursts_s={})[0], tmp_path, name)
        assert edf.is_export(path.read_bytes()[:256]) and emgstudio.read(path).simulated
    write_simulation(recording, tmp_path / "b.edf")
    assert not edf.is_export((tmp_path / "b.edf").read_bytes()[:256])
