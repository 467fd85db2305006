"""A tower on piles: its rules, what it lacks, its steel and its quantities, each at its limit."""

import numpy as np
import pytest
from pytest import approx
from support.footings import steps as named_steps
from support.formulas import ABSENT, G, assert_has, assert_warns, bar, edge, spy

import xlgeo
from xlgeo.checks.piles import body, section
from xlgeo.checks.piles.check import EXAMPLE_SITE
from xlgeo.methods.piles import actions
from xlgeo.methods.piles import arguments as own

CLAY = {"H": 40, "gamma": 17, "c": 50, "phi": 0, "E": 15000, "adh": 0.8, "eps50": 0.01}
SAND = {"H": 40, "gamma": 19, "c": 0, "phi": 34, "E": 40000, "kpy": 16000}
BASE = own.WIND | EXAMPLE_SITE | own.SIZE | {"estratos": [CLAY], "naf": "NO", "gamma_c": 24, "s_ext": 0.002}
RIVER = {"Zc": 2, "Zo": 3, "naf": -1.2, "socav": 1, "Hagua": 20}
PRECAST = {"pilote": "PRECOLADO", "fc": 35, "rec": 0.05, "fch": 5}
SECTION, BAR = np.pi / 16, 0.01905


def steps(**changes):
    return named_steps("REV_PILOTES", **BASE | changes)


def alike(P, HB=0):
    return dict(zip(own.LOADS, (P, HB, 0) * 4, strict=True))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (RIVER, {"Lef": 15, "estado_minimos": "CUMPLE", "Vw_pil": SECTION * 17.1, "Vw_cab": 0.625}),
        (RIVER | {"naf": -0.5}, {"Vw_pil": SECTION * 16.5, "Vw_cab": ABSENT}),
        (RIVER | {"Zo": 2.2}, {"r_minimos": 2.3 / 2.2}),
        (RIVER | {"Zc": 1.8, "Zo": 2.15}, {"r_minimos": 2.2 / 2.15}),
        (RIVER | {"Zc": 1.5}, {"r_minimos": 1.8 / 1.5}),
        (RIVER | {"Zc": 0}, {"r_minimos": 100}),
        (RIVER | {"Hagua": None, "vel": 1}, {"Hloc": 1.1 * G}),
        # The piles begin 0.6 m under the ground.
        (RIVER | {"Zc": 0.3, "socav": 0.7}, {"Hloc": 1.1 * (G + 10)}),
        (RIVER | {"Zc": 0.3, "socav": 0.5}, {"Hloc": ABSENT}),
        ({"naf": 0.5}, {"estado_minimos": "CUMPLE"}),
        ({"nL": 1, "sp": 1.4}, {"r_minimos": 1.5 / 1.4, "A_blq": 0.95, "estado_punzonamiento": "CUMPLE"}),
        ({"nB": 1}, {"estado_bloque": "NO APLICA", "estado_punzonamiento": "NO APLICA", "A_blq": ABSENT}),
        ({"vuelo": 1.6, "AB": 12}, {"kb_pp": 4 * (SECTION**0.5 + 0.825 - BAR) / (4.525 + SECTION**0.5 - BAR)}),
        ({"vuelo": 1.9, "AB": 12, "h": 0.7}, {"kb_pp": 1}),
        ({"ala": 0.1}, {"r_stub": 2 * (0.225 + 1.5 * BAR) / 0.7}),
        ({"Ls": 0.5}, {"r_stub": 0.5 / 1.35}),
        ({"Zc": 1.4, "Zo": 2}, {"area_cimbra": 9 + 1.68 + 7.8 + 6.25 + 2.6 + np.pi}),
        (alike(-2) | {"nB": 1}, {"T": 2}),
        (alike(-1000), {"r_capacidad": 0, "r_bloque": 0}),
        (PRECAST, {"r_hincado": 5 / (0.85 * 35), "As_hinca": ABSENT}),
        (PRECAST | {"fch": None, "fth": 1}, {"r_hincado": 1 / (0.7 * 412) / 0.08}),
        (PRECAST | {"n_varillas": 80}, {"r_manejo": 80 * bar(6) / 200}),
    ],
    ids=str,
)
def test_steps_by_hand(changes, expected):
    assert_has(steps(**changes), **expected)


def test_drag_loads_the_pile_and_the_block_and_the_weights_hold_them_down():
    s = steps(zn=5)
    drag, weight = 20 * np.pi * 4.1, 24 * SECTION * 15.1
    assert_has(s, Qu=s["Nmax"] + 1.1 * (weight + drag), Qu_blq=4 * (s["Nmed"] + 1.1 * (weight + drag)))
    assert_has(s, r_capacidad=s["Qu"] / s["RC"], r_bloque=s["Qu_blq"] / s["RC_blq"], estado_acero="CUMPLE")
    assert_has(s, RT=0.7 * s["eta"] * 20 * np.pi * 15.1 + weight + s["Wcab"])


@pytest.mark.parametrize(("nB", "nL", "inclin"), [(2, 2, 5), (3, 2, 1), (2, 3, 5), (3, 3, 0), (2, 1, 5), (1, 2, 8)])
def test_the_nearest_piles_of_two_legs_against_every_pair(nB, nL, inclin):
    heads = 1.5 * np.array([(x - (nB - 1) / 2, y - (nL - 1) / 2) for x in range(nB) for y in range(nL)])
    radii = np.hypot(*heads.T)[:, None]
    tips = heads * (1 + 15.1 * np.tan(np.radians(inclin)) / np.where(radii > 0, radii, 1))
    nearest = min(np.hypot(*(tips[:, None] - tips - step).T).min() for step in ((11, 0), (0, 12)))
    assert_has(steps(nB=nB, nL=nL, inclin=inclin, AB=11, AL=12), s_patas=nearest)


def test_the_steel_of_a_leg_is_that_of_its_members():
    s = steps()
    assert_has(s, l_var_mp=15.1 + 0.825, l_var_md=0.6 + 0.825)
    piles, pedestal = (s[f"peso_var_{part}"] + s[f"peso_est_{part}"] for part in ("mp", "md"))
    assert_has(s, peso_acero=4 * piles + pedestal + s["peso_cab_mc"] + s["peso_trabe_mc"])


@pytest.mark.parametrize("P", [-1000, 600])
def test_the_ties_and_the_cap_take_the_pull_of_a_pile(monkeypatch, P):
    ties, punches = spy(monkeypatch, section, "design_stirrups"), spy(monkeypatch, body.Cap, "punching")
    s = steps(**alike(P, 30))
    assert (ties[0]["ramas"], ties[0]["Tu"]) == approx((2, max(-s["Pu_t"], 0)))
    assert s["Pu_pp"] == approx(s["kb_pp"] * (s["Qu"] if P > 0 else -s["Pu_t"]))
    assert [call["rho"] for call in punches] == approx([punches[0]["rho"]] * 2)


def test_a_lone_pile_leaves_nothing_to_punch(monkeypatch):
    punches = spy(monkeypatch, body.Cap, "punching")
    steps(nB=1)
    assert [call["punch"].reach for call in punches] == [0, 0]


def test_the_frame_follows_the_options(monkeypatch):
    calls = spy(monkeypatch, actions, "_frame")
    steps(carga="CICLICA")
    assert (calls[0]["cyclic"], calls[0]["by_thrust"]) == (True, False)


def over(upper, H, lower):
    return [upper | {"H": H}, lower]


LONE, UNSTATED = BASE | {"nB": 1}, BASE | {"s_ext": None}
REACH = 16 + 8 / np.pi**0.5  # two widths of the block under the tips


@pytest.mark.parametrize(
    ("function", "words", "quiet", "loud"),
    [
        edge("REV_PILOTES", BASE | RIVER, "Falta Hagua", Hagua=None, socav=(0, 0.5)),
        edge("REV_PILOTES", BASE | RIVER, "Falta Hagua", Hagua=None, naf=(0.5, -0.5)),
        edge("REV_PILOTES", BASE | RIVER, "Falta rumbo", nL=(2, 3)),
        edge("REV_PILOTES", BASE, "inclinados", zn=3, inclin=(0, 1)),
        edge("REV_PILOTES", BASE, "inclinados", inclin=8, zn=(0.8, 1)),
        edge("REV_PILOTES", BASE, "El suelo falla", Lp=2.5, HB1=(10, 3000)),
        edge("REV_PILOTES", BASE, "dos anchos", estratos=tuple([CLAY | {"H": REACH + x}] for x in (0.01, -0.01))),
        edge("REV_PILOTES", LONE, "dos anchos", estratos=([CLAY | {"H": 17}], [CLAY | {"H": 16.99}])),
        edge("REV_PILOTES", BASE | {"nL": 1}, "dos anchos", estratos=([CLAY | {"H": 18.3}], [CLAY | {"H": 18.2}])),
        edge("REV_PILOTES", UNSTATED, "Falta s_ext", estratos=(over(CLAY, 15.9, SAND), over(CLAY, 16.1, SAND))),
        edge("REV_PILOTES", UNSTATED, "Falta s_ext", estratos=over(CLAY | {"c": 0.5}, 3, SAND), zn=(0, 0.5)),
        *(
            edge(
                "REV_PILOTES",
                BASE,
                "Falta E del",
                estratos=tuple(over(SAND, depth, soil | {"E": None}) for depth in (26, 22)),
            )
            for soil in (CLAY | {"c": 0.5}, SAND | {"phi": 1})
        ),
        edge(
            "REV_PILOTES",
            BASE,
            "Falta cu del",
            estratos=tuple(over(SAND, REACH + x, SAND | {"Cc": 0.2, "phi": 1}) for x in (0.01, -0.01)),
        ),
        edge("REV_PILOTES", BASE, "Falta cu del", estratos=tuple(over(SAND | {"Cc": 0.2}, H, SAND) for H in (0.8, 1))),
    ],
)
def test_where_a_warning_starts(function, words, quiet, loud):
    assert_warns(function, words, quiet, loud)


def test_a_sizing_names_the_row_that_governs():
    light = {name: x / 10 for name, x in own.WIND.items()}
    found = xlgeo.dim_pilotes(cargas=[light, own.WIND], **EXAMPLE_SITE, naf="NO", n_max=2, D_max=0.5)
    assert list(found["fila"]) == [2]


@pytest.mark.parametrize(("soil", "name", "softest"), [(CLAY, "eps50", 0.02), (SAND, "kpy", 5400)])
def test_a_curve_that_is_missing_is_that_of_the_softest_soil(soil, name, softest):
    """Matlock's soft clay, and the loose submerged sand of 20 lb/in³."""
    blank, stated = (steps(estratos=[soil | {name: x}])["y_marco"] for x in (None, softest))
    assert blank == approx(stated)
