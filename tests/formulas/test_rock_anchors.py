"""Anchors in rock: the methods and their whole check."""

from math import pi, sqrt

import pytest
from support.footings import steps
from support.formulas import (
    ABSENT,
    G,
    assert_refuses,
    assert_steps,
    assert_warns,
    bar,
    case,
    edge,
    tan,
)

import xlgeo
from xlgeo.checks.rock.check import POLE

ROCK = {"P": -800, "HB": 40, "HL": 30, "B": 1.65, "h": 0.3, "Df": 0.3, "a": 0.8, "Zo": 1.25, "exc": 0, "qa": 2500}
ROCK |= {"n_anclas": 12, "Ta": 170, "fc": 25, "fy": 412, "La": 4.5, "Zmin": 1.5, "naf": "NO"}
ANCHORS = {"P": -900, "MB": 0, "ML": 0, "B": 2, "n_anclas": 4}
FLARE = 0.425 * sqrt(3) - 0.3
FOOT = 0.8 + 2 * FLARE / sqrt(3)
VOLUME = 1.65**2 * 0.3 + 0.64 * (1.25 - FLARE) + FLARE * (0.64 + 0.8 * FOOT + FOOT**2) / 3
BLOCK = 2.4 * G * VOLUME
CORE = 0.8 - 2 * 0.0627 - 0.01905
DEPTH = (0.8 + CORE) / 2
# Twelve anchors: four at 0.725 m from the axis on each side, and four at a third of that.
WORST = 100 + 1.5 * 98 * 0.725 / (8 * 0.725**2 + 4 * (0.725 / 3) ** 2)
RADIUS = 4.5 * tan(30)


BY_HAND = [
    case(
        "REV_ROCA",
        ROCK | {"n_varillas": 16, "sep_est": 0.2},
        Wc=BLOCK,
        FCarga=1.5,
        T_cono=1200 + 2 * 84 / 1.65,
        Tmax_anc=WORST,
        FS_anclas=1.5 * 170 / WORST,
        s_anclas=1.45 / 3,
        borde_min=0.0877,
        r_altura=1.5 / 1.55,
        long_barreno=54,
        nucleo=CORE,
        d_dado=DEPTH,
        rho_w_est=16 * bar(6) / (8000 * DEPTH) / 3,
        Av_est=2 * bar(4),
        Vcr_est=0.75 * (850 - 880 / 0.64 / 6) * 0.8 * DEPTH,
        n_est=9,
        Zlibre=1.25,
        r_factores=1,
        Mcab=0,
        estado_capacidad="NO APLICA",
        estado_esbeltez="NO APLICA",
        Ar_grupo=ABSENT,
        Wc_sum=ABSENT,
    ),
    case("REV_ROCA", ROCK | {"Zmin": None}, Zreq=412 * 0.0254 / 8.25 + 0.05),
    case("REV_ROCA", ROCK | {"Zmin": None, "varilla_ancla": 4}, Zreq=0.3 + FLARE),
    case("REV_ROCA", ROCK | {"Zmin": 1.55}, estado_altura="CUMPLE", r_altura=1),
    case("REV_ROCA", ROCK | {"n_varillas": 48}, r_acero=48 * 0.05905 / (4 * CORE)),
    case(
        "REV_ROCA",
        ROCK | {"P": -300, "varilla": 8},
        As=2 * 1.4 / 412 * 8000 * (DEPTH - 0.003175) + 330 / 37.08,
        n_var=12,
    ),
    case(
        "REV_ROCA",
        ROCK | {"P": 800},
        r_capacidad=1.1 * ((800 + BLOCK) / 1.65**2 + 6 * 98 / 1.65**3) / 2500,
        FS_capacidad=2500 / ((800 + BLOCK) / 1.65**2 + 6 * 98 / 1.65**3),
        r_anclas=0,
        FS_anclas=ABSENT,
        estado_cono="NO APLICA",
        Vcr_est=0.75 * 850 * 0.8 * DEPTH,
    ),
    case(
        "REV_ROCA",
        ROCK | {"P": 0, "HB": 0, "HL": 0},
        estado_esbeltez="NO APLICA",
        FS_apoyo=ABSENT,
        estado_cono="NO APLICA",
        FCarga=1.1,
    ),
    case("REV_ROCA", ROCK | {"P": 800, "HB": 0, "HL": 0, "MB": 400, "Er": 5e6}, T_cono=0),
    case("REV_ROCA", ROCK | {"naf": 0.1}, Wc_sum=BLOCK - G * 1.65**2 * 0.2, hw_sum_una=4.5),
    case("REV_ROCA", ROCK | {"naf": 0.8}, hw_sum_una=4, Wr_una=G * pi / 9 * (2.5 * 4.5**3 - 4**3)),
    case(
        "REV_ROCA",
        ROCK | {"ft_roca": 0.5},
        Ar_grupo=1.45**2 + 4 * 1.45 * RADIUS + pi * RADIUS**2,
        Rr_una=pi * RADIUS**2 * (2.5 * G * 1.5 + 0.5),
    ),
    case(
        "REV_ROCA",
        ROCK | {"ft_roca": 20, "B": 3.2, "La": 1.2 * sqrt(3), "Zo": 2.2},
        Ar_grupo=9 + 14.4 + 1.44 * pi - 0.36,
        Vn_grupo=(27 - 0.216) / (6 * tan(30)),
    ),
    # The cones of this ring meet over its centre.
    case(
        "REV_ROCA",
        ROCK,
        Vn_grupo=1.45**3 / (6 * tan(30)),
        Vr_grupo=4.5 * (1.45**2 + 2.9 * RADIUS + pi * RADIUS**2 / 3) - 1.45**3 / (6 * tan(30)),
    ),
    case("REV_ROCA", ROCK | {"talud": 25}, h_apoyo=0.001),  # the slope uncovers the whole face
    case("REV_ROCA", ROCK | {"h": 0.9}, ht=0, area_cimbra=3.2 * 0.65 + 4 * 1.65 * 0.6, h_apoyo=0.3),
    case("REV_ROCA", ROCK | {"Zo": 0.3}, Zd=0, at=0.8 + 0.6 / sqrt(3)),
    case("REV_ROCA", ROCK | {"metodo": "CAMARENA"}, qR=3250, estado_factores="NO APLICA", FCarga=1.1),
    case("REV_ROCA", ROCK | {"vegetal": 0.5, "naf": -0.4}, Zlibre=0.75),
    case("REV_ROCA", ROCK | {"vegetal": 0.4, "naf": -0.5}, Zlibre=0.75),
    case(
        "REV_ROCA",
        POLE,
        d_dado=1.28,
        area_cimbra=pi * 1.6 * (1.7 - sqrt(0.75)) + 2 * (4.2 - 0.8 / sqrt(3)) * (1 - 0.8 / sqrt(3)),
    ),
    case("ANCLA_TMAX", ANCHORS | {"P": 0.5}, Tmax=0, Tm=ABSENT),
    # Ten anchors: four on each of two sides, at 0.9 m and 0.3 m from the axis, and two on the axis.
    case("ANCLA_TMAX", ANCHORS | {"n_anclas": 10, "MB": 50}, n_f=4, Ia=2 * 0.81 + 4 * (0.81 + 0.09)),
    case("ANCLA_TMAX", ANCHORS | {"n_anclas": 8, "MB": 50}, n_f=3, Ia=6 * 0.81),
    case(
        "ANCLA_TMAX", ANCHORS | {"P": 600, "MB": 210, "Er": 5e6}, Tmax=0
    ),  # the anchors stay under the rock that bears
    case("ROCA_PRES", ANCHORS | {"P": 600, "MB": 210, "Er": 5e6}, q=2 * 600 / (2 * 1.95), Ac=2 * 1.95),
    case("ANCLA_TMAX", ANCHORS | {"P": -0.5}, Tmax=0.125),
    case("ANCLA_TMAX", ANCHORS | {"P": 600, "MB": 150, "ML": 49, "Er": 5e6}, Tmax=0, n=ABSENT),
    case("ROCA_PRES", ANCHORS, q=0),
    # With one-way bending the rock bears on a depth x, where B x²/2 = n As (1.9 − x) under no axial load.
    case(
        "ROCA_PRES",
        ANCHORS | {"P": 0, "MB": 500, "Er": 5e6},
        Ac=sqrt((80e-4 * bar(8)) ** 2 + 7.6 * 80e-4 * bar(8)) - 80e-4 * bar(8),
    ),
]
WARNINGS = [
    edge("REV_ROCA", ROCK, "se limita", Ta=(188, 188.3)),  # 0.9 As fy = 187.9 kN
    edge("REV_ROCA", ROCK, "de mortero", Dbar=(0.0355, 0.0353)),
    # Twenty anchors of an inch take 1.016 m of the pedestal's perimeter, inside its cover.
    edge("REV_ROCA", ROCK, "dentro del dado", n_anclas=20, a=(0.355, 0.353)),
    edge("REV_ROCA", ROCK, "dentro del dado", n_anclas=20, soporta="POSTE", a=(0.424, 0.423)),
    edge("REV_ROCA", ROCK, "es baja", qa=(246, 244)),
    edge("REV_ROCA", ROCK, "20 cm", Df=(0.2, 0.19)),
    edge("ANCLA_TMAX", ANCHORS, "se despega", P=600, MB=150, ML=(49, 51)),
]
REFUSALS = [
    edge("REV_ROCA", ROCK, "fuera del dado", exc=(0.39, 0.4), Er=5e6),
    *(edge("REV_ROCA", ROCK, "su mitad", d=pair) for pair in ((0.41, 0.4), (0.79, 0.8))),
    edge("REV_ROCA", ROCK, "más ancho", a=(1.65, 1.7)),
    edge("REV_ROCA", ROCK, "más alta", h=(1.55, 1.6)),
    edge("REV_ROCA", ROCK, "no deja lugar", a=0.4, rec=(0.137, 0.139)),  # the cage is 0.2 a at 0.1378
    edge("ANCLA_ADM", {"La": 3, "tau": 300}, "no cabe", Dbar=(0.026, 0.025)),
    edge("ANCLA_TMAX", ANCHORS, "mitad", borde=(0.99, 1)),
    *(edge("ANCLA_TMAX", ANCHORS, "Falta Er", P=100, **{x: (99, 101)}) for x in ("MB", "ML")),
    edge("ANCLA_TMAX", ANCHORS, "Falta Er", MB=(809, 811)),  # M · 0.9/3.24 against 225
    edge("ROCA_STUB", {"Ls": 1.5, "ala": 0.15, "alfa_pata": 80}, "fuera del ala", xc=(0.15, 0.16)),
]


def test_a_sizing_gives_the_quantities_of_its_check():
    site = {name: ROCK[name] for name in ("a", "exc", "qa", "Ta", "fc", "fy")}
    found = {name: x[0] for name, x in xlgeo.dim_roca([{"P": -20, "HB": 0, "HL": 0}], **site).items()}
    size = {"B": 0.8, "h": 0.3, "Df": 0.3, "Zo": 1.05, "n_anclas": 4, "La": 3}  # Ld + rec = 1.32 m
    assert {name: found[name] for name in size} == pytest.approx(size)
    assert found["peso_acero"] == pytest.approx(steps("REV_ROCA", P=-20, HB=0, HL=0, **size, **site)["peso_acero"])


@pytest.mark.parametrize("count", [6, 10, 18, 20])
def test_a_cracked_base_has_the_same_forces_either_way_round(count):
    base = ANCHORS | {"n_anclas": count, "P": -100, "Er": 5e6}
    assert xlgeo.ancla_tmax(**base | {"MB": 600, "ML": 90}) == pytest.approx(
        xlgeo.ancla_tmax(**base | {"MB": 90, "ML": 600})
    )


def test_a_sizing_goes_up_to_twenty_anchors():
    site = {"a": 1.4, "exc": 0, "qa": 2500, "Ta": 40, "fc": 25, "fy": 412, "B_max": 1.5, "La_max": 4}
    assert xlgeo.dim_roca([{"P": -500, "HB": 0, "HL": 0}], **site)["n_anclas"] == [20]  # 750 kN are 18.75 anchors


@pytest.mark.parametrize(("function", "arguments", "expected"), BY_HAND)
def test_the_steps_by_hand(function, arguments, expected):
    assert_steps(function, arguments, expected)


@pytest.mark.parametrize(("function", "words", "quiet", "loud"), WARNINGS)
def test_where_a_warning_begins(function, words, quiet, loud):
    assert_warns(function, words, quiet, loud)


@pytest.mark.parametrize(("function", "words", "quiet", "loud"), REFUSALS)
def test_where_a_refusal_begins(function, words, quiet, loud):
    assert_refuses(function, words, quiet, loud)


@pytest.mark.parametrize(("placed", "counted"), [(8, 8), (10, 8), (11, 8), (12, 12), (15, 12), (16, 16)])
def test_the_bars_of_a_square_pedestal_count_by_fours(placed, counted):
    needed = 2 * 1.4 / 412 * 8000 * (DEPTH - 0.003175) + 330 / 37.08
    arguments = ROCK | {"P": -300, "varilla": 8, "n_varillas": placed}
    assert_steps("REV_ROCA", arguments, {"n_var": placed, "r_acero": needed / (counted * bar(8))})


def test_a_square_pedestal_fails_with_more_steel_than_the_code_allows():
    arguments = ROCK | {"P": -100, "a": 0.6, "varilla": 12, "norma": "NSR10", "Er": 5e6}  # 4 % is 144 cm², or 12.6 bars
    assert_steps("REV_ROCA", arguments | {"n_varillas": 12}, {"estado_acero": "CUMPLE"})
    assert_steps("REV_ROCA", arguments | {"n_varillas": 13}, {"r_acero": 13 * bar(12) / 144})
