"""Keeping a command's freed memory for its next array."""

import ctypes
import sys

_TRIM_THRESHOLD, _MMAP_MAX, _ARENA_MAX = -1, -4, -8  # as in glibc's malloc.h


def keep_freed_memory() -> None:
    """glibc gives every large array back to the system, which clears it again for the next.

    That is a fifth of the time that hours of signal take, and far more on a virtual machine that
    lends its free pages out. It suits only a process that ends with its work.
    """
    if sys.platform == "linux" and (tune := getattr(ctypes.CDLL(None), "mallopt", None)):
        for option, value in ((_TRIM_THRESHOLD, 2**31 - 1), (_MMAP_MAX, 0), (_ARENA_MAX, 1)):
            tune(option, value)
