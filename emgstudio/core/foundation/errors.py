"""Errors whose message is written for the user."""

from collections.abc import Iterable

from emgstudio.core.foundation.text import tr


class EmgStudioError(ValueError):
    """Something the user can put right; the message says what happened."""


class ReadError(EmgStudioError):
    """A file cannot be read."""


class RateNeededError(ReadError):
    """The file does not state its sampling rate, and none was given."""


class SettingsError(EmgStudioError):
    """A method or parameter is unknown, out of range, or does not suit the signal."""


class EditError(EmgStudioError):
    """An edit cannot be made; the review is unchanged."""


class AnalysisError(EmgStudioError):
    """There is too little to give an honest number; the message says what is needed."""


class WriteError(EmgStudioError):
    """A file cannot be written; whatever was there before is unchanged."""


class Cancelled(Exception):
    """Raised by a progress callback to stop the work that calls it."""


def cannot_open(name: str, cause: object) -> ReadError:
    """An error of the same kind as `cause`, if that is one about reading."""
    kind = type(cause) if isinstance(cause, ReadError) else ReadError
    return kind(tr("Cannot open {name}. {cause}", name=name, cause=cause))


def not_one_of(name: str, names: Iterable[str]) -> SettingsError:
    return SettingsError(tr('"{name}" is not one of: {names}', name=name, names=", ".join(names)))


def not_a_choice(key: str, value: object, choices: str) -> SettingsError:
    text = tr('{key} must be one of {words}, not "{value}".', key=key, words=choices, value=value)
    return SettingsError(text)


def no_such_parameter(name: str, key: str, known: Iterable[str]) -> SettingsError:
    text = tr(
        '{name} has no parameter "{key}". It has: {known}',
        name=name,
        key=key,
        known=", ".join(known) or "-",
    )
    return SettingsError(text)
