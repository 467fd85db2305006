"""Rarer branches: weak soils, tiny loads, and limits that are only just passed."""

from math import sqrt

import pytest
from support.footings import steps
from support.formulas import ABSENT, G, assert_refuses, assert_steps, assert_warns, bar, case, edge, spy, tan

from xlgeo import EntradaInvalida
from xlgeo.checks.slab.plate import Slab
from xlgeo.methods.concrete import notation

SAND = {"H": 30, "gamma": 20, "phi": 30, "Dr": 0.8, "E": 30000, "nu": 0.3}
CLAY = {"H": 30, "gamma": 20, "cu": 60, "Eu": 15000, "mv": 1e-4}
# Concrete as heavy as the soil: the footing and its fill weigh 80 kN.
EC7 = {"P": 420, "B": 2, "L": 2, "Df": 1, "h": 0.5, "a": 0.5, "gamma_c": 20, "estratos": [SAND], "naf": "NO"}
NTC = EC7 | {"FR": 0.7}
SLAB = NTC | {"fc": 25, "fy": 400, "FCarga": 1.5, "rec": 0.0746, "varilla": 8}  # d = 0.4, and 9 cm²/m at least
SHAFT = {"estratos": [SAND], "D": 1, "Lp": 8, "P": 500, "HB": 0, "HL": 0, "Zo": 0.5, "exc": 0, "FR": 0.7}
SHAFT |= {"fc": 25, "fy": 412, "naf": "NO"}


QUAKE = {"amax": 0.25, "Mw": 7.5, "naf": 4}


def log(*depths, **changes):
    return [{"z": z, "N": 10, "gamma": 18, "suelo": "ARENA", "FC": 5} | changes for z in depths]


BY_HAND = [
    case(
        "QULT_MEYERHOF",
        {"c": 0, "phi": 30, "gamma": 18, "B": 2, "Df": 1},
        qg=18 * 17.4011 * tan(42) * (1 + 0.05 * sqrt(3)),
    ),
    case("LICUACION_PERFIL", QUAKE | {"sondeo": log(0.5) + log(3, 6, gamma=20)}, sigma_1=9, sigma_2=59, sigma_3=119),
    case("REV_ZAPATA_EC7", EC7 | {"estratos": [SAND | {"phi": 1}]}, phi_d=1, c_d=0),
    case("REV_ZAPATA_EC7", EC7 | {"HB": 0.5}, r_deslizamiento=1.1 * 0.675 / (400 * tan(30))),
    case("REV_ZAPATA_EC7", EC7 | {"P": 0.5, "gamma_G": 1.5}, Vd_max=1.5 * 80.5, Vd_min=80.5),
    case("REV_ZAPATA_NTC", NTC | {"HB": 0.3, "MB": -0.3}, MsB=0, HsB=0.3, Vd_min=450),
    case("REV_ZAPATA_NTC", NTC | {"MB": 0.5}, Vd_min=450, r_deslizamiento=0),
    case("REV_ZAPATA_NTC", NTC | {"ML": 0.5}, Vd_min=450, r_deslizamiento=0),
    case("REV_ZAPATA_NTC", NTC | {"MB": 40, "MBq": -10, "ML": 30, "MLq": 10}, MsB=40, MsL=40, f_perm=50 / sqrt(3200)),
    case("REV_ZAPATA_NTC", NTC | {"Pq": 50, "naf": 0.5, "MB": 20}, QFc=1.4 * 512.5 + 1.1 * 37.5, eB=20 / (550 - 2 * G)),
    case("REV_ZAPATA_NTC", SLAB | {"armado": "#8 @ 46"}, r_armado=46 / 45),
    case("REV_ZAPATA_NTC", SLAB | {"armado": "#8 @ 44"}, r_armado=9 * 0.44 / bar(8)),
    case("REV_ZAPATA_NTC", SLAB | {"rec": 0.025}, r_separacion=1.2),
    case("REV_ZAPATA_NTC", SLAB | {"a": 0.3}, remate_B="RECTO"),
    case("REV_ZAPATA_NTC", SLAB | {"P": 2}, Vu_pz=0.75 * 3.19),
    case("REV_PILA", SHAFT | {"MB": 0.5}, M0=0.55, Mmax=0.55),
    case("REV_PILA", SHAFT | {"socav": 1}, r_lateral=0, Mmax=ABSENT),
]
WARNINGS = [
    # A tenth of the pressure is left 2.09 widths under the centre of a square.
    edge(
        "ASENT_ESTRATOS",
        {"q": 100, "B": 0.3, "L": 0.3, "Df": 1},
        "10 %",
        estratos=([SAND | {"H": 1.65}], [SAND | {"H": 1.6}]),
    ),
    edge("LICUACION_PERFIL", QUAKE, "La grava", sondeo=(log(6), log(6, suelo="GRAVA"))),
    edge("LICUACION_PERFIL", QUAKE, "Falta FC", sondeo=(log(3.9, FC=None), log(4, FC=None))),
    *(
        edge("REV_PILA", SHAFT, "Falta E del", estratos=([soil], [soil | {"E": None}]))
        for soil in (SAND | {"phi": 1}, {"H": 30, "gamma": 18, "cu": 0.5, "E": 900})
    ),
    edge("REV_ZAPATA_EC7", EC7, "largo plazo", estratos=([CLAY | {"phi": 1}], [CLAY | {"phi": 0}])),
    edge("REV_ZAPATA_NTC", NTC, "licue", estratos=[SAND | {"phi": 1, "Dr": 0.3}], sismo=(False, True)),
    edge("REV_ZAPATA_NTC", SLAB, "octavos", norma="EC2", varilla=(11, 12)),
    edge("REV_ZAPATA_NTC", SLAB, "al menos 3 cm", rec=(0.03, 0.029)),
]
REFUSALS = [
    edge("LICUACION_PERFIL", QUAKE, "peso del agua", sondeo=log(3, gamma=9), naf_sismo=5, naf=(3.1, 2.9)),
    edge("LICUACION_PERFIL", QUAKE, "peso del agua", sondeo=log(3, gamma=9), naf_sismo=(3.1, 2.9)),
    edge("REV_ZAPATA_NTC", SLAB, "peralte útil", h=(0.151, 0.149)),
    edge("REV_ZAPATA_NTC", SLAB, "no deja lugar", B=0.3, a=0.2, L=0.3, armado="2 #8", rec=(0.137, 0.138)),
]


@pytest.mark.parametrize(("function", "arguments", "expected"), BY_HAND)
def test_the_steps_by_hand(function, arguments, expected):
    assert_steps(function, arguments, expected)


@pytest.mark.parametrize(("function", "words", "quiet", "loud"), WARNINGS)
def test_where_a_warning_begins(function, words, quiet, loud):
    assert_warns(function, words, quiet, loud)


@pytest.mark.parametrize(("function", "words", "quiet", "loud"), REFUSALS)
def test_where_a_refusal_begins(function, words, quiet, loud):
    assert_refuses(function, words, quiet, loud)


def test_two_lower_strata_answer_by_the_worse():
    strata = [SAND | {"H": 1.5}, SAND | {"H": 1, "phi": 22}, SAND | {"phi": 28}]
    found = steps("REV_ZAPATA_EC7", **EC7 | {"estratos": strata})
    assert found["r_estrato"] == found["r_estrato_2"] > found["r_estrato_3"] > 0


def test_a_shaft_just_too_short_and_just_long_enough_turn_alike():
    # In sand with no lever, the shear vanishes where H = 3 Kp γ D z²/2, and the shaft holds H = (∛2 − 1) 90 L².
    most = 0.7 * (2 ** (1 / 3) - 1) * 90 * 64 / 1.1
    for share in (0.9, 1.1):
        found = steps("REV_PILA", **SHAFT | {"Zo": 0, "HB": share * most})
        assert found["r_lateral"] == pytest.approx(share)
        assert found["zM"] == pytest.approx(8 * sqrt(min(share, 1) * (2 ** (1 / 3) - 1)))
        assert ("Lmin" in found) == (share < 1)


def test_the_blows_of_a_liquefaction_profile_are_those_of_its_boring():
    # The rods stand 2 m over the ground, and the boring was made under free water.
    data = {"sondeo": log(3.5, FC=None), "naf": -0.5, "Zo": 2}
    found = steps("LICUACION_PERFIL", **QUAKE | data, naf_sismo=1)
    assert found["N1_60_1"] == pytest.approx(steps("SPT_PERFIL", **data)["N1_60_1"])
    assert found["N1_60cs_1"] == pytest.approx(found["N1_60_1"])
    deep = steps("LICUACION_PERFIL", **QUAKE | data | {"sondeo": log(11)}, naf_sismo=1)
    assert deep["N1_60_1"] == pytest.approx(10 * sqrt(101.325 / (11 * (18 - G))), rel=0.02)


def test_a_correlation_names_only_the_tests_that_it_does_not_use():
    assert "no interviene" not in steps("MODULO_E", metodo="DMT ARENA", ED=9000)["aviso"]
    assert "no interviene" in steps("MODULO_E", metodo="DMT ARENA", ED=9000, N=12)["aviso"]


@pytest.mark.parametrize(
    ("typed", "layout"),
    [
        ("#2.5 @ 0.99", (2.5, 0.99, None)),
        ("#4 @ 1", (4, 0.01, None)),
        ("#4 @ 99", (4, 0.99, None)),
        ("#4 @ 100", (4, 0.1, None)),
        ("#4 @ 2 m", (4, 2, None)),
        ("2 #12", (12, None, 2)),
        ("500 Ø6", (6 / 3.175, None, 500)),
        ("4 Ø40", (40 / 3.175, None, 4)),
        ("Ø15.93 @ 20", (5, 0.2, None)),
    ],
)
def test_bars_at_the_ends_of_what_can_be_written(typed, layout):
    found = notation.read_layout(typed)
    assert (found.bar, found.spacing, found.count) == pytest.approx(layout)


@pytest.mark.parametrize(
    "typed", ["#4 @ 0.009", "#4 @ 2.01 m", "1 #4", "501 #4", "4 Ø5", "4 Ø41", "Ø15.94 @ 20", "4 #13"]
)
def test_bars_just_past_those_ends(typed):
    with pytest.raises(EntradaInvalida):
        notation.read_layout(typed)


def test_which_numbers_are_bars():
    assert [bool(notation.is_a_bar(x)) for x in (4, 2.5, 3.125, 16 / 3.175, 16.01 / 3.175)] == [1, 1, 0, 1, 0]


def test_the_steel_added_against_punching_counts_for_shear(monkeypatch):
    calls = spy(monkeypatch, Slab, "shear")
    found = steps("REV_ZAPATA_NTC", **SLAB | {"P": 1300, "norma": "NTC2023"})
    least = 5 * (1950 * 3.19 / 4 / 1440) * 360 / (400 * 0.75 * 40)  # cm²/cm, which is more than bending needs
    assert (found["As_B"], calls[0]["rho"]) == pytest.approx((200 * least, least / 40))


@pytest.mark.parametrize(("P", "pulled"), [(-20, True), (20, False)])
def test_a_slab_knows_whether_its_column_pulls(monkeypatch, P, pulled):
    calls = spy(monkeypatch, Slab, "punching")
    steps("REV_ZAPATA_NTC", **SLAB | {"P": P})
    assert calls[0]["self"].pulled == pulled
