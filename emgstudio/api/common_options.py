"""The options that several commands share, and what they ask for."""

from dataclasses import replace

from emgstudio.api.options import Option, Values, assignment, number, path
from emgstudio.core.detection.presets import PRESETS
from emgstudio.core.detection.settings import Settings
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.storage.user_presets import preset_named, user_presets

PUBLISHED_PRESET = "published"

ANSWERS = (
    Option("rate", "the sampling rate, if the file has none", "HZ", number),
    Option("replace-rate", "use --rate even if the file has one"),
    Option("unit", "V, mV or uV, if the file has none", "UNIT"),
    Option("gain", "the amplifier's gain, if the file holds its output", "GAIN", number, 1.0),
    Option("time-column", "the column of times, or none", "NAME"),
    Option("time-unit", "s, ms, us, ns, min or samples", "UNIT"),
    Option("decimal", "the decimal mark: . or ,", "MARK"),
    Option("encoding", "the text encoding, such as cp1250", "NAME"),
    Option(
        "kind",
        "emg, eeg, ecg, trigger or other; raw or envelope for a muscle taken for the other",
        "CHANNEL=KIND",
        assignment,
        many="repeated",
    ),
)
SET = Option(
    "set", "a parameter of the method or the cleaning", "KEY=VALUE", assignment, many="repeated"
)
SETTINGS = (
    Option(
        "preset",
        f"{', '.join(PRESETS)}, one you have saved, or {PUBLISHED_PRESET} for the values that "
        "the method's authors give",
        "NAME",
    ),
    Option("method", "auto by default; see: emgstudio methods", "NAME"),
    SET,
)
ADDITIONS = (
    Option("pair", 'add the bipolar channel "A-B"', ("A", "B"), many="repeated"),
    Option("events", "a list of events to add", "FILE", path, role="input"),
    Option("annotations", "bursts to import: CSV, EDF+, MNE or BIDS", "FILE", path, role="input"),
    Option("add", "a second recording on the same timeline", "FILE", role="input"),
    Option("offset", "how much later the second recording starts", "S", number, 0.0),
    Option("add-rate", "the second recording's rate, if it has none", "HZ", number),
)
CHANNEL = Option("channel", "every muscle by default; may be repeated", "NAME", many="repeated")
RECORDING = (CHANNEL, *ADDITIONS, *SETTINGS)
CYCLES = Option("cycles", "the event, trigger channel or muscle that starts each cycle", "NAME")
DECIMAL_COMMA = Option("decimal-comma", "CSV with semicolons and decimal commas")
OVERWRITE = Option("overwrite", "replace the output if it exists")


def span(help: str) -> Option:
    return Option("span", help, ("START_S", "STOP_S"), number)


def out(help: str, required: bool = True) -> Option:
    return Option("out", help, "PATH", path, required=required, role="output")


def answers_of(values: Values) -> Answers | None:
    v = values
    layout = v.time_column, v.time_unit, v.decimal, v.encoding
    answers = Answers(v.rate, v.replace_rate, v.unit, v.gain, *layout, kinds=dict(v.kind))
    return answers if answers != Answers() else None


def wants_published(values: Values) -> bool:
    """A preset that the user has saved under the same name comes first."""
    asked = (values.preset or "").strip().casefold()
    return asked == PUBLISHED_PRESET and asked not in map(str.casefold, user_presets())


def settings_of(values: Values, saved: Settings) -> Settings:
    """The settings asked for, starting from `saved` where no method is named."""
    published = wants_published(values)
    saved = preset_named(values.preset) if values.preset and not published else saved
    settings = (
        replace(Settings.named(values.method), cleaning=saved.cleaning) if values.method else saved
    )
    return (settings.as_published() if published else settings).changed(dict(values.set))
