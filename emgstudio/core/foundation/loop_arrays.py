"""The arrays that compiled loops take. With them, a loop has one machine code for all its calls."""

from typing import Annotated

import numpy as np

from emgstudio.core.foundation.compiled import Array

Floats = Annotated[np.ndarray, Array("float64", 1)]
Ints = Annotated[np.ndarray, Array("int64", 1)]
Bytes = Annotated[np.ndarray, Array("uint8", 1)]
FloatRows = Annotated[np.ndarray, Array("float64", 2)]
IntRows = Annotated[np.ndarray, Array("int64", 2)]
ChangedFloats = Annotated[np.ndarray, Array("float64", 1, changed=True)]
ChangedRows = Annotated[np.ndarray, Array("float64", 2, changed=True)]
