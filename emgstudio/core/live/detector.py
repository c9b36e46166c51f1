"""The public face of live detection."""

import numpy as np
from numpy.typing import ArrayLike

from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.foundation.text import tr
from emgstudio.core.live.channels import LiveChannels, as_numbers
from emgstudio.core.signal.recording import Event

_MOST_AT_ONCE = 1 << 16


class LiveDetector:
    """Finds the onsets and offsets of one raw channel as its samples arrive.

    It uses past samples only, and gives the same events however they are cut into chunks. Rest is
    learnt from the first second of signal, and followed from then on.

    Parameters
    ----------
    rate_hz
        The sampling rate, 100 Hz or more.
    method
        "auto", or with the pseudo-adaptive threshold "variance+adaptive" (FVM) or "tke+adaptive".

    Raises
    ------
    EmgStudioError
        If the rate or the method is not one of those.
    """

    def __init__(self, rate_hz: float, method: str = "auto") -> None:
        self._channels = LiveChannels(rate_hz, 1, method)
        self._waiting = np.empty(0)

    def process(self, chunk: ArrayLike) -> list[Event]:
        """Take the next samples, in any unit and with NaN for missing ones.

        Returns
        -------
        list of Event
            The edges that these samples have made certain, labelled "onset" and "offset" in turn.
            `time_s` counts from the first sample, and is that of the edge, not of its discovery.
        """
        samples = as_numbers(chunk)
        if sum(length != 1 for length in samples.shape) > 1:
            raise SettingsError(tr("Give one channel at a time, as a one-dimensional array."))
        samples = np.concatenate((self._waiting, samples.ravel()))
        # Nothing is decided within a frame, so single samples may as well wait for its end.
        ready = samples[: len(samples) - len(samples) % self._channels.frame]
        self._waiting = samples[len(ready) :].copy()
        return [
            event
            for at in range(0, len(ready), _MOST_AT_ONCE)
            for _, event in self._channels.process(ready[at : at + _MOST_AT_ONCE, None]).events
        ]
