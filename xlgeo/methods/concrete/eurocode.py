"""Shear and punching by Eurocode 2, whose formulas have no counterpart in the other codes."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from xlgeo.core.alike import one_if_equal
from xlgeo.core.kernel import Floats, interpolate, section, solve, step, when
from xlgeo.core.units import AREA, DEMAND_RATIO, FORCE, LENGTH, RATIO, STRENGTH
from xlgeo.methods.concrete import codes
from xlgeo.methods.concrete.clauses import TITLES, cite
from xlgeo.methods.concrete.codes import CONCRETE_FACTOR, N_MM

_SOURCE = TITLES["EC2"]
_SAMPLES, _ZOOMS = 17, 6  # each zoom narrows the search eightfold


def shear_stress(d: Floats, fc: Floats, rho: Floats) -> Floats:
    """vRd,c in MPa, with no axial load."""
    source, fck = cite("EC2", "shear"), N_MM.stress(codes.nominal_strength(fc, "EC2"))
    size = step("k_d", np.minimum(1 + np.sqrt(200 / N_MM.length(d)), 2), RATIO, "Factor de tamaño", source, "k")
    by_steel = 0.18 / CONCRETE_FACTOR * size * (100 * np.clip(rho, None, 0.02) * fck) ** (1 / 3)
    return np.maximum(by_steel, 0.035 * size**1.5 * np.sqrt(fck))


def strut_stress(fc: Floats) -> Floats:
    """ν fcd: what concrete cracked in shear carries."""
    fck = N_MM.stress(codes.nominal_strength(fc, "EC2"))
    stress = N_MM.as_stress(0.6 * (1 - fck / 250) * fck / CONCRETE_FACTOR)
    return step("nu_fcd", stress, STRENGTH, "Resistencia de las bielas", f"{_SOURCE} §6.2.2", "νfcd")


def perimeter(a: Floats, aL: Floats, distance: Floats) -> Floats:
    return 2 * (a + aL + np.pi * distance)


def enclosed(a: Floats, aL: Floats, distance: Floats) -> Floats:
    return a * aL + 2 * (a + aL) * distance + np.pi * distance**2


def _modulus(along: Floats, across: Floats, distance: Floats) -> Floats:
    """W of the perimeter, for a moment `along` that side of the column."""
    return along**2 / 2 + along * across + 2 * across * distance + 4 * distance**2 + np.pi * distance * along


def _shear_share(along: Floats, across: Floats) -> Floats:
    return interpolate(along / across, (0.5, 1, 2, 3), (0.45, 0.6, 0.7, 0.8))


class Punch(NamedTuple):
    """What an interior column of sides `a` and `aL` does to a slab: factored, and without sign.

    `pressure` is the net one that pushes back inside a perimeter, and `reach` the least distance to an edge.
    """

    a: Floats
    aL: Floats
    load: Floats
    pressure: Floats
    MB: Floats
    ML: Floats
    reach: Floats


def reduced_shear(punch: Punch, distance: Floats) -> Floats:
    return np.clip(punch.load - punch.pressure * enclosed(punch.a, punch.aL, distance), 0, None)


def _severity(punch: Punch) -> Callable[[Floats], Floats]:
    """`punching_demand` times the distance, over the perimeter. What no distance changes is worked out once."""
    a, aL = punch.a, punch.aL
    by_B, by_L = _shear_share(a, aL) * punch.MB, _shear_share(aL, a) * punch.ML

    def at(distance: Floats) -> Floats:
        length = perimeter(a, aL, distance)
        shear = reduced_shear(punch, distance) + by_B * length / _modulus(a, aL, distance)
        return (shear + by_L * length / _modulus(aL, a, distance)) * distance / length

    return at


def _solve_distance(d: Floats, *values: Floats) -> dict[str, Floats]:
    """Of the perimeter that is worst against a strength which grows as 2d over the distance."""
    punch, low = Punch(*map(one_if_equal, values)), np.zeros_like(d)
    severity, trials = _severity(punch), np.arange(_SAMPLES)[:, None]
    high, rows = np.minimum(2 * d, punch.reach), np.arange(len(d))
    for _ in range(_ZOOMS):
        tried = low + trials * ((high - low) / (_SAMPLES - 1))
        tried[-1] = high
        demand = severity(tried)
        worst = _SAMPLES - 1 - np.argmax(demand[::-1], axis=0)  # the farthest, where there is no demand at all
        low, high = tried[np.maximum(worst - 1, 0), rows], tried[np.minimum(worst + 1, _SAMPLES - 1), rows]
    return {"distance": tried[worst, rows]}


def _distance_by_formulas(d: Floats, *values: Floats) -> dict[str, Floats]:
    """The same trials one by one, so that an exported footing follows its loads."""
    punch, last = Punch(*values), _SAMPLES - 1
    severity = _severity(punch)
    low, high = 0 * d, np.minimum(2 * d, punch.reach)
    for _ in range(_ZOOMS):
        start, spacing = low, (high - low) / last
        greatest, worst = severity(start), 0 * d
        for trial in range(1, _SAMPLES):
            demand = severity(start + trial * spacing)
            greatest, worst = np.maximum(greatest, demand), np.where(demand >= greatest, trial, worst)
        low, high = start + np.maximum(worst - 1, 0) * spacing, start + np.minimum(worst + 1, last) * spacing
    return {"distance": start + worst * spacing}


def critical_distance(punch: Punch, d: Floats) -> Floats:
    distance = solve(_solve_distance, d, *punch, as_formulas=_distance_by_formulas)["distance"]
    return step("a_cr", distance, LENGTH, "Distancia del paño al perímetro que rige", cite("EC2", "punching"))


def punching_strength(a: Floats, aL: Floats, d: Floats, fc: Floats, rho: Floats, distance: Floats) -> Floats:
    source = cite("EC2", "punching")
    length = step("b0", perimeter(a, aL, distance), LENGTH, "Perímetro de control", source, "u")
    basic = step("vc", N_MM.as_stress(shear_stress(d, fc, rho)), STRENGTH, "Esfuerzo resistente a 2d", source, "vRd")
    return codes.as_pressure(basic) * (2 * d / distance) * length * d


def punching_demand(punch: Punch, Vu: Floats, distance: Floats) -> Floats:
    """`Vu` on the perimeter at `distance`, with what each moment adds to its stress."""
    source, total = cite("EC2", "transfer"), Vu
    for name, moment, along, across in (("B", punch.MB, punch.a, punch.aL), ("L", punch.ML, punch.aL, punch.a)):
        with when(moment != 0):
            text = f"Fracción de M{name} que toma el cortante"
            share = step(f"gv{name}", _shear_share(along, across), RATIO, text, source, f"k{name}")
            modulus = step(f"W{name}", _modulus(along, across, distance), AREA, "Módulo del perímetro", source)
            extra = share * moment * perimeter(punch.a, punch.aL, distance) / modulus
            extra = step(f"VM{name}", extra, FORCE, f"Cortante equivalente a M{name}", source)
        total = total + np.where(moment != 0, extra, 0)
    return total


def face_ratio(punch: Punch, d: Floats, fc: Floats) -> Floats:
    """Crushing at the column's face, with the β of the basic perimeter and no relief from the ground."""
    source, a, aL = f"{_SOURCE} §6.4.5", punch.a, punch.aL
    with section("u1", "Perímetro básico, a 2d"):
        demand = punching_demand(punch, punch.load, 2 * d)
    demand = step("V_cara", demand, FORCE, "Carga de la columna por el factor β de sus momentos", source, "βVEd")
    strength = 0.4 * codes.as_pressure(strut_stress(fc)) * 2 * (a + aL) * d
    strength = step("Vmax", strength, FORCE, "Cortante máximo en el paño", source, "VRd,máx")
    return step("uso_cara", demand / strength, DEMAND_RATIO, "Compresión de las bielas en el paño", source)


def footing_ratio(punch: Punch, d: Floats, fc: Floats, rho: Floats) -> Floats:
    """The worse of the column's face and of every perimeter within 2d of it that lies inside the slab."""
    source, distance = cite("EC2", "punching"), critical_distance(punch, d)
    shear = step("Vu", reduced_shear(punch, distance), FORCE, "Carga menos la reacción dentro del perímetro", source)
    demand = step("Veq", punching_demand(punch, shear, distance), FORCE, "Cortante concéntrico equivalente", source)
    strength = punching_strength(punch.a, punch.aL, d, fc, rho, distance)
    strength = step("Vcr", strength, FORCE, "Cortante resistente", source)
    return np.maximum(demand / strength, face_ratio(punch, d, fc))
