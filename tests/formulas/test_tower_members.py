"""The footing, shaft and rock pedestal of a tower, from the loads to the steel, worked again on seeded data."""

import random
from math import ceil, hypot, pi, sqrt

import pytest
from pytest import approx
from support.footings import steps
from support.formulas import ABSENT, G, assert_has, assert_warns, bar, edge, spy, tan

import xlgeo
from xlgeo.checks.rock import pedestal as rock_pedestal
from xlgeo.checks.shaft import bending
from xlgeo.checks.tower.slab import Slab

TOWER = {"P": 800, "HB": 50, "HL": 20, "B": 4, "Df": 3, "h": 0.6, "a": 0.6, "Zo": 0.3, "gamma": 18, "gamma_c": 24}
TOWER |= {"beta_arr": 15, "qa": 200, "alfa_pata": 90, "phi": 30, "FR": 0.7, "naf": "NO"}
W, SIX, THREE = 929.376, 0.01905, 0.009525


def tower(**changes):
    return steps("REV_ZAPATA_TORRE", **TOWER | changes)


@pytest.mark.parametrize("seed", range(8))
def test_the_slab_and_the_steel_of_a_footing(monkeypatch, seed):
    chance = random.Random(seed)
    B, L, h, a = (chance.uniform(*limits) for limits in ((3, 4), (3, 4), (0.5, 0.8), (0.6, 0.9)))
    P, HB, HL = chance.choice([1, -1]) * chance.uniform(50, 400), chance.uniform(20, 90), chance.uniform(20, 90)
    punches, anchors = spy(monkeypatch, Slab, "punching"), spy(monkeypatch, Slab, "anchor")
    armado = "inf: #6 @ 20; sup: #6 @ 25; dado: 14 #6; est: #3 @ 10"
    s = tower(P=P, HB=HB, HL=HL, B=B, L=L, h=h, a=a, fc=25, presion="LINEAL", armado=armado, ala=0.1, Ls=1)

    rise, plan = 3.3 - h, B * L
    stem, by_B, by_L = 24 * a * a * rise, 6 * 3.3 * HB / (plan * B), 6 * 3.3 * HL / (plan * L)
    if P > 0:
        net, own = (P + stem) / plan, 24 * h + 18 * (3 - h) * (1 - a * a / plan)
        assert_has(s, pt=max(min(own, by_B + by_L - net), 0), Wd=stem)
    else:
        net = -P / (plan - a * a)
        assert_has(s, pt=net + max(by_B, by_L), qn=max(max(by_B, by_L) - net, 0))
    assert list(punches[0]["punch"]) == approx([a, a, net * plan, net, 3.3 * HB, 3.3 * HL, (min(B, L) - a) / 2])
    assert punches[0]["rho"] == approx(s["rho_col_inf" if P > 0 else "rho_col_sup"])
    assert [call["top"] for call in anchors] == [False, True]

    hooks = 24 * SIX
    meshes = sum(
        (ceil((one - 0.15) / pitch) + 1) * (other - 0.15 + hooks)
        for pitch in (0.2, 0.25)
        for one, other in ((B, L), (L, B))
    )
    main, ties = 14 * (3.3 - 0.12 + 12 * SIX), (ceil(rise / 0.1) + 1) * (4 * (a - 0.09) + 12 * THREE)
    assert_has(s, peso_acero=0.785 * (bar(6) * (meshes + main) + bar(3) * ties), As_col_dado=12 * bar(6))
    assert_has(s, area_cimbra=2 * (B + L) * h + 4 * a * rise, vol_concreto=plan * h + a * a * rise)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"fc": 25, "alfa_pata": 70}, {"area_cimbra": 9.6 + 6.48 * sqrt(1 + 1 / tan(70) ** 2)}),
        ({"fc": 25, "alfa_pata": 80, "Ls": 1}, {"l_stub": (3.225 - 2 * SIX) * sqrt(1 + 2 / tan(80) ** 2)}),
        ({"fc": 25, "B": 3.15, "armado": "inf: #6 @ 20"}, {"nB_inf": 16}),  # 3 m are just fifteen spaces
        ({"fc": 25, "armado": "inf: #6 @ 4"}, {"r_flexion": 0.04405 / 0.04}),
        ({"fc": 25, "HB": 0, "HL": 0}, {"r_anclaje": 0, "pt": 0, "la_sup": ABSENT}),
        ({"fc": 25, "P": 0.5, "HB": 0, "HL": 0}, {"Wd": 23.328, "q_p": 23.828 / 16, "Tu": ABSENT}),
        ({"fc": 25, "P": -5, "HB": 0, "HL": 0}, {"pt": 5 / 15.64, "la_sup": 1.625, "la_inf": ABSENT}),
        ({"E": 20000}, {"s": (800 + W - 864) / 16 * 4 * 0.91 / 20000 * 0.88}),
        ({"s_ext": 0.01}, {"s": 0.01}),
        ({"metodo": "CAMARENA"}, {"r_capacidad": ((800 + W) / 16 + 6 * 231 / 64) / 260}),
        ({"metodo": "CAMARENA", "presion": "UNIFORME", "HB": 0, "HL": 0}, {"q_hum": (800 + W) / 16}),
        ({"P": 0.5 - W, "HB": 0, "HL": 0}, {"q_hum": 0.5 / 16}),
        ({"FR": 0.35, "P": -100, "beta_arr": 5}, {"r_factores": 0.5}),
        ({"FR": 0.35, "FAP": 1.3}, {"r_factores": 1.3}),
        # Scour takes 0.5 m of fill off the footing, and it bears worse with that soil in place.
        ({"socav": 0.5, "HB": 0, "HL": 0}, {"W_nat_hum": W, "r_capacidad": 1.1 * (800 + W) / 3200}),
        ({"naf": 1, "qa_sum": 400, "HB": 0, "HL": 0}, {"r_capacidad": 1.1 * (800 + W) / 3200}),
        ({"naf": 1, "qa_sum": 100, "HB": 0, "HL": 0}, {"r_capacidad": 1.1 * (800 + W - 32 * G) / 1600}),
    ],
    ids=str,
)
def test_a_footing_by_hand(changes, expected):
    assert_has(tower(**changes), **expected)


def over_clay(cu):
    sand = {"H": 5, "gamma": 18, "phi": 32, "E": 30000, "nu": 0.3}
    return [sand, {"H": 20, "gamma": 18, "cu": cu, "Eu": 9000, "mv": 1e-4}]


SOFTEST = 1.1 * (800 + W - 864) / 36 / (0.7 * 9)  # two metres down, the net load covers 6 m by 6 m


@pytest.mark.parametrize(
    ("function", "words", "quiet", "loud"),
    [
        edge("REV_ZAPATA_TORRE", TOWER, "más de 10 %", estratos=over_clay(90), gamma=(19.7, 19.9)),
        edge("REV_ZAPATA_TORRE", TOWER, "que el del estrato 1", estratos=over_clay(90), phi=(32, 32.5)),
        edge("REV_ZAPATA_TORRE", TOWER, "beta_arr de 0", P=-100, phi=0, c=(25, 24.9)),
        edge("REV_ZAPATA_TORRE", TOWER, "beta_arr de 0", P=-100, phi=0, c=20, beta_arr=(0, 1)),
        edge("REV_ZAPATA_TORRE", TOWER, "beta_arr de 0", P=-100, c=20, phi=(1, 0)),
        edge("REV_ZAPATA_TORRE", TOWER, "es mayor que", naf=1, qa_sum=(199, 201)),
        edge("REV_ZAPATA_TORRE", TOWER, "la arcilla", estratos=tuple(over_clay(x * SOFTEST) for x in (1.01, 0.99))),
        edge("REV_ZAPATA_TORRE", TOWER, "Falta s_ext", E=20000, c=40, phi=(1, 0)),
        edge("REV_ZAPATA_TORRE", TOWER, "Falta s_ext", E=20000, naf=5, c=(0, 0.5)),
    ],
)
def test_where_a_warning_starts(function, words, quiet, loud):
    assert_warns(function, words, quiet, loud)


def test_a_rectangular_slab_takes_no_count_of_bars():
    with pytest.raises(xlgeo.EntradaInvalida, match="rectangular"):
        tower(fc=25, L=5, armado="20 #6")


CLAY = {"H": 40, "gamma": 18, "cu": 60, "E": 20000}
SHAFT = {"estratos": [CLAY], "D": 1.2, "Lp": 9, "Zo": 0.5, "exc": 0, "FR": 0.7, "fc": 25, "fy": 412, "naf": "NO"}


@pytest.mark.parametrize("P", [700, -400])
def test_a_shaft_from_its_loads_to_its_quantities(monkeypatch, P):
    ties = spy(monkeypatch, bending, "design_stirrups")
    s = steps("REV_PILA", **SHAFT, P=P, HB=60, HL=45, MB=-20, ML=10, zn=2, s_ext=0.004, n_varillas=14, sep_est=0.2)
    area, side = pi * 0.36, (0.21 * 60 + 0.26 * 101.325) * pi * 1.2
    weight = 2.4 * G * area * 9.5
    assert_has(s, Hu=82.5, M0=1.1 * hypot(50, 32.5), Mcab=1.1 * hypot(20, 10))
    if P > 0:
        assert_has(s, Qact=P + weight + 2 * side, Pu_neg=1.1 * (P + weight + 2 * side), s=s["s_inm"] + 0.004)
        assert_has(s, r_asentamiento=s["s"] / 0.05, r_diferencial=s["s"] / 0.02, lu_esb=0.5 + s["zM"])
    else:
        assert_has(s, Tu=600, RT=0.7 * 9 * side + weight, FS_arranc=(9 * side + weight) / 400)
    assert [ties[0][name] for name in ("d", "ramas", "Tu")] == approx([0.96, 2, max(-1.1 * P, 0)])
    hoop = pi * (1.2 - 0.2254 - 0.0254) + 4 * 0.0254 + 24 * 0.0127
    assert_has(s, peso_acero=0.785 * (14 * bar(8) * 9.4 + 48 * bar(4) * hoop))
    assert_has(s, vol_excavacion=9 * area, area_cimbra=0.6 * pi, vol_concreto=9.5 * area)


def test_shafts_in_a_river_are_told_to_be_tied():
    river = SHAFT | {"P": 300, "HB": 20, "HL": 0, "Zo": 2, "naf": -0.5, "socav": 0.5}
    told = [
        "trabes de liga" in steps("REV_PILA", **river | x)["aviso"] for x in ({}, {"socav": 0}, {"soporta": "POSTE"})
    ]
    assert told == [True, False, False]


ROCK = {"B": 1.8, "h": 0.4, "Df": 0.4, "a": 0.8, "Zo": 1.4, "exc": 0, "qa": 2500, "n_anclas": 12, "Ta": 170}
ROCK |= {"fc": 25, "fy": 412, "La": 4.5, "Zmin": 1.5, "naf": "NO", "Er": 5e6, "n_varillas": 16, "sep_est": 0.2}


@pytest.mark.parametrize(("P", "metodo"), [(300, "JA100"), (-500, "JA100"), (-500, "CAMARENA")])
def test_a_pedestal_on_rock_from_its_loads_to_its_quantities(monkeypatch, P, metodo):
    ties = spy(monkeypatch, rock_pedestal, "design_stirrups")
    s = steps("REV_ROCA", **ROCK, P=P, HB=90, HL=120, MB=100, metodo=metodo)
    flare = 0.5 * sqrt(3) - 0.4
    foot, upright = 0.8 + 2 * flare / sqrt(3), 1.4 - flare
    volume = 1.296 + 0.64 * upright + flare * (0.64 + 0.8 * foot + foot**2) / 3
    factor = 1.5 if P < 0 and metodo == "JA100" else 1.1
    on_rock, allowed = (1.1, 2500) if metodo == "JA100" else (1, 3250)
    assert_has(s, z=1.6, MB_base=244, ML_base=192, V=P + 2.4 * G * volume, vol_excavacion=1.296)
    assert_has(s, Pu_anc=factor * P + 0.9 * 2.4 * G * volume * (P > 0), MLu_anc=factor * 192)
    assert_has(s, T_cono=factor * 244 / 0.9 - (factor if P < 0 else 0.9) * P, r_apoyo=on_rock * 120 / (0.72 * allowed))
    assert_has(s, Mpie=1.1 * hypot(100 + 90 * upright, 120 * upright), Vu=165, r_longitud=412 * 0.0254 / 8.25 / 4.5)
    assert [ties[0][name] for name in ("ramas", "Tu")] == approx([2, max(-1.1 * P, 0)])
    hoop = 4 * (0.8 - 0.1254 - SIX) + 4 * SIX + 24 * 0.0127
    mass = 0.785 * (12 * bar(8) * 6.25 + 16 * bar(6) * 1.75 + 10 * bar(4) * hoop)
    assert_has(
        s, peso_acero=mass, densidad_acero=mass / volume, area_cimbra=3.2 * upright + 4 * (0.8 + foot) * flare / sqrt(3)
    )
