"""Fields of binary formats that move or scale the samples."""

import struct
import warnings
import wave

import bioread
import ezc3d
import numpy as np
import pytest
from support import needs_shared, real

import emgstudio

COUNTS = np.random.default_rng(0).integers(-3000, 3000, 1000)


def test_24_bit_wav_keeps_its_counts(tmp_path):
    with wave.open(str(tmp_path / "a.wav"), "wb") as file:
        file.setparams((1, 3, 2000, 0, "NONE", ""))
        file.writeframes(COUNTS.astype("<i4").view("u1").reshape(-1, 4)[:, :3].tobytes())
    np.testing.assert_array_equal(emgstudio.read(tmp_path / "a.wav").channels[0].samples, COUNTS)


def test_brainvision_offset_trailer_and_pause(tmp_path):
    (tmp_path / "a.eeg").write_bytes(bytes(10) + COUNTS.astype("<i2").tobytes() + bytes(6))
    (tmp_path / "a.vhdr").write_text(
        "Brain Vision Data Exchange Header File Version 1.0\n[Common Infos]\nDataFile=a.eeg\n"
        "MarkerFile=a.vmrk\nNumberOfChannels=1\nSamplingInterval=1000\n[Binary Infos]\n"
        "DataOffset=10\nTrailerSize=6\n[Channel Infos]\nCh1=EMG,,1\n"
    )
    (tmp_path / "a.vmrk").write_text(
        "[Marker Infos]\nMk1=New Segment,,1,1,0,20250102093000000000\n"
        "Mk2=New Segment,,401,1,0,20250102093002400000\nMk3=Stimulus,S 1,501,1,0\n"
    )
    with warnings.catch_warnings(action="ignore"):
        recording = emgstudio.read(tmp_path / "a.vhdr")
    expected = np.r_[COUNTS[:400], [np.nan] * 2000, COUNTS[400:]]
    np.testing.assert_array_equal(recording.channels[0].samples, expected)
    assert [event.time_s for event in recording.events] == [0, 2.4, 2.5]


@needs_shared
@pytest.mark.parametrize("name", ["r42-emg.acq", "v5-mixed-rates.acq"])
def test_biopac_markers_that_were_moved_before_the_start_are_all_left_out(tmp_path, name):
    sound = emgstudio.read(path := real(f"biopac-acq/{name}", tmp_path))
    assert sound.events and not any("markers" in text for text in sound.notices)
    reader, data = bioread.reader.Reader.read_headers(str(path)), bytearray(path.read_bytes())
    for header in reader.marker_reader.all_headers:
        if hasattr(header, "sample_index"):
            form = f"{reader.byte_order_char}i"
            struct.pack_into(form, data, header.offset, header.sample_index - 1000)
    path.write_bytes(data)
    moved = emgstudio.read(path)
    assert not moved.events and "markers are left out" in moved.notices[0]
    np.testing.assert_array_equal(moved.channels[0].samples, sound.channels[0].samples)


def test_c3d_channels_in_volts_that_are_no_muscles(tmp_path):
    names, file = ["Soleus", "Angular Velocity.1", "Triggerpulse"], ezc3d.c3d()
    file["parameters"]["POINT"]["RATE"]["value"] = [100]
    file["parameters"]["POINT"]["LABELS"]["value"] = ["heel"]
    for key, value in (("RATE", [1000]), ("LABELS", names), ("UNITS", ["V"] * 3)):
        file["parameters"]["ANALOG"][key]["value"] = value
    file["data"]["points"] = np.ones((4, 1, 100))
    file["data"]["analogs"] = np.tile(COUNTS / 1e7, (1, 3, 1))
    file.write(str(tmp_path / "a.c3d"))
    channels = emgstudio.read(tmp_path / "a.c3d").channels
    assert [c.name for c in channels if c.kind == "emg"] == ["Soleus"]
