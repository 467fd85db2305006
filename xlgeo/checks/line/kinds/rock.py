"""Pedestals anchored in rock, in a line."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from xlgeo.checks import members
from xlgeo.checks.line.kind import Demand, Kind, Size, column_of
from xlgeo.checks.rock import search as pedestals
from xlgeo.checks.rock.check import rev_roca
from xlgeo.checks.rock.sizing import dim_roca
from xlgeo.checks.search import Columns, Problem
from xlgeo.checks.tower.quantities import covers_of
from xlgeo.checks.tower.stub import side_for_stub
from xlgeo.core.kernel import BLANK, Arg, EntradaInvalida, given, otherwise, sind
from xlgeo.core.rows import compute
from xlgeo.core.units import LENGTH
from xlgeo.methods.concrete.bars import bar_area, steel_mass
from xlgeo.methods.concrete.notation import layout_text
from xlgeo.methods.rock.stub import roca_stub
from xlgeo.methods.strata import TOLERANCE, depths, undrained_strength
from xlgeo.methods.towers.terrain import Terrain

_SHARED = "exc Ta Er tau Dbar gamma_roca ft_roca varilla_ancla talud metodo fc fy norma gamma_c estribo omitir"
_SOFTEST_ROCK = 500  # kPa of cu: half of the 1 MPa in compression at which very weak rock begins
_DEPTH_TO_ROCK = Arg(
    LENGTH, "Profundidad de la roca sana", ge=0, le=10, usual=(0, 3), blank="la del suelo vegetal", synonyms=("roca a",)
)


class _OnEveryLeg(Problem):
    """A size's Zo is that of the lowest leg, above the rock. The others are as much taller as the structure's."""

    def arguments(self, sizes: Columns, cases: Columns) -> dict[str, Any]:
        return super().arguments(sizes, cases) | {"Zo": sizes["Zo"] + cases["Zo"] - self.cases["Zo"].min()}


def _cover(data: Mapping[str, Any]) -> float:
    return float(np.fmax(data["z_roca"], data["vegetal"]))


def _stub_height(data: Mapping[str, Any]) -> float:
    """The greater of `Zmin` and of what the stub's own size asks; blank with neither it nor `ala` and `Ls`."""
    if not (given(data["ala"]) and given(data["Ls"])):
        return float(np.maximum(data["Zmin"], otherwise(data["Ls"] * sind(data["alfa_pata"]), 0)))
    own = compute(roca_stub, Ls=data["Ls"], ala=data["ala"], xc=0, alfa_pata=data["alfa_pata"])["Zmin"]
    return float(np.fmax(data["Zmin"], own))


def _pedestal_side(data: Mapping[str, Any]) -> float:
    side = float(otherwise(data["a_roca"], data["a"]))
    if (needed := float(side_for_stub(data["ala"], covers_of(data)))) > side:
        raise EntradaInvalida(f"El stub no cabe en el dado: pide a_roca de {needed:.2f} m o más.")
    return side


def _has_clay_between(strata: list[dict[str, Any]], upper: float, lower: float) -> bool:
    return any(
        bottom > upper + TOLERANCE and top < lower and undrained_strength(row) < _SOFTEST_ROCK
        for row, top, bottom in depths(strata)
    )


class RockPedestals(Kind):
    name, noun, prefix = "ROCA", "cimentación en roca", "R"
    aliases = ("anclada", "anclada en roca", "anclaje en roca", "anclas", "anclajes")
    check = rev_roca
    dimensions = (*pedestals.SIZES, "a")
    uplift = "anclas"
    bars = {"n_var": np.max, "sep": np.min}
    shown_as = {"n_var": "n_dado", "sep": "sep_est", "a": "a_dado", "Zo": "Zo_roca"}
    priced_as = {
        "vol_concreto": "CONCRETO",
        "vol_excavacion": "EXCAVACION EN ROCA",
        "area_cimbra": "CIMBRA",
        "peso_acero": "ACERO",
        "long_barreno": "BARRENO",
    }
    structure_columns = {
        "exc": column_of(dim_roca, "exc", blank="solo hace falta en pilas y en roca"),
        "a_roca": column_of(
            dim_roca, "a", help="Lado del dado en roca, que es vertical", blank="igual a a", synonyms=()
        ),
        "Zmin": column_of(dim_roca, "Zmin", help="Altura que pide el stub en roca", blank="la que dan ala y Ls"),
    }
    zone_columns = {
        "qa_roca": column_of(dim_roca, "qa", blank="solo hace falta en roca", synonyms=()),
        "Ta": column_of(dim_roca, "Ta", blank="solo hace falta en roca"),
        "Er": column_of(dim_roca, "Er"),
        "z_roca": (_DEPTH_TO_ROCK, BLANK),
        **{name: column_of(dim_roca, name) for name in ("varilla_ancla", "Dbar", "tau", "ft_roca", "La_min", "La_max")},
        "gamma_roca": column_of(dim_roca, "gamma_roca", synonyms=()),
        "beta_roca": column_of(dim_roca, "beta_arr", synonyms=(), symbol="βr"),
    }

    def problem(self, demand: Demand) -> Problem:
        demand.require("qa_roca", "Ta", "exc")
        data, cover = demand.data, _cover(demand.data)
        common = {name: data[name] for name in _SHARED.split()}
        common |= {"qa": data["qa_roca"], "beta_arr": data["beta_roca"], "varilla": data["varilla_dado"]}
        common |= {
            "a": _pedestal_side(data),
            "Zmin": _stub_height(data),
            "rec": data["rec_dado"],
        }
        common |= {"vegetal": cover, "naf": float(Terrain(vegetal=cover).water_table(data["naf"], cover))}
        return _OnEveryLeg(*pedestals.problem_of(demand.member_cases(), common))

    def cheapest(self, demand: Demand, problem: Problem) -> Size:
        data, prices = demand.data, demand.prices
        anchor_steel = prices.relative("ACERO") * steel_mass(bar_area(data["varilla_ancla"]), 1)
        grid = pedestals.Grid(
            Zo_min=min(demand.heights) + _cover(data),
            La_min=float(data["La_min"]),
            La_max=float(data["La_max"]),
            costo_exc=prices.relative("EXCAVACION EN ROCA"),
            costo_ancla=prices.relative("BARRENO") + float(anchor_steel),
        )
        return pedestals.cheapest(problem, grid).size | {"a": problem.common["a"]}

    def admits(self, demand: Demand, sizes: Columns) -> Any:
        data = demand.data
        tall = sizes["Zo"] >= min(demand.heights) + _cover(data) - 1e-9
        drilled = (sizes["La"] >= data["La_min"]) & (sizes["La"] <= data["La_max"])
        return tall & drilled & (sizes["a"] >= otherwise(data["a_roca"], data["a"]))

    def doubts(self, demand: Demand, size: Size) -> dict[str, str]:
        data, cover = demand.data, _cover(demand.data)
        if demand.strata and not given(data["z_roca"]):
            return {"z_roca (la zona tiene un perfil de suelo)": "capacidad"}
        if _has_clay_between(demand.strata, cover, cover + size["Df"] + size["La"]):
            return {"una z_roca que quede bajo la arcilla del perfil": "capacidad"}
        if data["socav"] > cover:
            return {"una z_roca que no quede sobre la socavación": "capacidad"}
        return {}

    def increments(self, demand: Demand) -> Size:
        return {"B": pedestals.SIZE_STEP, "Zo": pedestals.SIZE_STEP}

    def materials(self, problem: Problem) -> tuple[float, ...]:
        return problem.common["varilla_ancla"], problem.common["Dbar"]

    def steel(self, problem: Problem, size: Size, bars: Size, Zo: float) -> float:
        common = problem.common
        height = size["Df"] + problem.arguments(size, {"Zo": Zo})["Zo"] - common["rec"]
        anchors = steel_mass(size["n_anclas"] * bar_area(common["varilla_ancla"]), size["La"] + height)
        cage = members.Cage(size["a"], False, common["rec"], common["varilla"], common["estribo"])
        return float(anchors + cage.mass(bars["n_var"], bars["sep"], height))

    def layouts(self, problem: Problem, size: Size, bars: Size) -> dict[str, str]:
        common = problem.common
        return {
            "dado": layout_text(common["varilla"], count=bars["n_var"]),
            "estribos": layout_text(common["estribo"], spacing=bars["sep"]),
            "anclas": layout_text(common["varilla_ancla"], count=size["n_anclas"]),
        }
