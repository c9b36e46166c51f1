"""Errors whose message is written for the user."""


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
