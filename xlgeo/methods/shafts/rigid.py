"""Limit equilibrium of a rigid shaft in strata under a lateral load, for many rows at once.

The soil's reaction per metre, p, is linear between nodes. With F its integral from the ground and S that of p·z,
a shaft of length L that turns about zr is in equilibrium when H = 2 F(zr) − F(L) and M = S(L) − 2 S(zr).
"""

from copy import copy
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from xlgeo.core.alike import columns_of, distinct_rows
from xlgeo.core.kernel import Table
from xlgeo.methods import roots
from xlgeo.methods.shafts.ground import Arrays
from xlgeo.methods.strata import effective_stress

_PIECES = {"BROMS": 1, "HANSEN": 24}  # between two breaks of the profile
_DIAGRAM_STEPS = 40


class Model(NamedTuple):
    """How the soil resists."""

    metodo: str
    toe: bool = False  # the reaction under the centre of rotation is one force at the toe
    mixed: bool = False  # a stratum resists with both c and phi


def _hansen(phi: Any, x: Any) -> tuple[Any, Any]:
    """Brinch Hansen's (1961) Kq and Kc at the relative depth `x`."""
    phi = np.radians(np.maximum(phi, 1e-6))  # the limit for clay, without a second set of formulas
    tan, rest, half = np.tan(phi), 1 - np.sin(phi), np.pi / 4 + phi / 2
    passive = np.exp((np.pi / 2 + phi) * tan) * np.cos(phi) * np.tan(half)
    Kq0 = passive - np.exp((phi - np.pi / 2) * tan) * np.cos(phi) / np.tan(half)
    Kc0 = (passive - 1) / tan
    Kci = (np.exp(np.pi * tan) * np.tan(half) ** 2 - 1) / tan * (1.58 + 4.09 * tan**4)
    Kqi = Kci * rest * tan
    aq = Kq0 / (Kqi - Kq0) * rest * np.sin(phi) / np.sin(half) * x
    ac = Kc0 / (Kci - Kc0) * 2 * np.sin(half) * x
    return (Kq0 + Kqi * aq) / (1 + aq), (Kc0 + Kci * ac) / (1 + ac)


class Reaction:
    """FR times the ultimate reaction, in pieces, one shaft a row."""

    def __init__(self, estratos: Table, model: Model, D: Any, naf: Any, socav: Any, FR: Any) -> None:
        metodo, soil = model.metodo, Arrays(estratos, model.mixed)
        depths = np.append(0, soil.bottoms)
        own = np.clip(np.stack([np.nan_to_num(naf), socav, socav + 1.5 * D], 1), 0, depths[-1])
        breaks = np.sort(np.hstack([own, np.broadcast_to(depths, (len(D), len(depths)))]), 1)
        fractions = np.linspace(0, 1, _PIECES[metodo] + 1) ** 1.5
        nodes = breaks[:, :-1, None] + np.diff(breaks)[:, :, None] * fractions
        self.top, bottom = (ends.reshape(len(D), -1) for ends in (nodes[..., :-1], nodes[..., 1:]))
        middle, length = (self.top + bottom) / 2, bottom - self.top
        c, phi = soil.at(middle, "c", "phi")
        D, naf, socav, FR = (x[:, None] for x in (D, naf, socav, FR))

        def reaction(z: Any) -> Any:
            stress = np.fmax(effective_stress(estratos, z, naf, socav), 0)  # 0 under a stratum with no weight given
            if metodo == "HANSEN":
                Kq, Kc = _hansen(phi, np.maximum(z - socav, 0) / D)
                pressure = np.where(phi > 0, stress * Kq, 0) + c * Kc
            else:
                clay = np.where(middle > socav + 1.5 * D, 9 * c, 0)
                pressure = np.where(phi > 0, 3 * np.tan(np.radians(45 + phi / 2)) ** 2 * stress, clay)
            return np.where(middle > socav, FR * D * pressure, 0)

        self.p, at_bottom = reaction(np.stack([self.top, bottom]))
        self.slope = np.where(length > 1e-12, (at_bottom - self.p) / length, 0)
        force, moment = _integrals(self.top, self.p, self.slope, length)
        self.F, self.S = np.cumsum(force, 1) - force, np.cumsum(moment, 1) - moment  # at each piece's top
        self.length, self.rows, self.depth = length, np.arange(len(D)), depths[-1]

    def of_rows(self, rows: Any) -> "Reaction":
        """The shafts `rows`, which may repeat. With one index it takes and gives single numbers."""
        picked = copy(self)
        picked.rows = rows
        return picked

    def _piece(self, table: Any, value: Any) -> tuple[Any, Any]:
        if isinstance(self.rows, int):
            return self.rows, max(np.count_nonzero(table[self.rows] < value) - 1, 0)
        return self.rows, np.maximum((table[self.rows] < value[:, None]).sum(1) - 1, 0)

    def at_depth(self, z: Any) -> tuple[Any, Any, Any]:
        """F, S and p."""
        at = self._piece(self.top, z)
        t = z - self.top[at]
        force, moment = _integrals(self.top[at], self.p[at], self.slope[at], t)
        return self.F[at] + force, self.S[at] + moment, self.p[at] + self.slope[at] * t

    def at_force(self, F: Any) -> tuple[Any, Any]:
        """The least depth that gathers the force F, and S there."""
        at = self._piece(self.F, F)
        top, p, slope, rest = self.top[at], self.p[at], self.slope[at], F - self.F[at]
        t = np.fmin(np.fmax(2 * rest / (p + np.sqrt(np.maximum(p * p + 2 * slope * rest, 0))), 0), self.length[at])
        return top + t, self.S[at] + _integrals(top, p, slope, t)[1]


@lru_cache(maxsize=32)
def _reactions(estratos: Table, model: Model, shafts: tuple[bytes, ...]) -> Reaction:
    """Load cases share their shaft, whether they come in a column or one after another."""
    return Reaction(estratos, model, *columns_of(shafts))


def _integrals(top: Any, p: Any, slope: Any, t: Any) -> tuple[Any, Any]:
    force = (p + slope * t / 2) * t
    return force, top * force + (p / 2 + slope * t / 3) * t * t


def _multiple(soil: Reaction, L: Any, H: Any, M: Any, toe: bool) -> Any:
    """The multiple of the loads that a shaft of length L resists."""
    F, S, _ = soil.at_depth(L)
    if toe:
        return (L * F - S) / (M + H * L)

    def unbalance(front: Any) -> tuple[Any, Any]:
        z, moment = soil.at_force(front)
        return M * (2 * front - F) - H * (S - 2 * moment), 2 * (M + H * z)

    front = roots.newton(unbalance, F / 2, F)
    z, moment = soil.at_force(front)
    return np.where(F > 0, np.maximum(z * (2 * front - F) + S - 2 * moment, 0) / (M + H * z), 0)


def _shortest(soil: Reaction, limit: Any, H: Any, M: Any, toe: bool) -> dict[str, Any]:
    """The shortest shaft, no longer than `limit`, that is in equilibrium, and its greatest actions."""
    z_shear, S_shear = soil.at_force(np.maximum(H, 1e-12))  # under a moment alone, where the soil starts to resist
    if toe:

        def about_toe(L: Any) -> tuple[Any, Any]:
            F, S, _ = soil.at_depth(L)
            return L * (F - H) - S - M, F - H

        L = zr = roots.newton(about_toe, np.minimum(z_shear, limit), limit)
        front, unbalance = soil.at_depth(L)[0], about_toe(L)[0]
    else:

        def about_ground(total: Any) -> tuple[Any, Any]:
            (L, S), (zr, S_front) = soil.at_force(total), soil.at_force((total + H) / 2)
            return S - 2 * S_front - M, L - zr

        available = soil.at_depth(limit)[0]
        total = roots.newton(about_ground, np.minimum(H, available), available)
        front, unbalance = (total + H) / 2, about_ground(total)[0]
        L, zr = soil.at_force(total)[0], soil.at_force(front)[0]
    actions = {"zM": z_shear, "Mmax": M + S_shear, "Vmax": np.maximum(H, front - H)}
    return {"Lmin": L, "zr": zr, **actions, "residual": np.abs(unbalance) / (M + H * limit)}


def equilibrium(
    estratos: Table, model: Model, D: Any, Lp: Any, H: Any, M: Any, naf: Any, socav: Any, FR: Any
) -> dict[str, Any]:
    """`factor` is the multiple of the loads that the length Lp resists; the rest describes the shortest shaft.

    With Lp blank, the whole profile is available. A shaft that is too short gives its actions at failure, scaled up
    to the loads.
    """
    shafts, which = distinct_rows(D, naf, socav, FR)
    if len(D) == 1:  # numpy takes a third of the time on single numbers
        which, Lp, H, M = 0, Lp[0], H[0], M[0]
    reactions = _reactions if len(shafts) == 1 else _reactions.__wrapped__  # a column's are too large to keep
    soil = reactions(estratos, model, shafts).of_rows(which)
    limit = np.fmin(Lp, soil.depth)
    factor = _multiple(soil, limit, H, M, model.toe)
    carried = np.clip(factor, 1e-9, 1)
    found = _shortest(soil, limit, H * carried, M * carried, model.toe)
    scaled = {name: found[name] / carried for name in ("Mmax", "Vmax")}
    return found | scaled | {"factor": factor, "residual": np.where(factor > 1e-9, found["residual"], 0)}


def diagram(estratos: Table, model: Model, *numbers: float) -> dict[str, Any]:
    """Reaction, shear and moment down the shortest shaft. The numbers are D, H, M, naf, socav, FR, Lmin, zr, zM."""
    D, H, M, naf, socav, FR, L, zr, zM = numbers
    z = np.sort(np.r_[np.linspace(0, L, _DIAGRAM_STEPS + 1), zM, zr, zr])
    behind = (z > zr) | (np.arange(len(z)) == np.flatnonzero(z == zr)[-1])
    soil = Reaction(estratos, model, *(np.full(len(z), x) for x in (D, naf, socav, FR)))
    (F, S, p), (F_front, S_front, _) = soil.at_depth(z), soil.at_depth(np.full(len(z), zr))
    F, S = np.where(behind, 2 * F_front - F, F), np.where(behind, 2 * S_front - S, S)
    shear, moment = H - F, M + (H - F) * z + S
    shear[-1] = moment[-1] = 0  # the toe's force, or else what the solver's residual leaves
    return {"z": z, "reaccion": np.where(behind & (not model.toe), -p, p), "cortante": shear, "momento": moment}
