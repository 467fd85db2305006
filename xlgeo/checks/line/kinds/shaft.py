"""Drilled shafts in a line."""

from typing import Any

import numpy as np

from xlgeo.checks import members
from xlgeo.checks.line.kind import Demand, Kind, Size, column_of
from xlgeo.checks.search import Columns, Problem
from xlgeo.checks.shaft import search as shafts
from xlgeo.checks.shaft.check import rev_pila
from xlgeo.checks.shaft.sizing import dim_pila
from xlgeo.core.kernel import EntradaInvalida, given
from xlgeo.methods.concrete.notation import layout_text
from xlgeo.methods.strata import TOLERANCE

_SHARED = "exc FR fc fy norma gamma_c estribo naf socav talud vegetal zn Hagua omitir"


class Shafts(Kind):
    name, noun, prefix = "PILA", "pila", "P"
    aliases = ("pilas",)
    check = rev_pila
    checks_stub = False
    dimensions = ("D", "Lp")
    bars = {"n_var": np.max, "sep": np.min}
    shown_as = {"n_var": "n_dado", "sep": "sep_est"}
    priced_as = {
        "vol_concreto": "CONCRETO",
        "vol_excavacion": "PERFORACION",
        "area_cimbra": "CIMBRA",
        "peso_acero": "ACERO",
    }
    structure_columns = {
        "exc": column_of(dim_pila, "exc", blank="solo hace falta en pilas y en roca"),
        "D_min": column_of(dim_pila, "D_min", help="Diámetro mínimo de la pila, que aloje el stub"),
    }
    zone_columns = {
        "D_max": column_of(dim_pila, "D_max", help="Diámetro máximo de las pilas"),
        "Lp_max": column_of(dim_pila, "Lp_max", help="Longitud máxima de pilas y pilotes"),
        "zn": column_of(dim_pila, "zn"),
        "Hagua": column_of(dim_pila, "Hagua"),
        "s_pila": column_of(dim_pila, "s_ext", help="Asentamiento por consolidación de pilas y pilotes", synonyms=()),
        "varilla_pila": column_of(dim_pila, "varilla", help="Número de la varilla de las pilas", synonyms=()),
    }

    def problem(self, demand: Demand) -> Problem:
        demand.require("exc", "FR")
        estratos = demand.profile(rev_pila)
        if estratos is None:
            raise EntradaInvalida("Faltan los estratos de la zona, en perfiles.")
        common = {name: demand.data[name] for name in _SHARED.split()}
        common |= {"estratos": estratos, "s_ext": demand.data["s_pila"], "varilla": demand.data["varilla_pila"]}
        return shafts.problem_of(demand.member_cases(), common)

    def cheapest(self, demand: Demand, problem: Problem) -> Size:
        grid = shafts.Grid(*(float(demand.data[name]) for name in shafts.Grid._fields))
        return self.for_every_leg(problem, lambda level: shafts.cheapest(level, grid))

    def admits(self, demand: Demand, sizes: Columns) -> Any:
        data = demand.data
        return (sizes["D"] >= data["D_min"]) & (sizes["D"] <= data["D_max"]) & (sizes["Lp"] <= data["Lp_max"])

    def doubts(self, demand: Demand, size: Size) -> dict[str, str]:
        data = demand.data
        in_river = given(data["Hagua"]) or (data["naf"] < 0 and data["socav"] > 0)
        doubts = {}
        if in_river and len(demand.heights) > 1:
            doubts["el diseño de las trabes de liga (JA100 §8 las pide en un cauce)"] = "minimos"
        if 3 * size["D"] > demand.leg_spacing + TOLERANCE:
            doubts["el efecto de grupo (JA100 §7.3 pide 3 D entre pilas)"] = "capacidad"
        return doubts

    def increments(self, demand: Demand) -> Size:
        return {"D": shafts.DIAMETER_STEP, "Lp": shafts.LENGTH_STEP}

    def materials(self, problem: Problem) -> tuple[float, ...]:
        return (problem.common["varilla"],)

    def steel(self, problem: Problem, size: Size, bars: Size, Zo: float) -> float:
        common = problem.common
        cage = members.Cage(size["D"], True, common["rec"], common["varilla"], common["estribo"])
        return float(cage.mass(bars["n_var"], bars["sep"], size["Lp"] + Zo - common["rec"]))

    def layouts(self, problem: Problem, size: Size, bars: Size) -> dict[str, str]:
        return {
            "dado": layout_text(problem.common["varilla"], count=bars["n_var"]),
            "estribos": layout_text(problem.common["estribo"], spacing=bars["sep"]),
        }
