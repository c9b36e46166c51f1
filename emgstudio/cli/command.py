"""What a command is."""

import argparse
from collections.abc import Callable
from dataclasses import dataclass
from types import SimpleNamespace
from typing import NoReturn

from emgstudio.core.foundation.registry import Registry

Arguments = SimpleNamespace


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"emgstudio: {message}. See: {self.prog} --help\n")


@dataclass(frozen=True)
class Command:
    name: str
    rank: int
    summary: str
    declare: Callable[[Parser], None]
    run: Callable[[Arguments], None]


COMMANDS: Registry[Command] = Registry("emgstudio.cli.commands")
