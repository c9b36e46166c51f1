"""C3D files at the edges of the format's 8-bit and 16-bit counts."""

import struct

import ezc3d
import numpy as np
import pytest

import emgstudio
from emgstudio.core.foundation.errors import ReadError


@pytest.mark.parametrize(
    ("count", "frames"), [(1, 50), (255, 5), (256, 5), (600, 5), (1, 65_535), (1, 66_001)]
)
def test_what_ezc3d_writes(tmp_path, count, frames):
    names = [f"EMG {number}" for number in range(count)]
    samples = np.random.default_rng(1).normal(size=(count, frames))
    file = ezc3d.c3d()
    for group in ("POINT", "ANALOG"):
        file["parameters"][group]["RATE"]["value"] = [1000]
    file["parameters"]["ANALOG"]["LABELS"]["value"] = names
    file["data"]["points"], file["data"]["analogs"] = np.ones((4, 0, frames)), samples[None]
    file.write(str(tmp_path / "a.c3d"))
    channels = emgstudio.read(tmp_path / "a.c3d").channels
    assert [channel.name for channel in channels] == names
    found = [c.samples / (1e6 if c.unit == "µV" else 1) for c in channels]
    np.testing.assert_allclose(found, samples, atol=1e-6)


def written(path, first, frames, stated, order="<"):
    """Two 16-bit channels at 100 Hz, and an event one second after the first frame.

    Returns their values. `stated` has further parameters, by group and name.
    """
    counts = np.random.default_rng(2).integers(1, 2000, (frames, 2))
    parameters = {
        "POINT:USED": np.int16(0),
        "POINT:SCALE": np.float32(1),
        "POINT:RATE": np.float32(100),
        "ANALOG:USED": np.int16(2),
        "ANALOG:GEN_SCALE": np.float32(2),
        "ANALOG:SCALE": np.float32([0.5, 4]),
        "ANALOG:OFFSET": np.int16([-10, 10]),
        "EVENT:TIMES": np.float32([divmod((first - 1) / 100 + 1, 60)]),
    } | stated
    groups = ["POINT", "ANALOG", "EVENT", "TRIAL"]

    def entry(name, group, body):
        link = struct.pack(f"{order}h", len(body) + 3)
        return struct.pack("bb", len(name), group) + name.encode() + link + body + b"\0"

    block = bytes([1, 80, 1, 84 if order == "<" else 86])
    block += b"".join(entry(name, -number, b"") for number, name in enumerate(groups, 1))
    for key, value in parameters.items():
        group, name = key.split(":")
        data = np.asarray(value, value.dtype.newbyteorder(order)).tobytes()
        body = bytes([value.itemsize, value.ndim, *value.shape[::-1]]) + data
        block += entry(name, groups.index(group) + 1, body)
    edges = [min(number, 65_535) for number in (first, first + frames - 1)]
    header = struct.pack(f"{order}BB5HfHHf", 2, 80, 0, 2, *edges, 0, 1, 3, 1, 100)
    data = counts.astype(f"{order}i2").tobytes()
    path.write_bytes(b"".join(part + bytes(-len(part) % 512) for part in (header, block, data)))
    return ((counts - [-10, 10]) * [1, 8]).T


def trial(first, last):
    return {
        f"TRIAL:ACTUAL_{edge}_FIELD": np.uint16(divmod(number, 65_536)[::-1])
        for edge, number in (("START", first), ("END", last))
    }


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize(
    ("first", "frames", "stated"),
    [
        (1, 65_535, {"POINT:FRAMES": np.uint16(65_535)}),
        (1, 70_003, {"POINT:FRAMES": np.uint16(65_535)}),
        (1, 70_003, {"POINT:FRAMES": np.float32(70_003)}),
        (
            1001,
            66_000,
            {"POINT:FRAMES": np.uint16(65_535), "POINT:LONG_FRAMES": np.float32(66_000)},
        ),
        (60_001, 10_000, {"POINT:FRAMES": np.uint16(10_000)}),
        (70_001, 300, trial(70_001, 70_300)),
        (1, 140_000, trial(1, 140_000)),
        (101, 200, {"POINT:FRAMES": np.uint16(300)}),
    ],
)
def test_every_frame_is_read_and_events_are_on_time(tmp_path, first, frames, stated, order):
    samples = written(tmp_path / "a.c3d", first, frames, stated, order)
    recording = emgstudio.read(tmp_path / "a.c3d")
    np.testing.assert_array_equal([channel.samples for channel in recording.channels], samples)
    assert [event.time_s for event in recording.events] == [1] and not recording.notices


def test_a_long_file_cut_short_says_so(tmp_path):
    written(tmp_path / "a.c3d", 1, 1280, {"POINT:LONG_FRAMES": np.float32(1e12)})
    recording = emgstudio.read(tmp_path / "a.c3d")
    assert recording.duration_s == 12.8 and "holds 12.8 s" in recording.notices[0]


def test_a_channel_without_its_scale_is_not_guessed_at(tmp_path):
    written(tmp_path / "a.c3d", 1, 200, {"ANALOG:SCALE": np.float32([2])})
    with pytest.raises(ReadError, match="header is damaged"):
        emgstudio.read(tmp_path / "a.c3d")
