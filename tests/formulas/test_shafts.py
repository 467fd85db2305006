"""Drilled shafts: the methods and their whole check."""

from math import atan, hypot, log10, pi, sqrt

import numpy as np
import pytest
from support.footings import steps
from support.formulas import (
    ABSENT,
    KG_CM2,
    UNCONFIRMED,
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
from xlgeo.core.registry import find
from xlgeo.methods.shafts import compression
from xlgeo.methods.shafts.springs import Curves

CLAY = {"H": 40, "gamma": 18, "cu": 60, "E": 20000}
SAND = {"H": 40, "gamma": 18, "phi": 30, "E": 1e6}
IN_CLAY, IN_SAND = {"estratos": [CLAY], "D": 1, "Lp": 8}, {"estratos": [SAND], "D": 1, "Lp": 8}
BELL = {"Dcamp": 2, "hcamp": 1}
ADHESION = 0.21 * 60 + 0.26 * 101.325
SIDE, TIP = ADHESION * pi * 8, (6.17 * 60 * (1 + 0.33 * atan(8)) + 144) * pi / 4
WEIGHT = 2.4 * G * pi / 4 * 8.5
SHAFT = IN_CLAY | {"P": 500, "HB": 80, "HL": 60, "Zo": 0.5, "exc": 0.1, "FR": 0.7, "fc": 25, "fy": 412, "naf": "NO"}
BROMS = {"D": 1.2, "Lp": 6, "e": 2, "c": 50, "phi": 0, "gamma_ef": 10}
LATERAL = {"estratos": [CLAY], "D": 1, "H": 100, "M": 0}
PY = {"estratos": [CLAY | {"eps50": 0.01}], "D": 1, "Lp": 8, "EI": 6e5, "H": 50}
GROUP = {"P": 1800, "nB": 3, "nL": 2, "sB": 1.5}
STIFFNESS = 15100 * sqrt(25 / KG_CM2) * 98.0665 * pi / 64  # EI of a shaft of 1 m


def over(upper, H, lower):
    return [upper | {"H": H}, lower]


BY_HAND = [
    case("PILA_COMP", IN_CLAY | {"estratos": [CLAY | {"E": None}], "socav": 2}, q=108, k=atan(6), E_p1=175 * 108, Fn=0),
    case(
        "PILA_COMP",
        IN_SAND | {"estratos": [SAND | {"E": None}], "naf": 8.5},
        E_p1=200 * 144,
        gamma_ef_p1=18 - G / 2,
        sigma_m_p1=153 - G / 4,
    ),
    case("PILA_COMP", IN_CLAY | {"estratos": [CLAY | {"Eu": 900, "nu": 0.2}]}, Ir_p1=5, rc_p1=0.44 + 0.6 * log10(5)),
    case("PILA_COMP", IN_CLAY | {"estratos": [CLAY | {"E": 900, "nu": 0.25}]}, Ir_p1=6),
    case(
        "PILA_COMP", IN_CLAY | {"estratos": [CLAY | {"cu": 0.5}]}, qp=6.17 * 0.5 * (1 + 0.33 * atan(8)) + 144, alfa_1=1
    ),
    case("PILA_COMP", IN_CLAY | {"estratos": over(CLAY, 8, CLAY | {"cu": None, "c": 0, "phi": 0})}, qp=144),
    case("PILA_COMP", IN_CLAY | {"estratos": over(CLAY, 8, CLAY | {"cu": None, "c": 0, "phi": 0}), "sa": 0.01}, m_p=1),
    case(
        "PILA_COMP",
        IN_CLAY | BELL | {"sa": 0.05},
        Ap=pi,
        k=atan(4),
        Qs=SIDE * 7 / 8,
        m_p=0.25,
        m_f=1,
        Vc=pi / 4 * (7 + 7 / 3),
    ),
    case("PILA_COMP", IN_SAND | {"zn": 0.5}, Fn=pi * 0.5 * tan(30) * 18 * 0.125),
    case(
        "PILA_COMP",
        IN_CLAY | {"estratos": over(CLAY, 11, CLAY | {"cu": 30})},
        infl_p2=0.5,
        part_p1=0.5,
        part_p2=0.5,
        infl_p1=ABSENT,
    ),
    case("PILA_COMP", IN_CLAY | {"estratos": over(CLAY, 11, CLAY | {"E": 30000})}, Qp=TIP),
    case(
        "PILA_ARRANC",
        IN_SAND | {"estratos": [SAND | {"K": 0.8, "phi": 1}], "naf": 7.5},
        Qs=pi * 0.8 * tan(1) * (576 - G / 8),
    ),
    case(
        "PILA_ARRANC",
        IN_CLAY | {"estratos": [CLAY | {"adh": 0.4}], "naf": -0.2, "Zo": 0.5},
        Qs=24 * pi * 8,
        Wc=WEIGHT - G * pi / 4 * 8.2,
    ),
    # The bell's centroid has a diameter of 2 − 11/28; the shaft is 7.5 diameters long under the scour.
    case(
        "PILA_ARRANC",
        IN_CLAY | BELL | {"socav": 0.5},
        Dmod=73 / 56,
        Ws=pi / 4 * ((73 / 56) ** 2 - 1) * 117,
        Qu=2.4 * G * pi / 4 * (7 + 7 / 3) + ADHESION * pi * 73 / 56 * 7.5 + pi / 4 * ((73 / 56) ** 2 - 1) * 117,
    ),
    case(
        "PILA_ARRANC",
        IN_CLAY | {"D": 1.5, "Dcamp": 3, "hcamp": 0.8},
        Dc=1.5 * 45 / 28,
        Vc=pi / 4 * 2.25 * (7.2 + 0.8 * 7 / 3),
    ),
    case(
        "PILA_ARRANC",
        IN_SAND | {"D": 1.5, "Dcamp": 3, "hcamp": 0.8, "modelo": "CAMPANA"},
        Ab=pi / 4 * 6.75,
        qb=18 * 7.6 * 18.4011,
    ),
    case(
        "PILA_ARRANC",
        IN_CLAY | BELL | {"estratos": over(SAND, 7.4, CLAY), "modelo": "CAMPANA", "omega": 1},
        qb=5.14 * 60,
    ),
    case("PILA_BROMS", BROMS | {"cabeza": "EMPOTRADA"}, Hu=540 * 4.2, Mmax=540 * 4.2 * (3.8 + 2.1), pu=540),
    case("PILA_BROMS", BROMS | {"My": 800}, Mmax=800, Hmedia=ABSENT),
    case("PILA_BROMS", BROMS | {"c": 0, "phi": 30, "My": 500}, Mmax=500),
    case("PILA_BROMS", BROMS | {"c": 0, "phi": 30, "My": 108 * 9, "e": 0}, f=3, Hlarga=486),
    case("PILA_BROMS", BROMS | {"c": 0, "phi": 1}, Kp=tan(45.5) ** 2),
    *(
        case("PILA_RIGIDEZ", {"D": 1, "Lp": 3 * ratio, "fc": 25, "ks": STIFFNESS / 81}, Lrel=ratio, clase=kind)
        for ratio, kind in ((1.99, "RÍGIDA"), (2.01, "SEMIRRÍGIDA"), (3.99, "SEMIRRÍGIDA"), (4.01, "FLEXIBLE"))
    ),
    # Under a moment alone the clay turns about the middle of its 1 m that resists, 540 kN/m from 1.5 m down.
    case(
        "PILA_LATERAL",
        LATERAL | {"H": 0, "M": 135, "Lp": 3.5},
        Lreq=2.5,
        zr=2,
        Vmax=270,
        Mmax=135,
        Mu=540,
        r_lateral=0.25,
    ),
    case("PILA_LATERAL", LATERAL | {"Lp": 1}, r_lateral=1000),
    case("PILOTE_GRUPO", GROUP | {"HB": 30, "HL": 40, "MB": 90}, Hp=50 / 6, dPB=15, dPL=0, IL=3.375),
    case("PILOTE_GRUPO", GROUP | {"nL": 1}, Pmax=600, IL=ABSENT),
    case(
        "REV_PILA",
        SHAFT | {"n_varillas": 12, "sep_est": 0.3},
        FS_capacidad=(SIDE + TIP) / (500 + WEIGHT),
        Mcab=1.1 * hypot(50, 50),
        nucleo=0.7492,
        rho_w_est=12 * bar(8) / 8000 / 3,
        Av_est=2 * bar(4),
        Vcr_est=0.75 * 850 * 0.8,
        r_sep=0.3 / (2 * bar(4) * 412 / 3500),
        n_est=29,
        Lef=8,
        Zlibre=0.5,
        Pu_neg=ABSENT,
        Hrio=ABSENT,
        Qs_sum=ABSENT,
        r_arranc=ABSENT,
    ),
    case(
        "REV_PILA",
        SHAFT | {"P": -400},
        Vcr_est=0.75 * (850 - 440 / 6) * 0.8,
        lu_esb=ABSENT,
        Pu_neg=ABSENT,
        estado_capacidad="NO APLICA",
        estado_esbeltez="NO APLICA",
        vol_concreto=pi / 4 * 8.5,
    ),
    case("REV_PILA", SHAFT | {"P": -400, "zn": 2}, Pu_neg=ABSENT),
    case("REV_PILA", SHAFT | {"P": 0}, estado_esbeltez="NO APLICA", r_arranc=ABSENT),
    # Broms' short shaft with no lever: H = p (√(9.5² + 6.5²) − 9.5).
    case("REV_PILA", SHAFT | {"Zo": 0, "exc": 0}, FS_lateral=540 * (hypot(9.5, 6.5) - 9.5) / 100, zM=1.5 + 110 / 378),
    case(
        "REV_PILA", SHAFT | {"HB": 0, "HL": 0, "exc": 0, "socav": 0.5}, M1=0, Vu=0, lu_esb=1, n_var=8, FS_lateral=ABSENT
    ),
    case("REV_PILA", SHAFT | {"HB": 0, "HL": 0, "exc": 0, "D": 0.6, "P": 100}, n_var=6),
    case("REV_PILA", SHAFT | {"HB": 0, "HL": 0, "exc": 0, "D": 1.1, "varilla": 6}, n_var=18),  # 47.5 cm² are 16.7 bars
    case("REV_PILA", SHAFT | {"n_varillas": 38}, r_acero=38 * 0.0654 / (pi * 0.7492)),
    case("REV_PILA", SHAFT | {"P": 2500}, s=0.1 * 2500 / (SIDE + TIP - WEIGHT)),
    case(
        "REV_PILA",
        SHAFT | {"naf": -0.2, "Hagua": 20},
        Zlibre=0.3,
        r_minimos=1 / 0.3,
        M0=1.1 * (hypot(10, 20) + (20 + G) * 0.2),
    ),
    case("REV_PILA", SHAFT | {"naf": 0.5, "Hagua": 20}, Zlibre=0.5, M0=1.1 * hypot(10, 20), estado_minimos="CUMPLE"),
    case("REV_PILA", SHAFT | {"naf": -0.6}, r_minimos=100),
    case("REV_PILA", SHAFT | {"naf": 8.9}, Qs_sum=SIDE),
    case("REV_PILA", SHAFT | {"naf": 9.1}, Qs_sum=ABSENT),
    case("REV_PILA", SHAFT | BELL, Dcamp_max=3, r_campana=2 / 3),
    case("REV_PILA", SHAFT | {"D": 0.7, "Dcamp": 2.1, "hcamp": 1}, estado_campana="CUMPLE"),
    case("REV_PILA", SHAFT | {"talud": 2}, z_firme=0.5 * tan(2), Lef=8 - 0.5 * tan(2)),
    case("REV_PILA", SHAFT | {"vegetal": 0.4}, Lef=7.6),
    # The water stands half way up the bell, whose lower half is a frustum from 1.5 m to 2 m.
    case("PILA_COMP", IN_CLAY | BELL | {"naf": 7.5}, Wc=G * pi / 4 * (2.4 * (7 + 7 / 3) - 9.25 / 6)),
    case("PILA_COMP", IN_CLAY | {"estratos": [SAND | {"gamma": 10.3}], "naf": 0}, gamma_ef_p1=10.3 - G),
    case("PILA_COMP", IN_CLAY | {"estratos": [SAND | {"Eu": 900, "phi": 1}]}, E_p1=1e6),
    case("PILA_COMP", IN_CLAY | {"estratos": [CLAY | {"cu": 0.01}], "sa": 0.01}, m_p=1),  # it weighs more than its tip
    case("PILA_COMP", IN_CLAY | {"sa": 0.2}, m_p=1, m_f=1, Fn=0, Qs_1_n=ABSENT),
    case("PILA_COMP", IN_CLAY | {"zn": 2}, Qs_1_n=SIDE / 4),
    case("PILA_BROMS", BROMS | {"c": 0, "phi": 30, "My": 4000, "cabeza": "EMPOTRADA"}, Hu=7888 / 8, Mmax=4000),
    case("PILA_BROMS", BROMS | {"c": 0, "phi": 30, "cabeza": "EMPOTRADA"}, Hu=54 * 36, Mmax=54 * 36 * 6),
    case("REV_PILA", SHAFT | {"talud": 1}, Lef=8 - 0.5 * tan(1)),
    case("PILA_ARRANC", IN_CLAY | {"D": 0.7, "Dcamp": 2.1, "hcamp": 1}, Dcamp_ef=ABSENT),  # 3 × 0.7 rounds below 2.1
]
WARNINGS = [
    edge("PILA_COMP", IN_CLAY, "menos de dos", estratos=([CLAY | {"H": 10}], [CLAY | {"H": 9.9}])),
    edge(
        "PILA_COMP",
        IN_CLAY,
        "más débil",
        estratos=(over(CLAY, 9, CLAY | {"cu": 59.5}), over(CLAY, 9, CLAY | {"cu": 58.5})),
    ),
    edge("PILA_COMP", IN_CLAY, "se socava", socav=0.5, zn=(0.6, 0.5)),
    edge("PILA_COMP", IN_CLAY, "se socava", socav=0.5, zn=(0, 0.2)),
    edge(
        "PILA_COMP",
        IN_CLAY,
        "no soporta",
        zn=((SIDE + TIP - WEIGHT * 16 / 17 - 0.5) / SIDE * 4, (SIDE + TIP - WEIGHT * 16 / 17 + 0.5) / SIDE * 4),
    ),
    edge("PILA_ARRANC", IN_CLAY, "K no interviene", estratos=([SAND | {"K": 1}], [CLAY | {"K": 1}])),
    edge("PILA_ARRANC", IN_CLAY, "adh no interviene", estratos=([CLAY | {"adh": 0.5}], [SAND | {"adh": 0.5}])),
    edge("PILA_ARRANC", IN_CLAY, "con cu y sin phi", estratos=([CLAY | {"phi": 0}], [CLAY | {"phi": 1}])),
    edge(
        "PILA_ARRANC",
        IN_CLAY,
        "no tiene phi",
        estratos=([SAND | {"phi": None, "c": 0}], [SAND | {"phi": None, "c": 0.5}]),
    ),
    edge("PILA_ARRANC", IN_CLAY, "como friccionante", estratos=([SAND | {"c": 0}], [SAND | {"c": 0.5}])),
    edge(
        "PILA_ARRANC",
        IN_CLAY,
        "solo cuenta su peso",
        estratos=(over(CLAY, 8.1, SAND | {"phi": None}), over(CLAY, 7.9, SAND | {"phi": None})),
    ),
    edge("PILA_ARRANC", IN_CLAY, "solo cuenta su peso", estratos=over(SAND | {"phi": None}, 2, CLAY), socav=(2, 1.9)),
    edge("PILA_ARRANC", IN_CLAY, "solo cuenta su peso", estratos=([SAND | {"phi": 1}], [SAND | {"phi": None}])),
    *(
        edge("PILA_ARRANC", IN_CLAY, "dos resistencias", estratos=tuple([CLAY | {"phi": 0, "c": c}] for c in pair))
        for pair in ((0, 0.5), (60, 59))
    ),
    edge("PILA_LATERAL", LATERAL, "longitud necesaria", H=0, M=135, Lp=(2.51, 2.49)),
    edge("PILA_PY", PY, "es firme", estratos=([PY["estratos"][0] | {"cu": 96}], [PY["estratos"][0] | {"cu": 97}])),
    edge("PILA_PY", PY, UNCONFIRMED, carga=("ESTATICA", "CICLICA")),
    edge("PILOTE_GRUPO", GROUP, "3 veces", D=(0.5, 0.51), nB=1),
    edge("PILOTE_GRUPO", GROUP, "3 veces", D=0.6, nL=1, nB=(1, 2)),
    edge("PILOTE_GRUPO", GROUP, "una sola fila", sL=2, nL=(2, 1)),
    edge("PILOTE_GRUPO", GROUP, "en tensión", MB=(1797, 1803)),
    edge("REV_PILA", SHAFT, "1 m sobre", Zo=1.5, naf=(-0.5, -0.51)),
    edge("REV_PILA", SHAFT, "Falta Hagua", socav=0.5, naf=(0.5, -0.1)),
    edge("REV_PILA", SHAFT, "sin inundación", socav=(0, 0.5)),
    edge("REV_PILA", SHAFT, "sin cohesión", **BELL, estratos=(over(SAND, 7, CLAY), over(SAND, 7.1, CLAY))),
    edge("REV_PILA", SHAFT, "dos diámetros bajo la punta", estratos=([CLAY | {"H": 10}], [CLAY | {"H": 9.9}])),
    edge("REV_PILA", SHAFT, "Falta s_ext", estratos=(over(CLAY, 7.9, SAND), over(CLAY, 8.1, SAND))),
    edge("REV_PILA", SHAFT, "Falta s_ext", estratos=over(CLAY | {"cu": 0.5}, 3, SAND), zn=(0, 0.5)),
    edge(
        "REV_PILA",
        SHAFT,
        "Falta E del",
        estratos=(over(CLAY, 12.1, CLAY | {"E": None}), over(CLAY, 11.9, CLAY | {"E": None})),
    ),
    edge(
        "REV_PILA",
        SHAFT,
        "Falta cu del",
        estratos=(over(CLAY, 10.1, SAND | {"Cc": 0.2}), over(CLAY, 9.9, SAND | {"Cc": 0.2})),
    ),
    edge("REV_PILA", SHAFT, "Falta cu del", estratos=over(SAND | {"Cc": 0.2, "phi": 1}, 1, CLAY), socav=(1, 0.9)),
    edge("REV_PILA", SHAFT, "no caben", n_varillas=(35, 37)),  # 36 bars fill the ring
]
REFUSALS = [
    edge("PILA_COMP", IN_CLAY, "terminan en la punta", estratos=([CLAY | {"H": 8.01}], [CLAY | {"H": 8}])),
    edge("PILA_COMP", IN_CLAY, "pasar de la punta", zn=(8, 8.1)),
    edge(
        "PILA_COMP",
        IN_CLAY,
        "para la punta",
        estratos=(over(CLAY, 12, SAND | {"phi": None}), over(CLAY, 11.9, SAND | {"phi": None})),
    ),
    edge("PILA_COMP", IN_CLAY, "estrato 2", estratos=(over(CLAY, 9, SAND), over(CLAY, 9, SAND | {"phi": None}))),
    edge("PILA_ARRANC", IN_CLAY, "antes que la pila", estratos=([CLAY | {"H": 8}], [CLAY | {"H": 7.9}])),
    edge("PILA_ARRANC", IN_CLAY, "no cabe", **BELL, socav=(6.9, 7)),
    edge("PILA_ARRANC", IN_CLAY, "solo interviene", **BELL, omega=1, modelo=("CAMPANA", "CILINDRO")),
    edge("PILA_ARRANC", IN_CLAY, "necesita Dcamp", modelo=("CILINDRO", "ENVOLVENTE")),
    edge("PILA_BROMS", BROMS, "1.5 veces", Lp=(1.81, 1.79)),
    edge("PILA_BROMS", BROMS, "a la vez", phi=1, c=(0, 0.5)),
    edge("PILA_BROMS", BROMS, "valen cero", c=(0.5, 0)),
    edge("PILA_LATERAL", LATERAL, "No hay carga", H=(0.5, 0)),
    edge("PILA_LATERAL", LATERAL, "antes que la pila", Lp=(40, 40.1)),
    edge("PILA_LATERAL", LATERAL, "sin suelo", Lp=3, socav=(2.9, 3)),
    edge("PILA_LATERAL", LATERAL, "no bastan", H=0, estratos=[CLAY | {"H": 2.5}], M=(134, 136)),
    edge("PILA_PY", PY, "No hay carga", H=(0.5, 0)),
    edge("PILA_PY", PY, "empotrada", cabeza="EMPOTRADA", M=(0, 0.5)),
    edge("PILOTE_GRUPO", GROUP, "traslapan", nB=1, D=(1.5, 1.6)),
    edge("PILOTE_GRUPO", GROUP, "traslapan", nL=1, D=1.6, nB=(1, 2)),
    edge("REV_PILA", SHAFT, "fuera de la pila", exc=(0.49, 0.5)),
    edge("REV_PILA", SHAFT, "terreno firme", Lp=3, vegetal=(2.9, 3)),
    edge("PILA_PY", PY, "Falta kpy", estratos=([SAND | {"phi": 1, "kpy": 5000}], [SAND | {"phi": 1}])),
]


@pytest.mark.parametrize(("H", "J"), [(1000, 0.5), (1200, 0.25)])
def test_cyclic_clay_follows_matlocks_curve(H, J):
    """A rigid shaft with a fixed head moves as a whole, so that its load is the integral of the curve."""
    clay = [CLAY | {"eps50": 0.01, "J": J}]
    y = xlgeo.pila_py(clay, 1.2, 8, 1e13, H, cabeza="EMPOTRADA", carga="CICLICA")
    z = (np.arange(2000) + 0.5) / 250
    strength = np.minimum(216 + 21.6 * z + 60 * J * z, 648)
    assert strength.mean() * 8 * 0.5 * np.cbrt(y / 0.03) == pytest.approx(H, rel=1e-3)


def test_the_cyclic_curve_degrades_above_the_wedge():
    table = find("PILA_PY")[0].by_name["estratos"].read([CLAY | {"eps50": 0.01}], False)
    # At 3 m pu = 180 + 54 + 90 = 324, and the wedge ends at 7.5 m. From 3 y50 to 15 y50, p falls to 0.72 z/7.5.
    with np.errstate(divide="ignore"):  # as inside a kernel
        curves = Curves(table, np.full(4, 3.0), 1, np.nan, 0, cyclic=True)
    y = 0.025 * np.array([2.9, 3.1, 9, 20])
    shares = [0.5 * 2.9 ** (1 / 3), 0.72 * (1 - 0.6 / 120), 0.72 * 0.7, 0.72 * 0.4]
    assert curves.secant(y) * y == pytest.approx(324 * np.array(shares))


def test_a_flexible_shaft_above_its_scour_is_a_cantilever():
    pile = PY | {"M": 80, "Zo": 0.5, "socav": 1.5}
    table, found = xlgeo.pila_py_diagrama(**pile), steps("PILA_PY", **pile)
    (head, ground), (turn, below) = table["deflexion"][:2], table["giro"][:2]
    assert [*table["z"][:2], *table["momento"][:2], table["reaccion"][0]] == pytest.approx([-0.5, 1.5, 80, 180, 0])
    assert (turn - below, head - ground) == pytest.approx((260 / 6e5, 2 * below + (160 + 400 / 3) / 6e5))
    assert (found["y0"], found["y_terreno"], found["giro0"]) == (head, ground, turn)
    assert (table["momento"][-1], table["cortante"][-1], table["z"][-1]) == (0, 0, 8)
    lower = xlgeo.pila_py(**PY | {"M": 80, "Zo": 2, "Lp": 6.5})
    assert head == pytest.approx(lower)


@pytest.mark.parametrize(
    ("load", "expected"),
    [(65 + 10 * 0.65, 0.00065 * 2), (650 + 65, 0.013), (650 + 250, 0.05), (2 * 1150, 0.2)],
    ids=["at first", "as the side slips", "on the tip", "past failure"],
)
def test_a_shaft_settles_along_its_side_and_then_its_tip(load, expected):
    # The side gives 650 kN at 13 mm, and the tip 500 kN at a tenth of the diameter.
    found = compression.settlement(load - 30, {"Qs": 650.0, "Qp": 600.0, "Wc": 100.0, "Fn": 30.0}, 1.0)
    assert found == pytest.approx(expected)


def test_a_fixed_head_does_not_turn():
    table = xlgeo.pila_py_diagrama(**PY, Zo=1, cabeza="EMPOTRADA")
    assert table["giro"][0] == 0
    assert table["giro"][1] == pytest.approx(-table["momento"][:2].mean() / 6e5)
    assert table["momento"][-2] == pytest.approx(0, abs=0.01 * abs(table["momento"][0]))


def test_the_diagram_of_a_rigid_shaft_in_clay():
    table = xlgeo.pila_diagrama(**LATERAL | {"H": 0, "M": 135})
    z, p, V, M = (table[name] for name in ("z", "reaccion", "cortante", "momento"))
    behind = np.clip(2.5 - z, 0, 0.5)
    assert V == pytest.approx(-540 * np.where(z < 2, np.clip(z - 1.5, 0, None), behind), abs=1e-3)
    assert M[z > 2] == pytest.approx(270 * behind[z > 2] ** 2, abs=1e-3)
    assert (list(p[np.isclose(z, 2)][[0, -1]]), len(z)) == ([540, -540], 44)


def test_the_diagram_has_no_reaction_above_the_scour():
    table = xlgeo.pila_diagrama([SAND], 1, 100, 0, naf=3, socav=1.5)
    bare = table["z"] < 1.5
    assert bare.sum() > 3 and not table["reaccion"][bare].any()
    assert table["momento"][bare] == pytest.approx(100 * table["z"][bare])


def test_a_sizing_gives_the_quantities_of_its_check():
    site = {name: SHAFT[name] for name in ("estratos", "Zo", "exc", "FR", "fc", "fy")}
    found = {name: x[0] for name, x in xlgeo.dim_pila([{"P": 20, "HB": 1, "HL": 1}], **site, socav=0.3).items()}
    assert (found["D"], found["Lp"], found["fila"]) == (0.8, 3.5, 1)
    check = steps("REV_PILA", P=20, HB=1, HL=1, D=0.8, Lp=3.5, socav=0.3, **site)
    assert found["peso_acero"] == pytest.approx(check["peso_acero"])


@pytest.mark.parametrize("depth", [0.7, 2.3, 5.1])
def test_the_springs_change_at_the_face_of_a_stratum(depth):
    soft = CLAY | {"eps50": 0.02, "cu": 20}
    nodes = xlgeo.pila_py_diagrama(**PY | {"estratos": over(soft, depth, *PY["estratos"])})["z"]
    uniform = xlgeo.pila_py_diagrama(**PY)["z"]
    assert depth in nodes
    assert np.abs(nodes - uniform).max() < np.diff(uniform).max()


@pytest.mark.parametrize(("function", "arguments", "expected"), BY_HAND)
def test_the_steps_by_hand(function, arguments, expected):
    assert_steps(function, arguments, expected)


@pytest.mark.parametrize(("function", "words", "quiet", "loud"), WARNINGS)
def test_where_a_warning_begins(function, words, quiet, loud):
    assert_warns(function, words, quiet, loud)


@pytest.mark.parametrize(("function", "words", "quiet", "loud"), REFUSALS)
def test_where_a_refusal_begins(function, words, quiet, loud):
    assert_refuses(function, words, quiet, loud)


def test_a_shaft_that_fails_still_gives_the_depth_of_its_greatest_moment():
    found = steps("REV_PILA", **SHAFT | {"Lp": 3.5, "HB": 400})
    assert found["r_lateral"] > 1 and 1.5 < found["zM"] < 3.5
