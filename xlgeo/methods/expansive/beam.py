"""A free beam of equal bars in contact with layered ground. Plain numpy, for solvers.

Each node has one reaction, uniform over the half bars beside it and over the width. Beam and ground settle alike at
the nodes that touch. Settlement is downward, and rotation is its slope.
"""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from xlgeo.core.kernel import EntradaInvalida, Floats, Table
from xlgeo.methods.expansive.contact import NO_SOLUTION, Contacts
from xlgeo.methods.expansive.statics import Diagram, Loads, tributary_edges
from xlgeo.methods.settlement.boussinesq import corner_compression, corner_stress
from xlgeo.methods.strata import TOLERANCE


def ground_flexibility(estratos: Table, metodo: str, Df: float, B: float, bar: float, bars: int) -> Floats:
    """The settlement of each node under a unit line reaction at each node."""
    bottom = np.cumsum(estratos["H"]) - Df
    top, under = np.clip(bottom - estratos["H"], 0, None), bottom > TOLERANCE
    top, bottom, E, nu = (x[under, None] for x in (top, bottom, estratos["E"], estratos["nu"]))
    reach = bar / 2 * np.arange(1, 2 * bars + 1)
    if metodo == "EXACTO":
        to_bottom, to_top = corner_compression(B / 2, reach, np.array([bottom, top]), nu)
        shortening = to_bottom - to_top
    else:
        z, x, y = (corner_stress(B / 2, reach, (top + bottom) / 2, axis, nu) for axis in "zxy")
        shortening = (bottom - top) * (z - nu * (x + y))
    # With the load from a node to k half bars away. Every entry is the difference of two of these.
    up_to = np.concatenate([[0], 2 / B * (shortening / E).sum(axis=0)])
    to_edges = np.concatenate([-up_to[:0:-1], up_to])[_half_bars(bars)]
    return to_edges[:, 1:] - to_edges[:, :-1]


@lru_cache(maxsize=4)
def _half_bars(bars: int) -> Floats:
    """From each node to each edge of a node's stretch, counted from -2 `bars`."""
    edges = np.clip(2 * np.arange(bars + 2) - 1, 0, 2 * bars)
    return edges - 2 * np.arange(bars + 1)[:, None] + 2 * bars


@lru_cache(maxsize=4)
def _unit_beam(bars: int) -> tuple[Floats, Floats]:
    """Bars of unit length and rigidity, by the stiffness method, with the two ends simply supported.

    Each node's deflection and rotation: under a unit force or moment at each node, and under a unit line load on each
    node's stretch.
    """
    element = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    fixed_end = np.array([[13 / 32, 3 / 32], [11 / 192, 5 / 192], [3 / 32, 13 / 32], [-5 / 192, -11 / 192]])
    size = 2 * bars + 2
    stiffness, actions = np.zeros((size, size)), np.zeros((size, bars + 1))
    for i in range(bars):
        stiffness[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += element
        actions[2 * i : 2 * i + 4, i : i + 2] += fixed_end
    free = np.ix_(*[np.delete(np.arange(size), [0, size - 2])] * 2)
    compliance = np.zeros((size, size))
    compliance[free] = np.linalg.inv(stiffness[free])
    return compliance, compliance @ actions


@lru_cache(maxsize=4)
def _under_point_loads(cargas: Table | None, L: float, bars: int) -> Floats:
    """What the point loads do to the unit beam."""
    bar, actions = L / bars, np.zeros(2 * bars + 2)
    for x, P, M in zip(*Loads.of(cargas, L), strict=True):
        i = min(int(x / bar), bars - 1)
        t = x / bar - i
        shape = np.array([1 - 3 * t**2 + 2 * t**3, t * (1 - t) ** 2, 3 * t**2 - 2 * t**3, t**2 * (t - 1)])
        slope = np.array([6 * t * (t - 1), (1 - t) * (1 - 3 * t), 6 * t * (1 - t), t * (3 * t - 2)])
        actions[2 * i : 2 * i + 4] += P * shape + M / bar * slope
    return _unit_beam(bars)[0] @ actions


class Response(NamedTuple):
    """A row for each case, and a column for each node. A case that has no solution is NaN."""

    reactions: Floats
    settlement: Floats
    rotation: Floats
    lifted: Floats  # the length that does not touch
    residual: Floats


class Beam:
    """All that does not depend on the uniform load or on the heave, so that their cases share it.

    It bends as if simply supported, and adds a rigid movement. That keeps a very stiff beam from spoiling the system.
    """

    def __init__(
        self, estratos: Table, cargas: Table | None, metodo: str, L: float, B: float, EI: float, Df: float, bars: int
    ) -> None:
        self.L, self.bar, self.loads = L, L / bars, Loads.of(cargas, L)
        self.x = np.linspace(0, L, bars + 1)
        self.edges = tributary_edges(self.x, L)
        self._lengths = np.diff(self.edges)
        # Deflections and rotations take turns down the rows, and the rotations are scaled by the bar's length.
        self._by_line_loads = self.bar**4 / EI * _unit_beam(bars)[1]
        self._by_point_loads = self.bar**3 / EI * _under_point_loads(cargas, L, bars)
        self._balance = np.array([self._lengths / L, np.diff(self.edges**2) / (2 * L**2)])
        flexibility = ground_flexibility(estratos, metodo, Df, B, self.bar, bars) + self._by_line_loads[0::2]
        self._contacts = Contacts(flexibility, np.array([np.ones_like(self.x), self.x / L]).T, self._balance)
        self._is_unique = metodo == "EXACTO"  # with ESTRATO, short bars can touch in several ways

    def heave(self, expansion: Table | None) -> Floats:
        if expansion is None:
            return np.zeros_like(self.x)
        return np.interp(self.x, expansion["x"], expansion["expansion"])

    def under(self, w: Floats, heave: Floats, despegue: bool = True) -> Response:
        """Each case has a uniform load and a row of `heave`. With `despegue`, its resultant presses inside the base."""
        L, loads, contacts = self.L, self.loads, self._contacts
        totals = np.array([w + loads.P.sum() / L, w / 2 + (loads.P @ loads.x + loads.M.sum()) / L**2]).T
        sag = w[:, None] * self._by_line_loads[0::2].sum(axis=1) + self._by_point_loads[0::2]
        known = contacts.known(sag + heave, totals)
        unknowns, gaps = contacts.released(known, self._is_unique) if despegue else contacts.bonded(known)
        size = w + abs(loads.P).sum() / L + abs(loads.M).sum() / L**2
        residual = abs(unknowns[:, :-2] @ self._balance.T - totals).max(axis=1) / np.where(size == 0, 1, size)
        unknowns[~(residual < 1e-6)] = np.nan
        reactions = unknowns[:, :-2]
        drop, tilt = unknowns[:, -2:-1] * contacts.scale, unknowns[:, -1:] * contacts.scale
        bent = (w[:, None] - reactions) @ self._by_line_loads.T + self._by_point_loads
        settlement, rotation = drop + tilt * self.x / L + bent[:, 0::2], tilt / L + bent[:, 1::2] / self.bar
        return Response(reactions, settlement, rotation, (gaps > 0) @ self._lengths, residual)

    def movements(self, response: Response) -> dict[str, Floats]:
        """Of each case."""
        settlement = response.settlement
        return {
            "smax": settlement.max(axis=1),
            "smin": settlement.min(axis=1),
            "distorsion": abs(np.diff(settlement)).max(axis=1) / self.bar,
            "Ldesp": response.lifted,
            "residual": response.residual,
        }


def interact(
    estratos: Table,
    cargas: Table | None,
    expansion: Table | None,
    metodo: str,
    despegue: bool,
    L: float,
    B: float,
    EI: float,
    w: float,
    Df: float,
    barras: float,
) -> dict[str, Any]:
    """The nodes' columns and the extremes. With `despegue`, the resultant must press inside the base."""
    beam = Beam(estratos, cargas, metodo, L, B, EI, Df, int(barras))
    response = beam.under(np.array([w]), beam.heave(expansion)[None], despegue)
    reactions = response.reactions[0]
    if np.isnan(reactions[0]):
        raise EntradaInvalida(NO_SOLUTION)
    diagram = Diagram(beam.edges, reactions, w, beam.loads, beam.x)
    at = diagram.index(beam.x)
    movements = {name: values[0] for name, values in beam.movements(response).items()}
    nodes = {
        "x": beam.x,
        "reaccion": reactions,
        "asiento": response.settlement[0],
        "giro": response.rotation[0],
        "cortante": np.append(diagram.V_right[at[:-1]], diagram.V_left[-1]),
        "momento": np.append(diagram.M_right[at[:-1]], diagram.M_left[-1]),
    }
    return diagram.extremes() | movements | nodes | {"rmin": reactions.min()}


def refined(*arguments: Any) -> dict[str, Any]:
    """`interact`, with `change`: how much an extreme moment differs with half the bars, which is about its error."""
    found = interact(*arguments)
    halved: list[Any] = [*arguments[:-1], max(arguments[-1] // 2, 1)]
    try:
        coarse = interact(*halved)
    except EntradaInvalida:
        return found | {"change": np.inf}
    return found | {"change": max(abs(found[name] - coarse[name]) for name in ("Mmax", "Mmin"))}
