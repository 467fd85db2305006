"""The uplift of a footing that lifts an upright prism of soil, held by the shear on its sides."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from xlgeo.audit.sweep import bearing_ground, uplift
from xlgeo.audit.sweep.model import Column, Columns, Item, Names, between, constant, way
from xlgeo.audit.sweep.uplift_shapes import WEDGE
from xlgeo.core.kernel import sind, tand
from xlgeo.core.units import FORCE, LENGTH, PRESSURE, RATIO

_STRENGTH = "phi c"
_OF_THE_WEDGE = ("slope", "top", "top_sum", "roof", "roof_sum")


def _overburden_sum(gamma: Column, gamma_sum: Column, water: Column, reach: Column) -> Column:
    """The integral of σ'v from the surface."""
    wet = np.maximum(reach - water, 0)
    return (gamma * reach**2 - (gamma - gamma_sum) * wet**2) / 2


def _mean_under_water(gamma: Column, gamma_sum: Column, water: Column, reach: Column) -> Column:
    return gamma * np.minimum(water, reach) + gamma_sum * np.maximum(reach - water, 0) / 2


def _friction(perimeter: Column, B: Column, length: Column, sf: Column, grip: Column, pressed: Column) -> Column:
    """The shape factor counts on the ends, and on as much of the long sides."""
    return perimeter * (1 + (sf - 1) * 2 * B / (B + length)) * grip * pressed


_SIDES = (
    *(replace(item, default=None) for item in bearing_ground.DATA if item.name == "phi"),
    *(item for item in bearing_ground.DATA if item.name == "c"),
    Item(
        "K",
        "K",
        "Coeficiente de empuje",
        RATIO,
        Names("K Ko K0 Ku Ka", "coeficiente empuje | coeficiente reposo"),
        [
            way("en reposo", lambda phi: 1 - sind(phi)),
            way("empuje activo", lambda phi: tand(45 - phi / 2) ** 2),
            way("Meyerhof y Adams", lambda phi: 0.496 * phi**0.18),
            *(constant(x, f"K = {x}") for x in (1, 0.95, 0.9, 0.7, 0.5)),
        ],
        "1 − sen φ",
        usual=(0.2, 3),
        open=True,
    ),
    Item("m", "m", "Coeficiente de forma", RATIO, Names("m", "coeficiente forma"), usual=(0.03, 0.7)),
    Item("adhesion", "α", "Factor de adherencia", RATIO, Names("α", "adherencia"), usual=(0.2, 1), default=1),
    Item(
        "reach",
        "",
        "",
        LENGTH,
        ways=[way("", lambda depth: depth), way("desde la losa", lambda hs: hs)],
        hidden=True,
    ),
    Item(
        "sf",
        "sf",
        "Factor de forma",
        RATIO,
        Names("sf Sf", "factor forma"),
        [way("Meyerhof y Adams", lambda m, reach, B: 1 + m * reach / B), constant(1, without="m")],
        "1 + m·D/B",
        usual=(1, 8),
        open=True,
    ),
    Item(
        "perimeter",
        "p",
        "Perímetro",
        LENGTH,
        Names("", "perimetro"),
        [way("", lambda B, length: 2 * (B + length)), way("circular", lambda B: np.pi * B, "L")],
        "2·(B + L)",
    ),
    Item(
        "grip",
        "",
        "",
        RATIO,
        ways=[
            way("", lambda K, phi: K * tand(phi)),
            way("δ = 2φ/3", lambda K, phi: K * tand(2 * phi / 3)),
            constant(0, without="phi"),
        ],
        hidden=True,
    ),
    Item(
        "mean_stress",
        "σ'v",
        "Esfuerzo efectivo medio sobre el agua, bajo ella o en todo el lado",
        PRESSURE,
        ways=[
            way("", lambda gamma, water, reach: gamma * np.minimum(water, reach) / 2),
            way("", _mean_under_water),
            way("", lambda gamma, gamma_sum, water, reach: _overburden_sum(gamma, gamma_sum, water, reach) / reach),
        ],
        is_aside=True,
    ),
    Item("pressed", "", "", RATIO, ways=[way("", _overburden_sum)], hidden=True),
    Item(
        "friction",
        "Qf",
        "Fricción en los lados",
        FORCE,
        Names("Qs Qsu Qf Ff", "resistencia lateral | friccion"),
        [
            way("", _friction),
            constant(0, without="phi"),
        ],
        "p·K·tan φ·∫σ'v dz",
        reads="phi",
        is_aside=True,
    ),
    Item(
        "Qs",
        "Qs",
        "Resistencia al corte en los lados",
        FORCE,
        Names("Qs Qsu Qf Ff", "resistencia lateral | friccion"),
        [
            way("", lambda friction, adhesion, c, perimeter, reach: friction + adhesion * c * perimeter * reach),
            way("Kulhawy, reducida por el cono", lambda friction, grip: friction * np.fmin((2 + grip) / (3 * grip), 1)),
        ],
        "p·(α·c·D + K·tan φ·∫σ'v dz)",
        reads=_STRENGTH,
    ),
)


def _items() -> Iterator[Item]:
    """Those of a wedge whose angle is 0, with the shear added to its weight."""
    for item in uplift.METHOD.items:
        if item.name == "beta_arr":
            yield replace(item, ways=[constant(0)], usual=None, hidden=True)
        elif item.name == "a":  # the pedestal is often taken as soil
            yield replace(item, default=0)
        elif item.name == "W":
            yield from _SIDES
            yield replace(item, name="weight")
            yield replace(item, ways=[way("", lambda weight, Qs: weight + Qs)])
        elif item.name == "Ra":
            ways = [own for own in item.ways if "W" in own.needs]
            ways.append(way("factor solo en el corte", lambda weight, Qs, F: weight + Qs / F))
            yield replace(item, ways=ways, reads=_STRENGTH, formula="Wc + Ws + Qs")
        elif item.name not in _OF_THE_WEDGE:
            yield replace(item, reads=_STRENGTH * item.is_result) if item.reads == WEDGE else item


def _draw(random: np.random.Generator, count: int, example: Mapping[str, float]) -> Columns:
    ranges = {"phi": (22, 40, 1), "c": (5, 60, 1), "K": (0.4, 2.2, 0.05), "m": (0.05, 0.35, 0.05)}
    ranges |= {"adhesion": (0.4, 1, 0.05), "sf": (1.1, 2, 0.05)}
    data = uplift.METHOD.draw(random, count, example)
    return data | {name: between(random, count, *limits) for name, limits in ranges.items()}


METHOD = replace(
    uplift.METHOD,
    title="Arrancamiento por corte en los lados",
    items=tuple(_items()),
    core=("B", "Df", "h", "gamma_c", "T"),
    least=4,
    telling=("phi", "c"),
    draw=_draw,
    vital=(*(name for name in uplift.METHOD.vital if name != "beta_arr"), "K", "adhesion"),
    instead_of=uplift.METHOD,
)
