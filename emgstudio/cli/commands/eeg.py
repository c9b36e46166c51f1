"""`emgstudio eeg`"""

import json

from emgstudio.cli.command import COMMANDS, Arguments, Command, Parser
from emgstudio.cli.opening import detected, open_recording
from emgstudio.cli.options import declare_recording
from emgstudio.core.analysis.eeg import analyse_eeg
from emgstudio.core.results.eeg import figures


def _declare(parser: Parser) -> None:
    parser.add_argument("--eeg", required=True, metavar="NAME", help="the EEG channel")
    parser.add_argument(
        "--emg", required=True, metavar="NAME", help="the muscle whose onsets mark the movements"
    )
    parser.add_argument(
        "--rectify", action="store_true", help="rectify the EMG before taking coherence"
    )
    declare_recording(parser, channels=False)


def _run(arguments: Arguments) -> None:
    opened = open_recording(arguments)
    eeg = opened.now.find(arguments.eeg)
    study, (emg,) = detected(opened, arguments, [arguments.emg])
    print(json.dumps(figures(analyse_eeg(study, eeg, emg, arguments.rectify)), indent=2))


COMMANDS.add(
    Command(
        "eeg", 71, "Print the alpha drop before movements, and coherence, as JSON.", _declare, _run
    )
)
