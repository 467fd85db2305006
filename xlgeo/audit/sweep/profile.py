"""The ground of a settlement form: its strata, and the depths and stresses of each layer that it works out.

A form's strata are known only once its labels are read, so these items are made for each form. One of a layer is
named `kind#2`, and a datum of one stratum `kind#d2`.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from xlgeo.audit.sweep import ground
from xlgeo.audit.sweep.model import Column, Columns, Item, Names, Way, between, constant, way
from xlgeo.core.units import LENGTH, NO_WATER, PRESSURE

WEIGHTS = ("gamma", "gamma_sat", "gamma_sum")
_NOT_A_DEPTH = "freatico agua"


def _depth(name: str, description: str, symbols: str, wordings: str, unless: str = "") -> Item:
    names = Names(symbols, wordings, unless=f"{_NOT_A_DEPTH} {unless}")
    return Item(name, "z", description, LENGTH, names, usual=(0.1, 80))


DATA = (
    Item("H", "H", "Espesor del estrato", LENGTH, Names("H Hc H0 Ho h Δz Hi", "espesor", "H"), usual=(0.1, 40)),
    _depth("z", "Profundidad del centro", "z Z zm zi zc", "profundidad centro | profundidad mitad | distancia centro"),
    _depth(
        "top",
        "Profundidad del techo",
        "zsup ztop zt Desde De From",
        "techo | techo arcilla | techo estrato | profundidad techo | profundidad superior | profundidad inicio | "
        "profundidad tope | distancia superior",
    ),
    _depth(
        "bottom",
        "Profundidad del fondo",
        "zinf zbot zf Hasta A To",
        "profundidad inferior | profundidad final | profundidad base estrato | profundidad base arcilla",
        "zapata desplante",
    ),
    replace(ground.DF, default=0),
    ground.NAF,
    ground.GAMMA,
    replace(ground.GAMMA_SAT, ways=()),
    ground.GAMMA_W,
    replace(ground.SUBMERGED, ways=()),
)
SIGMA0 = Item(
    "sigma0",
    "σ'0",
    "Esfuerzo efectivo inicial",
    PRESSURE,
    Names(
        "σ0 σo σv0 σvo σv p0 po s0 so σz0",
        "presion efectivo | presion geostatico",
        unless="incremento final preconsolidacion",
    ),
    formula="La suma de γ·H hasta el centro de la capa, con γ' bajo el agua",
    usual=(5, 1500),
    open=True,
)
SIGMA_BASE = replace(
    SIGMA0,
    name="sigma_base",
    description="Esfuerzo inicial en el desplante",
    names=Names(
        "", "presion efectivo desplante | presion desplante suelo | sobrecarga desplante | presion efectivo techo"
    ),
    formula="γ·Df, con γ' bajo el agua",
)


class Layer(NamedTuple):
    """A stratum, or the `part`th of its `parts`. `data` has the name of its datum of each kind."""

    number: int
    stratum: int
    data: Mapping[str, str]
    part: int = 0
    parts: int = 1


def renamed(own: Way, names: Mapping[str, str]) -> Way:
    return replace(own, needs=tuple(names.get(need, need) for need in own.needs))


def _same(value: Column) -> Column:
    return value


@dataclass(frozen=True)
class Profile:
    """`strata` name their own data, from the top, and `shared` those of the whole form.

    `origin` says where the strata start and typed depths count from: the "surface", the "base", or the surface with
    the base at the foot of the "first" stratum. The stratum `cut` is worked out in `parts` equal layers.
    `from_base` are the typed depths whose labels say that they count from the base.
    """

    strata: Sequence[Mapping[str, str]]
    shared: Mapping[str, str]
    origin: str = "surface"
    cut: int = 0
    parts: int = 1
    from_base: frozenset[str] = frozenset()
    holder: int = 0
    """The stratum in which the form's own example has the base."""

    @cached_property
    def layers(self) -> list[Layer]:
        found: list[Layer] = []
        for index, own in enumerate(self.strata):
            parts = self.parts if index == self.cut else 1
            data = {**{kind: name for kind, name in self.shared.items() if kind not in WEIGHTS}, **own}
            found += [Layer(len(found) + 1 + part, index, data, part, parts) for part in range(parts)]
        return found

    def names(self, layer: Layer, kinds: Sequence[Item]) -> dict[str, str]:
        """What each kind of item is called in that layer."""
        own = {kind: name for kind, name in layer.data.items() if kind not in WEIGHTS}  # stresses name their weights
        return {item.name: f"{item.name}#{layer.number}" for item in kinds} | own

    def of_layer(self, layer: Layer, kinds: Sequence[Item], every: Sequence[Item]) -> Iterator[Item]:
        """The layer's own copy of each item that it does not have typed."""
        names = self.names(layer, every)
        for item in (item for item in kinds if item.name not in layer.data):
            yield replace(
                item,
                name=names[item.name],
                ways=[renamed(own, names) for own in item.ways],
                reads=" ".join(self._read(item.reads.split())),
                layer=layer.number,
                assumes=self._assumed_by(item, names),
            )

    def _assumed_by(self, item: Item, names: Mapping[str, str]) -> str:
        load = " ".join(names.get(kind, kind) for kind in ("q", "V", "B", "L", "dsigma", "influence", "sigma0"))
        return {"": "", "ground": self.assumed, "load": f"{self.assumed} {load}"}[item.assumes]

    def _read(self, kinds: Sequence[str]) -> Iterator[str]:
        for layer in self.layers:
            yield from (layer.data.get(kind, f"{kind}#{layer.number}") for kind in kinds)

    @cached_property
    def assumed(self) -> str:
        """A depth or a stress is wrong without these, whether or not its cell reads them."""
        own = (name for data in (self.shared, *self.strata) for kind, name in data.items() if kind in _GROUND)
        return " ".join(own)

    def _typed(self, name: str) -> Way:
        if name in self.from_base or self.origin == "base":
            return Way("", np.add, (name, "Df"))
        return Way("", _same, (name,))

    def _bounds(self, index: int) -> Iterator[Item]:
        data = next(layer.data for layer in self.layers if layer.stratum == index)
        own = self.strata[index] if len(self.strata) > 1 else data
        top, thickness = f"roof#{index}", data.get("H", "H")
        if "top" in own:
            roof = self._typed(own["top"])
        elif "z" in own:
            middle = self._typed(own["z"])
            roof = Way("", lambda H, *z: middle.compute(*z) - H / 2, (thickness, *middle.needs))
        elif index:
            roof = Way("", _same, (f"floor#{index - 1}",))
        else:
            roof = way("", lambda Df: Df) if self.origin == "base" else constant(0)
        floor = self._typed(own["bottom"]) if "bottom" in own else Way("", np.add, (top, thickness))
        yield Item(top, "", "", LENGTH, ways=[roof], hidden=True)
        yield Item(f"floor#{index}", "", "", LENGTH, ways=[floor], hidden=True)

    def _weights(self, index: int) -> Mapping[str, str]:
        """A stratum's own; or else the form's, or those of the nearest stratum. Index −1 is the cover."""
        shared = {kind: name for kind, name in self.shared.items() if kind in WEIGHTS}
        every = [{kind: name for kind, name in own.items() if kind in WEIGHTS} for own in self.strata]
        if index < 0:
            return shared or next(filter(None, every), {})
        return every[index] or shared or next(filter(None, (*reversed(every[:index]), *every)), {})

    def stresses(self, depth: str, deepest: int, effective: bool = True) -> list[Way]:
        """The vertical stress at a depth that is no lower than the stratum `deepest`."""
        weights = [self._weights(index) for index in range(-1, deepest + 1)]
        names = list(dict.fromkeys(name for own in weights for name in own.values()))
        roofs = [f"roof#{index}" for index in range(deepest + 1)]

        def compute(drowns: bool) -> Callable[..., Column]:
            def stress(at: Column, water: Column, gamma_w: Column, *rest: Column) -> Column:
                value = dict(zip((*roofs, *names), rest, strict=True))
                edges = [0 * at, *(np.clip(value[roof], 0, at) for roof in roofs), at]
                total = 0 * at
                for own, upper, lower in zip(weights, edges, edges[1:], strict=False):
                    dry, wet = _dry_and_wet({kind: value[name] for kind, name in own.items()}, gamma_w)
                    level = upper if drowns and "gamma" not in own else np.clip(water, upper, lower)
                    total = total + dry * (level - upper) + (wet - gamma_w * effective) * (lower - level)
                return total

            return stress

        needs = (depth, "water", "gamma_w", *roofs, *names)
        found = [Way("", compute(drowns=False), needs)] if names else []
        if names and any("gamma" not in own for own in weights):
            found.append(Way("sumergido donde solo se da γsat o γ'", compute(drowns=True), needs))
        return found

    def common(self) -> Iterator[Item]:
        """The items that come before any layer's."""
        for index in range(len(self.strata)):
            yield from self._bounds(index)
        base = Way("", _same, ("floor#0" if self.origin == "first" else "Df",))
        yield Item("base", "Df", "", LENGTH, ways=[base], hidden=True)
        roofs = (f"roof#{index}" for index in range(len(self.strata)))
        levels = [Way("agua en el techo de un estrato", _same, (roof,), frozenset({"naf"})) for roof in roofs]
        dry = constant(NO_WATER, without="naf")
        yield replace(ground.WATER, ways=[ground.WATER.ways[0], dry, *ground.WATER.ways[2:], *levels])
        deepest = self.holder if self.origin == "surface" else -1 if self.origin == "base" else 0
        if "sigma_base" not in self.shared:
            ways = [*self.stresses("base", deepest), *self.stresses("base", deepest, effective=False)]
            yield replace(SIGMA_BASE, ways=ways, assumes=self.assumed)
        else:
            yield SIGMA_BASE

    def depths(self, layer: Layer) -> Iterator[Item]:
        """Its thickness and depths, named by their kinds."""
        bounds = (f"roof#{layer.stratum}", f"floor#{layer.stratum}")

        def at(share: float) -> list[Way]:
            share = (layer.part + share) / layer.parts

            def under_the_base(roof: Column, floor: Column, base: Column) -> Column:
                return np.clip(base, roof, floor) * (1 - share) + floor * share

            whole = Way("", lambda roof, floor: roof + share * (floor - roof), bounds)
            is_cut = self.origin == "surface" and layer.stratum <= self.holder and "Df" in self.shared
            return [whole, Way("la parte bajo el desplante", under_the_base, (*bounds, "base"))][: 1 + is_cut]

        thicknesses = [
            Way(upper.title, lambda *x, a=upper, b=lower: b.compute(*x) - a.compute(*x), upper.needs)
            for upper, lower in zip(at(0), at(1), strict=True)
        ]
        if "H" in layer.data and len(thicknesses) == 1:  # it then needs no depth
            thicknesses = [Way("", lambda H: H / layer.parts, ("H",))]
        yield replace(THICKNESS, ways=thicknesses)
        yield replace(UPPER, ways=at(0))
        yield replace(LOWER, ways=at(1))
        yield replace(MIDDLE, ways=at(0.5))
        yield from (BELOW, EDGE, EDGE_DEPTH)

    def initial(self, layer: Layer) -> Iterator[Item]:
        """Its stresses before the load."""
        ways = self.stresses("middle", layer.stratum)
        if "sigma_base" in self.shared:
            starts = ("base", f"roof#{self.cut}")
            ways = [_from_typed(own, start) for own in ways for start in starts]
        yield replace(TOTAL, ways=self.stresses("middle", layer.stratum, effective=False))
        yield PORE
        yield replace(SIGMA0, ways=ways, assumes="ground")
        edges = [(edge, effective) for edge in ("upper", "lower") for effective in (True, False)]
        yield replace(EDGE_STRESS, ways=[x for edge, own in edges for x in self.stresses(edge, layer.stratum, own)])

    def draw(self, random: np.random.Generator, count: int) -> Columns:
        """Depths and weights that agree with each other, with the water anywhere among the strata."""

        def spread(low: float, high: float, spacing: float) -> Column:
            return between(random, count, low, high, spacing)

        Df = spread(0.8, 2, 0.1) * ("Df" in self.shared)
        first = {**self.shared, **self.strata[0]}
        roof = Df * (self.origin == "base")
        if {"top", "z"} & first.keys():
            roof = Df + spread(0.5, 2.5, 0.1) * (len(self.strata) == 1 or "gamma" in self.shared)
        data: Columns = {}
        for index, own in enumerate((*self.strata, {})):
            H, gamma = spread(1, 4, 0.2), spread(15, 19, 0.5)
            if self.origin == "surface" and "Df" in self.shared and index < len(self.strata):
                if index == self.holder == 0:
                    H = np.round(np.maximum(Df - roof, 0) + H, 1)
                elif index == self.holder:
                    Df = np.round(roof + H * spread(0.1, 0.7, 0.1), 2)
            gamma_sat = gamma + spread(1, 3, 0.5)
            values = {"H": H, "top": roof, "bottom": roof + H, "z": roof + H / 2}
            values |= {"gamma": gamma, "gamma_sat": gamma_sat, "gamma_sum": gamma_sat - 10}
            if index == len(self.strata):
                data |= {name: values[kind] for kind, name in self.shared.items() if kind in WEIGHTS}
                break
            own = {**{kind: x for kind, x in self.shared.items() if kind not in WEIGHTS}, **own}
            for kind, name in own.items():
                if kind in values and name not in data:
                    is_lowered = kind in ("top", "bottom", "z") and (name in self.from_base or self.origin == "base")
                    data[name] = np.round(values[kind] - Df * is_lowered, 6)
            roof = roof + (data[own["H"]] if "H" in own else H)
        return data | {"Df": Df, "naf": np.round(roof * spread(0, 1.15, 0.01), 1)}


def _dry_and_wet(weights: Columns, gamma_w: Column) -> tuple[Column, Column]:
    wet = weights.get("gamma_sat", weights["gamma_sum"] + gamma_w if "gamma_sum" in weights else weights.get("gamma"))
    return weights.get("gamma", wet), wet


def _from_typed(own: Way, start: str) -> Way:
    """A stress that adds to one that the form types for a shallower depth."""

    def compute(typed: Column, depth: Column, at: Column, *rest: Column) -> Column:
        return typed + own.compute(at, *rest) - own.compute(depth, *rest)

    return Way(own.title, compute, ("sigma_base", start, *own.needs))


_GROUND = {item.name for item in DATA} - {"gamma_w"}
_ANY_DEPTH = Names(
    "z Z zm zi zc zt zsup zinf ztop zbot zf",
    "profundidad | profundidad centro | profundidad mitad | distancia centro | profundidad superior | "
    "profundidad inferior | profundidad techo | profundidad centro desplante | "
    "profundidad base zapata | profundidad inferior zapata | profundidad centro zapata | "
    "profundidad inferior desplante",
    unless=_NOT_A_DEPTH,
)


def _level(name: str, description: str, formula: str, *ways: Way) -> Item:
    return Item(name, "z", description, LENGTH, _ANY_DEPTH, ways, formula, (0.01, 80), open=True, assumes="ground")


THICKNESS = Item(
    "thickness", "H", "Espesor de la capa", LENGTH, DATA[0].names, usual=(0.1, 40), open=True, assumes="ground"
)
UPPER = _level("upper", "Profundidad del techo de la capa", "La suma de los espesores de arriba")
LOWER = _level("lower", "Profundidad del fondo de la capa", "El techo más el espesor")
MIDDLE = _level("middle", "Profundidad del centro de la capa", "El techo más medio espesor")
BELOW = _level(
    "below",
    "Profundidad del centro bajo la base",
    "La del centro menos Df",
    way("", lambda middle, base: np.maximum(middle - base, 0)),
    way("", lambda middle, base: middle - base),
)
EDGE = Item(
    "edge",
    "",
    "",
    LENGTH,
    ways=[
        way("", lambda upper, base: np.maximum(upper - base, 0)),
        way("", lambda lower, base: np.maximum(lower - base, 0)),
    ],
    hidden=True,
)
EDGE_DEPTH = _level("rim", "Profundidad del techo o del fondo bajo la base", "Menos Df", way("", lambda edge: edge))
TOTAL = Item(
    "total",
    "σ0",
    "Esfuerzo total inicial",
    PRESSURE,
    SIGMA0.names._replace(wordings="presion vertical", unless=f"{SIGMA0.names.unless} efectivo"),
    formula="La suma de γ·H hasta el centro de la capa",
    usual=(5, 1500),
    open=True,
    assumes="ground",
    is_aside=True,
)
PORE = Item(
    "pore",
    "u",
    "Presión de poro",
    PRESSURE,
    Names("u u0 uo", "presion vacio | presion agua | presion neutra | presion intersticial | presion hidrostatica"),
    [way("", lambda gamma_w, middle, water: gamma_w * np.maximum(middle - water, 0))],
    "γw·máx(z − NAF, 0)",
    assumes="ground",
)
EDGE_STRESS = replace(
    SIGMA0, name="edge_stress", description="Esfuerzo en el techo o el fondo", assumes="ground", is_aside=True
)
KINDS = (THICKNESS, UPPER, LOWER, MIDDLE, BELOW, EDGE, EDGE_DEPTH, TOTAL, PORE, SIGMA0, EDGE_STRESS)
