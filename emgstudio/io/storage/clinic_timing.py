"""A clinic's own table of usual gait timing."""

from typing import Any

from emgstudio.core.foundation.errors import ReadError, SettingsError
from emgstudio.core.foundation.text import tr
from emgstudio.core.gait.usual_timing import ADULT, UsualTiming
from emgstudio.io.storage import user_data

_TABLE, _KEY, VERSION = "usual-timing", "walking", 1


def usual_timing() -> UsualTiming:
    stored: Any = user_data.load_table(_TABLE).get(_KEY)
    if stored is None and not user_data.is_damaged(_TABLE):
        return ADULT
    try:
        if stored["version"] > VERSION:
            raise ValueError(stored["version"])
        bands = {
            str(muscle): tuple((float(on), float(off)) for on, off in listed)
            for muscle, listed in stored["bands"].items()
        }
        return UsualTiming(str(stored["source"]), float(stored["toe_off"]), bands)
    except (SettingsError, ValueError, KeyError, TypeError, AttributeError):
        text = tr(
            "Your table of usual timing is damaged, or from a newer EMG Studio. Enter it again in "
            "the Gait pane."
        )
        raise ReadError(text) from None


def save_usual_timing(timing: UsualTiming) -> None:
    stored = {"version": VERSION, "source": timing.source, "toe_off": timing.toe_off}
    user_data.store(_TABLE, _KEY, None if timing is ADULT else stored | {"bands": timing.bands})
