"""Plain words for the terms that charts and tables have no room to spell out."""

import re
from collections.abc import Iterable

from emgstudio.core.foundation.text import phrase, tr

# Each starts with its term and a colon, so that a translation can change the term too.
_ENTRIES = (
    phrase("RMS: root mean square, which is how large the signal is."),
    phrase("MDF: median frequency. Half of the power lies below it, and it falls with fatigue."),
    phrase("MNF: mean frequency, weighted by power. It falls with fatigue."),
    phrase("Dimitrov: an index of low against high frequencies. It rises with fatigue."),
    phrase(
        "JASA: joint analysis of spectrum and amplitude, which reads their changes together as "
        "fatigue or as a change of force."
    ),
    phrase("MVC: maximal voluntary contraction, the strongest effort that the person can make."),
    phrase("SD: standard deviation, which is how much the values vary."),
    phrase("SDR: signal-to-distortion ratio. The higher it is, the less was lost."),
    phrase("ERD: the drop in the brain's alpha rhythm that comes with a movement."),
    phrase("Kappa: agreement beyond chance, from 0 for none to 1 for complete."),
    phrase("Bland-Altman: each difference between the two raters, against their mean."),
    phrase("Falconer-Winter: the share of the two muscles' activity that they have in common."),
    phrase("Rudolph: co-contraction that also counts how active the two muscles are."),
)


def explained(texts: Iterable[str]) -> list[str]:
    """The entries for the terms that occur in `texts`."""
    words = "\n".join(texts)
    return [
        entry
        for entry in map(tr, _ENTRIES)
        if re.search(rf"\b{re.escape(entry.partition(':')[0])}\b", words)
    ]
