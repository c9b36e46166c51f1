"""How quickly the muscle switches on and off, and so how far its level may be blurred.

The level's variance is split into octaves. What the finest octave predicts for the others is the
flicker that any EMG has, and what is left is the task. The blur keeps nearly all of that.
"""

import numpy as np

from emgstudio.core.cleaning.filters import block_mean
from emgstudio.core.foundation.deferred_scipy import scipy

FLICKER = np.array([1, 0.65, 0.32, 0.16, 0.08, 0.04, 0.02])  # by octave, against the finest
BLURRED_AWAY = 0.1  # of the task's variance
BLUR_S = (0.011, 0.2)
NEARBY_S = 4.0
ELSEWHERE = 0.3  # the say of the whole recording, beside that of the seconds nearby
SLOW_UNLESS_SHOWN = 0.6  # of the finest octave: variance that is taken to be slow
BLOCK = 1 << len(FLICKER)


def blur_s(levels: np.ndarray, frame_s: float) -> np.ndarray:
    """For each frame, the SD of the Gaussian that suits the seconds around it."""
    padded = np.pad(levels, (0, -len(levels) % BLOCK), "reflect")
    # Compressed a little more, so that one tall spike does not set the pace.
    smooth = scipy.ndimage.gaussian_filter1d(padded, 2, truncate=3) ** 0.75
    variances = []
    for octave in range(len(FLICKER)):
        smoother = scipy.ndimage.gaussian_filter1d(smooth, np.sqrt(12), truncate=3)
        variances.append(block_mean((smooth - smoother) ** 2, BLOCK >> octave))
        smooth = block_mean(smoother, 2)
    nearby = scipy.ndimage.gaussian_filter1d(variances, NEARBY_S / frame_s / BLOCK, axis=1) + 1e-200
    excess = np.maximum(nearby - np.outer(FLICKER, nearby[0]), 0)
    # A small excess is as likely to be an uneven flicker.
    task = np.vstack((excess * (excess / nearby) ** 2.5, SLOW_UNLESS_SHOWN * nearby[0])) + 1e-200
    task += ELSEWHERE * task.mean(axis=1, keepdims=True)
    finer = np.cumsum(task, axis=0) - task
    octaves = np.clip((BLURRED_AWAY * task.sum(axis=0) - finer) / task, 0, 1).sum(axis=0)
    blurs_s = np.clip(1.1 * frame_s * 2**octaves, *BLUR_S)
    return np.interp(np.arange(len(levels)), (np.arange(len(blurs_s)) + 0.5) * BLOCK, blurs_s)
