"""`emgstudio methods`"""

from emgstudio.cli.command import COMMANDS, Arguments, Command
from emgstudio.core.cleaning.settings import Cleaning
from emgstudio.core.detection.base import CONDITIONERS, METHODS
from emgstudio.core.detection.published import PUBLISHED
from emgstudio.core.foundation.parameters import Parameters


def _parameters(parameters: type[Parameters]) -> None:
    for key, spec in parameters.specs().items():
        default = (
            f"{spec.default:g}" if isinstance(spec.default, float) else str(spec.default).lower()
        )
        choices = f" One of: {', '.join(spec.choices)}." if spec.choices else ""
        print(f"    {f'{key}={default}':<24} {spec.help}{choices}")


def _run(arguments: Arguments) -> None:
    print("Methods (--method NAME), and their parameters (--set KEY=VALUE)")
    for method in METHODS:
        usual = method.usual_conditioner
        print(f"  {method.name}: {method.title}" + (f", on {usual} unless paired" if usual else ""))
        _parameters(method)
    print("Conditioners (--method CONDITIONER+METHOD)")
    for conditioner in CONDITIONERS:
        print(f"  {conditioner.name}: {conditioner.title}")
        _parameters(conditioner)
    print("As published (--method NAME --preset published)")
    for name, values in PUBLISHED.items():
        print(f"  {name}:", *(f"{key}={value}" for key, value in values.items()))
    print("Cleaning (with any method)")
    _parameters(Cleaning)


COMMANDS.add(
    Command(
        "methods", 30, "List the detection methods and their parameters.", lambda parser: None, _run
    )
)
