"""Shear and moment along a footing whose reactions are known. Plain numpy, for solvers.

Loads act downward. An applied moment turns clockwise with x to the right, so it moves the resultant towards x = L.
Shear is the upward force to the left of a section, and a positive moment puts the bottom in tension.
"""

from typing import Any, NamedTuple

import numpy as np

from xlgeo.core.kernel import Floats, Table

_DECIMALS = 10  # of a position, so that a load typed at a node is at that node
_TIE = 1e-7


class Loads(NamedTuple):
    x: Floats
    P: Floats
    M: Floats

    @classmethod
    def of(cls, cargas: Table | None, L: float) -> "Loads":
        if cargas is None:
            return cls(*np.zeros((3, 0)))
        return cls(np.clip(cargas["x"], 0, L), cargas["P"], cargas["M"])


def tributary_edges(x: Floats, L: float) -> Floats:
    """The ends of the stretches that the reactions at `x` act on: each reaches halfway to its neighbours."""
    return np.concatenate([[0], (x[1:] + x[:-1]) / 2, [L]])


def first_greatest(values: Floats) -> int:
    """Where the greatest value is. Of a symmetric pair it is always the first, whatever the rounding."""
    return int(np.argmax(values >= values.max() - _TIE * np.abs(values).max()))


def _from_zero(increments: Floats) -> Floats:
    """The running totals along the last axis, after a zero."""
    totals = np.zeros((*increments.shape[:-1], increments.shape[-1] + 1))
    np.cumsum(increments, axis=-1, out=totals[..., 1:])
    return totals


class Forces:
    """Exact values on both sides of the stations `x`: the given ones and every break.

    `reactions` may have a row for each of several cases, and then `w` is a column.
    """

    def __init__(self, edges: Floats, reactions: Floats, w: Floats, loads: Loads, stations: Floats = ()) -> None:
        self.reactions, self.loads = reactions, loads
        self.x = np.unique(np.round(np.concatenate([edges, loads.x, stations]), _DECIMALS))
        lengths = np.diff(self.x)
        self.reaction = reactions[..., np.searchsorted(edges[1:-1], self.x[:-1] + lengths / 2)]
        at = self.index(loads.x)
        P, M = np.bincount(at, loads.P, len(self.x)), np.bincount(at, loads.M, len(self.x))
        self.V_right = _from_zero((self.reaction - w) * lengths) - np.cumsum(P)
        self.V_left = self.V_right + P
        self.M_right = _from_zero((self.V_right[..., :-1] + self.V_left[..., 1:]) / 2 * lengths) + np.cumsum(M)
        self.M_left = self.M_right - M

    def index(self, x: Floats) -> Floats:
        return np.searchsorted(self.x, np.round(x, _DECIMALS))

    def to_zero_shear(self) -> Floats:
        """How far past each station the shear changes sign, or 0 where it does not before the next."""
        before, after = self.V_right[..., :-1], self.V_left[..., 1:]
        slight = _TIE * abs(self.V_left).max(axis=-1, keepdims=True)
        crosses = (before * after < 0) & (np.minimum(abs(before), abs(after)) > slight)
        return np.divide(before * np.diff(self.x), before - after, out=np.zeros_like(before), where=crosses)

    def peaks(self) -> dict[str, Floats]:
        """Of each case. `Mmax` is never negative nor `Mmin` positive, and `Vmax` has no sign."""
        before, starts = self.V_right[..., :-1], self.M_right[..., :-1]
        moments = np.concatenate([starts, starts + before * self.to_zero_shear() / 2, self.M_left[..., 1:]], axis=-1)
        sagging, hogging = moments.max(axis=-1), -moments.min(axis=-1)
        rounding = 1e-9 * np.maximum(sagging, hogging)
        return {
            "Mmax": np.where(sagging <= rounding, 0.0, sagging),
            "Mmin": np.where(hogging <= rounding, 0.0, -hogging),
            "Vmax": np.maximum(abs(before), abs(self.V_left[..., 1:])).max(axis=-1),
        }


class Diagram(Forces):
    """One case, with a station also at every point of zero shear."""

    def __init__(self, edges: Floats, reactions: Floats, w: float, loads: Loads, stations: Floats = ()) -> None:
        first = Forces(edges, reactions, w, loads, stations)
        super().__init__(edges, reactions, w, loads, np.concatenate([first.x, first.x[:-1] + first.to_zero_shear()]))

    def table(self) -> dict[str, Floats]:
        """A row on each side of a station where something jumps, and one elsewhere."""

        def sides(left: Floats, right: Floats) -> Floats:
            return np.column_stack([right[:-1], left[1:]]).ravel()

        columns = {
            "x": sides(self.x, self.x),
            "reaccion": np.repeat(self.reaction, 2),
            "cortante": sides(self.V_left, self.V_right),
            "momento": sides(self.M_left, self.M_right),
        }
        differs = np.diff(np.stack(list(columns.values())), prepend=np.nan).any(axis=0)
        return {name: values[differs] for name, values in columns.items()}

    def extremes(self) -> dict[str, Any]:
        """The `peaks`, and their positions."""
        table = self.table()
        found: dict[str, Any] = {name: float(peak) for name, peak in self.peaks().items()}
        for name, values in (("Mmax", table["momento"]), ("Mmin", -table["momento"]), ("Vmax", abs(table["cortante"]))):
            found[f"x{name}"] = table["x"][first_greatest(values)] if found[name] else 0.0
        return found


def mean_reactions(x: Floats, reactions: Floats, length: float) -> Floats:
    """Means of the nodes' reactions over stretches of that length, among them the greatest and the least.

    `reactions` may have a row for each of several cases.
    """
    L = x[-1]
    edges, length = tributary_edges(x, L), min(length, L)
    starts = np.clip(np.concatenate([edges, edges - length]), 0, L - length)
    totals = _from_zero(reactions * np.diff(edges))

    def up_to(ends: Floats) -> Floats:
        node = np.searchsorted(edges[1:-1], ends)
        return totals[..., node] + reactions[..., node] * (ends - edges[node])

    return (up_to(starts + length) - up_to(starts)) / length
