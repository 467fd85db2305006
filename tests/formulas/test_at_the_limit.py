"""A datum exactly at a limit is within it, and a hair past it is not."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx
from support.footings import steps
from support.formulas import ABSENT, assert_refuses, assert_steps, assert_warns, case, edge

from xlgeo.checks.building.statics import PointLoad, Strip
from xlgeo.checks.line.kinds import KINDS, rock
from xlgeo.checks.piles.check import EXAMPLE_SITE
from xlgeo.methods.bearing import in_situ
from xlgeo.methods.piles import arguments as piles

HAIR = 1e-4
GROUND = {"H": 30, "gamma": 18, "E": 9000, "nu": 0.3, "qc": 5000, "N": 20}
UNIT = {"q": 100, "B": 1, "L": 1, "Df": 1}
CLAY = {"H": 40, "gamma": 18, "cu": 60, "E": 20000}
SAND = {"H": 30, "gamma": 20, "phi": 30, "Dr": 0.8, "E": 30000, "nu": 0.3}
PAD = {"P": 420, "B": 2, "L": 2, "Df": 1, "h": 0.5, "a": 0.5, "naf": "NO"}
SHAFT = {"estratos": [CLAY], "D": 1, "Lp": 8, "P": 500, "HB": 80, "HL": 60, "Zo": 0.5, "exc": 0.1, "FR": 0.7}
SHAFT |= {"fc": 25, "fy": 412, "naf": "NO"}
PILES = piles.WIND | EXAMPLE_SITE | piles.SIZE | {"naf": "NO"}
BEAM = {"L": 6, "B": 1.2, "Df": 1, "EI": 9e4, "w": 60, "barras": 6, "estratos": [GROUND | {"H": 3}]}


def ending(depth, soil=GROUND):
    """A profile that ends at that depth, and one that ends a hair above."""
    return [soil | {"H": depth}], [soil | {"H": depth - HAIR}]


WARNINGS = [
    edge("ASENT_BURLAND", UNIT, "incompresible", estratos=ending(2)),
    edge("ASENT_SCHMERT", UNIT, "incompresible", estratos=ending(3)),
    edge("REV_ZAPATA_NTC", PAD, "zona de falla", FR=0.7, estratos=ending(2.4, CLAY)),
    edge("REV_PILA", SHAFT, "1 m sobre", Zo=1.5, naf=(-0.5, -0.5 - HAIR)),
    edge(
        "ISE_ZAPATA", BEAM, "más cortas", metodo="ESTRATO", estratos=([GROUND | {"H": 2}], [GROUND | {"H": 2 + HAIR}])
    ),
    *(
        edge("ISE_ZAPATA", BEAM, "no va de 0", expansion=tuple({"x": x, "expansion": [0, 0.01, 0]} for x in pair))
        for pair in (([0.059, 3, 6], [0.061, 3, 6]), ([0, 3, 5.941], [0, 3, 5.939]), ([0, 3, 6.059], [0, 3, 6.061]))
    ),
]
REFUSALS = [
    edge("TALUD_FS", {"H": 5, "beta": 30, "naf": "NO"}, "no llegan al pie", estratos=ending(5, CLAY)),
    edge("ISE_ZAPATA", BEAM, "fila 2: x queda fuera", cargas=tuple({"x": [0, x], "P": [9, 9]} for x in (6, 6 + HAIR))),
    edge("REV_PILOTES", PILES, "más peraltada", h=0.9, ht=(0.9, 0.9 + HAIR)),
    edge("REV_PILOTES", PILES, "más bajo que el cabezal", Zc=0.5, Zo=(0.5, 0.5 - HAIR)),
]
BY_HAND = [
    case("ASENT_SCHMERT", UNIT | {"estratos": [GROUND | {"H": 3}, GROUND]}, zI=2, Es_2=ABSENT),
    case("PILA_COMP", {"estratos": [CLAY | {"H": 8.5}, CLAY | {"cu": 30}], "D": 1, "Lp": 8}, infl_p1=ABSENT),
    case("REV_PILA", SHAFT | {"Zo": 1.5, "naf": -0.5}, Zlibre=1, estado_minimos="CUMPLE"),
    # 33 spaces fill the 8.25 m of bars, and a hair more takes another tie.
    *(
        case("REV_PILA", SHAFT | {"Zo": Zo, "rec": 0.125, "sep_est": 0.25}, n_est=n)
        for Zo, n in ((0.375, 34), (0.376, 35))
    ),
]


@pytest.mark.parametrize(("function", "words", "quiet", "loud"), WARNINGS)
def test_where_a_warning_begins(function, words, quiet, loud):
    assert_warns(function, words, quiet, loud)


@pytest.mark.parametrize(("function", "words", "quiet", "loud"), REFUSALS)
def test_where_a_refusal_begins(function, words, quiet, loud):
    assert_refuses(function, words, quiet, loud)


@pytest.mark.parametrize(("function", "arguments", "expected"), BY_HAND)
def test_the_steps_by_hand(function, arguments, expected):
    assert_steps(function, arguments, expected)


def test_a_tip_on_the_top_of_a_weaker_stratum_rests_on_it():
    def warns(depth):
        return "más débil" in steps("PILA_COMP", estratos=[CLAY | {"H": depth}, CLAY | {"cu": 30}], D=1, Lp=8)["aviso"]

    assert [warns(8), warns(8 + HAIR)] == [False, True]


def test_shafts_three_diameters_apart_are_no_group():
    demand = SimpleNamespace(data={"Hagua": math.nan, "naf": 9, "socav": 0}, heights=(0.3,), leg_spacing=6)
    assert [list(KINDS["PILA"].doubts(demand, {"D": D}).values()) for D in (2, 2 + HAIR)] == [[], ["capacidad"]]


def test_clay_that_ends_where_the_anchors_begin_or_begins_where_they_end_does_not_count():
    blank = {"cu": math.nan, "c": math.nan, "phi": math.nan}
    strata = [blank | {"H": 0.5}, blank | {"H": 1.5, "cu": 60}, blank | {"H": 9}]
    spans = [(2, 5), (2 - HAIR, 5), (0, 0.5), (0, 0.5 + HAIR)]
    assert [rock._has_clay_between(strata, *span) for span in spans] == [False, True, False, True]


def test_a_rigid_base_bears_up_to_both_ends_of_its_contact():
    # A triangle of pressure from 1 m to 4 m, under a base that weighs 5 kN/m and a column at 3 m.
    strip = Strip(4, 1, 3, 0, 20, 5, [PointLoad(3, 70, 10)])
    assert list(strip.reaction(np.array([0.5, 1, 2.5, 4, 4 + HAIR]))) == [-5, -5, 25, 55, 0]
    assert list(strip._replace(first=8).reaction(np.array([1 - HAIR, 1, 1.5]))) == [-5, 3, 13]
    shear, moment = strip.forces(np.array([0.5, 2.5, 3, 4, 5]))
    assert shear == approx([-2.5, 22.5 - 12.5, 40 - 15, 0, 0])
    assert moment == approx([-0.625, 11.25 - 15.625, 80 / 3 - 22.5, 90 - 40 - 70 + 10, -10])


def test_the_tests_at_both_ends_of_the_bearing_zone_count(monkeypatch):
    monkeypatch.setattr(in_situ, "_depths", lambda profile: profile["z"])
    profile = {"z": np.array([0.5, 1, 4, 5]), "pl": np.array([50.0, 400, 900, -1]), "qc": np.full(4, 3000.0)}
    assert in_situ._pressuremeter(profile, True, 0.5, 18, 18, np.nan, 1, 3, 0)["mean"] == approx(600)
    with pytest.raises(in_situ.EntradaInvalida, match="no supera"):
        in_situ._pressuremeter(profile, True, 0.5, 18, 18, np.nan, 1, 4, 0)
    assert in_situ._cone(profile, 0.5, 4.5, 0, 2, 0.5)["mean"] == approx(3000)
    for Df, hr in ((0.5 - HAIR, 4), (0.5, 4.5 + HAIR)):
        with pytest.raises(in_situ.EntradaInvalida, match="debe cubrir"):
            in_situ._cone(profile, Df, hr, 0, 2, 0.5)
