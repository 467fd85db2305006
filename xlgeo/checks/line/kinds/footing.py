"""Spread footings in a line."""

from collections.abc import Collection
from typing import Any

import numpy as np

from xlgeo.checks.line.kind import Demand, Kind, Size
from xlgeo.checks.line.loads import has_uplift
from xlgeo.checks.search import Columns, Problem, as_columns
from xlgeo.checks.tower import quantities, search
from xlgeo.checks.tower.check import rev_zapata_torre
from xlgeo.checks.tower.reinforcement import Bars
from xlgeo.core.kernel import given, tand
from xlgeo.methods.concrete.notation import layout_text

_DEFORMABILITY = ("E", "Eu", "Cc", "mv")
_PRICED_AS = {
    "vol_concreto": "CONCRETO",
    "vol_excavacion": "EXCAVACION",
    "area_cimbra": "CIMBRA",
    "peso_acero": "ACERO",
}


def _widest(demand: Demand) -> float:
    return float(np.fmin(demand.data["B_max"], demand.leg_spacing))


class Footings(Kind):
    name, noun, prefix = "ZAPATA", "zapata", "Z"
    aliases = ("zapatas", "zapata aislada", "superficial")
    check = rev_zapata_torre
    dimensions = search.SIZE
    bars = search.STRICTEST
    shown_as = {"a": "a_dado"}
    priced_as = _PRICED_AS

    def problem(self, demand: Demand) -> Problem:
        demand.require("gamma", "beta_arr", "qa")
        data = dict(demand.data)
        del data["exc"]  # that of an upright member; a footing's pedestal follows the leg
        if any(given(row[name]) for row in demand.strata for name in _DEFORMABILITY):
            data["estratos"] = demand.profile(rev_zapata_torre)
        if "estratos" not in data or not any(row["Calfa"] > 0 for row in demand.strata):
            del data["vida"]  # it is the whole line's, and this zone does not creep
        return search.problem_of(demand.cases, demand.heights, data)

    def cheapest(self, demand: Demand, problem: Problem) -> Size:
        data = demand.data
        limits = search.Limits(*(data[name] for name in search.Limits._fields))._replace(B_max=_widest(demand))
        costs = search.Costs(*(demand.prices.relative(_PRICED_AS[name]) for name in search.Costs._fields))
        sides = search.pedestal_sides(data["a"], data["a_max"])
        return search.cheapest_footing(problem, limits, sides, costs, float(np.mean(demand.heights))).size

    def admits(self, demand: Demand, sizes: Columns) -> Any:
        """A zone's soil is only known between its two depths."""
        data = demand.data
        described = (sizes["Df"] >= data["Df_min"]) & (sizes["Df"] <= data["Df_max"])
        return described & (sizes["B"] <= _widest(demand)) & (sizes["a"] >= data["a"]) & ~(sizes["a"] > data["a_max"])

    def doubts(self, demand: Demand, size: Size) -> dict[str, str]:
        """Two legs that pull together cannot both count the soil between them."""
        data = demand.data
        batter = (size["Df"] + min(demand.heights)) / tand(data["alfa_pata"])
        wedge = size["B"] + 2 * size["Df"] * tand(data["beta_arr"])
        if has_uplift(demand.cases) and wedge > demand.leg_spacing + 2 * batter:
            return {"descontar el traslape entre las cuñas de dos patas vecinas": self.uplift}
        return {}

    def increments(self, demand: Demand) -> Size:
        return {"B": float(demand.data["paso_B"]), "h": search.THICKNESS_STEP}

    def takes(self, problem: Problem, size: Size, bars: Size) -> bool:
        steps = problem.quick.grid(as_columns(size), search.HOOK_STEPS)
        return bool((search.hooks_with(problem.common, steps, bars["n_dado"]) <= 1).all())

    def steel(self, problem: Problem, size: Size, bars: Size, Zo: float) -> float:
        return float(quantities.steel(size, Bars(**bars), Zo, problem.common))

    def layouts(self, problem: Problem, size: Size, bars: Size) -> dict[str, str]:
        common = problem.common
        return {
            "inferior": layout_text(common["varilla"], spacing=bars["sep_inf"]),
            "superior": layout_text(common["varilla_sup"], spacing=bars["sep_sup"]),
            "dado": layout_text(common["varilla_dado"], count=bars["n_dado"]),
            "estribos": layout_text(common["estribo"], spacing=bars["sep_est"]),
        }

    def telling(self, problem: Problem) -> Collection[int]:
        return search.telling(problem)
