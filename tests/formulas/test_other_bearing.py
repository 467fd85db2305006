"""Bearing from field tests, on rock, on clays and by the codes' clauses."""

from math import exp, pi, radians, sqrt

import pytest
from support.formulas import (
    ABSENT,
    UNCONFIRMED,
    G,
    assert_refuses,
    assert_steps,
    assert_warns,
    case,
    edge,
    tan,
)

SPT, GUIDE = {"N": 20, "B": 2, "Df": 1}, {"N": 20, "B": 2, "Df": 1, "metodo": "GUIA"}
MAT = {"N": 20, "metodo": "CRITERIOS"}
ROCK = {"RCS": 16, "grupo": "1", "meteorizacion": "I", "RQD": 64}
TSF = 95.7605
CLAYS = {"c1": 80, "c2": 20, "H": 1, "gamma": 18, "B": 2, "Df": 1}
PIER = {"P": 1000, "gamma": 20, "B": 2, "Df": 2, "h": 1}
SLIDING, STUCK = {"V": 1100, "c": 0, "phi": 30}, {"V": 1100, "c": 50, "phi": 0, "B": 2}
INDIRECT = {"V": 500, "c": 50, "phi": 0, "gamma": 18, "B": 3, "Df": 1, "L": 3}
SLOPE = {"phi": 30, "gamma": 19, "B": 2, "Df": 0, "beta": 20, "dt": 0}


def limits_at(*depths, pl=1000):
    return {"z": list(depths), "pl": [pl] * len(depths)}


def cone_at(*depths):
    return {"z": list(depths), "qc": [1000 + 500 * z for z in depths]}


def clays(*rows):
    return [{"H": H, "gamma": 18, "cu": cu} for H, cu in rows]


def sands(*rows):
    return [{"H": H, "gamma": 18, "phi": phi} for H, phi in rows]


FIELD = {"suelo": "ARENA", "gamma": 18, "B": 2, "Df": 1}
PRESIO = FIELD | {"sondeo": limits_at(0, 1, 2, 3, 4, 5, 9), "neta": True}  # uniform, so that De = Df
CPT = FIELD | {"sondeo": cone_at(0, 20)}
UNIFORM = FIELD | {"sondeo": {"z": [0, 20], "qc": [5000, 5000]}}
# Guía EC7, tables 9 and 10: a, b, c and k0 of a strip, and of a square.
CURVES = {
    ("kp", "ARCILLA"): ((0.20, 0.02, 1.3, 0.8), (0.30, 0.02, 1.5, 0.8)),
    ("kp", "ARENA"): ((0.30, 0.05, 2.0, 1.0), (0.22, 0.18, 5.0, 1.0)),
    ("kp", "CRETA"): ((0.28, 0.22, 2.8, 0.8), (0.35, 0.31, 3.0, 0.8)),
    ("kp", "MARGA"): ((0.20, 0.20, 3.0, 0.8), (0.20, 0.30, 3.0, 0.8)),
    ("kc", "ARCILLA"): ((0.07, 0.007, 1.3, 0.27), (0.10, 0.007, 1.5, 0.27)),
    ("kc", "ARENA"): ((0.04, 0.006, 2.0, 0.09), (0.03, 0.020, 5.0, 0.09)),
    ("kc", "MARGA"): ((0.04, 0.030, 3.0, 0.11), (0.05, 0.040, 3.0, 0.11)),
}


def on_its_curves(name, suelo, Df):
    depth = min(Df / 2, 2)
    strip, square = (k0 + (a + b * depth) * (1 - exp(-c * depth)) for a, b, c, k0 in CURVES[name, suelo])
    function, data = ("QULT_PRESIO", PRESIO) if name == "kp" else ("QULT_CPT", UNIFORM)
    return case(function, data | {"suelo": suelo, "Df": Df, "L": 5}, **{name: 0.6 * strip + 0.4 * square})


def inclined(degrees):
    return PRESIO | {"V": 1000, "HB": 1000 * tan(degrees)}


TABLE_11 = {
    "ROCA": 0.7,
    "GRAVA": 0.55,
    "ARENA_MEDIA": 0.45,
    "ARENA_FINA": 0.35,
    "LIMO": 0.3,
    "ARCILLA_DURA": 0.4,
    "ARCILLA_MEDIA": 0.3,
}
# EN 1997-1, annex A
SETS = {"DA1-1": (1, 1, 1), "DA1-2": (1, 1.25, 1), "DA2": (1, 1, 1.4), "DA3": (1, 1.25, 1)}
BY_HAND = [
    *(on_its_curves(name, suelo, Df) for name, suelo in CURVES for Df in (0.8, 4.5)),
    case(
        "QULT_PRESIO",
        PRESIO | {"forma": "CIRC"},
        hr=3,
        kp=1 + 0.31 * (1 - exp(-2.5)),
        i_db=1,
        delta=ABSENT,
        i_beta=ABSENT,
    ),
    case("QULT_PRESIO", PRESIO | {"forma": "CIRC", "eB": 0.3, "eL": 0.4}, hr=8 / 3),
    case("QULT_PRESIO", PRESIO | {"H_roca": 2}, hr=2),
    case(
        "QULT_PRESIO",
        PRESIO | {"sondeo": {"z": [0, 1, 4, 4.1], "pl": [400, 800, 1800, 90]}, "d0": 0.5},
        ple=1200,
        De=350 / 1200,
    ),
    case(
        "QULT_PRESIO",
        PRESIO | {"sondeo": limits_at(2), "neta": False, "K0": 0.8, "naf": 1, "gamma_sat": 20},
        ple=1000 - 0.8 * (38 - G) - G,
    ),
    case("QULT_PRESIO", PRESIO | {"sondeo": limits_at(0, 2), "Df": 0}, De=0, kp=1),
    case("QULT_PRESIO", inclined(40.5), i_db=0.55**2 - 0.45 * 0.65 * exp(-0.5)),
    case("QULT_PRESIO", inclined(49.5), i_db=0.45**2 * (1 - exp(-0.5))),
    case("QULT_PRESIO", inclined(9) | {"c": 40, "phi": 0}, i_db=0.81, w_c=ABSENT),
    case("QULT_PRESIO", inclined(9) | {"c": 0.5, "phi": 1}, w_c=1 - exp(-0.3 / (36 * tan(1)))),
    case("QULT_PRESIO", PRESIO | {"beta": 1, "dt": 0, "suelo": "ARCILLA"}, i_db=1 - 1 / 180),
    case("QULT_PRESIO", PRESIO | {"beta": 20, "dt": 17, "c": 10, "phi": 30}, i_db=1),
    case(
        "QULT_PRESIO",
        inclined(9) | {"beta": 30, "hacia_talud": False, "Df": 0},
        i_db=(1 - 0.9 * tan(30) * (2 - tan(30))) / 0.64,
    ),
    # The cone's readings grow linearly, so that a mean is the reading at mid-height.
    case("QULT_CPT", CPT | {"Df": 2, "d0": 0.5}, h_sup=1, qcm=3250, qce=2500, De=1.5 * 1625 / 2500),
    case("QULT_CPT", CPT | {"Df": 2, "sondeo": cone_at(0, 6), "hc": 0.4}, h_sup=0.4, qcm=2900, qce=2650),
    case("QULT_CPT", CPT | {"B": 0.6}, h_sup=0.5),
    case("QADM_SPT", SPT | {"B": 1.2}, qa=240, Cw=1),
    case("QADM_SPT", SPT | {"B": 1.3}, qa=160 * (1.605 / 1.3) ** 2),
    *(case("QADM_SPT", SPT | {"naf": 1 + 4 * share}, Cw=(1 + 0.75 * share) / 1.75) for share in (0.1, 0.5, 0.95)),
    case("QADM_SPT", SPT | {"naf": 5.5}, Cw=1),
    case("QADM_SPT", SPT | {"naf": 0, "Df": 3}, Cw=1 / 1.5),
    case("QADM_SPT", SPT | {"metodo": "BAZARAA", "gamma": 20, "naf": 1.5}, Cw=1 - G / 80),
    case("QADM_SPT", SPT | {"metodo": "BAZARAA", "gamma": 12, "gamma_sat": 24, "naf": 0}, Cw=1),
    case("QADM_SPT", SPT | {"metodo": "BAZARAA"}, Cw=1),
    *(
        case("QADM_SPT", SPT | {"metodo": "CRITERIOS", "B": 1.2192, "N": N}, fB=scale, qa=N * TSF / 2 / scale)
        for N, scale in ((10, 4), (11, (10 / 5.5) ** 2), (49, (10 / 5.5) ** 2), (50, 1.6**2))
    ),
    case("QADM_SPT", GUIDE | {"gamma": 20, "naf": 0, "Iv": 0.1}, fI=1 - 0.1 * G / (20 - G)),
    *(case("QADM_LOSA", MAT | {"N": N}, qa=tsf * TSF) for N, tsf in ((10, 0.7), (20, 1.6), (30, 2.5), (50, 4.5))),
    case("QADM_LOSA", MAT | {"sa": 0.0254}, qa=0.8 * TSF),
    *(
        case("QADM_ROCA", ROCK | {"grupo": group}, qa=3200 * a1)
        for group, a1 in (("1", 1), ("2", 0.8), ("3", 0.6), ("4", 0.4))
    ),
    case("QADM_ROCA", ROCK | {"meteorizacion": "III", "sep": 2}, a2=0.5, a3=0.8),
    *(case("QADM_ROCA", ROCK | {"RQD": None, "sep": sep}, a3=a3) for sep, a3 in ((0.25, 0.5), (4, 1))),
    case("QULT_SKEMPTON", {"c": 40, "gamma": 18, "B": 2, "Df": 0, "L": 2.1}, Nc=5 + 2 / 2.1),
    case("QULT_SKEMPTON", {"c": 40, "gamma": 18, "B": 2, "Df": 1, "forma": "CIRC"}, Nc=6.6),
    case("QULT_BICAPA", CLAYS | {"L": 5}, Nm=0.6 * (0.75 + 1.285) + 0.4 * (1.5 + 1.5125)),
    case("QULT_BICAPA", CLAYS | {"L": 2, "H": 9}, Nm=6.05),
    case("QULT_BICAPA", CLAYS | {"c2": 96, "H": 0.2}, Nm=5.14 * 1.2, Nx=9.14),
    case("QULT_BICAPA", CLAYS | {"c2": 800, "H": 0.4, "L": 5}, Nm=0.6 * 6.64 + 0.4 * 6.7),
    case("QULT_BICAPA", CLAYS | {"c2": 80, "L": 4, "metodo": "BUTTON"}, Nm=5.5202 * 1.1),  # Fellenius' circle
    case("QULT_ANISO", {"cuv": 50, "cuh": 50, "gamma": 18, "B": 2, "Df": 0, "cu45": 50}, Nc=pi + 2),
    *(case("EC7_ROZAMIENTO", {"suelo": soil}, tan_delta=value) for soil, value in TABLE_11.items()),
    *(
        case("EC7_COEF", {"coeficiente": name, "enfoque": approach}, gamma_p=value)
        for approach, values in SETS.items()
        for name, value in zip(("G_FAV", "C", "RE"), values, strict=True)
    ),
    case("EC7_COEF", {"coeficiente": "Q", "accidental": True}, gamma_p=1),
    case("EC7_COEF", {"coeficiente": "CU", "accidental": True, "anejo": "ES_OTRAS"}, gamma_p=1),
    case("EC7_CARGA", PIER | {"forma": "CIRC"}, Vd=1000 + 1.35 * 45 * pi, Ub=ABSENT),
    case("EC7_CARGA", PIER | {"naf": 1.5}, Ub=G),
    case("EC7_CARGA", PIER | {"naf": 2.5}, Ub=ABSENT),
    case("EC7_CARGA", PIER | {"Ap": 0.5}, Vd=1000 + 1.35 * (50 + 30)),
    case("EC7_DESLIZ", SLIDING | {"tan_delta": 0.3}, Rd=300),
    case("EC7_DESLIZ", SLIDING | {"phi": 1}, Rd=1000 * tan(1)),
    case("EC7_EXCENT", {"B": 3, "eB": -0.5}, r_excentricidad=0.5),
    # What a triangle shares with its mirror image is a hexagon of two thirds of its area.
    case("AREA_EFECTIVA", {"vertices": {"x": [1, 4, 1, 1], "y": [2, 2, 5, 2]}}, A=3),
    case(
        "AREA_EFECTIVA",
        {"vertices": {"x": [0, 1, 2, 2, 0], "y": [0, 0, 0, 3, 3]}, "eB": 0.2, "eL": 0.1},
        Bef=1.6,
        Lef=2.8,
    ),
    case("AREA_EFECTIVA", {"vertices": {"x": [0, 0, 2, 2, 1], "y": [0, 3, 3, 0, 0]}}, Bef=2, Lef=3),
    case("SOBRECARGA_TALUD", SLOPE | {"iq": 0.5}, xi=20, T=2 * sqrt(9.20056) * exp(-radians(20) * tan(30))),
    case("SOBRECARGA_TALUD", SLOPE | {"dt": 30, "Df": 0.5}, xi=0, xc=0, q=9.5),
    *(case("NTC_BLANDO", {"B": 2, "H": H}, B_blando=side) for H, side in ((2.9, 2 + 2.9**2 / 3), (3.2, 5.2))),
    case("NTC_FR", {"zona": "II", "colindancia": True, "Df": 4.9}, FR=0.35),
    case("SUELO_EQUIV", {"estratos": clays((2, 90), (20, 30)), "B": 2, "Df": 1}, Hz=6, c_eq=40, phi_eq=0),
    case("SUELO_EQUIV", {"estratos": clays((0.5, 5), (1.5, 30), (20, 90)), "B": 2, "Df": 1}, Hz=2, c_eq=60),
    case("SUELO_EQUIV", {"estratos": clays((2, 90), (2.5, 30), (9, 80)), "B": 2, "Df": 1}, Hz=3.5),
    case("SUELO_EQUIV", {"estratos": clays((2, 90), (20, 30)), "B": 2, "Df": 1, "H": 3}, c_eq=50, gamma_eq=18),
    case(
        "SUELO_EQUIV",
        {"estratos": sands((2, 30), (20, 36)), "B": 2, "Df": 1, "metodo": "NTC"},
        Hz=3.17057,
        phi_eq=36 - 6 / 3.17057,
    ),
]
EQUIVALENT = {"B": 2, "Df": 1}
WARNINGS = [
    edge("QADM_SPT", GUIDE, "100 m²", B=10, L=(9.9, 10.1)),
    edge("QADM_SPT", GUIDE, "0.2 que", gamma=20, naf=0, Iv=(0.19, 0.2)),
    edge("QADM_SPT", GUIDE, "no intervienen", gamma=20, naf=0, Iv=(0.1, 0)),
    edge("QADM_SPT", SPT, "no intervienen", gamma=(None, 18)),
    edge("QADM_LOSA", {}, "compactarse", N=(10, 9)),
    edge("QADM_LOSA", MAT, "no intervienen", naf=("NO", 3)),
    edge("QADM_ROCA", ROCK, "sólo uno", sep=(0.5, None)),
    edge("QULT_ANISO", {"cuv": 50, "cuh": 50, "gamma": 18, "B": 2, "Df": 1}, "muy alta", cu45=(59.9, 60.1)),
    # Button's factor for a strip is 5.52 when the lower clay is not reached, which is 1.074 times 5.14.
    edge("QULT_BICAPA", CLAYS, "se extruye", metodo="BUTTON", c2=160, H=(4, 1)),
    edge("QULT_BICAPA", CLAYS, "se extruye", metodo="BUTTON", c2=(80, 100), H=1),
    edge("QULT_PRESIO", PRESIO, "dos anchos", Df=(3.99, 4.01)),
    edge("QULT_PRESIO", PRESIO, "no intervienen", c=10, phi=30, V=1000, HB=(0.5, 0)),
    edge("QULT_PRESIO", PRESIO, "no intervienen", c=10, phi=30, beta=(1, 0)),
    edge("QULT_PRESIO", PRESIO, "no hay talud", dt=(0, 0.5)),
    edge("QULT_PRESIO", PRESIO, "no hay talud", dt=2, beta=(2, 0)),
    edge("QULT_PRESIO", PRESIO, "la superficie", d0=0.5, sondeo=(limits_at(1.5, 4), limits_at(1.6, 4))),
    edge("QULT_PRESIO", PRESIO, "no cubre", sondeo=(limits_at(1, 3.5), limits_at(1, 3.45))),
    edge("QULT_PRESIO", PRESIO, "netas", K0=(0.5, 0.6)),
    edge("QULT_CPT", CPT | {"Df": 3}, "no llega a la superficie", sondeo=(cone_at(1, 12), cone_at(1.1, 12))),
    edge("QULT_CPT", CPT, "3 veces", sondeo=(cone_at(0, 7), cone_at(0, 6.9))),
    edge("EC7_COEF", {"coeficiente": "RV"}, UNCONFIRMED, anejo=("EN", "ES_OTRAS")),
    edge("EC7_DESLIZ", SLIDING, "no cuenta la cohesi", c=(0, 0.5)),
    *(edge("EC7_DESLIZ", SLIDING, "dimensiones", **{x: (0, 0.1)}) for x in ("eB", "eL")),
    edge("EC7_DESLIZ", STUCK, "sin drenaje", tan_delta=(None, 0.4)),
    edge("EC7_EXCENT", {"B": 3}, "Gran excentricidad", eB=(0.99, 1.01)),
    edge("EC7_INDIRECTO", INDIRECT, "En arcilla", FS=(3, 2.9)),
    edge("EC7_INDIRECTO", INDIRECT, "En arcilla", FS=2.5, phi=(20, 0)),
    edge("EC7_INDIRECTO", INDIRECT, "arcilla blanda", c=(25, 24)),
    edge("EC7_INDIRECTO", INDIRECT, "grandes", HB=30, HL=(39, 41)),
    edge("EC7_INDIRECTO", INDIRECT, "grandes", eB=(0.99, 1.01)),
    edge("EC7_INDIRECTO", INDIRECT, "grandes", forma="CIRC", eB=(0.89, 0.91)),
    edge("NTC_FR", {"zona": "II", "Df": 3}, "sólo interviene", colindancia=(True, False)),
    edge("NTC_FR", {"colindancia": True, "Df": 3}, "sólo interviene", zona=("II", "I")),
    edge("NTC_BLANDO", {"B": 2}, "3.5 veces", H=(6.9, 7)),
    edge("NTC_LIMITE", {"zona": "I"}, UNCONFIRMED, norma=("2017", "2004")),
    edge("SUELO_EQUIV", EQUIVALENT, "no cubren", estratos=(clays((7, 50)), clays((6.9, 50)))),
    edge("SUELO_EQUIV", EQUIVALENT, "no cubren", metodo="NTC", estratos=(clays((2.4, 50)), clays((2.3, 50)))),
    edge(
        "SUELO_EQUIV",
        EQUIVALENT,
        "por sí solo",
        metodo="NTC",
        H=2,
        estratos=(sands((2, 30), (9, 30.9)), sands((2, 30), (9, 31.1))),
    ),
]
REFUSALS = [
    *(edge("QADM_SPT", GUIDE, "una pulgada", sa=pair) for pair in ((0.02585, 0.02595), (0.02495, 0.02485))),
    edge("QADM_SPT", GUIDE, "Faltan gamma", Iv=(0, 0.1)),
    edge("QADM_SPT", GUIDE, "sifonami", gamma=12, naf=0, Iv=(0.22, 0.23)),
    edge("QADM_SPT", SPT, "sólo se admite", Iv=(0, 0.1)),
    edge("QADM_SPT", SPT, "Falta gamma", metodo="BAZARAA", naf=(2.01, 1.99)),
    edge("QADM_LOSA", MAT, "compactarse", N=(10, 9)),
    edge("QADM_LOSA", {"N": 20}, "Faltan B", naf=("NO", 2)),
    edge("QADM_ROCA", ROCK, "como suelo", RCS=(1, 0.99)),
    edge("QADM_ROCA", ROCK, "como suelo", RQD=(10, 9.9)),
    edge("QULT_PRESIO", PRESIO, "a la vez", c=10, phi=(30, None)),
    edge("QULT_PRESIO", PRESIO, "45°", beta=(45, 45.5)),
    edge("QULT_PRESIO", PRESIO, "no puede superar", d0=(1, 1.1)),
    edge("QULT_PRESIO", PRESIO, "ningún ensayo", sondeo=(limits_at(4), limits_at(4.05))),
    edge("QULT_PRESIO", PRESIO, "ningún ensayo", sondeo=(limits_at(1), limits_at(0.95))),
    edge("QULT_PRESIO", PRESIO, "deben crecer", sondeo=(limits_at(1, 1.5), limits_at(1, 1))),
    edge(
        "QULT_PRESIO", PRESIO, "presión horizontal", neta=False, sondeo=(limits_at(2, pl=18.5), limits_at(2, pl=17.5))
    ),
    edge(
        "QULT_PRESIO",
        PRESIO,
        "presión horizontal",
        neta=False,
        sondeo=(limits_at(1, 4.1, pl=30), limits_at(1, 4, pl=30)),
    ),
    edge("QULT_PRESIO", PRESIO, "no queda", Df=0, V=1000, HB=(900, 1100)),
    edge("QULT_CPT", CPT, "no puede superar", hc=(1, 1.1)),
    edge("QULT_CPT", CPT, "debe cubrir", sondeo=(cone_at(1, 9), cone_at(1.05, 9))),
    edge("QULT_CPT", CPT, "debe cubrir", sondeo=(cone_at(0, 4), cone_at(0, 3.95))),
    edge("EC7_CARGA", PIER, "no puede superar", h=(2, 2.1)),
    edge("EC7_CARGA", PIER, "no cabe", Ap=(2, 2.1)),
    edge("EC7_CARGA", PIER, "circular", forma="CIRC", L=(2, 3)),
    edge("EC7_CARGA", PIER, "peso del agua", gamma=9.5, naf=(1.01, 0.99)),
    edge("EC7_DESLIZ", STUCK, "debe ser mayor", c=(0.5, 0)),
    edge("EC7_EXCENT", {"B": 3}, "circular", forma="CIRC", L=(3, 4)),
    edge("EC7_EXCENT", {"B": 3}, "corrida", eL=(0, 0.1)),
    edge("EC7_COEF", {"coeficiente": "CU", "accidental": True}, "no está incluido", anejo=("ES_OTRAS", "EN")),
    edge("AREA_EFECTIVA", {"vertices": {"x": [0, 3, 0], "y": [0, 0, 3]}}, "deje vacíos", forma=("RECT", "CIRC")),
    edge("AREA_EFECTIVA", {"vertices": {"x": [0, 3, 0], "y": [0, 0, 3]}}, "fuera de la base", eB=(-0.99, -1.01)),
    edge("SOBRECARGA_TALUD", SLOPE, "no puede superar", beta=(30, 31)),
    edge("SOBRECARGA_TALUD", SLOPE, "no puede superar", phi=(0, 1)),
    edge("SUELO_EQUIV", EQUIVALENT, "15°", H=4, estratos=(sands((2, 25), (9, 39.9)), sands((2, 25), (9, 40)))),
    edge(
        "SUELO_EQUIV",
        EQUIVALENT,
        "sin ella",
        estratos=(sands((7.1, 30)) + clays((9, 50)), sands((6.9, 30)) + clays((9, 50))),
    ),
    edge(
        "SUELO_EQUIV",
        EQUIVALENT,
        "le falta phi",
        estratos=([{"H": 9, "gamma": 18, "cu": 50, "c": 0}], [{"H": 9, "gamma": 18, "cu": 50, "c": 0.5}]),
    ),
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
