"""Lengths at which a Fourier transform is quick."""

from functools import lru_cache


@lru_cache(maxsize=1024)
def quick_length(size: int) -> int:
    """The first from `size` on that has no factor but 2, 3 and 5, without importing SciPy."""
    bits = size.bit_length()
    odd = (3**a * 5**b for a in range(bits + 1) for b in range(bits + 1 - a))
    return min(part << (-(-size // part) - 1).bit_length() for part in odd)
