"""The candidates for a tower footing. For speed, those that plainly fail are dropped before the search."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from xlgeo.checks import search
from xlgeo.checks.search import Columns, Found, Problem, multiples
from xlgeo.checks.tower import quantities
from xlgeo.checks.tower.check import rev_zapata_torre
from xlgeo.checks.tower.reinforcement import Bars
from xlgeo.checks.tower.stability import bearing_factors, uplift_factor
from xlgeo.core.kernel import BLANK, EntradaInvalida, Floats
from xlgeo.core.rows import compute
from xlgeo.methods.concrete.anchorage import embedded_hook
from xlgeo.methods.towers.legs import along_thrust, net_moment
from xlgeo.methods.towers.uplift import cfe_arranc

LOADS = ("P", "HB", "HL", "cuadrante")
SIZE = ("B", "Df", "h", "a")
STRICTEST = {"sep_inf": np.min, "sep_sup": np.min, "n_dado": np.max, "sep_est": np.min}
HOOK_STEPS = ("r_anclaje", "sep_dado", "n_dado")
THICKEST, THICKNESS_STEP, _PEDESTAL_STEP = 1.5, 0.05, 0.05
_WEIGHED = ("gamma", "beta_arr", "naf", "metodo", "gamma_c", "gamma_sat")
_MATERIALS = ("fc", "fy", "norma", "rec", "rec_dado", "varilla", "varilla_sup", "varilla_dado", "estribo")
_UNLOADED = {"P": 0, "HB": 0, "HL": 0, "Zo": 0, "alfa_pata": 90, "gamma": 16, "beta_arr": 0, "qa": 100}


class Limits(NamedTuple):
    """The sizes to try: the arguments of the same names."""

    Df_min: float
    Df_max: float
    B_max: float
    h_min: float
    paso_B: float
    paso_Df: float


class Costs(NamedTuple):
    """The price of each quantity, in cubic metres of concrete."""

    vol_excavacion: float
    peso_acero: float = 0
    area_cimbra: float = 0


def hooks_with(common: Mapping[str, Any], steps: Columns, count: Floats) -> Any:
    """The ratio of each case's anchorage with `count` bars in the pedestal. Closer bars need a longer hook."""
    cover = quantities.covers_of(common)

    def needed(pitch: Floats) -> Floats:
        bar = cover.sizes.main.diameter
        return embedded_hook(bar, common["fc"], common["fy"], common["norma"], pitch, cover.slab_inset)

    return steps["r_anclaje"] * needed(steps["sep_dado"] * steps["n_dado"] / count) / needed(steps["sep_dado"])


class _WithOneCage(Problem):
    """The check designs the bars of each case. Whoever asks for its steps is told if those of all cases do not hold."""

    def grid(self, sizes: Columns, steps: Sequence[str] = (), rows: Any = slice(None)) -> dict[str, Any]:
        if not steps:
            return super().grid(sizes, steps, rows)
        found = super().grid(sizes, [*steps, *HOOK_STEPS], rows)
        most, passes = found["n_dado"].max(axis=1, keepdims=True), (found["DC"] <= 1).all(axis=1, keepdims=True)
        if not (passes & (found["n_dado"] < most)).any():  # every case was checked with the bars of all
            return found
        hooks = hooks_with(self.common, found, most)
        return found | {"DC": np.where((hooks > 1) & passes, hooks, found["DC"])}


def problem_of(loads: Columns, heights: Sequence[float], data: Mapping[str, Any]) -> Problem:
    """Every load case on every height of pedestal. Of `data` it takes the check's arguments that are no size."""
    cases = search.for_each({name: loads[name] for name in LOADS}, "Zo", heights)
    names = rev_zapata_torre.by_name.keys() - {*SIZE, *cases}
    common = {name: value for name, value in data.items() if name in names}
    slow = () if common.get("estratos") is None else ("estratos", "E", "nu", "vida")  # E only counts without strata
    return _WithOneCage(rev_zapata_torre, cases, common, slow)


def pedestal_sides(a: float, a_max: float) -> list[float]:
    if a_max < a:
        raise EntradaInvalida("a_max no puede ser menor que a")
    wider = [] if np.isnan(a_max) else multiples(a, a_max, _PEDESTAL_STEP)
    return [a, *(side for side in wider if side > a + 1e-9)]


@lru_cache(maxsize=64)
def _sizes(limits: Limits, a: float) -> dict[str, Any]:
    B, Df, h = np.meshgrid(
        multiples(a + 2 * limits.paso_B, limits.B_max, limits.paso_B),
        np.round(limits.Df_min + multiples(0, limits.Df_max - limits.Df_min, limits.paso_Df), 6),
        multiples(limits.h_min, THICKEST, THICKNESS_STEP),
    )
    return {"B": B.ravel(), "Df": Df.ravel(), "h": h.ravel(), "a": np.full(B.size, a)}


def _frozen(data: Mapping[str, Any], names: Sequence[str]) -> tuple[tuple[str, Any], ...]:
    """For a cache's key. Blanks are left out, since one NaN does not equal another."""
    return tuple((name, data[name]) for name in names if data[name] == data[name])


@lru_cache(maxsize=256)
def _uplift_resistances(limits: Limits, a: float, Zo: float, soil: tuple[tuple[str, Any], ...]) -> Any:
    """On level ground with no scour, which is the most that they can be."""
    return compute(cfe_arranc, **_sizes(limits, a), Zo=Zo, **dict(soil))["Ra"]


@lru_cache(maxsize=64)
def _least_steel(limits: Limits, a: float, materials: tuple[tuple[str, Any], ...]) -> Any:
    """What the code asks of a footing with no load."""
    found = compute(rev_zapata_torre, ["peso_acero"], **_sizes(limits, a), **_UNLOADED, **dict(materials))
    return np.nan_to_num(found["peso_acero"])


class _Cost(NamedTuple):
    """Of a footing with a pedestal `Zo` high."""

    prices: Costs
    Zo: float
    alfa_pata: float

    def of(self, sizes: Columns, steel: Floats) -> Any:
        amounts = quantities.bulk(sizes, self.Zo, self.alfa_pata) | {"peso_acero": steel}
        return amounts["vol_concreto"] + sum(price * amounts[name] for name, price in self.prices._asdict().items())


@lru_cache(maxsize=16)
def _by_least_cost(
    limits: Limits, sides: tuple[float, ...], cost: _Cost, materials: tuple[tuple[str, Any], ...]
) -> tuple[Any, Any]:
    """The order of the sizes of all `sides`, and the least that each can cost. No load or soil changes them."""
    floors = []
    for a in sides:
        floors.append(cost.of(_sizes(limits, a), _least_steel(limits, a, materials) if cost.prices.peso_acero else 0))
    floor = np.concatenate(floors)
    return search.cheapest_first(floor), floor


def _plausible(problem: Problem, limits: Limits, a: float) -> Any:
    """Which sizes resist the greatest tension, and have a mean pressure that might do under the most compression."""
    sizes, common, P = _sizes(limits, a), problem.common, problem.cases["P"]
    by_code, kept = common["metodo"] == "JA100", np.ones(search.count(sizes), bool)
    if P.min() < 0:
        resistance = _uplift_resistances(limits, a, problem.cases["Zo"].max(), _frozen(common, _WEIGHED))
        kept &= resistance * (1 + 1e-9) >= -P.min() * uplift_factor(by_code)
    if P.max() >= 0:
        on_load, on_soil = bearing_factors(by_code, common.get("FAP", BLANK))
        least_pressure = P.max() / sizes["B"] ** 2 + min(common["gamma"], common["gamma_c"]) * sizes["Df"]
        kept &= on_load * least_pressure <= on_soil * common["qa"] * (1 + 1e-9)
    return kept


def telling(problem: Problem) -> set[int]:
    """For each sign, the cases with the greatest load and the greatest moment."""
    cases = problem.cases
    P = cases["P"]
    HB, HL = along_thrust(P, cases["HB"], cases["HL"], cases["cuadrante"])
    lean = np.nan_to_num(1 / np.tan(np.radians(problem.common["alfa_pata"])))
    moment = (net_moment(P, HB, 1, lean) + net_moment(P, HL, 1, lean)) * (3 + cases["Zo"])  # with a base 3 m deep
    signs = (np.flatnonzero(P < 0), np.flatnonzero(P >= 0))
    return {int(rows[np.argmax(size[rows])]) for rows in signs if rows.size for size in (np.abs(P), moment)}


def strictest_bars(steps: Columns) -> Bars:
    """The bars that serve every case, which is the last axis of `steps`."""
    return Bars(**{name: strictest(steps[name], axis=-1) for name, strictest in STRICTEST.items()})


def cheapest_footing(problem: Problem, limits: Limits, sides: Sequence[float], costs: Costs, Zo: float) -> Found:
    """The footing of least cost with a pedestal `Zo` high or, when none passes, the widest that comes closest."""
    if limits.Df_max < limits.Df_min:
        raise EntradaInvalida("Df_max no puede ser menor que Df_min")
    if not search.count(_sizes(limits, sides[0])):
        raise EntradaInvalida("No hay dimensiones que probar: el dado debe caber en B_max")

    batter = problem.common["alfa_pata"] if costs.area_cimbra else 90  # it changes nothing but the formwork
    cost = _Cost(costs, Zo, batter)

    def cost_with_bars(sizes: Columns, steps: Columns) -> Any:
        return cost.of(sizes, quantities.steel(sizes, strictest_bars(steps), Zo, problem.common))

    order, floor = _by_least_cost(limits, tuple(sides), cost, _frozen(problem.common, _MATERIALS))
    kept = np.concatenate([_plausible(problem, limits, a) for a in sides])
    sizes = search.pick(search.joined([_sizes(limits, a) for a in sides]), order[kept[order]])
    if costs.peso_acero:
        priced = search.Priced(sizes, np.sort(floor[kept]), cost_with_bars)
        found = search.least_cost(problem, priced, steps=Bars._fields, telling=telling(problem))
    else:
        found = search.cheapest(problem, sizes, steps=Bars._fields, telling=telling(problem))
    if found is not None:
        return found
    fitting = [sizes for a in sides if search.count(sizes := _sizes(limits, a))]
    widest = search.pick(fitting[-1], fitting[-1]["B"] == fitting[-1]["B"].max())
    found = search.closest(problem, search.by_cost(widest, -cost.of(widest, 0)), steps=Bars._fields)
    if not found.passes and (problem.grid(search.as_columns(found.size))["DC"] <= 1).all():
        raise EntradaInvalida("Los ganchos del dado no caben en ninguna losa: use una varilla menor o un dado mayor")
    return found
