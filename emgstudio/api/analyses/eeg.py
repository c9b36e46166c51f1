"""`eeg`: the brain around movements."""

from emgstudio.api.analysis import ANALYSES, Analysis
from emgstudio.api.common_options import (
    ADDITIONS,
    SETTINGS,
)
from emgstudio.api.options import Option
from emgstudio.api.work import Table, Work
from emgstudio.core.analysis.eeg import analyse_eeg
from emgstudio.core.results.eeg import figures
from emgstudio.core.study.quality import RUINED

OPTIONS = (
    Option("eeg", "the EEG channel", "NAME", required=True),
    Option("emg", "the muscle whose onsets mark the movements", "NAME", required=True),
    Option("rectify", "rectify the EMG before taking coherence"),
    *ADDITIONS,
    *SETTINGS,
)


def _run(work: Work) -> Table:
    values, opened = work.values, work.open_subject()
    eeg = opened.now.find(values.eeg)
    study, (emg,) = work.detected(opened, [values.emg])
    found = figures(analyse_eeg(study, eeg, emg, values.rectify))
    return Table([found | {"flags": RUINED if study.ruin(emg) else ""}])


SUMMARY = "Print the alpha drop before movements, and coherence, as JSON."
ANALYSES.add(Analysis("eeg", 71, SUMMARY, OPTIONS, _run, "json"))
