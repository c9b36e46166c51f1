"""What OpenSignals' text and HDF5 files share: sensors, and counts turned into volts."""

from collections.abc import Callable

import numpy as np

from emgstudio.core.foundation.text import tr
from emgstudio.core.signal.recording import UNKNOWN_UNIT, Kind
from emgstudio.io.recordings.source.reader import Source

_PLUX = ("biosignalsplux", "biosignalspluxsolo", "bioplux", "bioplux_exp", "channeller", "swifter")
# The supply in volts, and the EMG sensor's gain in thousands.
_DEVICES = dict.fromkeys(_PLUX, (3.0, 1.0)) | {
    "bitalino": (3.3, 1.008),
    "bitalino_rev": (3.3, 1.009),
}


def kind_of(sensor: str) -> Kind | None:
    sensor = sensor.upper()
    known: dict[str, Kind] = {"EMG": "emg", "EEG": "eeg", "ECG": "ecg"}
    if sensor in ("", "RAW") or sensor.startswith("CUSTOM"):
        return None
    return known.get(sensor.removeprefix("S")[:3], "other")


def calibration(
    device: str, sensor: str, bits: int, source: Source
) -> tuple[str, Callable[[np.ndarray], np.ndarray] | None]:
    """The unit and the conversion for one channel's counts."""
    if kind_of(sensor) != "emg" or device.lower() not in _DEVICES or not 0 < bits <= 32:
        return UNKNOWN_UNIT, None
    supply_v, gain = _DEVICES[device.lower()]
    text = tr(
        "Counts are turned into µV with the maker's figures for its EMG sensor "
        "({supply:g} V supply, gain {gain:g}).",
        supply=supply_v,
        gain=1000 * gain,
    )
    source.tell(text)
    return "mV", lambda counts: (counts / 2**bits - 0.5) * supply_v / gain
