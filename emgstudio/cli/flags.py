"""Options as the flags of a command."""

import argparse
from collections.abc import Callable, Iterable
from typing import Any

from emgstudio.api.common_options import ANSWERS
from emgstudio.api.options import Option
from emgstudio.core.foundation.errors import SettingsError


def declare(parser: argparse.ArgumentParser, options: Iterable[Option]) -> None:
    about_file = parser.add_argument_group("what the file does not say")
    for option in options:
        group = about_file if option in ANSWERS else parser
        group.add_argument(f"--{option.name}", dest=option.key, help=option.help, **_form(option))


def _form(option: Option) -> dict[str, Any]:
    if option.is_switch:
        return {"action": "store_true"}
    return {
        "action": "append" if option.many == "repeated" else "store",
        "nargs": 2 if isinstance(option.takes, tuple) else "+" if option.many == "listed" else None,
        "type": _complaining(option.convert),
        "metavar": option.takes or None,
        "default": option.unset,
        "choices": option.choices,
        "required": option.required,
    }


def _complaining(convert: Callable[[str], Any]) -> Callable[[str], Any]:
    def converted(text: str) -> Any:
        try:
            return convert(text)
        except SettingsError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return converted
