"""Stresses and settlements: tables, branches and limits."""

from math import atan, hypot, log, log10, pi, sqrt

import numpy as np
import pytest
from support.footings import steps
from support.formulas import ABSENT, UNCONFIRMED, G, assert_refuses, assert_steps, assert_warns, case, edge

import xlgeo

INCH = 0.0254
# Sowers (1962) as Criterios §6 prints it, Bjerrum's chart and Guía EC7 §5.2.6. A range runs from delicate to tolerant.
TOTALS = {"EC7": [0.05], "WSDOT": [0.1]} | {
    name: [INCH * x for x in inches]
    for names, inches in {
        "DRENAJE": (6, 12),
        "ACCESO": (12, 24),
        "MURO NAVE": (1, 2),
        "CONCRETO ACERO ISOSTATICO": (2, 4),
        "TORRE": (3, 12),
    }.items()
    for name in names.split()
}
DISTORTIONS = {"TORRE": [0.004], "PISO": [0.01], "TELAR": [0.003], "TURBINA": [0.0002], "GRUA": [0.003]}
DISTORTIONS |= {"DRENAJE": [0.01, 0.02], "MURO": [0.0005, 0.001], "NAVE": [0.001, 0.002], "YESO": [0.001]}
DISTORTIONS |= {"CONCRETO": [0.0025, 0.004], "PANTALLA": [0.003], "ACERO": [0.002], "ISOSTATICO": [0.005]}
DISTORTIONS |= {"EC7": [1 / 500], "WSDOT": [1 / 400], "MAQUINA": [1 / 750], "RIOSTRAS": [1 / 600]}
DISTORTIONS |= {"SIN_GRIETAS": [1 / 500], "TABIQUES": [1 / 300], "VISIBLE": [1 / 250], "DAÑO": [1 / 150]}
# Skempton and Bjerrum: H/B, and α of a circle and of a strip
ALPHA = [(0.25, 0.67, 0.74), (0.5, 0.5, 0.53), (1, 0.38, 0.37), (2, 0.3, 0.26), (4, 0.28, 0.2), (10, 0.26, 0.14)]
MENARD = {1: (1.1, 1.12), 2: (1.2, 1.53), 3: (1.3, 1.78), 5: (1.4, 2.14), 20: (1.5, 2.65)}
GROUND = {"H": 30, "gamma": 18, "E": 9000, "nu": 0.3, "qc": 5000, "N": 20, "Em": 9000}
CLAY = {"H": 30, "gamma": 18, "Eu": 9000, "e0": 1, "Cc": 0.2}
PAD = {"q": 100, "B": 2, "Df": 1, "L": 2, "estratos": [GROUND]}
STRIP = PAD | {"L": None}
MENARDS = PAD | {"alfa_r": 0.5}
ELASTIC = {"q": 100, "B": 2, "E": 10000, "nu": 0}
LAYER = {"H": 4, "e0": 1, "Cc": 0.4, "sigma0": 60, "dsigma": 40}
CURVE = {"sigma": [1, 10, 100, 1000, 10000], "e": [2, 1.95, 1.9, 1.4, 0.9]}
MAT = {"w": 55, "B": 12, "Df": 3, "L": 20, "estratos": [CLAY]}
MINUTES = np.array([0.1, 0.25, 0.5, 1, 2, 4, 8, 15, 30, 60, 120, 240, 480, 1440])
MINUTE = 1 / (365.25 * 1440)


def ground(base=GROUND, **changes):
    return [base | changes]


def lacking(column, depth):
    """From that depth under the surface."""
    return [GROUND | {"H": depth}, GROUND | {column: None}]


def curve(*falls):
    return {"sigma": [10.0**i for i in range(len(falls) + 1)], "e": list(2.5 - np.cumsum([0, *falls]))}


def readings(t90=20, minutes=MINUTES, mm=1.0):
    """Terzaghi's curve, with no creep."""
    roots = pi * (np.arange(400) + 0.5)
    degree = 1 - np.exp(-np.outer(0.848 * minutes / t90, roots**2)) @ (2 / roots**2)
    return {"t [min]": list(minutes), "lectura [mm]": list(mm * degree)}


def schleicher(m):
    return log(m + hypot(1, m)) + m * log((1 + hypot(1, m)) / m)


BY_HAND = [
    *(
        case("LIMITE_MOV", {"caso": name, "movimiento": "TOTAL", "tolerante": tolerant}, sa=limits[-tolerant])
        for name, limits in TOTALS.items()
        for tolerant in (False, True)
    ),
    *(
        case(
            "LIMITE_MOV",
            {"caso": name, "movimiento": "DIFERENCIAL", "distancia": 5, "tolerante": tolerant},
            sa=5 * limits[-tolerant],
        )
        for name, limits in DISTORTIONS.items()
        for tolerant in (False, True)
    ),
    *(
        case("COEF_SKEMPTON", {"H": 2 * depth, "B": 2, "A": 0, "L": 5}, mu=0.4 * circle + 0.6 * strip)
        for depth, circle, strip in ALPHA
    ),
    case("COEF_SKEMPTON", {"H": 0.25, "B": 2, "A": 0, "L": 5}, mu=0.4 * 0.835 + 0.6 * 0.87),
    *(case("ASENT_MENARD", MENARDS | {"L": 2 * sides}, lambda_c=c, lambda_d=d) for sides, (c, d) in MENARD.items()),
    # Slices of a metre, over rows of Em = 1000 (1 + z).
    case(
        "ASENT_MENARD",
        MENARDS | {"estratos": [{"H": 1, "Em": 1000 * (1 + z)} for z in range(19)]},
        E1=2000,
        E2=3000,
        E3a5=3000 / (1 / 4 + 1 / 5 + 1 / 6),
        E6a8=3000 / (1 / 7 + 1 / 8 + 1 / 9),
        E9a16=8000 / sum(1 / n for n in range(10, 18)),
    ),
    case("ASENT_MENARD", MENARDS | {"B": 0.5, "L": 0.5}, sd=200 * 0.5 * sqrt(1.12) / 81000),
    case("ASENT_MENARD", MENARDS | {"B": 0.7, "L": 0.7}, sd=200 * sqrt(0.6 * 1.12 * 0.7) / 81000),
    *(case("ASENT_SCHMERT", PAD | {"t": t}, C2=creep) for t, creep in ((0.09, 1), (0.11, 1 + 0.2 * log10(1.1)))),
    *(case("ASENT_SCHMERT", PAD | {"L": L}, fL=share) for L, share in ((19.1, 0.95), (22, 1))),
    case("ASENT_SCHMERT", PAD | {"estratos": ground(H=1.5)}, sigmavp=27),
    case("ASENT_SCHMERT", PAD | {"estratos": lacking("N", 1.5)}, AIz_1=0.05 + (0.4 + 0.1 * sqrt(100 / 36)) / 8),
    *(
        case("ASENT_BURLAND", PAD | {"estratos": ground(N=N), "suelo": "LIMOSA"}, Nm=mean)
        for N, mean in ((14, 14), (17, 16))
    ),
    *(case("ASENT_BURLAND", PAD | {"t": t}, ft=creep) for t, creep in ((2.9, 1), (3, 1.3))),
    case("ASENT_BURLAND", PAD | {"estratos": [GROUND | {"H": 1.5, "N": 10}, GROUND]}, NzI=20 - 5 / 2**0.75, N2B=18.75),
    case("ASENT_ELAST", ELASTIC | {"L": 22, "rigidez": "RIGIDA"}, cf=2.18 * schleicher(11) / schleicher(10)),
    case("ASENT_ELAST", ELASTIC | {"forma": "CIRC", "punto": "BORDE"}, cf=2 / pi),
    case(
        "ASENT_ESTRATOS",
        PAD | {"fluencia": True, "estratos": ground(H=1e6, nu=0)},
        s=1.2 * 200 / 9000 * 2 * schleicher(1) / pi,
    ),
    case(
        "ASENT_ESTRATOS",
        STRIP | {"estratos": ground(H=3, nu=0.25)},
        s=200 / 9000 / pi * (0.9375 * log(5) + 0.625 * 2 * atan(0.5)),
    ),
    case("MODULO_EQUIV", {"B": 2, "Df": 1, "estratos": ground(nu=0.2)}, Eeq=9000, nu_eq=0.2),
    *(
        case(
            "RIGIDEZ_KF", {"Ec": 20000, "E": 20000, "h": (factor / 1000) ** (1 / 3), "vuelo": 1}, KF=factor, clase=kind
        )
        for factor, kind in ((0.0099, "FLEXIBLE"), (0.0101, "INTERMEDIA"), (9.9, "INTERMEDIA"), (10.1, "RIGIDA"))
    ),
    case(
        "GIRO_ZAPATA",
        {"MB": 60, "B": 2, "E": 20000, "nu": 0, "L": 3},
        giro=45 / 20000 / (8 / pi) ** 0.75,
        giro_L=0,
        I_L=ABSENT,
    ),
    case("GIRO_ZAPATA", {"MB": 0, "ML": 1, "B": 2, "E": 750, "nu": 0, "forma": "CIRC"}, giro=0.001, giro_L=0.001),
    case("COEF_SKEMPTON", {"H": 9, "B": 2, "metodo": "GUIA"}, mu=1.5),
    case("ASENT_SCHMERT", PAD | {"q": 10}, C1=0.5),
    case("ASENT_BURLAND", PAD | {"sigmap": 60}, q_eq=118 - 40),
    case("ASENT_BURLAND", PAD | {"sigmap": 150}, q_eq=118 / 3),
    case("ASENT_MENARD", MENARDS | {"forma": "CIRC"}, lambda_c=1, lambda_d=1, sv=100 / 81000),
    case("ESF_RECT", {"q": 100, "B": 2, "L": 4, "z": 1, "y": 1}, a_1=1, I_esq=ABSENT, b_0=ABSENT),
    case("ASENT_EDOM", PAD | {"estratos": ground(CLAY, H=2) + ground(CLAY, H=3)}, sigma0_1=27, sigma0_2=63, zs_2=1),
    case("POISSON_K0", {"phi": 30, "OCR": 4.4}, nu=0.5),
    case("MODULO_DRENADO", {"modulo": 1000, "nu": 0.25, "origen": "CORTANTE"}, E=2500),
    case("ASENT_CONSOL", LAYER | {"Cr": 0.04, "sigmap": 50}, de_r=ABSENT, de=0.4 * log10(100 / 60)),
    case("ASENT_TOTAL", PAD | {"estratos": ground(CLAY, cv=2, caras=1), "t": 5}, Hd_1=29, Tv_1=10 / 29**2, ss=0),
    case(
        "ASENT_TOTAL",
        PAD | {"estratos": [CLAY | {"H": H, "cv": 2} for H in (2, 3, 4, 5)], "t": 5},
        Hd_1=6.5,
        Hd_2=6.5,
        Hd_3=6.5,
        Hd_4=6.5,
    ),
    case("ASENT_TIEMPO", {"sc": 0.1, "H": 6, "cv": 2, "t": 1}, t90=0.848 * 4.5),
    case("ASENT_CURVA", {"H": 4, "curva": CURVE, "sigma0": 1, "dsigma": 9999}, e0=2, ef=0.9),
    case("CONSOL_PC", {"curva": CURVE, "sigma0": 200, "e0": 2}, Cr=0.05, OCR=0.5, Cc_campo=1.16 / (2.12 - log10(2))),
    case(
        "CONSOL_PC",
        {"curva": {"sigma": [*CURVE["sigma"], 10000, 8000], "e": [*CURVE["e"], 0.89, 0.9]}},
        Cr=0.01 / log10(1.25),
    ),
    case(
        "LOSA_COMPENSADA",
        MAT | {"naf": 0.5, "w": 30, "estratos": ground(CLAY, gamma_sat=20)},
        Df_comp=0.5 + 21 / 20,
        FS_flotacion=30 / (2.5 * G),
    ),
    case("LOSA_COMPENSADA", MAT | {"w": 9}, Df_comp=0.5, u=ABSENT),
    case("LOSA_COMPENSADA", MAT | {"w": 600}, Df_comp=ABSENT),
    case("ESF_GRUPO", {"zapatas": [{"q": 100, "B": 2, "L": 2, "x": 0, "y": 0, "Df": 1}], "z": 1.001}, dsigma=100),
    case("ESF_FAJA", {"q": 100, "B": 2, "z": 1, "comp": "y"}, dsigma=50),
    case(
        "REV_ASENT",
        {"s": 0.02, "sa": 0.05, "s_vecina": 0.01, "distancia": 5, "dist_adm": 0.002, "incert": 0.5},
        r_distorsion=2.5,
    ),
]
UNIT = {"q": 100, "B": 2, "z": 1}
CV = {"H": 0.02, "lecturas": readings()}
WARNINGS = [
    edge("ASENT_SCHMERT", PAD, "incompresible", estratos=(ground(H=5), ground(H=4.9))),
    edge("ASENT_SCHMERT", PAD, "1970", variante="1970", L=(6, 6.1)),
    edge("ASENT_SCHMERT", PAD, "está en MPa", estratos=(ground(qc=200), ground(qc=199))),
    edge("ASENT_BURLAND", PAD, "de 7 a 60", estratos=(ground(N=7.01), ground(N=6.9))),
    edge("ASENT_BURLAND", PAD, "de 7 a 60", estratos=(ground(N=59.9), ground(N=61))),
    edge("ASENT_BURLAND", PAD, "no se cuenta", estratos=(lacking("N", 5), lacking("N", 4.9))),
    edge("ASENT_BURLAND", PAD, "se toma este", sigmap=(18, 17)),
    edge("ASENT_BURLAND", PAD, "3 años", t=(3, 2.9)),
    edge("ASENT_MENARD", MENARDS, "8 anchos", estratos=(ground(H=17), ground(H=16.9))),
    edge("ASENT_MENARD", MENARDS, "medio ancho", Df=(1, 0.9)),
    edge("ASENT_MENARD", MENARDS, "está en MPa", estratos=(ground(Em=200), ground(Em=199))),
    edge("ASENT_ELAST", ELASTIC, "punto no", L=2, rigidez="RIGIDA", punto=("CENTRO", "BORDE")),
    edge("ASENT_ELAST", ELASTIC, "variante no", L=2, variante=("GUIA", "CRITERIOS")),
    edge("ASENT_ELAST", ELASTIC, "final de la tabla", rigidez="RIGIDA", L=(20, 20.2)),
    edge("ASENT_MAYNE", ELASTIC, "entre los lados", Df=1, L=(5.9, 6)),
    edge(
        "MODULO_EQUIV", {"B": 2, "Df": 1, "L": 3, "metodo": "NTC"}, "dos anchos", estratos=(ground(H=5), ground(H=5.1))
    ),
    edge(
        "MODULO_EQUIV", {"B": 2, "Df": 1, "L": 3, "metodo": "ESTRATO"}, "grueso", estratos=(ground(H=3), ground(H=3.05))
    ),
    edge(
        "ASENT_ESTRATOS",
        PAD,
        "grueso",
        L=3,
        metodo="ESTRATO",
        estratos=(ground(H=2) + ground(H=3), ground(H=2) + ground(H=3.05)),
    ),
    # A tenth of the pressure is left 4.17 m under the centre of a square of 2 m.
    edge("ASENT_ESTRATOS", PAD, "10 %", estratos=(ground(H=5.25), ground(H=5.1))),
    edge("ASENT_ESTRATOS", STRIP, "corrida", y=(0, 0.5)),
    edge("ESF_PERFIL", STRIP, "corrida", y=(0, 0.5)),
    edge("ASENT_ESTRATOS", PAD, "está en MPa", estratos=(ground(E=200), ground(E=199))),
    edge("ASENT_CAPAS", PAD, "tiene avisos", estratos=(ground(), ground(H=3))),
    edge(
        "ASENT_EDOM",
        PAD,
        "normalmente",
        estratos=(ground(CLAY, H=5, sigmap=55, Cr=0.02), ground(CLAY, H=5, sigmap=53, Cr=0.02)),
    ),
    edge("ASENT_EDOM", PAD, "intercambiados", estratos=(ground(CLAY, Cr=0.2), ground(CLAY, Cr=0.21))),
    edge("ASENT_TOTAL", PAD, "seguirá", estratos=ground(CLAY, H=5, cv=4), t=(0.86, 0.84)),
    edge(
        "ASENT_TOTAL",
        PAD,
        "drena aparte",
        t=5,
        estratos=(ground(H=3) + ground(CLAY, cv=4), ground(CLAY, H=3, cv=9) + ground(CLAY, cv=4)),
    ),
    edge("ASENT_CONSOL", LAYER, "se toma como", Cr=0.04, sigmap=(60, 59)),
    edge("ASENT_CONSOL", LAYER, "está vacío", Cr=0.04, dsigma=(-0.5, 0.5)),
    edge("ASENT_CONSOL", LAYER, "intercambiados", Cr=(0.4, 0.41)),
    edge("ASENT_SEC", {"H": 4, "e0": 1.2, "t": 20, "tp": 2}, "0.25", Cc=(0.54, 0.56)),
    edge("ASENT_SEC", {"H": 4, "e0": 1.2, "Cc": 0.3, "tp": 2}, "anterior", t=(2, 1.9)),
    edge("ASENT_PLACA", {"sp": 0.005, "Bp": 0.3}, "intercambiados", B=(0.3, 0.29)),
    *(
        edge("ASENT_PLACA", {"sp": 0.005, "B": 2}, "placa de 0.30", Bp=pair)
        for pair in ((0.349, 0.351), (0.251, 0.249))
    ),
    edge("MODULO_DRENADO", {"modulo": 9000, "nu": 0.3, "origen": "CORTANTE"}, "Gmax", reduccion=(0.2, 1)),
    edge("MODULO_DRENADO", {"modulo": 9000, "nu": 0.3}, "Gmax", origen=("EDOMETRICO", "CORTANTE")),
    edge("MODULO_DRENADO", {"modulo": 9000, "nu": 0.3}, "cota superior", origen=("EDOMETRICO", "SIN_DRENAJE")),
    edge("POISSON_K0", {"phi": 30}, "pasa de 1", OCR=(3.9, 4.1)),
    edge("LIMITE_MOV", {"movimiento": "TOTAL", "tolerante": True}, "un solo límite", caso=("MURO", "EC7")),
    edge("LIMITE_MOV", {"movimiento": "ARENA"}, "umbral", caso=("SIN_GRIETAS", "TABIQUES")),
    edge("LIMITE_MOV", {"movimiento": "ARENA"}, UNCONFIRMED, caso=("MURO", "MAQUINA")),
    edge("LOSA_COMPENSADA", MAT, "sobrecompensada", w=(54.5, 53.5)),
    edge("CONSOL_PC", {"curva": CURVE}, "menor que", sigma0=(95, 105)),
    edge("CONSOL_PC", {}, "empinándose", curva=(curve(0.05, 0.05, 0.5, 0.54), curve(0.05, 0.05, 0.5, 0.56))),
    edge("CONSOL_PC", {}, "empinándose", curva=(curve(0.05, 0.7, 0.3, 0.5), curve(0.05, 0.6, 0.3, 0.7))),
    edge("CONSOL_CV", CV, "60 %", lecturas=readings(21), t_fin=(8.1 * MINUTE, 15.1 * MINUTE)),
    edge("ESF_RECT", UNIT, "no interviene", L=3, nu=0.3, comp=("x", "z")),
    edge("ESF_CIRC", UNIT, "no interviene", nu=0.3, comp=("x", "z")),
    edge("ESF_FAJA", UNIT, "no interviene", nu=0.3, comp=("y", "x")),
    edge("ESF_GEO", {"z": 2, "naf": 1}, "menor que gamma", estratos=(ground(gamma_sat=18), ground(gamma_sat=17.9))),
    edge("REV_ASENT", {"sa": 0.05}, "5 %", s=(0.0026, 0.0024)),
]
REFUSALS = [
    edge("ASENT_SCHMERT", PAD, "falta qc", estratos=([GROUND | {"H": 5}, {"H": 9}], [GROUND | {"H": 4.9}, {"H": 9}])),
    edge("ASENT_BURLAND", PAD, "Falta N", estratos=(lacking("N", 2.7), lacking("N", 2.65))),  # zI = 1.68 m
    edge("ASENT_BURLAND", PAD, "Falta N", B=1, estratos=(lacking("N", 2), lacking("N", 1.99))),
    edge("ASENT_BURLAND", PAD, "es cero", estratos=(ground(N=0.5), ground(N=0))),
    edge("ASENT_MENARD", MENARDS, "2.5 anchos", estratos=(ground(H=6), ground(H=5.9))),
    edge("ASENT_MENARD", MENARDS, "falta Em", estratos=(lacking("Em", 17), lacking("Em", 16.9))),
    edge("ASENT_MENARD", MENARDS, "círculo", forma="CIRC", L=(2, 3)),
    edge("ASENT_ELAST", ELASTIC, "círculo", forma="CIRC", L=(2, 3)),
    edge("ASENT_MAYNE", ELASTIC, "círculo", Df=1, forma="CIRC", L=(2, 3)),
    edge("COEF_SKEMPTON", {"H": 2, "B": 2, "A": 0.5}, "círculo", forma="CIRC", L=(2, 3)),
    edge("GIRO_ZAPATA", {"MB": 60, "B": 2, "E": 20000, "nu": 0}, "círculo", forma="CIRC", L=(2, 3)),
    edge("GIRO_ZAPATA", {"MB": 60, "B": 2, "E": 20000, "nu": 0}, "corrida", ML=(0, 0.5)),
    *(edge("ASENT_ESTRATOS", PAD, "por igual", rigidez="RIGIDA", **{x: (0, 0.5)}) for x in "xy"),
    edge("ASENT_ESTRATOS", PAD, "fluencia", fluencia=True, plazo=("LARGO", "CORTO")),
    edge("ASENT_CONSOL", LAYER, "igualar", Cr=0.04, dsigma=(-59.5, -60)),
    edge("ASENT_CONSOL", LAYER, "Falta Cr", dsigma=(0.5, -0.5)),
    edge("ASENT_CONSOL", LAYER, "agotaría", Cc=1, dsigma=(530, 550)),
    edge("ASENT_EDOM", PAD, "falta Cr", estratos=(ground(CLAY, OCR=1), ground(CLAY, OCR=1.1))),
    edge(
        "ASENT_EDOM",
        PAD,
        "falta Cr",
        estratos=(ground(CLAY, H=2) + ground(CLAY, sigmap=35), ground(CLAY, H=2) + ground(CLAY, sigmap=37)),
    ),
    edge("ASENT_EDOM", PAD, "falta Cr", estratos=ground(CLAY), q=(0.5, -0.5)),
    edge("ASENT_EDOM", PAD, "descarga supera", estratos=ground(CLAY, Cr=0.02), q=(-17.5, -18.5)),
    edge("ASENT_EDOM", PAD, "agotaría", estratos=(ground(CLAY, H=1.2, Cc=1), ground(CLAY, H=1.2, Cc=1.5))),
    edge("ASENT_EDOM", PAD, "peso del agua", estratos=ground(CLAY, H=5, gamma=9.5), naf=(5, 4.9)),
    edge("ESF_PERFIL", PAD, "peso del agua", estratos=ground(H=5, gamma=9.5), naf=(5, 4.9)),
    edge("ASENT_SCHMERT", PAD, "peso del agua", estratos=ground(gamma=9.5), naf=(2, 1.9)),
    edge("ESF_GEO", {"estratos": ground(H=5)}, "debajo", z=(5, 5.01)),
    edge("CONSOL_EXCESO", {"u0": 80, "H": 4, "cv": 2, "t": 1}, "fuera del estrato", z=(4, 4.1)),
    edge("LOSA_COMPENSADA", MAT, "flota", naf=1, w=(19.7, 19.5)),
    edge(
        "CONSOL_PC",
        {},
        "cuatro puntos",
        curva=(curve(0.05, 0.05, 0.5), {"sigma": [1, 10, 100, 10], "e": [2, 1.9, 1.4, 1.5]}),
    ),
    edge("CONSOL_PC", {}, "quiebre", curva=(curve(0.2, 0.2, 0.31, 0.3), curve(0.2, 0.2, 0.29, 0.28))),
    edge("CONSOL_PC", {}, "crece", curva=(curve(0.05, 0, 0.5, 0.5), curve(0.05, -0.01, 0.5, 0.5))),
    *(
        edge("CONSOL_PC", {"curva": curve(0.05, 0.05, 0.5, 0.45)}, "no cae", sigma_curv=pair)
        for pair in ((100, 105), (1.05, 0.95))
    ),
    edge("CONSOL_PC", {"curva": CURVE, "sigma0": 10}, "no son compatibles", e0=(0.09, 0.08)),  # 0.58 e0 against Cr
    edge("CONSOL_PC", {"curva": CURVE, "sigma0": 10}, "no son compatibles", e0=(4.4, 4.6)),  # 0.42 e0 against 1.9
    edge("CONSOL_CV", CV, "anterior", t_fin=4 * MINUTE, t_ini=(MINUTE, 4 * MINUTE)),
    *(edge("CONSOL_CV", CV, "están en años", **{x: (0.9, 1.1)}) for x in ("t_ini", "t_fin")),
    edge(
        "CONSOL_CV", CV, "media muestra", lecturas=(readings(mm=10.5), readings(mm=11))
    ),  # 93.3 % follows the first reading
    edge("CONSOL_CV", CV, "más de un año", lecturas=(readings(7000, 360 * MINUTES), readings(7000, 370 * MINUTES))),
    edge("CONSOL_CV", CV, "al menos dos", t_ini=MINUTE, t_fin=(2 * MINUTE, 1.5 * MINUTE)),
]


@pytest.mark.parametrize("Tv", [0.01, 0.0499, 0.0501, 0.06, 0.3])
def test_an_isochrone_is_the_whole_series(Tv):
    roots, z = pi * (np.arange(400) + 0.5), np.array([0, 0.02, 0.3, 1, 1.7, 1.98, 2])
    series = np.sin(np.outer(z, roots)) @ (2 / roots * np.exp(-(roots**2) * Tv))
    assert xlgeo.consol_exceso(1, 2, 1, Tv, z) == pytest.approx(series, abs=1e-13)


@pytest.mark.parametrize("t90", [12, 20, 45])
def test_both_constructions_on_terzaghis_own_curve(t90):
    data = CV | {"lecturas": readings(t90, np.geomspace(0.1, 1440, 140))}
    casagrande, taylor = steps("CONSOL_CV", **data), steps("CONSOL_CV", **data, metodo="TAYLOR")
    assert casagrande["t50"] == pytest.approx(0.19673 / 0.848 * t90 * MINUTE, rel=2e-3)
    assert casagrande["cv"] == pytest.approx(0.197e-4 / casagrande["t50"])
    assert (casagrande["d100"], casagrande["ta"]) == pytest.approx((0.001, 0.1 * MINUTE), rel=1e-3)
    assert 0.26 < 0.848 * casagrande["tb"] / MINUTE / t90 < 0.287  # the last reading before 60 %
    # Taylor's 1.15 is a rounded 1.1546, so that his line cuts the curve at Tv = 0.835, a little before 90 %.
    assert taylor["t90"] == pytest.approx(0.835 / 0.848 * t90 * MINUTE, rel=0.02)  # a fitted line, not the tangent
    assert taylor["d100"] == pytest.approx(0.001 * 0.8967 / 0.9, rel=0.01)


def test_a_stratum_settles_by_its_three_parts():
    found = steps("ASENT_TOTAL", **PAD | {"estratos": ground(CLAY, H=5, cv=4, Calfa=0.01)}, t=50)
    assert found["ss"] > 0 and found["s_1"] == pytest.approx(found["si"] + found["sc"] + found["ss"])


def test_the_rows_of_the_profiles():
    assert xlgeo.esf_perfil(**PAD)["z"] == pytest.approx(1 + 29 * (np.arange(31) / 30) ** 1.5)
    times = xlgeo.asent_evolucion(**PAD, t=100)["t"]
    assert times == pytest.approx(10 ** (np.arange(25) / 6 - 2))
    assert list(xlgeo.asent_capas(**PAD)["sc"]) == [0]


@pytest.mark.parametrize(("function", "arguments", "expected"), BY_HAND)
def test_the_steps_by_hand(function, arguments, expected):
    assert_steps(function, arguments, expected)


@pytest.mark.parametrize(("function", "words", "quiet", "loud"), WARNINGS)
def test_where_a_warning_begins(function, words, quiet, loud):
    assert_warns(function, words, quiet, loud)


@pytest.mark.parametrize(("function", "words", "quiet", "loud"), REFUSALS)
def test_where_a_refusal_begins(function, words, quiet, loud):
    assert_refuses(function, words, quiet, loud)
