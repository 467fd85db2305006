"""Roots in a bracket, for many rows at once. For the routines that `solve` runs: nothing here can be traced."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from xlgeo.core.kernel import Floats

_MOST_NEWTON_STEPS = 100


class Bracket(NamedTuple):
    """A root lies between the two ends. Take the one on the safe side."""

    low: Floats
    high: Floats

    @property
    def width(self) -> Floats:
        return self.high - self.low


def bisect(is_past: Callable[[Floats], Floats], low: Floats, high: Floats, halvings: int = 52) -> Bracket:
    """Where `is_past` turns from false to true. The ends are never tried: with no turn, the bracket closes on one."""
    if np.any(high > low):
        for _ in range(halvings):
            middle = (low + high) / 2
            past = is_past(middle)
            low, high = np.where(past, low, middle), np.where(past, middle, high)
    return Bracket(low, high)


def _where(condition: Floats, yes: Floats, no: Floats) -> Floats:
    """np.where, which for a single number would take longer than the function whose root is sought."""
    if isinstance(condition, np.ndarray):
        return np.where(condition, yes, no)
    return yes if condition else no


def newton(function: Callable[[Floats], tuple[Floats, Floats]], low: Floats, high: Floats) -> Floats:
    """Where an increasing function, which gives its value and slope, is zero. A step out of the bracket halves it."""
    x = high
    for _ in range(_MOST_NEWTON_STEPS):
        value, slope = function(x)
        low, high = _where(value < 0, x, low), _where(value < 0, high, x)
        aim = _where(value == 0, x, x - value / slope)
        last, x = x, _where((low <= aim) & (aim <= high), aim, (low + high) / 2)
        if not np.count_nonzero(abs(x - last) > 1e-13 * abs(x)):
            break
    return x
