"""The presets that a user has saved."""

import contextlib

from emgstudio.core.detection.presets import PRESETS
from emgstudio.core.detection.settings import Settings
from emgstudio.core.foundation.errors import SettingsError, not_one_of
from emgstudio.core.foundation.text import tr
from emgstudio.io.storage import user_data

_TABLE = "presets"


def user_presets() -> dict[str, Settings]:
    presets = {}
    for name, stored in user_data.load_table(_TABLE).items():
        # One from a newer release is passed over, and stays in the file.
        with contextlib.suppress(SettingsError, KeyError, TypeError, AttributeError):
            presets[name] = Settings.from_dict(stored)
    return presets


def save_preset(name: str, settings: Settings | None) -> None:
    """With None, the preset is deleted."""
    if not name.strip() or name.strip().casefold() in PRESETS:
        raise SettingsError(tr("Give the preset a name of its own."))
    user_data.store(_TABLE, name.strip(), settings and settings.to_dict())


def preset_named(name: str) -> Settings:
    presets = {key: preset.settings for key, preset in PRESETS.items()} | user_presets()
    for key, settings in presets.items():
        if key.casefold() == name.strip().casefold():
            return settings
    raise not_one_of(name, presets)
