"""The data that several methods share."""

import numpy as np

from xlgeo.audit.sweep.model import Column, Columns, Item, Names, constant, way
from xlgeo.core.units import LENGTH, NO_WATER, UNIT_WEIGHT, G

_NOT_THE_FOOTING = "columna muro viga efectivo"

B = Item(
    "B",
    "B",
    "Ancho",
    LENGTH,
    Names("B", "diametro | diametro zapata | lado menor zapata | ancho zapata | lado zapata", "B", _NOT_THE_FOOTING),
    usual=(0.3, 40),
)
L = Item("L", "L", "Largo", LENGTH, Names("L", "largo zapata", "L", _NOT_THE_FOOTING), usual=(0.3, 100))
DF = Item(
    "Df",
    "Df",
    "Profundidad de desplante",
    LENGTH,
    Names("Df D", "profundidad desplante | profundidad zapata", "Df", "freatico agua"),
    usual=(0.2, 12),
)
NAF = Item(
    "naf",
    "NAF",
    "Profundidad del nivel freático",
    LENGTH,
    # A height or a depth from the base is another datum.
    Names("NAF NF Dw Zw", "profundidad freatico | profundidad agua", "naf", "altura cota desplante base seco"),
    usual=(0.05, 1000),
)
GAMMA = Item(
    "gamma",
    "γ",
    "Peso volumétrico del suelo",
    UNIT_WEIGHT,
    Names("γ γ1 γ2 γs γm γh γt γn γr", "pesovol", "gamma", "saturado sumergido efectivo agua concreto"),
    usual=(9, 27),
)
GAMMA_SAT = Item(
    "gamma_sat",
    "γsat",
    "Peso volumétrico saturado",
    UNIT_WEIGHT,
    Names("γsat gsat", "pesovol saturado | peso saturado"),
    [way("", lambda gamma: gamma)],
    usual=(11, 27),
)
GAMMA_W = Item(
    "gamma_w",
    "γw",
    "Peso volumétrico del agua",
    UNIT_WEIGHT,
    Names("γw gw γagua", "pesovol agua", "gamma_w"),
    [constant(G), constant(10, "γw = 10 kN/m³")],
    usual=(9.7, 10.3),
)
SUBMERGED = Item(
    "gamma_sum",
    "γ'",
    "Peso volumétrico sumergido",
    UNIT_WEIGHT,
    Names("γ' γsum γsub γb", "pesovol sumergido | peso sumergido suelo", unless="concreto"),
    [way("", lambda gamma_sat, gamma_w: gamma_sat - gamma_w)],
    "γsat − γw",
    usual=(3, 14),
)
WATER = Item(
    "water",
    "NAF",
    "Nivel del agua",
    LENGTH,
    ways=[
        way("", lambda naf: naf),
        constant(NO_WATER, "", without="naf gamma_sat"),
        constant(0, "suelo sumergido", without="naf"),
        way("agua en el desplante", lambda Df: Df, without="naf"),
    ],
    hidden=True,
)
STRIP = np.nan  # the length of a strip


def is_odd(data: Columns) -> Column:
    """The rows that a form need not be ready for."""
    return (data["L"] < data["B"]) | (data["gamma_sat"] < data["gamma"]) | (data["naf"] < 0) | (data["B"] <= 0)
