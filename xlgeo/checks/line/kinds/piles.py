"""Cast piles, with their caps and tie beams, in a line."""

from collections.abc import Collection, Mapping
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from xlgeo.checks import search
from xlgeo.checks.line.kind import Demand, Kind, Size, column_of
from xlgeo.checks.piles import quantities
from xlgeo.checks.piles import search as piles
from xlgeo.checks.piles.check import rev_pilotes
from xlgeo.checks.piles.sizing import dim_pilotes
from xlgeo.checks.search import Columns, Problem
from xlgeo.core.kernel import EntradaInvalida
from xlgeo.methods.concrete.notation import layout_text
from xlgeo.methods.piles.arguments import LEGS
from xlgeo.methods.piles.layout import parts_of
from xlgeo.methods.towers.legs import along_thrust

_SHARED = "AB AL a exc ala Ls FR fc fy norma gamma_c estribo naf socav vegetal zn Hagua omitir"
_OWN = ("P", "HB", "HL", "cuadrante")  # the columns of one leg; the schedule shows those of leg 1


class _Wind(NamedTuple):
    title: str
    across: str  # the shear that does not follow it
    shares: tuple[float, ...]  # of each leg: 1 if it is the most compressed, 0 if it is the most pulled


_WINDS = (
    _Wind("en diagonal", "", (1, 0.5, 0, 0.5)),
    _Wind("según B", "HL", (1, 0, 0, 1)),
    _Wind("según L", "HB", (1, 1, 0, 0)),
)
_SHEARS = {"mayores": np.max, "menores": np.min}  # a small shear does less to relieve an eccentric load
_TOWER_CASES = list(product(_SHEARS, _WINDS))


def four_legs(cases: Columns) -> dict[str, Any]:
    """Six cases of the whole tower, in its axes, from the envelopes of one leg in compression and in tension.

    Along the wind all four shears add. Across a wind on one face, each leg keeps its own thrust, for the beams to take.
    """
    P, HB, HL, quadrant = (cases[name].astype(float) for name in _OWN)
    thrusts = dict(zip(("HB", "HL"), along_thrust(P, HB, HL, quadrant), strict=True))
    pushed, pulled = (rows if rows.any() else ~rows for rows in (P >= 0, P < 0))
    found = []
    for size, wind in _TOWER_CASES:
        case = {}
        for leg, share in zip(LEGS, wind.shares, strict=True):
            case[f"P{leg}"] = load = share * P.max() + (1 - share) * P.min()
            for axis, (name, H) in enumerate(thrusts.items()):
                shear = share * _SHEARS[size](H[pushed]) + (1 - share) * _SHEARS[size](H[pulled])
                if name == wind.across:
                    shear = along_thrust(load, shear, shear, np.float64(leg))[axis]
                case[f"{name}{leg}"] = float(shear)
        shown = {name: case[f"{name}1"] for name in ("P", "HB", "HL")} | {"cuadrante": 1.0}
        found.append(search.as_columns(case | shown))
    return search.joined(found)


class _TowerProblem(Problem):
    def arguments(self, sizes: Columns, cases: Columns) -> dict[str, Any]:
        return super().arguments(sizes, {name: column for name, column in cases.items() if name not in _OWN})


class Piles(Kind):
    name, noun, prefix = "PILOTES", "cimentación de pilotes", "PT"
    aliases = ("pilote",)
    check = rev_pilotes
    dimensions = piles.DIMENSIONS
    bars = quantities.STRICTEST
    shown_as = {"n_var_dado": "n_dado", "sep_dado": "sep_est"}
    priced_as = {
        "vol_concreto": "CONCRETO",
        "vol_perforacion": "PERFORACION",
        "vol_excavacion": "EXCAVACION",
        "area_cimbra": "CIMBRA",
        "peso_acero": "ACERO",
    }
    structure_columns = {
        "AB": column_of(dim_pilotes, "AB", blank="hace falta con pilotes; sin ella no se revisan los traslapes"),
        "AL": column_of(dim_pilotes, "AL"),
    }
    zone_columns = {
        "pilote_min": column_of(dim_pilotes, "D_min", help="Diámetro mínimo de los pilotes"),
        "pilote_max": column_of(dim_pilotes, "D_max", help="Diámetro máximo de los pilotes"),
    }

    def problem(self, demand: Demand) -> Problem:
        data = demand.data
        demand.require("AB", "FR")
        if len(demand.heights) != len(LEGS):
            raise EntradaInvalida("Los pilotes con trabes de liga son para torres de cuatro patas.")
        if data["talud"] > 0:
            raise EntradaInvalida("El marco de los pilotes supone terreno plano, y la estructura tiene talud.")
        estratos = demand.profile(rev_pilotes)
        if estratos is None:
            raise EntradaInvalida("Faltan los estratos de la zona, en perfiles.")
        common = {name: data[name] for name in _SHARED.split()} | {"ejes": "TORRE", "estratos": estratos}
        common |= {"s_ext": data["s_pila"], "varilla": data["varilla_dado"], "varilla_cab": data["varilla"]}
        return _TowerProblem(*piles.problem_of(search.for_each(four_legs(demand.cases), "Zo", demand.heights), common))

    def cheapest(self, demand: Demand, problem: Problem) -> Size:
        data = demand.data
        return piles.cheapest(problem, piles.Grid(data["pilote_min"], data["pilote_max"], data["Lp_max"])).size

    def admits(self, demand: Demand, sizes: Columns) -> Any:
        data = demand.data
        within = (sizes["D"] >= data["pilote_min"]) & (sizes["D"] <= data["pilote_max"])
        return within & (sizes["Lp"] <= data["Lp_max"]) & (sizes["ht"] <= sizes["h"])

    def increments(self, demand: Demand) -> Size:
        return {"Lp": piles.LENGTH_STEP}

    def materials(self, problem: Problem) -> tuple[float, ...]:
        return (problem.common["a"],)

    def telling(self, problem: Problem) -> Collection[int]:
        return piles.telling(problem)

    def case_name(self, demand: Demand, row: int) -> str:
        size, wind = _TOWER_CASES[row % len(_TOWER_CASES)]
        return f"Envolvente {wind.title}, con los cortantes {size}"

    def derived(self, problem: Problem, size: Size) -> Mapping[str, float]:
        layout = piles.layout_of(problem.inputs(size, 0))
        return {"B": float(parts_of(layout).B), "a_dado": float(layout.a)}

    def steel(self, problem: Problem, size: Size, bars: Size, Zo: float) -> float:
        layout = piles.layout_of({**problem.common, **size, "Zo": Zo})
        return float(quantities.steel(layout, parts_of(layout), bars, problem.common))

    def layouts(self, problem: Problem, size: Size, bars: Size) -> dict[str, str]:
        upright, level, tie = (problem.common[name] for name in ("varilla", "varilla_cab", "estribo"))
        bottom, top = (layout_text(level, count=bars[name]) for name in ("n_inf_tr", "n_sup_tr"))
        return {
            "inferior": layout_text(level, spacing=bars["sep_inf"]),
            "superior": layout_text(level, spacing=bars["sep_sup"]),
            "dado": layout_text(upright, count=bars["n_var_dado"]),
            "estribos": layout_text(tie, spacing=bars["sep_dado"]),
            "pilotes": f"{layout_text(upright, count=bars['n_var'])}; E {layout_text(tie, spacing=bars['sep'])}",
            "trabes": f"inf. {bottom}; sup. {top}; E {layout_text(tie, spacing=bars['sep_col_est_tr'])}",
        }
