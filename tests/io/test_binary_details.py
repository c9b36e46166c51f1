"""Fields of binary formats that move or scale the samples."""

import warnings
import wave

import numpy as np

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
